import csv

import pytest

from tests.support.sheets import annuitas, new_book


class Batch:
    """A user's own workbook, and runs of it on cases."""

    def __init__(self, folder):
        self.book, self.cases, self.out = (folder / n for n in ("model.xlsx", "cases.csv", "out"))
        with new_book(self.book) as (book, sheet):
            sheet.write_column("A1", [65, 0.04, "Ann", "M"])
            sheet.write("A5", 44561, book.add_format({"num_format": "d mmm yyyy"}))
            sheet.data_validation("A1", {"validate": "integer", "criteria": "<", "value": 100})
            formulas = ["=ANNUITY_FACTOR(A1,A2)", "=A3", '=IF(A4="M",1,2)', "=YEAR(A5)"]
            sheet.write_column("B1", formulas)
            sheet.write_row("D1", ["Old enough", '=IF(A1>=50,"OK","FAIL")'])
            for row, name in enumerate(["age", "rate", "client", "sex", "start"], start=1):
                book.define_name(f"in_{name}", f"=Data!$A${row}")
            book.define_name("in_curve", "=Data!$G$1:$G$3")
            book.define_name("out_factor", "=Data!$B$1")
            book.define_name("out_client", "=Data!$B$2")
            book.define_name("out_pair", "=Data!$B$3:$B$4")
            book.define_name("check_results", "=Data!$D$1:$E$1")

    def arguments(self, cases, *options):
        self.cases.write_text(cases, encoding="utf-8")
        return ["batch", self.book, self.cases, "--out", self.out, "--jobs", "1", *options]

    def run(self, cases, *options):
        return annuitas(*self.arguments(cases, *options))

    def files(self):
        return {path.name: path.read_bytes() for path in self.out.iterdir()}

    def workbooks(self):
        return sorted(path.stem for path in self.out.glob("*.xlsx"))

    def summary(self):
        with (self.out / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))


@pytest.fixture
def batch(tmp_path):
    return Batch(tmp_path)
