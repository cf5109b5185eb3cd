"""The mapping language: what a user's file can say, and how its faults are named."""

import json
import re
from pathlib import Path

import pytest
import yaml
from dictionaries import EXAMPLE, ROOT, Exported, entry, mapping, write
from generated import sequence, some
from hypothesis import example, given
from hypothesis import strategies as st
from jsonschema import Draft202012Validator
from lxml import etree

import tei2lemon
from tei2lemon._mapping.rewrites import read_rewrite
from tei2lemon._mapping.rewriting import Stage
from tei2lemon._mapping.schema import plainly_fits
from tei2lemon._mapping.xpath.mirror import Mirror
from tei2lemon._mapping.xpath.program import Program
from tei2lemon._mapping.yaml_file import Block, read_shipped, read_yaml
from tei2lemon._read.light_tree import from_xml
from tei2lemon._tree import Lists

MY = "https://example.org/terms#"
SCHEMA = json.loads((ROOT / "mappings/mapping.schema.json").read_text(encoding="utf-8"))
VALIDATOR = Draft202012Validator(SCHEMA)
NOTES = '<note type="a">one</note><note>two</note>'


def mapped(text, content, **options):
    return Exported(entry(content), mapping=mapping(f'{text}\nprefixes: {{my: "{MY}"}}'), **options)


def refusal(content):
    with pytest.raises(tei2lemon.MappingError) as raised:
        tei2lemon.load_mapping(write("m.yaml", content))
    return str(raised.value)


def test_a_mapping_that_only_extends_changes_nothing():
    assert Exported(EXAMPLE, mapping=mapping("")).turtle == Exported(EXAMPLE).turtle


