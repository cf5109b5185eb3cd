"""Writes a mapping that pins a dictionary's habits, with a blank for each label that a survey did not know."""

import json
import os
import re
from pathlib import Path

from .._export.options import Settings
from .._habits.settling import SUGGESTED, Habit, setting
from .._labels.conventions import fold
from .._mapping.loading import shipped_mappings
from .._mapping.schema import FORMAT
from .._problems import Occurrence
from .survey import Survey

_MOST_CHOICES = 12


def quoted(text: str) -> str:
    if re.fullmatch(r"[^\W\d][\w./-]*", text):
        return text
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in json.dumps(text, ensure_ascii=False))


def _blank(label: str, found: Occurrence, indent: str) -> str:
    place = "".join(filter(str.isprintable, found.file))
    return f"{indent}{quoted(label)}:{' ' * max(1, 24 - len(label))}# {found.count:,}×, first at {place}:{found.line}"


def _habits(habits: list[Habit]) -> list[str]:
    lines = [
        "",
        "# These are pinned, so that no edit of the dictionary can turn one. Write off to refuse one, and take",
    ]
    lines += ["# the # off one that is only possible to apply it. Without 'all: off' the evidence decides the others."]
    lines += ["habits:", "  all: off"]
    for habit in habits:
        lines += ["".join(filter(str.isprintable, f"    # {habit.evidence}"))] * bool(habit.evidence)
        lines.append(f"{'# ' * (habit.state == SUGGESTED)}  {setting(habit.name, habit.value)}")
    return lines


def starter_mapping(survey: Survey, settings: Settings, path: Path) -> str:
    parent = settings.mapping.name
    if parent not in shipped_mappings():
        parent = os.path.relpath(parent, path.parent)
    elif parent == "default":
        parent = survey.shipped_mapping or parent
    lines = [f"format: {FORMAT}", f"extends: {quoted(parent)}"]
    languages_given = {"lang": settings.lang, "target_lang": settings.target_lang, "prose_lang": settings.prose_lang}
    lines += [f"{name}: {tag}" for name, tag in languages_given.items() if tag]
    lines += _habits(survey.habits)
    found = {problem.code: problem.occurrences for problem in survey.report.problems}
    lines += _values([*found.get("unknown-value", ()), *found.get("ambiguous-value", ())], settings)
    if languages := {fold(o.value): o for o in reversed(found.get("unknown-language", ())) if o.value}:
        lines += ["", "# After each label write a BCP 47 tag, such as fro or la-x-vulgar.", "languages:"]
        lines += [_blank(occurrence.value, occurrence, "  ") for occurrence in reversed(languages.values())]
    # What stands within running text would not be mended by another name, and paragraphs are a habit.
    inline = settings.mapping._contents.conventions.elements.within_words | {"p"}
    rules = [
        (o, f"{{match: {o.value}, rename: note}}") for o in found.get("unmapped-element", ()) if o.value not in inline
    ]
    if rules:
        lines += ["", "# Take the # off each rule that you want, and say what the element is.", "rewrite:"]
        lines += [f"#   - {rule}  # {occurrence.count:,}×" for occurrence, rule in rules]
    if kept := [use for use in survey.report.attributes if use.kept]:
        most = max(kept, key=lambda use: use.kept)
        lines += ["", "# Attributes that nothing uses are kept. Name those to drop, or write {all: drop}."]
        lines += [f"# attributes: {{{quoted(f'{most.element}.{most.name}')}: drop}}"]
    return "\n".join(lines) + "\n"


def _values(occurrences: list[Occurrence], settings: Settings) -> list[str]:
    contents = settings.mapping._contents
    tables = contents.conventions.values
    by_feature: dict[str, dict[str, tuple[str, Occurrence]]] = {}
    for occurrence in occurrences:
        feature, _, label = occurrence.value.partition(": ")
        if label:
            by_feature.setdefault(feature if feature in tables else "untyped", {}).setdefault(
                fold(label), (label, occurrence)
            )
    if not by_feature:
        return []
    lines = ["", "# After each label write its term, or 'keep' to keep it as text. A blank changes nothing.", "values:"]
    for feature, labels in by_feature.items():
        meanings = tables[feature].meanings.values() if feature in tables else ()
        terms = list(dict.fromkeys(m for found in meanings for m in found if not re.search(r"[ =]|^keep|^none", m)))
        for prefix, namespace in contents.prefixes.items():
            terms = [term.replace(namespace, f"{prefix}:") for term in terms]
        if feature == "untyped":
            lines.append("  # These stand in a gram without a type, so name the table too: voice=lexinfo:activeVoice")
        elif terms:
            lines.append(f"  # {', '.join(terms[:_MOST_CHOICES])}{', …' if terms[_MOST_CHOICES:] else ''}")
        lines.append(f"  {feature}:")
        lines += [_blank(label, occurrence, "    ") for label, occurrence in labels.values()]
    return lines
