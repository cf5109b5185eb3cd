"""Sees to it that each attribute of an entry is used, kept on the nearest node, or dropped by a line of the mapping."""

import re
from collections import defaultdict
from collections.abc import Iterator

from .._mapping.attribute_lines import DROP, KEEP, USED
from .._mapping.engine import Engine, Pairs
from .._mapping.loading import Contents
from .._mapping.rules import Statement
from .._memo import Memo
from .._read.runs import FOLLOWED
from .._shape.attributes import is_interpreted, terms_of
from .._shape.scope import Record, Scope
from .._shape.text import stands_for_the_headword
from .._syntax import Syntax, escape, slug
from .._tree import Named, Node, Source, clean
from .hosts import Hosts
from .uses import AttributeCounts, AttributeUse

NAMESPACE = "urn:tei2lemon:attribute:"
# Marks the values among a record's dropped texts that are those of attributes.
DROPPED_VALUE = "\0"
_IDENTIFIER = "http://purl.org/dc/terms/identifier"
# What a value is, once the first three are settled. The last two wait for the entry's triples.
_USED, _KEPT, _DROPPED, _OURS, _UNREAD, _READ = range(1, 7)
# Any other value may well be among an entry's triples for some other reason.
_POINTER = re.compile(r"[#:/]")


class _Attribute:
    """One attribute of one kind of element. ``state`` is 0 where it depends on the value."""

    __slots__ = ("by_value", "counts", "element", "example", "fates", "is_passed_on", "is_read", "name", "state")

    by_value: dict[str, int]
    fates: dict[str, str]

    def __init__(self, element: str, name: str) -> None:
        self.element, self.name = element, name
        self.counts = [0] * 5
        self.example = ""
        self.state = 0
        self.is_read = self.is_passed_on = False


