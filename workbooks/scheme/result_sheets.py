"""The sheets of a valuation that give its results: Summary, Cash flows and Sensitivities."""

from pyfuncs.defined_benefit.scheme import STATUSES
from workbooks.layout.book import Book
from workbooks.layout.charts import Chart
from workbooks.layout.checks import show_checks
from workbooks.layout.style import COUNT, FACTOR, PROBABILITY, WHOLE, Role
from workbooks.layout.table import Column
from workbooks.scheme.member_sheets import Live
from workbooks.scheme.valuation import SchemeValuation
from workbooks.templates.uk_db.basis import POUNDS

TITLE = "Valuation of a defined-benefit scheme"
_YEARS, _CHANGE = "0.0", "+0.0%;-0.0%;0.0%"


def lay_out_summary(book: Book, valuation: SchemeValuation, file: str) -> Live:
    assumptions, left_out = valuation.assumptions, len(valuation.left_out["row"])
    subtitle = (
        f"Members from {file}, valued at {assumptions.inputs['valuation_date']:%d %B %Y} on the "
        f"basis of {assumptions.source}."
    )
    sheet = book.sheet("Summary", TITLE, subtitle, columns=8, width=19)
    show_checks(sheet)
    sheet.tiles(
        ("Past service liability", "=out_liability", POUNDS),
        ("Duration", "=out_duration", f'{_YEARS}" years"'),
        ("Rows valued", "=[totals.rows.total]", COUNT),
        ("Rows left out", f"={left_out}", COUNT),
    )
    for caution in valuation.cautions():
        sheet.paragraph(caution, Role.CAUTION)
    sheet.gap()
    *parts, _ = valuation.totals
    add = "+".join(f"[totals.{{0}}.{status}]" for status in STATUSES).format
    timed = "+".join(
        f"[totals.liability.{status}]*[totals.duration.{status}]" for status in STATUSES
    )
    cost = float(valuation.valued.service_cost.sum())
    table = sheet.table(
        "totals",
        [*STATUSES, "total"],
        Column(
            "label", "Status", [t.status.capitalize() for t in valuation.totals], span=2, text=True
        ),
        Column("rows", "Rows", [t.rows for t in parts], COUNT, last=f"={add('rows')}"),
        Column(
            "liability",
            "Liability",
            [t.liability for t in parts],
            POUNDS,
            last=f"={add('liability')}",
        ),
        Column("share", "Share", "=IF(out_liability=0,0,[liability]/out_liability)", PROBABILITY),
        Column(
            "duration",
            "Duration, years",
            [t.duration for t in parts],
            _YEARS,
            last=f"=IF([liability]=0,0,({timed})/[liability])",
        ),
        Column(
            "paid",
            "Paid in the first year",
            [f"=[flows.{t.status}.first]" for t in valuation.totals],
            POUNDS,
        ),
        Column("cost", "Service cost", [cost, "–", "–"], POUNDS, last="=[totals.cost.active]"),
    )
    for name in ("liability", "duration"):
        book.define(f"out_{name}", table.part([name, "total"]))
    for status in STATUSES:
        book.define(f"out_liability_{status}", table.part(["liability", status]))
    flows = [f"flows.{status}" for status in STATUSES]
    sheet.chart(
        Chart(
            "Expected pension payments",
            "flows.year",
            flows,
            "Years from the valuation",
            "A year",
            kind="stacked",
            format=POUNDS,
            label_every=10,
        ),
        Chart(
            "Sensitivities",
            "other.label",
            ["other.share"],
            "Assumption",
            "Change in the liability",
            kind="bar",
            format="0%",
        ),
        rows=21,
    )
    formulas = {
        "rows": 'COUNTIF(members_status,"{}")',
        "liability": 'SUMIF(members_status,"{}",members_liability)',
    }
    return {
        table.part([key, status]): [formula.format(status)]
        for key, formula in formulas.items()
        for status in STATUSES
    }


def lay_out_cash_flows(book: Book, valuation: SchemeValuation) -> None:
    payments, values = valuation.valued.payments, valuation.valued.present_values.sum(axis=0)
    subtitle = (
        "Expected payments for past service. Year 1 starts on the valuation date. The present "
        "value discounts each payment from its own day."
    )
    sheet = book.sheet("Cash flows", "Cash flows", subtitle, 7, 17)
    sheet.gap()
    sheet.table(
        "flows",
        len(values),
        Column("year", "Year", range(1, len(values) + 1), WHOLE),
        *_by_status(payments.tolist()),
        Column("v", "Discount to the year's start", "=DISCOUNT_FACTOR([year]-1,basis_i)", FACTOR),
        Column("value", "Present value", values.tolist(), POUNDS),
        freeze=True,
    )


def lay_out_sensitivities(book: Book, valuation: SchemeValuation) -> None:
    subtitle = (
        "Each row revalues every member, with one assumption changed. A pension increase that the "
        "membership file gives is left as it is."
    )
    sheet = book.sheet("Sensitivities", "Sensitivities", subtitle, 9, 16)
    sheet.gap()
    sheet.line("unchanged", "Liability on the basis", "=out_liability", POUNDS)
    sheet.gap()
    others = valuation.sensitivities
    sheet.table(
        "other",
        len(others),
        Column("label", "Change of basis", list(others), span=3, text=True),
        *_by_status([list(map(float, column)) for column in zip(*others.values(), strict=True)]),
        Column("change", "Change", "=[total]-out_liability", POUNDS),
        Column(
            "share", "Change, as a share", "=IF(out_liability=0,0,[change]/out_liability)", _CHANGE
        ),
    )


def _by_status(amounts: list[list[float]]) -> list[Column]:
    pairs = zip(STATUSES, amounts, strict=True)
    total = "=" + "+".join(f"[{status}]" for status in STATUSES)
    return [
        *(Column(status, status.capitalize(), column, POUNDS) for status, column in pairs),
        Column("total", "Total", total, POUNDS),
    ]
