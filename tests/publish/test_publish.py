"""What a published site holds."""

import io
import json
import re
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

import pyoxigraph as ox
import pytest
from dictionaries import entry, tei, write
from lxml import etree
from sites import BASE, TOPIC, broken_links, files_of, html_of, in_small_files, pages_of, published, texts, triples_in
from word_list import MARKED_UP, MARKUP, WORDS

import tei2lemon
from tei2lemon._publish import site as site_module
from tei2lemon._publish.void import PREFIXES

HEADER = """<teiHeader><fileDesc>
  <titleStmt><title>Garden Words</title><title type="sub">A list</title>
    <author>Zoe Wren</author><author>Abel Moss &lt;abel@words.org&gt;</author></titleStmt>
  <editionStmt><edition>2.1</edition></editionStmt>
  <publicationStmt><publisher>Hedge Press</publisher><date when="2031-04-02"/>
    <availability><licence target="https://licences.org/by">Reuse it with credit.</licence></availability>
  </publicationStmt></fileDesc>
  <encodingDesc><classDecl><taxonomy><category xml:id="nature"><catDesc>Nature</catDesc>
    <category xml:id="plants"><catDesc>Plants</catDesc></category></category></taxonomy></classDecl></encodingDesc>
</teiHeader>"""
ROSE = """<entry xml:id="rose"><form><orth>rose</orth></form><sense><usg type="domain" ana="#plants">bot.</usg>
  <def>a flower</def><cit type="example"><quote>The rose is red.</quote>
  <bibl><author>Lark</author> <title>Songs</title> <biblScope>12</biblScope></bibl></cit></sense></entry>"""
GARDEN = re.sub(r"<teiHeader>.*</teiHeader>", HEADER, WORDS).replace("</body>", f"{ROSE}</body>")
LISTS = "http://www.w3.org/ns/lemon/lime#entry"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return published(GARDEN, tmp_path_factory.mktemp("garden"))


def void_says(site, pattern):
    store = ox.Store()
    store.load(path=Path(site, "void.ttl"))
    rows = store.query(f"SELECT ?x {{ {pattern} }}", prefixes=PREFIXES | {"": BASE})
    return sorted(row["x"].value for row in rows)


def test_the_dump_is_the_export_and_the_small_files_hold_all_of_it_but_the_list_of_entries(site):
    tei2lemon.export(site.parent / "words.xml", "words.ttl", base=BASE)
    exported = set(ox.parse(path="words.ttl"))
    assert triples_in(site / "dump.nt.gz") == exported
    assert in_small_files(site) == {quad for quad in exported if quad.predicate.value != LISTS}


def test_each_entry_has_a_page_and_a_turtle_file_that_name_each_other_and_say_the_same(site):
    pages = pages_of(site)
    assert {quad.object.value for quad in triples_in(site / "dump.nt.gz") if quad.predicate.value == LISTS} < set(pages)
    assert pages[f"{BASE}night"] == site / "night.ttl"
    for path in pages.values():
        page = html_of(path.with_suffix(".html"))
        assert page.xpath("//link[@rel='alternate'][@type='text/turtle']/@href") == [path.name]
        named = [quad.object.value for quad in ox.parse(path=path) if quad.predicate.value.endswith("/hasFormat")]
        assert named == [BASE + path.with_suffix(".html").relative_to(site).as_posix()]
        (script,) = page.xpath("//script[@type='application/ld+json']")
        assert set(ox.parse(script.text, ox.RdfFormat.JSON_LD)) == triples_in(path)


def test_every_link_is_relative_and_leads_somewhere(site):
    assert broken_links(site) == []
    (site / "night.html").rename("night.html")
    try:
        assert ("nightmare.html", "night.html") in broken_links(site)
    finally:
        Path("night.html").rename(site / "night.html")


def test_every_part_of_an_entry_has_one_place_on_its_page(site):
    parts = {quad.subject.value.removeprefix(f"{BASE}night/") for quad in triples_in(site / "night.ttl")}
    page = html_of(site / "night.html")
    assert sorted(page.xpath("//main//@id")) == sorted(parts - {f"{BASE}night"} | {"content"})
    assert "an evening out" in texts(page, "//*[@id='sense2']")[0]
    assert "niht" in texts(page, "//*[@id='etymon2/form1']/..")[0]


