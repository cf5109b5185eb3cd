"""The mixed content of an element as one searchable text, and the means to cut it at places in that text."""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..._tree import Lists, Marked, Source, clean
from ..regexes import Match, Regex

Piece = str | Source
# From one offset in the source's text to another.
Span = tuple[int, int]

# XML cannot hold the first two, so they are free to stand for line ends within a word and between words.
_JOIN, _LINE_END, _EMPTY_ELEMENT = "\x02", "\x03", "\ufffc"
_UNSEEN = re.compile(r"(?:[¬\xad⸗-]?\s*\x02|[¬\xad⸗]\s*\x03)[\s\x02\x03]*|([\s\x03]{2,}(?![\s\x03]*\x02)|[^\S ]|\x03)")
_WORD = re.compile(r"[^\W_]")
_BEFORE_A_PIECE = re.compile(r"(?:[\s,;:—–―)\]]|\.(?=\s))*")
_AFTER_A_PIECE = " \t\r\n\xa0,;:—–―(["


def has_words(text: str) -> bool:
    return _WORD.search(text) is not None


def source_text(element: Source) -> str:
    return clean(_raw_text(element))


def _raw_text(element: Source) -> str:
    return (element.text or "") + "".join(_raw_text(child) + (child.tail or "") for child in element.children)


def nodes_of(element: Source) -> list[Piece]:
    nodes: list[Piece] = [element.text] if element.text else []
    for child in element.children:
        nodes += [child, child.tail] if child.tail else [child]
    return nodes


def fill(element: Source, nodes: Sequence[Piece]) -> Source:
    children: list[Source] = []
    element.text = None
    for node in nodes:
        if not isinstance(node, str):
            node.tail = None
            children.append(node)
        elif children:
            children[-1].tail = (children[-1].tail or "") + node
        else:
            element.text = (element.text or "") + node
    element.children = children
    return element


def repeated(element: Source) -> Source:
    """An empty element like this one. An id names only the first."""
    attrs = {name: value for name, value in element.attrs.items() if name not in ("xml:id", "id")}
    return Marked(element.tag, element, attrs)


def trimmed(nodes: list[Piece]) -> tuple[str, list[Piece], str]:
    """A piece, and the punctuation before and after it that only separates it from its neighbours."""
    nodes, before, after = list(nodes), "", ""
    if nodes and isinstance(first := nodes[0], str):
        before = first[: _BEFORE_A_PIECE.match(first).end()]  # type: ignore[union-attr]
        nodes[0] = first[len(before) :]
    if nodes and isinstance(last := nodes[-1], str):
        nodes[-1] = kept = last.rstrip(_AFTER_A_PIECE)
        after = last[len(kept) :]
    return before, [node for node in nodes if node != ""], after


