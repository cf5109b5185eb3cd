"""The entries that an entry comes from, and those that come from it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from .._rdf.lexicon import Graph, Node, Resource, Text, headword
from .etymology_graph import is_unsure
from .resource_page import title_of
from .spellings import folded

_MOST_RELATIVES, _GENERATIONS = 200, 6
_SOURCES = ("ety:etySource", "t2l:possibleSource")
# The next words in one direction, each with whether the step is doubted.
_Steps = Callable[[Graph, Resource], Iterator[tuple[Resource, bool]]]


@dataclass
class Relative:
    node: Node
    word: Text
    # How it is tied to the entry before it, if there is more to say than that one is from the other.
    tie: str = ""
    further: list[Relative] = field(default_factory=list)


class Family:
    def __init__(self, entry: Node) -> None:
        self.is_cut = False
        self.parents = self._relatives(entry, _parents(entry), {entry.resource})
        seen = {entry.resource}
        self.children = generation = self._relatives(entry, _children(entry), seen)
        # Generation by generation, so that a word stands where it is nearest, and a circle ends.
        for _ in range(_GENERATIONS - 1) if generation else ():
            for each in generation:
                each.further = self._relatives(entry, _children(each.node), seen)
            generation = [child for each in generation for child in each.further]
        self.is_cut |= any(_children(each.node).keys() - seen for each in generation)

    def __bool__(self) -> bool:
        return bool(self.parents or self.children)

    def _relatives(self, entry: Node, ties: dict[Resource, str], seen: set[Resource]) -> list[Relative]:
        if not ties:
            return []
        nodes = (entry.graph.node(each) for each in ties if each not in seen and entry.graph.describes(each))
        found = [Relative(node, title_of(node), ties[node.resource]) for node in nodes]
        room = _MOST_RELATIVES + 1 - len(seen)
        self.is_cut |= len(found) > room
        seen.update(each.node.resource for each in found[:room])
        return found[:room]


def _parents(entry: Node) -> dict[Resource, str]:
    """The parts of a compound keep their order as far as the etymology gives it."""
    graph, ties = entry.graph, dict[Resource, str]()
    for word, is_doubted in _line(graph, [entry.resource], _older).items():
        for target in filter(graph.is_entry, (word, *graph.node(word).resources("t2l:target"))):
            ties.setdefault(target, "perhaps" * is_doubted)
    ties |= dict.fromkeys(entry.resources("t2l:derivedFrom"), "base")
    return ties | dict.fromkeys(entry.resources("decomp:subterm"), "part")


def _children(entry: Node) -> dict[Resource, str]:
    graph = entry.graph
    line = _line(graph, [entry.resource, *graph.subjects("t2l:target", entry.resource)], _newer)
    ties = {word: "perhaps" * is_doubted for word, is_doubted in line.items() if graph.is_entry(word)}
    ties |= dict.fromkeys(graph.subjects("t2l:derivedFrom", entry.resource), "")
    ties |= dict.fromkeys(graph.subjects("decomp:subterm", entry.resource), "")
    words = {each: word.value for each in ties if (word := headword(graph.node(each)))}
    return {each: ties[each] for each in sorted(words, key=lambda each: (folded(words[each]), str(each)))}


def _line(graph: Graph, starts: list[Resource], steps: _Steps) -> dict[Resource, bool]:
    """The words that links lead to, as far as the next entry, and whether every way to each is doubted."""
    found: dict[Resource, bool] = {}
    waiting = [(start, False) for start in starts]
    for start, was_doubted in waiting:
        for word, is_doubted in steps(graph, start):
            is_doubted |= was_doubted
            if word not in found or found[word] > is_doubted:
                found[word] = is_doubted
                waiting += [] if graph.is_entry(word) else [(word, is_doubted)]
    return found


def _older(graph: Graph, word: Resource) -> Iterator[tuple[Resource, bool]]:
    for link in map(graph.node, graph.subjects("ety:etyTarget", word)):
        yield from ((source, is_unsure(link)) for name in _SOURCES for source in link.resources(name))


def _newer(graph: Graph, word: Resource) -> Iterator[tuple[Resource, bool]]:
    for name in _SOURCES:
        for link in map(graph.node, graph.subjects(name, word)):
            yield from ((target, is_unsure(link)) for target in link.resources("ety:etyTarget"))
