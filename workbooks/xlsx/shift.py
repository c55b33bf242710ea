"""Moving a formula, as filling it down or across does."""

import re

from workbooks.xlsx.address import LAST_COLUMN, LAST_ROW, column_letters, column_number

OPAQUE = r"""(?:"(?:[^"]|"")*"|'(?:[^']|'')*'|\[(?:'.|[^\[\]']|\[(?:'.|[^\]'])*\])*\])"""
"""Text, a quoted sheet name or a table's column: what looks like an address in there is not one."""

_COLUMN, _ROW = r"\$?[A-Za-z]{1,3}", r"\$?[0-9]{1,7}"
_ADDRESS = re.compile(
    rf"{OPAQUE}|(?<![\w.$\\])({_COLUMN}{_ROW}|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})(?![\w.(!\[])"
)
_COORDINATE = re.compile(r"(\$?)([A-Za-z]+|[0-9]+)")


def shifted(formula: str, rows: int, columns: int) -> str:
    """The formula with its relative references moved. They wrap at the sheet's edges."""

    def coordinate(match: re.Match[str]) -> str:
        if match[1]:
            return match[0]
        if match[2].isdigit():
            return str((int(match[2]) + rows - 1) % LAST_ROW + 1)
        return column_letters((column_number(match[2]) + columns - 1) % LAST_COLUMN + 1)

    def address(match: re.Match[str]) -> str:
        # ZZZ1 lies past the last column, and so is a name.
        letters = re.findall("[A-Za-z]+", match[1] or "")
        if not match[1] or any(column_number(column) > LAST_COLUMN for column in letters):
            return match[0]
        return _COORDINATE.sub(coordinate, match[1])

    return _ADDRESS.sub(address, formula)
