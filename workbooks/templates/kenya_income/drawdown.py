"""The Drawdown sheet: the capped and the flexible fund, year by year."""

from workbooks.layout.book import Book
from workbooks.layout.checks import Check
from workbooks.layout.style import AMOUNT, COUNT, FACTOR, PROBABILITY, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.kenya_income.commutation import at_age
from workbooks.templates.kenya_income.income import by_year
from workbooks.templates.kenya_income.inputs import CENTS, KES
from workbooks.templates.kenya_income.products import (
    DRAWDOWN,
    NEVER,
    Product,
    drawdown_plan,
    if_offered,
)

_DRAWING = "[age]<drawdown_ends"
_DUE = {"capped": "in_drawdown_income,[cap]", "flexible": "flexible_wanted"}


def lay_out_drawdown(book: Book) -> None:
    subtitle = "Income is taken at the start of each year, in KES. What is left is after tax."
    sheet = book.sheet("Drawdown", "Drawdown year by year", subtitle, 10)
    sheet.gap()
    wanted = "=IF(ISNUMBER(in_drawdown_income),in_drawdown_income,out_level_income)"
    sheet.line("flexible_wanted", "Flexible drawdown: income wanted", wanted, KES)
    ends = "=IF(ISNUMBER(in_annuity_age),in_annuity_age,last_age+1)"
    note = "With an annuity, or with the end of the table."
    sheet.line("drawdown_ends", "Age at which drawdown ends", ends, WHOLE, note)
    for product in DRAWDOWN:
        key, chance = product.key, f"out_{product.key}_ruin_chance"
        age = if_offered(key, f'=IF({chance}>0,{drawdown_plan(key, "ruin_age")},"{NEVER}")')
        sheet.line(f"out_{key}_ruin_age", f"{product.label}: runs out at age", age, WHOLE)
        living = if_offered(key, f"={drawdown_plan(key, 'ruin_chance')}")
        sheet.line(chance, "Chance of living to that age", living, PROBABILITY)

    factor = f"=IF([age]>last_age,1,{at_age('N', '[age]')}/{at_age('D', '[age]')})"
    cap = "in_cap*[capped_fund]/[factor]"
    review = "OR(MOD([year],in_review_years)=0,[age]>=in_review_age)"
    columns = [
        Column("factor", "Life annuity, ä", factor, FACTOR),
        Column("cap", "Cap", f"=IF({review},{cap},[cap-1])", AMOUNT, first=f"={cap}"),
        *(column for product in DRAWDOWN for column in _columns(product.key)),
    ]
    by_year(sheet, "drawdown", columns)


def _columns(key: str) -> list[Column]:
    fund, name = f"[{key}_fund]", key.capitalize()
    drawn, bought = f"MIN({_DUE[key]},{fund})", f"{fund}/[factor]"
    return [
        Column(
            f"{key}_fund",
            f"{name}: fund",
            f"=IF([age]>drawdown_ends,0,([{key}_fund-1]-[{key}-1])*invested_growth)",
            AMOUNT,
            first=f'=IF(barred_{key}="",out_price,0)',
        ),
        Column(
            key,
            f"{name}: income",
            f"=IF({_DRAWING},{drawn},IF([age]>last_age,0,IF([age]=drawdown_ends,{bought},[{key}-1])))",
            AMOUNT,
            first=f"=IF({_DRAWING},{drawn},{bought})",
        ),
        Column(
            f"{key}_left",
            f"{name}: left on death",
            f"=IF({_DRAWING},({fund}-[{key}])*invested_growth*(1-in_death_tax),0)",
            AMOUNT,
        ),
    ]


def _reconciled(product: Product, words: str, measure: str, column: str | None) -> Check:
    age = "in_retirement_age+in_death_year-1"
    return Check(
        f"{product.label}: {words} in the year of death",
        f"={drawdown_plan(product.key, measure, age)}",
        f"=INDEX({column},in_death_year)",
        CENTS,
        "=1E-9*MAX(1,out_price*MAX(1,invested_growth)^in_death_year)",
        f'AND(barred_{product.key}="",{age}<=last_age)',
    )


CHECKS = [
    *(_reconciled(product, "income", "income", product.paid) for product in DRAWDOWN),
    *(_reconciled(product, "what is left", "death_benefit", product.left) for product in DRAWDOWN),
    Check(
        "Capped drawdown: years above the cap",
        "=SUMPRODUCT(([drawdown.capped]>[drawdown.cap])*([drawdown.age]<drawdown_ends))",
        0,
        COUNT,
        when='barred_capped=""',
    ),
    Check(
        "Flexible drawdown: age at which it runs out",
        "=out_flexible_ruin_age",
        '=in_retirement_age+COUNTIFS([drawdown.flexible],">="&flexible_wanted*(1-1E-10),'
        '[drawdown.age],"<"&drawdown_ends)',
        WHOLE,
        when="ISNUMBER(out_flexible_ruin_age)",
    ),
]
