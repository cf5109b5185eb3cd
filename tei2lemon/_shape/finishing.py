"""The finished entry, as readings get it before its sources attest it."""

from collections.abc import Sequence
from operator import attrgetter

from .._tree import Named, Node
from .heads.head import read_heads
from .scope import Scope
from .sources import Cited

_line = attrgetter("source.line")


class Entry:
    """An outermost entry or article."""

    __slots__ = ("_nodes", "kinds", "root", "source")
    # The one whose turn it is, while the entry is offered for each source that it cites.
    source: Cited

    def __init__(self, root: Named) -> None:
        self.root = root
        self._nodes: list[tuple[Scope, list[Node]]] = []
        self.kinds: set[str] = set()
        self._gather(root)

    def _gather(self, named: Named) -> None:
        inner = [part for part in named.parts if isinstance(part, Named)] if named.tag == "article" else []
        nodes = [part for part in named.parts if not isinstance(part, Named)] if inner else list(named.parts)
        for node in nodes:
            if node.parts:
                nodes += node.parts
        nodes.insert(0, named)
        self._nodes.append((named.scope, nodes))
        self.kinds |= {node.tag for node in nodes}
        for part in inner:
            self._gather(part)

    def each(self, *kinds: str) -> list[tuple[Scope, Node]]:
        """The nodes of these kinds that shaping made, each with the scope of the entry that it is part of."""
        found = {node: scope for scope, nodes in self._nodes for node in nodes if node.tag in kinds}
        return [(found[node], node) for node in sorted(found, key=_line)]


def finish(root: Named, sources: Sequence[Cited]) -> None:
    scope, entry = root.scope, Entry(root)
    readings = scope.context.readings
    for reading, needs in readings.of_entries:
        if not needs or not needs.isdisjoint(entry.kinds):
            readings.apply(reading, scope, entry)
    if readings.of_heads:
        read_heads(root)
    # What one reading finds out about a source, another may need for the next.
    for entry.source in sources:
        for reading in readings.of_sources:
            readings.apply(reading, scope, entry)
