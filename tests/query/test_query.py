import csv
import gzip
import io
import json
import shutil
import subprocess
import threading
import unicodedata
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qs

import pyoxigraph as ox
import pytest
from dictionaries import BASE, COMMAND, entry, mapping, tei, write
from hypothesis import example, given
from hypothesis import strategies as st
from word_list import WORDS

import tei2lemon
from tei2lemon._query import sources
from tei2lemon._query.answering import local_answer, prepared
from tei2lemon._query.results import harmless

HEADWORDS = "SELECT ?word (LANG(?word) AS ?tag) { ?lexicon lime:entry/rdfs:label ?word } ORDER BY STR(?word)"
XSD = "http://www.w3.org/2001/XMLSchema#"


@pytest.fixture
def words():
    return write("words.xml", WORDS)


@pytest.fixture
def empty():
    return write("empty.ttl", "")


def dictionary(name, word, content=""):
    return write(name, tei(entry(content, word, "")))


def rows(run):
    assert run.code == 0, run.err
    return [" ".join(row).strip() for row in csv.reader(io.StringIO(run.out, newline=""))][1:]


@pytest.fixture
def ask(cli):
    return lambda *arguments: rows(cli("query", *arguments, "--format", "csv"))


# The query


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_query_may_be_a_file(ask, words, encoding):
    query = '# Whose plural?\r\nSELECT ?w { ?e rdfs:label ?w ; ontolex:otherForm/ontolex:writtenRep "Häuser"@de }'
    write("mine.rq", query, encoding)
    assert ask("mine.rq", words) == ["Haus"]


def test_the_usual_prefixes_are_declared_and_the_querys_own_win(ask, empty):
    assert ask("PREFIX skos: <urn:mine:> SELECT (skos:a AS ?a) (lime:b AS ?b) {}", empty) == [
        "urn:mine:a http://www.w3.org/ns/lemon/lime#b"
    ]


def test_a_mappings_prefixes_are_declared(ask, empty):
    own = mapping("prefixes: {my: 'urn:my:'}")
    assert ask("SELECT (my:a AS ?a) {}", empty, "--mapping", own) == ["urn:my:a"]


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("ASK { ?s ?p 'x' }", ["true"]),
        ("ask { ?s ?p 'y' }", ["false"]),
        ("CONSTRUCT { ?s <urn:q> ?o } { ?s ?p ?o }", ["urn:s urn:q x"]),
        ("DESCRIBE <urn:s>", ["urn:s urn:p x"]),
        ("CONSTRUCT { ?s ?p ?t } { ?s ?p ?o BIND (TRIPLE(?s, ?p, ?o) AS ?t) }", ["urn:s urn:p <<( urn:s urn:p x )>>"]),
    ],
)
def test_each_kind_of_query_gives_rows(ask, query, expected):
    assert ask(query, write("one.nt", '<urn:s> <urn:p> "x" .\n')) == expected


# Sources


@pytest.mark.parametrize("extension", ["ttl", "nt.gz", "nq", "trig", "jsonld", "rdf"])
def test_an_rdf_file_answers_like_the_tei_that_it_came_from(cli, ask, words, extension):
    graph = ["--graph", "urn:g"] if extension in ("nq", "trig") else []
    assert cli("export", words, "-o", f"words.{extension}", *graph).code == 0
    assert ask("stats", f"words.{extension}") == ask("stats", words)
    assert "entries 12" in ask("stats", f"words.{extension}")


def test_tei_and_rdf_sources_are_asked_together(ask):
    tei2lemon.export(dictionary("a.xml", "ant"), "a.ttl", base="urn:a:", lang="en")
    write("b.xml.gz", gzip.compress(tei(entry("", "bee", "")).encode()))
    dictionary("folder/c.xml", "cat")
    assert ask(HEADWORDS, "a.ttl", "b.xml.gz", "folder", "--lang", "nl") == ["ant en", "bee nl", "cat nl"]


def test_a_large_source_is_loaded_on_disk_with_the_same_answer(ask, words, monkeypatch):
    in_memory = ask("lookup", words, "-p", "word=hand")
    monkeypatch.setattr(sources, "_FITS_IN_MEMORY", 0)
    assert ask("lookup", words, "-p", "word=hand") == in_memory
    assert len(in_memory) == 2


