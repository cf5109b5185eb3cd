"""The triples of a dictionary in a file, from which those of one page are read at a time.

Oxigraph's store is not used for this: it rewrites some literals, forgets the order of the triples, cannot
find nodes by the start of their names, and needs a gigabyte for a million triples even on disk.
"""

import re
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from itertools import groupby, islice
from operator import itemgetter
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir
from typing import Any

import pyoxigraph as ox

from .._errors import Error
from .._syntax import RDF_TYPE
from .files import parsed
from .foreign import ENTRY_CLASSES
from .lexicon import Graph, Resource, headword

_ENTRY = ox.NamedNode("http://www.w3.org/ns/lemon/lime#entry")
_CANONICAL = "http://www.w3.org/ns/lemon/ontolex#canonicalForm"
_OWN_FORM = ("urn:tei2lemon:ownForm", "http://www.w3.org/ns/lemon/ontolex#lexicalForm")
_URI_SPACE = ox.NamedNode("http://rdfs.org/ns/void#uriSpace")
# The only classes whose members can be asked for.
_CLASSES = ("lemon/lime#Lexicon", "lemon/lexicog#Entry", "rdfs.org/ns/void#Linkset")
_BLOCK = re.compile(r"(?m)^(([<_][^ ]++) .*\n(?:\2 .*\n)*)")
_LISTING = re.compile(rf"(?m)^(\S+) {re.escape(str(_ENTRY))} (<[^<]\S*|_:\S+) \.\n")
# A line break is found much faster than '^'.
_EDGE = re.compile(
    rf"(?m)\n([<_][^ ]++) <(?!{re.escape(RDF_TYPE)}> (?![^ ]*(?:{'|'.join(_CLASSES)})>))([^>]++)> "
    r"(<(?!<|http://www\.lexinfo\.net/)[^ ]++|_:[^ ]++) \.$"
)
_AT_ONCE = 20_000
# With a language, it names the list of the entries that no lexicon lists. That is no part of the data.
UNLISTED = "_:unlisted-"
_SPACE = re.compile(rf"(?m)^(\S+) {re.escape(str(_URI_SPACE))} ")


def scratch_database(path: Path) -> sqlite3.Connection:
    database = sqlite3.connect(path)
    database.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -8000")
    return database


def resource_of(written: str) -> Resource:
    return ox.NamedNode(written[1:-1]) if written[0] == "<" else ox.BlankNode(written[2:])


