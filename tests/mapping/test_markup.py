"""Rewrites that make elements in running text: mark, divide and group, at once or in steps."""

import pytest
from dictionaries import ROOT, Exported, entry, mapping, tei, write
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import tei2lemon
from tei2lemon import _limits
from tei2lemon._mapping.rewriting import Rewriter
from tei2lemon._mapping.xpath.mirror import Outside
from tei2lemon._read.light_tree import from_xml


def rewriter(text):
    contents = tei2lemon.load_mapping(mapping(text))._contents
    return lambda root: Rewriter(contents, lambda *_: None, Outside(), None)(root, "")


def tree(source):
    return from_xml(etree.fromstring(f"<entry><p>{source}</p></entry>"), lambda written, _line: written)


def inner_xml(element):
    def tag(child):
        attributes = "".join(f' {name}="{value}"' for name, value in child.attrs.items())
        content = inner_xml(child)
        return f"<{child.tag}{attributes}" + (f">{content}</{child.tag}>" if content else "/>") + (child.tail or "")

    return (element.text or "") + "".join(map(tag, element.children))


# name: (the keys of a rewrite that matches p, its content, the result)
CASES = {
    "every match is marked": (r"mark: '\d+', as: num", "a 1 b 22", "a <num>1</num> b <num>22</num>"),
    "groups become elements, nested as they are": (
        r"mark: '\((?<bibl>(?<author>\w+) \d+)\)'",
        "x (Holt 4).",
        "x (<bibl><author>Holt</author> 4</bibl>).",
    ),
    "a group that repeats gives an element each time": (
        r"mark: 'from( (?<w>\w+),?)+', as: etym",
        "from a, b",
        "<etym>from <w>a</w>, <w>b</w></etym>",
    ),
    "a match runs across inline markup, which is cut in two": (
        "mark: 'b c', as: m",
        '<hi xml:id="h" rend="i">a b</hi> c',
        '<hi xml:id="h" rend="i">a </hi><m><hi rend="i">b</hi> c</m>',
    ),
    "a match within inline markup is lifted out of it": (
        "mark: b, as: m",
        "<hi>a <i>b</i>,</hi>",
        "<hi>a </hi><m><hi><i>b</i></hi></m>,",
    ),
    "a match holds another element whole": ("mark: 'a.*c', as: m", "a <ref>b</ref> c", "<m>a <ref>b</ref> c</m>"),
    "a match does not cut another element": (
        "mark: 'a|b c', as: m",
        "<ref>a b</ref> c a",
        "<ref>a b</ref> c <m>a</m>",
    ),
    "what is marked already is left": ("mark: a, as: m", "<m> a </m>a", "<m> a </m><m>a</m>"),
    "space is single and letters are composed": (
        "mark: '^é b$', as: m",
        "\n  e\u0301\n\t b\xa0",
        "\n  <m>é\n\t b</m>\xa0",
    ),
    "a running head and a line-end hyphen are not seen": (
        r"mark: '\bgold\b', as: m",
        'go-<lb break="no"/><fw>12</fw>ld<lb/>go¬\n<lb/>ld',
        '<m>go-<lb break="no"/><fw>12</fw>ld</m><lb/><m>go¬\n<lb/>ld</m>',
    ),
    "a form or a source is a word apart, though the file has no space": (
        r"mark: '\b1\b', as: m",
        "<form>a</form>1<bibl>b</bibl> <hi>c</hi>1",
        "<form>a</form> <m>1</m> <bibl>b</bibl> <hi>c</hi>1",
    ),
    "a choice reads as it does in the export": (
        "mark: '^id est b', as: m",
        "<choice> <abbr>i.e.</abbr> <expan>id est</expan> </choice> <del>a</del>b",
        "<m><choice> <abbr>i.e.</abbr> <expan>id est</expan> </choice> <del>a</del>b</m>",
    ),
    "an empty element is one character": (r"mark: 'a \ufffc', as: m", "a <oRef/> b", "<m>a <oRef/></m> b"),
    "set and copy apply to the new element": (
        "mark: b, as: m, set: {t: x}, copy: {of: 'concat(., name(..))'}",
        "a b",
        'a <m t="x" of="bp">b</m>',
    ),
    "a marked word keeps the language of its italics": (
        "mark: b, as: m",
        '<hi xml:lang="la">b</hi>',
        '<m xml:lang="la"><hi xml:lang="la">b</hi></m>',
    ),
    "a match is dropped": ("mark: 'id est,', drop: true", "id <hi>est, x</hi>", "<hi> x</hi>"),
    "an empty match makes nothing": ("mark: 'x*', as: m", "ab", "ab"),
    "separators stay between the pieces": (
        "divide: '; ', as: d",
        "<hi>a; b</hi> c;; d;",
        "<d><hi>a</hi></d>;<d><hi> b</hi> c</d>;; <d>d</d>;",
    ),
    "text without a separator is one piece": ("divide: ';', as: d", "a", "<d>a</d>"),
    "nothing is cut in brackets or in other elements": (
        "divide: ';', as: d",
        "a (b; c) <q>d; e</q>; f",
        "<d>a (b; c) <q>d; e</q></d>; <d>f</d>",
    ),
    "what precedes the first opening stays": (
        r"divide: {before: '(?<n>\d)\.'}, as: s",
        "head 1. a 5. b",
        'head   <s n="1">a</s>   <s n="5">b</s>',
    ),
    "an opening's words belong to its piece": ("divide: {before: 'Fig'}, as: s", "a Fig. b", "a <s>Fig. b</s>"),
    "words after a number belong to its piece": (
        r"divide: {before: '(?<n>\d)\. [A-Z]'}, as: s",
        "1. Ab",
        '  <s n="1">Ab</s>',
    ),
    "only numbers that count up divide": (
        r"divide: {before: '\d+\.', numbered: true}, as: s",
        "1. a 14. b 2. c 2. d",
        '  <s n="1">a 14. b</s>   <s n="2">c 2. d</s>',
    ),
    "the first number need not be printed": (
        r"divide: {at: '\b[IVX]+\.', numbered: true}, as: s",
        "a II. Henry V. b III. c",
        '<s>a</s>   <s n="II">Henry V. b</s>   <s n="III">c</s>',
    ),
    "letters count too, and may be in brackets": (
        r"divide: {before: '\([a-z]\)', numbered: true}, as: s",
        "(a) x (s) (b) y",
        '  <s n="a">x (s)</s>   <s n="b">y</s>',
    ),
    "an element opens a piece": (
        "divide: {before_element: orth}, as: re",
        "a <orth>b</orth> c <orth>d</orth>",
        "a <re><orth>b</orth> c</re> <re><orth>d</orth></re>",
    ),
    "an element gives the number": (
        "divide: {before_element: 'hi[@b]', numbered: true}, as: s",
        '<hi b="">w</hi> <hi b="">1.</hi> a <hi b="">2</hi> b',
        '<hi b="">w</hi>   <s n="1">a</s>   <s n="2">b</s>',
    ),
    "an element separates": ("divide: {at_element: lb}, as: d", "a<lb/>b", "<d>a</d><lb/><d>b</d>"),
    "an excepted child ends its piece": (
        r"divide: {before: '(?<n>\d)', except: etym}, as: s",
        "1 a <etym>e</etym> x",
        '  <s n="1">a</s> <etym>e</etym> x',
    ),
    "a run is grouped, over punctuation": (
        "group: 'q, bibl+', as: cit",
        "<q>a</q>, <bibl>1</bibl>; <lb/><bibl>2</bibl><q>b</q> and <bibl>3</bibl>",
        "<cit><q>a</q>, <bibl>1</bibl>; <lb/><bibl>2</bibl></cit> <q>b</q> and <bibl>3</bibl>",
    ),
    "a run may be tied to the start": (
        "group: '^ hi[@r]+', as: def",
        ' <hi r="">a</hi>, <hi r="">b</hi> c <hi r="">d</hi>',
        ' <def><hi r="">a</hi>, <hi r="">b</hi></def> c <hi r="">d</hi>',
    ),
    "a run may hold text": (
        "group: '(text() | hi)+', as: def",
        ", a <hi>b</hi> c: <cit>d</cit>",
        ", <def>a <hi>b</hi> c</def>: <cit>d</cit>",
    ),
    "a run may go on to the end": (
        "group: 'lbl, node()* $', as: n",
        "a <lbl>b</lbl> c <x/>",
        "a <n><lbl>b</lbl> c <x/></n>",
    ),
}


