"""What a member has been promised: a pension from retirement, and the ways of reaching it."""

from typing import NamedTuple

import numpy as np

from pyfuncs.contingencies.benefits import Annuity
from pyfuncs.contingencies.cashflows import CashFlows, Items, present_value
from pyfuncs.contingencies.lives import Couple, Life
from pyfuncs.core.arrays import Floats, Numbers
from pyfuncs.interest.curve import Curve, discount
from pyfuncs.mortality.table import LifeTable


class FromRetirement(NamedTuple):
    """An annuity on the lives as they are at retirement, which is reached with some chance."""

    annuity: Annuity
    wait: Numbers
    chance: Numbers = 1

    def check(self) -> None:
        self.annuity.check()

    def cash_flows(self, i: Numbers | Curve) -> CashFlows:
        time, amount, alive, _ = self.annuity.cash_flows(0)
        time = time + self.wait
        return CashFlows(time, amount, self.chance * alive, discount(i, time))

    def shortcut(self, i: Numbers | Curve) -> Numbers | None:
        if isinstance(i, Curve):
            return None
        return self.chance * discount(i, self.wait) * present_value(self.annuity, i)


class Route(NamedTuple):
    """A way of reaching retirement: the pension that then starts, and its chance."""

    pension: Numbers
    chance: Numbers


class Promise(NamedTuple):
    """The routes by name, and the pension of 1 a year that each leads to."""

    routes: dict[str, Route]
    unit: FromRetirement

    def expected_pension(self) -> Numbers:
        return sum(route.pension * route.chance for route in self.routes.values())

    def value(self, i: Numbers | Curve) -> Numbers:
        return self.expected_pension() * present_value(self.unit, i)

    def items(self) -> Items:
        return {
            name: (route.pension, self.unit._replace(chance=route.chance))
            for name, route in self.routes.items()
        }


class Member(NamedTuple):
    """A life, and how its pension is paid. A spouse is paid only on a death after retirement."""

    age: Numbers
    table: LifeTable
    retirement_age: Numbers
    increase: Numbers
    frequency: int
    spouse_share: Numbers
    spouse_age: Numbers | None
    spouse_table: LifeTable | None

    @property
    def retires_at(self) -> Numbers:
        return np.maximum(self.age, self.retirement_age)

    @property
    def wait(self) -> Numbers:
        return self.retires_at - self.age

    def survives(self, table: LifeTable) -> Floats:
        """The chance of living to retirement. One who retires now need not be on the table."""
        life = Life(np.where(self.wait > 0, self.age, table.first_age)[()], table)
        life.require_years(self.wait)
        return life.survival(self.wait)

    def unit_pension(self) -> FromRetirement:
        retiring_now = np.where(self.wait > 0, self.table.first_age, self.age)[()]
        self.table.require_age(retiring_now, "age")
        self.table.require_age(self.retires_at, "retirement_age")
        retired = Life(self.retires_at, self.table)
        status = self._with_spouse(retired) if np.any(self.spouse_share) else retired
        return FromRetirement(Annuity(status, self.frequency, escalation=self.increase), self.wait)

    def deferred(self, pension: Numbers, revaluation: Numbers = 0) -> Promise:
        """A pension that is already earned. With no wait, it is in payment."""
        route = Route(pension * (1 + revaluation) ** self.wait, self.survives(self.table))
        return Promise({"pension": route}, self.unit_pension())

    def _with_spouse(self, retired: Life) -> Couple:
        table = self.spouse_table or self.table
        given = self.age if self.spouse_age is None else self.spouse_age
        age = np.where(self.spouse_share > 0, given, table.first_age)[()]
        table.require_age(age, "spouse_age")
        share = self.spouse_share * table.survival(age, self.wait)
        # A spouse who would be past the table by then has a share of 0, at whatever age.
        then = np.where(age + self.wait < table.last_age + 1, age + self.wait, table.last_age)
        table.require_years(age, np.where(self.spouse_share > 0, self.wait + 1, 0), "spouse_age")
        return Couple(retired, Life(then[()], table, "spouse_age"), 1, share)
