"""The checks: functions against plain formulas, and against the published study."""

from pyfuncs.adequacy.economy import SHOWN
from workbooks.layout.checks import Check
from workbooks.layout.style import COUNT, FACTOR
from workbooks.templates.kenya_adequacy.calls import extreme, scheduled
from workbooks.templates.kenya_adequacy.grid import CASES, future
from workbooks.templates.kenya_adequacy.inputs import PUBLISHED_BOUNDS
from workbooks.templates.kenya_adequacy.market import monthly
from workbooks.templates.kenya_adequacy.published import RATIOS
from workbooks.templates.kenya_adequacy.scenarios import EXTREMES

_SHARE = "0.0000%"
_DRAWS = f"ADEQUACY_SCENARIOS(career_years,past_rates,in_draws,{SHOWN},in_seed)"
_PATH = (
    "CONTRIBUTION_PATH(in_target,career_years,[path.return],[path.growth],own_factor,"
    "expected_return,expected_growth,lowest_total,highest_total,in_yearly_step,total_rate,"
    "in_margin,in_charge)"
)


def checks() -> list[Check]:
    return [
        *_scenarios(),
        *_rates(),
        *(_bound(variable, end) for variable, end in PUBLISHED_BOUNDS),
        *map(_extreme, EXTREMES),
        Check(
            "Published: women's best ratio over men's",
            "=out_women_best_ratio/out_men_best_ratio",
            RATIOS["women", "best"] / RATIOS["men", "best"],
            FACTOR,
            # Each published ratio is rounded to 0.00005, which is 0.0001 of it.
            0.0002,
            "as_published",
        ),
    ]


def _scenarios() -> list[Check]:
    shown = {"factor": "factor_men", "paths": str(SHOWN)}
    return [
        *(
            Check(
                f"The {end} ratio for {sex}, year by year",
                f"=out_{sex}_{end}_ratio",
                f"={EXTREMES[end]}([ends.{sex}])",
                _SHARE,
            )
            for sex, end in CASES
        ),
        Check(
            f"The simulation's median over its first {SHOWN} scenarios",
            "=" + scheduled("RATIO", "in_member_rate", "0.5", **shown),
            "=MEDIAN([ends.men])",
            _SHARE,
        ),
        Check(
            "The simulation's draws: mean inflation",
            f"=AVERAGE(INDEX({_DRAWS},0,3))",
            "=AVERAGE([years.inflation])",
            _SHARE,
        ),
        Check(
            "The simulation's draws: mean interest",
            f"=AVERAGE(INDEX({_DRAWS},0,4))",
            "=AVERAGE([years.interest])",
            _SHARE,
        ),
        Check(
            f"Of the {SHOWN}, those on target at the highest rate",
            f"={SHOWN}*" + scheduled("PROB", "in_highest_rate", "in_target", **shown),
            "=SUMPRODUCT(--(highest_total*[ends.multiple]/factor_men>=in_target))",
            COUNT,
        ),
    ]


def _rates() -> list[Check]:
    return [
        *(
            Check(
                f"The required rate gives the target: {sex}, {end}",
                f"=REPLACEMENT_RATIO({sex}_{end}_total,{future(sex, end)})",
                "=in_target",
                _SHARE,
                when=f"{sex}_{end}_total<=1",
            )
            for sex, end in CASES
        ),
        Check(
            "The rate for the confidence wanted has that chance",
            "=" + scheduled("PROB", "out_required_total-in_employer_rate", "in_target"),
            "=in_confidence",
            _SHARE,
            "=1/in_paths",
            # Where scenarios repeat, as resampled short careers do, the chance moves in jumps.
            "AND(ISNUMBER(out_required_rate),in_interest_lowest<>in_interest_highest,"
            'OR(in_draws="Uniform",career_years>=20))',
        ),
        Check(
            "The dynamic rate's ratio, year by year",
            f"=INDEX({_PATH},career_years+1,6)",
            "=path_ratio",
            _SHARE,
        ),
        Check(
            "The dynamic rate in its last year",
            f"=INDEX({_PATH},career_years+1,3)",
            "=in_employer_rate+INDEX([path.rate],career_years)",
            _SHARE,
        ),
        Check(
            "The dynamic rate's gain is the difference of the two chances",
            "=out_dynamic_gain",
            "=out_dynamic_chance-out_same_cost_chance",
            _SHARE,
        ),
    ]


def _bound(variable: str, end: str) -> Check:
    total = sum(sum(months.values()) for months in monthly(variable).values())
    printed, label = PUBLISHED_BOUNDS[variable, end], f"Published: {end} yearly {variable}"
    if (variable, end) == ("interest", "highest"):
        printed, label = 0.1276, f"{label}, corrected from 13.76%"
    unchanged = f"ABS(SUM(in_{variable}_data)-{total:.4f})<1E-9"
    return Check(label, f"=[statistics.{variable}.{end}]", printed, _SHARE, 0.00005, unchanged)


def _extreme(end: str) -> Check:
    """The source's draws are unknown, so its ratio is held to where that of 90% of sets falls."""
    return Check(
        f"Published: men's {end} of {SHOWN}, against a typical set's",
        f"=men_{end}_typical",
        RATIOS["men", end],
        _SHARE,
        f"=ABS({extreme(end, 'men', 0.95)}-{extreme(end, 'men', 0.05)})/2",
        "AND(as_published,in_paths>=10000)",
    )
