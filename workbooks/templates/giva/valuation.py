"""The sheets Saving and Payout: the option's worth, year by year, in plain formulas."""

from workbooks.layout.book import Book
from workbooks.layout.style import FACTOR, WHOLE, money
from workbooks.layout.table import Column
from workbooks.templates.giva.calls import call
from workbooks.templates.giva.inputs import EARLIEST_ANNUITY, LATEST_ANNUITY, YOUNGEST
from workbooks.templates.mortality import TABLE_ROWS

_CENTS = money("$", 2)


def lay_out_saving(book: Book) -> None:
    subtitle = "The fee on the account at the end of each year, with returns at the risk-free rate."
    sheet = book.sheet("Saving", "Fees while saving", subtitle, 7)
    sheet.gap()
    sheet.table(
        "saving",
        LATEST_ANNUITY - YOUNGEST + 1,
        Column("year", "Year", '=IF([#]>deferral,"",[year-1]+1)', WHOLE, first=0),
        Column("age", "Age", "=in_entry_age+[year]", WHOLE),
        Column(
            "alive",
            "Chance of being alive",
            "=[alive-1]*(1-LIFE_QX([age-1],mortality))",
            FACTOR,
            first=1,
        ),
        Column("v", "Discount factor", "=(1+interest)^-[year]", FACTOR),
        Column(
            "account",
            "Expected account",
            "=[account-1]*(1+interest)*EXP(-in_me_fee)",
            _CENTS,
            first="=in_deposit",
        ),
        Column("fee", "Fee", "=in_me_fee*[account]", _CENTS, first=0),
        Column("value", "Its value", "=[fee]*[alive]*[v]", _CENTS),
        ends_with="year",
        freeze=True,
    )


def lay_out_payout(book: Book) -> None:
    life_part = 'SUMIF([payout.year],">="&MAX([year],in_guarantee),[payout.D])'
    reserve = f"=PV(in_air,MAX(in_guarantee-[year],0),-1,0,1)+IF([D]>0,{life_part}/[D],0)"
    columns = [
        Column("year", "Year k", '=IF([#]>=payments,"",[year-1]+1)', WHOLE, first=0),
        Column("age", "Age", "=in_annuity_age+[year]", WHOLE),
        Column(
            "alive",
            "Survival from the first payment",
            "=[alive-1]*(1-LIFE_QX(MIN([age-1],last_age),mortality))",
            FACTOR,
            first=1,
        ),
        Column("D", "Discounted at the assumed rate", "=[alive]/(1+in_air)^[year]", FACTOR),
        Column("reserve", "Annuity-due, ä(k)", reserve, FACTOR),
        Column(
            "weight",
            "Value of $1 at entry",
            "=reaching*IF([year]<in_guarantee,1,[alive])/(1+interest)^(deferral+[year])",
            FACTOR,
        ),
        _plain("free", "Expected IVA with no fee", "0"),
        _plain("fair", "Expected IVA at the fair fee", "out_fair_fee", optional=True),
        _plain("iva", "Expected IVA", "in_me_fee"),
        Column(
            "top_up",
            "Simulated mean of GIVA − IVA",
            f"=IF([weight]>0,in_deposit*INDEX({call('GIVA_COST_WORKINGS')},[year]+2,3),0)",
            _CENTS,
        ),
        Column("giva", "Expected GIVA", "=[iva]+[top_up]", _CENTS),
        Column("fee", "Fee on ä(k) × GIVA", "=in_me_fee*[reserve]*[giva]", _CENTS),
    ]
    subtitle = (
        "Expected payments, with returns at the risk-free rate. Only GIVA − IVA is simulated."
    )
    sheet = book.sheet("Payout", "Benefits and fees in payment", subtitle, len(columns), 13)
    sheet.gap()
    sheet.line("first_age", "First age of the table", "=INDEX(MORT_TABLE(mortality),1,1)", WHOLE)
    sheet.line("last_age", "Last age", "=first_age+ROWS(MORT_TABLE(mortality))-1", WHOLE)
    sheet.line("payments", "Most payments", "=MAX(last_age+1-in_annuity_age,in_guarantee)", WHOLE)
    reaching = "=INDEX([saving.alive],deferral+1)"
    sheet.line("reaching", "Chance of reaching the first payment", reaching, FACTOR)
    sheet.gap()
    sheet.table("payout", TABLE_ROWS - EARLIEST_ANNUITY, *columns, ends_with="year", freeze=True)


def _plain(key: str, heading: str, fee: str, optional: bool = False) -> Column:
    """E[IVA] at a fee. An `optional` fee may be a word, which leaves the column empty."""
    form = f'=IF(ISNUMBER({fee}),{{}},"")' if optional else "={}"
    first = f"in_deposit*((1+interest)*EXP(-{fee}))^deferral/factor_used"
    later = f"[{key}-1]*(interest+EXP(-{fee}))/(1+in_air)"
    return Column(key, heading, form.format(later), _CENTS, first=form.format(first))
