"""Lives of many generations together, each on its own cohort table."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np

from pyfuncs.core.arrays import Floats, Numbers
from pyfuncs.mortality.scale import Scale
from pyfuncs.mortality.table import LifeTable
from pyfuncs.mortality.tables import mort_adjust, mort_cohort


class Cohorts:
    """A base table, improved for each year of birth and then scaled by a multiplier."""

    def __init__(
        self, base: LifeTable, improvement: Scale, base_year: float, multiplier: Numbers = 1
    ) -> None:
        self.base, self.improvement, self.base_year = base, improvement, base_year
        self.multiplier = multiplier
        self.born_in: Callable[[float], LifeTable] = cache(self._table)

    def of(self, birth_years: Floats) -> LifeTable:
        """One table for a column of lives, which gives each row its own cohort's survival."""
        years, codes = np.unique(birth_years, return_inverse=True)
        rows = [(self.born_in(year), np.flatnonzero(codes == k)) for k, year in enumerate(years)]
        return _ByRow(self.base.name, self.base.first_age, self.base.q, rows=rows)

    def _table(self, birth_year: float) -> LifeTable:
        name, first_age = self.base.name, self.base.first_age
        rates = mort_cohort(self.base, self.improvement, self.base_year, birth_year)
        improved = LifeTable(name, first_age, rates[:, 1])
        return LifeTable(name, first_age, mort_adjust(improved, self.multiplier)[:, 1])


@dataclass(frozen=True, eq=False, kw_only=True)
class _ByRow(LifeTable):
    rows: list[tuple[LifeTable, np.ndarray]]

    def survival(self, age: Numbers, years: Numbers) -> Floats:
        ages = np.asarray(age)
        chances = np.empty(np.broadcast_shapes(ages.shape, np.shape(years)))
        times = np.broadcast_to(years, chances.shape)
        for table, rows in self.rows:
            chances[rows] = table.survival(ages[rows], times[rows])
        return chances
