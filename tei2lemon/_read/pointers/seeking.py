"""Looks up what the pointers of one batch lead to, and marks the elements that they were followed from."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import NamedTuple

from ..._problems import Tally
from ..._tree import Lists, clean
from ..light_tree import line_of
from ..runs import ATTACHED, FOLLOWED, Attached, Origin
from ..tags import XmlElement, id_of
from ..targets import Find, Pointer, Target, pointer_to, target_in_entry
from .prefixes import Prefixes


class Place(NamedTuple):
    """Where a pointer is followed from: an entry, or a copy on its way into that entry."""

    origin: Origin
    header: int
    entry: XmlElement
    # The file whose ids the pointer means.
    file: str
    # The element of the entry that asked for the copy, and the targets that are being copied for it.
    asker: XmlElement | None = None
    copying: tuple[Target, ...] = ()


class Seeker:
    def __init__(
        self,
        find: Find,
        prefixes: Prefixes,
        outside: Collection[str],
        elements: Lists,
        origins: dict[XmlElement, tuple[Origin, int]],
        problems: Tally,
        taken: set[int],
    ) -> None:
        """``origins`` has the origin and header of each run's element."""
        self._find, self._origins, self._problems, self._taken = find, origins, problems, taken
        self.prefixes, self.outside, self.elements = prefixes, outside, elements
        self._found: dict[Pointer, list[Target]] = {}
        self._ids: dict[XmlElement, dict[str, XmlElement]] = {}
        self._keys: dict[Attached, str] = {}

    def place_of(self, element: XmlElement) -> Place | None:
        """None for an element that has been taken out of its entry."""
        entry = element
        for outer in element.iterancestors():
            if outer in self._origins:
                origin, header = self._origins[outer]
                return Place(origin, header, entry, origin.source.name)
            entry = outer
        return None

    def fetch(self, pointers: Iterable[Pointer | None]) -> None:
        """Asks for many at once, since the index may be in another process."""
        new = [each for each in dict.fromkeys(pointers) if each and each not in self._found]
        if new:
            self._found.update(zip(new, self._find(new), strict=True))

    def all_found(self, pointer: Pointer) -> list[Target]:
        self.fetch([pointer])
        return self._found[pointer]

    def far_pointer(self, written: str, place: Place, in_entries: bool) -> Pointer | None:
        """What to ask the index, unless there is nothing to ask."""
        pointer = pointer_to(written, place.file, in_entries) if in_entries or self.outside else None
        return None if pointer is None or self.near(written, place) is not None else pointer

    def near(self, written: str, place: Place) -> XmlElement | None:
        """The target if it is in the same entry, which comes first where ids repeat."""
        pointer = pointer_to(written, place.file, True)
        if pointer is None or pointer.document or place.copying:
            return None
        if place.entry not in self._ids:
            elements = reversed(list(place.entry.iter()))
            self._ids[place.entry] = {clean(name): each for each in elements if (name := id_of(each))}
        return self._ids[place.entry].get(pointer.identifier)

    def target(self, written: str, element: XmlElement, place: Place, in_entries: bool, warn: bool) -> Target | None:
        if (near := self.near(written, place)) is not None and in_entries:
            return target_in_entry(near, place.entry, place.file, place.origin.lang, self.elements)
        pointer = self.far_pointer(written, place, in_entries)
        found = self.all_found(pointer) if pointer else []
        if len(found) == 1:
            return found[0]
        if warn and pointer:
            self.warn("ambiguous-pointer" if found else "dangling-pointer", written, element, place)
        return None

    def warn(self, code: str, detail: str, element: XmlElement, place: Place) -> None:
        if not place.copying:
            place.origin.warned.setdefault(place.entry, []).append((code, detail, line_of(element)))
            self.warn_at(code, detail, line_of(element), place.file)
        elif (copied := place.copying[-1]).outside:
            # A fault in an entry is reported where that entry is read.
            self.warn_at(code, detail, copied.line, copied.file)

    def warn_at(self, code: str, detail: str, line: int, file: str) -> None:
        self._problems.add(code, detail, line, file)

    def take(self, target: Target) -> None:
        if target.outside:
            self._taken.add(target.outside)

    def key(self, attached: Attached, origin: Origin) -> str:
        if attached not in self._keys:
            self._keys[attached] = str(len(origin.attached))
            origin.attached[self._keys[attached]] = attached
        return self._keys[attached]

    def attach(self, element: XmlElement, attached: Attached, origin: Origin) -> None:
        add_word(element, ATTACHED, self.key(attached, origin))


def add_word(element: XmlElement, attribute: str, word: str) -> None:
    words = element.get(attribute, "").split()
    if word not in words:
        element.set(attribute, " ".join([*words, word]))


def mark_followed(element: XmlElement, attribute: str) -> None:
    add_word(element, FOLLOWED, attribute)
