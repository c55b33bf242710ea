"""Recalculating a whole document, and storing the results in it."""

from dataclasses import dataclass
from functools import cached_property

from addin.values import Grid, Scalar
from workbooks.calc import engine
from workbooks.calc.dependants import Dependants
from workbooks.calc.guards import is_local_date, refuse_local_date
from workbooks.calc.patterns import Translation
from workbooks.calc.references import Uncomputable
from workbooks.calc.translations import Translations
from workbooks.errors import Refusal
from workbooks.xlsx.address import LAST_COLUMN, LAST_ROW, Area, Cell
from workbooks.xlsx.document import Document
from workbooks.xlsx.sheet import Entry

_MOST_PASSES = 50
_VOLATILE = frozenset({"NOW", "TODAY", "RAND", "RANDBETWEEN"})


@dataclass
class Recalculation:
    """What became of each formula. An array formula goes by its first cell."""

    document: Document
    translations: dict[Cell, Translation]
    kept: dict[Cell, str]
    """The formulas that could not be computed, and why. They keep their stored values."""
    messages: dict[Cell, list[str]]
    """What Annuitas' functions refused."""

    @cached_property
    def dependants(self) -> Dependants:
        return Dependants(self.document, self.translations)

    @property
    def volatile(self) -> bool:
        """Whether any formula reads the clock or draws a random number."""
        return any(not _VOLATILE.isdisjoint(t.functions) for t in self.translations.values())

    @cached_property
    def stale(self) -> set[Cell]:
        """The formulas that follow from one that was kept."""
        return self.dependants.all(self.kept) if self.kept else set()


def recalculate(document: Document, known: Translations | None = None) -> Recalculation:
    """Compute every formula that can be trusted to the engine, and store the results.

    A pass may find a formula that it cannot compute, or an array that has changed size. Either
    changes what other formulas read, so passes repeat until neither happens. `known` saves
    translating again what a document shares with the one that it was copied from.
    """
    if document.rounds_to_display:
        raise Refusal(
            f'{document.package.label} has "Set precision as displayed" on, which rounds every '
            "result to its format; only Excel can recalculate it"
        )
    known = known or Translations(document)
    kept: dict[Cell, str] = {}
    for _ in range(_MOST_PASSES):
        translations = _translate_all(document, known, kept)
        found = engine.run(document, known, _fed(document, translations, kept))
        if uncomputable := found.uncomputable or _misread(document, translations, found.values):
            kept |= uncomputable
        elif not _resize_arrays(document, found.arrays, kept):
            for cell, value in found.values.items():
                document.sheets[cell.sheet].store(cell, value)
            return Recalculation(document, translations, kept, found.messages)
    raise Refusal(f"the dynamic arrays of {document.package.label} do not settle on a size")


def _translate_all(
    document: Document, known: Translations, kept: dict[Cell, str]
) -> dict[Cell, Translation]:
    translations = {}
    for cell, formula in document.formulas():
        if cell not in kept:
            try:
                translations[cell] = known.of(formula, document)
            except Uncomputable as reason:
                kept[cell] = str(reason)
    return translations


def _misread(
    document: Document, translations: dict[Cell, Translation], results: dict[Cell, Scalar]
) -> dict[Cell, str]:
    """The formulas that read a date in text, whether it was typed or has just been computed."""
    values = {cell: v for sheet in document.sheets.values() for cell, v in sheet.values.items()}
    dates = {cell: value for cell, value in (values | results).items() if is_local_date(value)}
    reasons = {}
    for cell, translation in translations.items() if dates else ():
        try:
            for read in translation.values_read:
                refuse_local_date(dates.get(read))
        except Uncomputable as reason:
            reasons[cell] = str(reason)
    return reasons


def _fed(
    document: Document, translations: dict[Cell, Translation], kept: dict[Cell, str]
) -> dict[Cell, Translation]:
    """The formulas that have all their inputs. A kept cell with no value must not count as 0."""
    empty = [cell for cell in kept if document.value(cell) is None]
    starved = Dependants(document, translations).all(empty) if empty else set()
    return {cell: formula for cell, formula in translations.items() if cell not in starved}


def _resize_arrays(document: Document, arrays: dict[Cell, Grid], kept: dict[Cell, str]) -> bool:
    """Fit each dynamic array to its result. Returns whether any had to change, or could not."""
    resized, blocked = False, {}
    for anchor, rows in arrays.items():
        sheet = document.sheets[anchor.sheet]
        formula, area = sheet.formulas[anchor], Area.at(anchor, len(rows), len(rows[0]))
        if formula.entry is not Entry.DYNAMIC or area == formula.area:
            continue
        if obstacle := _obstacle(document, area, formula.area):
            blocked[anchor] = f"cannot spill over {area.address}, as {obstacle}"
        else:
            sheet.resize(anchor, area)
            resized = True
    # Another array's new size may yet clear the way.
    if not resized:
        kept |= blocked
    return resized or bool(blocked)


def _obstacle(document: Document, area: Area, own: Area) -> str | None:
    if area.bottom > LAST_ROW or area.right > LAST_COLUMN:
        return "the sheet ends"
    sheet = document.sheets[area.sheet]
    arrays = [f.area for f in sheet.formulas.values() if f.entry is not Entry.PLAIN]
    blocks = [*sheet.merged, *arrays, *(table.area for table in document.tables.values())]
    for cell in area.cells():
        taken = cell in sheet.values or cell in sheet.formulas
        if not own.holds(cell) and (taken or any(block.holds(cell) for block in blocks)):
            return f"{cell.address} is in the way"
    return None