def test_standard_input_is_a_source_and_is_never_taken_from_the_saved_store():
    for word in ("ant", "bée"):
        command = [*COMMAND, "query", HEADWORDS, "-", "--store", "kept", "-f", "tsv"]
        run = subprocess.run(command, input=tei(entry("", word)).encode(), capture_output=True, check=True)
        assert run.stdout.decode() == f"word\ttag\n{word}\ten\n"


# Parameters


@pytest.mark.parametrize(
    ("value", "term"),
    [
        ("Haus", {"type": "literal", "value": "Haus"}),
        ("Haus@de", {"type": "literal", "value": "Haus", "xml:lang": "de"}),
        ('"a@de"', {"type": "literal", "value": "a@de"}),
        ('"a@b"@de', {"type": "literal", "value": "a@b", "xml:lang": "de"}),
        ("me@example.org", {"type": "literal", "value": "me@example.org"}),
        ("a=b", {"type": "literal", "value": "a=b"}),
        ("", {"type": "literal", "value": ""}),
        ("<urn:a>", {"type": "uri", "value": "urn:a"}),
        ("<b>", {"type": "literal", "value": "<b>"}),
        ("2^^xsd:integer", {"type": "literal", "value": "2", "datatype": XSD + "integer"}),
    ],
)
def test_a_parameter_is_the_term_that_it_is_written_as(cli, empty, value, term):
    run = cli("query", "SELECT ?x {}", empty, "-p", f"x={value}", "-f", "json")
    assert json.loads(run.out)["results"]["bindings"] == [{"x": term}]


@pytest.mark.parametrize(
    "query",
    [
        "SELECT ?o { ?s ?p ?x, ?o FILTER (?o != ?x) }",
        "SELECT ?o { ?s ?p ?o, $x.FILTER (?o != $x) }",
        "SELECT ?o { VALUES ?x { 'b' '}' } ?s ?p ?x, ?o FILTER (?o != ?x) }",
        "SELECT ?o { values (?x) { ('b') } ?s ?p ?x, ?o FILTER (?o != ?x) }",
        "SELECT ?o { ?s ?p ?x, ?o FILTER (STR(?o) > 'a' && ?x = 'a') } VALUES ?x { 'b' }",
        "# VALUES ?x { }\nSELECT ?o { ?s ?p ?x, ?o FILTER (?o != ?x && ?o != 'VALUES ?x { }') }",
        "SELECT ?o { { SELECT ?o { VALUES ?x { 'b' } ?s ?p ?x, ?o FILTER (?o != ?x) } } }",
        "SELECT (IF(EXISTS { ?s ?p 'z' }, 'z', ?o) AS ?r) { ?s ?p ?x, ?o FILTER (?o != ?x) }",
    ],
)
def test_a_parameter_is_bound_however_the_query_is_laid_out(ask, query):
    assert ask(query, write("two.ttl", '<urn:s> <urn:p> "a", "b" .'), "-p", "x=a") == ["b"]


def test_a_parameter_is_bound_in_construct(ask):
    data = write("two.ttl", '<urn:s> <urn:p> "a", "b" .')
    for query in ("CONSTRUCT WHERE { ?s ?p ?x }", "CONSTRUCT { ?s ?p ?x } WHERE { ?s ?p ?x }"):
        assert ask(query, data, "-p", "x=a") == ["urn:s urn:p a"]


PIECES = [
    *"\"'\\{}<>#@\n\r\t\0 .;?$%",
    '"""', "\\u0022", "\\U00000022", "\\\\u0022", "@en", "^^xsd:string", "<urn:a>", " VALUES ?y { ", "} UNION {",
]  # fmt: skip
AWKWARD = st.lists(st.sampled_from(PIECES) | st.text(max_size=3), max_size=8).map("".join)
TWO_PARAMETERS = "SELECT * { VALUES ?x { 'x' } FILTER (BOUND(?y)) }"


@given(AWKWARD, AWKWARD)
@example('" } ?s ?p ?o { "', "\\")
def test_any_quoted_value_arrives_unchanged(x, y):
    text = prepared(TWO_PARAMETERS, {"x": f'"{x}"', "y": f'"{y}"'}, {}, None, [])
    assert local_answer(ox.Store(), text).rows == [
        {"x": {"type": "literal", "value": x}, "y": {"type": "literal", "value": y}}
    ]


