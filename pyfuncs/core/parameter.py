"""One argument of a declared function."""

import inspect
from dataclasses import dataclass
from typing import Any, Self, get_args

from pyfuncs.core.errors import InputError
from pyfuncs.core.kinds import Kind
from pyfuncs.core.ranges import is_range


@dataclass(frozen=True, eq=False)
class Parameter:
    """An argument's name, kind and default. A default of None reaches the body as None."""

    name: str
    kind: Kind
    required: bool
    default: Any

    @classmethod
    def of(cls, parameter: inspect.Parameter) -> Self:
        """Read a parameter that is annotated with a kind, or with `kind | None`."""
        hint = parameter.annotation
        if not hasattr(hint, "__metadata__"):
            hint = next(iter(get_args(hint)), None)
        kind = getattr(hint, "__metadata__", (None,))[-1]
        if not isinstance(kind, Kind):
            raise TypeError(f"the annotation of {parameter.name} names no kind")
        required = parameter.default is parameter.empty
        return cls(parameter.name, kind, required, None if required else parameter.default)

    def read(self, value: Any) -> Any:
        """Check and convert one value. None takes the default."""
        try:
            if value is None:
                if self.required:
                    raise InputError("is blank, and is required")
                if self.default is None:
                    return None
                value = self.default
            elif getattr(value, "ndim", None) == 0:
                value = value[()]
            return self.kind.read(value)
        except InputError as error:
            error.argument = self.name
            raise

    def spreads(self, value: Any) -> bool:
        """Whether a value is a range that gives one result for each of its cells."""
        try:
            return is_range(value) and not self.kind.takes_whole(value)
        except InputError as error:
            error.argument = self.name
            raise
