"""Knows an entry again after a save that has added, deleted, moved or changed entries."""

from array import array

from lxml import etree

from ..._explain.entry_index import EntryIndex


class Numbering:
    """For each entry of one state of the files, hashes of its XML and of its first words."""

    def __init__(self, entry_index: EntryIndex) -> None:
        """Raises for a mistake in any entry."""
        self.wholes, self.heads = array("q"), array("q")
        for xml, _ in entry_index.entries():
            self.wholes.append(hash(etree.tostring(xml, with_tail=False)))
            self.heads.append(hash(next((text.strip() for text in xml.itertext() if text.strip()), "")))

    def number_in(self, other: "Numbering", number: int) -> int | None:
        """What one of these entries is numbered there, if it is there."""
        if other is self or not 0 <= number < len(self.wholes):
            return number
        here, there = set(self.wholes), set(other.wholes)
        is_untouched = self.wholes[number] in there
        ours, theirs = (self.wholes, other.wholes) if is_untouched else (self.heads, other.heads)
        # A homograph that is as it was cannot be what a changed entry has become.
        earlier = sum(ours[at] == ours[number] and (self.wholes[at] in there) == is_untouched for at in range(number))
        alike = [at for at, key in enumerate(theirs) if key == ours[number]]
        if alike := [at for at in alike if (other.wholes[at] in here) == is_untouched]:
            return alike[min(earlier, len(alike) - 1)]
        # With a new headword, it is known only by its place.
        at = self.place_in(other, number)
        return at if at < len(other.heads) and other.heads[at] not in self.heads else None

    def place_in(self, other: "Numbering", number: int) -> int:
        """The number there that follows the nearest entry before this one that both have."""
        numbers = {head: at for at, head in enumerate(other.heads)}
        return next((numbers[head] + 1 for head in reversed(self.heads[:number]) if head in numbers), 0)
