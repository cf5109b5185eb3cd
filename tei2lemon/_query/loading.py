"""Loads TEI or RDF into embedded Oxigraph."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pyoxigraph as ox

from .._errors import OptionError
from .._export.options import Settings
from .._export.pipeline import Pipeline, Progress
from .._rdf.files import is_rdf, parsed
from .._read.inputs import Input, documents
from .._syntax import Syntax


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


def load(store: ox.Store, inputs: Sequence[Input], settings: Settings, progress: Progress | None) -> Loaded:
    loaded = Loaded(store, prefixes=settings.mapping._contents.prefixes)
    for given in inputs:
        if isinstance(given, str) and given.lower().startswith(("http://", "https://")):
            raise OptionError("An endpoint cannot be combined with other sources or with --store. Give it alone.")
        if is_rdf(given):
            with parsed(Path(str(given)), rename_blank_nodes=True) as quads:
                store.bulk_extend(quads)
            loaded.files.add(Path(str(given)).resolve())
    if tei := [given for given in inputs if not is_rdf(given)]:
        with documents(tei, settings.allow_folders) as found, TemporaryDirectory(prefix="tei2lemon-") as folder:
            contents = settings.mapping._contents
            pipeline = Pipeline(found, settings, Syntax(True, settings.base, contents.prefixes), progress)
            with Path(folder, "export.ttl").open("wb") as file:
                file.writelines(pipeline.chunks())
            store.bulk_load(path=file.name, format=ox.RdfFormat.TURTLE, lenient=True)
            loaded.export = pipeline.report().as_json()
            loaded.files |= pipeline.files | found.folders.sought
    return loaded


def spelling_tags(store: ox.Store) -> list[str]:
    query = "SELECT DISTINCT (LANG(?w) AS ?tag) { ?form <http://www.w3.org/ns/lemon/ontolex#writtenRep> ?w }"
    rows: Any = store.query(query)
    return sorted(row["tag"].value for row in rows if row["tag"])
