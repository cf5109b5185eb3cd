"""The articles of a dictionary in a file, from which a page takes one."""

import json
import pickle
import sqlite3
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from .galley import Piece

# The place, the depth, the number and the first words of a sense, a run-on or a section.
Heading = tuple[str | int, int, str, str]
# The work, the attestation or else the place of a source, its passage, and the word that it stands under.
Citation = tuple[int, str | int, str, str]


class Article(NamedTuple):
    """Its holes, its outline and its citations give an IRI by its index in ``iris``."""

    pieces: list[Piece]
    # First those of its entries and articles, of which the first has the page.
    iris: list[str]
    heads: int
    has_heading: bool
    outline: list[Heading]
    cited: list[Citation]

    def named(self, name: Callable[[str], str]) -> "Article":
        """With names for its placeholders."""
        return self._replace(iris=list(map(name, self.iris)))


class Shelf:
    """Without a path it is empty."""

    def __init__(self, path: Path | None) -> None:
        self.database = sqlite3.connect(path or ":memory:", check_same_thread=False)
        self.database.executescript("""
            PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;
            CREATE TABLE IF NOT EXISTS articles (iri TEXT PRIMARY KEY, article BLOB);
            CREATE TABLE IF NOT EXISTS homes (iri TEXT PRIMARY KEY, home TEXT);
            CREATE TABLE IF NOT EXISTS cited (work TEXT, home TEXT, part TEXT, passage TEXT, word TEXT);
            CREATE INDEX IF NOT EXISTS works ON cited (work);
        """)

    def add(self, article: Article) -> None:
        iris, run_many = article.iris, self.database.executemany
        self.database.execute("INSERT OR IGNORE INTO articles VALUES (?, ?)", (iris[0], pickle.dumps(article)))
        run_many("INSERT OR IGNORE INTO homes VALUES (?, ?)", [(iri, iris[0]) for iri in iris[: article.heads]])
        cited = [
            (iris[work], iris[0], iris[at] if isinstance(at, int) else at, *rest) for work, at, *rest in article.cited
        ]
        run_many("INSERT INTO cited VALUES (?, ?, ?, ?, ?)", cited)

    def close(self) -> None:
        self.database.commit()
        self.database.close()

    def article(self, iri: str) -> Article | None:
        found = self.database.execute("SELECT article FROM articles WHERE iri = ?", (iri,)).fetchone()
        return pickle.loads(found[0]) if found else None

    def home_of(self, iris: list[str]) -> str:
        """The page of the article that holds the nearest of these that is an entry."""
        query = "SELECT home FROM homes, json_each(?) WHERE iri = value ORDER BY key"
        return next((home for (home,) in self.database.execute(query, (json.dumps(iris),))), "")

    def homes(self) -> dict[str, str]:
        return dict(self.database.execute("SELECT iri, home FROM homes WHERE iri != home"))

    def citing(self, work: str) -> list[tuple[str, str, str, str]]:
        return self.database.execute("SELECT home, part, passage, word FROM cited WHERE work = ?", (work,)).fetchall()
