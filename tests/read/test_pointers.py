"""Pointers across the whole dictionary."""

import io
from pathlib import Path

import pytest
from dictionaries import BASE, Exported, entry, many_entries, mapping, tei, write
from hypothesis import given, settings
from hypothesis import strategies as st

import tei2lemon
from tei2lemon._export.options import settle
from tei2lemon._export.pipeline import Pipeline
from tei2lemon._read.inputs import documents
from tei2lemon._syntax import Syntax


def word(name, content=""):
    return entry(content, name, f'xml:id="{name}" xml:lang="en"')


def file(body, header="", back=""):
    text = tei(body, f"<teiHeader>{header}</teiHeader>").replace("</body>", f"</body><back>{back}</back>")
    return write("in.xml", text)


def said(exported, code):
    return [(each.value, each.line) for each in exported.problems[code].occurrences]


EXAMPLE = '<cit type="example" xml:id="x"><quote>a wet moor</quote></cit>'
ETYM = '<etym xml:id="y"><lang>L.</lang> <mentioned>mare</mentioned></etym>'


@pytest.mark.parametrize(
    "pointer",
    [
        '<sense><ref type="example" target="#x"/></sense>',
        '<sense><ptr target="#x"/><ptr target="#x"/></sense>',
        '<sense><xr type="example"><ref target="in.xml#x">see there</ref></xr></sense>',
        '<sense corresp="#x"><def>heath</def></sense>',
        '<sense><cit sameAs="#x"/></sense>',
        '<sense><cit type="example"><ptr target="x"/></cit></sense>',
        '<sense><ptr target = "#x"/></sense>',
    ],
)
@pytest.mark.parametrize("is_before", [True, False])
def test_an_example_outside_belongs_to_each_sense_that_points_to_it(pointer, is_before):
    entries = word("moor", pointer) + word("wet", pointer) + word("dry", "<def>arid</def>")
    exported = Exported(EXAMPLE + entries if is_before else entries + EXAMPLE)
    assert exported.values('?x %example% "a wet moor"@en') == ["moor", "wet"]
    assert not {"target-not-found", "target-ambiguous", "dangling-pointer"} & exported.problems.keys()


def test_examples_and_notes_may_point_at_what_they_belong_to():
    outside = (
        '<cit type="example" corresp="#s #wet"><quote>a wet moor</quote></cit>'
        '<note target="#moor">northern</note>\n<note target="#gone">orphan</note>'
    )
    exported = Exported(word("moor", '<sense xml:id="s"><def>heath</def></sense>') + word("wet") + outside)
    assert exported.values('?x %example% "a wet moor"@en') == ["moor", "wet"]
    assert exported.values("?x skos:note ?note") == ["moor"]
    assert said(exported, "dangling-pointer") == [("#gone", 3)]


def test_a_sentence_of_a_text_is_an_example_only_when_it_is_called_one():
    text = '<p xml:lang="nl"><s xml:id="x">het <w xml:id="w">veen</w></s></p>'
    entries = word("a", '<sense><ptr type="example" target="#x"/></sense>') + word("b", '<ptr target="#x"/>')
    exported = Exported(entries + text)
    assert exported.values("?e %example% ?x") == ["het veen@nl"]
    assert exported.values("?x %example% ?text") == ["a"]


def test_pointers_reach_between_files_and_prefer_their_own():
    write("d/a.xml", word("a", '<def copyOf="#d"/>') + word("own", '<def xml:id="d">first</def>'))
    write("d/b.xml", word("b", '<def copyOf="c.xml#d"/><etym copyOf="#y"/>') + word("either", '<def copyOf="#d"/>'))
    write("d/c.xml", word("c", f'<def xml:id="d">second</def>{ETYM}'))
    exported = Exported(Path("d"))
    assert [exported.values(f":{name} %means% ?x") for name in ("a", "b", "either")] == [
        ["first@en"],
        ["second@en"],
        [],
    ]
    assert exported.says(':b ety:etymology/ety:etymon/%lemma% "mare"@la')
    assert said(exported, "ambiguous-pointer") == [("#d", 1)]


def test_pointers_reach_far_ahead_in_a_stream():
    source = many_entries(2000).replace("<body>", "<body>" + word("a", '<etym sameAs="#y"/>'))
    exported = Exported(io.BytesIO(source.replace("</body>", word("z", ETYM) + "</body>").encode()))
    assert exported.says(':a ety:etymology/ety:etymon/%lemma% "mare"@la')


