"""The chances of living and dying, and the expectation of life."""

from pyfuncs.contingencies.benefits import Annuity
from pyfuncs.contingencies.cashflows import present_value
from pyfuncs.contingencies.kinds import Radix
from pyfuncs.contingencies.lives import Life
from pyfuncs.core.arrays import Numbers
from pyfuncs.core.errors import require
from pyfuncs.core.function import function
from pyfuncs.core.kinds import Age, Flag, Years
from pyfuncs.mortality.kinds import Table


@function
def life_qx(age: Age, table: Table = "AM92") -> Numbers:
    """The chance of dying within a year: qx.

    Example:
        =LIFE_QX(65, "PMA92")
    """
    life = Life(age, table)
    life.require_years(1)
    # Deaths before and after the next birthday. 1 − px would not give back the table's own digits.
    to_birthday = 1 - age % 1
    return life.density(0) * to_birthday + life.density(1) * (1 - to_birthday)


@function
def life_px(age: Age, years: Years, table: Table = "AM92") -> Numbers:
    """The chance of living for a number of years: tpx.

    Args:
        years: Years to survive; may be fractional.

    Example:
        =LIFE_PX(55, 10)
    """
    life = Life(age, table)
    life.require_years(years)
    return life.survival(years)


@function
def life_lx(age: Age, table: Table = "AM92", radix: Radix = 10000) -> Numbers:
    """The number living at an age: lx.

    Example:
        =LIFE_LX(55)
    """
    first, end = table.first_age, table.last_age + 1
    require(
        (age >= first) & (age <= end),
        f"age is {{}}; {table.name} has lx from {first} to {end}",
        age,
    )
    return radix * Life(first, table).survival(age - first)


@function
def life_expectancy(age: Age, table: Table = "AM92", curtate: Flag = False) -> Numbers:
    """The expectation of life, in years.

    Args:
        curtate: TRUE to count whole years only.

    Example:
        =LIFE_EXPECTANCY(65, "S1PFA")
    """
    return present_value(
        Annuity(Life(age, table), timing="arrears" if curtate else "continuous"), 0
    )
