"""The House sheet: a lifetime mortgage, as a lump sum or in tranches, and a home reversion."""

from workbooks.layout.book import Book
from workbooks.layout.checks import Check
from workbooks.layout.style import AMOUNT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.kenya_income.income import by_year
from workbooks.templates.kenya_income.inputs import CENTS, KES
from workbooks.templates.kenya_income.products import if_offered

_LENDER = "in_partner_age,in_loan_limits,in_mortgage_age"
_LENDS = 'barred_mortgage=""'


def lay_out_house(book: Book) -> None:
    subtitle = "Income is at the start of each year. The house, debt and estate are at its end."
    sheet = book.sheet("House", "Equity release year by year", subtitle, 11, 15)
    sheet.gap()
    younger = "=MIN(in_retirement_age,in_partner_age)"
    sheet.line("younger_age", "Age of the younger owner", younger, WHOLE)
    loan = f"=in_loan_share*MORTGAGE_LIMIT(in_house,in_retirement_age,{_LENDER})"
    sheet.line("out_loan", "Mortgage: the loan", if_offered("mortgage", loan), KES)
    years = (
        "=IF(ISNUMBER(in_partner_age),ANNUITY_FACTOR_JOINT(in_retirement_age,in_partner_age,0,"
        'mortality,mortality,1,1,1,"continuous"),out_life_expectancy)'
    )
    years = if_offered("reversion", years)
    sheet.line("reversion_years", "Reversion: expected years to the sale", years, "0.00")
    cash = (
        "=REVERSION_CASH(in_house,in_reversion_share,in_retirement_age,in_reversion_yield,"
        "in_house_growth,mortality,in_partner_age,mortality,in_reversion_age)"
    )
    sheet.line("out_reversion_cash", "Reversion: the cash", if_offered("reversion", cash), KES)

    rolled = "*(1+in_mortgage_rate)"
    columns = [
        Column("value", "House", "=in_house*(1+in_house_growth)^([year]+1)", AMOUNT),
        Column("mortgage", "Lump sum: income", "=N(out_mortgage_income)", AMOUNT),
        Column("debt", "Lump sum: debt", f"=N(out_loan){rolled}^([year]+1)", AMOUNT),
        Column("mortgage_left", "Lump sum: estate", "=MAX([value]-[debt],0)", AMOUNT),
        Column(
            "tranches", "Tranches: income", "=N(out_tranches_income)*([year]<in_tranches)", AMOUNT
        ),
        Column(
            "owed",
            "Tranches: debt",
            f"=([owed-1]+[tranches]){rolled}",
            AMOUNT,
            first=f"=[tranches]{rolled}",
        ),
        Column("tranches_left", "Tranches: estate", "=MAX([value]-[owed],0)", AMOUNT),
        Column("reversion", "Reversion: income", "=N(out_reversion_income)", AMOUNT),
        Column(
            "reversion_left",
            "Reversion: estate",
            '=[value]*IF(barred_reversion="",1-in_reversion_share,1)',
            AMOUNT,
        ),
    ]
    by_year(sheet, "house", columns)


def _estate(words: str, key: str, tranches: str) -> Check:
    return Check(
        f"Mortgage {words}: the estate in the year of death",
        "=MORTGAGE_ESTATE(in_house,out_loan,in_retirement_age,in_death_year,in_mortgage_rate,"
        f"in_house_growth,{tranches},{_LENDER})",
        f"=INDEX([house.{key}_left],in_death_year)",
        CENTS,
        when=_LENDS,
    )


CHECKS = [
    _estate("as a lump sum", "mortgage", "1"),
    _estate("in tranches", "tranches", "in_tranches"),
    Check(
        "The mortgage's annuity is worth the loan, year by year",
        "=[comparison.value.mortgage]",
        "=out_loan",
        CENTS,
        when=_LENDS,
    ),
    Check(
        "The reversion's annuity is worth its discounted share",
        "=[comparison.value.reversion]",
        '=IF(barred_reversion="",in_house*in_reversion_share'
        '*((1+in_house_growth)/(1+in_reversion_yield))^reversion_years,"")',
        CENTS,
        when='barred_reversion=""',
    ),
]
