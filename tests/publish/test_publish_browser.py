"""A published site in Chromium, on a server that only sends files."""

from urllib.parse import quote

import pytest
from conftest import PATIENCE
from dictionaries import entry, tei
from playwright.sync_api import expect
from sites import BASE, HOPELESS, WORDS, awkward, file_server, html_of, pages_of, published
from word_list import MARKED_UP, MARKUP
from word_list import WORDS as WORD_LIST

from tei2lemon._pages.spellings import folded

LETTERS = "abcdefghijklmnopqrstuvwxyz"
FORMS = "".join(f'<form type="inflected"><orth>{{0}}{a}{b}</orth></form>' for a in LETTERS[:10] for b in LETTERS[:10])
MANY = "".join(entry(FORMS.format(f"x{letter}"), f"x{letter}", "") for letter in LETTERS)
FOLDED = ["Straße", "ΛΌΓΟΣ", "İzmir", "Œuvre", "l’eau", "ǅep", "किताब", "ﬁn", "𐐀𐐨", "ｗide", "ᾠδή", "a\u00a0b"]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    more = MANY + "".join(entry("", word, "") for word in [*FOLDED, "wide" * 20])
    return published(WORD_LIST.replace("</body>", f"{more}</body>"), tmp_path_factory.mktemp("host"), "folder")


@pytest.fixture(scope="module")
def server(site):
    with file_server(site.parent) as server:
        yield server


def opened(browser, url, **how):
    page = browser.new_page(base_url=url, **{"viewport": {"width": 1100, "height": 700}} | how)
    page.set_default_timeout(PATIENCE)
    return page


