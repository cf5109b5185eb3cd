"""The rules of .htaccess, on the real Apache."""

import shutil
from urllib.parse import unquote, urljoin

import httpx
import lxml.html
import pyoxigraph as ox
import pytest
from dictionaries import write
from sites import BASE, HOPELESS, TOPIC, apache, awkward, published, triples_in

import tei2lemon

BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"


@pytest.fixture(scope="module")
def host():
    with apache() as (url, root), httpx.Client(base_url=url, timeout=60, trust_env=False) as client:
        client.url, client.root = url, root
        yield client


@pytest.fixture(scope="module")
def site(host):
    return published(awkward(), host.root, "d")


def led_to(host, path, accept=BROWSER):
    answer = host.get(path, headers={"Accept": accept})
    assert answer.status_code == 303, (path, answer.status_code, (host.root.parent / "log").read_text())
    return answer.headers["Location"].removeprefix(host.url)


def check_every_iri(host, site, base, folder):
    subjects = {quad.subject for quad in triples_in(site / "dump.nt.gz")}
    subjects = {subject for subject in subjects if isinstance(subject, ox.NamedNode) and subject.value.startswith(base)}
    for subject in subjects:
        path = folder + subject.value.removeprefix(base)
        turtle = host.get(led_to(host, path, "text/turtle"))
        assert turtle.headers["Content-Type"] == "text/turtle; charset=utf-8", path
        triples = list(ox.parse(turtle.content, ox.RdfFormat.TURTLE))
        assert subject in {quad.subject for quad in triples}, path
        address, _, place = led_to(host, path).partition("#")
        page = lxml.html.fromstring(host.get(address).raise_for_status().text)
        assert page.xpath("//footer//code/text()") == [quad.object.value for quad in triples if quad.predicate == TOPIC]
        for onward in page.xpath("//noscript/meta/@content") * bool(place):
            # A run-on leads on to its article.
            article, _, run_on = urljoin(address, onward.partition("=")[2]).partition("#")
            page, place = lxml.html.fromstring(host.get(article).raise_for_status().text), f"{run_on}/{place}"
        if place:
            assert len(page.xpath("//*[@id=$place]", place=unquote(place))) == 1, path
        else:
            assert page.xpath("//footer//code/text()") == [subject.value]
    return len(subjects)


def test_every_iri_leads_to_its_triples_and_to_its_place_on_a_page(host, site):
    assert check_every_iri(host, site, BASE, "/d/") > 120


@pytest.mark.parametrize(
    ("path", "accept", "location"),
    [
        ("/d/haus", BROWSER, "/d/haus.html"),
        ("/d/haus", "*/*", "/d/haus.html"),
        ("/d/haus", "text/turtle", "/d/haus.ttl"),
        ("/d/haus", "application/rdf+xml, */*;q=0.1", "/d/haus.ttl"),
        ("/d/haus", "text/html;q=0.5, text/turtle", "/d/haus.ttl"),
        ("/d/haus", "text/html;q=0.5, text/turtle; q=0.55", "/d/haus.ttl"),
        ("/d/haus", "text/turtle;q=0.9, text/html", "/d/haus.html"),
        ("/d/haus", "text/turtle;q=0.0, */*", "/d/haus.html"),
        ("/d/haus/sense1", BROWSER, "/d/haus.html#sense1"),
        ("/d/Haus/sense1", BROWSER, "/d/Haus=2.html#sense1"),
        ("/d/Hand/entry2/sense1", BROWSER, "/d/Hand=2=entry2.html#sense1"),
        ("/d/~lexicon/en", "text/turtle", "/d/~lexicon/en.ttl"),
        ("/d/", "text/turtle", "/d/void.ttl"),
    ],
)
def test_the_accept_header_chooses_between_page_and_turtle(host, site, path, accept, location):
    assert led_to(host, path, accept) == location


