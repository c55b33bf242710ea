"""The synthetic membership file that ships with the product. It describes no real person."""

from importlib import resources
from pathlib import Path

from workbooks.errors import Refusal
from workbooks.files import read_file, write_file

SAMPLE = "synthetic-members.csv"


def write_sample(path: Path) -> None:
    """Copy the sample to a path, unless another file is there."""
    content = (resources.files(__package__) / SAMPLE).read_bytes()
    if path.exists() and read_file(path) != content:
        raise Refusal(
            f"{path} exists, and --sample would replace it; leave out --sample to value it"
        )
    write_file(path, content)
