"""The sheets that follow each product year by year: Income, On death, and Chart data."""

from workbooks.layout.book import Book
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import AMOUNT, FACTOR, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.kenya_income.commutation import at_age
from workbooks.templates.kenya_income.guarantees import put
from workbooks.templates.kenya_income.inputs import EARLIEST_RETIREMENT
from workbooks.templates.kenya_income.products import (
    GUARANTEED,
    LINKED,
    NOT_AVAILABLE,
    PRODUCTS,
    RISING,
    Product,
)
from workbooks.templates.kenya_rows import counter
from workbooks.templates.mortality import TABLE_ROWS

CHART_AGE, CHART_YEARS = 85, 30
_ROWS = TABLE_ROWS - EARLIEST_RETIREMENT
_TIME = (
    counter("year", "Year", 0, "last_year"),
    Column("age", "Age", "=in_retirement_age+[year]", WHOLE),
)


def by_year(sheet: Sheet, name: str, columns: list[Column]) -> None:
    """A table with a row for each year of retirement. All such tables line up."""
    sheet.gap()
    sheet.table(name, _ROWS, *_TIME, *columns, ends_with="year", freeze=True)


def lay_out_income(book: Book) -> None:
    columns = [
        Column("alive", "Chance of being alive", f"={at_age('l', '[age]')}/{at_age('l')}", FACTOR),
        Column("v", "Discount factor", "=(1+in_interest)^-[year]", FACTOR),
        *(
            Column(p.key, p.label, f"=N({p.income}){p.growth}", AMOUNT)
            for p in (*GUARANTEED, *LINKED)
        ),
        *(
            Column(
                f"{p.key}_lead",
                f"{p.label}: total so far, less level",
                f"=SUM([:{p.key}])-SUM([:level])",
                AMOUNT,
            )
            for p in RISING
        ),
    ]
    subtitle = "The payment at the start of each year to a member who is alive, in KES."
    sheet = book.sheet("Income", "Income year by year", subtitle, len(columns) + 2, 12)
    last = f"=MAX(last_age-in_retirement_age,{CHART_YEARS})"
    sheet.line("last_year", "Last year of the workings", last, WHOLE)
    by_year(sheet, "income", columns)


_PUT = f"=IF([year]<in_gmdb_term,out_price*{put('([year]+1)', 'in_invested_charge')},0)"


def lay_out_death(book: Book) -> None:
    columns = [
        Column(
            "dies", "Chance of dying in the year", f"={at_age('d', '[age]')}/{at_age('l')}", FACTOR
        ),
        Column("v", "Discount factor", "=(1+in_interest)^-([year]+1)", FACTOR),
        *(Column(p.key, p.label, p.on_death, AMOUNT) for p in PRODUCTS if p.on_death),
        Column("put", "Rolled-up GMDB: the put on S", _PUT, AMOUNT),
    ]
    subtitle = "What is left at the end of the year of death, in KES. See also Drawdown and House."
    sheet = book.sheet("On death", "What is left on death", subtitle, len(columns) + 2)
    by_year(sheet, "death", columns)


def lay_out_chart_data(book: Book) -> None:
    stride = f"MAX(1,({CHART_AGE}-in_retirement_age)/{CHART_YEARS})"
    row = "[age]-in_retirement_age+1"
    columns = [
        Column("age", "Age", f"=in_retirement_age+ROUND([#]*{stride},0)", WHOLE),
        *(Column(p.key, _legend(p), f"=INDEX({p.paid},{row})", AMOUNT) for p in PRODUCTS),
    ]
    subtitle = f"Income in KES, for {CHART_YEARS} years or to age {CHART_AGE} if that is longer."
    sheet = book.sheet("Chart data", "The charts on Summary", subtitle, len(columns))
    sheet.gap()
    sheet.canvas.at_least(42)
    sheet.table("chart", CHART_YEARS + 1, *columns, freeze=True)


def _legend(product: Product) -> str:
    if not product.barred:
        return product.label
    return f'="{product.label}"&IF(barred_{product.key}="",""," ({NOT_AVAILABLE})")'
