"""What a teiHeader says of the dictionary, and what it declares for the entries."""

import re
from collections.abc import Iterator

from .._read.document import XmlElement
from .._read.light_tree import from_xml
from .._tree import Node, Source, clean, implied
from .scope import Scope
from .text import character_of, text_of

_AGENTS = ("name", "persName", "orgName")
_ADDRESS = re.compile(r"(?i)https?://[^\s<>\"]*[^\s<>\".,;:!?)\]]")
# As Creative Commons, GNU, the OSI, SPDX and Open Data Commons have it in theirs.
_OF_A_LICENCE = re.compile(r"(?i)[^/]/(?:licen[cs]es?|copyleft|publicdomain)/+[^/]")
_CONTACT = ("affiliation", "email", "address", "idno", "note")


def _tree(scope: Scope, header: XmlElement) -> Source:
    lang = scope.context.languages.of_attribute
    return from_xml(header, lambda written, _line: lang(written))


def declarations(scope: Scope, header: XmlElement) -> tuple[dict[str, str], dict[str, str]]:
    """The characters of its glyphs, and the names of its P4 language ids."""
    glyphs, languages = {}, {}
    for element in _tree(scope, header).descendants():
        name = element.attrs.get("xml:id") or element.attrs.get("ident") or ""
        if element.tag == "language":
            # A P4 id is any name at all, while @ident is a tag.
            languages[name if "ident" in element.attrs else f"#{name}"] = clean(element.text or "")
        elif element.tag in ("char", "glyph"):
            mappings = [child for child in element.children if child.tag == "mapping" and child.text]
            # A private-use character means nothing outside the project's own font.
            mappings.sort(key=lambda mapping: mapping.attrs.get("type", "").upper() == "PUA")
            if mappings:
                glyphs[name] = character_of(clean(mappings[0].text or ""))
    return glyphs, languages


def working_language(scope: Scope, header: XmlElement | None) -> str:
    """The language of the dictionary's own prose, if its header names exactly one."""
    tags = {
        scope.context.languages.of_attribute(language.get("ident", ""))
        for usage in (header.iter("{*}langUsage") if header is not None else ())
        for language in usage.iter("{*}language")
        if "workingLanguage" in language.get("role", "").split()
    }
    return tags.pop() if len(tags) == 1 and "und" not in tags else ""


def description(scope: Scope, headers: list[XmlElement]) -> list[Node]:
    """The first header's title and date, and the people and terms of them all."""
    facts: dict[tuple[str, str, str], Node] = {}
    for number, header in enumerate(headers):
        for section in _children(_tree(scope, header), "fileDesc"):
            for fact in _facts(scope, section):
                if number == 0 or fact.tag not in ("title", "date", "edition"):
                    key = fact.tag, fact.value, fact.attrs.get("resp") or fact.attrs.get("target", "")
                    facts.setdefault(key, fact)
    return list(facts.values())


def _children(element: Source, *tags: str) -> list[Source]:
    return [child for child in element.children if child.tag in tags]


def _facts(scope: Scope, file_description: Source) -> list[Node]:
    found: list[Source] = []
    for statement in _children(file_description, "titleStmt", "editionStmt", "publicationStmt"):
        found += _children(statement, "title", "author", "editor", "edition", "publisher", "date")
        for responsibility in _children(statement, "respStmt"):
            role = " ".join(text_of(scope, resp) for resp in _children(responsibility, "resp"))
            for agent in _children(responsibility, *_AGENTS):
                agent.tag, agent.attrs = "respStmt", {"resp": role.casefold()}
                found.append(agent)
        for availability in _children(statement, "availability"):
            found += _children(availability, "licence")
            if text_of(scope, availability, ("licence",)):
                found.append(availability)
        if statement.tag == "publicationStmt":
            found += _children(statement, "licence")
            # A link beside a licence that has its own target may be that of any other thing.
            if not any(each.tag == "licence" and each.attrs.get("target") for each in found):
                found += [implied("licence", statement, target=address) for address in _licence_links(statement)]
    return [Node(each.tag, each, _value(scope, each), each.lang, each.attrs, children=each.children) for each in found]


def _licence_links(statement: Source) -> Iterator[str]:
    """Its type or its address must say that it is one, since terms also link to a project or a contact."""
    for terms in _children(statement, "availability", "licence", "p", "ab"):
        for part in (terms, *terms.descendants()):
            kind = " ".join(part.attrs.get(name, "") for name in ("type", "subtype", "rel")).lower()
            linked = _ADDRESS.findall(part.attrs.get("target") or part.attrs.get("url", ""))
            written = _ADDRESS.findall(f"{'' if linked else part.text} {part.tail}")
            yield from linked if "licen" in kind else ()
            yield from filter(_OF_A_LICENCE.search, linked + written)


def _value(scope: Scope, fact: Source) -> str:
    is_agent = fact.tag in ("author", "editor", "respStmt", "publisher")
    text = (is_agent and text_of(scope, fact, _CONTACT).strip(",; ")) or text_of(scope, fact, ("licence",))
    return clean(fact.attrs.get("when") or fact.attrs.get("value") or text) if fact.tag == "date" else text
