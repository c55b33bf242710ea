"""UK: what defined-benefit pensions cost, and what longer life adds."""

from workbooks.layout.book import Book
from workbooks.layout.checks import lay_out_checks
from workbooks.layout.notes import lay_out_notes
from workbooks.templates.uk_db.basis import lay_out_own_assumptions
from workbooks.templates.uk_db.benefits import lay_out_benefits
from workbooks.templates.uk_db.checks import CHECKS
from workbooks.templates.uk_db.inputs import lay_out_inputs
from workbooks.templates.uk_db.liabilities import lay_out_liabilities
from workbooks.templates.uk_db.longevity import lay_out_longevity, lay_out_projection
from workbooks.templates.uk_db.mortality import lay_out_life_table, lay_out_sample_rates
from workbooks.templates.uk_db.notes import NOTES
from workbooks.templates.uk_db.summary import TITLE, lay_out_summary
from workbooks.templates.uk_db.transfer import lay_out_transfer
from workbooks.templates.uk_db.workings import (
    lay_out_decrements,
    lay_out_expected_benefit,
    lay_out_in_payment,
)


def layout() -> Book:
    book = Book(TITLE)
    lay_out_summary(book)
    lay_out_inputs(book)
    lay_out_liabilities(book)
    lay_out_decrements(book)
    lay_out_expected_benefit(book)
    lay_out_in_payment(book)
    lay_out_longevity(book)
    lay_out_projection(book)
    lay_out_transfer(book)
    lay_out_benefits(book)
    lay_out_sample_rates(book)
    lay_out_life_table(book)
    lay_out_own_assumptions(book)
    lay_out_checks(book, CHECKS)
    lay_out_notes(book, "uk-db", NOTES)
    return book
