"""Seeded scenarios of inflation and interest, drawn from a few years of history."""

from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

import numpy as np

from pyfuncs.adequacy.career import Conditions
from pyfuncs.adequacy.kinds import Career
from pyfuncs.core.arrays import Floats, Numbers, Records, records
from pyfuncs.core.errors import InputError, show
from pyfuncs.core.function import function
from pyfuncs.core.kinds import Choice, Count, Whole
from pyfuncs.core.ranges import is_number, rows_of, split_header
from pyfuncs.simulation import SEED, Sampling, Seed, cached

SHOWN = 35
"""The scenarios that a sheet follows with formulas. They are the first of any larger set."""
_MILLION = 10**6


@dataclass(frozen=True, eq=False)
class History:
    """Yearly inflation, and interest that is nominal and compounded half-yearly."""

    inflation: Floats
    interest: Floats


@dataclass(frozen=True, eq=False, repr=False)
class HistoryKind(Whole):
    """Rows of inflation and interest. A header may put them in the other order."""

    def read(self, value: Any) -> History:
        if isinstance(value, History):
            return value
        header, rows = split_header(rows_of(value))
        if not rows or len(rows[0]) != 2:
            raise InputError("must have two columns of rates: inflation, and interest")
        for k, row in enumerate(rows, 1):
            for cell in row:
                if not (is_number(cell) and -1 < cell < 1):
                    allowed = "a rate above -1 and below 1 (4% is 0.04)"
                    raise InputError(f"has {show(cell)} in row {k}; it must be {allowed}")
        columns = np.array(rows, dtype=np.float64).T
        swapped = bool(header) and ("interest" in header[0] or "inflation" in header[1])
        return History(*columns[:: -1 if swapped else 1])


PastRates = Annotated[
    History,
    HistoryKind(
        "One range with two columns: inflation, and interest compounded half-yearly. Give a row "
        "for each past year or, for uniform draws, just the lowest and the highest."
    ),
]
Draws = Annotated[
    str,
    Choice(
        '"uniform" draws each rate by itself, between its lowest and highest; "resample" draws '
        "whole rows of history, which keeps inflation and interest together.",
        ("uniform", "resample"),
    ),
]
Variable = Annotated[str, Choice('"inflation" or "interest".', ("inflation", "interest"))]
Scenarios = Annotated[int, Count("Number of scenarios, from 1 to 5,000.", 1, 5000)]


class Economy(NamedTuple):
    """The recipe for a set of scenarios, and for what a member's fund and salary do in them."""

    history: History
    draws: str
    years: int
    sampling: Sampling
    charge: Numbers = 0
    real_growth: Numbers = 0

    def rates(self) -> tuple[Floats, Floats]:
        """Inflation and interest, with a row for each year and a column for each scenario."""
        past = self.history
        if self.draws == "resample":
            row = (self._uniform("inflation") * len(past.inflation)).astype(np.intp)
            return past.inflation[row], past.interest[row]
        return (
            past.inflation.min() + np.ptp(past.inflation) * self._uniform("inflation"),
            past.interest.min() + np.ptp(past.interest) * self._uniform("interest"),
        )

    def conditions(self, inflation: Floats, interest: Floats) -> Conditions:
        g = (1 + interest / 2) ** 2 * (1 - self.charge)
        return Conditions(g, (1 + inflation) * (1 + self.real_growth) - 1)

    def expected(self) -> Conditions:
        """A year in which inflation and interest are at the means of their draws."""
        means = (
            past.mean() if self.draws == "resample" else (past.min() + past.max()) / 2
            for past in (self.history.inflation, self.history.interest)
        )
        return self.conditions(*map(np.asarray, means))

    def _uniform(self, variable: str) -> Floats:
        return (_digits(self.sampling, variable, range(self.years)) + 0.5) / _MILLION


@cached
def conditions_in(economy: Economy) -> Conditions:
    return economy.conditions(*economy.rates())


def _digits(sampling: Sampling, variable: str, years: range) -> Floats:
    """Six-digit random numbers, which a sheet can show and use exactly."""
    return np.floor(sampling.uniform(variable, years) * _MILLION)


@function
def adequacy_scenarios(
    years: Career,
    history: PastRates,
    draws: Draws = "uniform",
    paths: Scenarios = SHOWN,
    seed: Seed = SEED,
) -> Records:
    """The first scenarios behind the ADEQUACY functions, with a row for each year of each.

    Example:
        =ADEQUACY_SCENARIOS(3, {0.0397,0.036;0.1398,0.1376}, "uniform", 2)
    """
    inflation, interest = Economy(history, draws, int(years), Sampling(paths, seed)).rates()
    scenario, year = np.indices((paths, int(years))).reshape(2, -1) + 1
    return records(
        scenario=scenario,
        year=year,
        inflation=inflation.T.ravel(),
        interest=interest.T.ravel(),
        effective_return=(1 + interest.T.ravel() / 2) ** 2 - 1,
    )


@function
def adequacy_random_numbers(variable: Variable, year: Career, seed: Seed = SEED) -> str:
    """A year's random numbers for the first 35 scenarios, as one line of six-digit groups.

    A group n is the uniform draw (n + 0.5) / 1,000,000. Resampling picks its year of history with
    the numbers for inflation. One cell serves 35 scenarios, which keeps a sheet quick.

    Args:
        year: The year of the career, counted from 1.

    Example:
        =ADEQUACY_RANDOM_NUMBERS("inflation", 1)
    """
    (numbers,) = _digits(Sampling(SHOWN, seed), variable, range(int(year) - 1, int(year)))
    return " ".join(f"{number:06.0f}" for number in numbers)
