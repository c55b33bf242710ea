"""One scenario laid out in full, for a reader to follow."""

import numpy as np

from pyfuncs.core.arrays import Records, records
from pyfuncs.core.function import function
from pyfuncs.living_annuity.basis import AnnuityBasis
from pyfuncs.living_annuity.kinds import Drawdown, EquityShare, OwnTable, Strategy, SwitchAge
from pyfuncs.living_annuity.living import Plan, fund_growth, project
from pyfuncs.living_annuity.setting import Setting
from pyfuncs.living_annuity.with_profits import pool_of
from pyfuncs.scenarios.functions import Scenario, require_scenario
from pyfuncs.scenarios.own import OwnScenarios


@function
def la_scenario(
    basis: AnnuityBasis,
    equity_share: EquityShare,
    drawdown: Drawdown,
    strategy: Strategy,
    scenario: Scenario,
    switch_age: SwitchAge | None = None,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Records:
    """A living annuity in one scenario, with a row for each year.

    The closing fund is opening × fund_growth − 12 × income × outgo_growth, where outgo_growth is
    what twelve instalments of 1/12 would have grown to. The income is monthly.

    Example:
        =LA_SCENARIO("ZA2007", 50%, 7.5%, 2, 1)
    """
    setting = Setting(basis, table, scenarios)
    path = _path(setting, scenario)
    outcome = project(setting, Plan(equity_share, drawdown, strategy, switch_age))
    growth, fund = fund_growth(setting, float(equity_share)), outcome.fund[:, path]
    return records(
        year=np.arange(1, setting.years + 1),
        fund_growth=growth.fund[:, path],
        outgo_growth=growth.outgo[:, path],
        opening=fund[:-1],
        income=outcome.income[:-1, path] / 12,
        closing=fund[1:],
    )


@function
def wp_scenario(
    basis: AnnuityBasis,
    scenario: Scenario,
    table: OwnTable | None = None,
    scenarios: OwnScenarios | None = None,
) -> Records:
    """The with-profits pool in one scenario, for each policy sold, with a row for each year.

    The income is that of each month of the year. The assets, reserve and bonus are at its end.

    Example:
        =WP_SCENARIO("ZA2007", 1)
    """
    setting = Setting(basis, table, scenarios)
    path, pool = _path(setting, scenario), pool_of(setting)
    return records(
        year=np.arange(1, setting.years + 1),
        gross_growth=pool.gross_growth[:, path],
        outgo_growth=pool.growth.outgo[:, path],
        income=pool.income[:-1, path] / 12,
        assets=pool.assets[1:, path],
        indicator=pool.indicator[1:, path],
        reserve=pool.reserve[1:, path],
        bonus=pool.bonus[1:, path],
    )


@function
def la_scenario_returns(
    basis: AnnuityBasis, scenario: Scenario, scenarios: OwnScenarios | None = None
) -> Records:
    """The monthly returns on bonds and equity in one scenario, as the annuities earn them.

    Example:
        =LA_SCENARIO_RETURNS("ZA2007", 1)
    """
    setting = Setting(basis, None, scenarios)
    path = _path(setting, scenario)
    bonds, equity = (setting.monthly_returns(a)[..., path].ravel() for a in ("bonds", "equity"))
    return records(month=np.arange(1, len(bonds) + 1), bonds=bonds, equity=equity)


def _path(setting: Setting, scenario: int) -> int:
    require_scenario("scenario", scenario, setting.sampling.paths)
    return scenario - 1
