"""Which attributes are pointers, and what each kind of pointer needs."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

from lxml import etree

from ..._tree import Lists
from ..tags import XmlElement, any_of, local_name
from .copying import is_empty
from .gaps import is_gap_in_prose
from .run_ons import is_bare_head

COPYING = ("copyOf", "sameAs")
# In the order in which they are followed.
SOUGHT = (*COPYING, "target", "corresp", "ana", "source", "ref", "valueDatcat", "datcat")
# In these only a prefix is expanded.
EXPANDED = ("url", "resp", "who", "scheme", "lemmaRef", "next", "prev", "location", "wit", "hand", "edRef")
POINTING = frozenset({*SOUGHT, *EXPANDED})
_SEARCHED = (*SOUGHT, "facs")
_ATTRIBUTE = re.compile(
    (r"=(?<=[ftpase\s]=)(?:" + "".join(rf"(?<=\s{name}=)()|" for name in _SEARCHED) + r"(?<=\s=)\s*['\"])").encode()
)


def pointer_attributes(text: bytes) -> set[str]:
    """The attributes that may hold a pointer in this XML. One quick search is all that the absent ones cost."""
    found = {match.lastindex for match in _ATTRIBUTE.finditer(text)}
    return set(_SEARCHED) if None in found else {_SEARCHED[index - 1] for index in found if index}


def bearers(root: XmlElement, attribute: str) -> list[XmlElement]:
    # Asking XPath for the elements themselves takes three times as long.
    return [value.getparent() for value in _values(attribute)(root)]


@cache
def _values(attribute: str) -> Callable[[XmlElement], list[Any]]:
    return etree.XPath(f"descendant-or-self::*/@{attribute}")


def is_word(elements: Lists, element: XmlElement) -> bool:
    name = local_name(element.tag)
    return name in elements.for_a_word or (name == "ref" and element.get("type") == "oRef")


def is_lemma(element: XmlElement) -> bool:
    """What is said of it is said of the word."""
    return local_name(element.tag) == "form" and element.get("type", "lemma") in ("lemma", "headword")


def is_translation(cit: XmlElement) -> bool:
    return cit.get("type", "").startswith("trans")


def is_linked_later(elements: Lists, element: XmlElement, attribute: str) -> bool:
    """Whether the pointer gives a link after the last entry, and is reported then if it leads nowhere."""
    name = local_name(element.tag)
    if name in elements.pointers or name == "xr":
        in_source = next(element.iterancestors(any_of(*elements.works)), None) is not None
        return attribute in ("target", "corresp") and not is_word(elements, element) and not in_source
    if name == "cit":
        return attribute == "corresp" and element.get("type") in ("etymon", "cognate")
    is_kin = attribute == "corresp" or (attribute == "sameAs" and not is_empty(element))
    return is_kin and (name in elements.owners or name == "form")


def seeks_in_entries(elements: Lists, element: XmlElement, attribute: str, written: str) -> bool:
    """Listing the ids inside all entries takes time, so only these pointers ask for it."""
    if attribute in COPYING or is_word(elements, element):
        return True
    if not is_linked_later(elements, element, attribute):
        return "#" in written
    name = local_name(element.tag)
    if name in elements.pointers:
        return is_gap_in_prose(elements, element)
    return name in ("re", "entry") and is_bare_head(elements, element)


def corresponds(elements: Lists, element: XmlElement, written: str) -> bool:
    """References and etymons have rules of their own for their links."""
    return "#" in written.rstrip("#") and ":" not in written and local_name(element.tag) in elements.owners | {"form"}
