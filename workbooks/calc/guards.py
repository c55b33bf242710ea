"""Checks, made while a formula is computed, for values that the engine would get wrong."""

import re
from collections.abc import Callable
from itertools import chain
from typing import Any

from addin.values import CellError, Value
from workbooks.calc.references import Uncomputable

_PLAIN_FORMAT = re.compile(
    r"[$£]?(#,##)?0+(\.0+)?%?|yyyy|mmmm? yyyy|yyyy-mm(-dd)?|dd? mmmm? yyyy|dd/mm/yyyy|mm/dd/yyyy"
)
_LOCAL_DATE = re.compile(r"\s*\d{1,2}[/.-]\d{1,2}[/.-]\d{2,4}\b")


def is_local_date(value: object) -> bool:
    """Whether a value is text such as 01/02/2020, which is another day in another region."""
    return type(value) is str and _LOCAL_DATE.match(value) is not None


def refuse_local_date(value: object) -> None:
    if is_local_date(value):
        raise Uncomputable(f'reads the text "{value}", whose date depends on the region')


def _one(function: str, value: Value) -> Value:
    if isinstance(value, list):
        raise Uncomputable(f"maps {function} over an array")
    return value


def _format(code: Value) -> Value:
    if not isinstance(code, CellError) and not _PLAIN_FORMAT.fullmatch(str(code)):
        raise Uncomputable(f'gives TEXT the format "{code}"')
    return code


def _date_text(text: Value) -> Value:
    if not isinstance(text, CellError) and not re.fullmatch(r"\d{4}-\d\d-\d\d", str(text)):
        raise Uncomputable(f'reads the text "{text}", whose date depends on the region')
    return text


def _sorted(function: str, table: Value, mode: Value) -> Value:
    """Gives #N/A, the answer that it confirms."""
    rows = table if isinstance(table, list) else [[table]]
    cells = {"VLOOKUP": [row[0] for row in rows], "HLOOKUP": rows[0]}
    keys: list[Any] = cells.get(function, list(chain.from_iterable(rows)))
    numbers = [key for key in keys if type(key) is float]
    # A heading above numbers is passed over.
    keys = numbers or [key.lower() for key in keys if isinstance(key, str)]
    if mode and keys != sorted(keys, reverse=function == "MATCH" and mode == -1):
        raise Uncomputable(f"has {function} look for the nearest value in data that is not sorted")
    return CellError.NA


GUARDS: dict[str, Callable[..., Value]] = {
    "ONE": _one,
    "FORMAT": _format,
    "DATE_TEXT": _date_text,
    "SORTED": _sorted,
}
