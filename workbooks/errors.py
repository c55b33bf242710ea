"""The error that stops a command before it has changed anything."""

import difflib
from collections.abc import Iterable


class Refusal(ValueError):
    """A user's mistake, or a file that cannot be used. Its text names the cause."""


def nearest(word: str, known: Iterable[str]) -> str:
    """A hint at the known word that was probably meant, to end a message with."""
    spelled = {name.lower(): name for name in known}
    close = difflib.get_close_matches(word.lower(), spelled, n=1)
    return f"; did you mean {spelled[close[0]]}?" if close else ""
