"""Names of XML elements and attributes, whose namespaces are ignored."""

from sys import intern

from lxml import etree

from .._memo import Memo

XmlElement = etree._Element
XML = "{http://www.w3.org/XML/1998/namespace}"
# Every file is parsed inside this element, so that bare fragments with several roots can be read.
WRAPPER = "tei2lemon-file"
# Stands where entries were cut out of a file, and holds them when they are parsed.
RUN = "tei2lemon-run"
# On that element: what to add to the parser's line numbers to get those of the file.
LINE_OFFSET = "t2l.line"

# Interned names are compared by identity.
LOCAL_NAMES = Memo[object, str](lambda tag: intern(str(tag).rpartition("}")[2]))
local_name = LOCAL_NAMES.__getitem__


def id_of(element: XmlElement) -> str:
    return (element.get(XML + "id") or element.get("id") or "").strip()


def written_language(element: XmlElement) -> str | None:
    return element.get(XML + "lang", element.get("lang"))


def nearest_language(element: XmlElement | None, default: str = "") -> str:
    while element is not None:
        if (lang := written_language(element)) is not None:
            return lang
        element = element.getparent()
    return default


def depth_of(element: XmlElement) -> int:
    return 1 + max(map(depth_of, element), default=0)


def any_of(*names: str) -> list[str]:
    """For lxml's ``iter``."""
    return ["{*}" + name for name in names]
