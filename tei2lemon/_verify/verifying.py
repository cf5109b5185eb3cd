"""Verifies an RDF file against its source."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Unpack

from .._errors import Error
from .._export.options import Options, Settings, settle
from .._export.pipeline import Progress
from .._export.workers import choose_jobs, interrupts_held
from .._rdf.difference import compare
from .._rdf.files import check_readable, write_ntriples
from .._read.inputs import Documents, Inputs, StrPath, documents
from .expectation import empty_expectation
from .report import Verification


def verify(inputs: Inputs, rdf: StrPath, *, graph: str | None = None, **options: Unpack[Options]) -> Verification:
    """Checks that an RDF file holds exactly what a TEI dictionary gives, and that no fact was lost.

    The options must be those of the export. ``graph`` picks one graph of an N-Quads or TriG file.
    """
    settings = settle(options)
    with documents(inputs, settings.allow_folders) as found:
        return verify_file(found, Path(rdf), graph, settings)


def verify_file(
    found: Documents, rdf: Path, graph: str | None, settings: Settings, progress: Progress | None = None
) -> Verification:
    check_readable(rdf)
    with empty_expectation(settings) as expectation:
        held = expectation.path.with_name("found.nt")
        apart = choose_jobs(settings.jobs, max(found.size, rdf.stat().st_size // 3)) > 1
        with _parsing(rdf, held, graph, apart) as finish:
            expectation.of_tei(found, settings, True, progress)
            finish()
        return expectation.verdict(compare(expectation.path, held))


def _parse(rdf: Path, output: Path, graph: str | None, pipe: Any = None) -> None:
    fault = None
    try:
        with output.open("wb") as file:
            write_ntriples(rdf, file, graph)
    except (Error, OSError) as error:
        if pipe is None:
            raise
        fault = error
    if pipe is not None:
        pipe.send(fault)


@contextmanager
def _parsing(rdf: Path, output: Path, graph: str | None, apart: bool) -> Iterator[Callable[[], None]]:
    """Parses the file, in a process of its own if ``apart``. Gives a function that waits for the end."""
    if not apart:
        _parse(rdf, output, graph)
        yield lambda: None
        return
    from multiprocessing import get_context

    context = get_context("spawn")
    here, there = context.Pipe(duplex=False)
    process = context.Process(target=_parse, args=(rdf, output, graph, there), daemon=True)

    def finish() -> None:
        try:
            fault = here.recv()
        except EOFError:
            raise Error(f"{rdf}: the process that parsed it died. Run the command again with --jobs 1.") from None
        if fault:
            raise fault

    try:
        with interrupts_held():
            process.start()
        there.close()
        yield finish
    finally:
        if process.pid:
            process.kill()
            process.join()
