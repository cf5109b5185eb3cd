"""Finds, once every entry is converted, which lines of a corrections file held."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import PurePath

from .._problems import Tally
from .moving import Parcel
from .reading import RIGHT, Corrections, Known

WAITS = "what it moves is not known yet"
# The number of a correction, and whether it is the arrival of what that one moves.
Step = tuple[int, bool]


@dataclass
class Outcome:
    # For each step, each entry that it was tried on: whether by its id, how many places fitted, and why none served.
    tries: dict[Step, list[tuple[bool, int, str]]] = field(default_factory=dict)
    parcels: dict[int, Parcel] = field(default_factory=dict)
    judged: set[str] = field(default_factory=set)

    def merge(self, later: Outcome) -> None:
        for step, tries in later.tries.items():
            self.tries.setdefault(step, []).extend(tries)
        self.parcels |= later.parcels
        self.judged |= later.judged


def _faults(corrections: Corrections, outcome: Outcome) -> Iterator[tuple[int, bool, str, str]]:
    """Each correction that does not fit exactly one place, whether it was applied even so, the code and the reason."""
    for number, correction in enumerate(corrections.corrections):
        steps = [(number, False), (number, True)] if correction.to else [(number, False)]
        all_tries = [outcome.tries.get(step, []) for step in steps]
        was_applied = any(fitting == 1 for tries in all_tries for _, fitting, _ in tries)
        for tries, end in (
            zip(all_tries, ("", " under 'to'"), strict=False) if number not in corrections.known.void else ()
        ):
            tries = [each for each in tries if each[0]] or tries
            fitting, reason = sum(each[1] for each in tries), max((each[2] for each in tries), default="")
            if fitting > 1:
                yield number, was_applied, "correction-ambiguous", f"{fitting} places fit{end}"
            elif not fitting or reason not in ("", WAITS):
                lack = f"no entry has the id or headword{end}" if not tries else f"the entry has no such statement{end}"
                yield number, was_applied, "correction-unused", reason or lack
            else:
                continue
            break


def learnt(corrections: Corrections, outcome: Outcome) -> Known | None:
    """What a further conversion must know, if this one applied a line where it must not, or could not deliver."""
    known, ids = corrections.known, set(corrections.known.ids)
    for (number, is_arrival), tries in outcome.tries.items():
        if any(by_id for by_id, _, _ in tries) and any(fitting == 1 and not by_id for by_id, fitting, _ in tries):
            correction = corrections.corrections[number]
            ids.add(correction.to.entry if correction.to and is_arrival else correction.address.entry)
    void = {number: (code, why) for number, was_applied, code, why in _faults(corrections, outcome) if was_applied}
    waiting = {number for (number, _), tries in outcome.tries.items() if any(why == WAITS for _, _, why in tries)}
    parcels = {number: each for number, each in outcome.parcels.items() if number in waiting or number in known.parcels}
    better = Known(known.void | void, frozenset(ids), known.parcels | parcels)
    return better if better != known else None


def report_faults(corrections: Corrections, outcome: Outcome, problems: Tally) -> tuple[int, int]:
    """Gives the numbers of corrections and of verdicts that held."""
    faults = corrections.known.void | {number: (code, why) for number, _, code, why in _faults(corrections, outcome)}
    file, verdicts = PurePath(corrections.name).name, corrections.verdicts.items()
    for number, (code, why) in sorted(faults.items()):
        line, _, address, *_ = corrections.corrections[number]
        problems.add(code, f"{file}:{line}: {address.entry}: {why}", line, corrections.name)
    stale = [line for kind, (line, says) in verdicts if says != RIGHT and kind not in outcome.judged]
    for line in stale:
        problems.add("correction-unused", f"{file}:{line}: no statement is of this kind", line, corrections.name)
    return len(corrections.corrections) - len(faults), len(corrections.verdicts) - len(stale)
