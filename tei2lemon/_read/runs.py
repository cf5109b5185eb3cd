"""Entries that are cut out of their file, with all that says where they stood. Plain data, for any process."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .decoding import InputFile
from .tags import XmlElement

# On an element of an entry: which of its attributes were followed, and the keys of what is attached to it.
FOLLOWED = "t2l.followed"
ATTACHED = "t2l.attached"


class Ancestor(NamedTuple):
    name: str
    attributes: tuple[tuple[str, str], ...]
    # The XML of its first heading, if any.
    head: bytes


class Setting(NamedTuple):
    """What the children of one element have around them."""

    source: InputFile
    # The file that includes it, or itself.
    top: InputFile
    # The number of the header that applies, or -1.
    header: int
    lang: str
    # Outermost first, through includes.
    ancestors: tuple[Ancestor, ...]
    # Their xmlns attributes.
    namespaces: str


class Page(NamedTuple):
    number: str
    facsimile: str
    edition: str
    file: str
    line: int


class Run(NamedTuple):
    """Entries that follow one another directly."""

    text: bytes
    # Where each entry ends in the text.
    ends: list[int]
    setting: Setting
    line: int
    # The page of each edition on which the first entry begins.
    pages: tuple[Page, ...]
    # The pages that began since the last run.
    turned: tuple[Page, ...]
    # The line of each element, where the text is not as the file has it.
    lines: tuple[int, ...] = ()


class Attached(NamedTuple):
    """Something that belongs to an element of an entry, and is no part of its text."""

    # page, facsimile, correspondence, work or concept
    kind: str
    text: str
    # Of a work or concept, whose ``text`` is its name: the element that was pointed to.
    element: XmlElement | None = None


@dataclass(eq=False, repr=False, slots=True)
class Origin:
    """All that an entry has from outside itself."""

    source: InputFile
    top: InputFile
    lang: str = ""
    header: XmlElement | None = None
    ancestors: tuple[Ancestor, ...] = ()
    # The page on which the current entry's start tag stands.
    page: Page | None = None
    # By the keys in ATTACHED.
    attached: dict[str, Attached] = field(default_factory=dict)
    # Pointers that lead out of the entries and were followed there, so that no link is to be sought for them.
    followed: set[str] = field(default_factory=set)
    # For each entry, the code, detail and line of what is wrong with its pointers.
    warned: dict[XmlElement, list[tuple[str, str, int]]] = field(default_factory=dict)

    def language_around(self, _entry: XmlElement) -> str:
        return self.lang
