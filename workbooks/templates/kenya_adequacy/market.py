"""The Market data sheet: monthly inflation and T-bill rates, and the bounds that they give."""

import csv
from importlib.resources import files

from workbooks.layout.book import Book
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import PERCENT, WHOLE
from workbooks.layout.table import Column, Table
from workbooks.templates.kenya_adequacy.inputs import MARKET_RATE
from workbooks.xlsx.address import Area

VARIABLES = {"inflation": "kenya-inflation.csv", "interest": "kenya-tbill.csv"}
_STATISTICS = {"lowest": "MIN", "highest": "MAX", "mean": "AVERAGE", "median": "MEDIAN"}


def monthly(variable: str) -> dict[int, dict[str, float]]:
    """The published rates, as decimals, by year and month."""
    text = files(__package__).joinpath(VARIABLES[variable]).read_text(encoding="utf-8")
    (_, *years), *rows = csv.reader(text.splitlines())
    return {
        int(year): {row[0]: round(float(row[k]) / 100, 4) for row in rows}
        for k, year in enumerate(years, 1)
    }


def lay_out_market(book: Book) -> None:
    subtitle = (
        "Central Bank of Kenya rates, as the source prints them. Interest is the T-bill rate."
    )
    sheet = book.sheet("Market data", "Market data", subtitle, 12, 10)
    years = list(monthly("inflation"))
    for variable in VARIABLES:
        sheet.section(f"{variable.capitalize()}, by month")
        months = _months(sheet, variable)
        book.define(f"in_{variable}_data", months.area._replace(left=2))
    sheet.paragraph(
        "Inflation for April, August and December 2008 repeats that of 2010, an error in the "
        "source. It lowers the mean of 2008, whose other nine months average 15.83%."
    )

    sheet.section("Yearly means")
    means = sheet.table(
        "means",
        len(years),
        Column("year", "Year", years, WHOLE),
        *(
            Column(v, v.capitalize(), [f"=AVERAGE([{v}.y{year}])" for year in years], PERCENT)
            for v in VARIABLES
        ),
    )
    sheet.section("Over those years")
    sheet.line("past_year_count", "Number of years", "=COUNT([means.year])", WHOLE)
    sheet.gap()
    sheet.table(
        "statistics",
        list(_STATISTICS),
        Column("label", "Statistic", [name.capitalize() for name in _STATISTICS], text=True),
        *(
            Column(v, v.capitalize(), [f"={f}([means.{v}])" for f in _STATISTICS.values()], PERCENT)
            for v in VARIABLES
        ),
    )
    sheet.section("The bounds on Inputs, which uniform draws use")
    bounds = sheet.table(
        "bounds",
        2,
        Column("label", "Bound", ["Lowest", "Highest"], text=True),
        *(
            Column(
                v,
                v.capitalize(),
                [f"={f}(in_{v}_lowest,in_{v}_highest)" for f in ("MIN", "MAX")],
                PERCENT,
            )
            for v in VARIABLES
        ),
    )
    book.define("past_years", _rates(means))
    book.define("past_bounds", _rates(bounds))
    book.define("past_rates", '=IF(in_draws="Resample",past_years,past_bounds)')


def _rates(table: Table) -> Area:
    return table.area._replace(left=table.columns["inflation"])


def _months(sheet: Sheet, variable: str) -> Table:
    years = monthly(variable)
    months = [month[:3] for month in years[min(years)]]
    return sheet.table(
        variable,
        len(months),
        Column("month", "Month", months, text=True),
        *(
            Column(f"y{year}", str(year), list(rates.values()), PERCENT, rule=MARKET_RATE)
            for year, rates in years.items()
        ),
    )
