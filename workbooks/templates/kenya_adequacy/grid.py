"""The Grid sheet, of ratios and chances by rate and sex, and the two scenarios behind it."""

from itertools import product

from workbooks.layout.book import Book
from workbooks.layout.style import PERCENT, PROBABILITY
from workbooks.layout.table import Column
from workbooks.templates.kenya_adequacy.calls import NONE, extreme, scheduled, within_limits
from workbooks.templates.kenya_adequacy.inputs import MOST_YEARS, SEXES
from workbooks.templates.kenya_adequacy.scenarios import (
    EXTREMES,
    YEAR,
    effective_return,
    salary_growth,
)

CASES = tuple(product(SEXES, EXTREMES))
RATES = 16


def future(sex: str, end: str) -> str:
    """The arguments that describe the worst or the best scenario."""
    return f"career_years,[extremes.{end}_return],[extremes.{end}_growth],factor_{sex},in_charge"


def lay_out_grid(book: Book) -> None:
    subtitle = "Replacement ratios in the worst and the best of the 35 scenarios; chances over all."
    sheet = book.sheet("Grid", "Ratios and chances at each rate", subtitle)
    sheet.gap()
    rate = f"=in_lowest_rate+(in_highest_rate-in_lowest_rate)*[#]/{RATES - 1}"
    grid = sheet.table(
        "grid",
        RATES,
        Column("rate", "Member's rate", rate, PROBABILITY),
        Column("total", "Total rate", "=in_employer_rate+[rate]", PROBABILITY),
        *(
            Column(
                f"{sex}_{end}",
                f"{sex.capitalize()}, {end}",
                f"=REPLACEMENT_RATIO([total],{future(sex, end)})",
                PERCENT,
            )
            for sex, end in CASES
        ),
        *(
            Column(
                sex,
                f"Chance for {sex}",
                "=" + scheduled("PROB", "[rate]", "in_target", factor=f"factor_{sex}"),
                PROBABILITY,
            )
            for sex in SEXES
        ),
    )
    for sex, end in CASES:
        sheet.traffic_light(grid.column(f"{sex}_{end}"), "{}>=in_target", "FALSE")
    sheet.paragraph("Ratios in green reach the target.")

    for sex, end in CASES:
        sheet.section(f"{sex.capitalize()}, in the {end} scenario")
        name, given = f"{sex}_{end}", future(sex, end)
        ratio = f"=REPLACEMENT_RATIO(total_rate,{given})"
        sheet.line(f"out_{name}_ratio", "Ratio at the rate now", ratio, PERCENT)
        typical, note = f"={extreme(end, sex)}", "The median over many sets."
        sheet.line(f"{name}_typical", "The same in a typical set of 35", typical, PERCENT, note)
        total = f"=CONTRIBUTION_REQUIRED(in_target,{given})"
        sheet.line(f"{name}_total", "Total rate that reaches the target", total, PERCENT)
        rate, note = within_limits(f"{name}_total"), f'"{NONE}" if no allowed rate is enough.'
        sheet.line(f"out_{name}_rate", "Member's rate, within the limits", rate, PERCENT, note)


def lay_out_extremes(book: Book) -> None:
    subtitle = "Effective annual returns before charges, and salary growth, for the Grid."
    sheet = book.sheet("Worst and best", "The worst and the best scenario", subtitle, 6)
    sheet.gap()
    columns = (
        Column(f"{end}_{key}", f"{end.capitalize()}: {key}", rates(f"{end}_scenario"), PERCENT)
        for end in EXTREMES
        for key, rates in (("return", effective_return), ("growth", salary_growth))
    )
    sheet.table("extremes", MOST_YEARS, YEAR, *columns, ends_with="year", freeze=True)
