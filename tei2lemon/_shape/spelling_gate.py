"""The gate for spellings: a text is one only if it has the shape of one word or phrase."""

import re

from .._labels.conventions import fold
from .._labels.endings.joining import choices, joinings
from .._labels.languages import primary
from .scope import Scope
from .text import has_words

# Python takes a raised or lowered digit for a letter here.
_LETTERS = r"[^\W\d_¹²³⁰⁴-⁹₀-₉]+"
_PLAIN = re.compile(rf"{_LETTERS}(?:[-‐ '’]{_LETTERS})*")
# Brackets, signs that relate words, a slash that divides them, a stand-in, a query, and a sentence's end.
_REMARK = re.compile(r"[][(){}<>;=|~]|\s/|/\s|/$|\w{3}/\w\w|\w\w/\w{3}|[!?] \w|: | \+ |\w\?\w|^\?|\w{5}\. +\w")
# In Beta Code and Buckwalter most signs are letters.
_CODED_REMARK = re.compile(r"; |: | \(|\] ")
_AFTER_COMMA = re.compile(r"[,،，、] ?(\D\w*)")


def is_plain(text: str) -> bool:
    """Whether a text is nothing but letters, with single spaces, hyphens or apostrophes between them."""
    return text.isalpha() or bool(_PLAIN.fullmatch(text))


def is_coded(scope: Scope, lang: str, text: str) -> bool:
    """Whether a word is in ASCII although its language has a script of its own."""
    return text.isascii() and scope.context.wording.has_own_script(lang)


def is_spelling(scope: Scope, lang: str, text: str, is_phrase: bool = False) -> bool:
    if not has_words(text) or fold(text) in scope.words.placeholders:
        return False
    if (_CODED_REMARK if is_coded(scope, lang, text) else _REMARK).search(text):
        return False
    return is_phrase or all(fold(word) in scope.words.conjunctions for word in _AFTER_COMMA.findall(text))


def is_ending_of(scope: Scope, lang: str, word: str, text: str) -> bool:
    """Whether the table of their language can join a text to a word."""
    table = scope.conventions.inflection[primary(lang)]
    if table.marks == "greek" and scope.grammar.of_article(text, lang):
        # No Greek ending is spelt as an article, though the Spanish 'la' may be either.
        return False
    return any(joinings(table, word, each) for each in choices(text))