def test_works_and_concepts_have_pages_that_lead_back_to_their_entries(site):
    rose = html_of(site / "rose.html")
    work, concept = (rose.xpath(path)[0] for path in ("//*[@class='works']/a/@href", "//a[.='bot.']/@href"))
    assert (work, concept) == ("~work/Lark=Songs.html", "~concept/plants.html")
    assert texts(html_of(site / work), "//h1 | //main//li") == ["Lark, Songs", "rose 12"]
    assert html_of(site / work).xpath("//main//li/a/@href") == ["../rose.html#sense1/attestation1"]
    assert texts(html_of(site / concept), "//h1 | //dd/a | //main//li") == ["Plants", "Nature", "rose"]


def test_the_front_page_gives_the_header_the_licence_and_how_to_cite(site):
    front = html_of(site / "index.html")
    assert texts(front, "//*[@class='title-page']/*")[:3] == ["Garden Words", "A list", "Zoe Wren · Abel Moss"]
    reference = "Zoe Wren and Abel Moss. Garden Words. Version 2.1. Hedge Press, 2031."
    assert texts(front, "//*[@class='citation']") == [f"{reference} {BASE}"]
    assert front.xpath("//a[@rel='license']/@href") == ["https://licences.org/by"]
    assert "Reuse it with credit." in texts(front, "//*[@class='terms']")
    assert texts(html_of(site / "rose.html"), "//*[@class='citation']") == [f"“rose”, in: {reference} {BASE}rose"]


def test_authors_whose_names_hold_a_comma_stay_apart_in_the_citation(tmp_path):
    site = published(GARDEN.replace("Zoe Wren", "Wren, Zoe"), tmp_path)
    [citation] = texts(html_of(site / "index.html"), "//*[@class='citation']")
    assert citation.startswith("Wren, Zoe; Abel Moss. Garden Words.")


def words_in_index(site, language=1):
    letters = html_of(site / "index.html").xpath(f"(//*[@id='index']//nav)[{language}]/a")
    words, path = [], site / letters[0].get("href")
    while path:
        words += texts(page := html_of(path), "//main//li/a")
        path = next((path.parent / link for link in page.xpath("//a[@rel='next']/@href")), None)
    return [letter.text_content() for letter in letters], words


def of_words(words, lang):
    return tei("".join(entry("", word, "") for word in words), text=f'xml:lang="{lang}"')


def test_the_index_is_in_the_languages_own_order(tmp_path):
    words = ["öl", "zon", "år", "Apa", "äng", "ost"]
    assert words_in_index(published(of_words(words, "sv"), tmp_path, "sv")) == (
        ["A", "O", "Z", "Å", "Ä", "Ö"],
        ["Apa", "ost", "zon", "år", "äng", "öl"],
    )
    assert words_in_index(published(of_words(words, "de"), tmp_path, "de"))[1] == "äng Apa år öl ost zon".split()
    own = published(of_words(words, "de"), tmp_path, "own", alphabet="z ö o a ä/å")
    assert words_in_index(own) == (["Z", "Ö", "O", "A", "Ä"], ["zon", "öl", "ost", "Apa", "äng", "år"])


def test_a_long_letter_is_divided_and_several_processes_write_the_same_bytes(tmp_path, monkeypatch):
    monkeypatch.setattr(site_module, "_IN_A_SITEMAP", 300)
    words = [f"w{first}{second}" for first in "abcdefghijklmnopqrstuvwxyz" for second in "abcdefghijklmnopqrstuvwxyz"]
    site = published(of_words(reversed(words), "en"), tmp_path)
    assert words_in_index(site) == (["W"], words)
    assert len(list(site.glob("by-letter/*"))) > 1
    parts = [part.removeprefix(BASE) for part in locations(site / "sitemap.xml")]
    assert [len(locations(site / part)) for part in parts][:2] == [300, 300]
    assert files_of(published(of_words(reversed(words), "en"), tmp_path, "again", jobs=2)) == files_of(site)


def locations(path):
    return [each.text for each in etree.parse(path).iter("{http://www.sitemaps.org/schemas/sitemap/0.9}loc")]


