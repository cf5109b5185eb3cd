"""The settings of a mapping that shaping, readings and doubts consult: switches, sets, lists and thresholds."""

from sys import intern
from typing import Any

from .._errors import nearest
from .._labels.conventions import Thresholds, fold
from .._problems import DOUBTS
from .._shipped import reading_modules
from .._tree import Lists, clean
from .habits import habit_table
from .yaml_file import fault

_ALL = "all"
# Readings of earlier releases that are gone. A mapping may still name them, to no effect.
RETIRED_READINGS = ("addendum",)


def readings(files: list[Any], shipped: list[Any]) -> dict[str, bool]:
    """Whether each reading is on. They are in the order of the shipped list, and those that it lacks come after."""
    switches = {str(name): True for file in shipped for name in file.get("readings") or () if name != _ALL}
    switches |= dict.fromkeys(reading_modules(), True)
    for file in files:
        # 'all' comes first wherever it stands, so that the other lines are its exceptions.
        for name, written in sorted((file.get("readings") or {}).items(), key=lambda line: line[0] != _ALL):
            if isinstance(written, dict):
                if name == _ALL or name in reading_modules():
                    raise fault(name, f"'{name}' is the name of a reading that is no pattern. Choose another.")
            elif name in RETIRED_READINGS and name not in switches:
                continue
            elif name != _ALL and name not in switches:
                advice = nearest(name, switches) or " 'tei2lemon mappings --readings' lists them."
                advice = " It comes from a habit: write this line under 'habits:'." if name in habit_table() else advice
                raise fault(name, f"'{name}' is not a reading.{advice}")
            switches |= dict.fromkeys(switches if name == _ALL else [str(name)], written != "off")
    return switches


def element_sets(files: list[Any], shipped: list[Any]) -> Lists:
    """'$name' stands for all of another set."""
    written = _joined(files, shipped, "elements")

    def members(name: str, within: tuple[str, ...]) -> frozenset[str]:
        found: set[str] = set()
        for item in written[name]:
            other = item.removeprefix("$")
            if item != other and (other not in written or other in within):
                raise fault(item, f"'{item}' names no set that this one can hold.{nearest(other, written)}")
            found |= {intern(str(item))} if item == other else members(other, (*within, other))
        return frozenset(found)

    return Lists({name: members(name, (name,)) for name in written})


def word_lists(files: list[Any], shipped: list[Any]) -> Lists:
    written = _joined(files, shipped, "words")
    return Lists({name: frozenset(map(fold, map(str, words))) for name, words in written.items()})


def thresholds(files: list[Any], shipped: list[Any]) -> Thresholds:
    known = {str(name) for file in shipped for name in file.get("thresholds") or ()}
    written = {name: number for file in files for name, number in (file.get("thresholds") or {}).items()}
    for name in written.keys() - known:
        advice = nearest(name, known) or " 'tei2lemon mappings tables/thresholds.yaml' shows them."
        raise fault(name, f"'{name}' is not a threshold.{advice}")
    return Thresholds({name: float(number) for name, number in written.items()})


def _joined(files: list[Any], shipped: list[Any], section: str) -> dict[str, list[Any]]:
    """Each file adds to the lists of those before it."""
    lists: dict[str, list[Any]] = {str(name): [] for file in shipped for name in file.get(section) or ()}
    for file in files:
        for name, items in (file.get(section) or {}).items():
            if name not in lists:
                advice = nearest(name, lists) or f" 'tei2lemon mappings tables/{section}.yaml' shows them."
                raise fault(name, f"'{name}' is not a list of {section}.{advice}")
            lists[name] += items
    return lists


def accepted(files: list[Any]) -> dict[str, frozenset[str] | None]:
    """For each doubt the headwords and values that are accepted, or None for all."""
    found: dict[str, frozenset[str] | None] = {}
    for code, items in (line for file in files for line in (file.get("accept") or {}).items()):
        if code not in DOUBTS:
            advice = nearest(code, DOUBTS) or f" Use one of: {', '.join(DOUBTS)}."
            raise fault(code, f"'{code}' is not a doubt.{advice}")
        earlier = found.get(code, frozenset())
        is_all = items == "all" or earlier is None
        found[str(code)] = None if is_all else frozenset(clean(str(item)) for item in (*(earlier or ()), *items))
    return found


def scripts(files: list[Any]) -> dict[str, frozenset[str]]:
    """For each script the languages and subtags, in small letters, that stand for it."""
    found: dict[str, frozenset[str]] = {}
    for script, tags in (line for file in files for line in (file.get("scripts") or {}).items()):
        found[script.lower()] = found.get(script.lower(), frozenset()) | {tag.lower() for tag in tags}
    return found
