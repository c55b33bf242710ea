"""Where Excel's arithmetic is not plain floating point. These take the engine's own values."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any


def _each(change: Callable[[Any], Any]) -> Callable[[Any], Any]:
    def changed(value: Any) -> Any:
        return [list(map(change, row)) for row in value] if type(value) is list else change(value)

    return changed


def _comparable(value: Any) -> Any:
    """Excel compares 15 digits, so that 0.1 + 0.2 = 0.3, and ignores the case of every letter."""
    if type(value) is float:
        return float(f"{value:.15g}")
    return value.lower() if type(value) is str else value


def _number_text(number: Any) -> Any:
    """Excel spells 15 digits, with an exponent once that takes more than 20 characters."""
    if type(number) is not float:
        return number
    digits = Decimal(f"{number + 0.0:.15g}").normalize()
    if len(f"{abs(digits):f}") <= 20:
        return f"{digits:f}"
    mantissa, exponent = f"{digits:E}".split("E")
    return f"{mantissa}E{int(exponent):+03d}"


def _add(left: Any, right: Any) -> Any:
    """When a formula ends in a sum that all but cancels, Excel makes it 0."""
    for side in (left, right):
        if type(side) is dict:
            return side
    total = left + right
    return 0.0 if abs(total) < 2**-49 * abs(left) else total


ARITHMETIC: dict[str, Callable[..., Any]] = {
    "COMPARABLE": _each(_comparable),
    "TEXT": _each(_number_text),
    "ADD": _add,
}
