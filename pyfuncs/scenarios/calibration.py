"""Fitting the generator's parameters to statistics of its returns."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from pyfuncs.core.arrays import Floats
from pyfuncs.core.errors import InputError
from pyfuncs.scenarios.economy import Economy, RateModel
from pyfuncs.scenarios.labels import kinds_of
from pyfuncs.scenarios.statistics import statistics_of

PARAMETERS = (*kinds_of(RateModel), "equity_premium", "equity_volatility", "equity_correlation")
HELD = ("rate_reversion", "equity_premium")
"""The statistics say only that the first is fast, and the source states the second."""

PUBLISHED = {
    "cash_mean": 0.076,
    "bonds_mean": 0.085,
    "equity_mean": 0.12,
    "cash_compound": 0.076,
    "bonds_compound": 0.079,
    "equity_compound": 0.094,
    "cash_volatility": 0.01,
    "cash_first_year_deviation": 0.01,
    "bonds_volatility": 0.1,
    "equity_volatility": 0.22,
    "cash_bonds_correlation": 0.11,
    "cash_equity_correlation": 0.05,
    "bonds_equity_correlation": 0.33,
}
"""The statistics of the source's scenarios. Its 1% for cash is held in both of its readings."""

_OUT_OF_BOUNDS = 1e3


def calibrate(
    start: Economy,
    targets: Mapping[str, float],
    free: Sequence[str],
    on_run: Callable[[], object] = lambda: None,
) -> Economy:
    """The basis whose statistics are nearest the targets, by least squares on the same draws."""
    from scipy.optimize import least_squares

    def misses(values: Floats) -> list[float]:
        on_run()
        try:
            found = statistics_of(_with(start, dict(zip(free, values.tolist(), strict=True))))
        except InputError:
            # A trial that the generator refuses sends the search back to a shorter step.
            return [_OUT_OF_BOUNDS] * len(targets)
        return [float(found[name].value - aim) / _unit(name) for name, aim in targets.items()]

    # A start that is refused must say why.
    statistics_of(start)
    kinds: dict[str, Any] = kinds_of(Economy) | kinds_of(RateModel)
    bounds = [kinds[name].low for name in free], [kinds[name].high for name in free]
    first = [dict(start.rows())[name] for name in free]
    steps = [1e-3] * len(free)
    fit = least_squares(misses, first, bounds=bounds, diff_step=steps, ftol=1e-4, max_nfev=30)
    return _with(start, dict(zip(free, np.round(fit.x, 4).tolist(), strict=True)))


def _unit(statistic: str) -> float:
    """The miss that counts as 1: the last digit that is published, and less for cash's risk.

    A whole point there would be all of the figure, and leave rate_volatility undecided.
    """
    if statistic.startswith("cash") and statistic.endswith(("volatility", "deviation")):
        return 0.0025
    return 0.001 if statistic.endswith(("mean", "compound")) else 0.01


def _with(economy: Economy, parameters: dict[str, Any]) -> Economy:
    of_rates = {name: parameters.pop(name) for name in kinds_of(RateModel) if name in parameters}
    return replace(economy, rates=replace(economy.rates, **of_rates), **parameters)
