import numpy as np
import pytest
from pytest import approx

import pyfuncs as f


def test_a_column_against_a_row_gives_a_grid_of_the_single_results():
    ages, rates = np.array([[40], [55.5], [70]]), np.array([0.0, -0.01, 0.06])
    grid = f.annuity_factor(ages, rates, frequency=12)
    singles = [[f.annuity_factor(a, i, frequency=12) for i in rates] for a in ages[:, 0]]
    assert grid == approx(np.array(singles), rel=1e-13)


def test_names_and_options_broadcast_too():
    tables, timings = ["AM92", "sult", "AM92"], ["advance", "arrears", "continuous"]
    singles = [f.annuity_factor(60, 0.04, t, 1, w) for t, w in zip(tables, timings, strict=True)]
    assert f.annuity_factor(60, 0.04, tables, 1, timings) == approx(singles, rel=1e-13)


def test_long_columns_match_the_single_results():
    ages = np.random.default_rng(1).uniform(20, 119, 700)
    factors = f.annuity_factor(ages, ages / 2000)
    for k in (0, 255, 256, 699):
        assert factors[k] == approx(f.annuity_factor(ages[k], ages[k] / 2000), rel=1e-13)


def test_an_empty_range_gives_an_empty_result():
    assert f.annuity_factor([], 0.04, []).shape == (0,)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((55, 4), "ANNUITY_FACTOR: i is 4; .*4% is 0.04"),
        ((5, 0.04), "age is 5; AM92 has ages 17 to 120"),
        ((121, 0.04), "age is 121"),
        (([55, 5], 0.04), "age is 5"),
        ((55, 0.04, "AM29"), 'table is "AM29", which is not a known table'),
        ((float("nan"), 0.04), "age is nan"),
        ((True, 0.04), "age is TRUE; it must be a number"),
        ((None, 0.04), "age is blank"),
        ((55, 0.04, "AM92", 1.5), "frequency is 1.5"),
        ((55, 0.04, "AM92", 1, "late"), 'timing is "late"; it must be "advance", "arrears" or'),
        (([50, 55], [0.01, 0.02, 0.03]), "the ranges do not match"),
        ((np.zeros((10_000, 1)), np.zeros(10_000)), "the most is 20,000,000"),
    ],
)
def test_bad_input_is_a_value_error_that_names_the_cause(arguments, message):
    with pytest.raises(ValueError, match=message):
        f.annuity_factor(*arguments)


def test_a_function_that_returns_a_table_takes_single_values():
    with pytest.raises(ValueError, match="age is a range"):
        f.annuity_factor_workings([55, 60], 0.04)


def test_a_long_column_of_whole_ages_is_computed_and_refused_like_any_other():
    ages = np.arange(3000).reshape(-1, 1) % 50 * 2 + 20
    assert f.life_qx(ages) == approx(f.life_qx(ages, ["AM92"]))
    ages[1234] = 5
    with pytest.raises(ValueError, match="age is 5"):
        f.life_qx(ages)
