"""What looks like a statement about the headword and is none: asides, debris, and other words. All is invented."""

import pytest
from dictionaries import Exported, entry
from hypothesis import given
from hypothesis import strategies as st

import tei2lemon

DEFINITIONS = ":e ontolex:sense/skos:definition ?x"
EXAMPLES = ":e ontolex:sense/lexicog:usageExample/rdf:value ?x"
SPELLINGS = "?form ontolex:writtenRep ?x"
QUOTED = "?attestation frac:quotedText ?x"


def word(content, headword="glim", lang="en"):
    return entry(content, headword, f'xml:id="e" xml:lang="{lang}"')


def latin(sense):
    return f'<entryFree xml:id="e"><orth xml:lang="la">murula</orth>, {sense}</entryFree>'


def checked(source, **options):
    """Whatever is not asserted must still be kept."""
    rdf = Exported(source, **options)
    tei2lemon.export("in.xml", "out.ttl", **options)
    assert tei2lemon.verify("in.xml", rdf="out.ttl", **options).findings == ()
    assert "entry-failed" not in rdf.problems
    return rdf


@pytest.mark.parametrize(
    ("sense", "expected"),
    [
        ("<hi>a low wall</hi>, <bibl>Penn 2</bibl> sq.; so <bibl>Harr. 7</bibl> al.", "a low wall."),
        ("<hi>a low wall</hi>, <author>Penn</author> ap. <bibl>Harr. 7</bibl>; cf. the next word.", "a low wall."),
        ("<hi>a low wall</hi>: murulam struxit, <bibl>Penn 2</bibl>; cf.: <bibl>Harr. 7</bibl>", "a low wall"),
        ("<hi>a low wall</hi> (<bibl>Penn 2</bibl>) of turf", "a low wall of turf"),
        ("<hi>a low wall</hi> (rare), Penn. Ep. 2, 4.", "a low wall (rare)."),
        ("<hi>a wall</hi>, <bibl>Penn 2</bibl>; also <hi>a dyke</hi>, <bibl>Harr. 7</bibl>", "a wall; also a dyke"),
        ("a wall, <bibl>Penn 2</bibl>; later a bank of earth, <bibl>Harr. 7</bibl>", "a wall; later a bank of earth"),
        ("a wall, <bibl>Penn 2</bibl>; of a town or camp, <bibl>Harr. 7</bibl>", "a wall"),
        ('a low wall: <ref osisRef="Ru.2.1">Ru 2:1</ref>, <ref osisRef="Ru.2.4">4</ref>, al.', "a low wall."),
        ("a low wall. <hi>Syn.</hi>: <foreign>vallum</foreign>, a bank of earth", "a low wall."),
        ("With gen.: <bibl>Penn 2</bibl>", None),
        ("c. subjc. aor., <bibl>Penn 2</bibl>", None),
        ("Murulam ducere, <hi>to keep aloof</hi>, <bibl>Penn 2</bibl>", None),
        ("In composition: <gloss>low</gloss> (<foreign>murulipes</foreign>)", None),
    ],
)
def test_a_definition_is_the_prose_without_its_citations(sense, expected):
    rdf = checked(latin(f"<sense>{sense}</sense>"), prose_lang="en")
    assert rdf.values(DEFINITIONS) == ([f"{expected}@en"] if expected else [])


@given(st.lists(st.sampled_from(["; ", ", ", " sq.; ", "; cf. ", " al.; so ", " fin.: ", "; and "]), max_size=4))
def test_what_stands_between_citations_never_enters_the_definition(gaps):
    cited = "".join(f"{gap}<bibl>Harr. {at}</bibl>" for at, gap in enumerate(gaps))
    rdf = checked(latin(f"<sense><hi>a low wall</hi>, <bibl>Penn 2</bibl>{cited}</sense>"), prose_lang="en")
    assert rdf.values(DEFINITIONS) == ["a low wall@en"]


