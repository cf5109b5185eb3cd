"""What stands in an entry but is not what its place suggests: another kind of thing, or no part of the text."""

from functools import cache

from .._tree import Named, Node, Source
from .attestations import lines_of, outcomes
from .scope import Scope
from .text import text_of

_HOLDERS = ("form", "cit", "sense", "entry", "article")


def set_aside(scope: Scope) -> list[Source]:
    """Marks what a @type or @subtype calls another kind of thing. Returns what ``keep_apart`` must see to."""
    other, found = _spellings(scope.words.other_kinds), []
    kept, pointed_to = scope.elements.kept_apart, scope.elements.apart_or_pointed_to
    for element in scope.record.elements:
        attrs = element.attrs
        if ("type" in attrs and attrs["type"] in other) or ("subtype" in attrs and attrs["subtype"] in other):
            scope.record.unasserted.update([element], element.descendants() if element.tag == "gramGrp" else ())
        if element.tag in (pointed_to if "xml:id" in attrs else kept):
            found.append(element)
    return found


@cache
def _spellings(types: frozenset[str]) -> frozenset[str]:
    return types.union(map(str.capitalize, types), map(str.upper, types))


def keep_apart(root: Named, elements: list[Source]) -> None:
    """Keeps the text of a variant reading or ruby beside its word, and lets the id of a paragraph lead to its entry."""
    scope, made, parents = root.scope, outcomes(root), root.scope.record.parents()
    for element in elements:
        line = next(iter(lines_of(element, made, parents)), [root])
        if element.tag not in scope.elements.kept_apart:
            entry = next(node for node in line if isinstance(node, Named))
            scope.record.paragraphs.append((element.attrs["xml:id"].strip(), entry.name))
        elif element not in made and (text := text_of(scope, element)):
            holder = next(node for node in line if node.tag in _HOLDERS)
            lang = element.lang if "xml:lang" in element.attrs else ""
            holder.parts = [*holder.parts, Node(element.tag, element, text, lang, element.attrs)]
