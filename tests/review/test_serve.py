import os
import select
import signal
import socket
from urllib.parse import quote, urlsplit

import httpx
import lxml.html
import pyoxigraph as ox
import pytest
from dictionaries import BASE, ROOT, entry, tei, write
from SPARQLWrapper import GET, JSON, POST, POSTDIRECTLY, TURTLE, URLENCODED, SPARQLWrapper
from word_list import MARKED_UP, MARKUP, WORDS, serving, site_of

import tei2lemon

PLURAL = 'SELECT ?word { ?e ontolex:otherForm/ontolex:writtenRep "Häuser"@de ; rdfs:label ?word } # 100% + &'
LABEL = f"CONSTRUCT WHERE {{ <{BASE}Haus> rdfs:label ?word }}"
HAUS = ox.Literal("Haus", language="de")
RUNNING = "//script[not(@src or @type='application/ld+json')]"
RUNAWAY = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?o ?p . ?q ?r ?s }"


def client(url):
    return httpx.Client(base_url=url, timeout=120, trust_env=False)


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    with site_of(WORDS, tmp_path_factory.mktemp("site")) as url:
        yield url


@pytest.fixture(scope="module")
def site(url):
    with client(url) as site:
        yield site


def sparql(site, query, accept="*/*", **fields):
    return site.get("/sparql", params={"query": query, **fields}, headers={"Accept": accept})


def values(answer):
    assert answer.status_code == 200, answer.text
    return [term["value"] for row in answer.json()["results"]["bindings"] for term in row.values()]


def page(answer, status=200):
    assert (answer.status_code, answer.headers["Content-Type"]) == (status, "text/html; charset=utf-8")
    return lxml.html.fromstring(answer.text)


def texts(tree, path):
    return [" ".join(element.text_content().split()) for element in tree.xpath(path)]


def of_class(name):
    return f"//*[contains(concat(' ', @class, ' '), ' {name} ')]"


def search(site, text):
    return site.get("/search", params={"q": text}, headers={"Accept": "application/json"}).json()


# The SPARQL endpoint


def test_a_query_may_come_in_each_of_the_protocols_three_ways(site):
    direct = {"Content-Type": "application/sparql-query; charset=UTF-8"}
    assert values(sparql(site, PLURAL)) == ["Haus"]
    assert values(site.post("/sparql", data={"query": PLURAL})) == ["Haus"]
    assert values(site.post("/sparql", content=PLURAL, headers=direct)) == ["Haus"]


@pytest.mark.parametrize(
    ("accept", "given"),
    [
        ("*/*", "application/sparql-results+json"),
        ("application/json", "application/sparql-results+json"),
        ("application/sparql-results+xml", "application/sparql-results+xml"),
        ("text/tab-separated-values", "text/tab-separated-values"),
        ("application/sparql-results+json;q=0.5, application/sparql-results+xml", "application/sparql-results+xml"),
        ("text/csv;q=0, image/png, text/tab-separated-values;q=0.1", "text/tab-separated-values"),
    ],
)
def test_rows_come_in_the_format_that_is_preferred(site, accept, given):
    answer = sparql(site, PLURAL, accept)
    assert answer.headers["Content-Type"].partition(";")[0] == given
    assert [
        row["word"] for row in ox.parse_query_results(answer.content, ox.QueryResultsFormat.from_media_type(given))
    ] == [HAUS]


def test_rows_come_as_csv(site):
    assert sparql(site, PLURAL, "text/csv").text == "word\r\nHaus\r\n"


@pytest.mark.parametrize("accept", ["*/*", "application/n-triples", "application/rdf+xml", "application/ld+json"])
def test_triples_come_in_the_format_that_is_preferred(site, accept):
    answer, given = sparql(site, LABEL, accept), accept.replace("*/*", "text/turtle")
    assert answer.headers["Content-Type"].partition(";")[0] == given
    assert [quad.object for quad in ox.parse(answer.content, ox.RdfFormat.from_media_type(given))] == [HAUS]


