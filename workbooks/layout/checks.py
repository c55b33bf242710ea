"""The Checks sheet, which reconciles a template's figures and sets them beside published ones."""

from typing import NamedTuple

from workbooks.layout.book import Book
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import COUNT
from workbooks.layout.table import Column
from workbooks.problems import CHECKS, FAILED, NOT_APPLICABLE, PASSED

ROUNDING = 1e-9
"""What two exact calculations may differ by, relative to their size."""


class Check(NamedTuple):
    """Two figures that must agree. Each is a formula, or a number from a publication.

    `tolerance` is absolute; left out, it allows for rounding alone. The check applies only `when`
    that condition holds.
    """

    label: str
    figure: str
    against: str | float
    format: str
    tolerance: str | float | None = None
    when: str | None = None


def lay_out_checks(book: Book, checks: list[Check]) -> Sheet:
    """Add the sheet, which names the number of failures out_checks_failed."""
    sheet = book.sheet(
        "Checks",
        "Checks",
        "Functions against plain-formula workings, and against published figures while the inputs "
        f"are the published ones. A check that does not apply shows {NOT_APPLICABLE}.",
        columns=9,
    )
    sheet.gap()
    for name, label, status in (
        ("checks_held", "Hold", PASSED),
        ("checks_idle", "Do not apply", NOT_APPLICABLE),
    ):
        sheet.line(name, label, f'=COUNTIF([checks.status],"{status}")', COUNT)
    sheet.line("out_checks_failed", "Fail", "=ROWS([checks.status])-checks_held-checks_idle", COUNT)
    sheet.gap()
    formats = [check.format for check in checks]
    rounding = f"={ROUNDING:.0E}*MAX(1,ABS(N([against])))"
    table = sheet.table(
        "checks",
        len(checks),
        Column("label", "Check", [check.label for check in checks], span=4, text=True),
        Column("figure", "Figure", [_shown(check) for check in checks], formats),
        Column("against", "Compared with", [check.against for check in checks], formats),
        Column(
            "gap", "Difference", '=IF(COUNT([figure],[against])=2,[figure]-[against],"")', formats
        ),
        Column(
            "tolerance",
            "Tolerance",
            [rounding if check.tolerance is None else check.tolerance for check in checks],
            "0.0E+00",
        ),
        Column("status", "Status", [_status(check) for check in checks]),
        freeze=True,
    )
    book.define(CHECKS, table.area)
    sheet.traffic_light(table.column("status"), f'{{}}="{PASSED}"', f'{{}}="{FAILED}"')
    return sheet


def show_checks(summary: Sheet) -> None:
    """Say on a Summary whether all checks hold."""
    area = summary.paragraph(
        '=IF(out_checks_failed=0,"All "&checks_held&" checks hold.",'
        '"Checks that fail: "&out_checks_failed&". Do not rely on these figures; see Checks.")'
    )
    summary.traffic_light(area, "out_checks_failed=0", "out_checks_failed>0")


def _shown(check: Check) -> str:
    return f'=IF({check.when},{check.figure[1:]},"")' if check.when else check.figure


def _status(check: Check) -> str:
    """Words agree if they are the same, and an error never does."""
    holds = "IF(ISNUMBER([gap]),ABS([gap])<=[tolerance],[figure]=[against])"
    status = f'IF({holds},"{PASSED}","{FAILED}")'
    if check.when:
        status = f'IF({check.when},{status},"{NOT_APPLICABLE}")'
    return f'=IFERROR({status},"{FAILED}")'
