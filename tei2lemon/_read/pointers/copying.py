"""Copies of elements that are pointed to, made fit to stand in another entry."""

from lxml import etree

from ..._tree import Lists
from ..light_tree import LAST_EXACT_LINE
from ..parsing import parse
from ..runs import ATTACHED, FOLLOWED
from ..tags import XML, XmlElement, local_name, nearest_language, written_language
from ..targets import Target

_IDS = (XML + "id", "id")
# These speak of the place where the original stands.
_OF_THE_ORIGINAL = (*_IDS, "facs", "next", "prev", "sortKey")


def copy_of(elements: Lists, target: Target, asker: XmlElement) -> XmlElement:
    """It is on the line of the element that asks for it."""
    copy, line = parse(target.xml), min(asker.sourceline or 1, LAST_EXACT_LINE)
    for element in copy.iter():
        element.sourceline = line  # type: ignore[misc]
        name = local_name(element.tag)
        if name == "pb":
            # It may still divide a word, but it turns no page here.
            kept = {key: value for key, value in element.items() if key in ("break", "type")}
            element.clear(keep_tail=True)
            element.tag = "cb"
            element.attrib.update(kept)
        elif not target.outside:
            for attribute in _OF_THE_ORIGINAL:
                element.attrib.pop(attribute, "")
        is_headword = name in elements.for_the_headword and "target" not in element.attrib and is_swung_dash(element)
        if target.headword and is_headword:
            element.set("value", element.get("value", target.headword))
    return copy


def keep_language(copy: XmlElement, target: Target, parent: XmlElement | None, around: str) -> None:
    """``around`` is the language around the entry. What it says of the target, it says here already."""
    if written_language(copy) is None and target.lang not in ("", around, nearest_language(parent, around)):
        copy.set(XML + "lang", target.lang)


def stand_for(element: XmlElement, copy: XmlElement) -> None:
    """Gives an empty element the content of a copy, and the attributes that it has not itself."""
    name, other = local_name(element.tag), local_name(copy.tag)
    for attribute in _IDS:
        copy.attrib.pop(attribute, "")
    if name != other and (name, other) in _HOLDS:
        element.append(copy)
        return
    element.text = copy.text
    element.extend(copy)
    has_language = written_language(element) is not None
    for attribute, value in copy.items():
        if attribute in (ATTACHED, FOLLOWED):
            element.set(attribute, f"{element.get(attribute, '')} {value}".strip())
        elif attribute in (XML + "lang", "lang"):
            if not has_language:
                element.set(attribute, value)
        elif attribute not in element.attrib and attribute != "n" and (name == other or attribute.startswith("t2l.")):
            element.set(attribute, value)


_HOLDS = {
    ("cit", "quote"),
    ("cit", "q"),
    ("form", "orth"),
    ("form", "pron"),
    ("sense", "def"),
    ("sense", "cit"),
    *(("gramGrp", name) for name in ("gram", "pos", "gen", "number", "case")),
}


def new_child(parent: XmlElement, name: str, text: str | None = None, **attributes: str) -> XmlElement:
    child = etree.SubElement(parent, name, attributes)
    child.text, child.sourceline = text, min(parent.sourceline or 1, LAST_EXACT_LINE)  # type: ignore[misc]
    return child


def is_swung_dash(element: XmlElement) -> bool:
    """Or empty: it stands for a word without spelling it."""
    return not len(element) and (element.text or "").strip() in ("", "~", "⁓")


def is_empty(element: XmlElement) -> bool:
    return not len(element) and not (element.text or "").strip()
