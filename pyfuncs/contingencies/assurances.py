"""Assurance factors: the present value of 1 paid on death or on survival."""

from typing import Annotated

from pyfuncs.contingencies.benefits import Assurance, PureEndowment
from pyfuncs.contingencies.cashflows import valuation
from pyfuncs.contingencies.kinds import AtDeath, Endowment, Term
from pyfuncs.contingencies.lives import Couple, Life
from pyfuncs.core.companions import workings_of
from pyfuncs.core.function import Valuation, function
from pyfuncs.core.kinds import Age, Choice, Years
from pyfuncs.interest.curve import Interest
from pyfuncs.mortality.kinds import Table

Death = Annotated[
    str, Choice('The death that is insured: "first" or "second".', ("first", "second"))
]


@function
def assurance_factor(
    age: Age,
    i: Interest,
    table: Table = "AM92",
    term: Term | None = None,
    endowment: Endowment = False,
    at_death: AtDeath = False,
) -> Valuation:
    """The present value of 1 paid at the end of the year of death, or at death.

    Example:
        =ASSURANCE_FACTOR(55, 4%)
    """
    return valuation("assurance", Assurance(Life(age, table), term, endowment, at_death), i)


@function
def assurance_factor_joint(
    age_x: Age,
    age_y: Age,
    i: Interest,
    table_x: Table = "AM92",
    table_y: Table | None = None,
    death: Death = "first",
    term: Term | None = None,
    endowment: Endowment = False,
    at_death: AtDeath = False,
) -> Valuation:
    """The present value of 1 paid on the first or the second death of two independent lives.

    Args:
        table_y: Mortality of the second life; table_x if left out.

    Example:
        =ASSURANCE_FACTOR_JOINT(65, 62, 4%, "AM92", "AF92", "second")
    """
    share = float(death == "second")
    couple = Couple.of((age_x, age_y), (table_x, table_y), (share, share))
    return valuation("assurance", Assurance(couple, term, endowment, at_death), i)


@function
def pure_endowment(age: Age, i: Interest, term: Years, table: Table = "AM92") -> Valuation:
    """The present value of 1 paid on survival to the end of a term: nEx.

    Args:
        term: Years until the payment.

    Example:
        =PURE_ENDOWMENT(55, 4%, 5)
    """
    return valuation("endowment", PureEndowment(Life(age, table), term), i)


assurance_factor_workings = workings_of(assurance_factor)
assurance_factor_joint_workings = workings_of(assurance_factor_joint)
pure_endowment_workings = workings_of(pure_endowment)
