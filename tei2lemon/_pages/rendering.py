"""Fills the templates. Whoever shows the pages gives a `base.html` that extends `frame.html`, and the addresses."""

import html
import re
from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, Protocol
from urllib.parse import quote

import pyoxigraph as ox
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from .._rdf.lexicon import Graph, Node, Resource, Text, headword, is_deprecated
from .._typeset.shelf import Article, Shelf
from . import entry_page, etymology_graph, forms, outward, resource_page, running_text, wording
from .belonging import Belongings, belongings_of, is_head, json_ld_of, names_above, place_of, source_ids
from .printed import Printed

_HERE = Path(__file__).parent
STATIC = _HERE / "static"
_PLACED = re.compile(r'<(\w+) id="([^"]*)"[^<>]*>')
# The frame's own.
_TAKEN_IDS = ("content", "search", "suggestions", "found", "corrected")


class Addresses(Protocol):
    """Where things are, as seen from the page that is being written."""

    def of(self, iri: str) -> str:
        """The address of a node's page or place, or "" if it has none."""

    def file(self, name: str) -> str:
        """The address of one of the files in `static/`."""


def place_in(article: str, part: str, base: str) -> str:
    """A run-on that is not named beneath its article has its own name for a place."""
    return place_of(article, part).removeprefix(base)


def address_in_article(iri: str, addresses: Addresses, graph: Graph, shelf: Shelf) -> str:
    """What is printed within another entry's article is found there. An entry that an editor added is in none."""
    home = "" if "/added-headword" in iri else shelf.home_of([iri, *names_above(iri)])
    if home in ("", iri) or not (address := addresses.of(home)):
        return addresses.of(iri)
    return f"{address}#{quote(place_in(home, iri, graph.base), safe='/:~')}"


class Sheet:
    """One page while it is written. It gives each part of the entry its place, once."""

    def __init__(self, url: Callable[[str], str], page: str, nodes: dict[Resource, Resource | None], base: str) -> None:
        self.url, self.nodes = cache(url), nodes
        named = (each for each in nodes if isinstance(each, ox.NamedNode) and each.value != page)
        ids = {each: html.escape(place_in(page, each.value, base)) for each in named}
        self._ids: dict[Resource, str] = {each: place for each, place in ids.items() if place not in _TAKEN_IDS}
        # The id of the element that shows each part, and by that id the further ones that lead to it.
        self.placed: dict[Resource, str] = {}
        self._guests: dict[str, list[str]] = {}

    def share(self, parts: Sequence[Resource], other: str = "") -> str:
        """The id attribute of the element that shows some parts. It must be the element's first."""
        places = []
        for part in parts:
            if (place := self._ids.get(part)) is not None and part not in self.placed:
                places.append(place)
                self.placed[part] = places[0]
        if not (places := [*places, other] if other else places):
            return ""
        self._guests[places[0]] = places[1:]
        return f' id="{places[0]}"'

    def here(self, node: Node | None) -> Markup:
        return Markup(self.share([node.resource]) if node else "")

    def number(self, sense: Resource | None, number: str, cited: str) -> Markup:
        """``cited`` is the number as it is printed, with those of the senses above it."""
        if sense is None or sense not in self._ids:
            return Markup('<span class="number">{}</span>').format(number or "•")
        place, name = quote(html.unescape(self._ids[sense]), safe="/:~"), f"Sense {cited}" if cited else "This sense"
        said = place, sense.value, cited, name if cited or not number else f"{name}, {number}", number or "•"
        link = '<a class="number" href="#{}" data-iri="{}" data-number="{}" aria-label="{}">{}</a>'
        return Markup(link.format(*map(escape, said)))

    def with_all_places(self, page: str, graph: Graph) -> str:
        """A part that has no element of its own gets an empty one, in the element of what it is part of.

        So does the id that the source has for it.
        """
        homes, guests, taken = self.placed, self._guests, {*self._ids.values(), *self._guests, *_TAKEN_IDS}
        for resource, whole in self.nodes.items():
            if resource not in homes and resource in self._ids:
                homes[resource] = home = homes.get(whole, "content") if whole else "content"
                guests.setdefault(home, []).append(self._ids[resource])
            for own in map(html.escape, source_ids(graph.node(resource))):
                if own not in taken:
                    taken.add(own)
                    guests.setdefault(homes.get(resource, "content"), []).append(own)

        def filled(tag: re.Match[str]) -> str:
            name, places = "g" if tag[1] == "g" else "span", guests.pop(tag[2], ())
            return tag[0] + "".join([f'<{name} id="{place}"></{name}>' for place in places]) if places else tag[0]

        return _PLACED.sub(filled, page)


