"""Draws are repeatable and independent, and every stated standard error is the true one."""

import numpy as np
import pytest
from scipy import stats

from pyfuncs.core.errors import InputError
from pyfuncs.simulation import Ranking, Sampling

both_ways = pytest.mark.parametrize("antithetic", [False, True])


@both_ways
def test_a_draw_does_not_depend_on_how_many_are_asked_for(antithetic):
    few, many = Sampling(36, 7, antithetic), Sampling(1000, 7, antithetic)
    assert np.array_equal(few.normal("a", 5), many.normal("a", 9)[:5, :36])
    assert np.array_equal(few.uniform("a", range(3, 5)), many.uniform("a", 9)[3:5, :36])


def test_streams_steps_and_seeds_are_independent():
    rows = np.vstack([Sampling(20_000, seed).normal(s, 3) for seed in (0, 1) for s in "ab"])
    assert abs(np.corrcoef(rows) - np.eye(12)).max() < 4 / np.sqrt(20_000)


@both_ways
def test_draws_have_their_distributions(antithetic):
    sampling = Sampling(5000, antithetic=antithetic)
    assert stats.kstest(sampling.normal("a", 2).ravel(), "norm").pvalue > 0.01
    assert stats.kstest(sampling.uniform("b", 2).ravel(), "uniform").pvalue > 0.01
    counts = np.bincount(sampling.resample("c", 2, 11).ravel())
    assert len(counts) == 11
    assert stats.chisquare(counts).pvalue > 0.01


def test_only_mirrored_paths_are_rounded_up_to_pairs():
    assert Sampling(35).uniform("a", 2).shape == (2, 35)
    draws = Sampling(35, antithetic=True).normal("a", 2)
    assert draws.shape == (2, 36)
    assert np.array_equal(draws[:, ::2], -draws[:, 1::2])


ESTIMATES = {
    "mean": (lambda s, z: s.mean(np.exp(z / 2)), np.exp(1 / 8)),
    "controlled": (lambda s, z: s.mean(abs(z + 1), [z, z * z - 1]), stats.foldnorm(1).mean()),
    "probability": (lambda s, z: s.probability(z < -0.5), stats.norm.cdf(-0.5)),
    "10th": (lambda s, z: s.percentile(np.exp(z), 0.1), np.exp(stats.norm.ppf(0.1))),
    "60th": (lambda s, z: s.percentile(np.exp(z), 0.6), np.exp(stats.norm.ppf(0.6))),
}


@both_ways
@pytest.mark.parametrize("name", ESTIMATES)
def test_the_stated_error_is_the_scatter_about_the_true_value(name, antithetic):
    estimate, truth = ESTIMATES[name]
    samplings = [Sampling(2000, seed, antithetic) for seed in range(400)]
    values, errors = np.transpose([estimate(s, s.normal("a", 1)[0]) for s in samplings])
    # Over 400 seeds the ratio itself has an error of 3.5%.
    assert np.sqrt(np.mean((values - truth) ** 2) / np.mean(errors**2)) == pytest.approx(1, 0.11)


def test_a_control_removes_what_it_explains_and_a_useless_one_does_no_harm():
    sampling = Sampling(100)
    z = sampling.normal("a", 1)[0]
    assert sampling.mean(3 + 2 * z, [z, z, 0 * z]) == pytest.approx((3, 0), abs=1e-12)


def test_percentiles_are_numpys_for_any_shape():
    sampling = Sampling(101)
    values = sampling.normal("a", 4)
    for rows in (values, values[0]):
        for share in (0.333, [0, 0.25, 1]):
            value, error = sampling.percentile(rows, share)
            assert value == pytest.approx(np.quantile(rows, share, axis=-1))
            assert np.shape(error) == np.shape(value)


@pytest.mark.parametrize("shape", [np.negative, np.sign, np.zeros_like, lambda z: np.exp(9 * z)])
@pytest.mark.parametrize("paths", [10, 5000])
def test_a_ranking_gives_what_sorting_does(shape, paths):
    sampling = Sampling(paths, antithetic=True)
    values = shape(sampling.normal("a", 1)[0])
    for share in np.linspace(0, 1, 38):
        assert sampling.percentile(Ranking.of(values), share) == sampling.percentile(values, share)


def test_counting_pairs_gives_what_averaging_them_does():
    sampling = Sampling(500, antithetic=True)
    happens = abs(sampling.normal("a", 1)[0] - 0.3) < 1
    assert sampling.probability(happens) == pytest.approx(sampling.mean(happens))


def test_a_percentile_on_a_floor_has_no_error():
    sampling = Sampling(1000)
    assert sampling.percentile(np.maximum(sampling.normal("a", 1)[0], 0), 0.1) == (0, 0)


def test_too_large_a_run_is_refused():
    with pytest.raises(InputError, match="over 360 time steps, the most is 111,110"):
        Sampling(1_000_000).normal("a", 360)
