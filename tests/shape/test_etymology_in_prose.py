"""Plain and half-marked etymologies, and the graph that joins them."""

import io

import pytest
from dictionaries import Exported, entry, mapping
from etymology_graphs import lines_of

import tei2lemon

FROM = "^ety:etyTarget/ety:etySource"


def lines(lang, headword, content):
    source = entry(content, headword, f'xml:lang="{lang}"')
    return sorted(lines_of(tei2lemon.to_graph(io.BytesIO(source.encode()))))


@pytest.mark.parametrize(
    ("lang", "headword", "text", "graph"),
    [
        (
            "en",
            "mural",
            "F. mural, fr. L. muralis, fr. murus wall.",
            "mural ← mural@fr; mural ← muralis@la; muralis ← murus@la",
        ),
        ("en", "abduce", "L. ab + ducere to lead", "abduce ← ab@la; abduce ← ducere@la"),
        ("en", "tulip", "From Turkish tülbent.", "tulip ← tülbent@tr"),
        ("en", "kiosk", "Of Turkish origin.", "kiosk ← (tr)"),
        (
            "fr",
            "muraille",
            "Wallon, meuraie ; esp. et port. muralla ; du lat. murus, mur.",
            "muraille ← murus@la; cognate meuraie@wa; cognate muralla@es; cognate muralla@pt",
        ),
        (
            "fr",
            "mureur",
            "Murer ; ital. muratore ; du lat. murator.",
            "mureur ← Murer@fr; mureur ← murator@la; cognate muratore@it",
        ),
        ("fr", "murement", "Mure, et le suffixe ment.", "murement ← Mure@fr; murement ← ment@fr"),
        ("fr", "redingote", "De l'anglois riding-coat.", "redingote ← riding-coat@en"),
        (
            "de",
            "Mauer",
            "mhd. mūre, ahd. mūra, entlehnt aus lat. mūrus ‚Wall‘",
            "Mauer ⇠ mūre@gmh; mūre ⇠ mūra@goh; mūra ← mūrus@la",
        ),
        ("de", "Mauer", "ahd. mūra, mhd. mūre", "Mauer ⇠ mūre@gmh; mūre ⇠ mūra@goh"),
        ("de", "Fenster", "Aus dem Lateinischen fenestra.", "Fenster ← fenestra@la"),
        ("es", "muro", "Del lat. murus, y este del gr. μοῖρα.", "muro ← murus@la; murus ← μοῖρα@grc"),
        ("es", "aceite", "Del ár. hisp. azzáyt.", "aceite ← azzáyt@xaa"),
        ("pt", "muralhar", "(De _muralha_^2)", "muralhar ← muralha@pt"),
        ("pt", "coca", "(Do aimar. _kuka_)", "coca ← kuka@und"),
        ("it", "murale", "dal lat. muralis, der. di murus «muro»", "murale ← muralis@la; muralis ← murus@la"),
        ("it", "bistecca", "dall'ingl. beefsteak", "bistecca ← beefsteak@en"),
        ("nl", "muur", "Ontleend aan Latijn mūrus ‘stenen wand’.", "muur ← mūrus@la"),
        ("la", "trabucus", "a Gallico trebuchet", "trabucus ← trebuchet@fr"),
        ("la", "murifex", "murus-facio", "murifex ← murus@la; murifex ← facio@la"),
        ("ru", "стул", "Из нем. Stuhl.", "стул ← Stuhl@de"),
        ("ru", "школа", "Через польск. szkoła из лат. schola.", "школа ← szkoła@pl; szkoła ← schola@la"),
        ("ru", "компот", "От французского compote.", "компот ← compote@fr"),
        ("en", "wall", "from Latin vallum rampart", "wall ← vallum@la"),
        ("de", "Keller", "(8. Jh.) Aus lat. cellarium n.", "Keller ← cellarium@la"),
        ("en", "walling", 'from <ref target="#w">wall</ref>', "walling ← wall@en"),
        # The traps.
        ("en", "walling", 'see <ref target="#w">wall</ref>', ""),
        ("en", "walling", 'from <ref type="bibl" target="#w">Walde</ref>', ""),
        ("en", "chair", "from French soldiers, who brought it", ""),
        ("grc", "zw|hdo/n", "zw=|on", ""),
        ("fr", "lithure", "Du grec, pierre, et, urine.", "lithure ← (grc)"),
        ("fr", "marin", "Lat. pelagicus, de mer.", "marin ← pelagicus@la"),
        ("en", "eulerian", "From L. Euler, a geometer.", ""),
        ("en", "eulerian", "Named by G. Cantor.", ""),
        ("en", "wall", "Not from L. murus.", "mentions murus@la"),
        ("en", "wall", "Perhaps from L. vallum.", "wall ←? vallum@la"),
        ("en", "wall", "From a Latin translation of the Psalms.", ""),
        ("en", "wall", "Unknown.", ""),
        ("en", "wall", "Icel. v?llr", ""),
        ("fr", "ouf", "Onomatopée.", ""),
        ("fr", "latiniste", "Latin.", "latiniste ← Latin@fr"),
        ("fr", "mur", "Provenç. mur.", "cognate mur@oc"),
        ("de", "Ball", "Das hängt nicht an. Ballen ist jünger.", ""),
    ],
)
def test_plain_prose(lang, headword, text, graph):
    assert lines(lang, headword, f"<etym>{text}</etym>") == sorted(filter(None, graph.split("; ")))


