"""Translations, examples and definitions."""

import re
from collections.abc import Collection

from .._labels.conventions import fold
from .._tree import NOTHING, Node, Source, Withheld, clean, copy_of, implied
from .drafts import INFLECTED, LEMMA, Draft
from .forms import read_form
from .grammar import as_text, inflection_of, is_part_of_speech, read_grammar
from .languages import prose_language, quoted_language, translation_language
from .paradigm import Paradigm, headword_of
from .remarks import lift_references, prose, remark
from .rows import IN_CIT, IN_EXAMPLE, IN_TRANSLATION, is_idle, kind_of, loose_texts, offered
from .scope import Scope
from .spelling_gate import is_coded, is_plain
from .text import bare_word, has_words, is_headword_reference, text_of, trimmed
from .words import EQUIVALENT, SPELLING, TRANSLATION, Word, _names

_TRANSLATION = {"type": "translation"}
_BARE = {tag: (IN_TRANSLATION, tag) for tag in ("quote", "orth", "form")}
_LEMMA = {"type": "lemma"}
_LEFT_OVER = re.compile(r" ?\( ?[,;]? ?\)| (?=[,.](?: |$))")


def read_citation(scope: Scope, element: Source, out: list[Node], drafts: list[Draft]) -> None:
    """Adds to a sense. Inflected forms that an example names go to ``drafts``."""
    tag, elements = element.tag, scope.elements
    aside = scope.record.unasserted
    if aside and (element in aside or next((c for c in element.children if c.tag in elements.quotes), None) in aside):
        remark(scope, element, out)
        return
    if tag == "cit":
        if read_bare_translation(scope, element, out):
            return
        kind = scope.cit_kinds[element.attrs.get("type")]
        if (
            not kind
            and "type" not in element.attrs
            and element.children
            and element.children[0].tag in elements.quotations
        ):
            kind = scope.cit_kinds[element.children[0].attrs.get("type")]
    else:
        kind = IN_TRANSLATION if tag in elements.translations else IN_EXAMPLE
        if tag in scope.elements.quotes:
            element = implied("cit", element, [element])
    row = offered(scope, element, kind or IN_CIT)
    kind, children = (row.within, row.children) if row else (kind, list(element.children))
    if kind == IN_TRANSLATION:
        _translations(scope, element, children, out, drafts)
    elif kind == IN_EXAMPLE:
        _examples(scope, element, children, out, drafts)
    elif not element.mixed and all(child.tag in (*elements.asides, "pc", "listBibl") for child in element.children):
        for child in element.children or [element]:
            remark(scope, child, out)
    else:
        remark(scope, element, out)


def read_bare_translation(scope: Scope, cit: Source, out: list[Node]) -> bool:
    """A word and nothing else is by far the commonest citation, so it takes the shortest way."""
    if len(cit.children) != 1 or cit.mixed or scope.cit_kinds[cit.attrs.get("type")] != "translation":
        return False
    word = cit.children[0]
    if word.tag not in _BARE or cit in scope.record.unasserted or not is_idle(scope, cit, _BARE[word.tag]):
        return False
    if word.tag == "form" and len(word.children) == 1 and not (word.attrs or word.mixed):
        word = word.children[0]
    if word.tag not in ("quote", "orth") or word.children or len(word.attrs) > ("xml:lang" in word.attrs):
        return False
    value = word.text or ""
    if not (value.isascii() and value.isalpha()):
        value = trimmed(clean(value))
        if value and (not is_plain(value) or value.casefold() in scope.words.placeholders):
            return False
    readings = scope.context.readings
    if not readings.signs.isdisjoint(value) and readings.may_read(value, TRANSLATION, SPELLING, EQUIVALENT):
        return False
    if value:
        lang = translation_language(scope, word, "xml:lang" in cit.attrs or bool(word.attrs))
        form = Node("form", word, value, lang, _LEMMA, (Node("orth", word, value, lang, word.attrs),))
        attrs = cit.attrs | _TRANSLATION if len(cit.attrs) > 1 else _TRANSLATION
        out.append(Node("cit", cit, value, lang, attrs, (form,)))
    return True


def declares_language(element: Source, depth: int = 2) -> bool:
    if "xml:lang" in element.attrs:
        return True
    return depth > 0 and any(c.tag in ("form", "orth") and declares_language(c, depth - 1) for c in element.children)


