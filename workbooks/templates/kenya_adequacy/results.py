"""The Results sheet: the basis, and the simulated figures with their standard errors."""

from workbooks.layout.book import Book
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import FACTOR, PERCENT, PROBABILITY, WHOLE
from workbooks.templates.kenya_adequacy.calls import confident, dynamic, scheduled, within_limits
from workbooks.templates.kenya_adequacy.inputs import SEXES
from workbooks.templates.kenya_adequacy.published import AS_PUBLISHED

POLICIES = {
    "now": "The rate now, fixed",
    "escalation": "Automatic escalation",
    "dynamic": "The dynamic rate",
    "same_cost": "Fixed, at the dynamic rate's cost",
    "highest": "The highest rate, fixed",
}
PERCENTILES = {"low": ("0.1", "10th"), "median": ("0.5", "50th"), "high": ("0.9", "90th")}


def lay_out_results(book: Book) -> None:
    subtitle = "For the member on Inputs, over all the scenarios."
    sheet = book.sheet("Results", "Simulated results", subtitle)

    sheet.section("The basis")
    sheet.line("career_years", "Years of contributions", "=in_retirement_age-in_age", WHOLE)
    for name, words, member in (
        ("total_rate", "now", "member"),
        ("lowest_total", "at the lowest", "lowest"),
        ("highest_total", "at the highest", "highest"),
    ):
        sheet.line(name, f"Total rate {words}", f"=in_employer_rate+in_{member}_rate", PERCENT)
    for sex in SEXES:
        own = f'ANNUITY_FACTOR(in_retirement_age,in_annuity_interest,mortality_{sex},1,"arrears")'
        factor = f'=IF(in_annuity_basis="Tables",{own},in_factor_{sex})'
        sheet.line(f"factor_{sex}", f"Annuity factor for {sex}", factor, FACTOR)
    factor = '=IF(in_sex="Male",factor_men,factor_women)'
    sheet.line("own_factor", "This member's factor", factor, FACTOR)
    sheet.line("as_published", "The inputs are the published ones", AS_PUBLISHED)

    sheet.section("The fixed rate that reaches the target with the confidence wanted")
    sheet.line("out_required_total", "Total rate, without limits", f"={confident()}", PERCENT)
    sheet.line("required_error", "Standard error", f"={confident('_SE')}", PERCENT)
    allowed = within_limits("out_required_total")
    sheet.line("out_required_rate", "Member's rate, within the limits", allowed, PERCENT)

    _scheduled(sheet, "now", "=in_member_rate")
    _scheduled(
        sheet, "escalation", "=SUMPRODUCT([path.escalated],[path.weight])/SUM([path.weight])"
    )
    ratios = [dynamic("ratio", share) for share, _ in PERCENTILES.values()]
    cost = f"={dynamic('cost')}-in_employer_rate"
    _policy(sheet, "dynamic", cost, dynamic("chance"), dynamic("chance", suffix="_SE"), ratios)
    note = "Its chance, less that of a fixed rate of the same cost."
    sheet.line("out_dynamic_gain", "What it gains", f"={dynamic('gain')}", PROBABILITY, note)
    sheet.line("gain_error", "Standard error", f"={dynamic('gain', suffix='_SE')}", PERCENT)
    _scheduled(sheet, "same_cost", "=out_dynamic_cost")
    _scheduled(sheet, "highest", "=in_highest_rate")


def _scheduled(sheet: Sheet, key: str, cost: str) -> None:
    rate, rise = (
        ("in_member_rate", "in_yearly_rise") if key == "escalation" else (f"out_{key}_cost", "0")
    )
    chance, error = (scheduled(name, rate, "in_target", rise) for name in ("PROB", "PROB_SE"))
    ratios = [scheduled("RATIO", rate, share, rise) for share, _ in PERCENTILES.values()]
    _policy(sheet, key, cost, chance, error, ratios)


def _policy(sheet: Sheet, key: str, cost: str, chance: str, error: str, ratios: list[str]) -> None:
    sheet.section(POLICIES[key])
    sheet.line(f"out_{key}_cost", "Member's average rate", cost, PERCENT)
    sheet.line(f"out_{key}_chance", "Chance of reaching the target", f"={chance}", PROBABILITY)
    sheet.line(f"{key}_error", "Standard error", f"={error}", PERCENT)
    for (name, (_, nth)), ratio in zip(PERCENTILES.items(), ratios, strict=True):
        label = f"Replacement ratio, {nth} percentile"
        sheet.line(f"out_{key}_{name}_ratio", label, f"={ratio}", PROBABILITY)
