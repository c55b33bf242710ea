"""Oversized files are refused by a process that has little memory to spend."""

import subprocess
import sys
import zipfile

import pytest

from tests.support.sheets import new_book, rewrite
from tests.support.tools import ROOT
from workbooks import limits
from workbooks.errors import Refusal
from workbooks.reading.columns import Column
from workbooks.reading.grid import read_grid
from workbooks.reading.table import read_table

CAPPED = """
import pathlib, resource, sys
from workbooks.reading.grid import Refusal, read_grid
held = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (held + 100_000_000,) * 2)
for name in sys.argv[1:]:
    try:
        read_grid(pathlib.Path(name))
    except Refusal as refusal:
        print(refusal)
"""
SHEET = "xl/worksheets/sheet1.xml"


def sheet_with(path, *addresses):
    with new_book(path) as (_, sheet):
        for address in addresses:
            sheet.write(address, 1)
    return path


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
def test_oversized_files_are_refused_under_a_cap_on_memory(tmp_path):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(limits.MOST_FILE_BYTES + 1)
    (tmp_path / "long.csv").write_bytes(b"1\n" * (limits.MOST_ROWS + 1))
    (tmp_path / "line.csv").write_bytes(b"1," * 3_000_000)
    (tmp_path / "wide.csv").write_bytes(b"1,2\n" + (b"1," * 400_000 + b"\n") * 40)
    with zipfile.ZipFile(tmp_path / "packed.xlsx", "w") as archive:
        archive.writestr(SHEET, "")
        archive.getinfo(SHEET).file_size = limits.MOST_UNPACKED_BYTES + 1
    sheet_with(tmp_path / "far.xlsx", "A1", "XFD1048576")
    ods = tmp_path / "repeated.ods"
    ods.write_bytes((ROOT / "tests" / "data" / "reading" / "members.ods").read_bytes())
    row = '<table:table-row table:number-rows-repeated="1000000"><table:table-cell '
    cell = 'table:number-columns-repeated="90" office:value-type="float" office:value="1"/>'
    rewrite(ods, "content.xml", "</table:table>", f"{row}{cell}</table:table-row></table:table>")
    expected = {
        "large.csv": "the most is 500 MB",
        "long.csv": "more than 5,000,000 rows",
        "line.csv": "characters in a line",
        "wide.csv": "more than 16,384 columns",
        "packed.xlsx": "unpacks to 1,000 MB",
        "far.xlsx": "more than 20,000,000 cells",
        "repeated.ods": "more than 20,000,000 cells",
    }
    command = [sys.executable, "-c", CAPPED, *(tmp_path / name for name in expected)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    for line, message in zip(done.stdout.splitlines(), expected.values(), strict=True):
        assert message in line


def test_more_rows_than_a_command_takes(tmp_path):
    (path := tmp_path / "a.csv").write_text("id\n" + "a\n\n" * 11)
    assert len(read_table(path, [Column("id")], most_rows=11).rows) == 11
    with pytest.raises(Refusal, match="more than 10 rows"):
        read_table(path, [Column("id")], most_rows=10)


def test_entities_are_not_expanded(tmp_path):
    declaration = '<!DOCTYPE x [<!ENTITY rate "0.5">]>'
    (tmp_path / "a.xml").write_text(f"{declaration}<XTbML>&rate;</XTbML>")
    rewrite(sheet_with(tmp_path / "a.xlsx", "A1"), SHEET, "<worksheet", f"{declaration}<worksheet")
    for name in ("a.xml", "a.xlsx"):
        with pytest.raises(Refusal, match="entities"):
            read_grid(tmp_path / name)
