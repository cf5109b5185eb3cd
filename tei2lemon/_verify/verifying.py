"""Verifies an RDF file or a store against its source."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from multiprocessing import get_context
from pathlib import Path
from typing import Unpack

from .._errors import Error, OptionError
from .._export.options import Options, Settings, check_iri, settle
from .._export.pipeline import Progress
from .._export.workers import choose_jobs, interrupts_held
from .._rdf.difference import compare
from .._rdf.files import check_readable, write_ntriples
from .._read.inputs import Documents, Inputs, StrPath, documents
from .._store.endpoint import Endpoint
from .expectation import Expectation, empty_expectation, fill
from .report import Verification


def verify(
    inputs: Inputs,
    rdf: StrPath | None = None,
    *,
    endpoint: str | Endpoint | None = None,
    graph: str | None = None,
    **options: Unpack[Options],
) -> Verification:
    """Checks that an RDF file, or a graph in a store, holds exactly what a dictionary gives.

    The options must be those of the export or push. With ``rdf``, ``graph`` picks one graph of an
    N-Quads or TriG file. With ``endpoint``, ``inputs`` may be RDF files too.
    """
    return verify_either(inputs, rdf, endpoint, graph, settle(options), lambda _step: None)


def verify_either(
    inputs: Inputs,
    rdf: StrPath | None,
    endpoint: str | Endpoint | None,
    graph: str | None,
    settings: Settings,
    steps: Callable[[str], Progress | None],
) -> Verification:
    if rdf is not None and endpoint is None:
        with documents(inputs, settings.allow_folders) as found:
            return verify_file(found, Path(rdf), graph, settings, steps("Verifying"))
    if rdf is not None or endpoint is None or graph is None:
        raise OptionError("Say what to check: either --rdf FILE, or --endpoint URL with --graph IRI.")
    from .._store.ledger import unfinished_swap
    from .._store.read_back import read_back
    from .._store.sparql import connect

    check_iri(graph, "--graph")
    with connect(endpoint) as store, empty_expectation(settings) as expectation:
        fill(expectation, inputs, settings, True, steps("Converting"))
        verdict = expectation.verdict(read_back(store, graph, expectation.path, False, steps("Reading back")))
        waiting = unfinished_swap(store, graph)
        return replace(verdict, ok=False, unfinished_swap=waiting) if waiting else verdict


def verify_file(
    found: Documents, rdf: Path, graph: str | None, settings: Settings, progress: Progress | None = None
) -> Verification:
    check_readable(rdf)
    with empty_expectation(settings) as expectation:
        held = expectation.path.with_name("found.nt")
        apart = choose_jobs(settings.jobs, max(found.size, rdf.stat().st_size // 3)) > 1
        with _parsing(rdf, held, graph, apart and rdf.is_file()):
            expectation.of_tei(found, settings, True, progress)
        return expectation.verdict(compare(expectation.path, held))


def verify_written(expectation: Expectation, rdf: Path) -> Verification:
    """Where the conversion has been done."""
    _parse(rdf, held := expectation.path.with_name("found.nt"), None)
    return expectation.verdict(compare(expectation.path, held))


def _parse(rdf: Path, output: Path, graph: str | None) -> None:
    with output.open("wb") as file:
        write_ntriples(rdf, file, graph)


def _parse_quietly(rdf: Path, output: Path, graph: str | None) -> None:
    try:
        _parse(rdf, output, graph)
    except (Error, OSError):
        sys.exit(1)


@contextmanager
def _parsing(rdf: Path, output: Path, graph: str | None, apart: bool) -> Iterator[None]:
    """Has parsed the file when the block ends: meanwhile in a process of its own if ``apart``, and else before."""
    if not apart:
        _parse(rdf, output, graph)
        yield
        return
    process = get_context("spawn").Process(target=_parse_quietly, args=(rdf, output, graph), daemon=True)
    try:
        with interrupts_held():
            process.start()
        yield
        process.join()
    finally:
        if process.pid:
            process.kill()
            process.join()
    if process.exitcode:
        # Here its fault is raised, if the file has one.
        _parse(rdf, output, graph)
