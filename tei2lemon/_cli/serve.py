"""``tei2lemon serve``"""

import re
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from secrets import token_urlsafe
from tempfile import TemporaryDirectory
from typing import Any

import click

from . import options, terminal
from .terminal import say


@click.command("serve")
@click.argument("sources", metavar="SOURCE...", nargs=-1, required=True)
@click.option("--port", type=click.IntRange(0, 65535), default=8000, metavar="N", help="By default 8000; 0 for any.")
@click.option("--host", default="127.0.0.1", metavar="ADDRESS", help="By default only this machine can connect.")
@click.option(
    "--query-timeout",
    type=click.FloatRange(0, min_open=True),
    default=30,
    metavar="SECONDS",
    help="When a SPARQL query is stopped. By default 30.",
)
@click.option(
    "--cors",
    "origins",
    multiple=True,
    metavar="ORIGIN",
    callback=lambda _context, _option, given: tuple(map(_origin, given)),
    help="Let the pages of this site, such as https://yasgui.org, use /sparql; '*' lets any. Repeatable.",
)
@click.option(
    "--review/--no-review",
    default=None,
    help="Show the TEI beside its statements, and follow changes to it and to the mapping. "
    "By default it is on unless --host lets other machines connect.",
)
@options.sources
@options.of_tei
def command(sources: tuple[str, ...], review: bool | None, store: Path | None, graph: str | None, **given: Any) -> None:
    """Review, browse and query a dictionary in a web browser.

    SOURCE is TEI, an RDF file, a saved store, or an endpoint's URL with --graph.
    With --corrections, what you correct in the browser is written into that file.
    """
    from .._corrections.writing import begin
    from .._query.sources import local_store
    from .._serve.review.session import session_for, tei_among
    from .._serve.server import Server, is_local, listening

    url = options.url_among(sources, store, graph)
    if review and not tei_among(sources):
        raise click.UsageError("--review shows the TEI source. Give the dictionary itself.")
    with ExitStack() as stack:
        # Before the load, so that a port in use is not found out after it.
        listener = stack.enter_context(listening(given["host"], given["port"]))
        # Whoever can connect could write.
        may_write = given["corrections"] and tei_among(sources) and review is not False and is_local(listener)
        if may_write and begin(Path(given["corrections"])):
            say(f"note: {given['corrections']} is a new corrections file.")
        settings = options.settings_of(given)
        if url:
            copy = Path(stack.enter_context(TemporaryDirectory(prefix="tei2lemon-")), "graph.nt")
            _download(url, graph, given, copy)
            sources = (str(copy),)
        session = None
        inputs: Sequence[Any] = sources
        if tei_among(sources) and (is_local(listener) if review is None else review):
            session, inputs = stack.enter_context(session_for(sources, settings))
            session.token = token_urlsafe() if may_write else ""
        elif tei_among(sources) and review is None:
            say("note: other machines can connect, so the TEI and the mapping are not shown. --review shows them.")
        scratch = stack.enter_context(TemporaryDirectory(prefix="tei2lemon-", ignore_cleanup_errors=True))
        settings = replace(settings, shelf=Path(scratch, "articles"))
        with terminal.progress_bar() as step:
            loaded = stack.enter_context(local_store(inputs, settings, store, say, step("Loading"), on_disk=True))
            if session:
                # A saved store is there to start at once. The review follows.
                session.open(step("Tracing"), wait=store is None)
        Server(listener, given["query_timeout"], given["origins"], session).serve(loaded, say)


def _origin(given: str) -> str:
    """As a browser sends it."""
    origin = given.lower().removesuffix("/")
    if origin != "*" and not re.fullmatch(r"https?://[^\s/?#*@]+", origin):
        raise click.BadParameter(f"'{given}' is not an origin. Give a scheme and host, such as https://yasgui.org.")
    return origin.removesuffix(":443" if origin.startswith("https") else ":80")


def _download(url: str, graph: str | None, given: dict[str, Any], copy: Path) -> None:
    from .._export.options import check_iri
    from .._store.read_back import download
    from .._store.sparql import visit

    if graph is None:
        raise click.UsageError("To serve an endpoint's data, name its graph with --graph.")
    with visit(options.endpoint_of(url, given), terminal.say) as remote:
        download(remote, check_iri(graph, "--graph"), copy)
