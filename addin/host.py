"""What the two xlwings hosts, classic and Lite, share: how they send ranges and take errors."""

from collections.abc import Callable, Iterable
from typing import Any

from addin.catalogue import CATALOGUE
from addin.cells import call
from addin.values import CellError, Scalar, Value


def call_from_host(
    name: str,
    arguments: Iterable[Any],
    read_cell: Callable[[Any], Scalar],
    write_error: Callable[[CellError], str],
) -> Any:
    """Call a function on a host's raw values. Each error goes back as text, for it to convert."""
    result = call(CATALOGUE[name], [_value(argument, read_cell) for argument in arguments])
    if isinstance(result, list):
        return [[write_error(c) if isinstance(c, CellError) else c for c in row] for row in result]
    return write_error(result) if isinstance(result, CellError) else result


def _value(argument: Any, read_cell: Callable[[Any], Scalar]) -> Value:
    if not isinstance(argument, tuple | list):
        return read_cell(argument)
    if not argument:
        return None
    # A range of one row may come without the outer list.
    rows = argument if isinstance(argument[0], tuple | list) else [argument]
    return [list(map(read_cell, row)) for row in rows]
