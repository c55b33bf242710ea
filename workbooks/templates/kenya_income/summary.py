"""The Summary sheet: the fund, and the products side by side."""

from collections.abc import Callable, Sequence

from workbooks.layout.book import Book
from workbooks.layout.charts import Chart
from workbooks.layout.checks import show_checks
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import PROBABILITY, WHOLE, Role
from workbooks.layout.table import Column
from workbooks.templates.kenya_income.guarantees import COSTED
from workbooks.templates.kenya_income.inputs import DESIGNS, KES
from workbooks.templates.kenya_income.products import (
    BARRED,
    DRAWDOWN,
    GUARANTEED,
    HOUSE,
    LINKED,
    PRODUCTS,
    Product,
)

TITLE = "Kenya: from contributions to a retirement income"
_NONE = "–"
_CAUTION = (
    '=IF(in_age>in_retirement_age,"The member is past the retirement age: check Inputs.",'
    'IF(in_fund_method<>"Published","",IF(AND(in_service_basis="Factors",in_service_n=915673,'
    "OR(in_age<>25,in_retirement_age<>55)),"
    '"Caution: s, D and N on Inputs are those of the example, aged 25 and retiring at 55. '
    'Replace them, or choose Projection.",'
    'IF(OR(in_design<>"Share",in_fund_now>0,in_fund_charge>0),"Caution: the published method takes '
    'no account of the design, the fund already saved or its charge. Choose Projection.",""))))'
)


def lay_out_summary(book: Book) -> None:
    subtitle = (
        '="A member aged "&in_age&" on KES "&TEXT(in_salary,"#,##0")&" pays in "'
        '&TEXT(in_contribution_rate,"0.0%")&" and retires at "&in_retirement_age&". Mortality: "'
        '&in_table&". Interest: "&TEXT(in_interest,"0.00%")&". Fund method: "&in_fund_method&"."'
    )
    sheet = book.sheet("Summary", TITLE, subtitle, columns=10, width=15)
    show_checks(sheet)
    sheet.tiles(
        ("Fund at retirement", "=out_fund", KES),
        ("Cash taken", "=out_cash", KES),
        ("Left to buy an income", "=out_price", KES),
        ("Level income, a year", "=out_level_income", KES),
        ("Expectation of life", "=out_life_expectancy", '0.0" years"'),
    )
    sheet.paragraph(_CAUTION, Role.CAUTION)
    _comparison(sheet)
    sheet.chart(
        _chart("Income paid: annuities and guarantees", GUARANTEED),
        _chart(
            "Income paid: invested, or from the house", (PRODUCTS[0], *LINKED, *DRAWDOWN, *HOUSE)
        ),
        rows=22,
    )
    _guarantees(sheet)
    _drawdown(sheet)
    _designs(sheet)


def _comparison(sheet: Sheet) -> None:
    sheet.table(
        "comparison",
        [product.key for product in PRODUCTS],
        Column("label", "Product", [product.label for product in PRODUCTS], span=2, text=True),
        Column("income", "First year's income", [f"={p.income}" for p in PRODUCTS], KES),
        _offered("value", "Expected present value of income", _income_value),
        _offered("estate", "Expected present value on death", _estate_value),
        _offered("left", '="Left on death in year "&in_death_year', _left_on_death),
        _rising("payment_age", "Payment passes level at age", WHOLE),
        _rising("payment_chance", "Chance of living that long", PROBABILITY),
        _rising("total_age", "Total passes level at age", WHOLE),
        _rising("total_chance", "Chance of living that long", PROBABILITY),
    )
    sheet.paragraph(
        '="The last three draw on a house of KES "&TEXT(in_house,"#,##0")&", not on the fund. '
        'Their income is extra, and what they leave is what remains of the house."',
        Role.NOTE,
    )
    reasons = (f'IF(barred_{p.key}="","","{p.label}: "&barred_{p.key}&". ")' for p in BARRED)
    # A formula's text makes no room for itself, and all six reasons take two lines.
    sheet.canvas.at_least(26)
    sheet.paragraph("=" + "&".join(reasons), Role.NOTE)


def _chart(title: str, products: Sequence[Product]) -> Chart:
    series = [f"chart.{product.key}" for product in products]
    return Chart(title, "chart.age", series, "Age", "KES a year", label_every=5, stress_first=True)


def _guarantees(sheet: Sheet) -> None:
    sheet.section("What the guarantees cost, before any charges for them")
    sheet.table(
        "costs",
        len(COSTED),
        Column("label", "Guarantee", [g.label for g in COSTED], span=4, text=True),
        Column("chance", "Chance it bites", [f"=out_{g.key}_chance" for g in COSTED], PROBABILITY),
        Column("cost", "Cost at its start", [f"=out_{g.key}_cost" for g in COSTED], KES),
        Column("error", "Standard error", [f"={g.key}_cost_error" for g in COSTED], KES),
    )


def _drawdown(sheet: Sheet) -> None:
    sheet.section("How long drawdown lasts")
    sheet.table(
        "lasting",
        len(DRAWDOWN),
        Column("label", "Product", [p.label for p in DRAWDOWN], span=4, text=True),
        Column("age", "Runs out at age", [f"=out_{p.key}_ruin_age" for p in DRAWDOWN], WHOLE),
        Column(
            "chance",
            "Chance of living that long",
            [f"=out_{p.key}_ruin_chance" for p in DRAWDOWN],
            PROBABILITY,
        ),
    )


def _designs(sheet: Sheet) -> None:
    sheet.section("The projected fund under each contribution design")
    sheet.table(
        "designs",
        len(DESIGNS),
        Column("label", "Design", list(DESIGNS.values()), span=4, text=True),
        Column("fund", "Fund", [f"=out_fund_{design.lower()}" for design in DESIGNS], KES),
        Column("income", "Level income", "=[fund]*(1-in_cash_share)/factor_level", KES),
    )


def _offered(key: str, heading: str, formula: Callable[[Product], str | None]) -> Column:
    """A column of amounts, with a dash where a product has none or is not available."""
    amounts = (formula(product) for product in PRODUCTS)
    cells = [
        f'=IF(ISNUMBER([income]),{amount},"{_NONE}")' if amount else _NONE for amount in amounts
    ]
    return Column(key, heading, cells, KES)


def _rising(key: str, heading: str, format: str) -> Column:
    return Column(
        key, heading, [f"=out_{p.key}_{key}" if p.rise else _NONE for p in PRODUCTS], format
    )


def _income_value(product: Product) -> str:
    return f"SUMPRODUCT({product.paid},[income.alive],[income.v])"


def _estate_value(product: Product) -> str | None:
    return product.left and f"SUMPRODUCT({product.left},[death.dies],[death.v])"


def _left_on_death(product: Product) -> str | None:
    return product.left and f"INDEX({product.left},in_death_year)"
