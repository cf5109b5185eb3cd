"""Streams the entries of a document and of all that it includes."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from xml.sax.saxutils import quoteattr

from lxml import etree

from .. import _limits
from .._errors import InputError
from .._problems import Tally
from .decoding import Decoder, Source
from .entities import EXTERNAL_ENTITY, Entities, Growth
from .folders import Folders
from .prolog import declared_entities, split_prolog
from .strays import strays
from .tags import local_name

XmlElement = etree._Element
XML = "{http://www.w3.org/XML/1998/namespace}"
_XINCLUDE = ("{http://www.w3.org/2001/XInclude}", "{http://www.w3.org/2003/XInclude}")
# Every file is parsed inside this element, so that bare fragments with several roots can be read.
_WRAPPER = "tei2lemon-file"
_HEADER = "teiHeader"
# The cost of opening a file once more, in characters, so that many tiny includes count too.
_REOPENING = 1000


@dataclass(frozen=True)
class Wanted:
    """What counts as an entry: some elements always, others when a test on the whole element passes."""

    always: frozenset[str]
    sometimes: Mapping[str, Callable[[XmlElement], bool]] = field(default_factory=dict)


@dataclass(eq=False)
class Origin:
    """The file that an entry stands in, and what it inherits from the files that include it."""

    source: Source
    top: Source
    lang: str = ""
    header: XmlElement | None = None
    includers: tuple[Path, ...] = ()

    def language_around(self, element: XmlElement) -> str:
        for ancestor in element.iterancestors():
            lang = ancestor.get(XML + "lang", ancestor.get("lang"))
            if lang is not None:
                return lang
        return self.lang


class Reader:
    """Reads documents one after another. An element that it yields is valid until the next one."""

    def __init__(self, wanted: Wanted, folders: Folders, problems: Tally) -> None:
        self._wanted = wanted
        self._folders = folders
        self._problems = problems
        self._growth = Growth()
        self._decoders: dict[Path, Decoder] = {}
        self._finished_bytes = 0
        self.headers: list[XmlElement] = []
        self.files: set[Path] = set()
        self.characters = 0

    @property
    def position(self) -> int:
        """Bytes read from disk so far."""
        return self._finished_bytes + sum(decoder.position for decoder in self._decoders.values())

    def entries(self, source: Source) -> Iterator[tuple[XmlElement, Origin]]:
        return self._stream(Origin(source, source), None, {})

    def _stream(
        self, origin: Origin, entities: Entities | None, namespaces: Mapping[str | None, str]
    ) -> Iterator[tuple[XmlElement, Origin]]:
        always, sometimes = self._wanted.always, self._wanted.sometimes
        names = sorted({*always, *sometimes, _HEADER, _WRAPPER, EXTERNAL_ENTITY, "include"})
        parser = _parser(["{*}" + name for name in names])
        entities, pieces = self._open(origin, entities, namespaces)
        local_names: dict[object, str] = {}
        root = None
        # Entries, headers and includes are held whole until they end; candidates may turn out to be entries.
        held = candidates = 0
        since, opened = self.characters, None
        has_includes = False
        for _ in self._feed(parser, pieces, origin.source):
            for event, element in parser.read_events():
                tag = element.tag
                name = local_names.get(tag) or local_names.setdefault(tag, local_name(tag))
                if name in always or name == _HEADER:
                    if event == "start":
                        if not held:
                            since, opened = self.characters, element
                        held += 1
                        continue
                    held -= 1
                    if held:
                        continue
                elif name == _WRAPPER:
                    root = element
                    continue
                elif _is_include(element):
                    held += 1 if event == "start" else -1
                    if held:
                        has_includes = has_includes or held > 1 or candidates > 0
                        since, opened = (since, opened) if held > 1 else (self.characters, element)
                    else:
                        yield from self._follow(element, origin, entities)
                        since = self.characters
                    continue
                elif name not in sometimes:
                    continue
                else:
                    candidates += 1 if event == "start" else -1
                    if event == "start" and not held:
                        since, opened = self.characters, element
                    if event == "start" or held or not sometimes[name](element):
                        continue
                if has_includes:
                    self._splice(element, origin, entities)
                    has_includes = False
                if name == _HEADER:
                    origin.header = etree.fromstring(etree.tostring(element, with_tail=False), _parser(None))
                    self.headers.append(origin.header)
                else:
                    yield element, origin
                element.clear()
                since = self.characters
            if (held or candidates) and self.characters - since > _limits.ENTRY_BYTES and opened is not None:
                raise _too_large(opened, origin.source)
            if root is not None:
                self._prune(root, names, origin.source)
        if root is not None:
            self._report_strays(root, None, names, origin.source)

    def _prune(self, root: XmlElement, kept: list[str], source: Source) -> None:
        """Frees all that is finished, down to the first open element that may be needed whole."""
        element = root
        while len(element):
            if len(element) > 1:
                self._report_strays(element, element[-1], kept, source)
                del element[:-1]
            element = element[-1]
            if local_name(element.tag) in kept:
                return

    def _report_strays(self, parent: XmlElement, last: XmlElement | None, kept: list[str], source: Source) -> None:
        for stray in strays(parent, last, kept):
            self._problems.add("outside-entry", local_name(stray.tag), stray.sourceline or 1, source.name)

    def _open(
        self, origin: Origin, entities: Entities | None, namespaces: Mapping[str | None, str]
    ) -> tuple[Entities, Iterator[str]]:
        """A file's text, ready to parse. An external entity brings the entities of its document."""
        source = origin.source
        pieces = self._text(source)
        doctype, start = split_prolog(pieces, source)
        if entities is None:
            if not start.lstrip().startswith(("<", "&")):
                cause = "does not begin with a tag" if start.strip() else "is empty"
                raise InputError(
                    f"{source.name}:1: this is not XML: it {cause}. Give a TEI file, a folder of them, or a .gz file."
                )
            entities = Entities(lambda: declared_entities(doctype, source, self._folders), self._growth, self._problems)
        bindings = "".join(
            f" xmlns{':' + prefix if prefix else ''}={quoteattr(iri)}" for prefix, iri in namespaces.items()
        )
        body = entities.replace(chain([start], pieces), source.name)
        return entities, chain([f"<{_WRAPPER}{bindings}>"], body, [f"</{_WRAPPER}>"])

    def _text(self, source: Source) -> Iterator[str]:
        path = source.path.resolve()
        repeated = path in self.files
        self.files.add(path)
        decoder = self._decoders[path] = Decoder(source, self._problems)
        for piece in decoder:
            if repeated:
                self._growth.added(len(piece) + _REOPENING, f"{source.name}:1", "including this file again")
            else:
                self._growth.read(len(piece))
            yield piece
        self._finished_bytes += 0 if repeated else decoder.position
        del self._decoders[path]

    def _feed(self, parser: etree.XMLPullParser, pieces: Iterator[str], source: Source) -> Iterator[None]:
        try:
            for piece in pieces:
                self.characters += len(piece)
                parser.feed(piece.encode("utf-8", "surrogatepass"))
                yield
            parser.close()
        except etree.XMLSyntaxError as error:
            raise _malformed(error, source) from error

    def _included(self, include: XmlElement, origin: Origin) -> Origin | None:
        """Where an include leads, or nothing if the file is missing and a fallback is given."""
        line, reference = include.sourceline or 1, include.get("href", "")
        place = f"{origin.source.name}:{line}"
        if not reference or include.get("xpointer"):
            raise InputError(
                f"{place}: an include must name a whole file: xpointer is not supported. "
                "Move the part to a file of its own, or resolve it first with xmllint --xinclude."
            )
        bases = [outer.get(XML + "base", "") for outer in (include, *include.iterancestors())]
        if not re.match(r"/|\w+:", reference):
            reference = "".join(base[: base.rfind("/") + 1] for base in reversed(bases)) + reference
        source = self._folders.locate(reference, origin.source, line)
        includers = (*origin.includers, origin.source.path.resolve())
        if source.path in includers:
            raise InputError(f"{place}: '{reference}' includes itself. Remove the include.")
        if len(includers) > _limits.INCLUDE_DEPTH:
            raise InputError(
                f"{place}: includes are nested beyond the limit of {_limits.INCLUDE_DEPTH} files. "
                "Include the parts from the main file."
            )
        if source.path.is_file():
            return Origin(source, origin.top, origin.language_around(include), origin.header, includers)
        if include.find("{*}fallback") is None:
            raise InputError(
                f"{place}: the included file '{reference}' is missing. Put it at {source.name}, or remove the include."
            )
        return None

    def _follow(self, include: XmlElement, origin: Origin, entities: Entities) -> Iterator[tuple[XmlElement, Origin]]:
        if include.get("parse") == "text":
            return
        part = self._included(include, origin)
        if part is None:
            self._splice(include, origin, entities)
            always = self._wanted.always
            for element in include.iter(*("{*}" + name for name in always)) if always else ():
                if not any(local_name(outer.tag) in always for outer in element.iterancestors()):
                    yield element, origin
            return
        external = local_name(include.tag) == EXTERNAL_ENTITY
        yield from self._stream(part, entities if external else None, include.nsmap if external else {})
        origin.header = part.header

    def _splice(self, element: XmlElement, origin: Origin, entities: Entities, since: int = 0) -> None:
        """Puts in place what is included inside an entry or header."""
        since = since or self.characters
        includes = element.iterdescendants("{*}include", "{*}" + EXTERNAL_ENTITY)
        for include in [found for found in includes if _is_include(found)]:
            if not any(outer is element for outer in include.iterancestors()):
                continue
            part = self._included(include, origin)
            if part is None:
                content = include.findall("{*}fallback")[0]
            elif include.get("parse") == "text":
                content = etree.Element(_WRAPPER)
                for piece in self._text(part.source):
                    self.characters += len(piece)
                    content.text = (content.text or "") + re.sub(r"[\0-\b\v\f\x0e-\x1f]", " ", piece)
                    if self.characters - since > _limits.ENTRY_BYTES:
                        raise _too_large(element, origin.source)
            else:
                external = local_name(include.tag) == EXTERNAL_ENTITY
                own, pieces = self._open(part, entities if external else None, include.nsmap)
                parser = _parser([_WRAPPER, "{*}" + _WRAPPER])
                for _ in self._feed(parser, pieces, part.source):
                    if self.characters - since > _limits.ENTRY_BYTES:
                        raise _too_large(element, origin.source)
                content = next(parser.read_events())[1]
                self._splice(content, part, own, since)
            if _depth(content) + sum(1 for _ in include.iterancestors()) > _limits.NESTING:
                raise _too_deep(f"{origin.source.name}:{include.sourceline}")
            include.text, include.tag = content.text, _WRAPPER
            include[:] = list(content)
        etree.strip_tags(element, _WRAPPER)


