"""What leads a reader through a published site: its front page, its indexes, and the pages of what is gone."""

import signal
import subprocess
import sys
from pathlib import Path

import httpx
import lxml.html
import pyoxigraph as ox
import pytest
from dictionaries import entry, tei, write
from sites import BASE, broken_links, files_of, html_of, published, texts, triples_in
from word_list import serving

import tei2lemon
from tei2lemon._pages.searching import meanings_among
from tei2lemon._publish import hosting

BY = "https://creativecommons.org/licenses/by/4.0/"
OWN = "https://words.org/terms"


def with_header(publication="", source="", more=""):
    header = f"""<teiHeader><fileDesc><titleStmt><title>Pond Words</title></titleStmt>
        <publicationStmt>{publication}</publicationStmt>{source}</fileDesc>{more}</teiHeader>"""
    return tei(entry("<def>a thing</def>"), header)


def front(folder, *parts):
    return html_of(published(with_header(*parts), folder) / "index.html")


@pytest.mark.parametrize(
    ("terms", "licences"),
    [
        (f'<availability><p><ref type="license" target="{OWN}"/></p></availability>', [OWN]),
        (f'<availability><p>By <ref target="{OWN}">us</ref>, <ref target="{BY}">free</ref></p></availability>', [BY]),
        (f'<availability><licence><ptr target="{BY}"/></licence></availability>', [BY]),
        (f"<availability><licence>CC BY ({BY}).</licence></availability>", [BY]),
        (f'<availability><p><xptr url="{BY}"/></p></availability>', [BY]),
        (f'<p>Under <ref target="{BY}">CC BY</ref>.</p>', [BY]),
        (f'<availability><p><ref type="licence" target="{BY} {OWN}"/></p></availability>', [BY, OWN]),
        (f'<availability><licence target="{OWN}"/><p>Maps: <ptr target="{BY}"/></p></availability>', [OWN]),
        (f'<availability><p>Ask <ref target="{OWN}/licensing/">us</ref>.</p></availability>', []),
        ('<availability><p><ref type="license" target="#terms"/></p></availability>', []),
    ],
)
def test_a_link_that_names_the_licence_reaches_the_front_page_the_dump_and_void(tmp_path, terms, licences):
    site = published(with_header(terms), tmp_path)
    assert sorted(html_of(site / "index.html").xpath("//a[@rel='license']/@href")) == licences
    for name in ("dump.nt.gz", "void.ttl"):
        stated = [quad.object for quad in triples_in(site / name) if quad.predicate.value.endswith("/license")]
        assert sorted({each.value for each in stated if isinstance(each, ox.NamedNode)}) == licences


def test_the_front_page_names_the_print_edition_and_the_dates(tmp_path):
    source = """<sourceDesc><biblStruct><monogr><author><forename>Ida</forename><surname>Reed</surname></author>
        <title>Words of the Pond</title><imprint><pubPlace>Ely</pubPlace><publisher>Fen Press</publisher>
        <date when="1891"/></imprint></monogr></biblStruct><bibl>Its supplement of 1902</bibl></sourceDesc>"""
    changes = '<revisionDesc><change when="2030-01-02"/><change when="2032-05-06"/></revisionDesc>'
    page = front(tmp_path, '<date when="2031"/>', source, changes)
    printed = ["Ida Reed. Words of the Pond. Ely: Fen Press, 1891.", "Its supplement of 1902"]
    assert texts(page, "//*[@class='print-edition']/p") == printed
    assert texts(page, "//dl/*") == ["Date", "2031", "Last revised", "2032-05-06"]


