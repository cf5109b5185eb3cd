"""``tei2lemon publish``"""

from pathlib import Path
from typing import Any, cast

import click

from . import options, terminal
from .terminal import counted, say


@click.command("publish")
@options.inputs
@click.option(
    "--output", "-o", type=options.PATH, required=True, metavar="FOLDER", help="New, empty, or an earlier site."
)
@click.option(
    "--links", type=options.PATH, multiple=True, metavar="FILE", help="RDF from 'tei2lemon link'. Repeatable."
)
@click.option(
    "--site-url", metavar="URL", help="Where the folder will be, if the base only redirects, as w3id.org does."
)
@click.option("--alphabet", metavar="LETTERS", help="The order of the index, such as 'a b ch d', if not the usual one.")
@click.option("--pages-only", is_flag=True, help="No Turtle file beside each page, which halves the number of files.")
@options.of_tei
@options.report
def command(
    inputs: tuple[str, ...],
    output: Path,
    links: tuple[Path, ...],
    site_url: str | None,
    alphabet: str | None,
    pages_only: bool,
    report: Path | None,
    **tei: Any,
) -> None:
    """Write a static web site in which the dictionary's IRIs resolve.

    INPUT is TEI, which needs --base, or RDF. Put the folder on any host that serves files.
    """
    from .._publish.publishing import publish_in_steps

    terminal.check_report_path(report, [output, *inputs, *links, tei["mapping"]])
    if report and report.resolve().is_relative_to(output.resolve()):
        raise click.UsageError(f"--report: {report} would be in the site. Choose a place outside it.")
    with terminal.progress_bar() as step:
        done = publish_in_steps(inputs, output, links, site_url, alphabet, cast(Any, tei), step, pages_only)
    if done.export:
        terminal.say_summary(done.export)
        say()
    say(
        f"Published {counted(done.entries, 'entry', 'entries')} and {counted(done.triples, 'triple')} in {output}: "
        f"{counted(done.written, 'file')} written, {done.unchanged:,} unchanged, {done.removed:,} removed."
    )
    say(f"To look at it, open {output / 'index.html'}.")
    if not done.has_licence:
        say("\nwarning: the dictionary states no licence, so nobody may reuse it.")
        say('  Add <availability><licence target="…"/></availability> to the publicationStmt of its header.')
    for limit in done.over_limits.values():
        say(f"\nwarning: {limit}")
    say(f"\nThe LOD cloud's conditions ({len(done.met)} of {len(done.met) + len(done.unmet)} met):")
    for mark, said in (("met", done.met), ("not met", done.unmet)):
        for name, text in said.items():
            say(f"  {mark:<7}  {name}: {text}")
    terminal.write_report(report, done.as_json())
