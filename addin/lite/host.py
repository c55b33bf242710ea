"""Calls from xlwings Lite, whose values are those of Office.js."""

from typing import Any

from addin.host import call_from_host
from addin.values import CellError, Scalar

_ERRORS = {error.value: error for error in CellError}
_LEFT_AS_TEXT = (CellError.SPILL, CellError.CALC)
"""xlwings turns the text of every other error into that error."""


def call_from_lite(name: str, *arguments: Any) -> Any:
    """Call a function on raw arguments. xlwings' own converters would turn errors into blanks."""
    return call_from_host(name, arguments, _cell, _error_text)


def _cell(cell: Any) -> Scalar:
    if isinstance(cell, dict):
        if cell.get("type") == "Error":
            return _ERRORS.get(cell.get("basicValue", ""), CellError.VALUE)
        # A date, or a number with its format.
        return _cell(cell["basicValue"]) if "basicValue" in cell else CellError.VALUE
    # Pyodide gives JavaScript's null a type of its own, and whole numbers as integers.
    if type(cell).__name__ == "JsNull":
        return None
    scalar: Scalar = float(cell) if type(cell) is int else cell
    return scalar


def _error_text(error: CellError) -> str:
    return (CellError.VALUE if error in _LEFT_AS_TEXT else error).value
