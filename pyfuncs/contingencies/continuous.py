"""Integrals over time, for continuous annuities and for assurances paid at death.

Time is cut wherever the integrand has a kink. On each piece it is then a polynomial times an
exponential, which Gauss-Legendre quadrature integrates to the precision of a float.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from pyfuncs.core.arrays import Floats, Numbers
from pyfuncs.interest.curve import Curve, discount


class Pieces(NamedTuple):
    """Consecutive periods along the last axis. Some may be empty."""

    start: Floats
    length: Floats

    @property
    def middle(self) -> Floats:
        return self.start + self.length / 2

    def average(self, f: Callable[[Floats], Floats], i: Numbers | Curve) -> tuple[Floats, Floats]:
        """The mean of f over each piece, and the mean discount factor, weighted by f."""
        plain = discounted = np.zeros(1)
        for node, weight in zip(*_quadrature(), strict=True):
            times = self.start + self.length * (node + 1) / 2
            part = f(times) * weight / 2
            plain, discounted = plain + part, discounted + part * discount(i, times)
        return plain, np.where(plain > 0, discounted / plain, 0)


def pieces(
    start: Numbers, end: Numbers, yearly: list[Numbers], once: list[Numbers], i: Numbers | Curve
) -> Pieces:
    """Cut a period at the anniversaries of `yearly`, at `once`, and at a curve's terms."""
    years = np.arange(np.max(end) + 1)
    knots = [i.terms] if isinstance(i, Curve) else []
    cuts = [np.atleast_1d(cut) for cut in (start, end, *once, *knots)]
    cuts += [time % 1 + years for time in yearly]
    rows = np.broadcast_shapes(*(cut.shape[:-1] for cut in cuts))
    joined = np.concatenate([np.broadcast_to(cut, (*rows, cut.shape[-1])) for cut in cuts], axis=-1)
    edges = np.sort(np.clip(joined, start, end))
    if edges.ndim == 1:
        edges = np.append(np.unique(edges), end)
    return Pieces(edges[..., :-1], np.diff(edges))


@cache
def _quadrature() -> tuple[Floats, Floats]:
    return np.polynomial.legendre.leggauss(8)
