"""The two trees of an entry: the Source that the file has, and the Nodes that are made of it.

lxml makes a new proxy object at every access; plain attributes are several times faster.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Final

if TYPE_CHECKING:
    from ._shape.scope import Scope

# Dictionaries of attributes and flags are shared, and so never changed in place.
NOTHING: Final[dict[str, str]] = {}
# In a shipped rule these names mean what shaping found out, and never an attribute of the source.
FLAGS = frozenset(
    "attached attests beside canonicalReference described element ending feature inProse kind locus ofPartial partial "
    "expandedFrom governed passage position printed problem term unmapped variant within word".split()
)


def clean(text: str) -> str:
    """NFC with white space collapsed. A no-break space inside the text is content and stays."""
    if not text.isprintable():
        if text.isascii():
            return " ".join(text.split())
        text = text.replace("\n", " ").replace("\t", " ").replace("\r", " ")
        text = text.replace("\x85", " ").replace("\u2028", " ").replace("\u2029", " ")
    if "  " in text:
        text = " ".join(filter(None, text.split(" ")))
    text = text.strip()
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def visible_length(text: str) -> int:
    return len("".join(text.split()))


class Source:
    """An element as the file has it, without its namespace. Once a mapping's rewrites are done, nothing changes it."""

    __slots__ = ("attrs", "children", "lang", "like", "line", "mixed", "tag", "tail", "text")

    def __init__(self, tag: str, line: int, lang: str = "", attrs: dict[str, str] = NOTHING) -> None:
        self.tag = tag
        self.line = line
        # The nearest language that is declared inside the entry.
        self.lang = lang
        self.attrs = attrs
        self.text: str | None = None
        self.tail: str | None = None
        self.children: Sequence[Source] = ()
        # Whether text stands between the children.
        self.mixed = False
        # Of an implied element, the one in the entry that it stands for.
        self.like: Source | None = None

    def set(self, name: str, value: str) -> None:
        self.attrs = {**self.attrs, name: value}

    def descendants(self) -> Iterator[Source]:
        """In document order."""
        stack = list(reversed(self.children))
        while stack:
            element = stack.pop()
            yield element
            if element.children:
                stack += reversed(element.children)


class Marked(Source):
    """An element that a rewrite made. It belongs to the entry like any other, and is traced to where it was made."""

    __slots__ = ("within",)

    def __init__(self, tag: str, within: Source, attrs: dict[str, str] = NOTHING) -> None:
        super().__init__(tag, within.line, within.lang, attrs)
        self.within = within


def implied(
    tag: str, like: Source, children: Sequence[Source] = (), text: str | None = None, /, **attrs: str
) -> Source:
    """An element that the dictionary only implies. Whoever makes one may change it."""
    element = Source(tag, like.line, like.lang, attrs)
    element.children, element.text, element.like = children, text, like.like or like
    return element


def copy_of(source: Source, tag: str = "", children: Sequence[Source] | None = None, /, **attrs: str) -> Source:
    """An implied element that differs from the source in its name, its children or some attributes."""
    copy = Source(tag or source.tag, source.line, source.lang, source.attrs | attrs if attrs else source.attrs)
    copy.text, copy.tail, copy.mixed, copy.like = source.text, source.tail, source.mixed, source.like or source
    copy.children = source.children if children is None else children
    return copy


class Node:
    """What is made of a source element. Rules match its ``tag``, walk its ``parts``, and get its ``value`` for ``.``"""

    __slots__ = ("attrs", "children", "flags", "lang", "parts", "source", "tag", "used", "value")

    def __init__(
        self,
        tag: str,
        source: Source,
        value: str = "",
        lang: str = "",
        attrs: dict[str, str] = NOTHING,
        parts: Sequence[Node] = (),
        flags: dict[str, str] = NOTHING,
        children: Sequence[Source] = (),
    ) -> None:
        self.tag = tag
        self.source = source
        self.value = value
        self.lang = lang
        self.attrs = attrs
        self.parts = parts
        self.flags = flags
        # The markup inside its text, where a user's rule may find it.
        self.children = children
        # The values of attributes that its rules have written.
        self.used: tuple[str, ...] = ()

    @property
    def line(self) -> int:
        return self.source.line

    @property
    def shown(self) -> dict[str, str]:
        """A user's mapping sees the flags among the attributes."""
        return self.attrs | self.flags if self.flags else self.attrs

    def set(self, name: str, value: str) -> None:
        self.attrs = {**self.attrs, name: value}

    def flag(self, name: str, value: str = "true") -> None:
        self.flags = {**self.flags, name: value}

    def walk(self) -> Iterator[Node]:
        """Itself and all its parts, the outer ones first."""
        nodes = [self]
        for node in nodes:
            nodes += node.parts
        return iter(nodes)

    def texts(self) -> list[str]:
        return [self.value] * bool(self.value) + [text for part in self.parts for text in part.texts()]


class Named(Node):
    """An entry or article. It has one of its record's names, or stands beneath that name."""

    __slots__ = ("name", "own", "scope")
    name: int
    own: bool
    scope: Scope


class Withheld(Node):
    """Stands in the place of a node that is not asserted, and takes its number, so that its neighbours keep theirs."""

    __slots__ = ("node",)
    TAG = "vacancy"

    def __init__(self, node: Node) -> None:
        super().__init__(self.TAG, node.source, attrs={"of": _STEPS.get(node.attrs.get("type") or node.tag, node.tag)})
        self.node = node


_STEPS = {"component": "part", "other": "associated", "partial": "partial", "translation": "translation"}
# What a reading yields: for each use, what it decided the meaning of.
Decided = Iterator[Source | Node]
# The ancestors of a node or an element, nearest first, as nested pairs.
Lineage = tuple[Node, "Lineage"] | None
Ancestry = tuple[Source, "Ancestry"] | None


class Lists:
    """Named sets from a mapping, as attributes: ``elements.in_the_head`` is the set 'in-the-head'."""

    def __init__(self, sets: dict[str, frozenset[str]]) -> None:
        for name, members in sets.items():
            # Unlike a change of __dict__ this interns the name, without which every use of it is a slow search.
            setattr(self, name.replace("-", "_"), members)

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> frozenset[str]: ...
