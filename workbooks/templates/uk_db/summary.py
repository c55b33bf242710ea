"""The Summary sheet: the two liabilities, and what longer life adds."""

from workbooks.layout.book import Book
from workbooks.layout.checks import show_checks
from workbooks.layout.style import PERCENT, Role
from workbooks.layout.table import Column
from workbooks.templates.uk_db.basis import CURVE, PENCE, POUNDS
from workbooks.templates.uk_db.liabilities import FORMATS, LABELS, MEASURES
from workbooks.templates.uk_db.longevity import SCALES, charts
from workbooks.templates.uk_db.members import CASES

TITLE = "UK: defined-benefit liabilities and longevity"
_SUBTITLE = (
    '="An active member aged "&ROUND(active_age,1)&" with "&ROUND(active_service,1)&" years of '
    'service, and a pensioner aged "&ROUND(pensioner_age,1)&". Interest: "'
    f'&IF(in_discounting="{CURVE}","own curve",TEXT(in_interest,"0.00%"))&". Men: "&in_table'
    '&". Women: "&in_female_table&", improved to "&in_first_year&"."'
)


def lay_out_summary(book: Book) -> None:
    sheet = book.sheet("Summary", TITLE, _SUBTITLE, columns=8, width=17)
    show_checks(sheet)
    sheet.tiles(
        ("Active man: PSAL", "=out_psal_active", PENCE),
        ("The same, if leavers keep their pension", "=out_psal_leavers_active", PENCE),
        ("Male pensioner: PSAL", "=out_psal_pensioner", PENCE),
        (
            "One more year of life, for both",
            "=out_year_cost_active+out_year_cost_pensioner",
            POUNDS,
        ),
    )
    sheet.gap()
    growth = '="Growth in PSAL from "&in_first_year&" to "&[period.year.last]&", scale {}"'.format
    formats = [POUNDS if format == PENCE else format for format in FORMATS] + [PERCENT] * 2
    sheet.table(
        "overview",
        len(formats),
        Column("label", "Measure", [*LABELS, growth("A"), growth("B")], span=4, text=True),
        *(
            Column(
                case.key,
                case.label,
                [f"=[measures.{case.key}.{key}]" for key in MEASURES]
                + [f"=out_growth_{case.key}_{scale}" for scale in "ab"],
                formats,
            )
            for case in CASES
        ),
    )
    sheet.paragraph(SCALES, Role.NOTE)
    sheet.chart(*charts("period", "PSAL on each year's rates", "PSAL", POUNDS))
