"""The table of habits, what a mapping says of them, and the lines that one stands for."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from .._errors import nearest
from .._labels.conventions import fold
from .._shipped import shipped
from .yaml_file import Block, Items, fault, placed, read_shipped

ON, OFF = "on", "off"
_ALL = "all"
_TABLE = "tables/habits.yaml"


class HabitSwitches(NamedTuple):
    """``given`` has the value that pins each habit, or OFF. ``said`` are the settings that the mapping itself makes."""

    given: dict[str, str]
    others_on: bool
    said: frozenset[tuple[str, ...]]

    def is_open(self, name: str) -> bool:
        """Whether the evidence is to decide."""
        return self.others_on and name not in self.given and not (self.said and self.overruled(name))

    def overruled(self, name: str) -> set[tuple[str, ...]]:
        return set(_settings(habit_table()[name]["lines"])) & self.said

    def pinned(self) -> dict[str, str]:
        """In the order of the table. A pattern of entries is added to the mapping's own."""
        names = (name for name in (habit_table() if self.given else ()) if self.given.get(name, OFF) != OFF)
        return {name: self.given[name] for name in names if self.overruled(name) <= {("entries",)}}


@cache
def habit_table() -> dict[str, dict[str, Any]]:
    table = read_shipped(shipped("mappings") / _TABLE, _TABLE)
    return {str(name): {**table["defaults"], **habit} for name, habit in table["habits"].items()}


def habit_switches(chosen: list[Any]) -> HabitSwitches:
    """``chosen`` are the files that the user wrote or asked for."""
    given: dict[str, str] = {}
    others_on = True
    for file in chosen:
        lines = dict(file.get("habits") or {})
        # Who switches every reading off wants no guess at all.
        everything = lines.pop(_ALL, OFF if (file.get("readings") or {}).get(_ALL) == OFF else "")
        if everything not in ("", ON, OFF):
            raise fault(everything, f"'{everything}' is not a value of '{_ALL}'. Write on or off.")
        if everything:
            given, others_on = {}, everything == ON
        for name, value in lines.items():
            if name not in habit_table():
                advice = nearest(name, habit_table()) or f" 'tei2lemon mappings {_TABLE}' lists them."
                raise fault(name, f"'{name}' is not a habit.{advice}")
            if value != OFF and not re.fullmatch(habit_table()[name]["values"], value):
                raise fault(
                    value, f"'{value}' is not a value of '{name}'. Write off, or {habit_table()[name]['takes']}."
                )
            given[str(name)] = value
    return HabitSwitches(given, others_on, frozenset(setting for file in chosen for setting in _settings(file)))


def _settings(lines: Any) -> Iterator[tuple[str, ...]]:
    """Steps only add to one another, so none overrules a habit."""
    yield from ((key,) for key in ("entries", "prose_lang", "target_lang") if key in lines)
    if lines.get("file_languages", OFF) != OFF:
        yield ("target_lang",)
    yield from ((key, str(name)) for key in ("readings", "etymology") for name in lines.get(key) or ())
    for table, meanings in (lines.get("values") or {}).items():
        for key, value in (meanings or {}).items():
            labels = value if isinstance(value, list) else [key] * bool(value)
            yield from (("values", str(table), fold(str(label))) for label in labels)


def lines_of(name: str, value: str) -> Any:
    """A habit as a mapping of its own."""
    habit = habit_table()[name]

    def filled(node: Any) -> Any:
        if isinstance(node, str):
            text = node.replace("$by-value", habit.get("by-value", {}).get(value, "")).replace("$value", value)
            return placed(text, value if text != node and hasattr(value, "place") else node)
        made = Block({k: filled(v) for k, v in node.items()}) if isinstance(node, dict) else Items(map(filled, node))
        made.place = node.place
        return made

    return filled(habit["lines"])
