"""The help that a function's docstring holds."""

import functools
import inspect
import re
from typing import NamedTuple

_TITLE, _ARGUMENT = re.compile(r"^(Args|Example):\n", re.M), re.compile(r"^    (\w+): ", re.M)


class Help(NamedTuple):
    """A docstring in its parts, each on one line."""

    summary: str
    details: str
    arguments: dict[str, str]
    example: str


@functools.cache
def read_help(docstring: str) -> Help:
    """Split a docstring into its first paragraph, the others, "Args:" and "Example:"."""
    prose, *titled = _TITLE.split(inspect.cleandoc(docstring))
    sections = dict(zip(titled[::2], titled[1::2], strict=True))
    summary, _, details = prose.partition("\n\n")
    _, *named = _ARGUMENT.split(sections.get("Args", ""))
    return Help(
        _one_line(summary),
        _one_line(details),
        dict(zip(named[::2], map(_one_line, named[1::2]), strict=True)),
        _one_line(sections.get("Example", "")),
    )


def _one_line(text: str) -> str:
    return " ".join(text.split())
