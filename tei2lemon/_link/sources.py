"""Opens the dictionary and the hub, whatever each is, as a graph, and finds the words to link."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from os.path import commonprefix
from pathlib import Path

import pyoxigraph as ox

from .._errors import InputError, OptionError
from .._export.exporting import write
from .._export.options import PLACEHOLDER_BASE, Settings, check_iri
from .._export.pipeline import Progress
from .._problems import Problem
from .._query.sources import is_saved_store, open_saved
from .._rdf.files import parsed
from .._rdf.foreign import ENTRY_CLASSES, exported_base
from .._read.inputs import Input, documents
from .._store.endpoint import OF_HUB, Endpoint, is_endpoint
from .._store.sparql import connect
from .._syntax import RDF_TYPE, is_iri
from .graph import Follower, Graph, Spool, backwards
from .job import Job, is_rdf_file
from .profile import Layout, Paths
from .remote import Remote
from .report import problem
from .words import Words, language_of

# Gives, for the name of a step, whom to tell of its progress.
Steps = Callable[[str], Progress]


@dataclass(frozen=True)
class Files:
    """A dictionary or hub as RDF files, of which one may be a temporary export."""

    rdf: tuple[Path, ...] = ()
    # The user's files, which no output may replace.
    read: frozenset[Path] = frozenset()
    # Of the export, if there was one.
    base: str = ""
    problems: tuple[Problem, ...] = ()


def namespace_of(iris: Collection[str]) -> str:
    """What all begin with, up to its last separator, or "" if they do not share a host."""
    shared = commonprefix(list(iris))  # noqa: RUF071
    common = re.match(r"(?:\w+://[^/]+(?=/)|urn:[^:]+)(?:.*[/#:])", shared)
    return common[0] if common and is_iri(common[0]) else ""


def _as_files(inputs: Sequence[Input], settings: Settings, export: Path, progress: Progress) -> Files:
    """TEI is exported to ``export``."""
    for given in inputs:
        if is_endpoint(given) or is_saved_store(str(given)):
            raise OptionError("An endpoint or a saved store can only be the hub. Give the dictionary as TEI or RDF.")
    rdf = tuple(Path(str(given)) for given in inputs if is_rdf_file(given))
    if rdf and len(rdf) == len(inputs):
        return Files(rdf, frozenset(rdf))
    tei = [given for given in inputs if not is_rdf_file(given)]
    with documents(tei, settings.allow_folders) as found, export.open("wb") as file:
        report = write(found, file, "turtle", None, settings, progress)
        read = {*rdf, *(source.path for source in found.sources), *found.folders.sought}
    return Files((export, *rdf), frozenset({*read, *settings.files}), report.base, report.problems)


def _spool(folder: Path, layout: Layout) -> Spool:
    return Spool(folder, layout.properties() | ({RDF_TYPE} if layout.classes else set()))


def _spooled(files: Files, layout: Layout, folder: Path, progress: Progress, lenient: bool = False) -> Spool:
    spool = _spool(folder, layout)
    for path in files.rdf:
        with parsed(path, rename_blank_nodes=len(files.rdf) > 1, lenient=lenient, progress=progress) as quads:
            spool.add(quads)
    return spool


@contextmanager
def opened_hub(job: Job, settings: Settings, folder: Path, steps: Steps) -> Iterator[tuple[Graph, Files]]:
    hub, layout = job.hub, job.profile.hub
    if isinstance(hub, Endpoint) or is_endpoint(hub):
        with connect(hub if isinstance(hub, Endpoint) else str(hub), OF_HUB) as store:
            if job.graph is not None:
                store.default_graph = check_iri(job.graph, "--graph")
            yield Remote(store, layout, steps("Asking the hub")), Files()
    elif is_saved_store(str(hub)):
        notes: list[str] = []
        saved = open_saved(Path(hub), settings, notes.append, steps("Loading the hub")).store
        spool, progress = _spool(folder / "hub", layout), steps("Reading the hub")
        for done, iri in enumerate(spool.properties):
            progress(done, len(spool.properties))
            spool.add(saved.quads_for_pattern(None, ox.NamedNode(iri), None))
        said = [replace(problem("hub-store"), message=note.removeprefix("note: ")) for note in notes]
        yield spool, Files(problems=tuple(said))
    else:
        files = _as_files([hub], settings, folder / "hub.ttl", steps("Converting the hub"))
        # Large dumps hold the odd bad IRI, which only the hub's keepers could correct. No link is made to one.
        yield _spooled(files, layout, folder / "hub", steps("Reading the hub"), lenient=True), files


class Dictionary:
    def __init__(self, job: Job, scratch: Path, steps: Steps) -> None:
        layout, settings = job.profile.dictionary, job.settings
        self.files: Files = _as_files(job.inputs, settings, scratch / "dictionary.ttl", steps("Converting"))
        spool = _spooled(self.files, layout, scratch / "dictionary", steps("Reading"))
        nodes = _words_of(spool, layout, job.what)
        language = {"entries": settings.lang, "translations": settings.target_lang}.get(job.what, "")
        reader = Words(spool, layout, job.profile, language_of(language))
        self.words = list(reader.described([node for node in nodes if is_iri(node)]))
        if not self.words:
            raise InputError(
                f"{', '.join(map(str, job.inputs))}: there are no {job.what} with an IRI and a spelling to link. "
                "Check --what, and that the dictionary is OntoLex, as the default mapping writes it."
            )
        self.left_out = sorted({*nodes} - {word.iri for word in self.words})
        lexicons = [node for path in layout.entries for node in dict.fromkeys(spool.ends(backwards(path)))]
        shared = namespace_of([word.iri for word in self.words]) if settings.base == PLACEHOLDER_BASE else ""
        self.base = self.files.base or exported_base(lexicons) or shared or settings.base
        self.iri = lexicons[0] if len(lexicons) == 1 and is_iri(lexicons[0]) else self.base


def _words_of(spool: Spool, layout: Layout, what: str) -> list[str]:
    """A dictionary's entries, etymons or translations, in its own order."""
    follower = Follower(spool, layout)

    def listed(paths: Paths) -> dict[str, None]:
        return dict.fromkeys(node for path in paths for node in spool.ends(path))

    nodes = listed(getattr(layout, what))
    if what == "entries" and not nodes:
        cited = listed(layout.etymons) | listed(layout.translations)
        spelt = [node for path in layout.spelling for node, _ in spool.spellings(path, lambda _text, _tag: True)]
        typed = follower.members(ENTRY_CLASSES) if follower.is_foreign else []
        nodes = dict.fromkeys(node for node in spelt + typed if node not in cited)
    for path in layout.translations if what == "translations" and follower.is_foreign else ():
        translated = listed(tuple(backwards(way[:1]) for way in follower.ways(path)))
        nodes |= {word: None for _, word in follower.values(path, translated) if isinstance(word, str)}
    kept = follower.of_class(layout.classes, nodes) if layout.classes else nodes
    return [node for node in nodes if node in kept]