@pytest.mark.parametrize(("method", "body"), [(GET, URLENCODED), (POST, URLENCODED), (POST, POSTDIRECTLY)])
def test_sparqlwrapper_can_use_the_endpoint(url, method, body):
    def ask(query, format):
        wrapper = SPARQLWrapper(f"{url}/sparql", returnFormat=format)
        wrapper.setMethod(method)
        wrapper.setRequestMethod(body)
        wrapper.setQuery(query)
        return wrapper.queryAndConvert()

    assert ask(PLURAL, JSON)["results"]["bindings"][0]["word"]["value"] == "Haus"
    assert ask("ASK { ?s ?p 'none' }", JSON)["boolean"] is False
    assert [quad.object for quad in ox.parse(ask(LABEL, TURTLE), ox.RdfFormat.TURTLE)] == [HAUS]


def test_the_query_command_can_use_the_endpoint(cli, url):
    run = cli("query", "variants", f"{url}/sparql", "-p", "word=café", "-f", "csv")
    assert run.out.splitlines()[1:] == [f"café,café,,,{BASE}cafe"]


@pytest.mark.parametrize("field", ["default-graph-uri", "named-graph-uri"])
def test_a_dataset_in_the_request_replaces_the_dictionary(site, field):
    assert values(sparql(site, PLURAL, **{field: "urn:other"})) == []


@pytest.mark.parametrize(
    ("method", "request_", "status", "said"),
    [
        ("GET", {}, 400, "exactly one query"),
        ("GET", {"params": {"query": ["ASK {}", "ASK {}"]}}, 400, "exactly one query"),
        ("GET", {"params": {"query": "SELECT *\n{ ?s ) }"}}, 400, "query:2: this is not valid SPARQL"),
        ("GET", {"params": {"query": "ASK {}", "default-graph-uri": "a b"}}, 400, "The query failed"),
        ("POST", {"json": {"query": "ASK {}"}}, 415, "application/sparql-query"),
        ("POST", {"data": {"query": "#" * 333_400}}, 413, "limit of 1,000,000 bytes"),
        ("PUT", {"data": {"query": "ASK {}"}}, 405, "Not Allowed"),
    ],
)
def test_a_wrong_request_gets_its_status_and_cause(site, method, request_, status, said):
    answer = site.request(method, "/sparql", **request_)
    assert (answer.status_code, answer.headers["Content-Type"]) == (status, "text/plain; charset=utf-8")
    assert said in answer.text


def test_a_browser_at_the_endpoint_is_led_to_the_query_page(site):
    assert site.get("/sparql", headers={"Accept": "text/html"}).headers["Location"] == "/query"


@pytest.mark.parametrize("update", ["CLEAR ALL", "PREFIX a: <urn:> # select\ndelete where { ?s ?p ?o }"])
def test_an_update_is_refused_however_it_is_sent(site, update):
    answers = [
        site.post("/sparql", data={"update": update}),
        site.post("/sparql", data={"query": update}),
        site.post("/sparql", content=update, headers={"Content-Type": "application/sparql-update"}),
        sparql(site, update),
    ]
    assert [(answer.status_code, "read-only" in answer.text) for answer in answers] == [(403, True)] * 4
    assert "read-only" in texts(page(site.post("/query", data={"query": update}), 400), "//*[@role='alert']")[0]
    assert values(sparql(site, PLURAL)) == ["Haus"]


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * { SERVICE <URL> { ?s ?p ?o } }",
        "ASK { service silent<URL>{ ?s ?p ?o } }",
        "ASK { ?s ?p ?o.SERVICE <URL> { ?s ?p ?o } }",
        "ASK { FILTER EXISTS { SERVICE <URL> { ?s ?p ?o } } }",
        "ASK { BIND (<URL> AS ?there) SERVICE?there { ?s ?p ?o } }",
        "PREFIX : <URL> ASK { SERVICE: { ?s ?p ?o } }",
        "ASK { \\u0053ERVICE <URL> { ?s ?p ?o } }",
        "LOAD <URL>",
    ],
)
def test_no_query_makes_the_server_call_another(site, query):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        query = query.replace("URL", f"http://127.0.0.1:{listener.getsockname()[1]}/")
        answer, shown = sparql(site, query), site.post("/query", data={"query": query})
        assert select.select([listener], [], [], 0)[0] == []
    assert (answer.status_code, "refused" in answer.text) == (403, True)
    assert "refused" in texts(page(shown, 400), "//*[@role='alert']")[0]


