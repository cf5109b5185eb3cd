"""Corrections of single statements, and verdicts on kinds."""

import json
import re
from pathlib import Path

import pytest
from dictionaries import BASE, Exported, entry, many_entries, mapping, tei, write

import tei2lemon
from tei2lemon._corrections.sample import error_rate
from tei2lemon._corrections.sorts import sorts

WALL = """<entry xml:id="e" xml:lang="en">
  <form type="lemma"><orth>wall</orth><pron>wol</pron><form type="variant"><orth>walle</orth></form></form>
  <form type="inflected"><orth>wall's</orth><case>gen.</case></form>
  <gramGrp><pos>n.</pos></gramGrp>
  <etym>from <lang>OE.</lang> <mentioned>weall</mentioned>, from <lang>L.</lang> <mentioned>vallum</mentioned></etym>
  <sense n="1"><usg type="dom">Arch.</usg><def>a side of a room</def>
    <cit type="example"><quote>a high wall</quote><bibl><author>Tam</author> <title>Odes</title> 2</bibl></cit>
    <cit type="translation" xml:lang="de"><quote>Wand</quote><gen>f.</gen></cit>
    <xr><ref target="#fence">fence</ref></xr><note>common</note></sense>
  <sense n="2"><def>a barrier</def></sense>
  <re><form><orth>wallflower</orth></form><def>a plant</def></re>
</entry>
<entry xml:id="fence" xml:lang="en"><form><orth>fence</orth></form><def>a light barrier</def></entry>"""
BANKS = entry("<def>a shore</def>", "bank", 'xml:lang="en"') + entry("<def>a lender</def>", "bank", 'xml:lang="en"')
FROM = "^ety:etyTarget/ety:etySource"


def corrections(*lines, section="corrections"):
    return write("fix.yaml", f"format: 1\n{section}:\n" + "".join(f"  - {line}\n" for line in lines))


def corrected(source, *lines, section="corrections", **options):
    """The export, which must verify and be valid."""
    options |= {"corrections": corrections(*lines, section=section), "base": BASE}
    exported = Exported(source, **options)
    write("out.ttl", exported.turtle)
    assert tei2lemon.verify("in.xml", "out.ttl", **options).ok
    assert tei2lemon.validate("out.ttl").ok
    return exported


def faults(exported):
    found = (p.occurrences for code, p in exported.problems.items() if code.startswith("correction-"))
    return [each.value for occurrences in found for each in occurrences]


