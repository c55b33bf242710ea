"""When a rising income overtakes a level one, and the return that drawdown needs to keep up."""

from typing import Annotated

import numpy as np

from pyfuncs.contingencies.kinds import Escalation
from pyfuncs.contingencies.survival import life_px
from pyfuncs.core.arrays import Floats, Numbers
from pyfuncs.core.errors import require
from pyfuncs.core.function import function
from pyfuncs.core.kinds import OLDEST_AGE, Age, Choice, Number
from pyfuncs.interest.curve import Interest, discount
from pyfuncs.mortality.kinds import Table

LevelIncome = Annotated[Numbers, Number("The level yearly income to overtake.", 0)]
FirstIncome = Annotated[Numbers, Number("The first year's payment of the rising income.", 0)]
Step = Annotated[Numbers, Number("Fixed amount added each year; first_income for P, 2P, 3P.", 0)]
Measure = Annotated[
    str,
    Choice('What overtakes: the year\'s "payment", or the running "total".', ("payment", "total")),
]


@function
def break_even_age(
    age: Age,
    level_income: LevelIncome,
    first_income: FirstIncome,
    step: Step = 0,
    escalation: Escalation = 0,
    measure: Measure = "payment",
) -> Numbers:
    """The age at which a rising income first exceeds a level one, both paid yearly in advance.

    After k years the rising income is first_income × (1 + escalation)^k + k × step. Totals earn
    no interest.

    Args:
        age: Age at the first payment.

    Example:
        =BREAK_EVEN_AGE(55, 256016, 21430, 21430, 0, "total")
    """
    reached = age + _years_to_overtake(level_income, first_income, step, escalation, measure)
    require(
        reached <= OLDEST_AGE,
        f"first_income is {{}}, and its {measure} never overtakes that of level_income, {{}}",
        first_income,
        level_income,
    )
    return reached


@function
def break_even_prob(
    age: Age,
    level_income: LevelIncome,
    first_income: FirstIncome,
    step: Step = 0,
    escalation: Escalation = 0,
    measure: Measure = "payment",
    table: Table = "AM92",
) -> Numbers:
    """The chance of living to the age that BREAK_EVEN_AGE gives; 0 if there is none.

    Args:
        age: Age at the first payment.

    Example:
        =BREAK_EVEN_PROB(55, 256016, 21430, 21430, 0, "total")
    """
    years = _years_to_overtake(level_income, first_income, step, escalation, measure)
    overtakes = np.isfinite(years)
    return life_px(age, np.where(overtakes, years, 0), table) * overtakes


@function
def drawdown_break_even(age: Age, i: Interest, table: Table = "AM92") -> Numbers:
    """The mortality drag: the return that drawdown needs this year to keep up with an annuity.

    It is (1 + i) / px − 1.

    Example:
        =DRAWDOWN_BREAK_EVEN(65, 4%)
    """
    survival = life_px(age, 1, table)
    require(survival > 0, "age is {}; nobody on the table lives another year", age)
    return 1 / (discount(i, 1) * survival) - 1


def _years_to_overtake(
    level: Numbers, first: Numbers, step: Numbers, escalation: Numbers, measure: str
) -> Floats:
    """The years until the first payment that puts the rising income ahead, or infinity."""
    years = np.full(np.broadcast(level, first, step, escalation).shape, np.inf)
    lead: Numbers = 0
    for k in range(OLDEST_AGE):
        gain = first * (1 + escalation) ** k + step * k - level
        lead = lead + gain if measure == "total" else gain
        # Incomes that differ by rounding alone are level with each other.
        years = np.minimum(years, np.where(lead > 1e-12 * level, k, np.inf))
        if np.isfinite(years).all():
            break
    return years
