"""The basis: every assumption of the comparison, and its sample."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from pyfuncs.core.arrays import Floats, Records
from pyfuncs.core.errors import require
from pyfuncs.core.function import function
from pyfuncs.core.kinds import Choice, Count, Number
from pyfuncs.scenarios import economy
from pyfuncs.scenarios.economy import Economy, RateModel
from pyfuncs.scenarios.labels import BasisKind, Labelled, Row, as_table, point_rows, single_rows

TABLES = {"male": "SAIML98", "female": "SAIFL98"}


def _rate(help: str, low: float = 0, high: float = 0.5) -> Number:
    return Number(help, low, high, hint="4% is 0.04")


@dataclass(frozen=True)
class WithProfits:
    """The terms of the with-profits annuity."""

    wp_expenses: Annotated[float, Number("Initial expenses, taken from the capital.", 0, 1e15)]
    wp_interest: Annotated[float, _rate("Interest at which the income is priced.", -0.05)]
    wp_equity_share: Annotated[float, _rate("Share in equity. The rest is matched.", high=1)]
    wp_charge: Annotated[float, _rate("Charges, taken from each year's return.", high=0.2)]
    wp_average_years: Annotated[int, Count("Years of returns that the indicator averages.", 1, 30)]
    wp_reserve_limit: Annotated[
        float, _rate("Reserve, over the value of the income, above which it is paid away.", high=1)
    ]
    wp_surplus_years: Annotated[int, Count("Years over which the excess is paid away.", 1, 50)]
    wp_deficit_years: Annotated[int, Count("Years over which a deficit is recovered.", 1, 50)]
    wp_cap: Annotated[float, _rate("Highest mean return passed on in the first years.", high=1)]
    wp_cap_years: Annotated[int, Count("Years for which that cap holds.", 0, 60)]
    wp_least_change: Annotated[float, _rate("A smaller change leaves the last bonus as it is.")]


@dataclass(frozen=True, eq=False)
class Basis:
    """The retiree, the products and the economy. `fees` are at the `fee_shares` of equity."""

    age: Annotated[int, Count("Age at retirement, in whole years.", 0, 120)]
    sex: Annotated[str, Choice("Chooses SAIML98 or SAIFL98, if no table is given.", tuple(TABLES))]
    capital: Annotated[float, Number("The retiree's capital.", 1, 1e15)]
    improvement_years: Annotated[
        int, Count("Mortality improves by a year of age after so many years; 0 for never.", 0, 200)
    ]
    guarantee: Annotated[int, Count("Years for which life annuities pay, dead or alive.", 0, 40)]
    reduction_in_yield: Annotated[
        float, _rate("Taken from the curve, to price annuities and value incomes.", -0.05, 0.05)
    ]
    min_drawdown: Annotated[float, _rate("Lowest yearly income, as a share of the fund.", 0.001)]
    max_drawdown: Annotated[float, _rate("Highest yearly income, as a share of the fund.", 0.001)]
    escalation: Annotated[float, _rate("Yearly rise in the income of strategy 3.", -0.2)]
    final_age: Annotated[int, Count("The age to which strategy 5 spreads the fund.", 1, 150)]
    fee_shares: Floats
    fees: Floats
    with_profits: WithProfits
    economy: Economy

    def fee(self, equity_share: float) -> float:
        """Linear between the shares that are listed, and level outside them."""
        return float(np.interp(equity_share, self.fee_shares, self.fees))

    def rows(self) -> list[Row]:
        fees = point_rows("fee", self.fee_shares, self.fees)
        return [*single_rows(self), *fees, *single_rows(self.with_profits), *self.economy.rows()]


def _read(rows: list[Row]) -> Basis:
    labelled = Labelled(rows, (Basis, WithProfits, Economy, RateModel), ["fee", "curve"])
    shares, fees = labelled.points("fee", _rate("", high=0.2))
    problem = 'has the label "fee {}"; the share in equity is at most 1 (50% is 0.5)'
    require(shares[-1] <= 1, problem, shares[-1])
    basis = Basis(
        **labelled.singles(Basis),
        fee_shares=shares,
        fees=fees,
        with_profits=WithProfits(**labelled.singles(WithProfits)),
        economy=Economy.of(labelled),
    )
    limits = basis.min_drawdown, basis.max_drawdown
    require(limits[0] <= limits[1], "has a min_drawdown of {}, above its max_drawdown, {}", *limits)
    return basis


ZA2007 = Basis(
    age=60,
    sex="male",
    capital=500_000.0,
    improvement_years=20,
    guarantee=10,
    reduction_in_yield=0.006,
    min_drawdown=0.025,
    max_drawdown=0.175,
    escalation=0.05,
    final_age=100,
    fee_shares=np.array([0, 0.25, 0.5, 0.75, 1]),
    fees=np.array([0.017, 0.019, 0.021, 0.0225, 0.024]),
    with_profits=WithProfits(
        wp_expenses=10_000.0,
        wp_interest=0.035,
        wp_equity_share=0.5,
        wp_charge=0.0175,
        wp_average_years=5,
        wp_reserve_limit=0.05,
        wp_surplus_years=4,
        wp_deficit_years=4,
        wp_cap=0.12,
        wp_cap_years=5,
        wp_least_change=0.01,
    ),
    economy=economy.ZA2007,
)

AnnuityBasis = Annotated[
    Any,
    BasisKind(
        'The assumptions: "ZA2007", or a range of labels and values such as LA_BASIS gives.',
        (("ZA2007", ZA2007),),
        _read,
    ),
]


@function
def la_basis(basis: AnnuityBasis = "ZA2007") -> Records:
    """The basis of the GA_, LA_ and WP_ functions, as labels and values to copy and edit.

    Example:
        =LA_BASIS("ZA2007")
    """
    return as_table(basis.rows())
