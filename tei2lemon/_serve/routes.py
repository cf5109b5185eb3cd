"""The addresses of the site, and its pages for reading."""

import mimetypes
import re
from collections.abc import Sequence
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any
from urllib.parse import quote

import pyoxigraph as ox
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, RedirectResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from .._mapping.loading import load_mapping
from .._pages import answers, entry_page
from .._pages.belonging import about_the_file, belongings_of, is_head, page_of, place_of, turtle_of
from .._pages.rendering import STATIC, Pages, address_in_article
from .._query.loading import Loaded
from .._rdf.lexicon import Graph, Text
from .._syntax import is_iri, slug
from .._typeset.shelf import Shelf
from .query_pool import QueryPool, preferred
from .querying import Querying
from .review.routes import IN_TEMPLATES, Review
from .review.session import Session
from .search import SearchIndex

_HERE = Path(__file__).parent


class _Addresses:
    def __init__(self, base: str) -> None:
        self._base = base

    def of(self, iri: str) -> str:
        name = iri.removeprefix(self._base)
        is_plain = name != iri and re.fullmatch(r"[\w~][\w~-]*(?:[./]\w[\w~-]*)*", name)
        return f"/entry/{quote(name)}" if is_plain else f"/entry?iri={quote(iri, safe='')}"

    def file(self, name: str) -> str:
        return f"/static/{name}"