def test_a_copy_keeps_the_language_and_headword_of_its_original_and_not_its_id():
    sense = '<sense xml:id="s" n="4"><def>veen</def><cit type="example"><quote>een <oRef/></quote></cit></sense>'
    original = entry(sense, "moer", 'xml:id="moer" xml:lang="nl"')
    exported = Exported(word("a", '<sense copyOf="#s"/>') + original + word("b", '<xr><ptr target="#s"/></xr>'))
    assert exported.says(':a %means% "veen"@nl ; %example% "een moer"@nl')
    assert not exported.says(":a ontolex:sense/t2l:number ?n")
    assert exported.values(":b rdfs:seeAlso ?x") == ["moer/sense1"]


def test_an_element_with_content_of_its_own_keeps_it_and_is_linked():
    senses = ('<sense sameAs="#s"><def>mine</def></sense>', '<sense xml:id="s" corresp="#a"><def>theirs</def></sense>')
    exported = Exported(word("a", senses[0]) + word("b", senses[1]))
    assert exported.values(":a %means% ?x") == ["mine@en"]
    assert exported.values(":a ontolex:sense/rdfs:seeAlso ?x") == ["b/sense1"]
    assert exported.values(":b ontolex:sense/rdfs:seeAlso ?x") == ["a"]


def test_a_chain_of_copies_is_followed_and_a_circle_is_reported_with_its_lines():
    targets = {"a": "b", "b": "c", "p": "q", "q": "p"}
    entries = [word(name, f'<def xml:id="d{name}" copyOf="#d{other}"/>') for name, other in targets.items()]
    within = word("r", '<sense xml:id="s"><def>outer</def><sense copyOf="#s"/></sense>')
    exported = Exported("\n".join([*entries, within, word("c", '<def xml:id="dc">end</def>')]))
    assert exported.values('?x %means% "end"@en') == ["a", "b", "c"]
    assert exported.values(":r %means% ?x") == ["outer@en"]
    assert said(exported, "pointer-cycle") == [("#dq", 4), ("#dp", 5), ("#s", 6)]


def test_copies_that_multiply_are_refused():
    levels = [f'<sense xml:id="s{n}">' + f'<sense copyOf="#s{n + 1}"/>' * 10 + "</sense>" for n in range(12)]
    last = f'<sense xml:id="s12"><def>{"ha" * 20_000}</def></sense>'
    with pytest.raises(tei2lemon.InputError, match=r"in.xml:2: pointers here copy beyond the limit"):
        Exported(word("a", '<sense copyOf="#s0"/>') + "".join(levels) + last)


@pytest.mark.parametrize(
    ("pointer", "reads"),
    [
        ('<ptr target="#fen"/>', "fen"),
        ('<ref target="#fen #bog"/>', "fen, bog"),
        ('<ptr target="#s"/>', "fen 2"),
        ('<ptr target="#intro"/>', "Preface"),
        ('<ptr target="#gone"/>', "#gone"),
        ('<ptr target="https://example.org/x"/>', "https://example.org/x"),
        ('<oRef target="#fen"/>', "fen"),
        ('<oRef target="#o" type="cap"/>', "Fenn"),
        ('<pRef target="#p"/>', "fɛn"),
        ('<pRef target="#fen"/>', "fɛn"),
    ],
)
def test_an_empty_pointer_reads_as_what_it_names(pointer, reads):
    fen = word("fen", '<form><orth xml:id="o">fenn</orth><pron xml:id="p">/fɛn/</pron></form><sense xml:id="s" n="2"/>')
    intro = '<div xml:id="intro"><head>Preface</head><p>Read on.</p></div>'
    exported = Exported(intro + word("a", f"<note>see {pointer} too</note>") + fen + word("bog"))
    assert exported.values(":a skos:note ?x") == [f"see {reads} too@en"]


def test_a_pointer_beside_a_text_adds_nothing_to_it():
    sound = '<ptr target="https://example.org/a.wav"/>'
    example = f'<cit type="example"><quote>so wet <ptr target="#b"/></quote><bibl>Voss {sound}</bibl></cit>'
    definitions = f'<def>a bog {sound}</def><def><ptr target="#b"/></def><def>plural of <ptr target="#b"/></def>'
    exported = Exported(word("a", definitions + example) + word("b"))
    assert exported.values(":a %means% ?x") == ["a bog@en", "plural of b@en"]
    assert exported.says('?e rdf:value "so wet"@en ; dct:source "Voss"')


