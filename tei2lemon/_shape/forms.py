"""Reads ``form`` elements into drafts: one for each written word, with what is said of it."""

from collections.abc import Sequence

from .._labels.languages import primary
from .._tree import Node, Source, implied
from .drafts import ENDING_MARKS, INFLECTED, LEMMA, OTHER, VARIANT, Draft, overlay
from .grammar import as_text, feature_of, grams_of, inflection_of, printed_label, read_grammar
from .remarks import prose, remark
from .rows import IN_FORM, UNSTATED, Form, arrange, is_idle, loose_texts
from .scope import Scope
from .sounds import describe, holds_only_sounds, pronunciations
from .text import bare_word, has_words, text_of
from .words import read_word, with_pieces_joined

_WORD, _SAID = (IN_FORM, "orth"), (IN_FORM, "orth", "pron")


def read_form(
    scope: Scope, form: Source, lang: str, drafts: list[Draft], outer: str = "", inherited: Sequence[Node] = ()
) -> None:
    """``lang`` is the language of a word for which the entry declares none."""
    written = form.attrs.get("type")
    kind = scope.form_kinds[written]
    typed = inflection_of(scope, written, form) if written and not kind else []
    if kind in (LEMMA, VARIANT) and form in scope.record.unasserted:
        kind = OTHER
    elif typed or kind == "paradigm" or (outer == INFLECTED and kind in ("", LEMMA)):
        kind = INFLECTED
    elif kind == "partial":
        _read_ending(scope, form, lang, drafts)
        return
    elif kind in ("phrase", "determiner") or written == UNSTATED:
        kind = OTHER
    elif not kind:
        kind = outer or (OTHER if written else "")
    children = form.children
    if 0 < len(children) < 3 and children[0].tag == "orth" and not (form.mixed or typed or inherited):
        # Most forms are one word, perhaps with its sound.
        last = children[-1]
        if (len(children) == 1 or last.tag == "pron") and is_idle(scope, form, _WORD if last.tag == "orth" else _SAID):
            drafts.append(draft := read_word(scope, kind, form, children[0], lang))
            if last.tag == "pron":
                lang = draft.orth.lang if draft.orth else form.lang or lang
                draft.of_form += pronunciations(scope, last, lang, draft.orth)
            return
    reader = _FormReader(scope, form, kind, lang)
    reader.read(form)
    own = reader.drafts(typed)
    if kind == INFLECTED:
        _settle_inflected(scope, form, own)
    if inherited and kind == INFLECTED:
        for draft in own:
            draft.grams = overlay(inherited, draft.grams)
    if not reader.nested:
        drafts += own
        return
    passed = overlay(inherited, reader.grams_of_all) if kind == INFLECTED else []
    nested: list[Draft] = []
    for child in reader.nested:
        if kind == INFLECTED and scope.form_kinds[child.attrs.get("type")] == VARIANT:
            _add_variant(scope, child, lang, own, nested, passed)
        else:
            read_form(scope, child, lang, nested, kind, passed)
    if kind == INFLECTED and not own[0].orth and any(draft.orth for draft in nested):
        # Only a wrapper: its grammar has gone to the forms in it, and the rest follows.
        wrapper = own.pop()
        for draft in nested:
            draft.shared = [*wrapper.shared, *draft.shared]
            draft.of_form += wrapper.of_form
    drafts += own + nested


def _settle_inflected(scope: Scope, form: Source, drafts: list[Draft]) -> None:
    """The word after 'dim. of' is no inflection of the headword, and an iType may say how a form is inflected."""
    first = form.children[0] if form.children else form
    label = (form.text or "").strip() or (text_of(scope, first) if first.tag in scope.elements.labels else "")
    for draft in drafts:
        if draft.orth and form.children and scope.grammar.ends_in_of(label):
            draft.kind, draft.withheld_as = OTHER, INFLECTED
            draft.grams = list(map(as_text, draft.grams))
        for gram in [gram for gram in draft.grams if feature_of(gram) == "inflectionType"]:
            values = grams_of(scope, printed_label(scope, gram.value, gram.source))
            if all("term" in value.flags for value in values):
                draft.grams = overlay(values, draft.grams)


def _read_ending(scope: Scope, form: Source, lang: str, drafts: list[Draft]) -> None:
    reader = _FormReader(scope, form, OTHER, lang)
    reader.read(form)
    for draft in reader.drafts([]):
        if draft.orth and "partial" not in draft.orth.flags and not draft.orth.value.startswith(ENDING_MARKS):
            draft.orth.flag("partial")
            draft.withheld_as = OTHER
        drafts.append(draft)
    for child in reader.nested:
        read_form(scope, child, lang, drafts, OTHER)


