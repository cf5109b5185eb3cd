"""What the mapping made of each element of an entry's source, by the places that the engine notes anyway."""

from collections.abc import Collection

from .._mapping.engine import Engine
from .._mapping.markup.content import source_text
from .._shape.attestations import _work
from .._shape.scope import Scope
from .._shape.sources import _describe
from .._syntax import slug
from .._tree import Marked, Named, Node, Source

# As the dropped value of an attribute begins.
_OF_AN_ATTRIBUTE = "\0"


class Overlay:
    def __init__(self, entry: Named, engine: Engine, linking: Collection[str], base: str) -> None:
        self._real = set(entry.scope.record.elements)
        iri_of = {id(pairs): iri for iri, pairs in engine.nodes}
        made = [(node, iri_of.get(id(pairs), "")) for node, pairs, _ in engine.placements]
        iris = dict(made)
        named = sorted(((n, iri) for n, iri in made if iri and isinstance(n, Named)), key=lambda each: not each[0].own)
        # Each IRI's index. Those of the entries come first.
        self.iris = {iri: index for index, iri in enumerate(dict.fromkeys(iri for _, iri in named))}
        self.heads = len(self.iris)
        self._gone = {part for node in engine.left_out for part in node.walk()}
        self.hidden = {self.element_of(node.source) for node in self._gone}
        self.parts: dict[Source, list[tuple[Node, int]]] = {}
        self.links: dict[Source, list[tuple[str, int]]] = {}
        self.languages: dict[Source, str] = {}
        for node, iri in made:
            element = self.element_of(node.source)
            if node.lang and node.value and (node.source is element or node.tag in ("def", "prose")):
                self.languages.setdefault(element, "" if node.lang == "und" or isinstance(node, Named) else node.lang)
            if iri:
                self.parts.setdefault(element, []).append((node, index := self.index(iri)))
                if node.tag in linking:
                    self.links.setdefault(element, []).append((node.value, index))
        # The element that spells each headword, and the entry that it stands in.
        self.headwords: dict[Source, Source] = {}
        lemmas = (part for node, _ in named for part in node.parts if part.attrs.get("type") == "lemma")
        parents, entries = entry.scope.record.parents(), entry.scope.elements.entries
        for orth in (orth for lemma in lemmas for orth in [part for part in lemma.parts if part.tag == "orth"][:1]):
            element = owner = self.element_of(orth.source)
            while owner.tag not in entries and owner in parents:
                owner = parents[owner]
            self.headwords[element] = owner
        # The work, the attestation if there is one, and the passage of each source.
        self.works: dict[Source, list[tuple[int, int | None, str]]] = {}
        for node, iri in (each for each in made if each[0].tag == "attestation" and each[1]):
            for work in filter(None, map(iris.get, node.parts)):
                cited = self.index(work), self.index(iri), node.flags.get("passage", "")
                self.works.setdefault(self.element_of(node.source), []).append(cited)
        self._add_unattested(entry.scope, base)
        self.marked = {*self.parts, *self.languages, *self.headwords, *self.works}

    def index(self, iri: str) -> int:
        return self.iris.setdefault(iri, len(self.iris))

    def element_of(self, source: Source) -> Source:
        """The one in the entry that an implied one stands for or begins with."""
        while source not in self._real:
            first = source.children[0] if source.tag == "sense" and source.children else None
            if not (nearer := first or source.like or (source.within if isinstance(source, Marked) else None)):
                break
            source = nearer
        return source

    def hides_exactly(self, engine: Engine, by_rewrites: int) -> bool:
        """Whether leaving out ``hidden`` leaves out all that the rules drop, and nothing that they keep."""
        whole = {text for node in engine.left_out for text in node.texts()}
        is_whole = all(text in whole for text in engine.dropped[by_rewrites:] if text[:1] != _OF_AN_ATTRIBUTE)
        kept = (node for node, _, host in engine.placements if host is not None and node not in self._gone)
        # An implied element may have text from beside the one that it stands for.
        implied = ((node.value, self.element_of(node.source)) for node in self._gone if node.source not in self._real)
        is_within = all(value in source_text(element) for value, element in implied)
        return is_whole and is_within and self.hidden.isdisjoint(self.element_of(node.source) for node in kept)

    def _add_unattested(self, scope: Scope, base: str) -> None:
        """A source that names a work but attests nothing, with the IRI that the work has if another source does."""
        is_described = any(source.attests for source in scope.record.cited)
        for source in scope.record.cited:
            if not is_described:
                _describe(scope, source)
            is_named = source.authors or (source.titles and not source.same_author)
            if is_named and not source.pointing and source.element not in self.links:
                work = _work(source).attrs
                iri = f"{base}~work/{slug(work['by'])}/{slug(work['of'])}"
                self.works[source.element] = [(self.index(iri), None, source.passage)]
