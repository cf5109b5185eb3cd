"""``tei2lemon link``"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from .._store.endpoint import OF_HUB, is_endpoint
from . import options, terminal
from .terminal import counted, say

if TYPE_CHECKING:
    from .._link.report import Linking

_SINGULAR = {"entries": "entry", "etymons": "etymon", "translations": "translation"}
_STALE_SHOWN = 20


@click.command("link")
@options.inputs
@click.option(
    "--to",
    "hub",
    required=True,
    metavar="HUB",
    help="An RDF file, a TEI dictionary, a saved store or an endpoint's URL.",
)
@click.option(
    "--profile",
    default="ontolex",
    metavar="NAME|FILE",
    help="How to read the hub: a shipped profile ('tei2lemon mappings' lists them) or a YAML file. By default ontolex.",
)
@click.option("--what", type=click.Choice(list(_SINGULAR)), default="entries", help="What to link. By default entries.")
@options.output
@click.option("--format", "-f", metavar="FORMAT", help="As for export. By default it follows the extension.")
@click.option("--merge", is_flag=True, help="Write the dictionary with its links, and not the links alone.")
@click.option("--review", type=options.PATH, metavar="FILE.csv", help="Write ties and near misses for an editor.")
@click.option(
    "--decisions",
    type=options.PATH,
    multiple=True,
    metavar="FILE.csv",
    help="A review file with x beside each chosen candidate, and no beside a wrong one. Repeatable.",
)
@click.option("--hub-lang", metavar="TAG", help="Language of the lemmas for which the hub gives none.")
@click.option("--hub-base", metavar="IRI", help="The --base with which a hub in TEI is exported.")
@click.option("--hub-mapping", metavar="NAME|FILE", help="The --mapping with which a hub in TEI is exported.")
@click.option("--graph", metavar="IRI", help="The named graph of an endpoint.")
@partial(options.access, prefix=OF_HUB)
@options.of_tei
@options.report
@click.option("--strict", is_flag=True, help="Exit with 1 if there is any warning, such as a stale decision.")
def command(hub: str, output: Path | None, review: Path | None, report: Path | None, strict: bool, **given: Any) -> int:
    """Link a dictionary's words to the lemmas of another lexicon.

    INPUT is TEI or RDF. A word is linked only if one candidate is left and their grammar does not disagree.
    Ties and near misses are for an editor: see --review and --decisions.
    """
    from .._link.job import Job
    from .._link.linking import run
    from .._link.profile import load_profile
    from .._store.http import CONTACT_ADVICE, contact

    output = options.file_or_none(output)
    if review == Path("-"):
        raise click.UsageError("--review needs the name of a file.")
    terminal.check_report_path(report, [output, review, hub, *given["inputs"], *given["decisions"]])
    place = options.endpoint_of(hub, given, OF_HUB) if is_endpoint(hub) else hub
    chosen = load_profile(given["profile"])
    if is_endpoint(hub) and chosen.dataset.wants_contact and not contact():
        say(f"note: this hub slows down or blocks those who give no contact. {CONTACT_ADVICE}")
    with terminal.standard_output() as stream, terminal.progress_bar(beside_output=not output) as steps:
        settled = {"hub": place, "output": output or stream, "profile": chosen, "settings": options.settings_of(given)}
        job = options.filled(Job, given, review=review, report=report, **settled)
        result = run(job, steps)
    say_linked(result, review, job.decisions)
    terminal.write_report(report, result.as_json())
    if strict and result.warnings:
        say("\nerror: there are warnings, and --strict is set.")
        return 1
    return 0


def _next_step(result: Linking, review: Path | None, decisions: tuple[Path, ...]) -> str:
    # A file of decisions is never written again, so the words that are still open need another.
    is_kept = any(problem.code in ("review-kept", "review-incomplete") for problem in result.problems)
    if review and not is_kept:
        then = "run the command again" if review in decisions else f"add --decisions {review}"
        return f"In {review}, write x under 'choice' beside each right candidate. Then {then}."
    if decisions:
        return "Ties and near misses are not linked. To list those still open, give --review a new file."
    return "Ties and near misses are not linked. To decide them, add --review ties.csv."


def say_linked(result: Linking, review: Path | None, decisions: tuple[Path, ...]) -> None:
    from .._link.report import KINDS

    decided = f", {result.decided:,} by decision" if result.decided else ""
    figures = [
        f"{result.linked:,} linked ({terminal.percent(result.linked / result.words)}{decided})",
        f"{result.tied:,} tied",
        counted(result.near_misses, "near miss", "near misses"),
        *([f"{result.rejected:,} rejected"] if result.rejected else []),
        f"{result.not_found:,} not found",
    ]
    say(f"{counted(result.words, _SINGULAR[result.what], result.what)}: {', '.join(figures)}")
    if result.tied or result.near_misses:
        say(_next_step(result, review, decisions))
    for problem in result.problems:
        if problem.code in ("stale-decision", "unreadable-choice", "unconfirmed-decision"):
            say(f"\n{problem.severity} [{problem.code}] ({problem.count:,}): {problem.message}")
            for stale in problem.occurrences[:_STALE_SHOWN]:
                say(f"  {stale.file}:{stale.line}: {stale.value}")
            if problem.count > _STALE_SHOWN:
                say(f"  and {problem.count - _STALE_SHOWN:,} more; --report lists them")
            say(f"  {problem.remedy}")
        elif problem.code in KINDS and problem.occurrences:
            terminal.say_problems([replace(problem, message=f"{problem.message} ({problem.count:,})")])
        else:
            terminal.say_problems([problem])
