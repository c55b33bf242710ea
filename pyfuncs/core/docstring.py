"""The help that a function's docstring holds."""

import inspect
import re
from typing import NamedTuple


class Help(NamedTuple):
    """A docstring in its parts, each on one line."""

    summary: str
    details: str
    arguments: dict[str, str]
    example: str


def read_help(docstring: str) -> Help:
    """Split a docstring into its first paragraph, the others, "Args:" and "Example:"."""
    prose, *titled = re.split(r"^(Args|Example):\n", inspect.cleandoc(docstring), flags=re.M)
    sections = dict(zip(titled[::2], titled[1::2], strict=True))
    summary, _, details = prose.partition("\n\n")
    _, *named = re.split(r"^    (\w+): ", sections.get("Args", ""), flags=re.M)
    return Help(
        _one_line(summary),
        _one_line(details),
        dict(zip(named[::2], map(_one_line, named[1::2]), strict=True)),
        _one_line(sections.get("Example", "")),
    )


def _one_line(text: str) -> str:
    return " ".join(text.split())
