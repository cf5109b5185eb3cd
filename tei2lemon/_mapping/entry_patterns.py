"""Turns a mapping's ``entries`` into the tests by which the reader knows an entry."""

import re
from collections.abc import Callable, Sequence

from .._read.document import Wanted, XmlElement
from .._read.light_tree import from_xml
from .._read.tags import XML, local_name
from .._tree import Ancestry, Lists, Source
from .markup.content import source_text
from .xpath.mirror import Mirror
from .xpath.patterns import Path, Step
from .xpath.program import Program

_ON_ATTRIBUTES = re.compile(
    r"""(?:@[\w:.-]++|'[^']*'|"[^"]*"|(?:not|contains|starts-with)(?=\()|(?<=\s)(?:and|or)(?=\s)|!?=|[\s(),])++"""
)


def wanted_entries(paths: Sequence[Path], elements: Lists) -> Wanted:
    always = frozenset(path[0].name for path in paths if len(path) == 1 and not path[0].predicates)
    names = {path[-1].name for path in paths} - always
    by_name = {name: [path for path in paths if path[-1].name == name] for name in names}
    of_start_tags = {name: [(_of_start_tag(path[-1]),) for path in own] for name, own in by_name.items()}
    may_open = {
        name: _entry_test(own, False) for name, own in of_start_tags.items() if all(p[0].predicates for p in own)
    }
    return Wanted(always, elements, {name: _entry_test(own) for name, own in by_name.items()}, may_open)


def _of_start_tag(step: Step) -> Step:
    """With only the predicates that ask for nothing but its own attributes."""
    return Step(step.name, tuple(filter(_ON_ATTRIBUTES.fullmatch, step.predicates)), False)


def _entry_test(paths: Sequence[Path], is_whole: bool = True) -> Callable[[XmlElement], bool]:
    mirror = Mirror()
    program = Program(mirror, source_text, normalised=False)
    matches = program.function("return " + " or ".join(f"({program.test(path)})" for path in paths))
    # Most patterns ask only for attributes, and for the names of children.
    predicates = [predicate for path in paths for step in path for predicate in step.predicates]
    is_deep = not all(_ON_ATTRIBUTES.fullmatch(each) or each.isalpha() for each in predicates)

    def test(xml: XmlElement) -> bool:
        chain = [from_xml(xml, lambda written, _line: written) if is_deep else _without_content(xml)]
        if is_whole and not is_deep:
            chain[0].children = [Source(local_name(child.tag), 0) for child in xml]
        for outer in xml.iterancestors() if is_whole else ():
            ancestor = _without_content(outer)
            ancestor.children = [chain[-1]]
            chain.append(ancestor)
        up: Ancestry = None
        for ancestor in reversed(chain[1:]):
            up = (ancestor, up)
        mirror.reset(chain[-1])
        return bool(matches(chain[0], up))

    return test


def _without_content(xml: XmlElement) -> Source:
    attrs = {f"xml:{name}": value for name, value in xml.items() if name in ("id", "lang")}
    attrs |= {local_name(str(name).replace(XML, "xml:")): value for name, value in xml.items()}
    return Source(local_name(xml.tag), 0, attrs=attrs)
