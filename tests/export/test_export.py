"""The export command and its Python API."""

import gzip
import io
import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pyoxigraph as ox
import pytest
import rdflib
from dictionaries import BASE, COMMAND, EXAMPLE, Exported, entry, many_entries, mapping, tei, write

import tei2lemon

SYNTAXES = {
    "ttl": ox.RdfFormat.TURTLE,
    "nt": ox.RdfFormat.N_TRIPLES,
    "nq": ox.RdfFormat.N_QUADS,
    "trig": ox.RdfFormat.TRIG,
    "jsonld": ox.RdfFormat.JSON_LD,
    "rdf": ox.RdfFormat.RDF_XML,
}
ODD = tei(
    "\n".join(entry(f"<pos>{pos}</pos>", f"w{n}", 'xml:lang="en"') for n, pos in enumerate(["n.", "qq", "zz", "zz"]))
)


def quads(data, extension="ttl"):
    return set(ox.parse(data, SYNTAXES[extension]))


def headwords(turtle):
    return [
        quad.object.value for quad in ox.parse(turtle, SYNTAXES["ttl"]) if quad.predicate.value.endswith("#writtenRep")
    ]


def word(headword):
    return tei(entry("", headword, 'xml:lang="en"'))


@pytest.fixture(scope="module")
def example():
    return Exported(EXAMPLE)


def test_data_goes_to_standard_output_and_the_summary_to_standard_error(cli, example):
    run = cli("export", EXAMPLE, "--base", BASE)
    report = example.report
    assert (run.code, run.out) == (0, example.turtle.decode())
    counts, shares = run.err.splitlines()[:2]
    assert counts == f"12 entries, {report.forms} forms, {report.senses} senses, {len(example.store):,} triples"
    assert shares.startswith("Of the entries, 100% have a headword, ")


def test_with_an_output_file_standard_output_stays_empty(cli, example):
    assert cli("export", EXAMPLE, "--base", BASE, "-o", "out.ttl").out == ""
    assert Path("out.ttl").read_bytes() == example.turtle


def test_a_dash_as_output_means_standard_output(cli):
    assert headwords(cli("export", write("in.xml", word("a")), "-o", "-").out) == ["a"]
    assert not Path("-").exists()


def test_a_placeholder_base_is_said_and_is_no_warning(cli):
    run = cli("export", write("in.xml", word("a")), "--strict")
    assert run.code == 0
    assert "@base <https://example.org/dictionary/> ." in run.out
    assert "note [placeholder-base]" in run.err
    assert "placeholder" not in cli("export", "in.xml", "--base", BASE).err


def test_turtle_has_prefixes_and_one_block_for_a_subject_in_dictionary_order(cli):
    write("in.xml", tei("".join(entry("<pos>n.</pos>", w, f'xml:id="{w}" xml:lang="en"') for w in "cab")))
    lines = cli("export", "in.xml", "--base", BASE).out.splitlines()
    assert "    lexinfo:partOfSpeech lexinfo:noun ;" in [line.replace(" .", " ;") for line in lines]
    subjects = [line.split()[0] for line in lines if line.startswith("<")]
    assert subjects[:6] == ["<c>", "<c/form1>", "<a>", "<a/form1>", "<b>", "<b/form1>"]


def test_a_folder_is_read_in_order_of_its_paths_without_hidden_or_other_files(cli):
    write("d/c.TEI", word("third"))
    write("d/b/deep.xml.gz", gzip.compress(word("second").encode()))
    write("d/a.xml", word("first"))
    for name in ("d/.hidden.xml", "d/.git/a.xml", "d/notes.txt"):
        write(name, word("never"))
    assert headwords(cli("export", "d").out) == ["first", "second", "third"]


