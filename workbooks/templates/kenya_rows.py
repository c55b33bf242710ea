"""The column that counts the rows of a table in the Kenyan templates."""

from workbooks.layout.style import WHOLE
from workbooks.layout.table import Column


def counter(key: str, heading: str, first: str | int, last: str) -> Column:
    """Count from `first` to `last`, and then show nothing.

    Every row holds the same formula, filled down, which a refresh translates only once.
    """
    above = f"[{key}-1]"
    formula = f'=IF(OR({above}="",{above}>={last}),"",{above}+1)'
    return Column(key, heading, formula, WHOLE, first=first)
