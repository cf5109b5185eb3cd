"""The commands put together, and how failures end the process."""

import os
import signal
import sys
from typing import Annotated

import typer

from .._errors import Error, OptionError
from . import export
from .terminal import say

app = typer.Typer(
    name="tei2lemon",
    help="Turn TEI dictionaries into OntoLex-Lemon RDF, check it, publish it and query it.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    # Plain help starts several times faster, and wraps like any other text.
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
app.command("export")(export.command)


def _version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"tei2lemon {version('tei2lemon')}")
        raise typer.Exit


@app.callback()
def _common(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def main(arguments: list[str] | None = None) -> int:
    """Runs one command and gives its exit code."""
    try:
        try:
            app(arguments, prog_name="tei2lemon")
        except SystemExit as stop:
            sys.stdout.flush()
            return stop.code if isinstance(stop.code, int) else 0
    except Error as error:
        say(f"error: {error}")
        return 2 if isinstance(error, OptionError) else 1
    except BrokenPipeError:
        return 0
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        say(f"error: {place}{error.strerror or error}. Check the path and the free space, and run the command again.")
        return 1
    return 0


def run() -> None:
    # Ending by an exception lets unfinished files and worker processes be cleared away.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))
    code = main()
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(code)
