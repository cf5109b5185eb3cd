"""The letters of a text, and the script that they are written in."""

import re
import unicodedata
from functools import lru_cache

_LATIN = re.compile(r"[A-Za-zÀ-ÖØ-öø-ʯḀ-ỿ]+")
_LETTERS = re.compile(r"[^\W\d_]+")
_BLANKS = bytes(byte if byte > 127 or chr(byte).isalpha() else 32 for byte in range(256))


def words_in(text: str) -> list[str]:
    """Each run of letters. A regular expression is slow, so it is left for a text with signs beyond ASCII."""
    words = text.encode().translate(_BLANKS).decode().split()
    return words if "".join(words).isalpha() else _LETTERS.findall(text)


@lru_cache(maxsize=1 << 14)
def _script(letter: str) -> str:
    if not letter.isalpha():
        return ""
    script = unicodedata.name(letter, "").partition(" ")[0]
    if script == "MODIFIER":
        return ""
    # Japanese and Korean mix scripts within one language.
    return "CJK" if script in ("HIRAGANA", "KATAKANA", "HANGUL") else script


def bare_letters(text: str) -> str:
    """Without case, accents or anything that is no letter."""
    return "".join(filter(str.isalpha, unicodedata.normalize("NFD", text.casefold())))


def first_script(text: str) -> str:
    return next(filter(None, map(_script, text)), "")


def main_script(text: str) -> str:
    """The script of most words, or "" if there are none."""
    if text.isascii() or max(text) < "\u0370":
        return "LATIN" if _LATIN.search(text) else ""
    letters: dict[str, int] = {}
    for word in words_in(text):
        script = _script(word[0]) or first_script(word)
        # One character of these is as much as a short word.
        letters[script] = letters.get(script, 0) + len(word) * (3 if script == "CJK" else 1)
    return max(letters, key=letters.__getitem__, default="")


def latin_share(text: str) -> float | None:
    """The share of a text's letters that are Latin, or None if it has no letters."""
    if text.isascii():
        return 1.0 if _LATIN.search(text) else None
    letters = sum(map(len, words_in(text)))
    return sum(map(len, _LATIN.findall(text))) / letters if letters else None
