"""Gives entries names that never collide, and settles references once all names are known.

An id is its own name. Every other name holds '~', which no id's does: 'bank~2' is the second entry
without an id that is spelt 'bank', and 'twin~id2' the second with the id 'twin'.
"""

import re
from collections.abc import Mapping
from functools import cached_property
from pathlib import PurePath, PurePosixPath
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import unquote

from .._labels.keys import AS_BEFORE, OTHER_ACCOUNT, SOLE_SOURCE
from .._mapping.engine import Link, placeholder
from .._problems import Tally
from .._tree import clean
from .converter import Name

if TYPE_CHECKING:
    from .cited import CitedEntries

# What a reference can lead to: an IRI, the name of its element, and its file.
_Target = tuple[str, str, str]
_OWN_IRI = re.compile("(?:\0|\x01\\d+\x01)[^>]*")


class Naming(NamedTuple):
    """What a names file changes in a record: the names of placeholders, and the IRIs that begin with one."""

    names: dict[int, str]
    moves: dict[str, str]


class Moved(list[str]):
    """The names of a record whose parts are numbered by a names file."""

    def __init__(self, names: list[str], moves: dict[str, str]) -> None:
        super().__init__(names)
        self.moves = moves


def moved(text: str, moves: dict[str, str]) -> str:
    def lasting(iri: re.Match[str]) -> str:
        above = iri[0]
        while above and above not in moves:
            above = above.rpartition("/")[0]
        return moves.get(above, above) + iri[0][len(above) :]

    return _OWN_IRI.sub(lasting, text)


def _filled(text: str, names: list[str]) -> str:
    """With the names in place of their placeholders."""
    text = moved(text, names.moves) if isinstance(names, Moved) else text
    text = text.replace("\0", names[0]) if names else text
    if "\x01" not in text:
        return text
    pieces = text.split("\x01")
    pieces[1::2] = [names[int(index)] for index in pieces[1::2]]
    return "".join(pieces)


class Names:
    def __init__(self, problems: Tally, members: Mapping[str, list[str]] | None = None) -> None:
        """``members`` has the lexical entries of each language by the time that links are resolved."""
        self._problems, self._members = problems, {} if members is None else members
        self._by_id: dict[str, _Target] = {}
        self._repeated: dict[str, list[_Target]] = {}
        self._id_uses: dict[str, int] = {}
        self._spelling_uses: dict[str, int] = {}
        # The first entry with each headword, and the others.
        self._by_headword: dict[str, _Target] = {}
        self._homographs: dict[str, list[_Target]] = {}
        # The one word that the latest etymology names, and that word for each link that says 'id.'
        self._source: _Target | None = None
        self._as_before: dict[str, _Target | None] = {}

    def claim(self, names: list[Name], file: str, line: int, naming: Naming | None = None) -> list[str]:
        """The name for each placeholder of a record."""
        settled = []
        for index, (identifier, headword, step, iri, tag) in enumerate(names):
            if not identifier:
                number = self._spelling_uses[step] = self._spelling_uses.get(step, 0) + 1
                step = f"{step}~{number}"
            elif identifier in self._by_id:
                step = self._again(identifier, step, file, line)
            if naming:
                step, iri = naming.names.get(index, step), moved(iri, naming.moves)
            settled.append(step)
            target = (step if iri == "\0" else iri.replace(placeholder(index), step), tag, file)
            if identifier and (first := self._by_id.setdefault(identifier, target)) is not target:
                self._repeated.setdefault(identifier, [first]).append(target)
            if headword and iri and self._by_headword.setdefault(headword, target) is not target:
                self._homographs.setdefault(headword, []).append(target)
        return Moved(settled, naming.moves) if naming and naming.moves else settled

    def _again(self, identifier: str, step: str, file: str, line: int) -> str:
        """The id is taken, though perhaps only by a sense or form, which has no name of its own."""
        is_named = self._by_id[identifier][1] in ("entry", "article", "")
        number = self._id_uses[identifier] = self._id_uses.get(identifier, is_named) + 1
        if number == 1:
            return step
        self._problems.add("repeated-id", identifier, line, file)
        return f"{step}~id{number}"

    def anchor(self, identifier: str, target: _Target) -> None:
        if identifier == AS_BEFORE:
            self._as_before[target[0]] = self._source if self._source and self._source[2] == target[2] else None
        elif identifier in (SOLE_SOURCE, OTHER_ACCOUNT):
            self._source = target if identifier == SOLE_SOURCE else None
        elif (first := self._by_id.setdefault(identifier, target)) is not target:
            self._repeated.setdefault(identifier, [first]).append(target)

    def resolve(self, link: Link, file: str) -> _Target | None:
        written, word, line, triples = link
        if written == AS_BEFORE:
            return self._as_before.get(triples[0][0])
        if not written and word.startswith("{") and word not in self._by_headword:
            return self._cited.find(word)
        document, _, name = written.rpartition("#") if written else ("", "", word)
        found: list[_Target | None] = []
        for key in dict.fromkeys((name, clean(unquote(name)))):
            if written and not found:
                found = [*self._with_id(key, PurePosixPath(unquote(document)).name, file)]
            if not found and not document and key in self._by_headword:
                found = [None if key in self._homographs else self._by_headword[key]]
        if len(found) == 1 and found[0] and found[0][0]:
            return found[0]
        self._problems.add("target-ambiguous" if found else "target-not-found", written or word, line, file)
        return None

    @cached_property
    def _cited(self) -> "CitedEntries":
        from .cited import CitedEntries

        others = ((word, target) for word, targets in self._homographs.items() for target in targets)
        again = ((name, target) for name, targets in self._repeated.items() for target in targets)
        return CitedEntries([*self._by_headword.items(), *others], [*self._by_id.items(), *again], self._members)

    def _with_id(self, identifier: str, document: str, file: str) -> list[_Target]:
        """A pointer that names a file means that file. Any other prefers its own."""
        first = self._by_id.get(identifier)
        found = self._repeated.get(identifier, [first] if first else [])[:1000]
        if document:
            return [target for target in found if PurePath(target[2]).name.removesuffix(".gz") == document]
        return [target for target in found if target[2] == file] or found
