"""Σ over k ≥ 0 of ratio^k × survival(t + k), without listing the payments.

At whole ages this is the commutation function N. Deaths are uniform, so lx is linear between whole
ages, and the sum is too: interpolating N is exact, and bilinear for two lives.
"""

from collections.abc import Callable
from itertools import accumulate
from typing import Any

import numpy as np

from pyfuncs.contingencies.lives import Couple, Life
from pyfuncs.core.arrays import Floats, Numbers

YearlySum = Callable[[Numbers], Any]


def yearly_sum(status: object, ratio: Numbers) -> YearlySum | None:
    """The sum as a function of t, or None if this status has no shortcut."""
    if isinstance(status, Life) and status.table.has_lives:
        return _one_life(status, ratio)
    if isinstance(status, Couple) and not isinstance(ratio, np.ndarray):
        x, y, share_x, share_y = status
        if x.table.has_lives and y.table.has_lives:
            both, only_x, only_y = _two_lives(x, y, ratio), _one_life(x, ratio), _one_life(y, ratio)
            if not (np.any(share_x) or np.any(share_y)):
                return both
            overlap = 1 - share_x - share_y
            return lambda t: share_x * only_x(t) + share_y * only_y(t) + overlap * both(t)
    return None


def _place(life: Life, time: Numbers) -> tuple[Any, Any]:
    """The row of `lives` that a life has reached after a time, and the part of a year past it."""
    offset, end = life.age - life.table.first_age + time, len(life.table.q)
    if isinstance(offset, np.ndarray):
        offset = np.minimum(offset, end)
        row = offset.astype(np.intp)
        return row, offset - row
    return (int(offset), offset % 1) if offset < end else (end, 0)


def _alive(life: Life) -> Any:
    row, part = _place(life, 0)
    lives = life.table.lives
    return lives[row] + part * (lives[row + 1] - lives[row])


def _one_life(life: Life, ratio: Numbers) -> YearlySum:
    lives, alive = life.table.lives, _alive(life)

    def total(time: Numbers) -> Any:
        row, part = _place(life, time)
        later = _sums_from(lives, row + 1, ratio)
        return ((1 - part) * (lives[row] + ratio * later) + part * later) / alive

    return total


def _sums_from(lives: Floats, rows: Any, ratio: Numbers) -> Any:
    """Σ ratio^k × lives[row + k], for each row."""
    if isinstance(ratio, np.ndarray):
        return _horner(lives, np.broadcast_to(rows, ratio.shape), ratio)
    if not isinstance(rows, np.ndarray):
        return lives[rows:].dot(ratio ** np.arange(len(lives) - rows, dtype=np.float64))
    step = float(ratio)
    backwards = accumulate(reversed(lives.tolist()), lambda later, now: now + step * later)
    return np.array(list(backwards))[::-1].take(rows)


def _horner(lives: Floats, rows: Any, ratio: Floats) -> Floats:
    """Each row at its own ratio. Sorted by age, the rows that an age counts for are one slice."""
    order = np.argsort(rows.astype(np.uint8), kind="stable")
    reached = np.bincount(rows, minlength=len(lives)).cumsum().tolist()
    ratios, totals = ratio.take(order), np.zeros(len(order))
    for count, alive in zip(reversed(reached), reversed(lives.tolist()), strict=True):
        some = totals[:count]
        some *= ratios[:count]
        some += alive
    unsorted = np.empty(len(order))
    unsorted[order] = totals
    return unsorted


def _two_lives(x: Life, y: Life, ratio: Numbers) -> YearlySum:
    sums = np.outer(x.table.lives, y.table.lives)
    for row in range(len(sums) - 2, -1, -1):
        sums[row, :-1] += ratio * sums[row + 1, 1:]
    alive, width = _alive(x) * _alive(y), sums.shape[1]

    def total(time: Numbers) -> Any:
        (row, down), (column, across) = _place(x, time), _place(y, time)
        corner = row * width + column
        near, far = (
            (1 - across) * sums.take(start) + across * sums.take(start + 1)
            for start in (corner, corner + width)
        )
        return ((1 - down) * near + down * far) / alive

    return total
