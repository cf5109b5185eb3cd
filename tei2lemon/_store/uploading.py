"""Adds triples to a graph in batches, by a method that has been seen to work on this store."""

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from secrets import token_hex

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
_LITERAL = re.compile(rb'"(?:[^"\\\n]|\\.)*+"')


class Uploader:
    def __init__(self, store: Store, scratch_graph: str, method: str) -> None:
        """Finds the URLs that really write, by writing to ``scratch_graph``, which it leaves empty."""
        self._store, self._scratch = store, scratch_graph
        self.store_url = ""
        self.update_url = self._working(store.layout.updates, self._insert, "SPARQL Update", "--update-url")
        if method != "update":
            try:
                self.store_url = self._working(
                    store.layout.stores, self._post, "the Graph Store Protocol", "--store-url, or use --method update"
                )
            except StoreError:
                if method == "gsp" or store.connection.endpoint.store_url:
                    with suppress(StoreError):
                        self.drop(scratch_graph, tries=1)
                    raise
        self.drop(scratch_graph)

    def _working(self, urls: tuple[str, ...], send: Callable[[str, str, bytes], None], method: str, option: str) -> str:
        faults: list[StoreError] = []
        for url in urls:
            # Some servers answer 200 and store nothing, and some garble letters beyond ASCII.
            probe = f'<{self._scratch}> <{self._scratch}> "é {token_hex(8)}"'
            try:
                send(url, self._scratch, f"{probe} .\n".encode())
                rows, _ = self._store.rows(
                    f"SELECT ?o WHERE {{ GRAPH <{self._scratch}> {{ <{self._scratch}> ?p ?o }} }}"
                )
                if any(probe.endswith(f'"{row["o"]["value"]}"') for row in rows):
                    return url
                faults.append(StoreError(f"{shown(url)} reported success, but did not store a test triple."))
            except Refusal as refusal:
                if not refusal.status:
                    raise
                faults.append(refusal)
        telling = [fault for fault in faults if getattr(fault, "status", 0) not in (404, 405)] or faults
        cause = f" {telling[0]}" if telling else ""
        raise StoreError(f"Writing by {method} does not work.{cause} If it has another URL, name it with {option}.")

    def _insert(self, url: str, graph: str, triples: bytes, tries: int | None = None) -> None:
        self._store.update(url, f"INSERT DATA {{ GRAPH <{graph}> {{\n{for_sparql(triples.decode())}}} }}", tries)

    def _post(self, url: str, graph: str, triples: bytes, tries: int | None = None) -> None:
        # Virtuoso guesses the format from the body: it needs the first line, and takes '<html>' for HTML.
        if re.search(rb'"[^"\n]*<', triples):
            triples = _LITERAL.sub(lambda literal: literal[0].replace(b"<", b"\\u003C"), triples)
        body = b"@prefix t2l: <urn:tei2lemon:> .\n" + triples
        address = str(httpx.URL(url).copy_merge_params({"graph": graph}))
        options = {"tries": tries} if tries else {}
        self._store.connection.post(address, body, {"Content-Type": "text/turtle; charset=utf-8"}, **options)

    def drop(self, graph: str, tries: int | None = None) -> None:
        self.change(f"DROP SILENT GRAPH <{graph}>", tries)

    def change(self, operation: str, tries: int | None = None) -> None:
        # Virtuoso's log cannot hold a large graph in one transaction.
        setting = "DEFINE sql:log-enable 3\n" if self._store.layout.product == "Virtuoso" else ""
        self._store.update(self.update_url, setting + operation, tries)

    def upload(self, triples: Path, graph: str, progress: Callable[[int, int], None] | None) -> None:
        """Adding a triple twice changes nothing, so a batch can be repeated or divided whatever became of it."""
        send, url = (self._post, self.store_url) if self.store_url else (self._insert, self.update_url)
        size = _GRAPH_STORE_BYTES if self.store_url else _UPDATE_BYTES
        done, total, lost = 0, triples.stat().st_size, 0
        with triples.open("rb") as file:
            while done < total:
                file.seek(done)
                lines = file.readlines(size)[: None if self.store_url else _UPDATE_TRIPLES]
                batch = b"".join(lines)
                try:
                    send(url, graph, batch)
                except Refusal as refusal:
                    lost += refusal.status in (0, 408, 504)
                    may_be_too_large = refusal.was_sent and refusal.status in (0, 400, 408, 413, 414, 500, 504)
                    if not may_be_too_large or lost >= _MOST_LOST_CONNECTIONS:
                        raise
                    if len(lines) == 1:
                        raise StoreError(f"{refusal} The triple was: {batch[:300].decode(errors='ignore')}") from None
                    size = max(1, min(len(batch) // (2 if refusal.status else 8), len(batch) - len(lines[-1]) - 1))
                    continue
                done, lost = done + len(batch), 0
                if progress:
                    progress(done, total)
