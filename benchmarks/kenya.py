"""The Kenyan simulations against drawing their random numbers, and what they cost a workbook."""

from collections.abc import Iterator

import numpy as np

import pyfuncs
from benchmarks.harness import Line, best_times, duration, peak_megabytes
from pyfuncs.simulation import CACHE, PATHS
from workbooks.templates import build

DYNAMIC = 0.7, 35, [[0.0397, 0.036], [0.1398, 0.1376]], 13.69506, 0.15, 0.3


def dynamic_rate() -> None:
    CACHE.clear()
    pyfuncs.adequacy_dynamic(["chance", "cost", "gain"], *DYNAMIC)


def income_template(paths: int) -> None:
    CACHE.clear()
    build("kenya-income", {"fund_method": "Projection", "paths": paths})


def measure() -> Iterator[Line]:
    drawing, dynamic = best_times(
        lambda: np.random.default_rng(1).random(2 * 35 * PATHS), dynamic_rate, rounds=15
    )
    yield Line(
        f"The dynamic rate's chance, cost and gain in {PATHS:,} scenarios, against their draws",
        dynamic / drawing,
        "times as long",
        detail=f"{duration(dynamic)} against {duration(drawing)}",
    )
    fewest, default = best_times(lambda: income_template(100), lambda: income_template(2000))
    yield Line(
        "kenya-income at its 2,000 paths, against 100",
        default / fewest,
        "times as long",
        detail=f"{duration(default)} against {duration(fewest)}",
    )
    code = f"import pyfuncs; pyfuncs.adequacy_dynamic('gain', *{DYNAMIC}, paths={10 * PATHS})"
    yield Line(f"Peak memory for that gain in {10 * PATHS:,} scenarios", peak_megabytes(code), "MB")