class Site:
    def __init__(
        self, loaded: Loaded, pool: QueryPool, origins: Sequence[str], session: Session | None, edition: int
    ) -> None:
        """With a ``session`` there is a review, and ``edition`` says which state of its files was loaded."""
        # Windows takes these from its registry, where other programs often leave wrong ones.
        for media_type, suffix in (("text/javascript", ".js"), ("text/css", ".css"), ("image/svg+xml", ".svg")):
            mimetypes.add_type(media_type, suffix)
        self._loaded, self._session = loaded, session
        self._default = load_mapping()._contents
        self._prefixes = self._default.prefixes | loaded.prefixes
        self._index = SearchIndex(loaded.store)
        graph = Graph(loaded.store, self._default)
        self._base, self._lexicons = graph.base, [_lexicon(graph, found) for found in graph.lexicons]
        self._unlisted = 0 if graph.lists_entries else self._index.entries
        title = next((each["title"][0] for each in self._lexicons if each["title"]), Text("Dictionary", "en"))
        self._addresses = _Addresses(self._base)
        self._pages = Pages(
            [_HERE / "templates"],
            title,
            Shelf(loaded.shelf),
            url_of=self._addresses.of,
            q="",
            session=session,
            **IN_TEMPLATES,
        )
        self._review = Review(session, self._pages, self._addresses, self._graph, edition) if session else None
        querying = Querying(loaded, pool, self._prefixes, partial(self._page, base=self._base))
        # Only the endpoint is opened to other sites: the pages stay private.
        shared = Middleware(CORSMiddleware, allow_origins=origins, allow_methods=["GET", "POST"], allow_headers=["*"])
        self.routes = Starlette(
            routes=[
                Route("/", self._overview),
                Route("/search", self._search),
                Route("/entry", self._entry),
                Route("/entry/{name:path}", self._entry),
                Route("/query", querying.page, methods=["GET", "POST"]),
                Route(
                    "/sparql",
                    querying.endpoint,
                    methods=["GET", "POST", "OPTIONS"],
                    middleware=[shared] * bool(origins),
                ),
                Mount("/static", StaticFiles(directory=STATIC, packages=[(__package__, "static")])),
                *(self._review.routes if self._review else ()),
                Route("/{name:path}", self._entry),
            ],
            exception_handlers={404: lambda request, _: self._page("missing.html", 404)},
        )

    def _graph(self, store: ox.Store | None = None) -> Graph:
        graph = Graph(self._loaded.store if store is None else store, self._default)
        graph.base = self._base
        return graph

    def _page(self, name: str, status: int = 200, **values: Any) -> Response:
        return HTMLResponse(self._pages.render(name, self._addresses, **values), status)

    def _matches(self, text: str, limit: int) -> list[dict[str, Any]]:
        graph, matches = self._graph(), []
        for iri, found in self._index.find(text, limit):
            gist = entry_page.gist_of(graph.node(ox.NamedNode(iri)), self._addresses.of(iri))
            matches.append(gist._asdict() | found | {"iri": iri})
        return matches

    def _overview(self, _request: Request) -> Response:
        export = (self._session and self._session.look().report) or self._loaded.export
        # A store that 1.0.0 saved has no answers.
        shares = answers.sentence(export) if export and "answers" in export else ""
        counts: dict[str, Any] = {"lexicons": self._lexicons, "unlisted": self._unlisted}
        return self._page("overview.html", export=export, shares=shares, first=self._matches("", 12), **counts)

    def _search(self, request: Request) -> Response:
        text = request.query_params.get("q", "").strip()[:200]
        if preferred(request.headers.get("accept", ""))[:1] == ["application/json"]:
            return JSONResponse(self._matches(text, 10) if text else [])
        return self._page("search.html", q=text, matches=self._matches(text, 100))

    def _meant(self, request: Request) -> list[tuple[str, str]]:
        """The IRIs that may be asked for, each without any .html or .ttl, and that ending."""
        iris = [request.query_params.get("iri", "")]
        if (name := request.path_params.get("name")) is not None:
            # The path is decoded by now, while the IRIs of an export hold escapes.
            iris = [self._base + name, self._base + re.sub(r"[^/~!]+", lambda piece: slug(piece[0]), name)]
        # An entry whose own name ends so comes first.
        endings = product(("", ".html", ".ttl"), iris)
        meant = [(iri.removesuffix(ending), ending) for ending, iri in endings if iri.endswith(ending)]
        return [each for each in meant if is_iri(each[0])]

    def _in_article(self, graph: Graph, page: str, iri: str) -> str:
        """The address of a run-on or of one of its parts."""
        is_run_on = (home := self._pages.shelf.home_of([page])) not in ("", page) and graph.describes(
            ox.NamedNode(home)
        )
        return address_in_article(iri, self._addresses, graph, self._pages.shelf) if is_run_on else ""

    def _entry(self, request: Request) -> Response:
        meant, review = self._meant(request), self._review
        fresh = review and review.fresh_graph(iri for iri, _ in meant)
        graph = fresh or self._graph()
        found = ((page, iri, ending) for iri, ending in meant if (page := page_of(graph, ox.NamedNode(iri))))
        page, iri, ending = next(found, (None, "", ""))
        if not page:
            # The id that a sense has in the source is a name for it too.
            own = ox.Literal(request.path_params.get("name", ""))
            for quad in graph.store.quads_for_pattern(None, graph.term("dct:identifier"), own):
                return RedirectResponse(self._addresses.of(str(quad.subject)[1:-1]), 303)
            # The mapping has just taken this IRI from the entry.
            if fresh and review and (number := review.number_of(iri for iri, _ in meant)) is not None:
                return RedirectResponse(f"/review/entry/{number + 1}", 303)
            raise HTTPException(404)
        url, accepted = self._addresses.of(page.value), preferred(request.headers.get("accept", ""))
        wanted = next((kind for kind in accepted if kind in ("text/html", "text/turtle")), "")
        place = "" if page.value == iri else f"#{quote(place_of(page.value, iri), safe='/:~')}"
        asks_for_turtle = wanted == "text/turtle" or request.query_params.get("format") == "turtle"
        if not (asks_for_turtle or ending == ".ttl") and (found_at := self._in_article(graph, page.value, iri)):
            return RedirectResponse(found_at, 303)
        if request.url.path.split("/")[1] != "entry" and not ending:
            # As on a published site, the name of a thing leads to a document about it.
            return RedirectResponse(f"{url}.ttl" if wanted == "text/turtle" else f"{url}.html{place}", 303)
        if place:
            return RedirectResponse(url + ending + place * (ending != ".ttl"), 303)
        belongings = belongings_of(graph, page)
        if ending == ".ttl" or (not ending and asks_for_turtle):
            here = str(request.base_url).removesuffix("/") + url
            about = about_the_file(f"{here}.ttl", f"{here}.html", iri) if ending and is_iri(here) else []
            turtle = turtle_of(belongings.triples + about, self._prefixes)
            # A browser shows plain text, and would download Turtle.
            return Response(turtle, media_type="text/plain" if wanted == "text/html" else "text/turtle")
        if review and is_head(graph, page) and (number := review.number_of([page.value])) is not None:
            return review.entry_page(request, number, page.value)
        return HTMLResponse(self._pages.describe(graph, belongings, self._addresses, f"{url}.ttl"))


def _lexicon(graph: Graph, resource: Any) -> dict[str, Any]:
    """Read property by property, since a lexicon has a triple for every entry."""

    def texts(name: str) -> list[Text]:
        found: Any = graph.store.quads_for_pattern(resource, graph.term(name), None)
        return sorted(Text(q.object.value, getattr(q.object, "language", "") or "") for q in found)

    names = {"creators": "dct:creator", "publisher": "dct:publisher", "licence": "dct:license"}
    listed = graph.store.quads_for_pattern(resource, graph.term("lime:entry"), None)
    return {key: texts(name) for key, name in names.items()} | {
        "language": next((text.value for text in texts("lime:language")), ""),
        "entries": sum(1 for _ in listed),
        "title": texts("dct:title") or texts("rdfs:label"),
    }
