"""Rows of cells, from any kind of file."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

Raw = str | float
"""A cell as its file has it. A blank is "", and a spreadsheet's date is ISO text."""
Row = list[Raw]

ROWS_ABOVE_HEADER = 100
NO_RESULT = "=…"
"""Stands for a formula that was saved without its result."""


class Source(NamedTuple):
    """A text file, or one sheet of a spreadsheet. `label` is what messages call it."""

    label: str
    rows: Callable[[], Iterator[Row]]
    """Every row from the first, with the empty ones, so that counting them gives their numbers."""
    sheet: str = ""
    separator: str = ""
    notices: tuple[str, ...] = ()


def text_of(cell: Raw) -> str:
    """A cell as text, without the spaces around it."""
    return cell.strip() if isinstance(cell, str) else repr(cell).removesuffix(".0")
