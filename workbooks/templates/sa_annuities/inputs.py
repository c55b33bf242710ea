"""The Inputs sheet. The defaults are the sample basis, whose kinds also give the limits."""

from pyfuncs.core.kinds import Choice, Count, Kind, Number
from pyfuncs.living_annuity.basis import TABLES, ZA2007
from pyfuncs.mortality.built_in import BUILT_IN
from pyfuncs.scenarios.labels import kinds_of
from workbooks.file_settings import OWN
from workbooks.layout import rules
from workbooks.layout.book import Book
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import COUNT, GENERAL, PERCENT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.sa_annuities.terms import (
    MIXES,
    MOST_YEARS,
    RAND,
    RAND_CENTS,
    STRATEGIES,
    SWITCHES,
    YOUNGEST,
)

CURVE_ROWS = 30
QUOTES = {60: 830.72, 65: 892.02, 70: 963.45}
BY_SEX, GENERATED = "By sex", "Generated"
SAMPLE = dict(ZA2007.rows())
KINDS = {
    label: kind
    for part in (ZA2007, ZA2007.with_profits, ZA2007.economy, ZA2007.economy.rates)
    for label, kind in kinds_of(part).items()
}
_SPEED = "0.0000"


def lay_out_inputs(book: Book) -> None:
    sheet = book.sheet("Inputs", "Inputs", "Change the blue cells. Rates are effective yearly.", 10)
    _retiree(sheet)
    by_sex = f'IF(in_sex="male","{TABLES["male"]}","{TABLES["female"]}")'
    book.define("mortality", f'=IF(in_table="{BY_SEX}",{by_sex},named_table)')
    _living_annuity(sheet)

    sheet.section("Guaranteed annuities")
    _row(sheet, "guarantee", "Guarantee period", WHOLE, "years")
    _row(sheet, "reduction_in_yield", "Reduction in yield", PERCENT, "a year")
    note = "Of the rising guaranteed annuity, and of strategy 3."
    _row(sheet, "escalation", "Escalation", PERCENT, "a year", note=note)

    _with_profits(sheet)
    _scenarios(sheet)

    sheet.section("One scenario, to follow step by step")
    sheet.input("scenario", "Scenario", 1, WHOLE, rules.whole(1, 10**6), "number")
    years = rules.whole(1, "in_years")
    sheet.input("scenario_year", "Year to follow month by month", 1, WHOLE, years, "year")

    sheet.section("Market quotes for a level guaranteed annuity")
    sheet.input("commission", "Commission", 0.0171, PERCENT, rules.rate(0, 0.2), "of the price")
    sheet.gap()
    sheet.input_table(
        "quotes",
        len(QUOTES),
        Column("age", "Age", list(QUOTES), WHOLE, rule=rules.whole(0, 120)),
        Column(
            "quote", "A month, for R100,000", [*QUOTES.values()], RAND_CENTS, rule=rules.amount()
        ),
    )

    sheet.section("Today's zero curve")
    sheet.paragraph(
        "Terms must rise, with no empty row between them, and forward rates must be above 0. The "
        "sample is a reconstruction: the source does not print its curve."
    )
    curve = ZA2007.economy.curve
    sheet.input_table(
        "curve",
        CURVE_ROWS,
        Column("term", "Term in years", curve.terms.tolist(), rule=rules.number(0, 200)),
        Column("rate", "Zero rate", curve.rates.tolist(), "0.000%", rule=rules.rate(0, 0.5)),
    )


def _retiree(sheet: Sheet) -> None:
    sheet.section("The retiree")
    note = "SAIML98 and SAIFL98 start at 55."
    _row(sheet, "age", "Age", WHOLE, "years", rules.whole(YOUNGEST, 90), note)
    _row(sheet, "sex", "Sex", GENERAL, "choice", note=f"Counts only if the table is {BY_SEX}.")
    _row(sheet, "capital", "Capital", RAND, "lump sum", note="")
    tables = rules.choice([BY_SEX, *BUILT_IN, OWN], strict=False)
    note = f'SAIML98 or SAIFL98 by sex, a built-in table, "SOA:<id>", or {OWN}.'
    sheet.input("table", "Mortality table", BY_SEX, GENERAL, tables, "name", note)
    note = "Mortality improves by one year of age after each such period; 200 for never."
    _row(sheet, "improvement_years", "Improvement", WHOLE, "years", rules.whole(10, 200), note)
    _row(sheet, "years", "Projection", WHOLE, "years", rules.whole(10, MOST_YEARS), note="")