@pytest.mark.parametrize(
    ("line", "has", "lacks"),
    [
        (
            "reject: {definition: a side of a room}",
            '?s t2l:number "1" ; t2l:text "a side of a room"@en ; t2l:corrected true',
            ':e %means% "a side of a room"@en',
        ),
        ("reject: {definition: a side…}", ':e %means% "a barrier"@en', ':e %means% "a side of a room"@en'),
        (
            "reject: {sense: 1}",
            f'<{BASE}e/sense2> skos:definition "a barrier"@en . :e t2l:text "a high wall"@en',
            "?s rdfs:seeAlso :fence",
        ),
        ("reject: {spelling: walle}", ':e t2l:text "walle"@en', '?x ontolex:writtenRep|rdf:value "walle"@en'),
        ("reject: {part-of-speech: n.}", ':e t2l:text "n."', ":e lexinfo:partOfSpeech ?x"),
        ("reject: {translation: Wand}", '?s t2l:text "Wand"@de, "f."', '?x ontolex:writtenRep "Wand"@de'),
        ("reject: {etymon: weall}", '?x a ety:Etymon ; rdfs:label "vallum"@la', "?x a ety:EtyLink"),
        (
            "reject: {origin: vallum > weall}",
            '?y ety:startingLink/ety:etySource/rdfs:label "weall"@ang',
            f":e {FROM}/{FROM} ?x",
        ),
        ("reject: {target: '#fence'}", '?r rdf:value "fence"', "?x ?p :fence FILTER(?p != lime:entry)"),
        (
            "reject: {headword: wallflower}",
            '?a lexicog:subComponent [ a lexicog:Entry ; t2l:text "a plant"@en ]',
            '?l lime:entry/rdfs:label "wallflower"@en',
        ),
        (
            "replace: {case: genitive}, with: dative",
            '?f lexinfo:case lexinfo:dativeCase ; t2l:text "gen."',
            "?f ?p lexinfo:genitiveCase",
        ),
        (
            "replace: {spelling: wall}, with: waal",
            ':e rdfs:label "waal"@en ; %lemma% "waal"@en, "walle"@en ; t2l:text "wall"@en',
            '?x rdfs:label|ontolex:writtenRep "wall"@en',
        ),
        (
            "replace: {gender: feminine}, beside: {translation: Wand}, with: neuter",
            "?t lexinfo:gender lexinfo:neuter",
            ":e lexinfo:gender ?x",
        ),
        (
            "replace: {etymon: weall}, with: wal, language: osx",
            f':e {FROM} [ %lemma% "wal"@osx ; t2l:key "osx:wal" ; lime:language "osx" ]',
            '?x rdfs:label "weall"@ang',
        ),
        (
            "replace: {language: de}, beside: {translation: Wand}, with: nl",
            ':e %translates% "Wand"@nl',
            '?x ?p "Wand"@de',
        ),
        ("replace: {definition: a barrier}, language: fr", ':e %means% "a barrier"@fr', '?x ?p "a barrier"@en'),
        (
            "replace: {note: common}, as: frequency",
            '?s lexinfo:frequencyUsage/rdf:value "common"@en',
            "?s skos:note ?x",
        ),
        ("replace: {etymon: vallum}, as: cognate", ':e ety:cognate/rdfs:label "vallum"@la', f":e {FROM}/{FROM} ?x"),
        (
            "add: {form: walls, number: plural}",
            '?f ontolex:writtenRep "walls"@en ; lexinfo:number lexinfo:plural ; t2l:corrected true',
            f"<{BASE}e/form2> lexinfo:number ?x",
        ),
        (
            "add: {example: 'a \"wall\" \\ of sound'}, beside: {sense: 2}",
            '?s t2l:number "2" ; lexicog:usageExample/rdf:value "a \\"wall\\" \\\\ of sound"@en',
            f"<{BASE}e/sense1> t2l:corrected ?x",
        ),
        (
            "add: {etymon: vallus, language: la, definition: a stake}, beside: {etymon: vallum}",
            f':e {FROM}/{FROM}/{FROM} ?w . ?w %means% "a stake"@en . ?y ety:startingLink/ety:etySource ?w',
            '?y ety:startingLink/ety:etySource/rdfs:label "vallum"@la',
        ),
        ("add: {sense: a defence}", '?s skos:definition "a defence"@en ; t2l:position 3', f"<{BASE}e/sense3> ?p ?o"),
        (
            "add: {reference: wallflower}, beside: {sense: 2}",
            '?s t2l:number "2" ; rdfs:seeAlso/rdfs:label "wallflower"@en',
            ":e t2l:reference ?x",
        ),
        ("add: {first-attested: 0890}", '?y t2l:firstAttested "0890"^^xsd:gYear', ":e t2l:firstAttested ?x"),
        (
            "move: {example: a high wall}, to: {definition: a barrier}",
            '?s t2l:number "2" ; lexicog:usageExample [ rdf:value "a high wall"@en ; dct:source "Tam Odes 2" ]',
            f"<{BASE}e/sense1> lexicog:usageExample ?x",
        ),
        (
            "move: {sense: a barrier}, to: {entry: wallflower}",
            '?w rdfs:label "wallflower"@en ; ontolex:sense [ skos:definition "a barrier"@en ; t2l:position 2 ]',
            ':e %means% "a barrier"@en',
        ),
        (
            "move: {translation: Wand}, to: {entry: fence}",
            ':fence ontolex:sense/vartrans:translation/^ontolex:sense [ rdfs:label "Wand"@de ; lexinfo:gender ?g ]',
            ":e %translates% ?x",
        ),
        (
            "move: {part-of-speech: noun}, to: {entry: fence}",
            ":fence lexinfo:partOfSpeech lexinfo:noun",
            ":e lexinfo:partOfSpeech ?x",
        ),
        ("move: {etymon: vallum}, to: {entry: fence}", f':fence {FROM}/rdfs:label "vallum"@la', f":e {FROM}/{FROM} ?x"),
    ],
)
def test_a_correction_changes_its_statement_and_keeps_the_text(line, has, lacks):
    exported = corrected(WALL, f"{{entry: e, {line}}}")
    assert not faults(exported) and exported.report.corrections == 1
    assert exported.says(has) and not exported.says(lacks)
    assert exported.report.triples == len(exported.store)


