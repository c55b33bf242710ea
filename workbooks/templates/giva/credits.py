"""The Credits sheet: what pooling adds, and what a fixed annuity returns to a long life."""

from workbooks.layout.book import Book
from workbooks.layout.charts import Chart
from workbooks.layout.style import COUNT, FACTOR, PERCENT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.giva.inputs import QUOTES, SPARE_ROWS, USD

CREDIT_AGES = range(55, 96, 5)


def lay_out_credits(book: Book) -> None:
    subtitle = "Why annuitise at all: those who live share the capital of those who die."
    sheet = book.sheet("Credits", "Mortality credits and returns", subtitle)

    sheet.section("The credit in the coming year: (1 + i) / p − 1 − i")
    pool = "MORT_BLEND(in_male_table,in_female_table,in_male_share)"
    men, women = (f"LIFE_QX([age],in_{sex}_table)" for sex in ("male", "female"))
    q = f"=in_male_share*{men}+(1-in_male_share)*{women}"
    sheet.table(
        "credits",
        [f"a{age}" for age in CREDIT_AGES],
        Column("age", "Age", CREDIT_AGES, WHOLE),
        Column("q", "qx of the pool", q, FACTOR),
        Column(
            "points",
            "Credit, in basis points",
            f"=10000*MORTALITY_CREDIT([age],in_credit_interest,{pool})",
            COUNT,
        ),
        Column(
            "plain",
            "By the formula",
            "=10000*((1+in_credit_interest)/(1-[q])-1-in_credit_interest)",
            COUNT,
        ),
    )
    chart = Chart(
        "Mortality credit by age",
        "credits.age",
        ["credits.points"],
        "Age",
        "Basis points",
        kind="column",
    )
    sheet.chart(chart, rows=14)

    sheet.section("The return on a fixed annuity")
    age, income = (f"N(INDEX([quotes.{key}],[#]+1))" for key in ("age", "income"))
    figures = [
        ("income", "Monthly income", income, USD),
        ("months", "Payments", "12*(in_final_age-[age])", COUNT),
        (
            "rate",
            "Effective yearly return",
            'ANNUITY_RETURN(in_quote_price,[age],12*[income],in_final_age,12,"arrears")',
            PERCENT,
        ),
        (
            "value",
            "Payments valued at that return",
            "PV((1+[rate])^(1/12)-1,[months],-[income])",
            USD,
        ),
    ]
    count = len(QUOTES) + SPARE_ROWS
    sheet.table(
        "yields",
        [f"q{k}" for k in range(count)],
        Column(
            "age", "Bought at age", f'=IF(AND({age}*{income}>0,{age}<in_final_age),{age},"")', WHOLE
        ),
        *(
            Column(key, heading, f'=IF([age]="","",{formula})', format)
            for key, heading, formula, format in figures
        ),
    )
