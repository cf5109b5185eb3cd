"""Replaces entity references before the parser sees them.

With the DTD missing, libxml2 either stops at an entity or deletes it without a word, and it reads an
external entity whole. Here a standard name becomes its character, an unknown one stays visible, and an
external one becomes an include, which is streamed.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import cache
from html import escape

from .. import _limits
from .._problems import Tally
from .faults import fault
from .prolog import Declaration

# Stands where an external entity was.
EXTERNAL_ENTITY = "tei2lemon-external-entity"

_REFERENCE = r"&(?!(?:amp|lt|gt|quot|apos);)(?P<name>[^\W\d][\w.:-]{0,200});"
_CLOSERS = {"<!--": "-->", "<![CDATA[": "]]>", "<?": "?>"}
_SPECIAL = re.compile(rf"<!--|<!\[CDATA\[|<\?|{_REFERENCE}")
_ANY_REFERENCE = re.compile(_REFERENCE)
_UNFINISHED = re.compile(r"(?:&[\w.:-]*|<(?:![-\[A-Z]*)?)\Z")
# ISOgrk1 and ISOgrk2 are the standard sets that HTML did not take over.
_GREEK = dict(
    zip(
        "a b g d e z ee th i k l m n x o p r s t u ph kh ps oh".split(),
        "αβγδεζηθικλμνξοπρστυφχψω",
        strict=True,
    )
)
_GREEK_MARKS = {"": "", "ac": "\u0301", "di": "\u0308", "dia": "\u0308\u0301"}


@cache
def _standard_characters() -> dict[str, str]:
    from html.entities import html5

    characters = {"sfgr": "ς"}
    for code, letter in _GREEK.items():
        for mark, accent in _GREEK_MARKS.items():
            for start, cased in ((code, letter), (code.upper(), letter.upper())):
                if len(composed := unicodedata.normalize("NFC", cased + accent)) == 1:
                    characters[f"{start}{mark}gr"] = composed
    return characters | {name[:-1]: text for name, text in html5.items() if name.endswith(";")}


def _is_plain(text: str) -> bool:
    """Looking for one character first is many times quicker."""
    if ("!" in text and "<!" in text) or ("?" in text and "<?" in text):
        return False
    return "&" not in text or not _ANY_REFERENCE.search(text)


class Growth:
    """Keeps what entities and repeated includes add in proportion to the input."""

    def __init__(self) -> None:
        self._room = _limits.FREE_GROWTH

    def read(self, size: int) -> None:
        self._room += _limits.GROWTH * size

    def added(self, size: int, place: str, cause: str) -> None:
        self._room -= size
        if self._room < 0:
            raise fault("growing-input", place, cause=cause)


class Entities:
    """The entities of one document, which its external entities share."""

    def __init__(self, declare: Callable[[], dict[str, Declaration]], growth: Growth, problems: Tally) -> None:
        # Most files use no entity, so the DTD is read only when one is met.
        self._declared = cache(declare)
        self._growth = growth
        self._problems = problems
        self._known: dict[str, tuple[str, frozenset[str]]] = {}

    def replace(self, pieces: Iterator[str], file: str) -> Iterator[str]:
        """The same text on the same lines, with no references but XML's own."""
        held, closer, line = "", "", 1
        for piece in pieces:
            text = held + piece
            unfinished = _UNFINISHED.search(text, max(0, len(text) - 210))
            end = unfinished.start() if unfinished else len(text)
            if not closer and _is_plain(text):
                line += text.count("\n", 0, end)
                held = text[end:]
                yield text[:end]
                continue
            out: list[str] = []
            size = done = position = 0
            while True:
                if closer:
                    close = text.find(closer, position)
                    if close < 0:
                        end = max(position, len(text) - 2)
                        break
                    position, closer = close + len(closer), ""
                found = _SPECIAL.search(text, position)
                if not found:
                    end = max(end, position)
                    break
                position = found.end()
                if not found["name"]:
                    closer = _CLOSERS[found[0]]
                    continue
                line += text.count("\n", done, found.start())
                out += (text[done : found.start()], self._use(found["name"], file, line))
                done, size = position, size + len(out[-1])
                if size > _limits.ENTITY_CHARACTERS:
                    yield "".join(out)
                    out, size = [], 0
            line += text.count("\n", done, end)
            held = text[end:]
            yield "".join(out) + text[done:end]
        yield held

    def _use(self, name: str, file: str, line: int) -> str:
        place = f"{file}:{line}"
        text, unknown = self._expand(name, (), place)
        for missing in sorted(unknown):
            self._problems.add("unknown-entity", f"&{missing};", line, file)
        self._growth.added(len(text), place, f"the entity &{name};")
        return text

    def _expand(self, name: str, within: tuple[str, ...], place: str) -> tuple[str, frozenset[str]]:
        """An entity's full text, and the unknown entities in it."""
        if name in self._known:
            return self._known[name]
        declaration = self._declared().get(name)
        unknown: set[str] = set()
        if declaration is None:
            if characters := _standard_characters().get(name):
                text = "".join(f"&#{ord(character)};" for character in characters)
            else:
                text, unknown = f"&amp;{name};", {name}
        elif declaration.text is None:
            text = f'<{EXTERNAL_ENTITY} href="{escape(declaration.file or "")}"/>'
        else:
            text = self._expand_text(declaration.text, (*within, name), place, unknown)
        self._known[name] = text, frozenset(unknown)
        return self._known[name]

    def _expand_text(self, text: str, within: tuple[str, ...], place: str, unknown: set[str]) -> str:
        if within[-1] in within[:-1] or len(within) > _limits.ENTITY_DEPTH:
            raise fault("circular-entity", place, name=within[0])
        if "<" not in text:
            # It may stand in an attribute.
            text = text.replace('"', "&#34;").replace("'", "&#39;")
        size = len(text)

        def inner(reference: re.Match[str]) -> str:
            nonlocal size
            expanded, missing = self._expand(reference["name"], within, place)
            unknown.update(missing)
            size += len(expanded)
            if size > _limits.ENTITY_CHARACTERS:
                raise fault("large-entity", place, name=within[0])
            self._growth.added(len(expanded), place, f"the entity &{within[0]};")
            return expanded

        return _ANY_REFERENCE.sub(inner, text.replace("\n", " "))
