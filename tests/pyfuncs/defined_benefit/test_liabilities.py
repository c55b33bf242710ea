import math

import numpy as np
import pytest
from hypothesis import given, strategies as st
from pytest import approx

import pyfuncs as pf
from tests.support.sheets import reference_rows, value_of

WITHDRAWAL = [[16, 0.1], [26, 0.07], [31, 0.05], [40, 0.03], [50, 0.01]]
CURVE = [["term", "rate"], [1, 0.01], [10, 0.03], [40, 0.045]]


def sample(column):
    rows = reference_rows("uk-sample-rates.csv")
    return [[float(row["age"]), float(row[column])] for row in rows if row[column]]


def example():
    return 36_000, 44, 23, 0.03, 0.04, 0.02, sample("q_active"), 65, 1 / 60, WITHDRAWAL, 0.01


def test_the_published_active_member():
    assert pf.psal(*example()) == approx(188_829.58, rel=1e-5)
    assert pf.psal_pvfb(*example()) == approx(361_239.20, rel=1e-5)
    assert pf.psal_service_cost(*example()) == approx(361_239.20 / 44, rel=1e-5)


def test_the_published_pensioner():
    value = pf.psal_pensioner(26_800, 69, 0.03, 0.02, sample("q_pensioner"))
    assert value == approx(457_605.33, rel=1e-5)


