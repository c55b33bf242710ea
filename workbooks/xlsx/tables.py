"""Excel tables, and references to them such as Members[[#This Row],[Age]]."""

import re
from typing import NamedTuple

from workbooks.xlsx.address import Area
from workbooks.xlsx.cell_xml import unescaped
from workbooks.xlsx.package import Element

_ITEM = re.compile(r"\[((?:'.|[^\]'])*)\]")


class Table(NamedTuple):
    """`area` takes in the header and totals rows. Names are in lower case."""

    name: str
    area: Area
    columns: list[str]
    header_rows: int
    totals_rows: int

    @classmethod
    def read(cls, root: Element, area: Area) -> "Table":
        columns = root.iterfind("{*}tableColumns/{*}tableColumn")
        return cls(
            root.get("displayName", "").lower(),
            area,
            [unescaped(column.get("name", "")).lower() for column in columns],
            int(root.get("headerRowCount", 1)),
            int(root.get("totalsRowCount", 0)),
        )

    def select(self, specifier: str, row: int) -> Area | None:
        """The cells that the text inside a reference's outer brackets names, seen from a row."""
        items = ["#this row"] if specifier.startswith("@") else []
        specifier = specifier.lower().removeprefix("@")
        items += _ITEM.findall(specifier if specifier.lstrip()[:1] == "[" else f"[{specifier}]")
        top, bottom = self.area.top + self.header_rows, self.area.bottom - self.totals_rows
        bands = {
            "#all": range(self.area.top, self.area.bottom + 1),
            "#headers": range(self.area.top, top),
            "#data": range(top, bottom + 1),
            "#totals": range(bottom + 1, self.area.bottom + 1),
            "#this row": range(max(row, top), min(row, bottom) + 1),
        }
        rows = [bands[item] for item in items if item in bands] or [bands["#data"]]
        names = [re.sub("'(.)", r"\1", item) for item in items if item and item not in bands]
        if not all(rows) or not set(names) <= set(self.columns):
            return None
        columns = [self.area.left + self.columns.index(name) for name in names or self.columns]
        first, last = min(band[0] for band in rows), max(band[-1] for band in rows)
        return Area(self.area.sheet, first, min(columns), last, max(columns))
