"""The Summary sheet: whether every example agrees, and how to find out afresh."""

from workbooks.layout.book import Book
from workbooks.layout.checks import show_checks
from workbooks.layout.style import COUNT, GENERAL, Role
from workbooks.layout.table import Column
from workbooks.templates.function_tour.checks import agreeing
from workbooks.templates.function_tour.examples import Groups

TITLE = "Annuitas: a tour of the functions"


def lay_out_summary(book: Book, groups: Groups) -> None:
    sheet = book.sheet(
        "Summary", TITLE, "The Functions sheet has an example of each, beside its expected value."
    )
    show_checks(sheet)
    sheet.tiles(
        ("Do all agree?", '=IF(out_all_agree,"All agree","No")', GENERAL),
        ("Examples", "=SUM([groups.examples])", COUNT),
        ("That differ", "=out_differing", COUNT),
        ("Release", "=ANNUITAS_VERSION()", GENERAL),
    )
    sheet.gap()
    sheet.paragraph(
        "To test an installation, press Ctrl+Alt+F9, or Recalculate on the Annuitas tab. Until "
        "then these are stored results, which show even where the add-in does not work.",
        Role.CAUTION,
    )
    sheet.section("By group")
    table = sheet.table(
        "groups",
        len(groups),
        Column("group", "Group", list(groups), span=3, text=True),
        Column("examples", "Examples", [len(members) for members in groups.values()], COUNT),
        Column("agree", "Agree", list(map(agreeing, groups)), COUNT),
        Column("differ", "Differ", "=[examples]-[agree]", COUNT),
    )
    sheet.traffic_light(table.column("differ"), "{}=0", "{}>0")
    sheet.gap()
    sheet.line("out_differing", "Examples that differ", "=SUM([groups.differ])", COUNT)
    sheet.line(
        "out_all_agree",
        "All examples agree, and all checks hold",
        "=AND(out_differing=0,out_checks_failed=0)",
    )
