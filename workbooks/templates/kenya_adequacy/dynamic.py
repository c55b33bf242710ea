"""The Dynamic sheet, which solves one scenario's rates in plain formulas, and the chart's data."""

from workbooks.layout.book import Book
from workbooks.layout.style import FACTOR, PERCENT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.kenya_adequacy.calls import dynamic
from workbooks.templates.kenya_adequacy.grid import RATES
from workbooks.templates.kenya_adequacy.inputs import KES, MOST_YEARS
from workbooks.templates.kenya_adequacy.results import PERCENTILES
from workbooks.templates.kenya_adequacy.scenarios import (
    YEAR,
    effective_return,
    entry,
    salary_growth,
)

_CHART_STEPS = 17


def _mean(variable: str) -> str:
    return f'IF(in_draws="Resample",AVERAGE([means.{variable}]),AVERAGE([bounds.{variable}]))'


def _allowed(last: str) -> str:
    stepped = f"MEDIAN({last}-largest_step,[solved],{last}+largest_step)"
    return f"=MEDIAN(in_lowest_rate,{stepped},in_highest_rate)"


def lay_out_dynamic(book: Book) -> None:
    subtitle = (
        "Each year's rate is set from the fund and salary at its start, before its own draws."
    )
    sheet = book.sheet("Dynamic", "The dynamic rate in one scenario", subtitle, 11, 17)
    sheet.gap()
    expected = f"=(1+{_mean('interest')}/2)^2-1"
    sheet.line("expected_return", "Expected return, effective", expected, PERCENT)
    expected = f"=(1+{_mean('inflation')})*(1+in_real_growth)-1"
    sheet.line("expected_growth", "Expected salary growth", expected, PERCENT)
    sheet.line("expected_g", "Expected g", "=(1+expected_return)*(1-in_charge)", FACTOR)
    gain = "=expected_g/(1+expected_growth)"
    sheet.line("expected_gain", "Expected g over salary growth, w", gain, FACTOR)
    aim = "=in_target*(1+in_margin)*own_factor"
    sheet.line("fund_aim", "Fund aimed at, over final salary", aim, FACTOR)
    step = "=IF(ISNUMBER(in_yearly_step),in_yearly_step,1)"
    sheet.line("largest_step", "Largest yearly step", step, PERCENT)
    ratio = "=INDEX([path.closing],career_years)/INDEX([path.salary],career_years)/own_factor"
    sheet.line("path_ratio", "Replacement ratio reached", ratio, PERCENT)
    sheet.paragraph(
        "With n years to go, the total rate solved for is (aim − fund / salary × g × w^(n − 1)) / "
        "(√g × (1 + w + … + w^(n − 1))), at the expected g."
    )
    sheet.gap()

    solved = (
        "=(fund_aim-[opening]/[salary]*expected_g*expected_gain^(career_years-[year]))"
        "/(SQRT(expected_g)*[sum])-in_employer_rate"
    )
    series = "=IF([year]=career_years,1,1+expected_gain*[sum+1])"
    g = entry("g", "in_scenario")
    closing = f"=[opening]*{g}+(in_employer_rate+[rate])*[salary]*SQRT({g})"
    sheet.table(
        "path",
        MOST_YEARS,
        YEAR,
        Column("salary", "Salary", f"={entry('salary', 'in_scenario')}", KES),
        Column("opening", "Fund at the start", "=[closing-1]", KES, first=0),
        Column("sum", "1 + w + … + w^(n − 1)", series, "0.0000", last="=1"),
        Column("solved", "Member's rate solved for", solved, PERCENT),
        Column(
            "rate",
            "Within the limits",
            _allowed("[rate-1]"),
            PERCENT,
            first=_allowed("in_member_rate"),
        ),
        Column("return", "Return earned", effective_return("in_scenario"), PERCENT),
        Column("growth", "Salary growth", salary_growth("in_scenario"), PERCENT),
        Column("closing", "Fund at the end", closing, KES),
        Column(
            "escalated",
            "Rate with automatic escalation",
            "=MIN(in_member_rate+in_yearly_rise*([year]-1),in_highest_rate)",
            PERCENT,
        ),
        Column("weight", "Real salary, from 1", "=(1+in_real_growth)^([year]-1)", "0.0000"),
        ends_with="year",
        freeze=True,
    )


def lay_out_chart_data(book: Book) -> None:
    subtitle = "Over all the scenarios."
    sheet = book.sheet("Chart data", "The charts on Summary", subtitle)
    sheet.section("The member's dynamic rate, at even steps through the career")
    sheet.table(
        "chart",
        _CHART_STEPS + 1,
        Column("year", "Year", f"=1+ROUND([#]*(career_years-1)/{_CHART_STEPS},0)", WHOLE),
        Column("age", "Age", "=in_age+[year]-1", WHOLE),
        *(
            Column(
                name,
                f"{nth} percentile",
                f"={dynamic('rate', share, '[year]')}-in_employer_rate",
                PERCENT,
            )
            for name, (share, nth) in PERCENTILES.items()
        ),
        Column("one", '="Scenario "&in_scenario', "=INDEX([path.rate],[year])", PERCENT),
        Column("escalated", "Escalation", "=INDEX([path.escalated],[year])", PERCENT),
    )
    sheet.section("The rates of the Grid, as short labels")
    points = Column("rate", "Rate, in %", "=ROUND(100*INDEX([grid.rate],[#]+1),1)")
    sheet.table("labels", RATES, points)
