"""Families, source languages and full forms, from TEI to the pages of a site."""

import pytest
from dictionaries import entry, tei
from sites import broken_links, html_of, published, texts

import tei2lemon


def word(name, content="", language="en"):
    return entry(content, name, f'xml:id="{name}" xml:lang="{language}"')


def source(name, language="en", cue="from"):
    return f'<etym>{cue} <mentioned xml:lang="{language}">{name}</mentioned></etym>'


COMPOUND = "<etym><lang>E.</lang> <mentioned>wall</mentioned> + <lang>E.</lang> <mentioned>flower</mentioned></etym>"
WORDS = [
    word("wall", source("vallum", "la") + '<re type="derivative"><form><orth>wallless</orth></form></re>'),
    word("flower", source("flour", "fro") + source("blom", "non")),
    word("wallflower", COMPOUND),
    word("waller", source("wall")),
    word("wallery", source("waller")),
    word("wally", source("wall", cue="perhaps from")),
    word("mural", '<etym>not from <mentioned xml:lang="en">wall</mentioned></etym>'),
    word("kiosk", "<etym>from <lang>Turkish</lang></etym>"),
    word("beer", source("Bier", "de", "akin to")),
    word("hen", source("egg")),
    word("egg", source("hen")),
    word("tag", source("&lt;b&gt;x", "con")),
    *(word(name) for name in ("from", "la-1", "by-letter")),
    word("rosa", "<iType>ae</iType><gen>f.</gen><def>rose</def>", "la"),
    word("bonus", "<iType>a, um</iType><pos>adj.</pos><def>good</def>", "la"),
    word("sine", "<gramGrp><pos>prep.</pos><case>abl.</case></gramGrp><def>without</def>", "la"),
]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return published(tei("".join(WORDS), text='xml:lang="en"'), tmp_path_factory.mktemp("families"))


def family(site, name, part):
    return texts(html_of(site / f"{name}.html"), f"//ul[@class='{part}']/li/p")


def listed(site, name):
    return texts(html_of(site / f"by-letter/from/{name}.html"), "//main//li")


def test_an_entry_shows_what_comes_from_it_by_generation_but_not_what_is_denied(site):
    assert family(site, "wall", "children") == ["waller", "wallflower", "wallless", "wally perhaps"]
    assert texts(html_of(site / "wall.html"), "//li[p/a='waller']/ul//a") == ["wallery"]
    assert not html_of(site / "mural.html").xpath("//*[@class='family']")


def test_an_entry_shows_its_parts_and_its_base(site):
    assert family(site, "wallflower", "parents") == ["wall part", "flower part"]
    assert family(site, "wally", "parents") == ["wall perhaps"]
    (derivative,) = html_of(site / "wall.html").xpath("//*[@class='family']//a[.='wallless']/@href")
    assert derivative == "wall.html#wallless~1"
    assert family(site, "wall", "parents")[-1] == "wall base"


def test_the_graph_goes_on_through_entries_but_not_through_rival_accounts(site):
    def drawn(name):
        return texts(html_of(site / f"{name}.html"), "//svg//*[@class='form']")

    assert drawn("wallery") == ["wallery", "waller", "wall", "vallum"]
    assert drawn("wallflower") == ["wallflower", "wall", "flower", "vallum"]
    assert drawn("hen") == ["hen", "egg", "hen"]
    assert family(site, "hen", "children") == family(site, "hen", "parents") == ["egg"]


def test_each_source_language_has_a_list_that_the_index_leads_to(site):
    named = texts(html_of(site / "index.html"), "//*[@id='origins']//a")
    assert named == ["Latin 5", "Cofán 1", "Old French 1", "Old Norse 1", "Turkish 1"]
    sure = [f"{name} from vallum" for name in ("wall", "waller", "wallery", "wallflower")]
    assert listed(site, "la-1") == [*sure, "wally perhaps from vallum"]
    assert listed(site, "tr-1") == ["kiosk"]
    assert listed(site, "con-1") == ["tag from <b>x"]
    assert "by-letter/from/la-1.html" in (site / "sitemap.xml").read_text(encoding="utf-8")
    assert broken_links(site) == []


def test_the_lists_take_no_name_from_an_entry(site):
    for name, file in {"from": "from", "la-1": "la-1", "by-letter": "by-letter=2"}.items():
        assert texts(html_of(site / f"{file}.html"), "//h1") == [name]


def test_a_large_family_is_cut_and_a_long_list_has_parts_which_go_when_they_are_empty(tmp_path):
    words = [WORDS[0], *(word(f"w{n}", source("wall")) for n in range(800))]
    site = published(tei("".join(words)), tmp_path)
    assert len(family(site, "wall", "children")) == 200
    assert "The family is larger" in (site / "wall.html").read_text(encoding="utf-8")
    parts = [listed(site, path.stem) for path in (site / "by-letter/from").iterdir()]
    assert len(parts) > 1 and sum(map(len, parts)) == 801
    published(tei(word("wall")), tmp_path)
    assert not list(site.glob("by-letter/from/*"))


def test_full_forms_stand_in_a_table_and_in_the_search(site):
    assert texts(html_of(site / "rosa.html"), "//table//th | //tbody//td") == [
        "singular",
        "genitive",
        "rosae (printed “ae”)",
    ]
    cells = texts(html_of(site / "bonus.html"), "//table//th | //tbody//td")
    assert cells == ["feminine", "bona (printed “a”)", "neuter", "bonum (printed “um”)"]
    assert any(
        '["rosae","rosae",1,"rosa"' in path.read_text(encoding="utf-8") for path in site.glob("site-search/*.js")
    )


def test_a_governed_case_is_worded_and_a_key_is_not_shown(site):
    tei2lemon.publish(site / "dump.nt.gz", "rebuilt")
    assert texts(html_of("rebuilt/sine.html"), "//article//*[@class='grammar']") == ["preposition, with ablative, abl."]
    assert "la:vallum" in (site / "wall.ttl").read_text(encoding="utf-8")
    assert "la:vallum" not in texts(html_of(site / "wall.html"), "//main")[0]
