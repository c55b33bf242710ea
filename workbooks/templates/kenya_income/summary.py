"""The Summary sheet: the fund, and the products side by side."""

from collections.abc import Callable

from workbooks.layout.book import Book
from workbooks.layout.charts import Chart
from workbooks.layout.checks import show_checks
from workbooks.layout.style import PROBABILITY, WHOLE, Role
from workbooks.layout.table import Column
from workbooks.templates.kenya_income.inputs import KES
from workbooks.templates.kenya_income.products import PRODUCTS, Product

TITLE = "Kenya: from contributions to a retirement income"
_NONE = "–"
_CAUTION = (
    '=IF(in_age>in_retirement_age,"The member is past the retirement age: check Inputs.",'
    'IF(AND(in_fund_method="Published",in_service_n=915673,OR(in_age<>25,in_retirement_age<>55)),'
    '"Caution: s, D and N on Inputs are those of the example, aged 25 and retiring at 55. '
    'Replace them, or choose Projection.",""))'
)


def lay_out_summary(book: Book) -> None:
    subtitle = (
        '="A member aged "&in_age&" on KES "&TEXT(in_salary,"#,##0")&" pays in "'
        '&TEXT(in_contribution_rate,"0.0%")&" and retires at "&in_retirement_age&". Mortality: "'
        '&in_table&". Interest: "&TEXT(in_interest,"0.00%")&". Fund method: "&in_fund_method&"."'
    )
    sheet = book.sheet("Summary", TITLE, subtitle, columns=10)
    show_checks(sheet)
    sheet.tiles(
        ("Fund at retirement", "=out_fund", KES),
        ("Cash taken", "=out_cash", KES),
        ("Left to buy an income", "=out_price", KES),
        ("Level income, a year", "=out_level_income", KES),
        ("Expectation of life", "=out_life_expectancy", '0.0" years"'),
    )
    sheet.paragraph(_CAUTION, Role.CAUTION)
    sheet.table(
        "comparison",
        [product.key for product in PRODUCTS],
        Column("label", "Product", [product.label for product in PRODUCTS], span=2, text=True),
        Column("income", "First year's income", [f"={p.income}" for p in PRODUCTS], KES),
        _offered("value", "Expected present value of income", _income_value),
        _offered("estate", "Expected present value on death", _estate_value),
        _offered("left", '="Left on death in year "&in_death_year', _left_on_death),
        _rising("payment_age", "Payment overtakes level at age", WHOLE),
        _rising("payment_chance", "Chance of living that long", PROBABILITY),
        _rising("total_age", "Total overtakes level at age", WHOLE),
        _rising("total_chance", "Chance of living that long", PROBABILITY),
    )
    sheet.chart(
        Chart(
            "Income paid at each age",
            "chart.age",
            [f"chart.{product.key}" for product in PRODUCTS],
            "Age",
            "KES a year",
            label_every=5,
            stress_first=True,
        )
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
    return f"SUMPRODUCT([income.{product.key}],[income.alive],[income.v])"


def _estate_value(product: Product) -> str | None:
    return product.on_death and f"SUMPRODUCT([death.{product.key}],[death.dies],[death.v])"


def _left_on_death(product: Product) -> str | None:
    return product.on_death and f"INDEX([death.{product.key}],in_death_year)"
