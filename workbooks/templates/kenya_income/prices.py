"""The Products sheet, which prices each product with the add-in's functions."""

from workbooks.layout.book import Book
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import FACTOR, PERCENT, PROBABILITY, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.kenya_income.inputs import KES_CENTS
from workbooks.templates.kenya_income.products import (
    BARRED,
    BASIS,
    MEASURES,
    NEVER,
    PRODUCTS,
    RISING,
    Product,
    if_offered,
)


def lay_out_products(book: Book) -> None:
    subtitle = "What the purchase price S buys, paid yearly in advance from the retirement age."
    sheet = book.sheet("Products", "The products", subtitle, width=16)

    sheet.section("Factors at retirement")
    for name, label, function in (
        ("factor_level", "Life annuity, ä", "ANNUITY_FACTOR"),
        ("factor_increasing", "Increasing annuity, (Iä)", "ANNUITY_FACTOR_INCREASING"),
        ("factor_assurance", "Whole-life assurance, A", "ASSURANCE_FACTOR"),
    ):
        sheet.line(name, label, f"={function}({BASIS},mortality)", FACTOR)
    expectancy = "=LIFE_EXPECTANCY(in_retirement_age,mortality)"
    sheet.line("out_life_expectancy", "Expectation of life, in years", expectancy, "0.00")
    sheet.line(
        "out_drawdown_break_even",
        "Return that drawdown needs in the first year",
        f"=DRAWDOWN_BREAK_EVEN({BASIS},mortality)",
        PERCENT,
        "To keep up with an annuity: (1 + i) / p − 1",
    )
    growth = "=(1+in_invested_return)*(1-in_invested_charge)"
    sheet.line("invested_growth", "What 1 invested grows to in a year", growth, FACTOR)

    sheet.section("The first year's income")
    for product in PRODUCTS:
        income = product.first_income
        offered = if_offered(product.key, income) if product.barred else income
        sheet.line(product.income, product.label, offered, KES_CENTS, product.note)

    sheet.section("What the member qualifies for")
    rules = sheet.table(
        "rules",
        [product.key for product in BARRED],
        Column("label", "Product", [p.label for p in BARRED], span=3, text=True),
        Column("bar", "Not available because", [p.barred for p in BARRED], span=5, text=True),
    )
    for product in BARRED:
        book.define(f"barred_{product.key}", rules.part(["bar", product.key]))

    for product in RISING:
        sheet.section(f"When the {product.label.lower()} overtakes the level one")
        _break_evens(sheet, product)


def _break_evens(sheet: Sheet, product: Product) -> None:
    for measure, words in MEASURES.items():
        name = f"out_{product.key}_{measure}"
        race = f'in_retirement_age,out_level_income,{product.income},{product.rise},"{measure}"'
        age = f'=IF({name}_chance>0,BREAK_EVEN_AGE({race}),"{NEVER}")'
        sheet.line(f"{name}_age", f"Age at which {words} does", age, WHOLE)
        chance = f"=BREAK_EVEN_PROB({race},mortality)"
        sheet.line(f"{name}_chance", "Chance of living to that age", chance, PROBABILITY)