@given(AWKWARD, AWKWARD)
@example("<urn:a> <urn:b>", "y")
@example('a"^^xsd:string "b"^^xsd:string', 'a"@en "b"@en')
def test_any_value_is_one_term_or_is_refused(x, y):
    try:
        text = prepared(TWO_PARAMETERS, {"x": x, "y": y}, {}, None, [])
    except tei2lemon.OptionError as error:
        assert "is not a valid IRI" in str(error)
    else:
        assert [sorted(row) for row in local_answer(ox.Store(), text).rows] == [["x", "y"]]


@pytest.mark.parametrize("value", ['" } ?s ?p ?o { "', "\\u0022 } #", "back\\", "100%25 + ü\n'"])
def test_an_awkward_value_arrives_unchanged_at_a_real_store(cli, store, value):
    run = cli("query", "SELECT ?x WHERE { VALUES ?x { 'x' } }", store.url, "-p", f'x="{value}"', "-f", "json")
    assert [row["x"]["value"] for row in json.loads(run.out)["results"]["bindings"]] == [value]


def test_a_word_is_found_however_its_accents_and_spaces_were_typed(ask, words):
    typed = unicodedata.normalize("NFD", " Häusern ")
    assert ask("lookup", words, "-p", f"word={typed}", "--base", BASE) == [
        f"Haus de noun inflected form house {BASE}Haus"
    ]


@pytest.mark.parametrize("kept", [[], ["--store", "kept"]])
@pytest.mark.parametrize(
    ("word", "tags"), [("a", ["en", "en-gb", "enm"]), ("a@en", ["en", "en-gb"]), ("a@EN-gb", ["en-gb"]), ("a@de", [])]
)
def test_a_word_matches_its_language_and_its_regions_or_any_without_a_tag(ask, kept, word, tags):
    write("in.xml", tei("".join(entry("", "a", f'xml:lang="{tag}"') for tag in ("en", "en-GB", "enm"))))
    query = "SELECT (LANG(?word) AS ?tag) { ?form ontolex:writtenRep ?word } ORDER BY ?tag"
    assert ask(query, "in.xml", "-p", f"word={word}", *kept) == tags


# Formats

SAMPLE = r"""SELECT ?a ?none ?b { VALUES (?a ?b) { ("日本"@ja "x,\"y\"") (<urn:a> "two\nlines\there") } }"""


@pytest.mark.parametrize(
    ("format", "expected"),
    [
        ("table", 'a      b\n─────  ──────────────\n日本   x,"y"\nurn:a  two lines here\n'),
        ("csv", 'a,none,b\r\n日本,,"x,""y"""\r\nurn:a,,"two\nlines\there"\r\n'),
        ("tsv", 'a\tnone\tb\n日本\t\t"x,""y"""\nurn:a\t\ttwo lines here\n'),
    ],
)
def test_the_formats_of_text(cli, empty, format, expected):
    run = cli("query", SAMPLE, empty, "--format", format)
    assert (run.code, run.out, run.err) == (0, expected, "")


@pytest.mark.parametrize(
    ("name", "start"), [("a.CSV", "\ufeffx\r\né\r\n"), ("a.tsv", "x\né\n"), ("a.json", '{\n "head"'), ("a.txt", "x\n─")]
)
def test_a_file_gets_the_format_of_its_extension(cli, empty, name, start):
    run = cli("query", "SELECT ('é' AS ?x) {}", empty, "-o", name)
    assert (run.code, run.out) == (0, "")
    assert Path(name).read_bytes().decode().startswith(start)


@pytest.mark.parametrize("name", ["own.rq", "d/in.xml", "d/part.xml"])
def test_the_answer_is_not_written_over_what_was_read_for_it(cli, name):
    write("d/in.xml", tei('<include xmlns="http://www.w3.org/2001/XInclude" href="part.xml"/>'))
    write("d/part.xml", entry("")), write("own.rq", "ASK {}")
    before = Path(name).read_bytes()
    for _ in ("loaded", "saved"):
        run = cli("query", "own.rq", "d", "--store", "kept", "-f", "csv", "-o", name)
        assert (run.code, "is also an input" in run.err, Path(name).read_bytes()) == (2, True, before)


