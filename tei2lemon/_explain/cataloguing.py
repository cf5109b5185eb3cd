"""Converts a whole dictionary once, and writes down what single entries cannot know: names, targets and totals."""

import pickle
import re
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from .._corrections.reading import Corrections
from .._export.converter import Record, Totals
from .._export.names import Moved, Names, Naming
from .._export.options import Settings
from .._export.pipeline import Batch, Conversion, Pipeline, Progress, _filled
from .._problems import DOUBTS, Doubted, Tally
from .._read.document import Origin, XmlElement
from .._read.inputs import Documents
from .._read.light_tree import line_of
from .._syntax import Syntax
from .catalogue import INDEXES, READING, TABLES, WARNING, Catalogue, headword_among
from .census import CensusWriter, Row, rows_of

# A kind, the warning's code or the reading's name, what it was about, how often, the first line, and the words.
_Finding = tuple[str, str, str, int, int, str]
# One that is declared nowhere stays in the text.
_ENTITY = re.compile(r"&[\w.:-]+;")


class _Noting(Conversion):
    """Takes the totals after each entry, and so knows what was found in which."""

    lists_statements = True

    def __init__(self, settings: Settings, syntax: Syntax, observer: object) -> None:
        super().__init__(settings, syntax, None)
        self._readings = list(settings.mapping._contents.conventions.readings)
        self._sum, self._at_once = Totals(), 1
        self._findings: list[tuple[list[_Finding], list[Row]]] = []

    def add(self, xml: XmlElement, origin: Origin) -> None:
        super().add(xml, origin)
        totals = self.converter.take_totals()
        # These arise before an entry is converted.
        early = Tally()
        for warning in origin.warned.get(xml, ()):
            early.add(*warning)
        for entity in _ENTITY.findall("".join(map(str, xml.itertext()))):
            early.add("unknown-entity", entity, line_of(xml))
        self._findings.append((list(self._found_in(totals, early)), rows_of(self.converter.statements())))
        self._sum.merge(totals)

    def _found_in(self, totals: Totals, early: Tally) -> Iterator[_Finding]:
        for problem in (*totals.problems.problems(), *early.problems()):
            for each in problem.occurrences:
                words = each.examples[0].text if isinstance(each, Doubted) else ""
                yield WARNING, problem.code, each.value, each.count, each.line, words
        for use in totals.readings.listed(self._readings):
            yield READING, use.name, "", use.count, int(use.places[0].rpartition(":")[2]), ""

    def finish_batch(self) -> Batch:
        records, _, _ = super().finish_batch()
        totals, self._sum = self._sum, Totals()
        findings, self._findings = self._findings, []
        return records, totals, list(zip(records, findings, strict=True))


class _NotingPipeline(Pipeline):
    conversion = _Noting


class _Telling(Tally):
    def __init__(self, tell: Callable[[_Finding], None]) -> None:
        super().__init__()
        self._tell = tell

    def add(self, code: str, detail: str, line: int, file: str | None = None, count: int = 1) -> None:
        self._tell((WARNING, code, detail[:200], count, line, ""))


class _Writer:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._run = database.execute
        self._names = Names(_Telling(self._note))
        self._number = -1
        self.namings: dict[int, Naming] = {}
        # File names need not be valid text, so the tables hold numbers for them.
        self._files: dict[str, int] = {}
        database.executescript(f"{TABLES}; CREATE TEMP TABLE links (record INTEGER, links BLOB)")
        self._census = CensusWriter(database)

    def _note(self, finding: _Finding) -> None:
        self._run("INSERT INTO findings VALUES (?, ?, ?, ?, ?, ?, ?)", (self._number, *finding))

    def add(self, batch: list[tuple[Record, tuple[list[_Finding], list[Row]]]]) -> None:
        for record, (findings, statements) in batch:
            self._number += 1
            self._add(record)
            for finding in findings:
                self._note(finding)
            self._census.add(self._number, statements)

    def _add(self, record: Record) -> None:
        _, claims, members, extras, file, line = record
        number, names = self._number, self._names.claim(claims, file, line, self.namings.get(self._number))
        if isinstance(names, Moved):
            self._run("INSERT INTO moves VALUES (?, ?)", (number, pickle.dumps(names.moves)))
        headword = headword_among(claims)
        place = self._files.setdefault(file, len(self._files))
        lang = members[0][0] if members else ""
        self._run("INSERT INTO records VALUES (?, ?, ?, ?, ?)", (number, place, line, headword, lang))
        for (identifier, word, step, iri, tag), name in zip(claims, names, strict=True):
            row = (number, identifier, word, step, name, _filled(iri, names), tag)
            self._run("INSERT INTO names VALUES (?, ?, ?, ?, ?, ?, ?)", row)
        if extras:
            for identifier, (iri, tag) in extras[0].items():
                self._names.anchor(identifier, (whole := _filled(iri, names), tag, file))
                self._run("INSERT INTO names VALUES (?, ?, '', NULL, NULL, ?, ?)", (number, identifier, whole, tag))
            if extras[1]:
                self._run("INSERT INTO links VALUES (?, ?)", (number, pickle.dumps((file, extras[1]))))

    def finish(self, report: dict[str, Any], corrections: Corrections | None) -> None:
        for number, waiting in self._run("SELECT * FROM links"):
            self._number = number
            file, links = pickle.loads(waiting)
            for link in links:
                self._names.resolve(link, file)
        self._run("INSERT INTO whole VALUES (?)", (pickle.dumps((list(self._files), report, corrections)),))
        for index in INDEXES:
            self._run(index)
        # Only the whole dictionary shows which doubts are worth saying.
        for code in (*DOUBTS, "accepted-doubt", "unknown-entity"):
            said = [each["value"] for p in report["problems"] if p["code"] == code for each in p["occurrences"]]
            unsaid = f"kind = ? AND name = ? AND detail NOT IN ({', '.join('?' * len(said))})"
            self._run(f"DELETE FROM findings WHERE {unsaid}", (WARNING, code, *said))


def write_catalogue(documents: Documents, settings: Settings, path: Path, progress: Progress | None = None) -> None:
    """Makes a new file for :class:`Catalogue`."""
    with closing(sqlite3.connect(path)) as database, database:
        writer = _Writer(database)
        observer: Any = (None, writer.add)
        pipeline = _NotingPipeline(documents, settings, Syntax(False, settings.base), progress, observer)
        writer.namings = pipeline.namings
        for _ in pipeline.chunks():
            pass
        writer.finish(pipeline.report().as_json(), pipeline.settled.corrections)


@contextmanager
def catalogued(documents: Documents, settings: Settings, progress: Progress | None = None) -> Iterator[Catalogue]:
    with TemporaryDirectory(prefix="tei2lemon-") as folder:
        write_catalogue(documents, settings, path := Path(folder, "catalogue"), progress)
        with closing(Catalogue(path)) as catalogue:
            yield catalogue
