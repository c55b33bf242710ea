"""The present value of contributions, from a service table and a salary scale."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from pyfuncs.core.arrays import Floats, records
from pyfuncs.core.companions import workings_of
from pyfuncs.core.errors import InputError, refuse_first, require
from pyfuncs.core.function import Valuation, function
from pyfuncs.core.kinds import Whole, WholeAge
from pyfuncs.core.ranges import keyed_numbers, rows_of, split_header
from pyfuncs.core.row_by_row import row_by_row
from pyfuncs.interest.curve import Interest, discount
from pyfuncs.retirement_income.kinds import ContributionRate, Salary


@dataclass(frozen=True, eq=False)
class Service:
    """The members still in service at consecutive ages, and the salary scale."""

    ages: Floats
    lives: Floats
    scale: Floats


@dataclass(frozen=True, eq=False, repr=False)
class ServiceKind(Whole):
    """Rows of age, lx and sx."""

    def read(self, value: Any) -> Service:
        if isinstance(value, Service):
            return value
        _, rows = split_header(rows_of(value))
        if rows and len(rows[0]) != 3:
            raise InputError("must have three columns: age, lx and the salary scale")
        ages, block = keyed_numbers(rows, "age")
        lives, scale = block.T
        refuse_first(ages % 1 != 0, "has age {}; its ages must be whole", ages)
        problem = "has age {} after {}; its ages must rise by 1"
        refuse_first(np.diff(ages) != 1, problem, ages[1:], ages)
        refuse_first(lives < 0, "has a negative lx at age {}", ages)
        refuse_first(np.diff(lives) > 0, "has an lx that rises at age {}", ages[1:])
        refuse_first(scale <= 0, "has a salary scale that is not above 0 at age {}", ages)
        return Service(ages, lives, scale)


ServiceTable = Annotated[
    Service,
    ServiceKind(
        "One range with three columns: whole ages, the members in service (lx), and the salary "
        "scale for the year from that age (sx)."
    ),
]


@function
@row_by_row
def dc_contributions_pv(
    salary: Salary,
    contribution_rate: ContributionRate,
    age: WholeAge,
    retirement_age: WholeAge,
    i: Interest,
    service_table: ServiceTable,
) -> Valuation:
    """The present value of a member's contributions until retirement, allowing for leavers.

    It is rate × salary × N / (s × D). Contributions are paid through the year, so N sums
    s(x) × (D(x) + D(x + 1)) / 2 over the years of age before retirement.

    Args:
        retirement_age: The age at which contributions stop. Its lx counts those who retire then.

    Example:
        =DC_CONTRIBUTIONS_PV(800000, 4%, 53, 55, 4%, {53,1000,1;54,950,1.05;55,900,1.1})
    """
    first, last = service_table.ages[[0, -1]]
    problem = "retirement_age is {}; it cannot be below the age, {}"
    require(retirement_age >= age, problem, retirement_age, age)
    problem = "service_table has ages {} to {}, shorter than the term from {} to {}"
    require(first <= age and retirement_age <= last, problem, first, last, age, retirement_age)
    rows = slice(int(age - first), int(retirement_age - first) + 1)
    lives, scale = service_table.lives[rows], service_table.scale[rows]
    require(lives[0] > 0, "age is {}; service_table has nobody in service then", age)
    D = lives / lives[0] * discount(i, np.arange(len(lives), dtype=np.float64))
    paid, factor = contribution_rate * salary * scale[:-1] / scale[0], (D[:-1] + D[1:]) / 2
    return Valuation(
        paid @ factor,
        lambda: records(
            age=service_table.ages[rows][:-1],
            contribution=paid,
            in_service=lives[:-1] / lives[0],
            factor=factor,
            present_value=paid * factor,
        ),
    )


dc_contributions_pv_workings = workings_of(dc_contributions_pv)
