"""A browser's page on a server of its own."""

from contextlib import contextmanager

from axe_playwright_python.sync_playwright import Axe
from conftest import PATIENCE
from dictionaries import BASE
from word_list import serving


@contextmanager
def opened(browser, source, path, *options, may_fail=False):
    """Fails the test if a script fails, or, unless ``may_fail``, a request."""
    with serving(source, "--base", BASE, *options) as (_, url):
        page, faults = browser.new_page(base_url=url, viewport={"width": 1200, "height": 800}), []
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", lambda error: faults.append(error.message))
        page.on("console", lambda said: said.type == "error" and not may_fail and faults.append(said.text))
        try:
            page.goto(path)
            yield page
        finally:
            page.close()
    assert faults == []


def faults_of(page):
    """What axe-core finds against the page as it is now."""
    found = Axe().run(page).response["violations"]
    return [(each["id"], node["html"][:120]) for each in found for node in each["nodes"]]


def statement(page, text):
    return page.locator(".statements [role=option]", has_text=text)


def marked(page):
    return "".join(page.locator(".xml .marked").all_text_contents())
