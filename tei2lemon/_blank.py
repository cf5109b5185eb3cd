"""A stand-in for any plain text, with which an entry is converted once for all entries of its shape.

A blank is not a string. It answers the few questions below and notes each with its answer; any other
use raises, and entries of that shape then take the ordinary way. So a template can never hold a
decision that was made on a text without a check for it.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec

# Surrounds a blank's number wherever it is written. It is a private-use character.
MARK = "\U0010fffd"
# What a blank can stand for, besides being printable, in NFC and without two spaces in a row. No
# trimming changes such a text, and it needs no escaping in XML or RDF.
PLAIN = r"""\w[^<>&"\\\n]*+(?<=[^\s,;:،؛，、；：])(?<![)\]/⟩|]\.)"""

# A question, its arguments (a number for a blank, else a string), and the answer.
Question = tuple[Callable[..., object], tuple[int | str, ...], object]
_Arguments = ParamSpec("_Arguments")


class Blank:
    __slots__ = ("number", "questions", "sample")
    __hash__ = None  # type: ignore[assignment]

    def __init__(self, number: int, sample: str, questions: list[Question]) -> None:
        self.number, self.sample, self.questions = number, sample, questions

    def __str__(self) -> str:
        return f"{MARK}{self.number}{MARK}"

    def __repr__(self) -> str:
        raise TypeError("a blank has no text to show")

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Blank) and other.number == self.number:
            return True
        return isinstance(other, Blank | str) and other != "" and _ask(operator.eq, self, other)

    def __contains__(self, part: str) -> bool:
        return part not in ('"', "\\") and _ask(operator.contains, self, part)

    def startswith(self, start: str | tuple[str, ...]) -> bool:
        starts = (start,) if isinstance(start, str) else start
        return any(_ask(str.startswith, self, each) for each in starts if each[:1].isalnum() or each[:1] in "_")

    def isspace(self) -> bool:
        return False

    def strip(self) -> Blank:
        return self


def _ask(question: Callable[..., object], *arguments: Any) -> bool:
    answer = bool(question(*(a.sample if isinstance(a, Blank) else a for a in arguments)))
    asked = (question, tuple(a.number if isinstance(a, Blank) else a for a in arguments), answer)
    questions = next(a.questions for a in arguments if isinstance(a, Blank))
    if asked not in questions:
        questions.append(asked)
    return answer


def of_any_text(question: Callable[_Arguments, bool]) -> Callable[_Arguments, bool]:
    """Lets a pure yes-or-no function of strings be asked of blanks as well."""

    @wraps(question)
    def ask(*arguments: Any) -> bool:
        if Blank in map(type, arguments):
            return _ask(question, *arguments)
        return question(*arguments)  # type: ignore[call-arg]

    return ask  # type: ignore[return-value]
