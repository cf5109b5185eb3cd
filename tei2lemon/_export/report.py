"""What an export did, for programs and as JSON."""

from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any

from .._corrections.sample import Sample
from .._habits.settling import Habit
from .._problems import Problem
from .uses import AttributeUse, ReadingUse

REPORT_FORMAT = 1


@dataclass(frozen=True)
class Report:
    """The counts and problems of one export.

    ``coverage`` is the share, from 0 to 1, of the entries' text that a specific rule mapped, and
    ``dropped`` the share that the mapping left out on purpose. ``readings`` are the guesses that applied.
    ``answers`` counts the entries that have a headword, a part of speech, a meaning and so on.
    ``corrections`` and ``verdicts`` count those that held, and ``sample`` is the last that the editor ticked through.
    """

    base: str
    mapping: str
    entries: int
    forms: int
    senses: int
    triples: int
    languages: dict[str, int]
    coverage: float
    dropped: float
    problems: tuple[Problem, ...]
    readings: tuple[ReadingUse, ...] = ()
    answers: dict[str, int] = field(default_factory=dict)
    attributes: tuple[AttributeUse, ...] = ()
    habits: tuple[Habit, ...] = ()
    corrections: int = 0
    verdicts: int = 0
    sample: Sample | None = None

    @property
    def warnings(self) -> tuple[Problem, ...]:
        """The problems that are more than notes."""
        return tuple(problem for problem in self.problems if problem.severity == "warning")

    def as_json(self) -> dict[str, Any]:
        """What ``--report`` writes."""
        return as_json("export", self)


def as_json(kind: str, report: Any) -> dict[str, Any]:
    def listed(value: Any) -> Any:
        if is_dataclass(value):
            value = {field.name: getattr(value, field.name) for field in fields(value)}
        if isinstance(value, dict):
            return {key: listed(item) for key, item in value.items()}
        return [listed(item) for item in value] if isinstance(value, list | tuple) else value

    return {"format": REPORT_FORMAT, "report": kind, **listed(report)}
