"""Runs are shared by value, cannot be changed, and stay within their bytes."""

import numpy as np
import pytest

from pyfuncs.interest.curve import Curve
from pyfuncs.mortality.table import LifeTable
from pyfuncs.simulation import Sampling, cached
from pyfuncs.simulation.cache import Cache

MAKERS = {
    "array": lambda x: np.array([0.01, x]),
    "table": lambda x: LifeTable("own", 60, np.array([0.01, x])),
    "curve": lambda x: Curve(np.array([1.0, 2.0]), np.array([0.01, x])),
    "nested": lambda x: {"rows": [np.array(["a", x], dtype=object)], "by": Sampling()},
}


@pytest.mark.parametrize("make", MAKERS.values(), ids=MAKERS)
def test_arguments_are_compared_by_value(make):
    run = cached(lambda argument: np.zeros(1))
    assert run(make(0.02)) is run(make(0.02))
    assert run(make(0.02)) is not run(make(0.03))


def test_an_argument_with_no_value_to_compare_is_a_mistake():
    with pytest.raises(TypeError, match="by value"):
        cached(id)(object())


def test_neither_the_reader_nor_the_caller_can_change_a_result():
    run, given = cached(lambda array: (array, 1)), np.ones(3)
    with pytest.raises(ValueError, match="read-only"):
        run(given)[0][0] = 2
    given[0] = 2
    assert run(np.ones(3))[0].tolist() == [1, 1, 1]


def test_the_result_used_longest_ago_makes_room():
    cache = Cache(most_bytes=2_000_000)
    for key in "abacab":
        cache.fetch(key, lambda: np.zeros(100_000)[:1])
        assert cache.bytes <= cache.most_bytes
    assert cache.runs == 4


def test_a_result_larger_than_the_cache_displaces_nothing():
    cache = Cache(most_bytes=100_000)
    small = cache.fetch("small", lambda: np.zeros(10))
    assert len(cache.fetch("large", lambda: np.zeros(100_000))) == 100_000
    assert cache.fetch("small", lambda: None) is small
