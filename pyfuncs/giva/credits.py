"""What pooling adds to an annuitant's return."""

from pyfuncs.contingencies.benefits import Annuity
from pyfuncs.contingencies.equivalence import implied_rate
from pyfuncs.contingencies.kinds import Frequency, Timing
from pyfuncs.contingencies.lives import Certain
from pyfuncs.contingencies.survival import life_qx
from pyfuncs.core.arrays import Numbers
from pyfuncs.core.companions import workings_of
from pyfuncs.core.errors import require
from pyfuncs.core.function import Valuation, function
from pyfuncs.core.kinds import Age, Positive
from pyfuncs.interest.curve import Interest, discount
from pyfuncs.mortality.kinds import Table


@function
def mortality_credit(age: Age, i: Interest, table: Table = "A2000F") -> Numbers:
    """The return above interest that those who survive the year gain from those who die.

    It is (1 + i) / px − 1 − i.

    Example:
        =MORTALITY_CREDIT(80, 6%, MORT_BLEND("A2000M", "A2000F", 40%))
    """
    q = life_qx(age, table)
    require(q < 1, "age is {}; nobody on the table lives another year", age)
    return q / (1 - q) / discount(i, 1)


@function
def annuity_return(
    S: Positive,
    age: Age,
    income: Positive,
    at_age: Age,
    frequency: Frequency = 1,
    timing: Timing = "advance",
) -> Valuation:
    """The effective annual return on the price of a level annuity, for a buyer who lives to an age.

    Args:
        S: Purchase price.
        income: The yearly income; twelve times a monthly quote.
        at_age: Age at which the payments stop.

    Example:
        =ANNUITY_RETURN(100000, 65, 12 * 630, 95, 12, "arrears")
    """
    require(at_age > age, "at_age is {}; it must be after age, {}", at_age, age)
    return implied_rate(S, income, Annuity(Certain(), frequency, timing, term=at_age - age))


annuity_return_workings = workings_of(annuity_return)
