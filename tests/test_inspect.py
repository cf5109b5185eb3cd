"""The inspect command, and the starter mapping that it writes."""

import re
import shlex
from pathlib import Path
from xml.sax.saxutils import escape

import pytest
from dictionaries import BASE, EXAMPLE, ROOT, Exported, entry, mapping, tei, write
from generated import any_text
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from tei2lemon._cli.app import main

ODD = ROOT / "examples" / "odd-dictionary.xml"
HEADER = """<teiHeader><fileDesc><titleStmt><title>A word list</title></titleStmt>
<publicationStmt><publisher>{}</publisher></publicationStmt></fileDesc>
<profileDesc><langUsage><language ident="la"/><language ident="de"/></langUsage></profileDesc></teiHeader>"""
NOX = entry('<cit type="trans"><quote>Nacht</quote></cit>', "nox", "")


def lines_of(run):
    assert run.code == 0
    return [" ".join(line.split()) for line in run.out.splitlines()]


def section(run, code):
    lines = lines_of(run)
    start = next(number for number, line in enumerate(lines) if line.endswith(f"[{code}]")) + 1
    return lines[start : lines.index("", start)]


def test_inspect_says_what_a_dictionary_contains(cli):
    write("d/a.xml", tei(entry("<def>d</def>") + entry("", "v", 'xml:lang="en"'), HEADER.format("")))
    write("d/b.xml", entry("", "nox", 'xml:lang="la"'))
    run = cli("inspect", "d")
    assert lines_of(run)[:6] == [
        "Title A word list",
        "Files 2",
        "Entries 3, with 3 forms and 1 sense",
        "Languages en 2, la 1",
        "Elements entry 3, form 3, orth 3, def 1",
        "Covered 100% of the entries' text, by the mapping default",
    ]
    assert run.err == ""
    assert [path.name for path in Path().iterdir()] == ["d"]


def test_what_is_not_covered_comes_most_frequent_first_with_line_and_example(cli):
    contents = ["<pos>qq</pos><rare>a</rare>", "<pos>zz</pos><odd n='1'>b</odd>", "<pos>zz</pos><odd>c</odd>"]
    run = cli("inspect", write("in.xml", tei("\n".join(entry(content, "w", 'xml:lang="en"') for content in contents))))
    assert section(run, "unknown-value") == ["2 pos: zz in.xml:3 <pos>zz</pos>", "1 pos: qq in.xml:2 <pos>qq</pos>"]
    assert section(run, "unmapped-element") == ['2 odd in.xml:3 <odd n="1">b</odd>', "1 rare in.xml:2 <rare>a</rare>"]


def test_the_example_of_a_label_is_not_a_word_that_happens_to_hold_it(cli):
    run = cli("inspect", write("in.xml", tei(entry("<pos>zz</pos>", "jazz"))))
    assert section(run, "unknown-value") == ["1 pos: zz in.xml:2 <pos>zz</pos>"]


def test_a_long_list_is_cut_unless_all_is_asked(cli):
    write("in.xml", tei(entry("".join(f"<odd{n}>text</odd{n}>" for n in range(20)))))
    assert section(cli("inspect", "in.xml"), "unmapped-element")[15:] == ["and 5 more; --all lists them"]
    assert len(section(cli("inspect", "in.xml", "--all"), "unmapped-element")) == 20


def test_other_warnings_are_listed_too(cli):
    run = cli("inspect", write("in.xml", tei(entry("") + "\n" + entry(""))))
    assert "[repeated-id], first at in.xml:3" in run.out.partition("Other warnings")[2]


def test_missing_options_are_advised_with_the_languages_of_the_header(cli):
    lines = lines_of(cli("inspect", write("my words.xml", tei(NOX, HEADER.format("")))))
    assert "--lang TAG Headwords have no language. The header lists: la, de." in lines
    assert lines[-1] == "tei2lemon export 'my words.xml' --lang TAG --target-lang TAG --base IRI -o dictionary.ttl"


def test_the_advised_command_keeps_the_given_options_and_runs(cli):
    run = cli("inspect", write("my words.xml", tei(NOX)), "--lang", "la", "--target-lang", "de", "--base", BASE)
    assert "Options to pass" not in run.out
    assert cli(*shlex.split(lines_of(run)[-1])[1:], "--strict").code == 0
    assert f"<{BASE}>" in Path("dictionary.ttl").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("freedict", tei(NOX, HEADER.format("FreeDict"))),
        ("perseus", tei('<entryFree key="lo/gos"><orth lang="greek">lo/gos</orth></entryFree>')),
    ],
)
def test_a_shipped_mapping_that_fits_is_advised_and_extended(cli, name, source):
    run = cli("inspect", write("in.xml", source), "--write-mapping", "starter.yaml")
    assert f"--mapping {name}" in lines_of(run)[-1]
    assert f"extends: {name}\n" in Path("starter.yaml").read_text(encoding="utf-8")


