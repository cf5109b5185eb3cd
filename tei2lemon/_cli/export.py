"""``tei2lemon export``"""

from pathlib import Path
from typing import Annotated

from typer import Exit, Option

from . import options, terminal


def command(
    inputs: options.Inputs,
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="FILE", help="Where to write. By default standard output."),
    ] = None,
    format: Annotated[
        str | None,
        Option(
            "--format",
            "-f",
            metavar="FORMAT",
            help="turtle, ntriples, nquads, trig, jsonld or rdfxml. By default it follows the extension.",
        ),
    ] = None,
    graph: Annotated[str | None, Option("--graph", metavar="IRI", help="The named graph, for nquads and trig.")] = None,
    base: options.Base = None,
    lang: options.Lang = None,
    target_lang: options.TargetLang = None,
    mapping: options.MappingName = None,
    allow_folder: options.AllowFolders = None,
    jobs: options.Jobs = None,
    report: options.ReportPath = None,
    strict: Annotated[bool, Option("--strict", help="Exit with 1 if there is any warning.")] = False,
) -> None:
    """Convert a TEI dictionary to RDF."""
    from .._export.exporting import write
    from .._read.inputs import documents

    output = None if output == Path("-") else output
    settings = options.settings_of(base, lang, target_lang, mapping, allow_folder, jobs)
    with documents(inputs, settings.allow_folders) as found:
        terminal.check_report_path(report, [output, mapping, *(source.path for source in found.sources)])
        if output:
            with terminal.progress_bar() as step:
                result = write(found, output, format, graph, settings, step("Exporting"))
        else:
            with terminal.standard_output() as stream, terminal.progress_bar(beside_output=True) as step:
                result = write(found, stream, format, graph, settings, step("Exporting"))
    terminal.say_summary(result)
    terminal.write_report(report, result.as_json())
    if strict and result.warnings:
        terminal.say("\nerror: there are warnings, and --strict is set.")
        raise Exit(1)
