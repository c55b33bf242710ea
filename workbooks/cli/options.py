"""What the commands that write workbooks share."""

from pathlib import Path

import click

from workbooks.cli.output import warn
from workbooks.refresh import Refreshed

set_option = click.option(
    "--set",
    "pairs",
    multiple=True,
    metavar="NAME=VALUE",
    help="Set the input in_NAME, as in --set interest=4%. May be repeated.",
)
values_option = click.option(
    "--values", "values_only", is_flag=True, help="Write a copy without formulas, for clients."
)


def save_and_tell(book: Refreshed, path: Path, values_only: bool) -> None:
    """Write a workbook, and list what is wrong with it."""
    book.save(path, values_only)
    click.echo(f"Wrote {path}")
    warn(path, [*book.problems, *book.notices])
