"""How often each reading applied, and how often each attribute was used, kept and dropped."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from .._tree import Node, Source

_PLACES = 5


@dataclass(frozen=True)
class ReadingUse:
    """How often one reading applied, with the first few places as 'file:line'."""

    name: str
    count: int
    places: tuple[str, ...]


@dataclass(frozen=True)
class AttributeUse:
    """What became of one attribute of one kind of element. ``example`` is the first value that was kept."""

    element: str
    name: str
    used: int
    kept: int
    dropped: int
    example: str


class Uses:
    def __init__(self) -> None:
        self._counts: dict[str, int] = {}
        self._places: dict[str, dict[str, None]] = {}

    def add(self, uses: Iterable[tuple[str, Source | Node]], file: str) -> None:
        for name, decided in uses:
            self._counts[name] = self._counts.get(name, 0) + 1
            if len(places := self._places.setdefault(name, {})) < _PLACES:
                places[f"{file}:{decided.line}"] = None

    def merge(self, later: "Uses") -> None:
        for name, count in later._counts.items():
            self._counts[name] = self._counts.get(name, 0) + count
            self._places[name] = dict.fromkeys(list(self._places.get(name, {}) | later._places[name])[:_PLACES])

    def listed(self, order: Iterable[str]) -> tuple[ReadingUse, ...]:
        used = [name for name in order if name in self._counts]
        return tuple(ReadingUse(name, self._counts[name], tuple(self._places[name])) for name in used)


class AttributeCounts:
    def __init__(self, uses: Iterable[AttributeUse] = ()) -> None:
        self._uses = {(use.element, use.name): use for use in uses}

    def merge(self, later: "AttributeCounts") -> None:
        for key, use in later._uses.items():
            if old := self._uses.get(key):
                counts = {name: getattr(old, name) + getattr(use, name) for name in ("used", "kept", "dropped")}
                use = replace(use, example=old.example or use.example, **counts)
            self._uses[key] = use

    def listed(self) -> tuple[AttributeUse, ...]:
        return tuple(use for _, use in sorted(self._uses.items()))
