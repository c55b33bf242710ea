"""The Kenyan example, with exact factors: AM92, 4%, age 55."""

import pytest
from pytest import approx

import pyfuncs as f

S = 4_063_775.535
LEVEL, FIRST = f.annuity_level(S, 55, 0.04), f.annuity_increasing(S, 55, 0.04)


@pytest.mark.parametrize(
    ("income", "expected"),
    [
        (LEVEL, 256_016.26),
        (FIRST, 21_430.33),
        (f.annuity_guaranteed(S, 55, 0.04, 5), 255_297.68),
        (f.gmib_income(S, 55, 0.04, 0.06), 311_230.81),
        (f.gmib_income(S, 55, 0.04, 0.02), 256_016.26),
        (f.gmdb_income(S, 55, 0.04, 500_000), 243_747.22),
        (f.gmwb_income(S, 15, 0.02), S * 0.02 / 1.02 / (1 - 1.02**-15)),
    ],
)
def test_incomes_to_the_cent(income, expected):
    assert income == approx(expected, abs=0.005)


def test_escalation_is_a_lower_net_rate():
    assert f.annuity_escalating(S, 55, 0.04, 0.03) == approx(
        f.annuity_level(S, 55, 1.04 / 1.03 - 1)
    )


def test_break_even_ages():
    assert f.break_even_age(55, LEVEL, FIRST, FIRST, 0, ["payment", "total"]).tolist() == [66, 77]
    assert f.break_even_prob(55, LEVEL, FIRST, FIRST) == approx(f.life_px(55, 11))
    assert f.break_even_prob(55, LEVEL, FIRST) == 0
    with pytest.raises(ValueError, match="never overtakes"):
        f.break_even_age(55, LEVEL, FIRST)


def test_drawdown_at_the_break_even_return_buys_the_same_annuity_a_year_later():
    fund = (S - LEVEL) * (1 + f.drawdown_break_even(55, 0.04))
    assert f.annuity_level(fund, 56, 0.04) == approx(LEVEL, rel=1e-12)


def test_workings_add_up_to_the_price():
    table = f.gmdb_income_workings(S, 55, 0.04, 500_000, "AM92", 0.02)
    assert table["present_value"].sum() == approx(S)


def test_a_benefit_that_costs_more_than_the_price_is_refused():
    with pytest.raises(ValueError, match="death_benefit is 500000, which costs 19474"):
        f.gmdb_income(100_000, 55, 0.04, 500_000)
