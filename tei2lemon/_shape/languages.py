"""The language of a quotation, of a translation, and of the dictionary's own prose."""

import re

from .._labels.languages import primary
from .._labels.letters import latin_share, main_script, words_in
from .._labels.wording import CONFIRMS, CONTRADICTS, SILENT
from .._tree import Node, Source, clean
from .scope import Scope
from .text import text_of

_CODE = re.compile(r"[a-z]+\d+")


def quoted_language(scope: Scope, element: Source) -> str:
    """Of an example: the headword's, unless something below the entry says otherwise."""
    if element.lang and (element.lang != scope.entry_lang or "xml:lang" in element.attrs):
        return element.lang
    text = text_of(scope, element, scope.elements.asides) if element.children else element.text or ""
    return inherited_language(scope, scope.head_lang, text)


def inherited_language(scope: Scope, lang: str, quotation: str) -> str:
    """The headword's language, or "" for a bare number and for text in a script that is neither its nor the word's."""
    script = main_script(quotation[:40]) or main_script(quotation)
    if lang == "und" or (script and main_script(scope.headword) in (script, "")):
        return lang
    wording = scope.context.wording
    if wording.has_own_script(lang):
        return lang if wording.verdict(lang, quotation) == CONFIRMS else ""
    return lang if script == "LATIN" else ""


def translation_language(scope: Scope, element: Source, declared: bool) -> str:
    """``declared`` says that the translation itself has xml:lang; only then may it be the headword's."""
    lang, target = element.lang, scope.context.target_lang
    if declared and lang:
        return lang
    if target and not lang:
        return target
    head, outer = primary(scope.head_lang), scope.record.outer_lang
    if lang and primary(lang) != head:
        return lang
    if target:
        return target
    if outer and primary(outer) != head:
        return outer
    scope.warn("no-target-language", "", element)
    return "und"


def prose_language(scope: Scope, element: Source, text: str) -> str:
    """The gate for it: the source or the user says it, and neither script nor wording contradicts it. Else ""."""
    lang = element.lang
    if lang and "xml:lang" in element.attrs:
        return lang
    # A language that differs from the headword's, or stands on the sense, was declared for the prose.
    is_meant: object = lang and (
        lang == scope.sense_lang or (scope.head_lang and lang not in (scope.head_lang, scope.entry_lang))
    )
    is_of_target, context = False, scope.context
    if not is_meant:
        is_of_target = not (lang or context.prose_lang) and bool(context.target_lang)
        is_meant = context.prose_lang or is_of_target
        lang = context.prose_lang or lang or context.target_lang or scope.record.outer_lang or context.lang
    if not lang or lang == "und":
        return lang
    verdict = scope.context.wording.verdict(lang, text)
    if verdict < SILENT and element.children:
        verdict = scope.context.wording.verdict(lang, clean(own_words(scope, element)))
    if is_of_target and element.tag in ("lbl", "usg", "note") and verdict != CONFIRMS:
        # The language of the translations says little of a code, or of a label in the headword's form.
        if _CODE.fullmatch(text):
            return ""
        verdict = CONTRADICTS if verdict < SILENT or (element.tag == "lbl" and not scope.headword) else verdict
    if verdict != CONTRADICTS if is_meant else verdict >= SILENT and _may_inherit(scope, lang, text, verdict):
        return lang
    scope.warn("no-prose-language", "", element)
    return ""


def only_cites(text: str, parts: list[Node]) -> bool:
    """Part of that gate: an etymology such as '(< gradus)' is not in the language of the prose."""
    cited = (part.value for part in parts if part.tag in ("etymon", "cognate", "mention", "xr"))
    return set(words_in(" ".join(cited))).issuperset(words_in(text))


def own_words(scope: Scope, element: Source) -> str:
    """What a text only quotes is no evidence of its language."""
    pieces = [element.text or ""]
    for child in element.children:
        is_quoted = child.tag in scope.elements.other_words or child.tag == "cit" or child.lang != element.lang
        pieces += [" " if is_quoted else own_words(scope, child), child.tail or ""]
    return "".join(pieces)


def _may_inherit(scope: Scope, lang: str, text: str, verdict: int) -> bool:
    """The headword's language says little of the prose, so the whole entry is asked."""
    language = primary(lang)
    if verdict == SILENT and latin_share(text) is None:
        return not any(map(str.isdigit, text))
    if language != primary(scope.head_lang or scope.entry_lang or scope.context.lang or lang):
        return True
    word = scope.headword or next((e.text or "" for e in scope.record.root.descendants() if e.tag == "orth"), "")
    if latin_share(word) == 0:
        return main_script(word) == main_script(text) and (latin_share(text) or 0) <= 0.4
    if verdict == CONFIRMS:
        return True
    if language in scope.words.seldom_of_prose or latin_share(text) == 0:
        return False
    if scope.record.entry_verdict is None:
        scope.record.entry_verdict = _of_entry(scope, lang)
    return scope.record.entry_verdict >= SILENT


def _of_entry(scope: Scope, lang: str) -> int:
    texts: list[str] = []
    is_translated = False
    prose, language = scope.elements.prose, primary(lang)
    for element in (scope.record.root, *scope.record.root.descendants()):
        if element.tag in ("cit", "tr", "trans"):
            is_translated |= element.tag != "cit" or scope.cit_kinds[element.attrs.get("type")] == "translation"
        elif element.lang and primary(element.lang) != language:
            is_translated |= element.tag in ("def", "gloss", "sense")
        elif element.tag in prose:
            texts += filter(None, (element.text, *(child.tail for child in element.children)))
    verdict = scope.context.wording.verdict(lang, " ".join(" ".join(texts).split()))
    # In a bilingual entry, labels and notes may be in either language.
    is_open = is_translated and not (scope.entry_lang and scope.context.wording.knows(lang))
    return CONTRADICTS if is_open and verdict != CONFIRMS else verdict
