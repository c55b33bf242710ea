"""Excel functions that the engine lacks or gets wrong. Each takes and gives cell values."""

import math
from collections.abc import Callable
from itertools import chain
from typing import Any

import numpy as np

from addin.values import CellError, Scalar, Value, number_in
from pyfuncs.core.arrays import Floats


class _Fails(Exception):
    """Carries the error that a function gives."""


def call_own(name: str, *arguments: Value) -> Value:
    """Call one of OWN."""
    try:
        result: Value = OWN[name](*arguments)
    except _Fails as failure:
        result = failure.args[0]
    except np.linalg.LinAlgError:
        result = CellError.NUM
    return result


def _number(value: Scalar) -> float:
    number = number_in(value) if isinstance(value, str) else value or 0.0
    if not isinstance(number, float | bool):
        raise _Fails(value if isinstance(value, CellError) else CellError.VALUE)
    return float(number)


def _text(value: Scalar) -> str:
    if isinstance(value, CellError):
        raise _Fails(value)
    return str(value).upper() if isinstance(value, bool) else str(value or "")


def _matrix(value: Value, square: bool = False) -> Floats:
    rows = value if isinstance(value, list) else [[value]]
    for cell in chain.from_iterable(rows):
        if type(cell) is not float:
            raise _Fails(cell if isinstance(cell, CellError) else CellError.VALUE)
    if square and len(rows) != len(rows[0]):
        raise _Fails(CellError.VALUE)
    return np.array(rows)


def _product(left: Value, right: Value) -> Any:
    a, b = _matrix(left), _matrix(right)
    return (a @ b).tolist() if a.shape[1] == b.shape[0] else CellError.VALUE


def _to_multiple(rounding: Callable[[float], int], of_zero: Scalar) -> Callable[..., Scalar]:
    def rounded(value: Scalar, significance: Scalar) -> Scalar:
        number, step = _number(value), _number(significance)
        if not number or not step:
            return of_zero if number else 0.0
        # 0.3 / 0.1 falls just short of 3.
        multiples = rounding(float(f"{number / step:.15g}"))
        return CellError.NUM if number > 0 > step else float(f"{multiples * step:.15g}")

    return rounded


OWN: dict[str, Callable[..., Any]] = {
    "CEILING": _to_multiple(math.ceil, 0.0),
    "FLOOR": _to_multiple(math.floor, CellError.DIV0),
    "LOWER": lambda text: _text(text).lower(),
    "UPPER": lambda text: "".join(c.upper() if len(c.upper()) == 1 else c for c in _text(text)),
    "PROPER": lambda text: _text(text).title(),
    "MMULT": _product,
    "MINVERSE": lambda matrix: np.linalg.inv(_matrix(matrix, square=True)).tolist(),
    "MDETERM": lambda matrix: float(np.linalg.det(_matrix(matrix, square=True))),
}
