"""The simulated incomes: against closed forms, at the edges, and as cells that share a run."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import pyfuncs
from pyfuncs import InputError, giva_income, giva_prob_loss
from pyfuncs.simulation import CACHE, Sampling
from tests.support.sheets import value_of

CONTRACT = 0.2464, 0.08, 0.15
SEEDS = np.arange(300)


@pytest.fixture
def drawn(monkeypatch):
    """The steps that are drawn from here on, starting from an empty cache."""
    CACHE.clear()
    steps, normal = [], Sampling.normal

    def recording(self, stream, wanted):
        steps.append((stream, wanted))
        return normal(self, stream, wanted)

    monkeypatch.setattr(Sampling, "normal", recording)
    return steps


def test_the_simulation_agrees_with_the_exact_formula_and_its_error_is_honest():
    exact = stats.norm.cdf((np.log(18 * 0.2464) - 0.067 * 30) / (0.15 * np.sqrt(30)))
    rows = np.concatenate(
        [
            pyfuncs.giva_prob_loss_workings(35, 65, *CONTRACT, annuity_factor=18, seed=seed)
            for seed in SEEDS
        ]
    )
    assert rows["prob_loss"] == approx(exact)
    scores = (rows["simulated"] - exact) / rows["standard_error"]
    assert abs(scores.mean()) < 3 / np.sqrt(len(SEEDS))
    assert scores.std() == approx(1, abs=0.12)


@pytest.mark.parametrize(
    ("figure", "error", "more"),
    [
        (giva_prob_loss, pyfuncs.giva_prob_loss_se, ()),
        (giva_income, pyfuncs.giva_income_se, (0.75,)),
    ],
)
def test_the_error_at_a_later_age_is_the_scatter_over_seeds(figure, error, more):
    arguments, options = (35, 70, *CONTRACT, *more), {"paths": 2000, "seed": SEEDS}
    stated = np.sqrt(np.mean(error(*arguments, **options) ** 2))
    assert figure(*arguments, **options).std() == approx(stated, rel=0.12)


def test_with_no_fees_the_plain_income_is_lognormal_at_every_age():
    """The floor then pays with a chance that has a closed form too, if there is no ratchet."""
    terms = {"am_fee": 0, "me_fee": 0, "ratchet": 0, "annuity_factor": 18}
    income = stats.lognorm(0.15 * np.sqrt(47), scale=np.exp(0.08 * 47) / 18 / 1.03**17)
    arguments = 35, 82, *CONTRACT
    gap = giva_prob_loss(*arguments, **terms) - income.cdf(0.2464)
    assert abs(gap) < 3 * pyfuncs.giva_prob_loss_se(*arguments, **terms)
    arguments += 0.9, "IVA", 1
    gap = giva_income(*arguments, **terms) - income.ppf(0.9)
    assert abs(gap) < 3 * pyfuncs.giva_income_se(*arguments, **terms)


def test_the_cells_of_a_table_share_one_run(drawn):
    for age in range(95, 64, -5):
        giva_prob_loss(35, age, *CONTRACT)
        giva_income(35, age, *CONTRACT, 0.1, "IVA", deposit=age)
    pyfuncs.giva_results(35, *CONTRACT)
    assert len(drawn) == len(set(drawn)) == 31


def test_a_cell_does_not_depend_on_those_before_it():
    ages, alone = [99, 66, 80, 73], []
    for age in ages:
        CACHE.clear()
        alone.append(giva_income(35, age, *CONTRACT, 0.3))
    CACHE.clear()
    pyfuncs.giva_worth(35, 0.2464, 0.15)
    assert giva_income(35, ages, *CONTRACT, 0.3).tolist() == alone


def test_the_table_and_the_workings_hold_the_cells_figures():
    row = pyfuncs.giva_results(35, *CONTRACT, 500)[2]
    assert row["prob_loss"] == giva_prob_loss(35, 75, *CONTRACT)
    assert row["prob_loss"] == pyfuncs.giva_prob_loss_workings(35, 75, *CONTRACT)["prob_loss"][-1]
    for product in ("iva", "giva"):
        arguments = 35, 75, *CONTRACT, 0.25, product, 500
        assert row[f"{product}_p25"] == giva_income(*arguments)
        assert row[f"{product}_p25"] == pyfuncs.giva_income_workings(*arguments)["income"][-1]


def test_the_account_and_the_floor_at_retirement():
    shares = [0.1, 0.5, 0.9]
    account = stats.lognorm(0.15 * np.sqrt(30), scale=10_000 * np.exp(0.067 * 30)).ppf(shares)
    assert pyfuncs.giva_account(35, 0.08, 0.15, shares) == approx(account)
    assert pyfuncs.giva_floor(35, *CONTRACT, shares) == approx([2464, *0.05 * account[1:]])


def test_zero_volatility_follows_the_one_certain_path():
    account = 10_000 * np.exp((0.06 - 0.013) * 30)
    path = pyfuncs.giva_path(account, 2464, [np.expm1(0.06)] * 30)
    arguments = 35, path["age"], 0.2464, 0.06, 0
    assert giva_income(*arguments, 0.9) == approx(path["giva"])
    assert giva_prob_loss(*arguments).tolist() == (path["iva"] < 2464).tolist()
    assert 0 < (path["iva"] < 2464).sum() < 30
    assert not pyfuncs.giva_prob_loss_se(*arguments).any()


def test_an_income_that_equals_the_floor_is_no_loss():
    for factor in np.linspace(10, 30, 23):
        level = 65, [65, 66, 90], 1 / factor, np.log(1.03), 0, 0, 0, 1 / factor, factor
        assert not giva_prob_loss(*level, paths=10).any()


def test_no_deferral():
    assert giva_prob_loss(65, 65, [0, 0.05, 0.06], 0.08, 0.15).tolist() == [0, 0, 1]


def test_a_ratchet_above_the_plain_income_always_pays_at_first():
    table = pyfuncs.giva_prob_loss_workings(35, 66, *CONTRACT, ratchet=0.06)
    assert table["prob_loss"][0] == table["simulated"][0] == 1
    assert 0 < table["prob_loss"][1] < 1


def test_the_shadow_account_is_repaid_before_income_rises():
    path = pyfuncs.giva_path(100, 10, [-0.5, 0.9, 0.9, 0], 0, 0, annuity_factor=10, air=0)
    assert path["iva"] == approx([10, 5, 9.5, 18.05, 18.05])
    assert path["giva"] == approx([10, 10, 10, 12.55, 18.05])
    assert path["shadow_account"] == approx([0, 5, 5.5, 0, 0])


def test_fees_cannot_make_an_income_negative():
    assert pyfuncs.giva_path(100, 0, [-0.995, 0.1])["iva"][1:].tolist() == [0, 0]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"at_age": 64}, "at_age is 64; it cannot be before annuity_age, 65"),
        ({"entry_age": 66}, "entry_age is 66; it cannot be after annuity_age, 65"),
        ({"at_age": 70.5}, "at_age is 70.5; it must be a whole number"),
        ({"volatility": -0.15}, "volatility is -0.15; it must be at least 0"),
        ({"volatility": 15}, "15% is 0.15"),
        ({"me_fee": 1}, "me_fee is 1"),
        ({"paths": 10**9}, "paths is 1000000000; it must be a whole number from 10 to 1,000,000"),
        ({"paths": 10**6, "at_age": 115}, "paths is 1,000,000; over 50 time steps, the most is"),
        ({"annuity_age": 120, "at_age": 120}, "annuity_age is 120; A2000F has ages"),
    ],
)
def test_bad_input_is_refused_before_anything_is_drawn(changes, message, drawn):
    terms = {"income_factor": 0.2464, "growth": 0.08, "volatility": 0.15}
    with pytest.raises(InputError, match=message):
        giva_prob_loss(**{"entry_age": 35, "at_age": 80} | terms | changes)
    assert drawn == []


def test_ranges_broadcast_and_a_bad_row_costs_only_itself():
    grid = value_of("=GIVA_PROB_LOSS(35, {60; 70}, 0.2464, 8%, {0.1, 0.15})")
    assert [str(cell.value) for cell in grid[0]] == ["#NUM!", "#NUM!"]
    assert grid[1] == [giva_prob_loss(35, 70, 0.2464, 0.08, sigma) for sigma in (0.1, 0.15)]
