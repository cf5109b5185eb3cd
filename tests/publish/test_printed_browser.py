"""An article as it is printed, in Chromium."""

import pytest
from conftest import PATIENCE
from playwright.sync_api import expect
from reviewing import faults_of
from sites import BASE, file_server, published
from test_printed import ARTICLES, DICTIONARY

import tei2lemon


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    folder = tmp_path_factory.mktemp("host")
    site = published(DICTIONARY, folder, "d")
    tei2lemon.publish(site / "dump.nt.gz", folder / "rebuilt")
    published(DICTIONARY, folder, "plain", base="https://me.github.io/plain/")
    with file_server(folder, missing=site / "404.html") as server:
        yield server.url


@pytest.fixture
def opened(browser, host):
    pages = []

    def opened(path, **how):
        pages.append(page := browser.new_page(base_url=host, **how))
        page.set_default_timeout(PATIENCE)
        page.goto(path, wait_until="commit")
        return page

    yield opened
    for page in pages:
        page.close()


@pytest.mark.parametrize(
    ("folder", "address"), [("d", f"{BASE}rastrum/sense2"), ("plain", "https://me.github.io/plain/rastrum.html#sense2")]
)
def test_the_number_of_a_sense_gives_a_citation_to_copy(opened, folder, address):
    page = opened(f"/{folder}/rastrum.html", permissions=["clipboard-read", "clipboard-write"])
    page.wait_for_load_state()
    page.get_by_role("link", name="Sense I B").click()
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button")).to_have_text("Copied")
    copied = page.evaluate("navigator.clipboard.readText()")
    assert copied.startswith("“rastrum”, sense I B, in: ")
    assert copied.endswith(address)
    assert page.url.endswith("rastrum.html#sense2")


@pytest.mark.parametrize(
    ("path", "place"),
    [("g-1", "grelin.html#sense1"), ("bark1/sense1", "bark.html#bark1/sense1"), ("bark1.html", "bark.html#bark1")],
)
def test_a_source_id_and_the_addresses_of_a_run_on_lead_to_their_place(opened, host, path, place):
    page = opened(f"/d/{path}")
    expect(page).to_have_url(f"{host}/d/{place}")
    expect(page.locator("article :target")).to_be_attached()


def test_without_javascript_the_page_of_a_run_on_leads_to_its_article(opened, host):
    page = opened("/d/bark1.html#sense1", java_script_enabled=False)
    expect(page).to_have_url(f"{host}/d/bark.html#bark1")


@pytest.mark.parametrize(("width", "scheme"), [(1100, "light"), (320, "dark")])
def test_axe_finds_no_fault_and_nothing_scrolls_sideways(opened, width, scheme):
    page = opened("/d/index.html", viewport={"width": width, "height": 700}, color_scheme=scheme)
    for path in [*(f"d/{name}" for name in ARTICLES), "d/~work/MOREL=Voyages", "rebuilt/grelin", "rebuilt/long"]:
        page.goto(f"/{path}.html")
        for number in page.locator("a.number").all()[:1]:
            number.click()
        assert faults_of(page) == [], path
        assert page.evaluate("document.documentElement.scrollWidth") == width, path
