"""The text of the Notes sheet."""

METHOD = [
    "An active member's past service actuarial liability (PSAL) is the pension for service so far, "
    "on the salary at retirement, times the chance of staying until then, times the value of a "
    "pension of 1. A member past retirement age retires now.",
    "In the source's method, those who withdraw or are disabled get nothing, which understates a "
    "real scheme. If leavers keep their pension, it is on the salary at their next birthday, "
    "revalued to retirement.",
    "Pensions are paid in advance, with an instalment due on the valuation date, and rise once a "
    "year. Deaths are uniform over each year of age. A spouse's pension is paid on a death after "
    "retirement only. There are no benefits on death before retirement, no guarantee period, no "
    "commutation, no caps on increases, no GMP and no expenses.",
    "Duration is the mean time to payment, weighted by present value. One more year of life scales "
    "every rate of mortality, so that the expectation of life in retirement rises by a year.",
]

NOTES = {
    "The question": [
        "What do the promised pensions cost, and what does longer life add? The default inputs are "
        "the worked examples of a master's report on longevity risk in UK pension schemes, written "
        "at WTW.",
    ],
    "The method": METHOD,
    "Longevity": [
        "A period table has one calendar year's rates at every age. A cohort table follows one "
        "generation: age x takes the rates of the year of birth plus x.",
        "The source uses the CMI 2020 and CMI 2023 scales, with a long-term rate of 1.25%. Its "
        "liabilities grow by 0% to 0.3% a year, and by 6.5% to 11% in all. Those scales are "
        "licensed: paste them into Own scale A and B. The two that ship are illustrative. They run "
        "smoothly from an initial rate to the long-term rate, and taper to zero between ages 85 "
        "and 110.",
    ],
    "Where the source differs": [
        "It values a woman at £200,144.97 (active) and £482,533.82 (pensioner), on rates that it "
        "does not print. Here she takes the women's base table, S1PFA unless changed, improved to "
        "the year of the sample rates. The figures are not comparable. S1PFA is a table of "
        "pensioners, and is heavier than the sample rates at working ages.",
        "It prints benefit totals of £4,418,150 (final average) and £4,205,960 (career average), "
        "having rounded each accrual rate to two decimals.",
    ],
    "A whole scheme": [
        "To value a membership file on this workbook's inputs, run: annuitas value MEMBERS.csv "
        "--basis uk-db.xlsx. It uses the base table for each sex, improved along each member's own "
        "cohort, and never the sample rates. Summary shows both members on that basis too.",
    ],
}
