"""The pages beneath /review, and the part of an entry's page that shows its source."""

import json
import re
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

import pyoxigraph as ox
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, RedirectResponse, Response
from starlette.routing import BaseRoute, Mount, Route
from starlette.staticfiles import StaticFiles

from ... import _readings
from ..._corrections.sorts import sorts
from ..._explain.catalogue import READING, WARNING
from ..._mapping.loading import shipped_mappings
from ..._pages.belonging import belongings_of, is_head, names_above, page_of
from ..._pages.rendering import Addresses, Pages
from ..._problems import KINDS
from ..._rdf.lexicon import Graph
from ..._syntax import is_iri
from . import lists
from .entry_panes import Panes, naming_of, panes_of, readings_by_statement
from .judging import Judging
from .lists import LARGEST_SAMPLE, SAMPLE, SAMPLE_SIZE, WORD, Selection, whole
from .session import Session, Status

_STATIC = Path(__file__).parent.parent / "static"
_PAGE_SIZE = 20
# Enough to name and link what an entry refers to.
_BORROWED = 50
# For the templates. Their own tojson would sort the keys of a correction, whose order has a meaning.
IN_TEMPLATES = {"sorts": sorts(), "as_json": json.dumps}


class Review:
    def __init__(
        self,
        session: Session,
        pages: Pages,
        addresses: Addresses,
        graph_of: Callable[[ox.Store | None], Graph],
        edition: int,
    ) -> None:
        """``graph_of(None)`` is the served store, which was made from this ``edition`` of the files."""
        self._session, self._pages, self._addresses = session, pages, addresses
        self._graph_of, self._edition = graph_of, edition
        self.routes: list[BaseRoute] = [
            Route("/review", self._index),
            Route("/review/status", self._status),
            Route("/review/sample", self._sample),
            Route("/review/find", self._find),
            Route("/review/warnings/{warning}", self._list),
            Route("/review/readings/{reading}", self._list),
            Route("/review/entry/{number:int}", self._entry),
            Route("/review/entry/{number:int}/readings", self._readings),
            Route("/review/entry/{number:int}/statements/{at:int}", self._naming),
            *Judging(session, self._page).routes,
            Mount("/review/static", StaticFiles(directory=_STATIC)),
        ]

    def number_of(self, iris: Iterable[str]) -> int | None:
        """The entry that one of these IRIs is, or is part of."""
        named = list(iris)
        return lists.number_of(self._session, named + [above for iri in named for above in names_above(iri)])

    def fresh_graph(self, iris: Iterable[str]) -> Graph | None:
        """The graph of one entry, if the served store is behind the files."""
        if self._session.look().edition == self._edition or (number := self.number_of(iris)) is None:
            return None
        panes = panes_of(self._session, number, patience=0)
        return self._graph_with(panes) if panes and not panes.mistake else None

    def entry_page(self, request: Request, number: int, iri: str = "") -> Response:
        """``iri`` is the entry to describe, where an article has several."""
        status = self._session.look()
        if not (panes := panes_of(self._session, number, warning=request.query_params.get(WARNING, ""))):
            if status.catalogued >= 0:
                raise HTTPException(404)
            return self._page("review/waiting.html", status)
        graph = self._graph_of(None) if status.edition == self._edition else self._graph_with(panes)
        wanted = [iri] * any(str(quad.subject) == f"<{iri}>" for quad in panes.triples) + panes.iris
        found = (page_of(graph, ox.NamedNode(each)) for each in wanted if is_iri(each))
        page = next((each for each in found if each and is_head(graph, each)), None)
        selection = _selection(request)
        here = {"numbering": status.numbering, "headword": panes.headword[:100]}
        values = {
            "panes": panes,
            "warnings": KINDS,
            "selection": selection,
            "steps": self._steps(selection, panes),
            "here": _entry_url(number, selection),
            "again": _entry_url(number, selection, **here, iri=page.value if page else ""),
            "address": self._addresses.of(page.value) if page else _entry_url(number, None),
        }
        if not page:
            return self._page("review/undescribed.html", status, **values)
        turtle, belongings = f"{values['address']}.ttl", belongings_of(graph, page)
        html = self._pages.describe(
            graph, belongings, self._addresses, turtle, "review/entry.html", panes.article, status=status, **values
        )
        return _html(html)

    def _graph_with(self, panes: Panes) -> Graph:
        graph, served = self._graph_of(store := ox.Store()), self._graph_of(None)
        store.extend(panes.triples)
        lexicon, listed = ox.BlankNode(), graph.term("lime:entry")
        store.extend(ox.Quad(lexicon, listed, ox.NamedNode(iri)) for iri in panes.members)
        for _, rows in panes.subjects:
            for target in (ox.NamedNode(row.elsewhere) for row in rows if row.elsewhere):
                said = served.store.quads_for_pattern(target, None, None)
                store.extend(quad for quad, _ in zip(said, range(_BORROWED), strict=False))
                if served.holds(None, "lime:entry", target):
                    store.add(ox.Quad(lexicon, listed, target))
        return graph

    def _steps(self, selection: Selection | None, panes: Panes) -> dict[str, Any]:
        """Where an entry stands in its list, or else in the dictionary, and the addresses of its neighbours."""
        number, numbers = panes.number, lists.numbers_of(self._session, selection) if selection else None
        order = range(panes.of) if numbers is None else numbers
        # A mended entry has left its list, which goes on all the same.
        at = order.index(number) if number in order else None
        before = sum(each < number for each in order) if at is None else at
        after = before + (at is not None)
        return {
            "place": None if at is None else at + 1,
            "of": len(order),
            "previous": _entry_url(order[before - 1], selection) if before else "",
            "next": _entry_url(order[after], selection) if after < len(order) else "",
            "list": selection.url(before // _PAGE_SIZE + 1) if selection and numbers is not None else "",
        }

    def _page(self, name: str, status: Status, **values: Any) -> Response:
        reading = partial(_readings.load, contents=self._session.settings.mapping._contents)
        return _html(self._pages.render(name, self._addresses, status=status, load=reading, **values))

    def _status(self, _request: Request) -> Response:
        return self._page("review/status.html", self._session.look())

    def _index(self, _request: Request) -> Response:
        status = self._session.look()
        if not (report := status.report):
            return self._page("review/waiting.html", status)
        switches = self._session.settings.mapping._contents.conventions.readings
        return self._page(
            "review/index.html",
            status,
            report=report,
            is_shipped=report["mapping"] in shipped_mappings(),
            switched_off=[name for name, is_on in switches.items() if not is_on],
        )

    def _entry(self, request: Request) -> Response:
        fields, number = request.query_params, request.path_params["number"] - 1
        status, numberings = self._session.look(), self._session.numberings
        if "numbering" in fields and (then := whole(fields["numbering"], 0)) < status.numbering:
            if (now := numberings[then].number_in(numberings[-1], number)) is None:
                after = min(numberings[then].place_in(numberings[-1], number), len(numberings[-1].heads) - 1)
                values = {"word": fields.get("headword", ""), "after": _entry_url(after, _selection(request))}
                return self._page("review/gone.html", status, again=request.url, **values)
            number = now
        return self.entry_page(request, number, fields.get("iri", ""))

    def _readings(self, request: Request) -> Response:
        version = whole(request.query_params.get("version"), 0)
        return JSONResponse(readings_by_statement(self._session, request.path_params["number"] - 1, version))

    def _naming(self, request: Request) -> Response:
        return JSONResponse(naming_of(self._session, request.path_params["number"] - 1, request.path_params["at"]))

    def _find(self, request: Request) -> Response:
        """By a headword or id, or by a place as messages give it."""
        self._session.look()
        selection = Selection(WORD, request.query_params.get(WORD, "").strip())
        numbers = lists.numbers_of(self._session, selection) or []
        if not numbers and (place := re.fullmatch(r"(?:(.*):)?([0-9]{1,12})", selection.name)):
            found = lists.number_at(self._session, place[1] or "", int(place[2]))
            numbers = [] if found is None else [found]
        if len(numbers) == 1:
            return RedirectResponse(_entry_url(numbers[0], None) + "#review", 303)
        return self._listed(request, selection)

    def _sample(self, request: Request) -> Response:
        fields = request.query_params
        return self._listed(request, _sample(fields.get("seed") or "1", fields.get("size")))

    def _list(self, request: Request) -> Response:
        ((kind, name),) = request.path_params.items()
        if name not in (KINDS if kind == WARNING else self._session.settings.mapping._contents.conventions.readings):
            raise HTTPException(404)
        return self._listed(request, Selection(kind, name, request.query_params.get("value")))

    def _listed(self, request: Request, selection: Selection) -> Response:
        status = self._session.look()
        if not status.report or (numbers := lists.numbers_of(self._session, selection)) is None:
            return self._page("review/waiting.html", status)
        last = max(1, -(-len(numbers) // _PAGE_SIZE))
        page = min(whole(request.query_params.get("page"), 1), last)
        shown = numbers[(page - 1) * _PAGE_SIZE :][:_PAGE_SIZE]
        return self._page(
            f"review/{selection.kind}.html",
            status,
            selection=selection,
            items=[item for number in shown if (item := lists.item_of(self._session, selection, number))],
            total=len(numbers),
            first=(page - 1) * _PAGE_SIZE + 1,
            earlier=selection.url(page - 1) if page > 1 else "",
            later=selection.url(page + 1) if page < last else "",
            entry_url=lambda number: _entry_url(number, selection),
        )


def _html(text: str) -> Response:
    # A file's name need not be valid text.
    return HTMLResponse(text.encode(errors="replace"), headers={"Cache-Control": "no-store"})


def _sample(seed: str, size: str | None) -> Selection:
    return Selection(SAMPLE, seed, size=min(whole(size, SAMPLE_SIZE), LARGEST_SAMPLE))


def _selection(request: Request) -> Selection | None:
    fields = request.query_params
    if "seed" in fields:
        return _sample(fields["seed"], fields.get("size"))
    kind = next((each for each in (WARNING, READING, WORD) if each in fields), None)
    return Selection(kind, fields[kind], fields.get("value")) if kind else None


def _entry_url(number: int, selection: Selection | None, **more: object) -> str:
    query = urlencode({**(selection.fields if selection else {}), **more})
    return f"/review/entry/{number + 1}" + f"?{query}" * bool(query)