# name: (mapping, content of an entry, pattern, its values)
RULES = {
    "a new rule comes before the inherited": (
        "rules: [{match: 'note[@type]', property: rdfs:comment}]",
        NOTES,
        "{ :e rdfs:comment ?x } UNION { :e skos:note ?n BIND (UCASE(?n) AS ?x) }",
        ["TWO@en", "one@en"],
    ),
    "a named rule changes only the keys that it gives": (
        "rules: [{name: sense, property: rdfs:member}]",
        "<sense><def>d</def></sense>",
        "?e rdfs:member|ontolex:sense ?x . ?x a ontolex:LexicalSense ; skos:definition ?d",
        ["e/sense1"],
    ),
    "a named rule with a match is replaced whole": (
        "rules: [{name: sense, match: sense}]",
        "<sense><def>d</def></sense>",
        "?x skos:definition ?d",
        ["e"],
    ),
    "a new kind of object replaces the inherited one": (
        "rules: [{name: media, iri_from: '@url'}]",
        '<graphic url="https://example.org/d/picture"/>',
        ":e t2l:media ?x FILTER isIRI(?x)",
        ["picture"],
    ),
    "with adds to the inherited statements": (
        "rules: [{name: sense, with: [{property: rdfs:comment, text: '@facs'}]}]",
        '<sense facs="p7" n="a"><def>d</def></sense>',
        ":e ontolex:sense/(rdfs:comment|t2l:number) ?x",
        ["a", "p7"],
    ),
    "a rule switched off gives way to the next": (
        "rules: [{name: note, off: true}]",
        NOTES,
        ":e t2l:text ?x FILTER NOT EXISTS { ?s skos:note ?n }",
        ["one@en", "two@en"],
    ),
    "a switch may be written in capitals": (
        "rules: [{match: 'note[@type]', drop: TRUE}, {name: note, off: False}]",
        NOTES,
        ":e skos:note ?x",
        ["two@en"],
    ),
    "also lets the next rule apply": (
        "rules: [{match: note, property: rdfs:comment, also: true}]",
        "<note>one</note>",
        ":e rdfs:comment ?x ; skos:note ?x",
        ["one@en"],
    ),
    "a rule whose condition is false gives way to the next": (
        "rules: [{match: note, when: '@type', property: rdfs:comment}]",
        NOTES,
        ":e skos:note ?x",
        ["two@en"],
    ),
    "drop keeps to its condition": (
        "rules: [{match: note, when: '@type', drop: true}]",
        NOTES,
        ":e skos:note ?x",
        ["two@en"],
    ),
    "a statement keeps to its condition": (
        "rules: [{name: note, and: [{property: rdfs:comment, when: 'string-length(@type) = 1'}]}]",
        NOTES,
        ":e rdfs:comment ?x",
        ["one@en"],
    ),
    "an inherited node can be dropped by name": (
        "rules: [{name: sense, drop: true}]",
        "<note>one</note><sense><def>d</def></sense>",
        "?s ontolex:sense|skos:definition|skos:note ?x",
        ["one@en"],
    ),
    "descend false leaves the parts out": (
        "rules: [{name: sense, descend: false}]",
        "<sense><def>d</def></sense>",
        "?s ontolex:sense|skos:definition ?x",
        ["e/sense1"],
    ),
    "a node has its classes, statements and counter": (
        "rules: [{match: note, property: rdfs:member, node: '{parent}/n{n}', type: [my:A, my:B],"
        " with: [{property: rdf:value}]}]",
        NOTES,
        f":e rdfs:member ?x . ?x a <{MY}A>, <{MY}B> ; rdf:value 'two'@en",
        ["e/n2"],
    ),
    "two rules with one pattern share the counter": (
        "rules: [{match: note, property: rdfs:member, node: '{parent}/sense{n}'}]",
        "<note>one</note><sense><def>d</def></sense>",
        ":e rdfs:member|ontolex:sense ?x",
        ["e/sense1", "e/sense2"],
    ),
    "about reaches a named enclosing node": (
        "rules: [{match: def, about: entry, property: rdfs:comment}]",
        "<sense><def>d</def></sense>",
        "?x rdfs:comment 'd'@en",
        ["e"],
    ),
    "a counted property numbers its values": (
        "rules: [{match: note, property: 'rdf:_{n}'}]",
        NOTES,
        ":e rdf:_2 ?x",
        ["two@en"],
    ),
    "a literal takes a given language, or none": (
        "rules: [{match: note, property: skos:note, language: DE, and: [{property: skos:note, language: none}]}]",
        "<note>one</note>",
        ":e skos:note ?x",
        ["one", "one@de"],
    ),
    "a literal takes a datatype": (
        "rules: [{match: year, property: dct:date, datatype: xsd:gYear}]",
        "<year>1906</year>",
        ":e dct:date ?x FILTER (DATATYPE(?x) = xsd:gYear)",
        ["1906"],
    ),
    "a literal comes from any XPath": (
        """rules: [{match: note, property: skos:note, text: "concat($lang, ':', re:replace(., 'o', 'g', '0'))"}]""",
        NOTES,
        ":e skos:note ?x",
        ["en:0ne@en", "en:tw0@en"],
    ),
    "an XPath with several results gives several literals": (
        "rules: [{name: entry, with: [{property: rdfs:comment, text: note}]}]",
        NOTES,
        ":e rdfs:comment ?x",
        ["one@en", "two@en"],
    ),
    "an IRI is a term": (
        "rules: [{match: note, property: rdf:type, iri: my:Noted}]",
        NOTES,
        f"?x a <{MY}Noted>",
        ["e"],
    ),
    "an IRI pattern escapes what it takes in": (
        "rules: [{match: note, property: rdfs:seeAlso, iri: 'my:{lang}/{@type}/{text}'}]",
        '<note type="..">a b/c></note>',
        ":e rdfs:seeAlso ?x",
        [MY + "en/%2E%2E/a%20b%2Fc%3E"],
    ),
    "IRIs come from an attribute": (
        "rules: [{match: note, property: rdfs:seeAlso, iri_from: '@source'}]",
        '<note source="urn:a:1 #local urn:a:2">one</note>',
        ":e rdfs:seeAlso ?x",
        ["urn:a:1", "urn:a:2"],
    ),
    "a look-up reads a table of ones own": (
        "values: {age: {old: my:archaic my:rare}}\nrules: [{match: note, property: dct:type, lookup: age}]",
        "<note>Old.</note>",
        ":e dct:type ?x",
        [MY + "archaic", MY + "rare"],
    ),
    "a link finds an id": (
        "rules: [{match: note, property: rdfs:seeAlso, link: '@target', to: sense}]",
        '<note target="#s">one</note><sense xml:id="s"><def>d</def></sense>',
        ":e rdfs:seeAlso ?x",
        ["e/sense1"],
    ),
    "markup inside a text is found, and the text stays whole": (
        "rules: [{match: placeName, property: dct:spatial}]",
        "<sense><def>a hill in <hi><placeName>Rome</placeName></hi></def></sense>",
        "?s dct:spatial|skos:definition ?x",
        ["Rome@en", "a hill in Rome@en"],
    ),
    "a tei prefix does no harm": (
        "rules: [{match: 'tei:entry/tei:note[2]', property: rdfs:comment}]",
        NOTES,
        ":e rdfs:comment ?x",
        ["two@en"],
    ),
    "a label is added, whatever its case and dots": (
        "values: {pos: {Ding Wort: lexinfo:noun}}",
        "<pos>ding. wort.</pos>",
        ":e lexinfo:partOfSpeech ?t BIND (STRAFTER(STR(?t), '#') AS ?x)",
        ["noun"],
    ),
    "a label is replaced": (
        "values: {pos: {my:name: [n, 'no', on]}}",
        "<pos>n.</pos>",
        ":e lexinfo:partOfSpeech ?x",
        [MY + "name"],
    ),
    "a label is switched off": (
        "values: {pos: {n: off}}",
        "<pos>n.</pos>",
        ":e lexinfo:partOfSpeech|t2l:grammar/rdf:value ?x",
        ["n."],
    ),
    "a label with = counts only as spelt": (
        "values: {pos: {=ZZ: my:upper, zz: my:lower}}",
        "<pos>ZZ</pos>",
        ":e lexinfo:partOfSpeech ?x",
        [MY + "upper"],
    ),
    "a label gives values of several features": (
        "values: {pos: {zz: my:thing gender=my:odd}}",
        "<pos>zz</pos>",
        "?s lexinfo:gender ?x",
        [MY + "odd"],
    ),
    "a type is taught": (
        "types: {form: {inflected: [zz]}}",
        '<form type="zz"><orth>ws</orth></form>',
        ":e %inflected% ?x",
        ["ws@en"],
    ),
    "a wrong language tag is corrected": (
        "languages: {ger1: de}",
        '<note xml:lang="ger1">eins</note>',
        ":e skos:note ?x",
        ["eins@de"],
    ),
    "rename": ("rewrite: [{match: meaning, rename: def}]", "<meaning>d</meaning>", ":e %means% ?x", ["d@en"]),
    "set gives and removes attributes": (
        "rewrite: [{match: sense, set: {n: '', 'xml:lang': de}}]",
        '<sense n="1"><def>d</def></sense>',
        "?s t2l:number|skos:definition ?x",
        ["d@de"],
    ),
    "copy": (
        "rewrite: [{match: sense, copy: {n: 'count(preceding-sibling::sense) + 10'}}]",
        "<sense><def>a</def></sense><sense><def>b</def></sense>",
        "?s t2l:number ?x",
        ["10", "11"],
    ),
    "text": (
        """rewrite: [{match: note, text: "substring-before(., ',')"}]""",
        "<note>o<hi>n</hi>e, two</note>",
        ":e skos:note ?x",
        ["one@en"],
    ),
    "wrap": ("rewrite: [{match: sense, wrap: def}]", "<sense>a <hi>b</hi></sense>", ":e %means% ?x", ["a b@en"]),
    "unwrap": (
        "rewrite: [{match: box, unwrap: true}]",
        "<box><def>d</def></box><note>a <box>b <hi>c</hi> d</box> e</note>",
        ":e %means%|skos:note ?x",
        ["a b c d e@en", "d@en"],
    ),
    "split": ("rewrite: [{match: note, split: ';'}]", "<note>a; b;</note>", ":e skos:note ?x", ["a@en", "b@en"]),
    "drop keeps the text around the element": (
        "rewrite: [{match: todo, drop: true}]",
        "<note>a <todo>b</todo>c <hi>d</hi> <todo>e</todo>f</note>",
        ":e skos:note ?x",
        ["a c d f@en"],
    ),
    "a rewrite does not see what another did": (
        "rewrite: [{match: note, rename: def}, {match: def, rename: note}]",
        "<note>a</note><def>b</def>",
        ":e skos:note ?x",
        ["b@en"],
    ),
    "a split element still gets its other rewrites": (
        "rewrite: [{match: meaning, split: ';'}, {match: meaning, rename: def}]",
        "<sense><meaning>a; b</meaning></sense>",
        ":e %means% ?x",
        ["a@en", "b@en"],
    ),
    "a rewrite overrules an inherited one": (
        "extends: freedict\nrewrite: [{match: note, rename: lbl}]",
        '<note type="pos">n</note>',
        ":e t2l:label|lexinfo:partOfSpeech ?x",
        ["n@en"],
    ),
    "an inherited rewrite is switched off": (
        "extends: freedict\nrewrite: [{name: part-of-speech-in-note, off: true}]",
        '<note type="pos">n</note>',
        ":e skos:note|lexinfo:partOfSpeech ?x",
        ["n@en"],
    ),
}


