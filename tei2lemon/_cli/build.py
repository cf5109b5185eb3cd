"""``tei2lemon build``"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from . import options, terminal
from .terminal import counted, say

if TYPE_CHECKING:
    from .._build.building import Build


@click.command("build")
@click.option("--push", is_flag=True, help="Afterwards make the project's graph in its store equal to the dump.")
@click.option("--force", is_flag=True, help="Skip no step, and go on despite lapsed corrections or reused IRIs.")
@options.of_tei
@options.report
def command(push: bool, force: bool, report: Path | None, **tei: Any) -> None:
    """Release the project: its RDF, web site and deposit.

    It reads tei2lemon.yaml, which 'tei2lemon init' writes, and exports, verifies, validates, links and publishes.
    If a step fails, the last outputs stay as they were.
    """
    from .._build.building import Builder
    from .._export.options import PLACEHOLDER_BASE
    from .._project.reading import Project
    from .diff import show_edits

    project = Project(Path(), tei)
    terminal.check_report_path(report, [project.file, *project.settings.values(), *project.settings["inputs"]])
    store = options.with_password(project.store()) if push else None
    builder = None
    try:
        with terminal.progress_bar() as step:
            builder = Builder(project, force, step)
            builder.run(store, say)
    finally:
        if builder:
            _say_done(builder.done, project.settings)
            terminal.write_report(report, builder.done.as_json())
    if builder.done.changes is None:
        say("\nThere is no earlier build to compare with.")
    else:
        say("\nSince the last build:")
        # All of them, since the last dump is gone by now.
        show_edits(builder.done.changes, details=True)
    if project.settings.get("base", PLACEHOLDER_BASE) == PLACEHOLDER_BASE:
        say(f"\nThis is only a trial: every IRI begins with the placeholder {PLACEHOLDER_BASE}")
        say("IRIs are meant to last, so do not upload the site or the deposit yet.")
        say(f"Put an address that you control on the line 'base:' of {project.file.name}, and build again.")


def _say_done(done: Build, settings: dict[str, Any]) -> None:
    from .link import say_linked
    from .push import say_pushed
    from .validate import validation_lines
    from .verify import verification_lines

    if done.export:
        terminal.say_summary(done.export)
        say()
    if done.verification:
        lines = verification_lines(done.verification, "The export")
        say("Verified against the source." if done.verification.ok else "\n".join(lines))
    if done.validation:
        say("\n".join(validation_lines(done.validation, "The export")))
    if done.linking:
        say_linked(done.linking, settings.get("review"), settings.get("decisions", ()))
    if site := done.publication:
        say(f"Published {settings['site']}: {counted(site.written, 'file')} written, {site.removed:,} removed.")
        for limit in site.over_limits.values():
            say(f"warning: {limit}")
        if not site.has_licence:
            say("warning: there is no licence, so nobody may reuse the dictionary. Give 'licence:' in tei2lemon.yaml.")
    if done.written:
        say(f"Wrote {', '.join(done.written)}.")
    if done.skipped:
        say(f"Skipped, as up to date: {', '.join(done.skipped)}.")
    if done.push:
        say_pushed(done.push)
