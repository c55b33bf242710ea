"""Finding the header among a file's first rows, and the expected columns in it."""

import difflib
import re
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from workbooks.errors import Refusal, nearest
from workbooks.reading.columns import Column, folded
from workbooks.reading.opening import the_only
from workbooks.reading.source import ROWS_ABOVE_HEADER, Source, text_of
from workbooks.xlsx.address import column_letters

# Only a currency may follow a name. "(%)" or "(monthly)" would change what the numbers mean.
_CURRENCY = re.compile(r"[(\[] *([$£€R]|GBP|USD|EUR|KES|KShs?|ZAR) *[)\]]$", re.I)
_MISSPELT = 0.85


class Header(NamedTuple):
    """A row of headings, with the name of the expected column that each is, or else None."""

    source: Source
    row: int
    headings: list[str]
    names: list[str | None]

    @property
    def matches(self) -> int:
        return len(set(self.names) - {None})

    @property
    def others(self) -> list[str]:
        pairs = zip(self.headings, self.names, strict=True)
        return [heading for heading, name in pairs if heading and name is None]


def find_header(label: str, sources: list[Source], columns: Sequence[Column]) -> Header:
    """The first row with the most expected headings, on the one sheet that has such a row."""
    spellings = [(text, column.name) for column in columns for text in column.aliases]
    spellings += [(column.name, column.name) for column in columns]
    exact = {text.casefold(): name for text, name in spellings}
    loose: dict[str, str | None] = {}
    for text, name in spellings:
        loose[folded(text)] = name if loose.get(folded(text), name) == name else None

    def name_of(heading: str) -> str | None:
        bare = _CURRENCY.sub("", heading)
        return exact.get(heading.casefold()) or (None if "%" in bare else loose.get(folded(bare)))

    headers = []
    for source in sources:
        rows = (list(map(text_of, row)) for row in islice(source.rows(), ROWS_ABOVE_HEADER))
        found = [
            Header(source, number, row, list(map(name_of, row)))
            for number, row in enumerate(rows, start=1)
            if any(row)
        ]
        if found:
            headers.append(max(found, key=lambda h: (h.matches, not h.matches and len(h.others))))
    if not headers:
        raise Refusal(f"{label} is empty")
    required = {column.name for column in columns if column.required}
    fitting = [header for header in headers if header.matches and required <= set(header.names)]
    if fitting:
        the_only([header.source for header in fitting])
    return max(fitting or headers, key=lambda header: header.matches)


def require_columns(header: Header, columns: Sequence[Column], only: bool) -> None:
    """Refuse a column that is there twice, missing or misspelt; with `only`, any other too."""
    where = f"{header.source.label}, row {header.row}"
    for column in columns:
        places = [column_letters(k + 1) for k, n in enumerate(header.names) if n == column.name]
        if len(places) > 1:
            raise Refusal(f"{where}: columns {' and '.join(places)} are both {column.name}")
    names = [column.name for column in columns]
    absent = {folded(name): name for name in names if name not in header.names}
    for heading in header.others:
        if only:
            hint = nearest(heading, names) or f"; the columns may be {', '.join(names)}"
            raise Refusal(f'{where}: the column "{heading}" is not known{hint}')
        if close := difflib.get_close_matches(folded(heading), absent, 1, _MISSPELT):
            raise Refusal(
                f'{where}: the column "{heading}" is not known; did you mean {absent[close[0]]}? '
                "If not, give it a name less like that"
            )
    if missing := [c.name for c in columns if c.required and c.name not in header.names]:
        has = ", ".join(filter(None, header.headings))
        raise Refusal(f"{where}: there is no column {', '.join(missing)}; the header has {has}")
