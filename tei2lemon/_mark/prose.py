"""The content of an element as a chain of tokens, in which a run can be replaced by the element that it stands for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from .._tree import Source, copy_of, implied

# The kinds of token. The first four are text. OTHER is any element that is not told apart, or a number.
WORD, QUOTED, SIGN, EDGE = "word", "quoted", "sign", "edge"
LABEL, CITED, GLOSS, DATE, OTHER = "lang", "mentioned", "gloss", "date", "other"
# On a cited word that the file does not mark as one.
UNMARKED = "t2l.unmarked"
# The @resp by which to-tei says the same of a word that it has marked up.
READ_FROM_PROSE = "urn:tei2lemon:unmarked"
# On a cited word that has a homograph number.
NUMBER = "t2l.number"
# On a label that was found in the prose. It is from the tables, so no library need be loaded to check it.
TAG = "t2l.tag"

_LETTER = r"[\w\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0900-\u0dff]"
_TOKEN = (
    r"(?P<lead>\s*+)(?:(?P<quoted>‘[^‘’]{1,200}’|“[^“”]{1,200}”|„[^„“]{1,200}“|‚[^‚‘]{1,200}‘|«[^«»]{1,200}»"
    r"|\"[^\"]{1,200}\"|(?<!\w)'\w[^']{0,200}'(?!\w))|(?<!\w)_(?P<italic>[^_]{1,60})_"
    rf"|(?P<other>\d[\w-]*+\.?|[IV]I{1, 2}\b\.?|I\.(?! ?[a-z]))|(?P<word>(?i:(?:[dl]|qu|dell|dall)['’])"
    rf"|\*?-?{_LETTER}++(?:(?:['’`]|\.?-){_LETTER}++)*+(?:-(?!-))?\.?)|(?P<sign>--|\S))"
)
_BOUNDS = frozenset(",;:.()[]+=<>?!—–&")


class Token:
    """``lead`` is the white space before it. One that has an ``element`` is markup, unless it is only in italics."""

    __slots__ = ("after", "before", "cue", "element", "is_italic", "kind", "lang", "lead", "text")
    before: Token
    after: Token

    def __init__(self, kind: str, text: str = "", lead: str = "", element: Source | None = None) -> None:
        self.kind, self.text, self.lead, self.element = kind, text, lead, element
        self.is_italic = False
        # The kind of the cue that it is part of, and the language that it names or is in.
        self.cue = self.lang = ""

    @property
    def source(self) -> Source:
        assert self.element is not None
        return self.element

    @property
    def bare(self) -> str:
        return self.text if self.is_italic else self.text.removesuffix(".")

    @property
    def is_bound(self) -> bool:
        """Whether a phrase cannot go on through it."""
        return self.text in _BOUNDS if self.kind == SIGN else self.kind != WORD

    @property
    def ends_sentence(self) -> bool:
        if self.kind in (SIGN, LABEL, DATE) or not self.text.endswith(".") or self.is_italic:
            return self.text == "."
        is_abbreviated = self.kind == WORD and (len(self.text) < 4 or bool(self.cue))
        opens = self.after.text[:1].isupper() or (self.after.kind in (DATE, OTHER) and self.after.element is not None)
        return self.after.kind == EDGE or (opens and not is_abbreviated)

    @property
    def opens_clause(self) -> bool:
        before = self.before
        return before.kind == EDGE or before.text in (";", "—", "--") or before.ends_sentence

    def onwards(self, most: int = -1) -> Iterator[Token]:
        """Itself and those after it. Any may be replaced meanwhile."""
        token = self
        while token.kind != EDGE and most:
            yield token
            token, most = token.after, most - 1


class Prose:
    def __init__(self, source: Source, pieces: Iterable[str | Token]) -> None:
        self.source, self.edge = source, Token(EDGE)
        self.edge.before = self.edge.after = self.edge
        self.is_changed = False
        self._tokens = [self.edge]
        lead = ""
        for piece in pieces:
            if isinstance(piece, Token):
                piece.lead, lead = lead, ""
                self._insert(piece, self.edge)
                continue
            text = piece.rstrip()
            for found in re.finditer(_TOKEN, lead + text):
                kind = found.lastgroup or SIGN
                token = Token(WORD if kind == "italic" else kind, found[kind], found["lead"])
                token.is_italic = kind == "italic"
                self._insert(token, self.edge)
            lead = piece[len(text) :]

    def _insert(self, token: Token, before: Token) -> None:
        token.before, token.after = before.before, before
        token.before.after = before.before = token
        self._tokens.append(token)

    def unlink(self) -> None:
        """Linked tokens would keep their whole entry until the garbage collector comes."""
        for token in self._tokens:
            del token.before, token.after

    def __iter__(self) -> Iterator[Token]:
        return self.first.onwards()

    @property
    def first(self) -> Token:
        return self.edge.after

    def take(self, first: Token, last: Token) -> str:
        """Removes a run of tokens, and gives its text."""
        self.is_changed = True
        first.before.after, last.after.before = last.after, first.before
        return text_between(first, last)

    def put(self, kind: str, text: str, before: Token, element: Source | None = None) -> Token:
        self.is_changed = True
        self._insert(token := Token(kind, text, " ", element), before)
        return token

    def mark(self, kind: str, first: Token, last: Token, has_stop: bool = True, /, **attrs: str) -> Token:
        """Replaces a run by an element. A dot at its end stays outside if it is a full stop."""
        text = self.take(first, last)
        has_stop &= last.kind == WORD and last.text != last.bare
        text = text[:-1] if has_stop else text
        element = implied(kind, first.element or self.source, (), text, **attrs)
        token = self.put(kind, text, last.after, element)
        if has_stop:
            self.put(SIGN, ".", last.after).lead = ""
        # Whoever stands on a token that is gone goes on with its replacement.
        first.after = token
        return token

    def cite(self, first: Token, last: Token, lang: str = "") -> Token:
        """``lang`` is given only where no label will give it."""
        token = self.mark(CITED, first, last, **{UNMARKED: "true"})
        if lang:
            token.lang = token.source.lang = lang
            token.source.set("xml:lang", lang)
        return token

    def marked(self) -> Source:
        """A stand-in for the source, with the markup that was found."""
        children: list[Source] = []
        texts: list[list[str]] = [[]]
        for token in self:
            texts[-1].append(token.lead)
            if token.element is None:
                texts[-1].append(f"_{token.text}_" if token.is_italic else token.text)
            else:
                children.append(token.element)
                texts.append([])
        return holding(self.source.tag, self.source, children, ["".join(text) for text in texts], **self.source.attrs)


def holding(tag: str, like: Source, children: Sequence[Source], texts: Sequence[str], /, **attrs: str) -> Source:
    """An element with a text before, between and after its children."""
    copies = [copy_of(child) for child in children]
    for copy, tail in zip(copies, texts[1:], strict=True):
        copy.tail = tail
    element = implied(tag, like, copies, texts[0], **attrs)
    element.mixed = True
    return element


def text_between(first: Token, last: Token) -> str:
    pieces = [first.text]
    while first is not last:
        first = first.after
        pieces += first.lead, first.text
    return "".join(pieces)
