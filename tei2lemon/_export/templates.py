"""Converts entries that differ only in their words by filling in a template.

Large dictionaries have few shapes of entry. The third entry of a shape is converted with blanks for
its words, by the same normaliser and rules as any other, and later ones reuse the result. The output
is the same to the byte with or without templates.
"""

import re
import unicodedata
from collections.abc import Callable, Sequence
from itertools import count
from operator import itemgetter
from typing import Any

from .._blank import MARK, PLAIN, Blank, Question
from .._normalise.source import FREE_ATTRIBUTES, FREE_TEXT
from .._tree import Element

_TEXT = re.compile(rf"(<(?:{'|'.join(FREE_TEXT)})(?: [^>]*+)?(?<!/)>)({PLAIN})(?=</)")
_ATTRIBUTE = re.compile(rf'( (?:{"|".join(FREE_ATTRIBUTES)})=")({PLAIN})(?=")')
_MARKED = re.compile(f"{MARK}(\\d+){MARK}")
# Making a template costs about two conversions.
_SIGHTINGS = 3
_LONGEST_ENTRY = 20_000
_MOST_VARIANTS = 8
_MOST_CHARACTERS = 8_000_000
_MOST_SHAPES = 100_000


def split_entry(xml: str) -> tuple[str, list[str]]:
    """An entry's shape, with a gap for each plain text, and those texts. Empty if it can have no template."""
    if len(xml) > _LONGEST_ENTRY:
        return "", []
    pieces = _TEXT.split(xml)
    texts = pieces[2::3]
    pieces[2::3] = "\0" * len(texts)
    pieces = _ATTRIBUTE.split("".join(pieces))
    texts += pieces[2::3]
    pieces[2::3] = "\1" * (len(pieces) // 3)
    joined = "|".join(texts)
    if "  " in joined or not joined.isprintable():
        return "", []
    if not (joined.isascii() or unicodedata.is_normalized("NFC", joined)):
        return "", []
    return "".join(pieces), texts


def marked(shape: str) -> str:
    numbers = count()
    shape = re.sub("\0", lambda _: f"{MARK}{next(numbers)}{MARK}", shape)
    return re.sub("\1", lambda _: f"{MARK}{next(numbers)}{MARK}", shape)


def put_blanks(root: Element, texts: list[str], questions: list[Question]) -> None:
    """Puts blanks for the marks, and each element's place in the entry for its line."""
    left = len(texts)
    for place, element in enumerate((root, *root.descendants())):
        element.line = place
        if found := _MARKED.fullmatch(element.text or ""):
            element.text = Blank(int(found[1]), texts[int(found[1])], questions)  # type: ignore[assignment]
            left -= 1
        for name in FREE_ATTRIBUTES:
            if found := _MARKED.fullmatch(element.attrs.get(name, "")):
                element.set(name, Blank(int(found[1]), texts[int(found[1])], questions))  # type: ignore[arg-type]
                left -= 1
    if left:
        raise ValueError("a mark stands where no blank can")


def filler(value: object) -> Callable[[list[str]], str]:
    """A function that gives ``value`` with an entry's texts for its blanks."""
    pieces: list[Any] = _MARKED.split(str(value))
    numbers = [int(number) for number in pieces[1::2]]
    if not numbers:
        return lambda _texts: pieces[0]
    pick = itemgetter(*numbers)
    if len(numbers) == 1:
        return pick if not any(pieces[::2]) else lambda texts: pieces[0] + pick(texts) + pieces[2]

    def fill(texts: list[str]) -> str:
        pieces[1::2] = pick(texts)
        return "".join(pieces)

    return fill


def _distinct(*values: str) -> bool:
    return len(set(values)) == len(values)


def distinctness(nodes: Sequence[tuple[str, dict[str, None]]]) -> list[Question]:
    """Equal literals of one property are one triple, so a template holds only while they differ."""
    questions: list[Question] = []
    for _, pairs in nodes:
        values: dict[str, list[int | str]] = {}
        for pair in pairs:
            predicate, quote, rest = pair.partition('"')
            if quote:
                value = rest.rpartition('"')[0]
                found = _MARKED.fullmatch(value)
                values.setdefault(predicate, []).append(int(found[1]) if found else value)
        for group in values.values():
            unique = tuple(dict.fromkeys(group))
            if len(unique) > 1 and any(isinstance(value, int) for value in unique):
                questions.append((_distinct, unique, True))
    return questions


class Template:
    """``apply`` gives an entry's record. It is None if these answers lead to no template."""

    __slots__ = ("apply", "checks", "constants")

    def __init__(self, questions: list[Question], apply: Callable[..., Any] | None) -> None:
        self.apply = apply
        self.constants = list({value for _, arguments, _ in questions for value in arguments if isinstance(value, str)})
        # Constants follow an entry's texts, and are counted from the end.
        places = {value: number - len(self.constants) for number, value in enumerate(self.constants)}
        self.checks = [
            (question, _picker([places[a] if isinstance(a, str) else a for a in arguments]), answer)
            for question, arguments, answer in questions
        ]


def _picker(numbers: list[int]) -> Callable[[list[str]], Any]:
    return itemgetter(*numbers) if len(numbers) > 1 else lambda values: (values[numbers[0]],)


class Templates:
    """The templates of one process, within a fixed amount of memory."""

    def __init__(self) -> None:
        self._by_shape: dict[tuple[object, str], list[Template]] = {}
        self._sightings: dict[int, int] = {}
        self._size = 0

    def find(self, key: tuple[object, str], texts: list[str]) -> Template | None:
        for template in self._by_shape.get(key, ()):
            values = texts + template.constants
            for question, arguments, answer in template.checks:
                if question(*arguments(values)) != answer:
                    break
            else:
                return template
        return None

    def is_due(self, key: tuple[object, str]) -> bool:
        """Counts a sighting of a shape for which no template fitted."""
        if len(self._sightings) > _MOST_SHAPES:
            self._sightings.clear()
        seen = self._sightings[hash(key)] = self._sightings.get(hash(key), 0) + 1
        return seen % _SIGHTINGS == 0 and seen <= _SIGHTINGS * _MOST_VARIANTS and MARK not in key[1]

    def add(self, key: tuple[object, str], template: Template, size: int) -> None:
        self._size += len(key[1]) + size
        if self._size > _MOST_CHARACTERS:
            self._by_shape, self._sightings, self._size = {}, {}, 0
        self._by_shape.setdefault(key, []).append(template)
