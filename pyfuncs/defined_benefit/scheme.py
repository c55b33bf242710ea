"""Valuing a whole membership, with the promises that the worksheet functions value one by one.

A liability is an amount times the value of 1, which depends only on a member's profile. So each
distinct profile is valued once, in blocks that bound the memory that their payments take.
"""

from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from pyfuncs.core.arrays import Floats, Numbers
from pyfuncs.core.kinds import OLDEST_AGE
from pyfuncs.core.series import Bands
from pyfuncs.defined_benefit.career import Career
from pyfuncs.defined_benefit.generations import Cohorts
from pyfuncs.defined_benefit.measures import by_year
from pyfuncs.defined_benefit.members import Member
from pyfuncs.interest.curve import Curve

STATUSES = ("active", "deferred", "pensioner")
ACTIVE, DEFERRED, PENSIONER = range(len(STATUSES))
_INSTALMENTS_AT_ONCE = 3000
"""Profiles in a block, times the payments a year."""


class Basis(NamedTuple):
    """What applies to every member. `mortality` is that of men, then that of women."""

    i: Numbers | Curve
    pay_growth: float
    pension_increase: float
    revaluation: float
    accrual: float
    withdrawal: Bands
    disability: Bands
    leavers_keep_pension: bool
    frequency: int
    mortality: tuple[Cohorts, ...]


class Profiles(NamedTuple):
    """Columns that have been checked. `sex` indexes the basis's mortality; a spouse has the other.

    A pensioner's retirement age is 0, and an increase of NaN is the basis's.
    """

    sex: Floats
    status: Floats
    birth_year: Floats
    age: Floats
    retirement_age: Floats
    increase: Floats
    spouse_share: Floats
    spouse_birth_year: Floats
    spouse_age: Floats

    def take(self, rows: Any) -> "Profiles":
        return Profiles._make(column[rows] for column in self)


class Valued(NamedTuple):
    """Each member's figures, and the scheme's cash flows by status (rows) and year (columns)."""

    liability: Floats
    duration: Floats
    service_cost: Floats
    payments: Floats
    present_values: Floats


class _Block(NamedTuple):
    rows: Any
    status: int
    member: Member
    career: Career


class Scheme:
    """`pay` is an active member's salary, or another's pension; `service` is 1 for those others."""

    def __init__(self, members: Profiles, pay: Floats, service: Floats) -> None:
        keys = [np.nan_to_num(column, nan=-1) for column in members]
        order = np.lexsort(keys[::-1])
        new = np.arange(len(order)) == 0
        for key in keys:
            new[1:] |= np.diff(key[order]) != 0
        self._profiles = members.take(order[new])
        self._profile_of = np.empty_like(order)
        self._profile_of[order] = np.cumsum(new) - 1
        self._pay, self._amount = pay, pay * service
        self._weights = np.bincount(self._profile_of, self._amount)

    def value(self, basis: Basis) -> Valued:
        value, duration, cost = np.zeros((3, len(self._weights)))
        payments, present_values = np.zeros((2, len(STATUSES), OLDEST_AGE + 2))
        for block in self._blocks(basis):
            rows, status, member, career = block
            flows = member.unit_pension().cash_flows(basis.i)
            values = flows.values()
            annuity, pension = values.sum(axis=1), _expected_pension(block, basis)
            value[rows] = pension * annuity
            duration[rows] = (values * flows.time).sum(axis=1) / annuity
            if status == ACTIVE:
                next_year = career._replace(service=0).promise(member, 1)
                cost[rows] = np.ravel(next_year.expected_pension()) * annuity
            weight, years = (self._weights[rows] * pension)[:, None], payments.shape[1]
            payments[status] += by_year(
                flows.time, weight * flows.amount * flows.probability, years
            )
            present_values[status] += by_year(flows.time, weight * values, years)
        paying = slice(np.flatnonzero(payments.any(axis=0)).max(initial=0) + 1)
        each = self._profile_of
        return Valued(
            value[each] * self._amount,
            duration[each],
            cost[each] * self._pay,
            payments[:, paying],
            present_values[:, paying],
        )

    def totals(self, basis: Basis) -> Floats:
        """The liability of each status."""
        totals = np.zeros(len(STATUSES))
        for block in self._blocks(basis):
            annuity = block.member.unit_pension().cash_flows(basis.i).values().sum(axis=1)
            value = _expected_pension(block, basis) * annuity
            totals[block.status] += np.sum(self._weights[block.rows] * value)
        return totals

    def _blocks(self, basis: Basis) -> Iterator[_Block]:
        size = _INSTALMENTS_AT_ONCE // basis.frequency
        leavers = basis.revaluation if basis.leavers_keep_pension else None
        every = self._profiles
        for sex, status in product(range(2), range(len(STATUSES))):
            group = np.flatnonzero((every.sex == sex) & (every.status == status))
            for start in range(0, len(group), size):
                rows = group[start : start + size]
                # In columns, to broadcast against the times of payment.
                some = every.take((rows, None))
                table = basis.mortality[sex].of(some.birth_year)
                member = Member(
                    some.age,
                    table,
                    some.retirement_age,
                    np.where(np.isnan(some.increase), basis.pension_increase, some.increase),
                    basis.frequency,
                    some.spouse_share,
                    some.spouse_age,
                    basis.mortality[1 - sex].of(some.spouse_birth_year),
                )
                exits = basis.withdrawal, basis.disability, leavers, table
                career = Career(1, 1, basis.accrual, basis.pay_growth, *exits)
                yield _Block(rows, status, member, career)


def _expected_pension(block: _Block, basis: Basis) -> Floats:
    if block.status == ACTIVE:
        return np.ravel(block.career.promise(block.member).expected_pension())
    return np.ravel(block.member.deferred(1, basis.revaluation).expected_pension())
