"""Brings the units of a names file up to date with a dictionary, and so gives each thing its lasting name."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator
from itertools import chain, count

from .._syntax import is_iri
from .matching import fold, match, without
from .things import DELETED, GONE, PERHAPS, REPLACED, SAME, WORDS, BadLine, Thing, Unit

# For each node that is not named as it would be without a names file, that name and its lasting one.
Moves = dict[str, str]

_FATE = re.compile(rb"(?m)^\S++[ \t]++[a-z]")
# A sense with fewer words than this may well recur under another headword.
_TELLING_WORDS = 4


class Keeper:
    def __init__(self, units: dict[str, bytes]) -> None:
        """Changes ``units`` in place."""
        self.units = units
        # For each present unit, the ids in it that stood on other wording.
        self.unsteady: dict[str, list[str]] = defaultdict(list)
        self._lost: dict[int, list[Thing]] = defaultdict(list)
        self._gained: dict[int, list[tuple[Thing, str]]] = defaultdict(list)

    def update(self, open_names: list[str], news: list[Unit]) -> dict[str, tuple[str, Moves]]:
        """Of the units that are not just as the file has them. Gives the lasting name and the moves of each."""
        olds = [Unit(name, self.units[name]) for name in sorted(open_names)]
        found = match([old for old in olds if old.is_live], news, are_parts=False)
        for new in found.unsteady:
            self.unsteady[new.name].append(min(new.ids))
        for gone in without(olds, found.earlier.values()):
            self._store(_retired(gone.tree(), self._lost))
        named: dict[str, tuple[str, Moves]] = {}
        for new in news:
            old = found.earlier.get(new)
            series = new.name.rstrip("0123456789") if "~" in new.name else f"{new.name}~id"
            name = old.name if old else _unused(new.name, self.units, series)
            text = renamed(new.text, new.name, name)
            if text == (old.text if old else text) and (old or not self._lost):
                self.units[name], named[new.name] = text, (name, {})
            else:
                named[new.name] = name, self._carry(old.tree() if old else Thing(name), new.tree())
        for gone, new in found.perhaps.items():
            self._set_fate(gone.name, f"{PERHAPS} {named[new.name][0]}")
        self._notice_returns([old for old in olds if not old.is_live], without(news, found.earlier), named)
        self._notice_moves({(gone.name, named[new.name][0]) for gone, new in found.perhaps.items()})
        return named

    def _carry(self, old: Thing, new: Thing) -> Moves:
        moves: Moves = {}
        articles = [word for word in old.parts if word.kind == WORDS[1] and not word.fate]
        self._carry_parts(old, new, {thing.name for thing in old.within()}, moves)
        # An article that is no longer divided lives on as its only entry.
        for article in articles if len(new.parts) == 1 else ():
            article.fate = article.fate and f"{REPLACED} {moves[new.parts[0].name]}"
        self._store(old)
        return moves

    def _carry_parts(self, old: Thing, new: Thing, taken: set[str], moves: Moves) -> None:
        """Makes the parts of ``old`` say what those of ``new`` do."""
        found = match([part for part in old.parts if not part.fate], new.parts)
        deleted = [part for part in old.parts if DELETED in part.tokens and part.fate.startswith((GONE, PERHAPS))]
        for part in found.unsteady if new.parent else ():
            self.unsteady[part.name.partition("/")[0]].append(min(part.ids))
        for part in without(old.parts, found.earlier.values()):
            _retired(part, self._lost)
        for part in new.parts:
            if not (own := found.earlier.get(part)):
                own = Thing(_unused_part(old.name + part.name[len(new.name) :], part.series, taken))
                taken.add(own.name)
                old.parts.append(own)
                if part.kind == "sense" and new.kind == WORDS[0]:
                    self._gained[part.content].append((part, own.name))
                if part.kind == "sense" and (back := _take_returned(deleted, part)):
                    back.fate = f"{PERHAPS} {own.name}"
            own.said, moves[part.name] = part.said, own.name
            self._carry_parts(own, part, taken, moves)
        for part, other in found.perhaps.items():
            part.fate = f"{PERHAPS} {moves[other.name]}"

    def _store(self, tree: Thing) -> None:
        self.units[tree.name] = "".join(sorted(thing.line() for thing in tree.within())).encode()

    def _set_fate(self, name: str, fate: str) -> None:
        """Only of what has no successor. The name of a unit may stand for its first entry."""
        unit = name.partition("/")[0]
        gone = rb"(?m)^(%b%b) (?:gone|perhaps \S+)(?!\S)" % (
            re.escape(name.encode()),
            rb"(?:/entry\d+)?" * (name == unit),
        )
        self.units[unit] = re.sub(gone, lambda line: line[1] + b" " + fate.encode(), self.units[unit], count=1)

    def _notice_returns(self, gone: list[Unit], come: list[Unit], named: dict[str, tuple[str, Moves]]) -> None:
        """A name is never used again unless the editor says so, so the editor is asked."""
        by_word: dict[tuple[str, ...], list[Thing]] = defaultdict(list)
        for unit in gone if come else ():
            by_word[*unit.head] += [unit] * (not unit.tree().parts[0].fate.startswith(REPLACED))
        for new in come if by_word else ():
            if old := _take_returned(by_word[*new.head], new):
                self._set_fate(old.name, f"{PERHAPS} {named[new.name][0]}")

    def _notice_moves(self, in_doubt: set[tuple[str, str]]) -> None:
        """A sense is named beneath its entry, so in another one it has a successor. So has an entry of such senses."""
        homes: dict[Thing, list[str]] = defaultdict(list)
        for content, (old, *others) in self._lost.items():
            if not others and len(self._gained.get(content, ())) == 1:
                new, name = self._gained[content][0]
                assert old.parent and new.parent
                if (old.name.partition("/")[0], name.partition("/")[0]) in in_doubt:
                    continue
                is_telling = len(" ".join(old.head + old.body).split()) >= _TELLING_WORDS or old.ids & new.ids
                if is_telling or (old.label and [*map(fold, old.parent.head)] == [*map(fold, new.parent.head)]):
                    self._set_fate(old.name, f"{REPLACED} {name}")
                    homes[old.parent].append(name.rpartition("/")[0])
        for entry, names in homes.items():
            if len(set(names)) == 1 and len(names) == sum(part.kind == "sense" for part in entry.parts):
                self._set_fate(entry.name, f"{REPLACED} {names[0]}")

    def gone(self, names: set[str]) -> Iterator[Thing]:
        """Every thing in these units that has a fate."""
        for name in sorted(name for name in names if _FATE.search(self.units[name])):
            yield from (thing for thing in Unit(name, self.units[name]).tree().walk() if thing.fate)

    def obey(self) -> None:
        """Checks the successors that the editor named, and gives back the names that are marked as the same."""
        named = [name for name, text in self.units.items() if SAME.encode() in text or REPLACED.encode() in text]
        for thing in [thing for name in named for thing in self._things(name)[1].values() if " " in thing.fate]:
            word, other = thing.fate.split()
            if other not in self._things(other)[1] and not (word == REPLACED and is_iri(other)):
                raise BadLine(f"{thing.name} ", f"no line of this file has the name {other}. Correct it.")
            if word == SAME:
                self._give_back(thing.name, other)

    def _things(self, name: str) -> tuple[Thing, dict[str, Thing]]:
        unit = name.partition("/")[0]
        tree = Unit(unit, self.units.get(unit, b"")).tree()
        return tree, {thing.name: thing for thing in tree.within()}

    def _give_back(self, name: str, other: str) -> None:
        (tree, things), (its_tree, its_things) = self._things(name), self._things(other)
        old, new = things[name], its_things[other]
        assert old.parent and new.parent
        is_whole = old.parent is tree and new.parent is its_tree and all(word.fate for word in tree.parts)
        if new.fate or not (is_whole or (old.parent.name == new.parent.name and old.kind == new.kind)):
            remedy = f"Write '{REPLACED}' in place of '{SAME}'."
            raise BadLine(f"{name} ", f"{other} is gone, of another kind or in another entry. {remedy}")
        old.fate = GONE
        old, new = (tree, its_tree) if is_whole else (old, new)
        for thing in old.walk():
            thing.fate = thing.fate if thing.fate.startswith(REPLACED) else ""
        for thing in new.walk():
            thing.parts = [part for part in thing.parts if not part.fate]
        old.said, moves = new.said, {} if is_whole else {other: name}
        self._carry_parts(old, new, set(things), moves)
        self._store(tree)
        its_tree, its_things = self._things(other)
        for interim, lasting in moves.items():
            its_things[interim].fate = f"{REPLACED} {lasting}"
        self._store(its_tree)


def _retired(gone: Thing, lost: dict[int, list[Thing]]) -> Thing:
    """Marks all of it as gone, and notes its senses by their content."""
    for thing in gone.walk():
        if thing.kind == "sense" and not thing.fate and thing.parent and thing.parent.kind == WORDS[0]:
            lost[thing.content].append(thing)
        if thing.kind == "sense" and not thing.fate and DELETED not in thing.tokens:
            thing.said += f" {DELETED}"
        thing.fate = thing.fate or GONE
    return gone


def _take_returned(gone: list[Thing], new: Thing) -> Thing | None:
    """What is gone holds all that it ever lost, so it may say more than it did at the last."""
    said = set(new.body)
    alike = [old for old in gone if {*old.head} == {*new.head} and (said.intersection(old.body) or not said)]
    if back := max(alike, key=lambda old: (len(said.intersection(old.body)), -len(old.body)), default=None):
        gone.remove(back)
    return back


def _unused(name: str, taken: Container[str], start: str, first: int = 2) -> str:
    numbered = (f"{start}{number}" for number in count(first))
    return next(fresh for fresh in chain([name], numbered) if fresh not in taken)


def _unused_part(name: str, series: str, taken: set[str]) -> str:
    """After the last of its series, since a gap may be the number of what an earlier release asserted."""
    start = f"{name.rpartition('/')[0] or name}/{series}"
    numbers = (each[len(start) :] for each in taken if each.startswith(start))
    last = max(map(int, filter(str.isdecimal, numbers)), default=0) if name in taken else 0
    return _unused(name, taken, start, last + 1)


def renamed(text: bytes, old: str, new: str) -> bytes:
    return text if old == new else (b"\n" + text).replace(b"\n" + old.encode(), b"\n" + new.encode())[1:]
