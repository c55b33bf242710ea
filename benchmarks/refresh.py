"""The whole `annuitas refresh` process, against LibreOffice recalculating the same file."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.harness import Line, best_times, duration, python
from tests.support.libreoffice import LibreOffice, find
from tests.support.sheets import OLD
from workbooks.staleness import out_of_date
from workbooks.templates import TEMPLATES, build
from workbooks.xlsx.document import Document

# LibreOffice writes 15 digits, and a check's difference of two large sums keeps few of them.
TOLERANCE = 1e-7


def measure() -> Iterator[Line]:
    if find() is None:
        raise SystemExit("This needs LibreOffice Calc with Python scripting")
    with tempfile.TemporaryDirectory() as folder:
        office = LibreOffice(Path(folder) / "office")
        for template in TEMPLATES:
            yield _against(office, template, Path(folder), cold=template == TEMPLATES[0])


def _against(office: LibreOffice, template: str, folder: Path, cold: bool) -> Line:
    book, ours = folder / f"{template}.xlsx", folder / "ours.xlsx"
    document = build(template).document
    formulas = [cell for cell, _ in document.formulas()]
    # With a wrong value in every formula, a program that skips the work cannot agree.
    for cell in formulas:
        document.sheets[cell.sheet].store(cell, OLD)
    book.write_bytes(document.package.to_bytes())
    if cold:
        office.convert([book])
    theirs: list[Path] = []
    our_time, their_time = best_times(
        lambda: python("-m", "workbooks", "refresh", str(book), "--out", str(ours)),
        lambda: theirs.extend(office.convert([book])),
        rounds=3,
    )
    values = {name: sheet.values for name, sheet in Document.open(theirs[-1]).sheets.items()}
    if differences := out_of_date(values, Document.open(ours), TOLERANCE):
        raise SystemExit(f"{template}: in LibreOffice, {differences[0]}")
    detail = f"{duration(our_time)} against {duration(their_time)}; {len(formulas):,} formulas"
    work = f"Refresh {template}, against LibreOffice"
    return Line(work, their_time / our_time, "times as fast", at_least=2, detail=detail)
