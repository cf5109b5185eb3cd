"""Offers each lexical entry whose head prints more than its markup states to the readings of heads.

What they find is added after all that the entry has, and so moves no IRI.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, partial

from ..._labels.endings.table import Endings
from ..._labels.languages import primary
from ..._labels.letters import bare_letters
from ..._tree import Named, Node, Source, implied
from ..grammar import feature_of, grams_of
from ..rows import loose_texts
from ..spelling_gate import is_coded, is_ending_of
from .parsing import SIGNS, Ending, Parser
from .printed import BREAK, Token, tokens, unbracketed

# A part of one of these kinds shows that the head may hold text that nothing has understood.
_UNREAD = frozenset({"prose", "lbl", "note", "foreign", "abbr"})
_DASH = re.compile(r"(?<!\w)[-~–]\w")
_WORD = re.compile(r"[\w\u0300-\u036f]+")
_LONGEST_HEAD = 30
_OF_FORMS = ("lemma", "inflected")


class Head:
    """``is_plain`` if markup has said all that there is to it."""

    def __init__(self, entry: Named, table: Endings, is_plain: bool) -> None:
        self.entry, self.table, self.is_plain = entry, table, is_plain
        self.scope, self.word, self.lemma = entry.scope, entry.value, entry.parts[0]
        # The classes whose places its endings were found to fit.
        self.fitting: set[str] = set()
        # No method, since a parser that held its head would leave the whole entry to the garbage collector.
        self._fits = partial(is_ending_of, entry.scope, entry.lang, entry.value)

    def values(self, feature: str) -> list[Node]:
        """The word's own grams of one feature."""
        parts = (*self.entry.parts, *self.lemma.parts)
        return [part for part in parts if part.tag == "gram" and part.attrs.get("type") == feature]

    def terms(self, feature: str) -> set[str]:
        return _terms(self.values(feature))

    def add(self, grams: Sequence[Node]) -> None:
        """Gives the word these values. Gender is a Form's in all but a noun."""
        conventions = self.scope.conventions
        classes = self.terms("pos") | {gram.flags["term"] for gram in grams if feature_of(gram) == "pos"}
        features = conventions.form_features | ({"gender"} if classes - conventions.nouns else set())
        for gram in grams:
            host = self.lemma if feature_of(gram) in features else self.entry
            host.parts = [*host.parts, gram]

    def grams_for(self, grammar: dict[str, str], like: Source) -> list[Node]:
        """The values that a table names. One that LexInfo lacks is kept as text, and is no fault of the dictionary."""
        grams = grams_of(self.scope, [implied("gram", like, (), label, type=name) for name, label in grammar.items()])
        for gram in grams:
            gram.flags = gram.flags if "term" in gram.flags else {}
        return grams

    def terms_for(self, feature: str, label: str) -> set[str]:
        values = self.scope.grammar.read("gram", label, (("type", feature),))
        return {flags["term"] for _, attrs, flags in values if attrs["type"] == feature and "term" in flags}

    def add_forms(self, ending: Ending, forms: frozenset[str], grams: Sequence[Node]) -> Iterator[Node]:
        """The gate for full forms: an ending gives one only if it fits in exactly one way."""
        if len(forms) > 1 or (not forms and ending.is_marked):
            code = "ending-ambiguous" if forms else "ending-unfit"
            self.scope.warn(code, f"{self.word}, {ending.printed}", ending.source)
        elif forms:
            yield from self.add_form(min(forms), ending.source, grams, ending.printed)

    def add_form(self, word: str, source: Source, grams: Sequence[Node], ending: str = "") -> Iterator[Node]:
        """Unless the entry has it already."""
        entry, said = self.entry, _terms(grams)
        for form in (part for part in entry.parts if part.tag == "form" and part.attrs["type"] == "inflected"):
            if form.value == word and (said <= _terms(form.parts) or not (form.flags or _terms(form.parts))):
                return
        like = implied("orth", source)
        parts = [Node("orth", like, word, entry.lang), *grams]
        flags = {"expandedFrom": ending} if ending else {}
        entry.parts = [*entry.parts, form := Node("form", like, word, entry.lang, {"type": "inflected"}, parts, flags)]
        yield form

    @cached_property
    def printed(self) -> Parser:
        """The endings and labels after the headword."""
        scope, source = self.scope, self.entry.source
        parser = Parser(scope, self.table, self.entry.lang, self._fits)
        if self.is_plain or is_coded(scope, self.entry.lang, self.word) or _was_read(source):
            return parser
        passed = self._read_labelled_forms(parser)
        orth, form = self.lemma.parts[0].source, self.lemma.source
        elements = list(source.children)
        row = _after_word(tokens(scope, source, elements, passed), orth.like or orth)
        if row is None:
            # A homograph has the head of its article, and then its own labels.
            row = _after_word(tokens(scope, source, [form, *elements], passed), orth.like or orth) or []
        outside, bracketed = unbracketed(row)
        parser.read(outside)
        if not parser.places and any(token.text.startswith(SIGNS) for token in bracketed[:2]):
            parser.read(bracketed)
        for note in (*form.children, *elements):
            if note.tag == "sense":
                break
            if note.tag == "note":
                self._read_note(parser, note)
        return parser

    def _read_labelled_forms(self, parser: Parser) -> set[Source]:
        """Takes the endings that have forms and grammar of their own. Gives the elements that are read already."""
        passed = set()
        shared = {part.source for part in (*self.entry.parts, *self.lemma.parts) if part.tag == "gram"}
        features = self.scope.conventions.form_features | {"gender"}
        for form in self.entry.parts[1:]:
            if form.tag != "form" or form.flags:
                continue
            grams = [part for part in form.parts if part.tag == "gram" and feature_of(part) in features]
            orths = [part for part in form.parts if part.tag == "orth"]
            # An article after the ending, or a label that the headword shares, is not the ending's.
            grams = [gram for gram in grams if not (gram.source in shared or self.scope.grammar.of_article(gram.value))]
            if form.attrs["type"] == "partial" and grams and _is_suffix(orths[0]):
                for orth in orths[:1] if "printed" in orths[0].flags else orths:
                    for text in orth.flags.get("printed", orth.value).replace("/", ",").split(","):
                        parser.labelled.append(Ending(text.strip(), orth.source, grams, True))
            if grams or (form.attrs["type"] == "partial" and not _is_suffix(orths[0])):
                passed |= {part.source.like or part.source for part in (*orths, *grams)}
        return passed

    def _read_note(self, parser: Parser, note: Source) -> None:
        """A note is of the head if it prints the headword again, or opens with an ending or is typed as holding one."""
        row, _ = unbracketed(tokens(self.scope, note, [implied("seg", note, note.children, note.text)]))
        if row and (row[0].text == BREAK or bare_letters(row[0].text) == bare_letters(self.word)):
            if not parser.places:
                parser.read(row[1:])
        elif row and (row[0].text.startswith(SIGNS) or self.scope.form_kinds[note.attrs.get("type")] == "inflected"):
            own = Parser(self.scope, self.table, self.entry.lang, self._fits)
            own.read(row)
            parser.labelled += own.labelled
            parser.places = parser.places or own.places


