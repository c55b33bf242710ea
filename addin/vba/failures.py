"""Where Annuitas.bas reports a call that failed in VBA, so that ANNUITAS_ERRORS lists it."""

import xlwings

from addin import messages


def record(message):  # type: ignore[no-untyped-def]  # xlwings would convert by the hints
    """Keep a message."""
    messages.record(message)


xlwings.func(record)