def by_hand(age, retirement_age, i, frequency, share, service_by):
    """Payment by payment, for a salary of 30,000, leavers revalued at 2.5% and a younger wife."""
    n = max(0, retirement_age - age)
    expected, stays, now = 0, 1, age
    while now < retirement_age:
        end = min(math.floor(now) + 1, retirement_age)
        rate = [rate for start, rate in WITHDRAWAL if start <= now][-1]
        leaves = stays * (1 - ((1 - rate) * 0.99) ** (end - now))
        kept = 1.04 ** (end - age) * service_by(end - age) * 1.025 ** (retirement_age - end)
        expected, stays, now = expected + leaves * kept, stays - leaves, end
    expected += stays * 1.04**n * service_by(n)
    k = np.arange(90 * frequency)
    member = pf.life_px(age + n, k / frequency, "S1PMA")
    wife = pf.life_px(age - 3, n + k / frequency, "S1PFA")
    paid = (member + share * wife * (1 - member)) * 1.02 ** (k // frequency) / frequency
    annuity = paid @ pf.discount_factor(n + k / frequency, i)
    return 30_000 / 60 * expected * pf.life_px(age, n, "AM92") * annuity


@given(
    age=st.integers(200, 750).map(lambda tenths: tenths / 10),
    retirement_age=st.sampled_from([55, 62.5, 65]),
    i=st.sampled_from([0, -0.01, 0.05, CURVE]),
    frequency=st.sampled_from([1, 12]),
    share=st.sampled_from([0, 0.5]),
)
def test_every_option_together_agrees_with_a_sum_by_hand(age, retirement_age, i, frequency, share):
    arguments = (30_000, age, 4, i, 0.04, 0.02, "S1PMA", retirement_age, 1 / 60, WITHDRAWAL, 0.01)
    arguments += (0.025, "AM92", frequency, share, age - 3, "S1PFA")
    terms = age, retirement_age, i, frequency, share
    liability = by_hand(*terms, lambda years: 4)
    assert pf.psal(*arguments) == approx(liability, rel=1e-10)
    assert pf.psal_pvfb(*arguments) == approx(by_hand(*terms, lambda years: 4 + years), rel=1e-10)
    assert pf.psal_service_cost(*arguments) == approx(by_hand(*terms, lambda t: min(t, 1)))
    for table in (pf.psal_workings(*arguments), pf.psal_cash_flows(*arguments)):
        assert table["present_value"].sum() == approx(liability, rel=1e-10)


@pytest.mark.parametrize("i", [0.03, CURVE])
@pytest.mark.parametrize("function", [pf.psal, pf.psal_pvfb, pf.psal_duration])
def test_a_column_gives_what_its_rows_give(function, i):
    ages, shares = [20.5, 44, 64.99, 70, 30], [0.5, 0, 1, 0.5, 0.5]
    spouses = [18, 5, 60, 75.5, 100]

    def value(age, share, spouse):
        basis = i, 0.04, 0.02, "S1PMA", 65, 1 / 60, WITHDRAWAL, 0.01, 0.02, None, 4
        return function(30_000, age, 2, *basis, share, spouse, "S1PFA")

    assert value(ages, shares, spouses) == approx(list(map(value, ages, shares, spouses)))


def test_leavers_revalued_with_pay_lose_nothing():
    assert pf.psal(*example(), 0.04) == approx(pf.psal(*example()[:9]))


@pytest.mark.parametrize("i", [0.03, CURVE])
def test_pensions_are_annuities(i):
    deferred = pf.annuity_factor(50.5, i, "S1PFA", 12, escalation=0.02, deferral=14.5)
    assert pf.psal_deferred(1, 50.5, i, 0.025, 0.02, "S1PFA", 65, 12) == approx(
        1.025**14.5 * deferred
    )
    joint = pf.annuity_factor_joint(69, 66, i, "S1PMA", "S1PFA", 1, 0.5, 12, escalation=0.02)
    assert pf.psal_pensioner(1, 69, i, 0.02, "S1PMA", 12, 0.5, 66, "S1PFA") == approx(joint)


def test_past_retirement_age_is_retiring_now():
    now = pf.psal_pensioner(12_000, 67, 0.03, 0.02, "S1PMA")
    assert pf.psal(36_000, 67, 20, 0.03, 0.04, 0.02, "S1PMA", withdrawal=0.1) == approx(now)
    assert pf.psal_deferred(12_000, 67, 0.03, 0.05, 0.02, "S1PMA") == approx(now)


@pytest.mark.parametrize("age", [30, 65])
def test_no_service_gives_nothing(age):
    assert pf.psal(36_000, age, 0, 0.03, 0.04, 0.02, "S1PMA") == 0


def test_a_service_table_covers_ages_that_the_pensioners_table_lacks():
    value = pf.psal(60, 30, 1, 0, 0, 0, "SAIML98", service_table="AM92")
    assert value == approx(pf.life_px(30, 35, "AM92") * pf.annuity_factor(65, 0, "SAIML98"))


def test_duration_is_the_slope_against_the_force_of_interest():
    up, down = (pf.psal_deferred(1, 50, math.expm1(d), 0, 0, "S1PMA") for d in (0.03001, 0.02999))
    duration = pf.psal_deferred_duration(1, 50, math.expm1(0.03), 0, 0, "S1PMA")
    assert duration == approx(math.log(down / up) / 0.00002, rel=1e-7)


def test_cash_flows_start_in_the_year_of_retirement():
    flows = pf.psal_deferred_cash_flows(1000, 62, 0.03, 0, 0, "S1PMA")
    assert flows["year"][:4].tolist() == [1, 2, 3, 4]
    assert flows["payment"][:4] == approx([0, 0, 0, 1000 * pf.life_px(62, 3, "S1PMA")])


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        ({"age": 12, "service": 0}, "age is 12; S1PMA has ages 16 to 120"),
        ({"age": 125}, ": age is 125"),
        ({"retirement_age": 130}, "retirement_age is 130"),
        ({"service": 50}, "service is 50; it cannot be more than age"),
        ({"accrual": 60}, "sixtieths are 1/60"),
        ({"withdrawal": 5}, "5% is 0.05"),
        ({"withdrawal": [[50, 0.01]]}, "withdrawal has no band for 44"),
        ({"spouse_share": 0.5, "spouse_age": 3}, "spouse_age is 3"),
        ({"service_table": [[44, 0.001], [45, 0.001]]}, "needs ages past 45"),
    ],
)
def test_refusals_name_the_cause(changed, message):
    arguments = {"salary": 1, "age": 44, "service": 23, "i": 0.03, "table": "S1PMA"} | changed
    with pytest.raises(ValueError, match=message):
        pf.psal(pay_growth=0.04, pension_increase=0.02, **arguments)


def test_a_bad_row_costs_only_itself():
    (good,), (bad,) = value_of('=PSAL(36000,{44;5},2,3%,4%,2%,"S1PMA")')
    assert (good, bad.value) == (approx(pf.psal(36_000, 44, 2, 0.03, 0.04, 0.02, "S1PMA")), "#NUM!")
