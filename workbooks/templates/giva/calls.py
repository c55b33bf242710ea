"""Calls of the GIVA functions on the workbook's inputs, any of which a call can replace."""

from addin.catalogue import CATALOGUE

PERCENTILES = (10, 25, 50, 75, 90)
ERROR = "0.000%"
"""The format of a standard error."""

_CHOSEN = {"table": "mortality", "annuity_factor": "factor_used", "risk_free": "interest"}


def call(function: str, **given: object) -> str:
    """A call with every argument: as given, or else the input that has the argument's name."""
    names = [parameter.name for parameter in CATALOGUE[function].parameters]
    if unknown := given.keys() - names:
        raise ValueError(f"{function} has no argument {unknown.pop()}")
    arguments = (given.get(name, _CHOSEN.get(name, f"in_{name}")) for name in names)
    return f"{function}({','.join(map(str, arguments))})"


def income(at_age: object, percentile: float, product: str) -> str:
    return call("GIVA_INCOME", at_age=at_age, percentile=percentile, product=f'"{product}"')


def fair_fee(cost: str, **given: object) -> str:
    """The fair fee, or "none". Bad input spoils the cost too, and is not passed off as "none"."""
    return f'IF(ISNUMBER({cost}),IFERROR({call("GIVA_FAIR_FEE", **given)},"none"),{cost})'
