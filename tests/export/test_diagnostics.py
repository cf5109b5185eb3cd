"""One case for each code of a warning or note."""

import json
import re
from dataclasses import dataclass
from pathlib import Path

import pytest
from dictionaries import BASE, ROOT, Exported, entry, mapping, tei, write

from tei2lemon._problems import DOUBTS, KINDS
from tei2lemon._shape.records import Normaliser


@dataclass
class Case:
    """``source`` stands on line 3 of the file, after a sound entry. ``kept`` must be in the output all the same."""

    source: str
    detail: str = ""
    kept: str = ""
    mapping: str = ""
    place: tuple = ("in.xml", 3)
    correction: str = ""


def etymon(word, attributes):
    return f'<cit type="etymon" {attributes}><form><orth xml:lang="la">{word}</orth></form></cit>'


# These are in tests/names.
OF_NAMES = ("doubtful-name", "unsteady-id", "other-base", "changed-names")
CASES = {
    "no-language": Case(entry("", "nox", ""), kept='"nox"@und'),
    "no-target-language": Case(entry('<cit type="trans"><quote>Nacht</quote></cit>'), kept='"Nacht"@und'),
    "no-prose-language": Case(
        entry("<def>horse</def>", "&#x1F35;&#x3C0;&#x3C0;&#x3BF;&#x3C2;", 'xml:lang="grc"'), kept='"horse" '
    ),
    "romanised-headword": Case(entry("", "i(/ppos", 'xml:lang="grc"'), "grc", '"i(/ppos"@grc'),
    "correction-unused": Case(
        "", "c.yaml:2: w: no entry has the id or headword", place=("c.yaml", 2), correction="{entry: w, add: {note: n}}"
    ),
    "correction-ambiguous": Case(
        entry("", "w", "") * 2,
        "c.yaml:2: w: 2 places fit",
        place=("c.yaml", 2),
        correction="{entry: w, add: {note: n}}",
    ),
    "unknown-language": Case(entry('<note xml:lang="zz!">text</note>'), "zz!", '"text"@und'),
    "unknown-value": Case(entry("<pos>zz</pos>"), "pos: zz", '"zz"'),
    "ambiguous-value": Case(
        entry("<pos>zz</pos>"), "pos: zz", '"zz"', "values: {pos: {lexinfo:noun: [zz], lexinfo:verb: [zz]}}"
    ),
    "no-headword": Case('<entry xml:lang="en"><def>orphan</def></entry>', "orphan", '"orphan"'),
    "outside-entry": Case("<sense><def>stray</def></sense>", "sense"),
    "list-in-headword": Case(entry("", "grey, gray"), "grey, gray", '"grey, gray"@en', "readings: {all: off}"),
    "remark-in-headword": Case(entry("", "glim (?)"), "glim (?)", '"glim (?)"@en'),
    "ending-unfit": Case(entry("<iType>cis</iType>", "vallum", 'xml:lang="la"'), "vallum, cis", '"cis"'),
    "ending-ambiguous": Case(entry("<iType>-i</iType>", "figlio", 'xml:lang="it"'), "figlio, -i", '"-i"'),
    "repeated-id": Case(entry("", "twin", 'xml:id="sound" xml:lang="en"'), "sound", "<sound~id2>"),
    "target-not-found": Case(entry('<xr><ref target="#gone">lost</ref></xr>'), "#gone", '"lost"'),
    "target-ambiguous": Case(
        entry("<xr><ref>sound</ref></xr>") + entry("", "sound", 'xml:lang="en"'), "sound", "t2l:reference"
    ),
    "dangling-pointer": Case(entry('<etym copyOf="#gone"/>'), "#gone"),
    "ambiguous-pointer": Case(entry('<def sameAs="#d"/>') + '<p xml:id="d">one</p><p xml:id="d">two</p>', "#d"),
    "pointer-cycle": Case(entry('<def xml:id="d" copyOf="#d"/>'), "#d"),
    "unmapped-element": Case(entry("<odd>text</odd>"), "odd", 't2l:text "text"'),
    "unmapped-text": Case(entry("<sense>loose <def>d</def></sense>"), "sense", "loose"),
    "lost-text": Case(entry("<odd>text</odd>"), "odd", mapping="rules: [{name: anything-else, off: true}]"),
    "bad-iri": Case(entry('<sense corresp="https://example.org/a|b"><def>d</def></sense>'), "https://example.org/a|b"),
    "bad-literal": Case(
        entry("<year>soon</year>"),
        "soon",
        'dct:date "soon"',
        "rules: [{match: year, property: dct:date, datatype: xsd:integer}]",
    ),
    "unknown-entity": Case(entry("<def>a &own; b</def>"), "&own;", "a &own; b"),
    "unread-dtd": Case(entry("<def>&eacute;</def>"), "missing: gone.dtd", '"é"', place=("in.xml", 1)),
    "unknown-glyph": Case(entry('<def>a <g ref="#own"/> b</def>'), "own", "a [own] b"),
    "misdecoded-text": Case(entry("<def>été, Ã©</def>"), "ISO-8859-1", "été"),
    "etymology-cycle": Case(
        entry(f"""<etym>{etymon("a", 'xml:id="a" next="#b"')}{etymon("b", 'xml:id="b" next="#a"')}</etym>"""),
        "w",
        '"a"@la',
    ),
    "etymology-unread": Case(
        entry("<etym>from <mentioned>a</mentioned>. Monks wrote <mentioned xml:lang='la'>b</mentioned></etym>"),
        "Monks wrote",
        kept='"b"@la',
    ),
    "etymology-order": Case(
        entry("<etym><lang>OF.</lang> <mentioned>a</mentioned>, <lang>F.</lang> <mentioned>b</mentioned></etym>"),
        kept='"b"@fr',
    ),
    "entry-failed": Case(entry("<def>text</def>", "w", 'n="faulty" xml:lang="en"'), "ZeroDivisionError", "text"),
    "unused-rule": Case("", "absent", mapping="rules: [{match: absent, drop: true}]", place=("mapping.yaml", 2)),
    "empty-file": Case("", "empty.xml", place=("empty.xml", 1)),
    "dropped-attribute": Case(entry('<def rend="bold">text</def>'), "def/@rend"),
    "dropped": Case(entry("<todo>text</todo>"), "todo", mapping="rewrite: [{match: todo, drop: true}]"),
    "languages-from-file-name": Case("", "headwords id", mapping="file_languages: '{lang}.xml'", place=("in.xml", 1)),
    "placeholder-base": Case("", "https://example.org/dictionary/", place=("", 0)),
}


