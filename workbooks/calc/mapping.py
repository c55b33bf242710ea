"""Mapping an Excel function over arrays, as in SUMPRODUCT(ABS(a-b)).

The engine does not do that for most functions: some give an error, and some a wrong number. So
each element becomes a formula of its own in a scratch workbook.
"""

from typing import Any

import formualizer

from workbooks.calc.references import Uncomputable
from workbooks.xlsx.address import Area, Cell

MOST_ELEMENTS = 200_000
_NOT_AVAILABLE = {"type": "Error", "kind": "Na"}


def mapped(scratch: formualizer.Workbook, function: str, pattern: str, values: list[Any]) -> Any:
    """Call a function for each element of its arguments, which are the engine's own values.

    `pattern` has a letter for each argument: v to map over it, r to pass it whole, and _ where it
    is skipped and so has no value.
    """
    given = iter(value if type(value) is list else [[value]] for value in values)
    arguments = [[[None]] if letter == "_" else next(given) for letter in pattern]
    spread = [rows for letter, rows in zip(pattern, arguments, strict=True) if letter == "v"]
    height, width = max(map(len, spread)), max(len(rows[0]) for rows in spread)
    if height * width > MOST_ELEMENTS:
        raise Uncomputable(f"maps {function} over more than {MOST_ELEMENTS:,} values")
    places = [(row, column) for row in range(height) for column in range(width)]

    spelled = []
    for k, (letter, rows) in enumerate(zip(pattern, arguments, strict=True)):
        sheet = f"Argument{k}"
        if letter == "v":
            rows = [[element(rows, *place, _NOT_AVAILABLE)] for place in places]
        scratch.add_sheet(sheet)
        scratch.set_values_batch(sheet, 1, 1, rows)
        whole = Area.at(Cell(sheet, 1, 1), len(rows), len(rows[0]))
        spelled.append({"v": f"{sheet}!A{{0}}", "r": str(whole), "_": ""}[letter])
    formula, numbers = f"=@({function}({','.join(spelled)}))", range(1, len(places) + 1)
    scratch.add_sheet("Results")
    scratch.set_formulas_batch("Results", 1, 1, [[formula.format(k)] for k in numbers])
    scratch.evaluate_all()
    results = [scratch.get_value("Results", k, 1) for k in numbers]
    return [results[start : start + width] for start in range(0, len(results), width)]


def element(rows: list[list[Any]], row: int, column: int, beyond: Any) -> Any:
    """An array's element, as Excel stretches it: a single row or column repeats."""
    row, column = (0 if len(rows) == 1 else row), (0 if len(rows[0]) == 1 else column)
    return rows[row][column] if row < len(rows) and column < len(rows[0]) else beyond
