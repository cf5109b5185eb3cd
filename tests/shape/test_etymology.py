import io
from itertools import count

import pytest
from dictionaries import Exported, entry, mapping, tei
from etymology_graphs import ETY, T2L, lines_of
from hypothesis import given, settings
from hypothesis import strategies as st
from rdflib import RDF, RDFS

import tei2lemon


def graph_of(etym, lang="en", **options):
    source = entry(etym, "word", f'xml:lang="{lang}"')
    return tei2lemon.to_graph(io.BytesIO(source.encode()), **options)


def prose(text, attributes=""):
    """[L.] is a language label, {word} a mentioned word, and <<this>> a gloss."""
    for mark, tag in (
        ("<<", "<gloss>"),
        (">>", "</gloss>"),
        ("[", "<lang>"),
        ("]", "</lang>"),
        ("{", "<mentioned>"),
        ("}", "</mentioned>"),
    ):
        text = text.replace(mark, tag)
    return f"<etym {attributes}>{text}</etym>"


def cit(word, lang="la", inside="", attributes='type="etymon"'):
    return f'<cit {attributes} xml:lang="{lang}"><form><orth>{word}</orth></form>{inside}</cit>'


@pytest.mark.parametrize(
    ("text", "graph"),
    [
        ("[L.] {a}", "word ← a@la"),
        ("[F.] {a}, [L.] {b}, {bis}, <<twice>>", "word ⇠ a@fr; a ⇠ b@la"),
        ("from [L.] {a}, from {b}", "word ← a@la; a ← b@la"),
        ("{a} ([F.]) from {b} ([L.])", "word ← a@fr; a ← b@la"),
        ("de {a}", "word ← a@und"),
        ("[L.] {a} (from {b}) + [Gk.] {c}", "word ← a@la; a ← b@la; word ← c@grc"),
        ("[L.] {in}, not, + {a}", "word ← in@la; word ← a@la"),
        ("[L.] {a} + {b}, [Gk.] {c}", "word ⇠ a@la; word ⇠ b@la; mentions c@grc"),
        ("[L.] {a}, whence [It.] {b}", "word ← a@la; mentions b@it"),
        ("[OE.] {a}; cf. [G.] {b}, from [OHG.] {c}", "word ← a@ang; cognate b@de; mentions c@goh"),
        ("[OE.] {a} (cf. [G.] {b}), from [L.] {c}", "word ← a@ang; a ← c@la; cognate b@de"),
        ("[OF.] {a} ([F.] {b})", "word ← a@fro; mentions b@fr"),
        ("not from [L.] {a} or [Gk.] {b}", "mentions a@la; mentions b@grc"),
        ("[L.] {a} is not its source.", "mentions a@la"),
        ("From [L.] {a}, but this is doubtful.", "word ←? a@la"),
        ("From [L.] {a}, of uncertain origin.", "word ← a@la"),
        ("[ME.] {a}, prob. from [ON.] {b}", "word ← a@enm; a ←? b@non"),
        ("[OE.] {a}, [ME.] {b}", "word ⇠ b@enm; b ⇠ a@ang"),
        ("[F.] {a}; the sailors of that port called it {b}", "word ← a@fr; mentions b@und"),
        ("from [L.] {a} via [F.] {b}", "word ← b@fr; b ← a@la"),
        ("[ME.] {c}, from [Ar.] {a} through [Sp.] {b}", "word ← c@enm; c ← b@es; b ← a@ar"),
        ("from [F.] {c}, via [It.] {b}, from [Ar.] {a}", "word ← c@fr; c ← b@it; b ← a@ar"),
        ("du [lat.] {a}, par l'intermédiaire de l'[ital.] {b}", "word ← b@it; b ← a@la"),
        ("from [Gk.] {a} via [L.] {b} and [F.] {c}", "word ← b@la; b ← a@grc; unlinked c@fr"),
        ("Del [lat.] {a}, y este del [gr.] {b}", "word ← a@la; a ← b@grc"),
        ("[ME.] {a}, [OF.], [L.] {b}", "word ⇠ a@enm; a ⇠ (fro); a ⇠ b@la"),
        ("[Vulg.] [L.] {a}", "word ← a@la-x-vulgar"),
        ("from [L.] {a} (cf. [Gk.] {b}) + {c}", "word ← a@la; word ← c@la; mentions b@grc"),
        ("from [L.] {a} + <oRef>b</oRef>", "word ← a@la; word ← b@en"),
        ("from [F.] {a}, altered after {b}", "word ← a@fr; mentions b@und"),
        ("from [L.] {a}; doublet of {b}", "word ← a@la; cognate b@und"),
        ("neither from [L.] {a} nor from [Gk.] {b}", "mentions a@la; mentions b@grc"),
        ("[G.] {a} is a cognate.", "cognate a@de"),
        ("from [F.] {a}; the {s} is due to {b}", "word ← a@fr; mentions b@und; mentions s@und"),
        ("[F.] {a} is from [E.] {b}", "mentions a@fr; mentions b@en"),
        ("[ME.] {a} is from [OF.] {b}", "word ← a@enm; a ← b@fro"),
        ("{word} is from [F.] {b}", "word ← b@fr; mentions word@und"),
        ("[OE.] {a}, borrowed into [F.] as {b}", "word ← a@ang; mentions b@und"),
        ("[OE.] {a}, [Goth.] {b}, [G.] {c}, [L.] {d}", "word ⇠ a@ang; mentions b@got; mentions c@de; mentions d@la"),
        ("[G.] {a}, [Du.] {b}, [Sw.] {c}", "mentions a@de; mentions b@nl; mentions c@sv"),
        ("[F.] {a}, [Sp.] {b}, [It.] {c}, from [L.] {d}", "word ⇠ a@fr; a ← d@la; mentions b@es; mentions c@it"),
        ("[F.] {a}, [It.] {b}, [L.] {c}", "word ⇠ a@fr; a ⇠ c@la; mentions b@it"),
        ("blend of {a} with {b}", "word ← a@und; mentions b@und"),
        ("from [Gk.] {λόγος} {logos}", "word ← λόγος@grc"),
        ("from [L.] {a}, meaning {to shine}, from [Gk.] {b}", "word ← a@la; a ← b@grc; mentions to shine@und"),
        ("See {wall}.", "mentions wall@und"),
        ("from [PIE] *{a}", "word ← *a@ine-x-proto"),
        ("from [Turkish], from [Ar.] {a}", "word ← (tr); word ← a@ar"),
        ("formerly derived from [L.] {a}", "mentions a@la"),
        ("from [L.] {a}, but this is wrong", "mentions a@la"),
        ("Skeat derives it from [L.] {a}, wrongly", "mentions a@la"),
        ("from [L.] {non}, not", "word ← non@la"),
        ("from [L.] {a}, gen. {b}, from [Gk.] {c}", "word ← a@la; a ← c@grc"),
        ("from [L.] {a} (stem {b})", "word ← a@la"),
        ("from [OE.] {a} <<way>>, <gram>pl.</gram> {b}", "word ← a@ang"),
        ("from [L.] {a}, p.p. of {b}", "word ← a@la; a ← b@la"),
        ("[OF.] {a}, later {b}", "word ← a@fro"),
        ("from [F.] {a}; [Sc.] {b} has the same source", "word ← a@fr; mentions b@sco"),
        ("from [F.] or [L.] {a}", "word ←? a@fr; word ←? a@la"),
        ("from [Du.] and [LG.] {a}", "word ← a@nl; word ← a@nds"),
        ("[Du.] {a}, [F.] {b}, both from [L.] {c}", "word ← a@nl; a ← c@la; mentions b@fr"),
        ("[L.] {a}, [Gk.] {b}, [Skr.] {c}", "word ⇠ a@la; a ⇠ b@grc; mentions c@sa"),
        ("[Du.] {a}; [G.] {b}; from [L.] {c}", "word ← c@la; cognate a@nl; cognate b@de"),
        ("[L.] {a}, [OF.] {b}, [ME.] {c}", "word ⇠ a@la; mentions b@fro; mentions c@enm"),
        ("<date>1050</date> {a}; <date>v. 1135</date> {b}; du [lat.] {c}", "word ⇠ b@und; b ⇠ a@und; a ← c@la"),
        ("<date>XIIe s.</date> [F.] {a}; <date>15th c.</date> [It.] {b}", "word ← b@it; b ← a@fr"),
        ("<date>XIIe s.</date> [F.] {a}; <date>1135</date> [Ar.] {b}", "word ⇠ a@fr; a ⇠ b@ar"),
        ("from Latin vallum", "word ← vallum@la"),
        ("<xr>See <ref>a</ref></xr>", ""),
    ],
)
def test_prose(text, graph):
    assert sorted(lines_of(graph_of(prose(text)))) == sorted(filter(None, graph.split("; ")))