@pytest.mark.parametrize(
    ("head", "graph"),
    [
        ('= <foreign xml:lang="grc">λαμπάς</foreign>,', "lampas ← λαμπάς@grc"),
        ('(from <foreign xml:lang="grc">φάος</foreign>)', "lampas ← φάος@grc"),
        ('(Gr. <foreign xml:lang="grc">λαμπάς</foreign>)', "lampas ← λαμπάς@grc"),
        # An equivalent, and the source of some other word.
        ('= <foreign xml:lang="grc">δᾳδίον</foreign>,', ""),
        ('(Gr. <foreign xml:lang="grc">δᾳδίον</foreign>)', ""),
        ("also <foreign>facula</foreign> (from <foreign>fax</foreign>)", ""),
    ],
)
def test_the_head_of_an_entry(head, graph):
    assert lines("la", "lampas", f", {head} <sense><def>a torch</def></sense>") == sorted(filter(None, [graph]))


def test_a_reference_to_a_related_word_is_not_the_etymon_itself():
    etymon = '<cit type="etymon"><xr type="synonym"><ref target="#x">dyke</ref></xr></cit>'
    assert lines("en", "wall", f"<etym>{etymon}</etym>") == []


def test_what_the_markup_gives_keeps_its_names():
    marked = "<lang>L.</lang> <mentioned>murus</mentioned>"
    rdf = Exported(entry(f"<etym>from OE. weall</etym><etym>from F. mur, from {marked}</etym><etym>{marked}</etym>"))
    assert rdf.values('?x rdfs:label "murus"@la') == ["e/etymon1", "e/etymon2"]
    assert rdf.values("?x t2l:unmarked true") == ["e/read-etymon1", "e/read-etymon2"]
    assert rdf.values("?x ety:etySource <https://example.org/d/e/etymon2>") == ["e/link2"]


def test_keys_leave_out_capitals_stars_length_and_accent():
    rdf = Exported(entry("<etym>LL. *Mūrĕus</etym><etym>Gr. ὁδός</etym><etym>Russ. кра́й</etym>"))
    assert rdf.values("?word t2l:key ?x") == ["grc:ὁδος", "la:mureus", "ru:край"]


def word(name, spelling, etym="", attributes="", lang="fr"):
    return entry(etym and f"<etym>{etym}</etym>", spelling, f'xml:id="{name}" xml:lang="{lang}" {attributes}')


@pytest.mark.parametrize(
    ("etym", "others", "targets"),
    [
        ("Mur.", word("a", "MUR"), ["a"]),
        ("Mur.", word("a", "mûr"), []),
        ("Mur.", word("a", "mur", lang="ca"), []),
        ("Mur.", word("a", "mur") + word("b", "mur"), []),
        ("Mur 2.", word("mur.1", "mur") + word("mur.2", "mur"), ["mur.2"]),
        ("Mur 2.", word("a", "mur", "", 'n="1"'), []),
        ("Lat. mur.", word("a", "mur"), []),
    ],
)
def test_a_word_leads_only_to_the_one_entry_that_it_is(etym, others, targets):
    rdf = Exported(word("e", "muret", etym) + others)
    assert rdf.values(f":e {FROM}/t2l:target ?x") == targets
    assert not {"target-not-found", "target-ambiguous"} & set(rdf.problems)