@pytest.mark.parametrize("section", ["rewrite", "steps"])
@pytest.mark.parametrize("name", CASES)
def test_what_is_made(name, section):
    keys, source, result = CASES[name]
    root = tree(source)
    rewriter(f"{section}: [{{match: p, {keys}}}]")(root)
    assert inner_xml(root.children[0]).split() == result.split()


def test_without_a_name_the_element_is_repeated_and_only_the_first_has_its_id():
    root = tree('<def xml:id="d" t="x">a; <hi>b</hi></def>.')
    rewriter("rewrite: [{match: def, divide: ';'}, {match: def, rename: note}]")(root)
    assert inner_xml(root.children[0]) == '<note xml:id="d" t="x">a</note>; <note t="x"><hi>b</hi></note>.'


def test_dividing_at_a_child_lifts_it_out():
    root = tree("<def><lbl>i.e.</lbl>, a</def> <def>, <cit>b</cit></def>")
    rewriter("steps: [{match: def, divide: {at_element: lbl | cit}}]")(root)
    assert inner_xml(root.children[0]) == "<lbl>i.e.</lbl>, <def>a</def> , <cit>b</cit>"


def test_a_step_sees_what_came_before_it_and_a_rewrite_does_not():
    rules = "[{match: p, mark: a, as: m}, {match: m, rename: n}]"
    at_once, in_turn, both = tree("a"), tree("a"), tree("<x>a</x>")
    rewriter(f"rewrite: {rules}")(at_once)
    rewriter(f"steps: {rules}")(in_turn)
    rewriter("steps: [{match: m, rename: n}]\nrewrite: [{match: x, rename: m}]")(both)
    assert [root.children[0].children[0].tag for root in (at_once, in_turn, both)] == ["m", "n", "n"]


