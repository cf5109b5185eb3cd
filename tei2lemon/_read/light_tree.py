"""From lxml's elements to the light tree: no namespaces, P4 attributes as in P5, languages resolved."""

from collections.abc import Callable
from sys import intern

from .._memo import Memo
from .._tree import NOTHING, Source
from .tags import LINE_OFFSET, LOCAL_NAMES, XML, XmlElement


def _names(name: str) -> tuple[str, str]:
    """An attribute's name without its namespace, and the P5 name that it has as well if it is one of P4's."""
    known = f"xml:{LOCAL_NAMES[name]}" if name in (XML + "id", XML + "lang") else LOCAL_NAMES[name]
    return intern(known), intern(f"xml:{name}") if name in ("id", "lang") else ""


_ATTRIBUTES = Memo(_names)
_NO_PARENT = Source("", 0)
# Past this line libxml2 gives an element the line on which its first text ends.
LAST_EXACT_LINE = 65534
_new = Source.__new__


def line_offset(xml: XmlElement) -> int:
    """Entries are parsed apart from their file. This many of its lines are not in the parser's count."""
    outer = xml.getparent()
    while outer is not None:
        if offset := outer.get(LINE_OFFSET):
            return int(offset)
        outer = outer.getparent()
    return 0


def own_line(xml: XmlElement) -> int:
    """In the text that was parsed."""
    line = xml.sourceline or 0
    return line - (xml.text or "").count("\n") if line > LAST_EXACT_LINE else line


def line_of(xml: XmlElement) -> int:
    return line_offset(xml) + own_line(xml)


def from_xml(xml: XmlElement, language: Callable[[str, int], str], offset: int | None = None) -> Source:
    """``offset`` spares looking that up for each entry of a run."""
    return _light([xml], _NO_PARENT, language, "", line_offset(xml) if offset is None else offset)[0]


def _light(
    items: list[XmlElement], parent: Source, language: Callable[[str, int], str], lang: str, offset: int
) -> list[Source]:
    # This runs for every element of the input: so one call makes all children, and it fills the slots itself.
    elements = []
    for xml in items:
        element = _new(Source)
        element.tag = LOCAL_NAMES[xml.tag]
        element.text = text = xml.text
        element.tail = tail = xml.tail
        if tail and not tail.isspace():
            parent.mixed = True
        element.like = None
        line = xml.sourceline or 0
        if line > LAST_EXACT_LINE and text:
            line -= text.count("\n")
        element.line = line + offset
        element.lang = lang
        if pairs := xml.items():
            attrs = element.attrs = {}
            for name, value in pairs:
                known, also = _ATTRIBUTES[name]
                if also:
                    attrs.setdefault(also, value)
                attrs[known] = value
            if "xml:lang" in attrs:
                element.lang = language(attrs["xml:lang"], element.line)
        else:
            element.attrs = NOTHING
        if len(xml):
            element.mixed = text is not None and text != "" and not text.isspace()
            element.children = _light(xml[:], element, language, element.lang, offset)
        else:
            element.children = ()
            element.mixed = False
        elements.append(element)
    return elements


def refresh(element: Source, language: Callable[[str, int], str], lang: str = "") -> None:
    """Works out ``lang`` and ``mixed`` again after a mapping has rewritten the tree."""
    if "xml:lang" in element.attrs:
        lang = language(element.attrs["xml:lang"], element.line)
    element.lang = lang
    element.mixed = bool(element.children and element.text and not element.text.isspace())
    for child in element.children:
        if child.tail and not child.tail.isspace():
            element.mixed = True
        if child.children or child.attrs:
            refresh(child, language, lang)
        else:
            child.lang, child.mixed = lang, False
