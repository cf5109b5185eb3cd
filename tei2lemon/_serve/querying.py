"""The SPARQL endpoint, and the page for trying queries."""

import asyncio
import json
from collections.abc import Callable
from functools import partial
from threading import Event
from urllib.parse import parse_qs

import pyoxigraph as ox
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from .._errors import Error
from .._export.options import settle
from .._query.answering import local_answer
from .._query.asking import Question
from .._query.loading import Loaded
from .._query.queries import for_vocabulary, shipped_queries, with_prefixes
from .._query.results import Answer, from_json, from_triples, written
from .query_pool import QueryPool, Reply, refusal

_LONGEST_REQUEST = 1_000_000
_SHOWN_ROWS = 1000
_DOWNLOADS = {"csv": "text/csv", "tsv": "text/tab-separated-values", "json": "application/sparql-results+json"}


class Querying:
    def __init__(
        self, loaded: Loaded, pool: QueryPool, prefixes: dict[str, str], page: Callable[..., Response]
    ) -> None:
        self._loaded, self._pool, self._prefixes, self._page = loaded, pool, prefixes, page

    async def page(self, request: Request) -> Response:
        fields = {name: values[-1] for name, values in (await _fields(request)).items()}
        return await _while_wanted(request, partial(self._query_page, fields))

    def _query_page(self, fields: dict[str, str], left: Event) -> Response:
        queries = shipped_queries()
        chosen = queries.get(fields.get("name", "" if "query" in fields else "lookup"))
        given = {name: fields[name] for name in (chosen.parameters if chosen else ()) if fields.get(name, "").strip()}
        text, answer, fault, asked = fields.get("query", ""), None, "", dict[str, Answer]()
        if chosen:
            text = for_vocabulary(chosen.text, self._prefixes, partial(local_answer, self._loaded.store))

        def run(query: str) -> Answer:
            status, media_type, body = self._pool.run(query, "application/sparql-results+json, text/turtle", left)
            if status != 200:
                raise Error(body.decode())
            is_rows = "json" in media_type
            asked[query] = from_json(json.loads(body)) if is_rows else from_triples(ox.parse(body, ox.RdfFormat.TURTLE))
            return asked[query]

        try:
            if chosen and all(name in given for name, must in chosen.parameters.items() if must):
                answer = Question(chosen.name, given).ask(run, settle({}), self._prefixes, self._loaded.tags)
                text = next(query for query, each in asked.items() if each is answer)
            elif text.strip() and not chosen:
                answer = run(with_prefixes(text, self._prefixes))
        except Error as error:
            fault = str(error)
        if answer and (format := fields.get("format")) in _DOWNLOADS:
            saved = {"Content-Disposition": f'attachment; filename="{chosen.name if chosen else "answer"}.{format}"'}
            return Response(written(answer, format), headers=saved, media_type=_DOWNLOADS[format])
        values = {"queries": queries, "chosen": chosen, "given": given, "text": text, "answer": answer, "fault": fault}
        return self._page("query.html", 400 if fault else 200, shown=_SHOWN_ROWS, downloads=_DOWNLOADS, **values)

    async def endpoint(self, request: Request) -> Response:
        if request.method == "OPTIONS":
            return Response(status_code=204, headers={"Allow": "GET, HEAD, POST, OPTIONS"})
        fields = await _fields(request)
        if "update" in fields:
            return response_of(refusal(403, "This endpoint is read-only: updates are refused."))
        if len(fields.get("query", ())) != 1:
            if request.method == "GET" and "text/html" in request.headers.get("accept", ""):
                return RedirectResponse("/query", 303)
            return response_of(refusal(400, "Send exactly one query, as the parameter 'query' or as the body."))
        names = {"default_graph": "default-graph-uri", "named_graphs": "named-graph-uri"}
        has_dataset = any(name in fields for name in names.values())
        dataset = {option: fields.get(name, []) for option, name in names.items()} if has_dataset else {}
        text, accept = with_prefixes(fields["query"][0], self._prefixes), request.headers.get("accept", "")
        return await _while_wanted(request, lambda left: response_of(self._pool.run(text, accept, left, dataset)))


async def _while_wanted(request: Request, work: Callable[[Event], Response]) -> Response:
    """Does the work in a thread, and tells it when the client has left."""
    left = Event()

    async def watch() -> None:
        while (await request.receive())["type"] != "http.disconnect":
            pass
        left.set()

    watcher = asyncio.create_task(watch())
    try:
        return await run_in_threadpool(work, left)
    finally:
        watcher.cancel()


def response_of(reply: Reply) -> Response:
    return Response(reply[2], reply[0], media_type=reply[1])


async def _fields(request: Request) -> dict[str, list[str]]:
    """The parameters of a request in any of the protocol's three forms."""
    fields = parse_qs(request.url.query)
    if request.method != "POST":
        return fields
    body = b""
    async for piece in request.stream():
        body += piece
        if len(body) > _LONGEST_REQUEST:
            raise HTTPException(413, f"The request is larger than the limit of {_LONGEST_REQUEST:,} bytes.")
    text = body.decode(errors="replace")
    kind = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if kind in ("application/sparql-query", "application/sparql-update"):
        return fields | {kind.rpartition("-")[2]: [text]}
    if kind != "application/x-www-form-urlencoded":
        raise HTTPException(415, "Send a form, or a query as application/sparql-query.")
    return fields | parse_qs(text)
