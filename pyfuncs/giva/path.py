"""Both annuities along one given run of returns."""

import numpy as np

from pyfuncs.contingencies.kinds import Guarantee
from pyfuncs.core.arrays import Records, records
from pyfuncs.core.function import function
from pyfuncs.core.kinds import Money
from pyfuncs.giva.contract import Payment, factor_in_use
from pyfuncs.giva.kinds import Air, AmFee, AnnuityAge, Factor, MeFee, Returns
from pyfuncs.mortality.kinds import Table


@function
def giva_path(
    account: Money,
    floor: Money,
    returns: Returns,
    am_fee: AmFee = 0.005,
    me_fee: MeFee = 0.008,
    annuity_factor: Factor | None = None,
    air: Air = 0.03,
    annuity_age: AnnuityAge = 65,
    table: Table = "A2000F",
    guarantee: Guarantee = 20,
) -> Records:
    """The plain income, the guaranteed income and the shadow account, for given returns.

    There is a row for the first payment, and one more for each return.

    Args:
        account: The account at annuity_age, which buys the annuity.
        floor: The guaranteed yearly income.

    Example:
        =GIVA_PATH(50000, 3000, {-0.15, 0.3})
    """
    factor = factor_in_use(annuity_factor, air, annuity_age, table, guarantee)
    payments = [Payment.of(account / factor, floor)]
    for simple_return in returns.values:
        payments.append(payments[-1].after(1 + simple_return, floor, am_fee + me_fee, air))
    iva, giva, shadow = np.array(payments).T
    return records(age=annuity_age + np.arange(len(iva)), iva=iva, giva=giva, shadow_account=shadow)
