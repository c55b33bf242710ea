"""A simulated figure with its standard error."""

from typing import NamedTuple

from pyfuncs.core.arrays import Numbers


class Estimate(NamedTuple):
    """A figure and its standard error, which is 0 where the figure is exact."""

    value: Numbers
    standard_error: Numbers = 0.0
