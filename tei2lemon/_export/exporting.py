"""Export to a file or stream, to triples, or to an rdflib graph."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, Unpack

from .._errors import Error, OptionError
from .._formats import choose_format
from .._output import check_output, opened
from .._read.inputs import Documents, Inputs, StrPath, documents
from .._syntax import XSD, Syntax
from .options import Options, Settings, check_iri, settle
from .pipeline import Pipeline, Progress
from .report import Report

if TYPE_CHECKING:
    import rdflib

    Triple = tuple[rdflib.URIRef, rdflib.URIRef, rdflib.URIRef | rdflib.Literal]

_THROUGH_RDFLIB = {"jsonld": "json-ld", "rdfxml": "xml"}


def export(
    inputs: Inputs,
    output: StrPath | IO[bytes],
    *,
    format: str | None = None,
    graph: str | None = None,
    **options: Unpack[Options],
) -> Report:
    """Writes a dictionary as RDF. A path appears only when complete, in the format that its extension names."""
    settings = settle(options)
    with documents(inputs, settings.allow_folders) as found:
        report = write(found, output, format, graph, settings)
    settings.record_names()
    return report


def write(
    found: Documents,
    output: StrPath | IO[bytes],
    format: str | None,
    graph: str | None,
    settings: Settings,
    progress: Progress | None = None,
) -> Report:
    path = Path(output) if isinstance(output, str | os.PathLike) else None
    format = choose_format(format, path)
    if graph is not None and format not in ("nquads", "trig"):
        raise OptionError(f"--graph: {format} has no named graphs. Write .nq or .trig, or leave --graph out.")
    terse = format in ("turtle", "trig")
    contents = settings.mapping._contents
    syntax = Syntax(terse, settings.base, contents.prefixes, "" if graph is None else check_iri(graph, "--graph"))
    pipeline = Pipeline(found, settings, syntax, progress)
    if path:
        check_output(path, (*(source.path for source in found.sources), *settings.files))
    with opened(output) as stream, closing(pipeline.chunks()) as chunks:
        if format in _THROUGH_RDFLIB:
            stream.write(_serialised(chunks, format, contents.prefixes))
        else:
            for chunk in chunks:
                stream.write(chunk)
        if path:
            # Included files are known only now.
            check_output(path, pipeline.files)
    return pipeline.report()


def _serialised(chunks: Iterable[bytes], format: str, prefixes: dict[str, str]) -> bytes:
    # This store keeps the order of insertion, so the same input gives the same bytes.
    graph = _filled_graph(_parsed(chunks), prefixes, "SimpleMemory")
    if format == "rdfxml":
        try:
            return graph.serialize(format="xml", encoding="utf-8")
        except ValueError as error:
            raise Error(
                f"RDF/XML cannot hold a property whose IRI does not end in an XML name ({error}). "
                "Rename the property in the mapping, or choose another format."
            ) from error
    import json

    document = json.loads(graph.serialize(format="json-ld", context=prefixes))
    document.get("@graph", []).sort(key=lambda node: node["@id"])
    return (json.dumps(document, ensure_ascii=False, indent=1) + "\n").encode()


def triples(inputs: Inputs, **options: Unpack[Options]) -> Iterator[Triple]:
    """Yields a dictionary's triples as rdflib terms, holding only a few entries at a time."""
    settings = settle(options)

    def stream() -> Iterator[Triple]:
        with documents(inputs, settings.allow_folders) as found:
            yield from _parsed(Pipeline(found, settings, Syntax(False, settings.base)).chunks())

    return stream()


def to_graph(inputs: Inputs, **options: Unpack[Options]) -> rdflib.Graph:
    """A dictionary as an ``rdflib.Graph``, with the mapping's prefixes bound."""
    mapping = options["mapping"] = settle(options).mapping
    return _filled_graph(triples(inputs, **options), mapping._contents.prefixes, "default")


def _filled_graph(found: Iterable[Triple], prefixes: dict[str, str], store: str) -> rdflib.Graph:
    from rdflib import Graph

    graph = Graph(store, bind_namespaces="none")
    for prefix, namespace in prefixes.items():
        graph.bind(prefix, namespace)
    for triple in found:
        graph.add(triple)
    return graph


def _parsed(chunks: Iterable[bytes]) -> Iterator[Triple]:
    import pyoxigraph
    from rdflib import Literal, URIRef

    from .._labels.languages import canonical_tag

    def term(node: Any) -> URIRef | Literal:
        if isinstance(node, pyoxigraph.NamedNode):
            return URIRef(node.value)
        if node.language:
            # The parser puts tags in lower case.
            return Literal(node.value, lang=canonical_tag(node.language) or node.language)
        plain = node.datatype.value == XSD + "string"
        return Literal(node.value, datatype=None if plain else node.datatype.value, normalize=False)

    for chunk in chunks:
        for quad in pyoxigraph.parse(chunk, pyoxigraph.RdfFormat.N_TRIPLES):
            yield URIRef(str(quad.subject)[1:-1]), URIRef(quad.predicate.value), term(quad.object)
