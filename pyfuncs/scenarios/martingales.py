"""The test that the generator leaves no free lunch."""

from dataclasses import replace

from pyfuncs.scenarios.economy import Economy
from pyfuncs.scenarios.generator import generate
from pyfuncs.simulation import Estimate, cached


def risk_neutral(economy: Economy) -> Economy:
    """The same basis, with no reward for risk."""
    return replace(economy, equity_premium=0.0, rates=replace(economy.rates, bond_risk_price=0.0))


@cached
def deflated_prices(economy: Economy) -> dict[str, Estimate]:
    """At each year end, the mean of 1, and of 1 invested today, over the cash account."""
    scenarios = generate(risk_neutral(economy))
    cash, bonds, equity = (
        (1 + scenarios.returns(asset, 1)).cumprod(axis=0) for asset in ("cash", "bonds", "equity")
    )
    deflated = {"discount": 1 / cash, "bonds": bonds / cash, "equity": equity / cash}
    return {name: scenarios.sampling.mean(prices) for name, prices in deflated.items()}
