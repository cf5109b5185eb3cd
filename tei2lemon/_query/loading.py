"""Loads TEI or RDF into embedded Oxigraph."""

from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any

import pyoxigraph as ox

from .._errors import OptionError
from .._export.options import Settings
from .._export.pipeline import Pipeline, Progress
from .._rdf.files import is_rdf, parsed
from .._rdf.foreign import CHOICES
from .._read.inputs import Input, documents
from .._store.endpoint import is_endpoint
from .._syntax import Syntax

# Oxigraph holds all that it is given at once, up to a million triples for each core, at nearly 1 kB a triple.
_AT_ONCE = 150_000


@dataclass
class Loaded:
    store: ox.Store
    # Where it is on disk, if it is.
    folder: Path | None = None
    # The JSON report of the export, if it came from TEI.
    export: dict[str, Any] | None = None
    # The language tags of all spellings, if they are known.
    tags: list[str] | None = None
    files: set[Path] = field(default_factory=set)
    # Those of the mapping that it was loaded with.
    prefixes: dict[str, str] = field(default_factory=dict)
    # The articles as they are printed, if they were kept.
    shelf: Path | None = None

    def close(self) -> None:
        """Oxigraph closes a store with its last reference, and Windows deletes no file that is open."""
        self.store = ox.Store()


def load(
    inputs: Sequence[Input], settings: Settings, progress: Progress | None, data: Path, in_memory: int = 0
) -> Loaded:
    """Loads into memory if there are no more than ``in_memory`` triples, and else into the new folder ``data``.

    A store on disk is left open for reading only, so that other processes can read it too.
    """
    loaded = Loaded(ox.Store(), prefixes=settings.mapping._contents.prefixes, shelf=settings.shelf)
    try:
        with closing(_quads(inputs, settings, progress, loaded)) as quads:
            loaded.store.bulk_extend(islice(quads, in_memory))
            beyond = list(islice(quads, 1))
            if in_memory and not beyond:
                loaded.tags = spelling_tags(loaded.store)
                return loaded
            held = iter(loaded.store)
            loaded.store, loaded.folder = ox.Store(data), data
            _fill(loaded, held, None)
            del held
            _fill(loaded, chain(beyond, quads), progress)
        loaded.store.optimize()
        loaded.store.flush()
        loaded.tags = spelling_tags(loaded.store)
    except BaseException:
        loaded.close()
        raise
    loaded.close()
    loaded.store = ox.Store.read_only(str(data))
    return loaded


def _fill(loaded: Loaded, quads: Iterator[ox.Quad], progress: Progress | None) -> None:
    for done, first in enumerate(quads):
        if progress:
            progress(done * _AT_ONCE, loaded.export["triples"] if loaded.export else 0)
        loaded.store.bulk_extend(chain([first], islice(quads, _AT_ONCE - 1)))


def _quads(
    inputs: Sequence[Input], settings: Settings, progress: Progress | None, loaded: Loaded
) -> Generator[ox.Quad, None, None]:
    """All the triples. What they came from is noted in ``loaded``."""
    if any(map(is_endpoint, inputs)):
        raise OptionError("An endpoint cannot be combined with other sources or with --store. Give it alone.")
    for given in filter(is_rdf, inputs):
        with parsed(Path(str(given)), rename_blank_nodes=True) as quads:
            yield from quads
        loaded.files.add(Path(str(given)).resolve())
    if tei := [given for given in inputs if not is_rdf(given)]:
        with TemporaryFile(prefix="tei2lemon-") as turtle:
            # Done before the load, so that the two do not need their memory at the same time.
            with documents(tei, settings.allow_folders) as found:
                pipeline = Pipeline(found, settings, Syntax(True, settings.base, loaded.prefixes), progress)
                turtle.writelines(pipeline.chunks())
                loaded.export = pipeline.report().as_json()
                loaded.files |= pipeline.files | found.folders.sought
            del pipeline
            turtle.seek(0)
            yield from ox.parse(turtle, ox.RdfFormat.TURTLE, lenient=True)


def spelling_tags(store: ox.Store) -> list[str]:
    spelt = {path[-1][0] for paths in CHOICES["rdfs:label"] for path in paths}
    patterns = " UNION ".join(f"{{ ?word <{iri}> ?w }}" for iri in sorted(spelt))
    query = f"SELECT DISTINCT (LANG(?w) AS ?tag) {{ {patterns} }}"
    rows: Any = store.query(query)
    return sorted(row["tag"].value for row in rows if row["tag"])
