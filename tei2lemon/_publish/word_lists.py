"""The index by letter and the files of the search, gathered on disk while the pages are written.

Both are cut into parts at words that a hash picks, so that a new entry changes one part and not all that follow it.
"""

import json
import sqlite3
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from hashlib import blake2s
from itertools import groupby, islice
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

from .._pages.entry_page import Gist
from .._pages.etymology_graph import Sources
from .._pages.searching import CANDIDATES, Key
from .._pages.spellings import TABLE, Folding
from .file_names import INDEX, SEARCH

_Row = TypeVar("_Row")
_USUAL_PART = 250


class Listing(NamedTuple):
    iri: str
    word: Gist
    # Where it stands in the index: the lexicon, script, spelling, its tag, its place and its letter.
    places: list[tuple[str, str, str, str, bytes, str]]
    keys: list[Key]
    origins: dict[str, Sources]


class IndexPage(NamedTuple):
    path: str
    first: str
    last: str
    rows: list[int]


class Letter(NamedTuple):
    name: str
    pages: list[IndexPage]


class Index(NamedTuple):
    language: str
    script: str
    letters: list[Letter]


def letter_path(languages: list[str], language: str, letter: str) -> str:
    """Of its first page, without the extension."""
    is_plain = letter.isascii() and letter.isalpha() and letter.istitle()
    name = letter.lower() if is_plain else "".join(f"u{ord(character):04x}" for character in letter)
    # A tag may be 'con' or 'aux', which Windows forbids as a name.
    return f"{INDEX}/{language.lower() if is_plain_tag(language) else languages.index(language) + 1}-{name}"


def is_plain_tag(tag: str) -> bool:
    """Whether it can be part of a file's name."""
    return tag.replace("-", "").isalnum() and tag.isascii() and len(tag) < 36


def hashed(word: str) -> str:
    return blake2s(word.encode(), digest_size=6).hexdigest()


def in_parts(rows: Iterable[_Row], word: Callable[[_Row], str]) -> Iterator[list[_Row]]:
    """Rows with the same word stay together."""
    part: list[_Row] = []
    for key, same in groupby(rows, word):
        is_picked = int(hashed(key), 16) % (_USUAL_PART // 2) == 0
        if len(part) >= (_USUAL_PART // 2 if is_picked else _USUAL_PART * 3):
            yield part
            part = []
        part += same
    if part:
        yield part


class WordLists:
    def __init__(self, database: sqlite3.Connection, languages: list[str]) -> None:
        self._database, self._languages = database, languages
        database.executescript("""
            CREATE TABLE words (headword, language, grammar, meaning, url, iri,
                lexicon, script, spelling, tag, place, letter);
            CREATE TABLE keys (place, rank, text, word);
        """)

    def add(self, listing: Listing) -> int:
        """Gives the row of the entry's headword."""
        insert = f"INSERT INTO words VALUES (?{', ?' * 11})"
        rows = [self._database.execute(insert, (*listing.word, listing.iri, *at)).lastrowid for at in listing.places]
        # In the order in which JavaScript compares strings.
        keys = [(key.encode("utf-16-be"), rank, text, rows[0]) for key, rank, text in listing.keys]
        self._database.executemany("INSERT INTO keys VALUES (?, ?, ?, ?)", keys)
        return rows[0] or 0

    def indexes(self) -> Iterator[Index]:
        """For each language and script. Homographs are in the dictionary's own order."""
        query = "SELECT letter, spelling, rowid, script FROM words WHERE lexicon = ? ORDER BY place = x'', place, rowid"
        for language in self._languages:
            rows = self._database.execute(query, (language,)).fetchall()
            # Numbers and signs go with the script that has most words.
            scripts = [script for script, _ in Counter(row[3] for row in rows if row[3]).most_common()] or [""]
            found: dict[str, dict[str, list[Any]]] = {script: {} for script in scripts}
            for row in rows:
                found[row[3] or scripts[0]].setdefault(row[0], []).append(row)
            for script, letters in found.items() if rows else ():
                yield Index(language, script, [self._letter(language, *each) for each in letters.items()])

    def _letter(self, language: str, name: str, rows: list[Any]) -> Letter:
        start, parts = letter_path(self._languages, language, name), enumerate(in_parts(rows, itemgetter(1)), 1)
        pages = [
            IndexPage(f"{start}{f'-{n}' if n > 1 else ''}.html", part[0][1], part[-1][1], [row[2] for row in part])
            for n, part in parts
        ]
        return Letter(name, pages)

    def words_on(self, page: IndexPage) -> list[tuple[str, str, Gist]]:
        """Each with the spelling under which it stands, and that spelling's tag."""
        query = "SELECT spelling, tag, headword, language, grammar, meaning, url FROM words WHERE rowid = ?"
        found = (self._database.execute(query, (row,)).fetchone() for row in page.rows)
        return [(spelling, tag, Gist(*word)) for spelling, tag, *word in found]

    def search_files(self, folding: Folding) -> Iterator[tuple[str, str]]:
        """Scripts and not JSON, which a page that is opened from the disk may not fetch."""
        rows = self._database.execute("""
            SELECT keys.place, text, rank, headword, language, grammar, IIF(keys.place < x'0021', '', meaning), url
            FROM keys JOIN words ON words.rowid = word ORDER BY keys.place, rank, text, iri
        """)
        grouped = ((key.decode("utf-16-be"), islice(same, CANDIDATES)) for key, same in groupby(rows, itemgetter(0)))
        table: list[tuple[str, str]] = []
        for part in in_parts(((key, *row[1:]) for key, same in grouped for row in same), itemgetter(0)):
            name = hashed(part[0][0] if table else "")
            table.append((part[0][0], name))
            yield _script(name, part)
        yield _script("table", {"parts": table, "rules": folding.rules, "word": TABLE["word"], "most": CANDIDATES})


def _script(name: str, content: Any) -> tuple[str, str]:
    written = json.dumps(content, ensure_ascii=False, separators=(",", ":"))
    # The mark makes a browser read it as UTF-8, whatever the host says.
    return f"{SEARCH}/{name}.js", f'\ufeffsearchFileLoaded("{name}",{written});\n'
