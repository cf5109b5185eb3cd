"""Who may write the corrections file through the server, and what."""

import sys

import pytest
from dictionaries import entry, tei, write
from test_serve import client, page
from word_list import MARKED_UP, MARKUP, serving

DAM = {"definition": "a dam"}
REJECT = {"section": "corrections", "new": {"entry": "e", "reject": DAM}}


def as_the_page(site):
    (token,) = page(site.get("/review")).xpath("//meta[@name='token']/@content")
    return {"Origin": str(site.base_url).rstrip("/"), "X-Token": token}


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    folder = tmp_path_factory.mktemp("saving")
    before = entry("<def>a dam</def>", "before", 'xml:lang="en"')
    twins = entry("<def>a twin</def>", "twin", 'xml:lang="en"') * 2
    source = write(folder / "in.xml", tei(before + entry("<def>a dam</def>") + twins))
    with serving(source, "--corrections", folder / "fix.yaml", "--cors", "*") as (_, url), client(url) as site:
        yield site, folder / "fix.yaml"


@pytest.mark.parametrize(
    "instead",
    [
        {"Origin": ""},
        {"Origin": "null"},
        {"Origin": "http://localhost:1"},
        {"X-Token": ""},
        {"X-Token": "another"},
        {"Host": "example.org", "Origin": "http://example.org"},
    ],
)
def test_only_the_servers_own_page_may_write(served, instead):
    site, path = served
    assert site.post("/review/save", json=REJECT, headers=as_the_page(site) | instead).status_code == 403
    assert path.read_text() == "format: 1\n"


@pytest.mark.parametrize(
    ("asked", "status", "said"),
    [
        ([], 400, "no change"),
        ({"section": "format", "new": {"a": "b"}}, 400, "no change"),
        ({"section": "corrections", "new": "text"}, 400, "no change"),
        ({"section": "verdicts", "new": {"kind": "k", "is": "fine"}}, 409, "is no verdict"),
        ({"section": "corrections", "new": {"entry": "e", "reject": {"note": "none"}}}, 409, "no such statement"),
        ({"section": "corrections", "new": {"entry": "twin", "reject": {"definition": "a twin"}}}, 409, "2 places"),
        ({"section": "corrections", "old": REJECT["new"]}, 409, "no longer in the file"),
        ({"section": "corrections", "new": {"entry": "e", "move": DAM, "to": {"entry": "before"}}}, 409, "already"),
        ({"undo": True}, 409, "nothing to undo"),
    ],
)
def test_what_would_not_hold_is_refused_with_its_reason(served, asked, status, said):
    site, path = served
    answer = site.post("/review/save", json=asked, headers=as_the_page(site))
    assert (answer.status_code, said in answer.text) == (status, True)
    assert path.read_text() == "format: 1\n"


def test_a_correction_reaches_the_entry_at_once_and_no_other_file(served):
    site, path = served
    assert site.post("/review/save", json=REJECT, headers=as_the_page(site)).status_code == 204
    assert "skos:definition" not in site.get("/entry/e.ttl").text
    assert site.post("/review/save", json={"undo": True}, headers=as_the_page(site)).status_code == 204
    assert "skos:definition" in site.get("/entry/e.ttl").text
    assert sorted(each.name for each in path.parent.iterdir()) == ["fix.yaml", "in.xml"]


def test_a_server_that_others_can_reach_writes_nothing(monkeypatch):
    """It is told that its address is public, and listens on this machine all the same."""
    start = "import tei2lemon.__main__ as m, tei2lemon._serve.server as s; s.is_local = lambda _: False; m._main()"
    monkeypatch.setattr("word_list.COMMAND", [sys.executable, "-c", start])
    source, path = write("in.xml", tei(entry("<def>a dam</def>"))), write("fix.yaml", "format: 1\n")
    with serving(source, "--review", "--corrections", path) as (_, url), client(url) as site:
        assert "this server writes nothing" in site.get("/review/entry/1").text
        assert site.post("/review/save", json=REJECT, headers=as_the_page(site)).status_code == 403
    assert path.read_text() == "format: 1\n"


def test_markup_stays_text_on_the_pages_that_correct():
    with serving(write("in.xml", MARKED_UP), "--corrections", "fix.yaml") as (_, url), client(url) as site:
        item = {"entry": "marked", "add": {"label": MARKUP}, "why": MARKUP}
        sample = {"seed": 1, "statements": 5, "judged": 0, "false": 0}
        for section, new in (("samples", sample), ("corrections", item)):
            site.post(
                "/review/save", json={"section": section, "new": new}, headers=as_the_page(site)
            ).raise_for_status()
        kinds = page(site.get("/review/kinds")).xpath("//*[@class='all-kinds']//a/@href")
        for path in ("/review/entry/1", "/review/check", "/review/corrections", *kinds):
            assert page(site.get(path)).xpath("//img | //body//script") == [], path
