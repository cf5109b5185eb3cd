"""Settles which drafts spell the lemma, which are other Forms, and where their grammar belongs."""

from collections.abc import Sequence

from .._tree import Node, Source, Withheld
from .drafts import ENDING_MARKS, INFLECTED, LEMMA, OTHER, VARIANT, Draft, is_described
from .grammar import as_text, feature_of, identity, is_part_of_speech, without_governed_cases
from .remarks import prose
from .rows import UNSTATED
from .scope import Scope
from .text import has_words
from .words import FURTHER, Word

# A spelling that repeats one of this many before it is said only once.
_REMEMBERED = 100
_LEMMA_TYPE = {"type": "lemma"}


def headword_of(drafts: Sequence[Draft], last_resort: bool) -> Draft | None:
    """With ``last_resort`` a variant or inflected form will do, since the entry is filed under it."""
    first = drafts[0] if drafts else None
    is_lemma = first and (first.kind == LEMMA or (len(drafts) == 1 and not first.kind))
    if first and is_lemma and first.is_spelling and first.orth and not first.orth.flags:
        return first
    # Punctuation may be a headword, but '???' and '***' only hold its place.
    written = [draft for draft in drafts if draft.orth and (draft.orth.value.strip("?*") or len(draft.orth.value) < 2)]
    written = [draft for draft in written if draft.orth and has_words(draft.orth.value)] or written
    for kinds in ((LEMMA,), ("",), (OTHER,), (VARIANT, INFLECTED) if last_resort else ()):
        if found := [draft for draft in written if draft.kind in kinds]:
            return next((draft for draft in found if not _is_partial(draft)), found[0])
    return None


def _is_partial(draft: Draft) -> bool:
    return draft.orth is not None and "partial" in draft.orth.flags


class Paradigm:
    """The forms of one word. ``grams`` gains the grammar that is written in the lemma."""

    __slots__ = ("head", "lemma", "loose", "others", "word")

    def __init__(self, scope: Scope, head: Draft, word: Node, drafts: Sequence[Draft], grams: list[Node]) -> None:
        self.head, self.word = head, word
        self.lemma = [head]
        self.others: list[Draft] = []
        # What forms without a word say.
        self.loose: list[Node] = []
        if head.grams:
            grams += head.grams
        if len(drafts) > 1 or drafts[0] is not head:
            self.add(scope, drafts, grams)
        elif head.others:
            self.others += head.others

    def inherited(self, with_others: bool) -> "Paradigm":
        copy = Paradigm.__new__(Paradigm)
        copy.head, copy.word, copy.lemma, copy.loose = self.head, self.word, list(self.lemma), []
        copy.others = list(self.others) if with_others else []
        return copy

    def with_others(self, others: list[Draft]) -> "Paradigm":
        copy = self.inherited(with_others=False)
        copy.others, copy.loose = others, self.loose
        return copy

    def add(self, scope: Scope, drafts: Sequence[Draft], grams: list[Node]) -> None:
        for draft in drafts:
            if not draft.orth and draft.kind in ("", LEMMA, VARIANT):
                grams += draft.grams
        for draft in drafts:
            if draft is self.head:
                continue
            if draft.orth and draft.is_spelling:
                further = Word(FURTHER, draft, draft.orth, draft.orth.value)
                further.head, further.grams = self.word, grams
                scope.context.readings.offer_word(scope, further)
            if draft.orth is None:
                if draft.kind in ("", LEMMA, VARIANT):
                    self.lemma.append(draft)
                elif draft.of_form or draft.shared or draft.grams:
                    self.loose.append(prose(scope, draft.source, [g.value for g in draft.grams]))
            elif draft.orth.value.startswith(ENDING_MARKS) and not self.word.value.startswith(ENDING_MARKS):
                draft.orth.flag("partial")
                self.others.append(draft)
            elif (
                _is_partial(draft)
                or draft.kind == INFLECTED
                or (draft.kind == OTHER and draft.source is not self.head.source)
            ):
                self.others.append(draft)
            elif self._spells_lemma(scope, draft, draft.orth, grams):
                self.lemma.append(draft if draft.is_spelling else _as_label(draft, draft.orth))
            else:
                self.others.append(draft)
        for draft in drafts:
            self.others += draft.others

    def _spells_lemma(self, scope: Scope, draft: Draft, orth: Node, grams: list[Node]) -> bool:
        """A form whose grammar differs from the lemma's is another form, whatever its type."""
        if not draft.grams:
            return True
        known = {identity(gram) for gram in grams}
        new = [gram for gram in draft.grams if identity(gram) not in known]
        stated = {feature_of(gram) for gram in grams}
        inflects = any(feature_of(gram) in scope.conventions.form_features for gram in new)
        if orth.value == self.word.value and not inflects:
            grams += new
            return True
        if draft.kind == VARIANT and not inflects:
            grams += [gram for gram in new if feature_of(gram) == "pos" and "pos" not in stated]
            draft.of_spelling = [*draft.of_spelling, *(as_text(g) if feature_of(g) == "pos" else g for g in new)]
            return True
        if any(is_part_of_speech(gram) for gram in new) and "pos" in stated:
            draft.kind = OTHER
            return False
        if any(feature_of(gram) != "pos" for gram in new):
            return False
        grams += new
        return True

    def parts(self, scope: Scope, grams: Sequence[Node]) -> list[Node]:
        """The forms and grammar of one lexical entry, given all the grammar that holds for it."""
        of_form: list[Node] = []
        of_entry: list[Node] = []
        if grams:
            conventions = scope.conventions
            features = conventions.form_features
            terms = [gram.flags["term"] for gram in grams if feature_of(gram) == "pos" and "term" in gram.flags]
            agrees = bool(terms) and terms[0] not in conventions.nouns
            seen = set()
            for gram in without_governed_cases(scope, grams, grams):
                feature, _ = key = identity(gram)
                if key not in seen:
                    seen.add(key)
                    inflects = feature in features or (agrees and feature == "gender")
                    (of_form if inflects else of_entry).append(gram)
        head = self.head
        attrs = _LEMMA_TYPE if "xml:id" not in head.source.attrs else _attributes(head, "lemma")
        lemma = Node("form", head.source, self.word.value, self.word.lang, attrs)
        lemma.parts = spellings(self.lemma) + of_form
        parts = [lemma, *of_entry]
        for draft in self.others:
            parts += other_form(draft, grams, self.word.value, head.source)
        return parts + self.loose if self.loose else parts


