"""How far an expression reaches, which decides how much of the document must be copied for it."""

import re
from typing import NamedTuple

from .syntax import Term, parse

CONTAINERS = re.compile(r"(?i:tei|teiCorpus)(?:\.2)?|text|group|front|body|back|div\d?")
_ENTRIES = ("entry", "entryFree", "superEntry")
# No entry holds these, so naming one asks for the header.
OF_THE_HEADER = frozenset(
    "teiHeader fileDesc titleStmt editionStmt publicationStmt seriesStmt notesStmt sourceDesc encodingDesc "
    "profileDesc revisionDesc langUsage classDecl taxonomy category listPrefixDef prefixDef charDecl".split()
)
PAGE = "pb"
_UPWARD = ("parent", "ancestor", "ancestor-or-self")
_INWARD = ("self", "attribute", "child", "descendant", "descendant-or-self")
SIDEWAYS = ("preceding", "following", "preceding-sibling", "following-sibling")
_OF_THE_CONTEXT = ("string", "string-length", "normalize-space", "number")
_OF_NODES_ALONE = ("count", "boolean", "not", "name", "local-name")


class Reach(NamedTuple):
    """``lineage``: nothing is read but the names and attributes of the element and its ancestors.

    ``inside``: nothing is read but the element and its content.
    """

    lineage: bool
    inside: bool
    outside: bool


def reach(expression: str) -> Reach:
    """What surrounds the entry is shown only to an expression that asks for it, so //title is the entry's own."""
    term = parse(expression)
    paths = [inner for inner in term.walk() if inner.kind == "path"]
    named = {move.test for path in paths for move in path.moves if move.axis != "attribute"}
    seeks_page = any(move[:2] == ("preceding", PAGE) for path in paths for move in path.moves)
    outside = seeks_page or not OF_THE_HEADER.isdisjoint(named) or any(map(_goes_out, paths))
    inside = all(not path.word and all(move.axis in _INWARD for move in path.moves) for path in paths)
    is_alone = not any(inner[:2] == ("call", "lang") for inner in term.walk())
    return Reach(_is_of_lineage(term, False), inside and is_alone and not outside, outside)


def is_foreign(expression: str) -> bool:
    """Whether it is a path to a division or the header, whose text need not be in the language of the entry."""
    if "::" not in expression and "//" not in expression and not expression.startswith("/"):
        return False
    term = parse(expression)
    ends = (move.test for move in term.moves if move.axis != "attribute")
    return any(name in OF_THE_HEADER or _is_container(name) for name in ends) and reach(expression).outside


def watched(expression: str) -> str:
    """A key for an expression that seeks something which may be out of sight, and for any other nothing."""
    for term in parse(expression).walk():
        for move in term.moves:
            is_beyond = move.axis in ("preceding", "following") or (move.axis in SIDEWAYS and move.test in _ENTRIES)
            if is_beyond or move.test in OF_THE_HEADER or (move.axis in _UPWARD and _is_container(move.test)):
                return f"{getattr(expression, 'place', '')} {expression}"
    return ""


def _goes_out(path: Term) -> bool:
    if path.word == "/":
        # An entry by itself stands in /body.
        first = path.moves[0] if path.moves else None
        return bool(first and first[:2] != ("child", "body") and (first.axis == "child" or _is_container(first.test)))
    # count(ancestor::*) is the depth within the entry.
    return any(
        move.axis in _UPWARD and bool(move.test not in ("*", "node()") or move.predicates or path.moves[n + 1 :])
        for n, move in enumerate(path.moves)
    )


def _is_container(name: str) -> bool:
    return bool(CONTAINERS.fullmatch(name))


def _is_of_lineage(term: Term, nodes_suffice: bool) -> bool:
    """``nodes_suffice`` where only the presence of nodes counts, and not their text."""
    if term.kind == "path":
        return (
            not (term.word or term.operands)
            and all(move.axis in (*_UPWARD, "self", "attribute") for move in term.moves)
            and (nodes_suffice or term.moves[-1].axis == "attribute")
            and all(_is_of_lineage(predicate, True) for move in term.moves for predicate in move.predicates)
        )
    if term.kind == "call" and term.word in _OF_THE_CONTEXT and not term.operands:
        return False
    inner = term.word in (*_OF_NODES_ALONE, "and", "or") or (term.word == "|" and nodes_suffice)
    return all(_is_of_lineage(operand, inner) for operand in term.operands)
