"""Puts words in their language's own order: Unicode's, with the language's letters moved where they belong."""

import re
import struct
import unicodedata
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from .._errors import OptionError

OTHER = "…"
_DIGITS, _IDEOGRAPHS = "0–9", "漢"


@cache
def _shipped() -> dict[str, str]:
    table = yaml.load(Path(__file__).with_name("alphabets.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    return {tag.lower(): letters for tags, letters in table.items() for tag in tags.split()}


@cache
def _unicode_order() -> Any:
    from pyuca.collator import Collator_10_0_0

    return Collator_10_0_0()


def check_alphabet(written: str) -> None:
    letters = [_plain(letter) for group in written.split() for letter in group.split("/")]
    if len(written.split()) < 2 or not all(letters):
        raise OptionError("--alphabet: give the letters in their order with spaces between, such as 'a ä/æ b ch d'.")
    if twice := next((letter for n, letter in enumerate(letters) if letter in letters[:n]), ""):
        raise OptionError(f"--alphabet: '{twice}' stands in it twice. Give each letter once, without its capital.")


def script_of(text: str) -> str:
    """That of its first letter, or "" if it has none."""
    return next(filter(None, map(_script, text)), "")


@cache
def _script(character: str) -> str:
    is_letter = unicodedata.category(character) in ("Ll", "Lu", "Lt", "Lo")
    name = unicodedata.name(unicodedata.normalize("NFKD", character)[0], "") if is_letter else ""
    script = re.split(" (?:SMALL|CAPITAL|LETTER|SYLLAB|CHARACTER|CHOSEONG|LIGATURE|SIGN|HIEROGLYPH|UNIFIED)", name)[0]
    return {"CJK": "Han", "HIRAGANA": "Kana", "KATAKANA": "Kana"}.get(script, script.title())


def _plain(text: str) -> str:
    return unicodedata.normalize("NFD", text.lower())


class Alphabet:
    """Words are sorted letter by letter: spaces and punctuation do not count, unless they are among the letters."""

    def __init__(self, language: str, written: str = "") -> None:
        tag = language.lower()
        known = (_shipped().get("-".join(tag.split("-")[:n]), "") for n in (2, 1))
        groups = [group.split("/") for group in (written or next(filter(None, known), "")).split()]
        self._has_dotless_i = ["ı"] in groups
        self._ranks = {_plain(letter): rank for rank, group in enumerate(groups, 1) for letter in group}
        self._longest = max(map(len, self._ranks), default=0)
        self._headings = {rank: self._capital(group[0]) for rank, group in enumerate(groups, 1)}
        self._named = list(self._headings.values())
        # What Unicode takes for a kind of 'o', such as 'ø', follows 'o' to its place.
        self._moved: dict[int, int] = {}
        for letter in sorted(self._ranks):
            if len(letter) == 1 and len(weights := _weights(letter)) == 1:
                self._moved.setdefault(weights[0], self._ranks[letter])

    def script_of(self, heading: str) -> str:
        """The letters that are named stay together, whatever their scripts."""
        return script_of("".join(self._named) if heading in self._named else heading)

    def _capital(self, letter: str) -> str:
        return "İ" if self._has_dotless_i and letter == "i" else letter.title() if letter.isalpha() else letter

    def place(self, word: str) -> tuple[bytes, str]:
        """A key to sort by, and the letter under which the word stands."""
        small = _plain(word.replace("İ", "i").replace("I", "ı") if self._has_dotless_i else word)
        weights: list[int] = []
        heading = ""
        for letter in self._letters(small):
            if letter in self._ranks:
                own: tuple[int, ...] = (self._ranks[letter],)
            else:
                own = tuple(self._moved.get(weight, weight) for weight in _weights(letter))
            if own and not weights:
                heading = self._heading(own[0], letter)
            weights += own
        first = struct.pack(f">{len(weights)}H", *weights)
        # Without accents before with them, and small before capital.
        return first + b"\0\0" + small.encode() + b"\0" + word.swapcase().encode(), heading or OTHER

    def _letters(self, text: str) -> list[str]:
        if self._longest < 2 and text.isascii():
            return list(text)
        found, at = [], 0
        while at < len(text):
            sizes = range(min(self._longest, len(text) - at), 0, -1)
            size = next((n for n in sizes if text[at : at + n] in self._ranks), 0)
            # A Thai or Lao vowel is sorted after the consonant that it is written before.
            end = marks = at + (size or 1 + (text[at] in "เแโใไເແໂໃໄ"))
            while end < len(text) and unicodedata.category(text[end])[0] == "M":
                end += 1
            letter, rest = (text[at:marks], text[marks:end]) if size else (text[at:end], "")
            # In 'ậ' the dot stands between the letter and its circumflex.
            if mark := next((each for each in rest if letter + each in self._ranks), ""):
                letter, rest = letter + mark, rest.replace(mark, "", 1)
            found += [letter, *rest]
            at = end
        return found

    def _heading(self, weight: int, letter: str) -> str:
        if weight not in self._headings:
            self._headings[weight] = _heading(weight, letter)
        return self._headings[weight]


@cache
def _weights(letter: str) -> tuple[int, ...]:
    # An apostrophe that is encoded as a letter is still passed over.
    if unicodedata.category(letter[0])[0] not in "LNM" or letter[0] in "ʼʻʾʿꞌˈˌ":
        return ()
    return tuple(element[0] for element in _unicode_order().collation_elements(letter) if element[0])


def _heading(weight: int, letter: str) -> str:
    """The plainest letter of that weight, whichever word asks first."""
    if unicodedata.category(letter[0])[0] == "N":
        return _DIGITS
    if weight >= 0xFB40:
        return _IDEOGRAPHS if weight < 0xFBC0 else OTHER
    start = ord(letter[0]) & ~0xFF
    near = (chr(point) for point in (*range(0x61, 0x7B), *range(start, start + 0x100)))
    same = [unicodedata.normalize("NFKC", each) for each in near if _weights(_plain(each)) == (weight,)]
    plain = min(filter(str.isalpha, same), key=lambda each: len(_plain(each)), default=letter[0])
    return plain.title() if len(plain.title()) == 1 else plain
