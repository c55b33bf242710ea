"""How large a user's file may be. Each limit is checked before the memory is spent."""

from workbooks.errors import Refusal

MOST_FILE_BYTES = 500_000_000
MOST_UNPACKED_BYTES = 1_000_000_000
MOST_WORKBOOK_BYTES = 250_000_000
"""Unpacked. A workbook that is recalculated is held as a tree, many times that size."""
MOST_XML_BYTES = 20_000_000
MOST_ROWS = 5_000_000
MOST_COLUMNS = 16_384
MOST_CELLS = 60_000_000
MOST_SHEET_CELLS = 20_000_000
"""A spreadsheet is held as one rectangle, so its empty cells count too."""
MOST_RANGE_CELLS = 2_000_000
MOST_CASES = 100_000


def require_bytes(label: object, verb: str, size: int, most: int) -> None:
    """Refuse a file that "is", or "unpacks to", too many bytes."""
    if size > most:
        raise Refusal(f"{label} {verb} {size / 1e6:,.0f} MB; the most is {most / 1e6:,.0f} MB")


def require_count(label: object, things: str, count: int, most: int) -> None:
    """Refuse a file with too many rows, columns or cells."""
    if count > most:
        raise Refusal(f"{label} has more than {most:,} {things}, which is the most that is read")
