"""How commands print values, problems and progress."""

import os
import sys
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

import click

from workbooks.xlsx.cell_xml import full_text

__all__ = ["full_text", "tracked", "warn"]

Step = TypeVar("Step")

_SECONDS_BETWEEN_LINES = 5


def warn(subject: object, lines: Iterable[str]) -> None:
    """Print lines about a file or formula to standard error."""
    for line in lines:
        # A progress bar replaces sys.stderr, to keep such lines above itself.
        print(f"{subject}: {line}", file=sys.stderr)


def tracked(steps: Iterable[Step], total: int, things: str) -> Iterator[Step]:
    """Show progress on standard error: a bar on a terminal, and in a log a line now and then."""
    if sys.stderr.isatty() and not os.environ.get("CI"):
        from rich import progress
        from rich.console import Console

        columns = progress.BarColumn(), progress.MofNCompleteColumn(), things
        console = Console(stderr=True, soft_wrap=True)
        with progress.Progress(*columns, progress.TimeRemainingColumn(), console=console) as bar:
            yield from bar.track(steps, total)
        return
    last = time.monotonic()
    for done, step in enumerate(steps, start=1):
        yield step
        if done == total or time.monotonic() - last >= _SECONDS_BETWEEN_LINES:
            click.echo(f"{done:,} of {total:,} {things}", err=True)
            last = time.monotonic()