def _translations(scope: Scope, cit: Source, children: list[Source], out: list[Node], drafts: list[Draft]) -> None:
    """Each quote is a translation of its own, with the grammar and remarks that follow it."""
    groups: list[list[Source]] = []
    leading: list[Source] = []
    later: list[Source] = []
    for child in children:
        starts = child.tag in scope.elements.quotes or (
            child.tag in ("form", "orth") and scope.form_kinds[child.attrs.get("type")] in ("", LEMMA)
        )
        if starts:
            groups.append([child])
        elif child.tag in scope.elements.citations or child.tag in ("def", "sense"):
            later.append(child)
        else:
            (groups[-1] if groups else leading).append(child)
    loose = loose_texts(cit) if cit.mixed or not cit.children else []
    styled = [] if groups else [child for child in leading if child.tag in ("hi", "i", "emph")]
    if not groups and (any(map(has_words, loose)) or styled):
        quote = implied("quote", cit)
        quote.text = text_of(
            scope,
            cit,
            scope.elements.grammar | scope.elements.citations | {"usg", "def", *scope.elements.asides},
        )
        groups, loose = [[quote]], []
        leading = [child for child in leading if child.tag in (*scope.elements.grammar, "usg", *scope.elements.asides)]
    unplaced = [] if groups else leading
    for word, *rest in groups:
        if found := _equivalents(scope, cit, word, leading + rest):
            out += found
        else:
            unplaced += [child for child in leading + rest if child.tag not in scope.elements.grammar]
    for child in unplaced:
        remark(scope, child, out)
    for child in later:
        if child.tag in ("def", "sense"):
            # An explanation in the target language stands where there is no equivalent.
            meaning = copy_of(child)
            meaning.lang = translation_language(scope, child, declares_language(child) or declares_language(cit, 0))
            read_definition(scope, meaning, out, drafts)
        else:
            read_citation(scope, child, out, drafts)
    if any(map(has_words, loose)):
        out.append(prose(scope, cit, loose))


def _equivalents(scope: Scope, cit: Source, word: Source, rest: list[Source]) -> list[Node]:
    """The translations that one quote gives. What fails the gate for spellings explains the word instead."""
    carrier = next((e for e in word.descendants() if e.tag == "orth"), word)
    if not text_of(scope, word) and not carrier.attrs.get("value") and (word.tag == "form" or not word.children):
        return []
    lang = translation_language(scope, carrier, declares_language(word) or declares_language(cit, 0))
    is_alone = word.tag != "form" or [carrier] == list(word.children)
    text = bare_word(scope, carrier) if is_alone and not carrier.children else ""
    orth = Node("orth", carrier, text, lang)
    equivalents = Word(TRANSLATION, Draft("", cit, orth), orth, text)
    if text and not is_coded(scope, lang, text):
        scope.context.readings.offer_word(scope, equivalents)
    if equivalents.texts == [text]:
        return _translation(scope, cit, word, rest, lang)
    found: list[Node] = []
    for index, item in enumerate(equivalents.texts):
        quote = implied("quote", carrier, (), item, **({} if index else carrier.attrs))
        quote.lang = lang
        # Grammar after a list may be of the last word alone.
        is_last = index == len(equivalents.texts) - 1
        own = [child for child in rest if is_last or child.tag in ("usg", *scope.elements.asides)]
        parts = _translation(scope, cit, quote, own, lang, "" if index else text)
        if index:
            scope.record.late.update(parts)
        found += parts
    return found


def _translation(
    scope: Scope, cit: Source, word: Source, rest: list[Source], lang: str, printed: str = ""
) -> list[Node]:
    """``printed`` is the text that a reading took the word from."""
    sounds = [child for child in rest if child.tag == "pron"]
    if word.tag != "form":
        word = implied("cit", word, [copy_of(word, "orth"), *sounds])
    elif sounds:
        word = copy_of(word, "form", [*word.children, *sounds])
    forms: list[Draft] = []
    grams: list[Node] = []
    remarks: list[Node] = []
    rest = [word, *rest]
    for child in rest:
        if child is word or child.tag == "form":
            read_form(scope, retagged(child, lang), lang, forms)
        elif child.tag in scope.elements.grammar:
            read_grammar(scope, child, grams, rest)
        elif child.tag != "pron":
            remark(scope, child, remarks)
    if printed and forms and forms[0].orth:
        forms[0].orth.flag("printed", printed)
    head = headword_of(forms, True)
    found = word_of(scope, "cit", cit, forms, grams, remarks, _TRANSLATION)
    if found and head and head.orth and head.is_spelling and found.value.casefold() not in scope.words.placeholders:
        scope.context.readings.offer_word(scope, Word(EQUIVALENT, head, head.orth, found.value))
        if head.is_spelling:
            return [found]
    orth = (head and head.orth) or next((draft.orth for draft in forms if draft.orth), None)
    if orth is None:
        return []
    text = orth.flags.get("printed", orth.value)
    others = [text for part in (found.parts if found else remarks) for text in part.texts() if text != orth.value]
    kept = [Node("lbl", orth.source, each) for each in dict.fromkeys(others)]
    is_meaning = has_words(text) and fold(text) not in scope.words.placeholders
    meaning = Node("def" if is_meaning else "lbl", orth.source, text, "" if lang == "und" else lang)
    return [Withheld(Node("cit", cit, attrs=_TRANSLATION)), meaning, *kept]


