"""An editor corrects, judges kinds and ticks through a sample, from the page alone."""

from pathlib import Path

import pytest
import yaml
from dictionaries import Exported, entry, mapping, tei, write
from playwright.sync_api import expect
from reviewing import faults_of, opened, statement

WEIR = entry(
    """<pos>noun</pos>
    <sense><def>a low dam</def><cit type="example"><quote>eels in the weir</quote></cit><note>rare</note></sense>
    <sense><def>a fish trap</def><note>rare</note></sense><sense>said of mills: no longer used</sense>""",
    "weir",
    "",
)
MEANINGS = [("race", "current"), ("leat", "trench"), ("sluice", "gate"), ("lock", "basin"), ("lock", "curl")]
OTHERS = [entry(f"<sense>a small {meaning}</sense>", word, "") for word, meaning in MEANINGS]
PROSE = "definition from entry/sense by prose-as-definition"


@pytest.fixture
def source():
    return write("in.xml", tei("\n".join([WEIR, *OTHERS]), text='xml:lang="en"'))


def written(section):
    return yaml.safe_load(Path("fix.yaml").read_text(encoding="utf-8")).get(section, [])


def row(page, text):
    return page.locator(".of-statements [role=option]", has_text=text)


def press(page, key):
    """As a person does, once the page shows what the last key did."""
    expect(page.locator("body")).not_to_have_attribute("aria-busy", "true")
    page.keyboard.press(key)


def begin(page, chosen, key):
    expect(page.locator("dialog[open]")).to_have_count(0)
    chosen.click()
    press(page, key)
    return page.get_by_role("dialog")


def test_statements_are_rejected_replaced_added_and_moved(browser, source):
    with opened(browser, source, "/review/entry/1", "--corrections", "fix.yaml", may_fail=True) as page:
        begin(page, row(page, "rare").last, "r").get_by_label("Why").fill("it's: common # now")
        assert faults_of(page) == []
        press(page, "Enter")
        expect(row(page, "rare").and_(page.locator(".rejected"))).to_have_count(1)
        begin(page, row(page, "part of speech"), "e").get_by_label("Value").select_option("proper noun")
        press(page, "Enter")
        expect(row(page, "properNoun")).to_be_visible()
        begin(page, row(page, "said of mills").first, "e").get_by_label("It is").select_option("note")
        press(page, "Enter")
        expect(page.locator(".saved")).to_contain_text("as note")
        begin(page, row(page, "headword"), "a").get_by_role("textbox", name="Text").fill("weirs")
        press(page, "Enter")
        begin(page, row(page, "weirs"), "a").get_by_label("Value").select_option("plural")
        press(page, "Enter")
        expect(row(page, "plural")).to_be_visible()
        begin(page, row(page, "eels").first, "m").get_by_role("option", name="a fish trap").click()
        press(page, "Enter")
        expect(page.locator(".saved")).to_contain_text("move example")
        form = begin(page, row(page, "a low dam").first, "m")
        form.get_by_label("In the entry").fill("lock")
        form.get_by_role("option", name="a small curl").click()
        press(page, "Enter")
        expect(page.locator(".saved")).to_contain_text("move definition")

        form = begin(page, row(page, "properNoun"), "a")
        form.get_by_label("Value").select_option("verb")
        press(page, "Enter")
        expect(form.get_by_role("alert")).to_contain_text("Not saved, because it has a part-of-speech already")
        press(page, "Escape")
        assert faults_of(page) == []
    assert written("corrections")[0]["why"] == "it's: common # now"
    result = Exported(source, corrections="fix.yaml")
    assert result.report.corrections == len(written("corrections")) == 7
    assert result.says(
        """?weir lexinfo:partOfSpeech lexinfo:properNoun ; ontolex:otherForm/lexinfo:number lexinfo:plural ;
          ontolex:sense ?trap, [ skos:note "rare"@en ; t2l:position 1 ] .
        ?trap skos:definition "a fish trap"@en ; lexicog:usageExample/rdf:value "eels in the weir"@en .
        FILTER NOT EXISTS { ?trap skos:note ?note }
        ?hair skos:definition "a small curl"@en, "a low dam"@en"""
    )


def test_undo_and_taking_back_keep_what_someone_writes_meanwhile(browser, source):
    path = write("fix.yaml", "# Ours\nformat: 1\n")
    with opened(browser, source, "/review/entry/1", "--corrections", path) as page:
        for text in ("a low dam", "a fish trap"):
            begin(page, row(page, text).first, "r")
            press(page, "Enter")
            expect(page.locator(".saved")).to_contain_text(text)
        by_hand = "  - {entry: race, add: {note: by hand}}  # mine\n"
        path.write_text(path.read_text() + by_hand)
        press(page, "u")
        expect(page.locator(".rejected")).to_have_count(1)
        page.locator(".rejected").click()
        press(page, "b")
        expect(page.locator(".rejected")).to_have_count(0)
        assert path.read_text() == f"# Ours\nformat: 1\ncorrections:\n{by_hand}"
        page.goto("/review/corrections")
        path.write_text(path.read_text() + "  - {entry: leat, reject: {note: none}}\n")
        expect(page.locator(".written .refusal")).to_contain_text("no such statement")
        assert faults_of(page) == []
        path.write_text(path.read_text() + "  - {entry: leat, rejct: {note: none}}\n")
        expect(page.get_by_role("alert")).to_contain_text("fix.yaml:6")
        expect(page.locator(".written li")).to_have_count(2)


