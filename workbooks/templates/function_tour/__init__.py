"""Function tour: every function at work, and a test of the installation."""

from addin.catalogue import VOLATILE, by_category
from workbooks.layout.book import Book
from workbooks.layout.checks import lay_out_checks
from workbooks.layout.notes import lay_out_notes
from workbooks.templates.function_tour.checks import checks
from workbooks.templates.function_tour.examples import lay_out_examples
from workbooks.templates.function_tour.inputs import lay_out_inputs
from workbooks.templates.function_tour.notes import NOTES
from workbooks.templates.function_tour.summary import TITLE, lay_out_summary


def layout() -> Book:
    groups = {
        category: [d for d in declarations if d.name not in VOLATILE]
        for category, declarations in by_category().items()
    }
    book = Book(TITLE)
    lay_out_summary(book, groups)
    lay_out_inputs(book)
    lay_out_examples(book, groups)
    lay_out_checks(book, checks(groups))
    lay_out_notes(book, "function-tour", NOTES)
    return book