def test_a_copy_of_a_copy_in_one_entry_has_its_example_once():
    senses = '<sense xml:id="s"><ptr target="#x"/></sense><sense xml:id="t" copyOf="#s"/><sense copyOf="#t"/>'
    assert Exported(word("a", senses) + EXAMPLE).values(":a %example% ?x") == ["a wet moor@en"] * 3


def test_an_id_in_the_same_entry_comes_first():
    content = '<form><pron>no</pron><pron xml:id="p">{}</pron></form><note>as <pRef target="#p"/></note>'
    exported = Exported(word("a", content.format("ay")) + word("b", content.format("bee")))
    assert exported.values("?e skos:note ?x") == ["as ay@en", "as bee@en"]


def test_a_run_on_that_only_names_another_entry_is_a_reference():
    run_on = '<re corresp="#fenny"><form><orth>{}</orth></form><gramGrp><pos>adj.</pos></gramGrp>{}</re>'
    entries = [run_on.format("fenny", ""), run_on.format("fenny", "<def>boggy</def>"), run_on.format("fennish", "")]
    exported = Exported("".join(word(f"w{n}", each) for n, each in enumerate(entries)) + word("fenny"))
    assert exported.headwords() == ["fennish@en", "fenny@en", "fenny@en", "w0@en", "w1@en", "w2@en"]
    assert exported.says(':w0 rdfs:seeAlso :fenny ; t2l:reference/t2l:label "adj."@en')
    assert len(exported.values("?x rdfs:seeAlso :fenny")) == 3


def test_such_a_run_on_renumbers_no_other_reference():
    exported = Exported(word("a", '<re sameAs="#b"/><xr><ref>c</ref></xr>') + word("b") + word("c"))
    assert exported.values(f"<{BASE}a/reference1> t2l:target ?x") == ["c"]


BIBLIOGRAPHY = """<listBibl><biblStruct xml:id="b">
  <analytic><author><forename>Ida</forename><surname>Voss</surname></author><title>On Peat</title></analytic>
  <monogr><title>Bog Review</title><editor>Kay</editor><imprint><date when="1902"/></imprint></monogr>
</biblStruct></listBibl>"""


@pytest.mark.parametrize(
    "citation",
    [
        '<cit type="example"><quote>q</quote><bibl corresp="#b">p. 4</bibl></cit>',
        '<cit type="example"><quote>q</quote><bibl><ref target="#b">Voss</ref> 4</bibl></cit>',
        '<cit type="example"><quote>q</quote><bibl><title ref="#b">Peat</title></bibl></cit>',
        '<cit type="example"><quote>q</quote><bibl sameAs="#b"/></cit>',
        '<cit type="example" source="#b"><quote>q</quote></cit>',
        '<cit type="example"><q>q</q> <ref target="#b">Voss 3</ref></cit>',
    ],
)
def test_a_work_of_the_bibliography_is_described_once(citation):
    exported = Exported(file(word("a", citation) + word("c", citation), back=BIBLIOGRAPHY))
    assert exported.values("?s frac:attestation/frac:observedIn ?x") == ["~work/b"] * 2
    facts = [exported.values(f"<{BASE}~work/b> dct:{name} ?x") for name in ("creator", "title", "date", "contributor")]
    assert facts == [["Ida Voss"], ["On Peat"], ["1902"], []]
    assert exported.turtle.count(b"dct:bibliographicCitation") == 1
    assert exported.report.triples == len(exported.store)


def test_the_parts_of_a_structured_reference_stay_apart_in_a_citation():
    name = "<author><forename>Ida</forename><surname>Voss</surname></author>"
    work = f"{name}<title>P<hi>ea</hi>t</title><imprint><date>1902</date></imprint>"
    back = f'<listBibl><biblStruct xml:id="b"><monogr>{work}</monogr></biblStruct></listBibl>'
    exported = Exported(file(word("a", '<cit type="example" source="#b"><quote>q</quote></cit>'), back=back))
    assert exported.values("?t t2l:citation ?x") == ["Ida Voss Peat 1902"]


def test_a_reference_that_stands_for_a_source_is_cited_as_printed():
    citation = '<cit type="example"><quote>q</quote> <ref target="#b">Voss 3</ref></cit>'
    assert Exported(file(word("a", citation), back=BIBLIOGRAPHY)).values("?t t2l:citation ?x") == ["Voss 3"]


def test_further_reading_refers_to_its_work_and_attests_nothing():
    exported = Exported(file(word("a", '<sense><def>d</def><bibl source="#b">Voss</bibl></sense>'), back=BIBLIOGRAPHY))
    assert exported.values(":a ontolex:sense/dct:references ?x") == ["~work/b"]
    assert not exported.says("?s frac:attestation ?t")


