"""The sheets that follow each product year by year: Income, On death, and Chart data."""

from workbooks.layout.book import Book
from workbooks.layout.style import AMOUNT, FACTOR, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.kenya_income.commutation import at_age
from workbooks.templates.kenya_income.inputs import EARLIEST_RETIREMENT
from workbooks.templates.kenya_income.products import PRODUCTS, RISING
from workbooks.templates.mortality import TABLE_ROWS

CHART_AGE, CHART_YEARS = 85, 30
_ROWS = TABLE_ROWS - EARLIEST_RETIREMENT
_LAST_YEAR = f"MAX(last_age-in_retirement_age,{CHART_YEARS})"
_TIME = (
    Column("year", "Year", f'=IF([#]>{_LAST_YEAR},"",[year-1]+1)', WHOLE, first=0),
    Column("age", "Age", "=in_retirement_age+[year]", WHOLE),
)


def lay_out_income(book: Book) -> None:
    columns = [
        *_TIME,
        Column("alive", "Chance of being alive", f"={at_age('l', '[age]')}/{at_age('l')}", FACTOR),
        Column("v", "Discount factor", "=(1+in_interest)^-[year]", FACTOR),
        *(Column(p.key, p.label, f"=N({p.income}){p.growth}", AMOUNT) for p in PRODUCTS),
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
    sheet = book.sheet("Income", "Income year by year", subtitle, len(columns), 12)
    sheet.gap()
    sheet.table("income", _ROWS, *columns, ends_with="year", freeze=True)


def lay_out_death(book: Book) -> None:
    columns = [
        *_TIME,
        Column(
            "dies", "Chance of dying in the year", f"={at_age('d', '[age]')}/{at_age('l')}", FACTOR
        ),
        Column("v", "Discount factor", "=(1+in_interest)^-([year]+1)", FACTOR),
        *(Column(p.key, p.label, p.on_death, AMOUNT) for p in PRODUCTS if p.on_death),
    ]
    subtitle = "What is left at the end of the year of death, in KES. Other products leave nothing."
    sheet = book.sheet("On death", "What is left on death", subtitle, len(columns))
    sheet.gap()
    sheet.table("death", _ROWS, *columns, ends_with="year", freeze=True)


def lay_out_chart_data(book: Book) -> None:
    stride = f"MAX(1,({CHART_AGE}-in_retirement_age)/{CHART_YEARS})"
    row = "[age]-in_retirement_age+1"
    columns = [
        Column("age", "Age", f"=in_retirement_age+ROUND([#]*{stride},0)", WHOLE),
        *(Column(p.key, p.label, f"=INDEX([income.{p.key}],{row})", AMOUNT) for p in PRODUCTS),
    ]
    subtitle = f"Income in KES, for {CHART_YEARS} years or to age {CHART_AGE} if that is longer."
    sheet = book.sheet("Chart data", "The chart on Summary", subtitle, len(columns))
    sheet.gap()
    sheet.table("chart", CHART_YEARS + 1, *columns, freeze=True)
