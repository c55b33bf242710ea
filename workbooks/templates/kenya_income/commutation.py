"""The Commutation sheet: the life table and its commutation functions, in plain formulas."""

from workbooks.layout.book import Book
from workbooks.layout.style import FACTOR, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.kenya_rows import counter
from workbooks.templates.mortality import TABLE_ROWS

LIVES = "#,##0.0000"


def at_age(column: str, age: str = "in_retirement_age") -> str:
    """A formula's way to one entry of the table. Past the last age, every column is 0."""
    return f"SUMIF([life.age],{age},[life.{column}])"


def lay_out_commutation(book: Book) -> None:
    subtitle = "The chosen table at the annuity's rate of interest, from 10,000 lives."
    sheet = book.sheet("Commutation", "Commutation functions", subtitle, 9)
    sheet.gap()
    sheet.line("first_age", "First age of the table", "=INDEX(MORT_TABLE(mortality),1,1)", WHOLE)
    sheet.line("last_age", "Last age", "=first_age+ROWS(MORT_TABLE(mortality))-1", WHOLE)
    sheet.gap()
    sheet.table(
        "life",
        TABLE_ROWS,
        counter("age", "Age x", "=first_age", "last_age"),
        Column("q", "qx", "=LIFE_QX([age],mortality)", FACTOR),
        Column("l", "lx", "=[l-1]-[d-1]", LIVES, first=10_000),
        Column("d", "dx", "=[l]*[q]", LIVES),
        Column("D", "Dx", "=[l]/(1+in_interest)^[age]", LIVES),
        Column("N", "Nx", "=SUM([D:])", LIVES),
        Column("S", "Sx", "=SUM([N:])", "#,##0.00"),
        Column("C", "Cx", "=[d]/(1+in_interest)^([age]+1)", LIVES),
        Column("M", "Mx", "=SUM([C:])", LIVES),
        ends_with="age",
        freeze=True,
    )