def test_json_is_the_standard_results_format(cli, empty):
    found = ox.parse_query_results(cli("query", SAMPLE, empty, "-f", "json").out, ox.QueryResultsFormat.JSON)
    assert [list(row) for row in found] == [list(row) for row in ox.Store().query(SAMPLE)]
    assert json.loads(cli("query", "ASK {}", empty, "-f", "json").out) == {"head": {}, "boolean": True}


def test_an_empty_answer_is_said_to_be_so_and_is_no_failure(cli, empty):
    run = cli("query", "SELECT ?s { ?s ?p ?o }", empty, "-f", "csv")
    assert (run.code, run.out, run.err) == (0, "s\r\n", "No results.\n")


def test_a_table_of_rows_without_values_keeps_its_heading(cli, empty):
    assert cli("query", "SELECT ?typo {}", empty).out.startswith("typo\n")


def test_a_table_cannot_steer_the_terminal(cli, empty):
    assert cli("query", r'SELECT ("\u001B[2J" AS ?x) {}', empty).out.endswith("\n\\x1b[2J\n")


@pytest.mark.parametrize("cell", ["=1+1", "+A1", "@SUM(A1)", "-1+1", "-SUM(A1)", "-a|b!c", " =1", "\t1", "\r1", "＝1"])
def test_a_cell_that_a_spreadsheet_would_run_gets_an_apostrophe(cell):
    assert harmless(cell) == f"'{cell}"


@pytest.mark.parametrize("cell", ["-ish", "-ōrum", "-a, -um", "-ов", "-", "-3.5", "a=b", "*nahts", ""])
def test_an_affix_or_a_number_stays_as_it_is(cell):
    assert harmless(cell) == cell


@pytest.mark.parametrize(
    ("format", "definition"), [("csv", "'=somewhat"), ("tsv", "'=somewhat"), ("table", "=somewhat")]
)
def test_only_what_a_spreadsheet_opens_is_guarded(cli, words, format, definition):
    out = cli("query", "lookup", words, "-p", "word=-ish", "-f", format).out
    assert out.splitlines()[-1].replace(",", " ").split()[:4] == ["-ish", "en", "lemma", definition]


# Saved stores


def loads(folder="kept"):
    return [path.name for path in Path(folder).glob("data-*")]


def test_a_saved_store_is_used_again_and_can_be_the_source(cli, ask):
    dictionary("in.xml", "ant")
    assert ask(HEADWORDS, "in.xml", "--lang", "en", "--store", "kept") == ["ant en"]
    first = loads()
    for again in (["in.xml", "--lang", "en", "--store", "kept"], ["kept"], ["kept", "--lang", "en"]):
        run = cli("query", HEADWORDS, *again, "-f", "csv")
        assert (rows(run), run.err, loads()) == (["ant en"], "", first)


@pytest.mark.parametrize("source", [["in.xml", "--store", "kept"], ["kept"]])
def test_a_changed_source_is_loaded_again_though_its_size_and_date_are_the_same(cli, ask, source):
    ask(HEADWORDS, dictionary("in.xml", "ant"), "--store", "kept")
    shutil.copystat("in.xml", dictionary("new.xml", "bee"))
    Path("new.xml").replace("in.xml")
    run = cli("query", HEADWORDS, *source, "-f", "csv")
    assert rows(run) == ["bee und"]
    assert "out of date" in run.err
    assert len(loads()) == 1


def test_a_changed_rdf_file_is_loaded_again(ask):
    for word in ("ant", "bee"):
        write("in.nt", f'<urn:s> <urn:p> "{word}" .\n')
        assert ask("SELECT ?o { ?s ?p ?o }", "in.nt", "--store", "kept") == [word]


