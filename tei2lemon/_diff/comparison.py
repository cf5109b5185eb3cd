"""Pairs the things of two graphs, and says what became of each."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import zip_longest
from pathlib import PurePosixPath

from .._export.pipeline import Progress
from .._names.exported import Exported
from .._names.matching import match, without
from .._names.outlines import last_step
from .._names.things import GONE, WORDS, Thing, Unit, text_of
from .report import WORDING, Edit

_Pairs = dict[str, Thing]
_Values = dict[str, dict[str, None]]
_UNSAID = {"", *WORDING["unsaid-properties"]}


class Comparison:
    def __init__(self, old: Exported, new: Exported) -> None:
        self._old, self._new = old, new
        self._differing = dict.fromkeys(filter(self._differs, new.units | old.units))
        olds, news = ([Unit(name, side.outline(name)) for name in self._differing] for side in (old, new))
        # What the newer side says itself: the fates of the deprecated, and the names that the editor took back.
        self._fates = {name: fate for unit in news for name, fate in unit.fates()}
        self._successors = {fate.split()[-1] for fate in self._fates.values() if fate != GONE}
        self._taken_back: set[str] = set()
        for name, fate in self._fates.items():
            if fate != GONE and f"<{name}> " not in old.text(name.partition("/")[0]):
                successor = fate.split()[1]
                self._taken_back |= {successor, *map(str, PurePosixPath(successor).parents)}
        found = self._match([unit for unit in olds if unit.is_live], [unit for unit in news if unit.is_live], False)
        self._later = {old.name: new.name for new, old in found.items()}
        # Only a names file keeps the name that one headword gave for another, perhaps through many small edits.
        for before, after in zip(olds, news, strict=True):
            if re.search(r"~\d+$", after.name) and before.is_live and after.is_live and after not in found:
                self._later |= (
                    {after.name: after.name} if before.head != after.head and before.name not in self._later else {}
                )
        self._earlier = {new: old for old, new in self._later.items()}
        self._paired = lru_cache(maxsize=256)(self._pair)

    def _match(self, olds: Sequence[Thing], news: Sequence[Thing], are_parts: bool = True) -> dict[Thing, Thing]:
        """The earlier thing for each present one. Likeness decides only where the newer side does not say."""
        before, now = {old.name: old for old in olds}, {new.name for new in news}
        fates = {name: self._fates[name] for name in before if name in self._fates and name not in now}
        same = {new: before[new.name] for new in news if new.name in self._taken_back and new.name in before}
        rest = [old for old in without([*olds], same.values()) if fates.get(old.name) != GONE]
        found = match(rest, without([*news], same), are_parts).earlier
        return same | {new: old for new, old in found.items() if fates.get(old.name, new.name).split()[-1] == new.name}

    def _differs(self, name: str, but_for: str = "") -> bool:
        old, new = (
            re.sub(but_for, "", text) if but_for else text for text in (self._old.text(name), self._new.text(name))
        )
        return old != new and set(old.split("\n")) != set(new.split("\n"))

    def edits(self, progress: Progress | None) -> Iterator[Edit]:
        if self._old.base != self._new.base:
            yield Edit("(dictionary)", "base", "renamed", self._old.base, self._new.base)
        others = list(filter(self._differs, self._new.others | self._old.others))
        for done, name in enumerate([*self._differing, *others]):
            is_unit = name in self._differing
            edits = [*self._repurposed(name), *self._of_unit(name)] if is_unit else [*self._of_other(name)]
            yield from edits
            # Whatever else differs is told too, unless it is a link that follows a change elsewhere.
            links = rf"(?m)^.* <(?!{re.escape(name)}[/>])[^>:]*> \.\n" if len(self._differing) > 1 else ""
            if not edits and (is_unit or not self._differing) and self._differs(name, links):
                yield Edit(name, "detail", "changed", *self._iris(name, name))
            if progress:
                progress(done, len(self._differing) + len(others))

    def _iris(self, old: str, new: str) -> tuple[str, str]:
        return self._old.iri(old), self._new.iri(new)

    def _edit(self, change: str, old: Thing | None, new: Thing | None) -> Edit:
        thing = old if change in ("gone", "repurposed") else new
        assert thing
        iris = self._iris(old.name if old else "", new.name if new else "")
        kind = thing.kind.removeprefix("added-")
        noun = WORDING["kinds"].get(kind, kind)
        return Edit(_headword(thing), noun, change, *iris, _gloss(old) if old else "", _gloss(new) if new else "")

    def _pair(self, name: str) -> tuple[Thing, Thing, _Pairs]:
        """The earlier unit of this name, what it has become, and the present thing for each earlier name."""
        old, new, pairs = _tree(self._old, name), _tree(self._new, self._later.get(name, "")), _Pairs()
        waiting = [(old, new)]
        while waiting:
            before, after = waiting.pop()
            found = self._match(_live(before.parts), _live(after.parts))
            pairs |= {earlier.name: later for later, earlier in found.items()}
            waiting += [(earlier, later) for later, earlier in found.items()]
        return old, new, pairs

    def _repurposed(self, name: str) -> Iterator[Edit]:
        """Beneath such an IRI only the forms, senses and so on of an entry are told too."""
        old, new, pairs = self._paired(name)
        now = {thing.name: thing for thing in _live((new if new.name == name else _tree(self._new, name)).within())}
        told = set()
        for thing in old.within():
            other = now.get(thing.name)
            if other and pairs.get(thing.name) is not other and not self._has_returned(thing, other):
                told.add(thing)
                if (thing.parent not in told or (thing.parent and thing.parent.kind in WORDS)) and _is_said(thing):
                    yield self._edit("repurposed", thing, other)

    def _has_returned(self, old: Thing, new: Thing) -> bool:
        """A deprecated IRI is in use again, by the editor's word or with the wording that it had."""
        return bool(old.fate) and (old.name in self._successors or {*old.head} <= {*new.head, *new.body})

    def _of_unit(self, name: str) -> Iterator[Edit]:
        old, new, pairs = self._paired(name)
        before, after = self._old.statements(name), self._new.statements(new.name)
        come = {thing.name for thing in new.within()} - {thing.name for thing in pairs.values()}
        gone = {thing.name for thing in old.within()} - pairs.keys()
        yield from self._of_parts(old, new, pairs)
        for thing in filter(_is_said, old.within()):
            if other := pairs.get(thing.name):
                step, its_step = (each.name.rpartition("/")[2] for each in (thing, other))
                if thing.name != other.name and (step != its_step or thing.parent is old):
                    yield self._edit("renamed", thing, other)
                said = self._values(before[thing.name], gone, True), self._values(after[other.name], come, False)
                if said[0] != said[1]:
                    yield from _of_statements(*said, self._edit("", thing, other), other)
                yield from self._of_parts(thing, other, pairs)
        if name not in self._earlier:
            yield from self._of_parts(Thing(name), _tree(self._new, name), {})

    def _of_parts(self, old: Thing, new: Thing, pairs: _Pairs) -> Iterator[Edit]:
        kept = {pairs[part.name]: part for part in old.parts if part.name in pairs}
        for part in filter(_is_said, _live(old.parts)):
            if part.name not in pairs:
                yield self._edit("gone", part, None)
        for part in filter(_is_said, _live(new.parts)):
            if part not in kept:
                yield self._edit("added", None, part)
        if len(senses := [part for part in kept if part.kind == "sense"]) > 1:
            before, after = _positions(self._old, old.name), _positions(self._new, new.name)
            order = [before.get(kept[part].name, 0) for part in sorted(senses, key=lambda p: after.get(p.name, 0))]
            if order != sorted(order):
                yield Edit(_headword(new), "list of senses", "reordered", *self._iris(old.name, new.name))

    def _values(self, pairs: dict[str, None], told: set[str], is_old: bool) -> _Values:
        """By property, without the links to things that are ``told`` by themselves. IRIs are as they are now."""
        values: _Values = defaultdict(dict)
        for predicate, value in (pair.split(" ", 1) for pair in pairs):
            if (name := value[1:-1]) not in told and last_step(predicate[:-1]).strip("_0123456789") not in _UNSAID:
                if is_old and value[0] == "<" and (unit := name.partition("/")[0]) in self._later:
                    value = f"<{now.name}>" if (now := self._paired(unit)[2].get(name)) else value
                values[predicate][value] = None
        return values

    def _of_other(self, name: str) -> Iterator[Edit]:
        """A lexicon, a work, a concept or anything else that is in no entry."""
        before, after = self._old.statements(name)[name], self._new.statements(name)[name]
        thing = name[1:].partition("/")[0] if name[0] == "~" else "node"
        thing = WORDING["kinds"].get(thing, thing)
        iris = self._iris(name * bool(before), name * bool(after))
        if before and after:
            said = self._values(before, set(), True), self._values(after, set(), False)
            yield from _of_statements(*said, Edit(name, thing, "", *iris), Thing(name))
        else:
            yield Edit(name, thing, "added" if after else "gone", *iris)


