import shutil
from pathlib import Path

import httpx
import pytest
import yaml
from dictionaries import BASE, EXAMPLE, ROOT, Exported, entry, tei, write
from hypothesis import given
from hypothesis import strategies as st
from word_list import serving

import tei2lemon
from tei2lemon._cli.app import app
from tei2lemon._project.reading import Project, table
from tei2lemon._project.starting import _project_file

BY = "https://creativecommons.org/licenses/by/4.0/"
PROJECT = Path("tei2lemon.yaml")


def project(lines=""):
    write("in.xml", tei(entry("<def>a light</def>", "glim", "")))
    write(PROJECT, f"format: 1\ninputs: in.xml\nbase: {BASE}\nlang: en\n{lines}\n")


def headed(statements):
    return write("in.xml", tei(entry("<def>d</def>"), f"<teiHeader><fileDesc>{statements}</fileDesc></teiHeader>"))


def licensed(terms):
    return headed(f"<publicationStmt><availability>{terms}</availability></publicationStmt>")


def test_every_command_works_without_arguments(cli, oxigraph):
    shutil.copy(EXAMPLE, "in.xml"), shutil.copy(ROOT / "examples/hub.ttl", "hub.ttl")
    graph = oxigraph.new_graph()
    assert cli("init", "in.xml", "--to", "hub.ttl", "--endpoint", oxigraph.url, "--graph", graph).code == 0
    calls = "inspect, export, verify, diff, diff --old-mapping mapping.yaml, validate, to-tei, link, publish, push"
    calls += ", query stats, build"
    for call in (*calls.split(", "), f"verify --endpoint {oxigraph.url}"):
        run = cli(*call.split())
        assert run.code == 0, (call, run.err)
    assert oxigraph.size(graph) == len(tei2lemon.to_graph("in.xml"))
    assert "void:Linkset" in Path("site/void.ttl").read_text(encoding="utf-8")


def test_the_table_fills_only_parameters_that_the_commands_have():
    for name, filled in table()["commands"].items():
        assert filled.keys() <= {each.name for each in app.get_command(None, name).params}, name


def test_a_flag_wins_over_the_file(cli):
    project()
    assert cli("export").code == 0 and '"glim"@en' in Path("dictionary.ttl").read_text()
    run = cli("export", "--lang", "sco", "-o", "-")
    assert '"glim"@sco' in run.out and BASE in run.out


def test_another_format_does_not_go_into_the_file_of_the_project(cli):
    project()
    assert cli("export", "-f", "jsonld").out.startswith("{") and not Path("dictionary.ttl").exists()


def test_another_endpoint_does_not_get_the_user_or_the_update_url():
    project("endpoint: http://127.0.0.1:1/query\nupdate_url: http://127.0.0.1:1/update\nuser: zoe\ngraph: urn:g")
    assert {"user", "update_url", "graph"} <= Project(PROJECT).defaults(
        "push", {"endpoint": "http://127.0.0.1:1/query"}
    ).keys()
    other = Project(PROJECT).defaults("push", {"endpoint": "http://127.0.0.1:2/query"})
    assert {"user", "update_url", "graph"} & other.keys() == {"graph"}


@pytest.mark.parametrize("call", ["export in.xml", "export --lang de in.xml", "query stats in.xml", "export --help"])
@pytest.mark.parametrize("lines", ["title: Glims", "not: [yaml"])
def test_a_call_with_its_own_inputs_knows_nothing_of_the_project(cli, call, lines):
    project(lines)
    within = cli(*call.split())
    PROJECT.unlink()
    assert within == cli(*call.split()) and within.code == 0


def test_init_pins_the_habits_and_overwrites_nothing(cli):
    write(
        "in.xml",
        tei("".join(entry("<def>d</def>", f"w{'abcdefghij'[n % 10] * (n // 10 + 1)}.", "") for n in range(90))),
    )
    own = {write("mapping.yaml", "extends: default\n"), write("corrections.yaml", "format: 1\n# mine\n")}
    before = {path: path.read_bytes() for path in own}
    assert cli("init", Path("in.xml").resolve(), "--mapping", "mapping.yaml", "--lang", "en").code == 0
    settings, mapping = (yaml.load(Path(name).read_bytes(), yaml.BaseLoader) for name in (PROJECT, "mapping-2.yaml"))
    assert (settings["format"], settings["inputs"], settings["mapping"]) == ("1", ["in.xml"], "mapping-2.yaml")
    assert mapping["extends"] == "mapping.yaml" and mapping["habits"].pop("all") == "off" and mapping["habits"]
    before[PROJECT] = PROJECT.read_bytes()
    again = cli("init", "in.xml")
    assert again.code == 2 and "has a project already" in again.err
    assert before == {path: path.read_bytes() for path in before}


