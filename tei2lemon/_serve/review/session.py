"""The dictionary under review, kept up with its files.

A saved mapping applies to single entries at once. The catalogue follows when the whole dictionary has been converted
again, and the store after that.
"""

import shutil
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, replace
from functools import wraps
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar

from ..._corrections.reading import RIGHT, Corrections, load_corrections
from ..._errors import InputError, MappingError
from ..._explain.catalogue import Catalogue
from ..._explain.census import Drawn
from ..._explain.entry_index import EntryIndex
from ..._explain.explaining import Explainer
from ..._export.options import Settings, with_habits
from ..._export.pipeline import Progress
from ..._mapping.loading import load_mapping
from ..._mapping.yaml_file import read_yaml
from ..._query.sources import is_saved_store
from ..._rdf.files import is_rdf
from ..._read.inputs import Documents, Input, documents
from ..._shipped import shipped
from ..._store.endpoint import is_endpoint
from .background_export import CATALOGUED, FAILED, LOADED, PROGRESS, CatchingUp
from .changes import Change, Changes
from .mapping_lines import around_mistake, file_of
from .numbering import Numbering

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")
# A larger store is not loaded again: for that time the server would need nearly twice its memory.
_RELOADED_TRIPLES = 1_000_000
# After a save, the open page has the machine to itself for so many seconds.
_HEAD_START = 1.5
SECTIONS = ("corrections", "verdicts", "samples")
_COPIES = ("<stdin>", "<stream>")


@dataclass(frozen=True)
class Status:
    # Grows whenever a page may look different.
    version: int = 0
    # Counts the saves that were taken on, and those that the catalogue and the store were made from.
    edition: int = 0
    catalogued: int = -1
    loaded: int = 0
    # Grows whenever the entries are read again, which may give them other numbers.
    numbering: int = 0
    is_working: bool = True
    percent: int = 0
    # The catalogue's, once there is one.
    report: dict[str, Any] | None = None
    # The report of the catalogue before it, and how their statements differ.
    before: dict[str, Any] | None = None
    changes: Sequence[Change] = ()
    mistake: str = ""
    mistake_lines: tuple[tuple[int, str, bool], ...] = ()


class Edit(NamedTuple):
    """An item that goes from one list of the corrections file, and one that comes."""

    section: str
    old: dict[str, Any] | None
    new: dict[str, Any] | None

    def undone(self) -> "Edit":
        return Edit(self.section, self.new, self.old)


def in_turn(
    method: Callable[Concatenate["Session", _Arguments], _Result],
) -> Callable[Concatenate["Session", _Arguments], _Result]:
    """Converters and SQLite's connections belong to one thread."""

    @wraps(method)
    def run(session: "Session", /, *arguments: _Arguments.args, **keywords: _Arguments.kwargs) -> _Result:
        return session.thread.submit(method, session, *arguments, **keywords).result()

    return run


