"""The Inputs sheet. The defaults are those of the published example."""

from workbooks.layout.book import Book
from workbooks.layout.rules import amount, choice, number, rate, whole
from workbooks.layout.style import AMOUNT, GENERAL, PERCENT, WHOLE, money
from workbooks.templates.mortality import table_input

KES, KES_CENTS = money("KES"), money("KES", 2)
YOUNGEST, EARLIEST_RETIREMENT, LATEST_RETIREMENT = 16, 30, 90


def lay_out_inputs(book: Book) -> None:
    sheet = book.sheet("Inputs", "Inputs", "Change the blue cells. Rates are effective yearly.", 9)
    growth, share = rate(-0.2, 0.5), rate(0, 1)
    positive = number(0.000001, 10**15)

    sheet.section("The member")
    sheet.input("age", "Age now", 25, WHOLE, whole(YOUNGEST, "in_retirement_age"), "years")
    ages = whole(EARLIEST_RETIREMENT, LATEST_RETIREMENT)
    sheet.input("retirement_age", "Retirement age", 55, WHOLE, ages, "years")
    sheet.input("salary", "Salary now", 800_000, KES, amount(), "a year")
    sheet.input("contribution_rate", "Contribution rate", 0.04, PERCENT, share, "of salary")

    sheet.section("The fund")
    methods = choice(["Published", "Projection"])
    note = "Published rolls up a present value. Projection follows the fund year by year."
    sheet.input("fund_method", "Method", "Published", GENERAL, methods, "choice", note)
    sheet.input("fund_return", "Return to retirement", 0.08, PERCENT, growth, "a year")
    note = "Projection only. Illustrative: the source gives none."
    sheet.input("salary_growth", "Salary growth", 0.04, PERCENT, growth, "a year", note)
    note = (
        "Published only. These three are for age 25 and a service table: change them with the ages."
    )
    sheet.input("service_s", "Salary scale, s", 3.74, "0.000", positive, "index", note)
    sheet.input("service_d", "Commutation function D", 14_550, AMOUNT, positive, "lives")
    sheet.input("service_n", "Salary-weighted N", 915_673, AMOUNT, amount(), "lives")
    sheet.input("cash_share", "Cash taken at retirement", 0.25, PERCENT, share, "of the fund")

    sheet.section("The annuity basis")
    sheet.input("interest", "Interest", 0.04, PERCENT, growth, "a year")
    table_input(sheet, "table", "Mortality table", "AM92")

    sheet.section("The products")
    note = "Illustrative: the source gives none."
    sheet.input("escalation", "Escalation", 0.03, PERCENT, rate(0, 0.3), "a year", note)
    sheet.input("guarantee", "Guarantee period", 5, WHOLE, whole(0, 50), "years")
    sheet.input("gmib_rate", "GMIB: guaranteed interest", 0.06, PERCENT, growth, "a year")
    sheet.input("death_benefit", "GMDB: death benefit", 500_000, KES, amount(), "lump sum")
    sheet.input("expense", "GMDB: expenses", 0, PERCENT, rate(0, 0.5), "of each payment")
    sheet.input("gmwb_term", "GMWB: term", 15, WHOLE, whole(1, 60), "years")
    note = "After charges: 7% less 5% in the source."
    sheet.input("gmwb_return", "GMWB: net return", 0.02, PERCENT, growth, "a year", note)
    note = "Summary shows what is left on a death in this year of retirement."
    sheet.input("death_year", "Year of death, to illustrate", 3, WHOLE, whole(1, 30), "year", note)
