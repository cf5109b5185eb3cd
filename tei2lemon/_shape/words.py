"""Reads one ``orth`` into a draft."""

import re
from collections.abc import Sequence
from itertools import product

from .._tree import NOTHING, Node, Source, clean, implied
from .drafts import ENDING_MARKS, INFLECTED, OTHER, RARER_MARKS, VARIANT, Draft
from .grammar import inflection_of, read_grammar
from .remarks import remark
from .scope import Scope
from .spelling_gate import is_coded, is_plain, is_spelling
from .text import bare_word, has_words, is_headword_reference, trimmed

# A bracket with no partner, or quotation marks around the whole.
_WRAPPED = re.compile(r"[(\[]([^][()]+)|([^][()]+)[)\]]|[\"“„«‘]([^\"“”„«»‘’]+)[\"”“»’]")
_MOST_OPTIONS = 4
# The values of @extent that mean the whole word.
WHOLE = ("full", "none", "")
# Where a word stands: it is the text of an orth, of a translation or of a pron. Once that is read, a further spelling
# beside a headword is offered again, and so is each word of a translation.
SPELLING, TRANSLATION, PRONUNCIATION = "spelling", "translation", "pronunciation"
FURTHER, EQUIVALENT = "further", "equivalent"


class Word:
    """A text that readings trim to one word, or divide into several spellings, translations or sounds."""

    # Other whole words that an orth holds, which are no spellings of the first.
    others: Sequence[str] = ()
    # Of a sound or a further spelling: the word that it stands by, and that word's grammar so far.
    head: Node | None = None
    grams: list[Node]
    # Whether the sounds leave out some of what was printed, which is then kept as a note.
    is_cut = False

    def __init__(self, at: str, draft: Draft, orth: Node, text: str, is_coded: bool = False) -> None:
        self.at, self.draft, self.orth = at, draft, orth
        self.texts = [text]
        # Whether its signs are letters, as in Beta Code.
        self.is_coded = is_coded

    @property
    def text(self) -> str:
        return self.texts[0]

    def trim(self, *texts: str) -> None:
        """What was printed is kept, and goes on naming the entry, so that no IRI depends on the reading."""
        if self.at == SPELLING:
            self.draft.stem = self.draft.stem or self.text
            if "printed" not in self.orth.flags:
                self.orth.flag("printed", self.text)
            texts = (trimmed(texts[0].strip()), *texts[1:])
        self.texts = list(texts)


def read_word(scope: Scope, kind: str, form: Source, source: Source, lang: str) -> Draft:
    orth = Node("orth", source, "", source.lang or lang, source.attrs, (), NOTHING, source.children)
    draft = Draft(kind, form, orth)
    elements = scope.elements
    word = source.text
    readings = scope.context.readings
    if word and word.isalpha() and not (source.children or source.attrs) and readings.signs.isdisjoint(word):
        orth.value = clean(word)
        return draft
    word = bare_word(scope, source, elements.not_in_a_spelling)
    if orth.children:
        remarks: list[Node] = []
        asides = [child for child in orth.children if child.tag in elements.not_in_a_spelling]
        for aside in asides:
            if aside.tag in elements.grammar:
                read_grammar(scope, aside, draft.grams, asides)
            else:
                remark(scope, aside, remarks)
        draft.of_spelling = remarks
        if kind == INFLECTED and len(orth.children) == 1 and is_headword_reference(scope, inner := orth.children[0]):
            draft.grams += inflection_of(scope, inner.attrs.get("type"), inner)
    if orth.attrs:
        word = _with_attributes(scope, draft, orth, word)
    if not word:
        draft.orth = None
    elif kind == INFLECTED and (" " in word or word[-1] == ".") and scope.grammar.is_only_a_label(word):
        draft.is_spelling = False
    elif not is_plain(word) or readings.may_read(word, SPELLING):
        word = _read_marked(scope, Word(SPELLING, draft, orth, word, is_coded(scope, orth.lang, word)))
        if kind == INFLECTED and word.startswith(ENDING_MARKS) and "extent" not in orth.attrs:
            orth.flag("ending")
        elif kind == INFLECTED and word.startswith(RARER_MARKS) and "partial" not in orth.flags:
            orth.flag("partial")
            draft.withheld_as = INFLECTED
    orth.value = word
    return draft


def _read_marked(scope: Scope, word: Word) -> str:
    draft, orth = word.draft, word.orth
    if not word.is_coded and (found := _WRAPPED.fullmatch(word.text)):
        word.trim(found[found.lastindex or 0])
    if word.text[0] in "†‡" and word.text[1:].strip():
        # A dagger says that the word is obsolete.
        word.trim(word.text[1:])
    if orth.children and (text := _without_marks(scope, orth.source, word.text)) != word.text:
        word.trim(text)
    scope.context.readings.offer_word(scope, word)
    text = word.text
    is_part = "partial" in orth.flags or text.startswith(ENDING_MARKS)
    is_phrase = is_part or scope.form_kinds[draft.source.attrs.get("type")] == "phrase"
    draft.is_spelling = is_spelling(scope, orth.lang, text[1:] if text[0] == "~" else text, is_phrase)
    if len(word.texts) > 1:
        draft.variants = [*draft.variants, *_beside(draft, orth, "", word.texts[1:])]
    if word.others:
        draft.others = _beside(draft, orth, OTHER, word.others)
    return text