def test_an_inherited_step_is_changed_or_switched_off_by_name():
    write("base.yaml", "extends: default\nsteps: [{name: a, match: p, mark: a, as: m}, {name: b, match: m, wrap: w}]")
    root = tree("a b")
    rewriter("extends: base.yaml\nsteps: [{name: a, mark: b}, {name: b, off: true}]")(root)
    assert inner_xml(root.children[0]) == "a <m>b</m>"


def test_new_elements_have_their_own_line_and_lead_back_to_their_source():
    root = tree("1. a\n<hi>b\n</hi>\n2. c")
    rewriter(r"steps: [{match: p, divide: {before: '(?<n>\d)\.'}, as: s}, {match: s, mark: b, as: m}]")(root)
    places = [(e.tag, e.line, e.within.tag) for e in root.descendants() if e.tag in ("s", "m")]
    assert places == [("s", 1, "p"), ("m", 2, "hi"), ("s", 4, "p")]


def test_a_pattern_that_marks_nothing_is_reported():
    exported = Exported(entry("<def>d</def>"), mapping=mapping("steps: [{name: mine, match: def, mark: x, as: m}]"))
    assert [found.value for found in exported.problems["unused-rule"].occurrences] == ["mine"]


def test_a_dropped_match_is_counted():
    exported = Exported(
        entry("<def>id est, d</def>"), mapping=mapping("steps: [{match: def, mark: '^id est,', drop: true}]")
    )
    assert exported.values(":e %means% ?x") == ["d@en"] and exported.report.dropped > 0


texts = st.text("ab1 2.;()\n", max_size=8)
mixed = st.recursive(
    texts | st.sampled_from(["<lb/>", '<lb break="no"/>', "<fw>a</fw>", "<oRef/>"]),
    lambda inner: st.builds("{0}<{1}>{2}</{1}>{3}".format, inner, st.sampled_from(["hi", "i", "q"]), inner, inner),
    max_leaves=10,
)
regexes = st.sampled_from(["a", "b ?1", r"\w+", r"a.*?\.", ";", r"\s", "(?=a)", "(?<x>a+).(?<y>b?)", ".$"])
actions = st.one_of(
    regexes.map("mark: '{}', as: m".format),
    st.builds(
        "divide: {{{}: '{}'}}, as: m".format, st.sampled_from(["at", "before"]), regexes.filter(lambda r: "<" not in r)
    ),
    st.sampled_from(["divide: {at_element: hi, except: q}, as: m", "divide: ';'", "group: 'text(), hi*', as: m"]),
)


