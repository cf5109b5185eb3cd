"""Each habit applies on its evidence, spares what only looks like it, and can be pinned and refused."""

import json
from pathlib import Path

import pytest
from dictionaries import BASE, Exported, entry, mapping, tei, write

import tei2lemon
from tei2lemon._mapping.habits import habit_table, lines_of
from tei2lemon._mapping.schema import check_structure

STEMS = "barn clid drem fosk glur hant jolm krin lusp morv nept olk".split()
THINGS = "gate bolt rope pail sieve rake hook spade comb whip yoke cart".split()


def each(template):
    return "\n".join(
        template.format(n=n, w=stem, W=stem.title(), thing=thing)
        for n, (stem, thing) in enumerate(zip(STEMS, THINGS, strict=True))
    )


def words(content, word="{w}ella", attributes=""):
    return each(entry(content, word, f'xml:id="e{{n}}" {attributes}'))


def labelled(element, *labels):
    name = element.split()[0]
    return "".join(
        entry(f"<gramGrp><{element}>{label}</{name}></gramGrp>", STEMS[n], f'xml:id="e{n}"')
        for n, label in enumerate(labels)
    )


def states(exported):
    return {habit.name: habit.state for habit in exported.report.habits}


def translation(text, attributes=""):
    return f"<cit type='translation' {attributes}><quote>{text}</quote></cit>"


ENGLISH = words("<def>the handle of a {thing}</def>", attributes='xml:lang="ojp"')
CHAIN = "<etym><lang>L.</lang> <mentioned>{w}a</mentioned>, <lang>OF.</lang> <mentioned>{w}e</mentioned></etym>"
# The dictionary, the language of its headwords, and what it says only while the habit applies.
APPLYING = {
    "entries-in-divisions": (
        each('<div2 key="{w}"><head>{w}</head> <sense>a {thing}</sense></div2>'),
        "en",
        '?e %lemma% "barn"@en ; %means% "a gate"@en',
    ),
    "sign-before-headword": (words("", "☞ {w}ella"), "la", ':e0 %lemma% "barnella"@la'),
    "dash-before-subentry": (
        each("<entry><form>{W}</form><entry><form>— {W}ata</form><def>d</def></entry></entry>"),
        "la",
        '?e %lemma% "Barnata"@la',
    ),
    "stop-after-headword": (words("", "{W}ella."), "la", ':e0 %lemma% "Barnella"@la'),
    "stem-hyphens": (words("", "sub-{w}ĕllo", 'key="sub{w}e^llo2"'), "la", ':e0 %lemma% "subbarnĕllo"@la'),
    "neuter-n": (labelled("pos", "n.", "m.", "f.", "adj."), "hr", ":e0 lexinfo:gender lexinfo:neuter"),
    "feminine-v": (labelled("gen", "v.", "m.", "o."), "dum", ":e0 lexinfo:gender lexinfo:feminine"),
    "verb-v": (labelled("gen", "v", "m", "f", "adj"), "ca", ":e0 lexinfo:partOfSpeech lexinfo:verb"),
    "tagset-codes": (
        labelled("gram type='pos'", "N.Prop.n.f", "V.bnd"),
        "ja",
        ':e0 lexinfo:partOfSpeech lexinfo:noun ; t2l:grammar/rdf:value "Prop.n.f" '
        "FILTER NOT EXISTS { ?e lexinfo:gender ?gender }",
    ),
    "prose-language": (ENGLISH, None, ':e0 %means% "the handle of a gate"@en'),
    "translation-language": (words(translation("to mend the {thing}")), "sw", ':e0 %translates% "to mend the gate"@en'),
    "quotation-language": (
        words("<cit type='example'><quote>il est dans la {w} et dort</quote></cit>"),
        "br",
        ':e0 %example% "il est dans la barn et dort"@fr',
    ),
    "head-in-paragraph": (
        "".join(f'<entryFree xml:id="e{n}"><p><orth>glim{"a" * n}</orth>, a light</p></entryFree>' for n in range(12)),
        "en",
        ':e0 rdfs:label "glim"@en',
    ),
    "meanings-in-italics": (
        words("<sense><lbl>Lit.</lbl>, <i>a small</i> or <i>old {thing}</i> of wood (rare): so Penn</sense>"),
        "en",
        ':e0 %means% "a small or old gate of wood"@en',
    ),
    "meanings-after-the-head": (
        words("<dictScrap><form>{w}ella</form>, ae, f. a wicker {thing}, as is <ref>x</ref>. Deed of 1201</dictScrap>"),
        "en",
        ':e0 %means% "a wicker gate"@en',
    ),
    "foreign-equivalents": (
        words(' Gall. <foreign xml:lang="fr">{w}et</foreign>. Ital. <foreign xml:lang="it">{w}etto</foreign>.'),
        "la",
        ':e0 %translates% "barnet"@fr, "barnetto"@it',
    ),
    "articles-before-translations": (
        words(translation("der {W}, die {W}e", "xml:lang='de'")),
        "pl",
        ':e0 %translates% "Barn"@de, "Barne"@de',
    ),
    "oldest-etymon-first": (
        words(CHAIN),
        "en",
        ':e0 ^ety:etyTarget/ety:etySource [ rdfs:label "barne"@fro ; '
        '^ety:etyTarget/ety:etySource/rdfs:label "barna"@la ]',
    ),
}


