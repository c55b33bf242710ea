"""annuitas uninstall"""

import click

from workbooks.install.installer import uninstall
from workbooks.install.profile import Profile


@click.command("uninstall")
def command() -> None:
    """Remove the files that install wrote, and no others."""
    removed, left = uninstall(Profile.current())
    for path in removed:
        click.echo(f"Removed {path}")
    for path in left:
        click.echo(f"Left {path}, which you have changed")
    if not removed:
        click.echo("The add-in is not installed.")
