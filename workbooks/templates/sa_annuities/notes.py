"""The text of the Notes sheet."""

NOTES = {
    "The question": [
        "Which annuity gives a retiree the most lifetime income, and at what risk? The default "
        "inputs and the published figures are from M. Goemans and M. Ncube, Optimal Annuity "
        "Strategies After Retirement, South African Actuarial Convention, 2008.",
    ],
    "The measures": [
        "A present value covers the years of the projection, weighted by survival with no "
        "guarantee, on today's curve less the reduction in yield. It takes the mean over "
        "real-world scenarios, so it credits equity's premium and makes no charge for its risk: "
        "read it with the 20th percentile. All figures are before tax and inflation.",
        "Ruin at the end of a year means that the income then set is below the first income, grown "
        "at the benchmark's rate. Weighted by survival, it is the mean over the year ends, each "
        "counting by the chance of being alive. The shortfall is the present value of the gap.",
        "The bequest is the present value of the fund at the end of the year of death, or at the "
        "end of the projection. After a switch, it is that of the guaranteed payments left.",
    ],
    "The products": [
        "Incomes are paid monthly in arrears. A living annuity's fund is rebalanced monthly, and "
        "its income is set at the start of each year, within the legal limits.",
        "The with-profits pool earns today's forward rates on its matched part. Its indicator "
        "averages the years so far until there are enough of them. The source leaves the early "
        "cap and the recovery of a deficit open: ours are marked on Inputs. The insurer meets any "
        "deficit, and any reserve that is left at the end is not valued.",
    ],
    "The scenarios": [
        "The short rate is two-factor Black-Karasinski, fitted to today's curve. Bonds are a par "
        "bond that is rolled each month, and equity earns cash plus a lognormal excess. Scenarios "
        "come in mirrored pairs.",
        "The source does not print its parameters. Ours are fitted to the statistics on Scenarios "
        "and to nothing else, by the command annuitas calibrate. Another curve keeps them.",
        "With your own scenarios, each year's return accrues evenly over its months, and a switch "
        "is priced at that year end's yield for all terms.",
    ],
    "Where ours differ from the source": [
        "The source does not print its curve either. Ours is fitted to its guaranteed incomes and "
        "their values, so agreement with those four figures is calibration, not validation.",
        "On the sample, our present values are a little lower than the source's, most of all with "
        "much equity and a low drawdown, and for with-profits. Strategies, Switching and Checks "
        "show the differences.",
        "25% in equity has the least weighted ruin only at moderate drawdowns. The more that is "
        "drawn, the more equity it takes to have a chance of keeping the income up.",
    ],
}
