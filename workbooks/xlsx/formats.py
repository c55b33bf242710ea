"""What a cell's number format says about its value."""

import datetime as dt
import re

from addin.values import Scalar, date_of
from workbooks.xlsx.address import Cell
from workbooks.xlsx.document import Document

_BUILT_IN_DATES = {"14", "15", "16", "17", "22"}
_LITERAL = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')


def shows_date(document: Document, cell: Cell) -> bool:
    """Whether a cell shows a number as a date."""
    style = document.sheets[cell.sheet].style(cell)
    for styles in map(document.package.xml, document.package.related(document.part, "styles")):
        for cell_format in styles.findall("{*}cellXfs/{*}xf")[style : style + 1]:
            key = cell_format.get("numFmtId")
            for own in styles.iterfind("{*}numFmts/{*}numFmt"):
                if own.get("numFmtId") == key:
                    return bool(
                        re.search("[dy]", _LITERAL.sub("", own.get("formatCode", "")), re.I)
                    )
            return key in _BUILT_IN_DATES
    return False


def as_shown(document: Document, cell: Cell) -> Scalar:
    """A cell's value, as a date if it shows a whole day."""
    value = document.value(cell)
    if type(value) is float and value % 1 == 0 and shows_date(document, cell):
        day = date_of(value + document.first_day)
        return dt.datetime.date(day) if day else value
    return value
