"""A user's own table: a range of age and either qx or lx."""

import re
from typing import Any

import numpy as np

from pyfuncs.core.arrays import Floats
from pyfuncs.core.errors import InputError, listing, refuse_first, require, show
from pyfuncs.core.kinds import OLDEST_AGE
from pyfuncs.core.ranges import keyed_numbers, rows_of, split_header
from pyfuncs.mortality.table import CLOSING_AGE, LifeTable

_Q_HEADER = re.compile(r"^q($|[x_ (\[])|\bqx\b|^mortality|^rate")
_L_HEADER = re.compile(r"^l($|[x_ (\[])|\blx\b|^lives|^survivors")
_OTHER_HEADER = re.compile(r"^([pdem]|mu|μ)[_ (]?x?\)?$|^force")


def table_from_range(cells: Any) -> LifeTable:
    """Read a table, refusing whatever suggests that it was mistyped or cut."""
    header, rows = split_header(rows_of(cells))
    if rows and len(rows[0]) != 2:
        raise InputError(f"has {len(rows[0])} columns; it must have two: age, and qx or lx")
    ages, values = keyed_numbers(rows, "age")
    return table_from_columns("the table", ages, values[:, 0], header[-1] if header else "")


def table_from_columns(name: str, ages: Floats, values: Floats, heading: str) -> LifeTable:
    """Make a table of qx or lx. The heading tells which, or else the values do."""
    order = np.argsort(ages, kind="stable")
    ages, values = ages[order], values[order]
    _require_consecutive(ages)
    q = _q_from_lives(ages, values) if _holds_lives(heading, values) else values
    refuse_first(
        (q < 0) | (q > 1), "has qx = {} at age {}; qx must be from 0 to 1", q, ages[: len(q)]
    )
    return LifeTable(name, int(ages[0]), q)


def _require_consecutive(ages: Floats) -> None:
    refuse_first(
        (ages % 1 != 0) | (ages < 0) | (ages > OLDEST_AGE),
        f"has the age {{}}; ages must be whole numbers from 0 to {OLDEST_AGE}",
        ages,
    )
    steps = np.diff(ages)
    refuse_first(steps == 0, "repeats age {}", ages)
    refuse_first(steps > 1, "has no row for age {}; ages must run without a gap", ages + 1)


def _holds_lives(heading: str, values: Floats) -> bool:
    if _OTHER_HEADER.search(heading):
        raise InputError(f"has a column headed {show(heading)}; it must be qx or lx")
    if _L_HEADER.search(heading):
        return True
    if _Q_HEADER.search(heading):
        return False
    # On a radix of 1, lx starts high and falls. No run of qx does.
    return bool(values[0] > 1 or (values[0] > 0.5 and values[-1] < values[0]))


def _q_from_lives(ages: Floats, lives: Floats) -> Floats:
    refuse_first(lives < 0, "has lx = {} at age {}; lx cannot be negative", lives, ages)
    if (rises := ages[1:][np.diff(lives) > 0]).size:
        places = [f"from age {age - 1:g} to {age:g}" for age in rises[:4]]
        require(False, f"has an lx that rises {listing(places, 'and')}; lx can only fall")
    living = lives[lives > 0]
    # The last age's rate is known only if the table then runs out, or is closed.
    if len(living) < len(lives) or ages[-1] >= CLOSING_AGE:
        living = np.append(living, 0)
    if len(living) < 2:
        raise InputError("has too few values of lx to give a rate")
    return (living[:-1] - living[1:]) / living[:-1]
