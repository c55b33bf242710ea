"""The checks: functions against plain formulas, and against the published examples."""

from workbooks.layout.checks import Check
from workbooks.layout.style import FACTOR, WHOLE
from workbooks.templates.uk_db.basis import PENCE, POUNDS, WITHDRAWAL
from workbooks.templates.uk_db.members import ACTIVE, CASES
from workbooks.templates.uk_db.source import source_rows

_STAFF, _RATES = source_rows("uk-benefits.csv"), source_rows("uk-sample-rates.csv")


def _unchanged(column: str, rows: list[dict[str, str]], name: str) -> str:
    """Whether a column of inputs still adds up to what the source's does."""
    return f"ABS(SUM([{column}])-{round(sum(float(row[name] or 0) for row in rows), 6)})<1E-9"


_BASIS = 'in_table="Sample",in_discounting="Rate",in_interest=0.03,in_pension_increase=0.02'
_ACTIVE = ",".join(
    [
        _BASIS,
        _unchanged("sample.given_active", _RATES, "q_active"),
        "active_age=44,active_service=23,in_salary=36000,in_retirement_age=65,in_pay_growth=0.04",
        "ABS(in_accrual*60-1)<1E-9,in_disability=0.01",
        f"ABS(SUM(in_withdrawal)-{sum(WITHDRAWAL) + sum(WITHDRAWAL.values()):g})<1E-9",
    ]
)
_PENSIONER = (
    f"{_BASIS},{_unchanged('sample.given_pensioner', _RATES, 'q_pensioner')},"
    "pensioner_age=69,in_pension=26800"
)
_SERVICE = _unchanged("staff.service", _STAFF, "service")
_ACCRUAL = f"{_SERVICE},ABS(SUM(in_accrual_bands)-171-155/150)<1E-9"
_ANNUITY = 'discounting,pensioner_rates{},"advance",in_pension_increase)'


def _published(label: str, name: str, printed: float, inputs: str, tolerance: float = 0) -> Check:
    """The sample rates hold the source's liabilities to 1 part in 100,000."""
    allowed = tolerance or printed / 100_000
    return Check(f"Published: {label}", f"={name}", printed, PENCE, allowed, f"AND({inputs})")


def _total(key: str, salary: str, exact: float) -> list[Check]:
    label, name = f"{key.replace('_', ' ')} total", f"out_{key}_total"
    plain = f"=SUMPRODUCT([staff.{salary}],[staff.service],[staff.rate])"
    inputs = f"{_ACCRUAL},{_unchanged(f'staff.{salary}', _STAFF, f'{key}_salary')}"
    return [
        Check(label.capitalize(), f"={name}", plain, PENCE),
        _published(f"{label}, with rates unrounded", name, exact, inputs, 0.005),
    ]


def _discounted(column: str) -> str:
    return f"=SUMPRODUCT([legs.{column}],[paid.pensioner_v])"


CHECKS = [
    Check("The workings reach retirement", "=MAX([benefit.age])", "=retires_at", "0.00"),
    Check(
        "The workings reach the table's last age",
        "=MIN(MAX([life.age]),INT(MAX([paid.active_age])),INT(MAX([paid.pensioner_age])))",
        "=last_age",
        WHOLE,
    ),
    Check("PSAL, active", "=out_psal_active", "=plain_active", PENCE),
    Check("PSAL, active, with leavers", "=out_psal_leavers_active", "=plain_leavers", PENCE),
    Check("PVFB", "=out_pvfb_active", "=plain_pvfb", PENCE),
    Check(
        "Service cost = PVFB / (service + n)",
        "=out_service_cost_active",
        "=IF(years_to_go=0,0,plain_pvfb*MIN(1,years_to_go)/(active_service+years_to_go))",
        PENCE,
    ),
    Check("PSAL, pensioner", "=out_psal_pensioner", "=plain_pensioner", PENCE),
    Check(
        "The active member's cash flows, discounted",
        f"=SUM(INDEX({ACTIVE.call('_CASH_FLOWS')},0,3))",
        "=plain_active",
        PENCE,
    ),
    *(
        Check(
            f"Duration, {key}",
            f"=out_duration_{key}",
            f"={wait}SUMPRODUCT([paid.t],[paid.{key}_value])/out_ppvm_{key}",
            FACTOR,
        )
        for key, wait in (("active", "years_to_go+"), ("pensioner", ""))
    ),
    Check(
        "A monthly pension is a monthly annuity",
        "=out_psal_monthly_pensioner",
        f"=in_pension*ANNUITY_FACTOR(pensioner_age,{_ANNUITY.format(',12')}",
        PENCE,
    ),
    Check(
        "With a spouse's pension, it is an annuity on two lives",
        "=out_psal_spouse_pensioner",
        "=in_pension*ANNUITY_FACTOR_JOINT(pensioner_age,pensioner_age-in_spouse_age_gap,"
        + _ANNUITY.format(",woman_rates,1,in_example_spouse_share,1"),
        PENCE,
    ),
    *(
        Check(
            f"The projection starts from today's PSAL: {case.label.lower()}",
            f"=[period.{case.key}_b.first]",
            f"=out_psal_{case.key}",
            PENCE,
        )
        for case in CASES
    ),
    Check(
        "The cost of the shock, pensioner",
        "=out_shock_cost_pensioner",
        f"{_discounted('floating')}-plain_pensioner",
        PENCE,
    ),
    Check("The swap's fixed leg", "=out_swap_fixed", _discounted("fixed"), PENCE),
    Check("The swap's value", "=out_swap_value", _discounted("net"), PENCE),
    Check("The bond's price", "=out_bond_price", _discounted("coupon"), POUNDS),
    *_total("final_average", "final", 4_502_713.33),
    *_total("career_average", "career", 4_285_973.33),
    _published("flat total", "out_flat_total", 2_634_000, f"{_SERVICE},in_flat_amount=6000", 0.005),
    _published("expected benefit", "out_expected_benefit", 17_912.53, _ACTIVE),
    _published("PPVM, active", "out_ppvm_active", 20.17, _ACTIVE, 0.005),
    _published("PVFB", "out_pvfb_active", 361_239.20, _ACTIVE),
    _published("PSAL, active", "out_psal_active", 188_829.58, _ACTIVE),
    _published("PPVM, pensioner", "out_ppvm_pensioner", 17.07, _PENSIONER, 0.005),
    _published("PSAL, pensioner", "out_psal_pensioner", 457_605.33, _PENSIONER),
]
