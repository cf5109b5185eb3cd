"""On which pages an entry stands, and where their images are."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from html import unescape

from .._tree import clean
from .cutting import ATTRIBUTES, NO_MARKUP, PREFIX
from .light_tree import line_of
from .runs import Page
from .tags import XmlElement

_MAY_BREAK = re.compile(rb"pb[\s/>](?<=[<:]pb.)", re.S)
_BREAK = re.compile(rb"<(?:%s|%spb(%s)/?>)" % (NO_MARKUP, PREFIX, ATTRIBUTES), re.S)
_ATTRIBUTE = re.compile(r"""([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_EDITIONS = 20


def page_of(attribute: Callable[[str], str | None], file: str, line: int) -> Page:
    number, facsimile, edition, pointer = (clean(attribute(name) or "") for name in ("n", "facs", "ed", "edRef"))
    return Page(number, facsimile, edition or pointer, file, line)


def turned(pages: Sequence[Page], page: Page) -> tuple[Page, ...]:
    """Each edition has its own pages, so a break ends only the page of its edition."""
    return (*[other for other in pages if other.edition != page.edition][-_EDITIONS:], page)


class PageTracker:
    """Knows the current page while a file is gone through."""

    def __init__(self) -> None:
        self.current: tuple[Page, ...] = ()
        self._turned: list[Page] = []

    def copy(self) -> PageTracker:
        copy = PageTracker()
        copy.current, copy._turned = self.current, list(self._turned)
        return copy

    def turn(self, page_break: XmlElement, file: str) -> None:
        """A break between entries."""
        self.current = turned(self.current, page_of(page_break.get, file, line_of(page_break)))
        self._turned = [page for page in self.current if page in self._turned or page is self.current[-1]]

    def take_turned(self) -> tuple[Page, ...]:
        pages, self._turned = tuple(self._turned), []
        return pages

    def pass_over(self, entries: bytes, file: str, line: int) -> None:
        """Takes the breaks in entries that are not parsed yet."""
        for found in _BREAK.finditer(entries) if may_break(entries) else ():
            if found[1] is not None:
                pairs = _ATTRIBUTE.findall(found[1].decode(errors="replace"))
                attributes = {name: unescape(double or single) for name, double, single in pairs}
                self.current = turned(self.current, page_of(attributes.get, file, line))


def may_break(text: bytes) -> bool:
    return b"pb" in text and bool(_MAY_BREAK.search(text))