def test_several_inputs_make_one_dictionary_and_none_is_read_twice():
    first = write("a.xml", tei(entry('<xr><ref target="#b">b</ref></xr>', "a", 'xml:id="a" xml:lang="en"')))
    second = write("b.xml.gz", gzip.compress(tei(entry("", "b", 'xml:id="b" xml:lang="en"')).encode()))
    exported = Exported([second, first, first.resolve()])
    assert headwords(exported.turtle) == ["b", "a"]
    assert exported.values("?lexicon lime:lexicalEntries ?x") == ["2"]
    assert exported.says(":a rdfs:seeAlso :b")


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_a_dash_reads_standard_input(cli, monkeypatch, pack):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(pack(ODD.encode()))))
    run = cli("export", write("a.xml", word("a")), "-")
    assert headwords(run.out) == ["a", "w0", "w1", "w2", "w3"]
    assert "first at <stdin>:3" in run.err


def test_the_process_reads_a_pipe_and_writes_utf8_in_any_locale():
    environment = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    source = tei(entry("<pos>ζζ</pos>", "λόγος")).encode()
    run = subprocess.run([*COMMAND, "export", "-"], input=source, capture_output=True, env=environment)
    assert (run.returncode, headwords(run.stdout)) == (0, ["λόγος"])
    assert b"[unknown-value]" in run.stderr


@pytest.mark.parametrize("packed", ["", ".gz"])
@pytest.mark.parametrize("extension", SYNTAXES)
def test_every_format_follows_the_extension_and_gives_the_same_graph(cli, example, extension, packed):
    output = Path(f"out.{extension}{packed}")
    assert cli("export", EXAMPLE, "--base", BASE, "-o", output).code == 0
    data = gzip.decompress(output.read_bytes()) if packed else output.read_bytes()
    assert quads(data, extension) == quads(example.turtle)


@pytest.mark.parametrize(
    ("format", "extension"),
    [("turtle", "ttl"), ("N-Triples", "nt"), ("nq", "nq"), ("trig", "trig"), ("JSON-LD", "jsonld"), ("RDF/XML", "rdf")],
)
def test_a_named_format_overrules_the_extension(cli, format, extension):
    write("in.xml", ODD)
    cli("export", "in.xml", "-o", f"by-extension.{extension.upper()}")
    assert cli("export", "in.xml", "-o", "out.dat", "--format", format).code == 0
    assert Path("out.dat").read_bytes() == Path(f"by-extension.{extension.upper()}").read_bytes()


@pytest.mark.parametrize("name", ["out.ttl.gz", "out.jsonld", "out.rdf"])
def test_another_process_writes_the_same_bytes(name):
    tei2lemon.export(EXAMPLE, name)
    environment = os.environ | {"PYTHONHASHSEED": "1"}
    subprocess.run([*COMMAND, "export", EXAMPLE, "-o", f"again-{name}"], check=True, env=environment)
    assert Path(f"again-{name}").read_bytes() == Path(name).read_bytes()


@pytest.mark.parametrize("extension", ["nq", "trig"])
def test_every_triple_is_in_the_named_graph(cli, example, extension):
    cli("export", EXAMPLE, "--base", BASE, "-o", f"out.{extension}", "--graph", "urn:graph")
    found = quads(Path(f"out.{extension}").read_bytes(), extension)
    assert {quad.graph_name for quad in found} == {ox.NamedNode("urn:graph")}
    assert {quad.triple for quad in found} == {quad.triple for quad in example.store}


def test_a_property_that_rdfxml_cannot_spell_is_refused(cli):
    rules = mapping("rules: [{name: spelling, property: 'https://example.org/1'}]")
    run = cli("export", write("in.xml", word("a")), "--mapping", rules, "-o", "out.rdf")
    assert run.code == 1
    assert "https://example.org/1" in run.err and "choose another format" in run.err
    assert not Path("out.rdf").exists()


def test_the_language_options_tag_headwords_and_translations(cli):
    write("in.xml", tei(entry('<cit type="trans"><quote>Nacht</quote></cit>', "nox", "")))
    run = cli("export", "in.xml", "--lang", "lat", "--target-lang", "de", "--strict")
    assert run.code == 0
    assert '"nox"@la' in run.out and '"Nacht"@de' in run.out


