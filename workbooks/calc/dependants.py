"""Which formulas follow from which cells."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from workbooks.calc.patterns import Translation
from workbooks.xlsx.address import Area, Cell
from workbooks.xlsx.document import Document


class Dependants:
    """An index from cells to the formulas that name them. A formula goes by its first cell."""

    def __init__(self, document: Document, translations: dict[Cell, Translation]) -> None:
        self._document = document
        self._roaming = {cell for cell, formula in translations.items() if formula.reads_anywhere}
        self._readers: dict[Area, list[Cell]] = defaultdict(list)
        for cell, translation in translations.items():
            for area in translation.reads:
                self._readers[area].append(cell)
        self._ranges: dict[str, list[Area]] = defaultdict(list)
        for area in self._readers:
            if area.shape != (1, 1):
                self._ranges[area.sheet].append(area)
        self._edges = {
            sheet: np.array([area[1:] for area in areas]).T for sheet, areas in self._ranges.items()
        }

    def direct(self, cells: Iterable[Cell]) -> set[Cell]:
        """The formulas that name any of the cells, or any part of an array that starts at one."""
        areas: set[Area] = set()
        for cell in cells:
            formula = self._document.sheets[cell.sheet].formulas.get(cell)
            filled = formula.area if formula else Area.at(cell)
            areas.update(map(Area.at, filled.cells()))
            if cell.sheet in self._edges:
                top, left, bottom, right = self._edges[cell.sheet]
                rows = (top <= filled.bottom) & (bottom >= filled.top)
                overlaps = np.flatnonzero(rows & (left <= filled.right) & (right >= filled.left))
                areas.update(self._ranges[cell.sheet][k] for k in overlaps)
        return {reader for area in areas for reader in self._readers.get(area, ())}

    def all(self, cells: Iterable[Cell], within: set[Cell] | None = None) -> set[Cell]:
        """Every formula that may follow from the cells, by any number of steps `within` a set."""
        found: set[Cell] = set()
        front = set(cells)
        while front:
            front = (self.direct(front) | self._roaming) - found
            if within is not None:
                front &= within
            found |= front
        return found