def test_every_habit_that_acts_has_a_case():
    assert set(APPLYING) == {name for name, habit in habit_table().items() if habit["acts"] == "true"}


@pytest.mark.parametrize("name", APPLYING)
def test_a_habit_applies_and_its_lines_pin_and_refuse_it(name):
    source, lang, gives = APPLYING[name]
    found = Exported(source, lang=lang)
    habit = next(habit for habit in found.report.habits if habit.name == name)
    assert habit.state == "applied" and 0 < habit.count <= habit.among
    assert found.says(gives)
    assert tei2lemon.verify("in.xml", write("out.ttl", found.turtle), base=BASE, lang=lang).findings == ()
    check_structure(lines_of(name, habit.value))

    pinned = Exported(source, lang=lang, mapping=mapping(habit.pin))
    assert (pinned.turtle, states(pinned)[name]) == (found.turtle, "pinned")
    for refusing in (mapping(habit.refuse), "literal"):
        if name == "entries-in-divisions":
            with pytest.raises(tei2lemon.InputError, match="no entries"):
                Exported(source, lang=lang, mapping=refusing)
            continue
        refused = Exported(source, lang=lang, mapping=refusing)
        assert not refused.says(gives) and name not in states(refused)
        # Without their headwords, these articles are no entries at all.
        assert name == "head-in-paragraph" or refused.values("?lexicon lime:entry ?x") == found.values(
            "?lexicon lime:entry ?x"
        )


LOOKALIKES = {
    "starred reconstructions": (words("", "*{w}az"), "gem"),
    "suffixes": (words("", "-{w}"), "en"),
    "abbreviations": (words("", "{w}."), "en"),
    "a dash that stands for the headword": (
        each("<entry><form>{w}</form><entry><form>— de {thing}</form></entry></entry>"),
        "fr",
    ),
    "hyphens that English keys leave out": (words("", "well-{w}ed", 'key="well{w}ed"'), "en"),
    "hyphens that the key has too": (words("", "sub-{w}o", 'key="sub-{w}o"'), "la"),
    "n. for noun in French": (labelled("pos", "n.", "m.", "f."), "fr"),
    "n. for noun before a gender": (labelled("pos", "n.", "m.", "f.", "n. m."), "ro"),
    "n. for most nouns": (labelled("pos", *["n."] * 9, "m.", "f."), "hr"),
    "labels without their spaces": (labelled("pos", "N.f.pl", "S.m", "V.tr"), "fr"),
    "Catalan prose, which has no list": (words("<def>la part de la {w} que es fa amb un fil</def>"), "la"),
    "Norwegian prose": (words("<def>en del av {w} som ikke er til</def>"), "se"),
    "prose in two languages": (ENGLISH + each(entry("<def>der Griff eines {W} oder Stiel</def>", "{w}", "")), "ojp"),
    "quotations in an older stage": (words("<cit type='example'><quote>il est en la {w} et dort</quote></cit>"), "fro"),
    "transliterations in italics": (words("<sense><i>{w}ūn</i>, a {thing}; so Penn</sense>", "كتب"), "fa"),
    "examples in italics": (words("<sense><i>to hold the {w}ella</i>: to wait</sense>"), "en"),
    "labels in italics": (words("<sense><i>in the north</i>: a {thing}</sense>"), "en"),
    "references": (words(", see <ref>{thing}</ref> and others.") + each(entry(" v. {W} minor.", "{w}", "")), "en"),
    "cognates": (words(' akin to <foreign xml:lang="de">{w}</foreign>, <foreign xml:lang="nl">{w}</foreign>'), "en"),
    "sources in plain prose": (words(" from Lat. {w}a"), "en"),
    "forms of other words": (words(", pl. of {thing}"), "en"),
    "etymologies with arrows": (words(CHAIN.replace(", <lang>", " > <lang>")), "en"),
}


