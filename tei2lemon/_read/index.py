"""Finds the element that a pointer names, anywhere in the dictionary. The index is on disk, so memory stays flat.

The ids inside entries are listed only when a pointer first needs one of them.
"""

from __future__ import annotations

import pickle
import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from html import unescape
from pathlib import PurePath
from typing import TYPE_CHECKING, Any

from lxml import etree

from .._errors import Error
from .._tree import Lists, clean
from .parsing import parse
from .runs import Run
from .tags import RUN, XmlElement, id_of
from .targets import CONCEPTS, Pointer, Target, target_in_entry

if TYPE_CHECKING:
    import sqlite3

_ID = re.compile(rb"""id(?<=[\s:]id)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')""")
_SCHEMA = """
    PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;
    CREATE TABLE outside (id TEXT, file INTEGER, document INTEGER, target BLOB);
    CREATE TABLE inside (id TEXT, file INTEGER, document INTEGER, setting INTEGER, start INTEGER, size INTEGER);
    CREATE TABLE belonging (id TEXT, file INTEGER, document TEXT, target BLOB);
"""
_AT_ONCE = 5000


class TargetIndex:
    """``runs`` gives every run with its place in the spool, and ``read`` the bytes at such a place."""

    def __init__(
        self, runs: Callable[[], Iterable[tuple[Run, int]]], read: Callable[[int, int], bytes], elements: Lists
    ) -> None:
        self._runs, self._read, self._sets = runs, read, elements
        self._connection: sqlite3.Connection | None = None
        self._waiting: dict[str, list[tuple[Any, ...]]] = {"outside": [], "inside": [], "belonging": []}
        self._ready: set[str] = set()
        # File names need not be valid text, so the tables hold numbers for them.
        self._places: dict[str, tuple[int, int]] = {}
        self._documents: dict[str, int] = {}
        self._settings: list[tuple[str, str, str]] = []
        self._elements = lru_cache(maxsize=16)(self._parse_entry)
        # The names of the elements outside the entries that have an id.
        self.kinds: set[str] = set()
        self.has_belonging = False

    def close(self) -> None:
        if self._connection:
            self._connection.close()

    def add(self, target: Target, owners: Sequence[Pointer]) -> None:
        """An element outside the entries, and the entries or senses that it says it belongs to."""
        data, (file, document) = pickle.dumps(tuple(target)), self._place(target.file)
        if target.name:
            self.kinds.add(target.tag)
            self._insert("outside", (clean(target.name), file, document, data))
        for owner in owners:
            self.has_belonging = True
            self._insert("belonging", (owner.identifier, file, owner.document, data))

    def find(self, pointers: Sequence[Pointer]) -> list[list[Target]]:
        with _on_disk():
            return [self._belonging(each) if each.backwards else self._find(each) for each in pointers]

    def _find(self, pointer: Pointer) -> list[Target]:
        """A pointer that names a file means that file. Any other prefers its own."""
        if pointer.document:
            if pointer.in_entries:
                # This gives every file its number.
                self._prepare("inside")
            scopes = [("AND document = ?", self._documents.get(pointer.document, -1))]
        else:
            scopes = [("AND file = ?", self._place(pointer.file)[0]), ("AND file != ?", self._place(pointer.file)[0])]
        for scope, number in scopes:
            found = self._outside(pointer.identifier, scope, number) if self.kinds else []
            if not found and pointer.in_entries:
                found = self._inside(pointer.identifier, scope, number)
            if found:
                # Files often repeat one header.
                return found[:1] if len({(each.xml, each.headword) for each in found}) == 1 else found[:2]
        return []

    def _outside(self, identifier: str, scope: str, number: int) -> list[Target]:
        rows = self._select("outside", "target", f"{scope} LIMIT 20", identifier, number)
        found = [Target(*pickle.loads(data)) for (data,) in rows]
        if found and (found[0].tag in self._sets.works or found[0].tag in CONCEPTS):
            first = Target(*pickle.loads(self._select("outside", "target", "LIMIT 1", identifier)[0][0]))
            if first.xml != found[0].xml:
                found[0] = _told_apart(found[0])
        return found

    def _inside(self, identifier: str, scope: str, number: int) -> list[Target]:
        found = []
        rows = self._select("inside", "setting, start, size", f"{scope} LIMIT 20", identifier, number)
        for setting, start, size in rows:
            file, lang, _ = self._settings[setting]
            entry, elements = self._elements(setting, start, size)
            found += [target_in_entry(each, entry, file, lang, self._sets) for each in elements.get(identifier, [])[:2]]
            if len(found) > 1:
                break
        is_work = len(found) == 1 and found[0].tag in self._sets.works
        is_shared = is_work and self.kinds and self._select("outside", "1", "", identifier)
        return [_told_apart(found[0])] if is_shared else found

    def _belonging(self, pointer: Pointer) -> list[Target]:
        file, name = self._place(pointer.file)[0], _document(pointer.file)
        found = []
        rows = self._select("belonging", "file, document, target", "ORDER BY rowid", pointer.identifier)
        for other, document, data in rows:
            target = Target(*pickle.loads(data))
            # From another file it leads here only if its own has no such id, and no third one has.
            if document == name or (not document and (other == file or self._leads_to(pointer, target.file))):
                found.append(target)
        return found

    def _leads_to(self, pointer: Pointer, file: str) -> bool:
        return [each.file for each in self._find(Pointer(pointer.identifier, "", file, True))] == [pointer.file]

    def _parse_entry(self, setting: int, start: int, size: int) -> tuple[XmlElement, dict[str, list[XmlElement]]]:
        elements: dict[str, list[XmlElement]] = {}
        try:
            opening = f"<{RUN}{self._settings[setting][2]}>".encode()
            entry = parse(opening + self._read(start, size) + f"</{RUN}>".encode())[0]
        except etree.XMLSyntaxError:
            # The fault is reported when this entry's turn comes.
            return etree.Element(RUN), elements
        for element in entry.iter():
            if identifier := id_of(element):
                elements.setdefault(clean(identifier), []).append(element)
        return entry, elements

    def _list_entries(self) -> None:
        numbers: dict[tuple[str, str, str], int] = {}
        for run, offset in self._runs():
            name, ends, starts = run.setting.source.name, run.ends, [0, *run.ends]
            setting = numbers.setdefault((name, run.setting.lang, run.setting.namespaces), len(numbers))
            place = (*self._place(name), setting)
            ids = {(found[1] or found[2], bisect_right(ends, found.start())): None for found in _ID.finditer(run.text)}
            for written, entry in ids:
                identifier = clean(unescape((written or b"").decode(errors="replace")))
                self._insert("inside", (identifier, *place, offset + starts[entry], ends[entry] - starts[entry]))
        self._settings = list(numbers)

    def _place(self, file: str) -> tuple[int, int]:
        if file not in self._places:
            self._places[file] = len(self._places), self._documents.setdefault(_document(file), len(self._documents))
        return self._places[file]

    def _insert(self, table: str, row: tuple[Any, ...]) -> None:
        self._waiting[table].append(row)
        if len(self._waiting[table]) >= _AT_ONCE:
            self._flush(table)

    def _flush(self, table: str) -> None:
        if rows := self._waiting[table]:
            with _on_disk():
                self._database().executemany(f"INSERT INTO {table} VALUES ({', '.join('?' * len(rows[0]))})", rows)
            rows.clear()

    def _prepare(self, table: str) -> None:
        if table not in self._ready:
            self._ready.add(table)
            if table == "inside":
                self._list_entries()
            self._flush(table)
            self._database().execute(f"CREATE INDEX {table}_ids ON {table} (id, file)")

    def _select(self, table: str, columns: str, rest: str, *values: object) -> list[Any]:
        self._prepare(table)
        return self._database().execute(f"SELECT {columns} FROM {table} WHERE id = ? {rest}", values).fetchall()

    def _database(self) -> sqlite3.Connection:
        if self._connection is None:
            import sqlite3

            # Without a name it is a temporary file, which goes when the process does.
            self._connection = sqlite3.connect("", check_same_thread=False)
            self._connection.executescript(_SCHEMA)
        return self._connection


@contextmanager
def _on_disk() -> Iterator[None]:
    import sqlite3

    try:
        yield
    except sqlite3.OperationalError as error:
        raise Error(
            f"The temporary index of ids cannot be written ({error}). Free some space, or set TMPDIR to another folder."
        ) from error


def _document(file: str) -> str:
    return PurePath(file).name.removesuffix(".gz")


def _told_apart(target: Target) -> Target:
    """Another file has another work or concept under the same id."""
    from hashlib import blake2s

    return target._replace(name=f"{target.name} {blake2s(target.xml, digest_size=4).hexdigest()}")