class Spool:
    """Nodes are given as N-Triples writes them. ``add`` all, ``finish``, and then read, also from other processes."""

    def __init__(self, path: Path) -> None:
        self.path, self.database = path, scratch_database(path)
        self.database.executescript("""
            CREATE TABLE IF NOT EXISTS said (lines TEXT, subject TEXT);
            CREATE TABLE IF NOT EXISTS edges (subject TEXT, predicate TEXT, object TEXT);
            CREATE TABLE IF NOT EXISTS listed (lexicon TEXT, entry TEXT, UNIQUE (entry, lexicon));
        """)
        # The lines that were added.
        self.size = 0
        # All that is known of the nodes that begin so has been read.
        self._beneath: tuple[str, ...] = ()
        self._said: dict[Resource, list[ox.Quad]] = {}
        self._pointing: dict[str, list[tuple[str, str]]] = {}

    def add(self, lines: str) -> None:
        self.size += lines.count("\n")
        edges = _EDGE.findall(f"\n{lines}")
        if _ENTRY.value in lines:
            self.database.executemany("INSERT OR IGNORE INTO listed VALUES (?, ?)", _LISTING.findall(lines))
            lines = _LISTING.sub("", lines)
        if _URI_SPACE.value in lines:
            edges += [(subject, _URI_SPACE.value, "") for subject in _SPACE.findall(lines)]
        self.database.executemany("INSERT INTO said VALUES (?, ?)", _BLOCK.findall(lines))
        self.database.executemany("INSERT INTO edges VALUES (?, ?, ?)", edges)

    def add_file(self, path: Path, progress: Callable[[int, int], None] | None = None) -> None:
        with parsed(path, progress=progress) as quads:
            steady = _with_steady_names(quads, f"m{self.mark()}b")
            while some := list(islice(steady, _AT_ONCE)):
                self.add((ox.serialize(some, format=ox.RdfFormat.N_TRIPLES) or b"").decode())

    def finish(self) -> None:
        self.database.executescript("CREATE INDEX s ON said (subject); CREATE INDEX o ON edges (object, predicate);")

    def subjects_with(self, predicate: str, values: Iterable[str] = ()) -> list[Resource]:
        """Those that have the property, with one of these IRIs if any are given, in the order of the file."""
        sought = [f" <{predicate}> <{value}> ." for value in values] or [f" <{predicate}> "]
        query = f"SELECT subject FROM said WHERE {' OR '.join(['INSTR(lines, subject || ?)'] * len(sought))}"
        return [resource_of(name) for (name,) in dict.fromkeys(self.database.execute(query, sought))]

    def list_unlisted(self, graph: Graph) -> None:
        """Where no lexicon lists any entry, lists them by the language of their headwords."""
        for word in () if graph.lists_entries else self.subjects_with(RDF_TYPE, ENTRY_CLASSES):
            self.turn_to(word)
            if graph.is_entry(word):
                language = head.lang if (head := headword(graph.node(word))) else ""
                self.database.execute("INSERT INTO listed VALUES (?, ?)", (UNLISTED + (language or "und"), str(word)))
            graph.forget()

    def mark(self) -> int:
        """Stands between what was added so far and what is added next."""
        return self.database.execute("SELECT MAX(rowid) FROM said").fetchone()[0] or 0

    def subjects_between(self, start: int, end: int) -> Iterator[tuple[str, bool]]:
        """Those of the triples between two marks, each with whether any earlier triple is about it."""
        query = """SELECT DISTINCT subject, EXISTS (SELECT 1 FROM said WHERE subject = new.subject AND rowid <= ?1)
            FROM said AS new WHERE rowid > ?1 AND rowid <= ?2 ORDER BY rowid"""
        return iter(self.database.execute(query, (start, end)))

    def make_way_for_lemmas(self, start: int, end: int) -> None:
        """A word has one canonical form. Where the links between two marks give it one, its own is moved aside."""
        query = "SELECT DISTINCT subject FROM said WHERE rowid > ? AND rowid <= ? AND INSTR(lines, ?)"
        for (word,) in self.database.execute(query, (start, end, f"> <{_CANONICAL}> <")).fetchall():
            stated = re.compile(rf"(?m)^{re.escape(word)} <{_CANONICAL}> (\S+) \.$")
            earlier = "SELECT rowid, lines FROM said WHERE subject = ? AND rowid <= ?"
            for row, lines in self.database.execute(earlier, (word, start)).fetchall():
                for form in stated.findall(lines):
                    # One that is not described is a link already.
                    if self.database.execute("SELECT 1 FROM said WHERE subject = ?", (form,)).fetchone():
                        moved = "".join(f"{word} <{name}> {form} .\n" for name in _OWN_FORM)
                        lines = lines.replace(f"{word} <{_CANONICAL}> {form} .\n", moved)
                self.database.execute("UPDATE said SET lines = ? WHERE rowid = ?", (lines, row))

    def lexicons(self) -> dict[str, int]:
        """With the number of their entries."""
        return dict(self.database.execute("SELECT lexicon, COUNT(*) FROM listed GROUP BY lexicon ORDER BY MIN(rowid)"))

    def lexicons_of(self, entry: Resource) -> list[str]:
        return [name for (name,) in self.database.execute("SELECT lexicon FROM listed WHERE entry = ?", (str(entry),))]

    def entries(self) -> Iterator[str]:
        """The IRIs of those that have one."""
        rows = self.database.execute("SELECT entry FROM listed ORDER BY rowid")
        return (entry[1:-1] for (entry,) in rows if entry[0] == "<")

    def subjects(self) -> Iterator[str]:
        return map(itemgetter(0), self.database.execute("SELECT DISTINCT subject FROM said ORDER BY subject"))

    def lines(self) -> Iterator[list[str]]:
        """Every triple once, subject by subject."""
        rows = self.database.execute("SELECT subject, lines FROM said ORDER BY subject, rowid")
        for _, blocks in groupby(rows, itemgetter(0)):
            yield _distinct(lines for _, lines in blocks)
        yield from ([f"{lexicon} {_ENTRY} {entry} ."] for lexicon, entry in self._listed())

    def _listed(self) -> Iterator[tuple[str, str]]:
        query = "SELECT lexicon, entry FROM listed WHERE lexicon NOT LIKE ? ORDER BY rowid"
        return self.database.execute(query, (f"{UNLISTED}%",))

    def forget(self) -> None:
        self._said, self._pointing, self._beneath = {}, {}, ()

    def turn_to(self, page: Resource) -> list[Resource]:
        """Forgets the last page, reads this one at once, and gives the nodes that are named beneath it."""
        name = str(page)[:-1]
        self.forget()
        self._beneath = (f"{name}>", f"{name}/", f"{name}#") if isinstance(page, ox.NamedNode) else ()
        bounds = (str(page), f"{name}/", f"{name}0", f"{name}#", f"{name}$")
        within = "WHERE {0} = ? OR {0} > ? AND {0} < ? OR {0} > ? AND {0} < ? ORDER BY rowid"
        self._read(self.database.execute(f"SELECT lines FROM said {within.format('subject')}", bounds))
        query = f"SELECT object, subject, predicate FROM edges {within.format('object')}"
        for value, subject, predicate in dict.fromkeys(self.database.execute(query, bounds)):
            self._pointing.setdefault(value, []).append((subject, predicate))
        return list(self._said)

    def _read(self, rows: Iterable[tuple[str]]) -> None:
        said: Any = self._said
        for quad in ox.parse("\n".join(_distinct(row[0] for row in rows)), ox.RdfFormat.N_TRIPLES, lenient=True):
            said.setdefault(quad.subject, []).append(quad)

    def quads_for_pattern(self, subject: Any, predicate: Any, value: Any) -> Iterator[ox.Quad]:
        """As Oxigraph's store has it, for the patterns that pages ask."""
        if subject is not None:
            if (stated := self._said.get(subject)) is None:
                stated = self._said[subject] = []
                query = "SELECT lines FROM said WHERE subject = ? ORDER BY rowid"
                if rows := self.database.execute(query, (str(subject),)).fetchall():
                    self._read(rows)
            if predicate is None:
                return iter(stated)
            return (quad for quad in stated if quad.predicate == predicate and (value is None or quad.object == value))
        if predicate == _ENTRY and value is None:
            return (ox.Quad(resource_of(lexicon), _ENTRY, resource_of(entry)) for lexicon, entry in self._listed())
        written, wanted = "" if value is None else str(value), predicate and predicate.value
        if written.startswith(self._beneath):
            edges = [edge for edge in self._pointing.get(written, ()) if wanted is None or wanted == edge[1]]
        else:
            # Thousands of entries may point to one root or work, and so only what is asked for is read.
            query = f"SELECT subject, predicate FROM edges WHERE object = ? {'AND predicate = ?' * bool(wanted)}"
            found = self.database.execute(f"{query} ORDER BY rowid", (written, wanted)[: 1 + bool(wanted)])
            edges = list(dict.fromkeys(found))
        if not edges:
            return iter(())
        if value is None:
            return (quad for name, _ in edges for quad in self.quads_for_pattern(resource_of(name), predicate, None))
        return (ox.Quad(resource_of(name), predicate or ox.NamedNode(iri), value) for name, iri in edges)