def test_an_entry_is_shown_as_the_rules_see_it(cli):
    run = cli("inspect", ODD, "--mapping", ROOT / "examples/odd.yaml", "--entry", "fenster")
    shown = etree.fromstring(run.out)
    assert run.out.startswith(f"<!-- {ODD}:6 -->")
    assert shown.xpath("form[@type='lemma']/orth/text()") == ["Fenster"]
    assert shown.xpath("substring-after(gram[@type='pos']/@term, '#')") == "noun"
    assert shown.xpath("sense/def/@xml:lang") == ["de"]


def test_an_entry_is_found_by_id_and_all_of_one_headword_are_shown(cli):
    write("in.xml", tei(entry("", "a--b") + entry("", "a--b", "") + entry("", "c", "")))
    assert cli("inspect", "in.xml", "--entry", "e").out.count("<entry") == 1
    assert len(etree.fromstring(f"<all>{cli('inspect', 'in.xml', '--entry', 'a--b').out}</all>").findall("entry")) == 2


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        ("in.xml --entry absent", 1, "no entry has the headword or id 'absent'"),
        ("broken.xml --write-mapping new.yaml", 1, "broken.xml:1: the XML is not well-formed"),
        ("in.xml --write-mapping mine.yaml", 2, "this file exists"),
        ("in.xml --write-mapping nowhere/new.yaml", 2, "does not exist"),
        ("in.xml --write-mapping new.yaml --entry w", 2, "cannot be used together"),
    ],
)
def test_a_refusal_writes_nothing(cli, arguments, code, message):
    files = {write("in.xml", entry("")), write("broken.xml", "<entry>"), write("mine.yaml", "my work")}
    run = cli("inspect", *arguments.split())
    assert (run.code, run.out) == (code, "")
    assert message in run.err
    assert set(Path().iterdir()) == files and Path("mine.yaml").read_text() == "my work"


@pytest.mark.parametrize("source", [ODD, EXAMPLE], ids=lambda path: path.name)
def test_a_starter_is_valid_and_changes_nothing(cli, source):
    assert "Wrote starter.yaml" in cli("inspect", source, "--lang", "de", "--write-mapping", "starter.yaml").err
    assert Exported(source, mapping="starter.yaml").turtle == Exported(source, lang="de").turtle


def test_a_starter_filled_in_as_it_says_leaves_no_warning(cli):
    cli("inspect", ODD, "--lang", "de", "--write-mapping", "starter.yaml")
    text = Path("starter.yaml").read_text(encoding="utf-8")
    for label, meaning in {"2. Fall": "lexinfo:genitiveCase", "3. Fall": "lexinfo:dativeCase", "röm.": "la"}.items():
        text = re.sub(f'({label}"?:)', rf"\1 {meaning}", text)
    exported = Exported(ODD, mapping=write("starter.yaml", re.sub(r"(?m)^# (?=rewrite:|  - )", "", text)))
    assert exported.report.warnings == ()
    assert exported.values("?f lexinfo:case lexinfo:genitiveCase ; ontolex:writtenRep ?x") == ["Fensters@de"]


def test_a_starter_in_another_folder_extends_the_mapping_that_was_given(cli):
    source = write("in.xml", tei(entry("<pos>yy</pos><pos>zz</pos>")))
    Path("fitted").mkdir()
    cli("inspect", source, "--mapping", mapping("values: {pos: {yy: keep}}"), "--write-mapping", "fitted/next.yaml")
    assert "yy" not in Path("fitted/next.yaml").read_text(encoding="utf-8")
    problem = Exported(source, mapping="fitted/next.yaml").problems["unknown-value"]
    assert [found.value for found in problem.occurrences] == ["pos: zz"]


YAML_WORDS = ["off", "null", "<<", "- a", "a: b", "a #b", "*a", "&a", "!a", "[a", "{a", "? a", "=a", "---", "1", "\x7f"]

any_label = any_text | st.sampled_from([*YAML_WORDS, "a:b", "a=b", "#x"])


@given(st.lists(any_label, min_size=1, max_size=6))
@settings(max_examples=settings().max_examples // 3)
def test_any_label_can_be_filled_in(labels):
    source = write("in.xml", tei(entry("".join(f"<pos>{escape(label)}</pos>" for label in labels))))
    starter = Path("starter.yaml")
    starter.unlink(missing_ok=True)
    assert main(["inspect", str(source), "--write-mapping", str(starter)]) == 0
    write(starter, re.sub(r": +# \d+×, first at .*", ": keep", starter.read_text(encoding="utf-8")))
    assert not {"unknown-value", "ambiguous-value"} & Exported(source, mapping=starter).problems.keys()
