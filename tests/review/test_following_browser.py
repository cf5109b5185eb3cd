"""The open page while files are saved, and the query page."""

import pytest
from dictionaries import entry, mapping, tei, write
from playwright.sync_api import expect
from reviewing import faults_of, marked, opened, statement

WORDS = [entry(f"<def>sense {n}</def>", word, "") for n, word in enumerate(["oak", "ash", "ash", "elm", "yew"])]


def save(*entries):
    return write("in.xml", tei("\n".join(entries), text='xml:lang="en"'))


def test_a_mistyped_end_tag_is_shown_over_the_last_good_state(browser):
    # Far beyond the entries that habits are settled from.
    filler = [entry("", f"w{n}", "") for n in range(3000)]
    with opened(browser, save(*WORDS, *filler), "/review/entry/4") as page:
        save(*WORDS, *filler[:2001], filler[2001].replace("</orth>", "</orht>"), *filler[2002:])
        expect(page.get_by_role("alert")).to_contain_text("in.xml:2008")
        expect(page.locator("#status .it")).to_contain_text("</orht>")
        for path, shown in (("/review/entry/2007", "w2001"), ("/review/sample?size=500", "A random sample")):
            assert page.goto(path).status == 200
            expect(page.locator("h1")).to_have_text(shown)
            expect(page.get_by_role("alert")).to_contain_text("last state")
        save(*WORDS)
        expect(page.get_by_role("alert")).to_have_count(0)


def test_the_page_stays_with_its_word_whatever_happens_around_it(browser):
    oak, first, second, elm, yew = WORDS
    with opened(browser, save(*WORDS), "/review/entry/3") as page:
        save(first, second, elm, yew)
        expect(page.locator(".bar")).to_contain_text("2 of 4")
        expect(page.locator(".changes")).to_have_text("Your save changed nothing here")
        assert page.url.endswith("/review/entry/2")
        save(yew, oak, elm, first, second.replace("sense 2", "a tree"))
        expect(page.locator(".definition")).to_have_text("a tree")
        expect(page.locator(".changes summary")).to_contain_text("1 new, 1 gone")
        save(first, second.replace("ash", "asp"), elm)
        expect(page.locator("h1")).to_have_text("asp")
        save(first, elm)
        expect(page.locator("main")).to_contain_text("no longer in the dictionary")
        save(oak, first, second.replace("ash", "asp"), elm)
        expect(page.locator(".bar")).to_contain_text("asp in.xml:4")


@pytest.fixture(scope="module")
def warned(browser, tmp_path_factory):
    form = '<form type="sandhi" ana="#one #none"><orth>other</orth></form><def>a &odd; thing</def>'
    more = "<def>fine</def><cit><quote>the word7x word7x here</quote></cit><re><form><orth>run-on</orth></form></re>"
    # On one line, so that no line can tell them apart.
    body = "".join(entry(form + more.replace("7", str(n)), f"word{n}x", "") for n in range(20)) + entry("", "sound", "")
    xml = '<!DOCTYPE TEI SYSTEM "none.dtd">' + tei(body, text='xml:lang="en"')
    with opened(browser, write(tmp_path_factory.mktemp("warned") / "in.xml", xml), "/") as page:
        yield page


@pytest.mark.parametrize(
    ("code", "element"),
    [
        ("dangling-pointer?value=%23none", "<form"),
        ("unknown-type", "<form"),
        ("unknown-entity", "<def>a &"),
        ("doubled-headword", "<quote>"),
    ],
)
def test_a_warning_lists_all_its_entries_and_marks_its_element_in_each(warned, code, element):
    warned.goto(f"/review/warnings/{code}")
    expect(warned.locator("h2")).to_have_text("20 articles")
    warned.get_by_role("link", name="word12x").click()
    expect(warned.locator(".why")).to_contain_text(code.partition("?")[0], use_inner_text=True)
    assert marked(warned).startswith(element)
    assert "word12x</orth>" not in marked(warned)


def test_the_two_counts_of_entries_are_explained(warned):
    warned.goto("/")
    expect(warned.locator(".articles")).to_contain_text("21 articles of the source, which give these 41 entries")
    warned.goto("/review/entry/2")
    expect(warned.locator(".bar")).to_contain_text("Article 2 of 21")


def test_the_query_page_helps_downloads_numbers_its_lines_and_follows_a_save(browser):
    with opened(browser, save(entry("<def>nought</def>", "ZÉRO", "")), "/query", may_fail=True) as page:
        expect(page.get_by_label("word", exact=True)).to_have_accessible_description(
            "Any spelling, with or without a language tag."
        )
        page.get_by_label("word", exact=True).fill("zéro")
        page.keyboard.press("Enter")
        expect(page.get_by_role("cell", name="nought")).to_be_visible()
        with page.expect_download() as download:
            page.get_by_role("button", name="CSV").click()
        assert download.value.suggested_filename == "lookup.csv"
        assert "ZÉRO,en,,lemma,nought" in download.value.path().read_text(encoding="utf-8")
        page.get_by_text("Edit the SPARQL").click()
        page.get_by_label("SPARQL query").fill("SELECT *\n{\n?a ?b }\nLIMIT 1")
        save(entry("<def>nil</def>", "ZÉRO", ""))
        expect(page.get_by_role("cell", name="nil")).to_be_visible()
        expect(page.locator(".outdated")).to_be_hidden()
        assert faults_of(page) == []
        page.get_by_label("SPARQL query").press("Control+Enter")
        expect(page.locator(".at-fault")).to_have_text(["3"])
        expect(page.locator(".line-numbers div")).to_have_text(["1", "2", "3", "4"])


def test_on_a_phone_the_explanation_is_whole_and_no_mistake_covers_it(browser):
    source = save(entry("<sense>a prose sense</sense>" * 30))
    with opened(browser, source, "/entry/e", "--mapping", mapping("")) as page:
        page.set_viewport_size({"width": 360, "height": 640})
        mapping("rewrite:\n  - {match: meaning, renam: def}")
        expect(page.get_by_role("alert")).to_be_visible()
        statement(page, "skos:definition").first.click()
        why = page.locator(".why")
        assert why.evaluate("(e) => [e, ...e.querySelectorAll('*')].every((e) => e.scrollHeight <= e.clientHeight + 1)")
        why.evaluate("(e) => e.scrollIntoView({ block: 'end' })")
        box = why.bounding_box()
        assert box["y"] + box["height"] <= page.locator("#status").bounding_box()["y"] + 1
        assert faults_of(page) == []
