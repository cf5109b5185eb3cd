"""Faults of retro-digitised dictionaries: glosses in quotations, sayings, cognates without a cue, stray brackets."""

import pytest
from dictionaries import BASE, Exported, entry, mapping, write

import tei2lemon

DEFINITIONS = ":e ontolex:sense/skos:definition ?x"
LEMMAS = ":e ontolex:canonicalForm/ontolex:writtenRep ?x"
SOURCES = ":e ^ety:etyTarget/ety:etySource/rdfs:label ?x"
EXAMPLES = "?s lexicog:usageExample/rdf:value ?x"


def free(content, word="glimus", **options):
    source = f'<entryFree xml:id="e" key="{word}"><orth lang="la">{word}</orth>{content}</entryFree>'
    return Exported(source, mapping="perseus", **options)


@pytest.mark.parametrize(
    ("printed", "spelling"),
    [
        ("keep the lamp lit/burning", "keep the lamp lit"),
        ("trim the lampwick/lampthread short", "trim the lampwick short"),
        ("hold (someone) a lamp", "hold a lamp"),
        ("This is no oil lamp, this is an oil vat", "This is no oil lamp, this is an oil vat"),
        ("a poor lamp/a bright candle", "a poor lamp/a bright candle"),
    ],
)
def test_a_phrase_is_spelt_whole_and_without_its_alternatives(printed, spelling):
    rdf = Exported(entry("", printed), lang="en")
    assert rdf.values(LEMMAS) == [f"{spelling}@en"]
    assert not rdf.says(":e t2l:form ?x")


@pytest.mark.parametrize(("second", "count"), [("lamp oil", 1), ("lamp-wick", 2)])
def test_compounds_that_share_an_article_are_not_spellings_of_one_another(second, count):
    forms = (f'<form type="lemma" subtype="compound"><orth>{word}</orth></form>' for word in ("lampwick", second))
    source = f'<entry xml:id="e">{"".join(forms)}</entry>'
    assert len(Exported(source, lang="en").values(LEMMAS)) == count


def test_a_gloss_in_a_quotation_is_no_part_of_it():
    gloss = '<cit type="translation"><quote xml:lang="en">lantern</quote></cit>'
    source = entry(
        f'<sense><cit type="example"><quote xml:lang="sco">tak the bowat {gloss} wi ye</quote></cit></sense>'
    )
    assert Exported(source).says('?example rdf:value "tak the bowat wi ye"@sco ; t2l:gloss "lantern"@en')
    assert tei2lemon.verify("in.xml", write("out.ttl", Exported(source).turtle), base=BASE).findings == ()


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(("translation", "kept"), [("-", []), ("n/a", []), ("ein Licht", ["ein Licht@de"])])
def test_an_example_has_only_a_real_translation_wherever_that_stands(order, translation, kept):
    parts = ["<quote>a light</quote>", f'<cit type="translation" xml:lang="de"><quote>{translation}</quote></cit>']
    source = entry(f'<sense><cit type="example">{"".join(parts[::order])}</cit></sense>')
    assert Exported(source, lang="en").values(EXAMPLES) == ["a light@en", *kept]


@pytest.mark.parametrize("code", ["v_pp", "pp_pl"])
def test_pp_in_an_id_is_no_tense(code):
    source = entry(f'<form type="inflected" ana="#{code}"><orth>maktub</orth></form>', "katab")
    assert not Exported(source, lang="arz").says("?form lexinfo:tense ?x")


def test_a_count_in_a_note_keeps_its_type_and_has_no_language():
    rdf = Exported(entry('<note type="tokens">12</note><note type="remark">12 or so</note>'), prose_lang="en")
    assert rdf.says(':e t2l:usage [ rdf:value "12" ; dct:type "tokens" ]')
    assert rdf.values(":e skos:note ?x") == ["12 or so@en"]


@pytest.mark.parametrize(
    ("content", "meanings"),
    [
        (", <i>a spark</i> (rare). <sense n='I'>In gen.</sense>", ["a spark@en"]),
        (" (<orth lang='la'>glēm-</orth>, <bibl>Ov. 3</bibl>), <gen>m.</gen>, <i>a spark</i>.", ["a spark@en"]),
        (" (so <sense>in <bibl>Ov. 3</bibl>), <gen>m.</gen>, <i>a spark</i>: in the dark</sense>", ["a spark@en"]),
        (" <sense><usg>Ov.</usg>:—Pass. <i>to be lit</i>, <bibl>Ov. 3</bibl></sense>", []),
    ],
)
def test_italics_are_the_meaning_once_and_only_of_the_word_itself(content, meanings):
    assert [each for each in free(content).values(DEFINITIONS) if "spark" in each or each[:5] == "to be"] == meanings


