"""A whole dictionary as a stream of RDF: the entries in order, then their links, then the lexicons."""

import pickle
from collections import defaultdict
from collections.abc import Callable, Generator, Iterator
from functools import partial
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import IO, TYPE_CHECKING, Any, NamedTuple, Protocol

from .._doubts.weighing import weighed
from .._errors import InputError
from .._read.document import Origin, XmlElement
from .._read.inputs import Documents
from .._read.outside import LeftOut
from .._syntax import Syntax
from .converter import Converter, Record, Shared, Totals
from .correcting import corrections_held, spread_out
from .names import Moved, Names, Naming
from .names import _filled as _filled
from .options import PLACEHOLDER_BASE, Settings, with_habits
from .report import Report

if TYPE_CHECKING:
    from .._typeset.shelf import Shelf
    from .lasting import Lasting

# Called with the bytes read so far and the bytes known of.
Progress = Callable[[int, int], None]
Batch = tuple[list[Record], Totals, Any]
# RDF with its names in place, and the record that it came from, if any.
_Settled = tuple[bytes, Record | None]

_AT_ONCE = 2000
_ENTRIES_AT_ONCE = 8


class Observer(Protocol):
    """Sees each entry beside its RDF, in the process that converted it."""

    def see(self, xml: XmlElement, record: Record, origin: Origin) -> None: ...

    def take(self) -> Any: ...


class Piece(NamedTuple):
    """The RDF of one outermost entry. The pieces that close the output have no ``file``."""

    text: bytes
    headword: str = ""
    file: str = ""
    line: int = 0


class Conversion:
    """The task of each process."""

    lists_statements = False

    def __init__(self, settings: Settings, syntax: Syntax, observer: Callable[[], Observer] | None) -> None:
        self._observer = observer() if observer else None
        self.wanted = settings.mapping._contents.wanted()
        self.converter = Converter(settings, syntax, lists=self.lists_statements)
        if settings.names:
            from .lasting import Outlining

            self.converter.outline = Outlining(settings, syntax).of
        self._records: list[Record] = []
        self._at_once = 1 if observer or self.converter.looks_outside else _ENTRIES_AT_ONCE
        self._waiting: list[XmlElement] = []
        self._origin: Origin | None = None

    def add(self, xml: XmlElement, origin: Origin) -> None:
        if origin is not self._origin:
            self._convert_waiting()
            self._origin = origin
        self._waiting.append(xml)
        if len(self._waiting) == self._at_once:
            self._convert_waiting()
        if self._observer:
            self._observer.see(xml, self._records[-1], origin)

    def _convert_waiting(self) -> None:
        if self._waiting and self._origin:
            self._records += self.converter.convert(self._waiting, self._origin)
            self._waiting = []

    def finish_batch(self) -> Batch:
        self._convert_waiting()
        records, self._records = self._records, []
        return records, self.converter.take_totals(), self._observer and self._observer.take()


