"""The valuation basis: the inputs that `annuitas value` reads, and the sheets to paste into."""

import datetime as dt

from workbooks.file_settings import OWN
from workbooks.layout.book import Book
from workbooks.layout.rules import choice, date, number, rate, whole
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import DATE, GENERAL, PERCENT, WHOLE, Role, money
from workbooks.layout.table import Column
from workbooks.templates.mortality import TABLE_ROWS, own_table, table_input
from workbooks.xlsx.address import Area

POUNDS, PENCE = money("£"), money("£", 2)
ILLUSTRATIVE, CURVE, YES = "Illustrative", "Curve", "Yes"
YOUNGEST, EARLIEST_RETIREMENT, LATEST_RETIREMENT = 16, 30, 90
DATES = date(dt.date(1900, 3, 1), dt.date(2150, 12, 31))
GROWTH, SHARE, YEARS = rate(-0.2, 0.5), rate(0, 1), whole(1900, 2150)
WITHDRAWAL = {16: 0.1, 26: 0.07, 31: 0.05, 40: 0.03, 50: 0.01}
NOT_IN_SOURCE = "Illustrative: the source gives none."
_SCALE_YEARS = 80


def lay_out_basis(sheet: Sheet) -> None:
    """Add the sections of Inputs that apply to every member."""
    sheet.section("The financial basis")
    sheet.input("valuation_date", "Valuation date", dt.date(2021, 12, 31), DATE, DATES, "date")
    sheet.input("interest", "Interest", 0.03, PERCENT, GROWTH, "a year")
    note = f"{CURVE} uses the sheet Own curve, in place of the rate above."
    sheet.input(
        "discounting", "Discount at", "Rate", GENERAL, choice(["Rate", CURVE]), "choice", note
    )
    sheet.input("pay_growth", "Pay growth", 0.04, PERCENT, GROWTH, "a year")
    sheet.input("pension_increase", "Pension increases", 0.02, PERCENT, GROWTH, "a year")
    label = "Revaluation, for deferreds and leavers"
    sheet.input("revaluation", label, 0.02, PERCENT, GROWTH, "a year", NOT_IN_SOURCE)

    sheet.section("Benefits, ages and service")
    ages = number(EARLIEST_RETIREMENT, LATEST_RETIREMENT)
    sheet.input("retirement_age", "Retirement age", 65, GENERAL, ages, "years")
    note = "For sixtieths, type =1/60."
    sheet.input("accrual", "Accrual rate", 1 / 60, "0.0000%", rate(0, 0.2), "of salary", note)
    rules = choice(["Nearest", "Last", "Exact"])
    sheet.input("age_rule", "Age, by birthday", "Nearest", GENERAL, rules, "choice")
    rules, note = choice(["Nearest", "Completed", "Exact"]), "Days since joining, over 365.25."
    sheet.input("service_rule", "Service, in years", "Nearest", GENERAL, rules, "choice", note)

    sheet.section("Leaving service")
    exits = rate(0, 0.99)
    sheet.input("disability", "Disability", 0.01, PERCENT, exits, "a year")
    sheet.gap()
    sheet.input_table(
        "withdrawal",
        12,
        Column("age", "From age", list(WITHDRAWAL), WHOLE, rule=whole(0, LATEST_RETIREMENT)),
        Column("rate", "Withdrawal", list(WITHDRAWAL.values()), PERCENT, rule=exits),
    )
    _lay_out_mortality(sheet)
    _lay_out_scheme(sheet)


