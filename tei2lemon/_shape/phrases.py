"""Phrases and compounds: their parts, and what is printed with one but does not spell it."""

from collections.abc import Sequence
from difflib import SequenceMatcher

from .._labels.letters import bare_letters
from .._tree import Node, Source, copy_of, implied
from .drafts import LEMMA, VARIANT, Draft
from .remarks import target_of
from .scope import Scope
from .text import has_words, is_headword_reference

# A shorter spelling that is so like the phrase is a contraction of it.
_ALIKE = 0.8


def refuse_pieces(scope: Scope, phrase: Node, drafts: Sequence[Draft], article: str) -> None:
    """In 'glim of the moon, or of the stars' the second only replaces a part. ``article`` is the word it is under."""
    words, stem = phrase.value.casefold().split(), bare_letters(article)[:4]
    for draft in drafts:
        if draft.orth and draft.kind in ("", LEMMA, VARIANT) and draft.orth.lang == phrase.lang:
            own = draft.orth.value.casefold().split()
            is_tail = len(own) > 1 and own[0] != words[0] and own[0] in words[1:-1] and own[-1] != words[-1]
            lacks_word = stem in bare_letters(phrase.value) and stem not in bare_letters(draft.orth.value)
            if 0 < len(own) < len(words) and (is_tail or lacks_word):
                draft.is_spelling &= SequenceMatcher(None, " ".join(words), " ".join(own)).ratio() > _ALIKE


def without_heading(scope: Scope, form: Source) -> Source:
    """In 'Compounds of glim 1: glimstick', the words up to the reference and the colon are a label."""
    children, refers = form.children, False
    for at, child in enumerate(children):
        if child.tag == "orth":
            break
        refers |= child.tag in ("xr", *scope.elements.pointers) and not is_headword_reference(scope, child)
        before, colon, rest = (child.tail or "").partition(":")
        if refers and colon and not has_words(before) and (has_words(rest) or children[at + 1 :]):
            heading = implied("lbl", form, [*children[:at], last := copy_of(child)], form.text)
            word = copy_of(form, "", [heading, *children[at + 1 :]])
            word.text, last.tail, heading.tail = None, before, rest
            return word
    return form


def subterms(orth: Node) -> list[Node]:
    """The parts of a headword that point to their own entries."""
    parts = [child for child in orth.children if child.tag in ("seg", "m", "w", "ref") and target_of(child)]
    # One pointer that holds the whole word names no part.
    is_divided = len(orth.children) > 1 or orth.source.mixed
    return [Node("subterm", orth.source, attrs={"target": target_of(part)}) for part in parts if is_divided]