@pytest.mark.parametrize("name", [name for name, sort in sorts().items() if sort.is_text and name != "headword"])
def test_any_sort_of_text_can_be_added_and_rejected_again(name):
    anchors = {
        "example": "example: a high wall",
        "attestation": "attestation: Tam Odes 2",
        "origin": "origin: weall > wall",
    }
    place = anchors.get("".join(sorts()[name].of[:1]), "sense: 1")
    add = f"{{entry: e, add: {{{name}: quux}}, beside: {{{place}}}}}"
    added = Exported(WALL, corrections=corrections(add))
    assert not faults(added) and b'"quux"' in added.turtle
    undone = Exported(WALL, corrections=corrections(add, f"{{entry: e, reject: {{{name}: quux}}}}"))
    assert not faults(undone) and b"quux" not in undone.turtle


def test_the_labels_that_went_into_a_statement_stay_with_its_text():
    variant = '<form type="variant"><orth>bee</orth><gramGrp><gen>f</gen></gramGrp></form>'
    source = f"""<entry xml:id="e" xml:lang="en"><form type="lemma"><orth>be</orth>{variant}</form>
        <gramGrp><pos>verb</pos><gram>copula</gram></gramGrp></entry>"""
    exported = corrected(source, "{entry: e, reject: {part-of-speech: copula}}", "{entry: e, reject: {spelling: bee}}")
    assert exported.values(":e t2l:text ?x") == ["bee@en", "copula", "f", "verb"]


def test_a_later_line_may_name_what_an_earlier_one_made():
    lines = ["{entry: e, add: {headword: waller}}", "{entry: e, move: {sense: 2}, to: {entry: waller}}"]
    exported = corrected(WALL, *lines)
    assert exported.values('?w rdfs:label "waller"@en ; %means% ?x ; ^lime:entry ?l') == ["a barrier@en"]


def test_a_sense_is_found_by_the_meaning_that_it_has_by_then():
    lines = [
        "{entry: e, replace: {definition: a barrier}, with: a bar}",
        "{entry: e, add: {note: n}, beside: {sense: a bar}}",
    ]
    assert corrected(WALL, *lines).says('?s skos:definition "a bar"@en ; skos:note "n"@en')


def test_the_summary_counts_what_the_corrections_leave():
    lines = ["{entry: fence, reject: {sense: a light barrier}}", "{entry: e, reject: {headword: wallflower}}"]
    before, after = Exported(WALL).report, corrected(WALL, *lines, "{entry: fence, add: {part-of-speech: noun}}").report
    assert (after.entries, after.forms, after.senses) == (before.entries - 1, before.forms - 1, before.senses - 2)
    assert (after.answers["meaning"], after.answers["part-of-speech"]) == (1, 2)


def test_a_rejected_statement_raises_no_doubt():
    source = entry("<def>a faint light; ; cf.</def><def>a lamp</def>", "glim")
    assert "debris" in Exported(source).problems
    assert "debris" not in corrected(source, "{entry: e, reject: {definition: a faint…}}").problems