@pytest.mark.parametrize(
    ("lang", "text", "graph"),
    [
        # Rival accounts
        ("en", "From [OF.] {a}. Some derive it from [L.] {b}.", "word ← a@fro; mentions b@la"),
        ("en", "From [OF.] {a}; others, from [L.] {b}", "word ←? a@fro; word ←? b@la"),
        ("en", "From [OF.] {a}; from [L.] {b} according to others.", "word ←? a@fro; word ←? b@la"),
        ("en", "perhaps from [F.] {a}, perhaps from [L.] {b}", "word ←? a@fr; word ←? b@la"),
        ("en", "Some say from [L.] {a}", "word ←? a@la"),
        ("fr", "Du [lat.] {a}, selon d'autres du [gr.] {b}.", "word ←? a@la; word ←? b@grc"),
        ("de", "Aus [lat.] {a} entlehnt. Andere leiten es von [gr.] {b} ab.", "word ← a@la; mentions b@grc"),
        ("nl", "Ontleend aan [Fr.] {a}. Volgens sommigen van [Lat.] {b}.", "word ← a@fr; mentions b@la"),
        ("nl", "Uit [Ofr.] {a}, uit [Lat.] {b} of uit [Gr.] {c}", "word ←? a@fro; a ←? b@la; mentions c@grc"),
        # Parallels
        ("fr", "[Prov.] {a} ; [ital.] {b} ; du [lat.] {c}", "word ← c@la; cognate a@oc; cognate b@it"),
        ("es", "Del [fr.] {a}, como el [it.] {b}, del [lat.] {c}", "word ← a@fr; a ← c@la; mentions b@it"),
        ("de", "[mhd.] {a}, [mnd.] {b}, [ahd.] {c}", "word ⇠ a@gmh; a ⇠ c@goh; mentions b@gml"),
        ("en", "[OE.] {a}, [G.] {b}, from [OHG.] {c}", "word ⇠ a@ang; mentions b@de; mentions c@goh"),
        ("en", "From [L.] {a}, like [E.] {b}, from [L.] {c}", "word ← a@la; mentions b@en; mentions c@la"),
        ("en", "[ME.] {a}, [ON.] {b}", "word ⇠ a@enm; a ⇠ b@non"),
        # Later sentences, quotations and asides
        ("de", "Aus [frz.] {a}. Luther schreibt dafür {b}.", "word ← a@fr; mentions b@und"),
        ("en", "From [OF.] {a}. The suffix is from [L.] {b}.", "word ← a@fro; mentions b@la"),
        ("en", "From [OF.] {a}; he has “out of {b} from {c}”.", "word ← a@fro; mentions b@und; mentions c@und"),
        ("en", "From [OF.] {a} (monks wrote [L.] {b}), from [L.] {c}", "word ← a@fro; a ← c@la; mentions b@la"),
        ("en", "<cit><quote>the wall stood</quote><bibl>B</bibl></cit>", ""),
        ("fr", "De l'[ital.] {a}, mot de {Dante}", "word ← a@it; mentions Dante@und"),
        ("fr", "Du [lat.] {a}, en [ital.] {b}.", "word ← a@la; mentions b@it"),
        # Cognates and languages
        ("en", "From [OF.] {a}; for the sense compare [G.] {b}.", "word ← a@fro; mentions b@de"),
        ("en", "From [OF.] {a}; monks wrote {b}; cf. [G.] {c}", "word ← a@fro; mentions b@und; mentions c@de"),
        ("en", "[L.] {a} + {-rd}", "word ← a@la; word ← -rd@und"),
        ("en", "From Old [French] {a}", "word ← a@fro"),
        ("de", "aus <mentioned xml:lang='mhd'>a</mentioned>", "word ← a@gmh"),
        ("mhd", "<mentioned xml:lang='mhd'>a</mentioned>", "word ← a@mhd"),
        ("la", "<mentioned xml:lang='PIE'>*a</mentioned>", "word ← *a@ine-x-proto"),
        ("fr", "Voy. <ref>x</ref> ; [prov.] {a}", "cognate a@oc"),
        ("en", "from the same root as [Gael.] {a}", "mentions a@gd"),
        # Links that the gate lets through
        ("fr", "[Prov.] {a} ; [ital.] {b} ; de {c}", "word ← c@und; cognate a@oc; cognate b@it"),
        ("en", "[L.] {frux}, {frugis}, fruit + {vorare}", "word ← frux@la; word ← vorare@la"),
        ("fr", "Emprunté à l'[ital.] {a}, lui-même issu du [lat.] {b}.", "word ← a@it; a ← b@la"),
        ("de", "Im 16. Jh. entlehnt aus [frz.] {a}, das auf [lat.] {b} zurückgeht.", "word ← a@fr; a ← b@la"),
        ("en", "Taken by sailors from [OF.] {a}, which in turn comes from [L.] {b}.", "word ← a@fro; a ← b@la"),
        ("en", "[L.] {a} to shut in; {b} in + {c} to shut", "word ⇠ a@la; a ⇠ b@la; a ⇠ c@la"),
        ("nl", "Van {a} en {b}", "word ← a@und; word ← b@und"),
    ],
)
def test_a_link_needs_all_the_text_between_two_words(lang, text, graph):
    assert sorted(lines_of(graph_of(prose(text), lang))) == sorted(filter(None, graph.split("; ")))


