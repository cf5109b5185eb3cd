"""One language's table: the forms that endings stand for, and the places that they have in a head."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

LENGTH, STRESS = "\u0304\u0306", "\u0300\u0301\u0302\u030f\u0311"
# By the table's 'marks': those that a headword and its ending need not agree in.
MARKS = {
    "": "",
    "length": LENGTH + "\u0308",
    "stress": STRESS + "\u0304",
    "greek": LENGTH + "\u0300\u0301\u0342\u0313\u0314\u0308",
}
# In place of the end of a headword: any word, and one that ends in a consonant.
ANY, CONSONANT = "+", "+consonant"
# Before a new end: the stem takes an umlaut, and the accent goes as far back as it can.
UMLAUT, RECESSIVE = "¨", "<"
_LETTER = re.compile(r".[\u0300-\u036f]*", re.S)
_VOWELS = frozenset("aeiouyøæœıαεηιουωаеиоуыэюяіє")


def letters(word: str) -> list[str]:
    """Each with its marks, decomposed."""
    return _LETTER.findall(unicodedata.normalize("NFD", word))


@lru_cache(maxsize=1 << 10)
def is_vowel(letter: str) -> bool:
    return letter[0].lower() in _VOWELS


@lru_cache(maxsize=1 << 10)
def without(marks: str, letter: str) -> str:
    # The acute of ć is no mark of stress.
    if len(letter) == 1 or letter[0] in "cCnNsSzZгкГК":
        return letter
    return "".join(sign for sign in letter if sign not in marks)


@dataclass(eq=False, repr=False)
class Endings:
    """Without any line it joins only what plainly overlaps."""

    marks: str = ""
    overlap: bool = True
    hyphens: bool = False
    # The labels that are genders here, and make their word a noun.
    genders: Sequence[str] = ()
    # The classes that a word is known to have if its endings fit their places.
    telling: Sequence[str] = ()
    # Words among the endings that are none.
    passed: Sequence[str] = ()
    # The grammar of each form of the paradigm; and for the end of a headword, each slot with what takes its place,
    # as it is written and as it is compared.
    slots: dict[str, dict[str, str]] = field(default_factory=dict)
    ends: dict[tuple[str, ...], list[tuple[str, str, tuple[str, ...]]]] = field(default_factory=dict)
    # By class or gender, each row of slots that the endings of a head may stand for.
    places: dict[str, list[tuple[str, ...]]] = field(default_factory=dict)

    def read(self, text: str) -> tuple[list[str], tuple[str, ...]]:
        """Its letters as they are printed, and as they are compared."""
        return _read(MARKS[self.marks], text)

    def added(self, new: str) -> tuple[list[str], tuple[str, ...]]:
        """The letters of a new end."""
        return self.read(new.strip(UMLAUT + RECESSIVE + "-"))


@lru_cache(maxsize=1 << 10)
def _read(marks: str, text: str) -> tuple[list[str], tuple[str, ...]]:
    printed = letters(text)
    return printed, tuple([_compared(marks, letter) for letter in printed])


@lru_cache(maxsize=1 << 10)
def _compared(marks: str, letter: str) -> str:
    return without(marks, letter).lower().replace("ς", "σ")
