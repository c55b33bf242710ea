"""xlwings' own Windows code for UDFs, run on any system with stand-ins for pywin32.

It patches modules for good, so it runs in a process of its own: use `ComServer`.
"""

import ctypes
import importlib
import io
import os
import pickle
import subprocess
import sys
import traceback
from types import SimpleNamespace
from unittest.mock import MagicMock

from tests.support.tools import ROOT

MISSING = -2147352572
"""What COM sends for an argument that is left out."""
COM_ERRORS = -2146828288
"""What COM adds to the number of a cell's error."""

_PYWIN32 = """pythoncom pywintypes win32api win32con win32gui win32process win32event win32timezone
win32com win32com.client win32com.server win32com.server.dispatcher win32com.server.policy
win32com.server.util"""


class ComError(Exception):
    """An exception in the server, or its end."""


class ComServer:
    """The Python that Excel starts. Use it in a `with` block."""

    def __enter__(self):
        command = [sys.executable, "-m", "tests.support.windows_xlwings"]
        pipe = subprocess.PIPE
        self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, cwd=ROOT)
        return self

    def __exit__(self, *_):
        self._process.communicate(timeout=60)

    def call(self, name, arguments, module="addin.udfs"):
        """What VBA gets from CallUDF for COM's arguments: a value, a row, or rows."""
        return self._ask("call", module, name, arguments)

    def declarations(self):
        """What xlwings knows of each function, and the VBA that it would write itself."""
        return self._ask("declarations")

    def _ask(self, *request):
        pickle.dump(request, self._process.stdin)
        self._process.stdin.flush()
        answer, failure = pickle.load(self._process.stdout)
        if failure:
            raise ComError(failure)
        return answer


def _as_on_windows():
    import xlwings

    for name in _PYWIN32.split():
        sys.modules[name] = MagicMock(__file__=name)
    sys.modules["pywintypes"].TimeType = type("TimeType", (), {})
    sys.modules["win32com"].server.util.unwrap.side_effect = ValueError("not a COM object")
    for name in ("CDispatch", "CoClassBaseClass", "DispatchBaseClass"):
        setattr(sys.modules["win32com.client"], name, type(name, (), {}))
    ctypes.oledll = ctypes.windll = ctypes.PyDLL = MagicMock()
    windows, udfs, server = (
        importlib.import_module(f"xlwings.{name}") for name in ("_xlwindows", "udfs", "com_server")
    )
    xlwings.engines.add(xlwings.Engine(impl=windows.engine))
    xlwings.engines.active = xlwings.engines["excel"]
    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    return udfs, server.XLPython()


def _serve():
    udfs, server = _as_on_windows()

    def declarations():
        module, vba = importlib.import_module("addin.udfs"), io.StringIO()
        udfs.generate_vba_wrapper("addin.udfs", module, vba, SimpleNamespace(Name="annuitas.xlam"))
        known = {k: v.__xlfunc__ for k, v in vars(module).items() if hasattr(v, "__xlfunc__")}
        return known, vba.getvalue()

    while sys.stdin.buffer.peek():
        request, *arguments = pickle.load(sys.stdin.buffer)
        try:
            reply = {"call": server.CallUDF, "declarations": declarations}[request](*arguments), ""
        except Exception:
            reply = None, traceback.format_exc()
        pickle.dump(reply, sys.stdout.buffer)
        sys.stdout.flush()


if __name__ == "__main__":
    _serve()
    # xlwings' exit handler would look for Excel.
    os._exit(0)