@pytest.mark.parametrize("name", RULES)
def test_what_a_mapping_can_say(name):
    text, content, pattern, values = RULES[name]
    exported = mapped(text, content)
    assert exported.values(pattern) == values
    assert not {"entry-failed", "unused-rule"} & exported.problems.keys()


def test_any_shipped_rule_can_be_dropped_by_its_name():
    names = [rule.name for rule in tei2lemon.load_mapping()._contents.rules if rule.name != "entry"]
    exported = Exported(EXAMPLE, mapping=mapping("rules:" + "".join(f"\n- {{name: {n}, drop: true}}" for n in names)))
    assert exported.says("?s a ontolex:LexicalEntry") and not exported.says("?s ontolex:writtenRep ?w")
    assert "entry-failed" not in exported.problems


def test_keep_is_silent_and_none_is_reported():
    exported = mapped("values: {pos: {yy: keep, zz: none}}", "<pos>yy</pos><pos>zz</pos>")
    assert exported.values(":e t2l:grammar/rdf:value ?x") == ["yy", "zz"]
    assert [found.value for found in exported.problems["unknown-value"].occurrences] == ["pos: zz"]


def test_a_redefined_prefix_changes_every_term():
    exported = Exported(EXAMPLE, mapping=mapping("prefixes: {lexinfo: 'urn:mine:'}"))
    assert exported.says("?s <urn:mine:partOfSpeech> <urn:mine:noun>")
    assert b"lexinfo.net" not in exported.turtle