@pytest.mark.parametrize(
    ("source", "line", "why"),
    [
        (WALL, "{entry: e, reject: {definition: a roof}}", "e: the entry has no such statement"),
        (WALL, "{entry: roof, reject: {definition: a roof}}", "roof: no entry has the id or headword"),
        (WALL, "{entry: e, reject: {gender: feminine}}", "e: the entry has no such statement"),
        (WALL, "{entry: e, reject: {note: common}, beside: {sense: 2}}", "e: the entry has no such statement"),
        (WALL, "{entry: e, reject: {definition: a…}}", "e: 2 places fit"),
        (WALL, "{entry: e, reject: {definition: a…}, which: 1 of 3}", "e: 2 places fit"),
        (WALL, "{entry: e, add: {definition: x}}", "e: it fits 2 places; say with 'beside' which sense is meant"),
        (
            WALL,
            "{entry: e, add: {part-of-speech: verb}}",
            "e: it has a part-of-speech already, which 'replace' can change",
        ),
        (WALL, "{entry: e, add: {pronunciation: wol}}", "e: the dictionary says so already"),
        (WALL, "{entry: e, add: {form: walls, origin-type: x}}", "e: say with 'beside' which origin it belongs to"),
        (WALL, "{entry: e, move: {note: common}, to: {entry: roof}}", "e: no entry has the id or headword under 'to'"),
        (WALL, "{entry: e, move: {note: rare}, to: {entry: fence}}", "e: the entry has no such statement"),
        (WALL + BANKS, "{entry: e, move: {note: common}, to: {entry: bank}}", "e: 2 places fit under 'to'"),
        (BANKS, "{entry: bank, add: {part-of-speech: noun}}", "bank: 2 places fit"),
        (
            BANKS + entry("", "bank", 'xml:id="bank"'),
            "{entry: bank, reject: {definition: a shore}}",
            "bank: the entry has no such statement",
        ),
    ],
)
def test_a_correction_that_does_not_fit_one_place_changes_nothing(cli, source, line, why):
    exported = Exported(source, corrections=corrections(line))
    assert exported.turtle == Exported(source).turtle
    assert faults(exported) == [f"fix.yaml:3: {why}"] and exported.report.corrections == 0
    run = cli("export", "in.xml", "--corrections", "fix.yaml", "--lang", "en", "--strict")
    assert run.code == 1 and f"\n  fix.yaml:3: {why}\n" in run.err


def test_homographs_are_told_apart_by_what_they_say():
    lines = [
        "{entry: bank, having: {definition: a lender}, add: {gender: f.}}",
        "{entry: bank, reject: {definition: a shore}}",
    ]
    exported = corrected(BANKS, *lines)
    assert not faults(exported)
    assert exported.values("?x lexinfo:gender ?g") == exported.values("?x %means% ?d") == ["bank~2"]


def test_which_chooses_among_statements_that_are_alike():
    source = entry("<sense><def>the same</def></sense>" * 3)
    exported = corrected(source, "{entry: e, reject: {definition: the same}, which: 2 of 3}")
    assert exported.values("?x skos:definition ?d") == ["e/sense1", "e/sense3"]


def test_workers_give_what_one_process_gives():
    lines = [
        "{entry: w5, add: {note: twice}}",
        "{entry: w899, move: {definition: sense 2699}, to: {entry: w1, having: {definition: sense 1}}}",
    ]
    source = [write("in.xml", many_entries(4000))]
    one, two = (Exported(source, corrections=corrections(*lines), jobs=jobs) for jobs in (1, 2))
    assert one.turtle == two.turtle and faults(one) == faults(two) == ["fix.yaml:3: w5: 5 places fit"]
    assert one.says('?s skos:definition "sense 1"@en, "sense 2699"@en') and b"twice" not in one.turtle


