"""The Notes sheet, which ends every template."""

from collections.abc import Mapping, Sequence

from pyfuncs.version import __version__
from workbooks.layout.book import Book


def lay_out_notes(book: Book, template: str, sections: Mapping[str, Sequence[str]]) -> None:
    """Add the sheet: a template's own paragraphs under their headings, then how to use it."""
    sheet = book.sheet("Notes", "Notes", "The method, its sources and its limits.")
    usage = [
        "Inputs are blue, and have names that start with in_. Headline results have names that "
        "start with out_.",
        "The stored figures show without the add-in. To change an input in Excel, run annuitas "
        "install, and open this template from the Annuitas tab. "
        f"Without Excel, run: annuitas refresh {template}.xlsx --set NAME=VALUE",
        f"Built with Annuitas {__version__}, from the template {template}.",
    ]
    for heading, paragraphs in {**sections, "Using this workbook": usage}.items():
        sheet.section(heading)
        for paragraph in paragraphs:
            sheet.paragraph(paragraph)