@pytest.mark.parametrize(
    "flags",
    [
        "--endpoint http://zoe:sesame@127.0.0.1/query",
        "--endpoint http://127.0.0.1/query?key=sesame",
        "--endpoint zoe:sesame@127.0.0.1/query",
        "--to http://sesame@127.0.0.1/query",
        "--to http://127.0.0.1/query?token=sesame",
        "--base https://zoe:sesame@example.org/",
    ],
)
def test_init_writes_no_secret(cli, flags):
    run = cli("init", write("in.xml", tei(entry(""))), *flags.split())
    assert run.code == 2 and "secret" in run.err and "sesame" not in run.err and [*Path().iterdir()] == [Path("in.xml")]


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("password: sesame", ":5: 'password' is not a setting of a project. It may hold a secret"),
        ("endpoint: http://127.0.0.1/query?key=sesame", ":5: the URL of 'endpoint' has a user or parameters"),
        ("license: MIT", ":5: 'license' is not a setting of a project. Did you mean 'licence'?"),
        ("licence: CC BY 4.0", ":5: 'CC BY 4.0' is not a known licence. Did you mean 'CC-BY-4.0'?"),
        ("title: [a, b]", ":5: 'title' must be one text"),
        ("creators: [{name: Zoe}]", ":5: 'creators' must be text"),
        ("pages_only: perhaps", ":5: 'pages_only' must be true or false"),
        ("title: a: b", ":5: this is not valid YAML"),
    ],
)
def test_a_fault_in_the_file_is_said_with_its_line(cli, lines, message):
    project(lines)
    run = cli("export")
    assert run.code and f"tei2lemon.yaml{message}" in run.err and "sesame" not in run.err


@pytest.mark.parametrize(
    ("text", "remedy"),
    [("format: 2\nnew: x", "Upgrade"), ("inputs: a", "'format: 1'"), ("- a", "'format: 1'"), ("format: 1", "inputs:")],
)
def test_a_file_that_is_no_project_is_refused(cli, text, remedy):
    write(PROJECT, text)
    run = cli("build")
    assert run.code == 1 and remedy in run.err


@given(st.text(st.characters(exclude_categories=("Cc", "Cs"), include_characters="\n"), min_size=1))
def test_text_stays_text_in_the_project_file(text):
    write(PROJECT, _project_file({"inputs": ["a, b.xml"], "title": text, "creators": [text, "no"]}))
    settings = Project(PROJECT).settings
    assert settings["header"] == {"title": text, "creators": [text, "no"]} and settings["inputs"] == ["a, b.xml"]


def test_the_header_keeps_its_own_word_and_gains_what_it_lacks():
    source = headed("<titleStmt><title>Own</title></titleStmt>")
    exported = Exported(source, header={"title": "Other", "creators": ["A", "B"], "version": "2"})
    assert exported.values("?l a lime:Lexicon ; dct:title|dct:creator|t2l:edition ?x") == ["2", "A", "B", "Own"]
    assert [found.value for found in exported.problems["header-differs"].occurrences] == ["title: Own"]


@pytest.mark.parametrize(
    ("terms", "contradicts"),
    [
        ('<licence target="http://creativecommons.org/licenses/by/4.0/deed.fr"/>', False),
        ("<licence>Attribution CC-BY</licence>", False),
        ("<p>Creative Commons Attribution 4.0 International</p>", False),
        ("<p>© 1999 Marsh Press</p>", False),
        ('<licence target="https://creativecommons.org/licenses/by-sa/4.0/"/>', True),
        ('<licence target="https://creativecommons.org/licenses/by/3.0/"/>', True),
        ("<licence>For teaching only</licence>", True),
        ("<p>Creative Commons Attribution-NonCommercial 4.0</p>", True),
        ("<p>GNU GENERAL PUBLIC LICENSE</p>", True),
        ("<p>© 1999 Marsh Press. All rights reserved.</p>", True),
    ],
)
def test_a_licence_that_contradicts_the_header_is_warned_of_and_not_asserted(terms, contradicts):
    exported = Exported(licensed(terms), header={"licence": "CC-BY-4.0"})
    assert ("header-differs" in exported.problems) == contradicts
    addresses = exported.values("?lexicon dct:license ?x FILTER isIRI(?x)")
    assert BY not in addresses if contradicts else len(addresses) == 1


def test_serve_needs_no_arguments():
    project("title: Glims")
    with serving() as (_, url):
        page = httpx.get(f"{url}/", timeout=120).text
    assert "Glims" in page
