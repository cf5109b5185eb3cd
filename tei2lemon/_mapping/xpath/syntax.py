"""Parses XPath 1.0 that libxml2 has accepted, to learn where an expression looks."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

NAME = r"[^\W\d][\w.-]*"
STRINGS = re.compile(r"""("[^"]*"|'[^']*')""")
_TOKEN = re.compile(rf""""[^"]*"|'[^']*'|//|::|[!<>]=|\d+\.?\d*|\.\d+|\.\.|{NAME}(?::(?:{NAME}|\*))?|\S""")
# From the loosest to the tightest.
_OPERATORS = (("or",), ("and",), ("=", "!="), ("<", "<=", ">", ">="), ("+", "-"), ("*", "div", "mod"), ("|",))
_LEVELS = {operator: level for level, operators in enumerate(_OPERATORS) for operator in operators}


class Move(NamedTuple):
    """One step of a path. ``test`` is a name, '*', 'text()' or 'node()'."""

    axis: str
    test: str
    predicates: tuple[Term, ...] = ()


class Term(NamedTuple):
    """``kind`` is 'string', 'number', 'variable', 'call', 'operation' or 'path'.

    A path starts from its one operand if it has one, else from the root if ``word`` is '/', else from the context.
    """

    kind: str
    word: str = ""
    operands: tuple[Term, ...] = ()
    moves: tuple[Move, ...] = ()

    def walk(self) -> Iterator[Term]:
        yield self
        for inner in (*self.operands, *(predicate for move in self.moves for predicate in move.predicates)):
            yield from inner.walk()


@lru_cache(maxsize=1024)
def parse(expression: str) -> Term:
    return _Parser(expression).expression()


class _Parser:
    def __init__(self, expression: str) -> None:
        self._tokens = ["", "", *reversed(_TOKEN.findall(expression))]

    def _takes(self, *words: str) -> str:
        return self._tokens.pop() if self._tokens[-1] in words else ""

    def _next(self) -> str:
        return self._tokens.pop() if self._tokens[-1] else ""

    def expression(self, level: int = 0) -> Term:
        term = Term("operation", "-", (self.expression(len(_OPERATORS)),)) if self._takes("-") else self._path()
        while (own := _LEVELS.get(self._tokens[-1], -1)) >= level:
            term = Term("operation", self._next(), (term, self.expression(own + 1)))
        return term

    def _path(self) -> Term:
        if start := self._primary():
            filters = self._predicates()
            moves = (Move("self", "node()", filters),) * bool(filters) + self._further()
            return Term("path", "", (start,), moves) if moves else start
        if self._tokens[-1] == "/" and not re.match(r"[\w@.*]", self._tokens[-2]):
            return Term("path", self._next())
        if self._tokens[-1] in ("/", "//"):
            return Term("path", "/", (), self._further())
        return Term("path", "", (), (self._move(), *self._further()))

    def _primary(self) -> Term | None:
        word = self._tokens[-1]
        if self._takes("("):
            inner = self.expression()
            self._takes(")")
            return inner
        if self._takes("$"):
            return Term("variable", self._next())
        if STRINGS.fullmatch(word):
            return Term("string", self._next()[1:-1])
        if re.match(r"\.?\d", word):
            return Term("number", self._next())
        if self._tokens[-2] != "(" or word in ("text", "node"):
            return None
        del self._tokens[-2:]
        arguments = []
        while self._tokens[-1] and not self._takes(")"):
            arguments.append(self.expression())
            self._takes(",")
        return Term("call", word, tuple(arguments))

    def _further(self) -> tuple[Move, ...]:
        moves = []
        while slash := self._takes("/", "//"):
            move = self._move()
            if slash == "/":
                moves.append(move)
            elif move.axis == "child":
                moves.append(move._replace(axis="descendant"))
            else:
                moves += [Move("descendant-or-self", "node()"), move]
        return tuple(moves)

    def _move(self) -> Move:
        if dots := self._takes(".", ".."):
            return Move("self" if dots == "." else "parent", "node()", self._predicates())
        axis = "attribute" if self._takes("@") else "child"
        if self._tokens[-2] == "::":
            axis = self._next()
            self._next()
        test = self._next()
        if self._takes("("):
            test += "(" + self._takes(")")
        return Move(axis, test, self._predicates())

    def _predicates(self) -> tuple[Term, ...]:
        predicates = []
        while self._takes("["):
            predicates.append(self.expression())
            self._takes("]")
        return tuple(predicates)
