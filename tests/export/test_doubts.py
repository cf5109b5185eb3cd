"""What an export says of implausible results, and what it does not say of sound ones."""

import json
from pathlib import Path

import pytest
from dictionaries import EXAMPLE, Exported, entry, mapping, tei, write

import tei2lemon
from tei2lemon._pages.answers import sentence
from tei2lemon._problems import DOUBTS

MEANT = "<def>a thing</def>"


def example(text):
    return f'<sense>{MEANT}<cit type="example"><quote>{text}</quote></cit></sense>'


def inflected(labels, kind="inflected"):
    return f'<form type="{kind}"><orth>other</orth>{labels}</form>{MEANT}'


def dictionary(content, word="word#", count=25, sound=0):
    """The first entry is on line 2. '#' stands for letters of its own, and '~' for its headword."""
    entries = [
        entry(content.replace("~", word), word, 'xml:lang="en"').replace("#", "x" + chr(97 + n % 26))
        for n in range(count)
    ]
    return "\n".join(entries + [entry(MEANT, f"sound{number}", 'xml:lang="en"') for number in range(sound)])


def doubts(source, **options):
    return {code: found for code, found in Exported(source, **options).problems.items() if code in DOUBTS}


CASES = [
    ("script-against-tag", "Latin definition@ojp", dictionary('<def xml:lang="ojp">a mountain</def>')),
    ("script-against-tag", "Cyrillic spelling@en", dictionary(MEANT, "словообразование#")),
    ("script-against-tag", "Greek definition@grc-Latn", dictionary('<def xml:lang="grc-Latn">λόγος</def>')),
    ("edge-punctuation", "word—", dictionary('<form type="variant"><orth>other—</orth></form>' + MEANT)),
    ("singular-and-plural", "inflected form", dictionary(inflected("<number>sg.</number><number>pl.</number>"))),
    ("doubled-headword", "quotation", dictionary(example("a <oRef/> ~ here"))),
    ("doubled-headword", "headword", dictionary(MEANT, "word#word#")),
    ("debris", "word ; .", dictionary("<def>a thing ; .</def>")),
    ("debris", "word; al.", dictionary("<def>a thing; al.</def>")),
    ("debris", "word ( )", dictionary("<def>a thing ( ) of use</def>")),
    ("no-meaning", "entry", dictionary("<pos>n.</pos>")),
    (
        "stray-language",
        "de",
        f'<div xml:lang="de">{dictionary(MEANT, sound=500)}</div>'.replace(' xml:lang="en"', "", 25),
    ),
    ("unknown-type", "form/@type=sandhi", dictionary(inflected("", "sandhi"))),
    ("silent-element", "equiv", dictionary("<def>a <equiv>Ding</equiv> of use</def>")),
]


def test_every_doubt_has_a_case():
    assert {code for code, _, _ in CASES} == DOUBTS.keys()


@pytest.mark.parametrize(("code", "value", "source"), CASES, ids=[case[1] for case in CASES])
def test_a_doubt_is_said_with_examples_and_fails_strict_until_it_is_accepted(cli, code, value, source):
    call = ["export", write("in.xml", tei(source)), "--report", "report.json", "--strict"]
    run = cli(*call)
    (problem,) = (each for each in json.loads(Path("report.json").read_bytes())["problems"] if each["code"] in DOUBTS)
    (found,) = problem["occurrences"]
    assert (run.code, problem["code"], problem["count"], found["value"]) == (1, code, 25, value)
    assert [(each["file"], each["line"]) for each in found["examples"]] == [("in.xml", line) for line in (2, 3, 4)]
    assert f"    {found['examples'][1]['headword']} (in.xml:3)" in run.err and f"accept: {{{code}: all}}" in run.err

    for accepted in ("all", json.dumps([value])):
        again = cli(*call, "--mapping", mapping(f"accept: {{{code}: {accepted}}}"))
        assert again.out == run.out and f"[{code}]" not in again.err and "note [accepted-doubt] (25," in again.err
        assert again.code == ("warning [" in again.err)


