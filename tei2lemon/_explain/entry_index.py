"""Hands out any one entry of a dictionary, with all that it has from outside itself."""

from bisect import bisect_right
from collections.abc import Iterator
from contextlib import ExitStack
from itertools import accumulate, islice
from typing import NamedTuple

from .._problems import Tally
from .._read.batches import Batch, BatchReader, parse_runs
from .._read.dictionary import Dictionary
from .._read.document import Origin, Reader, Wanted, XmlElement
from .._read.inputs import Documents


class Taken(NamedTuple):
    """``xml`` has what its pointers lead to in place, and ``as_filed`` has not."""

    number: int
    xml: XmlElement
    origin: Origin
    as_filed: XmlElement


class EntryIndex:
    """Holds the entries as text in a temporary file, until it is closed."""

    def __init__(self, documents: Documents, wanted: Wanted) -> None:
        reader = Reader(wanted, documents.folders, Tally())
        with ExitStack() as stack:
            self._dictionary = dictionary = stack.enter_context(Dictionary(reader, Tally()))
            self._reader = BatchReader(dictionary.read(documents.sources), dictionary.find)
            self._starts = list(accumulate(map(_size, dictionary.batches()), initial=0))
            self.close = stack.pop_all().close
        self.size = self._starts[-1]
        # All that were read, the included ones too.
        self.paths = reader.files

    def take(self, number: int) -> Taken:
        place = bisect_right(self._starts, number) - 1
        batch, before = self._dictionary.batch(place), number - self._starts[place]
        xml, origin = next(islice(self._reader.entries(batch, Tally()), before, None))
        as_filed = [entry for holder in parse_runs(batch.runs) for entry in holder][before]
        return Taken(number, xml, origin, as_filed)

    def entries(self) -> Iterator[tuple[XmlElement, Origin]]:
        """Raises what ``take`` would for any of them."""
        return (each for batch in self._dictionary.batches() for each in self._reader.entries(batch, Tally()))

    def number_at(self, file: str, line: int) -> int | None:
        """The first entry that ends on this line or later, or else the last. The file's name may lack its folders."""
        found = None
        for found, last_line in self._last_lines(file):  # noqa: B007
            if last_line >= line:
                break
        return found

    def _last_lines(self, file: str) -> Iterator[tuple[int, int]]:
        for number, batch in zip(self._starts, self._dictionary.batches(), strict=False):
            for run in batch.runs:
                start, line = 0, run.line
                for end in run.ends:
                    if file in ("", name := run.setting.source.name) or name.endswith((f"/{file}", f"\\{file}")):
                        line += run.text.count(b"\n", start, end)
                        yield number, line
                    start, number = end, number + 1


def _size(batch: Batch) -> int:
    return sum(len(run.ends) for run in batch.runs)
