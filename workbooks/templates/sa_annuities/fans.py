"""The Fans sheet: the spread of income and capital over the scenarios, by age."""

from collections.abc import Callable

from workbooks.layout.book import Book
from workbooks.layout.charts import Chart, fan_bands
from workbooks.layout.style import WHOLE
from workbooks.layout.table import Column
from workbooks.templates.sa_annuities.terms import PLAN, RAND, living, with_profits

_PERCENTILES = (5, 20, 50, 80, 95)
_STEPS = 10
_FANS: dict[str, tuple[str, str, Callable[[float], str]]] = {
    "living": (
        "Your living annuity: income",
        "Rand a month",
        lambda share: living("INCOME", PLAN, "[year]", share),
    ),
    "wp": ("With-profits: income", "Rand a month", lambda s: with_profits("INCOME", "[year]", s)),
    "fund": ("Your living annuity: fund", "Rand", lambda s: living("CAPITAL", PLAN, "[year]", s)),
}


def fan(key: str) -> Chart:
    title, unit, _ = _FANS[key]
    series = [f"{key}_fan.{column}" for column in ("p5", "band1", "band2", "band3", "p50")]
    title = f"{title} (median, 20–80% and 5–95%)"
    return Chart(title, f"{key}_fan.age", series, "Age", unit, kind="fan")


def lay_out_fans(book: Book) -> None:
    subtitle = "Percentiles over the scenarios, for a retiree who is alive, with no switch."
    sheet = book.sheet("Fans", "Income and capital by age", subtitle, 10, 14)
    sheet.chart(fan("living"), fan("fund"))
    for key, (title, unit, call) in _FANS.items():
        sheet.section(f"{title}, in {unit.lower()}")
        sheet.table(
            f"{key}_fan",
            _STEPS + 1,
            Column("year", "Year", f"=ROUND([#]*in_years/{_STEPS},0)", WHOLE),
            Column("age", "Age", "=in_age+[year]", WHOLE),
            *(
                Column(f"p{p}", f"{p}th percentile", f"={call(p / 100)}", RAND)
                for p in _PERCENTILES
            ),
            *fan_bands("band", "p5", "p20", "p80", "p95"),
        )
