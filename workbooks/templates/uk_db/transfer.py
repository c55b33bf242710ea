"""The Risk transfer sheet: a buy-in, a buy-out, a longevity swap and a longevity bond."""

from workbooks.layout.book import Book
from workbooks.layout.style import PROBABILITY, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.mortality import TABLE_ROWS
from workbooks.templates.uk_db.basis import POUNDS

_PENSIONER = "in_pension,pensioner_age,discounting,in_pension_increase"
_SHOCKED = "MORT_ADJUST(pensioner_rates,1-in_shock)"
_INSURER = "in_insurer_interest,in_pension_increase,MORT_ADJUST({},in_insurer_mortality),in_loading"
_BOND = "=LONGEVITY_BOND_PRICE(in_bond_base,pensioner_age,discounting,{},in_bond_term)"


def lay_out_transfer(book: Book) -> None:
    subtitle = "For the two members as men, on the illustrative terms on Inputs."
    sheet = book.sheet("Risk transfer", "Passing the risk on", subtitle, 8)

    sheet.section("Buy-in and buy-out")
    premium = f"=BUY_IN_PREMIUM(in_pension,pensioner_age,{_INSURER.format('pensioner_rates')})"
    sheet.line("out_buy_in_premium", "Buy-in premium for the pensioner", premium, POUNDS)
    excess = "=out_buy_in_premium-out_psal_pensioner"
    sheet.line("buy_in_excess", "Its excess over the liability", excess, POUNDS)
    premium = (
        "=out_buy_in_premium+BUY_IN_PREMIUM(in_salary*active_service*in_accrual,active_age,"
        f"{_INSURER.format('active_rates')},in_retirement_age,in_revaluation)"
    )
    note = "The active member leaves today, with a deferred pension."
    sheet.line("out_buy_out_premium", "Buy-out premium for both", premium, POUNDS, note)
    sheet.line(
        "both_liabilities", "Liability for both", "=out_psal_active+out_psal_pensioner", POUNDS
    )
    level = '=IF({0}>0,FUNDING_LEVEL(in_assets,{0}),"no liability")'.format
    sheet.line("out_funding_level", "Funding level", level("both_liabilities"), PROBABILITY)
    label = "Funding level on buy-out"
    sheet.line("out_buy_out_funding_level", label, level("out_buy_out_premium"), PROBABILITY)

    sheet.section("A longevity swap on the pensioner")
    fixed = f"=LONGEVITY_SWAP_FIXED({_PENSIONER},pensioner_rates,in_swap_fee)"
    sheet.line("out_swap_fixed", "Fixed leg", fixed, POUNDS, "The expected pensions, and the fee.")
    floating = f"=LONGEVITY_SWAP_FLOATING({_PENSIONER},{_SHOCKED})"
    sheet.line("out_swap_floating", "Floating leg, after the shock", floating, POUNDS)
    value = f"=LONGEVITY_SWAP_VALUE({_PENSIONER},pensioner_rates,{_SHOCKED},in_swap_fee)"
    sheet.line("out_swap_value", "Value to the scheme, after the shock", value, POUNDS)

    sheet.section("A longevity bond on the pensioner's generation")
    sheet.line("out_bond_price", "Price", _BOND.format("pensioner_rates"), POUNDS)
    sheet.line("bond_shocked", "Value after the shock", _BOND.format(_SHOCKED), POUNDS)

    sheet.section("Expected payments")
    paid = "INDEX([paid.{}],[#]+1)".format
    pension = f"=in_pension*{paid('pension')}"
    sheet.table(
        "legs",
        TABLE_ROWS + 1,
        Column("t", "Years from now", f"={paid('t')}", WHOLE),
        Column("index", "Survival index", f"={paid('pensioner_alive')}", PROBABILITY),
        Column("fixed", "Fixed leg", f"{pension}*[index]*(1+in_swap_fee)", POUNDS),
        Column("floating", "Floating leg, after the shock", f"{pension}*{paid('shocked')}", POUNDS),
        Column("net", "Net, to the scheme", "=[floating]-[fixed]", POUNDS),
        Column(
            "coupon", "Bond coupon", "=IF([t]>in_bond_term,0,in_bond_base*[index])", POUNDS, first=0
        ),
        ends_with="t",
    )
