"""The array types of the library, and the tables that functions return."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Numbers = float | Floats
"""One number, or one for each row of a call."""

Records = NDArray[np.void]
"""A table with named columns. A sheet shows it under a header row."""


def all_within(numbers: Numbers, low: float, high: float) -> bool:
    """Whether every number is at least `low` and below `high`. Quicker than a mask."""
    if isinstance(numbers, np.ndarray):
        return not numbers.size or bool(low <= numbers.min() and numbers.max() < high)
    return low <= numbers < high


def records(**columns: ArrayLike) -> Records:
    """Make a table of the columns. A single value fills its column."""
    arrays: list[NDArray[Any]] = list(np.broadcast_arrays(*map(np.atleast_1d, columns.values())))
    layout = [
        (name, object if array.dtype.kind in "UO" else np.float64)
        for name, array in zip(columns, arrays, strict=True)
    ]
    table = np.empty(len(arrays[0]), dtype=layout)
    for name, array in zip(columns, arrays, strict=True):
        table[name] = array
    return table
