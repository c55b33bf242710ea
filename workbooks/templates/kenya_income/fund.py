"""The Fund sheet: from contributions to the price of an income."""

from workbooks.layout.book import Book
from workbooks.layout.style import WHOLE
from workbooks.layout.table import Column
from workbooks.templates.kenya_income.inputs import KES, LATEST_RETIREMENT, YOUNGEST


def lay_out_fund(book: Book) -> None:
    sheet = book.sheet("Fund", "The fund", "From contributions to the price of an income.", 7, 16)

    sheet.section("At retirement")
    sheet.line("years_to_go", "Years to retirement", "=in_retirement_age-in_age", WHOLE)
    chosen = '=IF(in_fund_method="Published",fund_published,fund_projected)'
    sheet.line("out_fund", "Fund", chosen, KES, "By the method chosen on Inputs.")
    sheet.line("out_cash", "Cash taken", "=out_fund*in_cash_share", KES)
    sheet.line("out_price", "Purchase price, S", "=out_fund-out_cash", KES)

    sheet.section("The published method")
    sheet.line(
        "out_contributions_pv",
        "Present value of contributions",
        "=in_contribution_rate*in_salary*in_service_n/(in_service_s*in_service_d)",
        KES,
        "Rate × salary × N / (s × D)",
    )
    rolled_up = "=out_contributions_pv*(1+in_fund_return)^years_to_go"
    sheet.line("fund_published", "Rolled up to retirement", rolled_up, KES)

    sheet.section("The projection")
    sheet.line(
        "fund_projected",
        "Fund at retirement",
        '=in_contribution_rate*in_salary*ANNUITY_FACTOR_CERTAIN(years_to_go,in_fund_return,1,"advance",'
        "in_salary_growth)*(1+in_fund_return)^years_to_go",
        KES,
        "Contributions are paid at the start of each year.",
    )
    sheet.gap()
    working = "[age]<in_retirement_age"
    sheet.table(
        "saving",
        LATEST_RETIREMENT - YOUNGEST + 1,
        Column("age", "Age", '=IF([#]>years_to_go,"",[age-1]+1)', WHOLE, first="=in_age"),
        Column("opening", "Fund at that age", "=[closing-1]", KES, first=0),
        Column("salary", "Salary", f'=IF({working},in_salary*(1+in_salary_growth)^[#],"")', KES),
        Column("paid", "Contribution", f'=IF({working},in_contribution_rate*[salary],"")', KES),
        Column("earned", "Return", f'=IF({working},([opening]+[paid])*in_fund_return,"")', KES),
        Column("closing", "Fund a year on", f'=IF({working},[opening]+[paid]+[earned],"")', KES),
        ends_with="age",
    )
