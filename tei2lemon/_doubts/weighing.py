"""Decides, once all is counted, which doubts are worth saying."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from .._problems import DOUBTS, Occurrence, Problem

if TYPE_CHECKING:
    from .._labels.conventions import Thresholds


def stated(tag: str) -> str:
    """The key by which an element that has given a statement is noted among all that was used."""
    return f"<{tag}>"


def _least_share(code: str, value: str, thresholds: Thresholds) -> float:
    """Some doubts arise in sound dictionaries too, and tell only by their number. For any other it is 0."""
    sign = value.replace("word", "") if code == "edge-punctuation" else None
    # Affixes, stems and reconstructed words have these.
    if code == "silent-element" or sign in ("-", "‐", "‑", "–", "=", "⸗", "*", "†"):
        return thresholds.share_of_the_usual
    is_common = code in ("doubled-headword", "no-meaning", "unknown-type") or sign == "."
    return thresholds.share_of_the_frequent if is_common else 0


def weighed(
    problems: Iterable[Problem], entries: int, thresholds: Thresholds, used: Collection[str]
) -> Iterator[Problem]:
    def tells(code: str, found: Occurrence) -> bool:
        code, value = found.value.split(": ", 1) if code == "accepted-doubt" else (code, found.value)
        if code == "silent-element" and stated(value) in used:
            return False
        if code == "stray-language":
            return stated(f"@{value}") not in used and found.count <= thresholds.share_of_strays * entries
        share = _least_share(code, value, thresholds)
        return not share or found.count >= max(thresholds.cases_of_a_doubt, share * entries)

    for problem in problems:
        if problem.code not in (*DOUBTS, "accepted-doubt"):
            yield problem
        elif kept := tuple(found for found in problem.occurrences if tells(problem.code, found)):
            count = problem.count - sum(found.count for found in problem.occurrences) + sum(each.count for each in kept)
            first = min(kept, key=lambda each: (each.file, each.line))
            severity = problem.severity if count >= thresholds.share_of_a_warning * entries else "note"
            yield replace(problem, severity=severity, count=count, file=first.file, line=first.line, occurrences=kept)
