"""The error rate that a random sample of statements gives."""

from dataclasses import dataclass
from math import sqrt

_Z = 1.959964


@dataclass(frozen=True)
class Sample:
    """How many of so many random statements an editor found false.

    ``rate`` is their share, from 0 to 1, and ``low`` and ``high`` bound its 95% interval, by Wilson's method.
    """

    statements: int
    false: int
    rate: float
    low: float
    high: float
    date: str

    def __str__(self) -> str:
        return (
            f"In a random sample{f' of {self.date}' * bool(self.date)}, {self.false:,} of {self.statements:,} "
            f"statements were false: {self.rate:.1%}, with a 95% interval from {self.low:.1%} to {self.high:.1%}."
        )


def error_rate(statements: int, false: int, date: str = "") -> Sample:
    rate, pull = false / statements, _Z**2 / statements
    middle = (rate + pull / 2) / (1 + pull)
    reach = _Z * sqrt(rate * (1 - rate) / statements + pull / (4 * statements)) / (1 + pull)
    bounds = (round(min(max(bound, 0.0), 1.0), 6) for bound in (middle - reach, middle + reach))
    return Sample(statements, false, round(rate, 6), next(bounds), next(bounds), date)
