"""The sheets of an .xlsx, .xls or .ods file."""

import datetime as dt
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, partial

from python_calamine import CalamineSheet, CalamineWorkbook, SheetVisibleEnum

from workbooks.errors import Refusal, nearest
from workbooks.reading.archives import Archive, Faults
from workbooks.reading.source import Raw, Row, Source
from workbooks.xlsx.package import COMPOUND_FILE


def sheet_sources(content: bytes, label: str, chosen: str | None) -> list[Source]:
    """The sheet that was chosen, or else every visible one."""
    old = content.startswith(COMPOUND_FILE)
    with _refusing(label):
        archive = None if old else Archive(content, label)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    names = [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
    if chosen is not None:
        names = [name for name in book.sheet_names if name.lower() == chosen.lower()]
        if not names:
            hint = nearest(chosen, book.sheet_names) or f"; it has {', '.join(book.sheet_names)}"
            raise Refusal(f"{label} has no sheet {chosen}{hint}")

    @cache
    def sheet(name: str) -> tuple[CalamineSheet, Faults]:
        with _refusing(label):
            faults = archive.survey(name) if archive else {}
            return book.get_sheet_by_name(name), faults

    def rows(name: str) -> Iterator[Row]:
        cells, faults = sheet(name)
        # Calamine gives every row from the first, but no column before the first that is used.
        margin: Row = [""] * (cells.start[1] if cells.start else 0)
        given = enumerate(cells.iter_rows() if cells.start else (), start=1)
        number = 0
        for number, row in given:
            yield _with_faults([*margin, *map(_raw, row)], faults.get(number, {}))
        for below in range(number + 1, max(faults, default=0) + 1):
            yield _with_faults([], faults.get(below, {}))

    notices = ("is an .xls file, in which an error value such as #N/A reads as blank",) * old
    return [Source(label, partial(rows, name), name, notices=notices) for name in names]


def _with_faults(row: Row, faults: dict[int, str]) -> Row:
    for column, fault in faults.items():
        row += [""] * (column - len(row))
        row[column - 1] = fault
    return row


def _raw(cell: object) -> Raw:
    if type(cell) is str or type(cell) is float:
        return cell
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, dt.datetime) and cell.time() == dt.time():
        return str(cell.date())
    return float(cell) if isinstance(cell, int) else str(cell)


@contextmanager
def _refusing(label: str) -> Iterator[None]:
    try:
        yield
    except (Refusal, KeyboardInterrupt):
        raise
    except BaseException as error:  # A damaged file can make Rust panic, which is no Exception.
        if re.search("password|encrypted", str(error), re.I):
            raise Refusal(f"{label} is encrypted; save a copy without its password") from None
        raise Refusal(f"{label} is corrupt, or is not .xlsx, .xls or .ods: {error}") from None
