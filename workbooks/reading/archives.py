"""A look inside an .xlsx or .ods file, for what calamine would choke on or pass over.

It holds a sheet as one rectangle, however few cells are filled, and reads as blank both an error
value and a formula that has no stored result.
"""

import io
import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain

from lxml import etree

from workbooks.errors import Refusal
from workbooks.limits import (
    MOST_SHEET_CELLS,
    MOST_UNPACKED_BYTES,
    MOST_XML_BYTES,
    require_bytes,
    require_count,
)
from workbooks.reading.source import NO_RESULT
from workbooks.xlsx.address import column_number
from workbooks.xlsx.package import PARSER, Element

Faults = dict[int, dict[int, str]]
"""The text to put in place of a blank, by row and column."""

_BLOCK = 1 << 20
_CELL = rb"""<(?:\w+:)?c\s(?=[^>]*?\br=["']([A-Z]+)([0-9]+))"""
_FILLED = re.compile(_CELL + rb"[^>]*(?<!/)>")
_ERROR = re.compile(_CELL + rb"""[^>]*\bt=["']e["'][^>]*(?<!/)>.*?<(?:\w+:)?v>([^<]*)""", re.S)
_UNCOMPUTED = re.compile(
    _CELL + rb"""(?![^>]*\bt=["']str)[^>]*><f\b[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>"""
)
_UNADDRESSED = re.compile(rb"<(?:\w+:)?c(?:\s(?![^>]*\br=)[^>]*)?>")
_ROW = re.compile(rb"""<(?:\w+:)?row\b(?:[^>]*?\br=["']([0-9]+))?""")
_ROW_END = re.compile(rb".*</(?:\w+:)?row>", re.S)
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_VALUE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


class Archive:
    """A spreadsheet's zip archive, which is refused unless it is safe to hand to calamine."""

    def __init__(self, content: bytes, label: str) -> None:
        self._zip, self._label = zipfile.ZipFile(io.BytesIO(content)), label
        entries = self._zip.infolist()
        require_bytes(label, "unpacks to", sum(e.file_size for e in entries), MOST_UNPACKED_BYTES)
        for entry in entries:
            # Reading to the end shows up an entry that lies about its size.
            for k, block in enumerate(self._blocks(entry.filename)):
                if not k and entry.filename.endswith((".xml", ".rels")) and b"<!ENTITY" in block:
                    raise Refusal(f"{label} declares XML entities, which are not expanded")
        # Calamine reads every sheet of an .ods file as it opens it.
        self._ods = self._survey_ods() if "content.xml" in self._zip.namelist() else None

    def survey(self, sheet: str) -> Faults:
        """A sheet's errors and missing results. It is refused if it spans too many cells."""
        if self._ods is not None:
            return self._ods.get(sheet, {})
        faults: Faults = defaultdict(dict)
        height = width = 0
        for rows in self._whole_rows(self._part_of(sheet)):
            if filled := _FILLED.findall(rows):
                letters, numbers = map(set, zip(*filled, strict=True))
                height = max(height, *map(int, numbers))
                width = max(width, *(column_number(text.decode()) for text in letters))
            if _UNADDRESSED.search(rows):
                _, *pieces = _ROW.split(rows)
                for number, cells in zip(pieces[::2], pieces[1::2], strict=True):
                    height = max(height, int(number or height + 1))
                    width = max(width, len(_UNADDRESSED.findall(cells)))
            self._require_span(sheet, height * width)
            errors = _ERROR.findall(rows) if b'"e"' in rows or b"'e'" in rows else []
            uncomputed = _UNCOMPUTED.findall(rows) if b"<f" in rows else []
            for column, row, *error in chain(errors, uncomputed):
                fault = error[0].decode() if error else NO_RESULT
                faults[int(row)][column_number(column.decode())] = fault
        return faults

    def _survey_ods(self) -> dict[str, Faults]:
        faults: dict[str, Faults] = defaultdict(lambda: defaultdict(dict))
        sheet, below, width, earlier, span = "", 0, 0, 0, 0
        tags = f"{_TABLE}table", f"{_TABLE}table-row"
        content = self._zip.open("content.xml")
        for event, element in etree.iterparse(
            content, ("start", "end"), tag=tags, resolve_entities=False
        ):
            if (event, element.tag) == ("start", tags[0]):
                sheet, below, width, earlier = element.get(f"{_TABLE}name", ""), 0, 0, span
            elif (event, element.tag) == ("end", tags[1]):
                top, right = below + 1, 0
                below += int(element.get(f"{_TABLE}number-rows-repeated", 1))
                for cell in element:
                    left = right + 1
                    right += int(cell.get(f"{_TABLE}number-columns-repeated", 1))
                    if len(cell) or any(key.endswith("value-type") for key in cell.attrib):
                        width = max(width, right)
                        self._require_span(sheet, span := earlier + below * width)
                    if cell.get(_VALUE_TYPE) == "error":
                        error = "".join(cell.itertext()).strip()
                        text = error if error.startswith("#") else "#VALUE!"
                        for row in range(top, below + 1):
                            faults[sheet][row] |= dict.fromkeys(range(left, right + 1), text)
                element.clear()
        return faults

    def _require_span(self, sheet: str, cells: int) -> None:
        things = f"cells up to the last row and column that are filled on {sheet}"
        require_count(self._label, things, cells, MOST_SHEET_CELLS)

    def _part_of(self, sheet: str) -> str:
        tabs = self._xml("xl/workbook.xml").iter("{*}sheet")
        tab = next(tab for tab in tabs if tab.get("name") == sheet)
        key = next(value for name, value in tab.items() if name.endswith("}id"))
        links = self._xml("xl/_rels/workbook.xml.rels")
        target = next(link.get("Target", "") for link in links if link.get("Id") == key)
        return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")

    def _xml(self, part: str) -> Element:
        size = self._zip.getinfo(part).file_size
        require_bytes(f"{self._label}: {part}", "is", size, MOST_XML_BYTES)
        return etree.fromstring(self._zip.read(part), PARSER)

    def _blocks(self, part: str) -> Iterator[bytes]:
        with self._zip.open(part) as file:
            while block := file.read(_BLOCK):
                yield block

    def _whole_rows(self, part: str) -> Iterator[bytes]:
        rest = b""
        for block in self._blocks(part):
            end = match.end() if (match := _ROW_END.match(block)) else 0
            if end:
                yield rest + block[:end]
            rest = block[end:] if end else rest + block
            require_bytes(self._label, "has a row of over", len(rest), MOST_XML_BYTES)
        yield rest