def _parser(tags: list[str] | None) -> etree.XMLPullParser:
    # collect_ids is off because real dictionaries repeat ids.
    return etree.XMLPullParser(
        events=("start", "end") if tags else (),
        tag=tags,
        collect_ids=False,
        remove_comments=True,
        remove_pis=True,
        no_network=True,
        encoding="utf-8",
    )


def _is_include(element: XmlElement) -> bool:
    name = local_name(element.tag)
    return name == EXTERNAL_ENTITY or (name == "include" and str(element.tag).startswith(_XINCLUDE))


def _depth(element: XmlElement) -> int:
    return 1 + max(map(_depth, element), default=0)


def _too_large(element: XmlElement, source: Source) -> InputError:
    return InputError(
        f"{source.name}:{element.sourceline}: this <{local_name(element.tag)}> is larger than the limit of "
        f"{_limits.ENTRY_BYTES:,} characters. Look for a missing end tag, or divide it."
    )


def _too_deep(place: str) -> InputError:
    return InputError(
        f"{place}: elements are nested beyond the limit of {_limits.NESTING} levels. Look for missing end tags."
    )


def _malformed(error: etree.XMLSyntaxError, source: Source) -> InputError:
    place = f"{source.name}:{error.lineno or 1}"
    cause = re.sub(r",? line \d+, column \d+.*", "", error.msg or "", flags=re.S).strip()
    if "Excessive depth" in cause:
        return _too_deep(place)
    if "XML_PARSE_HUGE" in cause or "huge" in cause or "too long" in cause or "too big" in cause:
        return InputError(
            f"{place}: one text or tag is larger than the limit of {_limits.ENTRY_BYTES:,} characters. "
            "Look for a missing end tag or quote."
        )
    if unclosed := re.search(rf"mismatch: (\S+) line (\d+) and {_WRAPPER}", cause):
        cause = f"the file ends while <{unclosed[1]}> from line {unclosed[2]} is still open"
    elif stray := re.search(rf"mismatch: {_WRAPPER} line \d+ and (\S+)", cause):
        cause = f"</{stray[1]}> closes nothing"
    elif _WRAPPER in cause:
        cause = "the file ends too early"
    elif "EntityRef" in cause:
        cause = "an '&' begins no entity; write it as &amp;"
    return InputError(
        f"{place}: the XML is not well-formed: {cause}. Correct the file there; if it was cut short, get it again."
    )
