"""Templates change no byte of the output or of the report, and are really used."""

import io
import random
import re
from functools import partial
from unittest.mock import patch
from xml.sax.saxutils import escape

import pytest
from dictionaries import BASE, EXAMPLE, entry, many_entries, mapping, tei, write
from generated import any_text, entries, phrases, words
from hypothesis import given, settings
from hypothesis import strategies as st

import tei2lemon
from tei2lemon._blank import MARK
from tei2lemon._export import pipeline, templates
from tei2lemon._export.converter import Converter
from tei2lemon._normalise.source import FREE_TEXT

# Texts that the normaliser or a writer treats in a way of their own.
SPECIAL = [
    *("plain", "w", "a, b", "w, -s", "-s", "un-", "two words", "a  b", " a", "a,", "a;", "a.", "(a)", "a (b).", "/a/"),
    *("a/b", "a|b", "*a", "a1", "1", "a²", "a_b", "a~b", "~", "a·b", "e\u0301", "λόγος", "a\xa0b", "a\xadb", "a\nb"),
    *('a"b', "a\\b", "a&b", "a<b", "%s", "{0}", "a" * 200, f"{MARK}0{MARK}", "", "?", "https://example.org/a"),
]


def export(source, use_templates, **options):
    """The output, the report, and how many entries took the ordinary way."""
    output = io.BytesIO()
    with (
        patch.object(pipeline, "Converter", partial(Converter, use_templates=use_templates)),
        patch.object(Converter, "_converted", autospec=True, side_effect=Converter._converted) as ordinary,
    ):
        report = tei2lemon.export(write("in.xml", source), output, base=BASE, **options)
    return output.getvalue().decode().splitlines(), report, ordinary.call_count


def filled(source, **options):
    """Checks that templates make no difference, and gives the number of entries that were filled in."""
    output, report, ordinary = export(source, True, **options)
    plain_output, plain_report, everything = export(source, False, **options)
    assert output == plain_output
    assert report == plain_report
    return everything - ordinary


@pytest.mark.parametrize("format", ["turtle", "ntriples"])
def test_nearly_all_entries_of_a_regular_dictionary_are_filled_in(format):
    assert filled(many_entries(1000), format=format) > 950


@pytest.mark.parametrize("name", ["default", "freedict", "lexinfo2", "perseus", "skos"])
def test_the_example_is_the_same_under_each_shipped_mapping(name):
    text = EXAMPLE.read_text(encoding="utf-8")
    repeated = re.sub(r"(?s)(?<=<body>).*(?=</body>)", lambda body: body[0] * 5 + entry("<def>d</def>") * 5, text)
    assert filled(repeated, mapping=name) > 0


SHAPES = {
    "headword": '<entry xml:lang="en"><form><orth>{0}</orth><pron>{0}</pron></form><def>d</def></entry>',
    "equal spellings": '<entry xml:lang="en"><form><orth>w</orth><orth>{0}</orth></form></entry>',
    "inflected form": entry('<form type="inflected"><orth>{0}</orth><number>pl.</number></form>'),
    "sense": entry(
        '<sense><def>w</def><def>{0}</def><note>{0}</note><cit type="example"><quote>{0}</quote></cit></sense>'
    ),
    "translation": entry('<sense><cit type="trans" xml:lang="de"><quote>{0}</quote></cit></sense>'),
    "id and number": entry('<sense n="{0}" xml:id="s{0}"><def>d</def></sense>', "w", 'xml:id="{0}" xml:lang="en"'),
    "reference": entry('<sense><xr><ref target="#e">w</ref></xr><def>{0}</def>\n<odd>o</odd></sense>'),
}


@pytest.mark.parametrize("name", SHAPES)
@pytest.mark.parametrize("lang", [None, "en"])
def test_a_template_does_not_swallow_a_text_that_needs_care(name, lang):
    shape = SHAPES[name].replace(' xml:lang="en"', "") if lang else SHAPES[name]
    texts = ["first", "second", "third", *SPECIAL * 4]
    assert filled(tei("\n".join(shape.format(escape(text, {'"': "&quot;"})) for text in texts)), lang=lang) > 0


