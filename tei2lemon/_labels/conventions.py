"""What a mapping tells the normaliser about a dictionary's labels and habits."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING

from .._memo import Memo
from .._tree import Lists, clean
from .endings.table import Endings

# Meanings in a value table that are no term.
KEEP = "keep"
NO_TERM = "none"


@lru_cache(maxsize=1 << 14)
def fold(label: str) -> str:
    """The form in which labels are compared: no letter case, dots or surrounding punctuation."""
    if label.isascii() and label.isalpha():
        return label.lower()
    if label.startswith("="):
        return label
    folded = clean(label.replace(".", " ").replace("’", "'").replace("\xa0", " ")).casefold()
    return folded.strip(" ,;:()[]") or label


@dataclass(eq=False, repr=False)
class Table:
    """Labels and their meanings. A label with several meanings is ambiguous."""

    meanings: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def all(self, label: str) -> tuple[str, ...]:
        """A label that the table writes with a leading '=' counts only in exactly that spelling."""
        return self.meanings.get("=" + label) or self.meanings.get(fold(label), ())

    def one(self, label: str) -> str:
        meanings = self.all(label)
        return meanings[0] if len(meanings) == 1 else ""


class Thresholds:
    """Named numbers from a mapping, as attributes."""

    def __init__(self, numbers: dict[str, float]) -> None:
        for name, number in numbers.items():
            setattr(self, name.replace("-", "_"), number)

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> float: ...


@dataclass(eq=False, repr=False)
class Conventions:
    # Whether each reading is on, in their order.
    readings: dict[str, bool]
    elements: Lists
    words: Lists
    thresholds: Thresholds
    values: dict[str, Table]
    types: dict[str, Table]
    languages: Table
    traditions: dict[str, Table]
    cues: Table
    endings: frozenset[str]
    inflection: dict[str, Endings]
    form_features: frozenset[str]
    untyped_features: tuple[str, ...]
    nouns: frozenset[str]
    broader: dict[str, str]
    etymology_order: str
    stages: tuple[tuple[str, ...], ...]
    families: tuple[frozenset[str], ...]
    ancient: frozenset[str]
    beta_code: frozenset[str]
    lang: str
    target_lang: str
    prose_lang: str
    file_languages: re.Pattern[str] | None

    def kinds(self, element: str) -> dict[str | None, str]:
        """What each @type of an element means, or "" if the table does not say."""
        table = self.types.get(element, Table())
        return Memo(lambda written: table.one(written) if written else "", 10_000)
