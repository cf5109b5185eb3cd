"""``tei2lemon push``"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from . import options, terminal
from .terminal import counted, say

if TYPE_CHECKING:
    from .._push.report import Change, Changes, Push

_METHOD_NAMES = {"gsp": "the Graph Store Protocol", "update": "SPARQL Update"}


@click.command("push")
@options.inputs
@click.option("--endpoint", required=True, metavar="URL", help="The store's SPARQL query URL.")
@click.option("--graph", required=True, metavar="IRI", help="The named graph to fill.")
@click.option("--replace", is_flag=True, help="Replace what the graph holds, once the new data is checked.")
@click.option("--append", is_flag=True, help="Add to what the graph holds.")
@click.option("--sync", is_flag=True, help="Make the graph equal to the input by sending only what differs.")
@click.option("--dry-run", is_flag=True, help="Convert, and say what would be done, but write nothing.")
@click.option("--update-url", metavar="URL", help="The SPARQL Update URL, if it is not found for you.")
@click.option("--store-url", metavar="URL", help="The Graph Store Protocol URL, if it is not found for you.")
@click.option(
    "--method",
    type=click.Choice(["auto", "gsp", "update"]),
    default="auto",
    help="Graph Store Protocol or SPARQL Update. By default the first that works.",
)
@click.option("--no-verify", is_flag=True, help="Only count the triples, instead of reading them back.")
@options.access
@options.of_tei
@options.report
def command(inputs: tuple[str, ...], endpoint: str, report: Path | None, no_verify: bool, **given: Any) -> None:
    """Load a dictionary into a triple store, and read it back.

    INPUT is TEI, or an RDF file.
    """
    from .._push.pushing import Plan, carry_out
    from .._rdf.files import is_rdf

    settings = options.settings_of(given)
    terminal.check_report_path(report, [given["mapping"], *inputs])
    if all(map(is_rdf, inputs)) and any(given[name] for name in ("base", "lang", "target_lang", "mapping")):
        say("The input is RDF already, so --base, --lang, --target-lang and --mapping change nothing in it.")
    store = options.endpoint_of(endpoint, given)
    plan = options.filled(Plan, given, verify=not no_verify)
    with terminal.progress_bar() as step:
        result = carry_out(plan, inputs, store, settings, step, say)
    if result.export:
        terminal.say_summary(result.export)
        say()
    # Before the list, whose reader may leave early.
    terminal.write_report(report, result.as_json())
    if plan.dry_run and result.changes:
        prefixes = settings.mapping._contents.prefixes
        terminal.show(terminal.printable("".join(f"{line}\n" for line in _change_lines(result.changes, prefixes))))
    say_pushed(result, plan.append)


def say_pushed(result: Push, append: bool = False) -> None:
    where = f"<{result.graph}>" + (f" on {result.store}" if result.store else "")
    if result.changes:
        _say_synced(result, result.changes, where)
        return
    triples = counted(result.triples, "triple")
    earlier = f", {'beside' if append else 'in place of'} the {result.before:,} there before" if result.before else ""
    if not result.method:
        say(f"Dry run: {triples} would go to {where}{earlier}. Nothing was written.")
        return
    say(f"Pushed {triples} to {where}{earlier}, by {_METHOD_NAMES[result.method]} at {result.url}")
    say("All were read back and match." if result.verified else "They were not read back.")


def _say_synced(result: Push, changes: Changes, where: str) -> None:
    entries = (
        f"{counted(len(changes.added), 'entry', 'entries')} added, {len(changes.changed):,} changed, "
        f"{len(changes.removed):,} removed"
    )
    summary = f"{entries} ({counted(changes.triples_added, 'triple')} added, {changes.triples_removed:,} removed)"
    held = counted(result.triples, "triple")
    if not changes.triples_added and not changes.triples_removed:
        say(f"{where} already holds exactly the {held}: {entries}.")
    elif not result.method:
        say(f"Dry run: {where} would have {summary}. Nothing was written.")
    else:
        say(f"Synced {where}: {summary}.")
        say(f"It holds {held}, " + ("which were read back and match." if result.verified else "by its own count."))


def _change_lines(changes: Changes, prefixes: dict[str, str]) -> Iterator[str]:
    from .._syntax import Syntax

    syntax = Syntax(True, "", prefixes)

    def short(term: str, entry: str) -> str:
        """What is beneath the entry is named from there."""
        if term.startswith(f"<{entry}/"):
            return f"<…{term[len(entry) + 1 :]}"
        if term.startswith("<") and not term.startswith("<<"):
            return "<…>" if term == f"<{entry}>" else syntax.term(term[1:-1])
        return term if len(term) <= 200 else term[:199] + "…"

    def triples(change: Change) -> Iterator[str]:
        both = sorted(
            (line.split(" ", 2), sign) for sign, side in (("-", change.minus), ("+", change.plus)) for line in side
        )
        for terms, sign in sorted(both, key=lambda each: (each[0][:2], each[1] == "+")):
            yield f"  {sign} " + " ".join(short(term.removesuffix(" ."), change.iri) for term in terms)
        if both and (more := change.triples_added + change.triples_removed - len(both)):
            yield f"  … and {more:,} more"

    listed = (("added", changes.added), ("changed", changes.changed), ("removed", changes.removed))
    for kind, entries in listed:
        for change in entries:
            place = f" ({change.file}:{change.line})" if change.file else ""
            yield f"{kind:<8} {change.headword or '(no headword)'}{place} <{change.iri}>"
            yield from triples(change)
    every = [change for _, entries in listed for change in entries]
    added = changes.triples_added - sum(change.triples_added for change in every)
    removed = changes.triples_removed - sum(change.triples_removed for change in every)
    if added or removed:
        yield f"Outside any entry: {counted(added, 'triple')} added, {removed:,} removed"
