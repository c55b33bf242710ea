"""The text of the Notes sheet."""

NOTES = {
    "The question": [
        "What must a member pay in to retire on a target share of final salary? The default inputs "
        "are those of J. W. Wambugu, Impact of Dynamic Pension Contribution Rates on Adequacy of "
        "Retirement Benefits, Strathmore University, 2017.",
    ],
    "The model": [
        "Salary rises with each year's inflation. Interest is nominal and compounded half-yearly, "
        "and contributions fall at mid-year. The member starts with no fund, stays until "
        "retirement, and spends the whole fund on a level annuity in arrears. The replacement "
        "ratio is that annuity over the last year's salary.",
        "Each year is drawn by itself, so long spells of high inflation or low interest are rarer "
        "here than they may be in life. Uniform draws also take inflation and interest apart; "
        "resampling keeps each past year's pair together.",
        "The 35 scenarios that are worked in formulas are the first of those behind the chances.",
    ],
    "Rates that change": [
        "The dynamic rate is solved again each year: it is the level rate that would reach the "
        "target from the fund and salary so far, if inflation and interest were at their means "
        "from then on. It never sees later draws, and it keeps to the limits and the yearly step.",
        "With no margin it aims at the target itself, and so often ends just short of it. Read its "
        "chance together with the percentiles of the ratio, and try a margin.",
        "A rate's cost is contributions over salaries, both in today's money, averaged over the "
        "scenarios. The dynamic rate costs more in bad scenarios and less in good ones.",
    ],
    "Where the source differs": [
        "Its draws are not published, so its results hold only statistically. Checks holds its "
        "worst and best ratios to our median ones, within half the range of 90% of sets of 35.",
        "It gives 13.76% as the highest yearly T-bill rate, but its months of 2012 average 12.76%. "
        "The published bound is the default, so that its results can be compared; it flatters the "
        "returns. Its inflation for April, August and December 2008 repeats that of 2010.",
    ],
    "Mortality": [
        "The factors are the source's, from Kenya's KE 2007-10 annuitant table, which is not "
        "public. To use it or another, paste it into the Own table sheets, price by Tables, and "
        "choose Own. PMA92 and PFA92, which stand in on Inputs, are tables of UK pensioners.",
    ],
}
