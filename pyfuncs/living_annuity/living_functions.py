"""The living annuity's worksheet functions."""

from pyfuncs.core.companions import standard_error_of, workings_of
from pyfuncs.core.function import Valuation, function
from pyfuncs.core.row_by_row import row_by_row
from pyfuncs.living_annuity.basis import AnnuityBasis
from pyfuncs.living_annuity.kinds import (
    BenchmarkGrowth,
    Drawdown,
    EquityShare,
    OwnTable,
    PercentileOrMean,
    Strategy,
    SwitchAge,
    Year,
)
from pyfuncs.living_annuity.living import Plan, project
from pyfuncs.living_annuity.setting import Setting
from pyfuncs.scenarios.own import OwnScenarios


@function
@row_by_row
def la_ruin_prob(
    basis: AnnuityBasis,
    equity_share: EquityShare,
    drawdown: Drawdown,
    strategy: Strategy,
    year: Year,
    benchmark_growth: BenchmarkGrowth = 0,
    switch_age: SwitchAge | None = None,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The chance that the income set at the end of a year is below the benchmark.

    Example:
        =LA_RUIN_PROB("ZA2007", 50%, 7.5%, 2, 20)
    """
    plan = Plan(equity_share, drawdown, strategy, switch_age)
    outcome = project(Setting(basis, table, scenarios), plan)
    return outcome.valuation(outcome.ruin(year, benchmark_growth), benchmark_growth)


@function
@row_by_row
def la_ruin_weighted(
    basis: AnnuityBasis,
    equity_share: EquityShare,
    drawdown: Drawdown,
    strategy: Strategy,
    benchmark_growth: BenchmarkGrowth = 0,
    switch_age: SwitchAge | None = None,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The chance of ruin weighted by survival: the share of a life's year ends spent in ruin.

    Example:
        =LA_RUIN_WEIGHTED("ZA2007", 50%, 7.5%, 2)
    """
    plan = Plan(equity_share, drawdown, strategy, switch_age)
    outcome = project(Setting(basis, table, scenarios), plan)
    return outcome.valuation(outcome.weighted_ruin(benchmark_growth), benchmark_growth)


@function
@row_by_row
def la_income_pv(
    basis: AnnuityBasis,
    equity_share: EquityShare,
    drawdown: Drawdown,
    strategy: Strategy,
    percentile: PercentileOrMean | None = None,
    switch_age: SwitchAge | None = None,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The present value of a living annuity's income over the projection, weighted by survival.

    It is discounted on today's curve less the reduction in yield.

    Example:
        =LA_INCOME_PV("ZA2007", 50%, 7.5%, 1, 0.2)
    """
    plan = Plan(equity_share, drawdown, strategy, switch_age)
    outcome = project(Setting(basis, table, scenarios), plan)
    return outcome.valuation(outcome.income_value(percentile))


@function
@row_by_row
def la_income(
    basis: AnnuityBasis,
    equity_share: EquityShare,
    drawdown: Drawdown,
    strategy: Strategy,
    year: Year,
    percentile: PercentileOrMean | None = None,
    switch_age: SwitchAge | None = None,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The monthly income that a living annuity sets at the end of a year, for the next.

    Example:
        =LA_INCOME("ZA2007", 50%, 7.5%, 1, 10, 0.5)
    """
    plan = Plan(equity_share, drawdown, strategy, switch_age)
    outcome = project(Setting(basis, table, scenarios), plan)
    return outcome.valuation(outcome.monthly_income(year, percentile))


@function
@row_by_row
def la_capital(
    basis: AnnuityBasis,
    equity_share: EquityShare,
    drawdown: Drawdown,
    strategy: Strategy,
    year: Year,
    percentile: PercentileOrMean | None = None,
    switch_age: SwitchAge | None = None,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """A living annuity's fund at the end of a year; at a switch, just before the purchase.

    Example:
        =LA_CAPITAL("ZA2007", 50%, 7.5%, 2, 10)
    """
    plan = Plan(equity_share, drawdown, strategy, switch_age)
    outcome = project(Setting(basis, table, scenarios), plan)
    return outcome.valuation(outcome.capital(year, percentile))


@function
@row_by_row
def la_shortfall(
    basis: AnnuityBasis,
    equity_share: EquityShare,
    drawdown: Drawdown,
    strategy: Strategy,
    benchmark_growth: BenchmarkGrowth = 0,
    switch_age: SwitchAge | None = None,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The expected present value of the income that falls short of the benchmark.

    Example:
        =LA_SHORTFALL("ZA2007", 50%, 7.5%, 2)
    """
    plan = Plan(equity_share, drawdown, strategy, switch_age)
    outcome = project(Setting(basis, table, scenarios), plan)
    return outcome.valuation(outcome.shortfall(benchmark_growth), benchmark_growth)


@function
@row_by_row
def la_bequest(
    basis: AnnuityBasis,
    equity_share: EquityShare,
    drawdown: Drawdown,
    strategy: Strategy,
    switch_age: SwitchAge | None = None,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The expected present value of the fund left at the end of the year of death.

    Those who outlive the projection leave the fund at its end. After a switch, a death leaves the
    guaranteed payments that fall within the projection.

    Example:
        =LA_BEQUEST("ZA2007", 50%, 5%, 2)
    """
    plan = Plan(equity_share, drawdown, strategy, switch_age)
    outcome = project(Setting(basis, table, scenarios), plan)
    return outcome.valuation(outcome.bequest())


la_ruin_prob_se = standard_error_of(la_ruin_prob)
la_ruin_prob_workings = workings_of(la_ruin_prob)
la_ruin_weighted_se = standard_error_of(la_ruin_weighted)
la_ruin_weighted_workings = workings_of(la_ruin_weighted)
la_income_pv_se = standard_error_of(la_income_pv)
la_income_pv_workings = workings_of(la_income_pv)
la_income_se = standard_error_of(la_income)
la_income_workings = workings_of(la_income)
la_capital_se = standard_error_of(la_capital)
la_capital_workings = workings_of(la_capital)
la_shortfall_se = standard_error_of(la_shortfall)
la_shortfall_workings = workings_of(la_shortfall)
la_bequest_se = standard_error_of(la_bequest)
la_bequest_workings = workings_of(la_bequest)
