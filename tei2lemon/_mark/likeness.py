"""Whether two words look alike, in any scripts. It is the evidence for a word that no label vouches for."""

import re
import unicodedata
from functools import lru_cache

from .._labels.letters import bare_letters

# Letters that stand for one another as a word passes from language to language. The vowels and h count for nothing.
_CONSONANTS = str.maketrans("kqgxzfvw", "ccccspbb", "aeiouyhj")


@lru_cache(maxsize=1 << 12)
def _latin(letter: str) -> str:
    """The name of a letter mostly begins with its sound, as GAMMA and BET do, or ends with it, as EL does."""
    name = "" if letter.isascii() else unicodedata.name(letter, "").lower().rpartition(" ")[2]
    return (name[1] if re.fullmatch("e[flmnrs]", name) else name[:1]) or letter


@lru_cache(maxsize=1 << 12)
def _letters(word: str) -> str:
    return "".join(map(_latin, bare_letters(word[:60])))


def _skeleton(word: str) -> str:
    return re.sub(r"(.)\1+", r"\1", _letters(word).translate(_CONSONANTS))


def begin_alike(word: str, other: str) -> bool:
    one, two = _skeleton(word)[:2], _skeleton(other)[:2]
    return _letters(word)[:2] == _letters(other)[:2] or (one == two and bool(one))


def is_later_part(part: str, whole: str) -> bool:
    consonants = _skeleton(part)[:2]
    is_spelt = _letters(part)[:3] in _letters(whole)[1:]
    return is_spelt or (len(consonants) == 2 and consonants in _skeleton(whole)[1:])


def is_echoed(source: str, word: str) -> bool:
    """Whether the word could be made of that source."""
    return begin_alike(source, word) or is_later_part(source, word)


def spell_alike(word: str, other: str) -> bool:
    """Whether they have the same consonants, and enough of them to rule out chance."""
    return len(_skeleton(word)) > 2 and _skeleton(word)[:4] == _skeleton(other)[:4]
