"""The products that the workbook compares, each with the formulas that describe it."""

from typing import NamedTuple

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
    barred: str | None = None
    """A formula for why the member cannot have it, which is empty text if they can."""
    own_sheet: str | None = None
    """The table of its payments and what is left, if those are not on Income and On death."""

    @property
    def income(self) -> str:
        return f"out_{self.key}_income"

    @property
    def paid(self) -> str:
        """The column of its payments."""
        return f"[{self.own_sheet or 'income'}.{self.key}]"

    @property
    def left(self) -> str | None:
        """The column of what is left on death, if anything ever is."""
        if self.own_sheet:
            return f"[{self.own_sheet}.{self.key}_left]"
        return self.on_death and f"[death.{self.key}]"


def drawdown_plan(design: str, measure: str, at_age: str = "in_retirement_age") -> str:
    """The call that gives one figure of capped or flexible drawdown."""
    income = "in_drawdown_income" if design == "capped" else "flexible_wanted"
    return (
        "DRAWDOWN_PLAN(out_fund,in_retirement_age,in_invested_return,in_interest,"
        f'{income},"{measure}",{at_age},"{design}",mortality,in_invested_charge,in_cash_share,'
        "in_annuity_age,in_secured_income,in_death_tax,in_cap,in_review_years,in_review_age,"
        "in_minimum_fund,in_minimum_secured)"
    )


def linked_income(key: str, year: str) -> str:
    """The call that gives a year's with-profits or unit-linked income."""
    start, end = "out_price,in_retirement_age,in_anticipated", f"{year},in_income_floor,mortality"
    if key == "with_profits":
        return f"WITH_PROFITS_INCOME({start},in_bonus,{end})"
    return f"UNIT_LINKED_INCOME({start},in_invested_return,{end},in_invested_charge)"


def _linked(key: str, label: str, earns: str) -> Product:
    change = f"{earns}/(1+in_anticipated)"
    return Product(
        key,
        label,
        f"={linked_income(key, '1')}",
        "S / ä at the anticipated rate. It then moves by what is earned beyond that rate.",
        growth=f"*MAX(in_income_floor,({change})^[year])",
        rise=f"0,{change}-1",
    )


def _level(price: str) -> str:
    return f"=ANNUITY_LEVEL({price},{BASIS},mortality)"


_SMALL_FUND = (
    'IF(out_fund<in_minimum_fund,"the fund is below the drawdown minimum of KES "'
    '&TEXT(in_minimum_fund,"#,##0"),{})'
)
_NO_MORTGAGE = '=IF(younger_age<in_mortgage_age,"every owner must be at least "&in_mortgage_age,"")'

GUARANTEED = (
    Product("level", "Level annuity", _level("out_price"), "S / ä"),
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
        on_death="=IF([year]+1<in_guarantee,"
        "PV(in_interest,in_guarantee-[year]-1,-out_guaranteed_income,0,1),0)",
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
        f"=GMDB_INCOME(out_price,{BASIS},in_death_benefit,mortality,in_expense)",
        "(S − benefit × A) / ((1 + expenses) × ä), if S pays for the benefit.",
        on_death="=IF(ISNUMBER(out_gmdb_income),in_death_benefit,0)",
        barred="=IF(in_death_benefit*factor_assurance>out_price,"
        '"the fund cannot buy that benefit","")',
    ),
    Product(
        "gmab",
        "Minimum fund (GMAB)",
        _level("out_gmab_fund*(1-in_cash_share)"),
        "A level annuity, from the greater of the fund and its guaranteed roll-up.",
    ),
    Product(
        "gmwb",
        "Withdrawals (GMWB)",
        "=GMWB_INCOME(out_price,in_gmwb_term,in_gmwb_return)",
        "S / ä certain. The income stops at the end of the term.",
        growth="*([year]<in_gmwb_term)",
        on_death="=IF([year]<in_gmwb_term,"
        "MAX(FV(gmwb_earns,[year]+1,out_gmwb_income,-out_price,1),0),0)",
    ),
)
LINKED = (
    _linked("with_profits", "With-profits annuity", "(1+in_bonus)"),
    _linked("unit_linked", "Unit-linked annuity", "invested_growth"),
)
DRAWDOWN = (
    Product(
        "capped",
        "Capped drawdown",
        f"={drawdown_plan('capped', 'income')}",
        "The income wanted, up to the cap.",
        barred="=" + _SMALL_FUND.format('""'),
        own_sheet="drawdown",
    ),
    Product(
        "flexible",
        "Flexible drawdown",
        f"={drawdown_plan('flexible', 'income')}",
        "The income wanted, while the fund lasts.",
        barred="="
        + _SMALL_FUND.format(
            'IF(in_secured_income>in_minimum_secured,"",'
            '"secured income must exceed KES "&TEXT(in_minimum_secured,"#,##0"))'
        ),
        own_sheet="drawdown",
    ),
)
HOUSE = (
    Product(
        "mortgage",
        "Mortgage, as a lump sum",
        _level("out_loan"),
        "The loan buys a level annuity.",
        barred=_NO_MORTGAGE,
        own_sheet="house",
    ),
    Product(
        "tranches",
        "Mortgage, in tranches",
        "=out_loan/in_tranches",
        "The tranches are the income.",
        barred=_NO_MORTGAGE,
        own_sheet="house",
    ),
    Product(
        "reversion",
        "Home reversion",
        _level("out_reversion_cash"),
        "The cash buys a level annuity.",
        barred='=IF(younger_age<in_reversion_age,"every owner must be at least "&in_reversion_age,'
        'IF(younger_age<first_age,"the mortality table starts at age "&first_age,'
        'IF(in_reversion_yield<in_house_growth,"the buyer\'s return is below house growth","")))',
        own_sheet="house",
    ),
)
PRODUCTS = (*GUARANTEED, *LINKED, *DRAWDOWN, *HOUSE)
BARRED = tuple(product for product in PRODUCTS if product.barred)
RISING = tuple(product for product in PRODUCTS if product.rise)
MEASURES = {"payment": "the payment", "total": "the running total"}


def if_offered(key: str, formula: str) -> str:
    """A formula that stands only where the member can have a product."""
    return f'=IF(barred_{key}="",{formula[1:]},"{NOT_AVAILABLE}")'