PIECES = "{a} {b} {-c} [L.] [F.] [OE.] <<g>> , ; . ( ) + from cf. or not via &gt; perhaps is beside zork".split()


@settings(max_examples=25)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map(" ".join))
def test_no_prose_fails_or_loses_a_word_or_gives_a_cycle(text):
    for name in ("default", "literal"):
        exported = Exported(entry(prose(text)), mapping=name)
        assert "entry-failed" not in exported.problems
        assert all(
            exported.says(f'?f ontolex:writtenRep ?w FILTER(str(?w) = "{w}")') for w in "ab" if f"{{{w}}}" in text
        )
        assert not exported.says("?word (^ety:etyTarget/ety:etySource)+ ?word")
    assert not exported.says("?link t2l:inferred true")


def test_the_literal_mapping_links_only_what_the_markup_links():
    nested = f"<etym>{cit('a', 'fr')}<etym>{cit('b')}</etym></etym>"
    assert lines_of(graph_of(nested, mapping="literal")) == ["word ← a@fr", "a ← b@la"]
    siblings = f"<etym>{cit('a', 'fr')}{cit('b')}</etym>"
    assert lines_of(graph_of(siblings, mapping="literal")) == ["unlinked a@fr", "unlinked b@la"]


def test_a_gloss_in_a_later_sentence_is_not_the_etymons():
    exported = Exported(entry(prose("From [L.] {a}, <<wall>>; the monks took it for <<roof>>.")))
    assert exported.says('?etymon %means% "wall"@en') and not exported.says('?etymon %means% "roof"@en')


