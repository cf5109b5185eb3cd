"""Reads TEI and RDF into the spool, and notes what they were."""

from collections.abc import Callable, Iterable
from contextlib import closing
from dataclasses import dataclass, field, replace
from hashlib import file_digest
from pathlib import Path
from typing import NamedTuple

from .._errors import InputError
from .._export.options import Settings
from .._export.pipeline import Pipeline, Progress
from .._export.report import Report
from .._rdf.difference import canonical
from .._rdf.spool import Spool
from .._read.inputs import Documents
from .._read.tags import XmlElement
from .._syntax import Syntax


class File(NamedTuple):
    """Without its folder, which says something of a machine and nothing of the dictionary."""

    name: str
    sha256: str


@dataclass
class Provenance:
    sources: list[File] = field(default_factory=list)
    # The mapping's name and files, if there was TEI.
    mapping: str = ""
    mapping_files: list[File] = field(default_factory=list)
    export: Report | None = None
    # The first teiHeader.
    header: XmlElement | None = None


def file_of(path: Path, name: str = "") -> File:
    with path.open("rb") as file:
        # A file's name need not be UTF-8.
        return File((name or path.name).encode(errors="replace").decode(), file_digest(file, "sha256").hexdigest())


def shelf_beside(spool: Spool) -> Path:
    """Where the articles of the spool's dictionary are kept as they are printed, if it was read from TEI."""
    return spool.path.with_name("articles")


def read_tei(
    spool: Spool, found: Documents, settings: Settings, progress: Progress, begin: Callable[..., Pipeline] = Pipeline
) -> Provenance:
    pipeline = begin(found, replace(settings, shelf=shelf_beside(spool)), Syntax(False, settings.base), progress)
    with closing(pipeline.chunks()) as chunks:
        for chunk in chunks:
            spool.add(canonical(chunk).decode())
    names = dict.fromkeys(pipeline.files, "") | {each.path: Path(each.name).name for each in found.sources}
    sources = sorted(file_of(path, name) for path, name in names.items())
    mapping_files = [file_of(path) for path in settings.files if not settings.names or path != settings.names.path]
    return Provenance(sources, Path(settings.mapping.name).name, mapping_files, pipeline.report(), pipeline.header)


def check_links(path: Path, subjects: Iterable[tuple[str, bool]], base: str) -> None:
    """Links that were made for another base or an earlier state would give pages to words that do not exist."""
    known, stale, foreign = 0, list[str](), list[str]()
    for subject, is_known in subjects:
        known += is_known
        # The description of a linkset is named beneath '~', as no entry is.
        if not is_known and subject[0] == "<" and not subject.startswith((f"<{base}~", f"<{base}>")):
            (stale if subject.startswith(f"<{base}") else foreign).append(subject[1:-1])
    elsewhere = [iri.partition("~links/")[0] for iri in foreign if "~links/" in iri]
    if not known and elsewhere:
        raise InputError(f"{path}: these links were made for {elsewhere[0]}. Run 'tei2lemon link' with --base {base}.")
    if stale:
        raise InputError(
            f"{path}: the dictionary lacks {len(stale):,} of the words that are linked here, such as {stale[0]}. "
            "Run 'tei2lemon link' again, with the options that you publish with."
        )
