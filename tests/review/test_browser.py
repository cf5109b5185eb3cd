from contextlib import ExitStack

import pytest
from conftest import PATIENCE
from dictionaries import entry, mapping, tei
from playwright.sync_api import expect
from word_list import MARKED_UP, MARKUP, WORDS, site_of

PARTS = "".join(f'<cit type="etymon" xml:lang="de"><form><orth>Bestandteil{n}</orth></form></cit>' for n in range(6))
CASES = "".join(
    f'<form type="inflected"><orth>{"long" * 8}</orth><case>genitive</case><number>{number}</number></form>'
    for number in ("singular", "dual", "plural")
)
WIDE = entry(f'{CASES}<etym type="compounding">{PARTS}</etym><def>{"x" * 200}</def>', "wide" * 20, 'xml:id="wide"')


@pytest.fixture(scope="module")
def url(browser, tmp_path_factory):
    with site_of(WORDS.replace("</body>", f"{WIDE}</body>"), tmp_path_factory.mktemp("site")) as url:
        yield url


@pytest.fixture
def own_site(tmp_path):
    """Serves a dictionary until the test's page is closed, since an open page keeps asking its server for news."""
    with ExitStack() as servers:
        yield lambda xml, *options: servers.enter_context(site_of(xml, tmp_path, *options))


