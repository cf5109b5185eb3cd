"""The commands put together, and how failures end the process."""

import os
import signal
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from .._errors import Error, OptionError
from .._project import FILE
from .terminal import say

_COMMANDS = "init build export inspect mappings serve verify validate diff link publish push query to-tei".split()


class _InOrder(click.Group):
    """Imports only the command that is called."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        for name in [cmd_name] if cmd_name in _COMMANDS else _COMMANDS:
            self.add_command(import_module(f".{name.replace('-', '_')}", __package__).command)
        return super().get_command(ctx, cmd_name)

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        name, command, rest = super().resolve_command(ctx, args)
        if name and command and Path(FILE).is_file():
            ctx.default_map = {name: _of_project(name, command, rest)}
        return name, command, rest


def _of_project(name: str, command: click.Command, arguments: list[str]) -> dict[str, Any]:
    """The project's settings as a command's defaults. A call that names its own inputs gets none."""
    from .._project.reading import Project, table

    call = command.make_context(name, list(arguments), resilient_parsing=True)
    given = {
        key: value
        for key, value in call.params.items()
        if call.get_parameter_source(key) is ParameterSource.COMMANDLINE
    }
    filled = table()["commands"].get(name, ())
    inputs = {each.name for each in command.params if isinstance(each, click.Argument) and each.name in filled}
    if not filled or inputs & given.keys() or {"-h", "--help"} & set(arguments):
        return {}
    return Project(Path(FILE)).defaults(name, given)


@click.group(cls=_InOrder, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="tei2lemon", message="%(prog)s %(version)s")
def app() -> None:
    """Turn TEI dictionaries into OntoLex-Lemon RDF, check it, publish it and query it.

    The usual way is: init, review with serve, then build. In the folder of a project no command needs its inputs.
    """


def main(arguments: list[str] | None = None) -> int:
    """Runs one command and gives its exit code."""
    try:
        return app.main(arguments, prog_name="tei2lemon", standalone_mode=False) or 0
    except click.ClickException as error:
        error.show()
        return error.exit_code
    except click.Abort:
        say("Interrupted.")
        return 130
    except Error as error:
        say(f"error: {error}")
        return 2 if isinstance(error, OptionError) else 1
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        say(f"error: {place}{error.strerror or error}. Check the path and the free space, and run the command again.")
        return 1


def _end_by_exception() -> None:
    """So that a signal to stop lets unfinished files and worker processes be cleared away."""
    heard: list[int] = []

    def stop(number: int, _frame: object) -> None:
        if signal.getsignal(signal.SIGTERM) not in (stop, signal.SIG_IGN):
            # The web server listens for this one, and sends it again when it has shut down.
            signal.raise_signal(signal.SIGTERM)
        # A terminal that closes sends two, and the second must not stop the clearing.
        elif not heard:
            heard.append(number)
            sys.exit(128 + number)

    for name in ("SIGTERM", "SIGHUP", "SIGQUIT", "SIGXCPU", "SIGBREAK"):
        # What nohup has switched off stays off.
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) is not signal.SIG_IGN:
            signal.signal(getattr(signal, name), stop)


def run() -> None:
    _end_by_exception()
    code = main()
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(code)
