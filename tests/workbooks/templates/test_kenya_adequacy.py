import pytest
from pytest import approx

import pyfuncs as f
from workbooks.errors import Refusal
from workbooks.refresh import refresh
from workbooks.templates import build
from workbooks.xlsx.address import Cell

CAREER = (35, [[0.0397, 0.036], [0.1398, 0.1376]], 13.69506)


def summary_of(book):
    return " ".join(map(str, book.document.sheets["Summary"].values.values()))


def test_the_published_study():
    book = build("kenya-adequacy")
    outputs = book.outputs()
    assert outputs["now_median_ratio"] == approx(0.395, abs=0.003)
    assert outputs["highest_chance"] == approx(0.83, abs=0.015)
    assert outputs["women_worst_ratio"] == approx(outputs["men_worst_ratio"] * 13.69506 / 14.54811)
    assert outputs["men_worst_rate"] == "none"
    assert outputs["dynamic_gain"] == approx(f.adequacy_dynamic("gain", 0.7, *CAREER, 0.15, 0.3))
    assert outputs["same_cost_cost"] == outputs["dynamic_cost"]
    assert f"{abs(outputs['dynamic_gain']) * 100:.1f} points of chance" in summary_of(book)


def test_overtyping_a_draw_fails_the_checks():
    document = build("kenya-adequacy", {"paths": 100}).document
    interest = Cell("Scenario years", 30, 4)
    document.remove_formulas([interest])
    document.sheets[interest.sheet].store(interest, 0.5, computed=False)
    assert any("check fails: The simulation's" in line for line in refresh(document).problems)


def test_it_says_when_no_rate_is_enough_and_when_the_factors_are_stale():
    book = build("kenya-adequacy", {"retirement_age": 50, "paths": 500})
    assert (book.outputs()["required_rate"], book.problems) == ("none", [])
    assert "No member's rate within the limits reaches the target" in summary_of(book)
    assert "Caution: the annuity factors" in summary_of(book)


def test_a_career_longer_than_the_workings_is_refused():
    with pytest.raises(
        Refusal, match="retirement_age is 85; it must be a whole number from 26 to 80"
    ):
        build("kenya-adequacy", {"retirement_age": 85, "paths": 100})