def _as_label(draft: Draft, orth: Node) -> Draft:
    """What is no spelling stays on the Form as text."""
    text = Draft(draft.kind, draft.source, None)
    label = Node("lbl", orth.source, orth.flags.get("printed", orth.value), "", orth.attrs, (), orth.flags)
    text.of_form, text.shared = [label, *draft.of_form, *draft.of_spelling], draft.shared
    return text


def _attributes(draft: Draft, kind: str) -> dict[str, str]:
    attrs = {**draft.source.attrs, "type": kind} | ({"key": draft.key} if draft.key else {})
    if kind == OTHER and draft.source.attrs.get("type", UNSTATED) != UNSTATED:
        attrs["subtype"] = attrs.get("subtype") or draft.source.attrs["type"]
    return attrs


def other_form(draft: Draft, entry_grams: Sequence[Node], headword: str, head: Source | None = None) -> list[Node]:
    """An inflected form, a related word, or a part of a word. What is none of them keeps its text."""
    form = _other_form(draft, entry_grams, headword, head)
    if draft.is_spelling:
        withheld = draft.withheld_as and Withheld(Node("form", form.source, attrs={"type": draft.withheld_as}))
        return [withheld, form] if withheld else [form]
    texts = [draft.orth.flags.get("printed", "") if draft.orth else "", *form.texts()]
    text = Node("prose", form.source, " ".join(dict.fromkeys(filter(None, texts))), attrs={"in": "form"})
    return [Withheld(form), text]


def _other_form(draft: Draft, entry_grams: Sequence[Node], headword: str, head: Source | None) -> Node:
    orth = draft.orth or Node("orth", draft.source)
    kind = OTHER if draft.kind == OTHER else INFLECTED
    grams = draft.grams
    if any(feature_of(gram) == "pos" for gram in grams):
        # A part of speech is the entry's alone.
        known = {identity(gram) for gram in entry_grams}
        grams = [
            as_text(gram) if feature_of(gram) == "pos" else gram
            for gram in grams
            if feature_of(gram) != "pos" or identity(gram) not in known
        ]
    if "partial" in orth.flags or ("ending" in orth.flags and not headword.startswith("-")):
        form = Node("form", orth.source, orth.value, orth.lang, _attributes(draft, "partial"))
        variants = [v.orth for v in draft.variants if v.orth]
        sounds = [as_partial(item) for item in draft.of_form]
        # A gloss in the form of the headword is not its ending's.
        shared = [item for item in draft.shared if item.tag != "gloss" or draft.source is not head]
        for spelling in (orth, *variants):
            spelling.flag("ofPartial")
        form.parts = [orth, *variants, *grams, *sounds, *shared, *draft.of_spelling]
        return form
    form = Node("form", orth.source, orth.value, orth.lang, _attributes(draft, kind))
    form.parts = spellings([draft, *draft.variants]) + grams
    return form


def as_partial(item: Node) -> Node:
    if item.tag == "pron":
        item.flag("partial")
    return item


def spellings(drafts: Sequence[Draft]) -> list[Node]:
    """The orths of one Form, each with what is said of it alone, and then what is said of them all."""
    first = drafts[0]
    word = first.orth
    if len(drafts) == 1 and word and not (word.attrs or word.flags or first.of_spelling or first.variants):
        return [word, *first.of_form, *first.shared]
    spelt = (one for draft in drafts for one in (draft, *draft.variants))
    drafts = list(dict.fromkeys(each for one in spelt for each in (one, *one.variants)))
    several = len({id(draft.source) for draft in drafts if draft.orth}) > 1
    orths: list[Node] = []
    seen: list[tuple[object, ...]] = []
    common: list[Node] = []
    for draft in drafts:
        common += draft.of_form
        # A lemma form that holds its variants speaks for them too.
        apart = several and not any(child.tag == "form" for child in draft.source.children)
        if not (apart and draft.orth):
            common += draft.shared
        if (word := draft.orth) is None:
            continue
        # The same draft may spell the forms of several entries.
        orth = Node("orth", word.source, word.value, word.lang, word.attrs, (), word.flags, word.children)
        orth.parts = [*draft.of_spelling, *(draft.shared if apart else ())]
        if draft is not first:
            orth.parts += [gram for gram in draft.grams if draft in first.variants and feature_of(gram) != "pos"]
            if draft.kind == VARIANT and "type" not in orth.attrs:
                orth.set("type", "variant")
        if orth.parts or is_described(orth):
            orth.flag("described")
        said = (orth.attrs.get("type"), orth.flags.get("printed"), *((p.tag, p.value) for p in orth.parts))
        if (orth.lang, said, orth.value) not in seen[-_REMEMBERED:]:
            seen.append((orth.lang, said, orth.value))
            orths.append(orth)
    if any(draft.stem for draft in drafts):
        # A node that only keeps what was printed is numbered last, so the others keep their IRIs.
        orths.sort(key=lambda orth: "printed" in orth.flags and not orth.parts and "type" not in orth.attrs)
    return [*orths, *dict.fromkeys(common)]
