"""Converts entries one at a time. All that a worker process does is here."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from operator import itemgetter
from typing import TYPE_CHECKING, Any

from lxml import etree

from .. import _readings
from .._doubts.looking import Doubts
from .._errors import Error
from .._labels.language_iris import language_iri
from .._mapping.engine import Engine, Link
from .._mapping.rewriting import Rewriter
from .._mapping.tracing import Trace
from .._mapping.xpath.mirror import Outside
from .._problems import Tally
from .._read.ancestry import Ancestry
from .._read.document import Origin, XmlElement
from .._read.light_tree import line_of
from .._shape.attestations import Attestation
from .._shape.context import Context
from .._shape.header import description
from .._shape.readings import Reading, Readings
from .._shape.records import Normaliser
from .._shape.text import text_of
from .._syntax import Syntax, slug, word_slug
from .._tree import Lineage, Named, Node, Source, clean, visible_length
from .attributes import DROPPED_VALUE, Attributes
from .header_gaps import supplied
from .options import Settings
from .uses import AttributeCounts, Uses

if TYPE_CHECKING:
    from .._corrections.applying import Corrector, Listed
    from .._corrections.faults import Outcome
    from .._typeset.shelf import Article

# An id, a headword, the IRI step made of one of them, and the IRI and element name of what bears them.
Name = tuple[str, str, str, str, str]
# Where in a record's RDF the nodes begin that other entries may describe too, and what it says of each.
Shared = tuple[int, list[tuple[str, dict[str, None]]]]
# What few records have: the IRI and element name for each further id, links, dropped text, shared nodes, the page.
Extras = tuple[dict[str, tuple[str, str]], list[Link], tuple[str, ...], Shared | None, "Article | None"]
# One outermost entry: its RDF with placeholders for its names, the names, the language and IRI of each
# lexical entry, extras, file and line. Plain tuples are the quickest to make and to send.
Record = tuple[bytes, list[Name], tuple[tuple[str, str], ...], Extras | None, str, int]

_pairs = itemgetter(1)


@dataclass(eq=False, repr=False)
class Totals:
    problems: Tally = field(default_factory=Tally)
    counts: dict[str, int] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    readings: Uses = field(default_factory=Uses)
    attributes: AttributeCounts = field(default_factory=AttributeCounts)
    triples: int = 0
    characters: int = 0
    unmapped: int = 0
    dropped: int = 0
    # Under a names file, one for each record.
    outlines: list[Any] = field(default_factory=list)
    corrected: "Outcome | None" = None

    def merge(self, later: "Totals") -> None:
        if self.corrected and later.corrected:
            self.corrected.merge(later.corrected)
        self.corrected = self.corrected or later.corrected
        self.problems.merge(later.problems)
        self.used |= later.used
        self.readings.merge(later.readings)
        self.attributes.merge(later.attributes)
        for name, count in later.counts.items():
            self.counts[name] = self.counts.get(name, 0) + count
        self.triples += later.triples
        self.characters += later.characters
        self.unmapped += later.unmapped
        self.dropped += later.dropped
        self.outlines += later.outlines


def _text_length(xml: XmlElement) -> int:
    text = etree.tostring(xml, encoding="utf-8", method="text", with_tail=False)
    return visible_length(text.translate(None, b" \t\r\n").decode())


class Converter:
    def __init__(self, settings: Settings, syntax: Syntax, trace: Trace | None = None, lists: bool = False) -> None:
        """A ``trace`` gains the cause of each triple. With ``lists``, ``statements`` gives those of each entry."""
        contents = settings.mapping._contents
        self._syntax, self._header = syntax, settings.header
        self.typesets = bool(settings.shelf)
        conventions = contents.conventions
        self._outside = outside = Outside()

        def load(subject: str) -> list[Reading]:
            names = (name for name, is_on in conventions.readings.items() if is_on)
            return [_readings.load(name, contents, outside) for name in names if _readings.subject_of(name) == subject]

        context = Context(conventions, Readings(conventions, load))
        self._engine = Engine(contents.rules, conventions.values, syntax, self._text_of, trace, outside)
        rewriter = Rewriter(contents, self._dropped, outside, context.declared_language)
        self._rewriter = rewriter if rewriter.is_needed else None
        self.normaliser = Normaliser(
            context,
            self._rewriter,
            settings.lang,
            settings.target_lang,
            settings.prose_lang,
            {path[-1].name for rule in contents.rules for path in rule.paths},
        )
        self._shared_start = ("" if syntax.relative else syntax.base) + "~"
        self._ancestry = Ancestry()
        self._origin: Origin | None = None
        self._attests = any(path[-1].name == "attestation" for rule in contents.rules for path in rule.paths)
        self._engine.guard("attestation", self._may_attest)
        self._attributes = Attributes(contents, self.normaliser.around, self._engine, syntax)
        self._doubts = Doubts(contents, self._engine, syntax, counts=trace is None)
        self.outline: Callable[[Any, list[Name]], Any] | None = None
        self.corrector: Corrector | None = None
        if settings.corrections or lists:
            from .._corrections import applying

            self.corrector = applying.Corrector(settings.corrections, contents.prefixes, self._engine, syntax, lists)
            self._doubts.doubted = set() if lists else None
        self._totals = Totals()
        self.take_totals()

    def _may_attest(self, node: Node) -> bool:
        """An attestation is mapped only by a rule that names it, and not if one dropped its source, example or note."""
        return not isinstance(node, Attestation) or (self._attests and self._engine.left_out.isdisjoint(node.holders))

    def _text_of(self, markup: Source, up: Lineage) -> str:
        while up:
            node, up = up
            if isinstance(node, Named):
                return text_of(node.scope, markup)
        return text_of(self.normaliser.around, markup)

    def _dropped(self, rewrite: str, element: Source, text: str) -> None:
        self._engine.drop(rewrite, Node(element.tag, element), text)

    def enter(self, xml: XmlElement, origin: Origin) -> None:
        """Takes on an entry's surroundings."""
        self.normaliser.enter(xml, origin)
        if self._outside.is_needed:
            self._outside.enter(self._ancestry.parent_of(origin))

    @property
    def looks_outside(self) -> bool:
        """Whether the mapping asks what is around an entry, which is known for only one at a time."""
        return self._outside.is_needed

    def convert(self, entries: Sequence[XmlElement], origin: Origin) -> list[Record]:
        """Each stage does a few entries before the next, so that its code stays in the processor's cache."""
        self.enter(entries[0], origin)
        if origin is not self._origin:
            # Entries of one origin stand together in one element.
            self._origin, run = origin, entries[0].getparent()
            self._totals.characters += _text_length(entries[0] if run is None else run)
        sources = [self.normaliser.source(xml) for xml in entries]
        trace, context = self._engine.trace, self.normaliser.context
        if trace:
            trace.begin(sources[0])
            context.warned = trace.warned
        shaped = [self._shaped(xml, source, origin) for xml, source in zip(entries, sources, strict=True)]
        if self.corrector:
            self.corrector.begin(context.readings.uses, context.prose_lang, context.target_lang)
        if uses := context.readings.uses:
            self._totals.readings.add(uses, origin.source.name)
            if trace:
                trace.touch(uses)
            uses.clear()
        return [self._record(*each, origin) for each in shaped]

    def _shaped(
        self, xml: XmlElement, source: Source, origin: Origin
    ) -> tuple[XmlElement, int, Named | None, list[str]]:
        """With its line, and the texts that rewrites dropped."""
        try:
            entry = self.normaliser.entry(source) if self.normaliser.rewrite(source) else None
        except Exception as error:
            entry = self._instead(error, xml, origin)
        dropped, self._engine.dropped = self._engine.dropped, []
        return xml, source.line, entry, dropped

    def _instead(self, error: Exception, xml: XmlElement, origin: Origin) -> Named:
        if isinstance(error, Error):
            raise type(error)(f"{error} It was matching the entry at {origin.source.name}:{line_of(xml)}.") from error
        self._totals.problems.add("entry-failed", type(error).__name__, line_of(xml))
        return self.normaliser.text_only(xml)

    def _record(self, xml: XmlElement, line: int, entry: Named | None, dropped: list[str], origin: Origin) -> Record:
        engine, totals = self._engine, self._totals
        engine.dropped, by_rewrites, article = dropped, len(dropped), None
        try:
            self._map(entry)
        except Exception as error:
            self._map(entry := self._instead(error, xml, origin))
        rdf = self._syntax.blocks(engine.nodes)
        totals.triples += sum(map(len, map(_pairs, engine.nodes)))
        text, shared = self._with_shared_last() if self._shared_start in rdf else (rdf.encode(), None)
        extras = None
        for identifier, index in entry.scope.record.paragraphs if entry else ():
            engine.anchors.append((identifier, (engine.names.get(index, ("", ""))[0], "paragraph")))
        if self.typesets and entry:
            from .._typeset.typesetting import typeset

            article = typeset(entry, engine, by_rewrites, self._syntax.base)
        if shared or engine.anchors or engine.links or engine.dropped or article:
            links = [link for link in engine.links.values() if link[0] not in origin.followed]
            extras = (dict(reversed(engine.anchors)), links, tuple(engine.dropped), shared, article)
            engine.dropped = []
        names: list[Name] = []
        for identifier, word in entry.scope.record.names if entry else ():
            iri, tag = engine.names.get(len(names), ("", ""))
            step = (
                slug(identifier)
                if identifier
                else word_slug((entry and entry.scope.record.stems.get(len(names))) or word)
            )
            names.append((identifier, word, step, iri, tag))
        if self.outline:
            totals.outlines.append(self.outline(engine.nodes, names))
        return text, names, tuple(engine.members), extras, origin.source.name, line

    def _with_shared_last(self) -> tuple[bytes, Shared | None]:
        own: list[tuple[str, dict[str, None]]] = []
        shared: list[tuple[str, dict[str, None]]] = []
        for node in self._engine.nodes:
            is_shared = node[0].startswith(self._shared_start) and "\0" not in node[0] and "\x01" not in node[0]
            (shared if is_shared else own).append(node)
        text = self._syntax.blocks(own).encode()
        return text + self._syntax.blocks(shared).encode(), (len(text), shared) if shared else None

    def _map(self, entry: Named | None) -> None:
        if entry:
            self._engine.map(entry)
            unsettled = self._attributes.settle(entry)
            placements = self._engine.placements
            if editor := self.corrector and self.corrector.correct(entry):
                self._engine.dropped += [DROPPED_VALUE + clean(value) for value in editor.attributes]
                # What the editor has settled is no longer in doubt.
                self._engine.placements = [(p[0], None, None) if p[0] in editor.overruled else p for p in placements]
            try:
                self._doubts.look(entry.scope.record.elements, entry.value, unsettled)
            finally:
                self._engine.placements = placements
        else:
            self._engine.clear()

    def statements(self) -> "list[Listed]":
        """Of the entry that was converted last."""
        assert self.corrector
        doubted, self._doubts.doubted = self._doubts.doubted or set(), set()
        return self.corrector.listed(doubted)

    def lexicon(self, lang: str, entries: int, headers: list[XmlElement]) -> tuple[str, list[tuple[str, str]]]:
        """The lexicon of one language, and the subjects and predicates that are to list its entries."""
        self._engine.member_lists = []
        parts = description(self.normaliser.around, headers)
        parts += supplied(parts, self._header, self._totals.problems)
        # Tools show a lexicon by its label, so one without a title has one too.
        label = next((part.value for part in parts if part.tag == "title" and part.value), f"Lexicon ({lang})")
        said = {"entries": str(entries), "label": label} | ({"languageIri": iri} if (iri := language_iri(lang)) else {})
        self._engine.map(Node("lexicon", Source("lexicon", 1), "", lang, said, parts))
        self._totals.triples += sum(map(len, map(_pairs, self._engine.nodes)))
        return self._syntax.blocks(self._engine.nodes), self._engine.member_lists

    def take_totals(self) -> Totals:
        engine, totals = self._engine, self._totals
        totals.attributes = self._attributes.take_counts()
        totals.corrected = self.corrector.take_outcome() if self.corrector else None
        totals.counts = dict(zip(engine.counters, engine.counts, strict=True))
        totals.unmapped, totals.dropped = engine.unmapped, engine.dropped_size
        totals.used = engine.used | (self._rewriter.used if self._rewriter else set())
        engine.counts[:] = [0] * len(engine.counts)
        engine.unmapped = engine.dropped_size = 0
        self._totals = Totals()
        engine.problems = self.normaliser.context.problems = self._totals.problems
        engine.problems.file = totals.problems.file
        return totals
