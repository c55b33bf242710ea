"""Factors against a payment-by-payment sum that shares no code with them."""

import numpy as np
import pytest
from pytest import approx

import pyfuncs as f


def survival(table, age, time):
    rows = f.mort_table(table)
    ages, lives = np.append(rows[:, 0], rows[-1, 0] + 1), np.cumprod([1, *(1 - rows[:, 1])])
    return np.interp(age + time, ages, lives) / np.interp(age, ages, lives)


@pytest.mark.parametrize("timing", ["advance", "arrears"])
@pytest.mark.parametrize(("x", "y"), [(61.3, 57.75), (119.5, 60), (120, 120.9)])
def test_a_spouses_pension_with_every_option(timing, x, y):
    total = 0
    for k in range(12 * 30):
        time = 0.5 + (k + (timing == "arrears")) / 12
        # Within the guarantee, what counts is who lived when it began.
        a, b = (survival(t, age, 0.5 if k < 60 else time) for t, age in (("PMA92", x), ("AF92", y)))
        total += 1.02 ** (k // 12) / 12 * (a + 0.5 * b * (1 - a)) * 1.04**-time
    factor = f.annuity_factor_joint(
        x, y, 0.04, "PMA92", "AF92", 1, 0.5, 12, timing, 0.02, 5, 30, 0.5
    )
    assert factor == approx(total, rel=1e-12)


def test_the_last_year_of_age():
    assert f.annuity_factor(120, 0.04) == 1
    assert f.annuity_factor(120, 0.04, timing="arrears") == 0
    assert f.annuity_factor(120, 0, frequency=4) == approx((1 + 0.75 + 0.5 + 0.25) / 4)
    assert f.life_expectancy(120.5) == approx(0.25)


def test_fractional_ages_spread_deaths_evenly():
    assert f.life_px(64.25, 1.5) == approx(survival("AM92", 64.25, 1.5), rel=1e-13)
    assert f.life_qx(64.25) == approx(1 - survival("AM92", 64.25, 1), rel=1e-11)
    assert f.pure_endowment(64.25, 0.03, 2) == approx(survival("AM92", 64.25, 2) / 1.03**2)


def test_workings_add_up_to_the_factor():
    arguments = (60.5, 0.04, "PMA92", 12, "arrears", 0.02, 5)
    table = f.annuity_factor_workings(*arguments)
    products = table["payment"] * table["probability"] * table["discount"]
    assert products == approx(table["present_value"])
    assert products.sum() == approx(f.annuity_factor(*arguments))


def test_premiums_balance_the_benefit_in_the_workings():
    table = f.net_premium_workings(1000, 40, 0.04, "AM92", 20, True)
    assert table["present_value"].sum() == approx(0, abs=1e-9)


@pytest.mark.parametrize(
    ("born", "on", "rule", "age"),
    [
        ("1978-04-13", "2021-12-31", "exact", 43 + 262 / 365),
        ("1978-04-13", "2021-12-31", "last", 43),
        ("1978-04-13", "2021-12-31", "nearest", 44),
        ("2000-02-29", "2021-02-28", "last", 20),
        ("2000-02-29", "2021-03-01", "exact", 21),
    ],
)
def test_ages_from_dates(born, on, rule, age):
    assert f.age_at(born, on, rule) == approx(age)
