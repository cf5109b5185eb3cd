"""``tei2lemon init``"""

from typing import Any

import click

from . import options, terminal
from .terminal import say


@click.command("init")
@options.inputs
@options.of_tei
@click.option("--title", metavar="TEXT", help="The dictionary's title, if its header has none.")
@click.option("--creator", "creators", multiple=True, metavar="NAME", help="Likewise an author. Repeatable.")
@click.option("--version", metavar="TEXT", help="Likewise its version.")
@click.option("--licence", metavar="ID|URL", help="Likewise its licence, such as CC-BY-4.0.")
@click.option("--to", "hub", metavar="HUB", help="The lexicon to link to.")
@click.option("--profile", metavar="NAME|FILE", help="How to read that hub.")
@click.option("--endpoint", metavar="URL", help="The SPARQL query URL of the store to push to.")
@click.option("--graph", metavar="IRI", help="The named graph to fill there.")
def command(**given: Any) -> None:
    """Start a project in this folder.

    It looks at the TEI files or folders, and writes tei2lemon.yaml, a mapping and a file for corrections.
    After that no command needs arguments. Nothing is overwritten.
    """
    from .._project.starting import start

    with terminal.progress_bar() as step:
        seen, written = start(given, step("Reading"))
    terminal.say_summary(seen.report)
    say(f"\nWrote {', '.join(map(str, written))}.")
    if seen.shipped_mapping and not given["mapping"]:
        say(f"{written[0]} extends the shipped mapping '{seen.shipped_mapping}', which is made for such files.")
    say("What these messages pass as a flag, such as --lang, is a line of tei2lemon.yaml.")
    if seen.is_provisional:
        say(f"Nothing is marked as an entry. If the guess under 'habits:' in {written[0]} is right, take its # off.")
    say("Review the dictionary with 'tei2lemon serve', then release it with 'tei2lemon build'.")
