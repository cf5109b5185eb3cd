"""Hands the prose of an etym to the readings that mark it, so that the rest reads one kind of markup."""

from collections.abc import Iterator
from functools import lru_cache

from ..._labels.languages import primary
from ..._labels.letters import first_script
from ..._mark.prose import CITED, DATE, GLOSS, LABEL, OTHER, WORD, Prose, Token
from ..._mark.tradition import Tradition
from ..._tree import Source, copy_of, implied
from ..context import Context
from ..remarks import target_of
from ..scope import Scope
from ..text import text_of
from .account import COGNATE, ETYMON, Findings
from .languages import home_language, language_of

_KINDS = {"lang": LABEL, "gloss": GLOSS, "def": GLOSS, "date": DATE, "form": CITED, "orth": CITED}
_MOST_WORDS = 2


class Passage(Prose):
    """An etym as the readings at 'prose' get it."""

    def __init__(self, scope: Scope, etym: Source, findings: Findings) -> None:
        self.findings = findings
        self.tradition = tradition_of(scope.context, primary(home_language(scope, findings)))
        super().__init__(etym, self._pieces(scope, etym))
        self.tradition.find_cues(self)
        # Whoever put each word in a cit left none in the prose.
        self.has_citations = any(token.kind == CITED and token.source.tag == "cit" for token in self)

    def language_of(self, word: Token, headword: str, native: str) -> str:
        """Of a word without a label. Its script, ending or capital may show that it is not a ``native`` one."""
        script = first_script(word.text)
        if script != first_script(headword):
            return "grc" if script == "GREEK" else ""
        is_name = word.text[:1].isupper() and word.before.kind == WORD and primary(native) != "de"
        return "" if is_name or native == "und" or self.tradition.looks_foreign(word, native) else native

    def _pieces(self, scope: Scope, element: Source) -> Iterator[str | Token]:
        text = element.text or ""
        for child in element.children:
            if child.tag == "pc" and not child.children:
                text += (child.text or "") + (child.tail or "")
                continue
            yield text
            text_before, text = text, child.tail or ""
            if child.tag == "seg" and child.attrs.get("type") in scope.words.types_of_a_part:
                # The markup says that these are the words of which the headword is made.
                word = implied(
                    "mentioned", child, (), text_of(scope, child), **{"xml:lang": child.lang or scope.head_lang}
                )
                word.lang, self.is_changed = word.attrs["xml:lang"], True
                yield from (
                    " + " * (child is not element.children[0] and not text_before.strip()),
                    self._token(scope, word),
                )
            elif child.tag in ("seg", "lbl", "p", "dictScrap"):
                yield " "
                yield from self._pieces(scope, child)
                text = (" ; " if child.tag == "p" else " ") + text
            else:
                yield self._token(scope, child)
        yield text

    def _token(self, scope: Scope, element: Source) -> Token:
        tag = element.tag
        is_italic = tag in ("hi", "emph", "i") and not element.children and "sup" not in element.attrs.get("rend", "")
        is_cited = tag in scope.elements.cited_in_etymologies or _role(scope, element)
        kind = WORD if is_italic else CITED if is_cited else _KINDS.get(tag, OTHER)
        has_text = (kind != OTHER and tag != "cit") or tag == "hi"
        token = Token(kind, text_of(scope, element) if has_text else "", "", element)
        token.is_italic = is_italic = is_italic and bool(token.text) and token.text.count(" ") < _MOST_WORDS
        token.kind = OTHER if kind == WORD and not is_italic else kind
        if kind == LABEL:
            token.lang = language_of(scope, [element], self.tradition.home)
        elif tag == "etym":
            token.element = marked(scope, element, self.findings)
        elif tag in ("cit", "xr") and is_cited:
            token.element = _with_words(scope, element)
        self.is_changed |= token.element is not element
        return token


@lru_cache(maxsize=16)
def tradition_of(context: Context, home: str) -> Tradition:
    return Tradition(context.conventions, context.languages, home)


def marked(scope: Scope, etym: Source, findings: Findings) -> Source:
    """The etym itself, if nothing is found in it."""
    passage, readings = Passage(scope, etym, findings), scope.context.readings
    for reading in readings.of_etymologies:
        if "prose" in reading.at:
            readings.apply(reading, scope, passage)
    etym = passage.marked() if passage.is_changed else etym
    passage.unlink()
    return etym


def _role(scope: Scope, element: Source) -> str:
    kind = scope.cit_kinds[element.attrs.get("type")] if element.tag in ("cit", "xr") else ""
    return kind if kind in (ETYMON, COGNATE) else ""


def _with_words(scope: Scope, element: Source) -> Source:
    """An xr that is typed as an etymon or cognate, or is all the word that one has, names that word."""
    holders = [element] if element.tag == "xr" else [child for child in element.children if child.tag == "xr"]
    has_word = any(child.tag in ("form", "orth", "quote", *scope.elements.cited_words) for child in element.children)
    pointers = [child for xr in holders for child in xr.children if child.tag == "ref"]
    if len(pointers) != 1 or has_word or len(holders) != 1:
        return element
    if scope.context.reference_kinds[holders[0].attrs.get("type")]:
        # It names a synonym of the word, or the like.
        return element
    pointer, labels = pointers[0], [child for child in holders[0].children if child.tag == "lang"]
    attrs = {name: value for name, value in pointer.attrs.items() if name == "xml:lang"}
    word = implied("orth", pointer, (), text_of(scope, pointer, ("lbl", "hi")), target=target_of(pointer), **attrs)
    if not (attrs or labels or any(child.tag == "lang" for child in element.children) or "xml:lang" in element.attrs):
        word.lang = scope.head_lang
        word.set("xml:lang", word.lang)
    if element.tag == "xr":
        return implied("cit", element, [*labels, word, element], type=element.attrs["type"])
    return copy_of(element, "", [*labels, word, *element.children])