def test_the_notes_to_readers_keep_their_paragraphs_and_are_never_markup(tmp_path):
    notes = f"""<notesStmt><note type="status">small</note>
        <note xml:lang="de">Vorab<p>Erstens <ref target="{OWN}">dies</ref>.</p>dann &lt;script&gt;<!-- no -->
        <list><item>eins</item><item><ref target="javascript:go()">zwei</ref></item></list></note></notesStmt>"""
    terms = "<availability><p>Free.</p><p>Name us.</p></availability>"
    page = front(
        tmp_path, terms, notes, "<encodingDesc><editorialDecl><p>As printed.</p></editorialDecl></encodingDesc>"
    )
    shown = ["Vorab", "Erstens dies.", "dann <script>", "eins", "zwei", "As printed."]
    assert texts(page, "//*[@class='notes']//*[self::p or self::li]") == shown
    assert page.xpath("//*[@class='notes']//@href") == [OWN] and len(page.xpath("//p[@lang='de']")) == 3
    assert texts(page, "//*[@class='terms']/p") == ["Free.", "Name us."]


def test_the_front_page_quotes_the_error_rate_only_of_a_sample(tmp_path):
    assert texts(front(tmp_path), "//*[@id='sample']") == []
    ticked = write("corrections.yaml", "format: 1\nsamples: [{statements: 200, judged: 200, false: 3}]\n")
    page = html_of(published(with_header(), tmp_path, corrections=ticked) / "index.html")
    assert "3 of 200 statements were false: 1.5%" in texts(page, "//*[@id='sample']")[0]


def turning(path):
    page = html_of(path)
    return [(link.get("rel"), link.get("href")) for link in page.xpath("//nav[@class='turning']/a")]


def test_each_page_leads_to_its_neighbours_and_its_letter_in_the_order_of_the_index(tmp_path):
    words = [entry("", word, f'xml:id="e{n}"') for n, word in enumerate(["öl", "bad", "Apa", "bad", '"zon"'])]
    site = published(tei("".join(words) + entry("", "c", 'xml:lang="en"'), text='xml:lang="sv"'), tmp_path)
    assert turning(site / "e2.html") == [(None, "by-letter/sv-a.html"), ("next", "e1.html")]
    assert turning(site / "e3.html") == [("prev", "e1.html"), (None, "by-letter/sv-b.html"), ("next", "e4.html")]
    assert turning(site / "e0.html") == [("prev", "e4.html"), (None, "by-letter/sv-u00d6.html")]
    assert turning(site / "by-letter/sv-b.html") == [
        ("prev", "../by-letter/sv-a.html"),
        ("next", "../by-letter/sv-z.html"),
    ]
    assert broken_links(site) == []


def test_turning_the_pages_passes_over_what_is_printed_within_an_article(tmp_path):
    run_on, homographs = (
        "<re><form><orth>by hand</orth></form><def>so</def></re>",
        "<hom><pos>n.</pos></hom><hom><pos>v.</pos></hom>",
    )
    words = [("art", ""), ("dog", homographs), ("hand", run_on)]
    site = published(tei("".join(entry(more, word, f'xml:id="{word}"') for word, more in words)), tmp_path)
    assert turning(site / "dog.html") == [("prev", "art.html"), (None, "by-letter/und-d.html"), ("next", "hand.html")]
    assert turning(site / "art.html")[-1] == ("next", "dog.html") and broken_links(site) == []


def test_each_script_has_an_index_of_every_entry_that_is_spelt_in_it(tmp_path):
    words = """<entry><form><orth>kitāb</orth><orth xml:lang="ar">كتاب</orth><orth>kitēb</orth></form></entry>
        <entry><form><orth>ʕilm</orth></form><form type="inflected"><orth xml:lang="ar">علوم</orth></form></entry>
        <entry><form><orth>كلب</orth></form></entry><entry><form><orth>bēt</orth></form></entry>
        <entry><form><orth>3</orth></form></entry>"""
    site = published(tei(words, text='xml:lang="arz"'), tmp_path)
    page = html_of(site / "index.html")
    assert texts(page, "//*[@id='index']/h3") == ["Egyptian Arabic · Latin script", "Egyptian Arabic · Arabic script"]
    assert texts(page, "//*[@id='index']/nav") == ["0–9 B K ʕ", "ع ك"]
    assert texts(html_of(site / "by-letter/arz-u0643.html"), "//main//li") == ["كتاب kitāb", "كلب"]
    assert texts(html_of(site / "by-letter/arz-k.html"), "//main//li") == ["kitāb"]


