"""The one declaration of a function, from which every host derives its own."""

import functools
import inspect
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, ParamSpec, TypeVar, overload

import numpy as np

from pyfuncs.core.arrays import Floats, Mask, Numbers, Records
from pyfuncs.core.broadcast import OnRefusal, Ranges, Rows, broadcast
from pyfuncs.core.docstring import Help, read_help
from pyfuncs.core.errors import InputError, require
from pyfuncs.core.parameter import Parameter
from pyfuncs.core.ranges import as_array

P = ParamSpec("P")
R = TypeVar("R")


class Valuation(NamedTuple):
    """What the body of a valuation returns: its figure, and how to lay out its workings."""

    figure: Numbers
    workings: Callable[[], Records]
    standard_error: Numbers = 0.0
    """Of a figure that is simulated."""


class Declaration:
    """A typed, documented function, with the checks and broadcasting that its kinds imply.

    A body that returns `Floats` or `Records` makes one table, and takes single values; one that
    returns `str` likewise. Any other makes one number for each row.
    """

    def __init__(self, body: Callable[..., Any]) -> None:
        self.body = body
        self.name = body.__name__.upper()
        self.signature = inspect.signature(body)
        self.returns_table = self.signature.return_annotation in (Floats, Records)
        self.numeric = not self.returns_table and self.signature.return_annotation is not str

    @functools.cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        return tuple(map(Parameter.of, self.signature.parameters.values()))

    @functools.cached_property
    def help(self) -> Help:
        """The docstring, with each argument's standard help where it gives none."""
        written = read_help(self.body.__doc__ or "")
        standard = {parameter.name: parameter.kind.help for parameter in self.parameters}
        return written._replace(arguments=standard | written.arguments)

    @functools.cached_property
    def _defaults(self) -> dict[str, Any]:
        return {p.name: p.read(None) for p in self.parameters if not p.required}

    def evaluate(
        self, values: Sequence[Any], on_refusal: OnRefusal | None = None, skip: Sequence[Mask] = ()
    ) -> Any:
        """Call the function with one value for each parameter, None where it is left out.

        With `on_refusal`, a bad row of a range is reported to it and the others are computed.
        Rows that any mask in `skip` marks are left as NaN.
        """

        def refused(error: InputError, rows: Rows) -> None:
            if on_refusal is None:
                raise error
            error.function = self.name
            on_refusal(error, rows)

        try:
            single, ranges = self._read(values)
            if not ranges:
                result = self._compute(single)
                return float(result) if self.numeric else result
            return broadcast(lambda rows: self._compute(single | rows), ranges, refused, skip)
        except InputError as error:
            error.function = self.name
            raise

    def _read(self, values: Sequence[Any]) -> tuple[dict[str, Any], Ranges]:
        single, ranges = self._defaults.copy(), {}
        for parameter, value in zip(self.parameters, values, strict=True):
            if value is None and not parameter.required:
                continue
            if type(value) is float or not parameter.spreads(value):
                single[parameter.name] = parameter.read(value)
            elif not self.numeric:
                raise InputError(
                    f"{parameter.name} is a range; it must be one value, as the result is a table"
                )
            else:
                ranges[parameter] = as_array(value)
        return single, ranges

    def _compute(self, arguments: dict[str, Any]) -> Any:
        with np.errstate(all="ignore"):
            result = self.body(**arguments)
        if isinstance(result, Valuation):
            result = result.figure
        if self.numeric:
            require(abs(result) < math.inf, "these inputs have no finite result")
        return result


@overload
def function(body: Callable[P, Valuation]) -> Callable[P, Numbers]: ...
@overload
def function(body: Callable[P, R]) -> Callable[P, R]: ...
def function(body: Callable[..., Any]) -> Callable[..., Any]:
    """Declare a function of the library. Exported from `pyfuncs`, it is a worksheet function."""
    declaration = Declaration(body)

    @functools.wraps(body)
    def checked(*args: Any, **kwargs: Any) -> Any:
        given = declaration.signature.bind(*args, **kwargs).arguments
        return declaration.evaluate([given.get(p.name) for p in declaration.parameters])

    vars(checked)["declaration"] = declaration
    return checked


def declaration_of(candidate: object) -> Declaration | None:
    """The declaration behind a function, if it has one."""
    return getattr(candidate, "declaration", None)
