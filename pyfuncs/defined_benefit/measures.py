"""What else a liability can tell: its duration, its cash flows, and the cost of future service."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, ParamSpec, Self

import numpy as np

from pyfuncs.contingencies.cashflows import Benefit, CashFlows, Items, present_value, workings
from pyfuncs.core.arrays import Floats, Numbers, Records, records
from pyfuncs.core.companions import companion
from pyfuncs.core.function import Valuation
from pyfuncs.defined_benefit.career import Career
from pyfuncs.defined_benefit.members import Member, Promise
from pyfuncs.interest.curve import Curve

P = ParamSpec("P")


class Liability(Valuation):
    """A valuation that keeps its terms, for the functions that are derived from it."""

    promise: Promise
    i: Numbers | Curve
    active: tuple[Career, Member]

    @classmethod
    def of(cls, promise: Promise, i: Numbers | Curve) -> Self:
        liability = cls(promise.value(i), lambda: workings(i, promise.items()))
        liability.promise, liability.i = promise, i
        return liability

    @classmethod
    def of_active(cls, career: Career, member: Member, i: Numbers | Curve) -> Self:
        liability = cls.of(career.promise(member), i)
        liability.active = career, member
        return liability

    def duration(self) -> Numbers:
        unit = self.promise.unit
        return present_value(_TimeWeighted(unit), self.i) / present_value(unit, self.i)

    def cash_flows(self) -> Records:
        flows = self.promise.unit.cash_flows(self.i)
        paid = self.promise.expected_pension() * flows.amount * flows.probability
        payment = by_year(flows.time, paid)
        value = by_year(flows.time, paid * flows.discount)
        return records(year=np.arange(len(payment)) + 1, payment=payment, present_value=value)

    def future_benefits(self) -> Numbers:
        career, member = self.active
        return career.promise(member, math.inf).value(self.i)

    def service_cost(self) -> Numbers:
        career, member = self.active
        return career._replace(service=0).promise(member, 1).value(self.i)


class _TimeWeighted(NamedTuple):
    benefit: Benefit

    def check(self) -> None:
        self.benefit.check()

    def cash_flows(self, i: Numbers | Curve) -> CashFlows:
        flows = self.benefit.cash_flows(i)
        return flows._replace(amount=flows.amount * flows.time)


def total_of(i: Numbers | Curve, items: Items) -> Valuation:
    """The value of several benefits together, with their payments as the workings."""
    value = sum(amount * present_value(benefit, i) for amount, benefit in items.values())
    return Valuation(value, lambda: workings(i, items))


def by_year(times: Numbers, amounts: Any, years: int = 0) -> Floats:
    """Totals for each year from today. A payment on an anniversary opens the next year."""
    year = np.broadcast_to(np.asarray(times + 1e-9).astype(np.intp), amounts.shape)
    return np.bincount(year.ravel(), amounts.ravel(), years).astype(np.float64)


def duration_of(liability: Callable[P, Numbers]) -> Callable[P, Numbers]:
    """Declare NAME_DURATION."""
    summary = "The duration of {}: the mean time to payment in years, weighted by present value."
    return companion(liability, "_DURATION", summary, Numbers, Liability.duration)


def cash_flows_of(liability: Callable[P, Numbers]) -> Callable[P, Records]:
    """Declare NAME_CASH_FLOWS."""
    summary = "The expected payments behind {} in each year from today, with their present values."
    return companion(liability, "_CASH_FLOWS", summary, Records, Liability.cash_flows)


def future_benefits_of(liability: Callable[P, Numbers]) -> Callable[P, Numbers]:
    """Declare NAME_PVFB, for an active member."""
    summary = "The present value of future benefits: as {}, for past and future service together."
    return companion(liability, "_PVFB", summary, Numbers, Liability.future_benefits)


def service_cost_of(liability: Callable[P, Numbers]) -> Callable[P, Numbers]:
    """Declare NAME_SERVICE_COST, for an active member."""
    summary = "The value today of the pension that the coming year's service earns, as {} has it."
    return companion(liability, "_SERVICE_COST", summary, Numbers, Liability.service_cost)
