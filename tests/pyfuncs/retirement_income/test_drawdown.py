import numpy as np
import pytest
from pytest import approx

import pyfuncs as f

FUND = 6_000_000
LEVEL = f.annuity_level(FUND, 55, 0.04)
FLEXIBLE = {"design": "flexible", "secured_income": 3_000_000}


@pytest.mark.parametrize("annuity_age", [56, 80])
def test_at_the_break_even_returns_it_buys_the_same_annuity_later(annuity_age):
    returns = f.drawdown_break_even(np.arange(55, annuity_age), 0.04)
    years = f.drawdown_plan_workings(FUND, 55, returns, 0.04, annuity_age=annuity_age)
    assert years["income"] == approx(LEVEL, rel=1e-10)
    assert not years["death_benefit"][years["age"] >= annuity_age].any()


@pytest.mark.parametrize("seed", range(20))
def test_capped_income_never_exceeds_the_cap_of_the_last_review(seed):
    random = np.random.default_rng(seed)
    age, cap, wanted = random.integers(50, 80), random.uniform(0.5, 1.5), random.uniform(1e5, 2e6)
    returns = random.uniform(-0.4, 0.5, 80)
    years = f.drawdown_plan_workings(FUND, age, returns, 0.04, wanted, charge=0.01, cap=cap)
    k = np.arange(len(years))
    review = years[np.where(years["age"] >= 75, k, k - k % 3)]
    allowed = cap * f.annuity_level(review["fund"], review["age"], 0.04)
    assert years["cap"] == approx(allowed)
    assert years["income"] == approx(np.minimum(np.minimum(allowed, wanted), years["fund"]))
    assert (years["income"] <= years["cap"]).all()
    assert (years["closing"] >= 0).all()


def test_a_flexible_fund_runs_out():
    def figure(measure, at_age=None):
        return f.drawdown_plan(FUND, 55, 0, 0.04, 1e6, measure, at_age, cash_share=0.25, **FLEXIBLE)

    assert figure("income", [55, 59, 60]).tolist() == [1e6, 5e5, 0]
    assert figure("fund", 56) == 3.5e6
    assert figure("death_benefit", 56) == approx(2.5e6 * 0.45)
    assert figure("ruin_age") == 59
    assert figure("ruin_chance") == approx(f.life_px(55, 4))


def test_a_fund_that_pays_its_cap_lasts():
    assert f.drawdown_plan(FUND, 55, 0.05, 0.04, measure="ruin_chance") == 0


def test_every_limit_is_an_argument():
    limits = {"minimum_fund": 100, "minimum_secured": 0, "secured_income": 1}
    assert f.drawdown_plan(100, 55, 0, 0.04, 60, design="flexible", **limits) == 60
    reviews = f.drawdown_plan_workings(FUND, 55, 0, 0.04, at_age=61, review_years=2, review_age=60)
    assert (np.diff(reviews["cap"]) != 0).tolist() == [False, True, False, True, True, True]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"fund": 4_999_999}, "fund is 4999999, below the drawdown minimum of 5000000"),
        ({"design": "flexible", "secured_income": 2.8e6}, "needs more than 2800000"),
        (FLEXIBLE, "income is blank"),
        ({"returns": [0.05] * 5, "at_age": 64}, "series of 5 years, shorter than the 10 needed"),
        ({"measure": "ruin_age"}, "never runs out"),
        ({"annuity_age": 50}, "annuity_age is 50; it cannot be below the age, 55"),
        ({"at_age": 130}, "AM92 has ages 17 to 120"),
        ({"age": 130}, "AM92 has ages 17 to 120"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(ValueError, match=message):
        f.drawdown_plan(**{"fund": FUND, "age": 55, "returns": 0.05, "i": 0.04} | changes)
