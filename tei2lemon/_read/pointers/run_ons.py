"""A run-on that only names the entry that it points to is a reference, and no second entry."""

from lxml import etree

from ..._tree import Lists
from ..tags import XmlElement, local_name
from ..targets import Target, headword_element, word_of
from .copying import is_empty, new_child


def is_bare_head(elements: Lists, entry: XmlElement) -> bool:
    names = [local_name(each.tag) for each in entry.iterdescendants()]
    return elements.head_of_a_run_on.issuperset(names) and names.count("orth") <= 1


def turn_into_reference(elements: Lists, run_on: XmlElement, written: str, target: Target) -> bool:
    """Whether it could."""
    head = headword_element(run_on)
    if run_on.getparent() is None or not target.label or not is_bare_head(elements, run_on):
        return False
    if head is None:
        if not is_empty(run_on):
            return False
        head = new_child(run_on, "ref", target.label)
    elif _letters(word_of(head)) != _letters(target.label):
        return False
    for form in run_on.iterchildren("{*}form"):
        head.attrib.update({key: value for key, value in form.items() if key != "type" and key not in head.attrib})
    head.tag, run_on.tag = "ref", "xr"
    head.attrib.pop("type", "")
    head.set("target", written)
    etree.strip_tags(run_on, "{*}form")
    parent = run_on.getparent()
    if parent is not None and not any(map(_letters, (parent.text or "", *(child.tail or "" for child in parent)))):
        # References are numbered, and those that the source has keep their numbers.
        parent.append(run_on)
    return True


def _letters(word: str) -> str:
    return "".join(filter(str.isalnum, word.casefold()))