def _was_read(entry: Source) -> bool:
    """As in what to-tei writes, where endings and prose no longer stand in their printed order."""
    inner = (each for child in entry.children if child.tag in ("form", "dictScrap") for each in child.children)
    return any(each.attrs.get("subtype") == "ending" or each.attrs.get("type") == "asPrinted" for each in inner)


def _terms(nodes: Iterable[Node]) -> set[str]:
    return {node.flags["term"] for node in nodes if "term" in node.flags}


def _is_suffix(orth: Node) -> bool:
    is_stem = orth.value[-1] == "-" and not orth.value.startswith(SIGNS)
    return not is_stem and not orth.attrs.get("extent", "").startswith(("pref", "inf"))


def _after_word(row: list[Token], orth: Source) -> list[Token] | None:
    """None if the headword is not in the row."""
    at = next((at for at, token in enumerate(row) if token.source is orth), None)
    if at is None:
        return None
    at += 1
    while at < len(row) and row[at].source is orth:
        if row[at].text == "/":
            return row[at + 1 :]
        if row[at].text in (BREAK, "(") or row[at].text.startswith(SIGNS):
            break
        at += 1
    return row[at:]


def _has_dash(part: Node) -> bool:
    return part.attrs.get("type") == "partial" or bool(_DASH.search(part.flags.get("printed", part.value)))


def _credit(entry: Named) -> None:
    """Running text that is nothing but endings and labels which gave statements draws no warning."""
    parts = (*entry.parts, *entry.parts[0].parts)
    for part in parts:
        if part.tag == "prose" and 0 < int(part.flags.get("unmapped", 0)) < _LONGEST_HEAD:
            read = (each.value if "term" in each.flags else each.flags.get("expandedFrom", "") for each in parts)
            if set(_WORD.findall(" ".join(read))).issuperset(_WORD.findall(" ".join(loose_texts(part.source)))):
                part.flag("unmapped", "0")


def read_heads(root: Named) -> None:
    if root.tag != "entry":
        for part in root.parts:
            if isinstance(part, Named):
                read_heads(part)
        return
    scope, is_plain, has_class, has_gender = root.scope, not root.source.mixed, False, False
    for part in (*root.parts, *root.parts[0].parts):
        tag = part.tag
        if tag == "gram":
            feature = part.attrs.get("type")
            has_class, has_gender = has_class or feature == "pos", has_gender or feature == "gender"
            is_plain = is_plain and (feature == "pos" or "term" in part.flags)
        elif tag == "form":
            is_plain = is_plain and part.attrs["type"] in _OF_FORMS
        elif tag == "sense":
            is_plain = is_plain and not (part.source.children and part.source.children[0].tag == "lbl")
        elif tag in _UNREAD or (tag == "orth" and part.flags):
            is_plain = False
    if not is_plain or (has_gender and not has_class):
        head = Head(root, scope.conventions.inflection[primary(root.lang)], is_plain)
        # Without a table, only an ending with a dash can be joined.
        head.is_plain |= not (head.table.slots or any(map(_has_dash, (*root.parts, *root.parts[0].parts))))
        for reading in scope.context.readings.of_heads:
            scope.context.readings.apply(reading, scope, head)
        _credit(root)
