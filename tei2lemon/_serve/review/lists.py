"""The lists of entries that an editor works through: a sample, and those with a warning or a reading."""

import re
from contextlib import suppress
from dataclasses import dataclass
from hashlib import sha256
from itertools import count
from typing import NamedTuple
from urllib.parse import quote, urlencode

from ..._errors import Error
from ..._explain.catalogue import READING, WARNING, Finding, Listed
from ..._explain.spelling import Speller
from ..._tree import clean
from .entry_panes import PATIENCE, Row
from .session import Session, in_turn
from .source_view import element_at, excerpt

SAMPLE, WORD = "sample", "word"
SAMPLE_SIZE, LARGEST_SAMPLE = 20, 1000
_SHOWN_ROWS = 4


@dataclass(frozen=True)
class Selection:
    """``name`` is a warning's code, a reading's name, a seed or a headword. ``value`` narrows a warning."""

    kind: str
    name: str
    value: str | None = None
    size: int = SAMPLE_SIZE

    @property
    def fields(self) -> dict[str, str | int]:
        """For the address of an entry, which then leads on to the next of the list."""
        if self.kind == SAMPLE:
            return {"seed": self.name, "size": self.size}
        return {self.kind: self.name} if self.value is None else {self.kind: self.name, "value": self.value}

    def url(self, page: int = 1) -> str:
        fields = self.fields | ({"page": page} if page > 1 else {})
        if self.kind in (WARNING, READING):
            del fields[self.kind]
            path = f"/review/{self.kind}s/{quote(self.name)}"
        else:
            path = "/review/sample" if self.kind == SAMPLE else "/review/find"
        return f"{path}?{urlencode(fields)}" if fields else path


class Item(NamedTuple):
    entry: Listed
    line: int
    findings: list[Finding]
    element: str
    text: str
    # Of a reading: the first statements that rest on it, and how many there are, if that was worked out.
    rows: list[Row]
    resting: int | None


def whole(written: str | None, default: int = 0) -> int:
    return int(written) if written and re.fullmatch(r"[1-9][0-9]{0,11}", written) else default


def sample(seed: str, size: int, entries: int) -> list[int]:
    """By hashing, so that it is the same with any Python, and a larger sample begins with the smaller."""
    draws = (int.from_bytes(sha256(f"{seed} {draw}".encode()).digest()) % entries for draw in count())
    drawn: dict[int, None] = {}
    while len(drawn) < min(size, entries):
        drawn[next(draws)] = None
    return list(drawn)


@in_turn
def numbers_of(session: Session, selection: Selection) -> list[int] | None:
    """None while the entries are being counted."""
    if not session.catalogue or not session.is_in_step:
        return None
    if selection.kind == SAMPLE:
        return sample(selection.name, selection.size, session.catalogue.size)
    if selection.kind == WORD:
        word = clean(selection.name).casefold()
        return session.catalogue.numbers_of(lambda name: name.casefold() == word) if word else []
    return session.catalogue.entries_with(selection.kind, selection.name, selection.value)


@in_turn
def item_of(session: Session, selection: Selection, number: int) -> Item | None:
    if not (catalogue := session.catalogue) or not session.is_in_step or number >= catalogue.size:
        return None
    listed, entry = catalogue.listed(number), session.entry_index.take(number)
    findings = catalogue.findings(number, selection.kind, selection.name)
    findings = [each for each in findings if selection.value in (None, each.detail)]
    line = findings[0].line if findings else listed.line
    order, rows = element_at(entry.xml, findings[0]) if findings else 0, []
    is_weighed = False
    if selection.kind == READING:
        with suppress(Error):
            explanation = session.explainer.explain(entry, catalogue, selection.name, PATIENCE // 2)
            statements, is_weighed = explanation.statements, explanation.is_weighed
            speller, own = Speller(session.settings), {each.subject for each in statements}
            rows = [Row(each, speller, own) for each in statements if selection.name in each.readings]
    # What is said at that line or just after it tells most, and words and terms more than the nodes that hold them.
    telling = sorted(rows, key=lambda row: (row.is_structure, row.statement.line < line, row.statement.line))
    shown = list({row.value: row for row in telling}.values())[:_SHOWN_ROWS]
    order = next((row.statement.order for row in telling if row.statement.line == line), order)
    return Item(listed, line, findings, *excerpt(entry.xml, order), shown, len(rows) if is_weighed else None)


@in_turn
def number_of(session: Session, iris: list[str]) -> int | None:
    """The entry that has the first of these IRIs that any has."""
    if not (catalogue := session.catalogue):
        return None
    number = next((found for found in map(catalogue.number_of, iris) if found is not None), None)
    return None if number is None else session.number_now(number)


@in_turn
def number_at(session: Session, file: str, line: int) -> int | None:
    return session.entry_index.number_at(file, line)
