"""Reading a file of rows under a header, such as a scheme's members or a batch's cases."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from pyfuncs.core.arrays import Mask
from workbooks.errors import Refusal
from workbooks.files import read_file
from workbooks.limits import MOST_ROWS
from workbooks.reading.cells import Cells, gather
from workbooks.reading.columns import Column
from workbooks.reading.conventions import UNSTATED, Conventions
from workbooks.reading.header import Header, find_header, require_columns
from workbooks.reading.opening import sources_of
from workbooks.reading.values import read_columns
from workbooks.xlsx.address import column_letters

_LONGEST_QUOTE = 60


class RowProblem(NamedTuple):
    """What is wrong with a cell. `reason` follows the value, as "is not a date" does."""

    row: int
    column: str
    value: str
    reason: str

    def __str__(self) -> str:
        value = self.value[:_LONGEST_QUOTE] + "…" * (len(self.value) > _LONGEST_QUOTE)
        quoted = f'"{value}" ' if value else ""
        return f"row {self.row}, column {self.column}: {quoted}{self.reason}"


@dataclass
class DataTable:
    """Every row of a file that is not empty, with or without problems."""

    rows: NDArray[np.int64]
    """Each row's number, as a spreadsheet shows it."""
    columns: dict[str, NDArray[Any]]
    """Every expected column. One that the file lacks is all blank, as is a cell that is unread."""
    written: dict[str, Cells]
    """The columns that the file has, as it has them."""
    problems: list[RowProblem]
    notices: list[str]
    """What was passed over or inferred, for the user to see."""

    @property
    def sound(self) -> Mask:
        """Which rows have no problem."""
        return ~np.isin(self.rows, [problem.row for problem in self.problems])

    def reject(self, wrong: Mask, column: str, reason: str) -> None:
        """Add a problem for each row that breaks a rule, unless its cell has one already."""
        known = [problem.row for problem in self.problems if problem.column == column]
        cells = self.written.get(column)
        for k in np.flatnonzero(wrong & ~np.isin(self.rows, known)).tolist():
            value = cells.text(k) if cells else ""
            self.problems.append(RowProblem(int(self.rows[k]), column, value, reason))
        self.problems.sort(key=lambda problem: problem.row)


def read_table(
    path: Path,
    columns: Sequence[Column],
    conventions: Conventions = UNSTATED,
    *,
    only: bool = False,
    most_rows: int = MOST_ROWS,
) -> DataTable:
    """Read the expected columns of a file. With `only`, any other column is refused."""
    label = str(path)
    header = find_header(label, sources_of(read_file(path), label, conventions), columns)
    require_columns(header, columns, only)
    below = islice(header.source.rows(), header.row, None)
    gathered = gather(label, below, header.row + 1, most_rows)
    if not gathered or not len(rows := gathered[0].rows):
        raise Refusal(f"{label} has no rows below its header")
    blank = Cells.of(rows, np.zeros(len(rows), np.int32), [""])
    gathered += [blank] * (len(header.names) - len(gathered))
    written = {name: cells for name, cells in zip(header.names, gathered, strict=False) if name}
    expected = {column.name: (written.get(column.name, blank), column.holds) for column in columns}
    read, notices = read_columns(header.source, expected, conventions)

    values = {}
    problems, ignored = _under_no_heading(header, gathered, only)
    for column in columns:
        cells, (distinct, reasons) = expected[column.name][0], read[column.name]
        values[column.name] = distinct[cells.codes]
        if column.required:
            reasons |= dict.fromkeys(np.flatnonzero(cells.blank).tolist(), "is blank")
        problems += problems_in(cells, column.name, reasons)
    problems.sort(key=lambda problem: problem.row)
    if ignored := [*header.others, *ignored]:
        notices.append(f"columns that are not used: {', '.join(ignored)}")
    return DataTable(rows, values, written, problems, [*header.source.notices, *notices])


def problems_in(cells: Cells, column: str, reasons: dict[int, str]) -> Iterator[RowProblem]:
    """A problem for each row whose distinct value has a reason against it."""
    for k in np.flatnonzero(np.isin(cells.codes, list(reasons))).tolist():
        yield RowProblem(int(cells.rows[k]), column, cells.text(k), reasons[cells.codes[k]])


def _under_no_heading(
    header: Header, gathered: list[Cells], only: bool
) -> tuple[list[RowProblem], list[str]]:
    """Cells past a text file's header show that a row was split wrongly, as 36,000 would be."""
    last = max(k for k, heading in enumerate(header.headings) if heading)
    problems: list[RowProblem] = []
    ignored = []
    for k, cells in enumerate(gathered):
        if (k <= last and header.headings[k]) or cells.blank.all():
            continue
        letters, filled = column_letters(k + 1), np.flatnonzero(~cells.blank).tolist()
        if k > last and header.source.separator:
            why = f'has no heading; a value with "{header.source.separator}" in it needs quotes'
            problems += problems_in(cells, letters, dict.fromkeys(filled, why))
        elif only and k:
            problems += problems_in(cells, letters, dict.fromkeys(filled, "has no heading"))
        else:
            ignored.append(f"{letters} (no heading)")
    return problems, ignored
