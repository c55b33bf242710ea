"""The highest drawdown, and the best mix, for a chosen risk of ruin."""

from bisect import bisect_right
from typing import NamedTuple

import numpy as np

from pyfuncs.core.arrays import Numbers, Records, records
from pyfuncs.core.errors import OutOfRangeError, require, show
from pyfuncs.living_annuity.living import RISING, Plan, project
from pyfuncs.living_annuity.setting import Setting
from pyfuncs.simulation import Estimate, cached

MIXES = tuple(step / 20 for step in range(21))
_BASIS_POINT = 1e-4
_SLOPE_STEP = 0.0025
"""Wide enough to take in many scenarios' steps, and narrow against the curve's bend."""


class Goal(NamedTuple):
    """A strategy, and the most ruin to accept: in a `year`, or else weighted by survival."""

    strategy: int
    risk: Numbers
    benchmark_growth: Numbers
    year: Numbers | None
    switch_age: Numbers | None

    def ruin(self, setting: Setting, equity_share: float, drawdown: float) -> Estimate:
        outcome = project(setting, Plan(equity_share, drawdown, self.strategy, self.switch_age))
        if self.year is None:
            return outcome.weighted_ruin(self.benchmark_growth)
        return outcome.ruin(self.year, self.benchmark_growth)


def highest_drawdown(setting: Setting, equity_share: float, goal: Goal) -> Estimate:
    """To a basis point. Its error is that of the ruin there, over the slope of ruin."""
    low, high = setting.basis.min_drawdown, setting.basis.max_drawdown
    drawdown = _search(setting, equity_share, goal)
    if drawdown is None:
        raise OutOfRangeError(
            f"risk is {show(goal.risk)}, but even the lowest drawdown, {show(low)}, has a chance "
            f"of ruin of {goal.ruin(setting, equity_share, low).value:.4f}"
        )
    ends = max(drawdown - _SLOPE_STEP, low), min(drawdown + _SLOPE_STEP, high)
    below, above, at = (goal.ruin(setting, equity_share, d) for d in (*ends, drawdown))
    if drawdown == high or above.value <= below.value:
        return Estimate(drawdown)
    return Estimate(drawdown, at.standard_error * (ends[1] - ends[0]) / (above.value - below.value))


@cached
def best_mix(setting: Setting, goal: Goal) -> float:
    """Of MIXES, the one with the highest drawdown. Of equals, the one with the least equity."""
    best, highest = None, 0.0
    for mix in MIXES:
        # Most mixes fail just above the best so far, and need no search.
        above = min(highest + _BASIS_POINT, setting.basis.max_drawdown)
        if best is not None and goal.ruin(setting, mix, above).value > goal.risk:
            continue
        if (drawdown := _search(setting, mix, goal)) is not None and drawdown > highest:
            best, highest = mix, drawdown
    if best is None:
        problem = f"risk is {show(goal.risk)}, but with every mix even the lowest drawdown has more"
        raise OutOfRangeError(problem)
    return best


def mixes_compared(setting: Setting, goal: Goal) -> Records:
    """The highest drawdown of each mix that has one."""
    mixes = [mix for mix in MIXES if _search(setting, mix, goal) is not None]
    drawdowns, errors = np.array([highest_drawdown(setting, mix, goal) for mix in mixes]).T
    return records(equity_share=mixes, drawdown=drawdowns, standard_error=errors)


@cached
def _search(setting: Setting, equity_share: float, goal: Goal) -> float | None:
    """Bisection, since a higher drawdown never makes ruin less likely."""
    problem = "strategy is {}, which sets its own drawdown; it must be 1, 2 or 3"
    require(goal.strategy <= RISING, problem, goal.strategy)
    low, high = setting.basis.min_drawdown, setting.basis.max_drawdown
    drawdowns = [*np.round(np.arange(low, high - _BASIS_POINT / 2, _BASIS_POINT), 12), high]
    count = bisect_right(
        drawdowns, float(goal.risk), key=lambda d: float(goal.ruin(setting, equity_share, d).value)
    )
    return float(drawdowns[count - 1]) if count else None
