"""Converts entries one at a time. All that a worker process does is here."""

from dataclasses import dataclass, field
from typing import NamedTuple

from lxml import etree

from .._mapping.engine import Engine, Link
from .._mapping.rewriting import Rewriter
from .._normalise.header import description
from .._normalise.records import Normaliser
from .._normalise.text import text_of
from .._problems import Tally
from .._read.document import Origin, XmlElement
from .._syntax import Syntax, slug, word_slug
from .._tree import Element, visible_length
from .options import Settings

# An id, a headword, the IRI step made of one of them, and the IRI and element name of what bears them.
Name = tuple[str, str, str, str, str]


class Record(NamedTuple):
    """One outermost entry as RDF, with placeholders for its names."""

    text: bytes
    names: list[Name]
    members: tuple[tuple[str, str], ...]
    anchors: tuple[tuple[str, tuple[str, str]], ...]
    links: tuple[Link, ...]
    dropped: tuple[str, ...]
    file: str
    line: int


@dataclass
class Totals:
    problems: Tally = field(default_factory=Tally)
    counts: dict[str, int] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    triples: int = 0
    characters: int = 0
    unmapped: int = 0
    dropped: int = 0

    def merge(self, later: "Totals") -> None:
        self.problems.merge(later.problems)
        for name, count in later.counts.items():
            self.counts[name] = self.counts.get(name, 0) + count
        self.used |= later.used
        self.triples += later.triples
        self.characters += later.characters
        self.unmapped += later.unmapped
        self.dropped += later.dropped


class Converter:
    def __init__(self, settings: Settings, syntax: Syntax) -> None:
        contents = settings.mapping._contents
        self._syntax = syntax
        self._engine = Engine(
            contents.rules, contents.conventions.values, syntax, lambda e: text_of(self.normaliser.context, e)
        )
        self._rewriter = Rewriter(contents.rewrites, self._engine.drop) if contents.rewrites else None
        self.normaliser = Normaliser(contents.conventions, self._rewriter, settings.lang, settings.target_lang)
        self._totals = Totals()
        self.take_totals()

    def convert(self, xml: XmlElement, origin: Origin) -> tuple[object, ...]:
        """The fields of a Record. A plain tuple is quicker to make and to send."""
        engine, normaliser, totals = self._engine, self.normaliser, self._totals
        totals.characters += visible_length(etree.tostring(xml, encoding="unicode", method="text", with_tail=False))
        line = xml.sourceline or 0
        try:
            source = normaliser.source(xml, origin)
            line = source.line
            if not source.tag:
                return b"", [], (), (), (), self._dropped(), origin.source.name, line
            engine.map(normaliser.entry(source))
        except Exception as error:
            totals.problems.add("entry-failed", type(error).__name__, line)
            engine.map(normaliser.text_only(xml))
        totals.triples += sum([len(pairs) for _, pairs in engine.nodes])
        names = [
            (identifier, word, slug(identifier) if identifier else word_slug(word), *engine.names.get(index, ("", "")))
            for index, (identifier, word) in enumerate(normaliser.context.names)
        ]
        return (
            self._syntax.blocks(engine.nodes).encode(),
            names,
            tuple(engine.members),
            tuple(engine.anchors.items()) if engine.anchors else (),
            tuple(engine.links.values()) if engine.links else (),
            self._dropped() if engine.dropped else (),
            origin.source.name,
            line,
        )

    def _dropped(self) -> tuple[str, ...]:
        dropped, self._engine.dropped = tuple(self._engine.dropped), []
        return dropped

    def lexicon(self, lang: str, entries: int, headers: list[XmlElement]) -> tuple[str, list[tuple[str, str]]]:
        """The lexicon of one language, and the subjects and predicates that are to list its entries."""
        engine = self._engine
        engine.member_lists = []
        parts = description(self.normaliser.context, headers)
        engine.map(Element("lexicon", 1, "", lang, {"entries": str(entries)}, parts))
        self._totals.triples += sum(len(pairs) for _, pairs in engine.nodes)
        return self._syntax.blocks(engine.nodes), engine.member_lists

    def take_totals(self) -> Totals:
        engine, totals = self._engine, self._totals
        totals.counts = dict(zip(engine.counters, engine.counts, strict=True))
        totals.used = engine.used | (self._rewriter.used if self._rewriter else set())
        totals.unmapped, totals.dropped = engine.unmapped, engine.dropped_size
        engine.counts[:] = [0] * len(engine.counts)
        engine.unmapped = engine.dropped_size = 0
        self._totals = Totals()
        engine.problems = self.normaliser.context.problems = self._totals.problems
        return totals
