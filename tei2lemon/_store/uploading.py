"""Adds triples to a graph in batches, by a method that has been seen to work on this store."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from secrets import token_hex
from typing import Any

import httpx

from .._errors import StoreError
from .._syntax import for_sparql
from .endpoint import shown
from .http import Refusal
from .sparql import Store

# Bytes of N-Triples in a request. A SPARQL update also has a limit in triples, which Virtuoso needs.
_GRAPH_STORE_BYTES = 3_000_000
_UPDATE_BYTES = 400_000
_UPDATE_TRIPLES = 1000
_MOST_LOST_CONNECTIONS = 4
_BRACKET_IN_LITERAL = re.compile(rb'"(?!\^\^<[^<>"\n]*> \.\n)[^"\n<]*+<')
_LITERAL = re.compile(rb'"(?:[^"\\\n]|\\.)*+"')


def working_url(urls: tuple[str, ...], stores: Callable[[str], bool], method: str, option: str) -> str:
    """The first URL of which ``stores`` finds that it really writes. Some answer 200 and store nothing."""
    faults: list[StoreError] = []
    for url in urls:
        try:
            if stores(url):
                return url
            faults.append(StoreError(f"{shown(url)} reported success, but did not store a test triple."))
        except Refusal as refusal:
            if not refusal.status:
                raise
            faults.append(refusal)
    telling = [fault for fault in faults if getattr(fault, "status", 0) not in (404, 405)] or faults
    cause = f" {telling[0]}" if telling else ""
    raise StoreError(f"Writing by {method} does not work.{cause} If it has another URL, name it with {option}.")


class Uploader:
    def __init__(self, store: Store, update_url: str) -> None:
        self.store, self.update_url, self.store_url = store, update_url, ""

    def choose_method(self, scratch_graph: str, method: str) -> None:
        """By writing to ``scratch_graph``, which it leaves empty."""

        def stores(send: Callable[[str, str, bytes], None], url: str) -> bool:
            # Some servers garble letters beyond ASCII.
            text = f"é {token_hex(8)}"
            send(url, scratch_graph, f'<{scratch_graph}> <{scratch_graph}> "{text}" .\n'.encode())
            rows, _ = self.store.rows(f"SELECT ?o WHERE {{ GRAPH <{scratch_graph}> {{ <{scratch_graph}> ?p ?o }} }}")
            return any(row["o"]["value"] == text for row in rows)

        if method != "update":
            try:
                urls, other = self.store.layout.stores, "--store-url, or use --method update"
                url = working_url(urls, partial(stores, self._post), "the Graph Store Protocol", other)
                self.store_url = self.store.graph_store_url = url
            except StoreError:
                if method == "gsp" or self.store.connection.endpoint.store_url:
                    raise
        if not self.store_url:
            working_url((self.update_url,), partial(stores, self._insert), "SPARQL Update", "--update-url")
        self.drop(scratch_graph)

    def _insert(self, url: str, graph: str, triples: bytes) -> None:
        self.store.update(url, f"INSERT DATA {{ GRAPH <{graph}> {{\n{for_sparql(triples.decode())}}} }}")

    def _post(self, url: str, graph: str, triples: bytes) -> None:
        # Virtuoso guesses the format from the body: it needs the first line, and takes '<html>' for HTML.
        if self.store.layout.product != "Oxigraph" and _BRACKET_IN_LITERAL.search(triples):
            triples = _LITERAL.sub(lambda literal: literal[0].replace(b"<", b"\\u003C"), triples)
        body = b"@prefix t2l: <urn:tei2lemon:> .\n" + triples
        address = str(httpx.URL(url).copy_merge_params({"graph": graph}))
        self.store.connection.send(address, body, {"Content-Type": "text/turtle; charset=utf-8"})

    def drop(self, graph: str, **sending: Any) -> None:
        left = None
        while True:
            try:
                return self.change(f"DROP SILENT GRAPH <{graph}>", **sending)
            except Refusal as refusal:
                # What Virtuoso has dropped when its time is up stays dropped.
                if not refusal.is_time_limit or left == (left := self.store.size(graph)):
                    raise

    def change(self, operation: str, as_one: bool = False, **sending: Any) -> None:
        """Unless ``as_one``, Virtuoso commits as it goes, since its log has a limit for one transaction."""
        setting = f"DEFINE sql:log-enable {1 if as_one else 3}\n" if self.store.layout.product == "Virtuoso" else ""
        self.store.update(self.update_url, setting + operation, **sending)

    def upload(
        self,
        triples: Path,
        graph: str,
        progress: Callable[[int, int], None] = lambda _done, _total: None,
        wait_for: Callable[[int], None] = lambda _size: None,
    ) -> None:
        """If the file is still being written, ``wait_for`` returns once it has that size or is complete.

        Adding a triple twice changes nothing, so a batch can be repeated or divided whatever became of it.
        """
        send, url = (self._post, self.store_url) if self.store_url else (self._insert, self.update_url)
        size = _GRAPH_STORE_BYTES if self.store_url else _UPDATE_BYTES
        done = lost = 0
        while batch := _whole_lines(triples, done, size, wait_for):
            if not self.store_url:
                batch = b"".join(batch.splitlines(keepends=True)[:_UPDATE_TRIPLES])
            try:
                send(url, graph, batch)
            except Refusal as refusal:
                lost += refusal.status in (0, 408, 504)
                may_be_too_large = refusal.was_sent and refusal.status in (0, 400, 408, 413, 414, 500, 504)
                if not may_be_too_large or lost >= _MOST_LOST_CONNECTIONS:
                    raise
                if batch.count(b"\n") == 1:
                    raise StoreError(f"{refusal} The triple was: {batch[:300].decode(errors='ignore')}") from None
                size = len(batch) // (2 if refusal.status else 8) or 1
                continue
            done, lost = done + len(batch), 0
            progress(done, triples.stat().st_size)


def _whole_lines(path: Path, start: int, size: int, wait_for: Callable[[int], None]) -> bytes:
    """As many as fit in ``size`` bytes, or one that does not. Nothing at the end of the file."""
    wanted = size
    while True:
        wait_for(start + wanted)
        with path.open("rb") as file:
            file.seek(start)
            text = file.read(wanted)
        if end := (text.rfind(b"\n") if wanted == size else text.find(b"\n")) + 1:
            return text[:end]
        if len(text) < wanted:
            return text
        wanted *= 4
