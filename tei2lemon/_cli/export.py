"""``tei2lemon export``"""

from pathlib import Path
from typing import Any

import click

from . import options, terminal


@click.command("export")
@options.inputs
@options.output
@click.option(
    "--format",
    "-f",
    metavar="FORMAT",
    help="turtle, ntriples, nquads, trig, jsonld or rdfxml. By default it follows the extension.",
)
@click.option("--graph", metavar="IRI", help="The named graph, for nquads and trig.")
@options.of_tei
@options.report
@click.option("--strict", is_flag=True, help="Exit with 1 if there is any warning.")
def command(
    inputs: tuple[str, ...],
    output: Path | None,
    format: str | None,
    graph: str | None,
    report: Path | None,
    strict: bool,
    **tei: Any,
) -> int:
    """Convert a TEI dictionary to RDF.

    INPUT is a file, a folder, a .gz file, or - for standard input. Several inputs make one dictionary.
    """
    from .._export.exporting import write
    from .._read.inputs import documents

    output, settings = options.file_or_none(output), options.settings_of(tei)
    with documents(inputs, settings.allow_folders) as found:
        terminal.check_report_path(report, [output, tei["mapping"], *(source.path for source in found.sources)])
        with terminal.standard_output() as stream, terminal.progress_bar(beside_output=not output) as step:
            result = write(found, output or stream, format, graph, settings, step("Exporting"))
    terminal.say_summary(result)
    terminal.write_report(report, result.as_json())
    if strict and result.warnings:
        terminal.say("\nerror: there are warnings, and --strict is set.")
        return 1
    return 0
