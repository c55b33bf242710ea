import pytest
from pytest import approx

import pyfuncs
from workbooks.errors import Refusal
from workbooks.problems import CHECKS, NOT_APPLICABLE, PASSED
from workbooks.refresh import refresh
from workbooks.templates import build
from workbooks.xlsx.address import Cell

QUICK = {"paths": 1000}


def texts(book, sheet):
    return [str(value) for value in book.document.sheets[sheet].values.values()]


def statuses(book, start):
    """The status of each check whose label starts so."""
    rows = book.document.grid(book.document.area(CHECKS))
    return [row[-1] for row in rows if row[0].startswith(start)]


def test_the_published_example():
    book = build("giva")
    outputs = book.outputs()
    assert outputs["prob_loss"] == approx(0.2616, abs=5e-5)
    assert outputs["prob_loss_after_15"] == approx(0.2063, abs=0.01)
    assert outputs["benefits_less_fees"] == approx(14_145, rel=0.025)
    assert outputs["fair_fee"] == "none"
    assert statuses(book, "Published: p") == [PASSED, PASSED]
    assert not any(text.startswith("Caution") for text in texts(book, "Summary"))


def test_another_published_contract_is_compared_with_its_own_row():
    book = build("giva", {"entry_age": 65, "income_factor": 0.05})
    assert book.problems == []
    assert statuses(book, "Published: p") + statuses(book, "The fair fee") == [PASSED] * 3
    assert book.outputs()["fair_fee"] == pyfuncs.giva_fair_fee(
        65, 0.05, 0.15, annuity_factor=17.927
    )


def test_terms_left_over_from_the_example_get_a_caution_and_no_comparison():
    book = build("giva", QUICK | {"entry_age": 50, "air": 0.05})
    assert book.problems == []
    assert statuses(book, "Published: p") == [NOT_APPLICABLE] * 2
    assert [text.count("Caution") for text in texts(book, "Summary") if "Caution" in text] == [2]


def test_overtyping_the_workings_fails_the_checks():
    document = build("giva", QUICK).document
    cell = Cell("Payout", 20, 3)
    document.remove_formulas([cell])
    document.sheets[cell.sheet].store(cell, 0.5, computed=False)
    assert any("check fails: Benefits less fees" in line for line in refresh(document).problems)


def test_a_first_payment_before_entry_is_refused():
    with pytest.raises(Refusal, match="entry_age is 60; it must be a whole number from 18 to 55"):
        build("giva", QUICK | {"entry_age": 60, "annuity_age": 55})