def test_later_files_overrule_earlier_ones_and_are_found_beside_their_user():
    write("m/parts/first.yaml", "extends: default\nlang: de\nrules: [{name: note, property: rdfs:comment}]")
    write("m/parts/second.yaml", "extends: default\nlang: fr")
    write("m/parts/both.yaml", "extends: [first.yaml, second.yaml]")
    rules = write("m/main.yaml", "extends: parts/both.yaml")
    source = entry("<note>n</note>", "w", "")
    assert Exported(source, mapping=rules).values("?s rdfs:comment ?x") == ["n@fr"]
    assert Exported(source, mapping=rules, lang="it").headwords() == ["w@it"]


def test_a_mapping_chooses_what_counts_as_an_entry():
    def article(word, kind="article"):
        return f'<div type="{kind}" xml:lang="en"><orth>{word}</orth></div>'

    source = f'<div type="letter">{article("a")}{article("b", "preface")}{entry("", "c")}</div>{article("d")}'
    anywhere = mapping("""entries: [entry, "div[@type='article']"]""")
    assert Exported(source, mapping=anywhere).headwords() == ["a@en", "c@en", "d@en"]
    below = mapping("""entries: "div[@type='letter']/div" """)
    assert Exported(source, mapping=below).headwords() == ["a@en", "b@en"]


