"""How often the floor pays, and the spread of both incomes, by age."""

from collections.abc import Callable
from typing import Any

import numpy as np

from pyfuncs.contingencies.kinds import Guarantee
from pyfuncs.contingencies.lives import Life
from pyfuncs.core.arrays import Records, records
from pyfuncs.core.companions import standard_error_of, workings_of
from pyfuncs.core.function import Valuation, function
from pyfuncs.core.row_by_row import row_by_row
from pyfuncs.giva.contract import Contract, factor_in_use, years_in_payment, years_to_annuity
from pyfuncs.giva.kinds import (
    PATHS,
    Air,
    AmFee,
    AnnuityAge,
    AtAge,
    Deposit,
    EntryAge,
    Factor,
    Growth,
    IncomeFactor,
    MeFee,
    Product,
    Ratchet,
    Volatility,
)
from pyfuncs.giva.runs import income, loss, simulated_loss
from pyfuncs.mortality.kinds import Table
from pyfuncs.simulation import SEED, Estimate, Paths, Percentile, Sampling, Seed

RESULT_YEARS = range(0, 31, 5)
RESULT_PERCENTILES = (10, 25, 50, 75, 90)


@function
@row_by_row
def giva_prob_loss(
    entry_age: EntryAge,
    at_age: AtAge,
    income_factor: IncomeFactor,
    growth: Growth,
    volatility: Volatility,
    am_fee: AmFee = 0.005,
    me_fee: MeFee = 0.008,
    ratchet: Ratchet = 0.05,
    annuity_factor: Factor | None = None,
    air: Air = 0.03,
    annuity_age: AnnuityAge = 65,
    table: Table = "A2000F",
    guarantee: Guarantee = 20,
    paths: Paths = PATHS,
    seed: Seed = SEED,
) -> Valuation:
    """The probability of relative loss: that the plain annuity pays less than the guaranteed one.

    It is the chance that the floor is paying at that age, whoever is alive. At annuity_age it is
    exact, and later it is simulated.

    Example:
        =GIVA_PROB_LOSS(35, 80, 0.2464, 8%, 15%)
    """
    year = years_in_payment(at_age, annuity_age)
    deferral, fee = years_to_annuity(entry_age, annuity_age), am_fee + me_fee
    factor = factor_in_use(annuity_factor, air, annuity_age, table, guarantee)
    contract = Contract(deferral, income_factor, growth, volatility, fee, ratchet, factor, air)
    sampling = Sampling(paths, seed, antithetic=True)
    chance, error = loss(contract, year, sampling)

    def by_age() -> Records:
        years = np.arange(int(year) + 1)
        simulated = _yearly(simulated_loss, contract, years, sampling)
        return records(
            age=annuity_age + years,
            prob_loss=_yearly(loss, contract, years, sampling).value,
            simulated=simulated.value,
            standard_error=simulated.standard_error,
        )

    return Valuation(chance, by_age, error)


@function
@row_by_row
def giva_income(
    entry_age: EntryAge,
    at_age: AtAge,
    income_factor: IncomeFactor,
    growth: Growth,
    volatility: Volatility,
    percentile: Percentile = 0.5,
    product: Product = "GIVA",
    deposit: Deposit = 10000,
    am_fee: AmFee = 0.005,
    me_fee: MeFee = 0.008,
    ratchet: Ratchet = 0.05,
    annuity_factor: Factor | None = None,
    air: Air = 0.03,
    annuity_age: AnnuityAge = 65,
    table: Table = "A2000F",
    guarantee: Guarantee = 20,
    paths: Paths = PATHS,
    seed: Seed = SEED,
) -> Valuation:
    """A percentile of the yearly income at an age, from the guaranteed or the plain annuity.

    At annuity_age it is exact, and later it is simulated.

    Example:
        =GIVA_INCOME(35, 80, 0.2464, 8%, 15%, 0.1, "IVA")
    """
    year = years_in_payment(at_age, annuity_age)
    deferral, fee = years_to_annuity(entry_age, annuity_age), am_fee + me_fee
    factor = factor_in_use(annuity_factor, air, annuity_age, table, guarantee)
    contract = Contract(deferral, income_factor, growth, volatility, fee, ratchet, factor, air)
    sampling = Sampling(paths, seed, antithetic=True)
    amount, error = income(contract, year, percentile, product, sampling)

    def by_age() -> Records:
        years = np.arange(int(year) + 1)
        amounts, errors = _yearly(income, contract, years, percentile, product, sampling)
        return records(
            age=annuity_age + years, income=deposit * amounts, standard_error=deposit * errors
        )

    return Valuation(deposit * amount, by_age, deposit * error)


@function
def giva_results(
    entry_age: EntryAge,
    income_factor: IncomeFactor,
    growth: Growth,
    volatility: Volatility,
    deposit: Deposit = 10000,
    am_fee: AmFee = 0.005,
    me_fee: MeFee = 0.008,
    ratchet: Ratchet = 0.05,
    annuity_factor: Factor | None = None,
    air: Air = 0.03,
    annuity_age: AnnuityAge = 65,
    table: Table = "A2000F",
    guarantee: Guarantee = 20,
    paths: Paths = PATHS,
    seed: Seed = SEED,
) -> Records:
    """Survival from entry, five percentiles of both incomes, and the probability of loss.

    There is a row for annuity_age, and for every fifth year of the next thirty. The figures are
    those of LIFE_PX, GIVA_INCOME and GIVA_PROB_LOSS.

    Example:
        =GIVA_RESULTS(35, 0.2464, 8%, 15%)
    """
    deferral, fee = years_to_annuity(entry_age, annuity_age), am_fee + me_fee
    factor = factor_in_use(annuity_factor, air, annuity_age, table, guarantee)
    contract = Contract(deferral, income_factor, growth, volatility, fee, ratchet, factor, air)
    sampling = Sampling(paths, seed, antithetic=True)
    years, life = np.array(RESULT_YEARS), Life(entry_age, table, "entry_age")
    life.require_years(deferral + years[-1])
    chance, error = _yearly(loss, contract, years, sampling)
    incomes = {
        f"{product.lower()}_p{n}": _yearly(
            income, contract, years, n / 100, product, sampling
        ).value
        for product in ("IVA", "GIVA")
        for n in RESULT_PERCENTILES
    }
    return records(
        age=annuity_age + years,
        survival=life.survival(deferral + years),
        **{name: deposit * amounts for name, amounts in incomes.items()},
        prob_loss=chance,
        prob_loss_se=error,
    )


def _yearly(
    estimate: Callable[..., Estimate], contract: Contract, years: Any, *rest: Any
) -> Estimate:
    """An estimate for each of some years in payment, as columns."""
    return Estimate(*np.transpose([estimate(contract, year, *rest) for year in years]))


giva_prob_loss_workings = workings_of(giva_prob_loss)
giva_prob_loss_se = standard_error_of(giva_prob_loss)
giva_income_workings = workings_of(giva_income)
giva_income_se = standard_error_of(giva_income)
