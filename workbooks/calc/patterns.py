"""A translation with gaps for its addresses, which serves every formula that differs only in them.

A column of 10,000 formulas that was filled down is then parsed and translated once.
"""

import re
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from workbooks.calc.references import engine_address
from workbooks.xlsx.address import Area, Cell
from workbooks.xlsx.shift import OPAQUE

_COLUMN, _ROW = r"\$?[A-Za-z]{1,3}", r"\$?[0-9]{1,7}"
_CELL = _COLUMN + _ROW
_ADDRESS = re.compile(
    rf"({OPAQUE})|(?<![\w.$\\])({_CELL}(?::{_CELL})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})"
    r"(?![\w.(!\[])"
)
# No formula holds these characters, since XML cannot.
_GAP = "\0{}\1"
_AS_FORMAT = str.maketrans({"{": "{{", "}": "}}", "\0": "{", "\1": "}"})

KEY = _GAP.format(0)
"""The gap for the number by which callbacks know their cell."""


class Address(NamedTuple):
    """An address as a formula has it and as the engine reads it, with its edges."""

    written: str
    spelled: str
    edges: tuple[int, int, int, int]
    several: bool


def outline(formula: str) -> tuple[Hashable, list[Address]]:
    """All that a translation depends on in a formula's text, and the addresses that it does not."""
    pieces = _ADDRESS.split(formula)
    addresses = []
    for k in range(2, len(pieces), 3):
        if pieces[k] and (address := _address(pieces[k])):
            addresses.append(address)
            pieces[k] = address.several
    return tuple(pieces), addresses


@lru_cache(maxsize=1 << 16)
def _address(written: str) -> Address | None:
    area = Area.parse("", written)
    return area and Address(written, engine_address(area), area[1:], area.shape != (1, 1))


class Read(NamedTuple):
    """Cells that a formula names. If `gap` is set, another formula has its own address there."""

    area: Area
    gap: int | None
    as_value: bool


@dataclass
class Pattern:
    """What translating a formula finds."""

    text: str = ""
    reads: list[Read] = field(default_factory=list)
    functions: set[str] = field(default_factory=set)
    general: bool = True
    """Whether it holds for any cell of the sheet, and for any addresses in its gaps."""
    lasting: bool = True
    """Whether it holds after inputs are set, or arrays resized."""

    @cached_property
    def format(self) -> str:
        return self.text.translate(_AS_FORMAT)


def gap(k: int) -> str:
    """The gap for a formula's address, counted from 0."""
    return _GAP.format(k + 1)


class Translation:
    """A formula for the engine, the cells that it names, and the functions that it calls."""

    __slots__ = ("_addresses", "pattern", "text")

    def __init__(self, pattern: Pattern, key: int, addresses: list[Address]) -> None:
        self.pattern, self._addresses = pattern, addresses
        self.text = pattern.format.format(key, *[address.spelled for address in addresses])

    @property
    def functions(self) -> set[str]:
        return self.pattern.functions

    @property
    def reads(self) -> list[Area]:
        return [self._area(read) for read in self.pattern.reads]

    @property
    def values_read(self) -> list[Cell]:
        """The single cells that it takes as a value, and so may convert."""
        return [self._area(read).first for read in self.pattern.reads if read.as_value]

    @property
    def reads_anywhere(self) -> bool:
        """Whether it works out a reference, and so may read cells that it does not name."""
        return not self.functions.isdisjoint(("OFFSET", "INDIRECT", ":"))

    def _area(self, read: Read) -> Area:
        if read.gap is None:
            return read.area
        return Area(read.area.sheet, *self._addresses[read.gap].edges)