def test_a_kind_of_problem_is_said_once_with_count_place_examples_and_remedy(cli):
    run = cli("export", write("in.xml", ODD), "--base", BASE)
    assert run.code == 0
    heading, examples, remedy = run.err.splitlines()[3:]
    assert heading.startswith("warning [unknown-value] (3, first at in.xml:3): ")
    assert examples == "  pos: zz ×2 | pos: qq"
    assert "'values:'" in remedy


def test_coverage_counts_unmapped_and_dropped_text(cli):
    write("in.xml", tei(entry("<odd>ab c</odd><todo>ab</todo>", "hello")))
    run = cli("export", "in.xml", "--mapping", mapping("rewrite: [{match: todo, drop: true}]"))
    assert "20% of the entries' text was dropped on purpose." in run.err
    assert Exported(Path("in.xml"), mapping="mapping.yaml").report.coverage == 0.5


def test_text_from_the_file_cannot_steer_the_terminal(cli):
    run = cli("export", write("in.xml", tei(entry("<pos>a\x9b2Jb</pos>"))))
    assert "pos: a\\x9b2Jb" in run.err


def test_the_report_has_a_format_version_and_the_whole_summary(cli):
    run = cli("export", write("in.xml", ODD), "--base", BASE, "--report", "report.json")
    report = json.loads(Path("report.json").read_text(encoding="utf-8"))
    assert report == Exported(Path("in.xml")).report.as_json()
    (problem,) = report.pop("problems")
    assert [type(report.pop(key)) for key in ("readings", "attributes", "answers")] == [list, list, dict]
    assert report == {
        "format": 1,
        "habits": [],
        "corrections": 0,
        "verdicts": 0,
        "sample": None,
        "report": "export",
        "base": BASE,
        "mapping": "default",
        "entries": 4,
        "forms": 4,
        "senses": 0,
        "triples": len(quads(run.out)),
        "languages": {"en": 4},
        "coverage": 1.0,
        "dropped": 0.0,
    }
    assert problem.pop("message") in run.err and problem.pop("remedy") in run.err
    assert problem == {
        "code": "unknown-value",
        "severity": "warning",
        "count": 3,
        "file": "in.xml",
        "line": 3,
        "occurrences": [
            {"value": "pos: zz", "count": 2, "file": "in.xml", "line": 4},
            {"value": "pos: qq", "count": 1, "file": "in.xml", "line": 3},
        ],
    }


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such names")
def test_a_file_name_that_is_not_utf8_can_be_reported():
    name = os.fsdecode(b"d/w\xf6rter.xml")
    write(name, ODD)
    for command in (["export", "d", "--report", "report.json"], ["inspect", "d"]):
        assert subprocess.run([*COMMAND, *command], capture_output=True).returncode == 0
    assert json.loads(Path("report.json").read_bytes())["problems"][0]["file"] == name


def test_strict_fails_on_a_warning_and_still_writes_both_files(cli):
    run = cli("export", write("in.xml", ODD), "-o", "out.ttl", "--report", "report.json", "--strict")
    assert run.code == 1
    assert "--strict" in run.err.splitlines()[-1]
    assert len(headwords(Path("out.ttl").read_bytes())) == json.loads(Path("report.json").read_bytes())["entries"] == 4


def shown_on_a_terminal(*arguments, data_too=False):
    pty = pytest.importorskip("pty")
    ours, theirs = pty.openpty()
    environment = {name: value for name, value in os.environ.items() if not name.startswith("TTY_")}
    with subprocess.Popen(
        [*COMMAND, *arguments],
        stdin=subprocess.DEVNULL,
        stdout=theirs if data_too else subprocess.DEVNULL,
        stderr=theirs,
        env=environment | {"TERM": "xterm", "COLUMNS": "100"},
    ) as process:
        os.close(theirs)
        shown = b""
        # Linux ends a terminal's output with an error.
        with suppress(OSError):
            while piece := os.read(ours, 1 << 16):
                shown += piece
        os.close(ours)
    assert process.returncode == 0
    return shown.decode()


