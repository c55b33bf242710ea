"""The generator's worksheet functions, with which users drive their own models."""

from typing import Annotated

import numpy as np

from pyfuncs.core.arrays import Floats, Numbers, Records, records
from pyfuncs.core.companions import standard_error_of
from pyfuncs.core.errors import require
from pyfuncs.core.function import Valuation, function
from pyfuncs.core.kinds import Choice, Count, Number
from pyfuncs.interest.curve import discount
from pyfuncs.scenarios.economy import MOST_YEARS, EconomyBasis
from pyfuncs.scenarios.generator import ASSETS, generate, zero_rates
from pyfuncs.scenarios.labels import as_table
from pyfuncs.scenarios.martingales import deflated_prices
from pyfuncs.scenarios.own import PER_YEAR, OwnScenarios
from pyfuncs.scenarios.statistics import STATISTICS, statistics_of
from pyfuncs.simulation.kinds import MOST_PATHS

_SHEET_ROWS = 1_048_575
_TERMS = (1, 3, 6, *(12 * years for years in (1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40, 50)))

Asset = Annotated[str, Choice('"cash", "bonds" or "equity".', ASSETS)]
Period = Annotated[str, Choice('The period of each return: "year" or "month".', tuple(PER_YEAR))]
Statistic = Annotated[
    str, Choice('A name that ESG_STATISTICS lists, such as "equity_mean".', STATISTICS)
]
Scenario = Annotated[int, Count("The number of a scenario, from 1.", 1, MOST_PATHS)]
Shown = Annotated[int, Count("How many scenarios, from the first; all if left out.", 1, MOST_PATHS)]
Time = Annotated[Numbers, Number("Years from today, in whole months.", 0, MOST_YEARS)]
Term = Annotated[Numbers, Number("Years to the payment, in whole months.", 1 / 12 - 1e-4, 50)]


@function
def esg_basis(basis: EconomyBasis = "ZA2007") -> Records:
    """The scenario generator's basis, as two columns of labels and values to copy and edit.

    Example:
        =ESG_BASIS("ZA2007")
    """
    return as_table(basis.rows())


@function
def esg_returns(
    basis: EconomyBasis, asset: Asset, period: Period = "year", count: Shown | None = None
) -> Floats:
    """One asset's returns, with a row for each scenario and a column for each year or month.

    Example:
        =ESG_RETURNS("ZA2007", "equity", "year", 3)
    """
    require_scenario("count", count or 1, basis.sampling.paths)
    return generate(basis).returns(asset, PER_YEAR[period]).T[:count].copy()


@function
def esg_scenarios(
    basis: EconomyBasis, period: Period = "year", count: Shown | None = None
) -> Records:
    """The returns on cash, bonds and equity, and the bond's yield at each year end, as one list.

    This is the form in which functions take a user's own scenarios.

    Example:
        =ESG_SCENARIOS("ZA2007", "year", 2)
    """
    count, per_year = count or basis.sampling.paths, PER_YEAR[period]
    require_scenario("count", count, basis.sampling.paths)
    periods = per_year * basis.years
    most = _SHEET_ROWS // periods
    require(count <= most, "count is {}; a sheet has rows for {} scenarios", count, most)
    scenarios = generate(basis)
    assert scenarios.yields is not None
    yields = np.full((count, periods), "", dtype=object)
    yields[:, per_year - 1 :: per_year] = scenarios.yields.T[:count]
    return records(
        scenario=np.arange(1, count + 1).repeat(periods),
        **{period: np.tile(np.arange(1, periods + 1), count)},
        **{asset: scenarios.returns(asset, per_year).T[:count].ravel() for asset in ASSETS},
        **{"yield": yields.ravel()},
    )


@function
def esg_curve(basis: EconomyBasis, scenario: Scenario, time: Time) -> Records:
    """One scenario's yield curve at a date, which any function takes as its interest.

    Example:
        =ESG_CURVE("ZA2007", 1, 10)
    """
    require_scenario("scenario", scenario, basis.sampling.paths)
    month, terms = _month_within(time, basis.years), np.array(_TERMS)
    rates = zero_rates(basis, month, _TERMS[-1], slice(scenario - 1, scenario))
    return records(term=terms / 12, rate=rates[terms - 1, 0])


@function
def esg_zero_rates(
    basis: EconomyBasis, time: Time, term: Term, count: Shown | None = None
) -> Floats:
    """The effective zero rate for one term at a date, with a row for each scenario.

    Example:
        =ESG_ZERO_RATES("ZA2007", 5, 10, 3)
    """
    require_scenario("count", count or 1, basis.sampling.paths)
    month = _month_within(time, basis.years)
    return zero_rates(basis, month, _in_months("term", term), slice(count))[-1:].T.copy()


@function
def esg_statistics(basis: EconomyBasis, scenarios: OwnScenarios | None = None) -> Records:
    """The means, volatilities and correlations of the scenarios, with their standard errors.

    A mean is of yearly returns, and a compound return is over the whole projection. Volatilities
    and correlations are of monthly log returns, over all months and scenarios, stated yearly. A
    deviation is the standard deviation of yearly returns.

    Example:
        =ESG_STATISTICS("ZA2007")
    """
    found = statistics_of(scenarios or basis)
    values, errors = np.array(list(found.values())).T
    return records(statistic=list(found), value=values, standard_error=errors)


@function
def esg_statistic(
    basis: EconomyBasis, statistic: Statistic, scenarios: OwnScenarios | None = None
) -> Valuation:
    """One of the statistics that ESG_STATISTICS lists.

    Example:
        =ESG_STATISTIC("ZA2007", "bonds_volatility")
    """
    value, error = statistics_of(scenarios or basis)[statistic]
    return Valuation(value, lambda: esg_statistics(basis, scenarios), error)


@function
def esg_martingales(basis: EconomyBasis) -> Records:
    """The martingale tests, by year: mean discounted prices, with the risk premiums set to 0.

    Within its standard error, "discount" should be "curve", and "bonds" and "equity" should be 1.

    Example:
        =ESG_MARTINGALES("ZA2007")
    """
    years = np.arange(1.0, basis.years + 1)
    columns: dict[str, Numbers] = {}
    for name, (value, error) in deflated_prices(basis).items():
        columns |= {name: value, f"{name}_error": error}
    return records(year=years, curve=discount(basis.curve, years), **columns)


def require_scenario(argument: str, number: int, paths: int) -> None:
    require(number <= paths, f"{argument} is {{}}; there are {{}} scenarios", number, paths)


def _month_within(time: Numbers, years: int) -> int:
    require(time <= years, "time is {}; the basis projects {} years", time, years)
    return _in_months("time", time)


def _in_months(argument: str, years: Numbers) -> int:
    months = round(12 * float(years))
    problem = f"{argument} is {{}}; it must be years in whole months, such as 0.25 or 7/12"
    require(abs(12 * float(years) - months) < 0.01, problem, years)
    return months


esg_statistic_se = standard_error_of(esg_statistic)
