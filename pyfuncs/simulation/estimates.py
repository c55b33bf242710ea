"""A simulated figure with its standard error, for one row or for each row of a call."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from pyfuncs.core.arrays import Numbers
from pyfuncs.core.errors import InputError


class Estimate(NamedTuple):
    """A figure and its standard error, which is 0 where the figure is exact."""

    value: Numbers
    standard_error: Numbers = 0.0


def by_row(estimate: Callable[..., Estimate], *arguments: Any) -> Estimate:
    """Estimate each row of a function's arguments, giving `estimate` single values.

    An array is a column, with one entry a row; anything else serves every row. A refusal costs
    only the row that raised it.
    """
    columns = {k: a for k, a in enumerate(arguments) if isinstance(a, np.ndarray) and a.ndim}
    if not columns:
        return estimate(*arguments)
    count = max(map(len, columns.values()))
    results = np.empty((2, count))
    for row in range(count):
        try:
            results[:, row] = estimate(
                *(a[row] if k in columns else a for k, a in enumerate(arguments))
            )
        except InputError as error:
            error.rows = np.arange(count) == row
            raise
    return Estimate(*results)
