"""The page of an entry that was published from TEI shows the article as it is printed."""

from pathlib import Path

import httpx
import lxml.html
import pytest
from dictionaries import entry, mapping, tei, write
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from printed_words import article_text, first_missing, texts_of
from sites import BASE, broken_links, html_of, published, texts
from word_list import serving

import tei2lemon

_ENTRIES = etree.parse(Path(__file__).with_name("printed.xml")).xpath("/body/*")
ARTICLES = {each.xpath("@xml:id")[0]: etree.tostring(each, encoding="unicode", with_tail=False) for each in _ENTRIES}
_SENSES = "".join(f'<sense n="{n}"><def>meaning {n}, {"at some length " * 40}</def></sense>' for n in range(1, 21))
ARTICLES["long"] = entry(_SENSES, "long", 'xml:id="long" xml:lang="en"')
DICTIONARY = tei("\n".join(ARTICLES.values()))


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return published(DICTIONARY, tmp_path_factory.mktemp("printed"))


def read(site, name):
    """The lines of an article."""
    (article,) = html_of(site / f"{name}.html").xpath("//main//article")
    return " ".join(article.text_content().split())


def links(site, name, within="article"):
    found = html_of(site / f"{name}.html").xpath(f"//main//{within}//a[not(@class='number')]")
    return [(" ".join(each.text_content().split()), each.get("href")) for each in found]


@pytest.mark.parametrize("name", ARTICLES)
def test_the_page_has_the_words_of_the_source_in_order(site, name):
    source, shown = etree.fromstring(ARTICLES[name]), article_text((site / f"{name}.html").read_text(encoding="utf-8"))
    assert first_missing(texts_of(source), shown) is None
    assert first_missing([*texts_of(source)] * 2, shown)


WORDS = st.sampled_from(["ab", " cd ", "é, f", ".", " ; ", "(g)", "\n  ", "كتب", "&lt;h", ""])
TAGS = "sense def hi cit quote bibl author note re form orth usg xr ref etym mentioned pc p gramGrp pos tr num".split()
CONTENT = st.recursive(
    WORDS,
    lambda inner: st.builds("<{0}>{1}</{0}>".format, st.sampled_from(TAGS), st.lists(inner, max_size=4).map("".join)),
)


@settings(max_examples=4, deadline=None)
@given(st.lists(st.lists(CONTENT, max_size=5).map("".join), min_size=60, max_size=60))
def test_no_markup_loses_or_moves_a_word(tmp_path_factory, contents):
    entries = [entry(content, "w", f'xml:id="e{n}" xml:lang="en"') for n, content in enumerate(contents)]
    site = published(tei("".join(entries)), tmp_path_factory.mktemp("any"))
    for n, xml in enumerate(entries):
        html = (site / f"e{n}.html").read_text(encoding="utf-8")
        assert first_missing(texts_of(etree.fromstring(xml)), article_text(html)) is None, xml
        assert len(ids := lxml.html.fromstring(html).xpath("//@id")) == len(set(ids))
    assert broken_links(site) == []


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("rastrum", "rastrum rāstrum, i, n. [rado], I a rake, Col. 2, 11; also plur..— B Transf., a comb."),
        ("amarre", "AMARRE 2 Cordage : larguer l'AMARRE. Cité par MOREL Voyages 77."),
        ("lego", "lego, perf legi; infl lectum v ind • lesen, (auf)sammeln • wählen → synonym rastrum"),
        ("qabad", "قبض على الراتب كله English to cash, to be paid (for) German kassieren"),
        ("alembic", "Alembic, a vessel for distilling, of H2O 1 glass copper"),
        ("bark", "bark 1 rind bark 2 I n. a cry II v. to cry"),
    ],
)
def test_spaces_stops_numbers_and_labels_are_as_a_book_has_them(site, name, text):
    assert read(site, name) == text


def test_type_and_headings_are_kept(site):
    rastrum, grelin = html_of(site / "rastrum.html"), html_of(site / "grelin.html")
    assert texts(rastrum, "//h1 | //*[@class='italic'] | //*[@class='small-capitals']") == [
        *("rastrum", "a rake", "plur.", "a comb")
    ]
    assert texts(grelin, "//article//h2") == ["PROV.", "REM.", "HIST."]
    assert texts(grelin, "//article//*[@class='number']") == ["1", "a", "2", "3"]


def test_each_language_runs_in_its_own_direction(site):
    page = html_of(site / "qabad.html")
    assert page.xpath("//h1/@dir") == ["rtl"]
    assert [page.xpath(f"//*[.='{word}']/ancestor::*[@dir][1]/@dir") for word in ("to cash", "kassieren")] == [
        ["ltr"]
    ] * 2


