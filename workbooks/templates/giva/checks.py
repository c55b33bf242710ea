"""The checks: functions against plain formulas and identities, and against the source."""

from workbooks.layout.checks import Check
from workbooks.layout.style import FACTOR, PERCENT, WHOLE, money
from workbooks.templates.giva.calls import call
from workbooks.templates.giva.credits import CREDIT_AGES
from workbooks.templates.giva.inputs import ENTRANTS, QUOTES
from workbooks.templates.giva.path import PATH_TABLE
from workbooks.templates.giva.published import BASIS, FEES

_CENTS = money("$", 2)
_FREE = {"income_factor": 0, "me_fee": 0, "ratchet": 0, "annuity_factor": "factor_table"}
_PATH = {"iva": "plain income", "giva": "guaranteed income", "shadow": "shadow account"}

_RECONCILIATIONS = [
    Check(
        "Entry is not after the first payment",
        "=MAX(in_entry_age,in_annuity_age)",
        "=in_annuity_age",
        WHOLE,
    ),
    Check("Payout has a row for every payment", "=COUNT([payout.year])", "=payments", WHOLE),
    Check(
        "The table's annuity factor, year by year",
        "=factor_table",
        "=[payout.reserve.first]",
        FACTOR,
    ),
    Check("First probability of loss, by the formula", "=out_prob_loss", "=loss_exact", PERCENT),
    Check(
        "The simulation is within 4 standard errors of it",
        "=loss_simulated",
        "=loss_exact",
        PERCENT,
        # An event too rare to turn up has a standard error of 0.
        "=4*MAX(loss_error,2/in_paths)",
    ),
    Check(
        "The account's five percentiles, summed",
        "=SUM([start.account])",
        "=SUM([start.plain])",
        _CENTS,
    ),
    Check(
        "The floor's five percentiles, summed",
        "=SUM([start.floor])",
        "=SUM([start.lowest])",
        _CENTS,
    ),
    Check("First IVA, 10th percentile", "=[results.IVA10.y0]", "=[start.iva.p10]", _CENTS),
    Check("First GIVA, 10th percentile", "=[results.GIVA10.y0]", "=[start.giva.p10]", _CENTS),
    Check(
        "Benefits less fees, year by year",
        "=in_deposit*(1+out_worth)",
        "=out_benefits_less_fees",
        _CENTS,
    ),
    Check("The cost, year by year", "=in_deposit*out_cost", "=out_benefits-value_plain", _CENTS),
    Check(
        "The fair fee takes what the guarantee then costs",
        f"={call('GIVA_COST', me_fee='out_fair_fee')}",
        "=(value_free-SUMPRODUCT([payout.weight],[payout.fair]))/in_deposit",
        PERCENT,
        when="ISNUMBER(out_fair_fee)",
    ),
    Check(
        "With no fee, floor or deferral, the annuity is worth its price",
        f"=1+{call('GIVA_WORTH', entry_age='in_annuity_age', **_FREE)}",
        1,
        PERCENT,
    ),
    *(
        Check(
            f"One path: {label}, summed",
            f"=SUM(INDEX({PATH_TABLE},0,{k}))",
            f"=SUM([path.{key}])",
            _CENTS,
        )
        for k, (key, label) in enumerate(_PATH.items(), 2)
    ),
    Check(
        "The mortality credits, summed",
        "=SUM([credits.points])",
        "=SUM([credits.plain])",
        "#,##0.00",
    ),
    Check(
        "At its return, each quote is worth its price",
        "=SUM([yields.value])",
        "=COUNT([yields.age])*in_quote_price",
        _CENTS,
    ),
]


def _simulated(label: str, table: str, tolerance: float) -> Check:
    gaps = f"[{table}.gap]"
    return Check(f"Published: {label}", f"=MAX({gaps})", 0, PERCENT, tolerance, f"COUNT({gaps})>0")


def _printed(label: str, figure: str, printed: float, format: str, inputs: str) -> Check:
    """A figure that must match to its last printed digit."""
    tolerance = 0.00005 if format == PERCENT else 0.5
    return Check(f"Published: {label}", f"={figure}", printed, format, tolerance, f"AND({inputs})")


_EXACT = {(0.08, 0.15): (0.2616, 0.3190, 0.2870), (0.1, 0.2): (0.1523, 0.2118, 0.2303)}
_EXACT_INPUTS = (
    f"{BASIS},{FEES},factor_used=17.927,"
    "in_entry_age={},in_income_factor={},in_growth={},in_volatility={}"
)
_PATH_INPUTS = (
    "in_air=0.03,in_am_fee=0.005,in_me_fee=0.008,factor_used=17.927,in_path_account=50000,"
    "in_path_floor=3000,[path.gain.y0]=-0.15,[path.gain.y1]=0.3"
)
_POOL = 'in_credit_interest=0.06,in_male_table="A2000M",in_female_table="A2000F",in_male_share=0.4'

_PUBLISHED = [
    _simulated("probabilities of loss, largest difference", "their_loss", 0.03),
    _simulated("percentiles, largest relative difference", "their_income", 0.08),
    _simulated("benefits less fees, largest relative difference", "their_worth", 0.025),
    *(
        _printed(
            f"exact loss, entry at {age}, growth {market[0]:.0%}"
            + (", corrected" if printed == 0.2303 else ""),
            "out_prob_loss",
            printed,
            PERCENT,
            _EXACT_INPUTS.format(age, ENTRANTS[age], *market),
        )
        for market, figures in _EXACT.items()
        for age, printed in zip((35, 45, 55), figures, strict=True)
    ),
    *(
        _printed(
            f"survival from {entry} to {65 + year}",
            f"[results.survival.y{year}]",
            printed,
            PERCENT,
            f'in_table="A2000F",in_annuity_age=65,in_entry_age={entry}',
        )
        for entry, year, printed in ((35, 0, 0.9419), (65, 30, 0.2297))
    ),
    *(
        _printed(
            f"the path's {_PATH[key]} in year {k + 1}",
            f"[path.{key}.y{k}]",
            printed,
            _CENTS,
            _PATH_INPUTS,
        )
        for key, figures in (("iva", (2789, 2267, 2832)), ("shadow", (211, 944, 1112)))
        for k, printed in enumerate(figures)
    ),
    *(
        _printed(
            f"mortality credit at {age}, in basis points",
            f"[credits.points.a{age}]",
            printed,
            "#,##0.00",
            _POOL,
        )
        for age, printed in zip(
            CREDIT_AGES, (35, 52, 83, 138, 237, 414, 725, 1256, 2004), strict=True
        )
    ),
    *(
        _printed(
            f"return on ${income:,} a month from {age}",
            f"[yields.rate.q{k}]",
            printed,
            PERCENT,
            f"in_quote_price=100000,in_final_age=95,[yields.age.q{k}]={age},[yields.income.q{k}]={income}",
        )
        for k, ((age, income), printed) in enumerate(
            zip(QUOTES, (0.0666, 0.0824, 0.0822, 0.1354), strict=True)
        )
    ),
]

CHECKS = _RECONCILIATIONS + _PUBLISHED
