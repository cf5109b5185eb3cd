"""The rules of a mapping, checked and ready to compile."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from .._errors import nearest
from .._labels.languages import canonical_tag
from .._problems import KINDS
from .._syntax import RDF_TYPE, is_iri
from .vocabulary import Vocabulary
from .xpath.patterns import Path, check_expression, parse_pattern
from .yaml_file import fault, is_on, listed

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_OBJECTS = ("node", "iri", "iri_from", "lookup", "link", "same")
_VARIABLES = ("base", "name", "parent", "node", "n", "lang", "text")
_IRI_STARTS = ("base", "parent", "node")
# A mapping may still change these rules of 1.1.0, which numbered withheld nodes. The rule of such a node does so now.
RETIRED = ("vacancy", "etymon-vacancy", "cited-passage")


class Statement(NamedTuple):
    """One triple, or one for each value. ``kind`` is how its object is made, and ``source`` from what."""

    kind: str
    source: str
    property: str = ""
    about: str = ""
    when: str = ""
    text: str = "."
    types: tuple[str, ...] = ()
    language: str = ""
    datatype: str = ""
    headword: str = ""
    to: str = ""
    inside: tuple[Statement, ...] = ()
    # The question about an entry that its property answers.
    answers: str = ""

    def expressions(self) -> Iterator[str]:
        """All the XPath in it."""
        is_xpath = self.kind in ("text", "iri_from", "link", "same")
        yield from filter(None, (self.source if is_xpath else "", self.when, self.text, self.headword))
        for inner in self.inside:
            yield from inner.expressions()

    def questions(self) -> Iterator[str]:
        yield from filter(None, [self.answers])
        for inner in self.inside:
            yield from inner.questions()


@dataclass(eq=False, repr=False)
class Rule:
    name: str
    place: str
    paths: tuple[Path, ...]
    when: str
    statement: Statement | None
    further: tuple[Statement, ...]
    binds: str
    count: str
    listed: bool
    members: str
    report: str
    detail: str
    drop: bool
    also: bool
    descend: bool
    own: bool

    def expressions(self) -> Iterator[str]:
        yield from filter(None, [self.when])
        for statement in filter(None, (self.statement, *self.further)):
            yield from statement.expressions()


def layered(files: list[Any], section: str) -> list[Any]:
    """A later file overrules: its new rules are tried first, and its new rewrites are applied last.

    One with a known name changes that rule where it stands.
    """
    blocks: list[Any] = []
    for file in files:
        fresh, named = [], set()
        known = {old["name"]: number for number, old in enumerate(blocks) if "name" in old}
        for block in file.get(section) or ():
            name = block.get("name")
            if name and name in named:
                raise fault(name, f"two rules are named '{name}'. Rename one.")
            named.add(name)
            if section == "rules" and name in RETIRED and name not in known:
                continue
            if name not in known and "match" not in block:
                cause = f"there is no rule named '{name}'." if name else "this rule has no 'match'."
                raise fault(name or block, cause + (nearest(name or "", known) or " Add 'match: PATTERN'."))
            if name not in known:
                fresh.append(block)
            elif "match" in block:
                blocks[known[name]] = block
            else:
                old = blocks[known[name]]
                replaced: tuple[str, ...] = _OBJECTS if any(kind in block for kind in _OBJECTS) else ()
                replaced += ("text",) if is_on(block, "drop") or (replaced and "lookup" not in block) else ()
                merged = type(block)({key: old[key] for key in old if key not in replaced} | block)
                for key in ("with", "and"):
                    if key in old and key in block:
                        merged[key] = [*old[key], *block[key]]
                merged.place = block.place
                blocks[known[name]] = merged
        blocks = fresh + blocks if section == "rules" else blocks + fresh
    active = [block for block in blocks if not is_on(block, "off")]
    bound = {block.get("as") for block in active}
    for block in blocks if section == "rules" else ():
        if "as" in block and block["as"] not in bound and any(_refers(other, block["as"]) for other in active):
            raise fault(
                block,
                f"other rules need the node that this one names '{block['as']}', so it cannot be switched off. "
                "To leave its elements out, write 'drop: true'.",
            )
    return active


def _refers(block: Any, node: str) -> bool:
    return (
        block.get("about") == node
        or any(block.get(kind, "").startswith((f"{{{node}}}", f"{{{node}.parent}}")) for kind in ("node", "iri"))
        or any(_refers(item, node) for key in ("with", "and") for item in block.get(key, ()))
    )


class RuleReader:
    def __init__(self, blocks: list[Any], vocabulary: Vocabulary, tables: list[str], answers: dict[str, str]) -> None:
        self._vocabulary, self._tables, self._answers = vocabulary, tables, answers
        self._bound = sorted({str(block["as"]) for block in blocks if "as" in block})
        for name in (block["as"] for block in blocks if block.get("as") in _VARIABLES):
            raise fault(name, f"'{{{name}}}' already has a meaning in IRI patterns. Give the node another name.")

    def rule(self, block: Any, own: bool) -> Rule:
        statement = None
        if is_on(block, "drop"):
            # The rule may inherit a node or a property, of which nothing is then made.
            statement = Statement("text", check_expression(block["text"])) if "text" in block else None
        elif "property" in block or any(kind in block for kind in (*_OBJECTS, "text")):
            statement = self._statement(block, False)._replace(when="")
        has_node = "node" in block
        for name in ("as", "listed", "members"):
            if name in block and not has_node:
                raise fault(block[name], f"'{name}' speaks of the rule's node, and it makes none. Add 'node:'.")
        if (code := block.get("report")) and code not in KINDS:
            raise fault(code, f"'{code}' is not a code of docs/reference/warnings.md.{nearest(code, KINDS)}")
        further = [self._statement(item, has_node) for item in block.get("and", ())]
        if "type" in block and not has_node:
            further += [Statement("term", term, RDF_TYPE) for term in self._terms(block["type"])]
        detail = block.get("detail", "{element}")
        self._check_variables(detail, ["element", "text"])
        return Rule(
            name=str(block.get("name") or block["match"]),
            place=block.place,
            paths=tuple(parse_pattern(block["match"])),
            when=check_expression(block["when"]) if "when" in block else "",
            statement=statement,
            further=tuple(further),
            binds=str(block.get("as", "")),
            count=str(block.get("count", "")),
            listed=is_on(block, "listed"),
            members=self._vocabulary.expand(block["members"]) if "members" in block else "",
            report=str(code or ""),
            detail=str(detail),
            drop=is_on(block, "drop"),
            also=is_on(block, "also"),
            descend="descend" not in block or is_on(block, "descend"),
            own=own,
        )

    def _terms(self, written: Any) -> tuple[str, ...]:
        return tuple(map(self._vocabulary.expand, listed(written)))

    def _statement(self, block: Any, has_node: bool) -> Statement:
        kinds = [kind for kind in _OBJECTS if kind in block]
        if len(kinds) > 1:
            raise fault(block[kinds[1]], f"'{kinds[0]}' and '{kinds[1]}' cannot both give the object. Keep one.")
        kind = kinds[0] if kinds else "text"
        if "property" not in block and kind != "node":
            raise fault(block, "this makes a value but names no property. Add 'property:'.")
        if "with" in block and kind != "node":
            raise fault(block["with"], "'with' describes a new node, and none is made. Add 'node:', or use 'and'.")
        if "text" in block and kind not in ("text", "lookup"):
            raise fault(
                block["text"], f"'{kind}' and 'text' cannot both give the object. Keep one, or put one under 'and'."
            )
        if kind == "link" and block["property"].endswith("{n}"):
            raise fault(block["property"], "a 'link' cannot have a counted property. Name one without {n}.")
        kind, source = self._object(kind, block.get(kind, "."), has_node)
        if (about := block.get("about", "")) and about not in self._bound:
            advice = nearest(about, self._bound) or f" Use one of: {', '.join(self._bound)}."
            raise fault(about, f"no rule names its node '{about}' with 'as'.{advice}")
        language = str(block.get("language", ""))
        if language not in ("", "none") and not (language := canonical_tag(language)):
            raise fault(block["language"], "'language' must be a BCP 47 tag or 'none'.")
        predicate = self._property(block["property"]) if "property" in block else ""
        return Statement(
            kind=kind,
            source=source,
            property=predicate,
            answers=self._answers.get(predicate, ""),
            about=str(about),
            when=check_expression(block["when"]) if "when" in block else "",
            text=check_expression(block.get("text", ".")) if "text" in block else ".",
            types=self._terms(block["type"]) if "type" in block and kind == "node" else (),
            language=language,
            datatype=self._vocabulary.expand(block["datatype"]) if "datatype" in block else "",
            headword=check_expression(block["headword"]) if "headword" in block else "",
            to=str(block.get("to", "")),
            inside=tuple(self._statement(item, False) for item in block.get("with", ())),
        )

    def _property(self, written: str) -> str:
        if written.endswith("{n}"):
            prefix, _, start = written.removesuffix("{n}").partition(":")
            return self._vocabulary.expand(f"{prefix}:{start}1", written)[:-1] + "{n}"
        return self._vocabulary.expand(written)

    def _object(self, kind: str, written: str, has_node: bool) -> tuple[str, str]:
        if kind == "lookup":
            if written not in self._tables:
                advice = nearest(written, self._tables) or " Add it under 'values:'."
                raise fault(written, f"there is no table '{written}'.{advice}")
            return kind, str(written)
        if kind == "iri" and "{" not in written:
            return "term", self._vocabulary.expand(written)
        if kind in ("node", "iri"):
            return kind, self._iri_pattern(written, has_node)
        return kind, check_expression(written) if written != "." else "."

    def _iri_pattern(self, written: str, has_node: bool) -> str:
        scopes = [*self._bound, *(f"{name}.parent" for name in self._bound)]
        self._check_variables(written, [v for v in _VARIABLES if has_node or v != "node"] + scopes)
        pieces = PLACEHOLDER.split(written)
        whole = [name for name in pieces[1::2] if name in (*_IRI_STARTS, *scopes)]
        if whole != (pieces[1:2] if not pieces[0] else []):
            raise fault(
                written,
                "an IRI pattern must begin with one IRI, such as {base} or {parent}, and hold no other.",
            )
        pattern = str(written)
        if pieces[0]:
            prefix, colon, rest = pattern.partition(":")
            known = self._vocabulary.prefixes
            pattern = known[prefix] + rest if colon and prefix in known else pattern
        sample = PLACEHOLDER.sub(lambda found: "https://example.org/" if found[1] in whole else "x", pattern)
        if not is_iri(sample) or re.search(r"/\.\.?(?:/|$)", sample) or (whole and re.search(r"[#?]", pattern)):
            raise fault(written, f"'{written}' does not give valid IRIs. Use only letters, digits, '-' and '/' in it.")
        if whole == ["base"] and re.match(r"/|[^/]*:", PLACEHOLDER.sub("x", pattern[len("{base}") :])):
            raise fault(written, "what follows {base} may not begin with '/' or hold ':' in its first step.")
        return pattern

    @staticmethod
    def _check_variables(pattern: str, known: list[str]) -> None:
        for name in PLACEHOLDER.findall(pattern):
            if name not in known and not re.fullmatch(r"@[\w:.-]+", name):
                advice = nearest(name, known) or f" Use one of: {', '.join(known)}, or an @attribute."
                raise fault(pattern, f"'{{{name}}}' is not known here.{advice}")