@pytest.mark.parametrize(
    ("option", "value", "pattern"),
    [
        ("--lang", "de", "?e rdfs:label 'ant'@de"),
        ("--target-lang", "fr", "?e rdfs:label 'fourmi'@fr"),
        ("--base", "urn:b:", "?e ?p ?o FILTER STRSTARTS(STR(?e), 'urn:b:')"),
        ("--mapping", "skos", "?e skos:prefLabel ?label"),
    ],
)
def test_a_changed_option_loads_the_store_again(cli, ask, option, value, pattern):
    dictionary("in.xml", "ant", '<cit type="trans"><quote>fourmi</quote></cit>')
    query = f"ASK {{ {pattern} }}"
    assert ask(query, "in.xml", "--store", "kept") == ["false"]
    refused = cli("query", query, "kept", option, value)
    assert (refused.code, refused.out) == (2, "")
    assert f"{option}: kept was loaded with other options" in refused.err
    assert ask(query, "in.xml", "--store", "kept", option, value) == ["true"]
    assert ask(query, "in.xml", "--store", "kept") == ["false"]


def test_a_change_in_a_mapping_that_is_extended_loads_the_store_again(ask):
    dictionary("in.xml", "ant", "<pos>n.</pos>")
    own, query = mapping("extends: inner.yaml"), "SELECT ?pos { ?e lexinfo:partOfSpeech ?pos }"
    write("inner.yaml", "extends: default\nprefixes: {lexinfo: 'urn:one:'}")
    assert ask(query, "in.xml", "--mapping", own, "--store", "kept") == ["urn:one:noun"]
    write("inner.yaml", "extends: default\nprefixes: {lexinfo: 'urn:two:'}")
    assert ask(query, "kept") == ["urn:two:noun"]


def test_a_changed_include_loads_the_store_again(ask):
    write("in.xml", tei('<include xmlns="http://www.w3.org/2001/XInclude" href="part.xml"/>'))
    for word in ("ant", "bee"):
        write("part.xml", entry("", word, 'xmlns="http://www.tei-c.org/ns/1.0"'))
        assert ask(HEADWORDS, "in.xml", "--store", "kept") == [f"{word} und"]


def test_a_file_that_comes_to_a_folder_or_leaves_it_loads_the_store_again(ask):
    first = dictionary("folder/a.xml", "ant")
    assert ask(HEADWORDS, "folder", "--store", "kept") == ["ant und"]
    dictionary("folder/b.xml", "bee")
    assert ask(HEADWORDS, "kept") == ["ant und", "bee und"]
    first.unlink()
    assert ask(HEADWORDS, "kept") == ["bee und"]


def test_a_source_that_no_longer_loads_gives_an_error_and_not_the_old_answer(cli, ask):
    ask(HEADWORDS, dictionary("in.xml", "ant"), "--store", "kept")
    write("in.xml", "<TEI><entry>")
    for source in (["in.xml", "--store", "kept"], ["kept"]):
        run = cli("query", HEADWORDS, *source)
        assert (run.code, run.out) == (1, "")


def test_a_store_whose_sources_are_gone_answers_as_saved_and_says_so(cli, ask):
    ask(HEADWORDS, dictionary("in.xml", "ant"), "--store", "kept")
    Path("in.xml").unlink()
    run = cli("query", HEADWORDS, Path("kept").rename("moved"), "-f", "csv")
    assert rows(run) == ["ant und"]
    assert "answers as it was saved" in run.err


def test_a_saved_store_remembers_its_version_of_lexinfo(ask, words):
    expected = [f"dative Häusern plural Haus {BASE}Haus"]
    call = ["forms-by-case", "-p", "case=dative"]
    assert ask(*call, words, "--base", BASE, "--mapping", "lexinfo2", "--store", "kept") == expected
    assert ask(*call, "kept") == expected
    words.unlink()
    assert ask(*call, "kept") == expected


def test_a_damaged_store_is_loaded_again_if_it_can_be(cli, ask):
    ask(HEADWORDS, dictionary("in.xml", "ant"), "--store", "kept")
    shutil.rmtree(Path("kept", *loads()))
    assert ask(HEADWORDS, "kept") == ["ant und"]
    write("kept/tei2lemon-store.json", "{")
    run = cli("query", HEADWORDS, "kept")
    assert run.code == 1
    assert "this saved store is damaged" in run.err
    assert ask(HEADWORDS, "in.xml", "--store", "kept") == ["ant und"]


def test_a_store_of_a_later_release_is_refused(cli):
    write("kept/tei2lemon-store.json", '{"format": 99}')
    run = cli("query", "stats", "kept")
    assert run.code == 1
    assert "saved by a later release" in run.err


