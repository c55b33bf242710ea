"""Writing CSV that a spreadsheet opens as it was meant."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path

from addin.values import Scalar, number_in
from workbooks.files import write_file
from workbooks.xlsx.cell_xml import full_text

_FORMULA_STARTS = ("=", "+", "-", "@")
_ROWS_AT_ONCE = 10_000


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Iterable[Scalar]]) -> None:
    """Write rows, whole or not at all, with every digit of each number. None and NaN are blank."""
    write_file(path, _blocks(chain([header], rows)))


def _blocks(rows: Iterator[Iterable[Scalar]]) -> Iterator[bytes]:
    # Without the mark, Excel reads the file in the computer's own code page.
    yield "\ufeff".encode()
    while block := list(islice(rows, _ROWS_AT_ONCE)):
        text = io.StringIO()
        csv.writer(text).writerows(map(_field, row) for row in block)
        yield text.getvalue().encode(errors="replace")


def _field(value: Scalar) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it."""
    if isinstance(value, str):
        runs = value.lstrip().startswith(_FORMULA_STARTS) and number_in(value) is None
        return f"'{value}" if runs or value.startswith(("\t", "\r")) else value
    return full_text(value) if value == value else ""
