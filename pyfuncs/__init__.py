"""The actuarial library of Annuitas: numbers and NumPy arrays in, the same out.

    >>> import pyfuncs
    >>> round(pyfuncs.annuity_level(4_063_775.535, 55, 0.04), 2)
    256016.26

Every function named here is also a worksheet function, in capitals.
"""

from pyfuncs.contingencies.ages import age_at as age_at
from pyfuncs.contingencies.annuities import (
    annuity_factor as annuity_factor,
    annuity_factor_certain as annuity_factor_certain,
    annuity_factor_certain_workings as annuity_factor_certain_workings,
    annuity_factor_increasing as annuity_factor_increasing,
    annuity_factor_increasing_workings as annuity_factor_increasing_workings,
    annuity_factor_joint as annuity_factor_joint,
    annuity_factor_joint_workings as annuity_factor_joint_workings,
    annuity_factor_workings as annuity_factor_workings,
)
from pyfuncs.contingencies.assurances import (
    assurance_factor as assurance_factor,
    assurance_factor_joint as assurance_factor_joint,
    assurance_factor_joint_workings as assurance_factor_joint_workings,
    assurance_factor_workings as assurance_factor_workings,
    pure_endowment as pure_endowment,
    pure_endowment_workings as pure_endowment_workings,
)
from pyfuncs.contingencies.commutation_functions import commutation as commutation
from pyfuncs.contingencies.equivalence import (
    annuity_implied_rate as annuity_implied_rate,
    annuity_implied_rate_workings as annuity_implied_rate_workings,
    retirement_factor as retirement_factor,
    retirement_factor_workings as retirement_factor_workings,
)
from pyfuncs.contingencies.premiums import (
    net_premium as net_premium,
    net_premium_workings as net_premium_workings,
    net_reserve as net_reserve,
    net_reserve_workings as net_reserve_workings,
)
from pyfuncs.contingencies.survival import (
    life_expectancy as life_expectancy,
    life_lx as life_lx,
    life_px as life_px,
    life_qx as life_qx,
)
from pyfuncs.core.errors import InputError as InputError
from pyfuncs.interest.rates import (
    discount_factor as discount_factor,
    forward_rate as forward_rate,
    interest_convert as interest_convert,
)
from pyfuncs.mortality.tables import (
    mort_adjust as mort_adjust,
    mort_blend as mort_blend,
    mort_cohort as mort_cohort,
    mort_makeham as mort_makeham,
    mort_period as mort_period,
    mort_select as mort_select,
    mort_table as mort_table,
    mort_tables as mort_tables,
)
from pyfuncs.retirement_income.annuities import (
    annuity_escalating as annuity_escalating,
    annuity_escalating_workings as annuity_escalating_workings,
    annuity_guaranteed as annuity_guaranteed,
    annuity_guaranteed_workings as annuity_guaranteed_workings,
    annuity_increasing as annuity_increasing,
    annuity_increasing_workings as annuity_increasing_workings,
    annuity_level as annuity_level,
    annuity_level_workings as annuity_level_workings,
)
from pyfuncs.retirement_income.break_even import (
    break_even_age as break_even_age,
    break_even_prob as break_even_prob,
    drawdown_break_even as drawdown_break_even,
)
from pyfuncs.retirement_income.guarantees import (
    gmdb_income as gmdb_income,
    gmdb_income_workings as gmdb_income_workings,
    gmib_income as gmib_income,
    gmib_income_workings as gmib_income_workings,
    gmwb_income as gmwb_income,
    gmwb_income_workings as gmwb_income_workings,
)
from pyfuncs.version import __version__ as __version__
