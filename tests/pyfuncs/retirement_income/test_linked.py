import numpy as np
import pytest
from pytest import approx

import pyfuncs as f

FIRST = f.annuity_level(1000, 65, 0.03)


def test_each_bonus_moves_the_next_income():
    incomes = f.with_profits_income(1000, 65, 0.03, [0.05, 0.01], [1, 2, 3])
    assert incomes == approx(FIRST * np.array([1, 1.05 / 1.03, 1.05 * 1.01 / 1.03**2]))


def test_the_income_is_worth_the_price_at_the_return_that_is_earned():
    years = np.arange(56)
    incomes = f.unit_linked_income(1000, 65, 0.03, 0.09, years + 1, charge=0.01)
    assert incomes @ (f.life_px(65, years) / (1.09 * 0.99) ** years) == approx(1000)


def test_the_floor_tops_up_the_payment_and_not_the_units():
    table = f.unit_linked_income_workings(1000, 65, 0.03, [-0.485, 0.957], 3, 0.9)
    assert table["income"] == approx(FIRST * np.array([1, 0.9, 0.95]))


def test_refusals():
    with pytest.raises(ValueError, match=r"anticipated_rate is 0\.06; it must be at least 0 and"):
        f.with_profits_income(1000, 65, 0.06, 0.05)
    with pytest.raises(ValueError, match="bonus is a series of 2 years, shorter than the 9 needed"):
        f.with_profits_income(1000, 65, 0.03, [0.05, 0.01], 10)
