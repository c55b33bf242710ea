import numpy as np
import pytest
from pytest import approx

import pyfuncs as pf

PENSIONER = 26_800, 69, 0.03, 0.02
LIGHTER = pf.mort_adjust("S1PMA", 0.8)


def test_the_scale_runs_to_the_long_term_rate_and_tapers():
    scale = pf.longevity_scale([[20, 0.03], [60, 0.02]], 0.01, 2017)

    def rate(age, year):
        before, after = (pf.mort_period("S1PMA", scale, 2003, y) for y in (year - 1, year))
        return 1 - pf.life_qx(age, after) / pf.life_qx(age, before)

    assert [rate(70, year) for year in (2010, 2017, 2027, 2037, 2080)] == approx(
        [0.02, 0.02, 0.015, 0.01, 0.01]
    )
    assert rate(40, 2017) == approx(0.03)
    assert [rate(age, 2050) for age in (85, 100, 110, 115)] == approx([0.01, 0.004, 0, 0])


@pytest.mark.parametrize("extra", [1, 0, -2, 3.5])
def test_the_multiplier_adds_the_years(extra):
    ages = [40, 65.5]
    for age, multiplier in zip(ages, pf.longevity_multiplier(ages, "S1PFA", extra), strict=True):
        longer = pf.life_expectancy(age, pf.mort_adjust("S1PFA", multiplier))
        assert longer == approx(pf.life_expectancy(age, "S1PFA") + extra, abs=1e-9)


def test_at_no_net_interest_a_year_of_life_costs_a_year_of_pension():
    assert pf.longevity_cost([1000, 500], 69, 0.02, 0.02, "S1PMA") == approx([1000, 500])


def test_a_year_cannot_be_added_at_the_end_of_the_table():
    with pytest.raises(ValueError, match="no multiple of S1PMA gives that at age 120"):
        pf.longevity_multiplier(120, "S1PMA")


def test_a_swap_without_a_fee_pays_for_the_shock():
    cost = pf.psal_pensioner(*PENSIONER, LIGHTER) - pf.psal_pensioner(*PENSIONER, "S1PMA")
    assert pf.longevity_shock_cost(*PENSIONER, "S1PMA", [0.2, 0]) == approx([cost, 0])
    assert pf.longevity_swap_value(*PENSIONER, "S1PMA", LIGHTER) == approx(cost)


def test_a_swap_is_its_legs():
    t = np.arange(10)
    paid = 26_800 * (1.02 / 1.03) ** t
    fixed, floating = 1.04 * paid @ pf.life_px(69, t, "S1PMA"), paid @ pf.life_px(69, t, LIGHTER)
    assert pf.longevity_swap_fixed(*PENSIONER, "S1PMA", 0.04, 10) == approx(fixed)
    assert pf.longevity_swap_floating(*PENSIONER, LIGHTER, 10) == approx(floating)
    workings = pf.longevity_swap_value_workings(*PENSIONER, "S1PMA", LIGHTER, 0.04, 10)
    assert workings["present_value"].sum() == approx(floating - fixed)


def test_the_bond():
    assert pf.longevity_bond_coupon(15e6, 0.9) == 13.5e6
    t = np.arange(1, 26)
    coupons = pf.longevity_bond_coupon(15e6, pf.life_px(65, t, "S1PMA"))
    assert pf.longevity_bond_price(15e6, 65, 0.03, "S1PMA", 25) == approx(coupons @ 1.03**-t)


def test_a_premium_is_the_loaded_liability():
    liability = pf.psal_pensioner(*PENSIONER, "S1PMA")
    premium = pf.buy_in_premium(*PENSIONER, "S1PMA", 0.05)
    assert pf.funding_level(liability, premium) == approx(1 / 1.05)
    deferred = pf.psal_deferred(100, 50, 0.03, 0.025, 0.02, "S1PMA", 60)
    assert pf.buy_in_premium(100, 50, 0.03, 0.02, "S1PMA", 0, 60, 0.025) == approx(deferred)