@pytest.mark.parametrize(
    ("etym", "graph"),
    [
        (f"<etym>{cit('a', 'fr')}<etym type='borrowing'>{cit('b')}</etym></etym>", "word ← a@fr; a ← b@la [borrowing]"),
        (
            f"<etym type='compounding'>{cit('a')}<etym type='metaphor'>{cit('b')}</etym></etym>",
            "word ← a@la [compounding]; word ← b@la [compounding] [metaphor]",
        ),
        (f"<etym>{cit('a', 'fr', prose('{b} + {c}'))}</etym>", "word ← a@fr; a ← b@und; a ← c@und"),
        (
            "<etym>" + cit("a", "ar", "<date when='1200'/>") + cit("b", "it", "<date>1500</date>") + "</etym>",
            "b ← a@ar; word ← b@it",
        ),
        (f"<etym><cit type='cognateSet'>{cit('a', 'de')}{cit('b', 'nl')}</cit></etym>", "cognate a@de; cognate b@nl"),
        (f"<etym>{cit('sun', 'en')}{cit('flower', 'en')}</etym>", "word ⇠ sun@en; word ⇠ flower@en"),
        (f"<etym>{cit('a')}</etym><etym>{cit('b')}</etym>", "word ← a@la; word ← b@la"),
        (f"<etym><etym>from {cit('a')}</etym><etym>or from {cit('b')}</etym></etym>", "word ←? a@la; word ←? b@la"),
        (f"<etym type='cognate'>{cit('a')}</etym>", "cognate a@la"),
        (f"<etym>{cit('a', 'ang')}{cit('b', 'non')}</etym>", "word ⇠ a@ang; a ⇠ b@non"),
        (f"<etym>{cit('wo', 'en')}<etym>{cit('rd', 'en')}</etym></etym>", "word ⇠ wo@en; word ⇠ rd@en"),
        (f"<dictScrap><etym>{cit('a')}</etym></dictScrap>", "word ← a@la"),
    ],
)
def test_markup(etym, graph):
    assert sorted(lines_of(graph_of(etym))) == sorted(graph.split("; "))


