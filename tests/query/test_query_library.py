"""tei2lemon.query, and how sources are loaded for it."""

import gzip
import io
import tempfile
from pathlib import Path

import pandas
import pyoxigraph as ox
import pytest
import rdflib
from dictionaries import EXAMPLE, entry, many_entries, tei, write
from hypothesis import given
from hypothesis import strategies as st
from test_query import endpoint

import tei2lemon
from tei2lemon._export.options import settle
from tei2lemon._query import loading, sources

HEADWORDS = "SELECT ?word { ?lexicon lime:entry/rdfs:label ?word } ORDER BY STR(?word)"
SOURCE = tei(entry("<pos>n.</pos>", "cat", "") + entry("", "run", ""), text='xml:lang="en"')


def ask(text, parameters=None):
    return tei2lemon.query(text, write("empty.ttl", ""), parameters)


def exported(name):
    tei2lemon.export(write("in.xml", SOURCE), name)
    return name


def saved():
    tei2lemon.query("ASK {}", write("in.xml", SOURCE), store=Path("kept"))
    return Path("kept")


def in_a_named_graph():
    dataset = rdflib.Dataset()
    dataset.graph(rdflib.URIRef("urn:g")).parse(exported("in.nt"))
    return dataset


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize(
    "source",
    [
        lambda: write("in.xml", SOURCE),
        lambda: str(write("folder/in.xml", SOURCE).parent),
        lambda: io.BytesIO(SOURCE.encode()),
        lambda: exported("in.ttl.gz"),
        lambda: tei2lemon.to_graph(write("in.xml", SOURCE)),
        lambda: (write("empty.ttl", ""), rdflib.Graph(), io.BytesIO(SOURCE.encode())),
        in_a_named_graph,
        saved,
    ],
)
def test_every_kind_of_source_gives_the_same_rows(source):
    assert tei2lemon.query(HEADWORDS, source()) == [{"word": "cat"}, {"word": "run"}]


def test_a_real_store_gives_the_rows_of_the_file(store):
    graph, where = store.new_graph(), tei2lemon.Endpoint(store.url, user=store.user, password=store.password)
    tei2lemon.push(EXAMPLE, where, graph)
    for name, parameters in (
        ("stats", {}),
        ("lookup", {"word": ["Häusern", "night@en"]}),
        ("paradigm", {"word": "Häusern"}),
    ):
        expected = sorted(map(repr, tei2lemon.query(name, EXAMPLE, parameters)))
        assert len(expected) > 1
        for source in (where, store.url):
            assert sorted(map(repr, tei2lemon.query(name, source, parameters, graph=graph))) == expected


def test_a_path_is_a_file_though_a_shipped_query_has_its_name():
    assert ask(write("stats", "SELECT (1 AS ?mine) {}")) == [{"mine": 1}]


def test_the_options_of_tei_apply():
    source = write("in.xml", tei(entry("", "nox", 'xml:id="nox"')))
    rows = tei2lemon.query("SELECT ?e { ?e rdfs:label 'nox'@la }", source, lang="la", base="urn:d:")
    assert rows == [{"e": "urn:d:nox"}]


def test_rows_go_into_pandas_with_their_order_types_and_gaps():
    frame = pandas.DataFrame(ask("SELECT ?z ?n ?gap { VALUES (?z ?n ?gap) { ('a'@en 1 UNDEF) (<urn:b> 2 'x') } }"))
    assert list(frame.columns) == ["z", "n", "gap"]
    assert (list(frame.z), frame.n.sum(), list(frame.gap.isna())) == (["a", "urn:b"], 3, [True, False])


def test_no_rows_still_have_their_columns():
    rows = ask("SELECT ?s ?o { ?s ?p ?o }")
    assert (bool(rows), list(pandas.DataFrame(rows, columns=rows.columns))) == (False, ["s", "o"])


