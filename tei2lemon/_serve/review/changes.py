"""What a save changes in the whole dictionary, in statements."""

from collections import Counter
from collections.abc import Iterable
from itertools import zip_longest
from random import Random
from typing import NamedTuple

from ..._explain.census import Census

# A headword, a sort, a value and a language.
Said = tuple[str, str, str, str]
_EXAMPLES = 5


class Change(NamedTuple):
    sort: str
    is_new: bool
    size: int
    # How many of that sort there were.
    before: int
    headwords: int
    examples: list[Said]


class Changes:
    def __init__(self) -> None:
        self._balance = Counter[Said]()

    def add(self, before: Iterable[Said], after: Iterable[Said]) -> "Changes":
        """Side by side, so that only what differs is held."""
        for pair in zip_longest(before, after):
            for said, step in zip(pair, (-1, 1), strict=True):
                if said and (balance := self._balance.pop(said, 0) + step):
                    self._balance[said] = balance
        return self

    def by_sort(self, before: Census) -> list[Change]:
        totals, groups = Counter(sort for _, sort, _, _ in before.asserted()), dict[tuple[str, bool], list[Said]]()
        for said, balance in self._balance.items():
            groups.setdefault((said[1], balance > 0), []).extend([said] * abs(balance))
        found = []
        for (sort, is_new), all_said in groups.items():
            examples = Random(0).sample(all_said, min(len(all_said), _EXAMPLES))
            found.append(Change(sort, is_new, len(all_said), totals[sort], len({s[0] for s in all_said}), examples))
        return sorted(found, key=lambda change: (-change.size, change.is_new))
