"""Brings both sides to N-Triples on disk, and compares them."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Unpack

from .._errors import OptionError
from .._export.lasting import folder_of
from .._export.options import Options, Settings, settle
from .._export.pipeline import Pipeline, Progress
from .._mapping.loading import Mapping
from .._names.exported import Exported
from .._rdf.difference import canonical
from .._rdf.files import is_rdf, write_ntriples
from .._read.inputs import Inputs, StrPath, as_list, documents
from .._syntax import Syntax
from .comparison import Comparison
from .report import Diff


def diff(
    old: Inputs, new: Inputs | None = None, *, old_mapping: Mapping | StrPath | None = None, **options: Unpack[Options]
) -> Diff:
    """What changed between two states of a dictionary, each TEI or RDF. The options are for TEI on either side.

    With ``old_mapping``, ``new`` may be left out to compare one dictionary under two mappings.
    """
    return compare(old, new, old_mapping, options, lambda _step: None)


def compare(
    old: Inputs,
    new: Inputs | None,
    old_mapping: Mapping | StrPath | None,
    options: Options,
    steps: Callable[[str], Progress | None],
) -> Diff:
    if new is None and old_mapping is None:
        raise OptionError("Give two states of the dictionary, or one with --old-mapping.")
    if old_mapping is not None and any(map(is_rdf, as_list(old))):
        raise OptionError("--old-mapping is for TEI. This RDF has been mapped already.")
    settings = settle(options)
    earlier = settle(options | {"mapping": old_mapping}) if old_mapping else settings
    sides = {"old": (old, earlier), "new": (old if new is None else new, settings)}
    with TemporaryDirectory(prefix="tei2lemon-", ignore_cleanup_errors=True) as scratch:
        read: dict[str, Exported] = {}
        # TEI takes the base of the RDF that it is compared with, unless one is given.
        for side, (inputs, own) in sorted(sides.items(), key=lambda item: not any(map(is_rdf, as_list(item[1][0])))):
            base = options.get("base") or next((other.base for other in read.values() if other.base), own.base)
            read[side] = _read(inputs, replace(own, base=base), Path(scratch, side), steps(f"Reading the {side} state"))
        return Diff(tuple(Comparison(read["old"], read["new"]).edits(steps("Comparing"))))


def _read(inputs: Inputs, settings: Settings, path: Path, progress: Progress | None) -> Exported:
    given = as_list(inputs)
    with path.open("wb") as file:
        for rdf in filter(is_rdf, given):
            write_ntriples(Path(str(rdf)), file)
        if (tei := [each for each in given if not is_rdf(each)]) or not given:
            with documents(tei, settings.allow_folders) as found:
                file.writelines(
                    map(canonical, Pipeline(found, settings, Syntax(False, settings.base), progress).chunks())
                )
    return Exported(path, str(given[0]), folder_of(settings, must_follow=False))
