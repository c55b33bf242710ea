"""The Switching sheet: a living annuity that later buys a guaranteed one."""

from itertools import product

from workbooks.layout.book import Book
from workbooks.layout.style import PERCENT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.sa_annuities.strategies import gap, mean_gap, their_ruin
from workbooks.templates.sa_annuities.terms import (
    GAP,
    LEFT_OUT,
    NONE,
    POINTS,
    RAND,
    SHARE,
    SWITCHES,
    drawdown,
    living,
    published,
    sample_drawdown,
)

_STEPS = range(4)
_ROW = "in_equity_share,[drawdown],in_strategy"


def can_switch(age: str) -> str:
    return f"AND({age}>in_age,{age}<=in_age+in_years,{age}<=last_age)"


def lay_out_switching(book: Book) -> None:
    subtitle = (
        "With your mix and strategy, the fund buys the level guaranteed annuity on each scenario's "
        "curve. An age outside the projection shows a dash."
    )
    sheet = book.sheet("Switching", "Switching to a guaranteed annuity", subtitle, 11, 14.5)
    sheet.gap()
    label = "Mean difference in present value"
    sheet.line("switch_pv_gap", label, mean_gap("switches.pv_gap"), POINTS)
    sheet.line("switch_ruin_gap", "Mean difference in ruin", mean_gap("switches.ruin_gap"), POINTS)
    sheet.gap()
    rows, source = list(product(SWITCHES, _STEPS)), published("switching", "switch_age", "drawdown")
    theirs = [source[SWITCHES[k], sample_drawdown(step)] for k, step in rows]
    same = [f"as_published,in_equity_share=0.5,in_strategy=1,[age]={SWITCHES[k]}" for k, _ in rows]
    ruin = _switched("RUIN_PROB", "ruin_year,in_benchmark_growth")
    added = f'=IF(ISNUMBER([pv]),[pv]-{living("INCOME_PV", _ROW, LEFT_OUT)},"{NONE}")'
    table = sheet.table(
        "switches",
        len(rows),
        Column("age", "Switch at age", [f"=in_switch_age_{k}" for k, _ in rows], WHOLE),
        Column("drawdown", "Drawdown", [f"={drawdown(step)}" for _, step in rows], PERCENT),
        Column("low", "20th percentile", _switched("INCOME_PV", "0.2"), RAND),
        Column("pv", "Expected present value", _switched("INCOME_PV", LEFT_OUT), RAND),
        Column("high", "80th percentile", _switched("INCOME_PV", "0.8"), RAND),
        Column("added", "Gain over never switching", added, RAND),
        Column("their_pv", "Published value", [row["pv_mean"] for row in theirs], RAND),
        Column("pv_gap", "Difference", [gap("[pv]/[their_pv]-1", "pv", s) for s in same], GAP),
        Column("ruin", '="Ruin in year "&ruin_year', ruin, POINTS),
        Column("their_ruin", "Published ruin", [their_ruin(row) for row in theirs], SHARE),
        Column(
            "ruin_gap",
            "Difference",
            [gap("[ruin]-[their_ruin]", "their_ruin", f"{s},in_benchmark_growth=0") for s in same],
            GAP,
        ),
    )
    sheet.heat_map(table.column("added"), high_is_good=True)
    sheet.heat_map(table.column("ruin"), high_is_good=False)


def _switched(measure: str, arguments: str) -> str:
    call = living(measure, _ROW, arguments, switch="[age]")
    return f'=IF({can_switch("[age]")},{call},"{NONE}")'
