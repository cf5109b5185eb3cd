"""Reads a graph back from a store, past any limit on rows, and compares it with what was meant."""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from pathlib import Path
from typing import IO, Any

from .._errors import StoreError
from .._rdf.difference import Difference, compare, lines_of
from .._syntax import XSD, quoted
from .sparql import Row, Store

_SUBJECTS = 500
_ROWS = 5000
_PAGE = 50_000
_TYPED = re.compile(rb'"([^"\n]*)"\^\^<http://www\.w3\.org/2001/XMLSchema#(\w+)> \.\n')
_INTEGERS = re.compile(r"(?i)(?:unsigned)?(?:int|long|short|byte)|\w*integer")
# Python reads more as a number than XML Schema does.
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)")


def _term(term: dict[str, Any]) -> str:
    value = term["value"]
    if term["type"] == "uri":
        return f"<{value}>"
    if term["type"] == "bnode":
        return "_:" + re.sub(r"\W", "", value)
    if term["type"] == "triple":
        return f"<<( {_term(value['subject'])} {_term(value['predicate'])} {_term(value['object'])} )>>"
    text = quoted(value)
    if "xml:lang" in term:
        return f"{text}@{term['xml:lang'].lower()}" + (f"--{term['its:dir']}" if "its:dir" in term else "")
    return text if term.get("datatype", XSD + "string") == XSD + "string" else f"{text}^^<{term['datatype']}>"


def _lines(rows: list[Row], subject: str = "") -> list[str]:
    return [f"{subject or _term(row['s'])} <{row['p']['value']}> {_term(row['o'])} .\n" for row in rows]


def normalised(lines: bytes, digits: int = 17) -> bytes:
    """Gives one form to the spellings of a number, truth value or date that stores take for one."""

    def value(found: re.Match[bytes]) -> bytes:
        text, kind = found[1].decode(), found[2].decode()
        try:
            if _INTEGERS.fullmatch(kind) and _DECIMAL.fullmatch(text):
                text, kind = str(int(text)), "integer"
            elif kind == "decimal" and _DECIMAL.fullmatch(text):
                text = f"{Decimal(text) or 0:f}"
                text = text.rstrip("0").rstrip(".") if "." in text else text
            elif kind in ("double", "float"):
                text = f"{float(text):.{min(digits, 17 if kind == 'double' else 7)}g}"
        except ValueError:
            return found[0]
        if kind == "boolean":
            text = {"1": "true", "0": "false"}.get(text, text)
        elif kind.startswith(("date", "time", "g")):
            text = re.sub(r"^-0*(?=\d)", "-", re.sub(r"[+-]00:00$", "Z", text))
            text = re.sub(r"(:\d\d)(?:(\.\d*[1-9])0*|\.0+)(?!\d)", lambda m: m[1] + (m[2] or ""), text)
        return f'"{text}"^^<{XSD}{kind}> .\n'.encode()

    return _TYPED.sub(value, lines) if b'"^^<' in lines else lines


