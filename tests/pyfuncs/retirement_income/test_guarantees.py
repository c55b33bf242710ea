import math

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, stats

import pyfuncs as f

SIMULATED = {"method": "simulation", "paths": 100_000}


def test_the_gmab_formula_is_the_black_scholes_put():
    # At the money for a year, at a force of interest of 5% and a volatility of 20%: d1 = 0.35.
    put = 100 * math.exp(-0.05) * stats.norm.cdf(-0.15) - 100 * stats.norm.cdf(-0.35)
    assert f.gmab_cost(100, 1, 0, math.expm1(0.05), 0.2) == approx(put)
    assert f.gmab_cost_se(100, 1, 0, 0.05, 0.2) == 0


@pytest.mark.parametrize("name", ["gmab_cost", "gmab_prob"])
@pytest.mark.parametrize("terms", [(10, 0.03, 0.04, 0.15, 0, 0.01), (30, 0, -0.01, 0.3, 0, 0)])
def test_the_simulated_gmab_agrees_with_black_scholes(name, terms):
    figure, error = getattr(f, name), getattr(f, f"{name}_se")(100, *terms, **SIMULATED)
    assert 0 < error < 0.005 * figure(100, *terms)
    assert figure(100, *terms, **SIMULATED) == approx(figure(100, *terms), abs=3 * error)


def test_two_premiums_agree_with_an_integral_over_the_first_year():
    def given(z):
        fund = 100 * 1.04 * math.exp(0.2 * z - 0.02) + 100
        strike = (100 * 1.03 + 100) * 1.03
        d2 = math.log(fund * 1.04 / strike) / 0.2 - 0.1
        put = strike * stats.norm.cdf(-d2) - fund * 1.04 * stats.norm.cdf(-d2 - 0.2)
        return put * stats.norm.pdf(z) / 1.04**2

    terms = (0, 2, 0.03, 0.04, 0.2, 100)
    exact, _ = integrate.quad(given, -8, 8)
    assert f.gmab_cost(*terms) == approx(exact, abs=3 * f.gmab_cost_se(*terms))


def test_without_volatility_the_cost_is_the_known_top_up():
    for paid in (0, 10):
        top_up = f.gmab_fund(100, 10, 0.06, 0.04, paid) - f.dc_fund_fixed(paid, 10, 0.04, 0, 100)
        assert f.gmab_cost(100, 10, 0.06, 0.04, 0, paid) == approx(top_up / 1.04**10)
    assert f.gmab_prob(100, [10, 10, 0], [0.06, 0.04, 0.06], 0.04, 0).tolist() == [1, 0, 0]


def test_the_gmab_fund_is_the_greater_of_the_two():
    assert f.gmab_fund(100, 2, [0.03, 0.1], 0.05) == approx([110.25, 121])


def test_the_three_death_benefits():
    benefits = ["fixed", "rolled-up", "highest"]
    assert f.gmdb_benefit(100, 3, [0.2, -0.1, -0.5], benefits, 0.03) == approx([100, 109.2727, 120])
    assert f.gmdb_benefit(100, 2, [0.2, -0.5], "highest", 0, 10) == approx(142)


def test_the_gmdb_is_a_gmab_for_each_year_of_death():
    years = np.arange(1, 21)
    deaths = f.life_px(55, years - 1) - f.life_px(55, years)
    terms = (100, 55, 20, 0.04, 0.15, "rolled-up", 0.03)
    assert f.gmdb_cost(*terms) == approx(deaths @ f.gmab_cost(100, years, 0.03, 0.04, 0.15))
    assert f.gmdb_prob(*terms) == approx(deaths @ f.gmab_prob(100, years, 0.03, 0.04, 0.15))
    error = f.gmdb_cost_se(*terms, **SIMULATED)
    assert f.gmdb_cost(*terms, **SIMULATED) == approx(f.gmdb_cost(*terms), abs=3 * error)


def test_the_highest_anniversary_agrees_with_a_running_maximum():
    z = np.random.default_rng(7).standard_normal((10, 200_000))
    funds = 100 * np.cumprod(1.04 * np.exp(0.15 * z - 0.15**2 / 2), axis=0)
    claims = np.maximum(np.maximum.accumulate(funds), 100) - funds
    years = np.arange(1, 11)
    weights = (f.life_px(70, years - 1) - f.life_px(70, years)) / 1.04**years
    terms = (100, 70, 10, 0.04, 0.15, "highest")
    expected = (weights @ claims).mean()
    assert f.gmdb_cost(*terms) == approx(expected, abs=3.2 * f.gmdb_cost_se(*terms))
    assert f.gmdb_cost_workings(*terms)["cost"].sum() == approx(f.gmdb_cost(*terms))
    with pytest.raises(ValueError, match="needs a single premium and no ratchet"):
        f.gmdb_cost(*terms, method="formula")


def test_the_priced_withdrawal_just_uses_up_the_fund():
    terms = (100, f.gmwb_income(100, 15, 0.02), 15, 0.02)
    assert f.gmwb_fund(*terms) == approx(0, abs=1e-9)
    assert f.gmwb_years_funded(*terms) == 15


def test_the_insurer_pays_once_the_fund_is_exhausted():
    assert f.gmwb_fund_workings(100, 30, 5, 0)["from_insurer"].tolist() == [0, 0, 0, 20, 30]
    assert f.gmwb_years_funded(100, 30, 5, 0) == 3
    assert f.gmwb_fund(100, 30, 2, 0.1) == approx((70 * 1.1 - 30) * 1.1)


def test_a_gmwb_of_two_withdrawals_is_a_put_on_what_the_first_leaves():
    terms, put = (100, 50, 2, 0.04, 0.2, 0.01), (50, 1, 0, 0.04, 0.2, 0, 0.01)
    assert f.gmwb_cost(*terms) == approx(f.gmab_cost(*put), abs=3 * f.gmwb_cost_se(*terms))
    assert f.gmwb_prob(*terms) == approx(f.gmab_prob(*put), abs=3 * f.gmwb_prob_se(*terms))


def test_a_run_that_is_too_large_is_refused():
    with pytest.raises(ValueError, match="paths is 1,000,000; over 100 time steps"):
        f.gmab_cost(0, 100, 0, 0, 0.1, 1, paths=1_000_000)
