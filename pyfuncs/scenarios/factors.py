"""The two Gaussian factors behind the short rate, stepped exactly from month to month.

    dx = rate_reversion × (m − x) dt + rate_volatility × dW1
    dm = −level_reversion × m dt + level_volatility × dW2

Both start at 0. In the real world, each dW has a drift of −bond_risk_price.
"""

from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import leggauss

from pyfuncs.core.arrays import Floats
from pyfuncs.scenarios.economy import Economy, RateModel

MONTH = 1 / 12


class Step(NamedTuple):
    """(m, x) moves to decay @ (m, x) + spread @ two normal draws, + drift in the real world."""

    decay: Floats
    spread: Floats
    drift: Floats


def step_over(model: RateModel, years: float) -> Step:
    """The exact step. Its integrals are taken by quadrature, which also serves equal speeds."""
    points, weights = leggauss(48)
    weights = weights * years / 2
    volatilities = np.array([model.level_volatility, model.rate_volatility])
    responses = _decay(model, (points + 1) * years / 2) * volatilities
    (mm, mx), (_, xx) = np.einsum("t,tik,tjk->ij", weights, responses, responses)
    shared = mx / np.sqrt(mm) if mm else 0
    spread = np.array([[np.sqrt(mm), 0], [shared, np.sqrt(max(xx - shared**2, 0))]])
    drift = -model.bond_risk_price * weights @ responses.sum(axis=2)
    return Step(_decay(model, np.array([years]))[0], spread, drift)


def factor_paths(economy: Economy) -> tuple[Floats, Floats]:
    """(m, x) at each month end from today, as [month, factor, path]; and the level's draws."""
    step, sampling = step_over(economy.rates, MONTH), economy.sampling
    level, rate = (sampling.normal(stream, economy.months) for stream in ("level", "rate"))
    states = np.zeros((economy.months + 1, 2, sampling.paths))
    for month, draws in enumerate(zip(level, rate, strict=True)):
        states[month + 1] = step.decay @ states[month] + step.spread @ draws + step.drift[:, None]
    return states, level


def _decay(model: RateModel, times: Floats) -> Floats:
    """What is left of (m, x) after each time, as [time, to, from]."""
    a, b = model.rate_reversion, model.level_reversion
    passed_on = times if a == b else np.expm1((a - b) * times) / (a - b)
    level, rate = np.exp(-b * times), np.exp(-a * times)
    return np.array([[level, 0 * times], [a * rate * passed_on, rate]]).transpose(2, 0, 1)
