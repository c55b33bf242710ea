"""The functions of this package that `pyfuncs` and the add-in offer."""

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
