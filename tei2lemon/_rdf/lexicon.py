"""The lexicon as nodes whose properties are taken one by one, so that what is left over can be reported."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, NamedTuple, TypeVar
from urllib.parse import unquote

import pyoxigraph as ox

from .._labels.languages import canonical_tag
from .._mapping.loading import Contents
from .._syntax import RDF_TYPE, Syntax
from . import foreign

Resource = ox.NamedNode | ox.BlankNode
# A property that was read of a node, and whether its texts or its nodes were.
Taken = tuple[str, bool]
_Read = TypeVar("_Read")
_TYPE = ox.NamedNode(RDF_TYPE)
_NUMBER = re.compile(r"([0-9]+)")
_ALSO_READ = foreign.PREFIXES | {"frac": "http://www.w3.org/ns/lemon/frac#", "void": "http://rdfs.org/ns/void#"}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_SPELT = ("rdfs:label", "ontolex:writtenRep")
# Holds the lemmas of other datasets, for which a word has no spelling.
LINKED_FORM = "ontolex:canonicalForm of another dataset"


class Text(NamedTuple):
    value: str
    lang: str


def natural(name: object) -> list[object]:
    """Orders form2 before form10."""
    return [(len(piece), piece) if n % 2 else piece for n, piece in enumerate(_NUMBER.split(str(name)[:-1]))]


class Node:
    def __init__(self, graph: Graph, resource: Resource) -> None:
        self.graph, self.resource = graph, resource
        self._properties: dict[str, list[Any]] = {}
        self.taken: set[Taken] = set()
        self.read: dict[object, Any] = {}
        self._texts: dict[str, list[Text]] = {}
        self._resources: dict[str, list[Resource]] = {}
        stated: dict[ox.NamedNode, list[Any]] = {}
        self.quads = list(graph.store.quads_for_pattern(resource, None, None))
        for quad in self.quads:
            stated.setdefault(quad.predicate, []).append(quad.object)
        self._statements = [(graph.short(predicate.value), predicate, values) for predicate, values in stated.items()]
        for name, _, values in self._statements:
            self._properties[name] = self._properties[name] + values if name in self._properties else values
        forms = self._properties.get("ontolex:canonicalForm", ())
        if graph.is_foreign or "t2l:ownForm" in self._properties or not all(map(graph.is_named_here, forms)):
            self._find_own_form()

    def _find_own_form(self) -> None:
        """Where a lemma bank's lemma is the canonical form, that is a link, and the word's own form is read instead."""
        held, graph = self._properties, self.graph
        forms = self.resources("t2l:ownForm") + self.resources("ontolex:canonicalForm")
        others = self.resources("ontolex:lexicalForm")
        own = [form for form in forms if graph.peek(form).texts("ontolex:writtenRep")]
        if others and not own:
            head = self.texts("rdfs:label")[:1]
            alike = [form for form in others if {*head} & {*graph.peek(form).texts("ontolex:writtenRep")}]
            own = alike if len(alike) == 1 else []
        held["ontolex:canonicalForm"] = own
        placed = {*forms, *own, *held.get("ontolex:otherForm", ())}
        held["ontolex:lexicalForm"] = [form for form in others if form not in placed]
        held[LINKED_FORM] = [form for form in forms if form not in own and isinstance(form, ox.NamedNode)]
        self._resources.clear()

    def statements(self) -> list[tuple[str, ox.NamedNode, list[Any]]]:
        """Each property's short name, IRI and values. Nothing is taken."""
        return self._statements

    def _take(self, name: str, kind: Any) -> list[Any]:
        if name in self.graph.followed:
            return self.graph.follow(self.resource, name, kind)
        self.taken.add((name, kind is ox.Literal))
        return [value for value in self._properties[name] if isinstance(value, kind)]

    def texts(self, name: str) -> list[Text]:
        if name not in self._properties and name not in self.graph.followed:
            return []
        if name not in self._texts:
            literals = [(text.value, text.language) for text in self._take(name, ox.Literal) if text.value.strip()]
            usual = self._language() if literals and self.graph.is_foreign and name in _SPELT else ""
            found = [Text(_NOT_IN_XML.sub(" ", v), canonical_tag(tag) or tag if tag else usual) for v, tag in literals]
            self._texts[name] = found if self.graph.keeps_order else sorted(found)
        return self._texts[name][:]

    def _language(self) -> str:
        """For spellings without a tag: the node's own, or that of the word whose form it is."""
        follow = self.graph.follow
        for node in (self.resource, *follow(self.resource, "^ontolex:canonicalForm", Resource)):
            named = follow(node, "dct:language", Resource)
            if stated := follow(node, "lime:language", ox.Literal) or named:
                tags = {canonical_tag(re.split("[/#]", each.value)[-1]) for each in stated}
                return tags.pop() if len(tags) == 1 else ""
        return ""

    def text(self, name: str) -> str:
        return texts[0].value if (texts := self.texts(name)) else ""

    def resources(self, name: str) -> list[Resource]:
        if name not in self._properties and name not in self.graph.followed:
            return []
        if (found := self._resources.get(name)) is None:
            found = self._take(name, Resource)
            self._resources[name] = found = sorted(found, key=natural) if len(found) > 1 else found
        return found[:]

    def nodes(self, *names: str) -> list[Node]:
        if not self.graph.is_foreign and self._properties.keys().isdisjoint(names):
            return []
        return [self.graph.node(resource) for name in names for resource in self.resources(name)]

    def by_value(self, name: str) -> dict[Text, list[Node]]:
        """The nodes that describe each of a form's spellings or pronunciations."""
        described: dict[Text, list[Node]] = {}
        for node in self.nodes(name):
            for text in node.texts("rdf:value"):
                described.setdefault(text, []).append(node)
        return described

    def peek(self, name: str) -> list[Node]:
        return [self.graph.peek(resource) for resource in self.resources(name)]

    def has_any(self, starts: tuple[str, ...]) -> bool:
        return any(name.startswith(starts) for name in self._properties)

    def has_one_of(self, names: frozenset[str]) -> bool:
        return not names.isdisjoint(self._properties)

    def is_a(self, name: str) -> bool:
        return any(self.graph.short(kind.value) == name for kind in self.resources("rdf:type"))


