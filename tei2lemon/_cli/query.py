"""``tei2lemon query``"""

from functools import partial
from pathlib import Path
from typing import Any

import click

from . import options, store_options, terminal
from .terminal import say


@click.command("query")
@click.argument("query", required=False)
@click.argument("sources", metavar="SOURCE...", nargs=-1)
@click.option("--param", "-p", "pairs", multiple=True, metavar="NAME=VALUE", help="Bind a variable. Repeatable.")
@click.option("--format", "-f", type=click.Choice(["table", "csv", "tsv", "json"]), default="table")
@click.option("--list", "listing", is_flag=True, help="Describe the shipped queries, or show the one that is named.")
@store_options.sources
@options.of_tei
def command(
    query: str | None,
    sources: tuple[str, ...],
    pairs: tuple[str, ...],
    format: str,
    listing: bool,
    store: Path | None,
    graph: str | None,
    user: str | None,
    timeout: float,
    **tei: Any,
) -> int:
    """Ask a dictionary a question in SPARQL.

    QUERY is a shipped name, a .rq file or SPARQL text. SOURCE is TEI, an RDF file, a saved store or an
    endpoint's URL.
    """
    if listing:
        _list(query)
        return 0
    if query is None or not sources:
        raise click.UsageError("Give a QUERY and a SOURCE. --list describes the shipped queries.")
    from .._export.options import check_iri
    from .._mapping.loading import load_mapping
    from .._query.answering import Run, check_query, local_answer, prepared, remote_answer
    from .._query.queries import for_vocabulary, query_text, shipped_queries
    from .._query.results import Answer, written
    from .._query.sources import is_endpoint, local_store

    parameters, settings = _parameters(pairs), options.settings_of(tei)
    text, name = query_text(query, parameters)
    check_query(text, name)
    store_options.check_sources(is_endpoint(sources), store, graph)

    def ask(run: Run, own_prefixes: dict[str, str], tags: list[str] | None) -> Answer:
        prefixes = load_mapping()._contents.prefixes | own_prefixes
        fitted = for_vocabulary(text, prefixes) if query in shipped_queries() else text
        return run(prepared(fitted, parameters, prefixes, run, tags))

    if is_endpoint(sources):
        from .._store.sparql import connect

        with connect(store_options.endpoint_of(sources[0], user, timeout)) as remote:
            if graph is not None:
                remote.choose_graph(check_iri(graph, "--graph"))
            answer = ask(partial(remote_answer, remote), settings.mapping._contents.prefixes, None)
    else:
        with terminal.progress_bar() as step, local_store(sources, settings, store, say, step("Loading")) as loaded:
            answer = ask(partial(local_answer, loaded.store, name=name), loaded.prefixes, loaded.tags)
    output = written(answer, format)
    terminal.show(terminal.printable(output) if format == "table" else output)
    if not answer.rows and answer.boolean is None:
        say("No results." + (" Data in a named graph needs --graph." if is_endpoint(sources) and not graph else ""))
    if answer.cut_short:
        say(f"error: the answer is cut short: {answer.cut_short}. Narrow the query, or page with LIMIT and OFFSET.")
    return 1 if answer.cut_short else 0


def _parameters(pairs: tuple[str, ...]) -> dict[str, str]:
    parameters: dict[str, str] = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not equals or not name.isidentifier() or name in parameters:
            raise click.UsageError(f"--param takes NAME=VALUE, each name once, not '{pair}'.")
        parameters[name] = value
    return parameters


def _list(name: str | None) -> None:
    from .._errors import OptionError, nearest
    from .._query.queries import shipped_queries

    queries = shipped_queries()
    if name is not None and name not in queries:
        raise OptionError(f"'{name}' is not a shipped query.{nearest(name, queries)}")
    lines = [
        f"{query.name:<18} {' '.join(f'{p}=…' if must else f'[{p}=…]' for p, must in query.parameters.items()):<13} "
        f"{query.description}\n"
        for query in queries.values()
    ]
    terminal.show(queries[name].text if name else "".join(lines))
