"""Finds which earlier thing each present one is: by equal content, and then by id and likeness.

A wrong pair makes an IRI mean something else, whereas a missed one only costs an IRI. So a near thing is no pair.
"""

import re
from collections import Counter, defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import product, takewhile
from math import fsum
from operator import eq
from typing import Generic, TypeVar
from unicodedata import combining, normalize

from .outlines import TABLE
from .things import WORDS, Thing

T = TypeVar("T", bound=Thing)

# Shares of common words: the least for a reworded text, and for an entry whose headword has stayed.
_REWORDED, _RELATED = 0.6, 0.3
# A headword whose meaning has stayed, and has more words than this, needs only this share of common letters.
_MANY_WORDS, _RESPELT_WITH_MUCH = 5, 0.65
# A pair must lead its rivals by this much.
_LEAD = 0.05
# Beyond this many pairs, only things that share an id, a headword or a word with few others are compared.
_MOST_PAIRS, _FEW = 2500, 24
# Scripts without spaces have a word in each sign.
_WORD = re.compile(r"[\u0e00-\u0eff\u2e80-\ud7ff]|[^\W\u0e00-\u0eff\u2e80-\ud7ff]+")
_BETWEEN_WORDS = re.compile(r"[\s!-/:-@\[-`{-~«»\u2010-\u2027]+")
_COUNTING = re.compile(r"(?<!\d)\d\d?[a-z]?$")
_EQUAL: tuple[Callable[[Thing], Hashable], ...] = (
    lambda thing: (thing.content, thing.ids, thing.name.rpartition("/")[2]),
    lambda thing: (thing.content, thing.ids),
    lambda thing: thing.content,
)


@dataclass
class Matching(Generic[T]):
    # The earlier thing for each present one that has any.
    earlier: dict[T, T] = field(default_factory=dict)
    # For an earlier one without a pair, the present one that it may be.
    perhaps: dict[T, T] = field(default_factory=dict)
    # Present things whose id stood on quite other wording.
    unsteady: list[T] = field(default_factory=list)


def match(olds: Sequence[T], news: Sequence[T], are_parts: bool = True) -> Matching[T]:
    """Of the parts of one thing, or else of whole units."""
    found, gone, come = Matching[T](), list(olds), list(news)
    for key in _EQUAL:
        waiting: dict[Hashable, deque[T]] = defaultdict(deque)
        for old in gone if come else ():
            waiting[key(old)].append(old)
        found.earlier |= {new: equal.popleft() for new in come if gone and (equal := waiting.get(key(new)))}
        gone, come = without(gone, found.earlier.values()), without(come, found.earlier)
    taken = {name for old in olds for name in old.ids}
    moved = [(new, ids) for new, old in found.earlier.items() if (ids := (new.ids - old.ids) & taken)]
    found.unsteady = [new for new, _ in moved]
    if gone and come:
        judge = _Judge(olds if are_parts else gone, {_stem(name) for _, ids in moved for name in ids})
        _by_likeness(gone, come, judge, found, are_parts)
        found.unsteady += [new for new in come if new in found.earlier and (new.ids - found.earlier[new].ids) & taken]
    return found


def without(things: list[T], paired: Iterable[T]) -> list[T]:
    left_out = set(paired)
    return [thing for thing in things if thing not in left_out]


def _by_likeness(gone: list[T], come: list[T], judge: "_Judge", found: Matching[T], are_parts: bool) -> None:
    pairs = _candidates(gone, come)
    # A unit that is the same has kept its only entry, whatever became of that.
    words = Counter(thing.kind for thing in (*gone, *come, *found.earlier) if are_parts and thing.kind in WORDS)
    weighed = sorted(((*judge.weigh(old, new), old, new) for old, new in pairs), key=lambda each: -each[1])
    likely: dict[T, list[tuple[float, T]]] = defaultdict(list)
    for is_alike, score, old, new in weighed:
        if is_alike or words[old.kind] == 2:
            likely[old].append((score, new))
            likely[new].append((score, old))
    paired: set[T] = set()
    for _, score, old, new in weighed:
        rivals = [other for each, other in likely[old] + likely[new] if each > score - _LEAD and other not in paired]
        if rivals == [new, old]:
            found.earlier[new] = old
            paired |= {old, new}
            found.unsteady += [new] * (judge.by_id_alone.get(old) is new)
    for _, score, old, new in weighed:
        is_near = are_parts or score >= 0.45 or old.ids & new.ids
        if is_near and old.kind in TABLE["asked-about"] and paired.isdisjoint((old, new)):
            found.perhaps[old] = new
            paired |= {old, new}


