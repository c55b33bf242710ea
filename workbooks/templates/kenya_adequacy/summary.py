"""The Summary sheet: the rate that reaches the target, and the ways of setting it side by side."""

from collections.abc import Mapping

from workbooks.layout.book import Book
from workbooks.layout.charts import Chart
from workbooks.layout.checks import show_checks
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import PERCENT, PROBABILITY, Role
from workbooks.layout.table import Column
from workbooks.templates.kenya_adequacy import published
from workbooks.templates.kenya_adequacy.grid import CASES
from workbooks.templates.kenya_adequacy.inputs import PUBLISHED_FACTORS, SEXES
from workbooks.templates.kenya_adequacy.results import PERCENTILES, POLICIES

TITLE = "Kenya: what must a member pay in?"

_SUBTITLE = (
    '=IF(in_sex="Male","A man","A woman")&" works from "&in_age&" to "&in_retirement_age&", and '
    'wants "&TEXT(in_target,"0%")&" of final salary. The employer pays "&TEXT(in_employer_rate,'
    '"0.0%")&". Scenarios: "&TEXT(in_paths,"#,##0")&", "&LOWER(in_draws)&"."'
)
_ANSWER = (
    '=IF(ISNUMBER(out_required_rate),"A fixed member\'s rate of "&TEXT(out_required_rate,"0.00%")&'
    '" reaches","No member\'s rate within the limits reaches")&" the target with "&'
    'TEXT(in_confidence,"0%")&" confidence."&IF(ISNUMBER(out_required_rate),""," It would take "&'
    'TEXT(out_required_total-in_employer_rate,"0.00%")&".")'
)
_GAIN = (
    '="Against a fixed rate of the same average cost, the dynamic rate "&IF(out_dynamic_gain<0,'
    '"loses ","gains ")&TEXT(100*ABS(out_dynamic_gain),"0.0")&" points of chance (standard error "'
    '&TEXT(100*gain_error,"0.0")&")."'
)
_BAD_TIMES = (
    '="In a bad outcome, the 10th percentile, it gives a ratio of "&TEXT(out_dynamic_low_ratio,'
    '"0.0%")&" where the fixed rate gives "&TEXT(out_same_cost_low_ratio,"0.0%")&"."'
)
_STALE = ",".join(f"factor_{sex}={factor}" for sex, factor in PUBLISHED_FACTORS.items())
_CAUTION = (
    f'=IF(AND(in_retirement_age<>60,OR({_STALE})),"Caution: the annuity factors on Inputs are '
    'those for age 60. Replace them, or price by Tables.","")'
)


def lay_out_summary(book: Book) -> None:
    sheet = book.sheet("Summary", TITLE, _SUBTITLE, columns=10, width=13)
    show_checks(sheet)
    sheet.tiles(
        ("Member's rate now", "=in_member_rate", PROBABILITY),
        ("Median replacement ratio", "=out_now_median_ratio", PROBABILITY),
        ("Chance of the target", "=out_now_chance", PROBABILITY),
        ('="Rate for "&TEXT(in_confidence,"0%")&" confidence"', "=out_required_rate", PERCENT),
        ("Dynamic rate's gain in chance", "=100*out_dynamic_gain", '+0.0" points";-0.0" points"'),
    )
    sheet.paragraph(_CAUTION, Role.CAUTION)
    sheet.paragraph(_ANSWER)
    sheet.paragraph(_GAIN)
    sheet.paragraph(_BAD_TIMES)
    sheet.gap()
    _policies(sheet)
    sheet.chart(
        Chart(
            "Chance of the target at a fixed rate",
            "labels.rate",
            [f"grid.{sex}" for sex in SEXES],
            "Member's rate, in %",
            "Chance",
            format="0%",
        ),
        Chart(
            "The dynamic rate's path",
            "chart.age",
            [f"chart.{key}" for key in ("median", "low", "high", "one", "escalated")],
            "Age",
            "Member's rate",
            format="0%",
            stress_first=True,
        ),
        rows=20,
    )
    _extremes(sheet)


def _policies(sheet: Sheet) -> None:
    def each(name: str) -> list[str]:
        return [f"={name.format(key)}" for key in POLICIES]

    sheet.table(
        "policies",
        len(POLICIES),
        Column("label", "How the rate is set", list(POLICIES.values()), span=4, text=True),
        Column("cost", "Member's average rate", each("out_{}_cost"), PROBABILITY),
        Column("chance", "Chance of the target", each("out_{}_chance"), PROBABILITY),
        Column("error", "Standard error", each("{}_error"), PROBABILITY),
        *(
            Column(name, f"Ratio, {nth} percentile", each(f"out_{{}}_{name}_ratio"), PROBABILITY)
            for name, (_, nth) in PERCENTILES.items()
        ),
    )


def _extremes(sheet: Sheet) -> None:
    def ours(name: str) -> list[str]:
        return [f"=out_{sex}_{end}_{name}" for sex, end in CASES]

    def theirs(figures: Mapping[tuple[str, str], float | str]) -> list[str]:
        typed = (f'"{x}"' if isinstance(x, str) else x for x in map(figures.get, CASES))
        return [f'=IF(as_published,{figure},"–")' for figure in typed]

    sheet.section("The worst and the best of 35 scenarios")
    labels = [f"{sex.capitalize()}, {end} scenario" for sex, end in CASES]
    typical = [f"={sex}_{end}_typical" for sex, end in CASES]
    sheet.table(
        "published",
        len(CASES),
        Column("label", "Case", labels, span=2, text=True),
        Column("ratio", "Ratio at the rate now", ours("ratio"), PERCENT, span=2),
        Column("typical", "In a typical set of 35", typical, PERCENT, span=2),
        Column("their_ratio", "Published", theirs(published.RATIOS), PERCENT),
        Column("rate", "Member's rate needed", ours("rate"), PROBABILITY, span=2),
        Column("their_rate", "Published", theirs(published.RATES), "0%"),
    )
    sheet.paragraph(
        'The source\'s draws are not published, so its 35 scenarios are not these. "none" means '
        "that no rate within the limits is enough.",
        Role.NOTE,
    )
