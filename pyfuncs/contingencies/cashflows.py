"""The one present value: the sum of amounts × probabilities × discount factors."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, Protocol

import numpy as np

from pyfuncs.core.arrays import Floats, Numbers, Records, records
from pyfuncs.core.function import Valuation
from pyfuncs.interest.curve import Curve

_ROWS_AT_ONCE = 256
"""Lives valued together, which bounds the memory that their payments take."""


class CashFlows(NamedTuple):
    """A benefit's payments along the last axis, with a row for each life if there are several."""

    time: Numbers
    amount: Numbers
    probability: Numbers
    discount: Numbers

    def values(self) -> Floats:
        """The present value of each payment."""
        return np.asarray(self.amount * self.probability * self.discount)


class Benefit(Protocol):
    """A named tuple of terms, each a single value or one for each row."""

    def check(self) -> None:
        """Refuse the rows that cannot be valued."""

    def cash_flows(self, i: Numbers | Curve) -> CashFlows:
        """The payments. Terms that vary by row stand in columns, to broadcast against time."""


Items = dict[str, tuple[Numbers, Benefit]]
"""The parts of a valuation by name, each an amount times a benefit."""


def present_value(benefit: Benefit, i: Numbers | Curve) -> Numbers:
    """The expected present value of a benefit, for each row.

    A benefit may have a `shortcut(i)`, which checks it and gives the same value, or gives None.
    """
    # For one row of many instalments, listing the payments is the quicker way.
    if hasattr(benefit, "shortcut") and (
        getattr(benefit, "frequency", 1) == 1 or any(True for _ in _columns((benefit, i)))
    ):
        quick: Numbers | None = benefit.shortcut(i)
        if quick is not None:
            return quick
    benefit.check()
    columns = list(_columns((benefit, i)))
    if not columns:
        total: float = benefit.cash_flows(i).values().sum()
        return total
    # A long column of ages holds few distinct ones.
    if len(columns) == 1:
        _, rows, repeats = np.unique(columns[0], return_index=True, return_inverse=True)
    else:
        rows = repeats = np.arange(len(columns[0]))
    totals = np.empty(len(rows))
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        block = slice(start, start + _ROWS_AT_ONCE)
        some, rate = _take((benefit, i), rows[block])
        totals[block] = some.cash_flows(rate).values().sum(axis=-1)
    return totals[repeats]


def workings(i: Numbers | Curve, items: Items) -> Records:
    """The payments of one row, item by item."""
    tables = []
    for item, (amount, benefit) in items.items():
        flows = benefit.cash_flows(i)
        table = records(
            item=item,
            time=flows.time,
            payment=amount * flows.amount,
            probability=flows.probability,
            discount=flows.discount,
            present_value=amount * flows.values(),
        )
        tables.append(table[np.atleast_1d(flows.values()) != 0])
    return np.concatenate(tables)


def valuation(item: str, benefit: Benefit, i: Numbers | Curve) -> Valuation:
    """The value of one benefit, with its payments as the workings."""
    return Valuation(present_value(benefit, i), lambda: workings(i, {item: (1, benefit)}))


def _columns(terms: Any) -> Iterator[Floats]:
    if isinstance(terms, tuple):
        for term in terms:
            yield from _columns(term)
    elif isinstance(terms, np.ndarray) and terms.ndim:
        yield terms


def _take(terms: Any, rows: Any) -> Any:
    if isinstance(terms, tuple):
        rebuild: Callable[[Any], Any] = getattr(terms, "_make", tuple)
        return rebuild(_take(term, rows) for term in terms)
    return terms[rows, None] if isinstance(terms, np.ndarray) and terms.ndim else terms