def test_the_word_service_is_refused_only_as_a_keyword(site):
    query = "PREFIX service: <urn:service:> SELECT ?service { VALUES ?service { 'SERVICE' service:a } } # service"
    assert values(sparql(site, query)) == ["SERVICE", "urn:service:a"]
    assert sparql(site, "SELECT ?service { 'service' }").status_code == 400


def test_a_runaway_query_is_stopped_and_the_next_one_is_answered(tmp_path):
    with site_of(WORDS, tmp_path, "--query-timeout", "3") as url, client(url) as site:
        answer = sparql(site, RUNAWAY)
        assert (answer.status_code, "stopped after 3 s" in answer.text) == (503, True)
        assert values(sparql(site, PLURAL)) == ["Haus"]


@pytest.mark.parametrize("path", ["/sparql", "/query"])
def test_a_query_is_stopped_when_its_client_leaves(url, site, path):
    for _ in range(4):
        with pytest.raises(httpx.ReadTimeout):
            site.post(path, data={"query": RUNAWAY}, timeout=0.3)
    # All three processes would be busy for 30 s. A stopped one may still be starting, which takes a moment.
    statuses = (sparql(site, PLURAL).status_code for _ in range(8))
    assert 200 in statuses


@pytest.mark.parametrize("query", [PLURAL, LABEL, "ASK {}"])
@pytest.mark.parametrize("accept", ["text/html", "image/png", "image/*", "*/*;q=0", "nonsense", "text/html;q=x, ;"])
def test_a_format_that_cannot_be_given_gives_way_to_the_usual_one(site, query, accept):
    answer, usual = sparql(site, query, accept), sparql(site, query)
    assert (answer.status_code, answer.headers["Content-Type"]) == (200, usual.headers["Content-Type"])
    assert answer.text == usual.text


def test_rows_are_given_where_triples_are_asked_for_and_the_reverse(site):
    assert values(sparql(site, PLURAL, "text/turtle")) == ["Haus"]
    assert sparql(site, LABEL, "text/csv").headers["Content-Type"].startswith("text/turtle")


@pytest.mark.parametrize(
    ("accept", "given"),
    [
        ("", "application/sparql-results+json"),
        ("text/*", "text/csv"),
        ("application/sparql-results+json;q=0, */*", "application/sparql-results+xml"),
    ],
)
def test_a_range_of_formats_gives_the_first_that_is_not_refused(site, accept, given):
    assert sparql(site, PLURAL, accept).headers["Content-Type"].partition(";")[0] == given


def test_only_the_sites_that_are_named_may_use_the_endpoint_from_a_browser(site, tmp_path):
    def allowed(site, origin, method="GET", path="/sparql?query=ASK{}"):
        asks = {"Access-Control-Request-Method": "POST", "Access-Control-Request-Headers": "content-type"}
        answer = site.request(method, path, headers={"Origin": origin} | (asks if method == "OPTIONS" else {}))
        return answer.headers.get("Access-Control-Allow-Origin")

    tool = "https://tool.example"
    assert [allowed(site, tool), allowed(site, tool, "OPTIONS")] == [None, None]
    with site_of(WORDS, tmp_path, "--cors", "https://Tool.example:443/") as url, client(url) as opened:
        assert [allowed(opened, tool), allowed(opened, tool, "OPTIONS")] == [tool, tool]
        assert allowed(opened, tool, path="/sparql?query=wrong") == tool
        assert [allowed(opened, "https://other.example"), allowed(opened, tool, path="/entry/night")] == [None, None]
        assert opened.get("/sparql?query=ASK{}", headers={"Origin": tool}).headers["Vary"] == "Origin, Accept"


