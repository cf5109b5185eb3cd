"""Finds what a correction names by value, and gives the words by which a correction would name a statement."""

from collections.abc import Iterable
from typing import Any

from .reading import Address, Said
from .statements import EntryStatements, Statement

# A longer text is named by its beginning.
_LONGEST = 90
_CUT = "…"


def words_named(entry: EntryStatements, name: str, may_be_headword: bool) -> list[Statement]:
    """An id names its entry, with the parts that it was divided into. It comes before any headword."""
    bearers = [word for word in entry.words if entry.ids.get(word) == (name, True)]
    if not bearers:
        return [word for word in entry.words if word.value == name and may_be_headword]
    beneath = [word for word in entry.words if entry.ids.get(word) == (name, False)]
    if bearers[0].sort.name == "article":
        return bearers + [word for word in entry.words if word not in bearers and (word in beneath or not beneath)]
    return bearers + [word for word in beneath if word.value == bearers[0].value]


def found(entry: EntryStatements, words: list[Statement], address: Address, last: Said | None) -> list[Statement]:
    """All that the address leads to: the statement ``last``, or else the one that it ends beside."""
    steps = [*address.beside, last] if last else list(address.beside)
    if address.having:
        words = [word for word in words if all(_alike(entry, _own(word), said) for said in address.having)]
    if not steps:
        return [word for word in words if word.sort.name == "headword" and word.stands]
    among = entry.words if words and steps[0][0] == "headword" else [each for word in words for each in _own(word)]
    places = _alike(entry, among, steps[0])
    for step in steps[1:]:
        places = list(dict.fromkeys(each for place in places for each in _beside(entry, place, step)))
    return places


def _own(holder: Statement) -> list[Statement]:
    """What is said of a translation or a cited word is not said of the headword."""
    return [holder, *(each for part in holder.parts for each in ([part] if part.sort.is_word else _own(part)))]


def _beside(entry: EntryStatements, place: Statement, said: Said) -> list[Statement]:
    """Those within a statement, or else the nearest that are said of the same thing or of what holds that."""
    levels = [_own(place)[1:], *(holder.parts for holder in place.upwards() if holder is not place)]
    for among in [place.parts] * bool(place.holder) + levels:
        if alike := _alike(entry, among, said):
            return alike
    return []


def _alike(entry: EntryStatements, among: Iterable[Statement], said: Said) -> list[Statement]:
    name, value = said
    return [each for each in among if each.sort.name == name and each.stands and _has(entry, each, value)]


def _has(entry: EntryStatements, statement: Statement, value: str) -> bool:
    if statement.value == value or (value.endswith(_CUT) and statement.value.startswith(value[:-1].rstrip())):
        return True
    meanings = (part for part in statement.parts if part.stands and part.sort.answers == "meaning")
    return statement.sort.name == "sense" and value in (entry.number_of(statement), *(m.value for m in meanings))


def naming(entry: EntryStatements, statement: Statement, is_shared: bool) -> dict[str, Any]:
    """The keys of a correction that find only this statement, with the statement itself under 'statement'.

    ``is_shared`` says that another entry has the same headword.
    """
    word, name = statement.word, entry.ids.get(statement.word, ("", True))[0]
    outer = next((identifier for identifier, _ in entry.ids.values() if identifier), "")
    words = words_named(entry, name := name or outer or word.value, True)
    telling = (
        each
        for each in _own(word)
        if each.stands and (each.sort.answers == "meaning" or each.sort.name in ("etymology", "text"))
    )
    # A headword alone, or with its grammar, may come to be another word's.
    is_weak = is_shared or statement is word or bool(statement.sort.table)
    having = tuple(map(_said, list(telling)[:1])) if is_weak and not outer else ()
    above = [_said(each) for each in reversed(list(statement.upwards())[1:]) if each.sort.name != "article"]
    # The fewest steps that tell it apart best. Where others are still alike, its number is added.
    tries = (above[start:] for start in range(len(above), -1, -1) if word in words or not start)
    fits = [(steps, found(entry, words, Address(name, having, tuple(steps)), _said(statement))) for steps in tries]
    beside, alike = min(fits, key=lambda fit: (statement not in fit[1], len(fit[1])))
    keys = {"entry": name, "having": dict(having), "statement": dict([_said(statement)]), "beside": dict(beside)}
    which = f"{alike.index(statement) + 1} of {len(alike)}" if len(alike) > 1 and statement in alike else ""
    return {key: value for key, value in (keys | {"which": which}).items() if value}


def _said(statement: Statement) -> Said:
    value = statement.value
    return statement.sort.name, value if len(value) <= _LONGEST else value[:_LONGEST].rsplit(" ", 1)[0] + _CUT
