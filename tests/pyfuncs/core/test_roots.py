import math

import pytest

from pyfuncs.core.roots import root


@pytest.mark.parametrize(
    ("f", "ends", "expected"),
    [
        (lambda x: x * x - 2, (0, 9), math.sqrt(2)),
        (lambda i: (1 + i) ** -40 - 0.5, (-0.9, 9), 2 ** (1 / 40) - 1),
        (lambda x: (x - 1) ** 3, (0, 5), 1),
        (lambda x: x, (0, 1), 0),
        (lambda x: x - 1, (0, 1), 1),
    ],
)
def test_roots_of_smooth_steep_and_flat_functions(f, ends, expected):
    assert root(f, *ends) == pytest.approx(expected, abs=1e-12)