@pytest.mark.posix
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_the_server_answers_and_can_be_stopped_cleanly_while_a_query_runs_away(tmp_path, stop):
    (scratch := tmp_path / "scratch").mkdir()
    environment = os.environ | {"TMPDIR": str(scratch)}
    with (
        serving(write("words.xml", WORDS), "--query-timeout", "inf", env=environment) as (process, url),
        client(url) as site,
        socket.create_connection(("127.0.0.1", urlsplit(url).port)) as waiting,
    ):
        waiting.sendall(f"GET /sparql?query={quote(RUNAWAY)} HTTP/1.1\r\nHost: localhost\r\n\r\n".encode())
        assert texts(page(site.get("/entry/Haus")), "//h1") == ["Haus"]
        assert values(sparql(site, PLURAL)) == ["Haus"]
        assert select.select([waiting], [], [], 0)[0] == []
        assert any(scratch.iterdir())
        process.send_signal(stop)
        # The query's process shares this pipe, which therefore ends only when both are gone.
        process.stderr.read()
        assert process.wait() == (0 if stop == signal.SIGINT else 143)
    assert list(scratch.iterdir()) == []


# Search


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("nig", ["night", "nightmare"]),
        ("NIGHTM", ["nightmare"]),
        ("cafe", ["café"]),
        (" CAFE\u0301 ", ["café"]),
        ("hausern", ["Haus"]),
        ("كتاب", ["كِتَاب"]),
        ("ish", ["-ish"]),
        ("-i", ["-ish"]),
        ("hand", ["hand", "hand"]),
        ("niht", []),
        ("ight", []),
        ("", []),
    ],
)
def test_search_finds_entries_by_the_start_of_a_spelling_whatever_its_case_and_accents(site, typed, found):
    assert [match["headword"] for match in search(site, typed)] == found


def test_a_match_says_what_it_is_and_where(site):
    assert search(site, "häusern") == [
        {
            "headword": "Haus",
            "language": "de",
            "matched": "Häusern",
            "grammar": "noun",
            "meaning": "house",
            "iri": f"{BASE}Haus",
            "url": "/entry/Haus",
        }
    ]


def test_a_headword_comes_before_an_entry_that_has_it_as_a_variant(site):
    assert [match["headword"] for match in search(site, "nite")] == ["nite", "night"]


def test_a_variant_is_named_only_if_the_headword_does_not_fit(site):
    assert [search(site, typed)[0]["matched"] for typed in ("col", "color")] == ["colour", "color"]


def test_search_works_without_a_script(site):
    assert page(site.get("/search?q=NIG")).xpath("//main//a/@href") == ["/entry/night", "/entry/nightmare"]
    assert texts(page(site.get("/search?q=zz")), "//main/p") == ["There are none."]


# Pages


def test_an_entry_reads_like_a_dictionary(site):
    night = page(site.get("/entry/night"))
    expected = {
        "sound": ["naɪt"],
        "definition": ["the dark hours", "an evening out"],
        "translations": ["nuit", "soirée"],
        "cit": ["It rained all night."],
        "reference": ["day"],
    }
    assert {name: texts(night, of_class(name)) for name in expected} == expected
    assert texts(night, "//head/title") == ["night · A Word List"]
    assert texts(night, "//aside/ul/li") == ["Nacht German", "nox Latin darkness"]
    assert texts(night, "//*[@class='family']//li") == ["nightmare a bad dream"]


def test_labels_stand_by_their_pronunciation_and_form(tmp_path):
    sounds = "<form><pron>a</pron><usg>US</usg><pron>b</pron></form>"
    other = '<form type="inflected"><lbl>irregular</lbl><orth>ws</orth></form>'
    tei2lemon.export(write("in.xml", tei(entry(sounds + other))), "words.ttl", base=BASE)
    with serving("words.ttl") as (_, url), client(url) as site:
        shown = page(site.get("/entry/e"))
        assert texts(shown, "//*[@class='head']/span[bdi]") == ["/a/", "US /b/"]
        assert texts(shown, "//tbody/tr/*") == ["irregular", "ws"]


