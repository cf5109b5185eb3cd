import csv
import gzip
import hashlib
import json
import shutil
from pathlib import Path

import pytest
import yaml
from dictionaries import BASE, EXAMPLE, ROOT, entry, tei, write

import tei2lemon
from tei2lemon._export.pipeline import Pipeline

STEPS = ["export", "verify", "validate", "link", "publish"]
INCLUDE = '<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="part.xml"/>'


def word(headword, definition, more=""):
    return entry(f"<pos>n.</pos><sense><def>{definition}</def></sense>{more}", headword, 'xml:lang="en"')


def edit(name, old, new):
    text = Path(name).read_text(encoding="utf-8")
    assert old in text
    write(name, text.replace(old, new))


def add(name, text):
    write(name, Path(name).read_text(encoding="utf-8") + text)


def everything():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.fixture(autouse=True)
def project(cli, own_folder):
    write("tei/in.xml", tei(word("bat", "a stick") + word("night", "the dark") + INCLUDE))
    write("tei/part.xml", word("glim", "a light"))
    write("parent.yaml", "extends: default\n")
    shutil.copy(ROOT / "examples/hub.ttl", "hub.ttl")
    assert cli("init", "tei", "--base", BASE, "--mapping", "parent.yaml", "--to", "hub.ttl").code == 0


def test_a_build_converts_once_and_gives_what_the_single_commands_give(cli, monkeypatch):
    begun, begin = [], Pipeline.__init__
    monkeypatch.setattr(Pipeline, "__init__", lambda *given, **named: begun.append(begin(*given, **named)))
    done = tei2lemon.build()
    assert len(begun) == 1 and done.verification.ok and done.validation.ok and done.linking.linked
    assert cli("verify").code == 0
    links = Path("links.ttl").read_bytes()
    assert cli("link").code == 0 and Path("links.ttl").read_bytes() == links
    assert " 0 files written" in cli("publish").err


def test_a_second_build_skips_all_and_a_forced_one_gives_the_same_bytes():
    tei2lemon.build()
    before = everything()
    assert tei2lemon.build().skipped == STEPS
    forced = tei2lemon.build(force=True)
    assert not forced.skipped and not forced.written and everything() == before


CHANGES = {
    "an included file": (lambda: edit("tei/part.xml", "a light", "a lamp"), []),
    "a new file": (lambda: write("tei/more.xml", tei(word("fen", "wet land"))), []),
    "an extended mapping": (lambda: add("parent.yaml", "rules: [{name: definition, property: skos:note}]"), []),
    "the project file": (lambda: add("tei2lemon.yaml", "title: Glims"), []),
    "a correction": (lambda: edit("corrections.yaml", "[]", "[{entry: glim, reject: {definition: a light}}]"), []),
    "a comment in the TEI": (lambda: add("tei/in.xml", "<!-- x -->"), ["validate", "link"]),
    "the hub": (lambda: add("hub.ttl", "# x"), ["validate"]),
    "a decision": (lambda: edit("decisions.csv", '\n"",', '\n"no",'), ["validate"]),
    "lost links": (Path("links.ttl").unlink, ["validate"]),
    "a lost page": (Path("site/index.html").unlink, ["validate", "link"]),
    "a changed deposit": (lambda: add("deposit/senses.csv", "x"), ["validate", "link"]),
    "a damaged record": (lambda: write(".tei2lemon-build.json", '{"format": 1, "steps": {"build": 3}}'), []),
}


@pytest.mark.parametrize("name", CHANGES)
def test_a_change_is_noticed_and_only_once(name):
    tei2lemon.build()
    change, skipped = CHANGES[name]
    change()
    assert tei2lemon.build().skipped == skipped
    assert tei2lemon.build().skipped == STEPS


def test_another_release_of_the_tool_or_a_flag_is_a_change(cli, monkeypatch):
    tei2lemon.build()
    monkeypatch.setattr("tei2lemon._query.sources.version", lambda _: "99")
    assert tei2lemon.build().skipped == []
    assert "Skipped, as up to date: export" in cli("build", "--jobs", "2").err
    assert cli("build", "--prose-lang", "sco").code == 0 and '"a light"@sco' in Path("dictionary.ttl").read_text()


def test_a_file_that_is_saved_during_a_build_is_converted_by_the_next(monkeypatch):
    with monkeypatch.context() as patch:
        validate = tei2lemon._build.building.validate_file
        patch.setattr(
            "tei2lemon._build.building.validate_file",
            lambda *given: edit("tei/part.xml", "a light", "a lamp") or validate(*given),
        )
        tei2lemon.build()
    assert "dictionary.ttl" in tei2lemon.build().written


FAULTS = {
    "export": (lambda: write("tei/part.xml", "<entry>"), "part.xml:1"),
    "verify": (lambda: add("parent.yaml", "rules: [{name: definition, property: skos:note, text: '@n'}]"), "a light"),
    "validate": (
        lambda: add("parent.yaml", "rules: [{name: definition, property: ontolex:canonicalForm}]"),
        "is not valid OntoLex",
    ),
    "link": (lambda: add("hub.ttl", "not turtle"), "hub.ttl"),
    "publish": (lambda: write("site/fen~1.html", "mine"), "fen~1.html"),
}


