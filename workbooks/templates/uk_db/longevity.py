"""The liabilities on each year's period table and on cohort tables, under two scales."""

from itertools import product

from workbooks.layout.book import Book
from workbooks.layout.charts import Chart
from workbooks.layout.style import PERCENT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.uk_db.basis import ILLUSTRATIVE, POUNDS
from workbooks.templates.uk_db.liabilities import YEARS
from workbooks.templates.uk_db.members import CASES, Case

_YEARS = 39
_EXPECTANCY_YEARS = (0, 8, 18, 28, _YEARS - 1)
RUNS = {
    f"{case.key}_{scale}": (case, scale)
    for case, scale in product(sorted(CASES, key=lambda case: not case.active), "ab")
}
SCALES = (
    '="Scale A: "&in_scale_a&". Scale B: "&in_scale_b&"."'
    f'&IF(OR(in_scale_a="{ILLUSTRATIVE}",in_scale_b="{ILLUSTRATIVE}"),'
    '" An illustrative scale is not the CMI\'s: paste in a licensed one for real work.","")'
)


def _label(case: Case, scale: str) -> str:
    return f"{case.label}, scale {scale.upper()}"


def _period(case: Case, scale: str, year: str) -> str:
    return f"MORT_PERIOD({case.rates},scale_{scale},in_first_year,{year})"


def _cohort(case: Case, scale: str, born: str) -> str:
    return f"MORT_COHORT({case.rates},scale_{scale},in_first_year,{born})"


def charts(table: str, subject: str, unit: str, format: str) -> list[Chart]:
    """A chart for each member, with a line for each sex and scale."""
    return [
        Chart(
            f"{member}: {subject}",
            f"{table}.year",
            [f"{table}.{key}" for key, (case, _) in RUNS.items() if case.active == active],
            "Year of the period table",
            unit,
            format=format,
            label_every=5,
        )
        for member, active in (("Active member", True), ("Pensioner", False))
    ]


def lay_out_longevity(book: Book) -> None:
    sheet = book.sheet("Longevity", "What longer life adds", SCALES, 10)
    sheet.section("Period and cohort liabilities")
    cohorts = [f"={c.call(rates=_cohort(c, scale, c.birth_year))}" for c, scale in RUNS.values()]
    table = sheet.table(
        "growth",
        list(RUNS),
        Column("label", "Member", [_label(*run) for run in RUNS.values()], span=3, text=True),
        Column(
            "first",
            '="Period table of "&in_first_year',
            [f"=[period.{k}.first]" for k in RUNS],
            POUNDS,
        ),
        Column(
            "last",
            '="Period table of "&[period.year.last]',
            [f"=[period.{k}.last]" for k in RUNS],
            POUNDS,
        ),
        Column("total", "Growth in all", "=IF([first]=0,0,[last]/[first]-1)", PERCENT),
        Column("least", "Least in a year", [f"=MIN([change.{k}])" for k in RUNS], PERCENT),
        Column("most", "Most in a year", [f"=MAX([change.{k}])" for k in RUNS], PERCENT),
        Column("cohort", "Own cohort's table", cohorts, POUNDS),
        Column(
            "extra", "Cohort, over the first year", "=IF([first]=0,0,[cohort]/[first]-1)", PERCENT
        ),
    )
    for key in RUNS:
        book.define(f"out_growth_{key}", table.part(["total", key]))
        book.define(f"out_cohort_{key}", table.part(["cohort", key]))
    sheet.chart(*charts("change", "yearly change in PSAL", "Change on the year before", PERCENT))

    sheet.section("Expectation of life at retirement, in years")
    years = [f"=in_first_year+{later}" for later in _EXPECTANCY_YEARS]
    columns = [Column("year", "Retiring in", years, WHOLE, span=2)]
    for key, (case, scale) in RUNS.items():
        if case.active:
            who = f"{'Man' if case.man else 'Woman'}, scale {scale.upper()}"
            for basis, rates in (
                ("period", _period(case, scale, "[year]")),
                ("cohort", _cohort(case, scale, "[year]-INT(retires_at)")),
            ):
                expectancy = f"=LIFE_EXPECTANCY(retires_at,{rates})"
                columns.append(Column(f"{key}_{basis}", f"{who}, {basis}", expectancy, YEARS))
    sheet.table("expectancy", len(years), *columns)


def lay_out_projection(book: Book) -> None:
    subtitle = "The same members, at the same ages, revalued on each calendar year's rates."
    sheet = book.sheet("Projection", "PSAL on each year's period table", subtitle, 9)
    sheet.gap()
    period = sheet.table(
        "period",
        _YEARS,
        Column("year", "Year", "=[year-1]+1", WHOLE, first="=in_first_year"),
        *(
            Column(
                key,
                _label(case, scale),
                f"={case.call(rates=_period(case, scale, '[year]'))}",
                POUNDS,
            )
            for key, (case, scale) in RUNS.items()
        ),
        freeze=True,
    )
    book.define("out_projection", period.area)
    sheet.section("Change on the year before")
    change = "=IF(INDEX({0},[#]+1)=0,0,INDEX({0},[#]+2)/INDEX({0},[#]+1)-1)".format
    sheet.table(
        "change",
        _YEARS - 1,
        Column("year", "Year", "=[year-1]+1", WHOLE, first="=in_first_year+1"),
        *(
            Column(key, _label(*run), change(f"[period.{key}]"), "0.000%")
            for key, run in RUNS.items()
        ),
    )