def test_a_word_that_shares_the_head_is_no_entry():
    quoted = "(<cit><quote>disyl.</quote></cit>), <gen>m.</gen>"
    rdf = free(f" {quoted}, and <orth lang='la'>glima</orth>, <gen>f.</gen> <sense><i>a spark</i></sense>")
    assert rdf.headwords() == ["glimus@la"]


@pytest.mark.parametrize(
    ("prose", "sources", "cognates"),
    [
        ("Gallic, perh. a lamp", [], []),
        ("the Germ. Glut", [], ["Glut@de"]),
        ("kindr. with Sanscr. jval", [], ["jval@sa"]),
        ("Gr. λάμπω", [], ["λάμπω@grc"]),
        ("from Gr. λάμπω", ["λάμπω@grc"], []),
        ("Gr. γλίμος", ["γλίμος@grc"], []),
        ("dia-", [], []),
    ],
)
def test_a_word_of_a_language_that_seldom_lends_is_a_source_only_on_evidence(prose, sources, cognates):
    rdf = free(f" <etym>{prose}</etym>")
    assert (rdf.values(SOURCES), rdf.values(":e ety:cognate/rdfs:label ?x")) == (sources, cognates)


def test_an_etym_that_is_one_word_gives_it_its_language():
    assert free(' (<etym lang="greek">la/mpw</etym>)').values(SOURCES) == ["λάμπω@grc"]


@pytest.mark.parametrize(("lead", "count"), [("; hence, metaph., ", 2), ("; pl., ", 1), (", ", 1)])
def test_a_gloss_that_opens_a_later_clause_is_a_meaning(lead, count):
    source = entry(f"<sense><gloss>a lamp</gloss>: <bibl>Mt 5</bibl>{lead}<gloss>a guide</gloss></sense>")
    assert len(Exported(source, lang="en").values(DEFINITIONS)) == count


def test_an_entry_in_a_definition_of_a_headless_article_keeps_its_text():
    inner = "<def>a thing <entry><form><orth>glim</orth></form><def>a faint light</def></entry></def>"
    assert b"a faint light" in Exported(f"<entry>{inner}{entry('')}</entry>", lang="en").turtle


def test_a_reading_that_is_gone_may_still_be_named():
    own = mapping("readings: {addendum: on, older-word-in-brackets: off}")
    assert Exported(entry(""), lang="en", mapping=own).headwords() == ["w@en"]


@pytest.mark.parametrize(("printed", "sources"), [("2 GLI-", ["GLI-@la"]), ("lux + 1 MU-", ["MU-@la", "lux@la"])])
def test_the_number_of_a_root_is_no_part_of_it(printed, sources):
    assert sorted(free(f' <etym lang="la">{printed}</etym>').values(SOURCES)) == sources


def test_typed_components_are_each_a_source():
    parts = '<seg type="component">sea</seg> <seg type="component">wall</seg>'
    rdf = Exported(entry(f"<etym>{parts}</etym>", "seawall"), lang="en")
    assert rdf.values(SOURCES) == ["sea@en", "wall@en"]
    assert rdf.values(":e ety:etymology/rdfs:comment ?x")[0].startswith("sea wall")


@pytest.mark.parametrize(
    ("meaning", "count"), [("To shine, to gleam, to glow", 2), ("to trim it, to mend it, to fill it", 1)]
)
def test_a_dash_and_a_capital_end_the_claim_of_a_quoted_word(meaning, count):
    sense = f"<def>to burn</def>: <foreign>lucernam</foreign>, <usg>V.</usg>—<def>{meaning}</def>"
    assert len(free(f" <sense>{sense}</sense>").values(DEFINITIONS)) == count


def test_a_note_typed_as_a_translation_translates_its_example():
    example = '<cit type="example"><quote>a light</quote><note type="translation" xml:lang="nl">een licht</note></cit>'
    assert Exported(entry(f"<sense>{example}</sense>"), lang="en").values(EXAMPLES) == ["a light@en", "een licht@nl"]


def test_a_tagset_code_of_several_meanings_is_no_participle():
    assert not Exported(entry("<gramGrp><pos>PRP</pos></gramGrp>"), lang="de").says("?form lexinfo:tense ?x")


def test_a_sense_that_opens_with_a_bare_phrase_is_that_phrase_s():
    rdf = Exported(entry("<sense><orth>douse the glim</orth><def>put it out</def></sense>"), lang="en")
    assert rdf.says('?phrase rdfs:label "douse the glim"@en ; ontolex:sense/skos:definition "put it out"@en')
