"""Pointers, and the elements that they lead to, as plain data."""

import re
from collections.abc import Callable, Sequence
from copy import deepcopy
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import unquote, urljoin

from lxml import etree

from .._tree import Lists, clean
from .light_tree import line_of
from .parsing import serialise
from .tags import RUN, XML, XmlElement, any_of, id_of, local_name, nearest_language

CONCEPTS = frozenset({"category", "interp"})
IMAGES = frozenset({"surface", "zone", "graphic", "media", "line", "path"})
ABSOLUTE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+:")
_UNREAD = frozenset({"note", "fw", "del"})
_REPLACED = frozenset({"sic", "orig", "abbr"})
# The parts of a structured reference, which often have no space between them.
_PARTS_OF_WORKS = frozenset(
    "analytic monogr series imprint author editor respStmt forename surname title edition pubPlace publisher date "
    "biblScope citedRange settlement repository idno".split()
)
_DEEPEST_CATEGORY = 50


class Pointer(NamedTuple):
    """What is sought, from which file, and whether inside the entries too."""

    identifier: str
    # The name of the file that the pointer names, if any.
    document: str
    file: str
    in_entries: bool
    # True to seek the elements that point at this id, not the one that has it.
    backwards: bool = False


class Target(NamedTuple):
    # Its id, made unique among the works and concepts.
    name: str
    tag: str
    file: str
    line: int
    lang: str
    xml: bytes
    # What a sentence would call it, and the language of that if the source gives one.
    label: str = ""
    label_lang: str = ""
    # The headword of the entry that it stands in.
    headword: str = ""
    # Its number among the elements outside the entries, or 0.
    outside: int = 0


# Gives for each pointer no target, its target, or two of several.
Find = Callable[[Sequence[Pointer]], list[list[Target]]]


@lru_cache(maxsize=1 << 12)
def pointer_to(written: str, file: str, in_entries: bool) -> Pointer | None:
    """None for the address of something else than an element of a file."""
    document, _, identifier = written.rpartition("#")
    if not identifier or ABSOLUTE.match(written) or ("#" not in written and "/" in written):
        return None
    return Pointer(clean(unquote(identifier)), unquote(document).rpartition("/")[2], file, in_entries)


def plain_text(element: XmlElement) -> str:
    return clean(_raw_text(element))


def _raw_text(element: XmlElement) -> str:
    unread = _UNREAD | _REPLACED if local_name(element.tag) == "choice" and len(element) > 1 else _UNREAD
    pieces = [element.text or ""]
    is_touching = False
    for child in element:
        name = local_name(child.tag)
        space = " " if is_touching and name in _PARTS_OF_WORKS else ""
        pieces += (space, "" if name in unread else _raw_text(child), child.tail or "")
        is_touching = not child.tail
    return "".join(pieces)


def headword_element(entry: XmlElement) -> XmlElement | None:
    for name in ("orth", "form", "head"):
        # entry.iter(name) would look one match ahead, and so through all of a long entry.
        for element in entry.iter():
            if local_name(element.tag) == name:
                return element
    return None


def word_of(element: XmlElement | None) -> str:
    if element is None:
        return ""
    return plain_text(element).strip(",;: ") or clean(element.get("value", ""))


def target_in_entry(element: XmlElement, entry: XmlElement, file: str, lang: str, elements: Lists) -> Target:
    """``entry`` is the outermost, and ``lang`` the language around that."""
    tag = local_name(element.tag)
    line = (element, *element.iterancestors())
    around = [each for each in line if each is entry or local_name(each.tag) in elements.entries]
    heads = map(headword_element, around)
    head = next((found for found in heads if found is not None), None)
    named = head if element in around or tag == "sense" else _naming_part(element, tag, elements)
    label = word_of(named)
    if tag == "sense":
        label = clean(f"{label} {element.get('n', '')}")
    label_lang = "" if named is None else named.get(XML + "lang", named.get("lang", ""))
    text, lang = serialise(element), nearest_language(element, lang)
    return Target(id_of(element), tag, file, line_of(element), lang, text, label, label_lang, word_of(head))


def _naming_part(element: XmlElement, tag: str, elements: Lists) -> XmlElement | None:
    if tag in elements.containers or tag in ("figure", "table"):
        return element.find("{*}head")
    names = {"form": ("orth",), "cit": ("quote", "q", "orth"), "category": ("catDesc", "gloss", "desc")}.get(tag, ())
    return next(element.iterdescendants(any_of(*names)), element) if names else element


def target_outside(element: XmlElement, file: str, lang: str, number: int, elements: Lists) -> Target:
    """``lang`` is the element's language."""
    tag = local_name(element.tag)
    label = word_of(_naming_part(element, tag, elements)) if tag not in IMAGES else ""
    if tag in elements.containers:
        kept = etree.Element(tag)
    elif tag in IMAGES:
        kept = _images(element)
    elif tag == "category":
        kept = _lineage(element, lang)
    elif next(element.iter("{*}" + RUN), None) is not None:
        kept = deepcopy(element)
        etree.strip_elements(kept, "{*}" + RUN, with_tail=False)
    else:
        kept = element
    return Target(id_of(element), tag, file, line_of(element), lang, serialise(kept), label, outside=number)


def _images(element: XmlElement) -> XmlElement:
    """Its own images, or else those of the nearest surface or zone around it."""
    images = etree.Element("surface")
    for holder in (element, *element.iterancestors(any_of(*IMAGES))):
        for image in (holder, *holder.iterchildren(any_of("graphic", "media"))):
            if url := image.get("url", "").strip() or (image.get("facs", "").strip() if image is holder else ""):
                bases = [outer.get(XML + "base", "") for outer in (image, *image.iterancestors())]
                etree.SubElement(images, "graphic", url=with_bases(url, bases))
        if len(images):
            break
    return images


def with_bases(address: str, bases: Sequence[str]) -> str:
    """``bases`` are the values of xml:base, nearest first."""
    for base in filter(None, bases):
        try:
            address = urljoin(base, address)
        except ValueError:
            break
    return address


def _lineage(category: XmlElement, lang: str) -> XmlElement:
    """A category turned inside out: it holds its descriptions, and in place of its narrower ones the broader."""
    line = [category, *category.iterancestors("{*}category")][:_DEEPEST_CATEGORY]
    outermost = inner = etree.Element("category")
    for each in line:
        inner = etree.SubElement(inner, "category", dict(each.items()))
        if own := nearest_language(each, lang):
            inner.set(XML + "lang", own)
        inner.extend(deepcopy(child) for child in each.iterchildren(any_of("catDesc", "gloss", "desc", "equiv")))
    return outermost[0]
