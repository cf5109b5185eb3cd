"""Pronunciations, each with the labels that are said of it alone."""

import re
from collections.abc import Sequence

from .._labels.languages import with_ipa
from .._tree import NOTHING, Node, Source, clean
from .drafts import Draft
from .remarks import remark
from .scope import Scope
from .text import bare_pronunciation, has_words, text_of
from .words import PRONUNCIATION, WHOLE, Word

# A colon after a word, where it is no mark of length, and a label such as "Am.".
_REMARK = re.compile(r";| / |(?:[ .]|(?<!\S)[A-Za-z]{3,}[^\Waeiouy]): |^[A-Z][a-z]+\. ")
_IPA = re.compile(r"(?<!non.)(?<!not.)(?<!non)ipa", re.IGNORECASE)


def pronunciations(scope: Scope, source: Source, lang: str, orth: Node | None = None) -> list[Node]:
    """One as a rule, but '[a], [b]' is two."""
    attrs = source.attrs
    text = text_of(scope, source)
    value = bare_pronunciation(text)
    if "xml:lang" in attrs or not lang:
        lang = source.lang
    lang = lang or "und"
    pron = Node("pron", source, value, lang, attrs, (), NOTHING, source.children)
    if source in scope.record.of_sounds:
        pron.parts = scope.record.of_sounds[source]
        pron.flag("described")
    if attrs:
        if _IPA.search(attrs.get("notation", "")):
            lang = with_ipa(lang)
        full, partial = clean(attrs.get("expand") or attrs.get("value") or ""), attrs.get("extent", "")
        if full and (partial not in WHOLE or not value):
            text = value = full
        elif partial not in WHOLE:
            pron.flag("partial")
        pron.value, pron.lang = value, lang
    if not value:
        return list(pron.parts)
    if not scope.context.readings.may_read(value, PRONUNCIATION) and is_sound(scope, value):
        return [pron]
    sound = Word(PRONUNCIATION, Draft("", source, pron), pron, value)
    sound.head = orth
    scope.context.readings.offer_word(scope, sound)
    values = [item for item in sound.texts if is_sound(scope, item)]
    if values == [value]:
        return [pron]
    found = [Node("pron", source, item, lang, attrs, pron.parts, pron.flags) for item in values] or list(pron.parts)
    if sound.is_cut or len(values) < len(sound.texts):
        found.append(Node("note", source, text, "", {"type": "pronunciation"}))
    return found


def is_sound(scope: Scope, text: str) -> bool:
    """The gate for pronunciations: a text is one only if it is neither a placeholder nor a remark."""
    if " " not in text:
        return has_words(text)
    words = text.casefold().replace(".", " ").replace(",", " ").split()
    is_reference = len(words[0] if words else "") > 2 and words[0] in scope.words.referring
    return not (is_reference or _REMARK.search(text)) and scope.words.of_sounds.isdisjoint(words)


def holds_only_sounds(scope: Scope, form: Source) -> bool:
    """Whether a form has pronunciations, perhaps with labels, and no word."""
    tags = {child.tag for child in form.children}
    return tags - scope.elements.labels_of_sounds == {"pron"} and not form.mixed


def is_local_sound(scope: Scope, form: Source) -> bool:
    """Whether a form only says how the headword sounds somewhere. Any other label may make it an inflected form."""
    if form.attrs.get("type", "").lower() not in scope.words.types_of_sounds or not holds_only_sounds(scope, form):
        return False
    return all(scope.context.usage_kinds[c.attrs.get("type")] for c in form.children if c.tag in ("usg", "lbl"))


def describe(scope: Scope, prons: Sequence[Source], label: Source) -> None:
    """Says a label of some pronunciations alone."""
    found: list[Node] = []
    remark(scope, label, found)
    for pron in prons if found else ():
        scope.record.of_sounds.setdefault(pron, []).extend(found)