@pytest.mark.parametrize(
    "source",
    [
        *(dictionary(MEANT, word) for word in ("'tis#", "word# (x)", "who#?", "#ǃx", "%", "α")),
        *(dictionary(MEANT, word, sound=500) for word in ("-ish#", "etc#.", "*wer#", "bon#bon#")),
        dictionary("<def>wait . . . or not... ; so, i.e., etc.; .5 inch ; ainsi : Mt 1:2, al.; cf. this</def>"),
        dictionary("<def>λόγος, which is the word</def>"),
        dictionary('<def xml:lang="ar-x-dmg">kitāb</def><def xml:lang="sa">deva</def><def xml:lang="ja">DNA</def>'),
        dictionary(MEANT + '<etym><mentioned xml:lang="grc">logos</mentioned></etym>'),
        dictionary(example("a ~ is a ~")),
        dictionary("<xr><ref>wordxb</ref></xr>"),
        dictionary("<pos>n.</pos>", count=19),
        dictionary(inflected("", "plural")),
        dictionary(inflected("", "sandhi"), sound=500),
        dictionary("<def>a <hi>big</hi> <name>thing</name></def>"),
        dictionary("<def>a <gloss>thing</gloss> of use</def>") + entry("<etym/><gloss>own</gloss>" + MEANT),
    ],
    ids=lambda source: source[33:110],
)
def test_what_is_sound_raises_no_doubt(source):
    assert doubts(source) == {}


@pytest.mark.parametrize("name", ["default", "skos", "literal"])
def test_the_example_raises_no_doubt(name):
    assert doubts([EXAMPLE], mapping=name) == {}


def test_a_rare_slip_is_only_a_note():
    assert doubts(dictionary("<def>a ; .</def>", count=1, sound=200))["debris"].severity == "note"


def test_what_the_mapping_drops_or_leaves_untagged_is_not_doubted():
    source = dictionary('<def xml:lang="ru">a thing ; .</def><tr>Ding</tr>')
    assert doubts(source, mapping=mapping("rules: [{name: definition, language: none}]")).keys() == {"debris"}
    assert doubts(source, mapping=mapping("rules: [{match: def, drop: true}]")) == {}


def test_an_accepted_headword_leaves_the_others_in_doubt():
    own = mapping("accept: {debris: [wordxa, wordxc]}")
    (found,) = doubts(dictionary("<def>a ; .</def>", count=3), mapping=own)["debris"].occurrences
    assert [each.headword for each in found.examples] == ["wordxb"]


def test_a_mapping_can_name_the_script_of_a_language():
    source = dictionary('<def xml:lang="sa">deva</def>')
    assert doubts(source, mapping=mapping("scripts: {devanagari: [sa]}")).keys() == {"script-against-tag"}


@pytest.mark.parametrize(("line", "said"), [("{debri: all}", "'debris'"), ("{debris: yes}", "'all'")])
def test_a_wrong_acceptance_is_refused_with_its_line(line, said):
    with pytest.raises(tei2lemon.MappingError, match=f"mapping.yaml:2.*{said}"):
        tei2lemon.load_mapping(mapping(f"accept: {line}"))


def test_any_number_of_workers_has_the_same_doubts():
    """One worker knows from the first entry that gloss gives statements, and the others do not."""
    faulty = "<def type='odd'>a <gloss>thing</gloss> <equiv>Ding</equiv> ; .</def>"
    source = entry("<gloss>own</gloss>" + MEANT) + "\n" + dictionary(faulty, count=4000)
    alone = doubts(source, jobs=1)
    assert alone.keys() == {"debris", "unknown-type", "silent-element"} and alone == doubts(source, jobs=3)
    assert [(each.value, each.count) for each in alone["silent-element"].occurrences] == [("equiv", 4000)]


def test_the_summary_counts_etymons_and_not_their_containers():
    named = entry("<etym>from <lang>L.</lang> <mentioned>a</mentioned></etym>", "one", "")
    report = Exported(named + entry("<etym>Its origin is unknown.</etym>", "two", "") * 3).report.as_json()
    assert (report["answers"]["etymology"], report["answers"]["etymon"]) == (4, 1)
    assert sentence(report).endswith("and 25% an etymon. Another 75% have an etymology with no etymon.")
    del report["answers"]["etymon"]
    assert sentence(report).endswith("and 100% an etymology.")


def test_a_headword_in_capitals_is_known_again_in_small_letters():
    assert doubts(dictionary("<def>a <oRef/> word here</def>", "WORD")).keys() == {"doubled-headword"}
