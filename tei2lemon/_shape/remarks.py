"""What may be said anywhere in an entry: usage, notes, sources, references, and unforeseen markup."""

import re
from collections.abc import Collection, Sequence

from .._tree import NOTHING, Node, Source, clean, visible_length
from .grammar import JOINED_LABELS
from .languages import prose_language
from .numbering import WITHHELD, withheld_meaning
from .scope import Scope
from .text import has_words, is_headword_reference, join, piece_of, text_of, trimmed

_IN_PROSE = {"inProse": "true"}
_TARGET_ATTRIBUTES = ("target", "corresp", "url", "cRef")
# Rules take these for normalised elements, so one that is out of place must not keep its name.
_OF_THE_SHAPE = frozenset(
    "lexicon article entry component sense form formRef orth pron determiner gram gramGrp cit quote def "
    "etym etymon cognate mention link linkType prose".split()
)


def remark(scope: Scope, element: Source, out: list[Node], in_prose: bool = False) -> None:
    """Normalises an element that has no special meaning where it stands."""
    tag = element.tag
    if tag in scope.elements.furniture or tag == "metamark":
        if tag != "metamark" or not has_words(element.text):
            return
    elif tag == "pc" and not has_words(element.text) and not element.children:
        return
    if tag in ("usg", "lang"):
        if (found := usage(scope, element)).value or "corresp" in element.attrs:
            out.append(found)
    elif tag == "xr" or tag in scope.elements.pointers:
        references(scope, element, out)
    elif tag in scope.elements.sources:
        out.append(Node("bibl", element, text_of(scope, element), "", element.attrs, (), NOTHING, element.children))
    elif tag == "listBibl" or (not element.mixed and element.children and (tag == "figure" or is_date_note(element))):
        for child in element.children:
            remark(scope, child, out, in_prose)
    elif tag == WITHHELD:
        out.append(withheld_meaning(element))
    elif tag == JOINED_LABELS:
        out.append(Node("prose", element, text_of(scope, element), attrs={"in": "gramGrp"}))
    else:
        text = text_of(scope, element)
        lang, flags = prose_language(scope, element, text), _IN_PROSE if in_prose else NOTHING
        out.append(node := Node(tag, element, text, lang, element.attrs, (), flags, element.children))
        if in_prose and element in scope.record.defining:
            node.flag("unmapped", "0")
        if tag in _OF_THE_SHAPE:
            node.tag = "misplaced"
            node.flag("element", tag)
        if tag == "note" and element.children:
            lift_references(scope, element, out)
        for inner in element.descendants() if tag in ("cit", "quote", "def") else ():
            if inner.tag in scope.elements.sources:
                remark(scope, inner, out)


def is_date_note(element: Source) -> bool:
    """TEI Lex-0 allows a date only inside a note."""
    return (
        element.tag == "note" and element.attrs.get("type") == "date" and [c.tag for c in element.children] == ["date"]
    )


def usage(scope: Scope, element: Source) -> Node:
    attrs, flags = element.attrs, NOTHING
    value = text_of(scope, element)
    if element.children:
        value = trimmed(value)
    value = value or clean(attrs.get("value") or attrs.get("norm") or attrs.get("expand") or "")
    if element.tag == "lang":
        # Outside an etymology this is a regional label as often as a language.
        attrs = {**attrs, "type": "lang"}
    elif kind := scope.context.usage_kinds[attrs.get("type")]:
        flags = {"kind": kind}
    return Node("usg", element, value, prose_language(scope, element, value), attrs, (), flags, element.children)


def lift_references(scope: Scope, element: Source, out: list[Node]) -> None:
    """References inside a text count for the text's owner; their words stay where they are."""
    for child in element.children:
        if child.tag == "xr":
            references(scope, child, out)
        elif child.tag in scope.elements.pointers and not is_headword_reference(scope, child):
            if target_of(child):
                references(scope, child, out)
        elif child.tag != "cit" and child.tag not in scope.elements.asides:
            lift_references(scope, child, out)


def target_of(element: Source) -> str:
    return clean(next((element.attrs[name] for name in _TARGET_ATTRIBUTES if name in element.attrs), ""))


def references(scope: Scope, element: Source, out: list[Node]) -> None:
    """One ``xr`` for each word or target referred to, with the words before it as its label."""
    if element.tag != "xr":
        if element.children and not element.mixed and all(c.tag in scope.elements.sources for c in element.children):
            for source in element.children:
                remark(scope, source, out)
        else:
            _refer(scope, element, element, out)
        return
    words = (*scope.elements.pointers, "mentioned", "oRef", "term")
    if not any(child.tag in words for child in element.children):
        _refer(scope, element, element, out, without=("lbl",))
        labels = [child for child in element.children if child.tag == "lbl"]
        if labels and not text_of(scope, element, ("lbl",)) and not target_of(element):
            remark(scope, labels.pop(0), out)
            for label in labels:
                remark(scope, label, out)
        elif labels:
            _label(scope, element, out[-1], [piece_of(scope, label) + " " for label in labels])
        return
    start, pieces = len(out), [element.text or ""]
    for child in element.children:
        if child.tag in words:
            before = len(out)
            _refer(scope, element, child, out)
            if len(out) > before:
                _label(scope, element, out[before], pieces)
                pieces = []
        else:
            pieces.append(f" {piece_of(scope, child)}" if child.tag != "pc" else child.text or "")
        pieces.append(child.tail or "")
    if len(out) > start:
        _label(scope, element, out[-1], pieces)
    elif has_words(text := join(pieces)):
        out.append(Node("lbl", element, text, prose_language(scope, element, text)))


def _refer(scope: Scope, xr: Source, pointer: Source, out: list[Node], without: Collection[str] = ()) -> None:
    value = trimmed(text_of(scope, pointer, without))
    attrs = {name: text for name, text in xr.attrs.items() if name not in ("xml:id", *_TARGET_ATTRIBUTES)}
    flags = {"kind": kind} if (kind := scope.context.reference_kinds[attrs.get("type")]) else NOTHING
    lang = pointer.lang if "xml:lang" in pointer.attrs else ""
    targets = (target_of(pointer) or target_of(xr)).split()
    if len(targets) > 1 and not all(re.search(r"[#:]", target) for target in targets):
        # Not a list of pointers but a headword of several words.
        targets = [" ".join(targets)]
    for target in targets:
        out.append(Node("xr", pointer, value or target, lang, attrs | {"target": target}, (), flags))
    if value and not targets:
        out.append(Node("xr", pointer, value, lang, attrs, (), flags))


def _label(scope: Scope, xr: Source, reference: Node, pieces: list[str]) -> None:
    text = join(pieces).lstrip(",;:).( ").rstrip(",;:( ")
    if has_words(text) or text in ("=", "→", "<", ">"):
        marked = next((child for child in xr.children if child.tag == "lbl"), xr)
        label = Node("lbl", reference.source, text, prose_language(scope, marked, text))
        reference.parts = [*reference.parts, label]


def prose(scope: Scope, element: Source, loose: Sequence[str], without: Collection[str] = ()) -> Node:
    """An element's running text, whole and in order. @unmapped is how much of it no child holds."""
    text = text_of(scope, element, without)
    flags = {"unmapped": str(visible_length("".join(loose)))}
    is_sound = element.tag == "form" and not element.mixed and any(child.tag == "pron" for child in element.children)
    lang = "" if is_sound else prose_language(scope, element, text)
    return Node("prose", element, text, lang, {"in": element.tag}, (), flags)
