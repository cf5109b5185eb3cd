"""A survey as text for a person."""

import shlex
import textwrap
from collections.abc import Sequence
from typing import Any

from .._problems import Problem
from .survey import FITTABLE, Survey

_MOST = 15
_HEADINGS = {
    "unknown-value": "Grammatical labels that no table knows",
    "ambiguous-value": "Grammatical labels that are ambiguous",
    "unknown-language": "Language labels that no table knows",
    "unmapped-element": "Elements without a rule",
    "unmapped-text": "Elements with running text",
    "lost-text": "Elements whose text is lost",
}


def describe(survey: Survey, inputs: Sequence[str], given: dict[str, Any], show_all: bool) -> str:
    report = survey.report
    languages = ", ".join(f"{lang} {count:,}" for lang, count in sorted(report.languages.items(), key=lambda p: -p[1]))
    elements = ", ".join(f"{name}\0{count:,}" for name, count in survey.elements.most_common())
    forms, senses = (f"{n:,} {what}{'s' * (n != 1)}" for n, what in ((report.forms, "form"), (report.senses, "sense")))
    rows = {
        "Title": survey.title,
        "Files": f"{survey.files:,}",
        "Entries": f"{report.entries:,}, with {forms} and {senses}",
        "Languages": languages,
        "Elements": elements,
        "Covered": f"{int(report.coverage * 1000) / 10:g}% of the entries' text, by the mapping {report.mapping}",
    }
    lines = [
        textwrap.fill(text, 110, initial_indent=f"{name:<11}", subsequent_indent=" " * 11).replace("\0", " ")
        for name, text in rows.items()
        if text
    ]
    for problem in report.problems:
        if problem.code in FITTABLE:
            lines += _uncovered(survey, problem, show_all)
    if others := [p for p in report.problems if p.code not in FITTABLE and p.severity == "warning"]:
        lines.append("\nOther warnings")
        lines += [f"{p.count:>8,}  {p.message} [{p.code}], first at {p.file}:{p.line}" for p in others]
    return "\n".join([*lines, *_advice(survey, inputs, given)]) + "\n"


def _uncovered(survey: Survey, problem: Problem, show_all: bool) -> list[str]:
    lines = [f"\n{_HEADINGS[problem.code]} [{problem.code}]"]
    shown = problem.occurrences if show_all else problem.occurrences[:_MOST]
    width = min(32, max(len(found.value) for found in shown))
    for found in shown:
        example = survey.examples.get((problem.code, found.value), "")
        lines.append(f"{found.count:>8,}  {found.value:<{width}}  {found.file}:{found.line}  {example}".rstrip())
    if rest := len(problem.occurrences) - len(shown):
        lines.append(f"{'':>8}  and {rest:,} more; --all lists them")
    return lines


def _advice(survey: Survey, inputs: Sequence[str], given: dict[str, Any]) -> list[str]:
    codes = {problem.code for problem in survey.report.problems}
    listed = f" The header lists: {', '.join(survey.header_languages)}." if survey.header_languages else ""
    wanted: list[tuple[str, str]] = []
    if survey.shipped_mapping and not given["mapping"]:
        wanted.append((f"--mapping {survey.shipped_mapping}", "This shipped mapping is made for such files."))
    if "no-language" in codes:
        wanted.append(("--lang TAG", f"Headwords have no language.{listed}"))
    elif survey.inherited and not given["lang"] and len(survey.report.languages) > 1:
        lang, count = survey.inherited.most_common(1)[0]
        wanted.append(("--lang TAG", f"{count:,} headwords only inherit '{lang}', which may be the glosses' language."))
    if "no-target-language" in codes:
        wanted.append(("--target-lang TAG", f"Translations or definitions have no language.{listed}"))
    if not given["base"]:
        wanted.append(("--base IRI", "Without it, IRIs begin with a placeholder."))
    passed = [
        f"--{name.replace('_', '-')} {shlex.quote(given[name])}"
        for name in ("mapping", "lang", "target_lang", "base")
        if given[name] and not any(option.startswith(f"--{name.replace('_', '-')} ") for option, _ in wanted)
    ]
    passed += [f"--allow-folder {shlex.quote(folder)}" for folder in given["allow_folders"]]
    command = " ".join(["tei2lemon export", *map(shlex.quote, inputs), *passed, *(option for option, _ in wanted)])
    lines = ["\nOptions to pass", *(f"  {option:<20}{why}" for option, why in wanted)] if wanted else []
    return [*lines, f"\n  {command} -o dictionary.ttl"]
