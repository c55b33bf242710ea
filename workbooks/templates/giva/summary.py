"""The Summary sheet: what the floor is worth, and the source's results table."""

from pyfuncs.giva.incomes import RESULT_YEARS
from pyfuncs.giva.pricing import HIGHEST_FEE
from workbooks.layout.book import Book
from workbooks.layout.charts import Chart
from workbooks.layout.checks import show_checks
from workbooks.layout.style import PERCENT, PROBABILITY, WHOLE, Role
from workbooks.layout.table import Column
from workbooks.templates.giva.calls import PERCENTILES, call, income
from workbooks.templates.giva.inputs import USD

TITLE = "US: a variable payout annuity with a guaranteed floor"
_SUBTITLE = (
    '=TEXT(in_deposit,"$#,##0")&" is paid in at "&in_entry_age&" and annuitised at "&in_annuity_age'
    '&". Growth: "&TEXT(in_growth,"0.00%")&". Volatility: "&TEXT(in_volatility,"0.00%")&". Fees: "'
    '&TEXT(total_fee,"0.00%")&". Mortality: "&in_table&"."'
)
_VERDICT = (
    '="In shares of the deposit, the guarantee costs "&TEXT(out_cost,"0.0%")&" and the mortality '
    'and expense fee takes "&TEXT(out_fee_value,"0.0%")&IF(ISNUMBER(out_fair_fee),".",'
    f'". No fee up to {HIGHEST_FEE:.0%} a year would pay for this floor.")'
)
_ERRORS = (
    "=\"IVA is the plain annuity's yearly income, and GIVA the guaranteed one's, by percentile. "
    'Standard errors: at most "&TEXT(100*MAX([by_age.error]),"0.00")&" points for a probability, '
    'and "&TEXT(100*out_worth_se,"0.00")&" for the worth."'
)
_CAUTION = (
    "=IF(AND(in_income_factor=0.2464,deferral<>30),\"Caution: the income factor is the source's "
    'for 30 years of saving. ","")&IF(ABS(factor_used/factor_table-1)>0.02,"Caution: the quoted '
    'annuity factor is "&TEXT(factor_used,"0.000")&", where the table gives "'
    '&TEXT(factor_table,"0.000")&". Change it, or choose Table on Inputs.","")'
)


def lay_out_summary(book: Book) -> None:
    sheet = book.sheet("Summary", TITLE, _SUBTITLE, columns=13, width=12)
    show_checks(sheet)
    sheet.tiles(
        ("Income guaranteed at entry, a year", "=out_least_floor", USD),
        ('="Chance that the floor pays at "&in_annuity_age', "=out_prob_loss", PROBABILITY),
        ("The option's worth", "=out_worth", PROBABILITY),
        ("Cost of the guarantee", "=out_cost", PROBABILITY),
        ("Fair fee, a year", "=out_fair_fee", PERCENT),
    )
    sheet.gap()
    sheet.paragraph(_VERDICT)
    sheet.paragraph(_CAUTION, Role.CAUTION)
    keys = [f"y{year}" for year in RESULT_YEARS]
    results = sheet.table(
        "results",
        keys,
        Column("age", "Age", [f"=in_annuity_age+{year}" for year in RESULT_YEARS], WHOLE),
        Column(
            "survival",
            "Survival from entry",
            "=LIFE_PX(in_entry_age,[age]-in_entry_age,mortality)",
            PROBABILITY,
        ),
        *(
            Column(
                f"{product}{n}", f"{product} {n}th", f"={income('[age]', n / 100, product)}", USD
            )
            for product in ("IVA", "GIVA")
            for n in PERCENTILES
        ),
        Column(
            "loss", "Probability of loss", f"={call('GIVA_PROB_LOSS', at_age='[age]')}", PROBABILITY
        ),
    )
    sheet.paragraph(_ERRORS, Role.NOTE)
    sheet.heat_map(results.column("loss"), high_is_good=False)
    for year, key in zip(RESULT_YEARS[1:], keys[1:], strict=True):
        book.define(f"out_prob_loss_after_{year}", results.part(["loss", key]))
    sheet.chart(
        Chart(
            "GIVA: 10th, 25th, 50th, 75th and 90th percentiles",
            "by_age.age",
            ["by_age.p10", "by_age.band1", "by_age.band2", "by_age.band3", "by_age.p50"],
            "Age",
            "$ a year",
            kind="fan",
            label_every=5,
        ),
        Chart(
            "Probability of loss: the floor is paying",
            "by_age.age",
            ["by_age.loss"],
            "Age",
            "Probability",
            kind="column",
            format="0%",
            label_every=5,
        ),
    )