@pytest.mark.parametrize("format", ["turtle", "ntriples"])
def test_a_property_of_ones_own_is_named_by_its_prefix(cli, format):
    own = mapping('prefixes: {my: "https://example.org/my#"}\nrules: [{match: note, property: "my:remark"}]')
    lines = corrections("{entry: e, replace: {'my:remark': common}, with: rare}")
    run = cli("export", write("in.xml", tei(WALL)), "--mapping", own, "--corrections", lines, "-f", format)
    assert re.findall(r'remark>? "(\w+)"', run.out) == ["rare"]


KIND = "definition from entry/sense by prose-as-definition"
PROSE = entry("<sense>A small beast that is kept at home.</sense>", "cat", 'xml:id="cat" xml:lang="en"')
PROSE += PROSE.replace("cat", "dog") + entry("<def>a fish</def>", "cod", 'xml:lang="en"')


@pytest.mark.parametrize(
    ("says", "property"), [("wrong", "t2l:text"), ("note", "skos:note"), ("example", "lexicog:usageExample/rdf:value")]
)
def test_a_verdict_covers_its_kind_and_no_other(says, property):
    exported = corrected(PROSE, f"{{kind: {KIND}, is: {says}}}", section="verdicts")
    assert exported.values("?e %means% ?x") == ["a fish@en"]
    assert len(exported.values(f"?s t2l:position ?n ; {property} ?x")) == 2 and exported.report.verdicts == 1


def test_right_changes_nothing_and_a_verdict_on_no_kind_is_reported():
    lines = [f"{{kind: {KIND}, is: right}}", "{kind: note from entry/note, is: wrong}"]
    exported = corrected(PROSE, *lines, section="verdicts")
    assert exported.turtle == Exported(PROSE).turtle and faults(exported) == [
        "fix.yaml:4: no statement is of this kind"
    ]


def test_a_correction_comes_before_a_verdict():
    text = f"format: 1\nverdicts: [{{kind: {KIND}, is: wrong}}]\n"
    text += "corrections: [{entry: cat, replace: {definition: A small…}, as: note}]"
    exported = Exported(PROSE, corrections=write("fix.yaml", text))
    assert exported.values("?e ontolex:sense/skos:note ?n ; rdfs:label ?x") == ["cat@en"] and not faults(exported)


def test_inspect_lists_the_kinds_with_lines_that_the_file_accepts(cli):
    run = cli("inspect", write("in.xml", tei(PROSE)), "--kinds")
    assert "6 statements of 3 kinds. Verdicts cover 0.0%" in run.out and "cat (in.xml:2): A small beast" in run.out
    lines = re.findall(r"^  - (.*)", run.out, re.M)
    assert KIND in lines[0]
    run = cli(
        "inspect",
        "in.xml",
        "--kinds",
        "--corrections",
        corrections(lines[0].replace("right", "wrong"), section="verdicts"),
    )
    assert "6 statements of 3 kinds. Verdicts cover 33.3%" in run.out and "judged in line 3" in run.out


def test_explain_names_the_line_of_a_correction(cli):
    lines = corrections("{entry: e, add: {reference: fence}}")
    run = cli("inspect", write("in.xml", tei(WALL)), "--entry", "e", "--explain", "--corrections", lines)
    assert re.search(r"rdfs:seeAlso <fence> .*correction.*fix\.yaml:3", run.out)


def test_a_saved_store_follows_the_corrections(cli):
    call = ["query", "SELECT ?n { ?s skos:note ?n }", write("in.xml", tei(WALL)), "--store", "kept"]
    for word in ("rare", "scarce"):
        corrections(f"{{entry: e, replace: {{note: common}}, with: {word}}}")
        assert word in cli(*call, "--corrections", "fix.yaml").out


def test_no_output_overwrites_the_corrections(cli):
    before = corrections().read_bytes()
    assert (
        cli("export", write("in.xml", tei(WALL)), "--corrections", "fix.yaml", "-o", "fix.yaml", "-f", "turtle").code
        == 2
    )
    assert Path("fix.yaml").read_bytes() == before