@pytest.fixture
def page(browser, server):
    """Fails the test if a page logs an error or asks another host for anything."""
    page, faults = opened(browser, f"{server.url}/folder/"), []
    page.on("console", lambda message: message.type in ("error", "warning") and faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("request", lambda asked: asked.url.startswith(("http://127.0.0.1:", "file:")) or faults.append(asked.url))
    yield page
    page.close()
    assert faults == []


def type_until_settled(page, text, words):
    page.get_by_role("combobox").fill(text)
    expect(page.locator("[role=option] .word")).to_have_text(words)


def test_a_reader_searches_opens_an_entry_and_follows_its_etymology(page, server):
    page.goto("index.html")
    type_until_settled(page, "NIGHTM", ["nightmare"])
    page.get_by_role("option").click()
    expect(page.locator("h1")).to_have_text("nightmare")
    page.locator("svg a").click()
    expect(page.locator("h1")).to_have_text("night")
    assert page.url == f"{server.url}/folder/night.html"
    assert page.locator("svg .form").all_text_contents() == ["night", "nyght", "niht", "*nahts"]


def test_an_inflected_form_finds_its_entry_and_enter_lists_all_matches(page):
    page.goto("~lexicon/en.html")
    type_until_settled(page, "hausern", ["Haus"])
    expect(page.get_by_role("option")).to_have_text("Haus (Häusern) noun house")
    type_until_settled(page, "nite", ["nite", "night"])
    page.keyboard.press("Enter")
    expect(page.locator("main .word")).to_have_text(["nite", "night"])
    page.locator("main .matches a").last.click()
    expect(page.locator("h1")).to_have_text("night")
    page.goto("site-search/index.html?q=zzz")
    expect(page.get_by_role("status")).to_have_text("There are none.")


def test_a_search_loads_only_a_small_part_of_the_spellings(page, site, server):
    page.goto("index.html")
    server.asked.clear()
    type_until_settled(page, "xmcd", ["xm"])
    asked = [path for path in server.asked if "site-search" in path]
    assert len(asked) == 3 < len(list(site.glob("site-search/*.js"))) / 3


def test_every_spelling_is_found_in_whichever_file_it_is(page):
    page.goto("index.html")
    typed = [f"x{letter}{a}{b}" for letter in LETTERS for a in LETTERS[:10] for b in LETTERS[:10]]
    find = "(all) => Promise.all(all.map(async (text) => (await findInFiles(text, 9)).map((each) => each.headword)))"
    assert page.evaluate(find, typed) == [[text[:2]] for text in typed]
    # The browser folds what is typed as the publisher folded the words.
    for spell in (str, folded, str.upper, str.lower):
        found = page.evaluate(find, list(map(spell, FOLDED)))
        assert [folded(words[0]) for words in found] == list(map(folded, FOLDED))


def test_the_site_can_be_searched_straight_from_the_disk(page, site):
    page.goto((site / "index.html").as_uri())
    type_until_settled(page, "cafe", ["café"])
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("café")


def test_without_javascript_an_entry_is_reached_through_the_index(browser, server):
    page = opened(browser, f"{server.url}/folder/", java_script_enabled=False)
    page.goto("index.html")
    page.get_by_role("combobox").fill("night")
    page.keyboard.press("Enter")
    expect(page.locator("noscript p")).to_be_visible()
    page.get_by_role("link", name="N", exact=True).click()
    page.get_by_role("link", name="night", exact=True).click()
    expect(page.locator(".definition")).to_have_text(["the dark hours", "an evening out"])
    expect(page.locator("svg .form").last).to_be_visible()
    page.close()


def test_no_page_scrolls_sideways_on_a_phone(page):
    page.set_viewport_size({"width": 320, "height": 600})
    paths = ["index.html", "night.html", "Haus.html", "kitab.html", f"{'wide' * 20}~1.html", "by-letter/en-w.html"]
    for path in [*paths, "~lexicon/en.html", "site-search/index.html?q=w"]:
        page.goto(path)
        assert page.evaluate("document.documentElement.scrollWidth") == 320, path


@pytest.mark.parametrize(("place", "shown"), [("sense2", "#sense2"), ("etymon2/form1", "#etymon2")])
def test_the_place_of_a_part_is_brought_into_view_and_marked(page, place, shown):
    page.set_viewport_size({"width": 320, "height": 260})
    look = "(e) => [getComputedStyle(e).backgroundColor, getComputedStyle(e).fill]"
    page.goto("night.html")
    plain = page.locator(shown).evaluate(look)
    page.goto("index.html")
    page.goto(f"night.html#{place}")
    expect(page.locator(shown)).to_be_in_viewport()
    assert page.locator(shown).evaluate(look) != plain


def test_markup_in_the_dictionary_is_shown_as_text(page, tmp_path):
    page.goto(f"{(published(MARKED_UP, tmp_path) / 'site-search/index.html').as_uri()}?q={quote('a' + MARKUP)}")
    expect(page.locator("main .word")).to_have_text([f"a{MARKUP}"])
    assert page.locator("img, body script").count() == 0


def test_where_a_host_has_no_rules_404_leads_each_iri_to_its_place(browser, tmp_path):
    site = published(awkward(WORDS + HOPELESS), tmp_path, "d")
    with file_server(tmp_path, missing=site / "404.html") as server:
        page = opened(browser, server.url)
        for iri in pages_of(site):
            path = iri.removeprefix(BASE)
            # This server, unlike GitHub's, takes a folder's name for the folder, and an escaped slash for a slash.
            if path == "site-files" or "..%2F" in path:
                continue
            place = "sense1" if "~work/" not in path and path.endswith(("~1", "entry2", "aus")) else ""
            page.goto(f"/d/{path}{'/' * bool(place)}{place}", wait_until="commit")
            article, _, run_on = iri.partition("/entry")
            expect(page.locator("main footer code")).to_have_text(article)
            assert page.url.partition("#")[2] == "/".join(filter(None, (run_on and f"entry{run_on}", place)))
        page.close()


def test_404_offers_the_search_for_a_name_that_the_site_lacks_wherever_the_site_is(browser, tmp_path):
    (tmp_path / "moved").mkdir()
    site = published(tei(entry("", "sea urchin", "")), tmp_path / "moved", "here")
    assert html_of(site / "404.html").xpath("//@src | //link[@rel='stylesheet']") == []
    with file_server(tmp_path, missing=site / "404.html") as server:
        page = opened(browser, server.url)
        page.goto("/moved/here/sea_u~7/sense1")
        expect(page.locator("h1")).to_be_visible()
        page.get_by_role("link", name="Search for it").click()
        expect(page.locator("main .word")).to_have_text(["sea urchin"])
        page.close()
