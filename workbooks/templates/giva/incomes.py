"""The sheets At retirement, which is exact, and By age, which is simulated."""

from pyfuncs.giva.incomes import RESULT_YEARS
from workbooks.layout.book import Book
from workbooks.layout.charts import fan_bands
from workbooks.layout.style import FACTOR, PERCENT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.giva.calls import ERROR, PERCENTILES, call, income
from workbooks.templates.giva.inputs import USD

_EXACT = (
    "=IF(ratchet_share>1+1E-12,1,IF(in_income_factor=0,0,IF(log_spread=0,"
    "IF(LN(factor_used*in_income_factor)-log_mean>1E-12,1,0),"
    "NORM.S.DIST((LN(factor_used*in_income_factor)-log_mean)/log_spread,TRUE))))"
)


def lay_out_retirement(book: Book) -> None:
    subtitle = "The account is lognormal, so everything on the day of the first payment is exact."
    sheet = book.sheet("At retirement", "At the first payment", subtitle)

    sheet.section("The terms")
    sheet.line("deferral", "Years of saving, T", "=in_annuity_age-in_entry_age", WHOLE)
    sheet.line("total_fee", "Both fees, f", "=in_am_fee+in_me_fee", PERCENT)
    own = '=ANNUITY_FACTOR(in_annuity_age,in_air,mortality,1,"advance",0,in_guarantee)'
    sheet.line("factor_table", "Annuity factor on the table", own, FACTOR)
    chosen = '=IF(in_factor_source="Table",factor_table,in_annuity_factor)'
    sheet.line("factor_used", "Annuity factor in use", chosen, FACTOR)
    least = "=in_income_factor*in_deposit"
    sheet.line(
        "out_least_floor", "Income guaranteed at entry", least, USD, "The ratchet can raise it."
    )

    sheet.section("The probability of loss")
    note = "(growth − f) × T"
    sheet.line(
        "log_mean", "Mean of ln(account / deposit)", "=(in_growth-total_fee)*deferral", FACTOR, note
    )
    note = "volatility × √T"
    sheet.line(
        "log_spread", "Its standard deviation", "=in_volatility*SQRT(deferral)", FACTOR, note
    )
    note = "Above 1, the floor always pays at first."
    sheet.line("ratchet_share", "Ratchet × annuity factor", "=in_ratchet*factor_used", FACTOR, note)
    note = "Φ((ln(annuity factor × income factor) − mean) / standard deviation)"
    sheet.line("loss_exact", "By the formula", _EXACT, PERCENT, note)
    first = {"at_age": "in_annuity_age"}
    sheet.line("out_prob_loss", "By the function", f"={call('GIVA_PROB_LOSS', **first)}", PERCENT)
    workings = call("GIVA_PROB_LOSS_WORKINGS", **first)
    sheet.line("loss_simulated", "By the simulation", f"=INDEX({workings},2,3)", PERCENT)
    sheet.line("loss_error", "Its standard error", f"=INDEX({workings},2,4)", ERROR)

    sheet.section("The account and the floor")
    table = sheet.table(
        "start",
        [f"p{n}" for n in PERCENTILES],
        Column("share", "Percentile", [n / 100 for n in PERCENTILES], "0%"),
        Column("account", "Account", f"={call('GIVA_ACCOUNT', percentile='[share]')}", USD),
        Column("floor", "Floor", f"={call('GIVA_FLOOR', percentile='[share]')}", USD),
        Column(
            "plain",
            "Account, by the formula",
            "=in_deposit*EXP(log_mean+log_spread*NORM.S.INV([share]))",
            USD,
        ),
        Column("lowest", "Floor, by the formula", "=MAX(out_least_floor,in_ratchet*[plain])", USD),
        Column("iva", "First IVA", "=[plain]/factor_used", USD),
        Column("giva", "First GIVA", "=MAX([iva],[lowest])", USD),
    )
    for column in ("account", "floor"):
        book.define(f"out_median_{column}", table.part([column, "p50"]))


def lay_out_by_age(book: Book) -> None:
    columns = [
        Column("age", "Age", "=[age-1]+1", WHOLE, first="=in_annuity_age"),
        Column(
            "loss", "Probability of loss", f"={call('GIVA_PROB_LOSS', at_age='[age]')}", PERCENT
        ),
        Column(
            "error", "Its standard error", f"={call('GIVA_PROB_LOSS_SE', at_age='[age]')}", ERROR
        ),
        *(
            Column(f"p{n}", f"GIVA {n}th", f"={income('[age]', n / 100, 'GIVA')}", USD)
            for n in PERCENTILES
        ),
        *fan_bands("band", "p10", "p25", "p75", "p90", format=USD),
    ]
    subtitle = "The figures behind the charts on Summary. All come from one run."
    sheet = book.sheet(
        "By age", "The guaranteed annuity, year by year", subtitle, len(columns), 11.5
    )
    sheet.gap()
    sheet.table("by_age", RESULT_YEARS[-1] + 1, *columns, freeze=True)