class Pipeline:
    """Take ``chunks`` or ``pieces`` once; after that ``report`` is complete."""

    # What each process does.
    conversion: type[Conversion] = Conversion

    def __init__(
        self,
        documents: Documents,
        settings: Settings,
        syntax: Syntax,
        progress: Progress | None = None,
        observer: tuple[Callable[[], Observer], Callable[[Any], None]] | None = None,
    ) -> None:
        settings = with_habits(settings, documents)
        self._documents, self._settings, self._syntax, self._progress = documents, settings, syntax, progress
        # How each process makes its observer, and who gets what they take.
        self._make_observer = observer[0] if observer else None
        self._observed = observer[1] if observer else None
        self._totals = Totals()
        self._members: dict[str, list[str]] = defaultdict(list)
        self._names = Names(self._totals.problems, self._members)
        # The hashes of the triples about shared nodes that have been written.
        self._shared: set[int] = set()
        self.files: set[Path] = set()
        self.left_out = LeftOut()
        self._shelf: Shelf | None = None
        self.header: XmlElement | None = None
        # With what the whole dictionary showed of the corrections.
        self.settled = settings
        self._held: dict[str, Any] = {}
        # By the number of a record, what the names file changes in it. Complete before the first is observed.
        self.namings: dict[int, Naming] = {}
        self._records = 0
        self._lasting: Lasting | None = None
        if settings.names:
            from . import lasting

            self._lasting = lasting.Lasting(settings.names, settings, self._totals.problems, self.namings)

    def chunks(self) -> Generator[bytes, None, None]:
        """The whole output. Nothing comes before the first entry, so a file without one gives nothing."""
        opening = self._syntax.opening().encode()
        for batch in self._batches():
            yield opening + b"".join([text for text, _ in batch])
            opening = b""
        yield self._syntax.closing().encode()

    def pieces(self) -> Iterator[Piece]:
        for batch in self._batches():
            for text, record in batch:
                if record is None:
                    yield Piece(text)
                else:
                    _, claims, _, _, file, line = record
                    headword = next((claim[1] for claim in claims if claim[1]), "")
                    yield Piece(text, headword, file, line)

    def _batches(self) -> Iterator[list[_Settled]]:
        documents = self._documents
        make_task = partial(self.conversion, syntax=self._syntax, observer=self._make_observer)
        converting = spread_out(documents, self._settings, make_task, self._progress)
        with SpooledTemporaryFile(1 << 22) as links, converting as (spread, batches, self.settled):
            is_empty = True
            if self._settings.shelf:
                from .._typeset import shelf

                self._shelf = shelf.Shelf(self._settings.shelf)

            def progress() -> None:
                if self._progress:
                    self._progress(int(spread.done * documents.size), documents.size)

            for records, totals, observed in self._lasting.named(batches, progress) if self._lasting else batches:
                if self._observed:
                    self._observed(observed)
                is_empty = False
                self._totals.merge(totals)
                yield self._settled(records, links)
                progress()
            if self._shelf:
                self._shelf.close()
            if is_empty:
                raise self._no_entries()
            assert isinstance(spread.task, Conversion)
            converter = spread.task.converter
            for text in self._closing(links, converter, spread.reader.headers):
                yield [(text.encode(), None)]
            self._totals.merge(converter.take_totals())
            self._totals.problems.merge(spread.problems)
            self.files, self.left_out = spread.reader.files, spread.left_out
            self.header = next(iter(spread.reader.headers), None)
            self._notes(converter)

    def _settled(self, records: list[Record], spool: IO[bytes]) -> list[_Settled]:
        settled: list[_Settled] = []
        waiting = []
        claim, all_members, namings = self._names.claim, self._members, self.namings
        for number, record in enumerate(records, self._records):
            text, claims, members, extras, file, line = record
            names = claim(claims, file, line, namings.get(number) if namings else None)
            if extras and extras[3]:
                text = self._without_repeats(text, extras[3], names)
            if namings and isinstance(names, Moved):
                text = _filled(text.decode(), names).encode()
            text = text.replace(b"\0", names[0].encode()) if names else text
            if len(names) > 1:
                pieces = text.split(b"\x01")
                spelt = {b"%d" % index: name.encode() for index, name in enumerate(names)}
                pieces[1::2] = map(spelt.__getitem__, pieces[1::2])
                text = b"".join(pieces)
            for lang, iri in members:
                all_members[lang].append(names[0] if iri == "\0" and not namings else _filled(iri, names))
            if extras and extras[4] and self._shelf:
                self._shelf.add(extras[4].named(partial(_filled, names=names)))
            if extras:
                for identifier, (iri, tag) in extras[0].items():
                    self._names.anchor(identifier, (_filled(iri, names), tag, file))
                for target, word, at, triples in extras[1]:
                    waiting.append(((target, word, at, [(_filled(s, names), p, to) for s, p, to in triples]), file))
            settled.append((text, record))
        self._records += len(records)
        if waiting:
            pickle.dump(waiting, spool)
        return settled

    def _without_repeats(self, text: bytes, shared: Shared, names: list[str]) -> bytes:
        """Many entries may describe one work or concept. Each of its triples is written with the first."""
        nodes, written = [], self._shared
        for subject, pairs in shared[1]:
            new: dict[str, None] = {}
            for pair in pairs:
                key = hash((subject, pair if pair.isprintable() else _filled(pair, names)))
                if key not in written:
                    written.add(key)
                    new[pair] = None
            self._totals.triples -= len(pairs) - len(new)
            nodes.append((subject, new))
        return text[: shared[0]] + self._syntax.blocks(nodes).encode()

    def _closing(self, links: IO[bytes], converter: Converter, headers: list[XmlElement]) -> Iterator[str]:
        yield from self._links(links)
        for node in self._lasting.closing(self._syntax) if self._lasting else ():
            self._totals.triples += len(node[1])
            yield self._syntax.blocks([node])
        for lang, members in self._members.items():
            text, lists = converter.lexicon(lang, len(members), headers)
            yield text
            for subject, predicate in lists:
                self._totals.triples += len(members)
                for start in range(0, len(members), _AT_ONCE):
                    pairs = dict.fromkeys(f"{predicate} <{iri}>" for iri in members[start : start + _AT_ONCE])
                    yield self._syntax.blocks([(subject, pairs)])

    def _links(self, spool: IO[bytes]) -> Iterator[str]:
        end = spool.tell()
        spool.seek(0)
        while spool.tell() < end:
            nodes: dict[str, dict[str, None]] = {}
            for link, file in pickle.load(spool):
                if found := self._names.resolve(link, file):
                    iri, tag, _ = found
                    # A word that names its own entry refers to some other entry, which is not here.
                    if not link[0] and any(f"{s}/".startswith(f"{iri}/") for s, _, _ in link[3]):
                        continue
                    for subject, predicate, kind in link[3]:
                        if kind in ("", tag) and subject != iri:
                            nodes.setdefault(subject, {})[f"{predicate} <{iri}>"] = None
            self._totals.triples += sum(map(len, nodes.values()))
            if nodes:
                yield self._syntax.blocks(list(nodes.items()))

    def _no_entries(self) -> InputError:
        sources = self._documents.sources
        where = sources[0].name + (f" and {len(sources) - 1} more" if len(sources) > 1 else "")
        names = ", ".join(dict.fromkeys(f"<{path[-1].name}>" for path in self._settings.mapping._contents.entries))
        return InputError(
            f"{where}: no entries were found ({names}). If this dictionary marks them otherwise, "
            "say how under 'entries:' in a mapping." + "".join(f"\n{habit}" for habit in self._settings.habits or ())
        )

    def _notes(self, converter: Converter) -> None:
        problems, contents = self._totals.problems, self._settings.mapping._contents
        for source in self._documents.sources:
            named = zip(
                ("headwords", "translations"),
                converter.normaliser.languages_of_file(source.name),
                strict=True,
            )
            if said := ", ".join(f"{what} {lang}" for what, lang in named if lang):
                problems.add("languages-from-file-name", said, 1, source.name)
        for key, place, name in contents.expected:
            if key not in self._totals.used:
                file, _, line = place.rpartition(":")
                problems.add("unused-rule", name, int(line), file)
        self._held = corrections_held(self.settled, self._totals)
        if self._settings.base == PLACEHOLDER_BASE:
            problems.add("placeholder-base", PLACEHOLDER_BASE, 0, "")

    def report(self) -> Report:
        totals = self._totals
        size = max(totals.characters, 1)
        entries = sum(map(len, self._members.values()))
        thresholds = self._settings.mapping._contents.conventions.thresholds
        return Report(
            base=self._settings.base,
            mapping=self._settings.mapping.name,
            entries=entries,
            forms=totals.counts.get("forms", 0),
            senses=totals.counts.get("senses", 0),
            triples=totals.triples,
            languages={lang: len(members) for lang, members in self._members.items()},
            coverage=round(max(0.0, 1 - (totals.unmapped + totals.dropped) / size), 6),
            dropped=round(min(1.0, totals.dropped / size), 6),
            problems=tuple(weighed(totals.problems.problems(), entries, thresholds, totals.used)),
            answers={n.removeprefix("with-"): count for n, count in totals.counts.items() if n.startswith("with-")},
            readings=totals.readings.listed(self._settings.mapping._contents.conventions.readings),
            habits=self._settings.habits or (),
            attributes=totals.attributes.listed(),
            **self._held,
        )
