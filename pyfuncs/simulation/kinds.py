"""The arguments that simulations take, with their defaults and limits."""

from typing import Annotated

from pyfuncs.core.arrays import Numbers
from pyfuncs.core.kinds import Count, Number

PATHS = 10_000
SEED = 1

FEWEST_PATHS = 10
MOST_PATHS = 1_000_000
MOST_STEPS = 40_000_000
"""The bound on paths × time steps: 320 MB for each quantity that a run keeps whole."""

Paths = Annotated[
    int,
    Count(
        f"Number of simulated paths, from {FEWEST_PATHS} to {MOST_PATHS:,}. "
        "Four times as many halve the standard error.",
        FEWEST_PATHS,
        MOST_PATHS,
    ),
]
Seed = Annotated[
    int,
    Count("Seed of the random numbers. The same seed always gives the same result.", 0, 2**32 - 1),
]
Percentile = Annotated[
    Numbers,
    Number(
        "A percentile, as a decimal: 0.1 is the 10th.", 0, 1, exclusive=True, hint="the 10th is 0.1"
    ),
]
