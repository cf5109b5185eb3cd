"""What the mapping made of each element of an entry's source, by the places that the engine notes anyway."""

from collections.abc import Collection, Iterator

from .._mapping.engine import Engine
from .._shape.attestations import _work
from .._shape.sources import _describe
from .._syntax import slug
from .._tree import Marked, Named, Node, Source


class Overlay:
    def __init__(self, entry: Named, engine: Engine, linking: Collection[str]) -> None:
        self._real = real = set(entry.scope.record.elements)
        iri_of = {id(pairs): iri for iri, pairs in engine.nodes}
        made = [(node, iri_of.get(id(pairs), "")) for node, pairs, _ in engine.placements]
        named = sorted(((n, iri) for n, iri in made if iri and isinstance(n, Named)), key=lambda each: not each[0].own)
        # Each IRI's index. Those of the entries come first.
        self.iris = {iri: index for index, iri in enumerate(dict.fromkeys(iri for _, iri in named))}
        self.heads = len(self.iris)
        self.hidden = {node.source for node in engine.left_out}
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
        # The element that spells each entry's headword.
        self.headwords: dict[Source, Named] = {}
        for node, _ in named:
            lemma = next(
                (part for part in node.parts if part.tag == "form" and part.attrs.get("type") == "lemma"), node
            )
            for orth in [part for part in lemma.parts if part.tag == "orth"][:1]:
                if (element := self.element_of(orth.source)) in real:
                    self.headwords.setdefault(element, node)
        self._entry = entry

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
        gone = {part for node in engine.left_out for part in node.walk()}
        kept = {node.source for node, _, host in engine.placements if host is not None and node not in gone}
        is_whole = whole.issuperset(engine.dropped[by_rewrites:])
        return is_whole and self.hidden <= self._real and self.hidden.isdisjoint(kept)

    def unattested(self, base: str) -> Iterator[tuple[Source, int, str]]:
        """Each source that names a work but attests nothing, with the IRI that the work has if any source does."""
        scope = self._entry.scope
        is_described = any(source.attests for source in scope.record.cited)
        for source in scope.record.cited:
            if not is_described:
                _describe(scope, source)
            is_named = source.authors or (source.titles and not source.same_author)
            if is_named and not source.pointing and source.element not in self.links:
                work = _work(source).attrs
                yield source.element, self.index(f"{base}~work/{slug(work['by'])}/{slug(work['of'])}"), source.passage
