"""A workbook under construction. Its file has formulas and no results, until it is refreshed."""

import datetime as dt
import io
import zipfile
from typing import Any

import openpyxl
from lxml import etree
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.workbook.properties import CalcProperties
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.writer.excel import ExcelWriter

from pyfuncs.version import __version__
from workbooks.layout.canvas import ROW_HEIGHT, Canvas
from workbooks.layout.names import Names
from workbooks.layout.sheet import Sheet
from workbooks.xlsx.address import Area, Cell
from workbooks.xlsx.package import Package

_EXCEL_365 = 191029
"""Excel recalculates, on opening, a file that an older engine calculated; without the add-in,
that would turn the stored figures into #NAME?."""
_FONT_ORDER = (
    "b",
    "i",
    "strike",
    "u",
    "vertAlign",
    "sz",
    "color",
    "name",
    "family",
    "charset",
    "scheme",
)
_WIDEST_PORTRAIT = 130
_MOST_ROWS_ON_ONE_PAGE = 75


class Book:
    """Sheets appear in the order in which they are added, and may refer to later ones."""

    def __init__(self, title: str) -> None:
        self._workbook = openpyxl.Workbook()
        self._workbook.remove(self._workbook.worksheets[0])
        self._names = Names()
        self._sheets: list[Sheet] = []
        properties = self._workbook.properties
        properties.title, properties.creator = title, f"Annuitas {__version__}"
        # A fixed date, so that the same inputs give the same bytes.
        properties.created = properties.modified = dt.datetime(2000, 1, 1)
        self._workbook.calculation = CalcProperties(calcId=_EXCEL_365, fullCalcOnLoad=None)

    def sheet(
        self, name: str, title: str, subtitle: str, columns: int = 8, width: float = 14
    ) -> Sheet:
        """Add a sheet of equal columns, each `width` characters wide."""
        canvas = Canvas(self._workbook.create_sheet(name), columns, width)
        self._sheets.append(Sheet(canvas, self._names, title, subtitle))
        return self._sheets[-1]

    def define(self, name: str, meaning: Area | str) -> None:
        """Name some cells, or a formula that has no cell, such as one that returns a table."""
        self._names.define(name, meaning)

    def to_bytes(self) -> bytes:
        """Finish the book. Call this once."""
        for sheet in self._sheets:
            self._finish(sheet)
        for name, formula in sorted(self._names.defined.items()):
            meaning = self._names.spell(formula)[1:]
            self._workbook.defined_names[name] = DefinedName(name, attr_text=meaning)
        buffer = io.BytesIO()
        # Workbook.save would stamp the time.
        ExcelWriter(self._workbook, zipfile.ZipFile(buffer, "w")).save()
        package = Package(buffer.getvalue(), "the layout")
        _order_fonts(package)
        return package.to_bytes()

    def _finish(self, sheet: Sheet) -> None:
        canvas = sheet.canvas
        for cell, formula, table in canvas.pending:
            cell.value = self._names.spell(formula, canvas.name, table, cell.row)
        for chart, area in sheet.charts:
            drawn = chart.draw(self._names.tables)
            start = AnchorMarker(col=area.left - 1, row=area.top - 1)
            drawn.anchor = TwoCellAnchor(_from=start, to=AnchorMarker(area.right, row=area.bottom))
            canvas.worksheet.add_chart(drawn)
        _set_up_page(canvas, has_charts=bool(sheet.charts))


def _set_up_page(canvas: Canvas, has_charts: bool) -> None:
    page: Any = canvas.worksheet
    page.sheet_view.showGridLines = False
    page.sheet_format.defaultRowHeight, page.sheet_format.customHeight = ROW_HEIGHT, True
    page.print_area = Area.at(Cell(canvas.name, 1, 1), canvas.row - 1, canvas.columns).address
    page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    portrait = canvas.columns * canvas.width <= _WIDEST_PORTRAIT
    fits_upright, fits_across = (canvas.row <= _MOST_ROWS_ON_ONE_PAGE * k for k in (1, 0.65))
    # A chart belongs on the same page as its figures.
    portrait |= has_charts and fits_upright and not fits_across
    one_page = fits_upright if portrait else fits_across
    page.page_setup.orientation = "portrait" if portrait else "landscape"
    page.page_setup.paperSize = page.PAPERSIZE_A4
    page.page_setup.fitToWidth, page.page_setup.fitToHeight = 1, int(one_page)
    page.page_margins = PageMargins(0.5, 0.5, 0.6, 0.7, 0.3, 0.3)
    page.oddFooter.left.text, page.oddFooter.right.text = "&F: &A", "Page &P of &N"


def _order_fonts(package: Package) -> None:
    """Put each font's elements in the schema's order, which openpyxl does not follow."""
    part = "xl/styles.xml"
    for font in package.xml(part).iter("{*}font"):
        font[:] = sorted(font, key=lambda child: _FONT_ORDER.index(etree.QName(child).localname))
    package.edited(part)