def _add_variant(
    scope: Scope, form: Source, lang: str, own: list[Draft], nested: list[Draft], grams: list[Node]
) -> None:
    """A variant inside an inflected form spells that form, not the lemma."""
    found: list[Draft] = []
    read_form(scope, form, lang, found)
    for variant in found:
        host = next((draft for draft in reversed(own + nested) if draft.orth), None)
        if host and variant.kind == VARIANT and variant.is_spelling:
            host.variants = [*host.variants, variant]
        else:
            variant.kind, variant.grams = INFLECTED, overlay(grams, variant.grams)
            nested.append(variant)


class _FormReader:
    """Sorts the children of one form. Each item remembers how many orths stood before it."""

    def __init__(self, scope: Scope, form: Source, kind: str, lang: str) -> None:
        self._scope, self._form, self._kind, self._lang = scope, form, kind, lang
        self._drafts: list[Draft] = []
        self._grams: list[tuple[int, Node]] = []
        # Each remark with the child that gave it.
        self._remarks: list[tuple[Source, Node]] = []
        self._owners: dict[tuple[Source, str], Source | None] = {}
        self._of_form: list[tuple[int, Node]] = []
        self.nested: list[Source] = []
        self.grams_of_all: list[Node] = []

    def read(self, form: Source) -> None:
        scope, elements = self._scope, self._scope.elements
        tags = [child.tag for child in form.children]
        has_orth = "orth" in tags
        is_word = not has_orth and self._read_bare_word(form)
        row = arrange(scope, form, IN_FORM, found := Form(self._kind, self._lang, self._kind == INFLECTED or is_word))
        self._owners |= found.owners
        children = row.children if row else list(form.children)
        if tags.count("orth") > 1 and any("next" in child.attrs or "prev" in child.attrs for child in children):
            children = with_pieces_joined(scope, children)
        for child in children:
            tag, at = child.tag, len(self._drafts)
            if tag == "orth":
                if (draft := read_word(scope, self._kind, self._form, child, self._lang)).orth:
                    self._drafts.append(draft)
            elif tag == "pron":
                self._of_form.append((at, Node(tag, child)))
            elif tag in elements.grammar:
                grams: list[Node] = []
                read_grammar(scope, child, grams, children)
                self._grams += [(at, gram) for gram in grams]
            elif tag == "form":
                if scope.form_kinds[child.attrs.get("type")] == "determiner":
                    word = bare_word(scope, child)
                    self._of_form.append((at, Node("determiner", child, word, child.lang)))
                elif (has_orth or is_word) and not child.attrs and holds_only_sounds(scope, child):
                    self._of_form += [(at, Node("pron", pron)) for pron in _sounds_of(scope, child)]
                elif not (has_orth or is_word) and _is_the_word(scope, child, children):
                    self.read(child)
                else:
                    self.nested.append(child)
            elif tag == "etym":
                self._of_form.append((at, Node(tag, child)))
            elif not is_word or tag in elements.not_the_word:
                remarks: list[Node] = []
                remark(scope, child, remarks)
                for item in remarks:
                    if item.tag in elements.of_a_form:
                        self._of_form.append((at, item))
                    else:
                        self._remarks.append((child, item))
        self._grams += [(1, gram) for gram in found.grams]
        if form.mixed or (form.text and not is_word):
            loose = loose_texts(form)
            after_forms = [child.tail or "" for child in form.children if child.tag == "form"]
            if any(map(has_words, after_forms if is_word else loose)):
                self._of_form.append((0, prose(scope, form, after_forms if is_word else loose)))

    def _read_bare_word(self, form: Source) -> bool:
        """The word may stand directly in the form, or in markup such as foreign."""
        first_form = next((n for n, child in enumerate(form.children) if child.tag == "form"), None)
        head = implied("orth", form, form.children[:first_form], form.text)
        others = self._scope.elements.not_the_word
        if any(child.tag == "pron" for child in form.children):
            others |= self._scope.elements.beside_a_sound
        word = bare_word(self._scope, head, others)
        if not word or (form.children and not has_words(word)):
            return False
        if first_form is not None and (self._kind == INFLECTED or self._scope.conventions.cues.one(word)):
            return False
        marked = next((c for c in head.children if "xml:lang" in c.attrs and c.tag not in others), head)
        orth = implied("orth", form, (), word)
        orth.lang = form.lang if has_words(form.text) else marked.lang
        self._drafts.append(read_word(self._scope, self._kind, self._form, orth, self._lang))
        return True

    def drafts(self, typed: list[Node]) -> list[Draft]:
        drafts = self._drafts or [Draft(self._kind, self._form, None)]
        if len(drafts) == 1:
            if typed or self._grams:
                self.grams_of_all = typed + [gram for _, gram in self._grams]
                drafts[0].grams = self.grams_of_all + drafts[0].grams
            if self._remarks:
                drafts[0].shared = [item for _, item in self._remarks]
        else:
            self._share_out(drafts, typed)
        for at, item in self._of_form:
            owner = drafts[min(at, len(drafts) - 1) if item.tag == "determiner" else max(at - 1, 0)]
            lang = owner.orth.lang if owner.orth else self._form.lang or self._lang
            if item.tag == "pron":
                owner.of_form += pronunciations(self._scope, item.source, lang, owner.orth)
                continue
            if item.tag == "determiner" or item.tag in self._scope.elements.of_a_spelling:
                item.lang = lang
            if item.value or item.tag == "etym":
                owner.of_form.append(item)
        if len(drafts) > 1 and self._kind == INFLECTED:
            return _with_spellings_joined(drafts)
        return drafts

    def _share_out(self, drafts: list[Draft], typed: list[Node]) -> None:
        count, is_lemma = len(drafts), self._kind != INFLECTED
        self.grams_of_all = typed + [gram for _, gram in self._grams if is_lemma and feature_of(gram) == "pos"]
        rest = [(at, gram) for at, gram in self._grams if not is_lemma or feature_of(gram) != "pos"]
        owners = self._owners
        by_orth = {draft.orth.source: draft for draft in drafts if draft.orth}
        is_divided = any(0 < at < count for at, _ in rest)
        for _, gram in rest:
            key = gram.source.like or gram.source, feature_of(gram)
            if (orth := owners.get(key)) and orth in by_orth:
                by_orth[orth].grams.append(gram)
            else:
                # Grammar between the orths may be of any of them.
                self.grams_of_all.append(as_text(gram) if is_divided and key not in owners else gram)
        shared = []
        for child, item in self._remarks:
            if (orth := owners.get((child, ""))) and orth in by_orth:
                by_orth[orth].of_spelling = [*by_orth[orth].of_spelling, item]
            else:
                shared.append(item)
        for draft in drafts:
            draft.grams = overlay(self.grams_of_all, draft.grams)
            draft.shared = shared


