"""Pairs the things of two graphs, and says what became of each."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from .._export.pipeline import Progress
from .._names.exported import Exported
from .._names.matching import match
from .._names.outlines import last_step
from .._names.things import WORDS, Thing, Unit, text_of
from .report import WORDING, Edit

_Pairs = dict[Thing, Thing]


class Comparison:
    def __init__(self, old: Exported, new: Exported) -> None:
        self._old, self._new = old, new
        self._differing = [name for name in new.units | old.units if self._differs(name)]
        olds, news = (
            [
                unit
                for name in self._differing
                if name in side.units and (unit := Unit(name, side.outline(name))).is_live
            ]
            for side in (old, new)
        )
        self._later = {old.name: new.name for new, old in match(olds, news, are_parts=False).earlier.items()}
        self._earlier = {new: old for old, new in self._later.items()}
        self._unsettled = set(self._differing)
        self._paired = lru_cache(maxsize=256)(self._pair)

    def _differs(self, name: str) -> bool:
        old, new = self._old.text(name), self._new.text(name)
        return old != new and set(old.split("\n")) != set(new.split("\n"))

    def edits(self, progress: Progress | None) -> Iterator[Edit]:
        if self._old.base != self._new.base:
            yield Edit("(dictionary)", "base", "changed", old=self._old.base, new=self._new.base)
        for done, name in enumerate(self._differing):
            edits = [*self._repurposed(name), *self._of_unit(name)]
            is_own = self._later.get(name) == name or not (name in self._later or name in self._earlier)
            yield from edits or [Edit(name, "detail", "changed", *self._iris(name, name))] * is_own
            if progress:
                progress(done, len(self._differing))
        for name in filter(self._differs, self._new.others | self._old.others):
            yield from self._of_other(name)

    def _iris(self, old: str, new: str) -> tuple[str, str]:
        return self._old.iri(old), self._new.iri(new)

    def _edit(self, change: str, old: Thing | None, new: Thing | None) -> Edit:
        thing = old if change in ("gone", "repurposed") else new
        assert thing
        iris = self._iris(old.name if old else "", new.name if new else "")
        noun = WORDING["kinds"].get(thing.kind, thing.kind)
        return Edit(_headword(thing), noun, change, *iris, _gloss(old) if old else "", _gloss(new) if new else "")

    def _pair(self, name: str) -> tuple[Thing, Thing, _Pairs]:
        """The earlier unit of this name, what it has become, and the present thing for each earlier one."""
        old, new, pairs = _tree(self._old, name), _tree(self._new, self._later.get(name, "")), _Pairs()
        waiting = [(old, new)]
        while waiting:
            before, after = waiting.pop()
            found = match(_live(before.parts), _live(after.parts)).earlier
            pairs |= {earlier: later for later, earlier in found.items()}
            waiting += [(earlier, later) for later, earlier in found.items()]
        return old, new, pairs

    def _repurposed(self, name: str) -> Iterator[Edit]:
        """Beneath such an IRI only the forms, senses and so on of an entry are told too."""
        old, _, pairs = self._paired(name)
        now = {thing.name: thing for thing in _tree(self._new, name).walk() if thing.parent and not thing.fate}
        told = set()
        for thing in old.walk():
            if thing.parent and thing.name in now and (thing not in pairs or pairs[thing].name != thing.name):
                told.add(thing)
                if (thing.parent not in told or thing.parent.kind in WORDS) and _is_said(thing):
                    yield self._edit("repurposed", thing, now[thing.name])

    def _of_unit(self, name: str) -> Iterator[Edit]:
        old, new, pairs = self._paired(name)
        before, after = self._old.statements(name), self._new.statements(new.name)
        yield from self._of_parts(old, new, pairs)
        unpaired = {thing.name for thing in new.walk()} - {thing.name for thing in pairs.values()}
        lost = {thing.name for thing in old.walk() if thing.parent and thing not in pairs}
        for thing in old.walk():
            if (other := pairs.get(thing)) and _is_said(thing):
                edit, above = self._edit("renamed", thing, other), thing.parent
                is_carried = above in pairs and other.name == pairs[above].name + thing.name[len(above.name) :]
                if thing.name != other.name and not is_carried:
                    yield edit
                said = self._values(before[thing.name], lost, True), self._values(after[other.name], unpaired, False)
                yield from _of_statements(*said, edit, other)
                yield from self._of_parts(thing, other, pairs)
        if name not in self._earlier:
            yield from self._of_parts(Thing(name), _tree(self._new, name), {})

    def _of_parts(self, old: Thing, new: Thing, pairs: _Pairs) -> Iterator[Edit]:
        kept = {pairs[part]: part for part in old.parts if part in pairs}
        for part in filter(_is_said, _live(old.parts)):
            if part not in pairs:
                yield self._edit("gone", part, None)
        for part in filter(_is_said, _live(new.parts)):
            if part not in kept:
                yield self._edit("added", None, part)
        if senses := [part for part in kept if part.kind == "sense" and len(kept) > 1 and new.kind == WORDS[0]]:
            before, after = _positions(self._old, old.name), _positions(self._new, new.name)
            order = [before.get(kept[part].name, 0) for part in sorted(senses, key=lambda p: after.get(p.name, 0))]
            if order != sorted(order):
                yield Edit(_headword(new), "list of senses", "reordered", *self._iris(old.name, new.name))

    def _values(self, pairs: dict[str, None], told: set[str], is_old: bool) -> dict[str, dict[str, None]]:
        """By property, without the links to things that are ``told`` by themselves. IRIs are as they are now."""
        values: dict[str, dict[str, None]] = defaultdict(dict)
        for predicate, value in (pair.split(" ", 1) for pair in pairs):
            if value[1:-1] not in told and last_step(predicate[:-1]).strip("_0123456789") not in _UNSAID:
                values[predicate][f"<{self._now(value[1:-1])}>" if is_old and value[0] == "<" else value] = None
        return values

    def _now(self, name: str) -> str:
        unit = name.partition("/")[0]
        pairs = self._paired(unit)[2] if unit in self._unsettled else {}
        return next((new.name for old, new in pairs.items() if old.name == name), name)

    def _of_other(self, name: str) -> Iterator[Edit]:
        """A lexicon, a work, a concept or anything else that is in no entry."""
        before, after = self._old.statements(name)[name], self._new.statements(name)[name]
        thing = name[1:].partition("/")[0] if name[0] == "~" else "node"
        iris = self._iris(name * bool(before), name * bool(after))
        if before and after:
            said = self._values(before, set(), True), self._values(after, set(), False)
            yield from _of_statements(*said, Edit(name, thing, "", *iris), Thing(name))
        else:
            yield Edit(name, thing, "added" if after else "gone", *iris)


_UNSAID = {"", *WORDING["unsaid-properties"]}


def _of_statements(
    before: dict[str, dict[str, None]], after: dict[str, dict[str, None]], about: Edit, thing: Thing
) -> Iterator[Edit]:
    for predicate in before | after:
        gone = [value for value in before[predicate] if value not in after[predicate]]
        come = [value for value in after[predicate] if value not in before[predicate]]
        name = last_step(predicate[:-1])
        noun = WORDING["properties"].get(name) or re.sub("(?<=[a-z])(?=[A-Z])", " ", name).lower()
        for old, new in zip(gone + [""] * len(come), come + [""] * (len(gone) - len(come)), strict=False):
            texts, what, change = (
                (_text(old), _text(new)),
                noun,
                "changed" if old and new else "gone" if old else "added",
            )
            if change == "changed" and texts[0] == texts[1]:
                texts, what = (old.rpartition('"')[2], new.rpartition('"')[2]), "language tag"
            elif change == "changed" and name in WORDING["respelling"]:
                if thing.is_lemma and thing.parent and texts[1] in thing.parent.head:
                    continue
                what, change = about.thing, "respelt"
            elif change == "changed" and noun in ("definition", "text"):
                what, change = noun if noun == "definition" else about.thing, "reworded"
            yield Edit(about.entry, what, change, about.old_iri, about.new_iri, *texts)


def _tree(side: Exported, name: str) -> Thing:
    return Unit(name, side.outline(name)).tree() if name in side.units else Thing(name)


def _positions(side: Exported, name: str) -> dict[str, int]:
    stated = re.findall(r'(?m)^<(\S+)> <urn:tei2lemon:position> "(\d+)"', side.text(name.partition("/")[0]))
    return {sense: int(position) for sense, position in stated}


def _live(things: list[Thing]) -> list[Thing]:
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
