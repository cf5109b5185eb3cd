"""Reads and writes RDF files with pyoxigraph."""

import gzip
import io
import os
import re
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, cast

import pyoxigraph as ox

from .._errors import InputError, OptionError, nearest
from .._formats import EXTENSIONS, extension_of, format_of
from .._read.inputs import Input

FORMATS = {name: cast(ox.RdfFormat, ox.RdfFormat.from_extension(words[0][1:])) for name, words in EXTENSIONS.items()}
_BYTE_ORDER_MARK = b"\xef\xbb\xbf"


class _Watched(io.FileIO):
    """Tells how much of the file has been read."""

    def __init__(self, path: Path, progress: Callable[[int, int], None]) -> None:
        super().__init__(path)
        self._progress, self._size = progress, path.stat().st_size

    def readinto(self, buffer: Any, /) -> int | None:
        self._progress(self.tell(), self._size)
        return super().readinto(buffer)


@contextmanager
def _opened(path: Path, progress: Callable[[int, int], None] | None = None) -> Iterator[IO[bytes]]:
    with io.BufferedReader(_Watched(path, progress), 1 << 16) if progress else path.open("rb") as raw:
        stream = gzip.GzipFile(fileobj=raw) if raw.peek(2)[:2] == b"\x1f\x8b" else raw
        if stream.peek(3)[:3] == _BYTE_ORDER_MARK:
            stream.read(3)
        yield cast(IO[bytes], stream)


def is_rdf(given: Input) -> bool:
    """Whether an input is an RDF file and not TEI. An .xml file is told by its root element."""
    if not isinstance(given, str | os.PathLike) or (path := Path(given)).is_dir() or not format_of(path):
        return False
    if extension_of(path) != ".xml":
        return True
    root = re.search(rb"<(?![?!])([\w:.-]+)", re.sub(rb"(?s)<!--.*?-->", b"", _start(path)))
    return bool(root and root[1].endswith(b":RDF"))


def is_unnamed_turtle(path: Path) -> bool:
    """Whether a file whose name says nothing, such as dump.gz, begins as Turtle or N-Triples does."""
    opening = rb"(?i)(?:\s|#[^\n]*\n)*+(?:@?(?:prefix|base)\s|<[a-z]+:[^\s>]*>\s+<[a-z]+:[^\s>]*[/#]|_:)"
    return not extension_of(path) and path.is_file() and bool(re.match(opening, _start(path)))


def _start(path: Path) -> bytes:
    try:
        with _opened(path) as stream:
            return stream.read(1 << 14)
    except (OSError, EOFError, zlib.error):
        return b""


def check_readable(path: Path) -> ox.RdfFormat:
    if not path.is_file():
        beside = [str(other) for other in path.parent.iterdir()] if path.parent.is_dir() else []
        raise InputError(f"{path}: there is no such file.{nearest(str(path), beside) or ' Check the path.'}")
    if extension_of(path) in (".xml", ".tei") and not is_rdf(path):
        raise OptionError(f"{path}: this is not RDF. If it is TEI, convert it first with 'tei2lemon export'.")
    if not (name := format_of(path) if extension_of(path) else "turtle"):
        known = ", ".join(words[0] for words in EXTENSIONS.values())
        raise OptionError(f"{path}: the extension names no RDF format. Give a file that ends in one of {known}.")
    return FORMATS[name]


@contextmanager
def parsed(
    path: Path,
    graph: str | None = None,
    rename_blank_nodes: bool = False,
    *,
    lenient: bool = False,
    progress: Callable[[int, int], None] | None = None,
) -> Iterator[Iterator[ox.Quad]]:
    """A file's triples, of all its graphs or of one, each in the default graph. ``lenient`` lets bad IRIs pass."""
    syntax = check_readable(path)
    try:
        with _opened(path, progress) as stream:
            quads: Iterator[ox.Quad] = ox.parse(
                stream, syntax, base_iri=path.resolve().as_uri(), rename_blank_nodes=rename_blank_nodes, lenient=lenient
            )
            if syntax.supports_datasets:
                quads = (
                    ox.Quad(quad.subject, quad.predicate, quad.object)
                    for quad in quads
                    if graph is None or str(quad.graph_name) == f"<{graph}>"
                )
            yield quads
    except SyntaxError as error:
        cause = re.sub(r"^Parser error.*?: ", "", error.msg)
        raise InputError(
            f"{path}:{error.lineno or 1}: this is not valid {syntax.name}: {cause}. Correct it, or export it again."
        ) from None
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise InputError(f"{path}: the compressed file is damaged or cut short ({error}). Get it again.") from error


def write_ntriples(path: Path, output: IO[bytes], graph: str | None = None) -> None:
    """Canonical N-Triples, in which equal triples are equal lines."""
    with parsed(path, graph) as quads:
        ox.serialize(quads, output, ox.RdfFormat.N_QUADS)