def test_the_sitemap_lists_every_page_that_has_content(site):
    pages = {path for path in files_of(site) if path.endswith(".html")} - {"404.html", "site-search/index.html"}
    assert sorted(locations(site / "sitemap.xml")) == sorted(BASE + path for path in pages)


def test_an_article_without_a_headword_is_in_the_index(tmp_path):
    site = published(tei(entry("") + '<entry xml:id="bare"><note>Lost text.</note></entry>'), tmp_path)
    assert words_in_index(site) == (["W", "…"], ["w", "An article without a headword"])
    assert "Lost text." in texts(html_of(site / "bare.html"), "//main")[0]


def test_void_gives_counts_languages_licence_and_dump(site):
    dump = triples_in(site / "dump.nt.gz")
    assert void_says(site, ": a void:Dataset, dcat:Dataset ; void:triples ?x") == [str(len(dump))]
    assert void_says(site, ": void:entities ?x") == ["13"]
    senses = sum(quad.object.value.endswith("#LexicalSense") for quad in dump)
    partition = (
        ": void:classPartition [ void:class <http://www.w3.org/ns/lemon/ontolex#LexicalSense> ; void:entities ?x ]"
    )
    assert void_says(site, partition) == [str(senses)]
    assert sum(map(int, void_says(site, ": void:propertyPartition/void:triples ?x"))) == len(dump)
    assert [iri[-3:] for iri in void_says(site, ": dct:language ?x")] == ["ara", "deu", "eng", "nld"]
    assert void_says(site, ": dct:license ?x") == ["https://licences.org/by"]
    assert void_says(site, ": void:dataDump ?x ; dcat:distribution/dcat:downloadURL ?x") == [f"{BASE}dump.nt.gz"]
    assert void_says(site, "?d dcat:byteSize ?x") == [str((site / "dump.nt.gz").stat().st_size)]


def test_void_names_the_sources_the_mapping_and_the_version_but_no_path(site):
    digest = sha256((site.parent / "words.xml").read_bytes()).hexdigest()
    source = ': prov:wasDerivedFrom [ rdfs:label "words.xml" ; spdx:checksum/spdx:checksumValue ?x ]'
    assert void_says(site, source) == [digest]
    assert "default.yaml" in void_says(site, '?plan rdfs:label "default" ; dct:hasPart/rdfs:label ?x')
    assert void_says(site, ": prov:wasGeneratedBy/prov:wasAssociatedWith/dcat:version ?x") == [version("tei2lemon")]
    assert not [path for path, content in files_of(site).items() if str(site.parent).encode() in content]


def test_the_same_input_gives_the_same_bytes_anywhere(site, tmp_path):
    assert files_of(published(GARDEN, tmp_path)) == files_of(site)


@pytest.mark.parametrize("name", ["words.ttl", "words.nt.gz", "words.jsonld"])
def test_exported_rdf_is_published_under_its_own_base(site, name):
    tei2lemon.export(site.parent / "words.xml", name, base=BASE)
    done = tei2lemon.publish(name, "site")
    assert (done.base, done.entries, done.export) == (BASE, 13, None)
    assert in_small_files("site") == in_small_files(site)
    assert texts(html_of("site/night.html"), "//*[@class='definition']") == ["the dark hours", "an evening out"]


LINKS = f"""
@base <{BASE}> . @prefix void: <http://rdfs.org/ns/void#> .
<night> <http://www.w3.org/ns/lemon/ontolex#canonicalForm> <https://bank.org/id/7> .
<~links/bank/entries> a void:Linkset ; void:linkPredicate <http://www.w3.org/ns/lemon/ontolex#canonicalForm> ;
    void:triples 1 ; void:subjectsTarget <> ; void:objectsTarget <https://bank.org/> .
<https://bank.org/> a void:Dataset ; <http://purl.org/dc/terms/title> "The Bank" ;
    void:uriSpace "https://bank.org/id/" .
"""


