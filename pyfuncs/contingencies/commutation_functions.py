"""The commutation functions D, N, S, C, M and R."""

from typing import Annotated

from pyfuncs.contingencies.benefits import Annuity, Assurance, PureEndowment
from pyfuncs.contingencies.cashflows import Benefit, present_value
from pyfuncs.contingencies.kinds import Radix
from pyfuncs.contingencies.lives import Life
from pyfuncs.contingencies.survival import life_lx
from pyfuncs.core.arrays import Numbers
from pyfuncs.core.function import function
from pyfuncs.core.kinds import Age, Choice, Rate
from pyfuncs.interest.curve import discount
from pyfuncs.mortality.kinds import Table

Symbol = Annotated[str, Choice('"D", "N", "S", "C", "M" or "R".', tuple("DNSCMR"))]


@function
def commutation(
    symbol: Symbol, age: Age, i: Rate, table: Table = "AM92", radix: Radix = 10000
) -> Numbers:
    """A commutation function: Dx = v^x lx, Cx = v^(x+1) dx, or their sums N, S, M and R.

    Args:
        i: Effective annual interest, as one rate.

    Example:
        =COMMUTATION("D", 55, 4%)
    """
    life = Life(age, table)
    over_d: dict[str, Benefit] = {
        "D": PureEndowment(life, 0),
        "N": Annuity(life),
        "S": Annuity(life, step=1),
        "C": Assurance(life, term=1),
        "M": Assurance(life),
        "R": Assurance(life, step=1),
    }
    return present_value(over_d[symbol], i) * discount(i, age) * life_lx(age, table, radix)
