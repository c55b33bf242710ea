import pytest
from pytest import approx

import pyfuncs as pf
from tests.support.sheets import reference_rows


def test_the_three_totals():
    rows = reference_rows("uk-benefits.csv")
    final, career, service = (
        [float(row[name]) for row in rows]
        for name in ("final_average_salary", "career_average_salary", "service")
    )
    accrual = [[years, max(1, years - 1) / 150] for years in range(19)]
    assert round(pf.benefit_final_average(final, service, accrual).sum(), 2) == 4_502_713.33
    assert round(pf.benefit_career_average(career, service, accrual).sum(), 2) == 4_285_973.33
    assert pf.benefit_flat(6000, service).sum() == 2_634_000


def test_units():
    assert pf.benefit_unit(45, [0, 120]).tolist() == [0, 5400]


def test_a_history_is_revalued_to_its_latest_year():
    history = [100, 200, 300]
    assert pf.salary_average(history, [0, 0.1]) == approx([200, (121 + 220 + 300) / 3])
    assert pf.salary_average(history, years=2) == 250
    with pytest.raises(ValueError, match="salaries has only 3"):
        pf.salary_average(history, years=4)


def test_a_cash_balance_is_a_growing_annuity():
    whole = 3600 * (1.04**20 - 1.03**20) / 0.01 + 500 * 1.04**20
    longer = whole * 1.04**0.5 + 1800 * 1.03**20
    terms = 0.1, 0.04, 0.03, 500
    assert pf.benefit_cash_balance(36_000, [0, 20, 20.5], *terms) == approx([500, whole, longer])
    assert pf.benefit_cash_balance_workings(36_000, 20, *terms)["closing"][-1] == approx(whole)


def test_service():
    dates = "1999-01-01", "2021-12-31"
    assert pf.service_at(*dates) == 8400 / 365.25
    assert [pf.service_at(*dates, rule) for rule in ("nearest", "completed")] == [23, 22]
    assert pf.service_at("2021-01-01", ["2021-12-31", "2022-01-01"], "completed").tolist() == [0, 1]
    with pytest.raises(ValueError, match="cannot be after"):
        pf.service_at(*reversed(dates))