def test_a_romanised_lexicon_and_another_of_its_language_share_the_index_of_each_script(tmp_path):
    latin, arabic = '<orth xml:lang="ar-Latn">{}</orth>'.format, '<orth xml:lang="ar">{}</orth>'.format
    forms = [latin("kitāb") + arabic("كتاب"), arabic("كلب") + latin("kalb")]
    site = published(tei("".join(f"<entry><form>{form}</form></entry>" for form in forms)), tmp_path)
    lists = {path.name: texts(html_of(path), "//main//li/a") for path in site.glob("by-letter/*")}
    assert lists == {"ar-u0643.html": ["كتاب", "كلب"], "ar-latn-k.html": ["kalb", "kitāb"]}


@pytest.mark.parametrize(
    ("stated", "prose", "meanings"),
    [
        (["Adj.", "of hens"], [], ["of hens"]),
        (["eager:.—As substt."], [], ["eager"]),
        (["In gen.; In plur., fame", "S. m. Celui qui veille."], [], ["fame", "Celui qui veille."]),
        (["cutting:—a fine", "l.", "Mon. Ant."], [], ["cutting; a fine"]),
        (["glue.", "Déjà.", "a fig. tree", "to pass.", "e.g. a hen"], ["unused"], None),
        (["Dep."], ["Lit., Ov. M. 1, 2", "hornless, Theoc. 8.86", ", id. ib. 3"], ["hornless"]),
    ],
)
def test_labels_and_citations_are_no_meanings(stated, prose, meanings):
    assert meanings_among(stated, prose) == (meanings or stated)


def test_the_index_gives_the_first_meaning_that_is_one(tmp_path):
    site = published(tei(entry("<sense><def>Adj.</def></sense><sense><def>of hens</def></sense>")), tmp_path)
    assert texts(html_of(site / "by-letter/en-w.html"), "//main//li") == ["w of hens"]


GONE = f"""
@base <{BASE}> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix dct: <http://purl.org/dc/terms/> .
<colour> owl:deprecated true ; dct:isReplacedBy <color> . <colour/sense1> owl:deprecated true .
<lost> owl:deprecated true . <color/entry2> owl:deprecated true ; dct:isReplacedBy <hue> .
<color/sense2> owl:deprecated true ; dct:isReplacedBy <hue/sense1> .
<dye> owl:deprecated true ; dct:isReplacedBy <hue> . <hue> owl:deprecated false .
"""


def test_what_is_gone_keeps_a_page_that_leads_to_its_successor_and_is_in_no_list():
    words = "".join(entry("<def>a tint</def>", word, f'xml:id="{word}"') for word in ("color", "dye", "hue"))
    tei2lemon.export(write("words.xml", tei(words, text='xml:lang="en"')), "words.ttl", base=BASE)
    tei2lemon.publish(["words.ttl", write("gone.ttl", GONE)], site := Path("site"))
    led = {name: html_of(site / f"{name}.html") for name in ("colour", "lost", "color=entry2", "color", "dye", "hue")}
    assert [led[name].xpath("//main/p//@href") for name in list(led)[:3]] == [["color.html"], [], ["hue.html"]]
    assert "no longer in the dictionary" in texts(led["lost"], "//main")[0]
    assert led["colour"].xpath("//*[@id='sense1']")
    assert led["color"].xpath("//*[@id='sense2']//@href") == ["hue.html#sense1"]
    assert led["dye"].xpath("//*[@class='withdrawn']//@href") == ["hue.html"]
    assert [name for name, page in led.items() if not page.xpath("//meta[@content='noindex']")] == ["color", "hue"]
    assert turning(site / "color.html")[-1] == ("next", "hue.html")
    lists = b"".join(
        text for path, text in files_of(site).items() if path.startswith(("by-", "site-search", "sitemap"))
    )
    assert [word for word in (b"colour", b"lost", b"entry2", b"dye", b"hue.html") if word in lists] == [b"hue.html"]
    assert "colour" not in (site / ".htaccess").read_text() and broken_links(site) == []
    with (
        serving("words.ttl", "gone.ttl") as (_, url),
        httpx.Client(base_url=url, timeout=120, trust_env=False) as served,
    ):
        for name, successor in (("colour", "/entry/color"), ("dye", "/entry/hue")):
            page = lxml.html.fromstring(served.get(f"/entry/{name}").text)
            assert page.xpath("//p[contains(., 'no longer in the dictionary')]//@href") == [successor]


