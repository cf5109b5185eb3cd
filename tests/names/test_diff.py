"""What diff says, and how it exits."""

import json
from pathlib import Path

import pytest
from dictionaries import BASE, EXAMPLE, mapping, tei, write
from test_names_file import MONEY, RIVER, ROW, settle, word

import tei2lemon

COLOUR = "the look of a thing in the light"


def files(old, new):
    return write("old.xml", tei(old)), write("new.xml", tei(new))


def said(old, new, **options):
    return [str(edit).replace(BASE, "") for edit in tei2lemon.diff(*files(old, new), base=BASE, **options).edits]


def translated(*words):
    return "<sense>" + "".join(f'<cit type="trans" xml:lang="de"><quote>{w}</quote></cit>' for w in words) + "</sense>"


@pytest.mark.parametrize(
    ("old", "new", "lines"),
    [
        (word("bank", RIVER), word("bank", RIVER, ROW), [f'bank: sense inserted: "{ROW}"']),
        (word("bank", RIVER, ROW), word("bank", RIVER), [f'bank: sense gone: "{ROW}"']),
        (word("color", COLOUR, id="c"), word("colour", COLOUR, id="c"), ['colour: respelt: "color" → "colour"']),
        (
            word("a", "a small boat"),
            word("a", "a small open boat"),
            ['a: definition reworded: "a small boat" → "a small open boat"'],
        ),
        (word("a", "x"), word("a", "x") + word("b", "y"), ['b: entry inserted: "b: y"']),
        (word("a", "x") + word("b", "y"), word("b", "y") + word("a", "x"), []),
        (word("a", translated("frei")), word("a", translated("frei", "los")), ['a: translation inserted: "los"']),
        (
            word("a", "x", id="w", more="<pos>n</pos>"),
            word("a", "x", id="w", more="<pos>v</pos>"),
            ['a: part of speech changed: "noun" → "verb"'],
        ),
        (
            word("a", "x"),
            word("a", "<sense><def>x</def><note>rare</note></sense>"),
            ['a: note inserted in sense "x": "rare"'],
        ),
        (
            word("liber", translated("frei"), id="l"),
            word("liber", translated("zügellos"), translated("frei"), id="l"),
            [
                'liber: this IRI now means something else: <l/sense1> "frei" → "zügellos"',
                'liber: sense inserted: "zügellos"',
                "liber: sense given another IRI: <l/sense1> → <l/sense2>",
            ],
        ),
    ],
)
def test_it_speaks_as_an_editor_does(old, new, lines):
    assert said(old, new) == lines


def test_homographs_that_change_places_change_the_meaning_of_their_iris():
    result = tei2lemon.diff(
        *files(word("bank", RIVER) + word("bank", MONEY), word("bank", MONEY) + word("bank", RIVER))
    )
    assert [edit.thing for edit in result.repurposed] == ["entry", "form", "sense"] * 2
    assert result.summary == ("6 IRIs now mean something else", "2 entries given another IRI")


def test_a_link_that_follows_its_target_is_no_change():
    pointer = word("shore", "<sense><xr><ref target='#r'>bank</ref></xr></sense>")
    river = f'<sense xml:id="r"><def>{RIVER}</def></sense>'
    lines = said(word("bank", river) + pointer, word("bank", ROW, river) + pointer)
    assert {line.partition(":")[0] for line in lines} == {"bank"}


def test_under_a_names_file_reordering_is_only_that():
    old, _ = files(word("bank", RIVER, MONEY), "")
    tei2lemon.export(old, "old.ttl", base=BASE, names="names")
    assert said(word("bank", RIVER, MONEY), word("bank", MONEY, RIVER), names="names") == [
        "bank: list of senses reordered"
    ]


def released(name, state, **options):
    tei2lemon.export(write("in.xml", tei(state)), name, base=BASE, names="d.names", **options)
    return name


@pytest.mark.parametrize(
    ("old", "new", "doubt"),
    [
        (word("bank", MONEY, RIVER), word("bank", MONEY, "shore"), "bank~1/sense2"),
        (word("bank", RIVER), word("bank", "shore"), "bank~1"),
        (word("caedo", "fällen", id="caedo"), word("cado", "fallen", id="cado"), "caedo"),
    ],
)
def test_it_believes_what_is_deprecated_and_what_the_editor_has_settled(old, new, doubt):
    first, second = released("1.nt", old), released("2.nt", new)
    assert {edit.change for edit in tei2lemon.diff(first, second).edits} == {"gone", "added"}
    settle(f"{doubt} perhaps", f"{doubt} same-as")
    third = released("3.nt", new)
    assert not tei2lemon.diff(first, third).repurposed and not tei2lemon.diff(second, third).repurposed
    assert "renamed" in {edit.change for edit in tei2lemon.diff(second, third).edits}


def test_it_follows_an_entry_that_was_respelt_in_one_export_and_reworded_in_the_next():
    first, _ = released("1.nt", word("color", COLOUR)), released("2.nt", word("colour", COLOUR))
    third = released("3.nt", word("colour", f"{COLOUR} of day"))
    assert tei2lemon.diff(first, third).summary == ("1 entry respelt", "1 definition reworded")


