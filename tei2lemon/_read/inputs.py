"""From what the user names (files, folders, standard input) to the documents to read."""

import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from .._errors import InputError, OptionError, nearest
from .._problems import Tally
from .._tree import Lists
from .batches import BatchReader
from .decoding import Decoder, InputFile
from .dictionary import Dictionary
from .document import Origin, Reader, Wanted, XmlElement
from .faults import fault
from .folders import Folders

StrPath = str | os.PathLike[str]
Input = StrPath | IO[bytes]
Inputs = Input | Sequence[Input]

_SUFFIXES = (".xml", ".tei", ".xml.gz", ".tei.gz")
_MAY_INCLUDE = re.compile(r"<(?:[\w.-]+:)?include\b|&(?!(?:amp|lt|gt|quot|apos);)[^\W\d]")


@dataclass(eq=False, repr=False, frozen=True)
class Documents:
    """The top-level files of one dictionary."""

    sources: tuple[InputFile, ...]
    folders: Folders
    size: int

    def entries(self, reader: Reader, problems: Tally) -> Iterator[tuple[XmlElement, Origin]]:
        """Every entry, in this process."""
        with Dictionary(reader, problems) as dictionary:
            batches = BatchReader(dictionary.read(self.sources), dictionary.find)
            for batch in dictionary.batches():
                yield from batches.entries(batch, problems)


def as_list(inputs: Inputs) -> list[Input]:
    if isinstance(inputs, Sequence) and not isinstance(inputs, str):
        return list(inputs)
    return [inputs]


@contextmanager
def documents(inputs: Inputs, allow_folders: Iterable[StrPath] = ()) -> Iterator[Documents]:
    """Finds the files. Streams are copied to a temporary file, since some commands read the input twice."""
    allowed = [Path(folder).resolve() for folder in allow_folders]
    for folder in allowed:
        if not folder.is_dir():
            raise OptionError(f"--allow-folder: {folder} is not a folder. Name one that exists.")
    found: dict[Path, InputFile] = {}
    with ExitStack() as stack:
        for given in as_list(inputs):
            if isinstance(given, str | os.PathLike) and given != "-":
                path = Path(given)
                if path.is_dir() or path.is_file() or not path.exists():
                    allowed.append(path.resolve() if path.is_dir() else path.resolve().parent)
                    for file in dictionary_files(path):
                        found.setdefault(file.resolve(), InputFile(file.resolve(), str(file)))
                    continue
                stream: IO[bytes] = stack.enter_context(path.open("rb"))
            else:
                stream = sys.stdin.buffer if isinstance(given, str | os.PathLike) else given
            copy = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="tei2lemon-"))) / "input"
            with copy.open("wb") as file_copy:
                shutil.copyfileobj(stream, file_copy)
            found[copy] = InputFile(copy, "<stdin>" if given == "-" else "<stream>")
        if not found:
            raise OptionError("No input is given. Name a TEI file, a folder, or - for standard input.")
        folders = Folders(tuple(dict.fromkeys(allowed)))
        parts = _parts(found.values(), folders) if len(found) > 1 else set()
        sources = tuple(source for path, source in found.items() if path not in parts)
        yield Documents(sources, folders, sum(path.stat().st_size for path in found))


def dictionary_files(path: Path) -> list[Path]:
    if path.is_file():
        return [path]
    if not path.exists():
        beside = [str(other) for other in path.parent.iterdir()] if path.parent.is_dir() else []
        raise fault("no-such-file", path, advice=nearest(str(path), beside) or " Check the path.")
    files = sorted(
        file
        for file in path.rglob("*")
        if file.name.lower().endswith(_SUFFIXES)
        and not any(step.startswith(".") for step in file.relative_to(path).parts)
        and not file.is_dir()
        # A published site may lie in the dictionary's folder.
        and not (file.name.startswith("sitemap") and file.with_name("tei2lemon-site.json").exists())
    )
    if not files:
        raise fault("empty-folder", path)
    for file in files:
        if not file.is_file():
            raise fault("no-plain-file", file)
    return files


def _parts(sources: Iterable[InputFile], folders: Folders) -> set[Path]:
    """The files that others include, which must not be read a second time on their own."""
    parts: set[Path] = set()
    for source in sources:
        if source.path in parts:
            continue
        reader = Reader(Wanted(frozenset({"entry", "entryFree"}), Lists({})), folders, Tally())
        try:
            if _may_include(source):
                for _ in reader.runs(source):
                    pass
        except InputError:
            # It may be a part that is well-formed only in its place. If not, reading it will say so.
            continue
        parts |= reader.files - {source.path}
    return parts


def _may_include(source: InputFile) -> bool:
    previous = ""
    for piece in Decoder(source, Tally()):
        text = previous[-100:] + piece
        if ("include" in text or "&" in text) and _MAY_INCLUDE.search(text):
            return True
        previous = piece
    return False
