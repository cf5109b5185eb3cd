"""What the teiHeader tells a reader, in the paragraphs and with the links that its triples lack."""

from copy import deepcopy
from pathlib import Path

from lxml import etree
from markupsafe import Markup

from .._read.tags import XmlElement


def front_matter(header: XmlElement | None) -> dict[str, Markup]:
    """The HTML of each part that the style sheet makes, unless it is empty."""
    if header is None:
        return {}
    for element in (header := deepcopy(header)).iter(etree.Element):
        element.tag = etree.QName(element).localname
    sheet = etree.XSLT(etree.fromstring(Path(__file__).with_name("templates").joinpath("header.xsl").read_bytes()))
    return {
        part.get("class", ""): Markup(etree.tostring(part, method="html", encoding="unicode"))
        for part in sheet(header).getroot()
        if "".join(part.itertext()).strip()
    }
