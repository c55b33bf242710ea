"""The Guarantees sheet: the chance that each guarantee on a fund bites, and what it costs."""

from typing import NamedTuple

from workbooks.layout.book import Book
from workbooks.layout.checks import Check
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import PERCENT, PROBABILITY, WHOLE
from workbooks.templates.kenya_income.inputs import CENTS, KES

_PUBLISHED = 'in_fund_method="Published"'
_WITHDRAWALS = "out_price,out_gmwb_income,in_gmwb_term"


class Costed(NamedTuple):
    """A guarantee. In its functions' `arguments`, {} stands for the fund's growth."""

    key: str
    label: str
    family: str
    arguments: str
    expected_return: str


def _gmdb(key: str, benefit: str, words: str) -> Costed:
    arguments = (
        f'out_price,in_retirement_age,in_gmdb_term,{{}},in_volatility,"{benefit}",in_roll_up,'
        'mortality,0,in_invested_charge,"auto"'
    )
    return Costed(
        key, f"GMDB on the invested price: {words}", "GMDB", arguments, "in_invested_return"
    )


COSTED = (
    Costed(
        "gmab",
        "GMAB on the fund at retirement",
        "GMAB",
        'gmab_premium,years_to_go,in_roll_up,{},in_volatility,gmab_paid,gmab_charge,"auto"',
        "in_fund_return",
    ),
    _gmdb("gmdb_fixed", "fixed", "fixed"),
    _gmdb("gmdb_rolled_up", "rolled-up", "rolled up"),
    _gmdb("gmdb_highest", "highest", "highest anniversary"),
    Costed(
        "gmwb",
        "GMWB on the withdrawals",
        "GMWB",
        f"{_WITHDRAWALS},{{}},in_volatility,in_gmwb_charge",
        "(1+gmwb_earns)/(1-in_gmwb_charge)-1",
    ),
)


def put(years: str, charge: str) -> str:
    """Black-Scholes in plain formulas: today's value of a put on 1, struck at the roll-up."""
    K, F = f"((1+in_roll_up)/(1+in_interest))^{years}", f"(1-{charge})^{years}"
    spread = f"(in_volatility*SQRT({years}))"
    d = f"LN({K}/{F})/{spread}"
    return f"({K}*NORMSDIST({d}+{spread}/2)-{F}*NORMSDIST({d}-{spread}/2))"


def lay_out_guarantees(book: Book) -> None:
    subtitle = "A cost is risk-neutral, at the start of the guarantee. A chance is real-world."
    sheet = book.sheet("Guarantees", "Guarantees on a fund", subtitle, 7, 16)

    sheet.section("The GMAB's fund")
    premium = f"=IF({_PUBLISHED},out_contributions_pv,in_fund_now)"
    note = "The projection adds each year's contribution."
    sheet.line("gmab_premium", "Single premium", premium, KES, note)
    book.define("gmab_paid", f"=IF({_PUBLISHED},0,[saving.paid])")
    sheet.line("gmab_charge", "Charge", f"=IF({_PUBLISHED},0,in_fund_charge)", PERCENT)
    floor = (
        f"=gmab_premium*(1+in_roll_up)^years_to_go+IF({_PUBLISHED},0,"
        "NPV(in_roll_up,[saving.paid])*(1+in_roll_up)^(years_to_go+1))"
    )
    sheet.line("out_gmab_floor", "Guaranteed at retirement", floor, KES)
    fund = "=GMAB_FUND(gmab_premium,years_to_go,in_roll_up,in_fund_return,gmab_paid,gmab_charge)"
    sheet.line("out_gmab_fund", "Fund at retirement, with the guarantee", fund, KES)

    sheet.section("The GMWB's fund")
    earns = "=IF(ISNUMBER(in_gmwb_earned),in_gmwb_earned,in_gmwb_return)"
    sheet.line("gmwb_earns", "Net return earned", earns, PERCENT)
    funded, note = f"=GMWB_YEARS_FUNDED({_WITHDRAWALS},gmwb_earns)", "The insurer pays the rest."
    sheet.line("out_gmwb_years_funded", "Withdrawals that it pays in full", funded, WHOLE, note)
    balance, note = f"=GMWB_FUND({_WITHDRAWALS},gmwb_earns)", "Not counted as income on Summary."
    sheet.line("out_gmwb_balance", "Final balance", balance, KES, note)

    for guarantee in COSTED:
        _cost(sheet, guarantee)


def _cost(sheet: Sheet, guarantee: Costed) -> None:
    key, label, family, arguments, expected_return = guarantee
    sheet.section(label)
    for name, words, function, growth, format in (
        ("chance", "Chance that it bites", "PROB", expected_return, PROBABILITY),
        ("cost", "Cost", "COST", "in_interest", KES),
    ):
        call = f"({arguments.format(growth)},in_paths,in_seed)"
        sheet.line(f"out_{key}_{name}", words, f"={family}_{function}{call}", format)
        sheet.line(
            f"{key}_{name}_error", "Standard error", f"={family}_{function}_SE{call}", format
        )


CHECKS = [
    Check(
        "The GMAB's fund is the greater of the two",
        "=out_gmab_fund",
        "=MAX(out_fund,out_gmab_floor)",
        CENTS,
    ),
    Check(
        "The GMAB buys the level annuity on that fund",
        "=out_gmab_income*factor_level",
        "=out_gmab_fund*(1-in_cash_share)",
        CENTS,
    ),
    Check(
        "The GMAB on a single premium is a put",
        "=out_gmab_cost",
        f"=IF(years_to_go>0,gmab_premium*{put('years_to_go', 'gmab_charge')},0)",
        CENTS,
        when=_PUBLISHED,
    ),
    Check(
        "The rolled-up GMDB is a put for each year of death",
        "=out_gmdb_rolled_up_cost",
        "=SUMPRODUCT([death.put],[death.dies])",
        CENTS,
    ),
    Check(
        "The GMWB's final balance",
        "=out_gmwb_balance",
        "=MAX(FV(gmwb_earns,in_gmwb_term,out_gmwb_income,-out_price,1),0)",
        CENTS,
        # A balance near 0 is the difference of two rolled-up sums, and has their rounding.
        "=1E-9*MAX(1,out_price*(1+gmwb_earns)^in_gmwb_term)",
    ),
]
