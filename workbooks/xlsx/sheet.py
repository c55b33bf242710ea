"""One worksheet: its values and formulas, and changes to them."""

import copy
from bisect import bisect_left
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from addin.values import Scalar
from workbooks.xlsx.address import Area, Cell, column_number
from workbooks.xlsx.cell_xml import child, read_value, write_value
from workbooks.xlsx.package import Element, Package, is_true, sibling_tag
from workbooks.xlsx.shift import shifted


class Entry(Enum):
    """How a formula was entered, which decides what it does with ranges."""

    PLAIN = auto()
    ARRAY = auto()
    DYNAMIC = auto()
    DATA_TABLE = auto()


class Formula(NamedTuple):
    """A formula without its "=", and the cells that it fills."""

    text: str
    entry: Entry
    area: Area


class Sheet:
    """`values` has constants and stored results alike. An array formula is at its first cell."""

    def __init__(self, package: Package, name: str, part: str, strings: list[str]) -> None:
        self.name, self.part = name, part
        self.root = package.xml(part)
        self.values: dict[Cell, Scalar] = {}
        self.formulas: dict[Cell, Formula] = {}
        self._package = package
        self._rows: dict[int, Element] = {}
        self._cells: dict[Cell, Element] = {}
        self._shared: dict[str | None, Cell] = {}
        self._read(strings)

    def copy(self, package: Package) -> "Sheet":
        """This sheet in a copy of its package, without reading it again."""
        twin = copy.copy(self)
        twin._package, twin.root = package, package.xml(self.part)
        twin.values, twin.formulas = dict(self.values), dict(self.formulas)
        tags = "{*}row", "{*}c"
        twins = dict(zip(self.root.iter(*tags), twin.root.iter(*tags), strict=True))
        twin._rows = {number: twins[row] for number, row in self._rows.items()}
        twin._cells = {cell: twins[element] for cell, element in self._cells.items()}
        return twin

    @cached_property
    def hides_rows(self) -> bool:
        return any(is_true(row.get("hidden")) for row in self._rows.values())

    def areas(self, addresses: str | None) -> list[Area]:
        """The areas that an attribute such as sqref lists."""
        parsed = (Area.parse(self.name, address) for address in (addresses or "").split())
        return [area for area in parsed if area]

    @cached_property
    def merged(self) -> list[Area]:
        merges = self.root.iterfind("{*}mergeCells/{*}mergeCell")
        return [area for merge in merges for area in self.areas(merge.get("ref"))]

    @cached_property
    def validations(self) -> list[tuple[Element, list[Area]]]:
        """Each rule of data validation, with the cells that it covers."""
        rules = self.root.iter("{*}dataValidation")
        return [(r, self.areas(r.get("sqref") or r.findtext("{*}sqref"))) for r in rules]

    def store(self, cell: Cell, value: Scalar, computed: bool = True) -> None:
        """Put a value in a cell. The sheet's bytes stay as they are if it is there already."""
        old = self.values.get(cell)
        if old == value and type(old) is type(value):
            return
        write_value(self._element(cell), value, computed)
        self.values[cell] = value
        if value is None:
            del self.values[cell]
        self._package.edited(self.part)

    def style(self, cell: Cell) -> int:
        """A cell's place among the workbook's cell formats."""
        return int(self._cells[cell].get("s", 0)) if cell in self._cells else 0

    def resize(self, anchor: Cell, area: Area) -> None:
        """Give a dynamic array a new extent, and empty the cells that it leaves."""
        formula = self.formulas[anchor]
        if area == formula.area:
            return
        for cell in formula.area.cells():
            if not area.holds(cell):
                self.store(cell, None)
        self.formulas[anchor] = formula._replace(area=area)
        self._formula_element(anchor).set("ref", area.address)
        self._package.edited(self.part)

    def remove_formulas(self, anchors: set[Cell]) -> None:
        """Turn formulas into their stored results."""
        self._unshare(anchors)
        for anchor in anchors:
            element = self._cells[anchor]
            element.remove(self._formula_element(anchor))
            element.attrib.pop("cm", None)
            for cell in self.formulas.pop(anchor).area.cells():
                if cell in self._cells:
                    write_value(self._cells[cell], self.values.get(cell), computed=False)
            self._package.edited(self.part)

    def _unshare(self, leaving: set[Cell]) -> None:
        """Write out the formulas that borrow their text from a cell that is losing its own."""
        groups = {group for group, master in self._shared.items() if master in leaving}
        for cell, formula in self.formulas.items() if groups else ():
            element = self._formula_element(cell)
            if element.get("t") == "shared" and element.get("si") in groups:
                element.attrib.clear()
                element.text = formula.text

    def _formula_element(self, cell: Cell) -> Element:
        return next(self._cells[cell].iterfind("{*}f"))

    def _read(self, strings: list[str]) -> None:
        borrowers: dict[Cell, str | None] = {}
        row = 0
        for row_element in self.root.iterfind("{*}sheetData/{*}row"):
            # A row or cell may leave out its address, and then follows the one before.
            row, column = int(row_element.get("r", row + 1)), 0
            row_element.set("r", str(row))
            self._rows[row] = row_element
            for element in row_element.iterchildren("{*}c"):
                address = element.get("r")
                column = column_number(address.rstrip("0123456789")) if address else column + 1
                cell = Cell(self.name, row, column)
                if not address:
                    element.set("r", cell.address)
                self._cells[cell] = element
                if not len(element):
                    continue
                if (value := read_value(element, strings)) is not None:
                    self.values[cell] = value
                if (formula := child(element, "f")) is None:
                    continue
                if formula.get("t") == "shared" and not formula.text:
                    borrowers[cell] = formula.get("si")
                elif formula.text or formula.get("t") == "dataTable":
                    self._read_formula(cell, formula, dynamic="cm" in element.attrib)
        for cell, group in borrowers.items():
            if group not in self._shared:
                raise self._package.damaged(f"{cell} shares a formula that no cell holds")
            master = self._shared[group]
            rows, columns = cell.row - master.row, cell.column - master.column
            text = shifted(self.formulas[master].text, rows, columns)
            self.formulas[cell] = Formula(text, Entry.PLAIN, Area.at(cell))

    def _read_formula(self, cell: Cell, element: Element, dynamic: bool) -> None:
        kind = element.get("t")
        entry, area = Entry.PLAIN, Area.at(cell)
        if kind == "shared":
            self._shared[element.get("si")] = cell
        elif kind in ("array", "dataTable"):
            array = Entry.DYNAMIC if dynamic else Entry.ARRAY
            entry = array if kind == "array" else Entry.DATA_TABLE
            area = next(iter(self.areas(element.get("ref"))), area)
        self.formulas[cell] = Formula((element.text or "").removeprefix("="), entry, area)

    def _element(self, cell: Cell) -> Element:
        """A cell's element, put in its place first if the file has none."""
        if cell not in self._cells:
            row = self._row(cell.row)
            columns = [column_number(c.get("r", "").rstrip("0123456789")) for c in row.iter("{*}c")]
            element = row.makeelement(sibling_tag(row, "c"), r=cell.address)
            if style := self._inherited_style(cell):
                element.set("s", style)
            row.insert(bisect_left(columns, cell.column), element)
            row.attrib.pop("spans", None)
            self._cells[cell] = element
            # Some readers stop at the size that a sheet declares.
            for dimension in self.root.iterfind("{*}dimension"):
                for area in self.areas(dimension.get("ref")):
                    dimension.set("ref", area.joined(Area.at(cell)).address)
        return self._cells[cell]

    def _row(self, number: int) -> Element:
        if number not in self._rows:
            data = next(self.root.iterfind("{*}sheetData"))
            row = data.makeelement(sibling_tag(data, "row"), r=str(number))
            above = next((k for k in range(number - 1, 0, -1) if k in self._rows), None)
            if above is None:
                data.insert(0, row)
            else:
                self._rows[above].addnext(row)
            self._rows[number] = row
        return self._rows[number]

    def _inherited_style(self, cell: Cell) -> str | None:
        """The format that an empty cell shows, from its row or else its column."""
        if is_true(self._rows[cell.row].get("customFormat")):
            return self._rows[cell.row].get("s")
        for column in self.root.iterfind("{*}cols/{*}col"):
            if int(column.get("min", 0)) <= cell.column <= int(column.get("max", 0)):
                return column.get("style")
        return None