class Session:
    """Use ``entry_index``, ``explainer`` and ``catalogue`` only in functions that are ``in_turn``."""

    entry_index: EntryIndex
    explainer: Explainer

    def __init__(self, documents: Documents, settings: Settings, sources: Sequence[str], folder: Path) -> None:
        """``sources`` are all that the store is loaded from. The first catalogue is begun at once."""
        self.settings, self.status = with_habits(settings, documents), Status()
        self.catalogue: Catalogue | None = None
        # One for each ``status.numbering``, and which of them the catalogue goes by.
        self.numberings: list[Numbering] = []
        self.catalogued_numbering, self.catalogued_mapping = 0, self.settings.mapping
        self.thread = ThreadPoolExecutor(1)
        self._documents, self._sources, self.folder = documents, sources, folder
        self._folders = (folder / str(number) for number in count())
        self._catalogue_path: Path | None = None
        self._new_store: tuple[int, tuple[Any, ...]] | None = None
        self._mapping_stamps = _stamps(self._mapping_files())
        self._source_stamps = self._shelved_stamps = _stamps(source.path for source in documents.sources)
        self._corrections_stamp, self._is_unsettled = self._stamp_corrections(), False
        self._due: float | None = None
        # By section, the items of the corrections file as they are written.
        self.written = _written(settings.corrections)
        # Only a page that has this may write. If it is empty, none may.
        self.token = ""
        self.edits: list[Edit] = []
        # The verdict that is being previewed and the sample that is being judged, each with what it depends on.
        self.previews: dict[object, Iterator[float | list[Change]]] = {}
        self.draw: tuple[object, list[Drawn]] = None, []
        self._work = self._begin(())

    @in_turn
    def open(self, progress: Progress, wait: bool) -> None:
        self.entry_index, self.explainer = self._entry_index(self.settings), Explainer(self.settings)
        self.numberings.append(Numbering(self.entry_index))
        self._source_stamps = self._shelved_stamps = _stamps(self.entry_index.paths) | self._source_stamps
        while wait and not self._work.is_done:
            self._hear(0.1)
            progress(self.status.percent, 100)

    @property
    def is_in_step(self) -> bool:
        """Whether the catalogue numbers the entries as the entry_index does."""
        return self.numberings[self.catalogued_numbering].heads == self.numberings[-1].heads

    @property
    def state(self) -> object:
        """All that the conversion of a single entry depends on."""
        return self.status.edition, self.status.catalogued

    def close(self) -> None:
        # This also ends the waiting in `open`.
        self._work.kill()
        self._close()
        self.thread.shutdown()

    @in_turn
    def _close(self) -> None:
        self._work.stop()
        for held in (getattr(self, "entry_index", None), self.catalogue):
            if held:
                held.close()

    def number_now(self, number: int) -> int | None:
        """Of the entry that the catalogue numbers so."""
        return self.numberings[self.catalogued_numbering].number_in(self.numberings[-1], number)

    def take_on_saves(self, is_sure: bool = False) -> None:
        """On a disk with a coarse clock, two quick saves of ours may look alike."""
        stamps = _stamps(self._mapping_stamps), _stamps(self._source_stamps), self._stamp_corrections()
        if is_sure or stamps != (self._mapping_stamps, self._source_stamps, self._corrections_stamp):
            self._is_unsettled |= stamps[:2] != (self._mapping_stamps, self._source_stamps)
            self._mapping_stamps, self._source_stamps, self._corrections_stamp = stamps
            try:
                self._take_on()
            except Exception as error:
                # Whatever a half-written file causes, the next save must still be seen.
                self._refuse(error)

    @in_turn
    def look(self) -> Status:
        """Takes on what was saved, and what the other process has finished."""
        self.take_on_saves()
        try:
            if self._due and self._due < time.monotonic():
                self._due = None
                is_small = self.catalogue and self.catalogue.report["triples"] <= _RELOADED_TRIPLES
                self._work = self._begin(self._sources if is_small else ())
            self._hear(0)
        except Exception as error:
            self._refuse(error)
        return self.status

    @in_turn
    def take_store(self) -> tuple[int, tuple[Any, ...]] | None:
        """The edition of a store that has been loaded since the last call, and what `Loaded` needs of it."""
        taken, self._new_store = self._new_store, None
        return taken

    @in_turn
    def note_served(self, edition: int) -> None:
        self._change(loaded=edition, is_working=self.status.is_working and edition != self.status.edition)

    def _change(self, **changes: Any) -> None:
        self.status = replace(self.status, version=self.status.version + 1, **changes)

    def _mapping_files(self) -> list[Path]:
        ours = shipped("mappings").resolve()
        own = [path for path in self.settings.mapping._contents.files if not path.is_relative_to(ours)]
        # By its own name too, which may be a link that an editor replaces.
        return [*own, Path(self.settings.mapping.name)] if own else []

    def _stamp_corrections(self) -> object:
        return self.settings.corrections and _stamp(Path(self.settings.corrections.name))

    def _entry_index(self, settings: Settings) -> EntryIndex:
        return EntryIndex(self._documents, settings.mapping._contents.wanted())

    def _take_on(self) -> None:
        old = settings = self.settings
        if self._is_unsettled:
            settings = with_habits(replace(old, mapping=load_mapping(old.mapping.name), habits=None), self._documents)
        if old.corrections:
            corrections = load_corrections(Path(old.corrections.name), settings.mapping._contents)
            settings, self.written = replace(settings, corrections=corrections), _written(corrections)
            if not self._is_unsettled and _effective(corrections) == _effective(old.corrections):
                self.settings = settings
                return self._change(mistake="", mistake_lines=())
            if self.catalogue and corrections.corrections[: len(before := old.corrections.corrections)] != before:
                # What it knows of them goes by their numbers.
                self.catalogue.corrections = None
        explainer = Explainer(settings)
        is_cut_anew = settings.mapping._contents.entries != old.mapping._contents.entries
        if is_cut_anew or self._source_stamps != self._shelved_stamps:
            with ExitStack() as unless_sound:
                entry_index = unless_sound.enter_context(closing(self._entry_index(settings)))
                if not entry_index.size:
                    raise InputError(f"{self._documents.sources[0].name}: no entries were found. Check 'entries:'.")
                self.numberings.append(Numbering(entry_index))
                unless_sound.pop_all()
            self.entry_index.close()
            self.entry_index = entry_index
            self._source_stamps = self._shelved_stamps = _stamps(entry_index.paths) | self._source_stamps
        self.settings, self.explainer, self._is_unsettled = settings, explainer, False
        self._mapping_stamps = {path: self._mapping_stamps.get(path) or _stamp(path) for path in self._mapping_files()}
        self._abandon_work()
        self._due = time.monotonic() + _HEAD_START
        return self._change(
            edition=self.status.edition + 1,
            numbering=len(self.numberings) - 1,
            is_working=True,
            percent=0,
            mistake="",
            mistake_lines=(),
        )

    def _abandon_work(self) -> None:
        if not self._work.is_done:
            self._work.stop()
            is_in_use = self._catalogue_path == self._work.folder / "catalogue"
            shutil.rmtree(self._work.folder / "data" if is_in_use else self._work.folder, ignore_errors=True)

    def _begin(self, sources: Sequence[str]) -> CatchingUp:
        (folder := next(self._folders)).mkdir()
        self._is_loading = bool(sources)
        return CatchingUp(self._documents, self.settings, folder, sources)

    def _refuse(self, error: Exception) -> None:
        if isinstance(error, MappingError) and (found := file_of(str(error))):
            # The cure may be in a file that is new to the mapping, or in making one.
            self._mapping_stamps = _stamps([found[0], found[0].parent]) | self._mapping_stamps
        lines = around_mistake(str(error))
        self.status = replace(self.status, mistake=str(error) or type(error).__name__, mistake_lines=lines)

    def _hear(self, wait: float) -> None:
        for kind, told in self._work.news(wait):
            if kind == PROGRESS:
                self.status = replace(self.status, percent=told)
            elif kind == CATALOGUED:
                catalogue = Catalogue(told)
                if self.catalogue and self._catalogue_path:
                    changes = Changes().add((before := self.catalogue.census).asserted(), catalogue.census.asserted())
                    self.status = replace(self.status, changes=changes.by_sort(before), before=self.status.report)
                    self.catalogue.close()
                    self._catalogue_path.unlink()
                self.catalogue, self._catalogue_path = catalogue, told
                self.catalogued_numbering, self.catalogued_mapping = self.status.numbering, self.settings.mapping
                self._change(catalogued=self.status.edition, is_working=self._is_loading, report=self.catalogue.report)
            elif kind == LOADED:
                self._work.stop()
                self._new_store = self.status.edition, told
            elif kind == FAILED:
                self._change(mistake=self.status.mistake or told, is_working=False)


