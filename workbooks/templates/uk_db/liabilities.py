"""The Liabilities sheet: the functions' figures, and the same from the plain workings."""

from collections.abc import Callable

from workbooks.layout.book import Book
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import FACTOR, GENERAL
from workbooks.layout.table import Column
from workbooks.templates.uk_db.basis import PENCE, YES
from workbooks.templates.uk_db.members import CASES, Case

YEARS = "0.00"
NONE = "–"


def _with_spouse(case: Case) -> str:
    age, rates = ("-", "woman_rates") if case.man else ("+", "active_rates")
    return case.call(paid=f"1,in_example_spouse_share,{case.age}{age}in_spouse_age_gap,{rates}")


def _one_more_year(case: Case) -> str:
    age = "retires_at" if case.active else case.age
    longer = f"MORT_ADJUST({case.rates},LONGEVITY_MULTIPLIER({age},{case.rates}))"
    return f"{case.call(rates=longer)}-out_psal_{case.key}"


def _shock(case: Case) -> str:
    return f"{case.call(rates=f'MORT_ADJUST({case.rates},1-in_shock)')}-out_psal_{case.key}"


def _on_scheme_basis(case: Case) -> str:
    own, other = ("male_rates", "female_rates") if case.man else ("female_rates", "male_rates")
    older = "-in_spouse_age_gap" if case.man else "in_spouse_age_gap"
    cohort = f"MORT_COHORT({{}},improvement,in_base_year,{case.birth_year}{{}})".format
    paid = f"in_frequency,in_spouse_share,{case.age}+({older}),{cohort(other, f'-({older})')}"
    kept, lost = (case.call("", cohort(own, ""), leavers, paid) for leavers in (True, False))
    return f'IF(in_leavers="{YES}",{kept},{lost})' if case.active else lost


def _if_active(suffix: str = "", leavers: bool = False) -> Callable[[Case], str]:
    return lambda case: case.call(suffix, leavers=leavers) if case.active else ""


MEASURES: dict[str, tuple[str, Callable[[Case], str]]] = {
    "psal": ("Past service liability (PSAL)", Case.call),
    "psal_leavers": ("PSAL if leavers keep their pension", _if_active(leavers=True)),
    "psal_monthly": ("PSAL if paid monthly", lambda case: case.call(paid="12")),
    "psal_spouse": ("PSAL with a spouse's pension", _with_spouse),
    "psal_scheme": ("PSAL on the scheme's basis, with cohort tables", _on_scheme_basis),
    "pvfb": ("Present value of future benefits (PVFB)", _if_active("_PVFB")),
    "service_cost": ("Service cost of the coming year", _if_active("_SERVICE_COST")),
    "duration": ("Duration, in years", lambda case: case.call("_DURATION")),
    "year_cost": ("Cost of one more year of life in retirement", _one_more_year),
    "shock_cost": ("Cost of the mortality shock", _shock),
}
FORMATS = [YEARS if key == "duration" else PENCE for key in MEASURES]
LABELS = [label for label, _ in MEASURES.values()]


def lay_out_liabilities(book: Book) -> None:
    subtitle = "Each figure by its function, then the men's again from the plain workings."
    sheet = book.sheet("Liabilities", "Liabilities", subtitle, 7, 16)
    sheet.section("Ages and service")
    age = "=AGE_AT({},in_valuation_date,in_age_rule)".format
    sheet.line("active_age", "Active member's age", age("in_date_of_birth"), YEARS)
    service = "=SERVICE_AT(in_date_joined,in_valuation_date,in_service_rule)"
    sheet.line("active_service", "Service", service, YEARS)
    note = "One who is past retirement age retires now."
    sheet.line("retires_at", "Retires at", "=MAX(active_age,in_retirement_age)", YEARS, note)
    sheet.line("years_to_go", "Years to retirement, n", "=retires_at-active_age", YEARS)
    sheet.line("pensioner_age", "Pensioner's age", age("in_pensioner_date_of_birth"), YEARS)

    sheet.section("By the functions")
    calls = {case: [call(case) for _, call in MEASURES.values()] for case in CASES}
    table = sheet.table(
        "measures",
        list(MEASURES),
        Column("label", "Measure", LABELS, GENERAL, span=3, text=True),
        *(
            Column(case.key, case.label, [f"={c}" if c else NONE for c in column], FORMATS)
            for case, column in calls.items()
        ),
    )
    for case, column in calls.items():
        for key, call in zip(MEASURES, column, strict=True):
            if call:
                book.define(f"out_{key}_{case.key}", table.part([case.key, key]))
    _lay_out_plain(sheet)


def _lay_out_plain(sheet: Sheet) -> None:
    sheet.section("By the plain workings")
    final = "SUMIF([benefit.age],retires_at,[benefit.{}])".format
    note = "Final pension × chance of staying × discount."
    sheet.line("out_expected_benefit", "Expected benefit", f"={final('expected')}", PENCE, note)
    note = "The value at retirement of a pension of 1."
    sheet.line("out_ppvm_active", "PPVM, active", "=SUM([paid.active_value])", FACTOR, note)
    pvfb = "=out_expected_benefit*out_ppvm_active"
    sheet.line("plain_pvfb", "PVFB", pvfb, PENCE, "Expected benefit × PPVM.")
    psal = "=IF(active_service=0,0,plain_pvfb*active_service/(active_service+years_to_go))"
    sheet.line("plain_active", "PSAL, active", psal, PENCE, "PVFB × service / (service + n).")
    kept = f"SUMPRODUCT([benefit.leaves],[benefit.kept])*{final('alive')}*{final('v')}"
    note = "Adds the leavers' pensions, if they live to retirement."
    leavers = f"=plain_active+{kept}*out_ppvm_active"
    sheet.line("plain_leavers", "PSAL if leavers keep their pension", leavers, PENCE, note)
    sheet.line("out_ppvm_pensioner", "PPVM, pensioner", "=SUM([paid.pensioner_value])", FACTOR)
    psal = "=in_pension*out_ppvm_pensioner"
    sheet.line("plain_pensioner", "PSAL, pensioner", psal, PENCE, "Pension × PPVM.")
