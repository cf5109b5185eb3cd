"""Says in what way a statement was made. All that were made in one way are a kind, which one verdict covers."""

from collections.abc import Iterable
from functools import cached_property

from .._shape.scope import Record
from .._tree import Node, Source, clean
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
    def __init__(self, entry: EntryStatements, record: Record, decided: Decisions) -> None:
        self._entry, self._record, self._decided = entry, record, decided

    @cached_property
    def _parents(self) -> dict[Source, Source]:
        return self._record.parents()

    def of(self, statement: Statement) -> str:
        """Such as 'definition from entry/sense by prose-as-definition'."""
        node, sort = self._entry.made_of(statement), statement.sort.name
        elements: list[Source] = []
        element = node and (node.source.like or node.source)
        while element:
            elements.append(element)
            element = self._parents.get(element)
        # Senses within senses are senses like any other.
        steps = [_step(each) for each in reversed(elements)]
        path = "/".join(step for step, before in zip(steps, ["", *steps], strict=False) if step != before)
        made: list[Source | Node] = [node, node.source, *elements[:1]] if node else []
        readings = sorted({name for each in made for name in self._decided.get(each, ())})
        holder = statement.holder
        whose = (
            f" of {holder.sort.name}" if holder and holder.holder and holder.sort.name not in statement.sort.of else ""
        )
        whose = "" if whose == " of sense" else whose
        return f"{sort}{whose} from {path}" + (f" by {', '.join(readings)}" if readings else "")


def _step(element: Source) -> str:
    return f"{element.tag}[{clean(element.attrs['type'])}]" if "type" in element.attrs else element.tag