def test_references_etymons_and_sources_are_links(site):
    work = "~work/MOREL=Voyages.html"
    assert links(site, "grelin") == [
        ("AMARRE", "amarre.html"),
        ("MOREL Voyages II, 4", work),
        ("MOREL Voyages 9", work),
        ("amarre", "amarre.html"),
    ]
    assert links(site, "amarre") == [("MOREL Voyages 77", work)]
    assert broken_links(site) == []


def test_a_work_lists_every_citation_and_leads_to_the_very_place(site):
    listed = html_of(site / "~work/MOREL=Voyages.html").xpath("//main//li/a/@href")
    places = [address.removeprefix("../").partition("#") for address in listed]
    found = [texts(html_of(site / page), f"//*[@id='{place}']") for page, _, place in places]
    assert found == [["MOREL Voyages 9"], ["MOREL Voyages 77"], ["MOREL Voyages II, 4"]]


def test_a_sense_has_a_link_with_its_printed_number_and_the_id_of_its_source(site):
    numbers = html_of(site / "rastrum.html").xpath("//a[@class='number']")
    assert [(each.get("href"), each.get("data-iri"), each.get("data-number")) for each in numbers] == [
        ("#sense1", f"{BASE}rastrum/sense1", "I"),
        ("#sense2", f"{BASE}rastrum/sense2", "I B"),
    ]
    assert html_of(site / "lego.html").xpath("//a/@data-number") == ["", ""]
    assert html_of(site / "grelin.html").xpath("//*[@id='g-1']/../@id") == ["sense1"]


def test_a_run_on_stays_in_place_and_keeps_its_files(site):
    lead = html_of(site / "bark1.html")
    assert lead.xpath("//a/@href | //noscript/meta/@content") == ["0; url=bark.html#bark1", "bark.html#bark1"]
    assert texts(html_of(site / "bark.html"), "//*[@id='bark1']") == ["bark 1 rind"]
    assert (site / "bark1.ttl").is_file()
    assert "../bark.html#bark1" in html_of(site / "by-letter/en-b.html").xpath("//main//li/a/@href")


def test_only_a_long_entry_has_an_outline_also_when_it_is_rebuilt(site):
    tei2lemon.publish(site / "dump.nt.gz", "rebuilt")
    for page in (site / "long.html", "rebuilt/long.html"):
        assert html_of(page).xpath("//nav[@class='outline']//@href") == [f"#sense{n}" for n in range(1, 21)]
    assert html_of(site / "grelin.html").xpath("//nav[@class='outline']") == []
    assert texts(html_of("rebuilt/qabad.html"), "//*[@class='translations'][@dir='ltr']")[0].startswith(
        "English to cash, to be paid (for)"
    )
    assert "no_such_id" not in texts(html_of("rebuilt/lego.html"), "//main")[0]


SECRET = entry(
    """<pron>pwal</pron><gramGrp><pos>noun</pos></gramGrp><sense n="1"><usg>slang</usg><def>a wall</def>
    <note type="internal">ask <hi>Quentin</hi></note><note>of stone</note>
    <cit type="example"><quote>so high</quote><bibl><author>Lark</author></bibl></cit></sense>
    <sense n="2">a dam, of earth <note>doubtful</note></sense><etym>from <mentioned>vallum</mentioned></etym>"""
)


@pytest.mark.parametrize(
    ("lines", "gone", "is_printed"),
    [
        ("rewrite: [{match: \"note[@type='internal']\", drop: true}]", "Quentin", True),
        ("rules: [{match: \"note[@type='internal']\", drop: true}]", "Quentin", True),
        ("rewrite: [{match: \"note[@type='internal']\", text: \"'see file'\"}]", "Quentin", True),
        ("rules: [{match: pron, drop: true}]", "pwal", True),
        ("rules: [{match: gram, drop: true}]", "noun", True),
        ("rules: [{match: usg, drop: true}]", "slang", True),
        ("rules: [{match: bibl, drop: true}]", "Lark", True),
        ("rules: [{match: cit, drop: true}]", "so high", True),
        ("rules: [{match: etym, drop: true}]", "vallum", True),
        ("rules: [{match: \"sense[@n='2']\", drop: true}]", "a dam", True),
        # The source cannot be shown without what this drops, and so the page is rebuilt.
        ("rules: [{match: \"note[@type='internal']\", drop: true, text: '.'}]", "Quentin", False),
    ],
)
def test_what_the_mapping_drops_is_never_shown(tmp_path, lines, gone, is_printed):
    site = published(tei(SECRET), tmp_path, mapping=mapping(lines))
    assert gone in SECRET
    assert gone not in (site / "e.html").read_text(encoding="utf-8")
    assert "a wall" in read(site, "e")
    assert "of stone" in read(site, "e")
    assert bool(html_of(site / "e.html").xpath("//*[contains(@class, 'as-printed')]")) == is_printed