def text(words: Text, kind: str = "") -> Markup:
    """The dictionary's words, in their own language and direction. As a macro it took a tenth of a page's time."""
    lang = f' lang="{html.escape(words.lang)}"' if words.lang else ""
    kind = f' class="{html.escape(kind)}"' if kind else ""
    return Markup(f"<bdi{lang}{kind}>{html.escape(words.value)}</bdi>")


class Pages:
    def __init__(self, templates: Sequence[Path], title: Text, shelf: Shelf | None = None, **shared: Any) -> None:
        """``templates`` are searched before the shared ones, and all of them see ``shared``."""
        self.shelf = shelf or Shelf(None)
        self._environment = environment = Environment(
            loader=FileSystemLoader([*templates, _HERE / "templates"]),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            cache_size=-1,
        )
        modules = (entry_page, etymology_graph, forms, outward, resource_page, running_text, wording)
        environment.globals |= {module.__name__.rpartition(".")[2]: module for module in modules}
        environment.globals |= {"dictionary": title, "headword": headword, "text": text, **shared}
        environment.filters |= {"grammar": wording.grammar, "number": "{:,}".format}
        # What is slow only the first time should not be slow for the first visitor.
        wording.language_name("en")
        for name in environment.list_templates(extensions=["html"]):
            # Jinja would chain them, and walk the chain for every name on every page.
            environment.get_template(name).globals = environment.globals

    def render(self, template: str, addresses: Addresses, **values: Any) -> str:
        return self._environment.get_template(template).render(values, addresses=addresses)

    def describe(
        self,
        graph: Graph,
        belongings: Belongings,
        addresses: Addresses,
        turtle: str,
        template: str = "",
        article: Article | None = None,
        **values: Any,
    ) -> str:
        """The page of an entry, an article, or anything else. ``turtle`` is the address of its triples.

        Without an ``article``, here or on the shelf, an entry is rebuilt from its triples.
        """
        page, nodes = graph.node(belongings.page), dict(belongings.nodes)
        article = article or self.shelf.article(page.resource.value)
        heads = list(map(ox.NamedNode, article.iris[: article.heads])) if article else []
        for head in heads:
            nodes |= {} if head in nodes else belongings_of(graph, head).nodes
        url = partial(address_in_article, addresses=addresses, graph=graph, shelf=self.shelf)
        sheet = Sheet(url, heads[0].value if heads else page.resource.value, nodes, graph.base if article else "")
        parts = list(map(graph.node, nodes))
        shown = entry_page.Page(page, parts, heads) if is_head(graph, belongings.page) else None
        gone = list(filter(is_deprecated, parts))
        template = "gone.html" if page in gone and not graph.is_entry(page.resource) else template
        written = self.render(
            template or ("entry.html" if shown else "resource.html"),
            addresses,
            page=page,
            shown=shown,
            printed=article and Printed(article, graph, sheet),
            title=shown.title if shown else resource_page.title_of(page),
            parts=parts,
            gone=gone,
            sheet=sheet,
            shelf=self.shelf,
            turtle=turtle,
            json_ld=Markup(json_ld_of(belongings.triples)),
            **values,
        )
        return sheet.with_all_places(written, graph)
