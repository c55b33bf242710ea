"""The record of what a folder's workbooks were made from, which saves making them again."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from workbooks.files import digest_of, unwritten, write_file

LEDGER = ".annuitas-batch.jsonl"


class Entry(NamedTuple):
    """One workbook, with what the summary says of it."""

    file: str
    recipe: str
    """A digest of everything that went into it."""
    digest: str
    figures: dict[str, Any]
    problems: list[str]
    notices: list[str]


class Ledger:
    """A line is added as each workbook is written, so a run that is cut short keeps its work."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / LEDGER
        # Lines take a tenth of the memory that their entries would.
        self._lines: dict[str, bytes] = {}
        with suppress(OSError), self._path.open("rb") as file:
            for line in file:
                with suppress(ValueError, TypeError):
                    self._lines[str(Entry(**json.loads(line)).file)] = line.rstrip() + b"\n"

    def files(self) -> list[str]:
        return sorted(self._lines)

    def entry(self, file: str) -> Entry:
        return Entry(**json.loads(self._lines[file]))

    def intact(self, file: str) -> Entry | None:
        """A workbook's entry, if it is still there as it was written."""
        with suppress(OSError, KeyError):
            entry = self.entry(file)
            if digest_of(self._path.with_name(file).read_bytes()) == entry.digest:
                return entry
        return None

    def add(self, entry: Entry) -> None:
        line = self._lines[entry.file] = json.dumps(entry._asdict()).encode() + b"\n"
        size = self._path.stat().st_size if self._path.exists() else 0
        try:
            with self._path.open("ab") as file:
                file.write(line)
        except OSError as error:
            with suppress(OSError):
                os.truncate(self._path, size)
            raise unwritten(self._path, error) from None

    def forget(self, file: str) -> None:
        self._lines.pop(file, None)

    def save(self) -> None:
        """Write it afresh, in an order that does not depend on which worker was quicker."""
        write_file(self._path, (self._lines[file] for file in self.files()))
