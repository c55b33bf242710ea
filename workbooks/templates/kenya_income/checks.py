"""The checks: functions against plain formulas, and against the published example."""

from workbooks.layout.checks import Check
from workbooks.layout.style import FACTOR, WHOLE
from workbooks.templates.kenya_income import drawdown, guarantees, house
from workbooks.templates.kenya_income.commutation import at_age
from workbooks.templates.kenya_income.inputs import CENTS
from workbooks.templates.kenya_income.products import (
    LINKED,
    MEASURES,
    NEVER,
    RISING,
    Product,
    linked_income,
)

_D = at_age("D")

_FUND = (
    'in_fund_method="Published",in_age=25,in_retirement_age=55,in_salary=800000,'
    "in_contribution_rate=0.04,in_fund_return=0.08,in_service_s=3.74,in_service_d=14550,"
    'in_service_n=915673,in_service_basis="Factors"'
)
_BASIS = 'in_table="AM92",in_interest=0.04,in_retirement_age=55'
_PURCHASE = f"{_FUND},{_BASIS},in_cash_share=0.25"


def _spends_the_price(label: str, value: str, when: str | None = None) -> Check:
    return Check(f"{label} is worth the price, year by year", value, "=out_price", CENTS, when=when)


def _break_even(product: Product, measure: str) -> Check:
    ahead = f"[income.{product.key}_lead]" if measure == "total" else f"[income.{product.key}]"
    behind = "0.000001" if measure == "total" else "out_level_income+0.000001"
    # One that starts behind leads from its first win on, so the years behind come first.
    years = f'IF(INDEX({ahead},1)>{behind},0,COUNTIF({ahead},"<="&{behind}))'
    age = f"in_retirement_age+{years}"
    return Check(
        f"{product.label}: age at which {MEASURES[measure]} overtakes",
        f"=out_{product.key}_{measure}_age",
        f'=IF({at_age("l", age)}>0,{age},"{NEVER}")',
        WHOLE,
    )


def _published(label: str, name: str, printed: float, factor: float, inputs: str = "") -> Check:
    """The source divides by factors rounded to three decimals, and prints whole shillings."""
    tolerance = 0.5 + printed * 0.0005 / factor
    when = f"AND({_PURCHASE}{inputs})"
    return Check(f"Published: {label}", f"={name}", printed, CENTS, tolerance, when)


CHECKS = [
    Check(
        "The member is not past retirement",
        "=MAX(in_age,in_retirement_age)",
        "=in_retirement_age",
        WHOLE,
    ),
    Check(
        "The workings reach the table's last age",
        "=MIN(MAX([life.age]),MAX([income.age]))",
        "=last_age",
        WHOLE,
    ),
    Check(
        "The projected fund, year by year",
        "=fund_projected",
        "=SUMIF([saving.age],in_retirement_age,[saving.opening])",
        CENTS,
    ),
    Check(
        "The value of contributions, year by year",
        "=out_contributions_pv",
        "=SUM([saving.value])",
        CENTS,
        when='in_service_basis="Table"',
    ),
    Check("ä = N / D", "=factor_level", f"={at_age('N')}/{_D}", FACTOR),
    Check("(Iä) = S / D", "=factor_increasing", f"={at_age('S')}/{_D}", FACTOR),
    Check("A = M / D", "=factor_assurance", f"={at_age('M')}/{_D}", FACTOR),
    _spends_the_price("The level annuity", "=[comparison.value.level]"),
    _spends_the_price("The increasing annuity", "=[comparison.value.increasing]"),
    _spends_the_price("The escalating annuity", "=[comparison.value.escalating]"),
    _spends_the_price(
        "The guaranteed annuity", "=[comparison.value.guaranteed]+[comparison.estate.guaranteed]"
    ),
    _spends_the_price(
        "At the better rate, the GMIB",
        "=out_gmib_income*NPV(MAX(in_interest,in_gmib_rate),[income.alive])"
        "*(1+MAX(in_interest,in_gmib_rate))",
    ),
    _spends_the_price(
        "With its expenses, the GMDB",
        "=[comparison.value.gmdb]*(1+in_expense)+[comparison.estate.gmdb]",
        when="ISNUMBER(out_gmdb_income)",
    ),
    Check(
        "The GMWB uses up the price over its term",
        "=PV(in_gmwb_return,in_gmwb_term,-out_gmwb_income,0,1)",
        "=out_price",
        CENTS,
    ),
    *guarantees.CHECKS,
    *(
        Check(
            f"{product.label}: income in the year of death",
            f"={linked_income(product.key, 'in_death_year')}",
            f"=INDEX({product.paid},in_death_year)",
            CENTS,
        )
        for product in LINKED
    ),
    *drawdown.CHECKS,
    *house.CHECKS,
    *(_break_even(product, measure) for product in RISING for measure in MEASURES),
    Check(
        "Published: ä55, in Formulae and Tables",
        "=factor_level",
        15.873,
        FACTOR,
        0.0005,
        f"AND({_BASIS})",
    ),
    Check(
        "Published: A55, in Formulae and Tables",
        "=factor_assurance",
        0.3895,
        FACTOR,
        0.000005,
        f"AND({_BASIS})",
    ),
    Check(
        "Published: value of contributions",
        "=out_contributions_pv",
        538_462.91,
        CENTS,
        0.005,
        f"AND({_FUND})",
    ),
    Check(
        "Published: fund at 55",
        "=out_fund",
        5_418_367.5,
        CENTS,
        0.05,
        f"AND({_FUND})",
    ),
    _published("level annuity", "out_level_income", 256_018, 15.873),
    _published("GMIB", "out_gmib_income", 311_233, 13.057, ",in_gmib_rate=0.06"),
    _published("GMDB", "out_gmdb_income", 243_749, 15.873, ",in_death_benefit=500000,in_expense=0"),
]
