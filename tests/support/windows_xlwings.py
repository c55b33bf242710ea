"""xlwings' own Windows code for UDFs, run on any system with stand-ins for pywin32.

It patches modules for good, so it runs in a process of its own: use `in_xlwings`.
"""

import ctypes
import importlib
import io
import os
import pickle
import subprocess
import sys
from types import SimpleNamespace
from unittest.mock import MagicMock

from tests.support.tools import ROOT

MISSING = -2147352572
"""What COM sends for an argument that is left out."""

_PYWIN32 = """pythoncom pywintypes win32api win32con win32gui win32process win32event win32timezone
win32com win32com.client win32com.server win32com.server.dispatcher win32com.server.policy
win32com.server.util"""


def com_error(error):
    """What COM sends for a cell in error."""
    return error.code - 2146828288


def in_xlwings(calls):
    """Make calls, each a name and COM's arguments. Returns their results, the VBA and the help."""
    done = subprocess.run(
        [sys.executable, "-m", "tests.support.windows_xlwings"],
        input=pickle.dumps(calls),
        capture_output=True,
        cwd=ROOT,
        timeout=600,
    )
    assert done.returncode == 0, done.stderr.decode()
    return pickle.loads(done.stdout)


def _as_on_windows():
    import xlwings

    for name in _PYWIN32.split():
        sys.modules[name] = MagicMock(__file__=name)
    sys.modules["pywintypes"].TimeType = type("TimeType", (), {})
    for name in ("CDispatch", "CoClassBaseClass", "DispatchBaseClass"):
        setattr(sys.modules["win32com.client"], name, type(name, (), {}))
    ctypes.oledll = ctypes.windll = ctypes.PyDLL = MagicMock()
    windows, udfs, _ = (
        importlib.import_module(f"xlwings.{name}") for name in ("_xlwindows", "udfs", "com_server")
    )
    xlwings.engines.add(xlwings.Engine(impl=windows.engine))
    xlwings.engines.active = xlwings.engines["excel"]
    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    return udfs


if __name__ == "__main__":
    calls = pickle.load(sys.stdin.buffer)
    udfs = _as_on_windows()
    module = importlib.import_module("addin.udfs")
    vba = io.StringIO()
    udfs.generate_vba_wrapper("addin.udfs", module, vba, SimpleNamespace(Name="annuitas.xlam"))
    answer = SimpleNamespace(
        results=[udfs.call_udf("addin.udfs", name, arguments) for name, arguments in calls],
        vba=vba.getvalue(),
        declared={k: v.__xlfunc__ for k, v in vars(module).items() if hasattr(v, "__xlfunc__")},
    )
    pickle.dump(answer, sys.stdout.buffer)
    sys.stdout.flush()
    # xlwings' exit handler would look for Excel.
    os._exit(0)
