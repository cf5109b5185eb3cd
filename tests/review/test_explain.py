"""inspect --explain: an entry's own triples, each with its line, rule and readings."""

import re
from contextlib import closing
from pathlib import Path

import pyoxigraph as ox
import pytest
from dictionaries import BASE, EXAMPLE, ROOT, Exported, entry, many_entries, mapping, tei, write
from generated import entries
from hypothesis import given, settings
from hypothesis import strategies as st
from shipped_readings import READINGS, SWITCHES

from tei2lemon._explain.catalogue import Catalogue
from tei2lemon._explain.cataloguing import write_catalogue
from tei2lemon._explain.entry_index import EntryIndex
from tei2lemon._explain.explaining import Explainer
from tei2lemon._export.options import settle
from tei2lemon._read.inputs import documents

SURROUNDED = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><text xml:lang="en"><body>
<pb n="12" facs="https://example.org/12.jpg"/>
<entry xml:id="weir"><form><orth>weir</orth></form>
  <sense xml:id="dam" resp="#ed">
    <def>a low dam</def>
    <cit type="example"><quote>over the weir</quote>
      <bibl corresp="#mill">Mill 4</bibl></cit>
    <xr type="syn"><ref target="#sluice">sluice</ref></xr></sense></entry>
<entry><form><orth>lock</orth></form><sense><def>a fastening</def></sense></entry>
<entry><form><orth>lock</orth></form><sense copyOf="#dam"/><xr><ref>weir</ref> <ref>nowhere</ref></xr></entry>
<entry xml:id="sluice"><form><orth>sluice</orth></form><xr><ref target="#dam">dam</ref></xr></entry>
<entry xml:id="sluice"><form><orth>sluice</orth></form><xr><ref>sluice</ref></xr></entry>
<entry xml:id="race"><form><orth>race</orth></form>
  <sense><def>a channel</def><cit type="translation"><form><orth cert="low"/></form><note>n</note></cit></sense>
  <form type="paradigm" subtype="old"><form type="inflected"><orth>races</orth></form></form>
  <xr><ref target="#weir">weir</ref></xr></entry>
