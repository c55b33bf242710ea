"""The 105 living annuities: as a list beside the published figures, and as heat maps."""

from itertools import product

from addin.values import Scalar
from workbooks.layout.book import Book
from workbooks.layout.style import PERCENT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.sa_annuities.terms import (
    DRAWDOWNS,
    GAP,
    LEFT_OUT,
    MIXES,
    NONE,
    POINTS,
    RAND,
    SHARE,
    STRATEGIES,
    drawdown,
    living,
    published,
    sample_drawdown,
)

GRID = list(product((1, 2, 3), MIXES, DRAWDOWNS))
_ROW = "[equity],[drawdown],[strategy]"
_MAPS = (
    ("pv", "Expected present value of income", RAND, True),
    ("ruin", '="Chance of ruin at the end of year "&ruin_year', SHARE, False),
    ("weighted", "Chance of ruin, weighted by survival", POINTS, False),
)


def cell(column: str, strategy: int, mix: int, step: int) -> str:
    return f"[grid.{column}.s{strategy}_{mix}_{step}]"


def their_ruin(row: dict[str, float] | None) -> Scalar:
    """The published chance of ruin in the year on show, which is printed for every fifth."""
    if row is None:
        return NONE
    chances = ",".join(f"{row[f'ruin_{year}']:g}" for year in range(5, 31, 5))
    return f'=IF(AND(MOD(ruin_year,5)=0,ruin_year<=30),CHOOSE(ruin_year/5,{chances}),"{NONE}")'


def gap(difference: str, theirs: str, when: str = "as_published") -> str:
    return f'=IF(AND({when},ISNUMBER([{theirs}])),{difference},"{NONE}")'


def mean_gap(column: str) -> str:
    """The mean size of the differences in a column."""
    sizes = f'SUMIF([{column}],">0")-SUMIF([{column}],"<0")'
    return f'=IF(COUNT([{column}])>0,({sizes})/COUNT([{column}]),"{NONE}")'


def lay_out_strategies(book: Book) -> None:
    subtitle = "Differences from the published figures show while the inputs are the sample's."
    sheet = book.sheet("Strategies", "Every mix, drawdown and strategy", subtitle, 11, 13.5)
    sheet.gap()
    sheet.line("ruin_year", "Year of ruin on show", "=MIN(in_ruin_year,in_years)", WHOLE)
    sheet.line("grid_pv_gap", "Mean difference in present value", mean_gap("grid.pv_gap"), POINTS)
    sheet.line("grid_ruin_gap", "Mean difference in ruin", mean_gap("grid.ruin_gap"), POINTS)
    sheet.gap()
    values = published("income-pv", "strategy", "equity_share", "drawdown")
    ruin = published("ruin", "benchmark_growth", "strategy", "equity_share", "drawdown")
    keys = [(strategy, mix / 100, sample_drawdown(step)) for strategy, mix, step in GRID]
    same_benchmark = "as_published,OR([strategy]=3,in_benchmark_growth=0)"
    sheet.table(
        "grid",
        [f"s{strategy}_{mix}_{step}" for strategy, mix, step in GRID],
        Column("strategy", "Strategy", [strategy for strategy, _, _ in GRID], WHOLE),
        Column("equity", "Equity", [mix / 100 for _, mix, _ in GRID], SHARE),
        Column("drawdown", "Drawdown", [f"={drawdown(step)}" for *_, step in GRID], PERCENT),
        Column(
            "growth",
            "Benchmark growth",
            "=IF([strategy]=3,in_escalation,in_benchmark_growth)",
            POINTS,
        ),
        Column("pv", "Present value", f"={living('INCOME_PV', _ROW, LEFT_OUT)}", RAND),
        Column(
            "their_pv",
            "Published",
            [values[k]["pv_mean"] if k in values else NONE for k in keys],
            RAND,
        ),
        Column("pv_gap", "Difference", gap("[pv]/[their_pv]-1", "their_pv"), GAP),
        Column("ruin", "Ruin", f"={living('RUIN_PROB', _ROW, 'ruin_year,[growth]')}", POINTS),
        Column(
            "their_ruin",
            "Published",
            [their_ruin(ruin.get((0.05 * (key[0] == 3), *key))) for key in keys],
            SHARE,
        ),
        Column(
            "ruin_gap", "Difference", gap("[ruin]-[their_ruin]", "their_ruin", same_benchmark), GAP
        ),
        Column(
            "weighted",
            "Ruin weighted by survival",
            f"={living('RUIN_WEIGHTED', _ROW, '[growth]')}",
            POINTS,
        ),
        freeze=True,
    )


def lay_out_heat_maps(book: Book) -> None:
    subtitle = (
        "Strategy 3 is held against its own rising path, and the others against the benchmark on "
        "Inputs. Deeper green is more value, and deeper red is more ruin."
    )
    sheet = book.sheet("Heat maps", "Living annuities at a glance", subtitle, 10, 12)
    for key, title, format, high_is_good in _MAPS:
        sheet.section(title)
        rows = list(product((1, 2, 3), MIXES))
        names = [f"{s}: {STRATEGIES[s]}" if mix == MIXES[0] else None for s, mix in rows]
        table = sheet.table(
            f"{key}_map",
            len(rows),
            Column("strategy", "Strategy", names, span=2, text=True),
            Column("equity", "Equity", [mix / 100 for _, mix in rows], SHARE),
            *(
                Column(
                    f"at_{step}",
                    f'="Draw "&TEXT({drawdown(step)},"0.0%")',
                    [f"={cell(key, *row, step)}" for row in rows],
                    format,
                )
                for step in DRAWDOWNS
            ),
        )
        sheet.heat_map(table.area._replace(left=table.columns["at_0"]), high_is_good)
