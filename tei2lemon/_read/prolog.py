"""What stands before the root element: the declaration, and the DOCTYPE with its entities."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lxml import etree

from .. import _limits
from .._errors import InputError
from .decoding import Source
from .folders import Folders

_MISCELLANY = re.compile(r"(?:[\s\ufeff]++|<\?.*?\?>|<!--.*?-->)*+", re.S)
_QUOTED = r"""(?:"[^"]*+"|'[^']*+')"""
_DOCTYPE = re.compile(
    rf"""<!DOCTYPE(?:[^\[>"']++|{_QUOTED})*+"""
    rf"""(?:\[(?:<!--.*?-->|<\?.*?\?>|{_QUOTED}|[^\]"'<]++|<(?!!--|\?))*+\]\s*+)?>""",
    re.S,
)
_ELEMENT_START = re.compile(r"<[^!?]")
_AMPLIFICATION = re.compile("amplification|entity reference loop|nesting depth", re.I)


@dataclass(frozen=True)
class Declaration:
    """An entity: its replacement text, or the file that holds it."""

    text: str | None
    file: str | None


def split_prolog(pieces: Iterator[str], source: Source) -> tuple[str, str]:
    """The DOCTYPE, and the text that follows the prolog with a line feed for each line of the prolog."""
    text, wanted = "", 0
    while True:
        piece = next(pieces, None)
        text += piece or ""
        # Looking again only when the text has doubled keeps a long prolog linear.
        if piece is not None and len(text) <= wanted:
            continue
        wanted = min(2 * len(text), _limits.PROLOG_CHARACTERS)
        end = _after_miscellany(text, 0)
        doctype = _DOCTYPE.match(text, end)
        if doctype:
            end = _after_miscellany(text, doctype.end())
        started = text[end : end + 1] not in ("", "<") or _ELEMENT_START.match(text, end)
        if started or piece is None:
            return doctype[0] if doctype else "", "\n" * text.count("\n", 0, end) + text[end:]
        if len(text) > _limits.PROLOG_CHARACTERS:
            raise InputError(
                f"{source.name}:{text.count(chr(10), 0, end) + 1}: the DOCTYPE or comment does not end within "
                f"the limit of {_limits.PROLOG_CHARACTERS:,} characters. Look for a missing '>' or quote."
            )


def _after_miscellany(text: str, start: int) -> int:
    found = _MISCELLANY.match(text, start)
    return found.end() if found else start


class _LocalFiles(etree.Resolver):
    """Gives libxml2 the DTD files that are there and allowed, and an empty one for any other."""

    def __init__(self, source: Source, folders: Folders) -> None:
        self._source, self._folders = source, folders

    def resolve(self, system_url: str | None, public_id: str | None, context: Any, /) -> Any:
        try:
            path = self._folders.locate(system_url or "", self._source, 1).path
            if path.is_file() and path.stat().st_size <= _limits.PROLOG_CHARACTERS:
                return self.resolve_string(path.read_bytes(), context, base_url=path.as_uri())
        except (InputError, OSError):
            pass
        return self.resolve_string(b" ", context)


def declared_entities(doctype: str, source: Source, folders: Folders) -> dict[str, Declaration]:
    """The entities of a DOCTYPE and of its local DTD files."""
    if not doctype:
        return {}
    # Only the declarations matter, so faults elsewhere in a DTD are passed over.
    parser = etree.XMLParser(load_dtd=True, no_network=True, resolve_entities=False, recover=True)
    parser.resolvers.add(_LocalFiles(source, folders))
    try:
        base = Path(source.path).resolve().as_uri()
        root = etree.fromstring(f"{doctype}<probe/>".encode(), parser, base_url=base)
    except etree.XMLSyntaxError:
        root = None
    if any(_AMPLIFICATION.search(entry.message) for entry in parser.error_log):
        raise InputError(
            f"{source.name}:1: the DTD's parameter entities expand beyond the limit. "
            "Remove the entities that refer to one another many times over."
        )
    if root is None:
        raise InputError(f"{source.name}:1: the DOCTYPE is not well-formed. Correct or remove it.")
    info = root.getroottree().docinfo
    # The internal subset comes last because it overrules the DTD.
    return {
        entity.name or "": Declaration(None if entity.system_url else entity.content or "", entity.system_url)
        for dtd in (info.externalDTD, info.internalDTD)
        if dtd is not None
        for entity in dtd.iterentities()
    }
