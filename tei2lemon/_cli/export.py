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
@click.option("--verify", is_flag=True, help="Afterwards check the file as 'tei2lemon verify' does.")
@click.option("--strict", is_flag=True, help="Exit with 1 if there is any warning.")
def command(
    inputs: tuple[str, ...],
    output: Path | None,
    format: str | None,
    graph: str | None,
    report: Path | None,
    verify: bool,
    strict: bool,
    **tei: Any,
) -> int:
    """Convert a TEI dictionary to RDF.

    INPUT is a file, a folder, a .gz file, or - for standard input. Several inputs make one dictionary.
    """
    from .._errors import OptionError
    from .._export.exporting import write
    from .._formats import choose_format, format_of
    from .._read.inputs import documents

    output, settings = options.file_or_none(output), options.settings_of(tei)
    if verify and (not output or format_of(output) != choose_format(format, output)):
        raise OptionError("--verify reads the file again, so it needs -o FILE with the format's extension.")
    verification = None
    with documents(inputs, settings.allow_folders) as found:
        read = [*settings.files, *(source.path for source in found.sources)]
        terminal.check_report_path(report, [output, *read])
        with terminal.standard_output() as stream, terminal.progress_bar(beside_output=not output) as step:
            result = write(found, output or stream, format, graph, settings, step("Exporting"))
            if verify and output:
                from .._verify.verifying import verify_file

                verification = verify_file(found, output, graph, settings, step("Verifying"))
        # Included files are known only now.
        terminal.check_report_path(report, found.folders.sought)
    terminal.say_summary(result)
    if verification:
        from .verify import verification_lines

        terminal.say("\n" + "\n".join(verification_lines(verification, str(output))))
    terminal.write_report(report, result.as_json() | ({"verification": verification.as_json()} if verification else {}))
    if strict and result.warnings:
        terminal.say("\nerror: there are warnings, and --strict is set.")
        return 1
    if verification and not verification.ok:
        return 1
    settings.record_names()
    return 0
