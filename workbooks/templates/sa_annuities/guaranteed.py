"""The guaranteed annuity: its functions, and its mortality and payments in plain formulas."""

from workbooks.layout.book import Book
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import FACTOR, GENERAL, PERCENT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.sa_annuities.inputs import QUOTES
from workbooks.templates.sa_annuities.terms import NONE, POINTS, RAND, RAND_CENTS

LIFE_YEARS = 92
"""From the youngest age to 130, with the most improvement that Inputs allows."""
CREDITS = {
    55: (10, -34),
    60: (57, -10),
    65: (101, 26),
    70: (148, 76),
    75: (198, 142),
    80: (236, 207),
    85: (239, 238),
}
"""The published mortality credits of men and women, in basis points."""


def lay_out_guaranteed(book: Book) -> None:
    subtitle = "Monthly in arrears, and priced on today's curve less the reduction in yield."
    sheet = book.sheet("Guaranteed", "The guaranteed annuity", subtitle, 6, 19)
    sheet.section("What the capital buys")
    for key, words, rise in (("level", "Level", "0"), ("rising", "Rising", "in_escalation")):
        call = f"(basis,{rise},mortality)"
        sheet.line(f"out_{key}_income", f"{words} income, a month", f"=GA_INCOME{call}", RAND_CENTS)
        sheet.line(f"out_{key}_pv", "Its present value", f"=GA_INCOME_PV{call}", RAND)
    _quotes(sheet)

    sheet.section("The cost of waiting ten years")
    sheet.paragraph(
        "The life credit is the return that a fund needs to pay the annuity's income for ten years "
        "and then buy it, on an unchanged curve. The mortality credit is the part above the "
        "ten-year rate."
    )
    credit = '=IF(AND([age]>=first_age,[age]+10<=last_age),{},"' + NONE + '")'
    call = "_CREDIT(basis,[age],10,mortality)"
    men, women = zip(*CREDITS.values(), strict=True)
    sheet.table(
        "credits",
        [f"at_{age}" for age in CREDITS],
        Column("age", "Age", list(CREDITS), WHOLE),
        Column("life", "Life credit", credit.format(f"GA_LIFE{call}"), PERCENT),
        Column(
            "mortality",
            "Mortality credit, basis points",
            credit.format(f"10000*GA_MORTALITY{call}"),
            WHOLE,
        ),
        Column("men", "Published, men", men, WHOLE),
        Column("women", "Published, women", women, WHOLE),
    )


def _quotes(sheet: Sheet) -> None:
    sheet.section("What market quotes imply")
    sheet.paragraph("The reduction in yield is after commission. Money's worth is before it.")
    implied = '=IF(AND([age]>=first_age,[age]<=last_age,[quote]>0),{},"' + NONE + '")'
    reduction = "GA_REDUCTION_IN_YIELD(basis,[quote],[age],in_commission,0,mortality)"
    worth = "GA_MONEYS_WORTH(basis,[quote],[age],0,mortality)"
    sheet.table(
        "implied",
        len(QUOTES),
        Column("age", "Age", "=INDEX([quotes.age],[#]+1)", WHOLE),
        Column("quote", "A month, for R100,000", "=INDEX([quotes.quote],[#]+1)", RAND_CENTS),
        Column("reduction", "Reduction in yield", implied.format(reduction), PERCENT),
        Column(
            "their_reduction",
            "Published, for the sample's quote",
            [0.0068, 0.0064, 0.0058],
            PERCENT,
        ),
        Column("worth", "Money's worth", implied.format(worth), POINTS),
        Column("their_worth", "Published, for the sample's quote", [0.935, 0.942, 0.95], POINTS),
    )


