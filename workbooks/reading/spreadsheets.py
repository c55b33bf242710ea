"""The sheets of an .xlsx, .xls or .ods file."""

import datetime as dt
import io
from collections.abc import Iterator
from functools import cache, partial

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetVisibleEnum

from workbooks.errors import Refusal, nearest
from workbooks.reading.source import Raw, Row, Source


def sheet_sources(content: bytes, label: str, chosen: str | None) -> list[Source]:
    """The sheet that was chosen, or else every visible one."""
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    except CalamineError as error:
        raise _unreadable(label, error) from None
    names = [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
    if chosen is not None:
        names = [name for name in book.sheet_names if name.lower() == chosen.lower()]
        if not names:
            hint = nearest(chosen, book.sheet_names) or f"; it has {', '.join(book.sheet_names)}"
            raise Refusal(f"{label} has no sheet {chosen}{hint}")

    @cache
    def sheet(name: str) -> CalamineSheet:
        try:
            return book.get_sheet_by_name(name)
        except CalamineError as error:
            raise _unreadable(label, error) from None

    def rows(name: str) -> Iterator[Row]:
        for row in sheet(name).iter_rows() if sheet(name).start else ():
            yield list(map(_raw, row))

    return [Source(label, partial(rows, name), name) for name in names]


def _raw(cell: object) -> Raw:
    if type(cell) is str or type(cell) is float:
        return cell
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, dt.datetime) and cell.time() == dt.time():
        return str(cell.date())
    return float(cell) if isinstance(cell, int) else str(cell)


def _unreadable(label: str, error: BaseException) -> Refusal:
    if "password" in str(error).lower():
        return Refusal(f"{label} is encrypted; save a copy without its password")
    return Refusal(f"{label} is corrupt, or is not an .xlsx, .xls or .ods file: {error}")
