"""Turns the markup of an etym into a row of words, elements that describe them, and prose."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..._tree import Node, Source, implied
from ..remarks import is_date_note, references, remark, target_of
from ..scope import Scope
from ..text import bare_word, has_words, text_of, trimmed
from .account import COGNATE, ETYMON, MENTION, Cue, Findings, Word

_PLUS = re.compile(r" ?\+ | \+")
_LISTED = re.compile(r"[,;] ")
_ROLES = {"cognates": COGNATE, "descendants": MENTION}


@dataclass(slots=True)
class Holder:
    """A word with the row inside it: the history in a citation, or the content of a nested etym."""

    word: Word
    row: list[Item]


Item = Word | Holder | Cue | str


def scan(scope: Scope, etym: Source, findings: Findings) -> list[Item]:
    """Nothing, if the etym names no word and no language."""
    scanner = _Scanner(scope, findings)
    scanner.content(etym, _ROLES.get(scope.context.etym_kinds[type_of(etym)], ""))
    return scanner.finish()


def type_of(etym: Source) -> str:
    return " ".join((etym.attrs.get("type") or etym.attrs.get("subtype", "")).split())


class _Scanner:
    def __init__(self, scope: Scope, findings: Findings) -> None:
        self._scope, self._findings = scope, findings
        self._row: list[Item] = []
        self._text = ""

    def finish(self) -> list[Item]:
        if all(isinstance(item, Cue | str) for item in self._row):
            dates = (cue.element for cue in self._row if isinstance(cue, Cue) and cue.kind == "date")
            self._findings.remarks += [date_of(self._scope, date) for date in dates if date]
            return []
        return [*self._row, self._text]

    def _add(self, item: Item) -> None:
        if self._text.strip():
            self._row.append(self._text)
        self._text = ""
        self._row.append(item)

    def content(self, element: Source, marked: str) -> None:
        self._text += element.text or ""
        for child in element.children:
            self.element(child, marked)
            self._text += child.tail or ""

    def element(self, element: Source, marked: str) -> None:
        scope, tag = self._scope, element.tag
        if self._is_cited(element):
            if element.children or has_words(element.text):
                self._cited(element, marked)
        elif tag == "cit":
            self._citation(element, marked)
        elif tag in ("form", "orth"):
            self._add(Word(element, marked, [element]))
        elif tag == "lang":
            if element.attrs or text_of(scope, element):
                self._add(Word(element, labels=[element]))
        elif tag == "etym":
            self._add(Holder(Word(element, ETYMON), scan(scope, element, self._findings)))
        elif tag in ("gloss", "def", "date"):
            self._add(Cue("date" if tag == "date" else "gloss", "", element, True))
        elif tag in ("pRef", "pron") or tag in scope.elements.grammar:
            self._add(Cue("detail", "", element, True))
        elif tag in ("xr", "listBibl") or tag in scope.elements.citing:
            is_source = tag in ("listBibl", *scope.elements.sources) or element.attrs.get("type", "").startswith("bibl")
            self._add(Cue("bibl" if is_source else "reference", "", None, is_source))
            remark(scope, element, self._findings.remarks)
        elif is_date_note(element):
            self._findings.remarks.append(date_of(scope, element.children[0]))
        elif tag == "choice":
            self._text += f" {text_of(scope, element)} "
        elif tag in scope.elements.furniture:
            self._text += " " if tag == "lb" and element.attrs.get("break") != "no" else ""
        elif tag in scope.elements.quotations:
            self._add(Cue("quoted", "", None, True))
        elif tag != "note":
            self._text += " "
            self.content(element, marked)
            self._text += " ; " if tag in ("p", "item") else " " if tag != "pc" else ""

    def _is_cited(self, element: Source) -> bool:
        is_cited = element.tag in self._scope.elements.cited_in_etymologies
        return is_cited or (element.tag == "ref" and element.attrs.get("type") == "oRef")

    def _holds_the_word(self, element: Source) -> bool:
        return element.tag in ("form", "orth", "quote") or self._is_cited(element)

    def _cited(self, element: Source, marked: str) -> None:
        """A word in prose. 'publicare, publicatum' is one word, 'ad + cretum' two."""
        inside = [child for child in element.children if child.tag in ("lang", "gloss", "pron", "gramGrp")]
        text = bare_word(self._scope, element, ("lang", "gloss", "pron", "gramGrp", "note"))
        if self._text.endswith("*") and not text.startswith("*"):
            text = "*" + text
        for number, part in enumerate(_PLUS.split(text)):
            self._text += "+" if number else ""
            if forms := [_orth(element, form) for form in _LISTED.split(part) if trimmed(form)]:
                labels = [child for child in inside if child.tag == "lang"]
                details = [child for child in inside if child.tag != "lang"]
                self._add(Word(element, marked, forms, set(forms[1:]), details, labels))
        if (element.text or "").rstrip().endswith((",", ";")) and not element.children:
            self._text += (element.text or "").rstrip()[-1]

    def _citation(self, cit: Source, marked: str, is_added: bool = False) -> None:
        scope = self._scope
        kind = scope.cit_kinds[cit.attrs.get("type")]
        if kind == "translation":
            self._add(Cue("gloss", "", cit, True))
            return
        if kind == "cognates" and any(child.tag == "cit" for child in cit.children):
            self.content(cit, COGNATE)
            return
        role = COGNATE if kind == "cognates" else kind if kind in (ETYMON, COGNATE) else ""
        if not role and self._is_quotation(cit):
            self._add(Cue("quotation"))
            for child in cit.children:
                if child.tag in scope.elements.sources:
                    remark(scope, child, self._findings.remarks)
            return
        word = Word(cit, marked or role or (MENTION if "type" in cit.attrs else ""), is_added=is_added)
        own, rest = self._divided(cit)
        history = _Scanner(scope, self._findings)
        if not cit.children:
            word.forms = [_orth(cit, cit.text or "")] if has_words(cit.text) else []
        else:
            self._text += cit.text or ""
        leading = 0
        for child in own:
            tag = child.tag
            if self._holds_the_word(child):
                word.forms.append(child)
            elif tag == "lang":
                word.labels.append(child)
            elif tag == "etym" or (tag == "cit" and scope.cit_kinds[child.attrs.get("type")] != "translation"):
                history.element(child, "")
            elif tag in scope.elements.prose_in_citations:
                (history if word.forms else self).element(child, "")
                leading += tag == "pc" and not word.forms
            elif tag == "xr":
                references(scope, child, self._findings.remarks)
            elif tag not in scope.elements.furniture:
                word.details.append(child.children[0] if is_date_note(child) else child)
            (history if word.forms else self)._text += child.tail or ""
        if not self._add_parts(word):
            self._add(Holder(word, row) if (row := history.finish()) else word)
        if rest:
            # How a second language's word stands to the first is not said, unless both are cognates.
            self._citation(implied("cit", rest[0], rest), COGNATE if word.marked == COGNATE else MENTION, True)
        if not is_added:
            # The punctuation that closes a citation is often written inside it.
            self._text += "".join([e.text or "" for e in cit.descendants() if e.tag == "pc"][leading:])

    def _divided(self, cit: Source) -> tuple[Sequence[Source], list[Source]]:
        """The children up to a second language label that has a word of its own, and those from there on."""
        children, has_label, has_word = cit.children, False, False
        for at, child in enumerate(children):
            if child.tag == "lang" and has_word:
                if has_label and any(map(self._holds_the_word, children[at:])):
                    return children[:at], list(children[at:])
                break
            has_label, has_word = has_label or child.tag == "lang", has_word or self._holds_the_word(child)
        return children, []

    def _is_quotation(self, cit: Source) -> bool:
        """A quoted sentence is no word. It stays in the prose."""
        quotes = [child for child in cit.children if child.tag in self._scope.elements.quotations]
        has_source = any(child.tag in self._scope.elements.sources for child in cit.children)
        spaces = 1 if has_source else self._scope.thresholds.words_of_an_etymon
        return any(text_of(self._scope, quote).count(" ") >= spaces for quote in quotes)

    def _add_parts(self, word: Word) -> bool:
        """A form written 'ad + cretum' is two words."""
        if len(word.forms) != 1:
            return False
        only = word.forms[0]
        text = bare_word(self._scope, only, ("pron", "gramGrp"))
        if " + " not in text:
            word.spelling = text.casefold()
            return False
        carrier = next((e for e in (only, *only.descendants()) if "xml:lang" in e.attrs), only)
        for number, part in enumerate(text.split(" + ")):
            self._text += "+" if number else ""
            self._add(Word(word.source, word.marked, [_orth(carrier, part)], labels=word.labels))
        self._findings.remarks += [date_of(self._scope, e) for e in word.details if e.tag == "date"]
        return True


def _orth(like: Source, text: str) -> Source:
    attrs = {"xml:lang": like.attrs["xml:lang"]} if "xml:lang" in like.attrs else {}
    return implied("orth", like, (), text, **attrs)


def date_of(scope: Scope, date: Source) -> Node:
    return Node("date", date, text_of(scope, date), "", date.attrs)


def pointer_of(word: Word) -> str:
    """The entry that a word points to, if it does."""
    carriers = [word.source, *word.forms, *(e for form in word.forms for e in form.children if e.tag == "orth")]
    carriers += [detail for detail in word.details if detail.tag in ("ptr", "ref") and "type" not in detail.attrs]
    return next((target for e in carriers if e.attrs and (target := target_of(e) or e.attrs.get("sameAs", ""))), "")
