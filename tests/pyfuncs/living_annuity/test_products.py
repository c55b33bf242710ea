import pytest
from pytest import approx

import pyfuncs
from pyfuncs.simulation import CACHE

SMALL = dict(pyfuncs.la_basis().tolist()) | {"paths": 100}


def test_a_fair_quote_gives_back_the_reduction_in_yield():
    quote = pyfuncs.ga_income("ZA2007") / 5
    assert pyfuncs.ga_reduction_in_yield("ZA2007", quote) == approx(0.006, abs=1e-12)


def test_switching_today_is_the_guaranteed_annuity():
    value = pyfuncs.la_income_pv(SMALL, 0.5, 0.05, 1, switch_age=60)
    assert value == approx(pyfuncs.ga_income_pv(SMALL), rel=1e-5)


def test_a_year_at_a_step_is_twelve_months():
    fund, income = 500_000.0, 0.0
    for month, bonds, equity in pyfuncs.la_scenario_returns(SMALL, 7).tolist():
        if month % 12 == 1:
            income = min(max(50_000, 0.025 * fund), 0.175 * fund)
        fund = fund * (1 + 0.25 * equity + 0.75 * bonds) * (1 - 0.019 / 12) - income / 12
    assert pyfuncs.la_scenario(SMALL, 0.25, 0.1, 2, 7)["closing"][-1] == approx(fund, rel=1e-10)


def test_generated_scenarios_come_back_as_a_users_own():
    own = pyfuncs.esg_scenarios(dict(pyfuncs.esg_basis().tolist()) | {"paths": 100}, "month")
    given = pyfuncs.la_income_pv(SMALL | {"seed": 9}, 0.5, 0.075, 3, scenarios=own)
    assert given == approx(pyfuncs.la_income_pv(SMALL, 0.5, 0.075, 3), rel=1e-12)
    with pytest.raises(ValueError, match="has 359 rows for scenario 100"):
        pyfuncs.wp_income_pv(SMALL, scenarios=own[:-1])


def test_the_highest_drawdown_is_the_last_within_the_risk():
    best = pyfuncs.la_best_mix(SMALL, 2, 0.1)
    highest = pyfuncs.la_max_drawdown(SMALL, best, 2, 0.1)
    at, above = pyfuncs.la_ruin_weighted(SMALL, best, [highest, highest + 1e-4], 2)
    assert at <= 0.1 < above
    assert highest == pyfuncs.la_best_mix_workings(SMALL, 2, 0.1)["drawdown"].max()


def test_strategies_share_one_run():
    pyfuncs.la_income_pv(SMALL, 0.5, 0.05, 1)
    runs = CACHE.runs
    pyfuncs.la_ruin_prob(dict(SMALL), 0.5, 0.1, 3, 10)
    assert CACHE.runs == runs


@pytest.mark.parametrize(
    ("basis", "drawdown", "message"),
    [
        (SMALL, 0.2, "drawdown is 0.2; it must be within the legal limits, 0.025 to 0.175"),
        (SMALL | {"capitol": 1}, 0.05, 'unknown label "capitol"; did you mean "capital"'),
        (SMALL | {"curve 4": 0.09}, 0.05, '"curve 4" after "curve 50"'),
        (SMALL | {"age": None}, 0.05, 'row "age" is blank'),
        ({k: v for k, v in SMALL.items() if k != "seed"}, 0.05, 'no row for "seed"'),
    ],
)
def test_refusals_name_their_cause(basis, drawdown, message):
    with pytest.raises(ValueError, match=message):
        pyfuncs.la_income_pv(basis, 0.5, drawdown, 1)
