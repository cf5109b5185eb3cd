"""The head as it is printed: one row of words and signs, whatever elements they stand in."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..._tree import Source, clean
from ..scope import Scope
from ..text import text_of

# What its markup makes of a token.
TEXT, WORD, LABEL, ENDING = range(4)
BREAK, STOP = ",", ":"
_TOKEN = re.compile(r"(?:[^][\s,;:()/=<>—]|[(\[]\w{1,2}[)\]](?=\w))+|\S")
_ANGLED = re.compile(r"[<⟨]([-–~][^<>⟩]*)[>⟩]")
_LONGEST = 200


class Token(NamedTuple):
    text: str
    kind: int
    source: Source


def tokens(scope: Scope, parent: Source, elements: Sequence[Source], passed: Collection[Source] = ()) -> list[Token]:
    """Up to the first meaning. Notes, sounds, etymologies and the ``passed`` elements only divide it."""
    found: list[Token] = []
    for token in _tokens(scope, elements, TEXT, passed, parent):
        if not token.text or len(found) > _LONGEST:
            break
        found.append(token)
    return found


def _tokens(
    scope: Scope, elements: Sequence[Source], outer: int, passed: Collection[Source], parent: Source
) -> Iterator[Token]:
    sets = scope.elements
    for element in elements:
        tag = element.tag
        if tag == "sense" or tag in sets.entries:
            yield Token("", TEXT, element)
        elif tag in sets.meanings or tag in sets.citing or tag in ("gloss", "xr"):
            yield Token(STOP, TEXT, element)
        elif element in passed or tag in sets.of_a_spelling or tag in ("etym", "note", "num", "usg", "colloc"):
            yield Token(BREAK, TEXT, element)
        elif tag not in sets.furniture:
            kind = _kind(scope, element) or outer
            edge = [Token(BREAK, TEXT, element)] * (kind == ENDING or tag in ("form", "gramGrp"))
            yield from edge
            if tag == "orth" or all(child.tag in sets.within_words for child in element.children):
                yield from split(text_of(scope, element, sets.asides | {"pron"}), kind, element)
            else:
                yield from split(element.text, kind, element)
                yield from _tokens(scope, element.children, kind, passed, element)
            yield from edge
        yield from split(element.tail, outer, parent)


def _kind(scope: Scope, element: Source) -> int:
    tag = element.tag
    written = element.attrs.get("type") if tag == "gram" else None
    if scope.grammar.feature(written or tag) == "inflectionType" or (written and scope.grammar.inflection(written)):
        return ENDING
    if tag in scope.elements.labels or tag == "abbr":
        return LABEL
    return WORD if tag in ("orth", "foreign", "oVar") else TEXT


def split(text: str | None, kind: int, source: Source) -> list[Token]:
    if not text or text.isspace():
        return []
    # Twice as quick as calling the class.
    return [tuple.__new__(Token, (word, kind, source)) for word in _words(text[:_LONGEST])]


@lru_cache(maxsize=1 << 10)
def _words(text: str) -> list[str]:
    return _TOKEN.findall(_ANGLED.sub(lambda found: f" ({found[1]})", clean(text)).replace(";", BREAK))


def unbracketed(row: Sequence[Token]) -> tuple[list[Token], list[Token]]:
    """What stands outside brackets, and what stands in the first of them."""
    outside: list[Token] = []
    first: list[Token] = []
    depth = closed = 0
    for token in row:
        if token.text in ("(", "["):
            depth += 1
        elif depth and token.text in (")", "]"):
            depth -= 1
            closed += not depth
            outside += [token._replace(text=BREAK)] * (not depth)
        elif not depth:
            outside.append(token)
        elif not closed:
            first.append(token)
    return outside, first
