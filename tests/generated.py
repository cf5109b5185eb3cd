"""Hypothesis strategies for texts and whole entries."""

from xml.sax.saxutils import escape

from hypothesis import strategies as st

AWKWARD = [
    '"',
    "\\",
    "\\u0041",
    "'''",
    '"""',
    "<a>",
    "&",
    " . ",
    "#",
    "%",
    "%20",
    "/",
    "..",
    "~1",
    "_",
    "𐌰",
    "é",
    "\xa0",
]
XML_CHARACTERS = st.characters(min_codepoint=0x20, exclude_categories=["Cs"], exclude_characters="\ufffe\uffff")
any_text = st.lists(st.one_of(st.sampled_from(AWKWARD), XML_CHARACTERS, st.sampled_from("ab \n\t")), max_size=8).map(
    "".join
)
words = st.text("abcdé", min_size=2, max_size=5)
phrases = st.lists(words, min_size=1, max_size=3).map(" ".join)


def element(name, content, attributes=("",)):
    return st.builds(
        lambda extra, inside: f"<{name}{' ' * bool(extra)}{extra}>{inside}</{name}>",
        st.sampled_from(attributes),
        content,
    )


def sequence(*parts):
    return st.tuples(*parts).map("".join)


def some(part, most=2):
    return st.lists(part, max_size=most).map("".join)


def label(name, *labels):
    return some(element(name, st.sampled_from(labels)), 1)


def entries(words=words, phrases=phrases):
    words, phrases = words.map(escape), phrases.map(escape)
    orth = element("orth", words)
    grammar = element("gramGrp", sequence(label("pos", "n.", "v.", "adj.", "zz"), label("gen", "m.", "f.", "m,f")))
    inflection = sequence(label("case", "gen.", "nom., acc.", "zz"), label("number", "pl.", "sg."))
    variant = element("form", sequence(orth, some(element("usg", words, ['type="geo"']), 1)), ['type="variant"'])
    lemma = element(
        "form", sequence(orth, some(orth, 1), some(element("pron", words, ["", 'notation="ipa"']), 1), some(variant, 1))
    )
    inflected = element("form", sequence(orth, some(orth, 1), inflection), ['type="inflected"'])
    translation = element(
        "cit", sequence(element("quote", phrases), label("gen", "m.")), ['type="trans" xml:lang="de"']
    )
    rendering = element("cit", element("quote", phrases), ['type="translation" xml:lang="de"'])
    example = element(
        "cit",
        sequence(element("quote", phrases), some(rendering, 1), some(element("bibl", words), 1)),
        ['type="example"'],
    )
    cited = sequence(element("lang", st.sampled_from(["L.", "Gk.", "Ar."])), element("mentioned", words))
    cue = st.sampled_from([", ", ", from ", " + ", "; cf. ", "; perhaps from ", "; not from "])
    etym = element("etym", sequence(cited, some(sequence(cue, cited), 3)), ["", 'type="borrowing"'])
    content = sequence(
        some(element("usg", words, ['type="dom"']), 1),
        some(element("def", phrases)),
        some(translation),
        some(example, 1),
        some(element("note", phrases), 1),
        some(element("xr", element("ref", words), ["", 'type="syn"']), 1),
    )
    numbers = ["", 'n="1"']
    sense = element("sense", sequence(some(grammar, 1), content, some(element("sense", content, numbers))), numbers)
    related = element("re", sequence(some(lemma, 1), some(grammar, 1), element("sense", element("def", phrases))))
    whole = sequence(lemma, some(inflected), some(grammar, 1), some(etym, 1), some(sense, 3), some(related, 1))
    return element("entry", whole, ['xml:lang="en"', 'xml:lang="fr" xml:id="same"'])
