"""What the sheets share: formats, the grid's axes, and the spelling of calls."""

import csv
from importlib import resources

from workbooks.layout.style import money

RAND, RAND_CENTS, SHARE = money("R"), money("R", 2), "0%"
POINTS, GAP = "0.0%", "+0.0%;-0.0%;0.0%"
NONE = "–"

YOUNGEST, MOST_YEARS = 50, 40
MIXES = (0, 25, 50, 75, 100)
"""Percentages in equity."""
DRAWDOWNS = range(7)
"""Equal steps from the lowest legal drawdown to the highest."""
SWITCHES = {1: 70, 2: 75, 3: 80, 4: 85}
STRATEGIES = {
    1: "same percentage",
    2: "level amount",
    3: "rising amount",
    4: "1 / life expectancy",
    5: "1 / years to final age",
}

PLAN = "in_equity_share,in_drawdown,in_strategy"
LEFT_OUT = '""'


def living(measure: str, *arguments: object, switch: str = LEFT_OUT) -> str:
    """A call of LA_<measure> on the workbook's basis, table and scenarios."""
    return f"LA_{measure}(basis,{','.join(map(str, arguments))},{switch},mortality,own_scenarios)"


def with_profits(measure: str, *arguments: object) -> str:
    return f"WP_{measure}(basis,{','.join(map(str, arguments))},mortality,own_scenarios)"


def drawdown(step: int) -> str:
    return f"(in_min_drawdown+(in_max_drawdown-in_min_drawdown)*{step}/{DRAWDOWNS[-1]})"


def sample_drawdown(step: int) -> float:
    return (step + 1) / 40


def published(name: str, *keys: str) -> dict[tuple[float, ...], dict[str, float]]:
    """The rows of one of the source's tables, by some of their columns."""
    text = (resources.files(__package__) / f"sa-{name}.csv").read_text(encoding="utf-8")
    rows = [{k: float(v) for k, v in row.items()} for row in csv.DictReader(text.splitlines())]
    return {tuple(row[key] for key in keys): row for row in rows}