def test_two_works_under_one_id_stay_two_and_one_in_two_headers_stays_one():
    for name, title in (("a", "Peat"), ("b", "Peat"), ("c", "Moss")):
        header = f'<teiHeader><bibl xml:id="w"><title>{title}</title></bibl></teiHeader>'
        write(f"d/{name}.xml", tei(word(name, '<bibl corresp="#w">1</bibl>'), header))
    exported = Exported(Path("d"))
    assert [exported.values(f":{name} dct:references/dct:title ?x") for name in "abc"] == [["Peat"], ["Peat"], ["Moss"]]
    assert len(exported.values("?x dct:title ?t")) == 2


TAXONOMY = """<taxonomy xml:lang="en"><category><catDesc>Nature</catDesc>
  <category xml:id="wet" valueDatcat="https://example.org/wetland">
    <catDesc><term>Wetland</term> and its plants</catDesc><catDesc xml:lang="nl">Drasland</catDesc>
    <category xml:id="unused"><catDesc>Peat</catDesc></category></category></category>
  <category xml:id="n" valueDatcat="http://www.lexinfo.net/ontology/3.0/lexinfo#noun"><catDesc>naming</catDesc></category>
</taxonomy>"""


def test_a_category_is_a_concept_with_its_labels_and_those_above_it():
    content = '<gram type="pos" valueDatcat="#n">zz</gram><sense ana="#wet"><usg type="dom" ana="#wet"/></sense>'
    exported = Exported(file(word("a", content), TAXONOMY))
    concept = f"<{BASE}~concept/wet>"
    assert exported.says(f":a ontolex:sense [ t2l:category {concept} ; lexinfo:domain/skos:exactMatch {concept} ]")
    assert exported.says(
        f'{concept} skos:broader/skos:prefLabel "Nature"@en ; skos:exactMatch <https://example.org/wetland>'
    )
    assert exported.values(f"{concept} skos:prefLabel ?x") == ["Drasland@nl", "Wetland@en"]
    assert exported.values(f"{concept} skos:definition ?x") == ["Wetland and its plants@en"]
    assert exported.says(":a lexinfo:partOfSpeech lexinfo:noun")
    assert b"Peat" not in exported.turtle


def test_a_feature_structure_gives_grammar_and_its_id_then_says_nothing():
    features = (
        '<fs xml:id="n_sg" feats="#pl"><f name="case"><symbol value="dative"/></f></fs>'
        '<f xml:id="pl" name="number"><symbol value="plural"/></f>'
    )
    exported = Exported(file(word("a", '<form type="inflected" ana="#n_sg"><orth>as</orth></form>'), back=features))
    assert exported.values(":a ontolex:otherForm/(lexinfo:case|lexinfo:number) ?x") == [
        f"http://www.lexinfo.net/ontology/3.0/lexinfo#{term}" for term in ("dativeCase", "plural")
    ]


@pytest.mark.parametrize("pointer", ["#n_pl_xyz", "#pl_sg", "#pl #sg", "#f12"])
def test_an_id_that_is_not_understood_whole_gives_no_grammar(pointer):
    exported = Exported(word("a", f'<form type="inflected" ana="{pointer}"><orth>as</orth></form>'))
    assert not exported.says(":a ontolex:otherForm/(lexinfo:number|lexinfo:gender|t2l:grammar) ?value")
    assert "dangling-pointer" in exported.problems


def test_a_prefix_may_lead_out_of_the_dictionary_or_into_it():
    prefixes = (
        r'<prefixDef ident="ex" matchPattern="([0-9]+)" replacementPattern="#x"/>'
        r'<prefixDef ident="w" matchPattern="(\p{L}+)-(\d)" replacementPattern="https://example.org/$2/$1"/>'
        r'<prefixDef ident="bad" matchPattern="(a+)+(" replacementPattern="$1"/>'
    )
    sense = '<sense corresp="w:één-2 w:2 bad:aa"><ptr target="ex:1"/></sense>'
    exported = Exported(file(word("a", sense) + EXAMPLE, prefixes))
    assert exported.says(':a %example% "a wet moor"@en ; ontolex:sense/rdfs:seeAlso <https://example.org/2/één>')
    assert said(exported, "dangling-pointer") == [("w:2", 2), ("bad:aa", 2)]


def test_a_prefix_is_expanded_where_no_other_pointer_is_near():
    prefix = '<prefixDef ident="w" matchPattern="(.+)" replacementPattern="https://example.org/$1"/>'
    exported = Exported(file(word("a", '<sense resp="w:ed"><def>wet</def></sense>'), prefix))
    assert exported.says(':a ontolex:sense [ ?p ?who ] FILTER(STR(?who) = "https://example.org/ed")')


