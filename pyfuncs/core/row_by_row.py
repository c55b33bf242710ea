"""Broadcasting for a valuation that is a projection or a simulation of one case at a time."""

import functools
import re
from collections.abc import Callable
from typing import Any, ParamSpec

import numpy as np

from pyfuncs.core.errors import InputError
from pyfuncs.core.function import Valuation

P = ParamSpec("P")


def row_by_row(body: Callable[P, Valuation]) -> Callable[P, Valuation]:
    """Give a body single values, once for each row. Put it under `@function`."""
    value: Callable[..., Valuation] = body

    @functools.wraps(body)
    def over_rows(*args: P.args, **kwargs: P.kwargs) -> Valuation:
        columns: dict[str, Any] = {
            name: cells
            for name, cells in kwargs.items()
            if isinstance(cells, np.ndarray) and cells.ndim
        }
        if not columns:
            return body(*args, **kwargs)
        count = len(next(iter(columns.values())))
        results, refusals = np.empty((2, count)), {}
        for row in range(count):
            try:
                valued = value(**kwargs | {name: cells[row] for name, cells in columns.items()})
                results[:, row] = valued.figure, valued.standard_error
            except InputError as error:
                refusals[row] = error
        if refusals:
            raise _first_of(refusals, count)
        return Valuation(results[0], valued.workings, results[1])

    return over_rows


def _first_of(refusals: dict[int, InputError], count: int) -> InputError:
    """The first refusal, marking every row with its cause: each one raised costs another pass."""
    causes = {row: re.sub(r"[-\d.,]", "", str(error)) for row, error in refusals.items()}
    first = min(refusals)
    alike = [row for row, cause in causes.items() if cause == causes[first]]
    refusals[first].rows = np.isin(np.arange(count), alike)
    return refusals[first]
