"""Writes into an entry's triples on behalf of one line of the corrections file, and marks what it changed."""

from .._mapping.engine import Link, Pairs
from .._syntax import XSD, escape
from .._tree import Node, Source
from .statements import EntryStatements, Statement


class UnfitError(Exception):
    """A correction has found its place, but cannot be carried out there. The message says why."""


class Editor:
    def __init__(self, entry: EntryStatements, languages: dict[str, str], file: str) -> None:
        """``languages`` has those of prose and of translations, where they are known."""
        self.entry, self.languages, self._file = entry, languages, file
        self.graph, self.terms, self.engine = entry.graph, entry.terms, entry.engine
        self.true = self.terms.syntax.typed("true", XSD + "boolean")
        self.line = 0
        # The nodes of the shaped entry that the editor has overruled, and the values of attributes that went with them.
        self.overruled: set[Node] = set()
        self.attributes: list[str] = []

    def begin(self, line: int, near: Statement) -> None:
        self.line = line
        if trace := self.engine.trace:
            node = self.entry.made_of(near) or self.engine.placements[0][0]
            trace.enter("correction", node, None, f"{self._file}:{line}")

    def pairs(self, iri: str) -> Pairs:
        if iri not in self.graph:
            self.graph[iri] = self.engine.trace.watched(iri, {}) if self.engine.trace else {}
            self.engine.nodes.append((iri, self.graph[iri]))
        return self.graph[iri]

    def say(self, iri: str, name: str, term: str) -> str:
        self.pairs(iri)[pair := f"{self.terms[name]} {term}"] = None
        return pair

    def mark(self, iri: str) -> None:
        self.say(iri, "t2l:corrected", self.true)

    def made(self, statement: Statement) -> Statement:
        for each in statement.downwards():
            each.by, each.is_printed = self.line, False
        return statement

    def link(self, link: Link) -> Statement:
        """It waits for the whole dictionary, as the dictionary's own links do."""
        target, word, _, waiting = link
        line = self.engine.placements[0][0].line
        self.engine.links[key := (Node("xr", Source("xr", line)), target)] = target, word, line, waiting
        if trace := self.engine.trace:
            trace.links |= {(subject, predicate, target or word): trace.cause for subject, predicate, _ in waiting}
        made = self.entry.target(key, link)
        assert made
        return self.made(made)

    def find_oldest(self, etymology: Statement) -> None:
        """Once a step is gone or added, a history may begin elsewhere."""
        values = self.entry.values
        steps = [each.node for each in etymology.parts if each.stands and each.sort.is_step]
        targets = {term for step in steps for term in values(step, "ety:etyTarget")}
        for step in steps:
            self.graph[etymology.node].pop(f"{self.terms['ety:startingLink']} <{step}>", None)
            if targets.isdisjoint(values(step, "ety:etySource")):
                self.say(etymology.node, "ety:startingLink", f"<{step}>")


def literal(text: str, lang: str = "") -> str:
    return f'"{escape(text)}"@{lang}' if lang else f'"{escape(text)}"'