def _lay_out_mortality(sheet: Sheet) -> None:
    sheet.section("Mortality and its improvement")
    table_input(sheet, "male_table", "Base table, men", "S1PMA")
    table_input(sheet, "female_table", "Base table, women", "S1PFA")
    note = "The year that these tables' rates apply to. Change it with them."
    sheet.input("base_year", "Base year", 2003, WHOLE, YEARS, "year", note)
    rule, note = choice("AB0", strict=False), "Scale A or B, or one yearly rate; 0 for none."
    sheet.input("improvement", "Improvement", "A", GENERAL, rule, "choice", note)
    rule, rates = choice([ILLUSTRATIVE, OWN], strict=False), rate(-0.1, 0.1)
    for letter, initial in (("A", 0.02), ("B", 0.005)):
        name, label = f"scale_{letter.lower()}", f"Scale {letter}"
        note = f'{OWN} uses the sheet Own scale {letter}. "SOA:<id>" and one rate work too.'
        sheet.input(name, label, ILLUSTRATIVE, GENERAL, rule, "choice", note)
        note = "For the illustrative scale, which is not the CMI's."
        sheet.input(
            f"{name}_initial", f"{label}: initial rate", initial, PERCENT, rates, "a year", note
        )
        sheet.input(
            f"{name}_long_term", f"{label}: long-term rate", 0.0125, PERCENT, rates, "a year"
        )
    sheet.input("scale_year", "Initial rates hold until", 2017, WHOLE, YEARS, "year")
    sheet.input("convergence", "Long-term rate is reached after", 20, WHOLE, whole(1, 100), "years")


def _lay_out_scheme(sheet: Sheet) -> None:
    sheet.section("A whole scheme")
    sheet.paragraph(
        "annuitas value uses every input down to the end of this section. Here, these four change "
        "only the figures on the scheme's basis; the gap in ages also sets the spouses' figures.",
        Role.NOTE,
    )
    label, note = "Leavers keep their pension", "No is the source's method, which understates."
    sheet.input("leavers", label, "No", GENERAL, choice(["No", YES]), "choice", note)
    sheet.input("frequency", "Payments a year", 1, WHOLE, whole(1, 12), "in advance")
    note = "Where the membership file gives none."
    sheet.input("spouse_share", "Spouse's pension", 0, PERCENT, SHARE, "of pension", note)
    label = "A husband is older than his wife by"
    sheet.input("spouse_age_gap", label, 3, WHOLE, whole(-20, 20), "years", note)


def lay_out_own_assumptions(book: Book) -> None:
    """Add the sheets to paste into, and name what is in use."""
    own_table(book, "Own male table", "male_table", chosen="male_rates")
    own_table(book, "Own female table", "female_table", chosen="female_rates")
    for letter in "AB":
        _lay_out_own_scale(book, letter)
    others = 'IF(in_improvement="B",scale_b,in_improvement)'
    book.define("improvement", f'=IF(in_improvement="A",scale_a,{others})')

    subtitle = f"Paste effective annual zero rates, and set Discount at, on Inputs, to {CURVE}."
    sheet = book.sheet("Own curve", "Your own yield curve", subtitle, columns=6)
    sheet.gap()
    sheet.input_table(
        "curve",
        150,
        Column("term", "Term", [], rule=number(0, 200)),
        Column("rate", "Rate", [], PERCENT, rule=GROWTH),
        freeze=True,
    )
    book.define("discounting", f'=IF(in_discounting="{CURVE}",[curve.*],in_interest)')


def _lay_out_own_scale(book: Book, letter: str) -> None:
    name = f"scale_{letter.lower()}"
    sheet = book.sheet(
        f"Own scale {letter}",
        f"Your own improvement scale {letter}",
        f"Paste a grid at A5: up to {_SCALE_YEARS} years along its top row from B5, and up to "
        f"{TABLE_ROWS} ages down from A6. Then set Scale {letter} on Inputs to {OWN}. The first "
        "and last years' rates hold before and after them, so one column serves for rates by age.",
        columns=10,
        width=9,
    )
    sheet.gap()
    rule = number(-1, 2300)._replace(strict=False)
    years = (Column(f"year{k}", "Year", [], rule=rule) for k in range(9))
    corner = sheet.table(name, 12, Column("age", "Age", [], rule=rule), *years).area.first
    # Only its corner is coloured: a style in each of 10,000 empty cells would slow every build.
    grid = Area.at(corner, TABLE_ROWS + 1, _SCALE_YEARS + 1)
    book.define(f"in_own_{name}", grid)
    made = f"LONGEVITY_SCALE(in_{name}_initial,in_{name}_long_term,in_scale_year,in_convergence)"
    others = f'IF(in_{name}="{OWN}",in_own_{name},in_{name})'
    book.define(name, f'=IF(in_{name}="{ILLUSTRATIVE}",{made},{others})')
