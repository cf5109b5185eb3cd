"""What XPath in a mapping sees around an entry, and what is said when it can see nothing."""

from pathlib import Path

import pytest
from dictionaries import Exported, entry, mapping, tei, write
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import tei2lemon
from tei2lemon._mapping.xpath.mirror import Mirror
from tei2lemon._mapping.xpath.patterns import compiled
from tei2lemon._mapping.xpath.program import Program
from tei2lemon._read.light_tree import from_xml

HEADER = "<teiHeader><fileDesc><titleStmt><title>Words</title></titleStmt></fileDesc></teiHeader>"
BODY = f"""<div type="root" n="ktb"><head>K T B</head><pb n="7"/><div n="inner">
{entry("<note>one <title>Own</title></note>", "a", 'xml:id="a" xml:lang="en"')}</div></div>
<div n="qlm">{entry("<note>two</note>", "b", 'xml:id="b" xml:lang="en"')}</div>"""


def exported(text, **options):
    return Exported(write("in.xml", tei(BODY, HEADER)), mapping=mapping(text), **options)


@pytest.mark.parametrize(
    ("expression", "values"),
    [
        ("ancestor::div[@type='root']/@n", ["a ktb"]),
        ("../../@n", ["a inner", "b qlm"]),
        ("ancestor::div/head", ["a K T B"]),
        ("ancestor::*[@type]/@n", ["a ktb"]),
        ("preceding::pb[1]/@n", ["a 7", "b 7"]),
        ("//titleStmt/title", ["a Words", "b Words"]),
        ("/TEI/teiHeader//title", ["a Words", "b Words"]),
        ("concat(ancestor::div[1]/@n, '/', ancestor::entry/@xml:id)", ["a inner/a", "b qlm/b"]),
        # These meant the entry alone before there was more to see.
        ("//title", ["a Own"]),
        ("count(ancestor::*)", ["a 2", "b 2"]),
        ("/body/entry/@xml:id", ["a a", "b b"]),
    ],
)
def test_what_an_expression_sees(expression, values):
    result = exported(f'rewrite: [{{match: note, copy: {{seen: "{expression}"}}}}]')
    pattern = "?e rdfs:label ?w ; <urn:tei2lemon:attribute:note.seen> ?v BIND (CONCAT(STR(?w), ' ', ?v) AS ?x)"
    assert result.values(pattern) == values
    assert "unused-rule" not in result.problems


@pytest.mark.parametrize(
    "pattern",
    [
        "div[@type='root']//note",
        "div/div/entry/note",
        "div[head='K T B']//note",
        "div[head]/*/entry/note",
        "note[ancestor::div/@n='ktb']",
        "div[not(../@n='ktb')][@n!='qlm']//note",
    ],
)
@pytest.mark.parametrize(
    "rule", ['rewrite: [{{match: "{}", rename: def}}]', 'rules: [{{match: "{}", property: skos:definition}}]']
)
def test_a_pattern_may_begin_outside_the_entry(pattern, rule):
    result = exported(rule.format(pattern))
    assert result.values("?e ontolex:sense?/skos:definition ?d ; rdfs:label ?x") == ["a@en"]


def test_a_bare_star_stays_within_the_entry():
    assert "unused-rule" in exported("rewrite: [{match: '*/entry', set: {type: nested}}]").problems


def test_text_from_outside_does_not_take_the_language_of_the_entry():
    result = exported("rules: [{name: entry, with: [{property: dct:source, text: //titleStmt/title}]}]")
    assert result.values(":a dct:source ?x") == ["Words"]


