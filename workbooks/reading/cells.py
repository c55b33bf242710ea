"""Rows gathered into columns, in which each distinct value is held, and later read, only once."""

from collections.abc import Iterator, Sequence
from itertools import compress, islice, repeat, zip_longest
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from pyfuncs.core.arrays import Mask
from workbooks.limits import MOST_CELLS, MOST_COLUMNS, require_count
from workbooks.reading.source import Raw, Row, text_of

_ROWS_AT_ONCE = 500
_ROWS_IN_A_BLOCK = 50_000


class Cells(NamedTuple):
    """A column. Its cell in the file's row `rows[k]` is `distinct[codes[k]]`."""

    rows: NDArray[np.int64]
    codes: NDArray[np.int32]
    distinct: NDArray[np.object_]

    @property
    def blank(self) -> Mask:
        """Which of the distinct values is the blank."""
        blank: Mask = self.distinct == ""
        return blank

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
    numbers, count, seen = [np.zeros(0, np.int64)], 0, 0
    while chunk := list(islice(rows, _ROWS_AT_ONCE)):
        filled = list(map(any, chunk))
        if not all(filled):
            # A zero is false too, and so those rows need a closer look.
            filled = [row.count("") < len(row) for row in chunk]
        numbers.append(first_row + seen + np.flatnonzero(filled))
        seen += len(chunk)
        width = max(len(columns), *map(len, chunk))
        require_count(label, "columns", width, MOST_COLUMNS)
        require_count(label, "rows", count + sum(filled), most_rows)
        require_count(label, "cells", (count + sum(filled)) * width, most_cells)
        columns += [_Column(count) for _ in range(width - len(columns))]
        across = zip_longest(*compress(chunk, filled), fillvalue="")
        for column in columns:
            column.extend(next(across, ()) or [""] * sum(filled))
        count += sum(filled)
    all_numbers = np.concatenate(numbers)
    gathered = [columns.pop(0).cells(all_numbers) for _ in range(len(columns))]
    used = np.zeros(count, bool)
    for cells in gathered:
        used |= ~cells.blank[cells.codes]
    kept = all_numbers[used]
    return [Cells(kept, cells.codes[used], cells.distinct) for cells in gathered]


class _Column:
    """Gathers cells, and drops their repeats block by block, so that they never pile up."""

    def __init__(self, blanks: int) -> None:
        self._waiting: list[Raw] = [""] * blanks
        self._codes: list[NDArray[np.int32]] = []
        self._distinct: list[Raw] = []

    def extend(self, cells: Sequence[Raw]) -> None:
        self._waiting += cells
        if len(self._waiting) >= _ROWS_IN_A_BLOCK:
            self._close_block()

    def cells(self, rows: NDArray[np.int64]) -> Cells:
        self._close_block()
        values = np.array(self._distinct, object)
        is_text = np.fromiter(map(isinstance, values, repeat(str)), bool, len(values))
        values[is_text] = np.array(list(map(str.strip, values[is_text])), object)
        codes, distinct = pd.factorize(values, use_na_sentinel=False)
        return Cells(rows, codes.astype(np.int32)[np.concatenate(self._codes)], distinct)

    def _close_block(self) -> None:
        codes, distinct = pd.factorize(np.array(self._waiting, object), use_na_sentinel=False)
        self._codes.append((codes + len(self._distinct)).astype(np.int32))
        self._distinct += distinct.tolist()
        self._waiting = []
