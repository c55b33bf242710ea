"""The calls of the simulated functions, on this workbook's inputs."""

from pyfuncs.adequacy.economy import SHOWN

NONE = "none"
"""Shown where no member's rate within the limits is enough."""

_ECONOMY = "in_charge,in_real_growth,in_draws"


def scheduled(
    function: str,
    rate: str,
    asked: str,
    rise: str = "0",
    factor: str = "own_factor",
    paths: str = "in_paths",
) -> str:
    """ADEQUACY_PROB for a target, or ADEQUACY_RATIO for a percentile, at a member's rate."""
    return (
        f"ADEQUACY_{function}(in_employer_rate+{rate},{asked},career_years,past_rates,{factor},"
        f"{rise},highest_total,{_ECONOMY},{paths},in_seed)"
    )


def extreme(end: str, sex: str, chance: float = 0.5) -> str:
    """The ratio that the worst or the best of 35 scenarios stays inside, with a given chance."""
    # The best of 35 is below the percentile p with a chance of p^35.
    share = f"{chance}^(1/{SHOWN})"
    share = share if end == "best" else f"1-{share}"
    return scheduled("RATIO", "in_member_rate", share, factor=f"factor_{sex}")


def confident(suffix: str = "") -> str:
    """The level total rate that reaches the target with the confidence wanted, unlimited."""
    return (
        f'ADEQUACY_RATE{suffix}(in_confidence,in_target,career_years,past_rates,own_factor,"",'
        f"{_ECONOMY},in_paths,in_seed)"
    )


def dynamic(measure: str, percentile: str = "0.5", year: str = "1", suffix: str = "") -> str:
    return (
        f'ADEQUACY_DYNAMIC{suffix}("{measure}",in_target,career_years,past_rates,own_factor,'
        f"lowest_total,highest_total,{percentile},{year},in_yearly_step,total_rate,in_margin,"
        f"{_ECONOMY},in_paths,in_seed)"
    )


def within_limits(total: str) -> str:
    """The member's part of a total rate, or a word to say that the limits do not allow it."""
    return f'=IF({total}>highest_total,"{NONE}",MAX({total}-in_employer_rate,in_lowest_rate))'