def test_a_site_that_passes_its_hosts_limit_is_told_so_and_pages_only_brings_it_below(cli, monkeypatch):
    monkeypatch.setitem(hosting._HOSTS["GitLab Pages"], "files", 80)
    source = write("words.xml", tei("".join(entry("", f"w{n}", "") for n in range(40)), text='xml:lang="en"'))
    call = ["publish", source, "-o", "site", "--base"]
    assert "allows" not in cli(*call, "https://me.github.io/d/").err
    for base in (BASE, "https://me.gitlab.io/d/"):
        run = cli(*call, base)
        assert run.code == 0 and "GitLab Pages allows 80 files, and the site has" in run.err
        assert "Pass --pages-only" in run.err
    assert "allows" not in cli(*call, "https://me.gitlab.io/d/", "--pages-only").err
    assert [path.name for path in Path("site").rglob("*.ttl")] == ["void.ttl"] and len(files_of("site")) < 80
    assert broken_links("site") == [] and ".ttl [R" not in Path("site/.htaccess").read_text().replace("void.ttl", "")


@pytest.mark.parametrize(
    ("sizes", "over"),
    [
        ({"dump.nt.gz": 26 << 20}, {"Cloudflare Pages": False}),
        (
            {"a.ttl": 25 << 20} | {f"{n}.html": 25 * 10**6 for n in range(39)},
            {"GitHub Pages": True, "GitLab Pages": True},
        ),
        (
            {f"{n}.{kind}": 1 for n in range(30_000) for kind in ("html", "ttl")},
            {"Cloudflare Pages": False, "Netlify": True},
        ),
    ],
)
def test_each_limit_is_measured_and_a_remedy_offered_only_if_it_would_do(sizes, over):
    found = hosting.over_limits(hosting.Hosting(BASE, None), sizes)
    assert {name: "--pages-only" in said for name, said in found.items()} == over


STOPPED = """
import signal, sys
from tei2lemon._cli import app
from tei2lemon._publish import folder
real, stop = folder.replace, int(sys.argv.pop(1))
folder.replace = lambda *paths: (real(*paths), signal.raise_signal(stop), signal.raise_signal(signal.SIGINT))
signal.signal(signal.SIGINT, signal.default_int_handler)
signal.signal(stop, signal.getsignal(stop) if stop == signal.SIGINT else signal.SIG_DFL)
app.run()
"""


@pytest.mark.parametrize("name", [name for name in ("SIGINT", "SIGHUP") if hasattr(signal, name)])
def test_signals_at_every_step_of_the_last_move_leave_the_new_site_whole(name):
    published(tei(entry("", "old", "")), ".")
    fresh, stop = published(tei(entry("", "new", "")), ".", "fresh"), getattr(signal, name)
    call = [sys.executable, "-c", STOPPED, str(int(stop)), "publish", "words.xml", "--base", BASE, "-o", "site"]
    assert subprocess.run(call, check=False, capture_output=True, timeout=120).returncode == 128 + stop
    assert files_of("site") == files_of(fresh)