def _without_marks(scope: Scope, orth: Source, text: str) -> str:
    """A metamark between words is none of them, and an oRef that is only a line stands for the headword."""
    for inner in orth.descendants():
        mark = (inner.text or "").strip()
        if inner.tag == "metamark" and mark and not has_words(mark):
            text = text.replace(f" {mark} ", " ")
        elif mark in ("_", "—", "–") and scope.referred and is_headword_reference(scope, inner):
            text = text.replace(mark, scope.referred, 1)
    return text


def _beside(draft: Draft, orth: Node, kind: str, words: Sequence[str]) -> list[Draft]:
    source = implied("form", orth.source) if kind else draft.source
    return [Draft(kind, source, Node("orth", orth.source, word, orth.lang)) for word in words]


def _with_attributes(scope: Scope, draft: Draft, orth: Node, word: str) -> str:
    attrs = orth.attrs
    full = clean(attrs.get("expand") or attrs.get("value") or "")
    partial = attrs.get("extent", "") not in WHOLE
    if full and (partial or not word or word.strip("-~–") != word):
        if word and word != full:
            orth.flag("printed", word)
        word = full
    elif partial:
        orth.flag("partial")
    elif spellings := _split(attrs.get("split", ""), word):
        orth.flag("printed", word)
        draft.stem, draft.variants = attrs.get("t2l.stem", word), _beside(draft, orth, "", spellings[1:])
        word = spellings[0]
    elif (original := clean(attrs.get("orig", ""))) and original != word:
        orth.flag("printed", original)
    if written := attrs.get("type"):
        if orth.source in scope.record.unasserted:
            draft.kind, draft.source = OTHER, implied("form", orth.source, type=written)
        elif scope.form_kinds[written] == VARIANT:
            orth.flag("variant")
        elif scope.form_kinds[written] == "partial":
            orth.flag("partial")
        elif grams := inflection_of(scope, written, orth.source):
            draft.kind = INFLECTED
            draft.grams += grams
            orth.attrs = {name: value for name, value in orth.attrs.items() if name != "type"}
    return word


def _split(written: str, word: str) -> list[str]:
    """The spellings that @split lists."""
    if not written or not word:
        return []
    items = written.split(",") if "," in written or " " in word else written.split()
    return [spelling for item in items if (spelling := clean(item))]


def with_pieces_joined(scope: Scope, children: list[Source]) -> list[Source]:
    """Orths that @next or @prev chain together are pieces of one word. One with @opt may be left out."""
    chains: list[list[Source]] = []
    for orth in (child for child in children if child.tag == "orth"):
        last = chains[-1][-1] if chains else None
        if last and (_names(last, "next", orth) or _names(orth, "prev", last)):
            chains[-1].append(orth)
        else:
            chains.append([orth])
    for chain in (chain for chain in chains if len(chain) > 1):
        texts = [bare_word(scope, piece, scope.elements.not_in_a_spelling) for piece in chain]
        is_optional = [piece.attrs.get("opt") in ("true", "1", "y") for piece in chain]
        # A hyphen at the end of a piece is where the line broke.
        pieces = [text.rstrip("-¬\xad") for text in texts[:-1]] + texts[-1:]
        if sum(is_optional) > _MOST_OPTIONS:
            is_optional = [False] * len(chain)
        choices = (("", piece) if optional else (piece,) for piece, optional in zip(pieces, is_optional, strict=True))
        whole = implied("orth", chain[0])
        whole.text = "".join(f"({t})" if optional else t for t, optional in zip(texts, is_optional, strict=True))
        whole.attrs = {"split": ",".join(map("".join, product(*choices))) + ",", "t2l.stem": texts[0]}
        children = [whole if child is chain[0] else child for child in children if child not in chain[1:]]
    return children


def with_forms_joined(children: list[Source]) -> list[Source]:
    """Two forms in a row whose orths are pieces of one word are one form."""
    first, second = children[:2]
    if not (first.tag == "form" and first.children and second.children) or first.mixed or second.mixed:
        return children
    piece, rest = first.children[-1], second.children[0]
    if not (piece.tag == rest.tag == "orth" and (_names(piece, "next", rest) or _names(rest, "prev", piece))):
        return children
    return [implied("form", first, [*first.children, *second.children], **first.attrs), *children[2:]]


def _names(orth: Source, pointer: str, other: Source) -> bool:
    return pointer in orth.attrs and orth.attrs[pointer].strip().lstrip("#") == other.attrs.get("xml:id")
