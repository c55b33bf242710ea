"""The text of the Notes sheet."""

NOTES = {
    "The question": [
        "What does a member's fund buy at retirement, and which product suits? The default inputs "
        "are the worked example of a Kenyan university study of the alternatives to conventional "
        "annuities.",
    ],
    "The fund": [
        "Published: contributions are valued with service-table commutation functions, and that "
        "present value is rolled up at the fund's return. The value allows for leavers and for 4% "
        "interest, so the result is no projection of one member's fund. It is the default because "
        "it reproduces the source.",
        "With a service table of your own, contributions are paid through each year of age, on a "
        "salary that follows the table's scale.",
        "Projection: contributions are paid at the start of each year, the charge is taken at its "
        "end, and the member stays until retirement. They are a fixed amount, a share of salary, a "
        "share that rises with age or service, or a share with an employer's match up to a cap.",
    ],
    "The products": [
        "Incomes are paid yearly in advance, on a single life, before tax. Deaths are uniform over "
        "each year of age, and nobody outlives the table's last year of age.",
        "Expected present values are at the annuity's rate of interest. For the conventional "
        "annuities and the GMDB, income, expenses and what is left on death add up to the price. "
        "The GMIB is worth more when its guarantee bites: no charge is made for it here. The GMWB "
        "is worth less when its net return is below that rate.",
        "On death, the guaranteed annuity leaves the value of its remaining guaranteed payments, "
        "and the GMWB leaves its fund. Break-even totals earn no interest.",
    ],
    "Guarantees on a fund": [
        "The GMAB covers the years before retirement. Under the published method its premium is "
        "the present value of contributions, paid at once; under the projection, each contribution "
        "as it is paid. The GMDB on a fund covers the price S, left invested from retirement.",
        "Returns are lognormal. A cost is the risk-neutral value of what the insurer adds, with no "
        "lapses and before the charges that it collects. A chance uses the expected return "
        "instead. Single premiums are valued by Black-Scholes, with a standard error of 0; regular "
        "premiums, the highest anniversary and the GMWB are simulated.",
    ],
    "Invested incomes": [
        "These are projections at one steady return, not promises. Their present values exceed the "
        "price when that return exceeds the annuity's interest, because risk is not charged for.",
        "A with-profits or unit-linked income is last year's × (1 + bonus or net return) / (1 + "
        "anticipated rate). A floor tops up the payment and leaves the underlying income as it is.",
        "Drawdown runs out at the first age at which the fund cannot pay the income due in full. "
        "A capped fund seldom does, because its income falls instead. "
        "The limits and the tax are those of the source: check them against today's rules.",
    ],
    "Equity release": [
        "Cash from the house buys a level annuity on the member's life, so that it can be compared "
        "as an income. A mortgage never takes more than the house is worth. A reversion pays for "
        "its share as if it were sold after the expectation of life, which for a couple runs to "
        "the second death. What is left is shown at the member's own death, before selling costs.",
    ],
    "Where the source differs": [
        "It works from factors with three decimals, so its incomes differ from these by a few "
        "shillings. Checks allows for that rounding and no more. Its increasing annuity of 21,431 "
        "is 0.67 above the exact figure, a little more than rounding explains.",
        "It prints 234,808 for the guaranteed annuity, having used ä55 in place of ä60. The right "
        "figure on its inputs is 255,298.",
        "It prints 300,736 for the GMWB, from a factor of 13.512 that its stated rates do not "
        "give. The right figure is 310,064. It also takes ä55 at 2% as 19.911, which is 19.931.",
        "Its chart shows what a purchase at each age would buy. This one shows the income paid.",
    ],
    "Mortality": [
        "AM92 is the Continuous Mortality Investigation's table of UK assured lives, used here as "
        "the source uses it. Kenya's KE 2007-10 is not public: paste it into Own table.",
    ],
}
