"""``tei2lemon validate``"""

from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

import click

from . import options, terminal
from .terminal import counted

if TYPE_CHECKING:
    from .._validate.validating import Validation

_SHOWN = 5


@click.command("validate")
@click.argument("rdf", type=options.PATH, required=False)
@options.report
@click.option("--strict", is_flag=True, help="Exit with 1 if there is any warning.")
@click.option("--shapes", is_flag=True, help="Show the SHACL shapes instead.")
def command(rdf: Path | None, report: Path | None, strict: bool, shapes: bool) -> int:
    """Check any OntoLex file against the shipped SHACL shapes."""
    from .._shipped import shipped

    if shapes:
        terminal.show((shipped("vocabulary") / "shapes.ttl").read_text(encoding="utf-8"))
        return 0
    if rdf is None:
        raise click.UsageError("Missing argument 'RDF'.")
    from .._validate.validating import validate_file

    terminal.check_report_path(report, [rdf])
    with terminal.progress_bar() as step:
        result = validate_file(rdf, step("Validating"))
    terminal.show(terminal.printable("\n".join(validation_lines(result, str(rdf))) + "\n"))
    terminal.write_report(report, result.as_json())
    return 0 if result.ok and not (strict and result.warnings) else 1


def validation_lines(result: "Validation", holder: str) -> list[str]:
    lines = []
    for (rule, severity, message), group in groupby(result.results, lambda r: (r.rule, r.severity, r.message)):
        broken = list(group)
        count = len(broken) if rule == "known-term" else result.rules[rule]
        lines.append(f"{severity} [{rule}] ({count:,}): {message}")
        lines += [
            "  " + "  ".join(filter(None, (each.headword and f"{each.headword}:", each.node, each.value)))
            for each in broken[:_SHOWN]
        ]
        lines += [f"  and {count - _SHOWN:,} more; --report lists them"] * (count > _SHOWN) + [""]
    verdict = "is valid OntoLex" if result.ok else "is not valid OntoLex"
    figures = (
        counted(result.triples, "triple"),
        counted(result.violations, "violation"),
        counted(result.warnings, "warning"),
    )
    return [*lines, f"{holder} {verdict}: {', '.join(figures)}."]