def test_a_whole_entry_can_be_dropped():
    rules = mapping("""rewrite: [{match: "entry[@status='draft']", drop: true}, {match: entry, rename: entryFree}]""")
    exported = Exported(entry("", "kept") + entry("", "gone", 'status="draft"'), mapping=rules)
    assert exported.headwords() == ["kept@en"]
    assert [(problem.code, problem.count) for problem in exported.report.problems] == [("dropped", 1)]


def test_a_mapping_needs_nothing_that_is_shipped():
    rules = f"""
    prefixes: {{my: "{MY}"}}
    entries: word
    rules:
      - {{match: entry, node: "{{base}}{{name}}", listed: true, with: [{{property: my:says}}]}}
      - {{match: "*"}}
    """
    exported = Exported('<word xml:lang="en"><orth>a</orth></word>', mapping=write("own.yaml", rules))
    assert [(quad.predicate.value, quad.object.value) for quad in exported.store] == [(MY + "says", "a")]


TREE = etree.fromstring(
    '<a t="x"><b>x</b><b t="xy"><a t=""><b t="y">xy</b><c/></a></b><c t="x"><b t="x">y</b><b/></c><b t="y">x</b></a>'
)
TESTS = (
    "@t; @t='x'; @t!='x'; @t=''; .='x'; . != 'xy'; b; c; *; contains(@t, 'y'); contains(., ''); "
    "starts-with(., 'x'); starts-with(@t, ''); b='y'; count(*) > 1; .//c; @t=../@t; "
    "b[@t='y']; *[not(@t)][*]; b[.='x']; a[b[@t]]; b[2]; @*; substring(., 2) = 'y'"
).split("; ")
conditions = st.recursive(
    st.sampled_from(TESTS),
    lambda inner: st.one_of(
        inner.map("not({})".format),
        inner.map("({})".format),
        st.builds("{} {} {}".format, inner, st.sampled_from(["and", "or"]), inner),
    ),
    max_leaves=4,
)
steps = st.builds(
    lambda name, predicates: name + "".join(f"[{predicate}]" for predicate in predicates),
    st.sampled_from("abc*"),
    st.lists(conditions | st.sampled_from(["1", "2", "last()", "position() > 1"]), max_size=2),
)
paths = sequence(some(sequence(steps, st.sampled_from(["/", "//"]))), steps)