def test_caches_and_other_sites_are_told_what_they_need(host, site):
    headers = host.get("/d/haus").headers
    assert ("Accept" in headers["Vary"], headers["Access-Control-Allow-Origin"]) == (True, "*")
    dump = host.get("/d/dump.nt.gz")
    assert (dump.headers["Content-Type"], dump.content) == ("application/gzip", (site / "dump.nt.gz").read_bytes())
    assert host.get("/d/", headers={"Accept": BROWSER}).content == (site / "index.html").read_bytes()


@pytest.mark.parametrize("path", ["/d/none", "/d/none/sense1", "/d/none.html", "/d/none.ttl", "/d/a%3Fc"])
def test_what_is_not_there_ends_in_the_sites_own_404(host, site, path):
    answer = host.get(path, follow_redirects=True)
    assert (answer.status_code, answer.content) == (404, (site / "404.html").read_bytes())


def test_the_rules_hold_wherever_the_folder_is_put(host, site):
    shutil.copytree(site, host.root / "new place" / "é")
    assert led_to(host, "/new%20place/%C3%A9/Haus/form1").lower() == "/new%20place/%c3%a9/haus=2.html#form1"


def test_the_rules_alone_redirect_to_the_site_as_at_w3id(host):
    base = "https://w3id.org/words/"
    site = published(awkward(), host.root, "files", base=base, site_url=f"{host.url}/files")
    (host.root / "words").mkdir()
    shutil.copy(site / ".htaccess", host.root / "words")
    assert check_every_iri(host, site, base, "/words/") > 120
    for name in ("", "haus.ttl", "void.ttl", "dump.nt.gz", "%CE%BB%CF%8C%CE%B3%CE%BF%CF%82~1.html"):
        assert unquote(led_to(host, f"/words/{name}")) == unquote(f"/files/{name}")
    assert led_to(host, "/words/", "text/turtle") == "/files/void.ttl"
    # The same rules lie in the site too, and must not send it round in a circle.
    assert [host.get(f"/files/{name}").status_code for name in ("none.html", "")] == [404, 200]


FOREIGN = """
@base <https://words.org/other/> . @prefix o: <http://www.w3.org/ns/lemon/ontolex#> .
@prefix lime: <http://www.w3.org/ns/lemon/lime#> .
<lexicon> a lime:Lexicon ; lime:entry <entry/ear>, <entry/Ear>, <A/b/c> .
<entry/ear> o:canonicalForm <form/ear,1> ; o:sense <ear-sense> .
<form/ear,1> o:writtenRep "ear"@en . <ear-sense> a o:LexicalSense .
<entry/Ear> o:canonicalForm <entry/Ear/form> . <entry/Ear/form> o:writtenRep "Ear"@en .
<A/b/c> o:canonicalForm <A/b/c/form> . <A/b/c/form> o:writtenRep "abc"@en .
"""


def test_iris_of_another_design_resolve_too(host):
    base = "https://words.org/other/"
    tei2lemon.publish(write("other.ttl", FOREIGN), host.root / "other", base=base)
    assert check_every_iri(host, host.root / "other", base, "/other/") >= 7
    assert led_to(host, "/other/entry/ear") == "/other/entry/ear.html"


@pytest.mark.parametrize("word", HOPELESS)
def test_an_iri_that_apache_refuses_is_owned_up_to(host, word):
    folder = host.root / f"hopeless{HOPELESS.index(word)}"
    done = tei2lemon.publish(write("words.xml", awkward([word])), folder, base=BASE)
    assert "nowhere from 1 of the IRIs" in done.unmet["resolvable"]
    (iri,) = {quad.subject.value for quad in triples_in(folder / "dump.nt.gz") if quad.subject.value.endswith("~1")}
    assert host.get(f"/{folder.name}/{iri.removeprefix(BASE)}").status_code in (400, 403, 404)


def test_without_turtle_files_an_iri_leads_a_program_to_the_page(host):
    published(awkward([]), host.root, "pages", base="https://words.org/pages/", pages_only=True)
    assert led_to(host, "/pages/haus/sense1", "text/turtle") == "/pages/haus.html#sense1"
    assert led_to(host, "/pages/", "text/turtle") == "/pages/void.ttl"
