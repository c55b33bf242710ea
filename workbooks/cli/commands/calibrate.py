"""annuitas calibrate"""

from typing import Any

import click
from rich.console import Console
from rich.progress import Progress

from addin.values import number_in
from pyfuncs.core.errors import InputError, listing, show
from pyfuncs.scenarios.calibration import HELD, PARAMETERS, PUBLISHED, calibrate
from pyfuncs.scenarios.economy import ZA2007, Economy, read_economy
from pyfuncs.scenarios.statistics import STATISTICS, statistics_of
from workbooks.errors import Refusal, nearest

_PATHS = 10_000


@click.command("calibrate")
@click.option(
    "--set",
    "rows",
    multiple=True,
    metavar="LABEL=VALUE",
    help=f'A row of the basis, which is ZA2007 with {_PATHS:,} paths. Any "curve TERM" rows '
    "replace its whole curve.",
)
@click.option(
    "--target",
    "aims",
    multiple=True,
    metavar="STATISTIC=VALUE",
    help="A statistic to fit, as ESG_STATISTICS names it; by default the published ones.",
)
@click.option(
    "--fit",
    "free",
    multiple=True,
    type=click.Choice(PARAMETERS),
    metavar="LABEL",
    help=f"A parameter to fit; by default all but {listing(HELD, 'and')}.",
)
def command(rows: tuple[str, ...], aims: tuple[str, ...], free: tuple[str, ...]) -> None:
    """Fit the scenario generator to statistics of its returns.

    Prints the fitted rows of the basis, then each target beside what they give, tab-separated.
    """
    targets = _pairs("--target", aims) or PUBLISHED
    for name in targets:
        if name not in STATISTICS:
            hint = nearest(name, STATISTICS) or f"; they are {', '.join(STATISTICS)}"
            raise Refusal(f"there is no statistic {name}{hint}")
    fitted = [name for name in PARAMETERS if (name in free if free else name not in HELD)]
    if len(targets) < len(fitted):
        raise Refusal(
            f"{len(fitted)} parameters need at least as many targets, not {len(targets)}; "
            "add a --target, or choose parameters with --fit"
        )
    start, console = _basis(_pairs("--set", rows)), Console(stderr=True)
    try:
        with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
            task = progress.add_task("Simulating", total=None)
            economy = calibrate(start, targets, fitted, lambda: progress.advance(task))
        found = statistics_of(economy)
    except InputError as error:
        raise Refusal(str(error)) from None
    click.echo("label\tvalue")
    for name in fitted:
        click.echo(f"{name}\t{show(dict(economy.rows())[name])}")
    click.echo("\nstatistic\ttarget\tfitted\tstandard_error")
    for name, aim in targets.items():
        click.echo("{}\t{:.4f}\t{:.4f}\t{:.4f}".format(name, aim, *found[name]))


def _pairs(option: str, pairs: tuple[str, ...]) -> dict[str, float]:
    numbers: dict[str, float] = {}
    for pair in pairs:
        typed, _, text = pair.partition("=")
        name, number = " ".join(typed.lower().split()), number_in(text)
        if not name or number is None:
            raise Refusal(f"{option} {pair}: write it as NAME=NUMBER")
        if name in numbers:
            raise Refusal(f"{option} {pair}: {name} is given twice")
        numbers[name] = number
    return numbers


def _basis(changes: dict[str, float]) -> Economy:
    rows: dict[str, Any] = dict(ZA2007.rows()) | {"paths": _PATHS}
    if any(label.startswith("curve ") for label in changes):
        rows = {label: value for label, value in rows.items() if not label.startswith("curve ")}
    try:
        return read_economy(list((rows | changes).items()))
    except InputError as error:
        raise Refusal(f"the basis {error}") from None