@pytest.mark.parametrize(
    ("dictionary", "label", "tag"),
    [
        ("en", "OHG.", "goh"), ("en", "AN.", "xno"), ("de", "an.", "non"), ("de", "mhd.", "gmh"),
        ("fr", "a. fr.", "fro"),
        ("fr", "lat. vulg.", "la-x-vulgar"), ("en", "PIE", "ine-x-proto"), ("es", "ár.", "ar"), ("it", "ted.", "de"),
        ("pt", "ingl.", "en"), ("fr", "hongrois", "hu"), ("de", "Baskisch", "eu"), ("en", "ahd.", "goh"),
        ("sv", "an.", "und"), ("en", "Frenchified slang", "und"),
    ],
)  # fmt: skip
def test_language_labels(dictionary, label, tag):
    assert lines_of(graph_of(prose(f"[{label}] {{a}}"), dictionary)) == [f"word ← a@{tag}"]


@pytest.mark.parametrize(
    ("lines", "graph"),
    [
        ("etymology: {order: oldest-first}", ["b ⇠ a@ar", "word ⇠ b@it"]),
        ("etymology: {order: none}", ["unlinked a@ar", "unlinked b@it"]),
        ("cues: {compare: [jfr]}\nlanguages: {It.: sc}", ["word ← a@ar", "cognate b@sc"]),
    ],
)
def test_a_mapping_changes_the_reading(lines, graph):
    assert (
        lines_of(graph_of(prose("[Ar.] {a}, " + "jfr" * ("jfr" in lines) + " [It.] {b}"), mapping=mapping(lines)))
        == graph
    )


def test_pointers_in_a_circle_give_a_warning_and_no_cycle():
    pair = cit("a", "fr", "", 'type="etymon" xml:id="a" next="#b"') + cit(
        "b", "la", "", 'type="etymon" xml:id="b" next="#a"'
    )
    exported = Exported(entry(f"<etym>{pair}</etym>"))
    assert "etymology-cycle" in exported.problems
    assert not exported.says("?word (^ety:etyTarget/ety:etySource)+ ?word")


