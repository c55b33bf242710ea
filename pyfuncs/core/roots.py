"""Solving for one number. SciPy could, but importing it would hold up a cell for half a second."""

from collections.abc import Callable

from pyfuncs.core.arrays import Numbers


def root(f: Callable[[float], Numbers], low: float, high: float, tolerance: float = 1e-14) -> float:
    """Where a continuous function is 0, between two ends at which its signs differ.

    This is false position in its Illinois form: an end that stays put has its value halved, so
    that both ends close in.
    """
    far, near = low, high
    at_far, at_near = float(f(far)), float(f(near))
    if at_far == 0:
        return far
    while at_near != 0 and abs(near - far) > tolerance * max(1, abs(near)):
        guess = near - at_near * (near - far) / (at_near - at_far)
        if not min(near, far) < guess < max(near, far):
            guess = (near + far) / 2
        at_guess = float(f(guess))
        far, at_far = (far, at_far / 2) if (at_guess > 0) == (at_near > 0) else (near, at_near)
        near, at_near = guess, at_guess
    return near
