"""The arguments and options that several commands share."""

from __future__ import annotations

import sys
from collections.abc import Callable
from dataclasses import fields, replace
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, cast

import click

from .._store.endpoint import OF_STORE, Endpoint, is_endpoint, shown, with_environment

if TYPE_CHECKING:
    from .._export.options import Settings

Command = TypeVar("Command", bound=Callable[..., Any])
PATH = click.Path(path_type=Path, readable=False)

inputs = click.argument("inputs", metavar="INPUT...", nargs=-1, required=True)
report = click.option("--report", type=PATH, metavar="FILE.json", help="Write the full report as JSON.")
output = click.option("--output", "-o", type=PATH, metavar="FILE", help="Where to write. By default standard output.")

_OF_TEI = (
    click.option("--base", metavar="IRI", help="What every IRI of the dictionary begins with."),
    click.option("--lang", metavar="TAG", help="Language of headwords for which the entry gives none."),
    click.option("--target-lang", metavar="TAG", help="Language of translations for which the entry gives none."),
    click.option("--prose-lang", metavar="TAG", help="Language of definitions, notes and labels that declare none."),
    click.option("--mapping", metavar="NAME|FILE", help="A shipped mapping, or a YAML file of your own."),
    click.option("--corrections", metavar="FILE", help="The editor's corrections and verdicts, in YAML."),
    click.option("--names", metavar="FILE", help="The names file, which keeps each IRI with its thing through edits."),
    click.option("--names-from", metavar="RDF", help="Start the names file from an earlier export."),
    click.option("--frozen", is_flag=True, help="Fail if the names file would change."),
    click.option(
        "--allow-folder",
        "allow_folders",
        multiple=True,
        metavar="DIR",
        help="A further folder from which files may be included. Repeatable.",
    ),
    click.option(
        "--jobs", "-j", type=int, default=0, metavar="N", help="Number of processes. By default chosen for you."
    ),
)


def of_tei(command: Command) -> Command:
    """The options of every command that reads TEI. The command takes them as keywords."""

    @wraps(command)
    def with_header(**given: Any) -> Any:
        # Only a project gives it, so it has no flag.
        return command(**given, header=(click.get_current_context().default_map or {}).get("header"))

    decorated: Any = with_header
    for option in reversed(_OF_TEI):
        decorated = option(decorated)
    return cast(Command, decorated)


def settings_of(given: Any) -> Settings:
    from .._export.options import options_among, settle

    return settle(options_among(given))


def filled(kind: Any, given: dict[str, Any], **instead: Any) -> Any:
    """A dataclass whose fields are named as the command's options are."""
    given = given | instead
    return kind(**{field.name: given[field.name] for field in fields(kind) if field.name in given})


def file_or_none(path: Path | None) -> Path | None:
    return None if path == Path("-") else path


def access(command: Command, prefix: str = OF_STORE) -> Command:
    user = f"The endpoint's user. The password comes from {prefix}PASSWORD or a prompt; a token from {prefix}TOKEN."
    wait = "How long to wait for each answer. By default 300."
    command = click.option("--timeout", type=float, default=300, metavar="SECONDS", help=wait)(command)
    return click.option("--user", metavar="NAME", help=user)(command)


def endpoint_of(url: str, given: dict[str, Any], prefix: str = OF_STORE) -> Endpoint:
    return with_password(filled(Endpoint, given, url=url), prefix)


def with_password(endpoint: Endpoint, prefix: str = OF_STORE) -> Endpoint:
    """Asks for it, if it is missing and somebody is there."""
    known = with_environment(endpoint, prefix)
    if known.user and ":" not in known.user and known.password is None and not known.token and sys.stdin.isatty():
        password = click.prompt(f"Password for {known.user} at {shown(endpoint.url)}", hide_input=True, err=True)
        return replace(known, password=password)
    return endpoint


def sources(command: Command) -> Command:
    """Of the commands whose SOURCE may be a file or an endpoint."""
    command = click.option("--graph", metavar="IRI", help="The named graph of an endpoint.")(access(command))
    return click.option(
        "--store", type=PATH, metavar="DIR", help="Keep the loaded dictionary in this folder for next time."
    )(command)


def url_among(sources: tuple[str, ...], store: object, graph: str | None) -> str:
    """That of the endpoint, if the one source is one."""
    url = sources[0] if len(sources) == 1 and is_endpoint(sources[0]) else ""
    if url and store:
        raise click.UsageError("--store keeps files that were loaded. An endpoint needs none.")
    if graph is not None and not url:
        raise click.UsageError("--graph is for an endpoint. All the graphs of a file are read as one.")
    return url