def test_links_are_published_shown_and_described(tmp_path):
    more = "".join(f"<{BASE}rose> <urn:x:like> <https://other.org/{n}> .\n" for n in range(50))
    links = [write("bank.ttl", LINKS), write("other.nt", more)]
    done = tei2lemon.publish(write("words.xml", GARDEN), "site", base=BASE, links=links)
    assert set(ox.parse(LINKS + more, ox.RdfFormat.TURTLE)) < in_small_files("site")
    night = html_of("site/night.html")
    assert texts(night, "//h1 | //a[@href='https://bank.org/id/7']") == ["night", "The Bank 7"]
    linksets = ": void:subset [ a void:Linkset ; void:triples ?n ; void:objectsTarget/void:uriSpace ?space ]"
    assert void_says("site", linksets + ' BIND (CONCAT(?space, " ", STR(?n)) AS ?x)') == [
        "https://bank.org/id/ 1",
        "https://other.org/ 50",
    ]
    assert done.met["links"].startswith("50 links lead to https://other.org/.")
    assert broken_links("site") == []


def test_a_link_that_is_a_canonical_form_takes_the_place_of_the_entrys_own_as_in_a_merge():
    tei2lemon.publish(write("words.xml", GARDEN), "site", base=BASE, links=write("bank.ttl", LINKS))
    forms = {
        (quad.predicate.value.rpartition("#")[2], quad.object.value)
        for quad in triples_in(Path("site/night.ttl"))
        if quad.subject.value == f"{BASE}night" and quad.predicate.value.endswith("Form")
    }
    own = f"{BASE}night/form1"
    assert forms == {("canonicalForm", "https://bank.org/id/7"), ("urn:tei2lemon:ownForm", own), ("lexicalForm", own)}
    assert tei2lemon.validate("site/dump.nt.gz").ok
    assert texts(html_of("site/night.html"), "//h1") == ["night"]
    # Links that are merged already change nothing.
    tei2lemon.publish("site/dump.nt.gz", "again", links="bank.ttl")
    assert triples_in(Path("again/dump.nt.gz")) == triples_in(Path("site/dump.nt.gz"))


FOREIGN = """
@base <https://words.org/d/> . @prefix o: <http://www.w3.org/ns/lemon/ontolex#> . @prefix x: <urn:x:> .
[] <http://www.w3.org/ns/lemon/lime#entry> <ear>, <urn:x:outside>, [ o:canonicalForm [ o:writtenRep "nameless" ] ] .
<ear> o:canonicalForm [ o:writtenRep "Øre"@da ] ; x:size 01.50 ; o:sense <ear#1> ; x:note "two\\nlines\\u2028" .
<ear#1> <http://www.w3.org/2004/02/skos/core#definition> "an ear" . <ear/unreached> x:is "kept" .
<urn:x:outside> o:canonicalForm <urn:x:form> . <urn:x:form> o:writtenRep "outside" .
_:a x:next _:b . _:b x:next _:a . <> x:about "the base" . <https://elsewhere.org/a> x:is x:something .
"""


def test_ontolex_from_elsewhere_loses_no_triple_and_no_spelling_of_a_value():
    done = tei2lemon.publish(write("other.ttl", FOREIGN), "site", base=BASE)
    dump = triples_in(Path("site/dump.nt.gz"))
    assert len(dump) == done.triples == len(list(ox.parse(FOREIGN, ox.RdfFormat.TURTLE)))
    assert in_small_files("site") == {quad for quad in dump if quad.predicate.value != LISTS}
    assert "01.50" in {quad.object.value for quad in triples_in(Path("site/ear.ttl"))}
    assert texts(html_of("site/ear.html"), "//h1 | //li[@id='1']") == ["Øre", "an ear"]
    assert broken_links("site") == []
    assert "nowhere from 1 of the IRIs" in done.unmet["resolvable"]
    assert tei2lemon.publish("other.ttl", "site", base=BASE).written == 0


def test_dictionary_text_is_never_markup(tmp_path):
    site = published(MARKED_UP.replace("<def>", "<def>&lt;/script&gt;&lt;!--"), tmp_path)
    for path in site.rglob("*.html"):
        page = html_of(path)
        assert MARKUP in texts(page, "//title")[0]
        assert page.xpath("//img | //@onerror | //@href[contains(., 'script:')]") == []
        assert len(page.xpath("//script[not(@src or @type)]")) == (path.name == "404.html")
    (script,) = html_of(site / "marked.html").xpath("//script[@type]")
    assert set(ox.parse(script.text, ox.RdfFormat.JSON_LD)) == triples_in(site / "marked.ttl")


