"""The engine against LibreOffice, on every function that is trusted to it."""

import re
from pathlib import Path

import pytest
import xlsxwriter

from addin.values import CellError
from workbooks.calc.evaluate import evaluate
from workbooks.calc.excel_functions import TRUSTED
from workbooks.calc.recalculate import recalculate
from workbooks.xlsx.address import Cell
from workbooks.xlsx.document import Document

LINES = Path(__file__).with_name("formulas.txt").read_text(encoding="utf-8").splitlines()
CASES = [
    [part.strip() for part in line.partition("→")[::2]]
    for line in LINES
    if line and not line.startswith("#")
]
DATA = {
    "n": [3, 1, 4, 1, 5, 9],
    "m": [2, 7, 1, 8, 2, 8],
    "up": [10, 20, 30, 40, 50, 60],
    "words": ["a", "b", "cat", "d", "cow", "f"],
    "mixed": [2.5, "x", None, True, 5, "7"],
    "flows": [-100, 10, 20, 30, 40, 50],
    "dates": [44197, 44400, 44540, 44900, 45300, 45700],
}
PLANTED = -987654321


def write_book(path, formulas):
    with xlsxwriter.Workbook(path, {"use_future_functions": True}) as book:
        sheet, data = book.add_worksheet("Formulas"), book.add_worksheet("Data")
        for letter, (name, values) in zip("ABCDEFG", DATA.items(), strict=True):
            data.write_column(f"{letter}1", values)
            book.define_name(name, f"=Data!${letter}$1:${letter}$6")
        data.write_column("I1", [1, 3])
        data.write_column("J1", [2, 5])
        for name, cells in {"square": "$I$1:$J$2", "lookup": "$C$1:$D$6", "blank": "$L$1"}.items():
            book.define_name(name, f"=Data!{cells}")
        for row, formula in enumerate(formulas):
            if formula.startswith("{"):
                sheet.write_array_formula(row, 0, row, 0, f"{{={formula[1:]}", value=PLANTED)
            else:
                sheet.write_formula(row, 0, f"={formula}", value=PLANTED)
    return path


def column(document, count):
    return [document.value(Cell("Formulas", row + 1, 1)) for row in range(count)]


def agree(ours, theirs):
    if isinstance(ours, float | bool) and isinstance(theirs, float | bool):
        return ours == pytest.approx(float(theirs), rel=1e-9, abs=0) or ours == theirs
    return ours == theirs


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return write_book(tmp_path_factory.mktemp("corpus") / "corpus.xlsx", [f for f, _ in CASES])


@pytest.fixture(scope="module")
def ours(book):
    document = Document.open(book)
    assert recalculate(document).kept == {}
    return column(document, len(CASES))


def test_every_trusted_function_has_a_case():
    called = {name for formula, _ in CASES for name in re.findall(r"([A-Z][\w.]*)\(", formula)}
    assert TRUSTED - called == set()


def test_the_engine_agrees_with_libreoffice(book, ours, libreoffice):
    theirs = column(Document.open(libreoffice.convert([book])[0]), len(CASES))
    assert PLANTED not in ours + theirs
    differing = [
        (formula, mine, other)
        for (formula, answer), mine, other in zip(CASES, ours, theirs, strict=True)
        if not answer and not agree(mine, other)
    ]
    assert differing == []


def test_the_engine_gives_the_worked_answers(ours):
    def stated(answer):
        return CellError(answer) if answer.startswith("#") else evaluate(answer)[0][0][0]

    differing = [
        (formula, mine, answer)
        for (formula, answer), mine in zip(CASES, ours, strict=True)
        if answer and not agree(mine, stated(answer))
    ]
    assert differing == []
