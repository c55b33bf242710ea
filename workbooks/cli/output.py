"""How commands print values and problems."""

from collections.abc import Iterable

import click

from workbooks.xlsx.cell_xml import full_text

__all__ = ["full_text", "warn"]


def warn(subject: object, lines: Iterable[str]) -> None:
    """Print lines about a file or formula to standard error."""
    for line in lines:
        click.echo(f"{subject}: {line}", err=True)