def test_an_unchanged_sense_that_the_editor_retired_is_gone():
    first = released("1.nt", bank := word("bank", RIVER, MONEY))
    settle("bank~1/sense2 ", "bank~1/sense2 gone ")
    assert tei2lemon.diff(first, released("2.nt", bank)).summary == ("1 sense gone", "1 sense inserted")


@pytest.mark.parametrize(("sense", "repurposed"), [(RIVER, []), (MONEY, ["sense"])])
def test_a_deprecated_iri_may_come_back_without_the_editors_word_only_as_it_was(sense, repurposed):
    released("1.nt", word("a", "x") + word("bank", RIVER))
    bad = released("2.nt", word("a", "x"))
    Path("d.names").unlink()
    again = released("3.nt", word("a", "x") + word("bank", sense))
    assert [edit.thing for edit in tei2lemon.diff(bad, again).repurposed] == repurposed


def test_marks_and_plurals_are_in_plain_words():
    fix = write("fix.yaml", "format: 1\ncorrections: [{entry: bank, add: {gender: feminine}}]")
    first = released("1.nt", word("bank", RIVER), corrections=fix)
    assert "bank: 'corrected' mark gone" in map(str, tei2lemon.diff(first, released("2.nt", word("bank", RIVER))).edits)
    things = ("close match", "entry", "gloss", "derived from", "key")
    summary = tei2lemon.Diff(tuple(tei2lemon.Edit("a", thing, "gone") for thing in things * 2)).summary
    assert [line[2:-5] for line in summary] == [
        "close matches",
        "entries",
        "glosses",
        "'derived from' statements",
        "keys",
    ]


@pytest.mark.parametrize("name", ["a.ttl", "a.nt.gz", "a.trig", "a.jsonld", "a.rdf"])
def test_an_export_equals_its_source_whose_base_need_not_be_given(name):
    tei2lemon.export(EXAMPLE, name, base="https://example.com/~me/d/")
    assert not tei2lemon.diff(name, EXAMPLE) and not tei2lemon.diff(EXAMPLE, name)
    assert tei2lemon.diff(name, EXAMPLE, base=BASE).summary == ("1 base given another IRI",)


def test_no_triple_goes_or_comes_unsaid():
    tei2lemon.export(write("in.xml", tei(word("bank", RIVER, translated("Bank")))), "all.nt", base=BASE)
    lines = Path("all.nt").read_bytes().splitlines(keepends=True)
    for line in lines:
        fewer = write("fewer.nt", b"".join(each for each in lines if each != line))
        assert tei2lemon.diff("all.nt", fewer) and tei2lemon.diff(fewer, "all.nt")


def test_one_dictionary_under_two_mappings(cli):
    lean = mapping("rules: [{name: definition, drop: true}]")
    source = write(
        "in.xml", tei("".join(word(f"w{n}", f"<sense><def>d{n}</def>{translated('t')[7:]}") for n in range(25)))
    )
    run = cli("diff", source, "--old-mapping", "default", "--mapping", lean)
    assert run.code == 1 and run.out.endswith("… and 5 more; --details lists them.\n\n25 definitions gone\n")
    assert cli("diff", source, "--old-mapping", lean, "--details").out.count("definition inserted") == 25


@pytest.mark.parametrize(
    ("new", "codes"),
    [
        ((RIVER, MONEY), [0, 0, 0, 0]),
        ((RIVER, MONEY, ROW), [1, 0, 0, 0]),
        ((RIVER,), [1, 1, 0, 0]),
        ((MONEY,), [1, 1, 1, 0]),
    ],
)
def test_the_exit_status(cli, new, codes):
    sides = files(word("bank", RIVER, MONEY), word("bank", *new))
    assert [cli("diff", *sides, "--fail-on", on).code for on in ("change", "loss", "meaning", "never")] == codes


def test_json(cli):
    run = cli(
        "diff", *files(word("bank", RIVER), word("bank", RIVER, ROW)), "--base", BASE, "--json", "--report", "r.json"
    )
    report = json.loads(run.out)
    assert report == json.loads(Path("r.json").read_bytes()) and (report["format"], report["report"]) == (1, "diff")
    assert report["counts"] == [{"thing": "sense", "change": "added", "count": 1}]
    assert (report["edits"][0]["new_iri"], report["edits"][0]["new"]) == (f"{BASE}bank~1/sense2", ROW)


@pytest.mark.parametrize(
    ("call", "code", "words"),
    [
        ([EXAMPLE], 2, "two states"),
        (["blank.ttl", "--old-mapping", "skos"], 2, "is for TEI"),
        ([EXAMPLE, "none.ttl"], 1, "no such file"),
        (["bad.ttl", EXAMPLE], 1, "bad.ttl:1"),
        (["blank.ttl", EXAMPLE], 1, "blank nodes"),
    ],
)
def test_a_wrong_call_or_input(cli, call, code, words):
    write("bad.ttl", "<a")
    write("blank.ttl", "[] a <urn:x:y> .")
    run = cli("diff", *call)
    assert run.code == code and words in run.err and not run.out
