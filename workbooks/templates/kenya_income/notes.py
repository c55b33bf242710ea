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
        "Projection: the member pays a share of a growing salary at the start of each year, and "
        "stays until retirement.",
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