@pytest.mark.parametrize(
    ("rules", "is_used"),
    [
        ("rules: [{name: note, property: rdfs:comment}]", True),
        ("""rules: [{match: "note[.='w' or contains(., 'b')]", property: rdfs:comment}]""", True),
        ("""rules: [{match: "note[starts-with(., 'a')]", property: rdfs:comment}]""", True),
        ("""rules: [{match: "note[starts-with(., '')]", property: rdfs:comment}]""", True),
        ("""rules: [{match: "note[contains(., '')]", property: rdfs:comment}]""", True),
        ("""rules: [{match: "note[. != 'w']", property: rdfs:comment}]""", True),
        ("rules: [{match: note, property: rdfs:label}]", True),
        ("rewrite: [{match: note, rename: def}]", True),
        ("rewrite: [{match: note, split: ','}]", True),
        ("rewrite: [{match: note, unwrap: true}]", False),
        ("rewrite: [{match: note, drop: true}]", False),
        ("rewrite: [{match: note, copy: {n: .}}]", False),
        ("rules: [{match: 'note[string-length() > 3]', property: rdfs:comment}]", False),
        ("rules: [{match: note, property: rdfs:seeAlso, iri: '{base}{text}'}]", False),
        ("rules: [{match: note, property: rdfs:seeAlso, iri_from: .}]", False),
        ("rules: [{match: note, property: rdfs:seeAlso, link: .}]", False),
        ("rules: [{match: note, property: rdfs:seeAlso, link: '@target', headword: .}]", False),
        ("rules: [{match: note, property: rdf:value, datatype: xsd:integer}]", False),
        ("rules: [{match: note, property: rdf:value, datatype: xsd:token}]", False),
        ("rules: [{match: note, property: dct:type, lookup: person}]", False),
        ("rules: [{match: note, report: unmapped-text, detail: '{text}'}]", False),
    ],
)
def test_a_users_rules_give_the_same_with_templates(rules, is_used):
    source = tei("\n".join(entry(f"<note>{escape(text)}</note>") for text in ["first", "second", "third", *SPECIAL]))
    assert filled(source, mapping=tei2lemon.load_mapping(mapping(rules))) >= is_used


def test_a_template_is_not_used_where_the_surroundings_differ():
    same = entry("<def>d</def>", "w", "") * 5
    assert filled(tei("".join(f'<div xml:lang="{lang}">{same}</div>' for lang in ("en", "de", "zz!", "en")))) >= 9


def test_templates_are_made_again_after_their_memory_was_freed(monkeypatch):
    monkeypatch.setattr(templates, "_MOST_CHARACTERS", 2000)
    source = "".join(entry(f"<def>d</def><lbl>{n // 5 % 10}</lbl>") for n in range(100))
    assert 0 < filled(tei(source)) < 70


@settings(max_examples=settings().max_examples // 2)
@given(
    entries(st.just("@"), st.just("@")),
    st.lists(words | phrases | st.sampled_from(SPECIAL) | any_text, min_size=1, max_size=6),
    st.integers(0, 1000),
)
def test_any_entry_with_any_words_is_the_same_with_templates(shape, texts, seed):
    choose = random.Random(seed).choice
    # Only texts that differ between entries of one shape vary, and mostly to plain words, or no template would fit.
    shape = re.sub(rf"(<(?:{'|'.join(FREE_TEXT)})\b[^>]*>)@", r"\1#", shape).replace("@", "same")
    plain = [f"word{letter}" for letter in "abcdefghijklmnopqrstuvwxyz"]
    pools = [plain] * 4 + [plain + texts] * 8
    source = tei("\n".join(re.sub("#", lambda _, pool=pool: escape(choose(pool)), shape) for pool in pools))
    assert export(source, True)[:2] == export(source, False)[:2]
