"""Which page a node stands on, which triples belong to a page, and those as Turtle and as JSON-LD."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache

import pyoxigraph as ox

from .._rdf.foreign import UPWARD
from .._rdf.lexicon import Graph, Node, Resource
from .wording import SHOWN

_MADE_OF = frozenset(SHOWN["parts"])
_LISTING = frozenset(["lime:entry"])
_DEEPEST = 50
_DECLARED = re.compile(rb"(?:@prefix .*\n)*")
_FOAF, _DCT, _VOID = "http://xmlns.com/foaf/0.1/", "http://purl.org/dc/terms/", "http://rdfs.org/ns/void#"
_TOPIC, _FORMAT, _IN_DATASET = map(ox.NamedNode, (f"{_FOAF}primaryTopic", f"{_DCT}hasFormat", f"{_VOID}inDataset"))
_OWN_PREFIXES = {"foaf": _FOAF, "dct": _DCT, "void": _VOID}


def is_head(graph: Graph, resource: Resource) -> bool:
    """An entry or an article."""
    return graph.is_entry(resource) or graph.holds(resource, "rdf:type", graph.term("lexicog:Entry"))


def names_above(iri: str) -> Iterator[str]:
    """'wall/etymon1' and then 'wall' for 'wall/etymon1/form1'."""
    start = iri.find("//") + 2
    while (end := max(iri.rfind("/", start), iri.rfind("#", start))) > 0:
        iri = iri[:end]
        yield iri


def page_of(graph: Graph, resource: Resource) -> Resource | None:
    """The entry or article that a node is part of. A work or concept is part of none, and has its own page."""
    if not graph.describes(resource) and not graph.is_entry(resource):
        return None
    seen: list[Resource] = []
    while not _has_a_page(graph, resource) and len(seen) < _DEEPEST:
        seen.append(resource)
        whole = next((each for each in _wholes(graph, resource) if each not in seen), None)
        if whole is None:
            break
        resource = whole
    return resource


def _above(part: Resource) -> list[ox.NamedNode]:
    return [ox.NamedNode(iri) for iri in names_above(part.value)] if isinstance(part, ox.NamedNode) else []


def _has_a_page(graph: Graph, resource: Resource) -> bool:
    """An article that is named beneath an entry or another article is part of that."""
    if graph.is_entry(resource):
        return True
    return is_head(graph, resource) and not any(is_head(graph, each) for each in _above(resource))


def _wholes(graph: Graph, part: Resource) -> Iterator[Resource]:
    above = _above(part)
    yield from (each for each in above if is_head(graph, each))
    yield from graph.subjects("vartrans:translation", part)
    yield from (whole for name in UPWARD if graph.is_foreign for whole in graph.peek(part).resources(name))
    pointing = graph.store.quads_for_pattern(None, None, part)
    is_blank = isinstance(part, ox.BlankNode)
    wholes = [quad.subject for quad in pointing if is_blank or graph.short(quad.predicate.value) in _MADE_OF]
    yield from sorted((whole for whole in wholes if isinstance(whole, Resource)), key=str)
    # The word of a translation is reached only through its sense.
    for sense in graph.peek(part).resources("ontolex:sense"):
        if graph.holds(None, "vartrans:translation", sense):
            yield sense
    if graph.base and not part.value.startswith(f"{graph.base}~"):
        yield from (each for each in above if len(each.value) > len(graph.base) and graph.describes(each))


def place_of(page: str, part: str) -> str:
    """The id of a part's place on its page: 'sense1' for 'wall/sense1'."""
    is_beneath = part.startswith(page) and part[len(page) : len(page) + 1] in ("/", "#")
    return part[len(page) + 1 :] if is_beneath else part


def source_ids(node: Node) -> list[str]:
    """The xml:id that a part has in the source."""
    return [text.value for text in node.texts("dct:identifier") if " " not in text.value]


@dataclass
class Belongings:
    page: Resource
    triples: list[ox.Triple] = field(default_factory=list)
    # The subjects of the triples, each after the node that led to it.
    nodes: dict[Resource, Resource | None] = field(default_factory=dict)