def _candidates(gone: list[T], come: list[T]) -> list[tuple[T, T]]:
    if len(gone) * len(come) <= _MOST_PAIRS:
        return [(old, new) for new in come for old in gone if old.kind == new.kind]
    index: dict[Hashable, list[T]] = defaultdict(list)
    for old in gone:
        for key in (*_sure_keys(old), *_words(old.head + old.body)):
            index[key].append(old)
    pairs: list[tuple[T, T]] = []
    for new in come:
        shared = sorted(
            (word for word in _words(new.head + new.body) if word in index), key=lambda w: (len(index[w]), w)
        )
        groups = (group for key in (*_sure_keys(new), *shared[:4]) if len(group := index.get(key, [])) <= _FEW)
        pairs += dict.fromkeys((old, new) for group in groups for old in group if old.kind == new.kind)
    return pairs


def _sure_keys(thing: Thing) -> list[Hashable]:
    return [
        *(("id", name) for name in sorted(thing.ids)),
        ("head", *map(fold, thing.head[:1])),
        hash(tuple(thing.body)),
    ]


class _Judge:
    def __init__(self, olds: Sequence[Thing], renumbered: set[str]) -> None:
        """Ids with one of the ``renumbered`` stems prove nothing."""
        self._renumbered = renumbered
        self._bearers = Counter(word for old in olds for word in _words(old.head + old.body))
        self.by_id_alone: dict[Thing, Thing] = {}

    def weigh(self, old: Thing, new: Thing) -> tuple[bool, float]:
        """Whether the two may be the same, and how alike they are."""
        ids = [name for name in old.ids & new.ids if _stem(name) not in self._renumbered]
        agree = old.marks <= new.marks or new.marks <= old.marks
        spelt = _spelt_alike(old.head, new.head)
        bonus = 0.15 * bool(ids) + 0.1 * (old.marks == new.marks)
        if old.kind in WORDS and old.head and new.head:
            meant = self._worded_alike(old.body, new.body)
            is_alike, score = _is_same_word(old, new, spelt, meant, agree), (spelt + meant) / 2
            is_vouched = any(_vouches_for_word(name, old, new, spelt, meant) for name in ids)
        else:
            own = whole = self._worded_alike(old.head + old.body, new.head + new.body)
            if old.kind != "sense" and old.head and len(" ".join(old.head[:1] + new.head[:1]).split()) <= 6:
                own, is_alike = spelt, (agree and _is_same_spelling(old, new)) or (old.is_lemma and new.is_lemma)
            else:
                own = self._worded_alike(old.head, new.head) if old.head and new.head else whole
                is_alike = max(own, whole) >= _REWORDED
            # An id such as 's2' may only give the place, and pass to whatever comes to stand there.
            is_vouched, score = any(whole >= _RELATED or not _COUNTING.search(name) for name in ids), (own + whole) / 2
        if is_vouched and not is_alike:
            self.by_id_alone[old] = new
        return is_vouched or (is_alike and not self._has_other_id(old, new)), score + bonus

    def _has_other_id(self, old: Thing, new: Thing) -> bool:
        """And not just another number."""
        counting = {_stem(name) for name in old.ids | new.ids if _COUNTING.search(name)}
        stems = {*map(_stem, old.ids)} & {*map(_stem, new.ids)}
        return bool(old.ids and new.ids) and not (old.ids & new.ids or stems & counting or stems & self._renumbered)

    def _worded_alike(self, olds: list[str], news: list[str]) -> float:
        """Adding words changes a text less than exchanging them does."""
        old, new = _words(olds), _words(news)
        # With no other word beside it, a slip of the pen cannot be told from another word.
        if len(old) == len(new) == 1 and _exact_words(olds) != _exact_words(news):
            return _RELATED * _is_respelt([*old], [*new])
        if len(old - new) == len(new - old) == 1 and _is_respelt([*old - new], [*new - old]):
            return 0.9
        less, more = sorted((self._weight(old), self._weight(new)))
        return float(self._weight(old & new) / (less**0.7 * more**0.3)) if less else 0.0

    def _weight(self, words: set[str]) -> float:
        """Short words tell little, and so do those that the neighbours have too."""
        return fsum(_telling(word) / min(self._bearers[word] or 1, 3) for word in words)


