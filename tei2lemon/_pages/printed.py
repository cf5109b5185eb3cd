"""Lays what was understood over an article as it is printed. Only what the RDF says becomes a link."""

from html import escape
from typing import TYPE_CHECKING

import pyoxigraph as ox
from markupsafe import Markup

from .._rdf.lexicon import Graph, Node
from .._typeset.shelf import Article
from .outward import locus_address
from .resource_page import title_of
from .running_text import target_of
from .wording import grammar, language_name, term_name

if TYPE_CHECKING:
    from .rendering import Sheet


class Printed:
    """Each hole of an article is filled by the method of its name."""

    def __init__(self, article: Article, graph: Graph, sheet: "Sheet") -> None:
        self._graph, self._sheet, self._iris = graph, sheet, list(map(ox.NamedNode, article.iris))
        # For each link that has begun, its end tag. One inside another has none.
        self._ends: list[str] = []
        filled = (each if isinstance(each, str) else getattr(self, each[0])(*each[1:]) for each in article.pieces)
        self.html, self.has_heading = Markup("".join(filled)), article.has_heading
        lines = (
            (sheet.placed.get(self._iris[at]) if isinstance(at, int) else at, *rest) for at, *rest in article.outline
        )
        self.outline = [line for line in lines if line[0]]

    def _node(self, index: int) -> Node:
        return self._graph.node(self._iris[index])

    def place(self, parts: list[int], otherwise: str = "") -> str:
        return self._sheet.share([self._iris[index] for index in parts], otherwise)

    def _address(self, index: int) -> str:
        resource = self._iris[index]
        if resource not in self._sheet.nodes:
            # A work, a root or a concept, or else a statement that a correction took back.
            return self._sheet.url(resource.value) if self._graph.describes(resource) else ""
        node = self._node(index)
        loci = (locus_address(locus.value) for locus in node.resources("frac:locus"))
        works = (self._sheet.url(work.value) for work in node.resources("frac:observedIn"))
        return next(filter(None, loci), "") or next(works, "") or target_of(node, self._sheet.url)[0]

    def link(self, parts: list[int]) -> str:
        address = "" if any(self._ends) else next(filter(None, map(self._address, parts)), "")
        self._ends.append(address and "</a>")
        return address and f'<a href="{escape(address)}">'

    def end(self) -> str:
        return self._ends.pop()

    def target(self, index: int) -> str:
        """A pointer without words shows the word or the site that it leads to, and never its id."""
        if any(self._ends) or not (address := self._address(index)):
            return ""
        node = self._node(index)
        words = [title_of(each).value for each in node.nodes("t2l:target") if self._graph.describes(each.resource)]
        word = words[0] if words else address.partition("//")[2].rstrip("/")
        return f' {_supplied("→ " + term_name(node.text("dct:type")))}<a href="{escape(address)}">{escape(word)}</a> '

    def number(self, senses: list[int], number: str, cited: str) -> str:
        return self._sheet.number(self._iris[senses[0]] if senses else None, number, cited) + " "

    def label(self, forms: list[int], kind: str) -> str:
        said = dict.fromkeys(each for index in forms for each in grammar(self._node(index)))
        return _supplied(", ".join(said) or term_name(kind))

    def language(self, tag: str) -> str:
        return _supplied(language_name(tag))


def _supplied(words: str) -> str:
    return words and f'<span class="supplied" lang="en">{escape(words)}</span>\xa0'
