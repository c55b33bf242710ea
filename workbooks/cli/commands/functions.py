"""annuitas functions"""

import click

from addin.catalogue import CATALOGUE, by_category, syntax
from addin.reference import reference_page
from pyfuncs.core.function import Declaration
from workbooks.errors import Refusal, nearest


@click.command("functions")
@click.argument("name", required=False)
@click.option("--markdown", is_flag=True, help="Print the whole reference page.")
def command(name: str | None, markdown: bool) -> None:
    """List the worksheet functions, or show the help of one."""
    if markdown:
        click.echo(reference_page(), nl=False)
        return
    page = click.HelpFormatter(max_width=110)
    if name is None:
        for category, declarations in by_category().items():
            with page.section(category):
                page.write_dl([(d.name, d.help.summary) for d in declarations], col_max=36)
    elif name.upper() in CATALOGUE:
        _write_help(page, CATALOGUE[name.upper()])
    else:
        raise Refusal(f"there is no function {name}{nearest(name, CATALOGUE)}")
    click.echo(page.getvalue(), nl=False)


def _write_help(page: click.HelpFormatter, declaration: Declaration) -> None:
    page.write(f"{syntax(declaration)}\n")
    for paragraph in filter(None, (declaration.help.summary, declaration.help.details)):
        page.write_paragraph()
        page.write_text(paragraph)
    if declaration.parameters:
        with page.section("Arguments"):
            page.write_dl(list(declaration.help.arguments.items()))
    with page.section("Example"):
        page.write(f"  {declaration.help.example}\n")
