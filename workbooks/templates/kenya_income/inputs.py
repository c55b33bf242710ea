"""The Inputs sheet. The defaults are those of the published example."""

from pyfuncs.retirement_income.equity_release import LOAN_LIMITS
from workbooks.layout.book import Book
from workbooks.layout.rules import amount, choice, number, rate, whole
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import AMOUNT, GENERAL, PERCENT, WHOLE, money
from workbooks.layout.table import Column
from workbooks.templates.mortality import table_input

KES, KES_CENTS, CENTS = money("KES"), money("KES", 2), "#,##0.00"
YOUNGEST, EARLIEST_RETIREMENT, LATEST_RETIREMENT = 16, 30, 90
DESIGNS = {
    "Fixed": "A fixed amount",
    "Share": "A share of salary",
    "Banded": "A share that rises in bands",
    "Matched": "With an employer's match",
}

_GROWTH, _SHARE, _CHARGE, _AGE = rate(-0.2, 0.5), rate(0, 1), rate(0, 0.2), whole(0, 100)
_MADE_UP = "Illustrative: the source gives none."


def lay_out_inputs(book: Book) -> None:
    subtitle = "Change the blue cells. Rates are effective yearly."
    sheet = book.sheet("Inputs", "Inputs", subtitle, 9)
    for section in (_member, _fund, _projection, _annuities, _invested, _drawdown, _house):
        section(sheet)


def _member(sheet: Sheet) -> None:
    sheet.section("The member")
    sheet.input("age", "Age now", 25, WHOLE, whole(YOUNGEST, "in_retirement_age"), "years")
    ages = whole(EARLIEST_RETIREMENT, LATEST_RETIREMENT)
    sheet.input("retirement_age", "Retirement age", 55, WHOLE, ages, "years")
    sheet.input("salary", "Salary now", 800_000, KES, amount(), "a year")
    sheet.input("contribution_rate", "Contribution rate", 0.04, PERCENT, _SHARE, "of salary")
    note = "Summary shows what is left on a death in this year of retirement."
    sheet.input("death_year", "Year of death, to illustrate", 3, WHOLE, whole(1, 30), "year", note)


def _fund(sheet: Sheet) -> None:
    sheet.section("The fund")
    methods = choice(["Published", "Projection"])
    note = "Published rolls up a present value. Projection follows the fund year by year."
    sheet.input("fund_method", "Method", "Published", GENERAL, methods, "choice", note)
    sheet.input("fund_return", "Return to retirement", 0.08, PERCENT, _GROWTH, "a year")
    sheet.input("cash_share", "Cash taken at retirement", 0.25, PERCENT, _SHARE, "of the fund")

    sheet.section("The published method")
    bases, positive = choice(["Factors", "Table"]), number(0.000001, 10**15)
    note = "Factors uses s, D and N below. Table uses the one pasted into Service table."
    sheet.input(
        "service_basis", "Value contributions by", "Factors", GENERAL, bases, "choice", note
    )
    note = "These three are for age 25 and a service table: change them with the ages."
    sheet.input("service_s", "Salary scale, s", 3.74, "0.000", positive, "index", note)
    sheet.input("service_d", "Commutation function D", 14_550, AMOUNT, positive, "lives")
    sheet.input("service_n", "Salary-weighted N", 915_673, AMOUNT, amount(), "lives")
    sheet.input("service_interest", "Table: interest", 0.04, PERCENT, _GROWTH, "a year")


def _projection(sheet: Sheet) -> None:
    sheet.section("The projection (illustrative)")
    note = "Summary shows the fund under all four."
    sheet.input("design", "Contribution design", "Share", GENERAL, choice(DESIGNS), "choice", note)
    sheet.input("fund_now", "Fund already saved", 0, KES, amount(), "lump sum")
    sheet.input("salary_growth", "Salary growth", 0.04, PERCENT, _GROWTH, "a year")
    sheet.input("fund_charge", "Charge on the fund", 0, PERCENT, _CHARGE, "a year")
    sheet.input("fixed_contribution", "Fixed: contribution", 32_000, KES, amount(), "a year")
    sheet.input("match", "Matched: employer pays", 1, PERCENT, rate(0, 5), "of the member's")
    sheet.input("match_cap", "Matched: up to", 0.03, PERCENT, _SHARE, "of salary")
    keys = choice(["Age", "Service"])
    sheet.input("bands_by", "Banded: bands go by", "Age", GENERAL, keys, "choice")
    sheet.input("service_years", "Banded: service so far", 0, WHOLE, whole(0, 70), "years")
    sheet.gap()
    sheet.input_table(
        "rate_bands",
        6,
        Column("start", "From age or service", [0, 35, 45], WHOLE, rule=_AGE),
        Column("rate", "Share of salary", [0.04, 0.06, 0.08], PERCENT, rule=_SHARE),
    )


