"""Telling a file's kind from its content, whatever its name ends in."""

from workbooks.errors import Refusal
from workbooks.reading.conventions import Conventions
from workbooks.reading.source import Source
from workbooks.reading.spreadsheets import sheet_sources
from workbooks.reading.text_files import text_source
from workbooks.xlsx.package import COMPOUND_FILE


def sources_of(content: bytes, label: str, conventions: Conventions) -> list[Source]:
    """A text file's one source, or a spreadsheet's sheets."""
    if content.startswith((b"PK\x03\x04", COMPOUND_FILE)):
        return sheet_sources(content, label, conventions.sheet)
    if is_markup(content):
        raise Refusal(f"{label} is XML or a web page; save it as CSV or .xlsx")
    return [text_source(content, label, conventions)]


def is_markup(content: bytes) -> bool:
    """Whether a file starts as XML does, in UTF-8 or UTF-16."""
    start = content[:200].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
    return start.startswith((b"<?xml", b"<!", b"<xtbml", b"<html", b"<table"))


def the_only(sources: list[Source]) -> Source:
    """The one sheet that could be meant."""
    if len(sources) > 1:
        sheets = ", ".join(source.sheet for source in sources)
        raise Refusal(f"{sources[0].label} has the sheets {sheets}; choose one with --sheet")
    return sources[0]
