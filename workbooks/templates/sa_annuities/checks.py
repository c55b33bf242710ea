"""The checks: functions against plain formulas, and against the published figures."""

from pyfuncs.scenarios.calibration import PUBLISHED
from workbooks.layout.checks import Check
from workbooks.layout.style import PERCENT, WHOLE
from workbooks.templates.sa_annuities.one_scenario import LIVING, WITH_PROFITS
from workbooks.templates.sa_annuities.terms import POINTS, RAND, RAND_CENTS, with_profits

_WP_RUIN = {5: 0.5, 10: 0.55, 15: 0.57, 20: 0.61, 25: 0.63, 30: 0.66}
_STATISTICS = {
    "cash_mean": ("mean return on cash", 0.003),
    "bonds_mean": ("mean return on bonds", 0.003),
    "equity_mean": ("mean return on equity", 0.003),
    "bonds_volatility": ("volatility of bonds", 0.01),
    "equity_volatility": ("volatility of equity", 0.01),
    "bonds_equity_correlation": ("correlation of bonds and equity", 0.05),
}


def _published(label: str, figure: str, printed: float, format: str, tolerance: float) -> Check:
    return Check(f"Published: {label}", f"={figure}", printed, format, tolerance, "as_published")


def _amount(label: str, figure: str, printed: float, share: float) -> Check:
    return _published(label, figure, printed, RAND, share * printed)


def _on_average(label: str, name: str, tolerance: float) -> Check:
    label = f"Published: mean difference in {label}"
    return Check(label, f"={name}", 0, POINTS, tolerance, f"ISNUMBER({name})")


def _last_year(label: str, call: str, place: int, column: str, per: str = "") -> Check:
    figure, plain = f"=INDEX({call},in_years+1,{place})", f"=INDEX([{column}],in_years){per}"
    return Check(f"One scenario: {label}", figure, plain, RAND_CENTS)


CHECKS = [
    Check("The workings reach the table's last age", "=MAX([life.rated])", "=last_age", WHOLE),
    *(
        Check(f"The {key} annuity's {words}", f"=out_{key}_{x}", f"=plain_{key}_{x}", RAND_CENTS)
        for key in ("level", "rising")
        for x, words in (("income", "income"), ("pv", "present value"))
    ),
    Check("The first with-profits income", "=out_wp_income", "=[pool.income.first]/12", RAND_CENTS),
    Check(
        "One scenario: twelve months make the year's step",
        "=INDEX([fund.closing],in_scenario_year)",
        "=[year.closing.last]",
        RAND_CENTS,
    ),
    _last_year("the living annuity's last income", LIVING, 5, "fund.income", "/12"),
    _last_year("its last fund", LIVING, 6, "fund.closing"),
    _last_year("the last with-profits income", WITH_PROFITS, 4, "pool.income", "/12"),
    _last_year("the pool's last assets", WITH_PROFITS, 5, "pool.assets"),
    _amount("level income", "out_level_income", 4221, 0.005),
    _amount("rising income", "out_rising_income", 2749, 0.005),
    _amount("value of the level income", "out_level_pv", 467_968, 0.005),
    _amount("value of the rising income", "out_rising_pv", 464_230, 0.005),
    *(
        _published(label, f"[statistics.ours.{name}]", PUBLISHED[name], PERCENT, tolerance)
        for name, (label, tolerance) in _STATISTICS.items()
    ),
    _on_average("living annuities' values", "grid_pv_gap", 0.03),
    _on_average("their ruin, in the year on show", "grid_ruin_gap", 0.02),
    _on_average("values with a switch", "switch_pv_gap", 0.03),
    _amount("first with-profits income", "out_wp_income", 2898, 0.005),
    _amount("with-profits present value", "out_wp_pv", 528_652, 0.05),
    _amount("its 20th percentile", "[products.low.wp]", 386_736, 0.05),
    _amount("its 80th percentile", "[products.high.wp]", 630_483, 0.05),
    *(
        _published(
            f"with-profits ruin against 5% growth, year {year}",
            with_profits("RUIN_PROB", year, 0.05),
            chance,
            POINTS,
            0.06,
        )
        for year, chance in _WP_RUIN.items()
    ),
]