def retagged(element: Source, lang: str) -> Source:
    """A copy whose words have ``lang`` instead of the language that they inherited from the entry."""
    lang = element.lang if "xml:lang" in element.attrs else lang
    copy = copy_of(
        element, "", [retagged(c, lang) if c.tag in ("form", "orth", "pron") else c for c in element.children]
    )
    copy.lang = lang
    return copy


def word_of(
    scope: Scope,
    tag: str,
    source: Source,
    forms: list[Draft],
    grams: list[Node],
    remarks: list[Node],
    attrs: dict[str, str],
) -> Node | None:
    """A word that is not a headword here, such as a translation or an etymon, with its own grammar."""
    head = headword_of(forms, True)
    if head is None or head.orth is None:
        return None
    for draft in forms:
        for item in draft.of_form:
            if item.tag == "etym":
                etym = item.source
                item.tag, item.value, item.lang, item.attrs = "note", text_of(scope, etym), etym.lang, etym.attrs
    paradigm = Paradigm(scope, head, head.orth, forms, grams)
    if len({gram.flags.get("term") for gram in grams if is_part_of_speech(gram)}) > 1:
        grams = [as_text(gram) if is_part_of_speech(gram) else gram for gram in grams]
    parts = paradigm.parts(scope, grams) + remarks
    return Node(tag, source, head.orth.value, head.orth.lang, source.attrs | attrs, parts)


def _examples(scope: Scope, cit: Source, children: list[Source], out: list[Node], drafts: list[Draft]) -> None:
    attrs = {**cit.attrs, "type": "example"}
    if (
        (written := cit.attrs.get("type"))
        and scope.cit_kinds[written]
        and fold(written) not in scope.words.plain_examples
    ):
        attrs["subtype"] = written
    examples: list[list[Node]] = []
    leading: list[Node] = []
    later: list[Source] = []
    elements = scope.elements
    quoted = any(child.tag in elements.wordings for child in children)
    apart = elements.beside_a_bare_example
    if not quoted:
        examples.append(_quote(scope, copy_of(cit, "quote"), cit, drafts, apart))
        children = [child for child in children if child.tag in apart and child.tag not in scope.elements.asides]
    for child in children:
        parts = examples[-1] if examples else leading
        if child in scope.record.unasserted:
            remark(scope, child, parts)
        elif child.tag in elements.wordings:
            found = _quote(scope, child, cit, drafts, scope.elements.asides)
            if examples and parts and found and parts[0].tag == "quote" and parts[0].lang not in ("", found[0].lang):
                parts += found
            else:
                examples.append(found)
        elif (
            child.tag == "note"
            and scope.cit_kinds[child.attrs.get("type")] == "translation"
            and declares_language(child)
        ):
            # The note stays too.
            remark(scope, child, parts)
            parts.append(Node("quote", child, text_of(scope, child), child.lang, _TRANSLATION))
        elif child.tag in scope.elements.citations and scope.cit_kinds[child.attrs.get("type")] != "example":
            _translated_example(scope, child, parts)
        elif child.tag in scope.elements.citations:
            later.append(child)
        elif child.tag in scope.elements.grammar:
            grams: list[Node] = []
            read_grammar(scope, child, grams, children)
            parts += map(as_text, grams)
        else:
            remark(scope, child, parts)
    for parts in examples:
        parts += leading
        if first := next((part for part in parts if part.tag == "quote"), None):
            out.append(Node("cit", cit, first.value, first.lang, attrs, parts))
        else:
            out += parts
    if quoted and cit.mixed and any(map(has_words, loose := loose_texts(cit))):
        out.append(prose(scope, cit, loose))
    for child in later:
        read_citation(scope, child, out, drafts)