@example([f"*[{test}]" for test in TESTS] + ["b[1]", "b[@t][1]", "a//b[2]", "b//b", "a/*/b"])
@given(st.lists(paths, min_size=1, max_size=8))
def test_a_pattern_matches_what_xpath_selects(patterns):
    document = etree.ElementTree(TREE)
    for pattern in patterns:
        root, chosen = from_xml(TREE, lambda written, _line: written), []
        block = Block(match=pattern, drop="true")
        block.place = "m.yaml:1"
        elements = dict(zip((root, *root.descendants()), TREE.iter(), strict=True))
        note = lambda _name, element, _text, chosen=chosen: chosen.append(element)  # noqa: E731
        Stage([read_rewrite(block, False)], note, Mirror(), Lists({}))(root)
        assert {elements[element] for element in chosen} == set(document.xpath("//" + pattern)), pattern


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("rulez: []", "Did you mean 'rules'?"),
        ("rules: [{match: note, propety: skos:note}]", "Did you mean 'property'?"),
        ("rules: [{name: entry, with: [{property: skos:note, txt: .}]}]", "Did you mean 'text'?"),
        ("rules: [{name: definiton, off: true}]", "Did you mean 'definition'?"),
        ("rules: [{name: note, off: ture}]", "Did you mean 'true'?"),
        ("rules: [{match: note, property: skoss:note}]", "Did you mean 'skos'?"),
        ("rules: [{match: note, property: ontolex:writenRep}]", "Did you mean 'ontolex:writtenRep'?"),
        ("rules: [{match: note, property: skos:note, lookup: gendre}]", "Did you mean 'gender'?"),
        ("rules: [{match: note, property: skos:note, about: entri}]", "Did you mean 'entry'?"),
        ("rules: [{match: note, node: '{parnet}/x'}]", "Did you mean 'parent'?"),
        ("rules: [{match: note, report: lost-txt}]", "Did you mean 'lost-text'?"),
        ("rules: [{match: 'note[contians(., @n)]'}]", "Did you mean 'contains'?"),
        ("rewrite: [{match: note, renam: def}]", "Did you mean 'rename'?"),
        ("values: {pos: {x: lexinfo:nuon}}", "Did you mean 'lexinfo:noun'?"),
        ("values: {pos: {x: lexinfo:Noun}}", "Did you mean 'lexinfo:noun'?"),
        ("values: {pos: {x: lexinfo:plural}}", "Write 'number=lexinfo:plural'."),
        ("rules: [{match: note, property: dct:spacial}]", "Did you mean 'dct:spatial'?"),
        ("values: {pos: {x: noun}}", "Did you mean 'lexinfo:noun'?"),
        ("values: {pos: {x: numbr=lexinfo:plural}}", "Did you mean 'number'?"),
        ("values: {gendre: {x: lexinfo:neuter}}", "Did you mean 'gender'?"),
        ("values: {partOfSpeech: {x: lexinfo:noun}}", "Did you mean 'pos'?"),
        ("types: {form: {x: inflcted}}", "Did you mean 'inflected'?"),
        ("cues: {x: dout}", "Did you mean 'doubt'?"),
        ("etymology: {order: oldest}", "Did you mean 'oldest-first'?"),
        ("format: 2", "has format 2, and only 1 is known. Upgrade tei2lemon."),
        ("lang: not a tag", "not a BCP 47 language tag"),
        ("prefixes: {my: not an iri}", "not a valid IRI"),
        ("file_languages: name", "needs {lang}"),
        ("entries: 'div/*'", "must end in an element's name"),
        ("entries: 'div[@n and contains(.)]'", "not valid XPath"),
        ("rules: {match: note}", "'rules' must be a list"),
        ("rules: [{property: skos:note}]", "has no 'match'"),
        ("rules: [{match: note, text: .}]", "names no property"),
        ("rules: [{match: 'note[@n'}]", "not valid XPath"),
        ("""rules: [{match: "note[re:test(., '[')]"}]""", "not a valid regular expression"),
        ("rules: [{match: 'note/@n'}]", "is not a pattern"),
        ("rules: [{match: 'x:note'}]", "namespaces are ignored"),
        ("rules: [{match: 'note[$n]'}]", "The only variable is $lang"),
        ("rules: [{match: note, node: {parent}}]", "Put quotes around"),
        ("rules: [{match: note, node: '{base}a b'}]", "does not give valid IRIs"),
        ("rules: [{match: note, node: '{text}'}]", "must begin with one IRI"),
        ("rules: [{match: note, node: '{base}x', as: name}]", "already has a meaning"),
        ("rules: [{match: note, property: skos:note, iri: skos:note, lookup: pos}]", "cannot both give the object"),
        ("rules: [{match: note, property: skos:note, node: '{base}x', text: .}]", "cannot both give the object"),
        ("rules: [{match: note, property: skos:note, with: []}]", "Add 'node:'"),
        ("rules: [{match: xr, property: 'rdf:_{n}', link: '@target'}]", "cannot have a counted property"),
        ("rules: [{name: a, match: b}, {name: a, match: c}]", "two rules are named 'a'"),
        ("rules: [{name: etymology, off: true}]", "write 'drop: true'"),
        ("rewrite: [{match: note}]", "does nothing"),
        ("values: {pos: {x: keep, x: none}}", "'x' is given twice"),
        (r'steps: [{match: p, mark: "\d", as: num}]', "in single quotes"),
        (r'steps: [{match: p, mark: "\bx", as: num}]', "in single quotes"),
        ("steps: [{match: p, mark: [a-z]+, as: num}]", "quotes around a regular expression"),
        ("entries: @n", "put quotes"),
        ("\tlang: de", "Indent with spaces"),
        ("entries: *n", "names no anchor"),
        ("lang:\xa0de", "no-break space"),
        ("\xa0\xa0lang: de", "no-break space"),
        ("```", "code fence"),
        ("lang: d\x01e", "control character"),
    ],
)
def test_a_fault_is_named_with_its_file_its_line_and_advice(line, advice):
    message = refusal(f"extends: default\ndescription: 'A test'\n{line}\n")
    assert message.startswith("m.yaml:3: ") and advice in message


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "m.yaml:1: the file is empty"),
        ("- extends: default", "m.yaml:1: 'the file' must be a block"),
        ("extends: default\n---\nlang: de", "several YAML documents"),
        ("\nextends: defualt", "m.yaml:2: there is no mapping 'defualt'. Did you mean 'default'?"),
        ("extends: m.yaml", "extends this file in turn"),
        ("values: {pos: {x: lexinfo:noun}}", "Begin it with 'extends: default'"),
        ("extends:\nrules: [{name: note, off: true}]", "Begin it with 'extends: default'"),
        ("extends: default\nlanguages: {röm.: la}".encode("cp1252"), "m.yaml:2: the file is not UTF-8"),
        # The version is said, not the settings that came with it.
        ("novelty: 1\nformat: 3", "m.yaml:2: this mapping has format 3"),
    ],
)
def test_a_file_that_is_no_mapping_is_refused(content, message):
    assert message in refusal(content)


