import pytest
from pytest import approx

from tests.support.sheets import reference_rows
from workbooks.errors import Refusal
from workbooks.refresh import refresh
from workbooks.templates import build
from workbooks.xlsx.address import Cell


def summary_text(book):
    return " ".join(map(str, book.document.sheets["Summary"].values.values()))


def test_the_worked_example():
    outputs = build("kenya-income").outputs()
    expected = {
        "contributions_pv": 538_462.91,
        "level_income": 256_016.26,
        "increasing_income": 21_430.33,
        "guaranteed_income": 255_297.68,
        # These two are quoted for a price of 4,063,775.535. Unrounded, it is 7 cents more.
        "gmib_income": 311_230.81 + (outputs["price"] - 4_063_775.535) / 13.057,
        "gmdb_income": 243_747.22 + (outputs["price"] - 4_063_775.535) / 15.873,
        "increasing_payment_age": 66,
        "increasing_total_age": 77,
    }
    assert {name: outputs[name] for name in expected} == approx(expected, abs=0.005)


def test_the_projection_is_a_growing_annuity():
    outputs = build("kenya-income", {"fund_method": "Projection"}).outputs()
    assert outputs["fund"] == approx(sum(32_000 * 1.04**k * 1.08 ** (30 - k) for k in range(30)))


def test_a_death_benefit_that_the_fund_cannot_buy_is_not_an_error():
    book = build("kenya-income", {"salary": 10_000})
    assert (book.outputs()["gmdb_income"], book.problems) == ("not available", [])


def test_other_ages_on_the_published_service_table_get_a_caution():
    assert "Caution: s, D and N" in summary_text(build("kenya-income", {"retirement_age": 60}))


def test_overtyping_the_workings_fails_the_checks():
    document = build("kenya-income").document
    cell = Cell("Commutation", 70, 3)
    document.remove_formulas([cell])
    document.sheets[cell.sheet].store(cell, 1.0, computed=False)
    assert any("check fails: ä = N / D" in line for line in refresh(document).problems)


def test_the_mistyped_am92_is_refused():
    rows = [list(row.values()) for row in reference_rows("am92-mistyped.csv")]
    with pytest.raises(Refusal, match="lx that rises"):
        build("kenya-income", {"table": "Own", "own_table": rows})


def test_each_product_that_the_member_cannot_have_shows_why():
    book = build("kenya-income", {"salary": 700_000, "partner_age": 50})
    outputs, text = book.outputs(), summary_text(book)
    assert book.problems == []
    for key in ("capped", "flexible", "mortgage", "tranches", "reversion"):
        assert outputs[f"{key}_income"] == "not available"
    assert "Capped drawdown: the fund is below the drawdown minimum of KES 5,000,000" in text
    assert "Mortgage, in tranches: every owner must be at least 55" in text


def test_a_member_who_qualifies_sees_every_product():
    settings = {"retirement_age": 60, "fund_method": "Projection", "secured_income": 3e6}
    book = build("kenya-income", settings | {"invested_return": 0, "invested_charge": 0})
    outputs = book.outputs()
    assert book.problems == []
    assert "not available" not in summary_text(book)
    # With no return, the fund pays the level annuity's income ä60 = 14.134 times.
    assert outputs["flexible_ruin_age"] == 74
    assert outputs["tranches_income"] == approx(10_000_000 * 0.25 / 10)


def test_a_service_table_shorter_than_the_term_is_refused():
    settings = {"service_basis": "Table", "service_table": [[25, 100, 1], [26, 90, 1.1]]}
    with pytest.raises(Refusal, match="has ages 25 to 26, shorter than the term from 25 to 55"):
        build("kenya-income", settings)


def test_a_design_that_the_published_method_ignores_gets_a_caution():
    assert "no account of the design" in summary_text(build("kenya-income", {"design": "Matched"}))
