"""What `serve` finds, and that a published site finds the same from the disk."""

import random

import pyoxigraph as ox
import pytest
from axe_playwright_python.sync_playwright import Axe
from dictionaries import entry, tei
from playwright.sync_api import expect
from sites import BASE, published

import tei2lemon
from tei2lemon._pages.spellings import Folding
from tei2lemon._serve.search import SearchIndex


def word(spelling, lang, content=""):
    return entry(content, spelling, f'xml:lang="{lang}"')


def meaning(*translations):
    cits = "".join(f'<cit type="translation" xml:lang="en"><quote>{each}</quote></cit>' for each in translations)
    return f"<sense>{cits}</sense>"


LONG = "a shallow vessel of beaten copper in which the monks of the northern houses kept their salt through the winter"
WORDS = [
    word("ʕaṛabiyya", "arz", meaning("car", "cart")),
    word("arḍ", "arz", meaning("earth")),
    word("(il-)mafrūḍ", "arz", meaning("supposed")),
    word("dawwar", "arz", meaning("to look for")),
    word("baṣṣ", "arz", meaning("to look")),
    word("مَدْرَسَة", "ar", meaning("school")),
    word("ἄ-βυσσος", "grc", meaning("bottomless")),
    word("ᾠδή", "grc"),
    word("vita", "la", meaning("life")),
    word("iuuenis", "la"),
    word("sea urchin", "en"),
    word("looking", "en", "<sense><def>Adj.</def></sense>"),
    word("salter", "en", f"<sense><def>{LONG}</def></sense>"),
    word("goat", "en", '<sense><def xml:lang="zh">家养的山羊</def></sense>'),
    word("?", "en"),
    *(word(f"x{n}", "en", f"<sense><def>a common thing, kind {n}</def></sense>") for n in range(450)),
]
FOUND = {
    "arabiyya": ["ʕaṛabiyya"],
    "ʿarabiyya": ["ʕaṛabiyya"],
    "ʕar": ["ʕaṛabiyya"],
    "mafrud": ["(il-)mafrūḍ"],
    "il-mafrud": ["(il-)mafrūḍ"],
    "مدرسه": ["مَدْرَسَة"],
    "ἄβυσσος": ["ἄ-βυσσος"],
    "ΑΒΥΣ": ["ἄ-βυσσος"],
    "ωδη": ["ᾠδή"],
    "ωιδη": ["ᾠδή"],
    "uita": ["vita"],
    "juvenis": ["iuuenis"],
    "urchin": ["sea urchin"],
    "?": ["?"],
    "Life": ["vita"],
    "look": ["looking", "baṣṣ", "dawwar"],
    "look for": ["dawwar"],
    "bottom": ["ἄ-βυσσος"],
    "northern monks": ["salter"],
    "winter": ["salter"],
    "山羊": ["goat"],
    "adj": [],
    "li": [],
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return published(tei("".join(WORDS)), tmp_path_factory.mktemp("searched"))


@pytest.fixture(scope="module")
def index(site):
    tei2lemon.export(site.parent / "words.xml", rdf := site.parent / "words.nt", base=BASE)
    (store := ox.Store()).load(path=rdf)
    return SearchIndex(store)


@pytest.fixture(scope="module")
def page(browser, site):
    page = browser.new_page()
    page.goto((site / "index.html").as_uri())
    return page


def test_plain_typing_finds_a_word_by_its_spelling_and_then_by_its_meaning(page):
    find = "async (typed) => (await findInFiles(typed, 10)).map((each) => each.headword)"
    assert {typed: page.evaluate(find, typed) for typed in FOUND} == FOUND


def test_the_server_finds_the_same_in_the_same_order(page, index):
    chance = random.Random(1)
    starts = [typed[: chance.randint(1, len(typed))] for typed in FOUND for _ in range(3)]
    for typed in dict.fromkeys([*FOUND, *starts, "common", "common thing", "thing 44", "x", "x4", "-", "s"]):
        for limit in (10, 100):
            served = [(found["matched"], found.get("meaning")) for _, found in index.find(typed.strip(), limit)]
            found = page.evaluate("([typed, limit]) => findInFiles(typed, limit)", [typed, limit])
            assert served == [(each["matched"], each.get("by_meaning") and each["meaning"]) for each in found], typed


def test_the_results_are_divided_and_show_the_words_around_a_match(browser, site):
    page = browser.new_page()
    page.goto((site / "site-search/index.html").as_uri() + "?q=salt")
    expect(page.locator("#found h2")).to_have_text(["By spelling"])
    page.goto((site / "site-search/index.html").as_uri() + "?q=monks")
    expect(page.locator("#found > *")).to_have_text(
        ["By meaning", "salter …beaten copper in which the monks of the northern houses kept…"]
    )
    page.close()


def test_the_pages_for_finding_pass_axe_and_fit_a_phone(browser, site):
    page = browser.new_page(viewport={"width": 320, "height": 600})
    for path in ("index.html", "by-letter/ar-u0645.html", "by-letter/en-s.html", "site-search/index.html?q=look"):
        page.goto(f"{site.as_uri()}/{path}")
        expect(page.locator("#found h2")).to_have_count(2 * ("?" in path))
        assert Axe().run(page).response["violations"] == [], path
        assert page.evaluate("document.documentElement.scrollWidth") == 320, path
    page.close()


def test_u_and_v_are_one_letter_only_where_the_language_has_them_so():
    assert (Folding(["la-x-late"]).words("Jūvō"), Folding(["de"]).words("Jūvō")) == (["iuuo"], ["juvo"])
