"""How commands print values and problems."""

from collections.abc import Iterable

import click

from addin.values import CellError, Scalar


def full_text(value: Scalar) -> str:
    """A value with all its digits."""
    if isinstance(value, CellError):
        return value.value
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return repr(value + 0.0).removesuffix(".0")
    return "" if value is None else str(value)


def warn(subject: object, lines: Iterable[str]) -> None:
    """Print lines about a file or formula to standard error."""
    for line in lines:
        click.echo(f"{subject}: {line}", err=True)
