"""Compiles patterns and simple expressions to Python source, and hands the others to lxml."""

import re
import sys
from collections.abc import Callable
from typing import Any

from ..._tree import FLAGS, Source, clean
from .mirror import Mirror, Query
from .patterns import TOKEN, Path, compiled
from .reach import reach, watched
from .syntax import NAME, STRINGS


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
        self.lines: list[str] = []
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

    def run(self, lines: list[str] | None = None) -> dict[str, Any]:
        """Defines the functions in all of the source, or in these lines of it."""
        exec(compile("\n".join(lines or self.lines), "<mapping>", "exec"), self.namespace)
        return self.namespace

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
        simple = _SimpleCondition(self, TOKEN.findall(expression), element, self._content, self._normalised)
        return simple.source() or self._full(f"boolean({expression})", expression, element, up)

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


class _SimpleCondition:
    """Attribute and text tests joined by and, or and not(): what nearly all predicates are."""

    def __init__(self, program: Program, tokens: list[str], element: str, content: str, normalised: bool) -> None:
        self._program, self._subject, self._content = program, element, content
        # The subject, or the child of it whose predicate is being read.
        self._element = element
        self._normalised = normalised
        self._tokens = [*reversed(tokens)]

    def source(self) -> str:
        try:
            source = self._either()
        except (_NotSimple, IndexError):
            return ""
        return "" if self._tokens else source

    def _takes(self, *words: str) -> bool:
        if self._tokens[-len(words) :] != [*reversed(words)]:
            return False
        del self._tokens[-len(words) :]
        return True

    def _expect(self, word: str) -> None:
        if not self._takes(word):
            raise _NotSimple

    def _either(self) -> str:
        source = self._test()
        while self._tokens[-1:] in (["and"], ["or"]):
            # Python ranks 'and' and 'or' as XPath does.
            source += f" {'and' if self._tokens.pop() == 'and' else 'or'} {self._test()}"
        return f"({source})"

    def _test(self) -> str:
        for opening, before in ((("not", "("), "not "), (("(",), "")):
            if self._takes(*opening):
                inner = self._either()
                self._expect(")")
                return f"({before}{inner})"
        for function, shape in (("contains", "({1} in {0})"), ("starts-with", "{0}.startswith({1})")):
            if self._takes(function, "("):
                text = self._text(self._tokens.pop(), ", ''")
                self._expect(",")
                source = shape.format(text, self._literal())
                self._expect(")")
                return source
        word = self._tokens.pop()
        if self._takes("="):
            return f"{self._text(word, '')} == {self._literal()}"
        if self._takes("!="):
            return f"{self._text(word, '')} not in (None, {self._literal()})"
        if word.startswith("@") and len(word) > 1:
            return f"{self._program.constant(word[1:])} in {self._program.attributes(word[1:], self._element)}"
        content = f"{self._element}.{self._content}"
        content = f"({content} or {self._element}.children)" if self._normalised else content
        if word == "*":
            return f"(not not {content})"
        if not re.fullmatch(NAME, word) or self._tokens[-1:] == ["("]:
            raise _NotSimple
        outer, child = self._element, self._program.fresh("s")
        tests, self._element = [f"{child}.tag == {self._program.constant(word)}"], child
        while not self._normalised and outer == "el" and self._takes("["):
            tests.append(self._either())
            self._expect("]")
        self._element = outer
        return f"any({' and '.join(tests)} for {child} in {content})"

    def _text(self, word: str, default: str) -> str:
        if word == "." and self._element == self._subject:
            return f"value_of({self._element})"
        if word.startswith("@") and len(word) > 1:
            holder = self._program.attributes(word[1:], self._element)
            return f"{holder}.get({self._program.constant(word[1:])}{default})"
        raise _NotSimple

    def _literal(self) -> str:
        word = self._tokens.pop()
        if not STRINGS.fullmatch(word):
            raise _NotSimple
        return self._program.constant(word[1:-1])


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
