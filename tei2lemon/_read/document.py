"""Goes through a document and all that it includes, and hands out its entries, unparsed, with their setting.

Only what stands around the entries is parsed here, and any entry that cannot be cut out as text.
"""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import Protocol

from lxml import etree

from .. import _limits
from .._problems import Tally
from .._tree import Lists
from .cutting import Cut, Cutter
from .decoding import Decoder, InputFile
from .entities import EXTERNAL_ENTITY, Entities, Growth
from .faults import fault
from .folders import Folders
from .light_tree import own_line
from .open_file import OpenFile, is_include
from .pages import PageTracker
from .parsing import declarations, malformed, parse, pull_parser, serialise, too_large
from .prolog import declared_entities, split_prolog
from .runs import Origin as Origin
from .runs import Run, Setting
from .tags import RUN, WRAPPER, any_of, depth_of, local_name
from .tags import XML as XML
from .tags import XmlElement as XmlElement

_HEADER = "teiHeader"
# Far down a file libxml2 gives an empty element the line of the next text, so there is a space for it to find.
_PLACEHOLDER = f" <{RUN}/>".encode()
# The cost of opening a file once more, in characters, so that many tiny includes count too.
_REOPENING = 1000
_AT_ONCE = 1 << 16


@dataclass(eq=False, repr=False, frozen=True)
class Wanted:
    """What counts as an entry: some elements always, others when a test on the whole element passes.

    ``may_open`` sees only the start tag of those others. What it turns down need not be held whole.
    """

    always: frozenset[str]
    # The sets of tables/elements.yaml, which say what a pointer leads to.
    elements: Lists
    sometimes: Mapping[str, Callable[[XmlElement], bool]] = field(default_factory=dict)
    may_open: Mapping[str, Callable[[XmlElement], bool]] = field(default_factory=dict)

    def is_candidate(self, element: XmlElement) -> bool:
        name = local_name(element.tag)
        return name in self.sometimes and (name not in self.may_open or self.may_open[name](element))


class Collector(Protocol):
    """Takes what stands outside the entries before it is freed."""

    def needs_whole(self, element: XmlElement) -> bool: ...

    def take(self, elements: Iterable[XmlElement], setting: Setting) -> None: ...