def _quote(scope: Scope, quote: Source, cit: Source, drafts: list[Draft], without: Collection[str]) -> list[Node]:
    # A translation in the midst of a quotation is the editor's gloss on a word of it.
    glosses = [each for each in quote.children if each.tag == "cit" and kind_of(scope, each) == IN_TRANSLATION]
    glosses = glosses if "cit" not in without and has_words(quote.text) else []
    without = (*without, "cit") if glosses else without
    value = _tidy(text_of(scope, quote, without)) if quote.children else text_of(scope, quote)
    lang = quote.lang if "xml:lang" in cit.attrs and quote.lang else quoted_language(scope, quote)
    parts = [Node("quote", quote, value, lang, quote.attrs, children=quote.children)] if value else []
    for gloss in glosses:
        lang = next((each.lang for each in (gloss, *gloss.descendants()) if "xml:lang" in each.attrs), "")
        parts.append(Node("gloss", gloss, text_of(scope, gloss), lang))
    lift_asides(scope, quote, parts)
    named_forms(scope, quote, drafts)
    return parts


def _translated_example(scope: Scope, cit: Source, parts: list[Node]) -> None:
    quotes = [child for child in cit.children if child.tag in (*scope.elements.quotes, "form")] if not cit.mixed else []
    for quote in quotes or [cit]:
        value = text_of(scope, quote, scope.elements.asides)
        if value and (not has_words(value) or fold(value) in scope.words.placeholders):
            parts.append(Node("lbl", quote, value))
        elif value:
            carrier = next((e for e in quote.descendants() if e.tag == "orth"), quote)
            lang = translation_language(scope, carrier, declares_language(quote) or declares_language(cit, 0))
            parts.append(Node("quote", quote, value, lang, {"type": "translation"}))
        lift_asides(scope, quote, parts)
    for child in cit.children if quotes else ():
        if child.tag in scope.elements.citations and child not in quotes:
            _translated_example(scope, child, parts)
        elif child not in quotes:
            remark(scope, child, parts)


def named_forms(scope: Scope, element: Source, drafts: list[Draft], without: Collection[str] = ()) -> None:
    """An oVar or oRef whose @type is grammatical names an inflected form of the headword."""
    joined: set[Source] = set()
    for child in element.children:
        if child.children and child.tag not in without:
            named_forms(scope, child, drafts, without)
        is_spelt = child.attrs and (child.text or child.children)
        if not (is_spelt and is_headword_reference(scope, child)) or child in joined:
            continue
        pieces = [child]
        for other in element.children if "next" in child.attrs or "xml:id" in child.attrs else ():
            pieces += [other] * (_names(pieces[-1], "next", other) or _names(other, "prev", pieces[-1]))
        joined.update(pieces)
        types = [written for each in pieces if (written := each.attrs.get("subtype" if each.tag == "ref" else "type"))]
        grams = inflection_of(scope, types[0], child) if types else []
        if grams and (word := " ".join(bare_word(scope, piece) for piece in pieces).strip()):
            if scope.referred != scope.headword and " " not in word and " " in scope.headword:
                # Under a phrase it is a form of one of the phrase's words.
                continue
            drafts.append(Draft(INFLECTED, child, Node("orth", child, word, scope.head_lang)))
            drafts[-1].grams, drafts[-1].withheld_as = grams, INFLECTED if types[1:] else ""


def lift_asides(scope: Scope, element: Source, out: list[Node]) -> None:
    for child in element.children:
        if child.tag in scope.elements.asides:
            remark(scope, child, out)
        elif child.tag not in scope.elements.citations:
            lift_asides(scope, child, out)


def _tidy(text: str) -> str:
    """Closes the gaps that notes and sources leave when they are taken out."""
    return _LEFT_OVER.sub("", text)


def read_definition(scope: Scope, element: Source, out: list[Node], drafts: list[Draft]) -> None:
    if element in scope.record.unasserted:
        remark(scope, element, out)
        return
    value = text_of(scope, element, scope.elements.asides)
    if element.children and any(child.tag in scope.elements.asides for child in element.descendants()):
        value = _tidy(value).strip(",; ")
    lang, start = prose_language(scope, element, value), len(out)
    if value:
        out.append(Node("def", element, value, lang, element.attrs, (), NOTHING, element.children))
    if element.children:
        lift_asides(scope, element, out)
        lift_references(scope, element, out)
        named_forms(scope, element, drafts, scope.elements.citations)
        for child in element.children:
            if child.tag in scope.elements.citations and child.tag not in scope.elements.quotations:
                read_citation(scope, child, out, drafts)
            elif child.tag == "usg":
                remark(scope, child, out)
        if value and any(part.tag == "def" and part.value == value for part in out[start + 1 :]):
            # All of it is a translation that explains, and that has its language.
            del out[start]
