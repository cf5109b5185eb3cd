"""Looks over each entry once it is mapped. It runs for every entry, so what has proved sound is remembered."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from .._problems import Example
from .._syntax import Syntax
from .._tree import Node, Source, clean
from .texts import Debris, Scripts, doubling, edge_of, is_doubled
from .weighing import stated

if TYPE_CHECKING:
    from .._mapping.engine import Engine, Pairs
    from .._mapping.loading import Contents

# An attestation only repeats its quotation.
_TEXTS = {"orth": "spelling", "def": "definition", "quote": "quotation", "note": "note"}
_WATCHED = frozenset({*_TEXTS, "form"})
_CITED_WORDS = ("etymon", "cognate", "mention")
_OF_A_REFERENCE = re.compile(r"(?:/sense\d+)?/reference\d+$")
_EXCERPT, _MOST_STRAYS = 70, 500


class Doubts:
    """Of the mapping it uses only data. Without ``counts`` it leaves out what only a whole dictionary can show."""

    def __init__(self, contents: Contents, engine: Engine, syntax: Syntax, counts: bool) -> None:
        self._engine, self._accepted, self._counts = engine, contents.accepted, counts
        self._conventions = conventions = contents.conventions
        self._scripts, self._debris = Scripts(contents.scripts), Debris(conventions.words.left_by_citations)
        lexinfo = contents.prefixes.get("lexinfo", "")
        self._singular, self._plural = (
            f"{syntax.predicate(lexinfo + 'number')} {syntax.term(lexinfo + term)}" for term in ("singular", "plural")
        )
        # What has proved sound: for each tag first letters, for each element types, and elements that give statements.
        self._initials: dict[str, set[str]] = defaultdict(set)
        self._types: dict[str, set[str]] = {tag: set() for tag in conventions.elements.changed_by_type}
        self._stating = set(conventions.elements.without_a_statement)
        self._inheriting = Counter({"": _MOST_STRAYS, "und": _MOST_STRAYS})
        # Of the entry at hand: its headword, and once they are asked for, the nodes of the words that it cites.
        self._headword = ""
        self._cited: set[Node] | None = None
        # The nodes whose text was doubted, if somebody wants to know.
        self.doubted: set[Node] | None = None

    def look(self, elements: list[Source], headword: str, unsettled: Sequence[tuple[Source, Any, str]]) -> None:
        """Takes the elements of the entry that was just mapped, and those attributes that no table accounts for."""
        self._headword, self._cited = headword, None
        initials = self._initials
        for node, own, host in self._engine.placements:
            # What the mapping dropped has no host.
            if node.tag not in _WATCHED or not host:
                continue
            if node.tag == "form":
                if own and self._plural in own and self._singular in own:
                    spelling = next((part.value for part in node.parts if part.tag == "orth"), "")
                    self._doubt("singular-and-plural", f"{node.attrs.get('type', 'any')} form", spelling, node.line)
            elif text := node.value:
                if text[0] not in initials[node.lang]:
                    self._check_script(node, host)
                if node.tag != "orth":
                    self._check_prose(node)
                elif not (text[0].isalnum() and text[-1].isalnum()) and "ofPartial" not in node.flags:
                    self._doubt_text("edge-punctuation", edge_of(text), node)
        if self._counts:
            for element in elements:
                if element.tag not in self._stating:
                    self._check_silent(elements)
                    break
            for element, attribute, written in unsettled:
                if attribute.name == "type" and element.tag in self._types and written not in self._types[element.tag]:
                    self._check_type(element, written)
            if bare := self._engine.unanswered("meaning"):
                self._check_meanings(bare)
            if (placed := self._engine.placements) and self._inheriting[placed[0][0].lang] < _MOST_STRAYS:
                self._check_language(placed[0][0], elements)
            if headword[-3:] in headword[:-3] and is_doubled(headword):
                self._doubt("doubled-headword", "headword", headword, elements[0].line)

    def _doubt(self, code: str, value: str, text: str, line: int, headword: str = "") -> None:
        problems, headword = self._engine.problems, headword or self._headword
        accepted = self._accepted.get(code, ())
        if accepted is None or value in accepted or headword in accepted:
            problems.add_example("accepted-doubt", f"{code}: {value}", Example(headword, text, problems.file, line))
        else:
            problems.add_example(code, value, Example(headword, text, problems.file, line))

    def _doubt_text(self, code: str, value: str, node: Node, near: int = 0) -> None:
        if value:
            if self.doubted is not None:
                self.doubted.add(node)
            text, start = node.value, max(near - _EXCERPT // 2, 0)
            end = start + _EXCERPT
            self._doubt(code, value, "…" * (start > 0) + text[start:end] + "…" * (end < len(text)), node.line)

    def _check_script(self, node: Node, host: Pairs) -> None:
        scripts, text, tag = self._scripts, node.value, node.lang
        if not scripts.of_tag(tag) or scripts.of_letter(text[0]) in scripts.of_tag(tag):
            self._initials[tag].add(text[0])
            return
        script = scripts.against(text, tag)
        # Etymologies romanise the words that they cite as a matter of course, and a rule may write no tag.
        if script and not (script == "latin" and self._is_cited(node)) and any(p.endswith(f'"@{tag}') for p in host):
            self._doubt_text("script-against-tag", f"{script.title()} {_TEXTS[node.tag]}@{tag}", node)

    def _is_cited(self, node: Node) -> bool:
        if node.tag == "orth" and self._cited is None:
            words = (word for word, _, _ in self._engine.placements if word.tag in _CITED_WORDS)
            self._cited = {part for word in words for part in word.walk() if part.tag == "orth"}
        return node in (self._cited or ())

    def _check_prose(self, node: Node) -> None:
        text, word = node.value, self._headword
        if node.tag == "def" and (debris := self._debris(text)):
            self._doubt_text("debris", debris[0], node, debris[1])
        may_double = node.tag != "note" and (text.count(word[1:]) > 1 or word.isupper())
        if may_double and self._counts and (at := doubling(text, word)) >= 0:
            self._doubt_text("doubled-headword", _TEXTS[node.tag], node, at)

    def _check_language(self, entry: Node, elements: list[Source]) -> None:
        """A language is sound once a headword declares it, or many inherit it."""
        is_declared = next((each for each in elements if each.tag == "orth"), elements[0]).lang
        self._inheriting[entry.lang] += _MOST_STRAYS if is_declared else 1
        if self._inheriting[entry.lang] < _MOST_STRAYS:
            self._doubt("stray-language", entry.lang, "", entry.line)
        else:
            self._engine.used.add(stated(f"@{entry.lang}"))

    def _check_meanings(self, bare: list[str]) -> None:
        """An entry that sends its reader elsewhere needs none."""
        engine = self._engine
        referring = {_OF_A_REFERENCE.sub("", iri) for iri, _ in engine.nodes if "/reference" in iri}
        made = {id(pairs): node for node, pairs, _ in engine.placements if node.tag == "entry"}
        entries = {iri: made[id(pairs)] for iri, pairs in engine.nodes if id(pairs) in made}
        for entry in (entries[iri] for iri in bare if iri in entries and iri not in referring):
            value = "entry" if entry is engine.placements[0][0] else "part of an article"
            self._doubt("no-meaning", value, "", entry.line, entry.value)

    def _check_type(self, element: Source, written: str) -> None:
        types, values = self._conventions.types, self._conventions.values
        tables = [types.get("form"), *values.values()] if element.tag in ("form", "orth") else [types.get("cit")]
        if not written.strip() or any(table and table.all(written) for table in tables):
            self._types[element.tag].add(written)
        else:
            self._doubt("unknown-type", f"{element.tag}/@type={clean(written)}", "", element.line)

    def _check_silent(self, elements: list[Source]) -> None:
        """An element gives a statement if a rule saw it or something in it, or wrote its text."""
        unproved = [each for each in elements if each.tag not in self._stating and clean(each.text or "")]
        nodes = [node for node, _, _ in self._engine.placements] if unproved else []
        seen, texts = {node.source.like or node.source for node in nodes}, {node.value for node in nodes}
        for element in unproved:
            text = clean(element.text or "")
            if text in texts or not seen.isdisjoint((element, *element.descendants())):
                self._stating.add(element.tag)
                self._engine.used.add(stated(element.tag))
            else:
                self._doubt("silent-element", element.tag, text[:_EXCERPT], element.line)
