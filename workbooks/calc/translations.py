"""The translations of a workbook's formulas, each made once."""

from collections.abc import Hashable

from workbooks.calc.patterns import Pattern, Translation, outline
from workbooks.calc.references import References
from workbooks.calc.translate import translate
from workbooks.xlsx.document import Document
from workbooks.xlsx.sheet import Entry, Formula


class Translations:
    """Serves a document and its copies, which may have other inputs but no other formulas."""

    def __init__(self, document: Document) -> None:
        self.references = References(document)
        self.cells = [cell for cell, _ in document.formulas()]
        """Every formula. Callbacks know a cell by its key, which is its place here."""
        self.keys = {cell: key for key, cell in enumerate(self.cells)}
        self._patterns: dict[Hashable, Pattern] = {}
        self._made: dict[Formula, Translation] = {}

    def of(self, formula: Formula, document: Document) -> Translation:
        """A formula's translation. Raises Uncomputable if it has none."""
        if translation := self._made.get(formula):
            return translation
        cell = formula.area.first
        shape, addresses = outline(formula.text)
        kind = cell.sheet, formula.entry is Entry.PLAIN or formula.area, shape
        pattern = self._patterns.get(kind)
        if pattern is None:
            pattern = translate(formula, addresses, document, self.references)
            if pattern.general and pattern.lasting:
                self._patterns[kind] = pattern
        translation = Translation(pattern, self.keys[cell], addresses)
        if pattern.lasting:
            self._made[formula] = translation
        return translation