def test_a_fault_in_an_extended_file_names_that_file():
    write("parts/base.yaml", "extends: default\nrulez: []")
    assert refusal("extends: parts/base.yaml").startswith("parts/base.yaml:2: ")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_mapping_may_be_saved_as_windows_does(encoding):
    rules = write("m.yaml", "---\r\nextends: default\r\nlanguages:\r\n  röm.: la\r\n", encoding)
    assert Exported(entry("", "nox", 'xml:lang="röm."'), mapping=rules).headwords() == ["nox@la"]


def test_aliases_are_expanded():
    exported = mapped("rules: [{match: note, property: &p rdfs:comment}, {match: odd, property: *p}]", "<odd>a</odd>")
    assert exported.values(":e rdfs:comment ?x") == ["a@en"]


@pytest.mark.parametrize(
    ("content", "limit"),
    [
        ("a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12)), "500,000 items"),
        (f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 200}]", "500,000 items"),
        ("a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(50)), "40 levels"),
        ("[" * 10_000, "40 levels"),
        ("#" * 5_000_001, "5,000,000 bytes"),
    ],
    ids=["aliases of aliases", "a long text repeated", "nesting by aliases", "nesting", "size"],
)
def test_past_a_limit_a_mapping_is_refused(content, limit):
    assert f"limit of {limit}" in refusal(content)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("description: !!python/object/apply:os.mkdir [ran]", "tags are not allowed"),
        ("""rules: [{match: "note[__import__('os').mkdir('ran')]"}]""", "not a function of XPath"),
        ("""rules: [{match: note, property: skos:note, text: "document('m.yaml')"}]""", "not a function of XPath"),
        ("rules: [{match: note, node: '{base.__class__}'}]", "is not known here"),
    ],
)
def test_code_in_a_mapping_is_refused(line, message):
    assert message in refusal(f"extends: default\n{line}")
    assert not Path("ran").exists()


def test_no_text_of_a_mapping_reaches_the_compiled_source(monkeypatch):
    sources, run = [], Program.run
    monkeypatch.setattr(Program, "run", lambda program, lines: sources.extend(lines) or run(program, lines))
    rules = """
values: {canary: {canary: my:canary}}
entries: [entry, "canary[@canary='canary']"]
rewrite: [{match: "canary//canary[canary]", rename: canary, copy: {canary: "'canary'"}, text: "@canary"}]
rules:
  - name: canary
    match: "canary[contains(@canary, 'canary') or starts-with(., 'canary')]/canary[canary = 1] | note"
    node: "my:canary{@canary}{n}"
    type: my:canary
    as: canary
    members: my:canary
    report: lost-text
    detail: "canary {@canary}"
    with:
      - {property: rdf:value, text: "'canary {1 + 1} \\\\ \\"'", when: "not(@canary != 'canary')"}
      - {property: my:canary, text: "@canary", language: en-x-canary}
      - {property: "my:canary{n}", datatype: my:canary, about: canary}
      - {property: my:canary, lookup: canary}
      - {property: my:canary, link: "@canary", headword: canary, to: canary}
      - {property: my:canary, same: "@canary"}
      - {property: my:canary, iri: "{canary}/canary"}
  - {name: canary2, match: canary, drop: true, text: "@canary"}
"""
    assert mapped(rules, "<note>canary</note>").values("?s rdf:value ?x") == ['canary {1 + 1} \\ "']
    assert any("def f" in line for line in sources) and any("def visit" in line for line in sources)
    assert [line for line in sources if "canary" in line] == []


