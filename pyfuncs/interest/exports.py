"""The functions of this package that `pyfuncs` and the add-in offer."""

from pyfuncs.interest.rates import (
    discount_factor as discount_factor,
    forward_rate as forward_rate,
    interest_convert as interest_convert,
)
