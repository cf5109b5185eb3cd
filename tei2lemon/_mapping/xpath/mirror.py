"""Copies of an entry, and of what surrounds it, for the expressions that lxml evaluates."""

from typing import Any, NamedTuple

from lxml import etree

from ..._read.document import XML, XmlElement
from ..._read.light_tree import from_xml
from ..._tree import Node, Source, clean
from .reach import Reach

# XPath is evaluated on the source for rewrites, and on nodes for rules.
_Seen = Source | Node
_Above = tuple[_Seen, "_Above"] | None


class Query(NamedTuple):
    xpath: etree.XPath
    reach: Reach
    # Its place in the mapping, if the user is to be told when it never finds anything.
    watched: str


class _Ancestor(Node):
    text = None


class Outside:
    """What XPath sees around an entry. It is told of each entry only if it ``is_needed``."""

    def __init__(self) -> None:
        self.is_needed = False
        self.parent = etree.Element("body")
        self.ancestry: _Above = None
        self.copies: dict[_Seen, XmlElement] = {}

    def enter(self, parent: XmlElement) -> None:
        """``parent`` stands for the entry's, in a tree without namespaces that has only headings and the header."""
        if parent is not self.parent:
            self.parent, self.ancestry, self.copies = parent, None, {}
            for xml in reversed([parent, *parent.iterancestors()]):
                attrs = {str(name).replace(XML, "xml:"): value for name, value in xml.items()}
                heads = [from_xml(head, lambda written, _line: written) for head in xml.iterfind("head")]
                # Rewrites and rules both see it, so it has all that either looks at.
                source = Source(str(xml.tag), 0, attrs=attrs)
                ancestor = _Ancestor(source.tag, source, attrs=attrs, children=heads)
                self.ancestry, self.copies[ancestor] = (ancestor, self.ancestry), xml


def _attributes(element: _Seen) -> dict[str, str]:
    attrs = element.shown if isinstance(element, Node) else element.attrs
    return attrs and {name.replace("xml:", XML): value for name, value in attrs.items()}


def _is_small(element: _Seen, up: _Above) -> bool:
    """Such an element is copied alone. Markup inside a node's text is none, since it is seen as the source has it."""
    if isinstance(element, Source):
        return not element.children or (len(element.children) == 1 and not element.children[0].children)
    return not element.parts and up is not None and isinstance(up[0], Node) and bool(up[0].parts)


class Mirror:
    """An lxml copy of the current tree, made only when an expression needs it."""

    def __init__(self, outside: Outside | None = None) -> None:
        self.outside = outside or Outside()
        self._copies: dict[_Seen, XmlElement] = {}
        self.root: _Seen | None = None
        # The places of the user's rules and watched expressions that found something.
        self.used: set[str] = set()

    def reset(self, root: _Seen) -> None:
        self.root = root
        if self._copies:
            self._copies = {}

    def upward(self, element: _Seen, up: _Above) -> _Above:
        """The ancestors of an element, which go on outside the entry where they end inside it."""
        return self.outside.ancestry if up is None and element is self.root else up

    def evaluate(self, query: Query, element: _Seen, up: _Above) -> Any:
        result = self._result(query, element, up)
        if query.watched and result:
            self.used.add(query.watched)
        return result

    def _result(self, query: Query, element: _Seen, up: _Above) -> Any:
        xpath, reach, _ = query
        if element in self.outside.copies:
            return xpath(self.outside.copies[element], lang=element.lang)
        if reach.lineage:
            copy = self._lineage(element, up)
        elif reach.inside and not self._copies and _is_small(element, up):
            copy, self._copies = self._copy(element, etree.Element("body")), {}
        else:
            copy = self._copy_of(element)
        if not reach.outside:
            return xpath(copy, lang=element.lang)
        *_, top, home = copy, *copy.iterancestors()
        self.outside.parent.append(top)
        try:
            result = xpath(copy, lang=element.lang)
            # The text of an ancestor is taken while the entry is still in it.
            return [_text(item) for item in result] if isinstance(result, list) else result
        finally:
            home.append(top)

    def strings(self, query: Query, element: _Seen, up: _Above) -> list[str]:
        result = self.evaluate(query, element, up)
        if isinstance(result, bool):
            return ["true" if result else "false"]
        if isinstance(result, float):
            return [] if result != result else [f"{result:.15g}"]
        return [clean(_text(item)) for item in (result if isinstance(result, list) else [result])]

    @staticmethod
    def _lineage(element: _Seen, up: _Above) -> XmlElement:
        line = [element]
        while up:
            outer, up = up
            line.append(outer)
        copy = etree.Element("body")
        for outer in reversed(line):
            copy = etree.SubElement(copy, outer.tag, _attributes(outer))
        return copy

    def _copy_of(self, element: _Seen) -> XmlElement:
        if not self._copies and self.root:
            self._copy(self.root, etree.Element("body"))
        if element not in self._copies:
            # Markup inside a text has been copied with that text.
            copy = self._copies.get(element.source) if isinstance(element, Node) else None
            return self._copy(element, etree.Element("body")) if copy is None else copy
        return self._copies[element]

    def _copy(self, element: _Seen, parent: XmlElement) -> XmlElement:
        copy = self._copies[element] = etree.SubElement(parent, element.tag, _attributes(element))
        if isinstance(element, Node) and (element.parts or not element.children):
            copy.text = None if element.parts else element.value
            for part in element.parts:
                self._copy(part, copy)
        else:
            copy.text = (element.source if isinstance(element, Node) else element).text
            for child in element.children:
                self._copy(child, copy).tail = child.tail
        return copy


def _text(item: Any) -> str:
    return item if isinstance(item, str) else "".join(item.itertext())
