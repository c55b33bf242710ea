"""Pieces of a translated formula, and Excel's rules for where a range becomes one value."""

from enum import Enum, auto
from typing import NamedTuple

from workbooks.calc.excel_functions import Takes
from workbooks.xlsx.address import Area, Cell


class Want(Enum):
    """What the place of a term in its formula asks for."""

    VALUE = auto()
    RANGE = auto()
    """A range passes, but an operator or a function of values inside it still wants values."""
    ARRAY = auto()
    """Ranges pass, and everything inside maps over them."""

    @property
    def operand(self) -> "Want":
        """What an operator here asks of its operands."""
        return self if self is Want.ARRAY else Want.VALUE

    @property
    def whole(self) -> "Want":
        """What a function here asks of an argument that may be a range."""
        return self if self is Want.ARRAY else Want.RANGE

    def argument(self, how: Takes) -> "Want":
        """What an Excel function here asks of an argument."""
        if how in (Takes.VALUE, Takes.TEXT):
            return self.operand
        if how is Takes.BRANCH:
            return self
        return Want.ARRAY if how is Takes.ARRAY else self.whole


class Term(NamedTuple):
    """Text for the engine, with what is known of its result."""

    text: str
    several: bool = False
    """Whether it may give more than one value."""
    area: Area | None = None
    """The cells, if it is a plain reference."""
    compound: bool = False
    """Whether it needs brackets as an operand."""

    @property
    def operand(self) -> str:
        return f"({self.text})" if self.compound else self.text

    @property
    def as_text(self) -> str:
        """With numbers spelled as Excel spells them."""
        return self.operand if self.text[:1] in ('"', "") else f"HOST.TEXT({self.text})"

    def fitted(self, want: Want) -> "Term":
        """Cut down to one value, if that is what is wanted."""
        if self.several and want is Want.VALUE:
            return Term(f"@({self.text})", compound=True)
        return self


def crossing(area: Area, cell: Cell) -> Area | None:
    """The cell of a range that is in line with a formula: Excel's implicit intersection."""
    row = area.top if area.shape[0] == 1 else cell.row
    column = area.left if area.shape[1] == 1 else cell.column
    in_line = Cell(area.sheet, row, column)
    return Area.at(in_line) if area.holds(in_line) else None
