"""lxml's parsers as they are set up here, and their complaints in plain words."""

import re
from collections.abc import Iterable
from typing import Any

from lxml import etree

from .._errors import InputError
from .faults import fault
from .tags import WRAPPER, XmlElement, local_name

# collect_ids is off because real dictionaries repeat ids.
_OPTIONS: dict[str, Any] = {
    "collect_ids": False,
    "remove_comments": True,
    "remove_pis": True,
    "no_network": True,
    "encoding": "utf-8",
}
_IN_ATTRIBUTE = {ord(character): f"&#{ord(character)};" for character in '&<"\t\r\n'}
# lxml lets threads take turns with one parser.
_WHOLE: etree.XMLParser = etree.XMLParser(**_OPTIONS)


def pull_parser(tags: list[str]) -> etree.XMLPullParser:
    return etree.XMLPullParser(events=("start", "end"), tag=tags, **_OPTIONS)


def parse(text: bytes) -> XmlElement:
    return etree.fromstring(text, _WHOLE)


def serialise(element: XmlElement) -> bytes:
    return etree.tostring(element, encoding="utf-8", with_tail=False)


def declarations(namespaces: Iterable[tuple[str | None, str]]) -> str:
    """The attributes that bind these prefixes."""
    return "".join(
        f' xmlns{":" + prefix if prefix else ""}="{iri.translate(_IN_ATTRIBUTE)}"' for prefix, iri in namespaces
    )


def too_large(element: XmlElement, file: str) -> InputError:
    return fault("large-element", f"{file}:{element.sourceline}", name=local_name(element.tag))


def malformed(error: etree.XMLSyntaxError, file: str, offset: int = 0) -> InputError:
    """``offset`` lines of the file come before the text that was parsed."""
    place = f"{file}:{(error.lineno or 1) + offset}"
    cause = re.sub(r",? line \d+, column \d+.*", "", error.msg or "", flags=re.S).strip()
    cause = re.sub(r"(?<= line )\d+", lambda line: str(int(line[0]) + offset), cause)
    if "Excessive depth" in cause:
        return fault("too-deep", place)
    if "XML_PARSE_HUGE" in cause or "huge" in cause or "too long" in cause or "too big" in cause:
        return fault("large-text", place)
    if unclosed := re.search(rf"mismatch: (\S+) line (\d+) and {WRAPPER}", cause):
        cause = f"the file ends while <{unclosed[1]}> from line {unclosed[2]} is still open"
    elif stray := re.search(rf"mismatch: {WRAPPER} line \d+ and (\S+)", cause):
        cause = f"</{stray[1]}> closes nothing"
    elif WRAPPER in cause:
        cause = "the file ends too early"
    elif "EntityRef" in cause:
        cause = "an '&' begins no entity; write it as &amp;"
    return fault("malformed", place, cause=cause)