def test_a_folder_of_other_files_is_not_made_a_store(cli, words):
    write("mine/notes.txt", "keep")
    run = cli("query", "stats", words, "--store", "mine")
    assert run.code == 2
    assert [path.name for path in Path("mine").iterdir()] == ["notes.txt"]


# Endpoints


@contextmanager
def endpoint(answer):
    """A stand-in store. ``answer`` gives the rows, each a number, and headers, for a query and its headers."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            query = parse_qs(self.rfile.read(int(self.headers["Content-Length"])).decode())["query"][0]
            numbers, headers = answer(query, self.headers)
            name = "tei2lemon" if "COUNT" in query else "n"
            bindings = [{name: {"type": "literal", "value": str(n)}} for n in numbers]
            self.send_response(200)
            for header in {"Content-Type": "application/sparql-results+json", **headers}.items():
                self.send_header(*header)
            self.end_headers()
            self.wfile.write(json.dumps({"head": {"vars": [name]}, "results": {"bindings": bindings}}).encode())

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/sparql"
        finally:
            server.shutdown()


@pytest.mark.parametrize(
    ("count", "total", "headers", "said"),
    [
        (100, [250], {}, "only 100 of 250 rows"),
        (7, [9], {"X-SPARQL-MaxRows": "7"}, "only 7 of 9 rows"),
        (100, [], {}, "100 rows, which may be its limit"),
        (3, [3], {"X-SQL-State": "S1TAT"}, "ran out of time"),
        (100, [100], {}, ""),
    ],
)
def test_an_answer_that_an_endpoint_cut_short_is_written_and_said_to_be_so(cli, count, total, headers, said):
    with endpoint(lambda query, _: (total, {}) if "COUNT" in query else (range(count), headers)) as url:
        run = cli("query", "SELECT ?n { ?s ?p ?n }", url, "-f", "tsv")
    assert run.out.split() == ["n", *map(str, range(count))]
    assert (run.code, "cut short" in run.err) == ((1, True) if said else (0, False))
    assert said in run.err


@pytest.fixture(scope="module")
def capped(virtuoso):
    """More rows than this Virtuoso gives, from a graph of 101 triples."""
    virtuoso.update(
        f"INSERT DATA {{ GRAPH <urn:test:capped> {{ <urn:s> <urn:p> {', '.join(map(str, range(101)))} }} }}"
    )
    yield [virtuoso.url, "--graph", "urn:test:capped", "-f", "tsv"]
    virtuoso.update("DROP SILENT GRAPH <urn:test:capped>")


def test_virtuosos_limit_of_rows_is_noticed(cli, capped):
    run = cli("query", "SELECT ?a ?b { ?s ?p ?a, ?b }", *capped)
    assert (run.code, len(run.out.splitlines())) == (1, 10_001)
    assert "only 10,000 of 10,201 rows" in run.err


def test_a_limit_that_the_query_asks_for_is_no_cut(cli, capped):
    run = cli("query", "SELECT ?a ?b { ?s ?p ?a, ?b } LIMIT 10000", *capped)
    assert (run.code, run.err) == (0, "")


def test_each_kind_of_query_runs_on_the_named_graph_of_a_real_store(ask, store):
    store.update(
        'INSERT DATA { GRAPH <urn:test:a> { <urn:s> <urn:p> "ä"@de } GRAPH <urn:test:b> { <urn:s> <urn:p> 2 } }'
    )
    try:
        source = [store.url, "--graph", "urn:test:a"]
        assert ask("SELECT ?o { ?s ?p ?o }", *source) == ["ä"]
        assert ask("ASK { ?s ?p 'ä'@de }", *source) == ["true"]
        assert ask("ASK { ?s ?p 2 }", *source) == ["false"]
        assert ask("CONSTRUCT { ?s ?p ?o } { ?s ?p ?o }", *source) == ["urn:s urn:p ä"]
        assert ask("DESCRIBE <urn:s>", *source) == ["urn:s urn:p ä"]
    finally:
        store.update("DROP SILENT GRAPH <urn:test:a> ; DROP SILENT GRAPH <urn:test:b>")


def test_an_empty_answer_of_an_endpoint_suggests_the_graph_option(cli, oxigraph):
    assert "needs --graph" in cli("query", "SELECT ?s { ?s <urn:none> ?o }", oxigraph.url).err


def test_a_query_that_a_real_store_refuses_is_an_error(cli, store):
    run = cli("query", "SELECT ?s { ?s ?p }", store.url)
    assert (run.code, run.out) == (1, "")
    assert run.err.startswith("error: ")
    assert "400" in run.err


def test_a_token_is_sent_to_the_endpoint(ask, monkeypatch):
    monkeypatch.setenv("TEI2LEMON_TOKEN", "t0ken")
    with endpoint(lambda _, headers: ([headers["Authorization"]], {})) as url:
        monkeypatch.setenv("TEI2LEMON_URL", url)
        assert ask("SELECT ?n {}", url) == ["Bearer t0ken"]


# Mistakes

UNUSED_URL = "http://127.0.0.1:0/sparql"


@pytest.mark.parametrize(
    ("arguments", "code", "said"),
    [
        ([], 2, "Give a QUERY and a SOURCE"),
        (["stats"], 2, "Give a QUERY and a SOURCE"),
        (["lokup", "in.xml"], 2, "Did you mean 'lookup'?"),
        (["absent.rq", "in.xml"], 2, "is no shipped query, file or SPARQL text"),
        (["--list", "lokup"], 2, "Did you mean 'lookup'?"),
        (["lookup", "in.xml"], 2, "Pass --param word="),
        (["lookup", "in.xml", "-p", "word"], 2, "NAME=VALUE"),
        (["lookup", "in.xml", "-p", "word=a", "-p", "word=b"], 2, "each name once"),
        (["lookup", "in.xml", "-p", "word=\udcff"], 2, "not valid UTF-8"),
        (["loanwords", "in.xml", "-p", "langauge=fr"], 2, "Did you mean 'language'?"),
        (["SELECT ?word {}", "in.xml", "-p", "wrod=a"], 2, "no variable ?wrod. Did you mean 'word'?"),
        (["SELECT ?x {}", "in.xml", "-p", "x=<urn:a b>"], 2, "not a valid IRI"),
        (["INSERT DATA { <urn:a> <urn:b> 1 }", "in.xml"], 2, "query only reads"),
        (["PREFIX a: <urn:> DROP ALL", UNUSED_URL], 2, "query only reads"),
        (["stats", "in.xml", "--format", "xml"], 2, "'xml' is not one of"),
        (["stats", "in.xml", "-o", "a.xlsx"], 2, "the extension names no format"),
        (["stats", "in.xml", "--graph", "urn:g"], 2, "--graph is for an endpoint"),
        (["stats", UNUSED_URL, "--store", "kept"], 2, "An endpoint needs none"),
        (["stats", "in.xml", UNUSED_URL], 2, "An endpoint cannot be combined"),
        (["in.xml", "stats"], 1, "QUERY comes before SOURCE"),
        (["SELCT ?s { ?s ?p ?o }", "in.xml"], 1, "Begin it with SELECT"),
        (["SELECT ?s { ?s nope:p ?o }", "in.xml"], 1, "a prefix is not declared"),
        (["broken.rq", "in.xml"], 1, "broken.rq:5: this is not valid SPARQL"),
        (["broken.rq", "in.xml", "-p", "x=a"], 1, "broken.rq:5: this is not valid SPARQL"),
        (["latin1.rq", "in.xml"], 1, "latin1.rq:2: the file is not UTF-8"),
        (["SELECT (<urn:f>(1) AS ?x) {}", "in.xml"], 1, "<urn:f> is not supported"),
        (["stats", "absent.xml"], 1, "absent.xml: there is no such file"),
        (["stats", "broken.ttl"], 1, "broken.ttl:2"),
    ],
)
def test_a_mistake_gives_its_cause_and_exit_code_and_no_output(cli, arguments, code, said):
    dictionary("in.xml", "with")
    write("broken.rq", "SELECT * {\n VALUES ?x {\n 1\n }\n ?s rdfs:label ) }")
    write("latin1.rq", "ASK\n{ ?s ?p 'é' }", "latin-1")
    write("broken.ttl", "<urn:s> <urn:p> 1 .\n<urn:s> <urn:p> .\n")
    run = cli("query", *arguments)
    assert (run.code, run.out) == (code, "")
    assert said in run.err