def test_beta_code_is_shown_as_the_mapping_gives_it(tmp_path):
    xml = '<entryFree id="z" key="zw/nh"><orth lang="greek">zw/nh</orth>, '
    xml += '<sense><tr>belt</tr>, <foreign lang="greek">z. lu/ein</foreign></sense></entryFree>'
    assert read(published(tei(xml), tmp_path, mapping="perseus"), "z") == "ζώνη, belt, ζ. λύειν"


@pytest.mark.parametrize("options", [(), ("--no-review",)])
def test_serve_shows_the_same_article(site, options):
    with (
        serving(site.parent / "words.xml", "--base", BASE, *options) as (_, url),
        httpx.Client(base_url=url, timeout=120, trust_env=False) as served,
    ):
        for name in ARTICLES:
            page = lxml.html.fromstring(served.get(f"/entry/{name}").text)
            assert texts(page, "//main//article") == [read(site, name)]
        assert served.get("/bark1/sense1").headers["Location"] == "/entry/bark#bark1/sense1"
        assert served.get("/g-1", follow_redirects=True).url == f"{url}/entry/grelin#sense1"


def test_a_rejected_statement_is_printed_but_is_no_link(tmp_path):
    xml = tei(entry("<etym>Dérivé du fr. amarre.</etym>", "amarrer", 'xml:id="e" xml:lang="fr"') + ARTICLES["amarre"])
    assert links(published(xml, tmp_path), "e") == [("amarre", "amarre.html")]
    lines = "format: 1\ncorrections:\n  - {entry: e, reject: {etymon: amarre}}\n"
    site = published(xml, tmp_path, corrections=write("corrections.yaml", lines))
    assert read(site, "e").endswith("Dérivé du fr. amarre.")
    assert links(site, "e") == []


def test_corrections_stand_beside_the_printed_article(tmp_path):
    senses = '<pos>verb</pos><sense n="1"><def>to fell</def></sense><sense n="2"><def>Now rare.</def></sense>'
    translated = '<sense><cit type="translation" xml:lang="de"><quote>Wag</quote></cit></sense>'
    words = {"hew": senses, "way": f"<sense><def>a road</def></sense>{translated}", "see": "", "field": ""}
    xml = tei("".join(entry(content, word, f'xml:id="{word}" xml:lang="en"') for word, content in words.items()))
    plain = published(xml, tmp_path, "plain")
    lines = """format: 1
corrections:
  - {entry: hew, replace: {definition: to fell}, with: to kill}
  - {entry: hew, replace: {part-of-speech: verb}, with: noun}
  - {entry: hew, reject: {definition: Now rare.}}
  - {entry: hew, add: {sense: to strike}}
  - {entry: way, replace: {translation: Wag}, with: Weg}
  - {entry: see, reject: {headword: see}}
  - {entry: field, add: {headword: meadow}}
"""
    site = published(xml, tmp_path, corrections=write("corrections.yaml", lines))
    assert [read(site, word) for word in words] == [read(plain, word) for word in words]
    assert [texts(html_of(site / f"{word}.html"), "//*[@id='corrected']") for word in words] == [
        ["As the editor has corrected it hew English noun 1 to kill 2 No meaning is stated. • to strike"],
        ["As the editor has corrected it way English • German Weg"],
        ["As the editor has corrected it see is not a headword."],
        [],
    ]
    assert texts(html_of(site / "hew.html"), "//*[@id='added-sense1']") == ["• to strike"]
    assert [texts(html_of(path), "//article//h1") for path in site.glob("field*added*.html")] == [["meadow"]]
    assert broken_links(site) == []


def test_a_sense_keeps_its_anchor_by_the_names_file(tmp_path):
    senses = "<sense><def>a wall of stone</def></sense>"
    published(tei(entry(senses)), tmp_path, names="names.tsv")
    site = published(tei(entry(f"<sense><def>a new meaning</def></sense>{senses}")), tmp_path, names="names.tsv")
    assert html_of(site / "e.html").xpath("//a[@class='number']/@href") == ["#sense2", "#sense1"]
    assert texts(html_of(site / "e.html"), "//*[@id='sense1']") == ["• a wall of stone"]
