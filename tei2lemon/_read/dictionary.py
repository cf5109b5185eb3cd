"""A whole dictionary after one quick pass over its files: its entries in batches, and all that they may point to."""

from __future__ import annotations

import pickle
from collections.abc import Collection, Iterable, Iterator
from tempfile import SpooledTemporaryFile

from .._errors import InputError
from .._problems import Tally
from .batches import Batch, Survey, parse_runs
from .decoding import InputFile
from .document import Reader
from .index import TargetIndex
from .outside import LeftOut, Outside
from .pointers.prefixes import declared_prefixes
from .runs import Run

_BATCH_ENTRIES = 250
_BATCH_BYTES = 100_000
_IN_MEMORY = 1 << 24


class Dictionary:
    """Use it in a ``with`` block. The entries wait, as text, in a temporary file."""

    def __init__(self, reader: Reader, problems: Tally) -> None:
        self._reader, self._problems = reader, problems
        self._spool = SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        # For each batch: where its text begins, where its runs are described, and where it ends.
        self._places: list[tuple[int, int, int]] = []
        self._index = TargetIndex(self._all_runs, self._bytes, reader.wanted.elements)
        self._outside = Outside(self._index, reader.wanted, problems)
        self._headers: list[bytes] = []
        self.find = self._index.find

    def __enter__(self) -> Dictionary:
        return self

    def __exit__(self, *_: object) -> None:
        self._index.close()
        self._spool.close()

    def read(self, sources: Iterable[InputFile]) -> Survey:
        waiting: list[Run] = []
        entries = size = 0
        try:
            for source in sources:
                is_empty = True
                for run in self._reader.runs(source, self._outside):
                    is_empty = False
                    waiting.append(run)
                    entries, size = entries + len(run.ends), size + len(run.text)
                    if entries >= _BATCH_ENTRIES or size >= _BATCH_BYTES:
                        self._put_by(waiting)
                        waiting, entries, size = [], 0, 0
                if is_empty:
                    self._problems.add("empty-file", source.name, 1, source.name)
        except InputError:
            # A fault in an entry comes earlier, and may be the cause of this one.
            for number in range(len(self._places)):
                parse_runs(self._runs(number))
            parse_runs(waiting)
            raise
        self._put_by(waiting)
        index, self._headers = self._index, list(self._reader.header_texts)
        return Survey(
            declared_prefixes(self._headers), frozenset(index.kinds), index.has_belonging, self._reader.wanted.elements
        )

    def __len__(self) -> int:
        return len(self._places)

    @property
    def size(self) -> int:
        """The bytes of all entries, also of those in included or compressed files."""
        return sum(middle - start for start, middle, _ in self._places)

    def batches(self) -> Iterator[Batch]:
        return map(self.batch, range(len(self._places)))

    def batch(self, number: int) -> Batch:
        runs = self._runs(number)
        numbers = {run.setting.header for run in runs} - {-1}
        return Batch(runs, {each: self._headers[each] for each in numbers})

    def finish(self, taken: Collection[int]) -> LeftOut:
        """Reports what stands outside the entries and was not among the ``taken``."""
        return self._outside.settle(taken)

    def _put_by(self, runs: list[Run]) -> None:
        if runs:
            start = self._spool.tell()
            size = self._spool.write(b"".join([run.text for run in runs]))
            described = self._spool.write(pickle.dumps([(len(run.text), *run[1:]) for run in runs]))
            self._places.append((start, start + size, start + size + described))

    def _bytes(self, start: int, size: int) -> bytes:
        self._spool.seek(start)
        return self._spool.read(size)

    def _runs(self, number: int) -> list[Run]:
        start, middle, end = self._places[number]
        described = pickle.loads(self._bytes(middle, end - middle))
        self._spool.seek(start)
        return [Run(self._spool.read(size), *rest) for size, *rest in described]

    def _all_runs(self) -> Iterator[tuple[Run, int]]:
        for number, (offset, _, _) in enumerate(self._places):
            for run in self._runs(number):
                yield run, offset
                offset += len(run.text)
