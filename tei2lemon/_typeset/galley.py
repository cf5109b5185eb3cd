"""The running text of an article: its spaces, its stops and its direction, whatever the XML's indentation."""

import re
from dataclasses import dataclass
from html import escape
from itertools import groupby
from typing import Any

from .._tree import clean

# HTML, or a hole: the name of what fills it, and the arguments.
Piece = str | tuple[Any, ...]

_CLOSING = re.compile(r"[)\],;:!?»،؛，。]|\.(?![\w.])")
_STOP = re.compile(r"[)\],;:.،؛，。]+(?![\w.])[—–]?")
_INDENTED = re.compile(r"\n\s*(?=[)\],;:.](?![\w.]))|(?<=[(\[])\n\s*")
_BEFORE_HIGH = re.compile(r" (?=[;:!?»])|(?<=«) ")
_FROM_THE_RIGHT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\U00010800-\U00010fff]")
_LETTER = re.compile(r"[^\W\d_]")
# Indentation, which unlike a single space never stands before a stop.
_LOOSE = "\n"


@dataclass(slots=True)
class Opened:
    """The state of the galley where an element began."""

    at: int
    texts: int
    blocks: int
    last: str
    gap: str


class Galley:
    def __init__(self) -> None:
        self.pieces: list[Piece] = []
        # The source's own, without labels and numbers.
        self.texts: list[str] = []
        self._gap = self._last = ""
        # Where the gap before the next text goes, and where a stop goes that would begin a line.
        self._seam: int | None = None
        self._end_of_block: int | None = None
        self._blocks = 0
        self._is_mixed = False

    def space(self, gap: str = _LOOSE) -> None:
        if len(gap) >= len(self._gap):
            self._gap = gap

    def write(self, raw: str) -> None:
        if raw[:1].isspace():
            self.space(_LOOSE if raw[1:2].isspace() or raw[0] != " " else " ")
            if raw.isspace():
                return
        text = clean(_INDENTED.sub("", raw) if "\n" in raw else raw)
        if self._end_of_block is not None and (stop := _STOP.match(text)):
            self.pieces[self._end_of_block] += stop[0]  # type: ignore[operator]
            text = text[stop.end() :].lstrip()
        if not text:
            return
        if self._seam is None:
            self.pieces.append(self._gap_before(text))
        else:
            self.pieces[self._seam] = self._gap_before(text)
        self.pieces.append(text if text.isalnum() else _BEFORE_HIGH.sub("\xa0", escape(text, False)))
        self.texts.append(text)
        self._is_mixed = self._is_mixed or (not text.isascii() and bool(_FROM_THE_RIGHT.search(text)))
        self._last, self._seam, self._end_of_block = text[-1], None, None
        self._gap = _LOOSE * raw[-1].isspace()

    def _gap_before(self, text: str) -> str:
        gap, last = self._gap, self._last
        if not gap or last in "([":
            return ""
        if _CLOSING.match(text):
            return "\xa0" if gap == " " and text[0] in ";:!?»" else ""
        # A separator is supplied only where the source has no sign of its own.
        is_parted = last in ",;:!?—–/،؛，。" or text[0] in "—–/" or (last == "." and gap == "; ")
        return " " if is_parted or len(gap) == 1 else gap

    def hole(self, *arguments: Any) -> None:
        """One that may give text, so that the elements around it stay."""
        self.pieces.append(arguments)
        self.texts.append("")

    def open(self, is_block: bool, gap: str = "") -> Opened:
        """Leaves room for the start tag, its id and a link, which are known at the end."""
        if self._seam is None:
            self._seam = len(self.pieces)
            self.pieces.append("")
        opened = Opened(len(self.pieces), len(self.texts), self._blocks, self._last, self._gap)
        if gap:
            self.space(gap)
        self.pieces += ("", "", "", "")
        if is_block:
            self._last, self._end_of_block = "", None
        return opened

    def close(self, opened: Opened, tag: str, attributes: str, place: Piece = "", link: Piece = "") -> bool:
        """Whether the element has any text. One without leaves nothing behind."""
        pieces, is_block = self.pieces, tag == "div"
        if len(self.texts) == opened.texts:
            del pieces[opened.at :]
            self._last, self._gap = opened.last, opened.gap or self._gap[-1:]
            return False
        if self._is_mixed:
            attributes += self._direction(opened, is_block or "translations" in attributes)
        if tag == "span" and self._blocks > opened.blocks:
            tag, attributes = "div", f"{attributes} data-runs-on"
        pieces[opened.at : opened.at + 4] = f"{_LOOSE * is_block}<{tag}", place, f"{attributes}>", link
        if link:
            pieces.append(("end",))
        if is_block and self._end_of_block is None:
            self._end_of_block = len(pieces)
            pieces.append("")
        pieces.append(f"</{tag}>{_LOOSE * is_block}")
        self._blocks += tag != "span"
        self._seam, self._last = None, "" if is_block else self._last
        return True

    def _direction(self, opened: Opened, stands_apart: bool) -> str:
        """That of most letters. Words from the left run on, so that a list of them keeps its order."""
        letters = "".join(_LETTER.findall("".join(self.texts[opened.texts :])))
        if len(_FROM_THE_RIGHT.findall(letters)) * 2 > len(letters):
            return ' dir="rtl"'
        return ' dir="ltr"' if stands_apart else ""

    def joined(self) -> list[Piece]:
        joined: list[Piece] = []
        for kind, run in groupby(self.pieces, type):
            same: list[Any] = list(run)
            joined += ["".join(same)] if kind is str else same
        return joined
