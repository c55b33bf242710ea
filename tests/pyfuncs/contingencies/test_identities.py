"""Identities that hold on any table, at any age, with options combined."""

from functools import partial

import numpy as np
import pytest
from hypothesis import given, strategies as st

import pyfuncs as f

approx = partial(pytest.approx, rel=1e-10, abs=1e-10)
tables = st.sampled_from(["AM92", "AF92", "PMA92", "S1PFA", "A2000M", "SAIML98", "SULT"])
ages = st.integers(55 * 8, 110 * 8).map(lambda eighths: eighths / 8)
rates = st.integers(-20, 150).map(lambda n: n / 1000)
frequencies = st.sampled_from([1, 2, 4, 12])
timings = st.sampled_from(["advance", "arrears", "continuous"])
years = st.integers(0, 70)


@given(ages, rates, tables, st.none() | years)
def test_assurance_is_one_less_d_times_the_annuity(age, i, table, term):
    annuity = f.annuity_factor(age, i, table, term=term)
    assurance = f.assurance_factor(age, i, table, term, term is not None)
    assert assurance == approx(1 - i / (1 + i) * annuity)


@given(ages, ages, rates, tables, st.sampled_from([("first", 0), ("second", 1)]))
def test_the_same_holds_continuously_on_two_lives(x, y, i, table, case):
    death, share = case
    annuity = f.annuity_factor_joint(x, y, i, table, "AF92", share, share, timing="continuous")
    assurance = f.assurance_factor_joint(x, y, i, table, "AF92", death, at_death=True)
    assert assurance == approx(1 - f.interest_convert(i, "i", "delta") * annuity)


@given(ages, tables, st.booleans())
def test_assurance_is_one_at_zero_interest(age, table, at_death):
    assert f.assurance_factor(age, 0, table, at_death=at_death) == approx(1)


@given(ages, ages, rates, tables, frequencies, timings, years, years)
def test_last_survivor_is_both_lives_less_joint(x, y, i, table, m, timing, guarantee, deferral):
    terms = {"frequency": m, "timing": timing, "guarantee": guarantee, "deferral": deferral}
    singles = f.annuity_factor(x, i, table, **terms) + f.annuity_factor(y, i, "PFA92", **terms)
    joint, last = f.annuity_factor_joint(x, y, i, table, "PFA92", [0, 1], [0, 1], **terms)
    assert last == approx(singles - joint)


@given(ages, rates, tables, frequencies, timings, years, rates)
def test_temporary_and_deferred_make_whole_life(age, i, table, m, timing, n, escalation):
    factor = partial(f.annuity_factor, age, i, table, m, timing, escalation)
    assert factor(term=n) + (1 + escalation) ** n * factor(deferral=n) == approx(factor())


@given(ages, rates, tables, frequencies, timings, years)
def test_a_guarantee_is_an_annuity_certain_and_a_deferred_one(age, i, table, m, timing, n):
    factor = partial(f.annuity_factor, age, i, table, m, timing)
    certain = f.annuity_factor_certain(n, i, m, timing)
    assert factor(guarantee=n) == approx(certain + factor(deferral=n))


@given(st.integers(55, 105), st.integers(1, 150), tables, frequencies)
def test_monthly_annuities_follow_the_exact_formula_for_uniform_deaths(age, per_mille, table, m):
    i = per_mille / 1000
    im, dm = m * ((1 + i) ** (1 / m) - 1), m * (1 - (1 + i) ** (-1 / m))
    alpha, beta = i * i / (1 + i) / (im * dm), (i - im) / (im * dm)
    expected = alpha * f.annuity_factor(age, i, table) - beta
    assert f.annuity_factor(age, i, table, m) == pytest.approx(expected, rel=1e-8)


@given(st.integers(55, 105), rates, tables)
def test_commutation_functions_give_the_factors(age, i, table):
    d, n, s, c, m, r = f.commutation(list("DNSCMR"), age, i, table)
    assert n / d == approx(f.annuity_factor(age, i, table))
    assert s / d == approx(f.annuity_factor_increasing(age, i, table))
    assert m / d == approx(f.assurance_factor(age, i, table))
    assert c / d == approx(f.life_qx(age, table) / (1 + i))
    assert r / d == approx((n - i / (1 + i) * s) / d)


@given(st.integers(55, 90), rates, tables, st.integers(0, 9))
def test_reserves_follow_the_recursion(age, i, table, t):
    premium = f.net_premium(1, age, i, table, 10, True)
    now, later = f.net_reserve(1, age, i, [t, t + 1], table, 10, True)
    q = f.life_qx(age + t, table)
    assert (now + premium) * (1 + i) == approx(q + (1 - q) * later)


@given(st.integers(55, 100), tables)
def test_complete_expectation_is_curtate_and_a_half(age, table):
    assert f.life_expectancy(age, table) == approx(f.life_expectancy(age, table, True) + 0.5)


@given(st.integers(55, 90), rates, tables, frequencies)
def test_the_implied_rate_is_the_one_that_priced_the_quote(age, i, table, m):
    income = f.annuity_level(1000, age, i, table, m, "arrears")
    assert f.annuity_implied_rate(1000, age, income, table, m, "arrears") == approx(i)


@given(st.integers(55, 75), rates, tables)
def test_retirement_factors_are_ratios_of_n(age, i, table):
    expected = f.commutation("N", 65, i, table) / f.commutation("N", age, i, table)
    assert f.retirement_factor(age, 65, i, table) == approx(expected)


@given(st.data(), tables, frequencies, st.sampled_from(["advance", "arrears"]), st.booleans())
def test_shortcuts_agree_with_the_listed_payments(data, table, frequency, timing, joint):
    """Each term is one value or a column, since each mix takes its own way."""
    spans, shares = st.integers(0, 400).map(lambda n: n / 7), st.sampled_from([0, 0.5, 1])
    kinds = {"i": rates, "escalation": rates, "guarantee": spans, "deferral": spans, "term": spans}
    kinds |= (
        {"age_x": ages, "age_y": ages, "share_x": shares, "share_y": shares}
        if joint
        else {"age": ages}
    )
    terms = {
        name: data.draw(kind | st.lists(kind, min_size=3, max_size=3))
        for name, kind in kinds.items()
    }
    for name in data.draw(
        st.sets(st.sampled_from(["escalation", "guarantee", "deferral", "term"]))
    ):
        del terms[name]
    fixed = {"table_x" if joint else "table": table, "frequency": frequency, "timing": timing}
    factor = f.annuity_factor_joint if joint else f.annuity_factor
    workings = f.annuity_factor_joint_workings if joint else f.annuity_factor_workings
    for k, value in enumerate(np.broadcast_to(factor(**terms, **fixed), 3)):
        row = {name: np.broadcast_to(term, 3)[k] for name, term in terms.items()}
        assert value == approx(workings(**row, **fixed)["present_value"].sum())
