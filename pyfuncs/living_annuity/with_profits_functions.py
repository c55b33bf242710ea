"""The with-profits annuity's worksheet functions."""

from pyfuncs.core.companions import standard_error_of, workings_of
from pyfuncs.core.function import Valuation, function
from pyfuncs.core.row_by_row import row_by_row
from pyfuncs.living_annuity.basis import AnnuityBasis
from pyfuncs.living_annuity.kinds import (
    BenchmarkGrowth,
    OwnTable,
    PercentileOrMean,
    Year,
)
from pyfuncs.living_annuity.setting import Setting
from pyfuncs.living_annuity.with_profits import with_profits
from pyfuncs.scenarios.own import OwnScenarios


@function
@row_by_row
def wp_ruin_prob(
    basis: AnnuityBasis,
    year: Year,
    benchmark_growth: BenchmarkGrowth = 0,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The chance that the with-profits income set at the end of a year is below the benchmark.

    Example:
        =WP_RUIN_PROB("ZA2007", 20, 5%)
    """
    outcome = with_profits(Setting(basis, table, scenarios))
    return outcome.valuation(outcome.ruin(year, benchmark_growth), benchmark_growth)


@function
@row_by_row
def wp_ruin_weighted(
    basis: AnnuityBasis,
    benchmark_growth: BenchmarkGrowth = 0,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The with-profits annuity's chance of ruin, weighted by survival.

    Example:
        =WP_RUIN_WEIGHTED("ZA2007", 5%)
    """
    outcome = with_profits(Setting(basis, table, scenarios))
    return outcome.valuation(outcome.weighted_ruin(benchmark_growth), benchmark_growth)


@function
@row_by_row
def wp_income_pv(
    basis: AnnuityBasis,
    percentile: PercentileOrMean | None = None,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The present value of the with-profits income over the projection, weighted by survival.

    Example:
        =WP_INCOME_PV("ZA2007", 0.2)
    """
    outcome = with_profits(Setting(basis, table, scenarios))
    return outcome.valuation(outcome.income_value(percentile))


@function
@row_by_row
def wp_income(
    basis: AnnuityBasis,
    year: Year,
    percentile: PercentileOrMean | None = None,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The monthly with-profits income after a year's bonus. Year 0 gives the first income.

    Example:
        =WP_INCOME("ZA2007", 10, 0.5)
    """
    outcome = with_profits(Setting(basis, table, scenarios))
    return outcome.valuation(outcome.monthly_income(year, percentile))


@function
@row_by_row
def wp_shortfall(
    basis: AnnuityBasis,
    benchmark_growth: BenchmarkGrowth = 0,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The expected present value of the with-profits income that falls short of the benchmark.

    Example:
        =WP_SHORTFALL("ZA2007", 5%)
    """
    outcome = with_profits(Setting(basis, table, scenarios))
    return outcome.valuation(outcome.shortfall(benchmark_growth), benchmark_growth)


wp_ruin_prob_se = standard_error_of(wp_ruin_prob)
wp_ruin_prob_workings = workings_of(wp_ruin_prob)
wp_ruin_weighted_se = standard_error_of(wp_ruin_weighted)
wp_ruin_weighted_workings = workings_of(wp_ruin_weighted)
wp_income_pv_se = standard_error_of(wp_income_pv)
wp_income_pv_workings = workings_of(wp_income_pv)
wp_income_se = standard_error_of(wp_income)
wp_income_workings = workings_of(wp_income)
wp_shortfall_se = standard_error_of(wp_shortfall)
wp_shortfall_workings = workings_of(wp_shortfall)
