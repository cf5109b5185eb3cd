"""The readings of a mapping that are only a pattern and a condition."""

import re
from collections.abc import Callable
from typing import Any

from .._tree import Ancestry, Lists, Source, clean
from .markup.content import source_text
from .regexes import Match, Regex
from .xpath.mirror import Mirror, Outside
from .xpath.patterns import check_expression
from .xpath.program import Program
from .yaml_file import fault, listed

HEADWORD = "headword"
_CASES: dict[str, Callable[[str], str]] = {"lower": str.lower, "upper": str.upper, "capitalised": str.capitalize}


class WordPattern:
    def __init__(self, block: Any, words: Lists, is_own: bool) -> None:
        for key in ("description", "of", "find"):
            if key not in block:
                raise fault(block, f"this reading has no '{key}'. Its keys are in docs/reference/mappings.md.")
        if ("each" in block) == ("replace" in block or "case" in block):
            raise fault(block, "say what becomes of what is found: give 'each', or else 'replace' or 'case'.")
        self.description, self.example, self.gives, self.signs = (
            str(block.get(key, "")) for key in ("description", "example", "gives", "signs")
        )
        self.of = [str(place) for place in listed(block["of"])]
        self.languages = frozenset(tag for item in listed(block.get("languages", [])) for tag in _tags(item, words))
        self._find = Regex.of_text(block["find"], is_own)
        self._each, self._headword = (
            Regex.of_text(block[key], is_own) if key in block else None for key in ("each", "headword")
        )
        self._replacement, self._case = str(block.get("replace", r"\g<0>")), _CASES.get(block.get("case", ""), str)
        for name, number, other in re.findall(r"\\(?:g<(\w+)>|(\d+)|(.?))", self._replacement):
            if not (name or number or other == "\\"):
                raise fault(
                    block["replace"], r"in 'replace' a backslash begins a group, as in \1. Write \\ for itself."
                )
            if (name or number or "0") not in self._find.groups:
                raise fault(
                    block["replace"], f"'find' has no group {name or number}. Put brackets around a part of it."
                )
        self._when = check_expression(block["when"]) if "when" in block else ""

    def apply(self, text: str) -> list[str]:
        if not self._find.search(text):
            return [text]
        if self._each:
            return [clean("".join(found)) for found in self._each.all(text)]
        return [clean(self._find.replace(self._replacement if self._case is str else self._recased, text, 0))]

    def _recased(self, found: Match) -> str:
        return self._case(found.expand(self._replacement))

    def fits(self, headword: str) -> bool:
        return not self._headword or bool(self._headword.search(headword))

    def condition(self, outside: Outside | None) -> Callable[[Source, Source], bool]:
        """Whether 'when' holds of an element in an entry."""
        if not self._when:
            return lambda _element, _root: True
        program = Program(mirror := Mirror(outside), source_text, normalised=False)
        test = program.function(f"return {program.condition(self._when)}")

        def holds(element: Source, root: Source) -> bool:
            mirror.reset(root)
            waiting: list[tuple[Source, Ancestry]] = [(root, None)]
            for each in waiting:
                if each[0] is element:
                    return bool(test(*each))
                waiting += [(child, each) for child in each[0].children]
            return False

        return holds


def _tags(item: str, words: Lists) -> frozenset[str]:
    """'$name' stands for a list of words."""
    if not item.startswith("$"):
        return frozenset({str(item).partition("-")[0]})
    if (tags := vars(words).get(item[1:].replace("-", "_"))) is None:
        raise fault(item, f"'{item}' names no list. 'tei2lemon mappings tables/words.yaml' shows them.")
    return frozenset(tags)
