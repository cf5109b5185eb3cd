"""What the page of a work, a concept, a lexicon or any other node that is no entry shows."""

import re
from typing import Any, NamedTuple
from urllib.parse import quote

import pyoxigraph as ox

from .._rdf.lexicon import Graph, Node, Resource, Text, headword, natural
from .._typeset.shelf import Shelf
from .belonging import page_of, place_of
from .citations import work_title
from .outward import locus_address
from .wording import term_name


class Value:
    def __init__(self, graph: Graph, value: Any) -> None:
        is_node = isinstance(value, Resource)
        self.iri = value.value if is_node and graph.describes(value) else ""
        # Where it can be seen, if that is on another site.
        self.address = locus_address(value.value) if is_node else ""
        if isinstance(value, ox.Literal):
            self.text = Text(value.value, value.language or "")
        else:
            self.text = title_of(graph.node(value)) if self.iri else Text(value.value if is_node else str(value), "")


class Use(NamedTuple):
    """An entry that points to the node, and the part of it that does."""

    word: Text
    iri: str
    passage: str
    # On the page of that IRI.
    place: str = ""


def title_of(node: Node) -> Text:
    labels = node.texts("skos:prefLabel") or node.texts("dct:title") * node.is_a("lime:Lexicon")
    named = labels or [Text(title, "") for title in [work_title(node)] if title] or node.texts("rdf:value")
    return named[0] if named else headword(node) or Text(node.graph.name(node.resource), "")


def kind_of(node: Node) -> str:
    if node.graph.holds(None, "frac:observedIn", node.resource):
        return "cited work"
    return ", ".join(term_name(kind.value) for kind in node.resources("rdf:type"))


def facts_of(node: Node) -> list[tuple[str, list[Value]]]:
    return [
        (term_name(re.split("[:#/]", predicate.value)[-1]), [Value(node.graph, value) for value in values])
        for name, predicate, values in node.statements()
        if name not in ("rdf:type", "lime:entry", "t2l:key")
    ]


def uses_of(node: Node, shelf: Shelf) -> list[Use]:
    """The entries that cite or name a node. Those that cite a work but quote nothing are known only to the shelf."""
    graph, uses = node.graph, {}
    pointing = {quad.subject: None for quad in graph.store.quads_for_pattern(None, None, node.resource)}
    for home, part, passage, word in shelf.citing(node.resource.value):
        is_attested = ":" in part
        if not is_attested or pointing.pop(ox.NamedNode(part), True) is None:
            place = place_of(home, part).removeprefix(graph.base)
            uses[f"{home} {place}"] = Use(Text(word, ""), home, passage, f"#{quote(place, safe='/:~')}")
    for resource in pointing:
        if isinstance(resource, Resource) and (page := page_of(graph, resource)) and page != node.resource:
            iri = resource.value if place_of(page.value, resource.value) != resource.value else page.value
            whole = graph.node(page)
            uses[iri] = Use(headword(whole) or title_of(whole), iri, graph.peek(resource).text("t2l:passage"))
    return sorted(uses.values(), key=lambda use: (natural(f"{use.passage} "), use.word.value.casefold(), use.iri))
