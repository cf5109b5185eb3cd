"""Puts a question to any source, for the command and for the library."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any, Unpack, cast

from .._errors import InputError, OptionError, StoreError
from .._export.options import Options, Settings, check_iri, settle
from .._export.pipeline import Progress
from .._mapping.loading import load_mapping
from .._read.inputs import Input, StrPath
from .._store.endpoint import Endpoint, is_endpoint
from .answering import Run, local_answer, prepared, remote_answer
from .queries import for_vocabulary, kind_of, query_text, shipped_queries, values_of, with_language_tags
from .reasons import why_empty
from .results import Answer, Rows, rows_of
from .sources import local_store

if TYPE_CHECKING:
    import rdflib

Say = Callable[[str], None]


class Question:
    """A query with its parameters. It is read and checked at once, before any source is loaded."""

    def __init__(self, query: StrPath, parameters: Mapping[str, object]) -> None:
        self._parameters = parameters
        self._text, self._name = text, name = query_text(query, parameters)
        self._is_shipped = query in shipped_queries()
        kind, _ = kind_of(text)
        if kind == "UPDATE":
            raise OptionError(f"{name}: this is an update, and query only reads. Use 'tei2lemon push' to write.")
        if not kind:
            is_markup = text.lstrip().startswith("<")
            advice = "QUERY comes before SOURCE" if is_markup else "Begin it with SELECT, ASK, CONSTRUCT or DESCRIBE"
            raise InputError(f"{name}:1: this is not a query. {advice}.")
        # All the files that have been read for it.
        self.files: set[Path] = set() if self._is_shipped or self._text == query else {Path(query)}

    def ask(self, run: Run, settings: Settings, own_prefixes: dict[str, str], tags: list[str] | None) -> Answer:
        prefixes = load_mapping()._contents.prefixes | own_prefixes
        if not self._is_shipped:
            return run(prepared(self._text, self._parameters, prefixes, run, tags))
        parameters = with_language_tags(self._parameters, settings.mapping._contents.conventions)
        # What is asked of the source to fit a query to it is asked once.
        probe = cache(run)

        def ask(text: str) -> Answer:
            used = {name: given for name, given in parameters.items() if f"VALUES ?{name} " in text}
            return run(prepared(for_vocabulary(text, prefixes, probe), used, prefixes, probe, tags))

        answer = ask(self._text)
        words = [value.word for value in values_of("word", parameters.get("word", ())) if value.word]
        if self._name == "lookup" and words and not answer.rows:
            cases = (str.lower, str.upper, str.capitalize, str.title)
            parameters["word"] = [f'"{case(text)}"@{tag}'.rstrip("@") for text, tag in words for case in cases]
            answer = ask(self._text)
        if not answer.rows and not answer.cut_short:
            answer.why_empty = why_empty({self._name, *parameters}, ask)
        return answer

    def ask_endpoint(self, endpoint: str | Endpoint, graph: str | None, settings: Settings, say: Say) -> Answer:
        from .._store.sparql import visit

        with visit(endpoint, say) as remote:
            if graph is not None:
                remote.default_graph = check_iri(graph, "--graph")
            return self.ask(partial(remote_answer, remote), settings, settings.mapping._contents.prefixes, None)

    def ask_files(
        self, sources: Sequence[Input], saved: Path | None, settings: Settings, say: Say, progress: Progress | None
    ) -> Answer:
        with local_store(sources, settings, saved, say, progress) as loaded:
            self.files |= loaded.files
            run = partial(local_answer, loaded.store, name=self._name)
            return self.ask(run, settings, loaded.prefixes, loaded.tags)


def query(
    query: StrPath,
    source: Input | rdflib.Graph | Endpoint | Sequence[Input | rdflib.Graph],
    parameters: Mapping[str, object] | None = None,
    *,
    graph: str | None = None,
    store: StrPath | None = None,
    **options: Unpack[Options],
) -> Rows:
    """Runs a shipped query, a ``.rq`` file or SPARQL text, and gives rows that ``pandas.DataFrame`` takes.

    ``source`` is TEI, RDF files, an ``rdflib.Graph``, a saved store, or an endpoint with its ``graph``.
    ``store`` is a folder in which to keep the load for the next call. Raises :class:`StoreError` if an endpoint
    cuts the answer short.
    """
    if parameters is not None and not isinstance(parameters, Mapping):
        raise OptionError("The parameters must be a dictionary, such as {'word': 'Haus'}. Give sources as one list.")
    settings, question = settle(options), Question(query, parameters or {})
    sources: list[Any] = list(source) if isinstance(source, Sequence) and not isinstance(source, str) else [source]
    notes: list[str] = []
    if not sources:
        raise OptionError("No source is given. Name a TEI or RDF file, a saved store or an endpoint.")
    if any(map(is_endpoint, sources)):
        if len(sources) > 1 or store is not None:
            raise OptionError("An endpoint cannot be combined with other sources or with a store. Give it alone.")
        answer = question.ask_endpoint(sources[0], graph, settings, notes.append)
    elif graph is not None:
        raise OptionError("graph is for an endpoint. All the graphs of a file are read as one.")
    else:
        with ExitStack() as stack:
            inputs = [_as_input(given, stack) for given in sources]
            answer = question.ask_files(inputs, None if store is None else Path(store), settings, notes.append, None)
    if answer.cut_short:
        raise StoreError(
            f"The answer is cut short: {answer.cut_short}. Narrow the query, or page with LIMIT and OFFSET."
        )
    return rows_of(answer, [note.removeprefix("note: ") for note in (*notes, answer.why_empty) if note])


def _as_input(source: Any, stack: ExitStack) -> Input:
    if (module := sys.modules.get("rdflib")) and isinstance(source, module.Graph):
        path = Path(stack.enter_context(TemporaryDirectory(prefix="tei2lemon-")), "graph.nq")
        with path.open("wb") as file:
            source.serialize(file, format="nquads" if source.context_aware else "nt", encoding="utf-8")
        return path
    if isinstance(source, str | os.PathLike):
        return os.fspath(source)
    if not hasattr(source, "read") or isinstance(source.read(0), str):
        raise OptionError(
            f"A source cannot be a {type(source).__name__}. Give a path, binary stream, rdflib.Graph or endpoint."
        )
    return cast(Input, source)
