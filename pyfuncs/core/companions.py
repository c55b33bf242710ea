"""Functions that are derived from a valuation, and take the same arguments."""

from collections.abc import Callable
from typing import Any, ParamSpec

from pyfuncs.core.arrays import Numbers, Records
from pyfuncs.core.docstring import read_help
from pyfuncs.core.function import Declaration, function

P = ParamSpec("P")

WORKINGS, STANDARD_ERROR = "_WORKINGS", "_SE"


def workings_of(valuation: Callable[P, Numbers]) -> Callable[P, Records]:
    """Declare NAME_WORKINGS, which gives a valuation's workings as a table."""
    summary = "The workings of {}, period by period, as a table with a header row."
    return companion(valuation, WORKINGS, summary, Records, lambda valued: valued.workings())


def standard_error_of(valuation: Callable[P, Numbers]) -> Callable[P, Numbers]:
    """Declare NAME_SE, which gives the standard error of a simulated figure."""
    summary = "The standard error of {}, from the same simulation."
    return companion(
        valuation, STANDARD_ERROR, summary, Numbers, lambda valued: valued.standard_error
    )


def companion(
    valuation: Callable[..., Any],
    suffix: str,
    summary: str,
    returns: object,
    part: Callable[[Any], Any],
) -> Callable[..., Any]:
    """Declare NAME + suffix, which gives a `part` of what the valuation's body returns."""
    declared: Declaration = vars(valuation)["declaration"]
    name = declared.name + suffix

    def body(**arguments: Any) -> Any:
        return part(declared.body(**arguments))

    written = read_help(declared.body.__doc__ or "")
    arguments = "".join(f"    {key}: {text}\n" for key, text in written.arguments.items())
    example = written.example.replace(f"{declared.name}(", f"{name}(", 1)
    body.__name__ = body.__qualname__ = name.lower()
    body.__module__ = declared.body.__module__
    body.__doc__ = f"{summary.format(declared.name)}\n\nArgs:\n{arguments}\nExample:\n    {example}"
    vars(body)["__signature__"] = declared.signature.replace(return_annotation=returns)
    return function(body)