def _is_same_word(old: Thing, new: Thing, spelt: float, meant: float, agree: bool) -> bool:
    """Its grammar has stayed, and so has either its headword or all of its meaning."""
    if not any(one <= other or other <= one for one in old.grammars for other in new.grammars):
        return False
    if {*old.head} & {*new.head}:
        return meant >= _RELATED or (agree and not (old.body and new.body))
    heads = _exact_words(old.head + new.head)
    before, after = (
        {frozenset(words) for text in each.body if (words := _exact_words([text]) - heads)} for each in (old, new)
    )
    if before != after or not agree:
        return False
    is_much = sum(map(len, before)) > _MANY_WORDS and spelt >= _RESPELT_WITH_MUCH
    return spelt == 1 or is_much or (bool(before) and _is_respelt(old.head, new.head))


def _vouches_for_word(identifier: str, old: Thing, new: Thing, spelt: float, meant: float) -> bool:
    """An id such as 'bat.1' or 'e12' may pass to a neighbour, and says no more than the headword does."""
    if _COUNTING.search(identifier) or (identifier[-1].isdigit() and fold(old.head[0]) in fold(identifier)):
        return False
    is_related = meant >= _RELATED or not (old.body and new.body)
    return spelt == 1 or meant >= _REWORDED or (spelt >= _RESPELT_WITH_MUCH and is_related)


def _is_same_spelling(old: Thing, new: Thing) -> bool:
    """A translation has no grammar or meaning of its own to show that other letters are still the same word."""
    if old.kind == "translation":
        return _exact_words(old.head) == _exact_words(new.head)
    return _is_respelt(old.head, new.head)


def _is_respelt(olds: list[str], news: list[str]) -> bool:
    """Two of them differ in accents and at most one letter. That is not the first, which may be a prefix."""
    for old, new in product(map(fold, olds[:8]), map(fold, news[:8])):
        start = sum(takewhile(bool, map(eq, old, new)))
        end = sum(takewhile(bool, map(eq, reversed(old[start:]), reversed(new[start:]))))
        one, other = old[start : len(old) - end], new[start : len(new) - end]
        is_slip = max(len(one), len(other)) == 1 or (len(one) == 2 and one == other[::-1])
        if old == new or (start and is_slip and not re.search(r"[\d\u2e80-\ud7ff]", one + other)):
            return True
    return False


def _spelt_alike(olds: list[str], news: list[str]) -> float:
    """Of the closest two. Another number is never another spelling."""
    pairs = [(fold(old)[:60], fold(new)[:60]) for old in olds[:8] for new in news[:8]]
    numbered_alike = (pair for pair in pairs if re.findall(r"\d+", pair[0]) == re.findall(r"\d+", pair[1]))
    return max((SequenceMatcher(None, *pair).ratio() for pair in numbered_alike), default=0.0)


def _telling(word: str) -> float:
    return 1 if len(word) > 3 or word.isdigit() or word > "\u0e00" else 0.6 if len(word) == 3 else 0.2


def _stem(identifier: str) -> str:
    return re.sub(r"[\d._-]+", "", identifier)


def _exact_words(texts: list[str]) -> set[str]:
    """With their accents, which tell 'fällen' from 'fallen'."""
    return {word for text in texts for word in _BETWEEN_WORDS.split(normalize("NFC", text.casefold())) if word}


def _words(texts: list[str]) -> set[str]:
    return {word for text in texts for word in _WORD.findall(fold(text))}


@lru_cache(maxsize=1 << 14)
def fold(text: str) -> str:
    """Without capitals and accents."""
    plain = text if text.isascii() else "".join(c for c in normalize("NFD", text) if not combining(c))
    return normalize("NFC", plain.casefold())