@pytest.fixture
def page(browser, url, own_site):
    """Fails the test if a page logs an error or asks another origin for anything."""
    page = browser.new_page(base_url=url, viewport={"width": 1100, "height": 700})
    page.set_default_timeout(PATIENCE)
    faults = []

    def check_origin(request):
        if not request.is_navigation_request() and request.url.split("/")[2] != request.frame.url.split("/")[2]:
            faults.append(request.url)

    page.on("console", lambda message: message.type in ("error", "warning") and faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("request", check_origin)
    yield page
    page.close()
    assert faults == []


def suggestions(page):
    return page.locator("#suggestions .word")


def type_until_settled(page, text, words):
    """In one piece, so that no answer to an earlier letter can pass for the last."""
    page.get_by_role("combobox").fill(text)
    expect(suggestions(page)).to_have_text(words)


def test_suggestions_follow_the_typing(page):
    page.goto("/")
    field = page.get_by_role("combobox")
    field.press_sequentially("NIG")
    expect(suggestions(page)).to_have_text(["night", "nightmare"])
    field.press_sequentially("htm")
    expect(page.get_by_role("option")).to_have_text(["nightmare noun a bad dream"])
    field.press_sequentially("x")
    expect(page.get_by_role("listbox")).to_be_hidden()


def test_a_click_on_a_suggestion_opens_the_entry(page):
    page.goto("/")
    type_until_settled(page, "cafe", ["café"])
    page.get_by_role("option").click()
    expect(page.locator("h1")).to_have_text("café")


def test_a_word_is_found_and_opened_by_keyboard_alone(page):
    page.goto("/")
    page.keyboard.press("/")
    field = page.get_by_role("combobox")
    expect(field).to_be_focused()
    expect(field).to_have_value("")
    type_until_settled(page, "nig", ["night", "nightmare"])
    for key, word in (
        ("ArrowDown", "night"),
        ("ArrowDown", "nightmare"),
        ("ArrowDown", "night"),
        ("ArrowUp", "nightmare"),
    ):
        page.keyboard.press(key)
        expect(page.locator("[aria-selected=true] .word")).to_have_text(word)
    expect(field).to_have_attribute("aria-activedescendant", page.locator("[aria-selected=true]").get_attribute("id"))
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("nightmare")


def test_escape_closes_the_suggestions_and_enter_lists_all_matches(page):
    page.goto("/")
    type_until_settled(page, "nig", ["night", "nightmare"])
    page.keyboard.press("Escape")
    expect(page.get_by_role("combobox")).to_have_attribute("aria-expanded", "false")
    page.keyboard.press("Enter")
    expect(page.locator("main .word")).to_have_text(["night", "nightmare"])


def test_an_answer_that_comes_after_the_field_was_left_opens_no_list(page):
    page.goto("/")
    # Holds the answer back until the test lets it go, and honours an abort as fetch does.
    page.evaluate("""() => {
      window.fetch = (_, { signal }) => new Promise((resolve, reject) => {
        signal.addEventListener("abort", () => reject(signal.reason));
        window.answer = () => resolve({ json: () => [{ headword: "late", matched: "late" }] });
      });
    }""")
    page.get_by_role("combobox").fill("l")
    page.keyboard.press("Tab")
    page.evaluate("() => { answer(); return new Promise((done) => setTimeout(done)); }")
    assert page.locator("#suggestions").is_hidden()


def test_the_first_tab_stop_skips_to_the_content(page):
    page.goto("/entry/nightmare")
    page.keyboard.press("Tab")
    expect(page.locator(":focus")).to_have_text("Skip to the content")
    expect(page.locator(":focus")).to_be_in_viewport()
    page.keyboard.press("Enter")
    page.wait_for_url("**#content")
    page.keyboard.press("Tab")
    expect(page.locator(":focus")).to_have_attribute("href", "#review")
    page.keyboard.press("Tab")
    expect(page.locator(":focus")).to_have_attribute("href", "/entry/night")


def test_forms_stand_in_a_table_of_case_by_number(page):
    page.goto("/entry/Haus")
    assert [row.locator("th, td").all_inner_texts() for row in page.get_by_role("row").all()] == [
        ["", "singular", "plural"],
        ["nominative", "Haus", "Häuser"],
        ["genitive", "Hauses", ""],
        ["dative", "", "Häusern"],
    ]


def strokes(page):
    """For each link of the graph, what it says and whether it is solid, dashed or dotted."""
    return page.locator("svg .link").evaluate_all("""(links) => links.map((link) => {
      const dash = parseFloat(getComputedStyle(link.querySelector("path")).strokeDasharray);
      return [link.querySelector("title").textContent.split(",")[0], dash > 1 ? "dashed" : dash ? "dotted" : "solid"];
    })""")


def test_the_etymology_is_drawn_with_inferred_links_dashed(page):
    page.goto("/entry/night")
    assert strokes(page) == [
        ["night from nyght", "dashed"],
        ["nyght from niht", "dashed"],
        ["niht from *nahts", "solid"],
    ]
    assert page.locator("svg .language").all_text_contents() == [
        "English",
        "Middle English",
        "Old English",
        "Proto-Germanic",
    ]
    assert page.locator("svg .link text").all_text_contents() == ["inheritance"] * 3
    tops = [box.bounding_box()["y"] for box in page.locator("svg rect").all()]
    assert tops == sorted(set(tops), reverse=True)
    expect(page.locator("figcaption")).to_contain_text("dashed link is inferred")


def test_a_doubted_link_is_dotted(page):
    page.goto("/entry/bat")
    assert strokes(page) == [["bat from bakke", "solid"], ["bakke may be from leðrblaka", "dotted"]]
    assert page.locator("svg .gloss").all_text_contents() == ["‘leather flapper’"]


def test_the_parts_of_a_compound_stand_side_by_side_and_lead_to_their_entries(page):
    page.goto("/entry/nightmare")
    _, left, right, *_ = (box.bounding_box() for box in page.locator("svg rect").all())
    assert left["y"] == right["y"]
    assert left["x"] + left["width"] < right["x"]
    page.locator("svg a").click()
    expect(page.locator("h1")).to_have_text("night")


def test_an_entry_that_is_only_an_etymology_has_no_empty_column_beside_it(page, own_site):
    url = own_site(tei(entry(f"<etym>{PARTS}</etym>")))
    page.goto(f"{url}/entry/e")
    expect(page.locator("article .etym")).to_contain_text("Bestandteil5")
    article = page.locator("article").bounding_box()
    assert page.locator("aside").bounding_box()["x"] > article["x"] + article["width"]


def test_a_shipped_query_and_an_edited_one_run_from_the_query_page(page):
    page.goto("/query")
    page.get_by_role("link", name="translations").click()
    page.wait_for_url("**name=translations")
    page.get_by_label("word", exact=True).fill("soirée")
    page.keyboard.press("Enter")
    expect(page.get_by_role("cell")).to_have_text(["night", "2", "soirée", "fr", "night"])
    page.get_by_text("Edit the SPARQL").click()
    page.get_by_label("SPARQL query").fill("SELECT (6 AS ?six) {}")
    page.get_by_label("SPARQL query").press("/")
    expect(page.get_by_label("SPARQL query")).to_be_focused()
    page.keyboard.press("Backspace")
    page.get_by_role("button", name="Run this text").click()
    expect(page.get_by_role("cell")).to_have_text(["6"])


def test_no_page_scrolls_sideways_on_a_narrow_screen(page):
    page.set_viewport_size({"width": 320, "height": 600})
    paths = ["/", "/entry/night", "/entry/wide", "/entry/kitab", "/search?q=w", "/query?name=etymology&word=night"]
    paths += ["/review", "/review/sample", "/review/readings/chain-by-order", "/review/warnings/unknown-value"]
    for path in paths:
        page.goto(path)
        page.locator("details").evaluate_all("(all) => all.forEach((details) => { details.open = true; })")
        type_until_settled(page, "wide", ["wide" * 20])
        assert page.evaluate("document.documentElement.scrollWidth") == 320, path


def test_a_wide_graph_opens_at_its_headword(page):
    page.set_viewport_size({"width": 320, "height": 600})
    page.goto("/entry/wide")
    head = page.locator("svg .head rect").bounding_box()
    assert 120 < head["x"] + head["width"] / 2 < 200


def test_an_arabic_entry_runs_from_the_right_and_its_translation_does_not(page):
    page.goto("/entry/kitab")
    parts = ["h1", ".definition", ".translations .word"]
    assert [page.locator(part).evaluate("(e) => getComputedStyle(e).direction") for part in parts] == [
        "rtl",
        "rtl",
        "ltr",
    ]
    heading, footer = page.locator("h1").bounding_box(), page.locator("footer").bounding_box()
    assert heading["x"] + heading["width"] == pytest.approx(footer["x"] + footer["width"], abs=1)
    type_until_settled(page, "كتاب", ["كِتَاب"])
    expect(page.get_by_role("combobox")).to_have_css("direction", "rtl")


def test_markup_in_the_dictionary_is_shown_as_text(page, own_site):
    url = own_site(MARKED_UP)
    page.goto(f"{url}/entry/marked")
    type_until_settled(page, "a<", [f"a{MARKUP}"])
    expect(page.locator(".definition").first).to_have_text(MARKUP)
    statement(page, "skos:definition").first.click()
    assert exactly_marked(page) in page.locator(".xml").text_content()
    assert page.locator("img, body script").count() == 0
    assert page.title() == f"a{MARKUP} · {MARKUP}"


# Reviewing


def statement(page, text):
    return page.locator(".statements [role=option]", has_text=text)


def marked(page):
    return "".join(page.locator(".xml .marked").all_text_contents())


def exactly_marked(page):
    return page.evaluate("[...CSS.highlights.get('exact')].join('')")


def test_choosing_a_statement_marks_its_source_and_names_its_rule_and_readings(page):
    page.goto("/entry/night")
    statement(page, "the dark hours").click()
    assert marked(page) == "<def>the dark hours</def>"
    assert "Rule definition" in (why := page.locator(".why").inner_text())
    assert "match: def" in why
    assert "It rests on no reading" in why
    statement(page, "darkness").last.click()
    assert exactly_marked(page) == "darkness"
    assert "Reading gloss-after-word" in page.locator(".why").inner_text()
    assert "Rule definition" in page.locator(".why").inner_text()
    source, statements = (page.locator(pane).bounding_box() for pane in (".xml", ".statements"))
    assert source["x"] + source["width"] < statements["x"]


def test_statements_are_chosen_by_keyboard_alone(page):
    page.goto("/review/entry/1#review")
    chosen = page.locator(".statements [aria-selected=true]")
    page.get_by_label("Types and parts").focus()
    for key, text in (("Tab", "a "), ("ArrowDown", "rdfs:label night"), ("Home", "a ")):
        page.keyboard.press(key)
        expect(chosen).to_contain_text(text)
        expect(chosen).to_be_focused()
    page.keyboard.press("End")
    expect(chosen).to_be_in_viewport()
    expect(page.locator(".xml .marked").first).to_be_in_viewport()
    page.keyboard.press("g")
    expect(page.locator(".why")).to_contain_text("Reading", use_inner_text=True)
    page.keyboard.press("n")
    expect(page.locator("h1")).to_have_text("nightmare")


def test_a_click_in_the_source_finds_its_statement(page):
    page.goto("/entry/night")
    page.locator(".xml").get_by_text("It rained all night.").click()
    expect(page.locator(".statements [aria-selected=true]")).to_contain_text("rdf:value It rained all night.")


def test_a_list_opens_its_entries_at_the_warning_or_reading(page):
    page.goto("/review")
    page.get_by_role("link", name="unknown-value").click()
    page.get_by_role("link", name="-ish").click()
    expect(page.locator(".why")).to_contain_text("Add them under 'values:'", use_inner_text=True)
    assert marked(page) == "<pos>thingy</pos>"
    page.keyboard.press("n")
    expect(page.locator("h1")).to_have_text("nite")
    page.goto("/review/readings/gloss-after-word")
    page.get_by_role("link", name="bat").click()
    expect(page.locator(".statements [aria-selected=true]")).to_contain_text("leather flapper")
    expect(statement(page, "a flying mammal")).to_be_hidden()


def test_the_open_entry_follows_the_mapping_and_shows_a_mistake_in_it(page, own_site):
    own = mapping("")
    long = entry('<sense n="1">a prose sense</sense>' * 500, "long", 'xml:id="long"')
    url = own_site(tei(entry("<meaning>a fence</meaning>") + "\n" + long, text='xml:lang="en"'), "--mapping", own)
    page.goto(f"{url}/entry/e")
    statement(page, "a fence").first.click()
    mapping("rewrite:\n  - {match: meaning, renam: '<b>def'}")
    expect(page.get_by_role("alert")).to_contain_text("mapping.yaml:3: 'renam' is not a known setting")
    expect(page.locator("#status .it")).to_contain_text("renam: '<b>def'")
    expect(statement(page, "a fence").first).to_be_visible()
    mapping("rewrite:\n  - {match: meaning, rename: def}")
    expect(page.locator(".definition")).to_have_text("a fence")
    expect(page.locator(".statements .added", has_text="skos:definition")).to_be_visible()
    expect(page.get_by_role("alert")).to_have_count(0)
    assert marked(page) == "<meaning>a fence</meaning>"

    # The readings of a long entry follow its page.
    page.goto(f"{url}/entry/long")
    expect(page.locator("button.guess", has_text="prose-as-definition")).to_have_text("prose-as-definition 500")
