"""``tei2lemon query``"""

from pathlib import Path
from typing import Any

import click

from .._errors import OptionError, nearest
from .._formats import extension_of
from .._output import check_output, complete_file
from . import options, terminal
from .terminal import say

_FORMATS = ("table", "csv", "tsv", "json")


@click.command("query")
@click.argument("query", required=False)
@click.argument("sources", metavar="SOURCE...", nargs=-1)
@click.option("--param", "-p", "pairs", multiple=True, metavar="NAME=VALUE", help="Bind a variable. Repeatable.")
@click.option("--format", "-f", type=click.Choice(_FORMATS), help="By default the output's extension, or a table.")
@options.output
@click.option("--list", "listing", is_flag=True, help="Describe the shipped queries, or show the one that is named.")
@options.sources
@options.of_tei
def command(
    query: str | None,
    sources: tuple[str, ...],
    pairs: tuple[str, ...],
    format: str | None,
    output: Path | None,
    listing: bool,
    store: Path | None,
    graph: str | None,
    **given: Any,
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
    from .._query.asking import Question
    from .._query.results import written

    settings, output = options.settings_of(given), options.file_or_none(output)
    question = Question(query, _parameters(pairs))
    url = options.url_among(sources, store, graph)
    if output:
        format = format or _format_of(output)
        check_output(output, [*question.files, *map(Path, sources), *settings.files])
    if url:
        answer = question.ask_endpoint(options.endpoint_of(url, given), graph, settings, say)
    else:
        with terminal.progress_bar() as step:
            answer = question.ask_files(sources, store, settings, say, step("Loading"))
    format = format or "table"
    text = terminal.printable(written(answer, format)) if format == "table" else written(answer, format)
    if output:
        check_output(output, question.files)
        with complete_file(output) as file:
            # Without the byte-order mark, Excel takes the file for a local code page.
            file.write(text.encode("utf-8-sig" if format == "csv" else "utf-8", "backslashreplace"))
    else:
        terminal.show(text)
    if not answer.rows and answer.boolean is None:
        graph_advice = "Data in a named graph needs --graph." if url and not graph else ""
        say(terminal.printable(" ".join(filter(None, ("No results.", answer.why_empty, graph_advice)))))
    if answer.cut_short:
        say(f"error: the answer is cut short: {answer.cut_short}. Narrow the query, or page with LIMIT and OFFSET.")
    return 1 if answer.cut_short else 0


def _format_of(output: Path) -> str:
    extension = extension_of(output)[1:]
    if extension not in (*_FORMATS, "txt", ""):
        raise click.UsageError(f"{output}: the extension names no format. End it in .csv, .tsv, .json or .txt.")
    return extension if extension in _FORMATS else "table"


def _parameters(pairs: tuple[str, ...]) -> dict[str, str]:
    parameters: dict[str, str] = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not equals or not name.isidentifier() or name in parameters:
            raise click.UsageError(f"--param takes NAME=VALUE, each name once, not '{pair}'.")
        parameters[name] = value
    return parameters


def _list(name: str | None) -> None:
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
