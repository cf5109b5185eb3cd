"""The pages on which the editor judges kinds and samples, and the one address that writes."""

import json
from collections.abc import Callable
from datetime import date
from secrets import compare_digest
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from ..._corrections.reading import RIGHT, WRONG
from ..._corrections.sample import error_rate
from ..._corrections.sorts import sorts
from ..._errors import Error
from .correcting import preview, save
from .entry_panes import example_of
from .lists import whole
from .session import SECTIONS, Edit, Session, in_turn

_ON_A_PAGE = 200


class Judging:
    def __init__(self, session: Session, page: Callable[..., Response]) -> None:
        self._session, self._page = session, page
        self.routes = [
            Route("/review/kinds", self._showing("kinds", _kinds)),
            Route("/review/kinds/preview", self._preview),
            Route("/review/check", self._showing("check", _check)),
            *(Route(f"/review/{name}", self._showing(name, lambda *_: {})) for name in ("changes", "corrections")),
            Route("/review/save", self._save, methods=["POST"]),
        ]

    def _showing(self, name: str, values: Callable[..., dict[str, Any]]) -> Callable[[Request], Response]:
        def show(request: Request) -> Response:
            if not (status := self._session.look()).report:
                return self._page("review/waiting.html", status)
            return self._page(f"review/{name}.html", status, **values(self._session, request.query_params))

        return show

    def _preview(self, request: Request) -> Response:
        kind, says, status = request.query_params.get("kind", ""), request.query_params.get("is"), self._session.look()
        known = (RIGHT, WRONG, *(name for name, sort in sorts().items() if sort.is_text))
        if not (self._session.token and status.report and says in known):
            raise HTTPException(404)
        try:
            return self._page("review/preview.html", status, changes=preview(self._session, kind, says))
        except Error as error:
            return _refusal(error)

    async def _save(self, request: Request) -> Response:
        """The server has checked the Host. Another site's page has neither our Origin nor the token."""
        headers, token = request.headers, self._session.token
        if not token:
            raise HTTPException(403, "This server writes nothing. It needs --corrections, and no public --host.")
        if headers.get("origin") != f"http://{headers.get('host')}":
            raise HTTPException(403, "Only this server's own pages may write.")
        if not compare_digest(headers.get("x-token", "").encode(), token.encode()):
            raise HTTPException(403, "This page is from before the server was started. Load it again.")
        try:
            asked = json.loads(await request.body())
            edit = None if asked.get("undo") else Edit(asked["section"], asked.get("old"), asked.get("new"))
            if edit and not (edit.section in SECTIONS and {type(each) for each in edit[1:] if each} == {dict}):
                raise TypeError
            number = int(asked.get("number", -1))
        except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
            raise HTTPException(400, "This is no change to the corrections file.") from None
        try:
            await run_in_threadpool(save, self._session, edit, number)
        except Error as error:
            return _refusal(error)
        return Response(status_code=204)


def _refusal(error: Error) -> Response:
    return PlainTextResponse(str(error).encode(errors="replace"), 409)


@in_turn
def _kinds(session: Session, fields: Any) -> dict[str, Any]:
    assert session.catalogue
    census, seed = session.catalogue.census, whole(fields.get("seed"))
    verdicts = {item["kind"]: item for item in session.written["verdicts"]}
    named = [kind for kind in census.kinds if kind.name == fields.get("kind")]
    kind = next(iter(named or [each for each in census.kinds if each.name not in verdicts] or census.kinds), None)
    page = whole(fields.get("page"))
    examples = [example_of(session, each) for each in census.examples(kind.name, seed)] if kind and not page else []
    listed = census.in_order(kind.name, (page - 1) * _ON_A_PAGE, _ON_A_PAGE + 1) if kind and page else []
    shown = {"examples": examples, "listed": listed[:_ON_A_PAGE], "page": page, "has_more": len(listed) > _ON_A_PAGE}
    return {"kinds": census.kinds, "kind": kind, "verdicts": verdicts, "seed": seed, **shown}


@in_turn
def _check(session: Session, _fields: Any) -> dict[str, Any]:
    """The file's last sample, and the statement at which it stands."""
    assert session.catalogue
    samples = session.written["samples"]
    last = samples[-1] if samples else {}
    seed, size = whole(last.get("seed")), whole(last.get("statements"))
    if session.draw[0] != (key := (seed, size, session.status.catalogued)):
        # With room for those that corrections add meanwhile.
        session.draw = key, session.catalogue.census.sample(seed, 2 * size)
    draw = session.draw[1]
    left = [each for each in draw if each.rank > last.get("after", "")][: size - whole(last.get("judged"))]
    ticks = [(old, new) for _, old, new in session.edits if old and new and new.get("seed") == last.get("seed")]
    false = {new.get("after") for old, new in ticks if new.get("false") != old.get("false")}
    for upcoming in left[1:2]:
        # While the editor reads this one.
        session.thread.submit(example_of, session, upcoming)
    return {
        "samples": samples,
        "left": left,
        "example": example_of(session, left[0]) if left else None,
        "found": [each for each in draw if each.rank in false],
        "today": date.today().isoformat(),
        "error_rate": error_rate,
    }