@pytest.fixture
def faulty_normaliser(monkeypatch):
    """No known entry makes it fail, so one is made to."""
    real = Normaliser.entry
    monkeypatch.setattr(
        Normaliser, "entry", lambda self, source: 1 / 0 if source.attrs.get("n") == "faulty" else real(self, source)
    )


def test_every_code_has_a_case():
    """Those of the doubts are in test_doubts.py."""
    assert CASES.keys() == KINDS.keys() - {*DOUBTS, "accepted-doubt", "header-differs", *OF_NAMES}


def test_the_source_reports_no_code_that_is_not_listed():
    code = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("tei2lemon/**/*.py"))
    reported = set(re.findall(r'(?:problems\.add|_once)\(\s*"([\w-]+)"', code))
    assert reported and reported <= KINDS.keys()


@pytest.mark.parametrize("code", CASES)
def test_a_problem_is_said_once_with_its_place_and_remedy(cli, faulty_normaliser, code):
    case = CASES[code]
    source = tei(entry("", "sound", 'xml:id="sound" xml:lang="en"') + "\n" + case.source)
    source = '<!DOCTYPE TEI SYSTEM "gone.dtd">' * (code == "unread-dtd") + source
    call = [write("in.xml", '<?xml version="1.0" encoding="ISO-8859-1"?>' + source, "latin-1")]
    call += [write("empty.xml", tei(""))] * (code == "empty-file")
    call += ["--base", BASE] * (code != "placeholder-base")
    call += ["--mapping", mapping(case.mapping)] * bool(case.mapping)
    call += ["--corrections", write("c.yaml", f"format: 1\ncorrections: [{case.correction}]")] * bool(case.correction)
    run = cli("export", *call, "--strict", "--report", "report.json")

    problems = {problem["code"]: problem for problem in json.loads(Path("report.json").read_bytes())["problems"]}
    file, line = case.place
    assert problems[code]["occurrences"] == [{"value": case.detail, "count": 1, "file": file, "line": line}]
    severity, message, remedy = KINDS[code]
    place = f" (1, first at {file}:{line})" if file else ""
    assert run.err.count(f"{severity} [{code}]{place}: {message}\n") == 1 and remedy in run.err
    assert run.code == (severity == "warning")
    assert '"sound"@en' in run.out and case.kept in run.out


def test_an_entry_that_fails_harms_none_around_it(faulty_normaliser):
    entries = [entry("<def>d</def>", word, f'n="{word}" xml:lang="en"') for word in ("a", "faulty", "b")]
    exported = Exported("".join(entries))
    assert exported.values("?e %means% ?d ; rdfs:label ?x") == ["a@en", "b@en"]
    assert exported.says("?s t2l:text ?text FILTER CONTAINS(?text, 'faulty')")


def test_counts_are_complete_where_lists_stop():
    problem = Exported("\n".join(entry(f"<pos>z{n}</pos>", "w", "") for n in range(1100))).problems["unknown-value"]
    assert (problem.count, len(problem.occurrences)) == (1100, 1000)


def test_the_summary_names_only_the_commonest_examples(cli):
    labels = ["za", "zb", "zc", "zd", "ze", "zf", "zf"]
    run = cli("export", write("in.xml", tei("".join(entry(f"<pos>{label}</pos>", "w", "") for label in labels))))
    assert "  pos: zf ×2 | pos: za | pos: zb | pos: zc | and 2 more\n" in run.err