def _sounds_of(scope: Scope, form: Source) -> list[Source]:
    """The prons of a form that has no word, with its labels."""
    row = arrange(scope, form, IN_FORM)
    children = row.children if row else form.children
    prons = [child for child in children if child.tag == "pron"]
    for child in children:
        if child.tag != "pron":
            describe(scope, prons, child)
    return prons


def _is_the_word(scope: Scope, form: Source, siblings: list[Source]) -> bool:
    """Whether a form inside one without a word is the only plain one there, and so holds that word."""
    plain = [c for c in siblings if c.tag == "form" and scope.form_kinds[c.attrs.get("type")] in ("", LEMMA)]
    return plain == [form] and not inflection_of(scope, form.attrs.get("type"), form)


def _with_spellings_joined(drafts: list[Draft]) -> list[Draft]:
    """Inflected orths are separate Forms, unless marked as variants or different in script or region."""
    forms = [drafts[0]]
    for draft in drafts[1:]:
        host, orth = forms[-1].orth, draft.orth
        are_spellings = forms[-1].is_spelling and draft.is_spelling
        if host and orth and are_spellings and _spells_the_same(forms[-1], draft, host, orth):
            draft.grams, draft.shared = [], ()
            forms[-1].variants = [*forms[-1].variants, draft]
        else:
            forms.append(draft)
    return forms


def _spells_the_same(first: Draft, second: Draft, host: Node, orth: Node) -> bool:
    if [gram.shown for gram in first.grams] != [gram.shown for gram in second.grams]:
        return False
    regional = any(item.flags.get("kind") == "geographic" for item in second.of_spelling)
    retagged = orth.lang != host.lang and primary(orth.lang) == primary(host.lang)
    return regional or retagged or "variant" in orth.flags
