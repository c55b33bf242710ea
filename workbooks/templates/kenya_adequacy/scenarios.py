"""The first 35 scenarios in plain formulas: their random numbers, their years and their ends."""

from pyfuncs.adequacy.economy import SHOWN
from workbooks.layout.book import Book
from workbooks.layout.style import FACTOR, PERCENT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.kenya_adequacy.inputs import KES, MOST_YEARS, SEXES
from workbooks.templates.kenya_adequacy.market import VARIABLES
from workbooks.templates.kenya_rows import counter

YEAR = counter("year", "Year", 1, "career_years")
EXTREMES = {"worst": "MIN", "best": "MAX"}


def entry(column: str, scenario: str, year: str = "[year]") -> str:
    """A formula's way to one cell of Scenario years."""
    return f"INDEX([years.{column}],({scenario}-1)*career_years+{year})"


def effective_return(scenario: str) -> str:
    return f"=(1+{entry('interest', scenario)}/2)^2-1"


def salary_growth(scenario: str) -> str:
    return f"=(1+{entry('inflation', scenario)})*(1+in_real_growth)-1"


def lay_out_random_numbers(book: Book) -> None:
    subtitle = (
        f"Each line has a six-digit number n for each of the {SHOWN} scenarios, from the seed. "
        "The uniform draw is (n + 0.5) / 1,000,000. Resampling uses those for inflation alone."
    )
    sheet = book.sheet("Random numbers", "Random numbers", subtitle, 17)
    for variable in VARIABLES:
        sheet.section(variable.capitalize())
        numbers = f'=ADEQUACY_RANDOM_NUMBERS("{variable}",[year],in_seed)'
        column = Column("line", f"Scenarios 1 to {SHOWN}", numbers, span=16, text=True)
        sheet.table(f"{variable}_numbers", MOST_YEARS, YEAR, column, ends_with="year")


def _uniform(variable: str) -> str:
    return f"(VALUE(MID(INDEX([{variable}_numbers.line],[year]),7*[scenario]-6,6))+0.5)/10^6"


def _drawn(variable: str) -> Column:
    low, high = (f"[bounds.{variable}.{end}]" for end in ("first", "last"))
    resampled = f"INDEX([means.{variable}],1+INT(past_year_count*{_uniform('inflation')}))"
    formula = f'=IF(in_draws="Resample",{resampled},{low}+({high}-{low})*{_uniform(variable)})'
    return Column(variable, variable.capitalize(), formula, PERCENT)


def lay_out_scenario_years(book: Book) -> None:
    subtitle = (
        "g = (1 + interest / 2)² × (1 − charge). Contributions fall at mid-year, and earn √g."
    )
    sheet = book.sheet("Scenario years", "The scenarios year by year", subtitle, 7, 18)
    sheet.gap()
    year = f'=IF([year-1]="","",IF([year-1]<career_years,[year-1]+1,IF([scenario-1]<{SHOWN},1,"")))'
    salary = "=IF([year]=1,12*in_salary,[salary-1]*(1+[inflation-1])*(1+in_real_growth))"
    paid = "0.01*[salary]*SQRT([g])"
    sheet.table(
        "years",
        SHOWN * MOST_YEARS,
        Column("scenario", "Scenario", "=[scenario-1]+([year]=1)", WHOLE, first=1),
        Column("year", "Year", year, WHOLE, first=1),
        *map(_drawn, VARIABLES),
        Column("g", "Growth, g", "=(1+[interest]/2)^2*(1-in_charge)", FACTOR),
        Column("salary", "Salary for the year", salary, KES, first="=12*in_salary"),
        Column(
            "fund",
            "Fund from each 1% of salary paid in",
            f"=IF([year]=1,0,[fund-1]*[g])+{paid}",
            KES,
            first=f"={paid}",
        ),
        ends_with="year",
        freeze=True,
    )


def lay_out_scenarios(book: Book) -> None:
    subtitle = "Where each scenario ends, at the total rate now."
    sheet = book.sheet("Scenarios", f"The {SHOWN} scenarios", subtitle, 6, 20)
    sheet.gap()
    for end, function in EXTREMES.items():
        found = f"=MATCH({function}([ends.multiple]),[ends.multiple],0)"
        sheet.line(f"{end}_scenario", f"The {end} scenario", found, WHOLE)
    sheet.gap()
    salary, fund = (entry(column, "[scenario]", "career_years") for column in ("salary", "fund"))
    sheet.table(
        "ends",
        SHOWN,
        Column("scenario", "Scenario", range(1, SHOWN + 1), WHOLE),
        Column("salary", "Last year's salary", f"={salary}", KES),
        Column("multiple", "Fund / (salary × rate)", f"=100*{fund}/[salary]", "0.000"),
        Column("fund", "Fund", "=total_rate*[multiple]*[salary]", KES),
        *(Column(s, f"Ratio for {s}", f"=[fund]/factor_{s}/[salary]", PERCENT) for s in SEXES),
    )
