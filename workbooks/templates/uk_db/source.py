"""The source's data, which ships beside this module."""

import csv
from importlib import resources


def source_rows(name: str) -> list[dict[str, str]]:
    """The rows of one of the CSV files."""
    text = (resources.files(__package__) / name).read_text(encoding="utf-8")
    return list(csv.DictReader(text.splitlines()))
