"""Says in what way a statement was made. All that were made in one way are a kind, which one verdict covers."""

from collections.abc import Iterable
from functools import cached_property

from .._shape.scope import Scope
from .._tree import Node, Source, clean
from .sorts import table
from .statements import EntryStatements, Statement

Decisions = dict[Source | Node, set[str]]


def decisions(uses: Iterable[tuple[str, Source | Node]]) -> Decisions:
    """The readings that decided the meaning of each element or node."""
    found: Decisions = {}
    for reading, decided in uses:
        for each in (decided,) if isinstance(decided, Node) else _elements_of(decided):
            found.setdefault(each, set()).add(reading)
    return found


def _elements_of(element: Source) -> list[Source]:
    """An implied element is not in the entry's tree, so what it holds must be marked too."""
    return [element, *element.descendants()] if element.like else [element]


class Kinds:
    def __init__(self, entry: EntryStatements, scope: Scope, decided: Decisions) -> None:
        self._entry, self._scope, self._decided = entry, scope, decided

    @cached_property
    def _parents(self) -> dict[Source, Source]:
        return self._scope.record.parents()

    def of(self, statement: Statement) -> str:
        """Such as 'definition from entry/sense by prose-as-definition'."""
        sort, holder = statement.sort, statement.holder
        if holder and sort.is_detail:
            return self.of(holder)
        node = self._entry.made_of(statement)
        element = (node.source.like or node.source) if node else None
        made: list[Source | Node] = [node, node.source, element] if node and element else []
        narrow = table()["readings-of-one-sort"]
        readings = {
            name for each in made for name in self._decided.get(each, ()) if narrow.get(name, sort.name) == sort.name
        }
        is_plain = not (holder and holder.holder) or holder.sort.name in (*sort.of, "sense")
        whose = "" if is_plain or not holder else f" of {holder.sort.name}"
        by = f" by {', '.join(sorted(readings))}" if readings else ""
        return f"{sort.name}{whose} from {self._path(element, to_the_top=not holder)}{by}"

    def _path(self, element: Source | None, to_the_top: bool) -> str:
        """An entry within an entry is one like any other, and so is a sense within a sense."""
        steps: list[str] = []
        while element:
            if element.tag in self._scope.elements.entries and not to_the_top:
                return "/".join(["entry", *steps])
            step = f"{element.tag}[{clean(element.attrs['type'])}]" if "type" in element.attrs else element.tag
            steps[:0] = [step] * (steps[:1] != [step])
            element = self._parents.get(element)
        return "/".join(steps)
