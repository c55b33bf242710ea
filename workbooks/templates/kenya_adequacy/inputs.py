"""The Inputs sheet. The defaults are those of the published study."""

from pyfuncs.adequacy.economy import SHOWN
from pyfuncs.simulation import PATHS, SEED
from workbooks.layout.book import Book
from workbooks.layout.rules import choice, number, rate, whole
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import COUNT, GENERAL, PERCENT, WHOLE, money
from workbooks.templates.mortality import table_input

KES = money("KES")
MOST_YEARS = 55
SEXES = ("men", "women")
MARKET_RATE = rate(-0.2, 0.5)
PUBLISHED_FACTORS = {"men": 13.69506, "women": 14.54811}
PUBLISHED_BOUNDS = {
    ("inflation", "lowest"): 0.0397,
    ("inflation", "highest"): 0.1398,
    ("interest", "lowest"): 0.036,
    ("interest", "highest"): 0.1376,
}


def lay_out_inputs(book: Book) -> None:
    sheet = book.sheet("Inputs", "Inputs", "Change the blue cells.", 9)
    for section in (_member, _contributions, _annuity, _scenarios, _age_limits):
        section(sheet)


def _member(sheet: Sheet) -> None:
    sheet.section("The member")
    career = f"Enter a whole age, with 1 to {MOST_YEARS} years from joining to retirement."
    ages = whole("earliest_joining", "latest_joining")
    sheet.input("age", "Age at joining", 25, WHOLE, ages._replace(message=career), "years")
    ages = whole("earliest_retirement", "latest_retirement")._replace(message=career)
    sheet.input("retirement_age", "Retirement age", 60, WHOLE, ages, "years")
    sheet.input("sex", "Sex", "Male", GENERAL, choice(["Male", "Female"]), "choice")
    sheet.input("salary", "Salary at joining", 60_000, KES, number(1, 10**9), "a month")
    label = "Salary growth on top of inflation"
    sheet.input("real_growth", label, 0, PERCENT, rate(-0.1, 0.2), "a year")
    sheet.input("target", "Target pension", 0.7, PERCENT, rate(0.01, 2), "of final salary")
    sheet.input("confidence", "Confidence wanted", 0.8, PERCENT, rate(0.01, 0.99), "chance")


def _contributions(sheet: Sheet) -> None:
    sheet.section("Contributions")
    sheet.input("employer_rate", "Employer's rate", 0.1, PERCENT, rate(0, 0.5), "of salary")
    within = "Keep the member's rate between the lowest and the highest, which is at most 50%."
    for name, label, value, low, high in (
        ("member_rate", "Member's rate now", 0.05, "in_lowest_rate", "in_highest_rate"),
        ("lowest_rate", "Lowest member's rate", 0.05, "0", "in_member_rate"),
        ("highest_rate", "Highest member's rate", 0.2, "in_member_rate", "0.5"),
    ):
        rule = number(low, high)._replace(message=within)
        sheet.input(name, label, value, PERCENT, rule, "of salary")
    sheet.input("charge", "Charge on the fund", 0, PERCENT, rate(0, 0.2), "a year")

    sheet.section("Rates that change")
    label, note = "Dynamic: largest yearly step", "Blank: no limit. Starts from the rate now."
    sheet.input("yearly_step", label, None, PERCENT, rate(0, 0.5), "of salary", note)
    label, note = "Dynamic: margin over the target", "At 10%, a target of 70% is aimed at as 77%."
    sheet.input("margin", label, 0, PERCENT, rate(0, 1), "of the target", note)
    label, note = "Dynamic: scenario to follow", "Worked year by year on the Dynamic sheet."
    sheet.input("scenario", label, 1, WHOLE, whole(1, SHOWN), "number", note)
    label, note = "Automatic escalation", "Added to the rate now each year, up to the highest."
    sheet.input("yearly_rise", label, 0.01, PERCENT, rate(0, 0.5), "of salary", note)


def _annuity(sheet: Sheet) -> None:
    sheet.section("The annuity, paid yearly in arrears")
    note = "Factors uses the two below. Tables works them out from the interest and the tables."
    bases = choice(["Factors", "Tables"])
    sheet.input("annuity_basis", "Priced by", "Factors", GENERAL, bases, "choice", note)
    note = "KE 2007-10 annuitants at 60 and 4%: change it with the retirement age."
    for sex, factor in PUBLISHED_FACTORS.items():
        label = f"Factor for {sex}"
        sheet.input(f"factor_{sex}", label, factor, "0.00000", number(0.1, 100), "price of 1", note)
    sheet.input("annuity_interest", "Tables: interest", 0.04, PERCENT, MARKET_RATE, "a year")
    table_input(sheet, "table_men", "Tables: men", "PMA92")
    table_input(sheet, "table_women", "Tables: women", "PFA92")


def _scenarios(sheet: Sheet) -> None:
    sheet.section("The scenarios")
    note = "Uniform draws between the bounds below. Resample draws whole years from Market data."
    draws = choice(["Uniform", "Resample"])
    sheet.input("draws", "Draws", "Uniform", GENERAL, draws, "choice", note)
    for (variable, end), bound in PUBLISHED_BOUNDS.items():
        note = f'="The monthly data give "&TEXT([statistics.{variable}.{end}],"0.00%")&"."'
        unit = "a year" if variable == "inflation" else "nominal"
        label = f"{variable.capitalize()}: {end}"
        sheet.input(f"{variable}_{end}", label, bound, PERCENT, MARKET_RATE, unit, note)
    sheet.paragraph(
        "These are the published bounds. The highest interest is an error in the source: its "
        "T-bill months of 2012 average 12.76%, not 13.76%."
    )
    note = f"Behind the chances. The first {SHOWN} are worked in formulas."
    sheet.input("paths", "Scenarios", PATHS, COUNT, whole(100, 50_000), "number", note)
    sheet.input("seed", "Seed", SEED, WHOLE, whole(0, 10**9), "number")


def _age_limits(sheet: Sheet) -> None:
    sheet.section(f"The ages allowed above, for a career of 1 to {MOST_YEARS} years")
    for name, limit in (
        ("earliest_joining", f"=MAX(14,in_retirement_age-{MOST_YEARS})"),
        ("latest_joining", "=in_retirement_age-1"),
        ("earliest_retirement", "=in_age+1"),
        ("latest_retirement", f"=MIN(90,in_age+{MOST_YEARS})"),
    ):
        sheet.line(name, name.replace("_", " ").capitalize(), limit, WHOLE)