@pytest.mark.parametrize(
    ("term", "value"),
    [
        ("-7", -7),
        ("1.5", 1.5),
        ("'-INF'^^xsd:double", float("-inf")),
        ("true", True),
        ("'007'", "007"),
        ("'=1+1'@en", "=1+1"),
        ("'0850'^^xsd:gYear", "0850"),
        ("'1_000'^^xsd:integer", "1_000"),
        ("'many'^^xsd:decimal", "many"),
        ("'maybe'^^xsd:boolean", "maybe"),
    ],
)
def test_a_value_is_a_number_only_if_its_datatype_and_text_say_so(term, value):
    [row] = ask(f"SELECT ({term} AS ?x) {{}}")
    assert (row["x"], type(row["x"])) == (value, type(value))


@pytest.mark.parametrize(("pattern", "truth"), [("", True), ("?s ?p ?o", False)])
def test_ask_is_as_true_as_its_answer(pattern, truth):
    rows = ask(f"ASK {{ {pattern} }}")
    assert (bool(rows), rows, list(pandas.DataFrame(rows).answer)) == (truth, [{"answer": truth}], [truth])


def test_construct_gives_triples():
    assert ask("CONSTRUCT { <urn:s> <urn:p> 1 } {}") == [{"subject": "urn:s", "predicate": "urn:p", "object": 1}]


@pytest.mark.parametrize(
    ("value", "term"),
    [
        (2, "2"),
        (pandas.Series([2]).sum(), "2"),
        (2.5, "2.5e0"),
        (False, "false"),
        ("Haus@de", "'Haus'@de"),
        ("<urn:a>", "<urn:a>"),
        (rdflib.URIRef("urn:a"), "<urn:a>"),
        (rdflib.Literal("Haus@de"), "'Haus@de'"),
        (rdflib.Literal("<urn:a>", lang="en"), "'<urn:a>'@en"),
        (rdflib.Literal("x", datatype="urn:kind"), "'x'^^<urn:kind>"),
    ],
)
def test_a_parameter_is_the_term_of_its_type(value, term):
    assert ask(f"ASK {{ FILTER (sameTerm(?x, {term})) }}", {"x": value})


@given(st.lists(st.text(max_size=8) | st.integers(-(10**15), 10**15), max_size=4, unique=True))
def test_any_list_of_values_comes_back_as_it_went(values):
    given = [rdflib.Literal(value) if isinstance(value, str) else value for value in values]
    assert [row["x"] for row in ask("SELECT ?x {}", {"x": given})] == values


def test_a_column_of_words_is_looked_up_at_once():
    words = pandas.Series(["run", "absent", "cat@en", "cat@de"])
    query = "SELECT ?word { ?form ontolex:writtenRep ?word } ORDER BY ?word"
    assert tei2lemon.query(query, write("in.xml", SOURCE), {"word": words}) == [{"word": "cat"}, {"word": "run"}]


def test_what_the_command_says_of_a_saved_store_is_in_the_notes(capsys):
    kept = saved()
    assert tei2lemon.query("ASK {}", kept).notes == ()
    Path("in.xml").unlink()
    assert "answers as it was saved" in tei2lemon.query("ASK {}", kept).notes[0]
    assert capsys.readouterr() == ("", "")


def test_a_stream_is_never_answered_from_an_earlier_load():
    for word in ("one", "two"):
        stream = io.BytesIO(entry("", word).encode())
        assert tei2lemon.query(HEADWORDS, stream, store="kept") == [{"word": word}]


def test_another_language_of_prose_loads_the_store_again():
    source = write("in.xml", tei(entry("<note>texte</note>")))
    query = "SELECT (LANG(?note) AS ?tag) { ?e skos:note ?note }"
    for tag in ("fr", "de"):
        assert tei2lemon.query(query, source, store="kept", prose_lang=tag) == [{"tag": tag}]


def test_an_answer_that_is_cut_short_is_not_returned():
    with (
        endpoint(lambda query, _: ([250] if "COUNT" in query else range(100), {})) as url,
        pytest.raises(tei2lemon.StoreError, match="only 100 of 250 rows"),
    ):
        tei2lemon.query("SELECT ?n { ?s ?p ?n }", url)


