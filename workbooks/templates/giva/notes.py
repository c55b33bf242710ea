"""The text of the Notes sheet."""

NOTES = {
    "The question": [
        "How often does a floor under a variable annuity pay, and what is it worth? The default "
        "inputs and the published figures are from M. A. Milevsky and A. Abaimova, Variable Payout "
        "Annuities with Downside Protection, 2005.",
    ],
    "The contract": [
        "The deposit is invested until the first payment, when it buys a plain variable annuity "
        "(IVA), paid yearly in advance. That income then moves with the return, less fees, against "
        "the assumed interest rate. A death before the first payment forfeits the account.",
        "The guaranteed annuity (GIVA) never pays less than its floor: the greater of the income "
        "factor × the deposit, and the ratchet × the account at the first payment. What the floor "
        "adds goes into a shadow account, which bears no interest, and is repaid from later income "
        "above the floor.",
        "The probability of loss is the chance that the plain annuity pays strictly less than the "
        "guaranteed one at an age. It is not weighted by survival. Percentiles are taken at each "
        "age by itself, so no one path follows them.",
    ],
    "The values": [
        "The option's worth is the source's measure: the value of the benefits, less the value of "
        "the mortality and expense fee, over the deposit, less 1. The fee has already come out of "
        "the account, so this counts it twice.",
        "The cost of the guarantee is the value of GIVA − IVA. The fair fee takes as much value "
        "from the plain annuity as the guarantee costs at that fee. A higher fee cuts the account "
        "and raises the cost, so no fee pays for a floor that is by itself worth more than a plain "
        "annuity with no fee. At 3%, the source's floors for entry at 35, 45 and 55 all are.",
    ],
    "The simulation": [
        "Yearly log-returns are independent and normal. Paths come in mirrored pairs, and the same "
        "seed always gives the same figures. A standard error measures the simulation's noise "
        "alone, and says nothing of whether the assumptions are right.",
        "Interest and volatility are constant. There are no lapses, withdrawals or tax, and "
        "mortality does not improve unless the table does.",
    ],
    "Where the source differs": [
        "Its annuity factor is 17.927, where the table A2000F gives 18.066 at 65 and 3%, with "
        "20 years guaranteed. The default here is the source's.",
        "It prints 21.18% for the exact probability at entry age 55, with growth of 10% and "
        "volatility of 20%. That is the figure for 45; the right one is 23.03%.",
        "It is loose about how the guarantee period enters the worth. Here the payments in that "
        "period are certain once the first is reached, and the fee in payment is charged on the "
        "annuity-due with the guaranteed years that remain.",
    ],
}