def test_the_report_quotes_the_last_finished_sample(cli):
    lines = [
        "{date: 2026-01-02, seed: 1, statements: 400, judged: 400, false: 2}",
        "{seed: 2, statements: 400, judged: 9, false: 9}",
    ]
    run = cli(
        "export",
        write("in.xml", tei(WALL)),
        "--corrections",
        corrections(*lines, section="samples"),
        "--report",
        "r.json",
    )
    assert "2 of 400 statements were false: 0.5%, with a 95% interval from 0.1% to 1.8%." in run.err
    assert json.loads(Path("r.json").read_bytes())["sample"]["date"] == "2026-01-02"


def test_the_interval_is_wilsons():
    assert (round(error_rate(100, 10).low, 4), round(error_rate(100, 10).high, 4)) == (0.0552, 0.1744)
    assert (error_rate(50, 0).low, round(error_rate(50, 0).high, 4)) == (0, 0.0713)


@pytest.mark.parametrize(
    ("text", "line", "says"),
    [
        ("", 1, "the file is empty. Write one list of corrections"),
        ("corrections: []", 1, "Begin it with the line 'format: 1'"),
        ("format: 2", 1, "Upgrade tei2lemon"),
        ("format: 1\ncorection: [a]", 2, "Did you mean 'corrections'?"),
        ("format: 1\ncorrections: {entry: e}", 2, "must be a list"),
        ("- {entry: e, reject: {defintion: x}}", 3, "Did you mean 'definition'?"),
        ("- {entry: e, reject: {definition: a light, faint}}", 3, "put that text in quotes"),
        ("- {entry: e, rejet: {definition: x}}", 3, "Did you mean 'reject'?"),
        ("- {entry: e, reject: {note: x}, add: {note: y}}", 3, "exactly one of"),
        ("- {reject: {note: x}}", 3, "'entry' has no value"),
        ("- {entry: e, reject: note}", 3, "must name a statement"),
        ("- {entry: e, reject: {note: x, label: y}}", 3, "names one statement"),
        ("- {entry: e, reject: {note: [x]}}", 3, "must be text"),
        ("- {entry: e, replace: {note: x}}", 3, "needs 'with'"),
        ("- {entry: e, replace: {note: x}, as: gender}", 3, "under 'with'"),
        ("- {entry: e, replace: {case: dative}, with: genitiv e}", 3, "Did you mean 'genitiveCase'?"),
        ("- {entry: e, add: {etymon: x, language: Elvish!}}", 3, "BCP 47"),
        ("- {entry: e, add: {first-attested: early}}", 3, "four digits"),
        ("- {entry: e, add: {origin: vallum}}", 3, "older word > newer word"),
        ("- {entry: e, move: {note: x}}", 3, "needs 'to'"),
        ("- {entry: e, reject: {note: x}, which: 3 of 2}", 3, "which: 2 of 3"),
        ("- {entry: e, reject: {note: x}\n- b", 4, "not valid YAML"),
        ("- {entry: e, add: {note: x}}\n<<<<<<< ours", 4, "merge conflict"),
        ("- just words", 3, "keys with values"),
        ("format: 1\nverdicts: [{kind: k, is: wrnog}]", 2, "Did you mean 'wrong'?"),
        ("format: 1\nverdicts:\n- {kind: k, is: wrong}\n- {kind: k, is: right}", 4, "line 3 judges the same kind"),
        ("format: 1\nsamples: [{statements: 5, judged: 5, false: 6}]", 2, "false ≤ judged"),
    ],
)
def test_a_broken_file_is_refused_with_line_and_remedy(cli, text, line, says):
    write("fix.yaml", f"format: 1\ncorrections:\n{text}" if text.startswith("-") else text)
    run = cli("export", write("in.xml", tei(WALL)), "--corrections", "fix.yaml", "-o", "out.ttl")
    assert run.code == 1 and f"fix.yaml:{line}: " in run.err and says in run.err
    assert not Path("out.ttl").exists()
