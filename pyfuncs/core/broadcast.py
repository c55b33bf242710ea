"""Running a function's body over ranges, in as few vectorised calls as they allow."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pyfuncs.core.arrays import Floats, Mask
from pyfuncs.core.errors import InputError, OutOfRangeError
from pyfuncs.core.kinds import Column
from pyfuncs.core.parameter import Parameter

MOST_RESULTS = 20_000_000
_LONG_COLUMN, _BLOCK = 1000, 8192

Ranges = dict[Parameter, NDArray[Any]]
Rows = NDArray[np.intp]
OnRefusal = Callable[[InputError, Rows], None]
"""Told of each refusal, with the flat positions of the results that it costs."""


def common_shape(ranges: Ranges) -> tuple[int, ...]:
    """The shape of the result: a column against a row gives a grid."""
    try:
        shape = np.broadcast_shapes(*(cells.shape for cells in ranges.values()))
    except ValueError:
        sizes = ", ".join(
            f"{parameter.name} is {' by '.join(map(str, cells.shape))}"
            for parameter, cells in ranges.items()
        )
        raise InputError(
            f"the ranges do not match: {sizes}; give ranges of one size, or a column and a row"
        ) from None
    if (count := math.prod(shape)) > MOST_RESULTS:
        raise OutOfRangeError(f"the ranges ask for {count:,} results; the most is {MOST_RESULTS:,}")
    return shape


def broadcast(
    compute: Callable[[dict[str, Any]], Any],
    ranges: Ranges,
    on_refusal: OnRefusal,
    skip: Sequence[Mask] = (),
) -> Floats:
    """Compute every cell of the ranges' common shape. Skipped and refused cells are NaN.

    `compute` gets flat columns of one length for numbers and dates, and single values for the
    other kinds. When it refuses some rows, it is called again without them.
    """
    shape = common_shape(ranges)
    if len(ranges) == 1 and not skip and (quick := _by_value(compute, ranges)) is not None:
        return quick
    columns = {p: np.broadcast_to(cells, shape).ravel() for p, cells in ranges.items()}
    results = np.full(shape, np.nan)
    wanted = np.arange(results.size)
    for mask in skip:
        wanted = wanted[~np.broadcast_to(mask, shape).ravel()[wanted]]
    for rows in _groups(ranges, shape, wanted):
        while rows.size:
            at = slice(None) if rows.size == results.size else rows
            try:
                results.reshape(-1)[at] = compute(
                    {p.name: _read(p, cells[at]) for p, cells in columns.items()}
                )
                break
            except InputError as error:
                marked = error.rows is not None and error.rows.shape == rows.shape
                refused = error.rows if marked and error.rows is not None else rows >= 0
                on_refusal(error, rows[refused])
                rows = rows[~refused]
    return results


def _by_value(compute: Callable[[dict[str, Any]], Any], ranges: Ranges) -> Floats | None:
    """Compute a long column of small whole numbers, such as ages, once for each number in it."""
    ((parameter, cells),) = ranges.items()
    if cells.size < _LONG_COLUMN or cells.dtype.kind not in "fi":
        return None
    with np.errstate(invalid="ignore"):
        codes = cells.astype(np.uint8).ravel()
    if not isinstance(parameter.kind, Column) or not (codes == cells.ravel()).all():
        return None
    # A search of bytes stops at its first find, where counting would read them all.
    packed = codes.tobytes()
    present = np.array([k for k in range(codes.min(), int(codes.max()) + 1) if k in packed])
    by_code, results = np.empty(256), np.empty(cells.shape)
    try:
        by_code[present] = compute({parameter.name: _read(parameter, present)})
    except InputError:
        return None
    # In blocks, so that the indices that `take` makes of the codes stay in the processor's cache.
    for start in range(0, len(codes), _BLOCK):
        block = slice(start, start + _BLOCK)
        by_code.take(codes[block], out=results.reshape(-1)[block], mode="clip")
    return results


def _groups(ranges: Ranges, shape: tuple[int, ...], rows: Rows) -> Iterator[Rows]:
    """Split the rows so that each group shares its labels, and which numbers are blank."""
    keys = [
        np.broadcast_to(key, shape).ravel()[rows]
        for parameter, cells in ranges.items()
        if (key := _key(parameter, cells)) is not None
    ]
    if not keys or not rows.size:
        yield rows
        return
    order = np.lexsort(keys)
    changes = np.diff(np.array(keys)[:, order]).any(axis=0)
    yield from np.split(rows[order], np.flatnonzero(changes) + 1)


def _key(parameter: Parameter, cells: NDArray[Any]) -> Rows | None:
    if isinstance(parameter.kind, Column):
        if cells.dtype != object:
            return None
        codes = [int(cell is None) for cell in cells.flat]
    else:
        seen: dict[str, int] = {}
        codes = [seen.setdefault(repr(cell), len(seen)) for cell in cells.ravel().tolist()]
    return np.array(codes, dtype=np.intp).reshape(cells.shape)


def _read(parameter: Parameter, cells: NDArray[Any]) -> Any:
    if not isinstance(parameter.kind, Column) or cells[0] is None:
        return parameter.read(cells[:1].tolist()[0])
    try:
        return parameter.kind.read_column(cells)
    except InputError as error:
        error.argument = parameter.name
        raise
