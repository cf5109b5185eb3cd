"""An entry's XML as lines of pieces, each of which knows its element."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape
from typing import NamedTuple

from ..._explain.catalogue import Finding
from ..._pages.wording import letters
from ..._read.light_tree import line_of
from ..._read.tags import XML, XmlElement, local_name
from ..._tree import clean

_EXCERPT, _AROUND = 200, 20


class Piece(NamedTuple):
    """``kind`` is tag, attribute or text. ``order`` counts the entry's elements, as a statement's does."""

    kind: str
    text: str
    order: int


@dataclass
class Line:
    # In the file, of the first element that begins here. Comments are gone, so others cannot be counted.
    number: int | None = None
    indent: str = ""
    # For a file that has no indentation of its own.
    depth: int = 0
    pieces: list[Piece] = field(default_factory=list)


class SourceView:
    def __init__(self, entry: XmlElement) -> None:
        self.lines = [Line()]
        # For each element, the last one inside it.
        self.ends: list[int] = []
        self._add(entry, 0)
        self.lines = [line for line in self.lines if line.pieces]
        shared = min((len(line.indent) for line in self.lines[1:]), default=0)
        is_flat = all(len(line.indent) == shared for line in self.lines[1:])
        for line in self.lines:
            line.indent = "  " * line.depth if is_flat else line.indent[shared:].replace("\t", "  ")

    def text(self) -> str:
        return "\n".join(line.indent + "".join(piece.text for piece in line.pieces) for line in self.lines)

    def lines_around(self, order: int) -> list[Line]:
        own = [at for at, line in enumerate(self.lines) if any(piece.order == order for piece in line.pieces)]
        return self.lines[max(own[0] - _AROUND, 0) : own[-1] + _AROUND]

    def _add(self, element: XmlElement, depth: int) -> None:
        order, line = len(self.ends), self.lines[-1]
        name = f"{element.prefix}:{local_name(element.tag)}" if element.prefix else local_name(element.tag)
        self.ends.append(order)
        line.number = line.number or line_of(element)
        is_empty = not element.text and not len(element)
        line.pieces.append(Piece("tag", f"<{name}", order))
        line.pieces += [Piece("attribute", written, order) for written in _attributes(element)]
        line.pieces.append(Piece("tag", "/>" if is_empty else ">", order))
        self._add_text(element.text, order, depth + 1)
        for child in element:
            self._add(child, depth + 1)
            self._add_text(child.tail, order, depth + 1)
        if not is_empty:
            if not self.lines[-1].pieces:
                self.lines[-1].depth = depth
            self.lines[-1].pieces.append(Piece("tag", f"</{name}>", order))
        self.ends[order] = len(self.ends) - 1

    def _add_text(self, text: str | None, order: int, depth: int) -> None:
        for number, part in enumerate(escape(text or "", quote=False).split("\n")):
            if number:
                rest = part.lstrip(" \t")
                self.lines.append(Line(indent=part[: len(part) - len(rest)], depth=depth))
                part = rest
            if part:
                self.lines[-1].pieces.append(Piece("text", part, order))


def _attributes(element: XmlElement) -> Iterator[str]:
    for name, value in element.items():
        if name.startswith(XML):
            name = f"xml:{local_name(name)}"
        elif name.startswith("{"):
            prefix = next((prefix for prefix, iri in element.nsmap.items() if name.startswith(f"{{{iri}}}")), None)
            name = f"{prefix}:{local_name(name)}" if prefix else local_name(name)
        if not name.startswith("t2l."):
            yield f' {name}="' + escape(value, quote=False).replace('"', "&quot;") + '"'


def element_at(entry: XmlElement, found: Finding) -> int:
    """The element that a warning most likely means: the one that fits it best and is nearest to its line."""
    words, detail = letters(found.text), found.detail.partition(": ")[2] or found.detail
    # Such as 'form/@type=sandhi' and 'hi/@rend'.
    named = re.fullmatch(r"([\w.-]+)/?@(?:xml:)?([\w.-]+)(?:=(.*))?", detail)

    def fit(element: XmlElement) -> int:
        name, text, values = local_name(element.tag), "".join(map(str, element.itertext())), element.values()
        if named and name == named[1]:
            return 2 * any(local_name(key) == named[2] and named[3] in (None, value) for key, value in element.items())
        said = {name, clean(text), clean(element.text or ""), *values, *" ".join(values).split()} - {""}
        is_named = not said.isdisjoint((detail, found.detail))
        return 2 * is_named + (words in letters(text) if words else len(detail) > 2 and detail in text)

    elements = list(entry.iter())
    fits = [fit(each) for each in elements]
    if not (best := max(fits)):
        lines = list(map(line_of, elements))
        before = (order for order, line in enumerate(lines) if line < found.line)
        return lines.index(found.line) if found.line in lines else max(before, default=0)
    fitting = [(order, each) for order, each in enumerate(elements) if fits[order] == best]
    around = {outer for _, each in fitting for outer in each.iterancestors()}
    return min((abs(line_of(each) - found.line), order) for order, each in fitting if each not in around)[1]


def excerpt(entry: XmlElement, order: int) -> tuple[str, str]:
    """The name of one of an entry's elements, and how its text begins."""
    element = list(entry.iter())[order]
    text = clean("".join(map(str, element.itertext())))
    return local_name(element.tag), text[:_EXCERPT] + "…" * (len(text) > _EXCERPT)
