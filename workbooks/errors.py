"""The error that stops a command before it has changed anything."""

import difflib
from collections.abc import Iterable


class Refusal(ValueError):
    """A user's mistake, or a file that cannot be used. Its text names the cause."""


class BadSetting(Refusal):
    """A value that a workbook will not take. `inputs` names those at fault."""

    def __init__(self, message: str, *inputs: str) -> None:
        super().__init__(message)
        self.inputs = inputs


class DiskFull(Refusal):
    """A file was not written, and no other would be."""


def nearest(word: str, known: Iterable[str]) -> str:
    """A hint at the known word that was probably meant, to end a message with."""
    spelled = {name.lower(): name for name in known}
    close = difflib.get_close_matches(word.lower(), spelled, n=1)
    return f"; did you mean {spelled[close[0]]}?" if close else ""
