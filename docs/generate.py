"""Fills the manual's lists from the code and the tables: ./run python docs/generate.py

A page asks for a list with ``<!-- generated: NAME -->`` and ``<!-- end -->``. NAME is a key of ``PARTS``.
"""

import json
import re
from collections.abc import Callable, Iterable, Mapping
from importlib import import_module
from inspect import getdoc, isfunction, signature
from pathlib import Path
from textwrap import fill
from typing import Any

import click
import rdflib
import yaml

import tei2lemon
from tei2lemon import _problems, _readings
from tei2lemon._cli.app import app
from tei2lemon._corrections.sorts import sorts
from tei2lemon._link import report as link_report
from tei2lemon._mapping.loading import shipped_mappings
from tei2lemon._query.queries import shipped_queries

ROOT = Path(__file__).resolve().parent.parent
SCHEMA = json.loads((ROOT / "mappings/mapping.schema.json").read_text(encoding="utf-8"))
# What a description says only for the sake of the error message that quotes it.
FOR_ERRORS = " Give one name, without a prefix."
MARKS = re.compile(r"(?s)(<!-- generated: ([\w-]+) -->\n).*?(<!-- end -->)")


def as_markdown(text: str) -> str:
    """Keeps the signs of a plain text from being taken for markup."""
    return re.sub(r"[\\*<$\[]", r"\\\g<0>", " ".join(text.split()))


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:].removesuffix(".") + "."


def listed(items: Iterable[tuple[str, str]]) -> str:
    return "".join(f"- `{name}`: {as_markdown(text)}\n" for name, text in items)


def table(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


def each_command() -> dict[str, click.Command]:
    context = click.Context(app)
    return {name: command for name in app.list_commands(context) if (command := app.get_command(context, name))}


def options_of(command: click.Command) -> dict[str, click.Option]:
    shown = (option for option in command.params if isinstance(option, click.Option) and not option.hidden)
    return {max(option.opts, key=len): option for option in shown}


def tei_options() -> dict[str, click.Option]:
    """Those that three commands with little else in common all have."""
    export, inspect, query = (options_of(each_command()[name]) for name in ("export", "inspect", "query"))
    return {name: option for name, option in export.items() if name in inspect and name in query}


def commands() -> str:
    shared, lines = tei_options().keys(), []
    for name, command in each_command().items():
        arguments = command.collect_usage_pieces(click.Context(command))[1:]
        options = options_of(command)
        reads_tei = shared <= options.keys()
        own = ", ".join(f"`{option}`" for option in options if not (reads_tei and option in shared))
        summary = as_markdown(command.get_short_help_str(limit=200))
        lines.append(f"| `{' '.join([name, *arguments])}`{' †' * reads_tei} | {summary} | {own} |\n")
    return "| Command | What it does | Options |\n| --- | --- | --- |\n" + "".join(lines)


def codes(kinds: Mapping[str, tuple[str, str, str]]) -> str:
    return listed((code, "(note) " * (kind == "note") + sentence(said)) for code, (kind, said, _) in kinds.items())


def readings() -> str:
    contents = tei2lemon.load_mapping()._contents
    switches, sections = contents.conventions.readings, []
    for subject in dict.fromkeys(map(_readings.subject_of, switches)):
        summary = (import_module(f"tei2lemon._readings.{subject}").__doc__ or "").partition(":")[0].partition(",")[0]
        described = listed(
            (name, "(off) " * (not is_on) + _readings.load(name, contents).description)
            for name, is_on in switches.items()
            if _readings.subject_of(name) == subject
        )
        sections.append(f"## {summary}\n\n{described}")
    return "\n".join(sections)


def habits() -> str:
    return listed(
        (name, "(only suggested) " * (habit.get("acts") == "false") + sentence(habit["says"].replace("$value", "X")))
        for name, habit in table(ROOT / "mappings/tables/habits.yaml")["habits"].items()
    )


def keys(block: Any, without: Iterable[str] = ()) -> str:
    described = {key: value.get("description", "") for key, value in block["properties"].items() if key not in without}
    return listed((key, text.removesuffix(FOR_ERRORS)) for key, text in described.items())


def vocabulary() -> str:
    graph = rdflib.Graph().parse(ROOT / "vocabulary/t2l.ttl")
    terms = ((str(term).removeprefix("urn:tei2lemon:"), str(said)) for term, said in graph[: rdflib.RDFS.comment :])
    return listed(sorted((f"t2l:{name}", said) for name, said in terms if name))


def queries() -> str:
    return listed(
        (
            " ".join([name, *(key if needed else f"[{key}]" for key, needed in query.parameters.items())]),
            query.description,
        )
        for name, query in shipped_queries().items()
    )


def positional(function: Callable[..., Any]) -> list[str]:
    return [name for name, it in signature(function).parameters.items() if it.kind is it.POSITIONAL_OR_KEYWORD]


def functions() -> str:
    public = ((name, getattr(tei2lemon, name)) for name in tei2lemon.__all__)
    return listed(
        (f"{name}({', '.join(positional(it))})", (getdoc(it) or "").partition("\n\n")[0].replace("``", "`"))
        for name, it in public
        if isfunction(it)
    )


PARTS: dict[str, Callable[[], str]] = {
    "commands": commands,
    "tei-options": lambda: listed(
        (f"{name} {it.metavar or ''}".strip(), it.help or "") for name, it in tei_options().items()
    ),
    "warnings": lambda: codes({code: kind for code, kind in _problems.KINDS.items() if code not in _problems.DOUBTS}),
    "doubts": lambda: codes({code: _problems.KINDS[code] for code in _problems.DOUBTS}),
    "link-warnings": lambda: codes(link_report.KINDS),
    "readings": readings,
    "sorts": lambda: fill(", ".join(f"`{name}`" for name in sorts()) + ".", 120, break_on_hyphens=False) + "\n",
    "habits": habits,
    "mappings": lambda: listed(
        (name, sentence(table(path)["description"])) for name, path in shipped_mappings().items()
    ),
    "setting-keys": lambda: keys(SCHEMA),
    "rewrite-keys": lambda: keys(SCHEMA["$defs"]["rewrite"]),
    "divide-keys": lambda: keys(SCHEMA["$defs"]["rewrite"]["properties"]["divide"]),
    "rule-keys": lambda: keys(SCHEMA["$defs"]["rule"], without=("name", "match", "off", "drop")),
    "reading-keys": lambda: keys(SCHEMA["properties"]["readings"]["additionalProperties"]),
    "inflection-keys": lambda: keys(SCHEMA["properties"]["inflection"]["additionalProperties"]),
    "vocabulary": vocabulary,
    "queries": queries,
    "functions": functions,
}


def outdated() -> dict[Path, str]:
    """Each page that has fallen behind, with its present text."""
    pages = {path: path.read_text(encoding="utf-8") for path in sorted(ROOT.glob("docs/**/*.md"))}
    filled = {path: MARKS.sub(lambda part: part[1] + PARTS[part[2]]() + part[3], text) for path, text in pages.items()}
    return {path: text for path, text in filled.items() if text != pages[path]}


if __name__ == "__main__":
    for path, text in outdated().items():
        path.write_text(text, encoding="utf-8", newline="\n")
        print(f"Wrote {path.relative_to(ROOT)}")