def test_a_terminal_shows_a_progress_bar_and_then_the_summary():
    shown = shown_on_a_terminal("export", write("in.xml", many_entries(300)), "-o", "out.ttl")
    assert shown.index("Exporting") < shown.index("100%") < shown.index("300 entries")


def test_no_progress_bar_is_drawn_between_data_on_a_terminal():
    shown = shown_on_a_terminal("export", write("in.xml", word("a")), data_too=True)
    assert '"a"@en' in shown and "\x1b" not in shown


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        ("in.xm", 1, "in.xm: there is no such file or folder. Did you mean 'in.xml'?"),
        ("nowhere/in.xml", 1, "no such file or folder"),
        ("empty", 1, "empty: the folder holds no .xml or .tei file"),
        ("broken.xml", 1, "broken.xml:2: the XML is not well-formed"),
        ("in.xml broken.xml", 1, "broken.xml:2: the XML is not well-formed"),
        ("novel.xml", 1, "novel.xml: no entries were found"),
        ("in.xml --mapping skoss", 1, "Did you mean 'skos'?"),
        ("in.xml --mapping in.xml", 1, "in.xml:1: "),
        ("in.xml --base example.org/", 2, "--base: 'example.org/' is not an absolute IRI"),
        ("in.xml --base https://example.org/d", 2, "End it with / or #"),
        ("in.xml --base https://example.org/../", 2, "--base: names cannot follow"),
        ("in.xml --lang no-such-language!", 2, "--lang: 'no-such-language!' is not a known language"),
        ("in.xml --target-lang 12", 2, "--target-lang: '12' is not a known language"),
        ("in.xml --format turtel", 2, "Did you mean 'turtle'?"),
        ("in.xml -o out.docx", 2, "out.docx: the extension names no RDF format"),
        ("in.xml -o empty", 2, "empty: this is a folder"),
        ("in.xml -o nowhere/out.ttl", 2, "the folder nowhere does not exist"),
        ("in.xml --report nowhere/report.json", 2, "the folder nowhere does not exist"),
        ("in.xml --graph urn:graph", 2, "--graph: turtle has no named graphs"),
        ("in.xml -o out.nq --graph graph", 2, "--graph: 'graph' is not an absolute IRI"),
        ("in.xml --jobs -1", 2, "--jobs: -1 is not a number of processes"),
        ("in.xml --allow-folder nowhere", 2, "is not a folder"),
        ("in.xml -o - --verify", 2, "needs -o FILE"),
    ],
)
def test_bad_input_and_bad_options_give_one_message_and_no_file(cli, arguments, code, message):
    write("in.xml", word("a"))
    write("broken.xml", "<entry>\n</form>")
    write("novel.xml", tei("<p>Once upon a time</p>"))
    Path("empty").mkdir()
    before = set(Path().iterdir())
    run = cli("export", "-o", "out.ttl", "--report", "report.json", *arguments.split())
    assert (run.code, run.out) == (code, "")
    (line,) = run.err.splitlines()
    assert line.startswith("error: ") and message in line
    assert set(Path().iterdir()) == before


@pytest.mark.parametrize("arguments", ["export", "export in.xml --bsae x", "export in.xml --jobs many", "exprot"])
def test_a_wrong_call_shows_the_usage(cli, arguments):
    run = cli(*arguments.split())
    assert (run.code, run.out) == (2, "")
    assert run.err.startswith("Usage: tei2lemon")


