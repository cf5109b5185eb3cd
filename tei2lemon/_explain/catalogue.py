"""What one conversion of the whole dictionary found, on disk. An entry is known by its number in the input, from 0."""

import pickle
import re
import sqlite3
from collections.abc import Callable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

from .._corrections.reading import Corrections
from .._export.converter import Name
from .._export.names import Moved, Names
from .._mapping.engine import Link
from .._problems import Tally
from .._tree import clean
from .census import Census

WARNING, READING = "warning", "reading"
# The ids of senses and forms are among the names, without a step.
TABLES = """
    PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;
    CREATE TABLE whole (facts BLOB);
    CREATE TABLE records (number INTEGER PRIMARY KEY, file INTEGER, line INTEGER, headword TEXT, lang TEXT);
    CREATE TABLE names (record INTEGER, id TEXT, word TEXT, step TEXT, name TEXT, iri TEXT, tag TEXT);
    CREATE TABLE moves (record INTEGER PRIMARY KEY, moves BLOB);
    CREATE TABLE findings (record INTEGER, kind TEXT, name TEXT, detail TEXT, count INTEGER, line INTEGER, text TEXT)
"""
INDEXES = (
    *(f"CREATE INDEX names_by_{column} ON names ({column})" for column in ("record", "id", "word", "iri")),
    "CREATE INDEX records_by_line ON records (file, line)",
    "CREATE INDEX findings_by_name ON findings (kind, name, record)",
)
# What an article without a headword has in place of one.
_NAMED_FOR_ITS_TEXT = re.compile(r"article-[0-9a-f]{10}")


class Listed(NamedTuple):
    """One outermost entry. ``iri`` is that of its first entry or article that has one."""

    number: int
    file: str
    line: int
    headword: str
    lang: str
    iri: str


class Finding(NamedTuple):
    """A warning or a reading in one entry: what it was about, how often, the first line, and the words."""

    name: str
    detail: str
    times: int
    line: int
    text: str


def headword_among(claims: Sequence[Name]) -> str:
    return next((word for _, word, *_ in claims if word and not _NAMED_FOR_ITS_TEXT.fullmatch(word)), "")


class Catalogue:
    def __init__(self, path: Path) -> None:
        self._database = sqlite3.connect(path)
        self._run = self._database.execute
        self._files: list[str]
        self.report: dict[str, Any]
        # As the conversion applied them.
        self.corrections: Corrections | None
        self._files, self.report, self.corrections = pickle.loads(self._run("SELECT * FROM whole").fetchone()[0])
        self.size: int = self._run("SELECT max(number) + 1 FROM records").fetchone()[0]
        self.census = Census(self._database, self.corrections)

    def close(self) -> None:
        self._database.close()

    def listed(self, number: int) -> Listed:
        query = """SELECT file, line, headword, lang,
            (SELECT iri FROM names WHERE record = number AND iri > '' AND step NOT NULL ORDER BY rowid)
            FROM records WHERE number = ?"""
        file, line, headword, lang, iri = self._run(query, (number,)).fetchone()
        return Listed(number, self._files[file], line, headword, lang, iri or "")

    def numbers_of(self, is_wanted: Callable[[str], bool]) -> list[int]:
        """The entries that have such a headword or id, or hold an entry that has."""
        rows = self._run("SELECT record, id, word FROM names WHERE step NOT NULL")
        return list(dict.fromkeys(number for number, *texts in rows if any(map(is_wanted, texts))))

    def is_shared(self, headword: str) -> bool:
        """Whether it is also another entry's headword or id."""
        query = "SELECT count(DISTINCT record) FROM names WHERE word = ?1 OR id = ?1"
        return bool(self._run(query, (headword,)).fetchone()[0] > 1)

    def number_of(self, iri: str) -> int | None:
        row = self._run("SELECT record FROM names WHERE iri = ?", (iri,)).fetchone()
        return row[0] if row else None

    def names_for(self, number: int, claims: Sequence[Name]) -> list[str]:
        """What the export called them. A name that it did not meet here is counted on from those before it."""
        query = "SELECT id, step, name FROM names WHERE record = ? AND step NOT NULL ORDER BY rowid"
        given, names = self._run(query, (number,)).fetchall(), list[str]()
        for identifier, word, step, _, _ in claims:
            if same := next((row for row in given if row[:2] == (identifier, step)), None):
                given.remove(same)
                names.append(same[2])
            elif identifier:
                names.append(step)
            else:
                query = "SELECT count(*) FROM names WHERE word = ? AND id = '' AND step = ? AND record < ?"
                count = self._run(query, (word, step, number)).fetchone()[0] + 1
                while f"{step}~{count}" in names or any(row[2] == f"{step}~{count}" for row in given):
                    count += 1
                names.append(f"{step}~{count}")
        moves = self._run("SELECT moves FROM moves WHERE record = ?", (number,)).fetchone()
        return Moved(names, pickle.loads(moves[0])) if moves else names

    def resolve(self, link: Link, file: str, problems: Tally) -> tuple[str, str, str] | None:
        """As the export does, which is given only the names that the link could mean."""
        if (link[0] or link[1]).startswith("{"):
            return self._all_names.resolve(link, file)
        names, written = Names(problems), link[0].rpartition("#")[2] if link[0] else link[1]
        query = "SELECT iri, tag, file FROM names JOIN records ON record = number WHERE {} = ? ORDER BY names.rowid"
        for key in filter(None, {written, clean(unquote(written))}):
            for iri, tag, place in self._run(query.format("id"), (key,)):
                names.anchor(key, (iri, tag, self._files[place]))
            for iri, tag, place in self._run(query.format("word"), (key,)):
                names.claim([("", key, "", iri, tag)], self._files[place], 0)
        return names.resolve(link, file)

    @cached_property
    def _all_names(self) -> Names:
        """A cited word may be any entry, and 'id.' looks back to any etymology."""
        members: dict[str, list[str]] = {}
        names = Names(Tally(), members)
        query = "SELECT id, word, step, iri, tag, file, lang FROM names JOIN records ON record = number"
        for identifier, word, step, iri, tag, place, lang in self._run(f"{query} ORDER BY names.rowid"):
            if step is None:
                names.anchor(identifier, (iri, tag, self._files[place]))
            else:
                names.claim([(identifier, word, "", iri, tag)], self._files[place], 0)
                members.setdefault(lang, []).append(iri)
        return names

    def entries_with(self, kind: str, name: str, detail: str | None) -> list[int]:
        query = "SELECT DISTINCT record FROM findings WHERE kind = ? AND name = ? AND (detail = ? OR ?) ORDER BY record"
        return [number for (number,) in self._run(query, (kind, name, detail, detail is None))]

    def findings(self, number: int, kind: str, name: str) -> list[Finding]:
        query = "SELECT name, detail, count, line, text FROM findings WHERE kind = ? AND name = ? AND record = ?"
        return [Finding(*row) for row in self._run(query, (kind, name, number))]
