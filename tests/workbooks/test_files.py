"""Files that cannot be read or written."""

import errno
import os

import pytest

from tests.support.sheets import annuitas, rewrite, small_book

COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(500)


@pytest.fixture
def book(tmp_path):
    return small_book(tmp_path / "book.xlsx", {"A1": "=1+1"})


def assert_refused(book, message, *options):
    before = {path: path.read_bytes() for path in book.parent.iterdir()}
    result = annuitas("refresh", book, *options)
    assert result.exit_code == 2
    assert message in result.stderr
    assert {path: path.read_bytes() for path in book.parent.iterdir()} == before


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda content: b"", "it is empty"),
        (lambda content: content[:900], "is corrupt"),
        (lambda content: content[:100] + bytes(80) + content[180:], "is corrupt"),
        (lambda content: b"age,qx\n", "is not an .xlsx"),
        (lambda content: COMPOUND_FILE + "EncryptedPackage".encode("utf-16-le"), "is encrypted"),
        (lambda content: COMPOUND_FILE, "old .xls"),
    ],
)
def test_an_unreadable_file(book, spoil, message):
    book.write_bytes(spoil(book.read_bytes()))
    assert_refused(book, message)


@pytest.mark.parametrize(
    ("part", "old", "new", "message"),
    [
        ("xl/worksheets/sheet1.xml", "</sheetData>", "", "sheet1.xml"),
        ("xl/worksheets/sheet1.xml", "-987654321.0", "x", "is corrupt"),
        ("xl/workbook.xml", "<workbook ", '<!DOCTYPE w [<!ENTITY a "b">]><workbook ', "entities"),
        ("xl/workbook.xml", "<calcPr ", '<calcPr fullPrecision="0" ', "precision as displayed"),
    ],
)
def test_a_faulty_part(book, part, old, new, message):
    rewrite(book, part, old, new)
    assert_refused(book, message)


def test_a_missing_file(book):
    assert_refused(book.with_name("other.xlsx"), "cannot read")


@pytest.mark.parametrize("lock", ["~$book.xlsx", ".~lock.book.xlsx#"])
def test_a_file_that_is_open(book, lock):
    book.with_name(lock).touch()
    assert_refused(book, "it is locked")


def test_a_read_only_file(book):
    book.chmod(0o444)
    assert_refused(book, "read-only")


def test_a_full_disk(book, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    assert_refused(book, "no space left")


def test_a_copy_may_not_destroy_the_formulas_or_change_its_type(book):
    assert_refused(book, "would remove the formulas", "--values", "--out", book)
    assert_refused(book, "must end in .xlsx", "--out", book.with_suffix(".xlsm"))
