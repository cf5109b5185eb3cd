"""Each reading does what it says, can be switched off, and is counted."""

import json
from pathlib import Path

import pytest
from dictionaries import BASE, EXAMPLE, Exported, entry, mapping, tei, write
from shipped_readings import READINGS, SWITCHES

import tei2lemon
from tei2lemon._shape.records import Normaliser

TWO_SOUNDS = "<entry><form><orth>route</orth><pron>[ruːt], [raʊt]</pron></form></entry>"


def exported(name, switch):
    example = READINGS[name].example
    source = example if example.startswith("<entry") else f'<entry xml:id="e">{example}</entry>'
    return Exported(source, lang="en", mapping=mapping(f"readings: {{{name}: {switch}}}"))


@pytest.mark.parametrize("name", SWITCHES)
def test_the_example_holds_only_while_the_reading_is_on(name):
    on, off, gives = exported(name, "on"), exported(name, "off"), READINGS[name].gives
    assert on.says(gives), on.turtle.decode()
    assert not off.says(gives), off.turtle.decode()
    assert name in {use.name for use in on.report.readings} - {use.name for use in off.report.readings}


@pytest.mark.parametrize("name", SWITCHES)
def test_no_word_of_the_example_is_lost_with_readings_or_without(name):
    exported(name, "on")
    for used in ("default", "literal"):
        report = tei2lemon.export("in.xml", "out.ttl", lang="en", mapping=used)
        assert tei2lemon.verify("in.xml", rdf="out.ttl", lang="en", mapping=used).findings == ()
    assert report.readings == ()


def test_shaping_and_readings_leave_the_source_as_it_is(monkeypatch):
    def state(source):
        own = (source.tag, source.lang, dict(source.attrs), source.text, source.tail, source.mixed)
        return own, [state(child) for child in source.children]

    def watched(self, source):
        before, entry = state(source), shape(self, source)
        unchanged.append(state(source) == before)
        return entry

    shape, unchanged = Normaliser.entry, []
    monkeypatch.setattr(Normaliser, "entry", watched)
    for name in SWITCHES:
        exported(name, "on")
    tei2lemon.export(EXAMPLE, "out.ttl")
    assert len(unchanged) > len(SWITCHES) and all(unchanged)


CAPITALS = r"""readings:
  capitals:
    description: A headword in capitals is spelt in small letters.
    of: headword
    find: '^\p{Lu}{2,}$'
    case: lower
"""


def test_a_reading_of_the_user_is_applied_counted_and_described(cli):
    source = entry('<cit type="translation" xml:lang="fr"><quote>ONU</quote></cit>', "WALL", 'xml:lang="en"')
    rdf = Exported(source, mapping=mapping(CAPITALS))
    assert rdf.headwords() == ["wall@en"]
    assert rdf.says('<https://example.org/d/WALL~1> %translates% "ONU"@fr . ?spelling t2l:printedAs "WALL"')
    assert [(use.name, use.count) for use in rdf.report.readings] == [("capitals", 1)]
    assert (
        "spelt in small letters"
        in cli("inspect", "in.xml", "--mapping", "mapping.yaml", "--entry", "wall", "--explain").out
    )
    assert tei2lemon.verify("in.xml", write("out.ttl", rdf.turtle), base=BASE, mapping="mapping.yaml").findings == ()
    write("off.yaml", "extends: mapping.yaml\nreadings: {capitals: off}")
    assert Exported(source, mapping="off.yaml").headwords() == ["WALL@en"]


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("languages: [fr, de]", "WALL"),
        ("languages: $without-dots", "wall"),
        ("when: ancestor::entry/@type = 'name'", "WALL"),
        ("when: ancestor::entry/@type = 'main' and ancestor::div/@n = 'W'", "wall"),
        ("signs: XY", "WALL"),
    ],
)
def test_a_reading_of_the_user_applies_only_on_its_condition(condition, expected):
    source = '<div n="W">' + entry("", "WALL", 'xml:lang="en" type="main"') + "</div>"
    assert Exported(source, mapping=mapping(f"{CAPITALS}    {condition}")).headwords() == [f"{expected}@en"]


