"""XPath patterns and expressions, compiled to Python where they are simple and left to lxml where not."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from lxml import etree

from .._errors import nearest
from .._read.document import XML, XmlElement
from .._tree import Ancestry, Element, clean
from .yaml_file import fault

_NAME = r"[^\W\d][\w.-]*"
_TOKEN = re.compile(rf"""\s*("[^"]*"|'[^']*'|//|!=|@?(?:{_NAME}:(?!:))?{_NAME}|\d+(?:\.\d+)?|\.\.|\S)""")
_STRINGS = re.compile(r"""("[^"]*"|'[^']*')""")
_NAMESPACES = {"re": "http://exslt.org/regular-expressions"}
_FUNCTIONS = (
    "last position count local-name name string concat starts-with contains substring-before substring-after "
    "substring string-length normalize-space translate boolean not true false lang number sum floor ceiling "
    "round text node re:test re:replace re:match"
).split()


@dataclass(frozen=True)
class Step:
    name: str
    predicates: tuple[str, ...]
    # Whether the step before it may be any ancestor, not only the parent.
    anywhere: bool


Path = tuple[Step, ...]


def _unprefixed(expression: str) -> str:
    """Elements have no namespace here, but those who know XPath write tei: from habit."""
    pieces = _STRINGS.split(expression)
    return "".join(piece if n % 2 else re.sub(r"\btei:", "", piece) for n, piece in enumerate(pieces))


def check_expression(expression: str, where: object = None) -> str:
    where = expression if where is None else where
    plain = _unprefixed(expression).strip()
    bare = _STRINGS.sub("''", plain)
    for name in re.findall(rf"((?:{_NAME}:(?!:))?{_NAME})\s*\(", bare):
        if name not in _FUNCTIONS and name not in ("and", "or", "div", "mod"):
            raise fault(where, f"'{name}()' is not a function of XPath 1.0.{nearest(name, _FUNCTIONS)}")
    for prefix in re.findall(rf"(?<![\w.-])({_NAME}):(?!:)", bare):
        if prefix not in ("xml", "re"):
            raise fault(where, f"'{prefix}:' is not needed, since namespaces are ignored. Remove it.")
    for variable in re.findall(r"\$(\w*)", bare):
        if variable != "lang":
            raise fault(where, f"'${variable}' is not known. The only variable is $lang.")
    try:
        if bare.count("(") != bare.count(")"):
            raise etree.XPathSyntaxError("a bracket is not closed")
        for probe in (plain, *_probes(plain)):
            etree.XPath(probe, namespaces=_NAMESPACES)(etree.Element("probe"), lang="")
    except (etree.XPathError, re.error, TypeError) as error:
        raise fault(
            where, f"'{expression}' is not valid XPath 1.0 ({error}). Check its brackets, quotes and arguments."
        ) from error
    return plain


def _probes(expression: str) -> Iterator[str]:
    """Each function call on its own: libxml2 finds a wrong argument only in a call that it gets to."""
    starts: list[int | None] = []
    previous = None
    for token in _TOKEN.finditer(expression):
        if token[1] == "(":
            starts.append(previous.start(1) if previous and previous[1] in _FUNCTIONS else None)
        elif token[1] == ")" and starts and (start := starts.pop()) is not None:
            yield f"self::*[{expression[start : token.end()]}]"
        previous = token


def parse_pattern(pattern: str) -> list[Path]:
    """The alternatives of a pattern such as ``form[@type='a']/orth | sense//q``."""
    text = check_expression(pattern)
    paths: list[Path] = []
    steps: list[Step] = []
    anywhere, depth, start, expects_name = False, 0, 0, True
    for token in _TOKEN.finditer(text):
        word = token[1]
        if word == "[" and not expects_name:
            depth, start = depth + 1, start if depth else token.end()
        elif word == "]" and depth == 1:
            depth, last = 0, steps[-1]
            steps[-1] = Step(last.name, (*last.predicates, text[start : token.start(1)].strip()), last.anywhere)
        elif depth:
            depth -= word == "]"
        elif word in ("/", "//") and (steps or word == "//"):
            anywhere, expects_name = word == "//", True
        elif word == "|" and steps:
            paths.append(tuple(steps))
            steps, expects_name = [], True
        elif expects_name and (word == "*" or re.fullmatch(_NAME, word)):
            steps.append(Step(word, (), anywhere))
            expects_name = False
        else:
            raise fault(
                pattern,
                f"'{pattern}' is not a pattern: '{word}' cannot stand there. Write element names joined "
                "by / or //, and put all else in [predicates].",
            )
    return [*paths, tuple(steps)]


class Mirror:
    """An lxml copy of the current tree, made only when an expression needs full XPath."""

    def __init__(self, normalised: bool) -> None:
        self._normalised = normalised
        self._copies: dict[Element, XmlElement] = {}
        self.root: Element | None = None

    def reset(self, root: Element) -> None:
        self.root = root
        if self._copies:
            self._copies = {}

    def evaluate(self, xpath: etree.XPath, element: Element) -> Any:
        if not self._copies and self.root:
            self._copy(self.root, etree.Element("body"))
        if element not in self._copies:
            self._copy(element, etree.Element("body"))
        return xpath(self._copies[element], lang=element.lang)

    def strings(self, xpath: etree.XPath, element: Element) -> list[str]:
        result = self.evaluate(xpath, element)
        if isinstance(result, bool):
            return ["true" if result else "false"]
        if isinstance(result, float):
            return [] if result != result else [f"{result:.15g}"]
        items = result if isinstance(result, list) else [result]
        return [clean(item if isinstance(item, str) else "".join(item.itertext())) for item in items]

    def _copy(self, element: Element, parent: XmlElement) -> XmlElement:
        attrs = {name.replace("xml:", XML): value for name, value in element.attrs.items()}
        copy = self._copies[element] = etree.SubElement(parent, element.tag, attrs)
        if self._normalised and (element.parts or not element.children):
            copy.text = None if element.parts else element.value
            for part in element.parts:
                self._copy(part, copy)
        else:
            copy.text = element.text
            for child in element.children:
                self._copy(child, copy).tail = child.tail
        return copy


