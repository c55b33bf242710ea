"""South Africa: guaranteed, living and with-profits annuities compared."""

from workbooks.layout.book import Book
from workbooks.layout.checks import lay_out_checks
from workbooks.layout.notes import lay_out_notes
from workbooks.templates.mortality import own_table
from workbooks.templates.sa_annuities.basis import lay_out_basis
from workbooks.templates.sa_annuities.checks import CHECKS
from workbooks.templates.sa_annuities.conclusions import lay_out_conclusions
from workbooks.templates.sa_annuities.fans import lay_out_fans
from workbooks.templates.sa_annuities.guaranteed import (
    lay_out_guaranteed,
    lay_out_mortality,
    lay_out_payments,
)
from workbooks.templates.sa_annuities.inputs import lay_out_inputs
from workbooks.templates.sa_annuities.notes import NOTES
from workbooks.templates.sa_annuities.one_scenario import lay_out_one_scenario
from workbooks.templates.sa_annuities.products import lay_out_products
from workbooks.templates.sa_annuities.scenarios import lay_out_own_scenarios, lay_out_statistics
from workbooks.templates.sa_annuities.strategies import lay_out_heat_maps, lay_out_strategies
from workbooks.templates.sa_annuities.summary import TITLE, lay_out_summary
from workbooks.templates.sa_annuities.switching import lay_out_switching


def layout() -> Book:
    book = Book(TITLE)
    lay_out_summary(book)
    lay_out_inputs(book)
    own_table(book, "Own table", "table", chosen="named_table")
    lay_out_own_scenarios(book)
    lay_out_conclusions(book)
    lay_out_products(book)
    lay_out_heat_maps(book)
    lay_out_strategies(book)
    lay_out_switching(book)
    lay_out_fans(book)
    lay_out_guaranteed(book)
    lay_out_statistics(book)
    lay_out_one_scenario(book)
    lay_out_mortality(book)
    lay_out_payments(book)
    lay_out_basis(book)
    lay_out_checks(book, CHECKS)
    lay_out_notes(book, "sa-annuities", NOTES)
    return book
