"""The lists of the entries that go back to each language, gathered on disk beside the index."""

import json
import sqlite3
from operator import itemgetter
from typing import NamedTuple

from .._pages.etymology_graph import Sources
from .._pages.wording import language_name
from .file_names import INDEX
from .word_lists import IndexPage, hashed, in_parts, is_plain_tag


class Origin(NamedTuple):
    tag: str
    name: str
    size: int
    pages: list[IndexPage]


class Origins:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        database.execute("CREATE TABLE origins (tag, word, sources, PRIMARY KEY (tag, word))")

    def add(self, row: int, origins: dict[str, Sources]) -> None:
        """``row`` is the entry's in the table of words."""
        rows = [(tag, row, json.dumps(list(sources.items()))) for tag, sources in origins.items()]
        self._database.executemany("INSERT INTO origins VALUES (?, ?, ?)", rows)

    def languages(self) -> list[Origin]:
        """The commonest first."""
        tags = self._database.execute("SELECT tag FROM origins GROUP BY tag ORDER BY COUNT(*) DESC, tag").fetchall()
        return [self._origin(tag) for (tag,) in tags]

    def _origin(self, tag: str) -> Origin:
        query = "SELECT headword, word FROM origins JOIN words ON words.rowid = word WHERE origins.tag = ?"
        rows = self._database.execute(f"{query} ORDER BY lexicon, place, word", (tag,)).fetchall()
        # No entry has its file in the index's folder. A new folder would take a name that some entry may have.
        start = f"{INDEX}/from/{tag if is_plain_tag(tag) else hashed(tag)}"
        pages = [
            IndexPage(f"{start}-{n}.html", part[0][0], part[-1][0], [row for _, row in part])
            for n, part in enumerate(in_parts(rows, itemgetter(0)), 1)
        ]
        return Origin(tag, language_name(tag), len(rows), pages)

    def sources_on(self, origin: Origin, page: IndexPage) -> list[list[tuple[str, bool]]]:
        query = "SELECT sources FROM origins WHERE tag = ? AND word = ?"
        return [json.loads(self._database.execute(query, (origin.tag, row)).fetchone()[0]) for row in page.rows]
