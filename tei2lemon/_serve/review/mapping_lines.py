"""The lines that a rule or a mistake stands on."""

import re
from itertools import takewhile
from pathlib import Path

from ..._mapping.loading import shipped_mappings
from ..._shipped import shipped

_PLACE = re.compile(r"(.+?):([0-9]+)(?::|$)")
_AROUND = 2
_LONGEST_RULE = 30


def file_of(message: str) -> tuple[Path, int] | None:
    """The file and line of a place, or of the message that begins with one."""
    if found := _PLACE.match(message):
        for path in (shipped_mappings().get(found[1]), Path(found[1]), shipped("mappings") / found[1]):
            if path and path.is_file():
                return path, int(found[2])
    return None


def _lines(path: Path) -> list[str]:
    try:
        return path.read_text(encoding="utf-8-sig", errors="replace").split("\n")
    except OSError:
        return []


def around_mistake(message: str) -> tuple[tuple[int, str, bool], ...]:
    """Each line with its number, and whether it is the one."""
    if not (found := file_of(message)):
        return ()
    numbered = enumerate(_lines(found[0]), 1)
    lines = tuple((n, text[:300], n == found[1]) for n, text in numbered if abs(n - found[1]) <= _AROUND and text)
    # A compressed file has no lines to show.
    return () if any("\ufffd" in text for _, text, _ in lines) else lines


def rule_at(place: str) -> str:
    lines = _lines(found[0])[found[1] - 1 :][:_LONGEST_RULE] if (found := file_of(place)) else []
    if not lines:
        return ""
    depth = _depth(lines[0])
    own = [lines[0], *takewhile(lambda line: not line.strip() or _depth(line) > depth, lines[1:])]
    return "\n".join(line[depth:] for line in own).rstrip()


def _depth(line: str) -> int:
    return len(line) - len(line.lstrip())