@pytest.mark.parametrize(
    ("arguments", "keywords", "said"),
    [
        (("no query " * 100, "in.xml"), {}, "no shipped query, file or SPARQL text"),
        (("DROP ALL", "in.xml"), {}, "only reads"),
        (("stats", []), {}, "No source"),
        (("stats", io.StringIO(SOURCE)), {}, "cannot be a StringIO"),
        (("stats", None), {}, "cannot be a NoneType"),
        (("stats", "in.xml", "other.xml"), {}, "must be a dictionary"),
        (("stats", "in.xml"), {"graph": "urn:g"}, "is for an endpoint"),
        (("stats", ["in.xml", tei2lemon.Endpoint("http://127.0.0.1:0/")]), {}, "Give it alone"),
        (("stats", "http://127.0.0.1:0/"), {"store": "kept"}, "Give it alone"),
        (("lookup", "in.xml", {"word": None}), {}, "cannot be None"),
        (("lookup", "in.xml", {"word": ["a", float("nan")]}), {}, "cannot be nan"),
        (("lookup", "in.xml", {"word": rdflib.BNode()}), {}, "Give an IRI"),
    ],
)
def test_a_wrong_call_says_what_is_wrong(arguments, keywords, said):
    write("in.xml", SOURCE)
    with pytest.raises(tei2lemon.OptionError, match=said):
        tei2lemon.query(*arguments, **keywords)


# Loading


def loaded_from(source):
    with sources.local_store([source], settle({}), None, print, None) as loaded:
        return set(loaded.store), loaded.folder is not None


@pytest.mark.parametrize("name", ["in.xml", "in.xml.gz", "folder"])
def test_however_it_is_packed_a_dictionary_goes_to_disk_whole_when_it_outgrows_memory(name, monkeypatch):
    text = many_entries(5).encode()
    write("in.xml", text), write("in.xml.gz", gzip.compress(text)), write("folder/in.xml", text)
    triples, _ = loaded_from(name)
    monkeypatch.setattr(loading, "_AT_ONCE", len(triples) // 3)
    for room in (1, len(triples) // 2, len(triples) - 1, len(triples)):
        monkeypatch.setattr(sources, "_TRIPLES_IN_MEMORY", room)
        assert loaded_from(name) == (triples, room < len(triples))


def test_a_blank_node_stays_one_across_the_parts_of_a_load(monkeypatch):
    monkeypatch.setattr(loading, "_AT_ONCE", 2)
    monkeypatch.setattr(sources, "_TRIPLES_IN_MEMORY", 1)
    triples, _ = loaded_from(write("in.ttl", "_:a <urn:p> 1, 2, 3, 4, 5 ."))
    assert (len(triples), len({triple.subject for triple in triples})) == (5, 1)


@pytest.mark.parametrize("ending", [" .", " broken"])
def test_a_store_on_disk_is_closed_before_its_folder_is_removed(ending, monkeypatch):
    """Windows would leave it behind. Oxigraph's lock shows a store that is still open for writing."""
    reopened = []

    class Watched(tempfile.TemporaryDirectory):
        def cleanup(self):
            reopened.append(ox.Store(Path(self.name, "data")).query("ASK {}"))
            super().cleanup()

    monkeypatch.setattr(sources, "TemporaryDirectory", Watched)
    monkeypatch.setattr(sources, "_TRIPLES_IN_MEMORY", 1)
    source = write("in.ttl", "<urn:s> <urn:p> 1, 2, 3, 4" + ending)
    try:
        with sources.local_store([source], settle({}), None, print, None) as loaded:
            assert len(loaded.store) == 4
        assert len(loaded.store) == 0
    except tei2lemon.InputError as error:
        assert "in.ttl:1" in str(error) and "broken" in ending
    assert len(reopened) == 1
