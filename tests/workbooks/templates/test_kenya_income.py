import pytest
from pytest import approx

from tests.support.sheets import reference_rows
from workbooks.errors import Refusal
from workbooks.refresh import refresh
from workbooks.templates import build
from workbooks.xlsx.address import Cell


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
    summary = build("kenya-income", {"retirement_age": 60}).document.sheets["Summary"]
    assert any(str(text).startswith("Caution") for text in summary.values.values())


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
