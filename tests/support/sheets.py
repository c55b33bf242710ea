"""Small workbooks for tests, and ways to read results back."""

import csv
import zipfile
from contextlib import contextmanager

import xlsxwriter
from click.testing import CliRunner

from tests.support.tools import ROOT
from workbooks.calc.evaluate import evaluate
from workbooks.cli import main
from workbooks.xlsx.document import Document

OLD = -987654321.0
"""The stored value of a formula that has not been recalculated."""


@contextmanager
def new_book(path, **options):
    """A workbook with a sheet named Data. XlsxWriter writes its XML as Excel does."""
    with xlsxwriter.Workbook(path, options) as book:
        yield book, book.add_worksheet("Data")


def small_book(path, cells, names=None):
    """Write cells of Data by address. Each formula stores OLD."""
    with new_book(path) as (book, sheet):
        for address, content in cells.items():
            if str(content).startswith("="):
                sheet.write_formula(address, content, None, OLD)
            else:
                sheet.write(address, content)
        for name, meaning in (names or {}).items():
            book.define_name(name, meaning)
    return path


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rewrite(path, part, old, new):
    """Replace text in a part, to make what only Excel would write."""
    contents = parts(path)
    assert old.encode() in contents[part]
    contents[part] = contents[part].replace(old.encode(), new.encode())
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in contents.items():
            archive.writestr(name, content)


def stored(path, reference):
    """What a file holds at an address of Data or under a name: one value, or rows."""
    document = Document.open(path)
    rows = document.grid(document.area(reference, "Data"))
    return rows[0][0] if len(rows) == len(rows[0]) == 1 else rows


def annuitas(*arguments):
    """Run the command line. A traceback fails the test."""
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def value_of(formula):
    rows, _ = evaluate(formula)
    return rows[0][0] if len(rows) == len(rows[0]) == 1 else rows


def reference_rows(name):
    """The rows of a file of published figures in tests/data."""
    with (ROOT / "tests" / "data" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
