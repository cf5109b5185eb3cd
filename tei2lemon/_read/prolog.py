"""What stands before the root element: the declaration, and the DOCTYPE with its entities."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote, unquote

from lxml import etree

from .. import _limits
from .._problems import Tally
from .decoding import InputFile
from .faults import fault
from .folders import Folders, Refused

_MISCELLANY = re.compile(r"(?:[\s\ufeff]++|<\?.*?\?>|<!--.*?-->)*+", re.S)
_QUOTED = r"""(?:"[^"]*+"|'[^']*+')"""
_DOCTYPE = re.compile(
    rf"""<!DOCTYPE(?:[^\[>"']++|{_QUOTED})*+"""
    rf"""(?:\[(?:<!--.*?-->|<\?.*?\?>|{_QUOTED}|[^\]"'<]++|<(?!!--|\?))*+\]\s*+)?>""",
    re.S,
)
# Comments, instructions and other quoted text are matched only to be passed over.
_NAMES_A_FILE = re.compile(
    (
        rf"(?P<start><!(?:DOCTYPE|ENTITY(?:\s++%)?)\s++[^\s<>]++\s++(?:SYSTEM|PUBLIC\s++{_QUOTED})\s++)"
        rf"(?P<file>{_QUOTED})|<!--.*?(?:-->|\Z)|<\?.*?(?:\?>|\Z)|{_QUOTED}"
    ).encode(),
    re.S,
)
_ELEMENT_START = re.compile(r"<[^!?]")
_AMPLIFICATION = re.compile("amplification|entity reference loop|nesting depth", re.I)


class Declaration(NamedTuple):
    """An entity: its replacement text, or the file that holds it."""

    text: str | None
    file: str | None


def split_prolog(pieces: Iterator[str], source: InputFile) -> tuple[str, str]:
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
            raise fault("long-prolog", f"{source.name}:{text.count(chr(10), 0, end) + 1}")


def _after_miscellany(text: str, start: int) -> int:
    found = _MISCELLANY.match(text, start)
    return found.end() if found else start


def _with_valid_urls(declarations: bytes) -> bytes:
    """XML allows spaces, accents and backslashes in the name of a file, but libxml2 passes over such a file."""

    def escaped(found: re.Match[bytes]) -> bytes:
        if found["file"] is None:
            return found[0]
        url = re.sub(rb"(?i)^file:/*([a-z])[:|]/", rb"file:///\1:/", found["file"][1:-1].replace(b"\\", b"/"))
        url = re.sub(rb"%(?![0-9A-Fa-f]{2})", b"%25", url)
        mark = found["file"][:1]
        return found["start"] + mark + quote(url, safe="%/:&;").encode() + mark

    return _NAMES_A_FILE.sub(escaped, declarations)


class _LocalFiles(etree.Resolver):
    """Gives libxml2 the DTD files that are there and allowed, and an empty one for any other."""

    def __init__(self, source: InputFile, folders: Folders) -> None:
        self._source, self._folders = source, folders
        # Each file that was not read, with the cause.
        self.unread: dict[str, str] = {}

    def resolve(self, system_url: str | None, public_id: str | None, context: Any, /) -> Any:
        url = system_url or ""
        try:
            path = self._folders.locate(url, self._source, 1).path
            if not path.is_file():
                self.unread[url] = "missing"
            elif path.stat().st_size > _limits.PROLOG_CHARACTERS:
                self.unread[url] = f"larger than {_limits.PROLOG_CHARACTERS:,} bytes"
            else:
                return self.resolve_string(_with_valid_urls(path.read_bytes()), context, base_url=path.as_uri())
        except Refused as refusal:
            self.unread[url] = refusal.cause
        except OSError as error:
            self.unread[url] = error.strerror or "unreadable"
        return self.resolve_string(b" ", context)


def declared_entities(doctype: str, source: InputFile, folders: Folders, problems: Tally) -> dict[str, Declaration]:
    """The entities of a DOCTYPE and of its local DTD files."""
    if not doctype:
        return {}
    # Only the declarations matter, so faults elsewhere in a DTD are passed over.
    parser = etree.XMLParser(load_dtd=True, no_network=True, resolve_entities=False, recover=True)
    files = _LocalFiles(source, folders)
    parser.resolvers.add(files)
    base = Path(source.path).resolve().as_uri()
    try:
        root = etree.fromstring(_with_valid_urls(f"{doctype}<probe/>".encode()), parser, base_url=base)
    except etree.XMLSyntaxError:
        root = None
    for entry in parser.error_log:
        if entry.type == etree.ErrorTypes.ERR_INVALID_URI:
            files.unread[entry.message.partition(": ")[2]] = "not a usable path"
    for url, cause in files.unread.items():
        name = unquote(url.removeprefix(base.rpartition("/")[0] + "/"))
        problems.add("unread-dtd", f"{cause}: {name}", 1, source.name)
    if any(_AMPLIFICATION.search(entry.message) for entry in parser.error_log):
        raise fault("growing-dtd", f"{source.name}:1")
    if root is None:
        raise fault("malformed-doctype", f"{source.name}:1")
    info = root.getroottree().docinfo
    # The internal subset comes last because it overrules the DTD.
    return {
        entity.name or "": Declaration(None if entity.system_url else entity.content or "", entity.system_url)
        for dtd in (info.externalDTD, info.internalDTD)
        if dtd is not None
        for entity in dtd.iterentities()
    }
