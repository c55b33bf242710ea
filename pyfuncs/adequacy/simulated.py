"""A contribution rule followed through every scenario."""

import numpy as np

from pyfuncs.adequacy.career import Dynamic, Outcome, Schedule, live_through
from pyfuncs.adequacy.economy import Economy, conditions_in
from pyfuncs.core.arrays import Floats, Mask, Numbers, Records, records
from pyfuncs.core.function import Valuation
from pyfuncs.simulation import Estimate, cached


@cached
def outcome_of(economy: Economy, rule: Schedule | Dynamic) -> Outcome:
    return live_through(conditions_in(economy), rule)


def level_ratios(economy: Economy, rate: Numbers, annuity_factor: Numbers) -> Floats:
    """Each scenario's ratio at a level rate. It is linear in the rate, so all share one run."""
    return rate * outcome_of(economy, level(economy, 1)).ratio(annuity_factor)


def level(economy: Economy, rate: Numbers) -> Schedule:
    return Schedule(np.full(economy.years, rate, dtype=np.float64))


def reaches(ratios: Floats, target: Numbers) -> Mask:
    """A ratio that misses its target by rounding alone has reached it."""
    return ratios >= target * (1 - 1e-12)


def valued(
    estimate: Estimate, economy: Economy, rule: Schedule | Dynamic, annuity_factor: Numbers
) -> Valuation:
    """A simulated figure. Its workings show how the rate and the pension so far are spread."""

    def workings() -> Records:
        outcome = outcome_of(economy, rule)
        columns = {"year": np.arange(economy.years) + 1.0, "mean_rate": outcome.rates.mean(axis=1)}
        ratios = outcome.funds / outcome.salaries / annuity_factor
        for name, values in (("rate", outcome.rates), ("ratio_so_far", ratios)):
            for share in (10, 50, 90):
                columns[f"{name}_p{share}"] = np.percentile(values, share, axis=1)
        return records(**columns)

    return Valuation(estimate.value, workings, estimate.standard_error)