class Program:
    """Python source in the making.

    No text of a mapping is ever written into it: each is a constant in the namespace, and the source
    holds only the constant's generated name. That is why a mapping cannot run code.
    """

    def __init__(self, mirror: Mirror, value_of: Callable[[Element], str], normalised: bool) -> None:
        self.namespace: dict[str, Any] = {
            "__builtins__": {"any": any},
            "mirror": mirror,
            "clean": clean,
            "value_of": value_of,
            "above": _above,
        }
        self.lines: list[str] = []
        self._content = "parts" if normalised else "children"
        self._normalised = normalised
        self._count = 0

    def constant(self, value: object) -> str:
        name = self.fresh("c")
        self.namespace[name] = str(value) if isinstance(value, str) else value
        return name

    def fresh(self, kind: str) -> str:
        self._count += 1
        return f"{kind}{self._count}"

    def run(self) -> dict[str, Any]:
        exec(compile("\n".join(self.lines), "<mapping>", "exec"), self.namespace)
        return self.namespace

    def test(self, path: Path) -> str:
        """Source that is true if ``el``, whose name is known to fit, matches below the ancestors ``up``."""
        return self._test(path, "el", "up", named=True) or "True"

    def _test(self, path: Path, element: str, up: str, named: bool) -> str:
        step = path[-1]
        tests = [] if named or step.name == "*" else [f"{element}.tag == {self.constant(step.name)}"]
        if len(path) > 1 and not step.anywhere:
            outer = self._test(path[:-1], f"{up}[0]", f"{up}[1]", named=False)
            tests.append(f"{up} is not None" + (f" and {outer}" if outer else ""))
        for number, predicate in enumerate(step.predicates):
            if predicate == "1" and number == 0 and step.name != "*":
                siblings = f"[s for s in {up}[0].{self._content} if s.tag == {element}.tag]"
                tests.append(f"({up} is None or {siblings}[:1] == [{element}])")
            elif re.search(r"^[\d\s.+*-]+$|\b(?:position|last)\(", _STRINGS.sub("", predicate)):
                among = f"../{step.name}" + "".join(f"[{p}]" for p in step.predicates[: number + 1])
                tests.append(self._full(f"count(. | {among}) = count({among})", element))
            else:
                tests.append(self.condition(predicate, element))
        if len(path) > 1 and step.anywhere:
            link = self.fresh("u")
            outer = self._test(path[:-1], f"{link}[0]", f"{link}[1]", named=False) or "True"
            tests.append(f"any({outer} for {link} in above({up}))")
        return " and ".join(tests)

    def condition(self, expression: str, element: str = "el") -> str:
        simple = _SimpleCondition(self, _TOKEN.findall(expression), element, self._content, self._normalised)
        return simple.source() or self._full(f"boolean({expression})", element)

    def _full(self, expression: str, element: str) -> str:
        return f"mirror.evaluate({self._xpath(expression)}, {element})"

    def _xpath(self, expression: str) -> str:
        return self.constant(etree.XPath(expression, namespaces=_NAMESPACES, smart_strings=False))

    def value(self, expression: str) -> tuple[str, bool]:
        """Source for an expression's text, and whether that is a list of texts."""
        if expression == ".":
            return ("el.value" if self._normalised else "value_of(el)"), False
        if expression == "$lang":
            return "el.lang", False
        if re.fullmatch(rf"@(?:xml:)?{_NAME}", expression):
            name = self.constant(expression[1:])
            return f"(clean(el.attrs[{name}]) if {name} in el.attrs else '')", False
        if _STRINGS.fullmatch(expression):
            return self.constant(clean(expression[1:-1])), False
        return f"mirror.strings({self._xpath(expression)}, el)", True


class _NotSimple(Exception):
    pass


class _SimpleCondition:
    """Attribute and text tests joined by and, or and not(): what nearly all predicates are."""

    def __init__(self, program: Program, tokens: list[str], element: str, content: str, normalised: bool) -> None:
        self._program, self._element, self._content = program, element, content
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
            return f"{self._program.constant(word[1:])} in {self._element}.attrs"
        if re.fullmatch(_NAME, word) and self._tokens[-1:] != ["("]:
            content = f"{self._element}.{self._content}"
            content = f"({content} or {self._element}.children)" if self._normalised else content
            return f"any(s.tag == {self._program.constant(word)} for s in {content})"
        raise _NotSimple

    def _text(self, word: str, default: str) -> str:
        if word == ".":
            return f"value_of({self._element})"
        if word.startswith("@") and len(word) > 1:
            return f"{self._element}.attrs.get({self._program.constant(word[1:])}{default})"
        raise _NotSimple

    def _literal(self) -> str:
        word = self._tokens.pop()
        if not _STRINGS.fullmatch(word):
            raise _NotSimple
        return self._program.constant(word[1:-1])


def _above(up: Ancestry) -> list[tuple[Element, Ancestry]]:
    links = []
    while up is not None:
        links.append(up)
        up = up[1]
    return links
