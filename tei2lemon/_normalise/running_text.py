"""Gives structure to entries and senses that are written as running text, as in entryFree and dictScrap.

There a label may describe any word near it. Grammar is taken only where it clearly describes the
headword or the orth that follows; the rest stays in the prose.
"""

from .._tree import Element, clean
from .context import Context
from .grammar import GRAMMAR, feature_of, read_grammar
from .source import synthetic
from .text import FURNITURE, has_words

_CITED_WORDS = ("foreign", "mentioned", "oVar", "oRef", "hi", "emph")
_MEANINGS = ("sense", "def", "tr", "trans", "cit")
_IN_THE_HEAD = GRAMMAR | {"orth", "pron", "form", "hyph", "syll", "usg", "lbl", "etym", "num", "pc"}
_OF_AN_ORTH = ("pron", "hyph", "syll", "stress")


def _spliced(element: Element, gap: str, out: list[tuple[str, Element]]) -> str:
    """The children, with dictScrap dissolved, each with the text before it. Returns the text after all."""
    gap += element.text or ""
    for child in element.children:
        if child.tag == "dictScrap":
            gap = _spliced(child, gap + " ", out) + " "
        elif child.tag == "pc" and not has_words(child.text):
            gap += child.text or ""
        elif child.tag not in FURNITURE:
            out.append((gap, child))
            gap = ""
        gap += child.tail or ""
    return gap


def structured(context: Context, element: Element, is_prose: bool) -> tuple[list[Element], bool]:
    """The children with each bare orth in a form, and whether any label was left to the prose."""
    items: list[tuple[str, Element]] = []
    last_gap = _spliced(element, "", items)
    items.append((last_gap, Element("end", 0)))
    out: list[Element] = []
    form: Element | None = None
    pending: list[Element] = []
    in_head, left_out = True, False
    has_head = element.tag == "sense"
    for gap, child in items:
        tag = child.tag
        words = has_words(gap) and context.conventions.cues.one(clean(gap)) not in ("join", "alternative")
        if pending and (tag not in GRAMMAR or words):
            following = tag == "orth" and has_head and not words and not any(mark in gap for mark in ",;")
            lexical = [gram for gram in pending if not _inflects(context, gram)]
            if following and len(lexical) < len(pending):
                form = synthetic("form", child, [*pending, child], type="inflected")
                out.append(form)
                pending, in_head = [], False
                continue
            if not in_head:
                # A new part of speech may open the senses that follow it.
                kept = lexical if tag in _MEANINGS and not words and element.tag != "sense" else []
            else:
                kept = lexical if tag in _CITED_WORDS or (words and tag not in _MEANINGS) else pending
            out += kept
            left_out = left_out or len(kept) < len(pending)
            pending, form = [], form if in_head else None
        if words and has_head and (element.tag == "sense" or tag != "pos"):
            in_head = False
        if tag in GRAMMAR and is_prose:
            pending.append(child)
        elif tag == "orth":
            if not has_head:
                form = synthetic("form", child, [child], type="lemma")
            elif form and not words and form.children[-1].tag in ("orth", *_OF_AN_ORTH) and out[-1] is form:
                form.children = [*form.children, child]
                continue
            else:
                label = clean(gap).strip("(),;: ")
                inflected = bool(label and context.grammar.inflection(label))
                form = synthetic("form", child, [child], type=label if inflected else "other")
            out.append(form)
            has_head = True
        elif tag in _OF_AN_ORTH and form:
            form.children = [*form.children, child]
        elif tag in _OF_AN_ORTH and in_head:
            out.append(synthetic("form", child, [child]))
        elif tag != "end":
            out.append(child)
            has_head = has_head or tag == "form"
            if tag not in _IN_THE_HEAD:
                in_head, form = False, None
    return out, left_out


def _inflects(context: Context, element: Element) -> bool:
    grams: list[Element] = []
    read_grammar(context, element, grams, [])
    return any(feature_of(gram) in context.conventions.form_features for gram in grams)