def test_the_process_ends_with_the_exit_code_and_no_traceback():
    run = subprocess.run([*COMMAND, "export", write("in.xml", "<entry>")], capture_output=True, text=True)
    assert (run.returncode, run.stdout) == (1, "")
    assert run.stderr.startswith("error: in.xml:1: ") and run.stderr.count("\n") == 1


def test_help_loads_no_heavy_library():
    script = "import sys; from tei2lemon._cli.app import main; main(['export', '--help']); print(*sys.modules)"
    shown = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert "--target-lang" in shown
    assert not {"lxml", "rdflib", "pyoxigraph", "yaml", "rich", "httpx"} & set(shown.splitlines()[-1].split())


def test_the_api_takes_paths_and_streams_and_prints_nothing(capsys, example):
    report = tei2lemon.export(str(EXAMPLE), "out.ttl", base=BASE, lang=None, mapping=None, jobs=None)
    output = io.BytesIO()
    with EXAMPLE.open("rb") as stream:
        assert tei2lemon.export([stream], output, base=BASE).triples == report.triples
    assert isinstance(report, tei2lemon.Report)
    assert output.getvalue() == Path("out.ttl").read_bytes() == example.turtle
    assert capsys.readouterr() == ("", "")


def test_triples_and_to_graph_give_what_export_writes(example):
    written = set(rdflib.Graph().parse(data=example.turtle, format="turtle"))
    streamed = list(tei2lemon.triples(EXAMPLE, base=BASE))
    assert set(streamed) == written and len(streamed) == example.report.triples
    graph = tei2lemon.to_graph(EXAMPLE, base=BASE)
    assert set(graph) == written
    assert dict(graph.namespaces())["ontolex"] == rdflib.URIRef("http://www.w3.org/ns/lemon/ontolex#")


def test_triples_keeps_a_datatype_of_ones_own():
    rules = mapping("rules: [{name: spelling, datatype: 'https://example.org/types#string'}]")
    objects = [value for _, _, value in tei2lemon.triples(write("in.xml", word("a")), mapping=rules)]
    assert rdflib.Literal("a", datatype="https://example.org/types#string") in objects


def test_triples_come_before_the_last_entries_are_parsed():
    found = tei2lemon.triples(write("in.xml", many_entries(3000).replace("sense 2999", "<broken>")), base=BASE)
    assert next(found)[0] == rdflib.URIRef(BASE + "w0~1")
    with pytest.raises(tei2lemon.InputError, match="not well-formed"):
        list(found)


def test_a_loaded_mapping_can_be_used_again():
    loaded = tei2lemon.load_mapping(mapping("description: Mine\nrules: [{match: odd, property: rdfs:comment}]"))
    assert (loaded.name, loaded.description) == ("mapping.yaml", "Mine")
    assert Exported(entry("<odd>a</odd>"), mapping=loaded).values("?s rdfs:comment ?x") == ["a@en"]
    assert list(Exported(entry(""), mapping=loaded).problems) == ["unused-rule"]


@pytest.mark.parametrize(
    ("inputs", "options", "kind"),
    [
        ([], {}, tei2lemon.OptionError),
        (EXAMPLE, {"base": "no iri"}, tei2lemon.OptionError),
        (EXAMPLE, {"mapping": "gone.yaml"}, tei2lemon.MappingError),
        ("gone.xml", {}, tei2lemon.InputError),
    ],
)
def test_each_expected_failure_has_its_kind_of_error(inputs, options, kind):
    with pytest.raises(tei2lemon.Error) as raised:
        tei2lemon.to_graph(inputs, **options)
    assert raised.type is kind


def test_a_misspelt_keyword_is_refused_at_the_call():
    with pytest.raises(TypeError, match="Did you mean 'target_lang'"):
        tei2lemon.triples(EXAMPLE, targetlang="en")


def test_every_public_name_exists_and_is_documented():
    assert dir(tei2lemon) == sorted(tei2lemon.__all__)
    assert [name for name in tei2lemon.__all__ if not getattr(tei2lemon, name).__doc__] == []