class Graph:
    def __init__(self, store: ox.Store, mapping: Contents, keeps_order: bool = False) -> None:
        """``keeps_order`` says that the store gives triples in the order in which they were written."""
        self.store, self.keeps_order = store, keeps_order
        self._prefixes = _ALSO_READ | mapping.prefixes
        self._syntax = Syntax(True, "", self._prefixes)
        self._short: dict[str, str] = {}
        self._terms: dict[str, ox.NamedNode] = {}
        self.open: dict[Resource, Node] = {}
        self.lexicons = self.subjects("rdf:type", self.term("lime:Lexicon"))
        self.base = foreign.exported_base(lexicon.value for lexicon in self.lexicons)
        self.is_foreign = foreign.are_foreign(lexicon.value for lexicon in self.lexicons)
        # What is found by following paths, and not among a node's own statements.
        self.followed = foreign.CHOICES if self.is_foreign else {}

    def short(self, iri: str) -> str:
        if iri not in self._short:
            self._short[iri] = self._syntax.term(iri.replace("/ontology/2.0/lexinfo#", "/ontology/3.0/lexinfo#"))
        return self._short[iri]

    def term(self, name: str) -> ox.NamedNode:
        if name not in self._terms:
            prefix, _, local = name.partition(":")
            self._terms[name] = ox.NamedNode(self._prefixes[prefix] + local)
        return self._terms[name]

    def node(self, resource: Resource) -> Node:
        return self.open.get(resource) or self.open.setdefault(resource, Node(self, resource))

    def peek(self, resource: Resource) -> Node:
        """A node that is only looked at, so that what is taken of it does not count as written."""
        return Node(self, resource)

    def subjects(self, name: str, value: Resource) -> list[Resource]:
        quads = self.store.quads_for_pattern(None, self.term(name), value)
        found = [subject for quad in quads if isinstance(subject := quad.subject, Resource)]
        return sorted(found, key=natural) if len(found) > 1 else found

    def follow(self, start: Resource, name: str, kind: Any) -> list[Any]:
        """Where other people's data has what ours has under this name."""
        for paths in self.followed[name]:
            ends = [(end, way) for path in paths for end, way in self._walk(start, path) if isinstance(end, kind)]
            for quad in (quad for _, way in ends for quad in way):
                self.note(quad.subject, {(self.short(quad.predicate.value), isinstance(quad.object, ox.Literal))})
            if ends:
                return list(dict.fromkeys(end for end, _ in ends))
        return []

    def _walk(self, node: Any, path: foreign.Path) -> Iterator[tuple[Any, list[Any]]]:
        """Each end of a path, with the triples on the way to it."""
        if not path:
            yield node, []
        elif isinstance(node, Resource):
            term, is_inverse = ox.NamedNode(path[0][0]), path[0][1]
            pattern: Any = {False: (node, term, None), True: (None, term, node), None: (node, _TYPE, term)}[is_inverse]
            for quad in self.store.quads_for_pattern(*pattern):
                ends = self._walk(quad.object if is_inverse is False else quad.subject, path[1:])
                yield from ((end, [quad, *way]) for end, way in ends)

    def note(self, resource: Resource, taken: set[Taken]) -> None:
        """Hears of what was read on a path. Only a writer that reports what it leaves out keeps count."""

    @cached_property
    def lists_entries(self) -> bool:
        return self.holds(None, "lime:entry", None)

    def is_entry(self, resource: Resource) -> bool:
        if self.lists_entries:
            return self.holds(None, "lime:entry", resource)
        is_word = any(self.holds(resource, "rdf:type", ox.NamedNode(iri)) for iri in foreign.ENTRY_CLASSES)
        return is_word and not self.holds(None, "ety:etymon", resource)

    def holds(self, subject: Resource | None, name: str, value: Resource | None) -> bool:
        return next(self.store.quads_for_pattern(subject, self.term(name), value), None) is not None

    def is_named_here(self, node: object) -> bool:
        return bool(self.base) and isinstance(node, ox.NamedNode) and node.value.startswith(self.base)

    @cached_property
    def datasets(self) -> dict[str, str]:
        """The titles of the datasets that are linked to, by what their IRIs begin with."""
        quads: Any = self.store.quads_for_pattern(None, self.term("void:uriSpace"), None)
        return {quad.object.value: self.peek(quad.subject).text("dct:title") for quad in quads}

    def describes(self, resource: Resource) -> bool:
        return next(self.store.quads_for_pattern(resource, None, None), None) is not None

    def forget(self) -> None:
        self.open = {}

    def name(self, resource: Resource) -> str:
        iri = resource.value
        return unquote(
            iri.removeprefix(self.base) if self.base and iri.startswith(self.base) else re.split("[/#]", iri)[-1]
        )


