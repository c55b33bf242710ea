import numpy as np
from pytest import approx

import pyfuncs
from tests.support.sheets import reference_rows

BASIS, YEARS = "ZA2007", np.arange(5, 31, 5)


def rows(name):
    return [{k: float(v) for k, v in row.items()} for row in reference_rows(f"sa-{name}.csv")]


def plan(row):
    return BASIS, row["equity_share"], row["drawdown"], row.get("strategy", 1)


def test_guaranteed_annuities():
    assert pyfuncs.ga_income(BASIS, [0, 0.05]) == approx([4221, 2749], rel=0.005)
    assert pyfuncs.ga_income_pv(BASIS, [0, 0.05]) == approx([467_968, 464_230], rel=0.005)


def test_mortality_credits():
    for table, published in (
        ("SAIML98", [10, 57, 101, 148, 198, 236, 239]),
        ("SAIFL98", [-34, -10, 26, 76, 142, 207, 238]),
    ):
        credits = pyfuncs.ga_mortality_credit(BASIS, range(55, 86, 5), 10, table)
        assert 1e4 * credits == approx(published, abs=20)


def test_ruin_probabilities():
    for name in ("ruin", "switching"):
        misses = [
            pyfuncs.la_ruin_prob(*plan(r), YEARS, r.get("benchmark_growth"), r.get("switch_age"))
            - [r[f"ruin_{year}"] for year in YEARS]
            for r in rows(name)
        ]
        assert np.abs(misses).mean() < 0.02, name


def test_present_values():
    for name in ("income-pv", "switching"):
        misses = [
            pyfuncs.la_income_pv(*plan(r), None, r.get("switch_age")) / r["pv_mean"] - 1
            for r in rows(name)
        ]
        assert np.abs(misses).mean() < 0.03, name


def test_with_profits():
    assert pyfuncs.wp_income_pv(BASIS) == approx(528_652, rel=0.05)
    assert pyfuncs.wp_income_pv(BASIS, [0.2, 0.8]) == approx([386_736, 630_483], rel=0.05)
    published = [0.5, 0.55, 0.57, 0.61, 0.63, 0.66]
    assert pyfuncs.wp_ruin_prob(BASIS, YEARS, 0.05) == approx(published, abs=0.06)
    assert not pyfuncs.wp_ruin_prob(BASIS, YEARS).any()
