"""Attaches to each entry its pages and their images."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ..light_tree import line_of
from ..pages import page_of, turned
from ..parsing import parse
from ..runs import ATTACHED, Attached, Origin, Page, Run
from ..tags import XML, XmlElement, any_of, local_name
from ..targets import ABSOLUTE, IMAGES, pointer_to, with_bases
from .kinds import bearers
from .seeking import Seeker, mark_followed


class Pager:
    """For one run. Give it the entries in order."""

    def __init__(self, seeker: Seeker, run: Run, holder: XmlElement, origin: Origin, has_facsimiles: bool) -> None:
        self._seeker, self._origin, self._has_facsimiles = seeker, origin, has_facsimiles
        self._header = run.setting.header
        self._current = run.pages
        self._entries_and_breaks = any_of("pb", *seeker.elements.entries)
        inner = [each for each in holder.iter(self._entries_and_breaks) if each.getparent() is not holder]
        inner += bearers(holder, "facs") if has_facsimiles else ()
        # Any other entry simply stands on the current page.
        self._eventful = {outer for each in inner for outer in (each, *each.iterancestors())}
        self._keys: dict[Page, list[str]] = {}
        for page in run.turned:
            self._keys_of(page, warn=True)

    def mark(self, entry: XmlElement) -> None:
        self._origin.page = self._current[-1] if self._current else None
        for element, own in (self._pages_in(entry) if entry in self._eventful else {entry: self._current}).items():
            if keys := [key for page in own for key in self._keys_of(page)]:
                element.set(ATTACHED, " ".join(dict.fromkeys([*element.get(ATTACHED, "").split(), *keys])))

    def _pages_in(self, entry: XmlElement) -> Mapping[XmlElement, Sequence[Page]]:
        """Those of an entry, and of each entry in it."""
        pages = {entry: list(self._current)}
        for element in entry.iterdescendants(self._entries_and_breaks):
            if local_name(element.tag) == "pb":
                self._turn(element, entry, pages)
            else:
                pages[element] = list(self._current)
        imaged = bearers(entry, "facs") if self._has_facsimiles else []
        for element in sorted(imaged, key=lambda each: each is entry):
            if local_name(element.tag) != "pb":
                self._add_image(element, pages)
        return pages

    def _turn(self, page_break: XmlElement, entry: XmlElement, pages: dict[XmlElement, list[Page]]) -> None:
        page = page_of(page_break.get, self._origin.source.name, line_of(page_break))
        self._current = turned(self._current, page)
        is_first, inner = True, page_break
        for outer in page_break.iterancestors():
            is_first = is_first and not _has_text(outer.text, inner.itersiblings(preceding=True))
            if outer in pages:
                # Before its first text an entry has not begun in print.
                pages[outer] = list(self._current) if is_first else [*pages[outer], page]
            if (inner := outer) is entry:
                break
        self._take(page_break, page)

    def _add_image(self, element: XmlElement, pages: dict[XmlElement, list[Page]]) -> None:
        """An image of a part of an entry counts as a page of it that has no number."""
        page = Page("", element.get("facs", ""), "", self._origin.source.name, line_of(element))
        self._take(element, page)
        for holder in (element, *element.iterancestors()):
            if holder in pages:
                pages[holder].append(page)

    def _take(self, element: XmlElement, page: Page) -> None:
        self._keys_of(page, warn=True)
        if page.number:
            mark_followed(element, "n")
        if page.facsimile and "#" not in page.facsimile and len(self._keys_of(page)) > bool(page.number):
            mark_followed(element, "facs")

    def _keys_of(self, page: Page, warn: bool = False) -> list[str]:
        if warn or page not in self._keys:
            attached = [Attached("page", page.number)] if page.number else []
            for written in page.facsimile.split():
                attached += [Attached("facsimile", image) for image in self._images(written, page, warn)]
            self._keys[page] = [self._seeker.key(each, self._origin) for each in attached]
        return self._keys[page]

    def _images(self, written: str, page: Page, warn: bool) -> Iterator[str]:
        seeker = self._seeker
        address = seeker.prefixes.expand(written, self._header) or ""
        pointer = pointer_to(address, page.file, False)
        found = seeker.all_found(pointer) if pointer and not IMAGES.isdisjoint(seeker.outside) else []
        if len(found) == 1 and found[0].tag in IMAGES:
            images = [graphic.get("url", "") for graphic in parse(found[0].xml)]
            expanded = [seeker.prefixes.expand(image, self._header) for image in images]
            yield from (image for image in expanded if image and not image.startswith("#"))
        elif address and (pointer is None or ABSOLUTE.match(address) or not _names_an_element(address)):
            bases = [dict(each.attributes).get(XML + "base", "") for each in reversed(self._origin.ancestors)]
            yield with_bases(address, bases)
        elif warn:
            code = "ambiguous-pointer" if len(found) > 1 else "dangling-pointer"
            seeker.warn_at(code, written, page.line, page.file)


def _names_an_element(address: str) -> bool:
    """Not so scan.pdf#page=3, or scan.jpg."""
    document, mark, _ = address.partition("#")
    return bool(mark) and (not document or document.lower().endswith((".xml", ".tei")))


def _has_text(opening: str | None, elements: Iterable[XmlElement]) -> bool:
    if opening and opening.strip():
        return True
    return any(
        (element.tail or "").strip() or (local_name(element.tag) != "fw" and "".join(element.itertext()).strip())
        for element in elements
    )
