"""Sorts what follows a headword into endings and labels, and stops at the first thing that is neither."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..._labels.endings.joining import DASHES
from ..._labels.endings.table import Endings
from ..._tree import Node, Source, implied
from ..drafts import RARER_MARKS
from ..grammar import feature_of, gram_of, grams_of, inflection_of
from ..scope import Scope
from .printed import BREAK, ENDING, LABEL, WORD, Token

SIGNS = (*DASHES, *RARER_MARKS)
_ENDING = re.compile(rf'[{DASHES}¨⸚".\u0308]*(?:[^\W\d_]|[][()\u0300-\u036f])*\.?')
# A conjugation or declension.
_CLASS_NUMBER = re.compile(r"\d[a-z]?\.?|I{1,3}|IV|V")
_MOST_WORDS = 8


class Ending(NamedTuple):
    printed: str
    source: Source
    grams: Sequence[Node]
    # Whether a dash or its markup shows it to be no whole word.
    is_marked: bool


class Parser:
    """``fits`` tells whether a text can be an ending of the headword at all."""

    def __init__(self, scope: Scope, table: Endings, lang: str, fits: Callable[[str], bool]) -> None:
        self._scope, self._table, self._lang, self._fits = scope, table, lang, fits
        # The endings without a label, place by place, each with its alternatives.
        self.places: list[list[Ending]] = []
        self.labelled: list[Ending] = []
        # What is said of the headword.
        self.grams: list[Node] = []
        self._after_variant = False

    def read(self, row: Sequence[Token]) -> None:
        grammar, passed, at = self._scope.grammar, self._table.passed, 0
        row = [token for token in row if token.text not in passed] if passed else row
        # The list that the last ending went to, and whether an 'or' or the word's class has followed it.
        last: list[Ending] | None = None
        is_joined = is_closed = False
        texts = [token.text for token in row] + [BREAK]
        while at < len(row):
            token, size, clause = row[at], 1, row[at : texts.index(BREAK, at)]
            is_ending = bool(clause) and self._is_ending(clause)
            fits = is_ending and self._fits(token.text)
            if not clause or _CLASS_NUMBER.fullmatch(token.text):
                pass
            elif token.text == "/" or (last and not fits and len(clause) > 1 and grammar.joins(token.text)):
                if is_closed or grammar.opens_variant(token.text):
                    return
                is_joined = True
            elif not (last or fits or self.grams) and (size := self._variant(clause)):
                self._after_variant = True
            elif not fits and (found := self._label(clause)):
                size, grams = found
                if self._describes_next(grams, clause[size:]):
                    self.labelled.append(self._ending(clause[size], grams))
                    size, last = size + 1, self.labelled
                elif not self._add(grams):
                    return
                is_joined, is_closed = False, bool(self.places and self.grams)
            elif is_ending:
                typed = inflection_of(self._scope, token.source.attrs.get("type"), token.source)
                if (typed and token.source.tag == "gram") or (last is self.labelled and is_joined):
                    self.labelled.append(self._ending(token, typed or self.labelled[-1].grams))
                    last = self.labelled
                elif is_closed or (is_joined and token.kind == WORD and not token.text.startswith(SIGNS)):
                    # These are another word and its endings.
                    return
                elif last and is_joined:
                    last.append(self._ending(token))
                elif last is self.labelled and token.kind != ENDING:
                    return
                else:
                    self.places.append(last := [self._ending(token)])
                size, is_joined = 1, False
            else:
                return
            at += size

    def _ending(self, token: Token, grams: Sequence[Node] = ()) -> Ending:
        return Ending(token.text, token.source, grams, token.kind == ENDING or token.text.startswith(SIGNS))

    def _variant(self, clause: Sequence[Token]) -> int:
        """The length of 'or gesum' and 'Ionic -τρη', or of a further orth that is a whole word."""
        grammar, size = self._scope.grammar, 0
        while size < len(clause) and (grammar.opens_variant(clause[size].text) or grammar.joins(clause[size].text)):
            size += 1
        if size:
            return size + 1 if size < len(clause) else 0
        text, kind, source = clause[0]
        return int(kind == WORD and source.tag == "orth" and len(text) > 4 and not text.startswith(SIGNS))

    def _is_ending(self, clause: Sequence[Token]) -> bool:
        """Without a dash, one is a word that stands alone, or before a label or an alternative."""
        token, rest = clause[0], clause[1:]
        if not _ENDING.fullmatch(token.text) or token.text == ".":
            return False
        if token.text.startswith(SIGNS):
            return True
        if self._scope.grammar.opens_variant(token.text) or token.text in self._scope.words.between:
            return self._fits(token.text)
        if token.kind == LABEL or not self._table.slots:
            return False
        # 'm.' and 'n.' are labels, though a word may end in these letters.
        if token.text[-1] == "." and (len(token.text) < 3 or not self._fits(token.text)):
            return False
        if token.kind != ENDING and token.text + "." in self._table.genders:
            return False
        if not rest or not (token.kind == ENDING or self._fits(token.text)):
            return not rest
        return rest[0].text == "/" or self._scope.grammar.joins(rest[0].text) or bool(self._label(rest))

    def _label(self, clause: Sequence[Token]) -> tuple[int, list[Node]] | None:
        """The longest run of words that the tables understand whole, and its values."""
        scope, first = self._scope, clause[0]
        stands_alone = len(clause) == 1 or clause[1].text.startswith(SIGNS) or scope.grammar.joins(clause[1].text)
        if stands_alone and (values := scope.grammar.of_article(first.text, self._lang)):
            return 1, [gram_of(value, first.source) for value in values if value.term]
        size = 0
        for token in clause[:_MOST_WORDS]:
            is_plain = token.text[-1] == "." and token.text[0].isalpha()
            is_plain = is_plain or (len(clause) == 1 and token.text + "." in self._table.genders)
            if not (token.kind == LABEL or is_plain or (size and scope.grammar.joins(token.text))):
                break
            size += 1
        for length in range(size, 0, -1):
            text = " ".join(token.text for token in clause[:length])
            is_gender = text.rstrip(".") + "." in self._table.genders and first.source.tag != "pos"
            tag = "gen" if is_gender else first.source.tag if first.source.tag in ("pos", "case") else "gram"
            if scope.grammar.only_qualifies(text):
                return length, []
            # In running text a lone 'v.' or 's.' refers to another word.
            if is_gender or len(text) > 2 or (first.kind == LABEL and first.source.tag != "abbr"):
                grams = grams_of(scope, [implied(tag, first.source, (), text)])
                if grams and not any("problem" in gram.flags for gram in grams):
                    return length, [gram for gram in grams if "term" in gram.flags]
        return None

    def _describes_next(self, grams: list[Node], rest: Sequence[Token]) -> bool:
        """As in 'pl. -s' and 'f. -euse', but not in 'Stuhl m. -es'."""
        features = set(map(feature_of, grams))
        if not (rest and self._is_ending(rest) and (rest[0].text.startswith(SIGNS) or self._fits(rest[0].text))):
            return False
        if features == {"gender"}:
            # Only where a noun has a feminine can that label be the ending's.
            has_feminine = any("feminine" in row for row in self._table.places.get("noun", ()))
            return has_feminine and [gram.flags["term"].endswith("feminine") for gram in grams] == [True]
        return bool(features) and features <= self._scope.conventions.form_features | {"gender"}

    def _add(self, grams: list[Node]) -> bool:
        """Whether the labels can be the headword's. A number is so only beside its gender."""
        features = {feature_of(gram) for gram in grams}
        if features - {"pos", "gender", "number", "verbForm"} or features == {"number"}:
            return False
        self.grams += [gram for gram in grams if not (self._after_variant and feature_of(gram) == "number")]
        return True