def remembered(reading: Callable[[Node], _Read]) -> Callable[[Node], _Read]:
    """For what a page asks of a node many times."""
    return lambda node: node.read[reading] if reading in node.read else node.read.setdefault(reading, reading(node))


@remembered
def headword(word: Node) -> Text | None:
    spellings = [text for form in word.nodes("ontolex:canonicalForm") for text in form.texts("ontolex:writtenRep")]
    labels = word.texts("rdfs:label")
    return next(iter([text for text in spellings if text in labels] or spellings or labels), None)


def is_deprecated(node: Node) -> bool:
    return node.text(node.graph.short("http://www.w3.org/2002/07/owl#deprecated")) in ("true", "1")


def translations_of(node: Node) -> list[Node]:
    """The words that translate a sense, or a word as a whole."""
    graph = node.graph
    if graph.is_foreign:
        return node.nodes(foreign.TRANSLATION)
    senses = node.resources("vartrans:translation")
    return [graph.node(word) for sense in senses for word in graph.subjects("ontolex:sense", sense)]


def senses_of(word: Node) -> list[tuple[Node, Resource | None]]:
    """In their order, each with the earlier sense that it is nested in."""
    graph = word.graph
    found: dict[Resource, tuple[Node, Resource | None]] = {}
    for sense in sorted(word.nodes("ontolex:sense"), key=_position):
        enclosing = (
            outer
            for component in graph.subjects("lexicog:describes", sense.resource)
            for above in graph.subjects("lexicog:subComponent", component)
            for outer in graph.peek(above).resources("lexicog:describes")
        )
        found[sense.resource] = sense, next((outer for outer in enclosing if outer in found), None)
    return list(found.values())


def _position(sense: Node) -> int:
    written = sense.text("t2l:position")
    return int(written) if written.isdecimal() else 0
