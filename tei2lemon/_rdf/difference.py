"""Compares two graphs that are files of canonical N-Triples, in memory that does not hold either."""

import re
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from zlib import crc32

_BUCKET_BYTES = 24_000_000
_MOST_BUCKETS = 200
# Lines kept of each kind. Any more are only counted.
_MOST_KEPT = 20_000
_CAPITALS_IN_TAG = re.compile(rb'"@[a-z0-9-]*+[A-Z][A-Za-z0-9-]*+ \.\n')


@dataclass
class Difference:
    """``missing`` and ``extra`` may be only a sample of what is counted."""

    expected: int = 0
    missing_count: int = 0
    extra_count: int = 0
    missing: list[bytes] = field(default_factory=list)
    extra: list[bytes] = field(default_factory=list)


def canonical(text: bytes) -> bytes:
    """The export's own N-Triples as pyoxigraph would write them."""
    text = _CAPITALS_IN_TAG.sub(lambda tag: tag[0].lower(), text)
    return text.replace(b"\x7f", b"\\u007F")


def lines_of(path: Path, size: int = 1 << 20) -> Iterator[list[bytes]]:
    with path.open("rb") as file:
        while lines := file.readlines(size):
            yield lines


def compare(expected: Path, found: Path, alike: Callable[[bytes], bytes] = bytes) -> Difference:
    """``alike`` rewrites whole lines so that those that count as equal have one form."""
    return _in_step(expected, found, alike) or _in_buckets(expected, found, alike)


def _in_step(expected: Path, found: Path, alike: Callable[[bytes], bytes]) -> Difference | None:
    """Quick for files in nearly the same order. Gives up when too many lines are left without a match."""
    missing: set[bytes] = set()
    extra: set[bytes] = set()
    count = 0
    with expected.open("rb") as first, found.open("rb") as second:
        while True:
            ours, theirs = (alike(file.read(1 << 20) + file.readline()) for file in (first, second))
            if not ours and not theirs:
                break
            count += ours.count(b"\n")
            if ours != theirs:
                missing.update(ours.splitlines(keepends=True))
                extra.update(theirs.splitlines(keepends=True))
                missing, extra = missing - extra, extra - missing
                if max(len(missing), len(extra)) > _MOST_KEPT:
                    return None
    # A line that one file repeats is no difference.
    for unmatched, other in ((missing, found), (extra, expected)):
        for lines in lines_of(other) if unmatched else ():
            unmatched.difference_update(alike(b"".join(lines)).splitlines(keepends=True))
    return Difference(count, len(missing), len(extra), sorted(missing), sorted(extra))


def _in_buckets(expected: Path, found: Path, alike: Callable[[bytes], bytes]) -> Difference:
    difference = Difference()
    buckets = min(_MOST_BUCKETS, 1 + max(expected.stat().st_size, found.stat().st_size) // _BUCKET_BYTES)
    with TemporaryDirectory(prefix="tei2lemon-") as folder:
        wanted = _divided(expected, Path(folder, "expected"), buckets, alike)
        held = _divided(found, Path(folder, "found"), buckets, alike)
        for ours, theirs in zip(wanted, held, strict=True):
            missing, extra = ours - theirs, theirs - ours
            difference.expected += len(ours)
            difference.missing_count += len(missing)
            difference.extra_count += len(extra)
            difference.missing += sorted(missing)[: _MOST_KEPT // buckets]
            difference.extra += sorted(extra)[: _MOST_KEPT // buckets]
    return difference


def _divided(path: Path, stem: Path, buckets: int, alike: Callable[[bytes], bytes]) -> Iterator[set[bytes]]:
    """The lines in sets small enough for memory. Equal lines fall into the set of the same number."""
    names = [stem.with_suffix(f".{number}") for number in range(buckets)]
    with ExitStack() as stack:
        files = [stack.enter_context(name.open("wb")) for name in names]
        for lines in lines_of(path):
            groups: list[list[bytes]] = [[] for _ in files]
            for line in alike(b"".join(lines)).splitlines(keepends=True):
                groups[crc32(line) % buckets].append(line)
            for file, group in zip(files, groups, strict=True):
                file.writelines(group)
    for name in names:
        with name.open("rb") as bucket:
            yield set(bucket)
        name.unlink()
