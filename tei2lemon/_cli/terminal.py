"""Messages and progress on standard error, and data on standard output."""

from __future__ import annotations

import errno
import json
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import zip_longest
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

import click

from .._errors import OptionError
from .._output import check_output, complete_file
from .._pages.answers import percent as percent
from .._pages.answers import sentence
from .._problems import DOUBTS, Doubted

if TYPE_CHECKING:
    from .._export.report import Report
    from .._problems import Problem

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_EXAMPLES = 4


def printable(text: str) -> str:
    """Text from a file or server must not steer the terminal."""
    return _CONTROLS.sub(lambda control: f"\\x{ord(control[0]):02x}", text)


def say(text: str = "") -> None:
    print(printable(text), file=sys.stderr)


@contextmanager
def standard_output() -> Iterator[IO[bytes]]:
    """A reader that has seen enough, such as head, is no failure."""
    try:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        is_closed = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
        if is_closed or isinstance(error, BrokenPipeError):
            raise click.exceptions.Exit from None
        raise


def _encoded(text: str) -> bytes:
    """A file's name need not be UTF-8. The escape that it then gets is valid JSON too."""
    return text.encode(errors="backslashreplace")


def show(text: str) -> None:
    with standard_output() as stream:
        stream.write(_encoded(text))


@contextmanager
def progress_bar(beside_output: bool = False) -> Iterator[Callable[[str], Callable[[int, int], None]]]:
    """Gives, for the name of a step, a function to call with the work done and the total (0 if unknown)."""
    if not sys.stderr.isatty() or (beside_output and sys.stdout.isatty()):
        yield lambda _step: lambda _done, _total: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("Reading", total=None)

        def step(name: str) -> Callable[[int, int], None]:
            return lambda done, total: bar.update(task, description=name, completed=done, total=total or 2 * done + 1)

        yield step


def counted(number: int, singular: str, plural: str = "") -> str:
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


def say_summary(report: Report) -> None:
    say(
        f"{counted(report.entries, 'entry', 'entries')}, {counted(report.forms, 'form')}, "
        f"{counted(report.senses, 'sense')}, {counted(report.triples, 'triple')}"
    )
    say(sentence(report.as_json()))
    if report.dropped:
        say(f"{percent(report.dropped)} of the entries' text was dropped on purpose.")
    if report.corrections or report.verdicts:
        say(f"Applied {counted(report.corrections, 'correction')} and {counted(report.verdicts, 'verdict')}.")
    if report.sample:
        say(str(report.sample))
    for habit in report.habits:
        say(f"\n{habit}")
    say_problems(report.problems)


def say_problems(problems: Iterable[Problem]) -> None:
    for problem in problems:
        place = f" ({problem.count:,}, first at {problem.file}:{problem.line})" if problem.file else ""
        say(f"\n{problem.severity} [{problem.code}]{place}: {problem.message}")
        named = [found for found in problem.occurrences if found.value]
        examples = [
            f"{found.value[:60]} ×{found.count:,}" if found.count > 1 else found.value[:60]
            for found in named[:_EXAMPLES]
        ]
        if problem.code.startswith("correction-"):
            # Each is a line that the editor must visit.
            say("\n".join(f"  {found.value}" for found in named))
        elif examples:
            say("  " + " | ".join(examples) + (f" | and {len(named) - _EXAMPLES:,} more" if named[_EXAMPLES:] else ""))
        if problem.code in DOUBTS:
            _say_examples(problem)
        say(f"  {problem.remedy}")


def _say_examples(problem: Problem) -> None:
    """The first of each value, then the second of each."""
    cases = zip_longest(*(found.examples for found in problem.occurrences[:_EXAMPLES] if isinstance(found, Doubted)))
    for each in [each for row in cases for each in row if each][: _EXAMPLES if problem.severity == "warning" else 1]:
        text = f": {each.text}" if each.text not in ("", each.headword) else ""
        say(f"    {each.headword[:60] or '(no headword)'} ({each.file}:{each.line}){text}")


def check_report_path(path: Path | None, others: Iterable[object]) -> None:
    """Before the work starts, so that none is wasted and nothing is overwritten."""
    if not path:
        return
    paths = [Path(other) for other in others if isinstance(other, str | Path)]
    check_output(path, filter(Path.exists, paths))
    if any(path.resolve() == other.resolve() for other in paths):
        raise OptionError(f"--report: {path} is also the output. Choose another name.")
    # Which files a dictionary includes is not known yet, but none of them is JSON.
    if path.is_file() and path.suffix.lower() != ".json":
        with path.open("rb") as file:
            if file.read(1) not in (b"{", b""):
                raise OptionError(
                    f"--report: {path} is no report, so perhaps it is also an input. Choose another name."
                )


def write_report(path: Path | None, report: dict[str, Any]) -> None:
    if path:
        with complete_file(path) as file:
            file.write(_encoded(json.dumps(report, ensure_ascii=False, indent=2) + "\n"))