def test_a_stream_can_be_published():
    assert tei2lemon.publish(io.BytesIO(GARDEN.encode()), "site", base=BASE).entries == 13
    assert void_says("site", ": prov:wasDerivedFrom/rdfs:label ?x") == ["<stream>"]


@pytest.mark.parametrize(
    ("options", "verdict", "said"),
    [
        ({"base": BASE}, "met", "if that host reads .htaccess"),
        ({"base": "https://example.org/d/"}, "unmet", "an address that is yours"),
        ({"base": "https://w3id.org/d/"}, "unmet", "--site-url"),
        ({"base": "https://me.github.io/d/"}, "unmet", "never Turtle"),
        (
            {"base": "https://w3id.org/d/", "site_url": "https://me.github.io/d"},
            "met",
            "at https://me.github.io/d/ and",
        ),
    ],
)
def test_whether_the_iris_will_resolve_depends_on_the_host(options, verdict, said):
    done = tei2lemon.publish(write("words.xml", tei(entry(""))), "site", **options)
    assert said in getattr(done, verdict)["resolvable"]
    (about,) = [quad.subject.value for quad in ox.parse(path="site/e.ttl") if quad.predicate == TOPIC]
    assert about == options.get("site_url", options["base"]).rstrip("/") + "/e.ttl"


def test_the_command_ends_with_the_conditions_of_the_lod_cloud(cli):
    run = cli("publish", write("words.xml", WORDS), "--base", BASE, "-o", "site", "--report", "report.json")
    assert (run.code, run.out) == (0, "")
    assert "states no licence" in run.err
    closing = run.err.partition("The LOD cloud's conditions (2 of 4 met):\n")[2].splitlines()
    assert [" ".join(line.partition(":")[0].split()) for line in closing] == [
        "met resolvable",
        "met dump",
        "not met size",
        "not met links",
    ]
    assert "tei2lemon link" in closing[-1]
    report = json.loads(Path("report.json").read_text(encoding="utf-8"))
    assert (report["format"], report["report"], report["entries"]) == (1, "publish", 12)


@pytest.mark.parametrize(
    ("arguments", "code", "said"),
    [
        (["words.xml"], 2, "--base is needed"),
        (["words.xml", "--base", "urn:x:"], 2, "could never resolve. Give --base one such as https://w3id.org/"),
        (["words.xml", "--base", "https://words.org/d#"], 2, "must end in /"),
        (["words.xml", "--base", "https://words.org/d"], 2, "must end in /"),
        (["words.xml", "--base", BASE, "--site-url", "ftp://x/"], 2, "--site-url"),
        (["words.xml", "--base", BASE, "--alphabet", "a b A"], 2, "'a' stands in it twice"),
        (["words.xml", "--base", BASE, "--alphabet", "abc"], 2, "with spaces between"),
        (["words.xml", "--base", BASE, "--links", "none.ttl"], 1, "none.ttl: there is no such file"),
        (["words.xml", "--base", BASE, "--links", "bad.ttl"], 1, "bad.ttl:1: this is not valid Turtle"),
        (["words.xml", "--base", BASE, "--mapping", "skos"], 1, "no entries to publish"),
        (["words.xml", "--base", BASE, "--report", "site/r.json"], 2, "site"),
        (["words.xml", "--base", BASE, "--links", "links.ttl"], 1, "lacks 1 of the words that are linked here"),
        (["words.xml", "--base", f"{BASE}2/", "--links", "links.ttl"], 1, f"were made for {BASE}. Run"),
        (["urn.ttl"], 2, "could never resolve. Export the dictionary again"),
        (["urn.ttl", "--base", BASE], 2, "Publishing renames nothing"),
        (["other.ttl"], 2, "--base is needed. Give what the IRIs of its entries begin with"),
    ],
)
def test_a_wrong_call_is_refused_with_its_remedy_and_leaves_nothing(cli, arguments, code, said):
    tei2lemon.export(write("words.xml", tei(entry(""))), "urn.ttl", base="urn:x:")
    write("other.ttl", FOREIGN), write("bad.ttl", "<a> is"), write("links.ttl", LINKS)
    run = cli("publish", *arguments, "-o", "site")
    assert (run.code, said in run.err) == (code, True), run.err
    assert not Path("site").exists()
