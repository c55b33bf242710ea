"""The kinds of argument that describe a member and a valuation basis."""

import math
from dataclasses import dataclass
from typing import Annotated, Any

from pyfuncs.core.arrays import Numbers
from pyfuncs.core.kinds import OLDEST_AGE, Kind, Number, YearlyRate
from pyfuncs.core.series import BandsOf
from pyfuncs.mortality.kinds import TableKind


@dataclass(frozen=True, eq=False, repr=False)
class Single(Kind):
    """A number that shapes a table, so the body gets one at a time. A range still broadcasts."""

    number: Number

    def read(self, value: Any) -> float:
        return float(self.number.read(value))


ACCRUAL = Number(
    "Pension for each year of service, as a share of salary.",
    0,
    math.nextafter(1, 0),
    hint="sixtieths are 1/60",
)
EXIT_RATE = Number("", 0, math.nextafter(1, 0), hint="below 100%; 5% is 0.05")
_BANDS = "one yearly rate, or rows of (from age, rate). A range is one set of bands."

Salary = Annotated[Numbers, Number("Yearly pensionable salary today.", 0)]
Pension = Annotated[Numbers, Number("Yearly pension today.", 0)]
Service = Annotated[Numbers, Number("Years of pensionable service so far.", 0, OLDEST_AGE)]
Accrual = Annotated[Numbers, ACCRUAL]
RetirementAge = Annotated[
    Numbers, Number("Age at which the pension starts. Anyone older retires now.", 0, OLDEST_AGE)
]
PayGrowth = Annotated[Numbers, YearlyRate("Yearly growth of salary.")]
Increase = Annotated[Numbers, YearlyRate("Yearly increase in payment, from the second year.")]
Revaluation = Annotated[Numbers, YearlyRate("Yearly growth of a pension until it starts.")]
LeaverRevaluation = Annotated[
    Numbers, YearlyRate("Yearly growth of a leaver's pension. If left out, leavers get nothing.")
]
Withdrawal = Annotated[Any, BandsOf(f"Withdrawal: {_BANDS}", EXIT_RATE)]
Disability = Annotated[Any, BandsOf(f"Disability: {_BANDS}", EXIT_RATE)]
ServiceTable = Annotated[Any, TableKind("Mortality before retirement; table if left out.")]
SpouseShare = Annotated[
    Numbers,
    Number(
        "Share of the pension that goes on to a spouse, on a death after retirement.",
        0,
        1,
        hint="50% is 0.5",
    ),
]
SpouseAge = Annotated[
    Numbers, Number("The spouse's age today; the member's if left out.", 0, OLDEST_AGE)
]
SpouseTable = Annotated[Any, TableKind("The spouse's mortality; table if left out.")]
