"""The incomes of variable annuities with a guaranteed minimum benefit, paid yearly in advance."""

import numpy as np

from pyfuncs.contingencies.benefits import Annuity, Assurance
from pyfuncs.contingencies.cashflows import Items, present_value, workings
from pyfuncs.contingencies.kinds import Price
from pyfuncs.contingencies.lives import Certain, Life
from pyfuncs.core.companions import workings_of
from pyfuncs.core.errors import require
from pyfuncs.core.function import Valuation, function
from pyfuncs.core.kinds import Age, Charge, Money, Rate, Years
from pyfuncs.interest.curve import Interest
from pyfuncs.mortality.kinds import Table
from pyfuncs.retirement_income.purchase import purchase


@function
def gmib_income(
    S: Price, age: Age, i: Interest, guaranteed_i: Rate, table: Table = "AM92"
) -> Valuation:
    """Guaranteed minimum income benefit: the level annuity at the better of two rates.

    Args:
        guaranteed_i: The interest rate at which the annuity is guaranteed to be priced.

    Example:
        =GMIB_INCOME(100000, 65, 4%, 6%)
    """
    market, guaranteed = (purchase(S, Annuity(Life(age, table)), r) for r in (i, guaranteed_i))
    return Valuation(
        np.maximum(market.figure, guaranteed.figure),
        lambda: (market if market.figure > guaranteed.figure else guaranteed).workings(),
    )


@function
def gmdb_income(
    S: Price,
    age: Age,
    i: Interest,
    death_benefit: Money,
    table: Table = "AM92",
    expense: Charge = 0,
) -> Valuation:
    """Guaranteed minimum death benefit: the level income left after buying a sum on death.

    The income is (S − death_benefit × Ax) / ((1 + expense) × äx).

    Args:
        death_benefit: The sum paid at the end of the year of death.
        expense: Expenses, as a share of each payment.

    Example:
        =GMDB_INCOME(100000, 65, 4%, 20000)
    """
    life = Life(age, table)
    annuity, cover = Annuity(life), Assurance(life)
    cost = death_benefit * present_value(cover, i)
    problem = "death_benefit is {}, which costs {}; that is more than S, {}"
    require(cost <= S, problem, death_benefit, np.round(cost, 2), S)
    income = (S - cost) / ((1 + expense) * present_value(annuity, i))
    items: Items = {
        "income": (income, annuity),
        "expense": (expense * income, annuity),
        "death benefit": (death_benefit, cover),
    }
    return Valuation(income, lambda: workings(i, items))


@function
def gmwb_income(S: Price, term: Years, i: Interest) -> Valuation:
    """Guaranteed minimum withdrawal benefit: the level withdrawal that a fund pays for a term.

    Args:
        term: Years of withdrawals.
        i: The fund's return after charges: a rate, or a yield curve.

    Example:
        =GMWB_INCOME(100000, 15, 2%)
    """
    require(term > 0, "term is {}; it must be above 0", term)
    return purchase(S, Annuity(Certain(), term=term), i)


gmib_income_workings = workings_of(gmib_income)
gmdb_income_workings = workings_of(gmdb_income)
gmwb_income_workings = workings_of(gmwb_income)