@pytest.mark.parametrize("name", LOOKALIKES)
def test_what_only_looks_like_a_habit_is_left_alone(name):
    source, lang = LOOKALIKES[name]
    assert "applied" not in states(Exported(source, lang=lang)).values()


def test_chapters_are_not_taken_for_entries_but_the_error_gives_the_line():
    with pytest.raises(tei2lemon.InputError, match=r'To apply it:  habits: \{entries-in-divisions: "div1\[head\]"\}'):
        Exported(each("<div1><head>The {thing}</head><p>It was late.</p></div1>"))


def test_an_order_that_ignores_hyphens_shows_them_to_be_no_letters():
    source = each("<entry><orth>{w}ata</orth></entry><entry><orth>{w}-ō</orth></entry>")
    assert "barnō@la" in Exported(source, lang="la").headwords()
    by_words = each("<entry><orth>{w}-ō</orth></entry><entry><orth>{w}ata</orth></entry>")
    assert "barn-ō@la" in Exported(by_words, lang="la").headwords()


def test_a_meaning_before_the_senses_takes_no_number_from_them():
    found = Exported(words(" <i>a small {thing}</i>. <sense>of a house</sense>"), lang="en")
    assert found.values(':e0 ontolex:sense ?x . ?x skos:definition "a small gate"@en') == ["e0/sense2"]


def test_suggestive_evidence_is_said_and_not_acted_on(cli):
    write("in.xml", tei(words("", "{W}ella.") + entry("", "a", "") * 4))
    run = cli("export", "in.xml", "--lang", "la", "--strict", "--report", "report.json")
    assert run.code == 0 and '"Barnella."@la' in run.out
    assert "habit [stop-after-headword] is possible, and was not applied: 12 of 16 sampled" in run.err
    report = json.loads(Path("report.json").read_text(encoding="utf-8"))
    assert (report["format"], report["habits"][0]["state"]) == (1, "suggested")
    assert report["habits"][0]["pin"] == "habits: {stop-after-headword: on}" and report["habits"][0]["pin"] in run.err


@pytest.mark.parametrize(
    ("name", "options", "lines"),
    [
        ("prose-language", {"prose_lang": "nl"}, ""),
        ("prose-language", {}, "prose_lang: nl"),
        ("prose-language", {}, "prose_lang: nl\nhabits: {prose-language: en}"),
        ("prose-language", {}, "readings: {all: off}"),
        ("translation-language", {"target_lang": "nl"}, ""),
        ("neuter-n", {}, "values: {pos: {lexinfo:noun: [N.]}}"),
        ("oldest-etymon-first", {}, "etymology: {order: none}"),
        ("meanings-in-italics", {}, "readings: {italic-meaning: off}"),
        ("meanings-in-italics", {}, "rewrite: [{match: i, rename: def}]"),
    ],
)
def test_options_and_the_mapping_win(name, options, lines):
    source, lang, gives = APPLYING[name]
    found = Exported(source, lang=lang, mapping=mapping(lines), **options)
    assert name not in states(found) and not found.says(gives)