def test_nested_senses_and_the_entries_of_one_article_are_shown(tmp_path):
    senses = '<sense n="1"><def>outer</def><sense n="a"><def>inner</def></sense></sense>'
    phrase = "<re><form><orth>a phrase</orth></form><def>said so</def></re>"
    with site_of(tei(entry(senses + phrase)), tmp_path) as url, client(url) as site:
        shown = page(site.get("/entry/e"))
        assert texts(shown, "//*[@id='sense1']/*[@id='sense2']") == ["a inner"]
        assert site.get("/entry/a_phrase~1/sense1").headers["Location"] == "/entry/e#a_phrase~1/sense1"
        assert texts(shown, "//*[@id='a_phrase~1']") == ["a phrase said so"]


def test_an_entrys_url_gives_its_own_triples_in_turtle(site):
    answer = site.get("/entry/nightmare", headers={"Accept": "text/html;q=0.5, text/turtle"})
    assert answer.headers["Content-Type"] == "text/turtle; charset=utf-8"
    tei2lemon.export(write("words.xml", WORDS), "words.nt", base=BASE)
    own = {quad for quad in ox.parse(path="words.nt") if quad.subject.value.startswith(f"{BASE}nightmare")}
    assert set(ox.parse(answer.content, ox.RdfFormat.TURTLE)) == own
    assert len(own) > 20


def test_the_triples_are_one_click_away_and_a_browser_shows_them(site):
    (link,) = page(site.get("/entry/night")).xpath("//a[.='Show the triples']/@href")
    answer = site.get(link, headers={"Accept": "text/html"})
    assert answer.headers["Content-Type"] == "text/plain; charset=utf-8"
    assert ox.Literal("soirée", language="fr") in {quad.object for quad in ox.parse(answer.text, ox.RdfFormat.TURTLE)}


@pytest.mark.parametrize("part", ["sense1", "link2", "form1", "etymon1/form1", "sense1/translation1"])
def test_a_part_of_an_entry_leads_to_its_place_in_the_entry(site, part):
    answer = site.get(f"/entry/night/{part}")
    assert (answer.status_code, answer.headers["Location"]) == (303, f"/entry/night#{part}")
    assert len(page(site.get("/entry/night")).xpath("//*[@id=$part]", part=part)) == 1


@pytest.mark.parametrize("folder", ["/", "/entry/"])
def test_an_entry_has_a_page_and_a_turtle_file_that_name_each_other(url, site, folder):
    shown = page(site.get(f"{folder}night.html", headers={"Accept": "text/turtle"}))
    assert shown.xpath("//link[@type='text/turtle']/@href") == ["/entry/night.ttl"]
    answer = site.get(f"{folder}night.ttl")
    assert answer.headers["Content-Type"] == "text/turtle; charset=utf-8"
    triples = set(ox.parse(answer.content, ox.RdfFormat.TURTLE))
    in_page = set(ox.parse(shown.xpath("//script[@type='application/ld+json']")[0].text, ox.RdfFormat.JSON_LD))
    assert len(in_page) > 50
    assert {quad.object.value for quad in triples ^ in_page} == {f"{BASE}night", f"{url}/entry/night.html"}


@pytest.mark.parametrize(
    ("path", "accept", "location"),
    [
        ("/night", "text/html", "/entry/night.html"),
        ("/night", "text/turtle", "/entry/night.ttl"),
        ("/night/sense2", "*/*", "/entry/night.html#sense2"),
        ("/night/sense2", "text/turtle", "/entry/night.ttl"),
    ],
)
def test_a_name_is_negotiated_as_on_a_published_site(site, path, accept, location):
    answer = site.get(path, headers={"Accept": accept})
    assert (answer.status_code, answer.headers["Location"]) == (303, location)


