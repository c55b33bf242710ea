"""Kenya: what a member must pay in to retire on a target share of final salary."""

from workbooks.layout.book import Book
from workbooks.layout.checks import lay_out_checks
from workbooks.layout.notes import lay_out_notes
from workbooks.templates.kenya_adequacy.checks import checks
from workbooks.templates.kenya_adequacy.dynamic import lay_out_chart_data, lay_out_dynamic
from workbooks.templates.kenya_adequacy.grid import lay_out_extremes, lay_out_grid
from workbooks.templates.kenya_adequacy.inputs import lay_out_inputs
from workbooks.templates.kenya_adequacy.market import lay_out_market
from workbooks.templates.kenya_adequacy.notes import NOTES
from workbooks.templates.kenya_adequacy.results import lay_out_results
from workbooks.templates.kenya_adequacy.scenarios import (
    lay_out_random_numbers,
    lay_out_scenario_years,
    lay_out_scenarios,
)
from workbooks.templates.kenya_adequacy.summary import TITLE, lay_out_summary
from workbooks.templates.mortality import own_table


def layout() -> Book:
    book = Book(TITLE)
    lay_out_summary(book)
    lay_out_inputs(book)
    own_table(book, "Own table, men", "table_men", chosen="mortality_men")
    own_table(book, "Own table, women", "table_women", chosen="mortality_women")
    lay_out_market(book)
    lay_out_results(book)
    lay_out_grid(book)
    lay_out_dynamic(book)
    lay_out_scenarios(book)
    lay_out_extremes(book)
    lay_out_scenario_years(book)
    lay_out_random_numbers(book)
    lay_out_chart_data(book)
    lay_out_checks(book, checks())
    lay_out_notes(book, "kenya-adequacy", NOTES)
    return book