def lay_out_mortality(book: Book) -> None:
    subtitle = "The rates that the retiree meets, as mortality improves."
    sheet = book.sheet("Mortality", "Mortality year by year", subtitle, 6, 16)
    sheet.gap()
    sheet.line("first_age", "First age of the table", "=INDEX(MORT_TABLE(mortality),1,1)", WHOLE)
    sheet.line("last_age", "Last age", "=first_age+ROWS(MORT_TABLE(mortality))-1", WHOLE)
    sheet.gap()
    rated = "in_age+[#]-INT([#]/in_improvement_years)"
    sheet.table(
        "life",
        LIFE_YEARS,
        Column("year", "Year", f'=IF({rated}>last_age,"",[#])', WHOLE, first=0),
        Column("age", "Age", "=in_age+[year]", WHOLE),
        Column("rated", "Age in the table", "=[age]-INT([year]/in_improvement_years)", WHOLE),
        Column("q", "qx", "=LIFE_QX([rated],mortality)", FACTOR),
        Column("alive", "Chance of being alive", "=[alive-1]*(1-[q-1])", FACTOR, first=1),
        Column("e", "Expectation of life", "=IF([alive]>0,SUM([alive:])/[alive]-0.5,0)", "0.00"),
        ends_with="year",
        freeze=True,
    )


def lay_out_payments(book: Book) -> None:
    subtitle = (
        "Each month's chance of payment and discount factor, from which annuities are priced."
    )
    sheet = book.sheet("Payments", "Payments month by month", subtitle, 9)
    sheet.gap()
    paid, alive = "[months.paid],[months.v]", "[months.counted],[months.v]"
    for key, rise in (("level", ""), ("rising", ",[months.rise]")):
        income = f"=in_capital/SUMPRODUCT({paid}{rise})"
        sheet.line(f"plain_{key}_income", f"{key.title()} income, a month", income, RAND_CENTS)
        value = f"=plain_{key}_income*SUMPRODUCT({alive}{rise})"
        sheet.line(f"plain_{key}_pv", "Its present value", value, RAND)
    sheet.line("curve_points", "Points on the curve", "=COUNT([curve.term])", WHOLE)
    sheet.gap()
    year, part = "INT([time])", "([time]-INT([time]))"
    survival = f"INDEX([life.alive],{year}+1)*(1-{part}*INDEX([life.q],{year}+1))"
    months = "12*MAX(COUNT([life.year]),in_guarantee)"
    sheet.table(
        "months",
        12 * LIFE_YEARS,
        Column("month", "Month", f'=IF([#]<{months},[#]+1,"")', WHOLE),
        Column("time", "Years", "=[month]/12", "0.000"),
        Column("alive", "Alive", f"=IF([time]<COUNT([life.year]),{survival},0)", FACTOR),
        Column("paid", "Paid", "=IF([time]<=in_guarantee,1,[alive])", FACTOR),
        Column("counted", "Alive, within the projection", "=[alive]*([time]<=in_years)", FACTOR),
        Column("rise", "Escalation", "=(1+in_escalation)^INT(([month]-1)/12)", "0.0000"),
        Column("point", "Curve points passed", '=COUNTIF([curve.term],"<="&[time])', GENERAL),
        Column("v", "Discount factor", f"=EXP(-{_log_growth()})", FACTOR),
        Column("wp", "Paid, at with-profits interest", "=[paid]/(1+in_wp_interest)^[time]", FACTOR),
        ends_with="month",
        freeze=True,
    )


def _log_growth() -> str:
    """−ln v on the net curve: linear between its points, and at its end rates outside them."""

    def force(point: str) -> str:
        return f"LN(1+INDEX([curve.rate],{point})-in_reduction_in_yield)"

    left, right = "INDEX([curve.term],[point])", "INDEX([curve.term],[point]+1)"
    inside = (
        f"(({right}-[time])*{left}*{force('[point]')}+([time]-{left})*{right}*{force('[point]+1')})"
        f"/({right}-{left})"
    )
    outside = f"[time]*{force('MAX([point],1)')}"
    return f"IF(OR([point]=0,[point]=curve_points),{outside},{inside})"
