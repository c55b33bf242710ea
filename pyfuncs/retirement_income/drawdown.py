"""Income drawdown, capped or flexible. Income is taken at the start of each year."""

import math
from typing import Annotated, NamedTuple

import numpy as np

from pyfuncs.contingencies.benefits import Annuity
from pyfuncs.contingencies.cashflows import present_value
from pyfuncs.contingencies.lives import Life
from pyfuncs.core.arrays import Floats, Numbers, Records, records
from pyfuncs.core.companions import workings_of
from pyfuncs.core.errors import require
from pyfuncs.core.function import Valuation, function
from pyfuncs.core.kinds import Choice, Count, Money, Multiple, Share, WholeAge
from pyfuncs.core.row_by_row import row_by_row
from pyfuncs.mortality.kinds import Table
from pyfuncs.retirement_income.claims import shortfall
from pyfuncs.retirement_income.kinds import FlatInterest, FundCharge, Returns

Measure = Annotated[
    str,
    Choice(
        'The "income", the opening "fund" or the "death_benefit" in the year from at_age; the '
        '"ruin_age" at which the fund runs out; or the "ruin_chance" of living to it.',
        ("income", "fund", "death_benefit", "ruin_age", "ruin_chance"),
    ),
]
Design = Annotated[str, Choice('"capped" or "flexible".', ("capped", "flexible"))]
ReviewYears = Annotated[int, Count("Years between reviews of the cap, before review_age.", 1, 50)]


class Plan(NamedTuple):
    """What is asked of a fund, and the rules that limit it. `cap` is None if there is none."""

    income: Numbers
    cap: Numbers | None
    review_years: int
    review_age: Numbers
    annuity_age: Numbers
    charge: Numbers
    tax: Numbers

    def project(self, fund: Numbers, ages: Floats, factors: Floats, returns: Floats) -> Records:
        """Follow the fund. `factors` price a level annuity at each age."""
        rows = []
        limit: Numbers = math.inf
        annuity: Numbers = 0
        for k, (age, factor) in enumerate(zip(ages, factors, strict=True)):
            opening, spent = fund, fund * (age == self.annuity_age)
            annuity, fund = annuity + spent / factor, fund - spent
            if age >= self.annuity_age:
                limit = 0
            elif self.cap is not None and (k % self.review_years == 0 or age >= self.review_age):
                limit = self.cap * fund / factor
            due = np.minimum(self.income, limit)
            drawn, short = np.minimum(due, fund), shortfall(fund, due)
            earned = (fund - drawn) * returns[k] if age < self.annuity_age else 0
            charged = (fund - drawn + earned) * self.charge
            fund = fund - drawn + earned - charged
            rows.append((opening, spent, limit, drawn + annuity, short, earned, charged, fund))
        opening, spent, cap, income, short, earned, charged, closing = np.array(rows).T
        return records(
            age=ages,
            fund=opening,
            annuity_purchase=spent,
            **({} if self.cap is None else {"cap": cap}),
            income=income,
            shortfall=short,
            earned=earned,
            charge=charged,
            closing=closing,
            death_benefit=closing * (1 - self.tax),
        )


@function
@row_by_row
def drawdown_plan(
    fund: Money,
    age: WholeAge,
    returns: Returns,
    i: FlatInterest,
    income: Money | None = None,
    measure: Measure = "income",
    at_age: WholeAge | None = None,
    design: Design = "capped",
    table: Table = "AM92",
    charge: FundCharge = 0,
    cash_share: Share = 0,
    annuity_age: WholeAge | None = None,
    secured_income: Money = 0,
    tax: Share = 0.55,
    cap: Multiple = 1,
    review_years: ReviewYears = 3,
    review_age: WholeAge = 75,
    minimum_fund: Money = 5_000_000,
    minimum_secured: Money = 2_800_000,
) -> Valuation:
    """A figure from capped or flexible drawdown: income, fund, death benefit, or when it runs out.

    The fund runs out at the first age at which it cannot pay the income due in full. The workings
    run to at_age, or to the end of the table if that is left out.

    Args:
        fund: The fund at retirement, before cash is taken.
        i: Interest that prices the annuity behind the cap, and any that is bought later.
        income: The yearly income wanted. Left out, capped drawdown pays its cap.
        at_age: The age to report on; the first if left out.
        cash_share: Share of the fund taken in cash at the start.
        annuity_age: Age at which the fund buys a level annuity; never if left out.
        secured_income: Yearly income that is already secured for life.
        tax: Tax on the fund that is left at the end of the year of death.
        cap: The most income, as a multiple of the level annuity that the fund would buy.
        review_age: Age from which the cap is reviewed every year.
        minimum_fund: The least fund, before cash is taken, that may go into drawdown.
        minimum_secured: Flexible drawdown needs a secured income above this.

    Example:
        =DRAWDOWN_PLAN(6000000, 55, 6%, 4%, 400000, "income", 70)
    """
    problem = "fund is {}, below the drawdown minimum of {}"
    require(fund >= minimum_fund, problem, fund, minimum_fund)
    if design == "flexible":
        problem = "secured_income is {}; flexible drawdown needs more than {}"
        require(secured_income > minimum_secured, problem, secured_income, minimum_secured)
        require(income is not None, "income is blank; flexible drawdown needs one")
    life = Life(age, table)
    life.require_years(math.inf)
    for name, later in (("at_age", at_age), ("annuity_age", annuity_age)):
        if later is not None:
            require(later >= age, f"{name} is {{}}; it cannot be below the age, {{}}", later, age)
            table.require_age(later, name)

    last = table.last_age if at_age is None or measure.startswith("ruin") else at_age
    ages = np.arange(float(age), float(last) + 1)
    plan = Plan(
        math.inf if income is None else income,
        cap if design == "capped" else None,
        review_years,
        review_age,
        math.inf if annuity_age is None else annuity_age,
        charge,
        tax,
    )
    factors = np.asarray(present_value(Annuity(Life(ages, table)), i))
    rates = returns.over(float(np.sum(ages < plan.annuity_age)), "returns")
    years = plan.project(fund * (1 - cash_share), ages, factors, rates)
    return Valuation(_read(years, measure, life, 0 if at_age is None else -1), lambda: years)


def _read(years: Records, measure: str, life: Life, row: int) -> float:
    ruined = years["age"][years["shortfall"] > 0]
    if measure == "ruin_chance":
        return float(life.survival(ruined[0] - life.age)) if ruined.size else 0
    if measure == "ruin_age":
        require(ruined.size, 'measure is "ruin_age", and the fund never runs out')
        return float(ruined[0])
    return float(years[measure][row])


drawdown_plan_workings = workings_of(drawdown_plan)