def test_names_that_look_like_files_or_hold_escapes_are_found(tmp_path):
    entries = entry("", "plain", 'xml:id="a"') + entry("", "dotted", 'xml:id="a.ttl"') + entry("", "l'eau ?", "")
    with site_of(tei(entries, text='xml:lang="fr"'), tmp_path) as url, client(url) as site:
        paths = ["/entry/a.ttl", "/entry/a.html", "/l%27eau_%3F~1", "/l'eau_%3F~1.html"]
        shown = [texts(page(site.get(path, follow_redirects=True)), "//h1") for path in paths]
        assert shown == [["dotted"], ["plain"], ["l'eau ?"], ["l'eau ?"]]


@pytest.mark.parametrize("path", ["/entry/none", "/entry", "/entry?iri=a b", "/none", "/static/%2e%2e/routes.py"])
def test_what_is_not_there_is_not_found(site, path):
    assert texts(page(site.get(path), 404), "//h1") == ["Not found"]


def test_the_overview_gives_the_counts_what_can_be_asked_and_the_warnings(site, cli):
    overview = page(site.get("/"))
    assert texts(overview, "//h1") == ["A Word List"]
    figures = dict(zip(texts(overview, "//dt"), texts(overview, "//dd"), strict=True))
    assert (figures["entries in English"], figures["entry in German"], figures["senses"]) == ("8", "1", "12")
    [shares] = texts(overview, "//*[@class='shares']")
    assert shares in cli("export", write("words.xml", WORDS)).err.splitlines()
    assert {"target-not-found", "unknown-value"} <= set(texts(overview, "//summary/code"))
    assert any(line.startswith("pos: thingy ×2, first at ") for line in texts(overview, "//details//li"))


def test_the_query_page_offers_and_runs_every_shipped_query(site):
    names = texts(page(site.get("/query")), "//nav[@class='chips']/a")
    assert names == sorted(path.stem for path in (ROOT / "queries").glob("*.rq"))
    given = {"word": "night", "passage": "Penn", "source": "Penn", "language": "Old French"}
    for name in names:
        shown = page(site.get("/query", params={"name": name, **given}))
        # This dictionary cites nobody and dates nothing.
        assert texts(shown, "//h2") == ["0 rows"] if name.startswith(("cit", "first")) else shown.xpath("//td"), name


def test_the_query_page_links_its_rows_to_entries_and_shows_the_text_that_it_ran(site):
    shown = page(site.get("/query?name=cognates&word=nite"))
    assert texts(shown, "//tbody/tr[2]/td") == ["night", "nox", "la", "darkness", "night"]
    assert shown.xpath("//td/a/@href") == ["/entry/night"] * 2
    again = page(site.post("/query", data={"query": shown.xpath("//textarea")[0].text}))
    assert texts(again, "//td") == texts(shown, "//td")


@pytest.mark.parametrize(("query", "heading"), [(PLURAL, "1 row"), (LABEL, "1 row"), ("ASK { FILTER (false) }", "No")])
def test_the_query_page_runs_each_kind_of_query(site, query, heading):
    assert texts(page(site.post("/query", data={"query": query})), "//h2") == [heading]


def test_the_query_page_says_when_it_shows_only_some_rows(site):
    shown = page(site.post("/query", data={"query": "SELECT ?a { ?a ?b ?c . ?d ?e ?f } LIMIT 1001"}))
    assert texts(shown, "//h2") == ["1,001 rows, of which the first 1,000 are shown"]
    assert len(shown.xpath("//tbody/tr")) == 1000


def test_the_query_page_keeps_a_faulty_query_beside_its_fault(site):
    shown = page(site.post("/query", data={"query": "ASK { </textarea> }"}), 400)
    assert texts(shown, "//textarea") == ["ASK { </textarea> }"]
    assert "not valid SPARQL" in texts(shown, "//*[@role='alert']")[0]


