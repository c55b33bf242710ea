"""The optimiser's worksheet functions."""

from pyfuncs.core.companions import standard_error_of, workings_of
from pyfuncs.core.function import Valuation, function
from pyfuncs.core.row_by_row import row_by_row
from pyfuncs.living_annuity.basis import AnnuityBasis
from pyfuncs.living_annuity.kinds import (
    BenchmarkGrowth,
    EquityShare,
    OwnTable,
    Risk,
    Strategy,
    SwitchAge,
    Year,
)
from pyfuncs.living_annuity.living import Plan, project
from pyfuncs.living_annuity.optimiser import Goal, best_mix, highest_drawdown, mixes_compared
from pyfuncs.living_annuity.setting import Setting
from pyfuncs.scenarios.own import OwnScenarios


@function
@row_by_row
def la_max_drawdown(
    basis: AnnuityBasis,
    equity_share: EquityShare,
    strategy: Strategy,
    risk: Risk,
    year: Year | None = None,
    benchmark_growth: BenchmarkGrowth = 0,
    switch_age: SwitchAge | None = None,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The highest first drawdown, to a basis point, whose chance of ruin is within a risk.

    Args:
        strategy: 1 keeps the percentage, 2 the amount; 3 raises the amount each year.
        year: The year end whose chance of ruin counts; all, weighted by survival, if left out.

    Example:
        =LA_MAX_DRAWDOWN("ZA2007", 25%, 2, 10%)
    """
    setting = Setting(basis, table, scenarios)
    goal = Goal(strategy, risk, benchmark_growth, year, switch_age)
    drawdown = highest_drawdown(setting, float(equity_share), goal)
    outcome = project(setting, Plan(equity_share, drawdown.value, strategy, switch_age))
    return outcome.valuation(drawdown, benchmark_growth)


@function
@row_by_row
def la_best_mix(
    basis: AnnuityBasis,
    strategy: Strategy,
    risk: Risk,
    year: Year | None = None,
    benchmark_growth: BenchmarkGrowth = 0,
    switch_age: SwitchAge | None = None,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Valuation:
    """The share in equity, in steps of 5%, that allows the highest drawdown within a risk of ruin.

    Nearby mixes are often as good, within the standard errors that its workings show.

    Args:
        strategy: 1 keeps the percentage, 2 the amount; 3 raises the amount each year.
        year: The year end whose chance of ruin counts; all, weighted by survival, if left out.

    Example:
        =LA_BEST_MIX("ZA2007", 2, 10%)
    """
    setting = Setting(basis, table, scenarios)
    goal = Goal(strategy, risk, benchmark_growth, year, switch_age)
    return Valuation(best_mix(setting, goal), lambda: mixes_compared(setting, goal))


la_max_drawdown_se = standard_error_of(la_max_drawdown)
la_max_drawdown_workings = workings_of(la_max_drawdown)
la_best_mix_workings = workings_of(la_best_mix)
