"""Compiles patterns and simple expressions to Python source, and hands the others to lxml."""

import re
import sys
from collections.abc import Callable
from typing import Any

from ..._tree import FLAGS, Source, clean
from .mirror import Mirror, Query
from .patterns import Path, compiled
from .reach import reach, watched
from .syntax import NAME, STRINGS, Move, Term, parse

_COMPARISONS = {
    "=": "{} == {}",
    "!=": "{} not in (None, {})",
    "contains": "{1} in {0}",
    "starts-with": "{}.startswith({})",
}


class Program:
    """Python source in the making.

    No text of a mapping is ever written into it: each is a constant in the namespace, and the source
    holds only the constant's generated name. That is why a mapping cannot run code.
    """

    def __init__(self, mirror: Mirror, value_of: Callable[[Any], str], normalised: bool) -> None:
        self.namespace: dict[str, Any] = {
            "__builtins__": {"any": any},
            "mirror": mirror,
            "clean": clean,
            "value_of": value_of,
            "above": _above,
            "is_first": _is_first,
            "upward": mirror.upward,
            "beyond": lambda element, up: _above(mirror.upward(_above(up)[-1][0] if up else element, None)),
        }
        self._mirror = mirror
        self._content = "parts" if normalised else "children"
        self._normalised = normalised
        # Whether the rule that is being compiled is the user's.
        self.is_own = False
        self._count = 0
        self._texts: dict[str, str] = {}

    def constant(self, value: object) -> str:
        if isinstance(value, str) and value in self._texts:
            return self._texts[value]
        name = self.fresh("c")
        if isinstance(value, str):
            # Interned, an attribute's name is found by its address.
            value = sys.intern(str(value))
            self._texts[value] = name
        self.namespace[name] = value
        return name

    def attributes(self, name: str, element: str = "el") -> str:
        """Source for the dictionary in which an attribute of this name is to be found."""
        if not self._normalised or name not in FLAGS:
            return f"{element}.attrs"
        return f"{element}.shown" if self.is_own else f"{element}.flags"

    def fresh(self, kind: str) -> str:
        self._count += 1
        return f"{kind}{self._count}"

    def run(self, lines: list[str]) -> dict[str, Any]:
        exec(compile("\n".join(lines), "<mapping>", "exec"), self.namespace)
        return self.namespace

    def function(self, *body: str) -> Callable[[Any, Any], Any]:
        """Of an element ``el`` and its ancestors ``up``."""
        name = self.fresh("f")
        made: Callable[[Any, Any], Any] = self.run([f"def {name}(el, up):", *(f"    {line}" for line in body)])[name]
        return made

    def test(self, path: Path, outward: bool = False, named: bool = True) -> str:
        """Source that is true if ``el``, whose name is known to fit if ``named``, matches below the ancestors ``up``.

        With ``outward`` its first steps may also be the elements around the entry.
        """
        return self._test(path, "el", "up", named, outward) or "True"

    def _test(self, path: Path, element: str, up: str, named: bool, outward: bool) -> str:
        step = path[-1]
        tests = [] if named or step.name == "*" else [f"{element}.tag == {self.constant(step.name)}"]
        # A bare * stays within the entry: */entry is a nested one.
        goes_out = outward and any(outer.name != "*" or outer.predicates for outer in path[:-1])
        self._mirror.outside.is_needed |= goes_out
        above = f"upward({element}, {up})" if goes_out else up
        if len(path) > 1 and not step.anywhere:
            outer = self._test(path[:-1], f"{above}[0]", f"{above}[1]", False, outward)
            tests.append(f"{above} is not None" + (f" and {outer}" if outer else ""))
        for number, predicate in enumerate(step.predicates):
            if predicate == "1" and number == 0 and step.name != "*":
                tests.append(f"({up} is None or is_first({element}, {up}[0].{self._content}))")
            elif re.search(r"^[\d\s.+*-]+$|\b(?:position|last)\(", STRINGS.sub("", predicate)):
                among = f"../{step.name}" + "".join(f"[{p}]" for p in step.predicates[: number + 1])
                tests.append(self._full(f"count(. | {among}) = count({among})", predicate, element, up))
            else:
                tests.append(self.condition(predicate, element, up))
        if len(path) > 1 and step.anywhere:
            link = self.fresh("u")
            outer = self._test(path[:-1], f"{link}[0]", f"{link}[1]", False, outward) or "True"
            links = f"above({up}) + beyond({element}, {up})" if goes_out else f"above({up})"
            tests.append(f"any({outer} for {link} in {links})")
        return " and ".join(tests)

    def condition(self, expression: str, element: str = "el", up: str = "up") -> str:
        try:
            return self._simple(parse(expression), element)
        except _NotSimple:
            return self._full(f"boolean({expression})", expression, element, up)

    def _simple(self, term: Term, element: str, is_child: bool = False) -> str:
        """Tests of attributes, text and children joined by and, or and not(): what nearly all predicates are."""
        word, operands = term.word if term.kind in ("call", "operation") else "", term.operands
        if word in ("and", "or", "not"):
            inner = [self._simple(each, element, is_child) for each in operands]
            return f"(not {inner[0]})" if word == "not" else f"({f' {word} '.join(inner)})"
        if word in _COMPARISONS and operands[1].kind == "string":
            text = self._text(_lone_step(operands[0]), element, is_child, ", ''" * (term.kind == "call"))
            return _COMPARISONS[word].format(text, self.constant(operands[1].word))
        axis, name, predicates = _lone_step(term)
        if axis == "attribute" and name != "*" and not predicates:
            return f"{self.constant(name)} in {self.attributes(name, element)}"
        if axis != "child" or "(" in name or (predicates and (self._normalised or element != "el")):
            raise _NotSimple
        content = f"({element}.parts or {element}.children)" if self._normalised else f"{element}.children"
        child = self.fresh("s")
        tests = ["True" if name == "*" else f"{child}.tag == {self.constant(name)}"]
        tests += [self._simple(each, child, True) for each in predicates]
        return f"any({' and '.join(tests)} for {child} in {content})"

    def _text(self, step: Move, element: str, is_child: bool, default: str) -> str:
        if step == ("self", "node()", ()) and not is_child:
            return f"value_of({element})"
        if step.axis != "attribute" or step.test == "*" or step.predicates:
            raise _NotSimple
        return f"{self.attributes(step.test, element)}.get({self.constant(step.test)}{default})"

    def _full(self, expression: str, where: str, element: str, up: str) -> str:
        return f"mirror.evaluate({self._query(expression, where)}, {element}, {up})"

    def _query(self, expression: str, where: str) -> str:
        query = Query(compiled(expression, where), reach(expression), watched(where))
        self._mirror.outside.is_needed |= query.reach.outside
        return self.constant(query)

    def value(self, expression: str) -> tuple[str, bool]:
        """Source for an expression's text, and whether that is a list of texts."""
        if expression == ".":
            return ("el.value" if self._normalised else "value_of(el)"), False
        if expression == "$lang":
            return "el.lang", False
        if re.fullmatch(rf"@(?:xml:)?{NAME}", expression):
            name, holder = self.constant(expression[1:]), self.attributes(expression[1:])
            return f"(clean({holder}[{name}]) if {name} in {holder} else '')", False
        if STRINGS.fullmatch(expression):
            return self.constant(clean(expression[1:-1])), False
        return f"mirror.strings({self._query(expression, expression)}, el, up)", True


class _NotSimple(Exception):
    pass


def _lone_step(term: Term) -> Move:
    if term.kind != "path" or term.word or term.operands or len(term.moves) != 1:
        raise _NotSimple
    return term.moves[0]


def _above(up: Any) -> list[Any]:
    links = []
    while up is not None:
        links.append(up)
        up = up[1]
    return links


def _is_first(element: Source, siblings: list[Source]) -> bool:
    for sibling in siblings:
        if sibling.tag == element.tag:
            return sibling is element
    return False