def _of_statements(before: _Values, after: _Values, about: Edit, thing: Thing) -> Iterator[Edit]:
    within = "" if thing.kind in WORDS or not about.new else f'{about.thing} "{about.new[:40]}"'
    for predicate in before | after:
        name = last_step(predicate[:-1])
        noun = WORDING["properties"].get(name) or re.sub("(?<=[a-z])(?=[A-Z])", " ", name).lower()
        gone = [value for value in before[predicate] if value not in after[predicate]]
        come = [value for value in after[predicate] if value not in before[predicate]]
        for old, new in zip_longest(gone, come, fillvalue=""):
            edit = replace(about, thing=noun, change="changed", old=_text(old), new=_text(new), within=within)
            if (old or new).startswith('"true"^^') and not (old and new):
                yield replace(edit, thing=f"'{noun}' mark", change="gone" if old else "added", old="", new="")
            elif not (old and new):
                yield replace(edit, change="gone" if old else "added")
            elif edit.old == edit.new and old[0] == '"':
                yield replace(edit, thing="language tag", old=old.rpartition('"')[2], new=new.rpartition('"')[2])
            elif name not in WORDING["own-wording"]:
                yield edit
            elif not thing.is_lemma or (thing.parent and edit.new not in thing.parent.head):
                what = noun if name == "definition" else about.thing
                yield replace(edit, thing=what, change=WORDING["own-wording"][name], within="")