def test_parts_are_subterms_and_rivals_are_not():
    parts = word("a", "porte") + word("b", "plume")
    rdf = Exported(parts + word("e", "porteplume", "Porte, et plume.") + word("f", "portume", "De _porte_ ou _plume_."))
    assert rdf.values(":e decomp:subterm ?x") == ["a", "b"]
    assert rdf.values(":f decomp:subterm ?x") == []


def test_id_looks_back_only_to_an_etymology_of_one_word():
    etyms = {"a": "murus", "b": "", "c": "id.", "d": "id.", "e": "murus-facio", "f": "id."}
    rdf = Exported("".join(word(name, "murifex", etym, lang="la") for name, etym in etyms.items()))
    assert rdf.values(f"?x {FROM} <https://example.org/d/a/read-etymon1>") == ["a", "c", "d"]
    assert not rdf.says(f":f {FROM} ?source")


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("1690 mure (Fur.) ; 1549 meur. Lat. murus", ["1549"]),
        ("<date>1690</date> <mentioned>mure</mentioned> (<bibl>Fur.</bibl>). Lat. murus", ["1690"]),
        ("XIIe ; lat. murus", ["1101", "1200"]),
        ("1549, du lat. murus", ["1549"]),
        ("Du lat. murus. Attesté en 1549.", ["1549"]),
        ("Du lat. murus, attesté en 1549.", []),
        ("Du lat. murus (1549).", []),
    ],
)
def test_only_a_date_of_the_headword_is_its_first_attestation(text, years):
    rdf = Exported(word("e", "mur", text))
    assert rdf.values(":e ety:etymology/(t2l:firstAttested|t2l:notAfter) ?x") == years
    assert rdf.values(f":e ({FROM})+/rdfs:label ?x") == ["murus@la"]


def test_a_mapping_adds_labels_and_small_words():
    source = word("e", "mur", "Du niç. muralha.") + word("f", "muret", "Mystère.")
    rdf = Exported(source, mapping=mapping("languages: {niç.: oc}\nwords: {never-cited: [mystère]}"))
    assert rdf.values("?word t2l:key ?x") == ["oc:muralha"]


@pytest.mark.parametrize(
    ("text", "graph"),
    [
        ("from OE. dæg; not related to L. dies", "day ← dæg@ang; mentions dies@la"),
        ("from OE. dæg; not related to L. forma", "day ← dæg@ang"),
        ("from OE. dæg, unrelated to Xy. tag", "day ← dæg@ang"),
        ("from L. diurnus; not related to it", "mentions diurnus@la"),
        ("from OF. jorn, a word that goes back to LL. diurnum", "day ← jorn@fro; jorn ← diurnum@la-x-late"),
        ("from OF. jorn, with a word that goes back to LL. diurnum", "day ← jorn@fro; mentions diurnum@la-x-late"),
    ],
)
def test_a_denial_or_an_apposition_bears_on_its_own_word(text, graph):
    assert lines("en", "day", f"<etym>{text}</etym>") == sorted(graph.split("; "))


def test_the_phrase_that_a_note_shows_works_as_a_cue():
    source = word("e", "day", "from OF. jorn, the suffix that goes back to LL. diurnum", lang="en")
    [found] = Exported(source).problems["etymology-unread"].occurrences
    rdf = Exported(source, mapping=mapping(f"cues: {{descent: [{found.value}]}}"))
    assert rdf.values(f":e ({FROM})+/rdfs:label ?x") == ["diurnum@la-x-late", "jorn@fro"]


def test_an_unknown_label_before_a_plain_word_is_reported_and_asserts_nothing():
    rdf = Exported(word("e", "kitchen", "fr. Pop. cocina", lang="en") + word("f", "w", "from St. Louis", lang="en"))
    assert [found.value for found in rdf.problems["etymology-unread"].occurrences] == ["Pop."]
    assert not rdf.says("?word t2l:key ?key")


def test_english_prose_that_inherits_latin_has_english_labels_and_no_tag():
    rdf = Exported(word("e", "saccus", "from Heb. saq", lang="la"))
    assert rdf.values(f":e {FROM}/rdfs:label ?x") == ["saq@he"]
    assert rdf.values(":e ety:etymology/rdfs:comment ?x") == ["from Heb. saq"]
