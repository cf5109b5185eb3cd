"""The lines of an outline or a names file as a tree of things."""

import re
from collections.abc import Iterator
from functools import cached_property

from .outlines import ARTICLE, LITERAL, TABLE

# What may have become of a thing. All but the first name another.
GONE, PERHAPS, REPLACED, SAME = "gone", "perhaps", "replaced-by", "same-as"
# After a sense that left the dictionary. One that is gone only by the editor's word lacks it.
DELETED = "=deleted"
WORDS = ("entry", "article")

_NAME = r'[^\s<>"{}|\\^`]++'
_TOKEN = re.compile(rf"[+#]?{LITERAL}|[:=]\S++", re.A)
LINE = re.compile(
    rf"(?![=@])({_NAME})(?:\s+({GONE}|(?:{PERHAPS}|{REPLACED}|{SAME})\s+{_NAME}))?((?:\s+(?:{_TOKEN.pattern}))*+)\s*",
    re.A,
)
_ID = re.compile(rf" #{LITERAL}".encode())
_LIVE = re.compile(rb'(?m)^\S++((?: ["+#:=].*)?)$')
_LIVE_WORD = re.compile(rb'(?m)^[^/\s]++(?:/(?:entry|article)\d+)?( ["+#:=].*)')


class BadLine(Exception):
    """With the line, and what is wrong with it."""


class Thing:
    """``name`` follows the base in its IRI."""

    def __init__(self, name: str, said: str = "", fate: str = "") -> None:
        self.name, self.said, self.fate = name, said, fate
        self.parts: list[Thing] = []
        self.parent: Thing | None = None
        self.tokens: list[str] = _TOKEN.findall(said)
        self.ids = frozenset(token[2:-1] for token in self.tokens if token[0] == "#")
        self.series = name.rpartition("/")[2].rstrip("0123456789") if "/" in name else WORDS[ARTICLE in self.tokens]
        # A word is the same etymon when an editor marks what was read from prose.
        self.kind = self.series.removeprefix("read-")

    def line(self) -> str:
        return f"{self.name} {self.fate}{self.said}\n" if self.fate else f"{self.name}{self.said}\n"

    def walk(self) -> Iterator["Thing"]:
        yield self
        yield from self.within()

    def within(self) -> Iterator["Thing"]:
        for part in self.parts:
            yield from part.walk()

    def _own_parts(self) -> list["Thing"]:
        return [part for part in self.parts if self.fate or not part.fate]

    @cached_property
    def content(self) -> int:
        """Equal for things that differ only in names, ids and order."""
        said = frozenset(token for token in self.tokens if token[0] != "#" and token != DELETED)
        return hash((self.kind, said, *sorted(part.content for part in self._own_parts())))

    @cached_property
    def head(self) -> list[str]:
        """Its own wording: a headword, spellings or definitions."""
        return [text_of(token) for token in self.tokens if token[0] == '"']

    @cached_property
    def body(self) -> list[str]:
        """All else that is said in it, but for forms, which homographs share."""
        texts = [text_of(token[1:]) for token in self.tokens if token[0] == "+"]
        for part in self._own_parts():
            texts += [] if part.kind in TABLE["forms"] else part.head + part.body
        return [text for text in dict.fromkeys(texts) if text not in self.head]

    @cached_property
    def marks(self) -> frozenset[str]:
        """Its grammar and languages."""
        tags = (token.rpartition('"')[2].partition("-")[0] for token in self.tokens if token[0] == '"')
        return frozenset({*tags, *(token for token in self.tokens if token[0] == ":")} - {"", "@und"})

    @property
    def grammars(self) -> list[set[str]]:
        """The part of speech, gender and the like of each entry that it is or holds."""
        return [{mark for mark in self.marks if mark[0] == ":"} - {ARTICLE}]

    @property
    def is_lemma(self) -> bool:
        return self.kind == "form" and bool(self.parent and set(self.parent.head) & set(self.head))

    @property
    def label(self) -> str:
        """As a literal. A sense without a definition has that of its translation."""
        parts = sorted(self.parts, key=lambda part: part.kind != "translation")
        tokens = [*self.tokens, *(part.label for part in parts if part.kind == "translation")]
        return min((token for token in tokens if token.startswith(('"', "+"))), key=lambda t: t[0], default="").lstrip(
            "+"
        )


class Unit(Thing):
    """All that bears one name or is named beneath it. It is kept as text, since most are never looked into."""

    def __init__(self, name: str, text: bytes) -> None:
        self.name, self.text, self.kind, self.fate, self.parent = name, text, WORDS[0], "", None
        self.ids = frozenset(found[3:-1].decode() for found in _ID.findall(b"".join(_LIVE_WORD.findall(text))))
        lines = sorted(_LIVE.findall(_ID.sub(b"", text)))
        self.content, self.is_live = hash(tuple(lines)), bool(lines)

    def fates(self) -> list[tuple[str, str]]:
        return [(line[1], line[2]) for line in map(LINE.match, self.text.decode().split("\n")) if line and line[2]]

    def tree(self) -> Thing:
        """Its parts are its entries and articles, side by side whatever their names."""
        root, things = Thing(self.name), dict[str, Thing]()
        for line in sorted({*self.text.decode(errors="replace").split("\n")} - {""}):
            if not (fields := LINE.fullmatch(line)):
                raise BadLine(line, "this line cannot be read. Correct it, or take the file from git again.")
            thing = Thing(fields[1], fields[3], " ".join((fields[2] or "").split()))
            if things.setdefault(thing.name, thing) is not thing:
                raise BadLine(
                    line,
                    f"{thing.name} has two lines, as after a merge. Keep the one that was published, or that says "
                    "that it is gone. The next export names the other thing afresh.",
                )
            above = "" if thing.kind in WORDS else thing.name
            while (above := above.rpartition("/")[0]) and above not in things:
                pass
            thing.parent = things.get(above, root)
            thing.parent.parts.append(thing)
        return root

    @cached_property
    def _features(self) -> tuple[list[str], list[str], frozenset[str], list[set[str]]]:
        words = [word for word in self.tree().parts if not (word.fate and self.is_live)]
        head = words[0].head[:1] if words else []
        body = dict.fromkeys(text for word in words for text in word.head + word.body if text not in head)
        marks = frozenset(mark for word in words for mark in word.marks) - {ARTICLE}
        return head, list(body), marks, [each for word in words for each in word.grammars if each] or [set()]

    head = property(lambda self: self._features[0])
    body = property(lambda self: self._features[1])
    marks = property(lambda self: self._features[2])
    grammars = property(lambda self: self._features[3])


def text_of(literal: str) -> str:
    return re.sub(r"\\(.)", r"\1", literal[1 : literal.rindex('"')])
