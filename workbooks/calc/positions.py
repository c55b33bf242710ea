"""Functions that ask where cells are, and not what they hold."""

from workbooks.calc.references import Uncomputable
from workbooks.calc.terms import Term
from workbooks.xlsx.address import Area
from workbooks.xlsx.document import Document

POSITIONS = frozenset({"ROW", "COLUMN", "ROWS", "COLUMNS"})
_MOST_POSITIONS = 20_000


def position(name: str, area: Area, each: bool) -> Term:
    """One of POSITIONS as a constant. With `each`, ROW and COLUMN list all of the area's."""
    down = name.startswith("ROW")
    first, count = (area.top, area.shape[0]) if down else (area.left, area.shape[1])
    if name.endswith("S"):
        return Term(str(count))
    if count == 1 or not each:
        return Term(str(first))
    if count > _MOST_POSITIONS:
        raise Uncomputable(f"takes {name} of more than {_MOST_POSITIONS:,} cells")
    positions = (";" if down else ",").join(map(str, range(first, first + count)))
    return Term(f"{{{positions}}}", several=True)


def refuse_uneven_subtotal(document: Document, area: Area | None) -> None:
    """The engine's SUBTOTAL passes over neither hidden rows nor other subtotals."""
    if (
        area is None
        or document.sheets[area.sheet].hides_rows
        or any(
            "SUBTOTAL(" in formula.text.upper() and area.holds(cell)
            for cell, formula in document.sheets[area.sheet].formulas.items()
        )
    ):
        raise Uncomputable("takes a SUBTOTAL that may pass over hidden rows or other subtotals")
