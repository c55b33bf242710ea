"""The Inputs sheet. The defaults are those of the published examples."""

import datetime as dt

from pyfuncs.mortality.built_in import BUILT_IN
from workbooks.file_settings import OWN
from workbooks.layout.book import Book
from workbooks.layout.rules import amount, choice, rate, whole
from workbooks.layout.style import DATE, GENERAL, PERCENT, WHOLE
from workbooks.templates.uk_db.basis import DATES, GROWTH, POUNDS, SHARE, YEARS, lay_out_basis

SAMPLE = "Sample"


def lay_out_inputs(book: Book) -> None:
    sheet = book.sheet("Inputs", "Inputs", "Change the blue cells. Rates are effective yearly.", 9)
    lay_out_basis(sheet)

    sheet.section("The two members")
    past = DATES._replace(second="in_valuation_date", message="Enter a date up to the valuation.")
    sheet.input("date_of_birth", "Active: date of birth", dt.date(1978, 4, 13), DATE, past, "date")
    sheet.input("date_joined", "Active: date joined", dt.date(1999, 1, 1), DATE, past, "date")
    sheet.input("salary", "Active: salary", 36_000, POUNDS, amount(), "a year")
    born = dt.date(1952, 12, 15)
    sheet.input("pensioner_date_of_birth", "Pensioner: date of birth", born, DATE, past, "date")
    sheet.input("pension", "Pensioner: pension", 26_800, POUNDS, amount(), "a year")
    rule = choice([SAMPLE, *BUILT_IN, OWN], strict=False)
    note = f'{SAMPLE} rates, a built-in table, "SOA:<id>", or {OWN} for Own male table.'
    sheet.input("table", "Mortality, as men", SAMPLE, GENERAL, rule, "name", note)
    note = (
        "As women, they take the women's base table, improved to this year. Projections start here."
    )
    sheet.input("first_year", "The year of those rates", 2017, WHOLE, YEARS, "year", note)
    label = "Spouse's pension, to illustrate"
    sheet.input("example_spouse_share", label, 0.5, PERCENT, SHARE, "of pension")

    sheet.section("Passing the risk on: illustrative terms")
    sheet.input("shock", "Mortality shock: fall in each rate", 0.2, PERCENT, rate(0, 0.9), "of qx")
    sheet.input("assets", "Assets held for the two men", 700_000, POUNDS, amount(), "today")
    sheet.input("insurer_interest", "Insurer's interest", 0.025, PERCENT, GROWTH, "a year")
    sheet.input("insurer_mortality", "Insurer's mortality", 0.9, PERCENT, rate(0.1, 2), "of qx")
    sheet.input("loading", "Insurer's loading", 0.03, PERCENT, rate(0, 0.5), "of value")
    sheet.input("swap_fee", "Swap: fee", 0.04, PERCENT, rate(0, 0.5), "of fixed leg")
    sheet.input("bond_base", "Bond: base coupon", 15_000_000, POUNDS, amount(), "a year")
    sheet.input("bond_term", "Bond: term", 25, WHOLE, whole(1, 100), "years")
