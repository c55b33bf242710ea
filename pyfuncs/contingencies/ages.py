"""Ages from dates."""

from typing import Annotated, Any

import numpy as np

from pyfuncs.core.arrays import Numbers
from pyfuncs.core.errors import require
from pyfuncs.core.function import function
from pyfuncs.core.kinds import Choice, Date

AgeRule = Annotated[
    str, Choice('"exact", or the "last" or "nearest" birthday.', ("exact", "last", "nearest"))
]


@function
def age_at(date_of_birth: Date, at_date: Date, rule: AgeRule = "exact") -> Numbers:
    """A person's age on a date: exact, at the last birthday, or at the nearest.

    The exact age counts days between the birthdays on either side. Half-way rounds up. A
    birthday on 29 February falls on 1 March in other years.

    Example:
        =AGE_AT("1978-04-13", "2021-12-31", "nearest")
    """
    problem = "date_of_birth is {}; it cannot be after at_date, {}"
    require(date_of_birth <= at_date, problem, date_of_birth, at_date)
    years = (at_date.astype("datetime64[Y]") - date_of_birth.astype("datetime64[Y]")).astype(int)
    years = years - (_birthday(date_of_birth, years) > at_date)
    last, following = _birthday(date_of_birth, years), _birthday(date_of_birth, years + 1)
    part = (at_date - last) / (following - last)
    age: Numbers = years + {"exact": part, "last": 0.0, "nearest": np.floor(part + 0.5)}[rule]
    return age


def _birthday(born: Any, years: Any) -> Any:
    month = born.astype("datetime64[M]")
    return (month + (12 * years).astype("timedelta64[M]")).astype("datetime64[D]") + (born - month)