@pytest.mark.parametrize("step", FAULTS)
def test_a_failure_leaves_the_last_outputs_whole(cli, step):
    tei2lemon.build()
    write("tei/more.xml", tei(word("fen", "wet land")))
    fault, said = FAULTS[step]
    fault()
    before = everything()
    run = cli("build")
    assert run.code == 1 and said in run.err and everything() == before
    with pytest.raises(tei2lemon.Error):
        tei2lemon.build()


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("deposit: deposit", "deposit: ."),
        ("rdf: dictionary.ttl", "rdf: hub.ttl"),
        ("site: site", "site: tei"),
        ("rdf: dictionary.ttl", "rdf: links.ttl"),
    ],
)
def test_no_output_takes_the_place_of_the_editors_files(cli, old, new):
    write("CITATION.cff", "mine"), edit("tei2lemon.yaml", old, new)
    before = everything()
    assert cli("build").code == 2 and before.items() <= everything().items() and not Path("site").exists()


def test_the_deposit(cli):
    add("tei2lemon.yaml", 'title: "Glims: <b>#1"\ncreators: ["Wren, Zoe", "no"]\nversion: 1e3\nlicence: CC-BY-4.0\n')
    edit("tei/part.xml", "a light", '=1+1, "a lämp"')
    assert cli("build", "--report", "report.json").code == 0
    assert json.loads(Path("report.json").read_bytes())["export"]["senses"] == 3
    sums = dict(line.split("  ")[::-1] for line in Path("deposit/SHA256SUMS").read_text().splitlines())
    others = [path for path in Path("deposit").iterdir() if path.name != "SHA256SUMS"]
    assert sums == {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in others} and len(sums) == 4
    cited = yaml.safe_load(Path("deposit/CITATION.cff").read_bytes())
    assert cited.pop("message") and cited == {
        "cff-version": "1.2.0",
        "type": "dataset",
        "title": "Glims: <b>#1",
        "authors": [{"name": "Wren, Zoe"}, {"name": "no"}],
        "version": "1e3",
        "license": "CC-BY-4.0",
        "url": BASE,
    }
    dump = gzip.decompress(Path("deposit/dump.nt.gz").read_bytes()).decode()
    for text in (
        dump,
        *(Path(name).read_text("utf-8") for name in ("dictionary.ttl", "deposit/void.ttl", "site/index.html")),
    ):
        assert all(said in text for said in ("Glims: ", "Wren, Zoe", "1e3", "licenses/by/4.0/"))
    with Path("deposit/senses.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = {row["headword"]: row["definitions"] for row in csv.DictReader(file)}
    assert rows == {"bat": "a stick", "glim": '\'=1+1, "a lämp"', "night": "the dark"}
    assert cli("query", "senses", "-o", "asked.csv").code == 0
    assert Path("asked.csv").read_bytes() == Path("deposit/senses.csv").read_bytes()


@pytest.mark.parametrize("name", ["d.ttl", "d.nt.gz", "d.jsonld", "d.rdf", "d.trig"])
def test_the_rdf_has_the_format_of_its_extension(cli, name):
    shutil.copy(EXAMPLE, "tei/more.xml"), edit("tei2lemon.yaml", "dictionary.ttl", name)
    assert cli("build").code == 0 and cli("verify").code == 0


def test_a_project_is_built_from_elsewhere(monkeypatch):
    monkeypatch.chdir("tei")
    assert tei2lemon.build("..").export.entries == 3 and Path("../deposit/SHA256SUMS").exists()
    with pytest.raises(TypeError, match="Did you mean 'base'"):
        tei2lemon.build("..", bsae=BASE)


def test_only_a_build_that_is_asked_to_pushes(cli, oxigraph):
    assert cli("build", "--push").code == 2 and not Path("site").exists()
    graph = oxigraph.new_graph()
    add("tei2lemon.yaml", f"endpoint: {oxigraph.url}\ngraph: {graph}\n")
    triples = tei2lemon.build().publication.triples
    assert oxigraph.size(graph) == 0
    assert cli("build", "--push").code == 0 and oxigraph.size(graph) == triples
    edit("tei/part.xml", "a light", "a faint light")
    assert [change.headword for change in tei2lemon.build(push=True).push.changes.changed] == ["glim"]


def test_a_build_ends_with_what_changed_and_its_iris_last(cli):
    assert tei2lemon.build().changes is None
    edit("tei/part.xml", "<sense>", "<sense><def>a quick look</def></sense><sense>")
    frozen = cli("build", "--frozen")
    assert frozen.code == 1 and "--frozen" in frozen.err and "quick look" not in Path("dictionary.ttl").read_text()
    run = cli("build")
    assert run.code == 0 and run.out.startswith("glim: sense inserted") and "something else" not in run.out
    senses = {row["definitions"]: row["sense"] for row in tei2lemon.query("senses", "deposit/dump.nt.gz")}
    assert senses["a light"].endswith("/sense1") and senses["a quick look"].endswith("/sense2")
    assert cli("build", "--frozen", "--force").out == "No change.\n"


def test_a_lost_names_file_stops_the_build_until_it_is_started_from_the_dump(cli):
    tei2lemon.build()
    Path("names.txt").unlink()
    edit("tei/part.xml", "<sense>", "<sense><def>a quick look</def></sense><sense>")
    run = cli("build")
    assert run.code == 1 and "--names-from" in run.err
    changes = tei2lemon.build(names_from="deposit/dump.nt.gz").changes
    assert [(each.thing, each.change) for each in changes.edits] == [("sense", "added")]


def test_init_takes_over_the_iris_of_an_earlier_export(cli):
    assert cli("export", "tei", "--base", BASE, "-o", "old.ttl").code == 0
    Path("tei2lemon.yaml").unlink()
    edit("tei/part.xml", "<sense>", "<sense><def>a quick look</def></sense><sense>")
    assert cli("init", "tei", "--base", BASE, "--names-from", "old.ttl").code == 0
    tei2lemon.build()
    assert tei2lemon.diff("old.ttl", "dictionary.ttl").summary == ("1 sense inserted",)


def test_the_build_step_of_the_ci_recipe(cli):
    page = (ROOT / "docs/guides/weekly-release.md").read_text(encoding="utf-8")
    recipe = yaml.safe_load(page.partition("```yaml file=release.yml\n")[2].partition("```")[0])
    steps = recipe["jobs"]["release"]["steps"]
    [call] = (step["run"].partition(" >>")[0].split()[1:] for step in steps if step.get("run", "").startswith("tei2"))
    tei2lemon.build()
    for name in ("site", "deposit"):
        shutil.rmtree(name)
    assert cli(*call).code == 0
    assert all(Path(step["with"]["path"]).is_dir() for step in steps if "with" in step)
    write("tei/more.xml", tei(word("fen", "wet land")))
    assert cli(*call).code == 1


def test_the_site_may_lie_in_the_folder_of_the_dictionary(cli):
    edit("tei2lemon.yaml", "inputs: [tei]", "inputs: [.]\npages_only: true")
    tei2lemon.build()
    assert tei2lemon.build().skipped == STEPS and not Path("site/glim~1.ttl").exists()
    assert " 0 files written" in cli("publish").err and "sitemap" not in cli("export").err


def test_a_names_file_that_is_older_than_the_last_build_stops_it(cli):
    tei2lemon.build()
    older = Path("names.txt").read_bytes()
    edit("tei/in.xml", "<sense><def>a stick", "<sense><def>a flying beast</def></sense><sense><def>a stick")
    tei2lemon.build()
    write("names.txt", older)
    edit("tei/in.xml", "a flying beast", "one blink of the eyelid")
    before, run = everything(), cli("build")
    assert run.code == 1 and "would mean something else" in run.err and everything() == before
    assert "this IRI now means something else" in cli("build", "--force").out


def test_a_correction_that_has_lapsed_stops_the_build(cli):
    write("corrections.yaml", "format: 1\ncorrections: [{entry: bat, reject: {definition: a stick}}]")
    tei2lemon.build()
    edit("tei/in.xml", ">bat<", ">batt<")
    before, run = everything(), cli("build")
    assert run.code == 1 and "corrections.yaml:2: bat: no entry" in run.err and everything() == before
    assert cli("build", "--force").code == 0


def test_a_build_under_the_placeholder_base_ends_by_saying_so(cli):
    edit("tei2lemon.yaml", BASE, "https://example.org/dictionary/")
    for run in (cli("build"), cli("build")):
        assert run.code == 0 and "line 'base:' of tei2lemon.yaml" in run.err.splitlines()[-1]
    edit("tei2lemon.yaml", "https://example.org/dictionary/", BASE)
    run = cli("build")
    assert run.code == 0 and "only a trial" not in run.err and "other-base" not in run.err


def test_only_a_names_file_that_was_there_can_have_changed(cli):
    assert "changed-names" not in cli("build").err
    edit("tei/part.xml", "a light", "a lamp")
    assert "changed-names" in cli("build").err


def test_init_takes_the_mapping_for_a_perseus_file_and_says_so(cli):
    Path("tei2lemon.yaml").unlink()
    assert "extends the shipped mapping 'perseus'" in cli("init", ROOT / "examples/perseus.xml").err
    assert "extends: perseus" in Path("mapping-2.yaml").read_text(encoding="utf-8")


def test_a_word_of_one_language_is_no_evidence_for_the_hyphens_of_another(cli):
    assert not tei2lemon.export(ROOT / "examples/perseus.xml", "out.ttl").habits


def test_help_cuts_no_summary_off(cli):
    assert "..." not in cli("--help").out.partition("Commands:")[2]