</body><back><listBibl><bibl xml:id="mill"><title>The Mill</title></bibl></listBibl></back></text></TEI>"""


def explained(path, numbers=None, **options):
    chosen = settle({"base": BASE} | options)
    Path("catalogue").unlink(missing_ok=True)
    with documents(path) as found:
        write_catalogue(found, chosen, Path("catalogue"))
        wanted, explainer = chosen.mapping._contents.wanted(), Explainer(chosen)
        with closing(Catalogue(Path("catalogue"))) as catalogue, closing(EntryIndex(found, wanted)) as entry_index:
            assert entry_index.size == catalogue.size
            return [
                explainer.explain(entry_index.take(number), catalogue) for number in numbers or range(entry_index.size)
            ]


def triples_in(explanations):
    text = "\n".join(statement.triple for each in explanations for statement in each.statements)
    return set(ox.parse(text, ox.RdfFormat.N_TRIPLES))


def assert_as_exported(path, **options):
    explanations, exported = explained(path, **options), Exported(path, **options)
    lexicons = (f"{BASE}~lexicon/", f"{BASE}~scheme/")
    assert triples_in(explanations) == {quad for quad in exported.store if not quad.subject.value.startswith(lexicons)}
    assert all(statement.rule and statement.line for each in explanations for statement in each.statements)


@pytest.mark.parametrize(
    ("name", "used"),
    [
        *[("dictionary.xml", used) for used in ("default", "literal", "skos")],
        ("odd-dictionary.xml", ROOT / "examples" / "odd.yaml"),
        ("odd-prose.xml", ROOT / "examples" / "odd-prose.yaml"),
    ],
)
def test_tracing_changes_no_triple_of_the_examples(name, used):
    assert_as_exported(ROOT / "examples" / name, mapping=used)


def test_tracing_changes_no_triple_that_comes_from_around_an_entry():
    assert_as_exported(write("in.xml", SURROUNDED))


@settings(max_examples=12)
@given(st.lists(entries(), min_size=1, max_size=3))
def test_tracing_changes_no_triple_of_any_dictionary(generated):
    assert_as_exported(write("in.xml", tei("\n".join(generated))))


def test_an_entry_of_a_later_batch_has_its_number_and_links():
    path = write("in.xml", many_entries(1000))
    exported, (first, late) = set(Exported(path).store), explained(path, [0, 950])
    assert (late.headword, late.iris, late.line) == ("w50", [f"{BASE}w50~2"], 952)
    assert triples_in([first, late]) < exported
    assert f"<{BASE}w700~1>" in [statement.object for statement in first.statements]


@pytest.mark.parametrize(
    ("value", "line", "element"),
    [
        ('"a low dam"@en', 5, "def"),
        ('"#ed"', 4, "sense"),
        ('"12"', 3, "entry"),
        ('"The Mill"', 7, "bibl"),
        ("<http://www.w3.org/ns/lemon/frac#Attestation>", 7, "bibl"),
    ],
)
def test_a_triple_names_the_element_that_it_came_from(value, line, element):
    (weir,) = explained(write("in.xml", SURROUNDED), [0])
    assert {(each.line, each.element) for each in weir.statements if each.object == value} == {(line, element)}


def test_each_reading_is_named_by_the_triples_that_go_without_it():
    examples = [READINGS[name].example.replace("\n", " ") for name in SWITCHES]
    source = "\n".join(each if each.startswith("<entry") else f"<entry>{each}</entry>" for each in examples)
    explanations = explained(write("in.xml", tei(source)), lang="en", mapping=mapping("readings: {all: on}"))
    for line, name in enumerate(SWITCHES, 2):
        on = [each for each in explanations if each.line == line]
        assert any(name in each.readings for each in on)
        # A few readings only hold a statement back, so that nothing rests on them.
        if not any(name in statement.readings for each in on for statement in each.statements):
            switch = mapping(f"readings: {{all: on, {name}: off}}")
            off = explained("in.xml", [each.entry.number for each in on], lang="en", mapping=switch)
            assert triples_in(on) < triples_in(off), name


def test_what_the_markup_says_rests_on_no_reading():
    source = entry("<sense><def>a way</def></sense>").replace("</orth>", "</orth><pron>[ruːt], [raʊt]</pron>")
    (route,) = explained(write("in.xml", tei(source)))
    resting = {statement.object: statement.readings for statement in route.statements if statement.readings}
    assert resting == {'"ruːt"@en': ("sound-list",), '"raʊt"@en': ("sound-list",)}


def test_the_command_prints_turtle_with_each_cause_in_a_comment(cli):
    write("in.xml", SURROUNDED)
    own = mapping("rules:\n  - {match: def, property: rdfs:comment}")
    run = cli("inspect", "in.xml", "--entry", "Lock", "--explain", "--base", BASE, "--mapping", own)
    assert set(ox.parse(run.out, ox.RdfFormat.TURTLE)) == triples_in(explained("in.xml", [1, 2], mapping=own))
    assert re.search(r'rdfs:comment "a fastening"@en \. +# line 9 <def>, rule def \(mapping.yaml:3\)\n', run.out)
    assert "# lock, in.xml:10\n# warning [target-not-found] line 10: nowhere\n" in run.out
    assert re.search(r"<weir> [;.] +# line 10 <ref>, rule \S+, reading reference-by-headword\n", run.out)
    assert READINGS["reference-by-headword"].description in run.out


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        ((), 2, "Name one with --entry WORD"),
        (("--entry", "wall", "--rewritten"), 2, "cannot be used together"),
        (("--entry", "nowhere"), 1, "no entry has the headword or id 'nowhere'"),
    ],
)
def test_a_wrong_call_is_named(cli, arguments, code, message):
    run = cli("inspect", EXAMPLE, "--explain", *arguments)
    assert (run.code, run.out) == (code, "")
    assert message in run.err