class _Reader:
    def __init__(self, store: Store, graph: str, file: IO[str], is_shared: bool = False) -> None:
        """``is_shared`` if the graph may rightly hold more than is expected."""
        self._store, self._graph, self._file, self._is_shared = store, graph, file, is_shared
        self.rows = 0

    def subjects(self, subjects: dict[bytes, int]) -> None:
        """``subjects`` has the number of triples that each is expected to have, at least."""
        values = b" ".join(subjects).decode()
        pattern = f"VALUES ?s {{ {values} }} GRAPH <{self._graph}> {{ ?s ?p ?o }}"
        if len(subjects) == 1:
            # Virtuoso scans the whole graph for VALUES with a single row.
            pattern = f"GRAPH <{self._graph}> {{ {values} ?p ?o }}"
            self.rows += self.pages(pattern, self._store.count(pattern), values)
            return
        rows, is_capped = self._store.rows(f"SELECT ?s ?p ?o WHERE {{ {pattern} }}")
        # Limits are round numbers, and are not always announced.
        expected = sum(subjects.values())
        is_suspect = is_capped or len(rows) < expected or (len(rows) > expected and len(rows) % 50 < 2)
        # In a shared graph no total shows later that rows were withheld, so each answer is counted.
        if (is_suspect or self._is_shared) and self._store.count(pattern) > len(rows):
            items = list(subjects.items())
            self.subjects(dict(items[: len(items) // 2]))
            self.subjects(dict(items[len(items) // 2 :]))
        else:
            self._file.writelines(_lines(rows))
            self.rows += len(rows)

    def pages(self, pattern: str, total: int, subject: str = "") -> int:
        """Unordered pages are quick and nearly always complete. Counting distinct rows shows if they were."""
        variables = "?p ?o" if subject else "?s ?p ?o"
        for order in ("", f"ORDER BY {variables}"):
            seen: set[int] = set()
            offset = 0
            while offset < total:
                query = f"SELECT {variables} WHERE {{ {pattern} }} {order}"
                # Virtuoso sorts no more than 10,000 rows, except in a subquery.
                query = f"SELECT {variables} WHERE {{ {{ {query} }} }}" if order else query
                rows, _ = self._store.rows(f"{query} LIMIT {_PAGE} OFFSET {offset}")
                if not rows:
                    break
                lines = _lines(rows, subject)
                # Virtuoso counts a string with xsd:string and the same without as two, though they are one line.
                seen.update(hash((line, "datatype" in row["o"])) for line, row in zip(lines, rows, strict=True))
                self._file.writelines(lines)
                offset += len(lines)
            if len(seen) >= total:
                return total
        raise StoreError(
            f"The store counts {total:,} triples in a part of <{self._graph}> but gives back only {len(seen):,}. "
            "If something else is writing to the graph, wait and run the command again."
        )


def _groups(expected: Path) -> Iterator[dict[bytes, int]]:
    seen: set[int] = set()
    group: dict[bytes, int] = {}
    rows = 0
    for lines in lines_of(expected):
        for line in lines:
            subject = line[: line.index(b" ")]
            if subject in group:
                group[subject] += 1
                rows += 1
            elif hash(subject) not in seen:
                if len(group) >= _SUBJECTS or rows >= _ROWS:
                    yield from _apart(group)
                    group, rows = {}, 0
                seen.add(hash(subject))
                group[subject] = 1
    yield from _apart(group)


def _apart(group: dict[bytes, int]) -> Iterator[dict[bytes, int]]:
    """A subject with very many triples, such as a lexicon, is read by itself."""
    yield from ({subject: count} for subject, count in group.items() if count > _ROWS)
    if small := {subject: count for subject, count in group.items() if count <= _ROWS}:
        yield small


def download(store: Store, graph: str, path: Path) -> None:
    """Writes a whole graph as N-Triples."""
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        _Reader(store, graph, file).pages(f"GRAPH <{graph}> {{ ?s ?p ?o }}", store.size(graph))


def read_back(
    store: Store, graph: str, expected: Path, only_missing: bool, progress: Callable[[int, int], None] | None
) -> Difference:
    found = expected.with_name("found.nt")
    total = store.size(graph)
    with found.open("w", encoding="utf-8", errors="replace", newline="") as file:
        reader = _Reader(store, graph, file, only_missing)
        for group in _groups(expected) if total else ():
            reader.subjects(group)
            if progress:
                progress(reader.rows, total)
        if reader.rows < total and not only_missing:
            # The graph has subjects that were not asked for.
            reader.pages(f"GRAPH <{graph}> {{ ?s ?p ?o }}", total)
    # Virtuoso prints six digits of a floating-point number.
    digits = 6 if store.layout.product == "Virtuoso" else 17
    difference = compare(expected, found, lambda lines: normalised(lines, digits))
    if only_missing:
        difference.extra, difference.extra_count = [], 0
    return difference