@pytest.mark.parametrize(
    "path",
    sorted(
        path
        for found in ("mappings/*", "mappings/tables/*", "examples/odd*")
        for path in ROOT.glob(f"{found}.yaml")
        if path.name != "habits.yaml"
    ),
    ids=lambda path: path.name,
)
def test_the_schema_accepts_each_shipped_file(path):
    assert [error.message for error in Draft202012Validator(SCHEMA).iter_errors(read_yaml(path, path.name))] == []


class EditorLoader(yaml.SafeLoader):
    """Reads scalars as YAML 1.2 does, and so as an editor that checks a file against the schema."""

    yaml_implicit_resolvers = {}  # noqa: RUF012


for kind, spelling in {"bool": "true|True|TRUE|false|False|FALSE", "int": "[0-9]+", "null": "~|null|"}.items():
    EditorLoader.add_implicit_resolver(f"tag:yaml.org,2002:{kind}", re.compile(f"(?:{spelling})$"), None)


def test_an_editor_accepts_what_the_loader_accepts():
    texts = [f"format: 1\n{text}" for text, *_ in RULES.values()] + ["values:\n  pos:\n    blank:\n"]
    texts += [path.read_text(encoding="utf-8") for path in ROOT.glob("mappings/*.yaml")]
    validator = Draft202012Validator(SCHEMA)
    assert [error.message for text in texts for error in validator.iter_errors(yaml.load(text, EditorLoader))] == []


def test_a_mapping_may_still_change_the_rules_that_numbered_withheld_nodes():
    rules = "rules: [{name: vacancy, off: true}, {match: \"vacancy[@of='translation']\", node: '{parent}/t{n}'}]"
    renamed = "{name: translation, node: '{parent}/t{n}'}, "
    cits = "".join(f'<cit type="translation" xml:lang="fr"><quote>{word}</quote></cit>' for word in ("n/a", "mur"))
    rdf = Exported(entry(f"<sense>{cits}</sense>"), mapping=mapping(rules.replace("[", "[" + renamed, 1)))
    assert rdf.values('?x rdfs:label "mur"@fr') == ["e/sense1/t2"]
    assert "unused-rule" not in rdf.problems


@pytest.mark.parametrize("path", sorted((ROOT / "mappings").rglob("*.yaml")), ids=lambda path: path.name)
def test_the_quick_way_reads_each_shipped_file_as_the_parser_does(path):
    assert read_shipped(path, "it") == read_yaml(path, "it")


def test_the_schema_is_valid():
    Draft202012Validator.check_schema(SCHEMA)


KEYS = sorted({key for part in (SCHEMA, *SCHEMA["$defs"].values()) for key in part.get("properties", ())})
documents = st.recursive(
    st.sampled_from(["", "1", "true", "on", "a b", "a", "@a"]),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from([*KEYS, "at", "x y"]), inner, max_size=2)
    ),
)


@given(st.lists(documents, min_size=1, max_size=3))
def test_the_quick_check_agrees_with_the_schema_library(values):
    for value in values:
        for schema in (SCHEMA, *SCHEMA["properties"].values(), *SCHEMA["$defs"].values()):
            assert plainly_fits(value, schema) == VALIDATOR.evolve(schema=schema).is_valid(value)


def test_every_key_of_the_schema_is_documented_and_read():
    keys = {key for part in (SCHEMA, *SCHEMA["$defs"].values()) for key in part.get("properties", ())}
    page = (ROOT / "docs/reference/mappings.md").read_text(encoding="utf-8")
    loader = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("tei2lemon/_mapping/**/*.py"))
    assert [key for key in keys if not re.search(rf"`{key}\b|\b{key}: ", page)] == []
    assert [key for key in keys if f'"{key}"' not in loader] == []