@pytest.mark.parametrize(
    ("content", "roots"),
    [
        ('<gram type="root">g-l-m</gram>', ["g-l-m@en"]),
        ('<gram type="root" xml:lang="ar">كتب</gram>', ["كتب@ar"]),
        ('<form type="root"><orth>glm</orth></form>', ["glm@en"]),
        ('<gram type="root">glm, glb (?)</gram>', []),
    ],
)
def test_words_of_one_root_share_it(content, roots):
    exported = Exported(word("a", content) + word("b", content))
    assert exported.values(":a lexinfo:root ?r . :b lexinfo:root ?r . ?r %lemma% ?x") == roots
    assert exported.headwords() == ["a@en", "b@en"]


def test_the_head_of_a_family_is_its_root_only_if_it_is_marked_as_one():
    family = '<entry type="wordFamily" xml:lang="en"><form type="{}"><orth>glm</orth></form>{}</entry>'
    exported = Exported(family.format("root", word("a")) + family.format("lemma", word("b")))
    assert exported.values("?x lexinfo:root ?r") == ["a"]


def test_a_mapping_without_rules_for_them_meets_no_attached_parts():
    own = mapping(
        "extends: [tables/tei.yaml]\nrules:\n- {match: entry, node: '{base}{name}', listed: true}\n"
        "- {match: '*', property: rdfs:comment}"
    )
    exported = Exported('<pb n="77"/>' + word("a"), mapping=own)
    assert exported.values(":a rdfs:comment ?x") == ["a@en"]


def test_only_what_nothing_points_to_is_left_out_of_the_body():
    outside = f'\n<head>A b</head>{ETYM}\n<etym xml:id="z">four</etym><fw>running head</fw>{EXAMPLE}'
    source = file(word("a", '<etym copyOf="#y"/><ptr target="#x"/>') + outside, "<title>T</title>", "<p>index</p>")
    with documents(source) as found:
        pipeline = Pipeline(found, settle({}), Syntax(False, BASE))
        list(pipeline.chunks())
    assert pipeline.left_out == (6, "in.xml", 3)
    (strays,) = [problem for problem in pipeline.report().problems if problem.code == "outside-entry"]
    assert (strays.count, strays.line) == (1, 4)


def test_a_dictionary_without_pointers_builds_no_index(monkeypatch):
    monkeypatch.setattr("sqlite3.connect", None)
    assert Exported(word("a", '<xr><ref target="#b">b</ref></xr>') + word("b")).says(":a rdfs:seeAlso :b")


NAMES = "form orth pron gramGrp sense def cit quote bibl usg note etym re entry xr ref ptr oRef pRef pb category fs f"
POINTERS = "copyOf sameAs target corresp ana source facs valueDatcat"
IDS = ["a", "b", "c", "d"]
ELEMENTS = st.recursive(
    st.sampled_from(["", "word", " "]),
    lambda content: st.builds(
        lambda name, own, attribute, targets, inner: (
            f'<{name}{own} {attribute}="{" ".join(targets)}">{"".join(inner)}</{name}>'
        ),
        st.sampled_from(NAMES.split()),
        st.sampled_from(["", ' type="example"', *(f' xml:id="{name}"' for name in IDS)]),
        st.sampled_from(POINTERS.split()),
        st.lists(st.sampled_from(["#", "in.xml#a", "b", "#e", *(f"#{name}" for name in IDS)]), max_size=2),
        st.lists(content, max_size=3),
    ),
    max_leaves=6,
)


@settings(max_examples=60)
@given(st.lists(ELEMENTS, max_size=4), st.lists(ELEMENTS, max_size=3))
def test_no_tangle_of_pointers_stops_a_run_or_miscounts(inside, outside):
    exported = Exported(word("e", "".join(inside)) + "".join(outside) + word("f", "".join(inside[::-1])))
    assert "entry-failed" not in exported.problems
    assert exported.report.triples == len(exported.store)


def test_the_sign_that_equates_a_sense_with_another_word_is_kept():
    exported = Exported(file(word("a", '<sense>= <ref target="#b">punt</ref></sense>') + word("b", "<def>boat</def>")))
    assert exported.says(":a ontolex:sense [ rdfs:seeAlso :b ; t2l:text ?text ] FILTER (STR(?text) = '= punt')")
    assert not exported.says(":a ontolex:sense/skos:definition ?d")
