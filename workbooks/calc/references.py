"""What the references in a formula stand for, and how the engine spells them."""

import re

from workbooks.errors import nearest
from workbooks.xlsx.address import LAST_COLUMN, LAST_ROW, Area, Cell, column_letters, split_sheet
from workbooks.xlsx.document import Document, Name

_OTHER_FILE = re.compile(r"'?[^'!\[]*\[[^\]]+\][^!]*!|'?[^!]*\.xl\w+'?!")
_TABLE = re.compile(r"([^\[]*)\[(.*)\]", re.S)


class Uncomputable(Exception):
    """A formula that cannot be trusted to the engine. The text follows its cell or formula."""


def engine_address(area: Area) -> str:
    """An area's address, with whole columns and rows as A:B and 1:2."""
    if area.shape[0] == LAST_ROW:
        return f"{column_letters(area.left)}:{column_letters(area.right)}"
    return f"{area.top}:{area.bottom}" if area.shape[1] == LAST_COLUMN else area.address


class References:
    """The references of one document."""

    def __init__(self, document: Document) -> None:
        self._document = document
        # The engine never sees a user's sheet names, so none of them can trip its parser.
        self.engine_sheets = {name: f"Sheet{k}" for k, name in enumerate(document.sheets)}

    def spell(self, area: Area, address: str | None = None) -> str:
        """An area as the engine reads it, or its sheet with some other text for its address."""
        return f"{self.engine_sheets[area.sheet]}!{address or engine_address(area)}"

    def resolve(self, reference: str, at: Cell) -> Area | Name:
        """The cells of an address or of part of a table, or the name that a reference is."""
        document = self._document
        if area := Area.parse(at.sheet, reference):
            return area
        reference = reference.removeprefix("[0]!")
        if _OTHER_FILE.match(reference):
            raise Uncomputable(f"links to another file, in {reference}")
        sheet_name, rest = split_sheet(reference)
        sheet = document.sheet(sheet_name or at.sheet)
        if sheet is None:
            raise Uncomputable(f"refers to {reference}, which is not on one worksheet")
        found = Area.parse(sheet.name, rest) or document.name(rest, sheet.name)
        if found := found or self._in_table(rest, at):
            return found
        hint = nearest(rest, (name.name for name in document.names.values()))
        raise Uncomputable(f"refers to {rest}, which this workbook does not define{hint}")

    def across_sheets(self, reference: str) -> list[Area]:
        """The areas of a reference such as Jan:Dec!A1. Any other reference has none."""
        span, address = split_sheet(reference)
        ends = [self._document.sheet(name) for name in (span or "").split(":")]
        names = list(self._document.sheets)
        places = sorted(names.index(sheet.name) for sheet in ends if sheet)
        if len(places) != 2:
            return []
        areas = (Area.parse(name, address) for name in names[places[0] : places[1] + 1])
        return [area for area in areas if area]

    def _in_table(self, reference: str, at: Cell) -> Area | None:
        match = _TABLE.fullmatch(reference)
        name, specifier = match.groups() if match else (reference, "")
        for table in self._document.tables.values():
            if table.name == name.lower() or (not name and table.area.holds(at)):
                return table.select(specifier, at.row)
        return None
