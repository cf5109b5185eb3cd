"""Adds and removes single items of a corrections file, and leaves every other character of it as it is."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from .._errors import InputError
from .._output import complete_file

Item = Mapping[str, Any]

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_OPENING = "format: 1\n"
_BOM = "\ufeff"
# As YAML counts lines.
_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
# The counts and the date of a sample are nobody's text.
_PLAIN = re.compile(r'"([0-9][0-9-]*|false)"')
_TRIES = 5


class _Overtaken(Exception):
    """Someone saved the file between our reading and our writing."""


class _Dumper(yaml.SafeDumper):
    def choose_scalar_style(self) -> Any:
        # Only double quotes keep any text on one line, and they leave an apostrophe single.
        return super().choose_scalar_style() and '"'

    def ignore_aliases(self, data: Any) -> bool:
        return True


def line_of(item: Item) -> str:
    spelt = yaml.dump(item, Dumper=_Dumper, default_flow_style=True, allow_unicode=True, sort_keys=False, width=1 << 30)
    return spelt.strip()


def begin(path: Path) -> bool:
    """Makes the file if it is absent or empty, and says whether it did."""
    if is_new := not path.exists() or not path.stat().st_size:
        with complete_file(path) as file:
            file.write(_OPENING.encode())
    return is_new


def change(
    path: Path, section: str, old: Item | None, new: Item | None, check: Callable[[str], object] = lambda _: None
) -> None:
    """Takes ``old`` out of one of the file's lists and puts ``new`` in. ``check`` may refuse the resulting text."""
    for _ in range(_TRIES):
        before = text_of(path)
        check(after := changed(before, section, old, new, str(path)))
        with suppress(_Overtaken), complete_file(path) as file:
            file.write(after.encode())
            if text_of(path) != before:
                raise _Overtaken
            return
    raise InputError(f"{path}: another program keeps writing this file. Nothing was changed; try again.")


def text_of(path: Path) -> str:
    try:
        return path.read_bytes().decode()
    except FileNotFoundError:
        return ""
    except (OSError, UnicodeDecodeError) as error:
        raise InputError(f"{path}: cannot be read: {error}. It must be a text file in UTF-8.") from None


def changed(text: str, section: str, old: Item | None, new: Item | None, name: str) -> str:
    """The result is read again, so that a layout which nobody foresaw is refused and never spoilt."""
    bom, newline = _BOM * text.startswith(_BOM), "\r\n" if "\r\n" in text else "\n"
    text = text.removeprefix(_BOM)
    text += newline * (not text.endswith(("\n", "\r")) and bool(text))
    try:
        text += _OPENING.replace("\n", newline) * (yaml.compose(text, _LOADER) is None)
        wanted = _loaded(text)
        items = wanted[section] = list(wanted.get(section) or [])
        sought = old and _loaded(line_of(old))
        is_old = [each == sought for each in items]
        if old and not any(is_old):
            raise InputError(f"{name}: this is no longer in the file, which was edited meanwhile: {line_of(old)}")
        if new and (line := line_of(new)):
            text = _Layout(text, section, newline).with_item(_PLAIN.sub(r"\1", line) if section == "samples" else line)
            items.append(_loaded(line))
        if old:
            text = _Layout(text, section, newline).without_item(is_old.index(True))
            del items[is_old.index(True)]
        if (found := _loaded(text)) | {section: found.get(section) or []} == wanted:
            return bom + text
    except (yaml.YAMLError, AttributeError, TypeError, ValueError):
        pass
    raise InputError(f"{name}: '{section}:' cannot be changed as it is written. Make it a list with an item a line.")


def _loaded(text: str) -> Any:
    return yaml.load(text, _LOADER)


class _Layout:
    """Where one list stands in a text that ends with a line break."""

    def __init__(self, text: str, section: str, newline: str) -> None:
        self._text, self._section, self._newline = text, section, newline
        self._starts = [0, *(found.end() for found in _BREAK.finditer(text))]
        root: Any = yaml.compose(text, _LOADER)
        self._root = root
        self._list: Any = next((value for key, value in root.value if key.value == section), None)

    def _at(self, mark: Any) -> int:
        return int(self._starts[mark.line] + mark.column)

    def _end(self, node: Any) -> int:
        """A block's own end lies behind the comments that follow it."""
        if isinstance(node, yaml.ScalarNode) or node.flow_style:
            return self._at(node.end_mark)
        return self._end(node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])

    def _next_line(self, at: int) -> int:
        return next(start for start in self._starts if start >= at)

    def _dash(self, item: Any) -> int:
        """Where the line of an item's dash begins."""
        starts = reversed(self._starts[: item.start_mark.line + 1])
        return next(start for start in starts if re.compile(" *-").match(self._text, start))

    def with_item(self, line: str) -> str:
        text, newline, items = self._text, self._newline, self._list and self._list.value
        if items and self._list.flow_style:
            at = self._end(items[-1])
            return f"{text[:at]}, {line}{text[at:]}"
        indent = " " * (self._root.start_mark.column + 2)
        if items:
            at, dash = self._next_line(self._end(items[-1])), self._dash(items[-1])
            indent = text[dash : text.index("-", dash)]
        elif self._list:
            # An empty list may be written as [].
            start, end = self._at(self._list.start_mark), self._end(self._list)
            at = self._next_line(end)
            return f"{text[:start].rstrip(' ')}{text[end:at]}{indent}- {line}{newline}{text[at:]}"
        else:
            at = self._next_line(self._end(self._root))
            return f"{text[:at]}{indent[2:]}{self._section}:{newline}{indent}- {line}{newline}{text[at:]}"
        return f"{text[:at]}{indent}- {line}{newline}{text[at:]}"

    def without_item(self, number: int) -> str:
        text, item = self._text, self._list.value[number]
        start, end = self._at(item.start_mark), self._end(item)
        if self._list.flow_style:
            after = re.sub(r"\A\s*, ?", "", text[end:])
            return (re.sub(r", ?\Z", "", text[:start]) if after == text[end:] else text[:start]) + after
        start, stop = self._dash(item), self._next_line(end)
        # All that is no scalar is punctuation or a comment.
        between = text[start:stop]
        for token in reversed([each for each in yaml.scan(between) if isinstance(each, yaml.ScalarToken)]):
            between = between[: token.start_mark.index] + between[token.end_mark.index :]
        indent = text[start : text.index("-", start)]
        comments = "".join(indent + each + self._newline for each in re.findall(r"#[^\r\n]*", between))
        heading = f"{self._section}:{self._newline}"
        is_last = len(self._list.value) == 1 and not comments
        return (text[:start].removesuffix(heading) if is_last else text[:start]) + comments + text[stop:]
