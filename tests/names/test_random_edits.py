"""Through any row of edits no IRI changes its meaning, and the file that an export leaves gives that export again."""

import runpy
from pathlib import Path
from random import Random

import pyoxigraph as ox
import pytest
from dictionaries import BASE, ROOT, tei, write

import tei2lemon

EDITING = runpy.run_path(str(ROOT / "benchmarks/editing.py"))
IDS = ["kept", "none", "homographs", "running"]


def dictionary(random):
    """With homographs, repeated senses, divided articles, phrases, references and etymologies."""

    def word():
        return "".join(random.choices([c + v for c in "bdfgklmnprst" for v in "aeiou"], k=3))

    def sense(pos=""):
        meaning = random.choice(
            [f"<def>{' '.join(word() for _ in range(random.randint(1, 6)))}</def>"] * 3
            + [f'<cit type="trans" xml:lang="de"><quote>{word()}</quote></cit>']
        )
        more = [f'<cit type="example"><quote>{word()} {word()}</quote></cit>', f"<xr>{random.choice(words)}</xr>"]
        return f"<sense>{pos}{meaning}{random.choice([*more, '', '', ''])}</sense>"

    words, entries = [word() for _ in range(30)], []
    for number in range(45):
        head = random.choice(words)
        senses = [sense() for _ in range(random.randint(1, 4))]
        if number % 9 == 0:
            senses = [sense("<pos>n</pos>"), sense("<pos>v</pos>")]
        parts = [
            *senses,
            senses[0] * (number % 7 == 0),
            f'<form type="inflected"><orth>{head}s</orth><number>pl</number></form>' * (number % 2),
            f"<etym>from <lang>L.</lang> <mentioned>{word()}</mentioned></etym>" * (number % 3 == 0),
            f"<re><form><orth>{head} {word()}</orth></form>{sense()}</re>" * (number % 5 == 0),
        ]
        entries.append(f'<entry xml:id="i{number}"><form><orth>{head}</orth></form>{"".join(parts)}</entry>')
    return write("source.xml", tei("\n".join(entries), text='xml:lang="en"'))


def follow(seed, ids, **options):
    editor, history = EDITING["Editor"](dictionary(Random(seed)), seed, ids), EDITING["History"]()
    for number in range(6):
        editor.edit(12 * bool(number))
        source, rdf = editor.write(Path("edited.xml")), Path(f"{number}.nt")
        tei2lemon.export(source, rdf, base=BASE, **options)
        history.see(rdf)
        if options:
            tei2lemon.export(source, "again.ttl", base=BASE, frozen=True, **options)
            triples = set(ox.parse(path=rdf))
            assert set(ox.parse(path="again.ttl")) == triples
            gone = {each.subject for each in triples if each.predicate.value.endswith("#deprecated")}
            assert [each for each in triples if each.object in gone and each.subject not in gone] == []
            edits = tei2lemon.diff(f"{max(number - 1, 0)}.nt", rdf).edits
            assert [edit for edit in edits if edit.change == "repurposed"] == []
            assert [edit for edit in edits if edit.change == "gone" and edit.thing in ("entry", "sense")] == [
                edit
                for edit in edits
                if edit.thing in ("entry", "sense") and edit.change != "renamed" and edit.old_iri
                if ox.NamedNode(edit.old_iri) in gone
            ]
    return history


@pytest.mark.parametrize("ids", IDS)
@pytest.mark.parametrize("seed", range(3))
def test_no_iri_changes_its_meaning(seed, ids):
    history = follow(seed, ids, names="names")
    assert history.repurposed == [] and history.dangling == []
    assert history.kept > 0.95 * history.surviving


@pytest.mark.parametrize("ids", IDS)
def test_without_the_file_some_do_and_diff_says_so(ids):
    assert follow(0, ids).repurposed
    assert tei2lemon.diff("0.nt", "5.nt").repurposed
