"""annuitas refresh"""

import sys
from pathlib import Path

import click

from workbooks.cli.options import save_and_tell, set_option, values_option
from workbooks.errors import Refusal
from workbooks.files import require_writable
from workbooks.refresh import refresh
from workbooks.settings import parse_settings
from workbooks.xlsx.document import Document


@click.command("refresh")
@click.argument("book", type=Path)
@click.option("--out", type=Path, metavar="FILE", help="Write here, and leave BOOK as it is.")
@set_option
@values_option
def command(book: Path, out: Path | None, pairs: tuple[str, ...], values_only: bool) -> None:
    """Recalculate an .xlsx or .xlsm workbook, changing only its values and what --set names.

    A formula that cannot be computed keeps its value, and is listed with the cells that depend on
    it. With --values and no --out, the copy is written beside BOOK, as <name>-values.
    """
    document = Document.open(book)
    target = out or (book.with_stem(f"{book.stem}-values") if values_only else book)
    require_writable(target)
    if values_only and target.exists() and target.samefile(book):
        raise Refusal(f"--values would remove the formulas of {book} itself; choose another --out")
    if {target.suffix.lower(), book.suffix.lower()} == {".xlsx", ".xlsm"} or (
        target.suffix.lower() not in (book.suffix.lower(), ".xlsx", ".xlsm")
    ):
        raise Refusal(f"--out must end in {book.suffix}, as {book} does, or Excel will not open it")
    refreshed = refresh(document, parse_settings(pairs))
    save_and_tell(refreshed, target, values_only)
    sys.exit(int(bool(refreshed.problems)))