def _living_annuity(sheet: Sheet) -> None:
    share = rules.rate(0, 1)
    sheet.section("Your living annuity")
    sheet.input("equity_share", "Equity", 0.5, PERCENT, share, "of the fund", "The rest is bonds.")
    legal = rules.number("in_min_drawdown", "in_max_drawdown")
    legal = legal._replace(message="Enter a drawdown within the legal limits below.")
    sheet.input("drawdown", "First drawdown", 0.075, PERCENT, legal, "of the fund")
    note = "; ".join(f"{number}: {words}" for number, words in STRATEGIES.items())
    sheet.input("strategy", "Strategy", 1, WHOLE, rules.whole(1, 5), "1 to 5", note)
    for k, age in SWITCHES.items():
        ages = rules.whole(YOUNGEST, 130)
        sheet.input(f"switch_age_{k}", f"Age to switch at, option {k}", age, WHOLE, ages, "years")

    sheet.section("Ruin")
    note = "Ruin is an income below the first one, grown at this rate."
    growth = rules.rate(-0.2, 0.5)
    sheet.input("benchmark_growth", "Benchmark growth", 0, PERCENT, growth, "a year", note)
    note = "For the heat maps. Past the projection, its last year is shown."
    sheet.input("ruin_year", "Year to show", 20, WHOLE, rules.whole(1, MOST_YEARS), "year", note)
    note = "Weighted by survival, for the highest drawdown. Illustrative."
    sheet.input("risk", "Risk of ruin to accept", 0.1, PERCENT, share, "chance", note)

    sheet.section("Living annuities: limits and fees")
    _row(sheet, "min_drawdown", "Lowest legal drawdown", PERCENT, "of the fund", note="")
    _row(sheet, "max_drawdown", "Highest legal drawdown", PERCENT, "of the fund", note="")
    _row(sheet, "final_age", "Final age", WHOLE, "years")
    for mix, fee in zip(MIXES, ZA2007.fees.tolist(), strict=True):
        label = f"Fee with {mix}% in equity"
        sheet.input(f"fee_{mix}", label, fee, PERCENT, rules.rate(0, 0.2), "a year")


def _with_profits(sheet: Sheet) -> None:
    sheet.section("The with-profits annuity")
    _row(sheet, "wp_expenses", "Expenses", RAND, "lump sum")
    _row(sheet, "wp_interest", "Pricing interest", PERCENT, "a year")
    _row(sheet, "wp_equity_share", "Equity", PERCENT, "of assets")
    _row(sheet, "wp_charge", "Charges", PERCENT, "a year")
    _row(sheet, "wp_average_years", "Smoothing", WHOLE, "years")
    _row(sheet, "wp_reserve_limit", "Reserve limit", PERCENT, "of liabilities")
    _row(sheet, "wp_surplus_years", "Surplus period", WHOLE, "years")
    note = "Our choice: the source does not say how fast a deficit lowers the bonus."
    _row(sheet, "wp_deficit_years", "Deficit period", WHOLE, "years", note=note)
    note = "Our choice: the source does not state its cap on the returns passed on."
    _row(sheet, "wp_cap", "Early cap", PERCENT, "a year", note=note)
    _row(sheet, "wp_cap_years", "Early period", WHOLE, "years")
    _row(sheet, "wp_least_change", "Least change in the bonus", PERCENT, "points")


def _scenarios(sheet: Sheet) -> None:
    sheet.section("Economic scenarios")
    note = f"{OWN} takes those on Own scenarios, in place of the generator's."
    sources = rules.choice([GENERATED, OWN])
    sheet.input("scenarios", "Scenarios", GENERATED, GENERAL, sources, "choice", note)
    note = "Four times as many halve the standard errors."
    _row(sheet, "paths", "Number to generate", COUNT, "scenarios", rules.whole(10, 18_000), note)
    _row(sheet, "seed", "Seed", WHOLE, "number")
    _row(sheet, "bond_term", "Bond term", WHOLE, "years")
    _row(sheet, "equity_premium", "Equity premium", PERCENT, "a year")
    _row(sheet, "equity_volatility", "Equity volatility", PERCENT, "a year")
    _row(sheet, "equity_correlation", "Equity correlation", _SPEED, "−1 to 1")
    _row(sheet, "rate_reversion", "Rate reversion", _SPEED, "a year")
    _row(sheet, "rate_volatility", "Rate volatility", PERCENT, "a year")
    _row(sheet, "level_reversion", "Level reversion", _SPEED, "a year")
    _row(sheet, "level_volatility", "Level volatility", PERCENT, "a year")
    _row(sheet, "bond_risk_price", "Price of interest-rate risk", _SPEED, "a year")


def _row(
    sheet: Sheet,
    name: str,
    label: str,
    format: str,
    unit: str,
    rule: rules.Rule | None = None,
    note: str | None = None,
) -> None:
    """An input that is a row of the basis."""
    kind = KINDS[name]
    note = kind.help if note is None else note
    sheet.input(name, label, SAMPLE[name], format, rule or _rule(kind), unit, note)


def _rule(kind: Kind) -> rules.Rule:
    if isinstance(kind, Choice):
        return rules.choice(kind.options)
    assert isinstance(kind, Count | Number)
    return (rules.whole if isinstance(kind, Count) else rules.number)(kind.low, kind.high)
