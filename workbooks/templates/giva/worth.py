"""The Worth sheet: the floor's risk-neutral values, for this contract and by age at entry."""

from pyfuncs.giva.pricing import HIGHEST_FEE
from workbooks.layout.book import Book
from workbooks.layout.charts import Chart
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import PERCENT, WHOLE, Role
from workbooks.layout.table import Column
from workbooks.templates.giva.calls import ERROR, call, fair_fee
from workbooks.templates.giva.inputs import ENTRANTS, PER_DOLLAR, SPARE_ROWS, USD


def lay_out_worth(book: Book) -> None:
    subtitle = "Values at entry, with returns that earn the risk-free rate and no management fee."
    sheet = book.sheet("Worth", "What the floor is worth", subtitle)

    sheet.section("This contract, as shares of the deposit")
    rate = "=IF(ISNUMBER(in_risk_free),in_risk_free,in_air)"
    sheet.line("interest", "Risk-free rate in use", rate, PERCENT)
    for name, label, note in (
        ("worth", "The option's worth", "(Benefits − fees) / deposit − 1, as published."),
        ("cost", "Cost of the guarantee", "The value of GIVA − IVA."),
    ):
        function = f"GIVA_{name.upper()}"
        sheet.line(f"out_{name}", label, f"={call(function)}", PERCENT, note)
        sheet.line(f"out_{name}_se", "Its standard error", f"={call(f'{function}_SE')}", ERROR)
    taken = "=(value_free-value_plain)/in_deposit"
    note = "The plain annuity with no fee, less the same with it."
    sheet.line("out_fee_value", "Value that the fee takes", taken, PERCENT, note)
    note = f"It takes as much as the guarantee then costs. None, if {HIGHEST_FEE:.0%} would not."
    sheet.line("out_fair_fee", "Fair fee, a year", f"={fair_fee('out_cost')}", PERCENT, note)

    sheet.section("The same in dollars, from Saving and Payout")
    for name, label, amounts in (
        ("value_free", "Plain annuity, with no fee", "[payout.free]"),
        ("value_plain", "Plain annuity", "[payout.iva]"),
        ("out_benefits", "Benefits: the guaranteed annuity", "[payout.giva]"),
        ("fees_in_payment", "Fees in payment", "[payout.fee]"),
    ):
        sheet.line(name, label, f"=SUMPRODUCT([payout.weight],{amounts})", USD)
    sheet.line("fees_in_saving", "Fees while saving", "=SUM([saving.value])", USD)
    net = "=out_benefits-fees_in_payment-fees_in_saving"
    note = "The fee has lowered the benefits too, so this counts it twice."
    sheet.line("out_benefits_less_fees", "Benefits less fees", net, USD, note)

    _by_entry_age(sheet)


def _by_entry_age(sheet: Sheet) -> None:
    sheet.section("By age at entry")
    sheet.paragraph("Ages after the first payment, or below the table, are left out.", Role.NOTE)
    entrant = {"entry_age": "[age]", "income_factor": "[factor]"}
    age = "INDEX([entrants.age],[#]+1)"
    figures = [
        ("factor", "Income factor", "N(INDEX([entrants.factor],[#]+1))", PER_DOLLAR),
        ("net", "Benefits less fees", "in_deposit*(1+[worth])", USD),
        ("worth", "The option's worth", call("GIVA_WORTH", **entrant), PERCENT),
        ("error", "Its standard error", call("GIVA_WORTH_SE", **entrant), ERROR),
        ("cost", "Cost of the guarantee", call("GIVA_COST", **entrant), PERCENT),
        ("fee", "Fair fee", fair_fee("[cost]", **entrant), PERCENT),
    ]
    sheet.table(
        "entry",
        len(ENTRANTS) + SPARE_ROWS,
        Column(
            "age",
            "Age at entry",
            f'=IF(AND(N({age})>=MAX(first_age,1),{age}<=in_annuity_age),{age},"")',
            WHOLE,
        ),
        *(
            Column(key, heading, f'=IF([age]="","",{formula})', format)
            for key, heading, formula, format in figures
        ),
    )
    sheet.chart(
        Chart(
            "Worth and cost by age at entry",
            "entry.age",
            ["entry.worth", "entry.cost"],
            "Age at entry",
            "Share of the deposit",
            kind="column",
            format="0%",
        ),
        rows=15,
    )
