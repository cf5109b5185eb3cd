"""Offers a subject to the readings that a mapping has switched on, in their order, and notes what they decide.

Shaping knows no reading. There are five subjects: a row of children, a word, an etymology, a head and the entry.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from .._labels.conventions import Conventions
from .._tree import Node, Source

if TYPE_CHECKING:
    from .scope import Scope
    from .words import Word

_Test = Callable[[str], object]


class Reading(NamedTuple):
    """One guess. ``read`` changes its subject and yields, for each use, what it decided the meaning of."""

    name: str
    read: Callable[[Scope, Any], Iterable[Source | Node]]
    description: str
    # An entry, and a SPARQL pattern that its RDF matches only while the reading is on.
    example: str
    gives: str
    # Its trigger: where the subject stands, and what it must hold. The folder of each subject says what these mean.
    # A reading that gives none is tried on every subject, and shaping then takes no short cut past it.
    at: tuple[str, ...]
    needs: tuple[str, ...]
    signs: str


class _EverySign(frozenset[str]):
    def isdisjoint(self, other: Iterable[Any], /) -> bool:
        return False


class Readings:
    def __init__(self, conventions: Conventions, load: Callable[[str], Sequence[Reading]]) -> None:
        """``load`` gives those of a subject. Most dictionaries never need the etymologies' to be imported."""
        self._conventions, self._load = conventions, load
        # The name of each use and what it decided, until the caller takes them.
        self.uses: list[tuple[str, Source | Node]] = []
        # These are passed over as if they were switched off.
        self.muted: Collection[str] = ()
        self._of_rows = [(reading, list(map(self._kinds, reading.needs))) for reading in load("rows")]
        # The attributes of a row's own element that some reading asks for.
        self.attributes = frozenset(
            k[1:] for _, needs in self._of_rows for kinds in needs for k in kinds if k[0] == "@"
        )
        self.for_row = lru_cache(maxsize=1 << 12)(self._for_row)
        self._among = lru_cache(maxsize=1 << 12)(self._in_any_order)
        of_words = load("words")
        self._of_words = [(reading, self._test(reading.needs)) for reading in of_words]
        self._all_signs = frozenset("".join(reading.signs for reading in of_words))
        self._for_word = lru_cache(maxsize=1 << 10)(self._for_signs)
        # A spelling or translation that has none of these concerns no reading.
        self.signs = _signs([each for each in of_words if not {"further", "pronunciation"}.issuperset(each.at)])
        self.of_heads = load("heads")
        of_entries = load("entries")
        self.of_entries = [(each, self._kinds(" ".join(each.needs))) for each in of_entries if "source" not in each.at]
        self.of_sources = [each for each in of_entries if "source" in each.at]

    @cached_property
    def of_etymologies(self) -> Sequence[Reading]:
        return self._load("etymology")

    def apply(self, reading: Reading, scope: Scope, subject: object) -> bool:
        """Whether the reading found a use."""
        uses = self.uses
        before = len(uses)
        for decided in reading.read(scope, subject) if reading.name not in self.muted else ():
            uses.append((reading.name, decided))
        return len(uses) > before

    def _kinds(self, written: str) -> frozenset[str]:
        """'$name' stands for a set of elements."""
        sets = vars(self._conventions.elements)
        kinds = {
            kind for item in written.split() for kind in sets.get(item[1:].replace("-", "_"), ()) if item[0] == "$"
        }
        kinds |= {item for item in written.split() if item[0] != "$"}
        kinds |= {"translation", "example"} if "cit" in kinds else set()
        return frozenset(kinds.union(*(sets[f"{kind}s"] for kind in ("translation", "example") if kind in kinds)))

    def _for_row(self, kinds: tuple[str, ...]) -> list[tuple[int, Reading]]:
        """Those whose needs occur in that order among the kinds, of which the first is where the row stands."""
        found, (within, *others) = [], kinds
        for order, reading, needs in self._among(within, frozenset(kinds)):
            rest = iter(others)
            for wanted in needs:
                if wanted.isdisjoint(rest):
                    break
            else:
                found.append((order, reading))
        return found

    def _in_any_order(self, within: str, kinds: frozenset[str]) -> list[tuple[int, Reading, list[frozenset[str]]]]:
        """Long rows are seldom alike, but the sets of their kinds are."""
        here = ((order, reading, needs) for order, (reading, needs) in enumerate(self._of_rows) if within in reading.at)
        return [each for each in here if not any(map(kinds.isdisjoint, each[2]))]

    def _test(self, needs: tuple[str, ...]) -> _Test:
        """In a regular expression '$name' stands for any word of a list."""

        def listed(name: re.Match[str]) -> str:
            return "(?i:" + "|".join(map(re.escape, getattr(self._conventions.words, name[1].replace("-", "_")))) + ")"

        return re.compile(re.sub(r"\$([a-z-]+)", listed, "|".join(needs))).search if needs else len

    def _for_signs(self, places: tuple[str, ...], signs: frozenset[str]) -> list[tuple[int, Reading, _Test]]:
        return [
            (order, reading, test)
            for order, (reading, test) in enumerate(self._of_words)
            if not (set(places).isdisjoint(reading.at) or (reading.signs and signs.isdisjoint(reading.signs)))
        ]

    def may_read(self, text: str, *places: str) -> bool:
        for _, _, test in self._for_word(places, self._all_signs.intersection(text)):  # noqa: SIM110
            if test(text):
                return True
        return False

    def offer_word(self, scope: Scope, word: Word, last: int = -1) -> None:
        """What one reading does may trigger a later one."""
        text = " ".join(word.texts)
        for order, reading, test in self._for_word((word.at,), self._all_signs.intersection(text)):
            if order > last and test(text) and self.apply(reading, scope, word):
                self.offer_word(scope, word, order)
                return


def _signs(readings: Sequence[Reading]) -> frozenset[str]:
    signs = [reading.signs for reading in readings]
    return frozenset("".join(signs)) if all(signs) else _EverySign()
