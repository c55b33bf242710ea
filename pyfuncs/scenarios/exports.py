"""The functions of this package that `pyfuncs` and the add-in offer."""

from pyfuncs.scenarios.functions import (
    esg_basis as esg_basis,
    esg_curve as esg_curve,
    esg_martingales as esg_martingales,
    esg_returns as esg_returns,
    esg_scenarios as esg_scenarios,
    esg_statistic as esg_statistic,
    esg_statistic_se as esg_statistic_se,
    esg_statistics as esg_statistics,
    esg_zero_rates as esg_zero_rates,
)
