"""What stands outside the entries: kept if something may point to it, and counted if it is left out."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from .._problems import Tally
from .._tree import visible_length
from .document import Wanted
from .index import TargetIndex
from .light_tree import line_of
from .runs import Setting
from .tags import RUN, XmlElement, id_of, local_name, written_language
from .targets import Pointer, pointer_to, target_outside

# The elements that can say which entry or sense they belong to, and by which attribute.
_BELONGING = {"cit": "corresp", "note": "target"}
# Each is stored with all that it holds, so deeper ones would multiply the input.
_NESTED_TARGETS = 8


class LeftOut(NamedTuple):
    """How much visible text of the body is in no entry and is not pointed to, and where the first stands."""

    characters: int = 0
    file: str = ""
    line: int = 0


@dataclass(eq=False, repr=False, slots=True)
class _Share:
    """What is left out unless the element of this number, or one around it, is pointed to."""

    number: int
    outer: "_Share | None"
    nesting: int
    file: str = ""
    line: int = 0
    characters: int = 0
    strays: list[tuple[str, int]] | None = None


class Outside:
    def __init__(self, index: TargetIndex, wanted: Wanted, problems: Tally) -> None:
        self._index, self._sets, self._problems = index, wanted.elements, problems
        self._entry_names = {*wanted.always, *wanted.sometimes}
        self._unnamed = _Share(0, None, 0)
        self._shares: list[_Share] = []
        self._belonging: dict[int, tuple[str, Pointer, int]] = {}
        self._count = 0
        self._file = ""

    def needs_whole(self, element: XmlElement) -> bool:
        name = local_name(element.tag)
        if name in _BELONGING or name in self._sets.lexical or name in ("taxonomy", "surface"):
            return True
        return name not in self._sets.containers and bool(id_of(element))

    def take(self, elements: Iterable[XmlElement], setting: Setting) -> None:
        self._file = setting.source.name
        names = {ancestor.name for ancestor in setting.ancestors}
        in_body = names.isdisjoint(self._sets.beside_the_body)
        may_stray = names.isdisjoint(self._sets.quoting_entries) and names.isdisjoint(self._entry_names)
        for element in elements:
            if local_name(element.tag) != RUN:
                self._walk(element, setting.lang, in_body, may_stray, self._unnamed)
            if in_body:
                self._note_text(element.tail, element, self._unnamed)

    def _walk(self, element: XmlElement, lang: str, in_body: bool, may_stray: bool, share: _Share) -> None:
        name = local_name(element.tag)
        in_body = in_body and name not in self._sets.beside_the_body
        if element.keys():
            own = written_language(element)
            lang = lang if own is None else own
            share = self._store(element, name, lang, share)
        may_stray = may_stray and name not in self._entry_names
        if may_stray and name in self._sets.lexical and "".join(element.itertext()).strip():
            if share is self._unnamed:
                self._problems.add("outside-entry", name, line_of(element), self._file)
            else:
                share.strays = self._listed(share, element).strays or []
                share.strays.append((name, line_of(element)))
        may_stray = may_stray and name not in self._sets.quoting_entries
        if in_body:
            self._note_text(element.text, element, share)
        for child in element:
            self._walk(child, lang, in_body, may_stray, share)
            if in_body:
                self._note_text(child.tail, child, share)

    def _store(self, element: XmlElement, name: str, lang: str, share: _Share) -> _Share:
        owners = list(self._owners(element, name)) if name in _BELONGING else []
        if not (owners or id_of(element)) or name == "pb" or (share.nesting >= _NESTED_TARGETS and name != "category"):
            return share
        self._count += 1
        target = target_outside(element, self._file, lang, self._count, self._sets)
        self._index.add(target, [owner for _, owner in owners])
        if owners:
            self._belonging[self._count] = (*owners[0], line_of(element))
        return share if name in self._sets.containers else _Share(self._count, share, share.nesting + 1)

    def _owners(self, element: XmlElement, name: str) -> Iterator[tuple[str, Pointer]]:
        for written in element.get(_BELONGING[name], "").split():
            if "#" in written and (pointer := pointer_to(written, self._file, True)):
                yield written, pointer

    def _note_text(self, text: str | None, place: XmlElement, share: _Share) -> None:
        if text and not text.isspace():
            self._listed(share, place).characters += visible_length(text)

    def _listed(self, share: _Share, place: XmlElement) -> _Share:
        if not share.file:
            share.file, share.line = self._file, line_of(place)
            self._shares.append(share)
        return share

    def settle(self, taken: Collection[int]) -> LeftOut:
        """Reports what was not pointed to. ``taken`` are the numbers of the elements that reached an entry."""
        unused = [(written, pointer, line) for n, (written, pointer, line) in self._belonging.items() if n not in taken]
        for written, pointer, line in unused:
            if not self._index.find([pointer])[0]:
                self._problems.add("dangling-pointer", written, line, pointer.file)
        left = [share for share in self._shares if not _is_taken(share, taken)]
        for share in left:
            for name, line in share.strays or ():
                self._problems.add("outside-entry", name, line, share.file)
        characters = sum(share.characters for share in left)
        return next((LeftOut(characters, share.file, share.line) for share in left if share.characters), LeftOut())


def _is_taken(share: _Share | None, taken: Collection[int]) -> bool:
    while share is not None and share.number not in taken:
        share = share.outer
    return share is not None
