"""Keeps text that stands where shaping expects none, such as in an ``lb``, or in a ``sense`` inside an ``orth``."""

import re
from collections.abc import Iterator

from .._tree import Lists, Named, Node, Source, clean
from .scope import Scope

_NOT_A_LETTER = re.compile(r"[\W_]+")


def keep_strays(entry: Named) -> None:
    """What no node holds becomes text of the entry. It is numbered nowhere, so it renames nothing."""
    if not (odd := _odd_places(entry.scope.record.elements, entry.scope.elements)):
        return
    # What stands in running prose is written only as a part of that.
    nodes = [node for node in entry.walk() if "inProse" not in node.flags]
    texts = {text for node in nodes for text in (node.value, node.flags.get("printed", ""), node.attrs.get("n", ""))}
    whole = "\n".join(texts)
    # A label stands for its value, and an orth may give way to its @expand.
    read = {node.source.like or node.source for node in nodes if node.tag in ("gram", "orth")}
    seen: set[Source] = set()
    pieces = (piece for element in odd for piece in _pieces(entry.scope, element, seen))
    pieces = (piece for piece in pieces if piece[0].children or piece[0] not in read)
    if unfound := [(element, text) for element, text in pieces if text not in texts and text not in whole]:
        # Shaping tidies spacing and punctuation. A letter or two count only as a word of their own.
        words = {"", *(found := _NOT_A_LETTER.split(whole))}
        letters = "".join(found)
        bare = ((element, text, _NOT_A_LETTER.sub("", text)) for element, text in unfound)
        lost = [(element, text) for element, text, own in bare if own not in (letters if own[2:] else words)]
        strays = [Node("misplaced", element, text, flags={"element": element.tag}) for element, text in lost]
        entry.parts = [*entry.parts, *strays]


def _odd_places(elements: list[Source], sets: Lists) -> list[Source]:
    """Searching every entry for lost text would slow an export down, so only these are searched."""
    odd, narrow, textless, usual = [], sets.of_little_content, sets.of_no_text, sets.usual_in_those
    for element in elements:
        if not element.children:
            if element.text:
                if element.tag in textless:
                    odd.append(element)
            elif element.tag in sets.never_empty:
                return elements[:1]
        elif element.tag == "form":
            if element.children[0].tag != "orth" and all(c.tag not in ("orth", "form") for c in element.children):
                odd.append(element)
        elif element.tag == "gramGrp":
            for child in element.children:
                if child.tag not in sets.labels:
                    odd.append(child)
        elif element.tag == "def":
            odd += [child for child in element.children if child.tag in sets.entries]
        elif element.tag in narrow:
            if not element.mixed and element.tag in sets.never_empty:
                return elements[:1]
            is_usual = all(child.tag in usual and not child.children for child in element.children)
            if not is_usual or element.tag in textless or (element.mixed and element.tag == "choice"):
                odd.append(element)
    return odd


def _pieces(scope: Scope, element: Source, seen: set[Source]) -> Iterator[tuple[Source, str]]:
    """Each text in it that a reader of the book would not pass over, with the element that it stands in."""
    if element in seen or element.tag in ("fw", "del"):
        return
    seen.add(element)
    yield from ((element, clean(text)) for text in (element.text, *(each.tail for each in element.children)) if text)
    for child in element.children if element.tag not in scope.elements.alternatives else ():
        yield from _pieces(scope, child, seen)
