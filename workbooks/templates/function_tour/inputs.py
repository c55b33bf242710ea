"""The Inputs sheet: how near is near enough, and cells of each kind for Checks to pass on."""

import datetime as dt

from workbooks.layout import rules
from workbooks.layout.book import Book
from workbooks.layout.style import DATE, WHOLE, money


def lay_out_inputs(book: Book) -> None:
    sheet = book.sheet("Inputs", "Inputs", "Nothing here needs changing to test an installation.")
    sheet.section("Comparison")
    sheet.input(
        "tolerance",
        "Tolerance",
        1e-6,
        "0.0E+00",
        rules.number(0, 0.01),
        "of the value",
        "The expected values have seven significant digits.",
    )
    sheet.section("Cells that Checks gives to functions")
    sheet.input(
        "price",
        "An amount in a currency format",
        1234.56789012,
        money("$", 2),
        rules.amount(),
        "dollars",
        "Its hidden decimals must reach the function.",
    )
    sheet.input(
        "born",
        "A date",
        dt.date(1978, 4, 13),
        DATE,
        rules.date(dt.date(1901, 1, 1), dt.date(2020, 12, 31)),
        "date of birth",
    )
    sheet.input(
        "term",
        "A blank cell",
        None,
        WHOLE,
        rules.whole(1, 50),
        "years",
        "Blank must mean for life, and not a term of 0.",
    )
