"""The products, and the Products sheet, which prices them with the add-in's functions."""

from typing import NamedTuple

from workbooks.layout.book import Book
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import FACTOR, PERCENT, PROBABILITY, WHOLE
from workbooks.templates.kenya_income.inputs import KES_CENTS

NOT_AVAILABLE, NEVER = "not available", "never"
BASIS = "in_retirement_age,in_interest"


class Product(NamedTuple):
    """A way to spend the purchase price. Formulas of a year see [year], counted from 0."""

    key: str
    label: str
    first_income: str
    note: str
    growth: str = ""
    """The year's payment over the first, as a factor to multiply by."""
    on_death: str | None = None
    """What is left at the end of the year of death."""
    rise: str | None = None
    """For a rising income, the step and escalation that BREAK_EVEN_AGE takes."""

    @property
    def income(self) -> str:
        return f"out_{self.key}_income"


def _payments_left(income: str, term: str, rate: str) -> str:
    return f"=IF([year]+1<{term},PV({rate},{term}-[year]-1,-{income},0,1),0)"


PRODUCTS = (
    Product("level", "Level annuity", f"=ANNUITY_LEVEL(out_price,{BASIS},mortality)", "S / ä"),
    Product(
        "increasing",
        "Increasing annuity",
        f"=ANNUITY_INCREASING(out_price,{BASIS},mortality)",
        "S / (Iä). The payments are P, 2P, 3P and so on.",
        growth="*([year]+1)",
        rise="out_increasing_income,0",
    ),
    Product(
        "escalating",
        "Escalating annuity",
        f"=ANNUITY_ESCALATING(out_price,{BASIS},in_escalation,mortality)",
        "Rises at a compound rate.",
        growth="*(1+in_escalation)^[year]",
        rise="0,in_escalation",
    ),
    Product(
        "guaranteed",
        "Guaranteed annuity",
        f"=ANNUITY_GUARANTEED(out_price,{BASIS},in_guarantee,mortality)",
        "Paid for the guarantee period, dead or alive, and then for life.",
        on_death=_payments_left("out_guaranteed_income", "in_guarantee", "in_interest"),
    ),
    Product(
        "gmib",
        "Minimum income (GMIB)",
        f"=GMIB_INCOME(out_price,{BASIS},in_gmib_rate,mortality)",
        "S / ä, at the better of the market and the guaranteed rate.",
    ),
    Product(
        "gmdb",
        "Death benefit (GMDB)",
        f'=IF(in_death_benefit*factor_assurance>out_price,"{NOT_AVAILABLE}",'
        f"GMDB_INCOME(out_price,{BASIS},in_death_benefit,mortality,in_expense))",
        "(S − benefit × A) / ((1 + expenses) × ä), if S pays for the benefit.",
        on_death="=IF(ISNUMBER(out_gmdb_income),in_death_benefit,0)",
    ),
    Product(
        "gmwb",
        "Withdrawals (GMWB)",
        "=GMWB_INCOME(out_price,in_gmwb_term,in_gmwb_return)",
        "S / ä certain. The income stops at the end of the term.",
        growth="*([year]<in_gmwb_term)",
        on_death=_payments_left("out_gmwb_income", "in_gmwb_term", "in_gmwb_return"),
    ),
)
RISING = tuple(product for product in PRODUCTS if product.rise)
MEASURES = {"payment": "the payment", "total": "the running total"}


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

    sheet.section("The first year's income")
    for product in PRODUCTS:
        sheet.line(product.income, product.label, product.first_income, KES_CENTS, product.note)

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