def test_the_headers_working_language_wins():
    header = '<teiHeader><langUsage><language ident="sco" role="workingLanguage"/></langUsage></teiHeader>'
    found = Exported(write("in.xml", tei(ENGLISH, header)))
    assert not found.report.habits and found.says(':e0 %means% "the handle of a gate"@sco')


def test_a_written_mapping_keeps_habits_as_they_were_through_edits(cli):
    write("in.xml", tei(words("", "{W}ella.")))
    assert cli("inspect", "in.xml", "--lang", "la", "--write-mapping", "pinned.yaml").code == 0
    edited = words("", "☞ {w}ella") + entry("", "Olka.", "")
    assert {"Olka@la", "☞ olkella@la"} <= {
        *Exported(edited.replace('xml:lang="en"', ""), mapping="pinned.yaml").headwords()
    }


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("habits: {neuter: on}", "Did you mean 'neuter-n'"),
        ("habits: {neuter-n: yes}", "Write off, or on"),
        ("habits: {all: none}", "Write on or off"),
        ("habits: {prose-language: zzz}", "not a BCP 47"),
        ("habits: {sign-before-headword: ']'}", "signs such as"),
        ("habits: {entries-in-divisions: 'div['}", ""),
        ("readings: {stem-hyphens: off}", "under 'habits:'"),
    ],
)
def test_a_wrong_line_is_refused_with_its_place(lines, message):
    with pytest.raises(tei2lemon.MappingError, match=f"mapping.yaml:2: .*{message}"):
        tei2lemon.load_mapping(mapping(lines))


def test_every_way_of_reading_tei_sees_the_same_habits(cli):
    source, lang, _ = APPLYING["entries-in-divisions"]
    write("in.xml", tei(source.replace("</head>", "ella.</head>")))
    assert {str(value) for _, _, value in tei2lemon.triples("in.xml", lang=lang)} >= {"barnella"}
    for arguments in (
        ("export", "in.xml"),
        ("inspect", "in.xml", "--entry", "barnella", "--explain"),
        ("query", "SELECT ?w { ?e rdfs:label ?w }", "in.xml", "--format", "json"),
    ):
        run = cli(*arguments, "--lang", lang)
        assert '"barnella"' in run.out, run.err
    assert cli("publish", "in.xml", "--lang", lang, "--base", BASE, "-o", "site").code == 0
    assert any('"barnella"@en' in path.read_text(encoding="utf-8") for path in Path("site").rglob("*.ttl"))


@pytest.mark.parametrize(
    ("word", "lang", "content", "expected"),
    [
        ("λύκος", "grc", "<note>пишут через φ</note>", "пишут через φ"),
        ("lykos", "grc", "<note>пишут иначе</note>", "пишут иначе"),
        ("λύκος", "grc", "<note>ζῷον ἄγριον</note>", "ζῷον ἄγριον@grc"),
        ("wolf", "en", "<note>12</note>", "12"),
        ("山", "zh", "<eg><q>parvata</q></eg>", "parvata"),
        ("山", "zh", "<eg><q>山高 (MS 2)</q></eg>", "山高 (MS 2)@zh"),
        ("lupus", "la", "<eg><q>ὁ λύκος</q></eg>", "ὁ λύκος"),
        ("vuk", "sr", "<eg><q>1812</q></eg>", "1812"),
        ("вук", "sr", "<eg><q>сиви вук</q></eg>", "сиви вук@sr"),
        ("yama", "ja", "<eg><q>yama ga takai</q></eg>", "yama ga takai@ja"),
        ("yama", "ja", "<eg><q>山が高い</q></eg>", "山が高い@ja"),
    ],
)
def test_an_inherited_language_is_not_given_to_another_script_or_a_number(word, lang, content, expected):
    found = Exported(entry(content, word, f'xml:id="e" xml:lang="{lang}"'))
    assert found.values(":e skos:note|%example% ?x") == [expected]
