"""The Sensitivities sheet: one assumption at a time, a step down and a step up."""

from workbooks.layout.book import Book
from workbooks.layout.charts import Chart
from workbooks.layout.style import PERCENT, PROBABILITY
from workbooks.layout.table import Column
from workbooks.templates.giva.calls import call
from workbooks.templates.giva.inputs import PER_DOLLAR

_MOVES = {
    "growth": ("Growth", "=in_growth{}in_growth_step", PERCENT),
    "volatility": ("Volatility", "=MAX(in_volatility{}in_volatility_step,0)", PERCENT),
    "me_fee": ("M&E fee", "=MAX(in_me_fee{}in_me_fee_step,0)", PERCENT),
    "ratchet": ("Ratchet", "=MAX(in_ratchet{}in_ratchet_step,0)", PERCENT),
    "income_factor": ("Income factor", "=in_income_factor*(1{}in_income_factor_step)", PER_DOLLAR),
}
_WAYS = {"-": "lower", "+": "higher"}
_YEARS = (0, 5, 15, 30)


def lay_out_sensitivities(book: Book) -> None:
    cases = [(name, sign) for name in _MOVES for sign in _WAYS]
    labels = ["As on Inputs", *(f"{_MOVES[name][0]} {_WAYS[sign]}" for name, sign in cases)]
    assumptions = [
        Column(
            name,
            heading,
            [
                move.format(sign) if moved == name else f"=in_{name}"
                for moved, sign in [("", ""), *cases]
            ],
            format,
        )
        for name, (heading, move, format) in _MOVES.items()
    ]
    row = {name: f"[{name}]" for name in _MOVES}
    risk_neutral = {name: cell for name, cell in row.items() if name != "growth"}
    results = [
        *(
            Column(
                f"loss{year}",
                f'="Loss at "&(in_annuity_age+{year})',
                f"={call('GIVA_PROB_LOSS', at_age=f'in_annuity_age+{year}', **row)}",
                PROBABILITY,
            )
            for year in _YEARS
        ),
        Column(
            "worth", "The option's worth", f"={call('GIVA_WORTH', **risk_neutral)}", PROBABILITY
        ),
        Column(
            "cost", "Cost of the guarantee", f"={call('GIVA_COST', **risk_neutral)}", PROBABILITY
        ),
    ]
    subtitle = (
        "The probability of loss, the worth and the cost. Every case uses the same random numbers. "
        "Growth does not enter a risk-neutral value."
    )
    sheet = book.sheet("Sensitivities", "Sensitivities", subtitle, 13, 11.5)
    sheet.gap()
    label = Column("label", "Case", labels, span=2, text=True)
    table = sheet.table("cases", len(labels), label, *assumptions, *results)
    for column in results:
        sheet.heat_map(table.column(column.key), high_is_good=False)
    sheet.chart(
        *(
            Chart(title, "cases.label", [f"cases.{key}"], "Case", axis, kind="bar", format="0%")
            for title, key, axis in (
                ("Probability of loss after 15 years", "loss15", "Probability"),
                ("Cost of the guarantee", "cost", "Share of the deposit"),
            )
        )
    )