def test_a_verdict_shows_what_it_changes_in_the_whole_dictionary_before_it_is_saved(browser, source):
    with opened(browser, source, "/review/kinds", "--corrections", "fix.yaml") as page:
        expect(page.locator("h1")).to_have_text(PROSE)
        expect(page.locator(".example-beside")).to_have_count(5)
        assert page.evaluate("CSS.highlights.get('exact').size") == 5
        assert faults_of(page) == []
        press(page, "w")
        expect(page.get_by_role("dialog")).to_contain_text("definition: 6 of 8 gone")
        assert faults_of(page) == []
        press(page, "Escape")
        assert written("verdicts") == []
        press(page, "i")
        page.get_by_role("button", name="note", exact=True).click()
        expect(page.get_by_role("dialog")).to_contain_text("note: 6 new")
        press(page, "Enter")
        expect(page.locator("h1")).to_have_text("headword from entry")
        press(page, "r")
        expect(page.locator(".judged")).to_contain_text("12 of 18 statements, by 2 verdicts")
        assert written("verdicts") == [{"kind": PROSE, "is": "note"}, {"kind": "headword from entry", "is": "right"}]
        expect(page.locator(".whole")).to_contain_text("definition 6 of 8 gone")
        press(page, "u")
        expect(page.locator("h1")).to_have_text("headword from entry")
        expect(page.locator(".judged")).to_contain_text("33.3% judged")
        page.get_by_role("link", name="by prose-as-definition").last.click()
        page.get_by_role("button", name="Take back").click()
        expect(page.get_by_role("dialog")).to_contain_text("definition: 6 new")


def test_a_saved_mapping_is_followed_by_what_changed_in_the_whole_dictionary(browser, source):
    with opened(browser, source, "/review/entry/1", "--mapping", mapping("")) as page:
        statement(page, "said of mills").first.click()
        expect(page.locator("#review")).to_contain_text("start serve with --corrections")
        expect(page.locator("#review")).not_to_contain_text("Switch it off")
        mapping("readings: {prose-as-definition: off}")
        expect(page.locator(".whole")).to_contain_text("definition 6 of 8 gone")
        page.get_by_role("link", name="In the whole dictionary").click()
        expect(page.locator(".change.goes")).to_contain_text("under 5 headwords")
        assert faults_of(page) == []


def test_a_sample_is_ticked_through_by_keyboard_and_goes_on_after_a_restart(browser, source):
    def tick(key, then):
        press(page, key)
        expect(page.locator(".judged")).to_contain_text(then)

    with opened(browser, source, "/review/check", "--corrections", "fix.yaml") as page:
        page.get_by_label("Statements").fill("4")
        tick("Enter", "1 of 4")
        tick("t", "2 of 4 0 false")
        tick("f", "3 of 4 1 false")
        third = page.locator(".claim").text_content()
        tick("f", "4 of 4 2 false")
        tick("u", "3 of 4 1 false")
        assert faults_of(page) == []
    with opened(browser, source, "/review/check", "--corrections", "fix.yaml") as page:
        page.set_viewport_size({"width": 320, "height": 600})
        assert page.locator(".claim").text_content() == third
        value = page.locator(".value .literal").text_content()
        press(page, "c")
        expect(page.locator(".statements [aria-selected=true]")).to_contain_text(value)
        tick("s", "4 of 4 2 false")
        press(page, "t")
        expect(page.locator(".rate dd")).to_have_text(["50.00%", "15.00% to 85.00%"])
        expect(page.locator(".written")).to_contain_text(value)
        for path in ("/check", "", "/kinds", "/corrections", "/entry/1"):
            page.goto(f"/review{path}")
            assert (page.evaluate("document.documentElement.scrollWidth"), faults_of(page)) == (320, []), path
    assert Exported(source, corrections="fix.yaml").report.sample.false == 2


def test_a_mixed_kind_is_listed_whole_and_worked_through(browser, source):
    with opened(browser, source, "/review/kinds", "--corrections", "fix.yaml") as page:
        page.get_by_role("link", name="List them all").click()
        expect(page.locator(".of-a-kind li")).to_have_count(6)
        assert faults_of(page) == []
        listing = page.url
        page.locator(".of-a-kind li", has_text="said of mills").get_by_role("link").click()
        expect(row(page, "said of mills").and_(page.locator("[aria-selected=true]"))).to_have_count(1)
        press(page, "r")
        press(page, "Enter")
        expect(page.locator(".saved")).to_contain_text("reject definition")
        page.goto(listing)
        expect(page.locator(".of-a-kind li")).to_have_count(5)
