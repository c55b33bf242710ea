"""The statistics of a set of scenarios, each with its standard error."""

from itertools import combinations

import numpy as np

from pyfuncs.core.arrays import Floats
from pyfuncs.scenarios.generator import ASSETS, Source, scenarios_of
from pyfuncs.simulation import Estimate, Sampling, cached

MEASURES = ("mean", "compound", "volatility", "first_year_deviation", "yearly_deviation")
STATISTICS = (
    *(f"{asset}_{measure}" for asset in ASSETS for measure in MEASURES),
    *(f"{one}_{other}_correlation" for one, other in combinations(ASSETS, 2)),
)
_CONSTANT = 1e-24
"""A variance below this is rounding."""


@cached
def statistics_of(source: Source) -> dict[str, Estimate]:
    """Each of STATISTICS. Volatilities and correlations pool the log returns of all periods."""
    scenarios = scenarios_of(source)
    sampling, standard = scenarios.sampling, {}
    found: dict[str, Estimate] = {}
    for asset in ASSETS:
        yearly, logs = scenarios.returns(asset, 1), np.log1p(getattr(scenarios, asset))
        measures = (
            sampling.mean(yearly.mean(axis=0)),
            sampling.mean(np.expm1(scenarios.per_year * logs.mean(axis=0))),
            _deviation(sampling, logs * scenarios.per_year**0.5),
            _deviation(sampling, yearly[:1]),
            _deviation(sampling, yearly),
        )
        found |= {f"{asset}_{name}": m for name, m in zip(MEASURES, measures, strict=True)}
        standard[asset] = (logs - logs.mean()) / (logs.std() if logs.var() > _CONSTANT else np.inf)
    for one, other in combinations(ASSETS, 2):
        found[f"{one}_{other}_correlation"] = _correlation(sampling, standard[one], standard[other])
    return found


def _deviation(sampling: Sampling, values: Floats) -> Estimate:
    variance, error = sampling.mean(np.square(values - values.mean()).mean(axis=0))
    if variance < _CONSTANT:
        return Estimate(0.0)
    return Estimate(np.sqrt(variance), error / (2 * np.sqrt(variance)))


def _correlation(sampling: Sampling, x: Floats, y: Floats) -> Estimate:
    """Of standardised values. The error is that of each path's influence on the correlation."""
    products = (x * y).mean(axis=0)
    influence = products - products.mean() * (x * x + y * y).mean(axis=0) / 2
    return Estimate(products.mean(), sampling.mean(influence).standard_error)
