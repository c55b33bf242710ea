"""What xlwings Lite does around a custom function whose arguments are raw."""

import importlib.util
import inspect
import json
import sys
import tempfile
from pathlib import Path
from types import ModuleType

ERRORS = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")
FUNCTIONS = {}


class JsNull:
    """Pyodide's null."""


def func(function=None, volatile=False):
    if function is None:
        return lambda function: func(function, volatile)
    FUNCTIONS[function.__name__.upper()] = function
    function.volatile = volatile
    return function


def arg(name, convert, doc):
    def decorate(function):
        assert convert == "raw" and name in inspect.signature(function).parameters
        function.help = {name: doc, **getattr(function, "help", {})}
        return function

    return decorate


def to_python(matrix):
    """Every argument is a matrix, or null if left out. One of a single row or cell is unwrapped."""
    if matrix is None:
        return None
    if len(matrix) == len(matrix[0]) == 1:
        return matrix[0][0]
    rows = [[JsNull() if cell is None else cell for cell in row] for row in matrix]
    return rows[0] if len(rows) == 1 else rows


def to_excel(result):
    rows = result if isinstance(result, list) else [[result]]
    return [[{"error": cell} if cell in ERRORS else cell for cell in row] for row in rows]


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    sys.path.append(str(folder / "site"))
    tempfile.tempdir = str(folder)
    assert not any(map(importlib.util.find_spec, ("pyfuncs", "addin", "workbooks")))
    sys.modules["xlwings"] = ModuleType("xlwings")
    vars(sys.modules["xlwings"]).update(func=func, arg=arg)
    # From text and with no file of its own, and again as after an edit.
    for _ in range(2):
        exec((folder / "main.py").read_text(), {"__name__": "main"})
    calls = json.load(sys.stdin)
    results = [to_excel(FUNCTIONS[name](*map(to_python, given))) for name, given in calls]
    functions = {
        name: [f.__doc__, getattr(f, "help", {}), f.volatile] for name, f in FUNCTIONS.items()
    }
    json.dump({"results": results, "functions": functions}, sys.stdout, allow_nan=False)
