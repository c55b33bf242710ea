"""The Published sheet: the source's simulated figures, with ours where the inputs are its own."""

import csv
from importlib.resources import files
from typing import Any

from pyfuncs.giva.incomes import RESULT_YEARS
from pyfuncs.giva.kinds import PATHS
from workbooks.layout.book import Book
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import PERCENT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.giva.calls import PERCENTILES
from workbooks.templates.giva.inputs import ANNUITY, ENTRANTS, PER_DOLLAR, USD

BASIS = "in_annuity_age=65,in_air=0.03"
FEES = "in_am_fee=0.005,in_me_fee=0.008,in_ratchet=0.05"
_RUN = f"{BASIS},in_paths>={PATHS}"

_TERMS = {
    "entry_age": ("Age at entry", WHOLE),
    "income_factor": ("Income factor", PER_DOLLAR),
    "growth": ("Growth", PERCENT),
    "volatility": ("Volatility", PERCENT),
    "am_fee": ("Management fee", PERCENT),
    "me_fee": ("M&E fee", PERCENT),
    "ratchet": ("Ratchet", PERCENT),
}


def lay_out_published(book: Book) -> None:
    subtitle = (
        "From 10,000 paths, so they have errors of their own. A row is compared with ours only "
        f"while its terms are those on Inputs, with at least {PATHS:,} paths."
    )
    sheet = book.sheet("Published", "The source's simulated figures", subtitle, 16, 11.5)
    _losses(sheet)
    _percentiles(sheet)
    _worths(sheet)


def _losses(sheet: Sheet) -> None:
    sheet.section("The probability of loss")
    data = _read("prob-loss")
    terms, same = _terms(data)
    gaps = ",".join(f"ABS([y{year}]-[results.loss.y{year}])" for year in RESULT_YEARS)
    largest = f'=IF(AND({_RUN},{same},factor_used=17.927),MAX({gaps}),"")'
    sheet.table(
        "their_loss",
        len(data["entry_age"]),
        *terms,
        *(
            Column(f"y{year}", f"At {65 + year}", data[f"loss_{65 + year}"], PERCENT)
            for year in RESULT_YEARS
        ),
        Column("gap", "Largest gap from ours", largest, PERCENT),
    )


def _percentiles(sheet: Sheet) -> None:
    sheet.section("Percentiles of income, for a deposit of $10,000")
    data = _read("percentiles")
    data["income_factor"] = [ENTRANTS[int(age)] for age in data["entry_age"]]
    terms, same = _terms(data)
    same += f",factor_used=17.927,{FEES}"
    rows = [(product, int(age)) for product, age in zip(data["annuity"], data["age"], strict=True)]
    gaps = ",".join(f"ABS([ours{n}]/[p{n}]-1)" for n in PERCENTILES)
    sheet.table(
        "their_income",
        len(rows),
        *terms,
        Column("product", "Annuity and age", [f"{p} at {age}" for p, age in rows]),
        *(Column(f"p{n}", f"{n}th", data[f"p{n}"], USD) for n in PERCENTILES),
        *(
            Column(
                f"ours{n}",
                f"Ours, {n}th",
                [
                    f'=IF(AND({_RUN},{same}),[results.{p}{n}.y{age - 65}]*10000/in_deposit,"")'
                    for p, age in rows
                ],
                USD,
            )
            for n in PERCENTILES
        ),
        Column("gap", "Largest relative gap", f'=IF([ours50]="","",MAX({gaps}))', PERCENT),
    )


def _worths(sheet: Sheet) -> None:
    sheet.section("Benefits less fees, for a deposit of $10,000")
    data = _read("worth")
    terms, _ = _terms(data)
    same = (
        f'{_RUN},in_table="A2000F",in_guarantee=20,in_ratchet=0.05,interest=0.03,'
        "in_volatility=[volatility],in_me_fee=[me_fee],factor_used=[factor]"
    )
    entrant = "[entry.age],[entry_age],[entry.factor],[income_factor]"
    ours = (
        f'=IF(AND({same},COUNTIFS({entrant})>0),10000*(1+AVERAGEIFS([entry.worth],{entrant})),"")'
    )
    sheet.table(
        "their_worth",
        len(data["entry_age"]),
        *terms,
        Column("factor", "Annuity factor", data["annuity_factor"], ANNUITY),
        Column("net", "Published", data["benefits_less_fees_per_10000"], USD),
        Column("ours", "Ours, from Worth", ours, USD),
        Column("gap", "Relative gap", '=IF([ours]="","",ABS([ours]/[net]-1))', PERCENT),
    )


def _terms(data: dict[str, list[Any]]) -> tuple[list[Column], str]:
    """The columns that state a row's terms, and the condition that they are those on Inputs."""
    names = [name for name in _TERMS if name in data]
    columns = [Column(name, _TERMS[name][0], data[name], _TERMS[name][1]) for name in names]
    return columns, ",".join(f"in_{name}=[{name}]" for name in names)


def _read(name: str) -> dict[str, list[Any]]:
    header, *rows = csv.reader((files(__package__) / f"{name}.csv").read_text("utf-8").splitlines())
    return {
        heading: [cell if cell.isalpha() else float(cell) for cell in cells]
        for heading, cells in zip(header, zip(*rows, strict=True), strict=True)
    }