class Attributes:
    def __init__(self, contents: Contents, scope: Scope, engine: Engine, syntax: Syntax) -> None:
        self._scope, context = scope, scope.context
        self._lines, self._context, self._engine, self._syntax = contents.attributes, context, engine, syntax
        self._namespace = contents.prefixes.get("att", NAMESPACE)
        self._wrappers = context.elements.wrappers
        self._read = _read_by_rules(contents)
        self._tested = set(_tested_by_rewrites(contents))
        self._known = Memo[str, dict[str, _Attribute]](lambda tag: Memo(lambda name: self._learn(tag, name)))
        self._predicates = Memo[tuple[str, str, str], str](self._predicate)

    def _learn(self, tag: str, name: str) -> _Attribute:
        attribute, lines = _Attribute(tag, name), self._lines
        attribute.is_read = name in self._read[tag] or name in self._read["*"]
        attribute.is_passed_on = (tag, name) in lines.passed_on or tag in self._context.elements.grammar
        special = lines.values(tag, name)
        attribute.fates = {value: lines.fate(tag, name, value) for value in ("", *special)}
        # P4's lang is there under its P5 name as well.
        if name.startswith("t2l.") or name == "lang":
            attribute.state = _OURS
        elif special or name == "type" or any(tested[:2] == (tag, name) for tested in self._tested):
            attribute.by_value = Memo(lambda value: self._state(attribute, value), 1000)
        else:
            attribute.state = self._state(attribute, "")
        return attribute

    def _state(self, attribute: _Attribute, value: str) -> int:
        tag, name, fate = attribute.element, attribute.name, attribute.fates.get(value) or attribute.fates[""]
        is_own_line = fate != USED and (tag, name, value) in self._lines.fates
        if fate == USED or (tag, name, value) in self._tested:
            return _USED
        if not is_own_line and is_interpreted(self._scope, tag, name, value):
            return _USED
        if attribute.is_read:
            return _READ
        is_dropped_by_name = fate == DROP and self._lines.names(tag, name, value)
        return _DROPPED if is_dropped_by_name else _UNREAD

    def settle(self, entry: Named) -> list[tuple[Source, _Attribute, str]]:
        """Call it when the entry is mapped. Gives the attributes whose fate only its triples could tell."""
        known, record = self._known, entry.scope.record
        waiting: list[tuple[Source, _Attribute, str]] = []
        for element in record.elements:
            if attrs := element.attrs:
                of_tag = known[element.tag]
                for name, value in attrs.items():
                    attribute = of_tag[name]
                    state = attribute.state or attribute.by_value[value]
                    if state >= _UNREAD:
                        is_followed = FOLLOWED in attrs and name in attrs[FOLLOWED].split()
                        if not is_followed and (name != "xml:id" or element is not record.root):
                            waiting.append((element, attribute, value))
                            continue
                        state = _USED
                    attribute.counts[state] += 1
                    if state == _DROPPED and attribute.counts[state] == 1:
                        self._context.problems.add("dropped-attribute", _spelt(attribute), element.line, count=0)
        if waiting:
            hosts = Hosts(record, self._engine.placements, self._wrappers)
            for element, attribute, value in waiting:
                attribute.counts[state := self._settled(record, hosts, element, attribute, value)] += 1
                if state == _DROPPED and attribute.counts[state] == 1:
                    self._context.problems.add("dropped-attribute", _spelt(attribute), element.line, count=0)
        return waiting

    def _settled(self, record: Record, hosts: Hosts, source: Source, attribute: _Attribute, written: str) -> int:
        name, may_be_used = attribute.name, attribute.is_read or attribute.is_passed_on
        # P4's id is there as xml:id too, unless the element has both.
        if name == "id" and written == source.attrs.get("xml:id"):
            return _OURS
        for node, _, _ in hosts.made.get(source, ()) if may_be_used else ():
            if written in node.used:
                return _USED
        is_plain = written.isascii() and written.isalnum()
        value = written if is_plain else clean(written)
        if not value or (name == "xml:id" and any(value == clean(identifier) for identifier, _ in record.names)):
            return _USED
        kind, found, is_own = hosts.of(source, name, written)
        if (may_be_used or name in self._read[kind]) and self._is_used(hosts, found, source, attribute, value):
            return _USED
        fate = attribute.fates.get(written) or attribute.fates[""]
        if fate == DROP:
            return _DROPPED
        if not found:
            self._engine.dropped.append(DROPPED_VALUE + value)
            return _DROPPED
        if self._engine.trace:
            self._engine.trace.enter("attributes", Node(source.tag, source), None)
        literal = f' "{value if is_plain else escape(value)}"'
        is_id = name == "xml:id" and fate == KEEP and kind
        for pairs in found:
            if is_id:
                pairs[self._predicates["", "", _IDENTIFIER] + literal] = None
            # The id of a definition or the like is not the node's own, so it is also said whose it is.
            if not (is_id and is_own):
                pairs[self._predicates[attribute.element, name, fate] + literal] = None
        attribute.example = attribute.example or value[:80]
        return _KEPT

    def _is_used(self, hosts: Hosts, found: list[Pairs], source: Source, attribute: _Attribute, value: str) -> bool:
        """Whether shaping handed the value on, under another name or to another node, and a rule wrote it there."""
        if found and attribute.name == "value" and stands_for_the_headword(self._scope, source):
            return True
        where = None if source.tag == "etym" or _POINTER.search(value) else found
        if hosts.has_written(value, where) or (
            " " in value and all(hosts.has_written(v, where) for v in value.split())
        ):
            return True
        terms = terms_of(self._scope, attribute.element, source.attrs.get("type", ""), attribute.name, value)
        return bool(terms) and all(hosts.has_written(term, None) for term in terms)

    def _predicate(self, key: tuple[str, str, str]) -> str:
        element, name, fate = key
        local = f"{slug(element)}.{slug(name.removeprefix('xml:'))}"
        return self._syntax.predicate(self._namespace + local if fate == KEEP else fate)

    def take_counts(self) -> AttributeCounts:
        """Since the last call. Call it before the problems are taken."""
        taken = []
        for attribute in (each for of_tag in self._known.values() for each in of_tag.values()):
            _, used, kept, dropped, _ = attribute.counts
            if used or kept or dropped:
                taken.append(AttributeUse(attribute.element, attribute.name, used, kept, dropped, attribute.example))
            if dropped:
                self._context.problems.add("dropped-attribute", _spelt(attribute), 0, count=dropped)
            attribute.counts[:], attribute.example = [0] * 5, ""
        return AttributeCounts(taken)


def _spelt(attribute: _Attribute) -> str:
    return f"{attribute.element}/@{attribute.name}"


def _read_by_rules(contents: Contents) -> dict[str, set[str]]:
    """For each element, the attributes whose value a rule may write."""

    def expressions(statement: Statement) -> Iterator[str]:
        if statement.kind in ("text", "iri_from", "link"):
            yield statement.source
        for inner in statement.inside:
            yield from expressions(inner)

    read: dict[str, set[str]] = defaultdict(set)
    for rule in contents.rules:
        statements = () if rule.drop else filter(None, (rule.statement, *rule.further))
        for expression in (each for statement in statements for each in expressions(statement)):
            names = re.findall(r"@((?:xml:)?[\w.-]+)", expression)
            for tag in ["*"] if "/@" in expression else [path[-1].name for path in rule.paths]:
                read[tag].update(names)
    return read


def _tested_by_rewrites(contents: Contents) -> Iterator[tuple[str, str, str]]:
    """A rewrite that renames note[@type='pos'] has used that type."""
    for rewrite in (each for each in (*contents.rewrites, *contents.steps) if each.rename):
        for predicate in (each for path in rewrite.paths for each in path[-1].predicates if "not(" not in each):
            for name, _, value in re.findall(r"""(?<!/)@([\w:-]+)\s*=\s*(['"])(.*?)\2""", predicate):
                yield rewrite.rename, name, value