def test_workers_and_verify_see_the_same(cli):
    rules = mapping("""rewrite: [{match: "div[@type='root']//note", rename: def}]""")
    write("in.xml", tei(BODY * 300, HEADER))
    assert cli("export", "in.xml", "--mapping", rules, "--jobs", "2", "--verify", "-o", "two.ttl").code == 0
    assert Path("two.ttl").read_text(encoding="utf-8").count("skos:definition") == 300


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("{match: 'note[0]', drop: true}", "positions begin at 1"),
        ("""{match: "note[@type='a'][@type='b']", drop: true}""", "cannot have two values"),
        ("""{match: "note[@type='a' and @type='b']", drop: true}""", "cannot have two values"),
        ("{match: 'note[self::def]', drop: true}", "the element here is <note>"),
        ("{match: 'sense/note[parent::form]', drop: true}", "the parent is <sense>"),
        ("{match: note, text: '@n/orth'}", "holds no elements"),
        ("{match: note, text: 'text()/@n'}", "holds no elements"),
        ("{match: note, text: /entry/@n}", "write ancestor-or-self::entry"),
        ("{match: note, text: 'ancestor::teiHeader//title'}", "Write //teiHeader"),
        ("{match: entry, text: teiHeader}", "Write //teiHeader"),
        ("{match: note, text: 'ancestor::div/preceding-sibling::div/@n'}", "out of sight"),
        ("{match: note, text: 'ancestor::div/p'}", "a <p> outside the entry is out of sight"),
        ("{match: div/entry, text: 'following-sibling::entry/@n'}", "out of sight"),
        ("{match: note, text: '//back//bibl'}", "out of sight"),
        ("{match: note, text: 'string(/TEI/standOff)'}", "out of sight"),
    ],
)
def test_an_xpath_that_can_never_find_anything_is_refused(rule, cause):
    for section, keys in (("rewrite", rule), ("rules", rule.replace("text:", "property: skos:note, text:", 1))):
        with pytest.raises(tei2lemon.MappingError, match=r"^mapping\.yaml:2: .* can never find anything") as raised:
            tei2lemon.load_mapping(mapping(f"{section}: [{keys}]"))
        assert cause in str(raised.value)


@pytest.mark.parametrize(
    "keys",
    [
        "match: note | def, text: 'self::def'",
        "match: 'note[not(self::def)] | def[self::note or @n]', text: .",
        "match: entry, text: 'count(preceding-sibling::entry)'",
        "match: note, text: 'ancestor::div/head | ancestor::div/p'",
        "match: note, text: '//teiHeader//fileDesc/parent::teiHeader/@n'",
    ],
)
def test_one_that_may_find_something_is_not(keys):
    tei2lemon.load_mapping(mapping(f"rewrite: [{{{keys}}}]"))


def test_one_that_found_nothing_around_any_entry_is_reported():
    rules = "rules:\n- name: entry\n  with:\n  - {property: dct:type, text: 'following-sibling::entry/@xml:id'}"
    [found] = exported(rules).problems["unused-rule"].occurrences
    assert (found.value, found.line) == ("XPath following-sibling::entry/@xml:id", 5)


TREE = etree.fromstring('<body><a t="x" u="1">p<b t="y">q<c u="2">r</c><c/></b></a></body>')
moves = st.sampled_from(
    [".", "..", "ancestor::a", "ancestor::*[@t]", "ancestor::*[2]", "parent::b[c]", "self::c[.='r']"]
)
paths = st.builds(
    lambda steps, end: "/".join(steps) + end,
    st.lists(moves, min_size=1, max_size=2),
    st.sampled_from(["", "/@t", "/@*", "/c"]),
)
expressions = st.builds(
    str.format,
    st.sampled_from(["string({0})", "count({0} | {1})", "{0} = {1}", "not({0}) or {1}", "name({0})"]),
    paths,
    paths,
)


@given(st.lists(expressions, min_size=5, max_size=10))
def test_copying_only_the_ancestors_gives_what_the_whole_tree_would(written):
    root = from_xml(TREE[0], lambda tag, _line: tag)
    mirror = Mirror()
    mirror.reset(root)
    for expression in written:
        program = Program(mirror, str, normalised=False)
        source, _ = program.value(f"string({expression})")
        middle = root.children[0]
        found = program.function(f"return {source}")(middle.children[0], (middle, (root, None)))
        assert found == [TREE[0][0][0].xpath(f"string({expression})")], expression


calls = st.builds(
    str.format,
    st.sampled_from(
        [
            "re:test({0}, {1}, {2})",
            "re:replace({0}, {1}, {2}, '-')",
            "count(re:match({0}, {1}, {2}))",
            "re:match({0}, {1}, {2})[last()]",
        ]
    ),
    st.sampled_from([".", "@t", "c", "@none", "'Qq'", "12"]),
    st.sampled_from(["'q'", "'(q)|(r)'", r"'\w'", "'^$'", "'Y?'", r"'(\d)'"]),
    st.sampled_from(["''", "'g'", "'i'", "'gi'"]),
)


@given(st.lists(calls, min_size=5, max_size=10))
def test_the_timed_regular_expressions_give_what_those_of_lxml_did(written):
    for call in written:
        expected = TREE[0][0].xpath(f"string({call})", namespaces={"re": "http://exslt.org/regular-expressions"})
        assert compiled(f"string({call})", None)(TREE[0][0]) == expected, call