def test_a_derivative_takes_its_examples_and_the_senses_below_it():
    rdf = checked(
        latin("""<sense level="1"><hi>a wall</hi>: <cit><quote>murula alta</quote><bibl>Penn</bibl></cit>.—Hence,
        <orth>murularis</orth>, <pos>adj.</pos>, <hi>of a wall</hi>: <cit><quote>herba murularis</quote>
        <bibl>Harr.</bibl></cit></sense><sense level="2"><def>steep</def></sense>
        <sense level="1"><def>a dam</def></sense>"""),
        lang="la",
        prose_lang="en",
    )
    assert rdf.values(DEFINITIONS) == ["a dam@en", "a wall@en"]
    assert rdf.values(EXAMPLES) == ["murula alta@la"]
    assert rdf.says('<https://example.org/d/e/sense3> skos:definition "a dam"@en')
    derivative = '?word rdfs:label "murularis"@la ; lexinfo:partOfSpeech lexinfo:adjective ; ontolex:sense ?sense .'
    assert rdf.values(f"{derivative} ?sense skos:definition ?x") == ["of a wall@en", "steep@en"]
    assert rdf.values(f"{derivative} ?sense frac:attestation/frac:quotedText ?x") == ["herba murularis@la"]


@pytest.mark.parametrize("used", ["default", "literal"])
def test_the_class_of_a_run_on_is_not_the_headwords(used):
    run_on = '<form type="derivative"><orth>glimly</orth></form><gramGrp><pos>adv.</pos></gramGrp>'
    rdf = checked(word(f"<sense><def>faint</def>{run_on}</sense>"), mapping=used)
    assert rdf.values("?word lexinfo:partOfSpeech ?class ; rdfs:label ?x") == ["glimly@en"] * (used == "default")


def test_a_run_on_ends_with_its_paragraph():
    rdf = checked(
        word("""<def>a light</def><dictScrap><form>glim stick</form> <def>a candle</def></dictScrap>
        <dictScrap>Also <def>an eye</def></dictScrap>""")
    )
    assert rdf.values(DEFINITIONS) == ["a light@en", "an eye@en"]


def test_the_labels_of_a_sense_replace_those_of_their_type_and_keep_their_names():
    labels = '<usg type="geo">Kent</usg><usg type="dom">mining</usg>'
    inner = "<sense><def>a lamp</def></sense>"
    rdf = checked(word(f'{labels}<sense><def>a light</def><usg type="geo">Fife</usg>{inner}</sense>'))
    assert rdf.values("?sense lexinfo:geographic/rdf:value ?x") == ["Fife@en"]
    assert rdf.values("?sense lexinfo:geographic ?x") == ["e/sense1/usage3"]
    assert rdf.values("?sense lexinfo:domain/rdf:value ?x") == ["mining@en"] * 2
    assert rdf.values(":e t2l:usage/rdf:value ?x") == ["Kent@en"]


@pytest.mark.parametrize(
    ("second", "entries"),
    [
        ("<sense><def>to fade</def></sense>", 1),
        ("<sense><gramGrp><number>pl.</number></gramGrp><def>to fade</def></sense>", 1),
        ("<sense><gramGrp><gen>m.</gen></gramGrp><def>a light</def></sense>", 2),
        ("<sense>As adv., <def>faintly</def></sense>", 2),
        ('<sense n="II" level="0"><def>a light</def></sense>', 2),
    ],
)
def test_a_sense_without_a_label_goes_on_with_the_part_of_speech(second, entries):
    verb = "<sense><pos>v.</pos><def>to {}</def></sense>"
    rdf = checked(word(verb.format("shine") + second + verb.format("peep")))
    assert len(rdf.headwords()) == entries
    assert rdf.values('?x skos:definition "to peep"@en') == ["e/entry1/sense2"]


@pytest.mark.parametrize(("second", "genders"), [("", 1), ("<gen>m.</gen>", 1), ("<gen>f.</gen>", 0)])
def test_the_gender_that_the_senses_agree_on_is_the_entrys(second, genders):
    senses = f"<sense><gen>m.</gen><def>luz</def></sense><sense>{second}<def>olho</def></sense>"
    assert len(checked(word(senses, "lumo", "pt")).values(":e lexinfo:gender ?x")) == genders