def test_what_is_said_of_an_etymon_is_kept():
    inside = "<gramGrp><case>acc.</case></gramGrp><gloss>‘night’</gloss>"
    inside += '<date notBefore="1100">c. 1100</date><bibl>B 7</bibl>'
    etymon = cit("*noctem", "la", inside, 'type="etymon" corresp="#n"')
    exported = Exported(entry(f'<sense><etym cert="low">{etymon}</etym></sense>') + entry("", "nox", 'xml:id="n"'))
    assert exported.says(
        '?s ety:etymology [ t2l:certainty "low" ; ety:startingLink ?l ] . ?l ety:etyTarget :e ; ety:etySubTarget ?s ;'
        ' ety:etySource [ t2l:reconstructed true ; %means% "night"@en ; dct:date "c. 1100" ; t2l:notBefore "1100" ;'
        ' dct:source "B 7" ; t2l:target :n ; ontolex:canonicalForm/lexinfo:case lexinfo:accusativeCase ]'
    )
    assert not exported.says(":e ontolex:canonicalForm/lexinfo:case ?c")


def test_a_history_may_be_a_hundred_steps_deep():
    etym = ""
    for number in range(100):
        etym = f"<etym>{cit(f'w{number}', 'la', etym)}</etym>"
    assert len(Exported(entry(etym)).values(":e (^ety:etyTarget/ety:etySource)+ ?x")) == 100


# A history is a list of sources, each with a way of encoding it and a history of its own.
HISTORIES = st.recursive(
    st.just([]),
    lambda history: st.lists(
        st.tuples(st.sampled_from(["inside", "after", "sibling", "pointer"]), history), min_size=1, max_size=3
    ),
    max_leaves=8,
)


def encode(history, newer, numbers, links):
    """The content of an etym for the sources of ``newer``. Notes each true link."""
    parts = []
    for way, own in history:
        word = f"w{next(numbers)}"
        links.append((newer, word))
        older = encode(own, word, numbers, links)
        if not own or way == "inside":
            parts.append(cit(word, "la", older and f"<etym>{older}</etym>"))
        elif way == "after" or len(own) > 1 or own[0][1]:
            parts.append(f"<etym>{cit(word)}<etym>{older}</etym></etym>")
        elif way == "sibling":
            parts.append(f"<etym>{cit(word)}{older}</etym>")
        else:
            pointing = older.replace("<cit ", f'<cit next="#{word}" ', 1)
            parts.append(f"<etym>{pointing}" + cit(word, "la", "", f'type="etymon" xml:id="{word}"') + "</etym>")
    return " + ".join(parts)


@given(HISTORIES.filter(bool))
def test_every_etymon_appears_once_and_every_link_runs_from_older_to_newer(history):
    links = []
    graph = tei2lemon.to_graph(io.BytesIO(tei(entry(f"<etym>{encode(history, 'w', count(), links)}</etym>")).encode()))

    def word(node):
        return str(graph.value(node, RDFS.label))

    assert sorted(map(word, graph.subjects(RDF.type, ETY.Etymon))) == sorted(older for _, older in links)
    found = [
        (word(graph.value(link, ETY.etyTarget)), word(source)) for link, source in graph.subject_objects(ETY.etySource)
    ]
    # The true links form a tree, so equality also shows that there is no cycle.
    assert sorted(found) == sorted(links)
    starts = {word(graph.value(link, ETY.etySource)) for link in graph.objects(None, ETY.startingLink)}
    assert starts == {older for _, older in links} - {newer for newer, _ in links}
    assert (None, T2L.possibleSource, None) not in graph


def test_a_source_keeps_its_number_after_words_that_are_withheld():
    graph = graph_of(prose("[Prov.] {a} ; [ital.] {b} ; du [lat.] {c}"), "fr")
    assert [node.rpartition("/")[2] for node in graph.subjects(RDF.type, ETY.Etymon)] == ["etymon3"]


@pytest.mark.parametrize(
    ("text", "lang"),
    [("gradus", None), ("(&lt; {gradus})", None), ("{gloria} + {facio}", None), ("from {gradus}", "en")],
)
def test_a_text_that_only_cites_words_is_not_in_the_language_of_the_prose(text, lang):
    graph = graph_of(prose(text), "la", prose_lang="en")
    assert [comment.language for comment in graph.objects(None, RDFS.comment)] == [lang]