def _tree(side: Exported, name: str) -> Thing:
    return Unit(name, side.outline(name)).tree()


def _positions(side: Exported, name: str) -> dict[str, int]:
    stated = re.findall(r'(?m)^<(\S+)> <urn:tei2lemon:position> "(\d+)"', side.text(name.partition("/")[0]))
    return {sense: int(position) for sense, position in stated}


def _live(things: Iterable[Thing]) -> list[Thing]:
    return [thing for thing in things if not thing.fate]


def _is_said(thing: Thing) -> bool:
    return thing.kind not in WORDING["unsaid-kinds"]


def _headword(thing: Thing) -> str:
    while thing.kind not in WORDS and thing.parent:
        thing = thing.parent
    return thing.head[0] if thing.head else thing.name


def _gloss(thing: Thing) -> str:
    """An entry is shown with the start of its meaning, which tells homographs apart."""
    if thing.kind in WORDS:
        senses = [gloss for part in _live(thing.parts) if part.kind == "sense" and (gloss := _gloss(part))]
        return ": ".join(thing.head[:1] + senses[:1])
    translations = [text for part in _live(thing.parts) if part.kind == "translation" for text in part.head]
    return "; ".join(thing.head) or ", ".join(translations) or "; ".join(thing.body[:1])


def _text(term: str) -> str:
    if term.startswith('"'):
        return text_of(term)
    return last_step(term[1:-1]) if "#" in term else term[1:-1]
