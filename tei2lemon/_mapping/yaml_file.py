"""Reads a YAML file as strings, lists and blocks that remember their line.

Every scalar is a string, because 'n', 'no' and 'on' are labels and language codes here. Nothing is
constructed from tags, so a file cannot run code.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from .. import _limits
from .._errors import MappingError

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONTROL = r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]"
_QUOTES = (
    "Indent with spaces, and put quotes around a regular expression, and around text that begins with @, *, { or [, "
    "or that holds ': '."
)
_SINGLE_QUOTES = "Put text with a backslash, such as a regular expression, in single quotes."
_WORDS = "!words"
_WORD_LIST = re.compile(r"""(?<=: )\[((?:[^][{}#*&$:\\"]++|"[^"\\\n]*+")++)\](?=\n)""")
_WORD = re.compile(r'"([^"]*)"|([^\s,][^,]*)')
_PLAIN_TAGS = (None, "!", "tag:yaml.org,2002:str", "tag:yaml.org,2002:seq", "tag:yaml.org,2002:map")


class Text(str):
    __slots__ = ("place",)
    place: str


class Items(list[Any]):
    place: str


class Block(dict[str, Any]):
    place: str


def placed(text: str, where: object) -> Text:
    """Text that was derived from something in a file, and has its place."""
    derived = Text(text)
    derived.place = getattr(where, "place", "mapping")
    return derived


def is_on(block: Any, name: str) -> bool:
    return block.get(name, "").lower() in ("true", "yes")


def fault(where: object, cause: str) -> MappingError:
    return MappingError(f"{getattr(where, 'place', 'mapping')}: {cause}")


def listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def read_shipped(path: Path, name: str) -> Any:
    """The tables are mostly long lists of words, and the parser takes a list as one text in a third of the time.

    That is safe only in files that the tests hold against ``read_yaml``.
    """
    text = _WORD_LIST.sub(lambda found: "{} '{}'".format(_WORDS, found[1].replace("'", "''")), path.read_text("utf-8"))
    return _Builder(yaml.parse(text, _LOADER), name, is_shipped=True).document()


def read_yaml(path: Path, name: str) -> Any:
    try:
        with path.open("rb") as file:
            data = file.read(_limits.MAPPING_BYTES + 1)
    except OSError as error:
        raise MappingError(f"{name}: cannot be read: {error.strerror}. Check the path.") from error
    if len(data) > _limits.MAPPING_BYTES:
        raise MappingError(
            f"{name}:1: the file is larger than the limit of {_limits.MAPPING_BYTES:,} bytes. "
            "Divide it, and join the parts with 'extends'."
        )
    text = _decoded(data, name)
    # As indentation it would be valid YAML with another meaning.
    _refuse_pasted(text, name, r"^ *\xa0")
    if conflict := re.search(r"(?m)^<{7} ", text):
        line = text.count("\n", 0, conflict.start()) + 1
        raise MappingError(
            f"{name}:{line}: this is a mark of a merge conflict. Keep the right lines, and remove the marks."
        )
    try:
        return _Builder(yaml.parse(text, _LOADER), name).document()
    except yaml.MarkedYAMLError as error:
        _refuse_pasted(text, name, r"^```|^[^#\n\"']*?[:-]\xa0")
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        # libyaml looks ahead, and so may reach a limit of its own first.
        if "nesting depth" in str(error.problem):
            raise _too_deep(f"{name}:{line}") from error
        advice = _SINGLE_QUOTES if re.search("escape|hexd", str(error.problem)) else _QUOTES
        raise MappingError(f"{name}:{line}: this is not valid YAML: {error.problem}. {advice}") from error
    except yaml.YAMLError as error:
        cause = str(error).splitlines()[0]
        line = text.count("\n", 0, control.start()) + 1 if (control := re.search(_CONTROL, text)) else 1
        raise MappingError(f"{name}:{line}: this is not valid YAML: {cause}. Save it as plain UTF-8 text.") from error


def _refuse_pasted(text: str, name: str, pattern: str) -> None:
    """Names what comes along unseen or unnoticed when YAML is copied from a web page."""
    if found := re.search(pattern, text, re.M):
        line = text.count("\n", 0, found.start()) + 1
        cause = "a code fence. Remove it." if found[0] == "```" else "a no-break space. Type a plain space instead."
        raise MappingError(f"{name}:{line}: this line holds {cause}")


def _decoded(data: bytes, name: str) -> str:
    encoding = "utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise MappingError(f"{name}:{line}: the file is not UTF-8. Save it as UTF-8.") from error


class _Builder:
    def __init__(self, events: Iterator[Any], name: str, is_shipped: bool = False) -> None:
        self._events, self._name, self._is_shipped = events, name, is_shipped
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._size = 0

    def document(self) -> Any:
        documents = [
            self._node(next(self._events), 0) for event in self._events if isinstance(event, yaml.DocumentStartEvent)
        ]
        documents = [document for document in documents if document != ""]
        if len(documents) != 1:
            cause = "holds several YAML documents" if documents else "is empty"
            raise MappingError(f"{self._name}:1: the file {cause}. Write one mapping, such as 'extends: default'.")
        return documents[0]

    def _node(self, event: Any, depth: int) -> Any:
        place, before = f"{self._name}:{event.start_mark.line + 1}", self._size
        node: Any
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise MappingError(
                    f"{place}: '*{event.anchor}' names no anchor. Put quotes around text that begins with '*'."
                )
            node, size = self._anchors[event.anchor]
            self._grow(size, depth + _depth(node), place)
            return node
        if event.tag == _WORDS and self._is_shipped:
            # With no prefixed name and no $set among them, none can be at fault, and so none needs its place.
            node = Items([quoted or plain for quoted, plain in _WORD.findall(event.value)])
            node.place = place
            return node
        if event.tag not in _PLAIN_TAGS:
            raise MappingError(f"{place}: YAML tags are not allowed, since a mapping is only data. Remove it.")
        if not self._is_shipped:
            self._grow(1 + len(getattr(event, "value", "")) // 20, depth, place)
        if isinstance(event, yaml.ScalarEvent):
            if not (self._is_shipped or event.value.isprintable()) and re.search(_CONTROL, event.value):
                raise MappingError(f"{place}: the text holds a control character. Remove it. {_SINGLE_QUOTES}")
            node = Text(event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(self._until(yaml.SequenceEndEvent, depth))
        else:
            node = self._block(self._until(yaml.MappingEndEvent, depth))
        node.place = place
        if event.anchor:
            self._anchors[event.anchor] = node, self._size - before
        return node

    def _until(self, end: type, depth: int) -> list[Any]:
        nodes = []
        while type(event := next(self._events)) is not end:
            nodes.append(self._node(event, depth + 1))
        return nodes

    @staticmethod
    def _block(nodes: list[Any]) -> Block:
        block = Block()
        for key, value in zip(nodes[::2], nodes[1::2], strict=True):
            if not isinstance(key, str):
                raise fault(key, "a key must be text. Put quotes around text that begins with '{' or '['.")
            if key in block:
                raise fault(key, f"'{key}' is given twice, and one would be lost. Join the two.")
            block[key] = value
        return block

    def _grow(self, size: int, depth: int, place: str) -> None:
        self._size += size
        if self._size > _limits.MAPPING_NODES:
            raise MappingError(
                f"{place}: with its aliases the file expands beyond the limit of {_limits.MAPPING_NODES:,} "
                "items. Use fewer aliases."
            )
        if depth > _limits.MAPPING_DEPTH:
            raise _too_deep(place)


def _too_deep(place: str) -> MappingError:
    return MappingError(f"{place}: the nesting passes the limit of {_limits.MAPPING_DEPTH} levels. Flatten it.")


def _depth(node: Any) -> int:
    if isinstance(node, str):
        return 0
    return 1 + max(map(_depth, node.values() if isinstance(node, dict) else node), default=0)
