"""Finds lexical markup that stands in no entry, and so would be left out without a word."""

from collections.abc import Collection, Iterator

from lxml import etree

from .tags import local_name

_LEXICAL = ("form", "orth", "sense", "def", "etym", "hom", "re", "dictScrap")
_TAGS = tuple("{*}" + name for name in _LEXICAL)
# A preface may quote forms.
_APART = frozenset({*_LEXICAL, "front", "back", "egXML"})


def strays(
    parent: etree._Element, unfinished: etree._Element | None, holders: Collection[str]
) -> Iterator[etree._Element]:
    """The outermost ones before the child ``unfinished``. ``holders`` names the elements that may be entries."""
    for element in parent.iterdescendants(*_TAGS):
        line = [element, *element.iterancestors()]
        if unfinished in line:
            return
        names = [local_name(each.tag) for each in line[:-1]]
        if _APART.isdisjoint(names[1:]) and all(name not in holders for name in names) and _has_text(element):
            yield element


def _has_text(element: etree._Element) -> bool:
    return any(text.strip() for text in element.itertext())
