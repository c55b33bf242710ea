"""The latest error messages, which a cell that shows #VALUE! or #NUM! has no room for."""

import datetime as dt

KEPT = 100

_latest: dict[str, dt.datetime] = {}


def record(message: str) -> None:
    """Keep a message. One that repeats moves to the front, so a filled column takes one line."""
    _latest.pop(message, None)
    _latest[message] = dt.datetime.now()
    if len(_latest) > KEPT:
        del _latest[next(iter(_latest))]


def latest() -> list[tuple[dt.datetime, str]]:
    """The messages with their times, newest first."""
    return [(time, message) for message, time in reversed(_latest.items())]
