"""The Fund sheet, from contributions to the price of an income, and the user's service table."""

from workbooks.layout.book import Book
from workbooks.layout.rules import amount
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import AMOUNT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.kenya_income.inputs import DESIGNS, KES, LATEST_RETIREMENT, YOUNGEST
from workbooks.templates.kenya_rows import counter

_ROWS = LATEST_RETIREMENT - YOUNGEST + 1
_SAVING = "years_to_go,in_fund_return,in_salary_growth,in_fund_charge,in_fund_now"
_FUNDS = {
    "Fixed": "=DC_FUND_FIXED(in_fixed_contribution,years_to_go,in_fund_return,in_fund_charge,"
    "in_fund_now)",
    "Share": f"=DC_FUND_SHARE(in_salary,in_contribution_rate,{_SAVING})",
    "Banded": f"=DC_FUND_BANDED(in_salary,in_rate_bands,band_start,{_SAVING})",
    "Matched": f"=DC_FUND_MATCHED(in_salary,in_contribution_rate,in_match,in_match_cap,{_SAVING})",
}


def lay_out_service_table(book: Book) -> None:
    subtitle = (
        "Paste whole ages without a gap, from the member's age to retirement, and value "
        "contributions by Table on Inputs. lx at the retirement age counts those who retire then."
    )
    sheet = book.sheet("Service table", "Your own service table", subtitle, columns=6)
    sheet.gap()
    numbers = amount()._replace(strict=False)
    sheet.input_table(
        "service_table",
        _ROWS,
        Column("age", "Age", [], WHOLE, rule=numbers),
        Column("l", "In service, lx", [], AMOUNT, rule=numbers),
        Column("s", "Salary scale, sx", [], "0.000", rule=numbers),
        freeze=True,
    )


def lay_out_fund(book: Book) -> None:
    sheet = book.sheet("Fund", "The fund", "From contributions to the price of an income.", 8, 16)

    sheet.section("At retirement")
    sheet.line("years_to_go", "Years to retirement", "=in_retirement_age-in_age", WHOLE)
    chosen = '=IF(in_fund_method="Published",fund_published,fund_projected)'
    sheet.line("out_fund", "Fund", chosen, KES, "By the method chosen on Inputs.")
    sheet.line("out_cash", "Cash taken", "=out_fund*in_cash_share", KES)
    sheet.line("out_price", "Purchase price, S", "=out_fund-out_cash", KES)

    sheet.section("The published method")
    sheet.line(
        "out_contributions_pv",
        "Present value of contributions",
        '=IF(in_service_basis="Table",DC_CONTRIBUTIONS_PV(in_salary,in_contribution_rate,in_age,'
        "in_retirement_age,in_service_interest,in_service_table),"
        "in_contribution_rate*in_salary*in_service_n/(in_service_s*in_service_d))",
        KES,
        "Rate × salary × N / (s × D)",
    )
    rolled_up = "=out_contributions_pv*(1+in_fund_return)^years_to_go"
    sheet.line("fund_published", "Rolled up to retirement", rolled_up, KES)

    sheet.section("The projection, to retirement")
    start = '=IF(in_bands_by="Age",in_age,in_service_years)'
    sheet.line("band_start", "Age or service now, for the bands", start, WHOLE)
    for design, label in DESIGNS.items():
        sheet.line(f"out_fund_{design.lower()}", label, _FUNDS[design], KES)
    chosen = _by_design(*(f"out_fund_{design.lower()}" for design in DESIGNS))
    sheet.line("fund_projected", "The design chosen on Inputs", f"={chosen}", KES)
    sheet.gap()
    _saving(sheet)


def _by_design(fixed: str, share: str, banded: str, matched: str) -> str:
    return (
        f'IF(in_design="Share",{share},IF(in_design="Fixed",{fixed},'
        f'IF(in_design="Banded",{banded},{matched})))'
    )


def _saving(sheet: Sheet) -> None:
    def working(formula: str) -> str:
        return f"=IF([age]<in_retirement_age,{formula},0)"

    def service(column: str, age: str) -> str:
        return f"SUMIF([service_table.age],{age},[service_table.{column}])"

    paid = _by_design(
        "in_fixed_contribution",
        "[salary]*in_contribution_rate",
        "[salary]*VLOOKUP(band_start+[age]-in_age,in_rate_bands,2)",
        "[salary]*(in_contribution_rate+MIN(in_match*in_contribution_rate,in_match_cap))",
    )
    value = (
        f'IF(in_service_basis="Table",in_contribution_rate*in_salary*{service("s", "[age]")}'
        f"*({service('l', '[age]')}+{service('l', '[age]+1')}/(1+in_service_interest))/2"
        f"/(1+in_service_interest)^([age]-in_age)"
        f"/{service('s', 'in_age')}/{service('l', 'in_age')},0)"
    )
    # The row for the retirement age holds the final fund, and zeros that are not shown.
    shown = f"{KES};"
    sheet.table(
        "saving",
        _ROWS,
        counter("age", "Age", "=in_age", "in_retirement_age"),
        Column(
            "opening",
            "Fund at that age",
            "=[opening-1]+[paid-1]+[earned-1]-[charge-1]",
            KES,
            first="=in_fund_now",
        ),
        Column("salary", "Salary", working("in_salary*(1+in_salary_growth)^([age]-in_age)"), shown),
        Column("paid", "Contribution", working(paid), shown),
        Column("earned", "Return", working("([opening]+[paid])*in_fund_return"), shown),
        Column("charge", "Charge", working("([opening]+[paid]+[earned])*in_fund_charge"), shown),
        Column("value", "Present value, by the service table", working(value), shown),
        ends_with="age",
    )
