"""Replacement ratios, and the rates that reach a target, on one given future."""

import numpy as np

from pyfuncs.adequacy.career import Conditions, Dynamic, Outcome, Schedule, live_through
from pyfuncs.adequacy.kinds import (
    Career,
    Factor,
    HighestRate,
    LowestRate,
    Margin,
    Returns,
    SalaryGrowth,
    Step,
    Target,
    TotalRate,
    TotalRates,
)
from pyfuncs.core.arrays import Floats, Numbers, Records
from pyfuncs.core.companions import workings_of
from pyfuncs.core.function import Valuation, function
from pyfuncs.core.kinds import Charge, Rate
from pyfuncs.core.series import Series


@function
def replacement_ratio(
    contribution_rate: TotalRates,
    years: Career,
    returns: Returns,
    salary_growth: SalaryGrowth,
    annuity_factor: Factor,
    charge: Charge = 0,
) -> Valuation:
    """The pension that a career's contributions buy, as a share of the last year's salary.

    Contributions fall at mid-year. The workings show amounts for a first salary of 1.

    Args:
        charge: Yearly charge on the fund, which grows by (1 + return) × (1 − charge).

    Example:
        =REPLACEMENT_RATIO(15%, 35, 9%, 8%, 13.69506)
    """
    rates = contribution_rate.over(years, "contribution_rate")
    return _ratio(rates, years, returns, salary_growth, annuity_factor, charge)


@function
def contribution_required(
    target: Target,
    years: Career,
    returns: Returns,
    salary_growth: SalaryGrowth,
    annuity_factor: Factor,
    charge: Charge = 0,
) -> Valuation:
    """The level total contribution rate that gives a target replacement ratio.

    The ratio is linear in the rate, so this is exact. No limit is applied to it.

    Args:
        charge: Yearly charge on the fund, which grows by (1 + return) × (1 − charge).

    Example:
        =CONTRIBUTION_REQUIRED(70%, 35, 9%, 8%, 13.69506)
    """
    whole_salary, future = np.ones(int(np.max(years))), (years, returns, salary_growth)
    rate = target / _ratio(whole_salary, *future, annuity_factor, charge).figure
    return Valuation(
        rate, lambda: _ratio(rate * whole_salary, *future, annuity_factor, charge).workings()
    )


@function
def contribution_path(
    target: Target,
    years: Career,
    returns: Returns,
    salary_growth: SalaryGrowth,
    annuity_factor: Factor,
    expected_return: Rate,
    expected_growth: Rate,
    lowest_rate: LowestRate = 0,
    highest_rate: HighestRate = 1,
    yearly_step: Step | None = None,
    current_rate: TotalRate | None = None,
    margin: Margin = 0,
    charge: Charge = 0,
) -> Records:
    """The dynamic contribution rate, year by year, on one given future.

    Each year's total rate is solved from the fund and salary so far and the expected rates, and
    kept within the limits. Amounts are for a first salary of 1.

    Args:
        expected_return: The effective annual return that is expected in every later year.
        expected_growth: The salary growth that is expected in every later year.
        current_rate: The total rate now, from which the first step is taken; free if left out.

    Example:
        =CONTRIBUTION_PATH(10%, 3, {0.02;0.15;0.08}, 8%, 13.69506, 9%, 8%, 15%, 50%)
    """
    rule = Dynamic(
        target * (1 + margin) * annuity_factor,
        years,
        (1 + expected_return) * (1 - charge),
        expected_growth,
        lowest_rate,
        highest_rate,
        yearly_step,
        current_rate,
    ).checked()
    conditions = _conditions(years, returns, salary_growth, charge)
    return live_through(conditions, rule).table(annuity_factor)


def _conditions(years: Numbers, returns: Series, growth: Series, charge: Numbers) -> Conditions:
    g = np.multiply.outer(1 + returns.over(years, "returns"), 1 - charge)
    return Conditions(g, growth.over(years, "salary_growth"))


def _ratio(
    rates: Floats, years: Numbers, returns: Series, growth: Series, factor: Numbers, charge: Numbers
) -> Valuation:
    """Rows that share a charge share one career, and each stops at its own year."""
    charges, column = np.unique(charge, return_inverse=True)
    careers = live_through(_conditions(years, returns, growth, charges), Schedule(rates))
    end = np.asarray(years - 1, dtype=np.intp), column.reshape(np.shape(charge))
    return Valuation(
        careers.funds[end] / careers.salaries[end] / factor,
        lambda: Outcome(*(part[:, 0] for part in careers)).table(factor),
    )


replacement_ratio_workings = workings_of(replacement_ratio)
contribution_required_workings = workings_of(contribution_required)
