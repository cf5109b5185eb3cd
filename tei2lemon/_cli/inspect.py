"""``tei2lemon inspect``"""

from pathlib import Path
from typing import Any

import click

from . import options, terminal


@click.command("inspect")
@options.inputs
@click.option("--entry", metavar="WORD", help="Show the entries with this headword or id as the rules see them.")
@click.option("--explain", is_flag=True, help="With --entry: show each triple with its line, rule and readings.")
@click.option("--rewritten", is_flag=True, help="With --entry: show them as the rewrites and steps leave them.")
@click.option(
    "--write-mapping",
    type=options.PATH,
    metavar="FILE",
    help="Write a starter mapping with the unknown labels ready to fill in.",
)
@click.option("--kinds", is_flag=True, help="List the kinds of statement with examples, for a verdict on each.")
@click.option("--all", "show_all", is_flag=True, help="List every label, element or kind, not only the most frequent.")
@options.of_tei
def command(
    inputs: tuple[str, ...],
    entry: str | None,
    write_mapping: Path | None,
    show_all: bool,
    rewritten: bool,
    explain: bool,
    kinds: bool,
    **tei: Any,
) -> None:
    """Say what a dictionary holds and the mapping does not cover."""
    from .._errors import OptionError
    from .._export.options import with_habits
    from .._inspect.entry_view import show_entries
    from .._inspect.rewritten_view import show_rewritten
    from .._inspect.starter import starter_mapping
    from .._inspect.survey import survey
    from .._inspect.wording import describe
    from .._output import check_output, complete_file
    from .._read.inputs import documents

    settings = options.settings_of(tei)
    if (rewritten or explain) and entry is None:
        flag = "--explain" if explain else "--rewritten"
        raise OptionError(f"{flag} shows single entries. Name one with --entry WORD.")
    if rewritten and explain:
        raise OptionError("--explain and --rewritten cannot be used together. Run them one after the other.")
    if kinds and (entry is not None or write_mapping):
        raise OptionError("--kinds lists the whole dictionary. Leave out --entry and --write-mapping.")
    if write_mapping:
        check_output(write_mapping, ())
        if write_mapping.exists():
            raise OptionError(f"{write_mapping}: this file exists, and may hold your work. Choose another name.")
        if entry:
            raise OptionError("--entry and --write-mapping cannot be used together. Run them one after the other.")
    with documents(inputs, settings.allow_folders) as found:
        settings = with_habits(settings, found)
        if explain or kinds:
            from .._explain.cataloguing import catalogued
            from .._inspect.explained_view import show_explained
            from .._inspect.kinds_view import show_kinds

            with terminal.progress_bar() as step, catalogued(found, settings, step("Reading")) as catalogue:
                shown = (
                    show_explained(found, settings, catalogue, entry)
                    if entry is not None
                    else show_kinds(catalogue, show_all)
                )
            terminal.show(terminal.printable(shown))
            return
        if entry is not None:
            terminal.show(terminal.printable((show_rewritten if rewritten else show_entries)(found, settings, entry)))
            return
        with terminal.progress_bar() as step:
            result = survey(found, settings, step("Reading"))
    terminal.show(terminal.printable(describe(result, inputs, tei, show_all)))
    if write_mapping:
        with complete_file(write_mapping) as file:
            file.write(starter_mapping(result, settings, write_mapping).encode())
        terminal.say(f"\nWrote {write_mapping}. Fill it in, then export with --mapping {write_mapping}")