class Content:
    """``text`` is what a reader sees: composed, with single spaces, and without running heads or line-end hyphens."""

    def __init__(self, element: Source, sets: Lists) -> None:
        self.element, self._sets = element, sets
        self._sizes: dict[Source, int] = {}
        self._pieces: list[str] = []
        self._size = 0
        # Where each element that must stay whole has its text, and the line on which each element begins.
        self._whole: list[tuple[int, int, str]] = []
        self._lines: list[tuple[int, int]] = [(0, element.line)]
        self.starts: dict[Source, int] = {}
        self._gather(element, True)
        self._source = "".join(self._pieces)
        self.nodes = nodes_of(element)
        # At these offsets of the text, the source's offset runs ahead by so much.
        self._shifts_at, self._shifts = [0], [0]
        self.text = _UNSEEN.sub(self._collapsed, self._source).rstrip(" ")
        if self.text.startswith(" "):
            self.text, self._shifts_at = self.text[1:], [at - 1 for at in self._shifts_at]
            self._shifts = [shift + 1 for shift in self._shifts]

    def _gather(self, element: Source, may_cut: bool) -> None:
        if may_cut:
            self._space_apart(element)
        elif element.tag in self._sets.alternatives and (children := element.children):
            self._gather(next((c for c in children if c.tag in self._sets.preferred), children[0]), False)
            return
        element.text = self._add(element.text)
        for child in element.children:
            start, first = self._size, len(self._pieces)
            self.starts[child] = start
            self._lines.append((start, child.line))
            is_typography = child.tag in self._sets.typography
            if child.tag in self._sets.furniture or child.tag == "del":
                joins = child.attrs.get("break") == "no"
                self._add(_JOIN if joins else _LINE_END if child.tag == "lb" else "")
            elif child.text or child.children:
                self._gather(child, may_cut and is_typography)
                if may_cut and not is_typography:
                    text = "".join(self._pieces[first:])
                    self._whole.append((self._size - len(text.lstrip()), start + len(text.rstrip()), child.tag))
            elif not is_typography:
                self._add(_EMPTY_ELEMENT)
            self._sizes[child] = self._size - start
            child.tail = self._add(child.tail)

    def _space_apart(self, element: Source) -> None:
        """<form>ab</form>1. is two words, to a pattern as to a reader."""
        previous = None
        for child in element.children:
            before = previous.tail if previous else element.text
            ends_word = (before or (_raw_text(previous) if previous else ""))[-1:].isalnum()
            is_apart = child.tag in self._sets.apart
            if ends_word and (is_apart or (previous and not before and previous.tag in self._sets.apart)):
                if previous:
                    previous.tail = f"{before or ''} "
                else:
                    element.text = f"{before} "
            if is_apart and (child.tail or "")[:1].isalnum():
                child.tail = f" {child.tail}"
            previous = child

    def _add(self, text: str | None) -> str | None:
        if text:
            text = text if text.isascii() else unicodedata.normalize("NFC", text)
            self._pieces.append(text)
            self._size += len(text)
        return text

    def _collapsed(self, found: re.Match[str]) -> str:
        seen = " " if found[1] else ""
        if shift := len(found[0]) - len(seen):
            self._shifts_at.append(found.start() - self._shifts[-1] + len(seen))
            self._shifts.append(self._shifts[-1] + shift)
        return seen

    def _offset(self, at: int) -> int:
        return at + self._shifts[bisect_right(self._shifts_at, at) - 1]

    def span(self, start: int, end: int) -> Span:
        """Where a part of ``text`` stands in the source, less the space around it."""
        while start < end and self.text[start] == " ":
            start += 1
        while start < end and self.text[end - 1] == " ":
            end -= 1
        return self._offset(start), self._offset(end - 1) + 1 if end > start else self._offset(start)

    def span_of(self, child: Source) -> Span:
        return self.starts[child], self.starts[child] + self._sizes[child]

    def offset_of(self, place: int) -> int:
        """Where the node at this place among ``nodes`` begins."""
        node = self.nodes[place]
        if isinstance(node, Source):
            return self.starts[node]
        before = self.nodes[place - 1] if place else ""
        return self.span_of(before)[1] if isinstance(before, Source) else 0

    def says_something(self, node: Piece) -> bool:
        """Punctuation does not, nor does a page break."""
        if isinstance(node, str):
            return has_words(node)
        if node.tag in self._sets.typography and (node.text or node.children):
            return any(map(self.says_something, nodes_of(node)))
        return node.tag not in self._sets.furniture

    def source(self, span: Span) -> str:
        return self._source[span[0] : span[1]]

    def is_within_element(self, offset: int) -> bool:
        at = bisect_left(self._whole, (offset,)) - 1
        return at >= 0 and offset < self._whole[at][1]

    def element_at(self, span: Span) -> str:
        """The name of the element whose text is exactly this."""
        at = bisect_left(self._whole, span)
        return self._whole[at][2] if at < len(self._whole) and self._whole[at][:2] == span else ""

    def matches(self, regex: Regex) -> Iterator[Match]:
        """Those that would cut no element in two that has a meaning of its own."""
        start = 0
        while start <= len(self.text) and (found := regex.search(self.text, start)):
            spans = [found.span(), *(span for name in regex.names for span in found.spans(name))]
            if any(self.is_within_element(offset) for span in spans for offset in self.span(*span)):
                start = found.start() + 1
                while start < len(self.text) and self.is_within_element(self._offset(start)):
                    start += 1
            else:
                yield found
                start = max(found.end(), found.start() + 1)

    def new(self, tag: str, offset: int, nodes: Sequence[Piece]) -> Source:
        """It is traced to the element that was cut, unless it only holds one other."""
        element = Marked(tag, self.element)
        start, line = self._lines[bisect_right(self._lines, offset, key=lambda pair: pair[0]) - 1]
        element.line = line + self._source.count("\n", start, offset)
        fill(element, nodes)
        if len(nodes) == 1 and isinstance(only := nodes[0], Source):
            if only in self.starts:
                element.line, element.within = only.line, only
            if only.tag in self._sets.typography and "xml:lang" in only.attrs:
                element.set("xml:lang", only.attrs["xml:lang"])
        return element

    def cut(self, offsets: Sequence[int]) -> list[list[Piece]]:
        """All the content, in one piece more than there are offsets. These must be in order."""
        pieces: list[list[Piece]] = [[] for _ in range(len(offsets) + 1)]
        for number, node in self._cut(self.nodes, 0, offsets):
            pieces[number].append(node)
        return pieces

    def _cut(self, nodes: list[Piece], at: int, offsets: Sequence[int]) -> Iterator[tuple[int, Piece]]:
        for node in nodes:
            end = at + (len(node) if isinstance(node, str) else self._sizes[node])
            first, last = bisect_right(offsets, at), bisect_left(offsets, end)
            if first >= last:
                yield first, node
            elif isinstance(node, str):
                edges = [at, *offsets[first:last], end]
                parts = (node[start - at : stop - at] for start, stop in pairwise(edges))
                yield from ((number, part) for number, part in enumerate(parts, first) if part)
            elif node.tag in self._sets.typography:
                yield from self._cut_in_two(node, at, offsets)
            else:
                # Only its space lies beyond the cut.
                yield bisect_right(offsets, end - len(self._source[at:end].lstrip())), node
            at = end

    def _cut_in_two(self, element: Source, at: int, offsets: Sequence[int]) -> Iterator[tuple[int, Piece]]:
        parts: dict[int, list[Piece]] = {}
        for number, node in self._cut(nodes_of(element), at, offsets):
            parts.setdefault(number, []).append(node)
        shell = element
        for number, nodes in parts.items():
            if all(isinstance(node, str) and not has_words(node) for node in nodes):
                yield from ((number, node) for node in nodes)
            else:
                yield number, fill(shell, nodes)
                shell = repeated(element)