@pytest.mark.parametrize(
    ("content", "never"),
    [
        ('<form type="variant" subtype="diminutive"><orth>other</orth></form>', ":e ontolex:canonicalForm/?p ?x"),
        ('<sense><def type="comment">other</def></sense>', "?s skos:definition ?x"),
        ('<sense><gloss type="comment">other</gloss></sense>', "?s skos:definition ?x"),
        ('<sense type="comment">other words</sense>', "?s skos:definition ?x"),
        ('<sense><cit type="translation" subtype="comment"><quote>other</quote></cit></sense>', "?s rdfs:label ?x"),
        ('<cit type="example" subtype="parallel"><quote>other</quote><bibl>B</bibl></cit>', "?s rdf:value ?x"),
        ('<cit type="parallel"><cit><quote>other</quote><bibl>B</bibl></cit></cit>', QUOTED),
        ('<cit><quote type="Comment">other</quote><bibl>B</bibl></cit>', QUOTED),
    ],
)
def test_a_type_of_another_kind_stops_the_rule(content, never):
    rdf = checked(word(content))
    assert not rdf.says(never.replace("?p", "ontolex:writtenRep") + ' FILTER(contains(?x, "other"))')
    assert rdf.says('?s ?p ?x FILTER(isLiteral(?x) && contains(?x, "other"))')


def test_the_person_of_a_possessor_is_not_the_forms():
    grammar = '<number>pl.</number><gramGrp type="possessor"><per>1</per></gramGrp>'
    rdf = checked(word(f'<form type="inflected"><orth>glimim</orth>{grammar}</form>'))
    assert rdf.says("?form lexinfo:number lexinfo:plural") and not rdf.says("?form lexinfo:person ?person")


@pytest.mark.parametrize(
    ("content", "citations"),
    [
        ('<ref type="dictionary" cRef="gleam.2">gleam 2</ref>', []),
        ('<ref cRef="gleam">gleam</ref>', []),
        ('<ref cRef="Tales.4">Tales 4</ref>', ["Tales 4"]),
        ("<cit><quote>a low glim</quote><bibl>Penn</bibl><bibl>Harrow</bibl></cit>", ["Penn"]),
        ('<ref cRef="T.4">T 4</ref>. <emph>SYN.</emph>: gleam, <ref cRef="T.9">T 9</ref>', ["T 4"]),
    ],
)
def test_what_attests(content, citations):
    assert checked(word(f"<sense><def>a light</def>{content}</sense>")).values("?a t2l:citation ?x") == citations


def test_a_source_in_a_citation_of_unknown_kind_is_a_source():
    rdf = checked(word('<cit type="lists"><cit type="old"><bibl>AB 2</bibl></cit><cit><bibl>CD 4</bibl></cit></cit>'))
    assert rdf.values(":e dct:source ?x") == ["AB 2", "CD 4"]


@pytest.mark.parametrize(
    ("headword", "quote", "expected"),
    [
        ("火燭", '有<oRef n="1"/><oRef n="2"/>在，<oRef n="1"/><oRef n="2"/>明', "有火燭在，火燭明"),
        ("火燭", '<oRef n="1"/>與<oRef n="2"/>', "火與燭"),
        ("glim up", 'they <oRef n="1"/> it <oRef n="2"/>', "they glim it up"),
        ("glim", 'a <oRef n="1"/> or a <oRef n="2"/>', "a glim or a glim"),
        ("glim", "a low glim<app><rdg>glym</rdg></app> burns", "a low glim burns"),
        ("glim", "a <app><rdg>lowe</rdg><lem>low</lem></app> glim", "a low glim"),
        ("火燭", "<ruby>火<rp>(</rp><rt>ひ</rt><rp>)</rp></ruby><ruby><rb>燭</rb><rt>しょく</rt></ruby>だ", "火燭だ"),
    ],
)
def test_the_wording_of_an_example(headword, quote, expected):
    rdf = checked(word(f'<sense><cit type="example"><quote>{quote}</quote></cit></sense>', headword))
    assert rdf.values(EXAMPLES) == [f"{expected}@en"]