@given(actions, st.lists(mixed, min_size=5, max_size=10))
def test_no_letter_is_lost_or_moved_and_other_elements_stay_whole(action, sources):
    def letters(element):
        text = etree.fromstring(f"<x>{inner_xml(element)}</x>").xpath("string()")
        return "".join(filter(str.isalnum, text))

    def quotations(element):
        return [letters(inner) for inner in element.descendants() if inner.tag == "q"]

    rewrite = rewriter(f"steps: [{{match: p, {action}}}]")
    for source in sources:
        before, after = tree(source), tree(source)
        rewrite(after)
        assert (letters(after), quotations(after)) == (letters(before), quotations(before)), source


@pytest.mark.parametrize(
    "rule",
    [
        "steps: [{match: def, mark: '^(a|aa)+$', as: m}]",
        """rewrite: [{match: "def[re:test(., '^(a|aa)+$')]", rename: note}]""",
        """rules: [{match: def, property: skos:note, text: "re:replace(., '^(a|aa)+$', '', '')"}]""",
    ],
)
def test_a_regular_expression_that_runs_away_stops_the_job_and_is_named(cli, monkeypatch, rule):
    monkeypatch.setattr(_limits, "REGEX_SECONDS", 0.05)
    source = write("in.xml", tei(entry(f"<def>{'a' * 200}!</def>")))
    run = cli("export", source, "--mapping", mapping(rule), "-o", "out.ttl")
    assert run.code == 1
    assert "mapping.yaml:2: the regular expression '^(a|aa)+$' ran away" in run.err and "in.xml:2" in run.err


def test_the_dictionary_in_prose_is_fitted_in_25_lines(cli):
    source, rules = ROOT / "examples/odd-prose.xml", ROOT / "examples/odd-prose.yaml"
    text = rules.read_text(encoding="utf-8")
    assert len(text.splitlines()) <= 25
    assert Exported(source).report.senses == 0
    exported = Exported(source, mapping=rules)
    senses = "?e rdfs:label ?w ; ontolex:sense ?s . ?s skos:definition ?d OPTIONAL { ?s t2l:number ?n }"
    assert exported.values(f"{senses} BIND (CONCAT(STR(?w), ' ', COALESCE(?n, '-'), ' ', STR(?d)) AS ?x)") == [
        "brack 1 A crack in a cliff",
        "brack 1 a cleft (seldom wider than 3. feet; often less)",
        "brack 2 A flaw in sailcloth.",
        "drindle 1 To trickle",
        "drindle 2 To dawdle",
        "drindle 2 to be late.",
        "drindle 3 To sow thinly.",
        "mizzet - A young ewe.",
        "snell 1 Keen, of wind",
        "snell 2 Quick to take offence.",
    ]
    assert exported.says(
        "?e rdfs:label 'mizzet'@en ; lexinfo:partOfSpeech lexinfo:noun ; lexinfo:gender lexinfo:feminine"
    )
    assert exported.says("?x rdf:value 'rain drindled from the eaves'@en ; dct:source 'Marsh, Fen Year 2. 31'")
    assert exported.report.warnings == ()


@pytest.mark.parametrize(
    ("keys", "advice"),
    [
        ("mark: a", "needs a name for what it finds"),
        ("mark: '(a', as: m", "not a valid regular expression"),
        ("mark: a, rename: m", "Name the new elements with 'as'"),
        ("mark: a, divide: b, as: m", "Make two steps of them"),
        ("rename: a, as: m", "write 'rename'"),
        ("divide: {numbered: true}", "exactly one of"),
        ("divide: {befor: a}", "Did you mean 'before'?"),
        ("divide: {at: a, except: b}", "Add 'as:'"),
        ("divide: '(?<num>a)'", "knows only the group"),
        ("group: 'a, b'", "needs a name for the new parent"),
        ("group: '(a, b', as: m", "a bracket is not closed"),
        ("group: 'a/b', as: m", "'/' cannot stand there"),
        ("group: 'a[@', as: m", "not valid XPath"),
        ("mark: '(?<é²>a)'", "group"),
    ],
)
def test_a_fault_is_named_with_its_line_and_advice(keys, advice):
    with pytest.raises(tei2lemon.MappingError, match=r"^mapping\.yaml:2: ") as raised:
        rewriter(f"steps: [{{match: p, {keys}}}]")
    assert advice in str(raised.value)
