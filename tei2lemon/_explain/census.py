"""Every statement of a dictionary with its kind, in the catalogue: for the review by kinds, samples and changes."""

import sqlite3
from collections.abc import Iterable
from functools import cached_property
from hashlib import blake2s
from typing import Any, NamedTuple

from .._corrections.applying import Listed
from .._corrections.reading import Corrections, Verdict

Row = tuple[int, str, str, str, str, str, bool, bool, bool, int]
_TABLE = """CREATE TABLE statements (record INTEGER, number INTEGER, headword TEXT, sort TEXT, value TEXT,
    language TEXT, kind TEXT, is_counted INTEGER, is_doubted INTEGER, stands INTEGER, line INTEGER)"""
_CHOSEN = "SELECT record, number, headword, sort, value, language, rank(?, headword, sort, value, kind) AS r"
# How much more a statement weighs in the order of kinds if it rests on a reading, and if its text raised a doubt.
_GUESSED, _DOUBTED = 2, 20


class Kind(NamedTuple):
    name: str
    size: int
    # How many of them raised a doubt.
    doubted: int
    # Mere text is listed, since it may rather be something, but it asserts nothing.
    is_counted: bool
    verdict: Verdict | None

    @property
    def sort(self) -> str:
        return self.name.partition(" ")[0]

    @property
    def readings(self) -> list[str]:
        return self.name.partition(" by ")[2].replace(",", "").split()


class Drawn(NamedTuple):
    """``number`` is its place among the ``lexical`` statements of that entry's explanation."""

    record: int
    number: int
    headword: str
    sort: str
    value: str
    language: str
    # Its place in a draw, which depends on nothing but the seed and the statement.
    rank: str


def rows_of(statements: Iterable[Listed]) -> list[Row]:
    return [(number, *each[:9]) for number, each in enumerate(statements) if each.kind or each.by]


class CensusWriter:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        database.execute(_TABLE)

    def add(self, record: int, rows: list[Row]) -> None:
        self._database.executemany(f"INSERT INTO statements VALUES ({record}{', ?' * 10})", rows)


def _rank(*parts: Any) -> str:
    return blake2s(repr(parts).encode(), digest_size=8).hexdigest()


class Census:
    def __init__(self, database: sqlite3.Connection, corrections: Corrections | None) -> None:
        self._run, self._verdicts = database.execute, corrections.verdicts if corrections else {}
        database.create_function("rank", 5, _rank, deterministic=True)

    @cached_property
    def kinds(self) -> list[Kind]:
        """The doubtful and the large first. A verdict changes neither their sizes nor their order."""
        query = "SELECT kind, count(*), sum(is_doubted), is_counted FROM statements WHERE kind > '' GROUP BY kind"
        kinds = [Kind._make((*row, self._verdicts.get(row[0]))) for row in self._run(query)]
        return sorted(
            kinds, key=lambda k: (not k.is_counted, -k.size * _GUESSED ** bool(k.readings) - k.doubted * _DOUBTED)
        )

    def judged(self) -> tuple[int, int]:
        """How many statements a verdict covers, and how many there are."""
        counted = [kind for kind in self.kinds if kind.is_counted]
        return sum(kind.size for kind in counted if kind.verdict), sum(kind.size for kind in counted)

    def examples(self, kind: str, seed: int = 0, most: int = 5) -> list[Drawn]:
        query = f"{_CHOSEN} FROM statements WHERE kind = ? AND sort = ? GROUP BY r ORDER BY r LIMIT ?"
        return [Drawn(*row) for row in self._run(query, (seed, kind, kind.partition(" ")[0], most))]

    def in_order(self, kind: str, start: int, most: int) -> list[Drawn]:
        """A run of those of a kind that the editor has not corrected one by one, as the dictionary has them."""
        query = f"{_CHOSEN} FROM statements WHERE kind = ? AND sort = ? AND line IN (0, ?) ORDER BY rowid LIMIT ?, ?"
        line = self._verdicts[kind].line if kind in self._verdicts else 0
        return [Drawn(*row) for row in self._run(query, (0, kind, kind.partition(" ")[0], line, start, most))]

    def entries_with(self, kind: str) -> set[int]:
        return {record for (record,) in self._run("SELECT record FROM statements WHERE kind = ?", (kind,))}

    def sample(self, seed: int, most: int, after: str = "") -> list[Drawn]:
        """Of those that the RDF asserts. The draw goes on ``after`` a rank, whatever was corrected meanwhile."""
        chosen = _CHOSEN.replace("value, kind)", "value, record || ' ' || kind)")
        query = f"{chosen} FROM statements WHERE stands AND is_counted AND r > ? GROUP BY r ORDER BY r LIMIT ?"
        return [Drawn(*row) for row in self._run(query, (seed, after, most))]

    def asserted(self) -> Iterable[tuple[str, str, str, str]]:
        """The headword, sort, value and language of each statement in the RDF, by which two states compare."""
        return self._run("SELECT headword, sort, value, language FROM statements WHERE stands AND is_counted")
