"""The HOST.* functions, through which translated formulas call back into Python.

Some run Annuitas' own functions, some mend a difference between the engine and Excel, and some
watch for a value that the engine would get wrong. Most take the key of their cell first.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import formualizer

from addin.catalogue import CATALOGUE
from addin.cells import call
from addin.values import CellError, Grid, Scalar, Value
from workbooks.calc.arithmetic import ARITHMETIC
from workbooks.calc.guards import GUARDS
from workbooks.calc.mapping import element, mapped
from workbooks.calc.own_functions import OWN, call_own
from workbooks.calc.references import References, Uncomputable
from workbooks.xlsx.address import Area, Cell

_ERRORS = {
    "Null": CellError.NULL,
    "Div": CellError.DIV0,
    "Value": CellError.VALUE,
    "Ref": CellError.REF,
    "Name": CellError.NAME,
    "Num": CellError.NUM,
    "Na": CellError.NA,
}
_KINDS = {error: kind for kind, error in _ERRORS.items()}
_FAILURES = {
    "Circ": "is part of a circular reference, or follows one",
    "Calc": "gives #CALC!, as an empty array does",
}


def from_engine(value: Any) -> Any:
    """An engine's value or array as a `Value`."""
    if type(value) is list:
        return [[c if type(c) is float else from_engine(c) for c in row] for row in value]
    if type(value) is dict:
        kind = value["kind"]
        if kind not in _ERRORS:
            raise Uncomputable(_FAILURES.get(kind, f"is beyond the engine ({kind})"))
        return _ERRORS[kind]
    return float(value) if type(value) is int else value


def to_engine(value: Value) -> Any:
    """A `Value` as the engine takes it."""
    if isinstance(value, list):
        return [[c if type(c) is float else to_engine(c) for c in row] for row in value]
    if isinstance(value, CellError):
        return {"type": "Error", "kind": _KINDS.get(value, "Value")}
    return value


class Callbacks:
    """The callbacks of one evaluation, with what they learn. A key is a place in `cells`."""

    def __init__(self, cells: list[Cell], references: References, dates_from_1904: bool) -> None:
        self.arrays: dict[Cell, Grid] = {}
        self.messages: dict[Cell, dict[str, None]] = {}
        self.uncomputable: dict[Cell, str] = {}
        self._cells, self._references, self._dates_from_1904 = cells, references, dates_from_1904

    def new_engine(self) -> formualizer.Workbook:
        """An empty workbook that knows the HOST.* functions."""
        settings = formualizer.EvaluationConfig()
        settings.enable_parallel = False
        settings.date_system = "1904" if self._dates_from_1904 else "1900"
        mode = formualizer.WorkbookMode.Interactive
        config = formualizer.WorkbookConfig(mode=mode, eval_config=settings, enable_changelog=False)
        engine = formualizer.Workbook(config=config)
        engine.set_temporal_egress("serial")
        keyed: dict[str, Callable[..., Value]] = {
            "CALL": self._call,
            "KEEP": self._keep,
            "ITEM": self._item,
            "MAP": self._map,
            "ADDRESS": self._address,
        }
        keyed |= {name: partial(_guard, check) for name, check in GUARDS.items()}
        functions = {name: self._keyed(body) for name, body in keyed.items()}
        functions |= {name: partial(_own, name) for name in OWN} | ARITHMETIC
        for name, function in functions.items():
            engine.register_function(f"HOST.{name}", function, min_args=1, max_args=255)
        return engine

    def _keyed(self, body: Callable[..., Value]) -> Callable[..., Any]:
        def callback(key: float, *arguments: Any) -> Any:
            cell = self._cells[int(key)]
            try:
                return to_engine(body(cell, *map(from_engine, arguments)))
            except Uncomputable as reason:
                self.uncomputable.setdefault(cell, str(reason))
                return to_engine(CellError.VALUE)

        return callback

    def _call(self, cell: Cell, name: str, *arguments: Value) -> Value:
        def report(error: Exception) -> None:
            self.messages.setdefault(cell, {})[str(error)] = None

        return call(CATALOGUE[name], arguments, report)

    def _keep(self, cell: Cell, result: Value) -> Scalar:
        """Hold an array formula's result here, so that the engine cannot spill it."""
        rows = result if isinstance(result, list) else [[result]]
        if not rows or not rows[0]:
            raise Uncomputable(_FAILURES["Calc"])
        self.arrays[cell] = [[0.0 if item is None else item for item in row] for row in rows]
        return self.arrays[cell][0][0]

    def _item(self, cell: Cell, first: Value, row: float, column: float) -> Scalar:
        """Another cell of a kept array. `first` is there so that the array is computed before."""
        rows = self.arrays.get(cell, [[CellError.VALUE]])
        item: Scalar = element(rows, int(row), int(column), CellError.NA)
        return item

    def _map(self, cell: Cell, function: str, pattern: str, *values: Value) -> Value:
        results = mapped(self.new_engine(), function, pattern, list(map(to_engine, values)))
        grid: Grid = from_engine(results)
        return grid

    def _address(self, cell: Cell, text: Value) -> Value:
        """What INDIRECT is given, as the engine spells it."""
        if isinstance(text, CellError):
            return text
        target = self._references.resolve(str(text), cell)
        if not isinstance(target, Area) and target.formula.count("$") >= 2:
            target = self._references.resolve(target.formula, cell)
        if not isinstance(target, Area):
            raise Uncomputable(f"gives INDIRECT the name {text}, which is not a fixed range")
        return self._references.spell(target)


def _guard(check: Callable[..., Value], cell: Cell, *arguments: Value) -> Value:
    return check(*arguments)


def _own(name: str, *arguments: Any) -> Any:
    try:
        return to_engine(call_own(name, *map(from_engine, arguments)))
    except Uncomputable:
        return {"type": "Error", "kind": "NImpl"}
