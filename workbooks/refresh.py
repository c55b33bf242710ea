"""Refreshing a workbook: set its inputs, recalculate it, and say what is wrong with it."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from addin.values import CellError, Value
from workbooks.calc.recalculate import Recalculation, recalculate
from workbooks.calc.translations import Translations
from workbooks.errors import Refusal
from workbooks.files import write_file
from workbooks.problems import problems_of
from workbooks.settings import apply_settings, require_valid
from workbooks.xlsx.address import Cell
from workbooks.xlsx.chart_caches import update_chart_caches
from workbooks.xlsx.document import Document
from workbooks.xlsx.values_copy import strip_formulas


@dataclass
class Refreshed:
    """A recalculated workbook, not yet saved."""

    document: Document
    problems: list[str]
    """Cells in error or out of date, and checks that fail."""
    notices: list[str]
    """What else the user should know."""

    def outputs(self) -> dict[str, Value]:
        """The results under the out_ names, without the prefix. A range comes as rows."""
        outputs: dict[str, Value] = {}
        for key, name in self.document.prefixed("out_").items():
            if area := self.document.area(name.formula, name.scope):
                single = area.shape == (1, 1) or area in self.document.sheets[area.sheet].merged
                outputs[key] = (
                    self.document.value(area.first) if single else self.document.grid(area)
                )
        return outputs

    def save(self, path: Path, values_only: bool = False) -> None:
        """Write the workbook, whole or not at all. `values_only` drops its formulas for good."""
        if values_only:
            strip_formulas(self.document)
        write_file(path, self.document.package.to_bytes())


def refresh(
    document: Document,
    settings: Mapping[str, Value] | None = None,
    known: Translations | None = None,
) -> Refreshed:
    """Set inputs and recalculate, in memory. A setting that the workbook rejects is refused."""
    changed = apply_settings(document, settings or {})
    were_errors = {c for c, _ in document.formulas() if isinstance(document.value(c), CellError)}
    done = recalculate(document, known)
    require_valid(document, changed)
    _require_accepted(done, changed, were_errors)
    problems = problems_of(done) + [
        f"a chart keeps its old values for {reference}, which is not a fixed range of this workbook"
        for reference in update_chart_caches(document)
    ]
    has_pivots = document.package.related(document.part, "pivotCacheDefinition")
    notices = (
        ["pivot tables keep their old values until Excel refreshes them"] if has_pivots else []
    )
    return Refreshed(document, problems, notices)


def _require_accepted(done: Recalculation, changed: dict[Cell, str], excused: set[Cell]) -> None:
    """Refuse settings that a function refuses, before they spoil a working file."""
    refusing = [
        cell
        for cell in done.messages
        if cell not in excused and isinstance(done.document.value(cell), CellError)
    ]
    for cell in refusing:
        reads = done.translations[cell].reads
        names = {name for at, name in changed.items() if any(area.holds(at) for area in reads)}
        if names:
            setting = ", ".join(sorted(names))
            raise Refusal(f"with {setting} as set, {cell} fails: {done.messages[cell][0]}")
