"""Choosing between the two readings of a column, on evidence or not at all."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from pyfuncs.core.arrays import Floats
from workbooks.errors import Refusal
from workbooks.reading.cells import Cells


class Question(NamedTuple):
    """Two ways of writing, each with the option that states it."""

    ways: tuple[str, str]
    options: str


DECIMAL_MARK = Question(
    ("with a decimal point", "with a decimal comma"), "--decimal-point or --decimal-comma"
)
DATE_ORDER = Question(("month first", "day first"), "--day-first or --month-first")


class Doubt(NamedTuple):
    """A column with both readings of each distinct value, NaN where one is impossible."""

    cells: Cells
    readings: Floats

    def proof_of(self, way: int) -> np.ndarray:
        """Which values can be read in this way alone."""
        proves: np.ndarray = ~np.isnan(self.readings[:, way]) & np.isnan(self.readings[:, 1 - way])
        return proves

    @property
    def votes(self) -> list[int]:
        return [int(self.proof_of(way)[self.cells.codes].sum()) for way in (0, 1)]

    @property
    def ambiguous(self) -> np.ndarray:
        differs: np.ndarray = np.abs(self.readings[:, 0] - self.readings[:, 1]) > 0
        return differs


def settle(
    label: str,
    question: Question,
    doubts: Mapping[str, Doubt],
    stated: bool | None,
    usual: int | None = None,
) -> tuple[dict[str, int], list[str]]:
    """Each column's way, 0 or 1, and notices of those that rest on more than the column itself.

    What the user states comes first, then a column's own values, then the other columns', and
    last what is `usual` in such a file.
    """
    if stated is not None:
        return dict.fromkeys(doubts, int(stated)), []
    votes = {name: doubt.votes for name, doubt in doubts.items()}
    proven = {way for counts in votes.values() for way in (0, 1) if counts[way]}
    ways, notices = {}, []
    for name, doubt in doubts.items():
        first, second = votes[name]
        ambiguous = doubt.ambiguous.any()
        if first and second and (ambiguous or first == second):
            examples = (doubt.cells.example(doubt.proof_of(way)) for way in (0, 1))
            both = " and ".join(map(" is written ".join, zip(examples, question.ways, strict=True)))
            raise Refusal(f"{label}, column {name}: {both}; give {question.options}")
        ways[name] = int(second > first)
        if ambiguous and not first and not second:
            example = doubt.cells.example(doubt.ambiguous)
            way = next(iter(proven)) if len(proven) == 1 else None if proven else usual
            if way is None:
                raise Refusal(
                    f"{label}, column {name} is ambiguous: {example} could be written "
                    f"{' or '.join(question.ways)}; give {question.options}"
                )
            ways[name] = way
            # 1.234 in a comma-separated file is what every program writes, and needs no remark.
            if way != usual or "," in example:
                why = "other columns are" if proven else "is usual in a comma-separated file"
                notices.append(
                    f"column {name}: {example} was read {question.ways[way]}, as {why}; "
                    f"{question.options} settles it"
                )
    return ways, notices
