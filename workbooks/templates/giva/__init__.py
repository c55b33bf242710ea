"""US: how often the floor under a variable payout annuity pays, and what it is worth."""

from workbooks.layout.book import Book
from workbooks.layout.checks import lay_out_checks
from workbooks.layout.notes import lay_out_notes
from workbooks.templates.giva.checks import CHECKS
from workbooks.templates.giva.credits import lay_out_credits
from workbooks.templates.giva.incomes import lay_out_by_age, lay_out_retirement
from workbooks.templates.giva.inputs import lay_out_inputs
from workbooks.templates.giva.notes import NOTES
from workbooks.templates.giva.path import lay_out_path
from workbooks.templates.giva.published import lay_out_published
from workbooks.templates.giva.sensitivities import lay_out_sensitivities
from workbooks.templates.giva.summary import TITLE, lay_out_summary
from workbooks.templates.giva.valuation import lay_out_payout, lay_out_saving
from workbooks.templates.giva.worth import lay_out_worth
from workbooks.templates.mortality import own_table


def layout() -> Book:
    book = Book(TITLE)
    lay_out_summary(book)
    lay_out_inputs(book)
    own_table(book, "Own table", "table", chosen="mortality")
    lay_out_retirement(book)
    lay_out_by_age(book)
    lay_out_worth(book)
    lay_out_sensitivities(book)
    lay_out_saving(book)
    lay_out_payout(book)
    lay_out_path(book)
    lay_out_credits(book)
    lay_out_published(book)
    lay_out_checks(book, CHECKS)
    lay_out_notes(book, "giva", NOTES)
    return book
