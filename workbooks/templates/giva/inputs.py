"""The Inputs sheet. The defaults are those of the source's main example."""

from pyfuncs.giva.kinds import PATHS
from pyfuncs.mortality.built_in import BUILT_IN
from pyfuncs.simulation import SEED
from workbooks.layout.book import Book
from workbooks.layout.rules import choice, number, rate, whole
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import COUNT, GENERAL, PERCENT, WHOLE, money
from workbooks.layout.table import Column
from workbooks.templates.mortality import table_input

USD, PER_DOLLAR, ANNUITY = money("$"), "0.00000", "0.000"
YOUNGEST, EARLIEST_ANNUITY, LATEST_ANNUITY = 18, 40, 90
ENTRANTS = {35: 0.2464, 45: 0.15536, 55: 0.08349, 65: 0.05}
QUOTES = ((65, 630), (65, 730), (75, 832), (80, 1250))
RETURNS = (-15, 30, 22, 18, 4, 15, 9, -22, -8, 26, 12, 17, 3, 14, -10, 20, 8, 11, -4, 16)
SPARE_ROWS = 2

_POSITIVE = number(1, 10**12)
_INCOME_FACTOR = number(0, 2)


def lay_out_inputs(book: Book) -> None:
    sheet = book.sheet("Inputs", "Inputs", "Change the blue cells.", 9)
    _contract(sheet)
    _basis(sheet)
    _comparisons(sheet)
    _credits(sheet)
    _path(book, sheet)


def _contract(sheet: Sheet) -> None:
    sheet.section("The contract")
    sheet.input("deposit", "Deposit", 10_000, USD, _POSITIVE, "paid once")
    sheet.input("entry_age", "Age at entry", 35, WHOLE, whole(YOUNGEST, "in_annuity_age"), "years")
    ages = whole(EARLIEST_ANNUITY, LATEST_ANNUITY)
    sheet.input("annuity_age", "Age at the first payment", 65, WHOLE, ages, "years")
    note = "The floor is at least this. It goes with the age at entry: change them together."
    sheet.input(
        "income_factor", "Income factor", 0.2464, PER_DOLLAR, _INCOME_FACTOR, "of the deposit", note
    )
    note = "The floor is also at least this share of the account at the first payment."
    sheet.input("ratchet", "Ratchet", 0.05, PERCENT, rate(0, 0.5), "of the account", note)
    sheet.input("guarantee", "Guarantee period", 20, WHOLE, whole(0, 40), "years")
    sheet.input("am_fee", "Asset management fee", 0.005, PERCENT, rate(0, 0.05), "a year")
    sheet.input("me_fee", "Mortality and expense fee", 0.008, PERCENT, rate(0, 0.05), "a year")


def _basis(sheet: Sheet) -> None:
    interest = rate(-0.02, 0.15)
    sheet.section("The annuity basis")
    note = "The net return that keeps the plain income level."
    sheet.input("air", "Assumed interest rate", 0.03, PERCENT, interest, "a year", note)
    table_input(sheet, "table", "Mortality table", "A2000F")
    note = "Quoted takes the next input. Table works it out from the table, rate and guarantee."
    sources = choice(["Quoted", "Table"])
    sheet.input(
        "factor_source", "Annuity factor to use", "Quoted", GENERAL, sources, "choice", note
    )
    note = "The source's. The table gives 18.066 on its basis."
    sheet.input(
        "annuity_factor",
        "Quoted annuity factor",
        17.927,
        ANNUITY,
        number(1, 100),
        "per $1 a year",
        note,
    )

    sheet.section("The market")
    note = "Before fees. It sets the incomes and probabilities, and not the worth."
    sheet.input("growth", "Growth: mean log-return", 0.08, PERCENT, rate(-0.2, 0.3), "a year", note)
    sheet.input("volatility", "Volatility", 0.15, PERCENT, rate(0, 0.5), "a year")
    note = "Leave blank for the assumed interest rate, as the source does."
    sheet.input("risk_free", "Risk-free rate", None, PERCENT, interest, "a year", note)

    sheet.section("The simulation")
    note = "Four times as many halve the standard errors."
    sheet.input("paths", "Paths", PATHS, COUNT, whole(1000, 10 * PATHS), "paths", note)
    sheet.input("seed", "Seed", SEED, WHOLE, whole(0, 10**9), "number")


def _comparisons(sheet: Sheet) -> None:
    sheet.section("Steps for the sensitivities")
    for name, label, step, unit in (
        ("growth", "Growth", 0.02, "either way"),
        ("volatility", "Volatility", 0.05, "either way"),
        ("me_fee", "Mortality and expense fee", 0.004, "either way"),
        ("ratchet", "Ratchet", 0.01, "either way"),
        ("income_factor", "Income factor", 0.1, "of itself"),
    ):
        sheet.input(f"{name}_step", label, step, PERCENT, rate(0, 0.5), unit)

    sheet.section("Entry ages to compare on Worth")
    sheet.input_table(
        "entrants",
        len(ENTRANTS) + SPARE_ROWS,
        Column("age", "Age at entry", list(ENTRANTS), WHOLE, rule=whole(YOUNGEST, LATEST_ANNUITY)),
        Column("factor", "Income factor", list(ENTRANTS.values()), PER_DOLLAR, rule=_INCOME_FACTOR),
    )


def _credits(sheet: Sheet) -> None:
    sheet.section("Mortality credits")
    sheet.input("credit_interest", "Interest", 0.06, PERCENT, rate(-0.02, 0.3), "a year")
    tables = choice(BUILT_IN, strict=False)
    sheet.input("male_table", "Table for men", "A2000M", GENERAL, tables, "name")
    sheet.input("female_table", "Table for women", "A2000F", GENERAL, tables, "name")
    sheet.input("male_share", "Men in the pool", 0.4, PERCENT, rate(0, 1), "of lives")

    sheet.section("Quotes for a fixed annuity, paid monthly in arrears")
    sheet.input("quote_price", "Price", 100_000, USD, _POSITIVE, "paid once")
    sheet.input("final_age", "The buyer lives to", 95, WHOLE, whole(60, 120), "years")
    sheet.gap()
    ages, incomes = zip(*QUOTES, strict=True)
    sheet.input_table(
        "quotes",
        len(QUOTES) + SPARE_ROWS,
        Column("age", "Age", ages, WHOLE, rule=whole(YOUNGEST, 110)),
        Column("income", "Monthly income", incomes, USD, rule=_POSITIVE),
    )


def _path(book: Book, sheet: Sheet) -> None:
    sheet.section("One path")
    sheet.input("path_account", "Account at the first payment", 50_000, USD, _POSITIVE, "amount")
    note = "The first two returns below are the source's, and the rest illustrative. A blank is 0%."
    sheet.input("path_floor", "Floor", 3000, USD, number(0, 10**12), "a year", note)
    sheet.gap()
    returns = [percent / 100 for percent in RETURNS]
    table = sheet.table(
        "returns",
        len(RETURNS),
        Column("year", "Year", range(1, len(RETURNS) + 1), WHOLE),
        Column("rate", "Simple return", returns, PERCENT, rule=rate(-0.99, 0.99)),
    )
    book.define("in_path_returns", table.column("rate"))
