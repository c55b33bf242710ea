"""Kenya: what a member's fund buys at retirement, and how the products compare."""

from workbooks.layout.book import Book
from workbooks.layout.checks import lay_out_checks
from workbooks.layout.notes import lay_out_notes
from workbooks.templates.kenya_income.checks import CHECKS
from workbooks.templates.kenya_income.commutation import lay_out_commutation
from workbooks.templates.kenya_income.drawdown import lay_out_drawdown
from workbooks.templates.kenya_income.fund import lay_out_fund, lay_out_service_table
from workbooks.templates.kenya_income.guarantees import lay_out_guarantees
from workbooks.templates.kenya_income.house import lay_out_house
from workbooks.templates.kenya_income.income import (
    lay_out_chart_data,
    lay_out_death,
    lay_out_income,
)
from workbooks.templates.kenya_income.inputs import lay_out_inputs
from workbooks.templates.kenya_income.notes import NOTES
from workbooks.templates.kenya_income.prices import lay_out_products
from workbooks.templates.kenya_income.summary import TITLE, lay_out_summary
from workbooks.templates.mortality import own_table


def layout() -> Book:
    book = Book(TITLE)
    lay_out_summary(book)
    lay_out_inputs(book)
    own_table(book, "Own table", "table", chosen="mortality")
    lay_out_service_table(book)
    lay_out_fund(book)
    lay_out_products(book)
    lay_out_guarantees(book)
    lay_out_commutation(book)
    lay_out_income(book)
    lay_out_death(book)
    lay_out_drawdown(book)
    lay_out_house(book)
    lay_out_chart_data(book)
    lay_out_checks(book, CHECKS)
    lay_out_notes(book, "kenya-income", NOTES)
    return book
