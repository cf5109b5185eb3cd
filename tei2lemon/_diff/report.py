"""The result of a comparison, for programs, as JSON and in words."""

import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from .._export.report import as_json

WORDING: dict[str, Any] = yaml.safe_load(Path(__file__).with_name("wording.yaml").read_bytes())
_LONGEST = 70


@dataclass(frozen=True)
class Edit:
    """One change to one ``thing``, such as a sense or a definition, of the ``entry`` with this headword.

    ``change`` is added, gone, respelt, reworded, changed, reordered, renamed (the thing has another IRI) or
    repurposed (the IRI stands for another thing). ``old`` and ``new`` are the wording before and after.
    ``within`` is the sense, form or other part of the entry that the thing belongs to.
    """

    entry: str
    thing: str
    change: str
    old_iri: str = ""
    new_iri: str = ""
    old: str = ""
    new: str = ""
    within: str = ""

    def __str__(self) -> str:
        texts = (f'"{text[:_LONGEST]}{"…" * (len(text) > _LONGEST)}"' for text in (self.old, self.new) if text)
        if self.change == "repurposed":
            return f"{self.entry}: this IRI now means something else: <{self.old_iri}> {' → '.join(texts)}".rstrip()
        said = f"<{self.old_iri}> → <{self.new_iri}>" if self.change == "renamed" else " → ".join(texts)
        thing = "" if (self.thing, self.change) == ("entry", "respelt") else f"{self.thing} "
        return (
            f"{self.entry}: {thing}{WORDING['changes'][self.change]}"
            + f" in {self.within}" * bool(self.within)
            + f": {said}" * bool(said)
        )


@dataclass(frozen=True)
class Diff:
    """What changed from one state of a dictionary to another. It is true if anything did."""

    edits: tuple[Edit, ...]

    def __bool__(self) -> bool:
        return bool(self.edits)

    @property
    def repurposed(self) -> tuple[Edit, ...]:
        """The edits after which an IRI means something else."""
        return tuple(edit for edit in self.edits if edit.change == "repurposed")

    @property
    def counts(self) -> dict[tuple[str, str], int]:
        """By thing and change, the gravest first."""
        counts = Counter(("IRI" if e.change == "repurposed" else e.thing, e.change) for e in self.edits)
        return dict(sorted(counts.most_common(), key=lambda item: list(WORDING["changes"]).index(item[0][1])))

    @property
    def summary(self) -> tuple[str, ...]:
        """Such as '1,694 definitions gone'."""
        lines = []
        for (thing, change), count in self.counts.items():
            plural, verb = _plural(thing), WORDING["changes"][change]
            lines.append(f"1 {thing} {verb}" if count == 1 else f"{count:,} {plural} {verb.replace('means', 'mean')}")
        return tuple(lines)

    def as_json(self) -> dict[str, Any]:
        """What ``--json`` writes."""
        counts = [{"thing": thing, "change": change, "count": n} for (thing, change), n in self.counts.items()]
        return as_json("diff", self) | {"counts": counts, "summary": list(self.summary)}


def _plural(noun: str) -> str:
    """Properties and kinds of node are named by a mapping, so no list can hold them all."""
    if noun in WORDING["plurals"]:
        return str(WORDING["plurals"][noun])
    if re.search(r"([^su]s|ed|\b(?:as|by|from|of|to|in|with|before|after))$", noun):
        return f"'{noun}' statements"
    return re.sub(r"(?<=[^aeiou])y$", "ie", noun) + ("es" if noun.endswith(("s", "x", "ch", "sh")) else "s")