@pytest.mark.parametrize(
    ("content", "spellings"),
    [
        ('<re><form>glim of the moon</form> <form type="variant">of stars</form></re>', ["glim of the moon"]),
        ('<re><form>glim stick</form> <form type="variant">glimstick</form></re>', ["glim stick", "glimstick"]),
        ('<re><form type="compound">Compounds of <ref>glim</ref>: glimstick</form></re>', ["glimstick"]),
        ('<form type="inflected"><orth><oVar type="pl">glimmen</oVar></orth></form>', ["glimmen"]),
        (
            '<cit type="example"><quote>it <oVar type="pt" next="#b">glimmed</oVar> all '
            '<oVar xml:id="b">up</oVar></quote></cit>',
            ["glimmed up"],
        ),
    ],
)
def test_what_spells_a_further_word(content, spellings):
    assert checked(word(content)).values(SPELLINGS) == sorted(f"{each}@en" for each in ("glim", *spellings))


@pytest.mark.parametrize(
    ("label", "sounds"),
    [('<usg type="geo">Fife</usg>', ["gleem@sco"]), ("<usg>[pl.]</usg>", []), ("<number>pl.</number>", [])],
)
def test_a_local_pronunciation_is_the_headwords_unless_a_label_may_inflect_it(label, sounds):
    rdf = checked(word(f'<form type="dialect"><pron xml:lang="sco">gleem</pron>{label}</form>'))
    assert rdf.values(":e ontolex:canonicalForm/ontolex:phoneticRep ?x") == sounds


def test_words_in_a_translation_that_only_their_type_marks_are_translations():
    sense = '<sense><trans xml:lang="fr"><hi>lueur</hi></trans>; '
    sense += "<foreign>glim stick</foreign> <trans><hi>bougie</hi></trans></sense>"
    assert checked(word(sense)).values(":e %translates% ?x") == ["lueur@fr"]


@pytest.mark.parametrize(
    ("prose", "fields"),
    [
        ("Terme d'horloger. Petite roue.", ["Terme d'horloger@fr"]),
        ("Terme de mépris. Sot.", []),
        ("Terme bas. Sot.", []),
    ],
)
def test_only_a_field_is_a_domain(prose, fields):
    assert checked(word(f"<sense>{prose}</sense>", "brume", "fr")).values("?s lexinfo:domain/rdf:value ?x") == fields


def test_a_pointer_to_a_paragraph_leads_to_the_entry_that_holds_it():
    other = entry('<re><form>gleam up</form><note xml:id="p2">rare</note></re>', "gleam")
    rdf = checked(word('<xr><ref target="#p2">gleam</ref></xr>') + other, lang="en")
    assert rdf.values(":e rdfs:seeAlso ?x") == ["gleam_up~1"]


def test_a_related_entry_without_a_word_gives_no_senses():
    source = word("<def>a light</def><re><def>a dark glim is a lantern</def></re>")
    assert checked(source).values(DEFINITIONS) == ["a light@en"]


@pytest.mark.parametrize(("analysis", "values"), [("v_pres_p3", ["present", "thirdPerson"]), ("adj_elative", [])])
def test_the_grammar_that_an_id_spells_out(analysis, values):
    rdf = checked(word(f'<form type="inflected" ana="#{analysis}"><orth>glims</orth></form>'))
    found = rdf.values("?form lexinfo:tense|lexinfo:person|lexinfo:case ?x")
    assert [term.partition("#")[2] for term in found] == values


@pytest.mark.parametrize(("lead", "is_entry"), [("Also in the <number>sing.</number>:", False), ("Hence,", True)])
def test_a_word_after_a_label_of_number_is_no_derivative(lead, is_entry):
    sense = f"<sense><hi>walls</hi>.—{lead} <orth>murulus</orth>, <gen>m.</gen>, <bibl>Penn</bibl></sense>"
    rdf = checked(latin(sense), lang="la", prose_lang="en")
    assert rdf.says('?word a ontolex:LexicalEntry ; rdfs:label "murulus"@la') is is_entry
