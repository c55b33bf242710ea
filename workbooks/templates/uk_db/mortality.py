"""The source's sample rates, and the life table that the plain workings read."""

from workbooks.file_settings import OWN
from workbooks.layout.book import Book
from workbooks.layout.rules import number
from workbooks.layout.style import FACTOR, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.mortality import TABLE_ROWS
from workbooks.templates.uk_db.basis import YOUNGEST
from workbooks.templates.uk_db.inputs import SAMPLE
from workbooks.templates.uk_db.source import source_rows

_LIVES = "#,##0.0000"


def lives(table: str, age: str) -> str:
    """A formula's way to lx at an exact age, with deaths uniform over each year of age."""
    entry = f"SUMIF([life.age],INT({age}),[life.{table}_{{}}])".format
    return f"({entry('l')}-MOD({age},1)*{entry('d')})"


def lay_out_sample_rates(book: Book) -> None:
    subtitle = (
        "The source's male rates for 2017: those it prints, and those that its present values "
        "imply. They are no standard table. Where a rate is blank, the active member takes "
        "S1PMA's, and the pensioner the active member's."
    )
    sheet = book.sheet("Sample rates", "Sample mortality rates", subtitle, 7)
    sheet.gap()
    known = {int(row["age"]): row for row in source_rows("uk-sample-rates.csv")}
    ages = range(YOUNGEST, max(known) + 1)

    def given(member: str) -> Column:
        texts = (known.get(age, {}).get(f"q_{member}") for age in ages)
        rates = [float(text) if text else None for text in texts]
        return Column(f"given_{member}", f"qx, {member}", rates, FACTOR, rule=number(0, 1))

    active = '=IF(ISNUMBER([given_active]),[given_active],LIFE_QX([age],"S1PMA"))'
    pensioner = "=IF(ISNUMBER([given_pensioner]),[given_pensioner],[active])"
    table = sheet.table(
        "sample",
        len(ages),
        Column("age", "Age", ages, WHOLE),
        given("active"),
        given("pensioner"),
        Column("active_age", "Age", "=[age]", WHOLE),
        Column("active", "In use, active", active, FACTOR),
        Column("pensioner_age", "Age", "=[age]", WHOLE),
        Column("pensioner", "In use, pensioner", pensioner, FACTOR),
        freeze=True,
    )
    inputs = table.column("given_active").joined(table.column("given_pensioner"))
    book.define("in_sample_rates", inputs)
    other = f'IF(in_table="{OWN}",in_own_male_table,in_table)'
    for member in ("active", "pensioner"):
        book.define(f"sample_{member}", table.column(f"{member}_age").joined(table.column(member)))
        book.define(f"{member}_rates", f'=IF(in_table="{SAMPLE}",sample_{member},{other})')
    book.define("woman_rates", "=MORT_PERIOD(female_rates,improvement,in_base_year,in_first_year)")


def lay_out_life_table(book: Book) -> None:
    subtitle = "The men's rates in use, from 10,000 lives, and the pensioner's after the shock."
    sheet = book.sheet("Life table", "Life table", subtitle, 10, 12)
    sheet.gap()
    sheet.line("first_age", "First age of the table", "=INDEX(MORT_TABLE(active_rates),1,1)", WHOLE)
    sheet.line("last_age", "Last age", "=first_age+ROWS(MORT_TABLE(active_rates))-1", WHOLE)
    sheet.gap()
    rates = {
        "active": "=LIFE_QX([age],active_rates)",
        "pensioner": "=LIFE_QX([age],pensioner_rates)",
        "shocked": "=IF([age]=last_age,1,[pensioner_q]*(1-in_shock))",
    }
    age = '=IF(first_age+[#]>last_age,"",[age-1]+1)'
    columns = [Column("age", "Age x", age, WHOLE, first="=first_age")]
    for key, q in rates.items():
        columns += [
            Column(f"{key}_q", f"qx, {key}", q, FACTOR),
            Column(f"{key}_l", f"lx, {key}", f"=[{key}_l-1]-[{key}_d-1]", _LIVES, first=10_000),
            Column(f"{key}_d", f"dx, {key}", f"=[{key}_l]*[{key}_q]", _LIVES),
        ]
    sheet.table("life", TABLE_ROWS + 1, *columns, ends_with="age", freeze=True)
