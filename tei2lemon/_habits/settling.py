"""Weighs the evidence for each habit, and adds the lines of those that hold to the mapping."""

import re
from dataclasses import dataclass
from typing import Any

from .._errors import MappingError
from .._mapping.habits import OFF, ON, habit_table
from .._mapping.loading import Contents, with_habit
from .._mapping.yaml_file import is_on
from .._read.inputs import Documents
from . import languages, words
from .sample import Evidence, Sample

APPLIED, SUGGESTED, PINNED = "applied", "suggested", "pinned"
ENTRIES = "entries-in-divisions"
# A habit is suggested from this part of the share and the cover that it needs to apply.
_SUGGESTIVE = 2 / 3
_EXAMPLE_LENGTH = 50


@dataclass(frozen=True)
class Habit:
    """Something that a dictionary does throughout. Its ``state`` is applied, suggested, or pinned by the mapping.

    ``count`` cases of the sample show it, ``among`` those that could. ``pin`` and ``refuse`` are lines of a mapping.
    """

    name: str
    state: str
    value: str
    count: int
    among: int
    evidence: str
    pin: str
    refuse: str

    def __str__(self) -> str:
        if self.state == PINNED:
            return f"habit [{self.name}] is pinned by '{self.pin}'."
        if self.state == SUGGESTED:
            return f"habit [{self.name}] is possible, and was not applied: {self.evidence}\n  To apply it:  {self.pin}"
        return f"habit [{self.name}]: {self.evidence}\n  To pin it:    {self.pin}\n  To refuse it: {self.refuse}"


def setting(name: str, value: str) -> str:
    """As it stands under 'habits:'."""
    return f"{name}: {value}" if re.fullmatch(r"[\w-]+", value) else f'{name}: "{value}"'


def described(name: str, state: str, found: Evidence) -> Habit:
    value, says = str(found.value), habit_table()[name]["says"].replace("$value", found.value)
    example = " ".join(found.example.split())
    example = example if len(example) <= _EXAMPLE_LENGTH else example[: _EXAMPLE_LENGTH - 1] + "…"
    evidence = f"{found.cases} of {found.among} sampled {says} (“{example}”)." if found.among else ""
    pin, refuse = (f"habits: {{{setting(name, each)}}}" for each in (value, OFF))
    return Habit(name, state, value, found.cases, found.among, evidence, pin, refuse)


def settled(documents: Documents, contents: Contents, given: tuple[str, str, str]) -> tuple[Contents, list[Habit]]:
    """``given`` are the languages of headwords, translations and prose that the options name."""
    switches = contents.habits
    habits = [described(name, PINNED, Evidence(value, 0, 0, "")) for name, value in switches.pinned().items()]
    if not switches.others_on:
        return contents, habits
    try:
        sample = Sample(documents, contents, given)
    except MappingError:
        # Converting meets the same entry, and can say where it is.
        return contents, habits
    for name, habit in habit_table().items():
        if not switches.is_open(name):
            continue
        found = _unmarked(documents, sample) if name == ENTRIES else _evidence(name, habit, sample)
        if not found or not (state := _state(habit, found, len(sample.entries))):
            continue
        habits.append(described(name, state, found))
        if state == APPLIED:
            contents = with_habit(contents, name, found.value)
            # Later habits build on the entries and the language of the translations.
            sample = Sample(documents, contents, given) if name in (ENTRIES, "head-in-paragraph") else sample
            sample.context.target_lang = sample.context.target_lang or contents.conventions.target_lang
    return contents, habits


def _unmarked(documents: Documents, sample: Sample) -> Evidence | None:
    if not sample.is_empty:
        return None
    from .unmarked_entries import unmarked_entries

    return unmarked_entries(documents, lexical_elements(sample.elements))


def lexical_elements(elements: Any) -> set[str]:
    return {"sense", "def", "orth", "form", *elements.grammar, *elements.translations}


def _evidence(name: str, habit: Any, sample: Sample) -> Evidence | None:
    """From the function that is named after the habit."""
    function = "label_among_others" if "label" in habit else name.replace("-", "_")
    find = vars(words).get(function) or vars(languages).get(function)
    # Most dictionaries mark their meanings, and are spared the loading of the rest.
    if not find and _SUGGESTIVE * float(habit["cover"]) * len(sample.entries) <= len(sample.without_meaning):
        from . import layout

        find = vars(layout)[function]
    return find(sample, habit) if find else None


def _state(habit: Any, found: Evidence, entries: int) -> str:
    if found.value != ON and not re.fullmatch(habit["values"], found.value):
        return ""
    # The weaker of the two measures, where 1 is enough.
    strength = min(
        found.cases / found.among / float(habit["share"]), found.cases / max(entries, 1) / float(habit["cover"])
    )
    if strength >= 1 and found.cases >= int(habit["least"]) and is_on(habit, "acts") and not found.doubtful:
        return APPLIED
    return SUGGESTED if strength >= _SUGGESTIVE and 2 * found.cases >= int(habit["least"]) else ""
