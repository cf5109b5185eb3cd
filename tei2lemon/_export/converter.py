"""Converts entries one at a time. All that a worker process does is here."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from lxml import etree

from .._blank import MARK, Question
from .._mapping.engine import Engine, Link
from .._mapping.rewriting import Rewriter
from .._normalise.header import description
from .._normalise.records import Normaliser
from .._normalise.source import line_of
from .._normalise.text import text_of
from .._problems import Tally
from .._read.document import Origin, XmlElement
from .._syntax import Syntax, slug, word_slug
from .._tree import Element, visible_length
from .options import Settings
from .templates import Template, Templates, distinctness, filler, marked, put_blanks, split_entry

# An id, a headword, the IRI step made of one of them, and the IRI and element name of what bears them.
Name = tuple[str, str, str, str, str]
# What few records have: the IRI and element name for each further id, links, and dropped text.
Extras = tuple[dict[str, tuple[str, str]], list[Link], tuple[str, ...]]
# One outermost entry: its RDF with placeholders for its names, the names, the language and IRI of each
# lexical entry, extras, file and line. Plain tuples are the quickest to make and to send.
Record = tuple[bytes, list[Name], tuple[tuple[str, str], ...], Extras | None, str, int]

_PROBE_PARSER = etree.XMLParser(collect_ids=False)


@dataclass(eq=False)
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
        self.used |= later.used
        self.add_figures(later, 1)

    def add_figures(self, other: "Totals", times: int) -> None:
        for name, count in other.counts.items():
            self.counts[name] = self.counts.get(name, 0) + count * times
        self.triples += other.triples * times
        self.characters += other.characters * times
        self.unmapped += other.unmapped * times
        self.dropped += other.dropped * times


def _text_length(xml: XmlElement) -> int:
    return visible_length(etree.tostring(xml, encoding="unicode", method="text", with_tail=False))


def _name(identifier: str, word: str, iri: str, tag: str) -> Name:
    return identifier, word, slug(identifier) if identifier else word_slug(word), iri, tag


class Converter:
    def __init__(self, settings: Settings, syntax: Syntax, use_templates: bool = True) -> None:
        contents = settings.mapping._contents
        self._syntax = syntax
        self._engine = Engine(
            contents.rules, contents.conventions.values, syntax, lambda e: text_of(self.normaliser.context, e)
        )
        self._rewriter = Rewriter(contents.rewrites, self._engine.drop) if contents.rewrites else None
        self.normaliser = Normaliser(contents.conventions, self._rewriter, settings.lang, settings.target_lang)
        self._templates = Templates() if use_templates else None
        # The figures of the templates filled since the totals were last taken, and the texts put in.
        self._filled: list[Totals] = []
        self._filled_texts: list[str] = []
        self._totals = Totals()
        self.take_totals()

    def convert(self, xml: XmlElement, origin: Origin) -> Record:
        setting = self.normaliser.enter(xml, origin)
        if self._templates:
            shape, texts = split_entry(etree.tostring(xml, encoding="unicode", with_tail=False))
            if texts:
                key = (setting, shape)
                template = self._templates.find(key, texts)
                if template is None and self._templates.is_due(key):
                    self._templates.add(key, *self._template(shape, texts, _text_length(xml)))
                elif template and template.apply:
                    return template.apply(xml, origin.source.name, texts)  # type: ignore[no-any-return]
        return self._converted(xml, origin.source.name)

    def _converted(self, xml: XmlElement, file: str) -> Record:
        engine, normaliser, totals = self._engine, self.normaliser, self._totals
        totals.characters += _text_length(xml)
        try:
            self._map(normaliser.source(xml))
        except Exception as error:
            totals.problems.add("entry-failed", type(error).__name__, line_of(xml))
            self._map(normaliser.text_only(xml), is_normalised=True)
        extras = None
        if engine.anchors or engine.links or engine.dropped:
            extras = (dict(reversed(engine.anchors)), list(engine.links.values()), tuple(engine.dropped))
            engine.dropped = []
        names = [_name(*name, *engine.names.get(n, ("", ""))) for n, name in enumerate(normaliser.context.names)]
        text = self._syntax.blocks(engine.nodes).encode()
        return text, names, tuple(engine.members), extras, file, line_of(xml)

    def _map(self, source: Element, is_normalised: bool = False) -> None:
        if is_normalised or self.normaliser.rewrite(source):
            self._engine.map(source if is_normalised else self.normaliser.entry(source))
        else:
            self._engine.clear()
        self._totals.triples += sum([len(pairs) for _, pairs in self._engine.nodes])

    def _template(self, shape: str, texts: list[str], length: int) -> tuple[Template, int]:
        """Converts a shape with blanks for its texts. Also gives the template's size."""
        engine, questions = self._engine, list[Question]()
        before = self.take_totals()
        try:
            source = self.normaliser.source(etree.fromstring(marked(shape), _PROBE_PARSER))
            if self._totals.problems.rows():
                raise ValueError("these problems have lines of the shape, not places in it")
            put_blanks(source, texts, questions)
            self._map(source)
            text = self._syntax.blocks(engine.nodes)
            own = self.take_totals()
            own.characters = length - visible_length("".join(texts))
            if engine.dropped or any(MARK in detail for _, detail, _, _ in own.problems.rows()):
                raise ValueError("the outcome holds the texts themselves")
            return Template(questions + distinctness(engine.nodes), self._applier(text, own)), len(text)
        except Exception:
            self.take_totals()
            return Template(questions, None), 0
        finally:
            engine.dropped = []
            self._set_totals(before)

    def _applier(self, text: str, own: Totals) -> Callable[[XmlElement, str, list[str]], Record]:
        engine, fill = self._engine, filler(text)
        names = [
            (filler(identifier), filler(word), *engine.names.get(n, ("", "")))
            for n, (identifier, word) in enumerate(self.normaliser.context.names)
        ]
        members = tuple(engine.members)
        anchors = [(filler(identifier), place) for identifier, place in reversed(engine.anchors)]
        links = [(target, filler(word), at, triples) for target, word, at, triples in engine.links.values()]
        problems = own.problems.rows()

        def apply(xml: XmlElement, file: str, texts: list[str]) -> Record:
            self._filled.append(own)
            self._filled_texts += texts
            for code, detail, place, count in problems:
                if not self._totals.problems.add_again(code, detail, count):
                    self._totals.problems.add(code, detail, line_of(list(xml.iter())[place]), count=count)
            extras = None
            if links or anchors:
                elements = list(xml.iter())
                found = [(to, word(texts), line_of(elements[at]), triples) for to, word, at, triples in links]
                extras = ({identifier(texts): place for identifier, place in anchors}, found, ())
            named = []
            for identifier, word, iri, tag in names:
                named.append(_name(identifier(texts), word(texts), iri, tag))
            return fill(texts).encode(), named, members, extras, file, line_of(xml)

        return apply

    def lexicon(self, lang: str, entries: int, headers: list[XmlElement]) -> tuple[str, list[tuple[str, str]]]:
        """The lexicon of one language, and the subjects and predicates that are to list its entries."""
        self._engine.member_lists = []
        parts = description(self.normaliser.context, headers)
        self._map(Element("lexicon", 1, "", lang, {"entries": str(entries)}, parts), is_normalised=True)
        return self._syntax.blocks(self._engine.nodes), self._engine.member_lists

    def take_totals(self) -> Totals:
        engine, totals = self._engine, self._totals
        counted = Totals(counts=dict(zip(engine.counters, engine.counts, strict=True)))
        counted.unmapped, counted.dropped = engine.unmapped, engine.dropped_size
        totals.add_figures(counted, 1)
        for figures, times in Counter(self._filled).items():
            totals.add_figures(figures, times)
        totals.characters += visible_length("".join(self._filled_texts))
        totals.used = engine.used | (self._rewriter.used if self._rewriter else set())
        engine.counts[:] = [0] * len(engine.counts)
        engine.unmapped = engine.dropped_size = 0
        self._filled, self._filled_texts = [], []
        self._set_totals(Totals())
        self._totals.problems.file = totals.problems.file
        return totals

    def _set_totals(self, totals: Totals) -> None:
        self._totals = totals
        self._engine.problems = self.normaliser.context.problems = totals.problems
