"""Bytes to text: compression, byte-order marks and declared encodings."""

import codecs
import gzip
import re
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

from .._errors import InputError
from .._problems import Tally
from .faults import fault

_CHUNK = 1 << 16
# Longer marks first: UTF-32's begins with UTF-16's.
_SIGNATURES = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(r"""\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']*)["']""")
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}")
_ASCII = bytes(range(128))
_C1_CONTROL = re.compile("[\x80-\x9f]")
_LONE_CR = re.compile("\r(?=[^\n])")


class InputFile(NamedTuple):
    """A file, and what messages call it."""

    path: Path
    name: str


class Decoder:
    """The text of one file, in pieces."""

    def __init__(self, source: InputFile, problems: Tally) -> None:
        self._source = source
        self._problems = problems
        self._line = 1

    def __iter__(self) -> Iterator[str]:
        chunks = self._bytes()
        chunk = next(chunks, b"")
        encoding, declared = self._encoding(chunk)
        decoder = codecs.getincrementaldecoder(encoding)()
        single_byte = encoding.startswith(("iso8859", "cp125", "mac-", "latin"))
        while True:
            if single_byte:
                self._check_not_utf8(chunk, declared)
            try:
                text = decoder.decode(chunk, final=not chunk)
            except UnicodeError as error:
                raise self._undecodable(error, encoding, declared) from error
            if encoding == "iso8859-1":
                text = _C1_CONTROL.sub(_as_windows, text)
            if "\r" in text:
                # libxml2 counts only line feeds, and old Macintosh files have none.
                text = _LONE_CR.sub("\n", text)
            self._line += text.count("\n")
            yield text
            if not chunk:
                return
            chunk = next(chunks, b"")

    def _bytes(self) -> Iterator[bytes]:
        try:
            with ExitStack() as stack:
                raw = stack.enter_context(self._source.path.open("rb"))
                packed = raw.peek(2)[:2] == b"\x1f\x8b"
                stream = stack.enter_context(gzip.GzipFile(fileobj=raw)) if packed else raw
                while chunk := stream.read(_CHUNK):
                    yield chunk
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise fault("damaged", self._source.name, cause=error) from error
        except OSError as error:
            raise fault("unreadable", self._source.name, cause=error.strerror) from error

    def _encoding(self, start: bytes) -> tuple[str, str]:
        """The codec to use, and the name that the file declares."""
        for signature, encoding in _SIGNATURES:
            if start.startswith(signature):
                return encoding, ""
        if start[1:2] == b"\0":
            return "utf-16-le", ""
        if start[:1] == b"\0":
            return "utf-16-be", ""
        declaration = _DECLARED.match(start.decode("latin-1"))
        if not declaration:
            return "utf-8", ""
        declared = declaration[1]
        place = f"{self._source.name}:{declaration[0].count(chr(10)) + 1}"
        try:
            encoding = codecs.lookup(declared).name
            fits = b"<?xml".decode(encoding, "replace") == "<?xml"
        except (LookupError, UnicodeError):
            raise fault("unknown-encoding", place, declared=declared) from None
        if not fits:
            raise fault("wrong-encoding", place, declared=declared)
        return encoding, declared

    def _check_not_utf8(self, chunk: bytes, declared: str) -> None:
        """Any bytes are valid in a one-byte encoding, so UTF-8 would turn into wrong letters unnoticed."""
        sequences = _UTF8_SEQUENCE.findall(chunk)
        if not sequences:
            return
        line = self._line + chunk.count(b"\n", 0, chunk.index(sequences[0]))
        others = len(chunk.translate(None, _ASCII)) - sum(map(len, sequences))
        # A piece may end in the middle of a character.
        if others <= (3 if len(chunk) == _CHUNK else 0) and others < len(sequences):
            raise fault("undeclared-utf-8", f"{self._source.name}:{line}", declared=declared)
        if any(sequence[0] == 0xC3 or len(sequence) > 2 for sequence in sequences):
            self._problems.add("misdecoded-text", declared, line, self._source.name)

    def _undecodable(self, error: UnicodeError, encoding: str, declared: str) -> InputError:
        line, what = self._line, "the bytes contradict"
        if isinstance(error, UnicodeDecodeError):
            line += error.object[: error.start].decode(encoding, "replace").count("\n")
            what = f"the byte 0x{error.object[error.start]:02X} contradicts"
        name = encoding.upper().removesuffix("-SIG")
        expected = f"the declared encoding {declared}" if declared else f"the encoding {name}, which applies here"
        return fault("undecodable", f"{self._source.name}:{line}", what=what, expected=expected)


def _as_windows(control: re.Match[str]) -> str:
    """Files that say ISO-8859-1 and use its control range mean Windows-1252, as browsers assume too."""
    return control[0].encode("latin-1").decode("cp1252", "ignore") or control[0]
