"""``tei2lemon diff``"""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from . import options, terminal

if TYPE_CHECKING:
    from .._diff.report import Diff

# The changes on which each value of --fail-on fails. None is all.
_FAILING = {"change": None, "loss": ("repurposed", "renamed", "gone"), "meaning": ("repurposed",), "never": ()}
_SHOWN = 20


@click.command("diff")
# A project gives all its inputs as one side.
@click.argument("old", type=click.UNPROCESSED)
@click.argument("new", type=click.UNPROCESSED, required=False)
@click.option("--old-mapping", metavar="NAME|FILE", help="The mapping of OLD, if it is not that of NEW.")
@click.option("--details", is_flag=True, help="List every change, not only the first few.")
@click.option("--json", "as_json", is_flag=True, help="Write every change as JSON.")
@click.option(
    "--fail-on",
    type=click.Choice(list(_FAILING)),
    default="change",
    help="Exit with 1 on any change (the default), on a loss, if an IRI changes its meaning, or never.",
)
@options.of_tei
@options.report
def command(
    old: str,
    new: str | None,
    old_mapping: str | None,
    details: bool,
    as_json: bool,
    fail_on: str,
    report: Path | None,
    **tei: Any,
) -> int:
    """Say what changed between two states of a dictionary.

    OLD and NEW are each TEI (a file, a folder, or - for standard input) or an RDF file. With --old-mapping, NEW may
    be left out to compare one dictionary under two mappings.
    """
    from .._diff.diffing import compare

    terminal.check_report_path(report, [old, new, old_mapping, tei["mapping"], tei["names"]])
    given: Any = tei
    with terminal.progress_bar() as step:
        result = compare(old, new, old_mapping, given, step)
    if as_json:
        terminal.show(json.dumps(result.as_json(), ensure_ascii=False, indent=2) + "\n")
    else:
        show_edits(result, details)
    terminal.write_report(report, result.as_json())
    failing = _FAILING[fail_on]
    return int(any(failing is None or edit.change in failing for edit in result.edits))


def show_edits(result: "Diff", details: bool = False) -> None:
    edits = sorted(result.edits, key=lambda edit: edit.change != "repurposed")
    lines = [str(edit) for edit in (edits if details else edits[:_SHOWN])]
    if more := len(edits) - len(lines):
        lines.append(f"… and {more:,} more; --details lists them.")
    terminal.show(terminal.printable("\n".join([*lines, "", *result.summary] if result else ["No change."]) + "\n"))
