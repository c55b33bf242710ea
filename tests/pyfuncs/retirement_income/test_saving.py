import pytest
from pytest import approx

import pyfuncs as f

SERVICE = [["age", "lx", "sx"], [53, 1000, 2], [54, 900, 2.2], [55, 850, 2.5]]


def test_a_fixed_amount_accumulates_as_an_annuity_certain():
    g = 1.08 * 0.99
    expected = 500 * g**30 + 1000 * g * (g**30 - 1) / (g - 1)
    assert f.dc_fund_fixed(1000, 30, 0.08, 0.01, 500) == approx(expected)


def test_series_apply_year_by_year():
    fund = f.dc_fund_share(1000, 0.1, 2, [0.1, -0.2], [0.5, 0.9])
    assert fund == approx((100 * 1.1 + 150) * 0.8)
    assert f.dc_fund_fixed([100, 0], 2, 0.1) == approx(121)


def test_a_band_starts_in_the_year_that_reaches_it():
    table = f.dc_fund_banded_workings(1000, [[0, 0.04], [5, 0.06]], 3, 4, 0)
    assert table["contribution"] == approx([40, 40, 60, 60])


def test_the_match_stops_at_its_cap():
    assert f.dc_fund_matched(1000, [0.02, 0.08], 0.5, 0.03, 1, 0) == approx([30, 110])


def test_rows_stop_at_their_own_terms():
    terms = [0, 7, 30]
    each = [f.dc_fund_share(8e5, 0.04, n, 0.08, 0.04, 0.01, 9) for n in terms]
    assert f.dc_fund_share(8e5, 0.04, terms, 0.08, 0.04, 0.01, 9) == approx(each)
    assert each[0] == 9


def test_the_workings_roll_forward():
    t = f.dc_fund_share_workings(8e5, 0.04, 30, 0.08, 0.04, 0.01)
    assert t["opening"] + t["contribution"] + t["earned"] - t["charge"] == approx(t["closing"])


def test_contributions_are_valued_by_commutation_functions():
    D = [lives / 1.04**age for age, lives, _ in SERVICE[1:]]
    N = 2 * (D[0] + D[1]) / 2 + 2.2 * (D[1] + D[2]) / 2
    values = f.dc_contributions_pv(8e5, 0.04, [53, 55], 55, 0.04, SERVICE)
    assert values == approx([0.04 * 8e5 * N / (2 * D[0]), 0])


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (f.dc_fund_fixed, (1, 30, [0.08] * 10), "returns is a series of 10 years, shorter than"),
        (f.dc_fund_share, (1, 0.1, 3, 0, [0, 0]), "salary_growth is a series of 2 years, shorter"),
        (f.dc_fund_banded, (1, [[30, 0.1]], 25, 3, 0), "rate_bands has no band for 25"),
        (f.dc_contributions_pv, (1, 0.1, 53, 60, 0, SERVICE), "shorter than the term from 53"),
        (
            f.dc_contributions_pv,
            (1, 0.1, 1, 2, 0, [[1, 5, 1], [2, 6, 1]]),
            "lx that rises at age 2",
        ),
        (f.dc_contributions_pv, (1, 0.1, 1, 3, 0, [[1, 5, 1], [3, 4, 1]]), "must rise by 1"),
    ],
)
def test_refusals(function, arguments, message):
    with pytest.raises(ValueError, match=message):
        function(*arguments)