def _annuities(sheet: Sheet) -> None:
    sheet.section("The annuity basis")
    note = "Also the risk-free rate behind the cost of guarantees."
    sheet.input("interest", "Interest", 0.04, PERCENT, _GROWTH, "a year", note)
    table_input(sheet, "table", "Mortality table", "AM92")

    sheet.section("Annuities and guaranteed benefits")
    sheet.input("escalation", "Escalation", 0.03, PERCENT, rate(0, 0.3), "a year", _MADE_UP)
    sheet.input("guarantee", "Guarantee period", 5, WHOLE, whole(0, 50), "years")
    sheet.input("gmib_rate", "GMIB: guaranteed interest", 0.06, PERCENT, _GROWTH, "a year")
    sheet.input("death_benefit", "GMDB: death benefit", 500_000, KES, amount(), "lump sum")
    sheet.input("expense", "GMDB: expenses", 0, PERCENT, rate(0, 0.5), "of each payment")
    sheet.input("gmwb_term", "GMWB: term", 15, WHOLE, whole(1, 60), "years")
    note = "Sets the withdrawal. After charges: 7% less 5% in the source."
    sheet.input("gmwb_return", "GMWB: net return", 0.02, PERCENT, _GROWTH, "a year", note)
    note = "Blank: the net return above."
    sheet.input("gmwb_earned", "GMWB: net return earned", None, PERCENT, _GROWTH, "a year", note)
    note = "For the cost of the guarantee only."
    sheet.input("gmwb_charge", "GMWB: charge", 0.05, PERCENT, _CHARGE, "a year", note)


def _invested(sheet: Sheet) -> None:
    sheet.section("Invested incomes and the cost of guarantees (illustrative)")
    note = "For the unit-linked annuity, drawdown and the GMDB on a fund."
    sheet.input("invested_return", "Return in retirement", 0.07, PERCENT, _GROWTH, "a year", note)
    sheet.input("invested_charge", "Charge in retirement", 0.01, PERCENT, _CHARGE, "a year")
    note = "Prices the first with-profits and unit-linked income."
    sheet.input("anticipated", "Anticipated rate", 0.03, PERCENT, rate(0, 0.05), "a year", note)
    sheet.input("bonus", "With-profits bonus", 0.045, PERCENT, rate(0, 0.5), "a year")
    sheet.input("income_floor", "Floor under those two", 0, PERCENT, _SHARE, "of first income")
    sheet.input("roll_up", "GMAB and GMDB: roll-up", 0.03, PERCENT, rate(0, 0.2), "a year")
    sheet.input("gmdb_term", "GMDB on a fund: term", 20, WHOLE, whole(1, 60), "years")
    sheet.input("volatility", "Volatility of the fund", 0.15, PERCENT, rate(0.01, 1), "a year")
    note = "Four times as many halve the standard errors on Summary."
    sheet.input("paths", "Simulated paths", 2000, AMOUNT, whole(100, 200_000), "paths", note)
    sheet.input("seed", "Seed", 1, WHOLE, whole(0, 10**9), "number")


def _drawdown(sheet: Sheet) -> None:
    sheet.section("Drawdown")
    note = "Blank: capped drawdown pays its cap, and flexible matches the level annuity."
    sheet.input("drawdown_income", "Income wanted", None, KES, amount(), "a year", note)
    ages, note = whole("in_retirement_age", 100), "Blank: never."
    sheet.input("annuity_age", "Buy a level annuity at", None, WHOLE, ages, "years", note)
    sheet.input("secured_income", "Income already secured", 0, KES, amount(), "a year")
    sheet.input("death_tax", "Tax on the fund at death", 0.55, PERCENT, _SHARE, "of the fund")
    note = "Before cash is taken."
    sheet.input("minimum_fund", "Minimum fund", 5_000_000, KES, amount(), "lump sum", note)
    label = "Flexible: secured income must exceed"
    sheet.input("minimum_secured", label, 2_800_000, KES, amount(), "a year")
    note = "The level annuity that the fund would buy at the last review."
    sheet.input("cap", "Capped: the cap", 1, PERCENT, rate(0, 3), "of an annuity", note)
    sheet.input("review_years", "Capped: reviewed every", 3, WHOLE, whole(1, 10), "years")
    sheet.input("review_age", "Capped: and yearly from age", 75, WHOLE, _AGE, "years")


def _house(sheet: Sheet) -> None:
    sheet.section("Equity release at retirement (illustrative, but for the least ages)")
    sheet.input("house", "Value of the house", 10_000_000, KES, amount(), "at retirement")
    sheet.input("house_growth", "Growth in its value", 0.03, PERCENT, _GROWTH, "a year")
    note = "Blank for a single owner. The younger age sets the limits."
    sheet.input("partner_age", "Partner's age then", None, WHOLE, _AGE, "years", note)
    sheet.input("reversion_age", "Reversion: least age", 60, WHOLE, _AGE, "years")
    sheet.input("reversion_share", "Reversion: share sold", 0.5, PERCENT, _SHARE, "of the house")
    sheet.input("reversion_yield", "Reversion: buyer's return", 0.07, PERCENT, _GROWTH, "a year")
    sheet.input("mortgage_age", "Mortgage: least age", 55, WHOLE, _AGE, "years")
    sheet.input("mortgage_rate", "Mortgage: interest", 0.07, PERCENT, rate(0, 0.5), "a year")
    sheet.input("loan_share", "Mortgage: amount borrowed", 1, PERCENT, _SHARE, "of the limit")
    sheet.input("tranches", "Mortgage: yearly tranches", 10, WHOLE, whole(1, 30), "tranches")
    sheet.gap()
    sheet.input_table(
        "loan_limits",
        10,
        Column("age", "From age", LOAN_LIMITS.starts.tolist(), WHOLE, rule=_AGE),
        Column("limit", "Largest loan", LOAN_LIMITS.values.tolist(), PERCENT, rule=_SHARE),
    )
