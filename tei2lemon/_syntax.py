"""How triples are spelt in the formats that stream. Strings are joined directly, for speed."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from urllib.parse import quote

RDF_TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"
XSD = "http://www.w3.org/2001/XMLSchema#"

_ESCAPES = {ord(c): f"\\{e}" for c, e in zip('"\\\n\r\t\b\f', '"\\nrtbf', strict=True)}
_ESCAPES = {point: f"\\u{point:04X}" for point in (*range(32), 127, 0xFFFE, 0xFFFF)} | _ESCAPES
_LOCAL_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_-]*(?:\.[A-Za-z0-9_-]+)*")
# Against any other base a relative IRI would not resolve by plain concatenation.
_FOLDER_BASE = re.compile(r"https?://[^/?#]+/(?:(?!\.\.?/)[^/?#]+/)*")
_SPACE_FOR_UNDERSCORE = str.maketrans(" _", "_ ")
_ASCII_SLUG = re.compile(r"[A-Za-z0-9_.-]+")
_ASCII_ESCAPED = re.compile(r"[\x00-,/:-@\[-^`{-\x7f]")
# Most IRIs are like this, and need no parser to be imported.
_PLAIN_IRI = re.compile(r"(?:https?://[A-Za-z0-9.-]+/|urn:[a-z])[A-Za-z0-9_./:~=-]*(?:#[A-Za-z0-9_.-]*)?")
# Virtuoso shortens very long IRIs.
_LONGEST_SLUG = 120


def escape(text: str) -> str:
    """For a literal whose white space is already collapsed."""
    return text.replace("\\", "\\\\").replace('"', '\\"')


def quoted(text: str) -> str:
    """Any text as a string of canonical N-Triples."""
    return f'"{text.translate(_ESCAPES)}"'


def for_sparql(terms: str) -> str:
    """Some parsers read \\u escapes before all else, even after an escaped backslash."""
    return re.sub(r"\\\\([uU]?)", lambda m: m[0][:2] + (f"\\U{ord(m[1]):08X}" if m[1] else ""), terms)


@lru_cache(maxsize=1 << 8)
def is_iri(text: str) -> bool:
    if _PLAIN_IRI.fullmatch(text):
        return True
    from pyoxigraph import NamedNode

    try:
        NamedNode(text)
    except ValueError:
        return False
    return True


def slug(text: str) -> str:
    """One step of an IRI path. Different texts give different steps, and none holds '/' or '~'."""
    if text.isalnum() and len(text) <= _LONGEST_SLUG:
        return text
    if not _ASCII_SLUG.fullmatch(text):
        step = _ASCII_ESCAPED.sub(lambda found: f"%{ord(found[0]):02X}", text)
        if not step.isascii() and not all(map(_is_iri_letter, step)):
            step = "".join(c if _is_iri_letter(c) else quote(c, errors="surrogatepass") for c in step)
    else:
        step = text
    if len(step) > _LONGEST_SLUG:
        from hashlib import blake2s

        start = re.sub(r"%.?$", "", step[: _LONGEST_SLUG // 2])
        return f"{start}!{blake2s(text.encode(), digest_size=12).hexdigest()}"
    return step.replace(".", "%2E") if step in (".", "..") else step


def word_slug(word: str) -> str:
    """As ``slug``, with an underscore for a space."""
    if word.isalnum() and len(word) <= _LONGEST_SLUG:
        return word
    return slug(word.translate(_SPACE_FOR_UNDERSCORE)).replace("%20", "%5F")


@lru_cache(maxsize=1 << 14)
def _is_iri_letter(character: str) -> bool:
    """By fixed ranges, so that an IRI does not depend on Python's version of Unicode."""
    point = ord(character)
    if point in (0xA0, 0xAD, 0x61C, 0x1680, 0x180E, 0x3000, 0xFEFF) or point & 0xFFFE == 0xFFFE:
        return False
    if 0x2000 <= point <= 0x200F or 0x2028 <= point <= 0x202F or 0x205F <= point <= 0x206F:
        return False
    return (
        point < 0x80
        or 0xA0 < point <= 0xD7FF
        or 0xF900 <= point <= 0xFDCF
        or 0xFDF0 <= point <= 0xFFEF
        or (0x10000 <= point <= 0xDFFFD)
    )


@dataclass(frozen=True)
class Syntax:
    """Turtle or TriG if ``terse``, else N-Triples or N-Quads."""

    terse: bool
    base: str
    prefixes: dict[str, str] = field(default_factory=dict)
    graph: str = ""

    @property
    def relative(self) -> bool:
        return self.terse and bool(_FOLDER_BASE.fullmatch(self.base))

    def term(self, iri: str) -> str:
        if self.terse:
            for prefix, namespace in self.prefixes.items():
                if iri.startswith(namespace) and _LOCAL_NAME.fullmatch(iri, len(namespace)):
                    return f"{prefix}:{iri[len(namespace) :]}"
        return f"<{iri}>"

    def predicate(self, iri: str) -> str:
        return "a" if self.terse and iri == RDF_TYPE else self.term(iri)

    def typed(self, value: str, datatype: str) -> str:
        if self.terse and datatype in (XSD + "integer", XSD + "boolean"):
            return value
        return f'"{escape(value)}"^^{self.term(datatype)}'

    def opening(self) -> str:
        if not self.terse:
            return ""
        lines = [f"@base <{self.base}> ."] if self.relative else []
        lines += [f"@prefix {prefix}: <{namespace}> ." for prefix, namespace in self.prefixes.items()]
        return "\n".join(lines) + (f"\n\n<{self.graph}> {{\n" if self.graph else "\n")

    def closing(self) -> str:
        return "}\n" if self.terse and self.graph else ""

    def blocks(self, nodes: list[tuple[str, dict[str, None]]]) -> str:
        """Each subject with its predicate-object pairs."""
        if self.terse:
            join = " ;\n    ".join
            text = "".join([f"<{subject}> {join(pairs)} .\n" for subject, pairs in nodes if pairs])
            return text and "\n" + text
        end = f" <{self.graph}> .\n" if self.graph else " .\n"
        return "".join([f"<{subject}> {f'{end}<{subject}> '.join(pairs)}{end}" for subject, pairs in nodes if pairs])