class Reader:
    """Reads documents one after another."""

    def __init__(self, wanted: Wanted, folders: Folders, problems: Tally) -> None:
        self.wanted = wanted
        self._folders = folders
        self._problems = problems
        self._growth = Growth()
        self._pages = PageTracker()
        self._characters = 0
        self._collector: Collector | None = None
        # Each distinct header as XML, with its number.
        self.header_texts: dict[bytes, int] = {}
        self.files: set[Path] = set()

    @property
    def headers(self) -> list[XmlElement]:
        return list(map(parse, self.header_texts))

    def runs(self, source: InputFile, collector: Collector | None = None) -> Iterator[Run]:
        self._pages, self._collector = PageTracker(), collector
        return self._stream(OpenFile(source, source), None, "")

    def _stream(self, file: OpenFile, entities: Entities | None, namespaces: str) -> Iterator[Run]:
        wanted, always = self.wanted, self.wanted.always
        whole = {*wanted.sometimes, _HEADER, EXTERNAL_ENTITY, "include"} - always
        parser = pull_parser(any_of(*always, *whole, WRAPPER, RUN, "pb"))
        entities, pieces = self._open(file, entities, namespaces)
        cuts: deque[tuple[Cut, int]] = deque()
        root = None
        # Entries, headers and includes are held whole until they end; candidates may turn out to be entries.
        held = 0
        candidates: dict[XmlElement, PageTracker] = {}
        since, opened = self._characters, None
        has_includes = False
        for _ in self._feed(parser, _around(Cutter(always, whole, self._is_plain).cut(pieces), cuts), file.source):
            for event, element in parser.read_events():
                name, pages = local_name(element.tag), self._pages
                if name == RUN:
                    if event == "end" and cuts:
                        cut, line = cuts.popleft()
                        yield self._run(cut, line, element, file, pages)
                    continue
                if name in always or name == _HEADER:
                    if event == "start":
                        if not held:
                            since, opened = self._characters, element
                        held += 1
                        continue
                    held -= 1
                    if held:
                        continue
                elif name == WRAPPER:
                    root = element if root is None else root
                    continue
                elif is_include(element):
                    held += 1 if event == "start" else -1
                    if held:
                        has_includes = has_includes or held > 1 or bool(candidates)
                        since, opened = (since, opened) if held > 1 else (self._characters, element)
                    else:
                        yield from self._follow(element, file, entities)
                        since = self._characters
                    continue
                elif event == "start":
                    if not held and wanted.is_candidate(element):
                        candidates[element] = pages.copy()
                        since, opened = self._characters, element
                    elif not held and name == "pb":
                        pages.turn(element, file.source.name)
                    continue
                elif element not in candidates:
                    continue
                else:
                    pages = candidates.pop(element)
                    if not wanted.sometimes[name](element):
                        continue
                if has_includes:
                    self._splice(element, file, entities)
                    has_includes = False
                if name == _HEADER:
                    self._take_header(element, file)
                else:
                    yield self._parsed_run(element, file, pages)
                element.clear(keep_tail=True)
                since = self._characters
            if (held or candidates) and self._characters - since > _limits.ENTRY_BYTES and opened is not None:
                raise too_large(opened, file.source.name)
            if root is not None:
                self._prune(root, file)
        if root is not None and self._collector:
            self._collector.take([root], file.setting(root))

    def _is_plain(self, start_tag: bytes) -> bool:
        """Whether an element of a candidate's name cannot be an entry."""
        try:
            element = parse(start_tag[:-1] + b"/>")
        except etree.XMLSyntaxError:
            return False
        return local_name(element.tag) in self.wanted.sometimes and not self.wanted.is_candidate(element)

    def _run(
        self, cut: Cut, line: int, place: XmlElement, file: OpenFile, pages: PageTracker, lines: tuple[int, ...] = ()
    ) -> Run:
        parent = place.getparent()
        assert parent is not None
        run = Run(cut.text, cut.ends, file.setting(parent), line, pages.current, pages.take_turned(), lines)
        self._pages.pass_over(cut.text, file.source.name, line)
        return run

    def _parsed_run(self, entry: XmlElement, file: OpenFile, pages: PageTracker) -> Run:
        text, lines = serialise(entry), tuple([own_line(element) for element in entry.iter()])
        if pages is not self._pages:
            # The page breaks that were counted meanwhile are inside it.
            self._pages.take_turned()
        return self._run(Cut(text, [len(text)]), lines[0], entry, file, pages, lines)

    def _take_header(self, header: XmlElement, file: OpenFile) -> None:
        file.header = self.header_texts.setdefault(serialise(header), len(self.header_texts))
        parent = header.getparent()
        if self._collector and parent is not None:
            header.tail, tail = None, header.tail
            self._collector.take([header], file.setting(parent))
            header.tail = tail

    def _prune(self, root: XmlElement, file: OpenFile) -> None:
        """Frees all that is finished but a heading, down to the first open element that may be needed whole."""
        element, collector = root, self._collector
        while len(element):
            if finished := element[:-1]:
                # With a placeholder kept instead, a later heading cannot pass for the opening one.
                kept = next((child for child in finished if local_name(child.tag) in ("head", RUN)), None)
                finished = [child for child in finished if child is not kept]
                if collector:
                    collector.take(finished, file.setting(element))
                for child in finished:
                    element.remove(child)
            element = element[-1]
            name = local_name(element.tag)
            if name in self.wanted.always or name in (_HEADER, "head", "include") or self.wanted.is_candidate(element):
                return
            if collector and collector.needs_whole(element):
                return

    def _open(self, file: OpenFile, entities: Entities | None, namespaces: str) -> tuple[Entities, Iterator[bytes]]:
        """A file's text, ready to parse. An external entity brings the entities of its document."""
        source = file.source
        pieces = self._text(source)
        doctype, start = split_prolog(pieces, source)
        if entities is None:
            if not start.lstrip().startswith(("<", "&")):
                cause = "does not begin with a tag" if start.strip() else "is empty"
                raise fault("no-xml", f"{source.name}:1", cause=cause)
            entities = Entities(
                lambda: declared_entities(doctype, source, self._folders, self._problems), self._growth, self._problems
            )
        body = entities.replace(chain([start], pieces), source.name)
        text = chain([f"<{WRAPPER}{namespaces}>"], body, [f"</{WRAPPER}>"])
        return entities, (piece.encode("utf-8", "surrogatepass") for piece in text)

    def _text(self, source: InputFile) -> Iterator[str]:
        path = source.path.resolve()
        repeated = path in self.files
        self.files.add(path)
        for piece in Decoder(source, self._problems):
            if repeated:
                self._growth.added(len(piece) + _REOPENING, f"{source.name}:1", "including this file again")
            else:
                self._growth.read(len(piece))
            yield piece

    def _feed(self, parser: etree.XMLPullParser, pieces: Iterator[bytes], source: InputFile) -> Iterator[None]:
        try:
            for piece in pieces:
                for start in range(0, len(piece), _AT_ONCE):
                    part = piece[start : start + _AT_ONCE]
                    self._characters += len(part.decode(errors="ignore"))
                    parser.feed(part)
                    yield
            parser.close()
        except etree.XMLSyntaxError as error:
            raise malformed(error, source.name) from error

    def _included(self, include: XmlElement, file: OpenFile) -> OpenFile | None:
        """Where an include leads, or nothing if the file is missing and a fallback is given."""
        line, reference = include.sourceline or 1, include.get("href", "")
        place = f"{file.source.name}:{line}"
        if not reference or include.get("xpointer"):
            raise fault("partial-include", place)
        bases = [outer.get(XML + "base", "") for outer in (include, *include.iterancestors())]
        if not re.match(r"/|\w+:", reference):
            reference = "".join(base[: base.rfind("/") + 1] for base in reversed(bases)) + reference
        source = self._folders.locate(reference, file.source, line)
        includers = (*file.includers, file.source.path.resolve())
        if source.path in includers:
            raise fault("circular-include", place, reference=reference)
        if len(includers) > _limits.INCLUDE_DEPTH:
            raise fault("deep-include", place)
        if source.path.is_file():
            around = file.setting(next(include.iterancestors()))
            return OpenFile(source, file.top, file.header, around.lang, around.ancestors, includers)
        if include.find("{*}fallback") is None:
            raise fault("missing-include", place, reference=reference, file=source.name)
        return None

    def _follow(self, include: XmlElement, file: OpenFile, entities: Entities) -> Iterator[Run]:
        if include.get("parse") == "text":
            return
        part = self._included(include, file)
        if part is None:
            self._splice(include, file, entities)
            tags = any_of(*self.wanted.always)
            inner = include.iter(tags) if tags else ()
            for entry in [each for each in inner if next(each.iterancestors(tags), None) is None]:
                yield self._parsed_run(entry, file, self._pages)
                entry.clear(keep_tail=True)
            return
        external = local_name(include.tag) == EXTERNAL_ENTITY
        namespaces = declarations(include.nsmap.items()) if external else ""
        yield from self._stream(part, entities if external else None, namespaces)
        file.header = part.header
        del include[:]

    def _splice(self, element: XmlElement, file: OpenFile, entities: Entities, since: int = 0) -> None:
        """Puts in place what is included inside an entry or header."""
        since = since or self._characters
        includes = element.iterdescendants("{*}include", "{*}" + EXTERNAL_ENTITY)
        for include in [found for found in includes if is_include(found)]:
            if not any(outer is element for outer in include.iterancestors()):
                continue
            part = self._included(include, file)
            if part is None:
                content = include.findall("{*}fallback")[0]
            elif include.get("parse") == "text":
                content = etree.Element(WRAPPER)
                for piece in self._text(part.source):
                    self._characters += len(piece)
                    content.text = (content.text or "") + re.sub(r"[\0-\b\v\f\x0e-\x1f]", " ", piece)
                    if self._characters - since > _limits.ENTRY_BYTES:
                        raise too_large(element, file.source.name)
            else:
                external = local_name(include.tag) == EXTERNAL_ENTITY
                own, pieces = self._open(part, entities if external else None, declarations(include.nsmap.items()))
                parser = pull_parser(any_of(WRAPPER))
                for _ in self._feed(parser, pieces, part.source):
                    if self._characters - since > _limits.ENTRY_BYTES:
                        raise too_large(element, file.source.name)
                content = next(parser.read_events())[1]
                self._splice(content, part, own, since)
            if depth_of(content) + sum(1 for _ in include.iterancestors()) > _limits.NESTING:
                raise fault("too-deep", f"{file.source.name}:{include.sourceline}")
            include.text, include.tag = content.text, WRAPPER
            include[:] = list(content)
        etree.strip_tags(element, WRAPPER)


def _around(parts: Iterator[bytes | Cut], cuts: deque[tuple[Cut, int]]) -> Iterator[bytes]:
    """The text on its own lines, with a placeholder for each cut, which goes to ``cuts`` with its line."""
    line, size = 1, 0
    waiting: list[bytes] = []
    for part in parts:
        if isinstance(part, Cut):
            cuts.append((part, line))
            lines = part.text.count(b"\n")
            waiting += (_PLACEHOLDER, b"\n" * lines)
            size += len(part.text)
        else:
            lines = part.count(b"\n")
            waiting.append(part)
            size += len(part)
        line += lines
        if size > _AT_ONCE:
            yield b"".join(waiting)
            waiting, size = [], 0
    yield b"".join(waiting)
