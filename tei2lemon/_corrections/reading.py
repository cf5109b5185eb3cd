"""Reads a corrections file and checks it."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from .._errors import InputError, MappingError, nearest
from .._labels.languages import Languages
from .._mapping.loading import Contents
from .._mapping.yaml_file import read_yaml
from .._tree import clean
from .sample import Sample, error_rate
from .sorts import Sort, sort_named, sorts

if TYPE_CHECKING:
    from .moving import Parcel

FORMAT = 1
RIGHT, WRONG = "right", "wrong"
ACTIONS = ("reject", "replace", "add", "move")
_COMMON = ("entry", "having", "beside", "which", "why")
_KEYS = {
    "reject": {*_COMMON, "reject"},
    "replace": {*_COMMON, "replace", "with", "as", "language"},
    "add": {*_COMMON, "add"},
    "move": {*_COMMON, "move", "to"},
}
_SAMPLE_COUNTS = ("statements", "judged", "false")
_EXAMPLE = "such as {entry: glim, reject: {definition: a faint light}}"

# The name of a sort, and a value.
Said = tuple[str, str]


class Address(NamedTuple):
    """A place in the dictionary: an entry by its id or headword, and the statements that lead to a place in it."""

    entry: str
    having: tuple[Said, ...] = ()
    beside: tuple[Said, ...] = ()
    # The number of the one that is meant, and of how many that are alike.
    which: tuple[int, int] = (1, 1)


class Correction(NamedTuple):
    line: int
    action: str
    address: Address
    # The statement that is rejected, replaced or moved.
    old: Said | None
    # The statement that is added or takes its place, and then what is said of that one. An empty value is the old one.
    new: tuple[Said, ...]
    language: str
    to: Address | None


class Verdict(NamedTuple):
    line: int
    # Right, wrong, or the name of the sort that the statements rather are.
    says: str


@dataclass(frozen=True)
class Known:
    """What only the whole dictionary shows, once it has been converted."""

    # The corrections that are not applied, each with the code of its warning and the reason.
    void: dict[int, tuple[str, str]] = field(default_factory=dict)
    # The names under 'entry' that are ids, and so no headwords.
    ids: frozenset[str] = frozenset()
    parcels: dict[int, "Parcel"] = field(default_factory=dict)


@dataclass(frozen=True)
class Corrections:
    name: str
    path: Path
    corrections: tuple[Correction, ...] = ()
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    # The last one that was ticked through to its end.
    sample: Sample | None = None
    known: Known = field(default_factory=Known)


def load_corrections(path: Path, contents: Contents) -> Corrections:
    name = str(path)
    try:
        document = read_yaml(path, name)
    except MappingError as error:
        remedy = f"Write one list of corrections, under the line 'format: {FORMAT}'."
        raise InputError(re.sub(r"Write one mapping.*|Divide it, and join.*", remedy, str(error))) from error
    _check_keys(document, {"format", "corrections", "verdicts", "samples"}, "the file", "such as 'format: 1'")
    if (written := document.get("format")) != str(FORMAT):
        if isinstance(written, str) and written.isdecimal() and int(written) > FORMAT:
            raise _fault(written, f"format {written} is from a later tei2lemon. Upgrade tei2lemon to read it.")
        raise _fault(written or document, f"the file must say its format. Begin it with the line 'format: {FORMAT}'.")
    reader = _Reader(contents)
    corrections = tuple(map(reader.correction, _listed(document, "corrections")))
    samples = [each for each in map(_sample, _listed(document, "samples")) if each]
    return Corrections(
        name, path.resolve(), corrections, _verdicts(_listed(document, "verdicts")), samples[-1] if samples else None
    )


def _fault(where: Any, cause: str) -> InputError:
    return InputError(f"{where.place}: {cause}")


def _line(where: Any) -> int:
    return int(where.place.rpartition(":")[2])


def _listed(document: Any, section: str) -> list[Any]:
    items = document.get(section) or []
    if not isinstance(items, list):
        raise _fault(items, f"'{section}' must be a list. Begin each of its lines with '- '.")
    return items


def _check_keys(block: Any, known: Collection[str], what: str, example: str) -> None:
    if not isinstance(block, dict):
        raise _fault(block, f"{what} must be keys with values, {example}.")
    for key in block:
        if key not in known:
            raise _unknown(key, block[key], known, f"has no meaning in {what}")


def _unknown(key: Any, value: Any, known: Collection[str], cause: str) -> InputError:
    if value == "":
        return _fault(key, f"'{key}' has no value. If it is the rest of a text with a comma, put that text in quotes.")
    return _fault(key, f"'{key}' {cause}.{nearest(key, known) or ' Use one of: ' + ', '.join(sorted(known)) + '.'}")


def _text(block: Any, key: str, is_needed: bool = True) -> str:
    value = block.get(key, "")
    if not isinstance(value, str):
        raise _fault(value, f"'{key}' must be text. Put quotes around text that begins with '{{' or '['.")
    if not (text := str(clean(value))) and (is_needed or key in block):
        raise _fault(block, f"'{key}' has no value. Give it one.")
    return text


def _verdicts(items: list[Any]) -> dict[str, Verdict]:
    verdicts: dict[str, Verdict] = {}
    known = [RIGHT, WRONG, *(name for name, sort in sorts().items() if sort.is_text)]
    for item in items:
        _check_keys(item, ("kind", "is", "why"), "a verdict", "such as {kind: definition from entry/def, is: right}")
        kind, says = _text(item, "kind"), _text(item, "is")
        if says not in known:
            raise _unknown(item["is"], says, known, "is no verdict")
        if kind in verdicts and verdicts[kind].says != says:
            raise _fault(item, f"line {verdicts[kind].line} judges the same kind otherwise. Remove one of the two.")
        verdicts[kind] = Verdict(_line(item), says)
    return verdicts


def _sample(item: Any) -> Sample | None:
    _check_keys(item, ("date", "seed", "after", "why", *_SAMPLE_COUNTS), "a sample", "as 'serve' writes them")
    written = [_text(item, key) for key in _SAMPLE_COUNTS]
    size, judged, false = (int(each) if each.isascii() and each.isdecimal() else -1 for each in written)
    if not 0 <= false <= judged <= size:
        raise _fault(item, "the counts of a sample must be whole numbers, with false ≤ judged ≤ statements. Mend them.")
    return error_rate(size, false, _text(item, "date", False)) if judged == size > 0 else None


class _Reader:
    def __init__(self, contents: Contents) -> None:
        self._contents, self._languages = contents, Languages(contents.conventions)

    def correction(self, item: Any) -> Correction:
        actions = [key for key in item if key in _KEYS] if isinstance(item, dict) else []
        if len(actions) != 1:
            _check_keys(item, set().union(*_KEYS.values()), "a correction", _EXAMPLE)
            raise _fault(item, f"a correction needs exactly one of {', '.join(ACTIONS)}. Write a line for each.")
        action = str(actions[0])
        _check_keys(item, _KEYS[action], f"a correction with '{action}'", _EXAMPLE)
        address = Address(_text(item, "entry"), self._said(item, "having"), self._said(item, "beside"), _which(item))
        said = self._said(item, action, is_new=action == "add")
        if action == "add":
            language = next((value for name, value in said[1:] if name == "language"), "")
            new = said[:1] + tuple(each for each in said[1:] if each[0] != "language")
            return Correction(_line(item), action, address, None, new, language, None)
        if action == "move" and not sort_named(said[0][0]).can_be_added:
            raise _fault(item, f"'{said[0][0]}' can be rejected, but not moved. Reject it, and add what is right.")
        if len(said) > 1:
            raise _fault(
                item, f"'{action}' names one statement. Say where it stands with 'beside', or write two lines."
            )
        new, language = self._instead(item, said[0][0]) if action == "replace" else ((), "")
        return Correction(_line(item), action, address, said[0], new, language, self._to(item, address, action))

    def _instead(self, item: Any, name: str) -> tuple[tuple[Said, ...], str]:
        if item.keys().isdisjoint(("with", "as", "language")):
            raise _fault(item, "'replace' needs 'with' for a new value, 'as' for another sort, or 'language'.")
        sort = self._sort(item["as"], _text(item, "as"), True) if "as" in item else sort_named(name)
        if "with" not in item and not sort.is_text:
            raise _fault(item, f"give the value of the new {sort.name} under 'with'.")
        language = self._value(sort_named("language"), item, "language", True) if "language" in item else ""
        return ((sort.name, self._value(sort, item, "with", True) if "with" in item else ""),), language

    def _to(self, item: Any, start: Address, action: str) -> Address | None:
        if action != "move":
            return None
        if not isinstance(to := item.get("to"), dict) or not to:
            raise _fault(item, "'move' needs 'to', such as to: {definition: a light} or to: {entry: gleam}.")
        beside = self._said(item, "to", ("entry", "having", "which"))
        if "entry" not in to:
            return Address(start.entry, start.having, beside, _which(to))
        return Address(_text(to, "entry"), self._said(to, "having"), beside, _which(to))

    def _said(self, item: Any, key: str, others: tuple[str, ...] = (), is_new: bool = False) -> tuple[Said, ...]:
        if key not in item:
            return ()
        if not isinstance(block := item[key], dict) or not block:
            raise _fault(item, f"'{key}' must name a statement, as in {key}: {{definition: a faint light}}.")
        found = (self._sort(name, value, is_new) for name, value in block.items() if name not in others)
        return tuple((sort.name, self._value(sort, block, sort.name, is_new)) for sort in found)

    def _sort(self, name: Any, value: Any, is_new: bool) -> Sort:
        prefix, colon, local = name.partition(":")
        if name not in sorts() and not (colon and prefix in self._contents.prefixes and re.fullmatch(r"[\w-]+", local)):
            raise _unknown(name, value, sorts(), "is no sort of statement")
        sort = sort_named(str(name))
        if is_new and not sort.can_be_added:
            raise _fault(name, f"'{name}' can be rejected, but not added. Add a reference or an etymon instead.")
        if is_new and sort.properties and sort.properties[0].partition(":")[0] not in self._contents.prefixes:
            raise _fault(name, f"the mapping does not write {sort.properties[0]}. Name a property that it has.")
        return sort

    def _value(self, sort: Sort, block: Any, key: str, is_new: bool) -> str:
        """A term is known by its IRI if it is new, and else by the last step of that."""
        text = _text(block, key)
        if sort.name == "language" and not (text := self._languages.exactly(text) or text * (text == "und")):
            raise _fault(block, f"'{block[key]}' is not a known language. Give a BCP 47 tag such as la, grc or en-GB.")
        if sort.datatype and not re.fullmatch(r"-?[0-9]{4}", text):
            raise _fault(block, f"'{text}' is no year. Write four digits, such as 1250 or 0842.")
        if sort.is_step and " > " not in text:
            raise _fault(block, "an origin is written 'older word > newer word', such as 'vallum > weall'.")
        if not sort.table:
            return text
        table = self._contents.conventions.values[sort.table]
        if "/" in (term := table.one(text).partition(" ")[0]) and "=" not in term:
            return term if is_new else last_step(term)
        if not is_new:
            return text
        terms = {last_step(each.split()[0]) for found in table.meanings.values() for each in found if "/" in each}
        raise _unknown(block[key], text, terms, f"is no {sort.name} that the tables know")


def _which(block: Any) -> tuple[int, int]:
    if "which" not in block:
        return 1, 1
    found = re.fullmatch(r"([0-9]{1,6}) of ([0-9]{1,6})", _text(block, "which"))
    if not found or not 0 < int(found[1]) <= int(found[2]):
        raise _fault(block, "'which' chooses among statements that are alike. Write it as in 'which: 2 of 3'.")
    return int(found[1]), int(found[2])


def last_step(term: str) -> str:
    return term.rstrip(">").rpartition("#")[2].rpartition("/")[2].rpartition(":")[2]
