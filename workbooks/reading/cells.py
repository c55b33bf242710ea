"""Rows gathered into columns, in which each distinct value is held, and later read, about once."""

from array import array
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import compress, count, islice, zip_longest
from typing import NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from pyfuncs.core.arrays import Mask
from workbooks.limits import MOST_CELLS, require_count
from workbooks.reading.source import Raw, Row, text_of

_ROWS_AT_ONCE = 200
"""Few enough to stay in the processor's cache while they are turned into columns."""
_MOST_REMEMBERED = 40_000
"""A century of dates. Values that are more varied, as ids are, are not worth looking up."""


class Cells(NamedTuple):
    """A column. Its cell in the file's row `rows[k]` is `distinct[codes[k]]`."""

    rows: NDArray[np.int64]
    codes: NDArray[np.int32]
    distinct: NDArray[np.object_]
    blank: Mask
    """Which of the distinct values are blank."""

    @classmethod
    def of(cls, rows: NDArray[np.int64], codes: NDArray[np.int32], values: list[Raw]) -> "Cells":
        """A column, without the spaces around its text."""
        if float in map(type, values):
            values = [value.strip() if isinstance(value, str) else value for value in values]
        else:
            values = list(map(str.strip, cast(list[str], values)))
        distinct = np.fromiter(values, object, len(values))
        return cls(rows, codes, distinct, distinct == "")

    def text(self, k: int) -> str:
        return text_of(self.distinct[self.codes[k]])

    def example(self, among: Mask) -> str:
        """The first cell that has one of some distinct values, as a message quotes it."""
        k = int(among[self.codes].argmax())
        return f'"{self.text(k)}" in row {self.rows[k]}'


def gather(
    label: str, rows: Iterator[Row], first_row: int, most_rows: int, most_cells: int = MOST_CELLS
) -> list[Cells]:
    """The columns of some rows, as wide as the widest, without the rows that are empty."""
    columns: list[_Column] = []
    numbers = array("q")
    while chunk := list(islice(rows, _ROWS_AT_ONCE)):
        filled = list(map(any, chunk))
        if not all(filled):
            # A zero is false too, and so those rows need a closer look.
            filled = [row.count("") < len(row) for row in chunk]
        above = len(numbers)
        numbers.extend(compress(count(first_row), filled))
        first_row += len(chunk)
        width = max(len(columns), *map(len, chunk))
        require_count(label, "rows", len(numbers), most_rows)
        require_count(label, "cells", len(numbers) * width, most_cells)
        columns += [_Column(above) for _ in range(width - len(columns))]
        across = zip_longest(*compress(chunk, filled), fillvalue="")
        for column in columns:
            column.extend(next(across, ()) or [""] * (len(numbers) - above))
    all_rows = np.array(numbers, np.int64)
    gathered = [columns.pop(0).cells(all_rows) for _ in range(len(columns))]
    used = np.zeros(len(all_rows), bool)
    for cells in gathered:
        used |= ~cells.blank[cells.codes]
    kept = all_rows[used]
    return [cells._replace(rows=kept, codes=cells.codes[used]) for cells in gathered]


class _Column:
    """Numbers each value when it first comes, so that repeats do not pile up."""

    def __init__(self, blanks: int) -> None:
        self._code_of: dict[Raw, int] = defaultdict(count(1).__next__)
        self._values: list[Raw] = [""]
        self._codes = array("i", [0]) * blanks

    def extend(self, cells: Sequence[Raw]) -> None:
        self._codes.fromlist(list(map(self._code_of.__getitem__, cells)))
        if len(self._code_of) > _MOST_REMEMBERED:
            self._values += self._code_of
            self._code_of.clear()

    def cells(self, rows: NDArray[np.int64]) -> Cells:
        return Cells.of(rows, np.array(self._codes, np.int32), [*self._values, *self._code_of])