def belongings_of(
    graph: Graph, page: Resource, beneath: Iterable[Resource] = (), belongs: Callable[[Resource], bool] = bool
) -> Belongings:
    """``beneath`` are further nodes, which are taken if they belong to the page although nothing leads to them."""
    found = Belongings(page, nodes={page: None})
    _gather(graph, found, page)
    articles = [each for each in graph.subjects("lexicog:describes", page) if page in _above(each)]
    for resource in (*articles, *beneath):
        if resource not in found.nodes and belongs(resource):
            found.nodes[resource] = page
            _gather(graph, found, resource)
    return found


def _by_property(node: Node) -> list[ox.Triple]:
    """JSON-LD must have a property's values together. A lexicon's list of entries is too long for any page."""
    statements = node.statements()
    if len(statements) == len(node.quads) and not node.has_one_of(_LISTING):
        return [quad.triple for quad in node.quads]
    grouped: dict[ox.NamedNode, list[ox.Triple]] = {predicate: [] for _, predicate, _ in statements}
    for quad in node.quads:
        grouped[quad.predicate].append(quad.triple)
    return [triple for name, predicate, _ in statements if name != "lime:entry" for triple in grouped[predicate]]


def _gather(graph: Graph, found: Belongings, first: Resource) -> None:
    nodes, waiting = found.nodes, [(first, (f"{found.page.value}/", f"{found.page.value}#"))]
    is_article = not graph.is_entry(found.page)
    for resource, starts in waiting:
        node = graph.node(resource)
        found.triples += _by_property(node)
        below = [part for name in UPWARD for part in graph.subjects(name, resource)] if graph.is_foreign else []
        for name, _, values in (*node.statements(), ("ontolex:sense", None, below)):
            for value in () if name in ("rdf:type", "lime:entry") else values:
                if not isinstance(value, Resource):
                    continue
                parts = [*graph.subjects("ontolex:sense", value), value] if name == "vartrans:translation" else [value]
                if len(parts) > 1 and graph.is_entry(parts[0]):
                    continue
                is_part = name in _MADE_OF or isinstance(value, ox.BlankNode) or value.value.startswith(starts)
                for part in parts:
                    if part in nodes:
                        continue
                    if is_article and name in ("lexicog:describes", "lexicog:subComponent") and is_head(graph, part):
                        nodes[part] = resource
                        waiting.append((part, (f"{part.value}/", f"{part.value}#")))
                    elif is_part and not graph.is_entry(part):
                        nodes[part] = resource
                        waiting.append((part, starts))


def turtle_of(triples: list[ox.Triple], prefixes: dict[str, str]) -> bytes:
    """With only the prefixes that it uses, as they would be half of a small file."""
    written = ox.serialize(triples, format=ox.RdfFormat.TURTLE, prefixes=_OWN_PREFIXES | prefixes) or b""
    declared = _DECLARED.match(written)[0]  # type: ignore[index]
    written = written[len(declared) :]
    return b"".join([line for name, line in _by_name(declared) if name in written]) + b"\n" + written


@lru_cache(maxsize=4)
def _by_name(declared: bytes) -> list[tuple[bytes, bytes]]:
    return [(line.split()[1], line) for line in sorted(declared.splitlines(keepends=True))]


def about_the_file(turtle: str, html: str, topic: str, dataset: str = "") -> list[ox.Triple]:
    """What a Turtle file says of itself: what it describes, which page shows the same, and what it is part of."""
    said = ((_TOPIC, topic), (_FORMAT, html), (_IN_DATASET, dataset))
    return [ox.Triple(ox.NamedNode(turtle), predicate, ox.NamedNode(iri)) for predicate, iri in said if iri]


def json_ld_of(triples: list[ox.Triple]) -> str:
    """Safe within a script element, and with no context to fetch."""
    written = ox.serialize(triples, format=ox.RdfFormat.JSON_LD) or b""
    return written.decode().replace("<", "\\u003c")
