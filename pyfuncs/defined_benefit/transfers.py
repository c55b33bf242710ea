"""Passing the risk on: a buy-in or buy-out, a longevity swap and a longevity bond."""

from typing import Annotated

from pyfuncs.contingencies.benefits import Annuity
from pyfuncs.contingencies.cashflows import Items
from pyfuncs.contingencies.kinds import Frequency, Term
from pyfuncs.contingencies.lives import Life
from pyfuncs.core.arrays import Numbers
from pyfuncs.core.companions import workings_of
from pyfuncs.core.function import Valuation, function
from pyfuncs.core.kinds import Age, Charge, Money, Number, Positive, Share
from pyfuncs.defined_benefit.kinds import (
    Increase,
    Pension,
    RetirementAge,
    Revaluation,
    SpouseAge,
    SpouseShare,
    SpouseTable,
)
from pyfuncs.defined_benefit.measures import Liability, total_of
from pyfuncs.defined_benefit.members import Member
from pyfuncs.interest.curve import Interest
from pyfuncs.mortality.kinds import Table

CouponBase = Annotated[Numbers, Number("The yearly coupon if the whole cohort were alive.", 0)]


@function
def buy_in_premium(
    pension: Pension,
    age: Age,
    i: Interest,
    pension_increase: Increase,
    table: Table,
    loading: Charge = 0,
    retirement_age: RetirementAge = 0,
    revaluation: Revaluation = 0,
    frequency: Frequency = 1,
    spouse_share: SpouseShare = 0,
    spouse_age: SpouseAge | None = None,
    spouse_table: SpouseTable | None = None,
) -> Valuation:
    """The premium for a buy-in or buy-out: the pension's value on an insurer's basis, loaded.

    Value an active member as one who leaves today, with the pension earned so far.

    Args:
        loading: The insurer's margin and expenses, as a share of the value.
        retirement_age: Age at which a deferred pension starts; in payment if left out.

    Example:
        =BUY_IN_PREMIUM(26800, 69, 2.5%, 2%, MORT_ADJUST("S1PMA", 90%), 3%)
    """
    spouse = spouse_share, spouse_age, spouse_table
    member = Member(age, table, retirement_age, pension_increase, frequency, *spouse)
    return Liability.of(member.deferred(pension * (1 + loading), revaluation), i)


@function
def funding_level(assets: Money, liability: Positive) -> Numbers:
    """Assets as a share of a liability, or of a buy-out premium.

    Args:
        assets: The value of the assets.
        liability: The liability or premium that they stand against.

    Example:
        =FUNDING_LEVEL(450000, PSAL_PENSIONER(26800, 69, 3%, 2%, "S1PMA"))
    """
    return assets / liability


@function
def longevity_swap_fixed(
    pension: Pension,
    age: Age,
    i: Interest,
    pension_increase: Increase,
    table: Table,
    fee: Charge = 0,
    term: Term | None = None,
) -> Valuation:
    """The value of a longevity swap's fixed leg: the pensions expected at the outset, plus a fee.

    Args:
        table: The mortality agreed at the outset.
        fee: The fee, as a share of each expected payment.

    Example:
        =LONGEVITY_SWAP_FIXED(26800, 69, 3%, 2%, "S1PMA", 4%)
    """
    leg = Annuity(Life(age, table), escalation=pension_increase, term=term)
    return total_of(i, {"fixed leg": (pension * (1 + fee), leg)})


@function
def longevity_swap_floating(
    pension: Pension,
    age: Age,
    i: Interest,
    pension_increase: Increase,
    table: Table,
    term: Term | None = None,
) -> Valuation:
    """The value of a longevity swap's floating leg: the pensions that are really paid.

    Args:
        table: The mortality that is now expected.

    Example:
        =LONGEVITY_SWAP_FLOATING(26800, 69, 3%, 2%, MORT_ADJUST("S1PMA", 80%))
    """
    leg = Annuity(Life(age, table), escalation=pension_increase, term=term)
    return total_of(i, {"floating leg": (pension, leg)})


@function
def longevity_swap_value(
    pension: Pension,
    age: Age,
    i: Interest,
    pension_increase: Increase,
    table: Table,
    floating_table: Table,
    fee: Charge = 0,
    term: Term | None = None,
) -> Valuation:
    """What a longevity swap is worth to the scheme: the floating leg less the fixed leg.

    Args:
        table: The mortality agreed at the outset, which sets the fixed leg.
        floating_table: The mortality that is now expected.
        fee: The fee, as a share of each payment of the fixed leg.

    Example:
        =LONGEVITY_SWAP_VALUE(26800, 69, 3%, 2%, "S1PMA", MORT_ADJUST("S1PMA", 80%), 4%)
    """
    fixed = Annuity(Life(age, table), escalation=pension_increase, term=term)
    floating = fixed._replace(status=Life(age, floating_table))
    legs: Items = {"floating leg": (pension, floating), "fixed leg": (-pension * (1 + fee), fixed)}
    return total_of(i, legs)


@function
def longevity_bond_coupon(base: CouponBase, survival_index: Share) -> Numbers:
    """A longevity bond's coupon: the base times the survival index.

    Args:
        survival_index: The share of the cohort that is still alive.

    Example:
        =LONGEVITY_BOND_COUPON(15000000, 90%)
    """
    return base * survival_index


@function
def longevity_bond_price(
    base: CouponBase, age: Age, i: Interest, table: Table, term: Term | None = None
) -> Valuation:
    """The value of a longevity bond's expected coupons, at each year's end. It repays no principal.

    Args:
        age: The age today of the cohort that the index follows.

    Example:
        =LONGEVITY_BOND_PRICE(15000000, 65, 3%, "S1PMA", 25)
    """
    return total_of(i, {"coupon": (base, Annuity(Life(age, table), timing="arrears", term=term))})


buy_in_premium_workings = workings_of(buy_in_premium)
longevity_swap_fixed_workings = workings_of(longevity_swap_fixed)
longevity_swap_floating_workings = workings_of(longevity_swap_floating)
longevity_swap_value_workings = workings_of(longevity_swap_value)
longevity_bond_price_workings = workings_of(longevity_bond_price)
