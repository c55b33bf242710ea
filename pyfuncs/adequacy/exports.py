"""The functions of this package that `pyfuncs` and the add-in offer."""

from pyfuncs.adequacy.chances import (
    adequacy_prob as adequacy_prob,
    adequacy_prob_se as adequacy_prob_se,
    adequacy_prob_workings as adequacy_prob_workings,
    adequacy_rate as adequacy_rate,
    adequacy_rate_se as adequacy_rate_se,
    adequacy_rate_workings as adequacy_rate_workings,
    adequacy_ratio as adequacy_ratio,
    adequacy_ratio_se as adequacy_ratio_se,
    adequacy_ratio_workings as adequacy_ratio_workings,
)
from pyfuncs.adequacy.dynamic import (
    adequacy_dynamic as adequacy_dynamic,
    adequacy_dynamic_se as adequacy_dynamic_se,
    adequacy_dynamic_workings as adequacy_dynamic_workings,
)
from pyfuncs.adequacy.economy import (
    adequacy_random_numbers as adequacy_random_numbers,
    adequacy_scenarios as adequacy_scenarios,
)
from pyfuncs.adequacy.ratios import (
    contribution_path as contribution_path,
    contribution_required as contribution_required,
    contribution_required_workings as contribution_required_workings,
    replacement_ratio as replacement_ratio,
    replacement_ratio_workings as replacement_ratio_workings,
)
