"""Refusals: what was wrong with which argument, and in which rows."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from pyfuncs.core.arrays import Mask


class InputError(ValueError):
    """Input that a function refuses. A sheet shows it as #VALUE!.

    `rows` marks the rows at fault in a vectorised call, or is None if all of them are.
    """

    def __init__(self, problem: str, rows: Mask | None = None) -> None:
        super().__init__(problem)
        self.problem = problem
        self.rows = rows
        self.argument = ""
        self.function = ""

    def __str__(self) -> str:
        message = f"{self.argument} {self.problem}".lstrip()
        return f"{self.function}: {message}" if self.function else message


class OutOfRangeError(InputError):
    """A value of the right type that is not allowed. A sheet shows it as #NUM!."""


def require(holds: Any, problem: str, *values: Any) -> None:
    """Refuse the rows where a condition fails.

    `problem` has a {} for each of `values`, filled from the first such row.
    """
    if not isinstance(holds, np.ndarray) or holds.ndim == 0:
        if not holds:
            raise OutOfRangeError(problem.format(*map(show, values)))
    elif not holds.all():
        first = int(holds.argmin())
        shown = (show(np.ravel(value)[first] if np.ndim(value) else value) for value in values)
        raise OutOfRangeError(problem.format(*shown), ~holds)


def refuse_first(wrong: Mask, problem: str, *columns: Any) -> None:
    """Refuse a whole table or curve for its first wrong entry, which `problem` describes."""
    if wrong.any():
        require(False, problem, *(column[wrong.argmax()] for column in columns))


def show(value: object) -> str:
    """Write a value as a user would type it."""
    if value is None:
        return "blank"
    if isinstance(value, bool | np.bool_):
        return str(value).upper()
    if isinstance(value, str):
        return f'"{value}"'
    if isinstance(value, float | np.floating):
        return f"{value:.12g}"
    return str(value)


def listing(items: Iterable[str], conjunction: str = "or") -> str:
    """Join items as prose: "a, b or c"."""
    *others, last = items
    return f"{', '.join(others)} {conjunction} {last}" if others else last
