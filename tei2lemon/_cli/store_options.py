"""The options of the commands that talk to a triple store."""

from __future__ import annotations

import os
import sys
from typing import TYPE_CHECKING, Any

import click

from .options import PATH, Command

if TYPE_CHECKING:
    from .._store.endpoint import Endpoint


def access(command: Command) -> Command:
    command = click.option(
        "--timeout",
        type=float,
        default=300,
        metavar="SECONDS",
        help="How long to wait for each answer. By default 300.",
    )(command)
    return click.option(
        "--user",
        metavar="NAME",
        help="The store's user. The password comes from TEI2LEMON_PASSWORD or a prompt; a token from TEI2LEMON_TOKEN.",
    )(command)


def endpoint_of(url: str, user: str | None, timeout: float, **urls: Any) -> Endpoint:
    from .._store.endpoint import Endpoint

    name = user or (None if os.environ.get("TEI2LEMON_TOKEN") else os.environ.get("TEI2LEMON_USER"))
    password = None
    if name and ":" not in name and "TEI2LEMON_PASSWORD" not in os.environ and sys.stdin.isatty():
        password = click.prompt(f"Password for {name}", hide_input=True, err=True)
    return Endpoint(url, user=user, password=password, timeout=timeout, **urls)


def sources(command: Command) -> Command:
    """Of the commands whose SOURCE may be a file or an endpoint."""
    command = click.option("--graph", metavar="IRI", help="The named graph of an endpoint.")(access(command))
    return click.option(
        "--store", type=PATH, metavar="DIR", help="Keep the loaded dictionary in this folder for next time."
    )(command)


def check_sources(is_endpoint: bool, store: object, graph: str | None) -> None:
    if is_endpoint and store:
        raise click.UsageError("--store keeps files that were loaded. An endpoint needs none.")
    if graph is not None and not is_endpoint:
        raise click.UsageError("--graph is for an endpoint. All the graphs of a file are read as one.")
