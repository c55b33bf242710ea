"""The source's three working tables, in plain formulas, for the two members as men."""

from workbooks.layout.book import Book
from workbooks.layout.style import FACTOR, PERCENT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.mortality import TABLE_ROWS
from workbooks.templates.uk_db.basis import CURVE, LATEST_RETIREMENT, PENCE, YOUNGEST
from workbooks.templates.uk_db.liabilities import YEARS
from workbooks.templates.uk_db.mortality import lives

_WORKING_YEARS = LATEST_RETIREMENT - YOUNGEST


def _v(time: str) -> str:
    on_curve = f"DISCOUNT_FACTOR({time},discounting)"
    return f'IF(in_discounting="{CURVE}",{on_curve},(1+in_interest)^-{time})'


def _survives(table: str, age: str, to_age: str) -> str:
    return f"{lives(table, to_age)}/{lives(table, age)}"


def lay_out_decrements(book: Book) -> None:
    start = '=IF(INT(active_age)+[#]>=retires_at,"",[to-1])'
    remains = "=((1-[withdrawal])*(1-[disability]))^([to]-[from])"
    columns = [
        Column("from", "From age", start, YEARS, first="=active_age"),
        Column("to", "To age", "=MIN(INT([from])+1,retires_at)", YEARS),
        Column("q", "Chance of death", f"=1-{_survives('active', '[from]', '[to]')}", FACTOR),
        Column("withdrawal", "Withdrawal", "=VLOOKUP([from],in_withdrawal,2,TRUE)", PERCENT),
        Column("disability", "Disability", "=in_disability", PERCENT),
        Column("remains", "Does not leave in the year", remains, FACTOR),
        Column("alive", "Alive at its end", "=[alive-1]*(1-[q])", FACTOR, first="=1-[q]"),
        Column("remained", "Has not left, if alive", "=PRODUCT([:remains])", FACTOR),
        Column("stays", "Still in service", "=[alive]*[remained]", FACTOR),
    ]
    subtitle = "The active member's chance of staying, for each year of age until retirement."
    sheet = book.sheet("Decrements", "Decrements", subtitle, len(columns))
    sheet.gap()
    sheet.table("exits", _WORKING_YEARS, *columns, ends_with="from", freeze=True)


def lay_out_expected_benefit(book: Book) -> None:
    beside = "INDEX([exits.{}],[#]+1)".format
    kept = "=[salary]*active_service*in_accrual*(1+in_revaluation)^(retires_at-[age])"
    leaves = f"=INDEX([exits.remained],[#])-{beside('remained')}"
    columns = [
        Column("age", "Age at the year's end", f"={beside('to')}", YEARS),
        Column("time", "Years from now", "=[age]-active_age", YEARS),
        Column("salary", "Salary", "=in_salary*(1+in_pay_growth)^[time]", PENCE),
        Column("pension", "Pension earned", "=[salary]*(active_service+[time])*in_accrual", PENCE),
        Column("stays", "Still in service", f"={beside('stays')}", FACTOR),
        Column("v", "Discount factor", f"={_v('[time]')}", FACTOR),
        Column("expected", "Expected benefit", "=[pension]*[stays]*[v]", PENCE),
        Column("alive", "Alive", f"={beside('alive')}", FACTOR),
        Column(
            "leaves",
            "Leaves in the year, if alive",
            leaves,
            FACTOR,
            first=f"=1-{beside('remained')}",
        ),
        Column("kept", "A leaver's past-service pension, at retirement", kept, PENCE),
    ]
    subtitle = "The active member's pension, year by year. The last row is retirement."
    sheet = book.sheet("Expected benefit", "Expected benefit", subtitle, len(columns))
    sheet.gap()
    sheet.table("benefit", _WORKING_YEARS, *columns, ends_with="age", freeze=True)


def lay_out_in_payment(book: Book) -> None:
    year = '=IF([#]>last_age-INT(MIN(retires_at,pensioner_age)),"",[t-1]+1)'
    columns = [
        Column("t", "Years in payment", year, WHOLE, first=0),
        Column("pension", "Pension", "=(1+in_pension_increase)^[t]", FACTOR),
    ]
    for key, age, v in (
        ("active", "retires_at", f"={_v('(years_to_go+[t])')}/{_v('years_to_go')}"),
        ("pensioner", "pensioner_age", f"={_v('[t]')}"),
    ):
        name, value = key.capitalize(), f"=[pension]*[{key}_alive]*[{key}_v]"
        columns += [
            Column(f"{key}_age", f"{name}: age", f"={age}+[t]", YEARS),
            Column(
                f"{key}_alive", f"{name}: alive", f"={_survives(key, age, f'[{key}_age]')}", FACTOR
            ),
            Column(f"{key}_v", f"{name}: discount", v, FACTOR),
            Column(f"{key}_value", f"{name}: present value", value, FACTOR),
        ]
    shocked = _survives("shocked", "pensioner_age", "[pensioner_age]")
    columns.append(Column("shocked", "Pensioner: alive, after the shock", f"={shocked}", FACTOR))
    subtitle = (
        "A pension of 1, paid yearly in advance: valued at retirement for the active member, and "
        "today for the pensioner. Each column of present values adds up to a PPVM."
    )
    sheet = book.sheet("In payment", "Post-retirement present values", subtitle, len(columns), 12)
    sheet.gap()
    sheet.table("paid", TABLE_ROWS + 1, *columns, ends_with="t", freeze=True)
