"""The language that the markup gives a word, and how the mapping relates two languages."""

from functools import cache

from ..._labels.languages import canonical_tag, primary
from ..._mark.prose import TAG
from ..._tree import Source, copy_of
from ..scope import Scope
from ..text import text_of
from .account import Findings, Word


def name_language(scope: Scope, word: Word, findings: Findings) -> None:
    """A word's own xml:lang, else that of its label, else the entry's for an oRef."""
    inner = [e for form in word.forms[:1] for e in (form, *form.children) if e.tag in ("form", "orth") or e is form]
    declared = [e for e in (*reversed(inner[:2]), word.source) if "xml:lang" in e.attrs and e.tag != "lang"]
    if not declared:
        sounds = [e for form in word.forms for e in form.children] + word.details
        declared = [e for e in sounds if e.tag == "pron" and "xml:lang" in e.attrs]
    own = declared[0].lang if declared else ""
    if own and own != scope.head_lang and (meant := scope.context.languages.lookalike(declared[0].attrs["xml:lang"])):
        _correct(word, own, meant)
        own = meant
    word.introduced = bool(own or word.labels)
    if word.labels:
        word.label = " ".join(filter(None, (text_of(scope, label).rstrip(":,") for label in word.labels)))
    if own and own != "und":
        word.lang = own
    elif word.labels:
        word.lang = language_of(scope, word.labels, home_language(scope, findings)) or "und"
    elif not own and is_reference(word):
        word.lang = scope.head_lang


def _correct(word: Word, written: str, meant: str) -> None:
    """Gives a word copies of its elements, in the language that was meant."""

    @cache
    def corrected(element: Source) -> Source:
        copy = copy_of(element, "", [corrected(child) for child in element.children])
        copy.lang = meant if element.lang == written else element.lang
        return copy

    word.source, word.listed = corrected(word.source), set(map(corrected, word.listed))
    word.forms, word.details = list(map(corrected, word.forms)), list(map(corrected, word.details))


def home_language(scope: Scope, findings: Findings) -> str:
    """The language whose abbreviations the labels are."""
    return findings.home or (findings.lang if findings.lang not in ("", "und") else scope.head_lang)


def is_reference(word: Word) -> bool:
    return any(e.tag in ("oRef", "oVar", "ref") for e in (word.source, *word.forms))


def language_of(scope: Scope, labels: list[Source], home: str) -> str:
    attrs, text = labels[0].attrs, text_of(scope, labels[0])
    if labels[1:] and (tag := scope.context.languages.of_label(" ".join(text_of(scope, e) for e in labels), home)):
        return tag
    if TAG in attrs:
        return attrs[TAG]
    codes = [code for name in ("norm", "value") if (code := attrs.get(name, "").strip().lstrip("#"))]
    for code in codes:
        if tag := scope.context.languages.lookalike(code) or canonical_tag(code):
            return tag
    for written in (*codes, attrs.get("expand", ""), text):
        if written and (tag := scope.context.languages.of_label(written, home)):
            return tag
    return scope.context.languages.of_older_name(text, home)


def is_older(scope: Scope, first: str, second: str) -> bool:
    """Whether the mapping lists ``first`` as an earlier stage of ``second``."""
    for stages in scope.conventions.stages:
        older = first if first in stages else primary(first)
        newer = second if second in stages else primary(second)
        if older in stages and newer in stages and stages.index(older) < stages.index(newer):
            return True
    return False


def are_sisters(scope: Scope, first: str, second: str) -> bool:
    pair = {primary(first), primary(second)}
    related = len(pair) == 2 and any(pair <= family for family in scope.conventions.families)
    return related and not (is_older(scope, first, second) or is_older(scope, second, first))


def is_own_stage(scope: Scope, lang: str, of: str) -> bool:
    """Whether ``lang`` is the language ``of``, or an earlier stage of it."""
    return lang != "und" and (primary(lang) == primary(of) or is_older(scope, lang, of))
