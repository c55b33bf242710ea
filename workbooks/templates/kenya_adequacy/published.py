"""The source's results, and when a workbook's inputs are the source's."""

from workbooks.templates.kenya_adequacy.calls import NONE
from workbooks.templates.kenya_adequacy.inputs import PUBLISHED_BOUNDS, PUBLISHED_FACTORS

RATIOS = {
    ("men", "worst"): 0.3004,
    ("men", "best"): 0.533,
    ("women", "worst"): 0.2827,
    ("women", "best"): 0.5018,
}
RATES: dict[tuple[str, str], float | str] = {
    ("men", "worst"): NONE,
    ("men", "best"): 0.1,
    ("women", "worst"): NONE,
    ("women", "best"): 0.11,
}

_AS_PUBLISHED = (
    "career_years=35,in_real_growth=0,in_charge=0,in_target=0.7,in_employer_rate=0.1",
    'in_member_rate=0.05,in_highest_rate=0.2,in_draws="Uniform"',
    *(f"factor_{sex}={factor}" for sex, factor in PUBLISHED_FACTORS.items()),
    *(f"in_{variable}_{end}={bound}" for (variable, end), bound in PUBLISHED_BOUNDS.items()),
)
AS_PUBLISHED = f"=AND({','.join(_AS_PUBLISHED)})"
