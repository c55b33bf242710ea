"""A translation that is shared must be the one that each formula would get alone."""

import pytest

from tests.support.sheets import OLD, annuitas, new_book, small_book, stored
from workbooks.calc import translations
from workbooks.calc.references import Uncomputable
from workbooks.calc.translations import Translations
from workbooks.xlsx.document import Document
from workbooks.xlsx.shift import shifted

FILLED_DOWN = [
    "A1*$A$2+A$3",
    "SUM(A$3:A1)",
    "SUM(A:A)+SUM(9:9)",
    '"A1{0}"&A1&{1,2}',
    "A$1:A$5*2",
    "ROW()+ROWS(A$1:A1)+ROW(A2)",
    "ROWS(A$1:A1)",
    "above+A1",
    "fixed+A1+column",
    "SUM(A1:Data!A3)",
    "SUM(A1:INDEX(A:A,A2))",
    "LET(x,A1,y,A2*2,x+y+A3)",
    "SUM(Data:Jan1!A1)+Jan1!A1+'Jan1'!A2",
    "SUBTOTAL(9,A1:A2)",
    "ANNUITY_FACTOR(A1,4%)",
    "MATCH(A1,A$1:A$5)",
    "Members[[#This Row],[Age]]+A1",
    "LOG10(A1)+1E2+ZZZ1",
]


@pytest.mark.parametrize("formula", FILLED_DOWN)
def test_a_shared_translation_is_each_formulas_own(tmp_path, formula):
    with new_book(tmp_path / "book.xlsx") as (book, sheet):
        for each in (sheet, book.add_worksheet("Jan1")):
            each.write_column("C1", [f"={shifted(formula, rows, 0)}" for rows in range(5)])
        sheet.add_table("F1:F6", {"name": "Members", "columns": [{"header": "Age"}]})
        names = {"above": "A2", "fixed": "$A$1", "column": "$A$1:$A$5"}
        for name, address in names.items():
            book.define_name(name, f"=Data!{address}")
    document = Document.open(tmp_path / "book.xlsx")
    shared = Translations(document)

    def made(known, entered):
        try:
            translation = known.of(entered, document)
        except Uncomputable as reason:
            return str(reason)
        return translation.text, translation.reads, translation.values_read

    for _, entered in document.formulas():
        assert made(shared, entered) == made(Translations(document), entered)


def test_a_column_is_translated_once(tmp_path, monkeypatch):
    calls, translate = [], translations.translate
    monkeypatch.setattr(translations, "translate", lambda *a: calls.append(a) or translate(*a))
    cells = {"A1": 1} | {f"A{row}": f"=A{row - 1}+$A$1" for row in range(2, 100)}
    annuitas("refresh", path := small_book(tmp_path / "book.xlsx", cells))
    assert (len(calls), stored(path, "A99")) == (1, 99)


def test_a_date_in_text_is_caught_when_a_formula_has_just_made_it(tmp_path):
    path = small_book(tmp_path / "book.xlsx", {"A1": '="01/02/"&2020', "A2": "=MONTH(A1)"})
    result = annuitas("refresh", path)
    assert (result.exit_code, stored(path, "A2")) == (1, OLD)
    assert "depends on the region" in result.stderr
