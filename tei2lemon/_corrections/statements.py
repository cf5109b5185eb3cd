"""The triples of one mapped entry, read as the statements that an editor would name."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from .._mapping.engine import Engine, Link, Pairs
from .._syntax import RDF_TYPE, Syntax
from .._tree import Named, Node
from .reading import last_step
from .sorts import Sort, sort_named, sorts, table

_ESCAPED = re.compile(r"\\(.)")
_SOUGHT = re.compile(r"^\{.*?\} ")
_ATTRIBUTE = "urn:tei2lemon:attribute:"
_THROUGH = Sort("")
_REPEATING = ("spelling", "example-translation")


class Statement:
    """``subject`` has its ``pair``. If it is a node, then ``node`` is that, and ``parts`` are said of it."""

    __slots__ = (
        "by",
        "holder",
        "is_printed",
        "lang",
        "link",
        "node",
        "pair",
        "parts",
        "sort",
        "stands",
        "subject",
        "value",
    )

    def __init__(self, sort: Sort, holder: Statement | None, subject: str, pair: str, node: str = "") -> None:
        self.sort, self.holder, self.subject, self.pair, self.node = sort, holder, subject, pair, node
        self.value = self.lang = ""
        self.parts: list[Statement] = []
        self.link: tuple[Node, str] | None = None
        # Whether it is in the RDF, and the line of the corrections file that made, changed or removed it.
        self.stands, self.by = True, 0
        # Whether its value is the dictionary's own wording.
        self.is_printed = True

    def upwards(self) -> Iterator[Statement]:
        each: Statement | None = self
        while each:
            yield each
            each = each.holder

    def downwards(self) -> list[Statement]:
        """Itself and all that is said of it, in the order of the entry."""
        found = [self]
        for part in self.parts:
            found += part.downwards() if part.parts else (part,)
        return found

    @property
    def word(self) -> Statement:
        return self.holder.word if self.holder else self


class Terms(dict[str, str]):
    """Prefixed names as the output spells them."""

    def __init__(self, prefixes: dict[str, str], syntax: Syntax) -> None:
        self.syntax, self._prefixes = syntax, {"t2l": "urn:tei2lemon:"} | prefixes
        self._attribute = ("att:", f"<{prefixes.get('att', _ATTRIBUTE)}")
        self["a"] = syntax.predicate(RDF_TYPE)
        self.sorts: dict[str, Sort | None] = dict.fromkeys(self[name] for name in table()["no-statement"])
        self.sorts |= {self[name]: sort for sort in reversed(sorts().values()) for name in sort.properties}
        self.sorts |= {self[name]: _THROUGH for name in table()["through"]}

    def __missing__(self, name: str) -> str:
        term = self[name] = self.syntax.predicate(self.iri(name))
        return term

    def iri(self, name: str) -> str:
        prefix, _, local = name.partition(":")
        return self._prefixes.get(prefix, f"{prefix}:") + local

    def is_attribute(self, predicate: str) -> bool:
        return predicate.startswith(self._attribute)

    def sort_of(self, predicate: str) -> Sort | None:
        if predicate not in self.sorts:
            name = Syntax(True, "", self._prefixes).term(predicate[1:-1]) if predicate[0] == "<" else predicate
            is_silent = self.is_attribute(predicate) or name.startswith(("rdf:_", "<"))
            self.sorts[predicate] = None if is_silent else sort_named(name)
        return self.sorts[predicate]


def literal_of(term: str) -> tuple[str, str]:
    """The text and language of a literal, or the last step of any other term."""
    if term[0] != '"':
        return last_step(term), ""
    text, _, rest = term[1:].rpartition('"')
    return _ESCAPED.sub(r"\1", text) if "\\" in text else text, rest[1:] if rest[:1] == "@" else ""


def is_own(iri: str) -> bool:
    """Whether a node is named beneath the entry, and so described by no other."""
    return "\0" in iri or "\x01" in iri


class EntryStatements:
    """Of the entry that the engine has just mapped. ``words`` are its headwords and articles."""

    def __init__(self, engine: Engine, terms: Terms) -> None:
        self.engine, self.terms = engine, terms
        self.graph: dict[str, Pairs] = {}
        for iri, pairs in engine.nodes:
            if (first := self.graph.setdefault(iri, pairs)) is not pairs and is_own(iri):
                first.update(pairs)
                pairs.clear()
        self.by_node: dict[str, Statement] = {}
        self.words: list[Statement] = []
        # Of the words and all below them, of which the first ``given`` are the dictionary's.
        self.statements: list[Statement] = []
        # The id of each word, and whether it is its own or that of the entry that it is named beneath.
        self.ids: dict[Statement, tuple[str, bool]] = {}
        iris, listed = {id(pairs): iri for iri, pairs in self.graph.items()}, {iri for _, iri in engine.members}
        for node, own, _ in engine.placements:
            if isinstance(node, Named) and (iri := iris.get(id(own), "")):
                word = self.word(iri, iri in listed, node.value or "?", node.lang)
                self.ids[word] = node.scope.record.names[node.name][0], node.own
        for word in self.words:
            self.read(word, word.node)
        for key, link in engine.links.items():
            self.target(key, link)
        self.given = len(self.statements)

    def all(self) -> list[Statement]:
        return [each for word in self.words for each in word.downwards()]

    def word(self, iri: str, is_listed: bool, value: str, lang: str) -> Statement:
        word = self.by_node[iri] = Statement(sort_named("headword" if is_listed else "article"), None, iri, "", iri)
        word.value, word.lang = value, lang
        self.words.append(word)
        self.statements.append(word)
        return word

    def values(self, iri: str, name: str) -> list[str]:
        start, found = self.terms[name] + " ", []
        for pair in self.graph.get(iri, ()):
            if pair.startswith(start):
                found.append(pair[len(start) :])
        return found

    def read(self, holder: Statement, subject: str) -> None:
        """Gives the holder what is said of one of its nodes."""
        sorts = self.terms.sorts
        for pair in self.graph.get(subject, ()):
            predicate, _, term = pair.partition(" ")
            if not (sort := sorts[predicate] if predicate in sorts else self.terms.sort_of(predicate)):
                continue
            if sort is _THROUGH or (holder.holder and sort.name == "sense"):
                self.read(holder, term[1:-1])
            elif sort.name not in _REPEATING or not self._repeats(holder, subject, sort, term):
                self.statement(sort, holder, subject, pair)

    def _repeats(self, holder: Statement, subject: str, sort: Sort, term: str) -> bool:
        """Whether a text is only the holder's own value."""
        if sort.name == "example-translation" and not (holder.sort.name == "example" and subject == holder.node):
            return True
        return literal_of(term) == (holder.value, holder.lang)

    def statement(self, sort: Sort, holder: Statement, subject: str, pair: str) -> Statement:
        term = pair.partition(" ")[2]
        node = term[1:-1] if term[0] == "<" and term[1:-1] in self.graph else ""
        if node and sort.name == "translation":
            node = node.rpartition("/")[0]
        elif sort.name == "cognate" and self.terms["ety:Cognate"] not in self.values(node, "a"):
            sort = sort_named("mention")
        is_new = is_own(node) and node not in self.by_node and (subject in node or "etymology" in sort.of)
        is_new = is_new or (sort.name == "etymology" and node not in self.by_node)
        made = Statement(sort, holder, subject, pair, node if is_new else "")
        holder.parts.append(made)
        self.statements.append(made)
        if not node:
            made.value, made.lang = literal_of(term)
        elif sort.name == "work":
            names = (*self.values(node, "dct:creator"), *self.values(node, "dct:title"))
            made.value = ", ".join(literal_of(name)[0] for name in names)
        elif found := self.values(node, sort.value or "rdf:value"):
            made.value, made.lang = literal_of(found[0])
        if is_new:
            self.by_node[node] = made
            self.read(made, node)
        if sort.name == "sense":
            meanings = (part.value for part in made.parts if part.sort.answers == "meaning")
            made.value = next(meanings, "") or self.number_of(made) or next((p.value for p in made.parts), "")
        elif sort.is_step:
            older = self._end(node, "ety:etySource", "t2l:possibleSource", "t2l:languageLabel")
            made.value = f"{older} > {self._end(node, 'ety:etyTarget')}"
        made.value = made.value or "?"
        return made

    def number_of(self, sense: Statement) -> str:
        return "".join(literal_of(number)[0] for number in self.values(sense.node, "t2l:number")[:1])

    def _end(self, step: str, *names: str) -> str:
        for term in (term for name in names for term in self.values(step, name)):
            return literal_of((self.values(term[1:-1], "rdfs:label") or [term])[0])[0]
        return "?"

    def target(self, key: tuple[Node, str], link: Link) -> Statement | None:
        holders = [self.by_node[subject] for subject, _, _ in link[3] if subject in self.by_node]
        if not holders:
            return None
        holder = max(holders, key=lambda each: len(list(each.upwards())))
        made = Statement(sort_named("target"), holder, holder.node, "")
        made.value, made.link = link[0] or _SOUGHT.sub("", link[1]), key
        holder.parts.append(made)
        self.statements.append(made)
        return made

    @cached_property
    def _placed(self) -> tuple[dict[int, Node], dict[int, list[Node]]]:
        """By the pairs of a node of the RDF: what it was made of, and what stood in that."""
        own, inside = {}, defaultdict(list)
        for node, pairs, host in self.engine.placements:
            if pairs is not None:
                own[id(pairs)] = node
            inside[id(host)].append(node)
        return own, inside

    def made_of(self, statement: Statement) -> Node | None:
        """The node of the shaped entry that gave a statement, or else the nearest around it."""
        own, inside = self._placed
        term = statement.pair.partition(" ")[2]
        if found := own.get(id(self.graph.get(statement.node or term[1:-1]))):
            return found
        if statement.link:
            return statement.link[0]
        value, is_text = statement.value, term[:1] == '"'
        for node in inside.get(id(self.graph.get(statement.subject)), ()):
            if node.value == value if is_text else any(last_step(used) == value for used in node.used):
                return node
        around = own.get(id(self.graph.get(statement.subject)))
        return self.made_of(statement.holder) if statement.holder and not around else around
