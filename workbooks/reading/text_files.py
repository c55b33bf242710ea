"""CSV and TSV files, in any encoding and with any separator that spreadsheets save."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from workbooks.errors import Refusal
from workbooks.limits import MOST_COLUMNS, MOST_ROWS, require_count
from workbooks.reading.conventions import Conventions
from workbooks.reading.source import Row, Source

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# The comma is last, so that it loses a tie: in "55;0,01" it is a decimal mark.
_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?[\r\n]', re.I)
# An accented letter, a pound or a euro. In Windows-1252 these pairs spell nothing, as Ã© does.
_UTF8_LETTER = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x82\xac")
_BLOCK = 1 << 20
_LONGEST_LINE = 1_000_000


def text_source(content: bytes, label: str, conventions: Conventions) -> Source:
    """The rows of a text file."""
    encoding = conventions.encoding
    marked = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    codec = marked or encoding or _unmarked_encoding(content, label)
    _require_text(content, label, codec)

    def lines() -> io.TextIOWrapper:
        return io.TextIOWrapper(io.BytesIO(content), codec, newline="")

    start = lines().read(_BLOCK // 4)
    declared = _DECLARED.match(start)
    separator = declared[1] if declared else _separator(start, conventions)

    def rows() -> Iterator[Row]:
        reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True, strict=True)
        try:
            # A spreadsheet does not show the line that declares the separator.
            for row in islice(reader, bool(declared), None):
                if len(row) > MOST_COLUMNS:
                    require_count(label, "columns", len(row), MOST_COLUMNS)
                yield row  # type: ignore[misc]
        except csv.Error as error:
            raise Refusal(
                f"{label} cannot be read at line {reader.line_num:,}: a quotation mark there or "
                f"above is unclosed or out of place ({error})"
            ) from None

    guessed = codec == "cp1252" and not encoding
    notice = "is not Unicode, and was read as Windows-1252; --encoding names another code page"
    return Source(label, rows, separator=separator, notices=(notice,) if guessed else ())


def _unmarked_encoding(content: bytes, label: str) -> str:
    start = content[:2000]
    if start.count(0) > len(start) / 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        for _ in _decoded(content, "utf-8"):
            pass
    except UnicodeError:
        if found := _UTF8_LETTER.search(content):
            line = content.count(b"\n", 0, found.start()) + 1
            raise Refusal(
                f"{label} has UTF-8 in line {line:,}, but is not UTF-8 throughout; "
                "save it again, or name its code page with --encoding"
            ) from None
        return "cp1252"
    return "utf-8"


def _decoded(content: bytes, codec: str) -> Iterator[str]:
    blocks = (content[k : k + _BLOCK] for k in range(0, len(content), _BLOCK))
    return codecs.iterdecode(blocks, codec)


def _require_text(content: bytes, label: str, codec: str) -> None:
    """Refuse what is not text, or has too many or too long lines, before any row is held."""
    lines = unbroken = 0
    try:
        "".encode(codec)
        for block in _decoded(content, codec):
            if "\0" in block:
                raise Refusal(f"{label} has a NUL character: it is not CSV, .xlsx, .xls or .ods")
            lines += max(block.count("\n"), block.count("\r"))
            require_count(label, "rows", lines, MOST_ROWS)
            unbroken = 0 if "\n" in block or "\r" in block else unbroken + len(block)
            require_count(label, "characters in a line", unbroken, _LONGEST_LINE)
    except LookupError:
        raise Refusal(f"--encoding {codec}: there is no such encoding; try cp1250") from None
    except UnicodeError:
        raise Refusal(f"{label} is not {codec} text; name its encoding with --encoding") from None


def _separator(start: str, conventions: Conventions) -> str:
    """The separator that parts the most of the first rows."""

    def rows_parted(separator: str) -> int:
        rows = csv.reader(io.StringIO(start, newline=""), delimiter=separator)
        try:
            return sum(1 < len(row) <= MOST_COLUMNS for row in islice(rows, 200))
        except csv.Error:
            return 0

    # Where commas part the cells, a decimal comma is in quotes.
    usual = (
        ";"
        if conventions.decimal_comma and '"' not in start and "," not in start.partition("\n")[0]
        else ","
    )
    best = max(_SEPARATORS.replace(",", usual), key=rows_parted)
    return best if rows_parted(best) else usual
