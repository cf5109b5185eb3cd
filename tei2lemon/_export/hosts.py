"""Finds the RDF nodes that speak for a source element, once its entry is mapped."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from .._mapping.engine import Pairs, Placement
from .._shape.scope import Record
from .._tree import Source

# Among so few nodes a search for each value is quicker than an index of all.
_FEW = 200


class Hosts:
    def __init__(self, record: Record, placements: Sequence[Placement], wrappers: Collection[str]) -> None:
        self._record, self._placements, self._wrappers = record, placements, wrappers
        made: dict[Source, list[Placement]] = {}
        for placement in placements:
            source = placement[0].source
            made.setdefault(source.like or source, []).append(placement)
        self.made = made
        self._parents: dict[Source, Source] = {}
        self._written: dict[str, list[Placement]] = defaultdict(list)
        # For an element that has no node, the hosts of its nearest ancestor that has.
        self._around: dict[Source, list[Pairs]] = {}

    def of(self, source: Source, name: str, value: str) -> tuple[str, list[Pairs], bool]:
        """The kind of node that an element became, its hosts (none if it was dropped), and whether they are its own.

        The nodes that still bear the attribute come first, and of them those that are a node of the RDF.
        """
        found = self.made.get(source) or []
        if len(found) == 1:
            node, own, outer = found[0]
            is_own = bool(own) and node.attrs.get(name) == value
            return node.tag, [host] if (host := own or outer) else [], is_own
        found = [each for each in found if each[0].attrs.get(name) == value] if found else found
        if found and (bearers := [each for each in found if each[1]]):
            return bearers[0][0].tag, _hosts_of(bearers), True
        if found := found or self._standing_for(source):
            return found[0][0].tag, _hosts_of(found), False
        self._parents = self._parents or self._record.parents()
        return "", self._of_ancestor(self._parents.get(source)), False

    def _of_ancestor(self, element: Source | None) -> list[Pairs]:
        if element is None:
            return _hosts_of(self._placements[:1])
        if element not in self._around:
            # Its other children say nothing of this one.
            found = self._standing_for(element, or_wrapped=False)
            self._around[element] = _hosts_of(found) if found else self._of_ancestor(self._parents.get(element))
        return self._around[element]

    def _standing_for(self, source: Source, or_wrapped: bool = True) -> list[Placement]:
        """Of all that was made of an element, what stands for the whole of it."""
        if found := self.made.get(source):
            attrs = source.attrs.items()
            found = [each for each in found if each[0].tag == "attestation"] or found
            return [each for each in found if attrs and not attrs.isdisjoint(each[0].attrs.items())] or _first(found)
        if or_wrapped and source.tag in self._wrappers:
            return [placement for child in source.children for placement in _first(self._standing_for(child))]
        return []

    def has_written(self, value: str, hosts: Sequence[Pairs] | None) -> bool:
        """Whether a text or the value of an attribute went to one of these hosts, or with None to any."""
        placements, written = self._placements, self._written
        if len(placements) < _FEW:
            placements = [each for each in placements if value == each[0].value or value in each[0].used]
            written = defaultdict(list)
        for placement in () if written else placements:
            node = placement[0]
            for used in node.used:
                # A sense's position is our count, and not some element's @n.
                if used != node.flags.get("position") or used == node.attrs.get("n"):
                    written[used].append(placement)
            # A label that gave a term is not written.
            if node.value and "term" not in node.flags:
                written[node.value].append(placement)
        found = (own or outer for _, own, outer in written.get(value, ()))
        return any(found) if hosts is None else not {*map(id, hosts)}.isdisjoint(map(id, found))


def _hosts_of(placements: Sequence[Placement]) -> list[Pairs]:
    return list({id(host): host for _, own, outer in placements if (host := own or outer)}.values())


def _first(placements: list[Placement]) -> list[Placement]:
    """The entries of one article may share a node, which is then placed in each."""
    return [each for each in placements if each[0] is placements[0][0]]
