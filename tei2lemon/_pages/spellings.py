"""A word as it is plainly typed."""

import unicodedata
from collections.abc import Iterable
from pathlib import Path

import regex
import yaml

TABLE = yaml.load(Path(__file__).with_name("searching.yaml").read_bytes(), yaml.BaseLoader)
WORD = regex.compile(TABLE["word"])


class Folding(dict[int, str]):
    """What each character is typed as. find.js has the same two methods, and is given the same ``rules``."""

    def __init__(self, languages: Iterable[str] = ()) -> None:
        tags = {tag.partition("-")[0] for tag in languages}
        added = [rule for named, rules in TABLE["by language"].items() if tags & {*named.split()} for rule in rules]
        self.rules: list[list[str]] = TABLE["folding"] + added

    def __missing__(self, point: int) -> str:
        found = (plain for pattern, plain in self.rules if regex.match(pattern, chr(point)))
        return self.setdefault(point, next(found, chr(point)))

    def words(self, text: str) -> list[str]:
        plain = unicodedata.normalize("NFKD", text).lower().translate(self)
        return plain.split() if plain.isascii() else WORD.findall(plain)

    def wholes(self, text: str) -> list[str]:
        """The text as one word: with the sign that begins it, if one does, and then without."""
        whole = "".join(self.words(text))
        return [whole] if not text or self.words(text[0]) else [text[0] + whole, whole][: 1 + bool(whole)]


_USUAL = Folding()


def folded(text: str) -> str:
    return " ".join(_USUAL.words(text))
