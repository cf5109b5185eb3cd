"""Finds a meaning that no element marks. The habits count these as evidence, and the readings use them."""

import re
from collections.abc import Iterator
from itertools import dropwhile, takewhile

from ..._shape.scope import Scope
from ..._shape.text import has_words, join, piece_of, text_of
from ..._tree import Source, implied
from ..entries._wording import WORDS, defines

_ITALIC = re.compile(r"it|\bi\b|[ck]ursiv|^$", re.I)
_LABEL = re.compile(r"(?:\w{1,6}\. ?)+,?")
_ASIDE = re.compile(r"\([^()]*\)|\[[^][]*\]")
# Punctuation, brackets, and abbreviations with any endings before them, as in ', ae, f. (rare)'.
_OPENING = re.compile(r"(?:[\s,.:;—–]|\([^()]*\)|\[[^][]*\]|(?:[\w-]{1,5}, )*(?:[a-z]{1,3}\.|[a-z]{4,5}\.(?= [a-z])))*")
_SENTENCE_END = re.compile(r"(?<=[^\W\dA-Z]{3})\.(?= [^a-z]|$)")
_Piece = str | Source


def _pieces(element: Source) -> Iterator[_Piece]:
    yield element.text or ""
    for child in element.children:
        if child.tag == "dictScrap":
            yield from _pieces(child)
            yield implied("p", child)
        else:
            yield child
        yield child.tail or ""


def after_head(scope: Scope, element: Source, with_labels: bool = True) -> list[_Piece]:
    """The text and children after the forms, labels and brackets that open an entry or sense."""
    head = scope.elements.in_the_head | scope.elements.furniture

    def is_of_head(piece: _Piece) -> bool:
        if isinstance(piece, str):
            return not has_words(_ASIDE.sub("", piece)) and "=" not in piece
        if piece.tag in head or not (piece.text or piece.children):
            return piece.tag not in scope.elements.pointers
        return with_labels and piece.tag in ("hi", "i", "abbr") and is_label(text_of(scope, piece))

    return list(dropwhile(is_of_head, _pieces(element)))


def is_label(text: str) -> bool:
    return bool(_LABEL.fullmatch(text)) and (len(text) < 6 or " " in text or text[0].isupper())


def is_italic(piece: _Piece) -> bool:
    if isinstance(piece, str) or "xml:lang" in piece.attrs or piece.tag not in ("i", "emph", "hi"):
        return False
    return bool(_ITALIC.search(piece.attrs.get("rend") or piece.attrs.get("rendition") or piece.attrs.get("style", "")))


def _text(scope: Scope, pieces: list[_Piece]) -> str:
    return join([piece if isinstance(piece, str) else piece_of(scope, piece) for piece in pieces])


def first_italics(scope: Scope, element: Source) -> str:
    """The italics directly after the head, if they read like a meaning. An article in roman type may precede them."""
    pieces = after_head(scope, element)
    at = bool(pieces) and str(pieces[0]).strip(" \n\t,.:").casefold() in scope.words.before_a_headword
    italics = pieces[at : at + 3 if any(map(is_italic, pieces[at + 2 : at + 3])) else at + 1]
    return _checked(scope, _text(scope, italics).strip(" ,;:")) if italics and is_italic(italics[0]) else ""


def prose_meaning(scope: Scope, entry: Source) -> str:
    """The prose after an entry's head. Before a quotation or a reference only whole clauses count."""
    pieces, elements = after_head(scope, entry), scope.elements
    if not pieces or not isinstance(pieces[0], str):
        return ""
    running = (elements.within_words | elements.cited_words | elements.furniture | {"name"}) - elements.pointers
    running -= elements.other_words
    prose = list(takewhile(lambda piece: isinstance(piece, str) or piece.tag in running, pieces))
    text = _text(scope, prose)
    opening = _OPENING.match(text)[0]  # type: ignore[index]
    if scope.words.referring.intersection(WORDS.findall(_ASIDE.sub("", opening))[-1:]):
        return ""
    text = text[len(opening) :]
    if _relates(scope, text, is_labelled=has_words(_ASIDE.sub("", opening))):
        return ""
    if end := _SENTENCE_END.search(text):
        text = text[: end.end()]
    elif has_words(_text(scope, pieces[len(prose) :])):
        # The last clause leads up to what follows.
        text = re.sub(r"[^,;:]*$", "", text)
    return "" if re.search(r"\d|^[=<]", text) else _checked(scope, text.rstrip(" ,;:"))


def _relates(scope: Scope, text: str, is_labelled: bool) -> bool:
    """As 'akin to glim', 'from Lat. glima' and, after a label such as 'pl.', 'of glim' do."""
    first, second, *_ = [*text.split(), "", ""]
    cue = scope.conventions.cues.one(f"{first} {second}") or scope.conventions.cues.one(first)
    is_before_word = (is_labelled and text.count(" ") < 3) or second.endswith(".") or second.istitle()
    return cue in ("compare", "same") or (is_before_word and cue in ("descent", "of"))


def _checked(scope: Scope, text: str) -> str:
    words, lists = WORDS.findall(text.casefold()), scope.words
    if not words or words[0] in lists.referring or words[-1] in lists.breaking_off | lists.before_an_object:
        return ""
    return text if text.count("(") == text.count(")") and defines(scope, text, ()) else ""
