"""The gate for meanings in running text: one is the headword's only if no other word or bracket stands nearer."""

import re

from .._tree import Source
from .scope import Scope
from .text import text_of

_MARKS = re.compile(r"[][();]|:—?|\. +(?=[A-Z]|$)")
# How far another word's claim reaches: to the end of the clause, or of the row.
FREE, CLAUSE, ROW = range(3)


def of_other_words(
    scope: Scope, children: list[Source], kinds: list[str], claims: dict[Source, int], end: str, in_sense: bool
) -> set[int]:
    """The places of the meanings that fail. ``kinds`` says which children are 'meaning', 'word' or 'example'."""
    gaps = [scope.record.gaps.get(child, "") for child in children]
    # A bracket that never closes is a slip.
    closers = sum(gap.count(")") + gap.count("]") for gap in (*gaps, end))
    claim, failed = FREE, set()
    # The claim outside each open bracket.
    outer: list[int] = []
    is_past_head = in_sense
    for index, (child, kind, gap) in enumerate(zip(children, kinds, gaps, strict=True)):
        for mark in _MARKS.findall(gap) if gap else ():
            if mark in "([" and closers > len(outer):
                outer.append(claim)
            elif mark in ")]":
                # A bracket may have opened before the row did.
                claim, closers = outer.pop() if outer else claim if claim == ROW else FREE, closers - 1
            elif claim == CLAUSE and (mark in (";", ":—") or _ends_in_a_source(scope, children[index - 1])):
                claim = FREE
        if kind == "meaning":
            if "—" in gap and _names_another_voice(scope, gap):
                claim = max(claim, CLAUSE)
            elif claim == CLAUSE and gap.rstrip().endswith("—") and text_of(scope, child)[:1].isupper():
                # A dash and a capital open a further meaning.
                claim = FREE
            if claim or outer:
                failed.add(index)
            is_past_head = True
        elif kind == "word" and is_past_head and text_of(scope, child) != scope.headword:
            claim = ROW
        elif kind == "example":
            claim = max(claim, CLAUSE)
        elif child in claims or child.tag in scope.elements.other_words:
            claim = max(claim, claims.get(child, CLAUSE))
        elif child.tag == "sense" or child.tag in scope.elements.sources:
            is_past_head = True
    return failed


def _names_another_voice(scope: Scope, gap: str) -> bool:
    """As ':—Pass.' does, unless the headword is passive in form itself."""
    is_voice = gap.rpartition("—")[2].strip(" .,\n").casefold() in scope.words.voices
    return is_voice and not scope.headword.endswith(tuple(scope.words.endings_of_a_passive))


def _ends_in_a_source(scope: Scope, element: Source) -> bool:
    last = element.children[-1] if element.tag == "cit" and element.children else element
    return last.tag in scope.elements.sources
