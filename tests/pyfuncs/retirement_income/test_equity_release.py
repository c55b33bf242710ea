import numpy as np
import pytest
from pytest import approx

import pyfuncs as f


def test_the_younger_age_sets_the_limit():
    assert f.mortgage_limit(100, [55, 72, 99]) == approx([20, 35, 50])
    assert f.mortgage_limit(100, [80, 61], [61, 80]) == approx([25, 25])
    assert f.mortgage_limit(100, 50, loan_limits=[[50, 0.1]], minimum_age=50) == approx(10)


def test_debt_rolls_up_from_each_tranche():
    assert f.mortgage_debt(90, 10, 0.09) == approx(90 * 1.09**10)
    expected = [0, 33, 69.3, 109.23, 120.153]
    assert f.mortgage_debt(90, range(5), 0.1, 3) == approx(expected)
    assert f.mortgage_debt_workings(90, 4, 0.1, 3)["debt"] == approx(expected)
    assert f.mortgage_debt(90, range(5), 0, 3) == approx([0, 30, 60, 90, 90])


def test_a_mortgage_never_leaves_a_negative_estate():
    random = np.random.default_rng(1)
    years, tranches = random.integers(0, 60, 2000), random.integers(1, 20, 2000)
    rate, growth = random.uniform(0, 0.25, 2000), random.uniform(-0.1, 0.1, 2000)
    estate = f.mortgage_estate(100, 30, 65, years, rate, growth, tranches)
    k = np.arange(20)[:, None]
    debt = (30 / tranches * (1 + rate) ** (years - k) * (k < np.minimum(years, tranches))).sum(0)
    equity = 100 * (1 + growth) ** years - debt
    assert equity.min() < 0
    assert estate == approx(np.maximum(equity, 0))
    assert f.mortgage_estate_workings(100, 30, 65, 40, 0.2)["estate"].min() == 0


def test_a_reversion_is_discounted_over_the_expectation_of_life():
    e = f.life_expectancy(70)
    assert f.reversion_cash(100, 0.5, 70, 0.09, 0.04) == approx(50 * (1.04 / 1.09) ** e)
    both_alive = f.annuity_factor_joint(70, 62, 0, timing="continuous")
    second_death = e + f.life_expectancy(62) - both_alive
    assert f.reversion_cash(100, 0.5, 70, 0.09, age_y=62) == approx(50 / 1.09**second_death)


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (f.mortgage_limit, (100, 70, 54), "age_y is 54; a lifetime mortgage starts at age 55"),
        (f.mortgage_estate, (100, 21, 55, 1, 0.09), "loan is 21; the most at this age is 20"),
        (f.reversion_cash, (100, 1, 59, 0.09), "age is 59; a home reversion starts at age 60"),
        (f.reversion_cash, (100, 1, 70, 0.02, 0.04), "more than it is worth"),
    ],
)
def test_refusals(function, arguments, message):
    with pytest.raises(ValueError, match=message):
        function(*arguments)