def _written(corrections: Corrections | None) -> dict[str, list[Any]]:
    document = read_yaml(corrections.path, corrections.name) if corrections else {}
    return {section: document.get(section) or [] for section in SECTIONS}


def _effective(corrections: Corrections) -> object:
    """A sample, or a verdict that a kind is right, changes no triple."""
    return corrections.corrections, {kind: each for kind, each in corrections.verdicts.items() if each.says != RIGHT}


def _stamp(path: Path) -> tuple[int, ...]:
    try:
        facts = path.stat()
    except OSError:
        return (0,)
    return facts.st_mtime_ns, facts.st_size, facts.st_ino


def _stamps(paths: Iterable[Path]) -> dict[Path, tuple[int, ...]]:
    return {path: _stamp(path) for path in paths}


def tei_among(sources: Sequence[str]) -> list[str]:
    if any(is_endpoint(given) or is_saved_store(given) for given in sources):
        return []
    return [given for given in sources if not is_rdf(given)]


@contextmanager
def session_for(sources: Sequence[str], settings: Settings) -> Iterator[tuple[Session, list[Input]]]:
    """Also gives the sources to load in place of these, since a pipe can be read only once."""
    tei = tei_among(sources)
    with ExitStack() as stack:
        found = stack.enter_context(documents(tei, settings.allow_folders))
        folder = stack.enter_context(TemporaryDirectory(prefix="tei2lemon-", ignore_cleanup_errors=True))
        copies = (source.path for source in found.sources if source.name in _COPIES)
        again: list[str] = []
        now: list[Input] = []
        for given in sources:
            is_copied = given in tei and (given == "-" or not (Path(given).is_file() or Path(given).is_dir()))
            again.append(str(next(copies)) if is_copied else given)
            now.append(stack.enter_context(Path(again[-1]).open("rb")) if is_copied else given)
        yield stack.enter_context(closing(Session(found, settings, again, Path(folder)))), now