def test_dictionary_text_is_never_markup(tmp_path):
    paths = ["/", "/entry/marked", f"/search?q=a{quote(MARKUP)}", f"/query?name=lookup&word=a{quote(MARKUP)}"]
    with site_of(MARKED_UP, tmp_path) as url, client(url) as site:
        for path in paths:
            shown = page(site.get(path))
            assert MARKUP in texts(shown, "//main")[0], path
            assert shown.xpath(f"//img | {RUNNING} | //@onerror | //@href[contains(., 'script:')]") == [], path


@pytest.mark.parametrize("path", ["/", "/entry/night", "/search?q=n", "/query?name=stats", "/none"])
def test_a_page_refers_only_to_this_server_and_forbids_the_rest(site, path):
    answer = site.get(path)
    assert "default-src 'self';" in answer.headers["Content-Security-Policy"]
    links = {link for _, _, link, _ in lxml.html.fromstring(answer.text).iterlinks()} - {"#content"}
    assert "/static/style.css" in links
    for link in links:
        assert link.startswith(("/", "#")) and not link.startswith("//")
        assert site.get(link).status_code == 200, link


# Starting


def test_the_server_listens_on_loopback_and_answers_only_to_local_names(url, site):
    assert urlsplit(url).hostname == "127.0.0.1"
    statuses = [site.get("/", headers={"Host": name}).status_code for name in ("localhost:1", "localhost.example")]
    assert statuses == [200, 403]


def test_a_saved_store_is_served_with_its_report_and_its_version_of_lexinfo(cli):
    assert cli("query", "stats", write("words.xml", WORDS), "--mapping", "lexinfo2", "--store", "kept").code == 0
    with serving("kept") as (_, url), client(url) as site:
        assert "unknown-value" in texts(page(site.get("/")), "//summary/code")
        assert "Häusern" in texts(page(site.get("/entry/Haus")), "//td")
        assert "Häusern" in texts(page(site.get("/query?name=forms-by-case")), "//td")


FOREIGN = """
@prefix : <urn:x:> . @prefix o: <http://www.w3.org/ns/lemon/ontolex#> .
@prefix lime: <http://www.w3.org/ns/lemon/lime#> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
:lexicon a lime:Lexicon ; lime:entry <urn:x:a?b#c> .
<urn:x:a?b#c> o:canonicalForm [ o:writtenRep "Øre"@da ] ; o:sense [ skos:definition "an ear" ] .
"""


def test_ontolex_from_elsewhere_can_be_browsed():
    with serving(write("other.ttl", FOREIGN)) as (_, url), client(url) as site:
        assert "known only when the source is TEI" in site.get("/").text
        (match,) = search(site, "ore")
        assert texts(page(site.get(match["url"])), "//h1 | " + of_class("definition")) == ["Øre", "an ear"]


def test_the_graph_of_an_endpoint_is_copied_and_served(oxigraph):
    tei2lemon.push(write("words.xml", WORDS), oxigraph.url, "urn:test:served", base=BASE)
    with serving(oxigraph.url, "--graph", "urn:test:served") as (_, url), client(url) as site:
        oxigraph.update("DROP GRAPH <urn:test:served>")
        assert texts(page(site.get("/entry/cafe")), "//h1") == ["café"]


def test_a_port_in_use_is_reported_before_the_load(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = cli("serve", "absent.xml", "--port", taken.getsockname()[1])
    assert run.code == 1
    assert "Choose another --port" in run.err


@pytest.mark.parametrize(
    ("arguments", "code", "said"),
    [
        ([], 2, "SOURCE"),
        (["absent.xml"], 1, "there is no such file"),
        (["http://127.0.0.1:0/sparql"], 2, "name its graph with --graph"),
        (["absent.xml", "--cors", "tool.example/page"], 2, "is not an origin"),
        (["absent.xml", "--query-timeout", "0"], 2, "--query-timeout"),
    ],
)
def test_a_wrong_call_gives_its_cause_and_exit_code(cli, arguments, code, said):
    run = cli("serve", *arguments, "--port", "0")
    assert run.code == code
    assert said in run.err