def test_a_reading_of_the_user_reaches_the_plainest_translation():
    reading = "{description: Two words., of: translation, find: x, each: '[^x]+'}"
    source = entry('<sense><cit type="translation" xml:lang="fr"><quote>murxparoi</quote></cit></sense>')
    rdf = Exported(source, mapping=mapping(f"readings: {{two: {reading}}}"))
    assert rdf.values(":e %translates% ?x") == ["mur@fr", "paroi@fr"]


def test_a_threshold_is_a_line_of_the_mapping():
    source = entry('<cit type="translation" xml:lang="fr"><quote>petite lueur au bout du couloir</quote></cit>')
    assert not Exported(source).says(":e %translates% ?x")
    assert Exported(source, mapping=mapping("thresholds: {words-of-a-translation: 6}")).says(":e %translates% ?x")


def test_a_further_kind_of_source_attests_as_a_bibl_does():
    source = entry("<sense><cit><quote>a w</quote><msDesc>Cotton Nero</msDesc></cit></sense>")
    rdf = Exported(source, mapping=mapping("elements: {sources: [msDesc]}"))
    assert rdf.says('?example dct:source "Cotton Nero" . ?a t2l:citation "Cotton Nero" ; frac:quotedText "a w"@en')


def test_all_sets_the_readings_that_have_no_line_of_their_own():
    switches = tei2lemon.load_mapping(mapping("readings: {sound-list: on, all: off}"))._contents.conventions.readings
    assert [name for name, is_on in switches.items() if is_on] == ["sound-list"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("readings: {sound-lists: off}", r"mapping.yaml:2: 'sound-lists' is not a reading. Did you mean 'sound-list'"),
        ("readings: {sound-list: of}", r"mapping.yaml:2: 'of' is not allowed .* Write on or off"),
        ("readings: {mine: {of: headword, find: a}}", r"mapping.yaml:2: this reading has no 'description'"),
        ("readings: {mine: {description: x, of: headword, find: a}}", r"mapping.yaml:2: say what becomes"),
        ("readings: {mine: {description: x, of: word, find: a, case: lower}}", r"'word' is not allowed for 'of'"),
        ("readings: {mine: {description: x, of: headword, find: '(', case: lower}}", r"not a valid regular"),
        (r"readings: {mine: {description: x, of: headword, find: a, replace: '\1'}}", r"'find' has no group 1"),
        (r"readings: {mine: {description: x, of: headword, find: a, replace: '\q'}}", r"backslash"),
        ("readings: {run-on: {description: x, of: headword, find: a, case: lower}}", r"Choose another"),
        ("thresholds: {words-of-a-lable: 2}", r"mapping.yaml:2: .* Did you mean 'words-of-a-label'"),
        ("thresholds: {words-of-a-label: few}", r"mapping.yaml:2: 'few' is not allowed"),
        ("elements: {grammer: [x]}", r"mapping.yaml:2: 'grammer' is not a list of elements. Did you mean 'grammar'"),
        ("elements: {grammar: [$grammar]}", r"mapping.yaml:2: '\$grammar' names no set"),
    ],
)
def test_a_mistake_in_a_switch_or_list_is_named(text, message):
    with pytest.raises(tei2lemon.MappingError, match=message):
        tei2lemon.load_mapping(mapping(text))


def test_the_command_lists_the_readings_of_a_mapping(cli):
    assert [line.split()[0] for line in cli("mappings", "--readings").out.splitlines()] == list(SWITCHES)
    assert {line.split()[1] for line in cli("mappings", "literal", "--readings").out.splitlines()} == {"off"}


@pytest.mark.parametrize("jobs", [1, 2])
def test_the_report_counts_the_uses_and_gives_the_first_lines(cli, jobs):
    write("in.xml", tei("\n".join([entry("")] + [TWO_SOUNDS] * 1200)))
    cli("export", "in.xml", "-o", "out.ttl", "--report", "report.json", "--jobs", str(jobs))
    (use,) = json.loads(Path("report.json").read_text(encoding="utf-8"))["readings"]
    assert use == {"name": "sound-list", "count": 1200, "places": [f"in.xml:{line}" for line in range(3, 8)]}