@contextmanager
def temporary_spool() -> Iterator[Spool]:
    try:
        with TemporaryDirectory(prefix="tei2lemon-", ignore_cleanup_errors=True) as scratch:
            spool = Spool(Path(scratch, "triples"))
            with closing(spool.database):
                yield spool
    except sqlite3.OperationalError as error:
        raise Error(
            f"{gettempdir()}: the triples cannot be kept here meanwhile: {error}. Any earlier output is as it was; "
            "make room, or name another folder in TMPDIR."
        ) from error


def _with_steady_names(quads: Iterable[ox.Quad], start: str) -> Iterator[ox.Triple]:
    """The parser names blank nodes at random, and the same input must give the same bytes."""
    numbers: dict[str, int] = {}

    def steady(node: Any) -> Any:
        if isinstance(node, ox.BlankNode):
            return ox.BlankNode(f"{start}{numbers.setdefault(node.value, len(numbers))}")
        return node

    for quad in quads:
        if isinstance(quad.subject, ox.BlankNode) or isinstance(quad.object, ox.BlankNode):
            yield ox.Triple(steady(quad.subject), quad.predicate, steady(quad.object))
        else:
            yield quad.triple


def _distinct(blocks: Iterable[str]) -> list[str]:
    return list(dict.fromkeys("".join(blocks).split("\n")[:-1]))
