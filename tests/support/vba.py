"""Annuitas' VBA in pyOpenVBA's interpreter and its model of Excel, calling xlwings' COM server.

Only xlwings' VBA module is replaced, as it loads a DLL. Its XLPy gives the `Connection` here.
"""

import datetime as dt
import inspect

from pyopenvba.apps.excel import ExcelApplication, Range
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import (
    EMPTY,
    MISSING,
    VBAArray,
    VBAErrorValue,
    VBAObject,
    member,
    method,
)
from pyopenvba.interpreter._objects import MemberSpec

from addin.values import CellError
from addin.vba.modules import FUNCTIONS, modules
from tests.support import windows_xlwings as com

USER = r"C:\Users\Zoë Müller"
_STAND_INS = f"""
Function XLPy()
    Set XLPy = Application.StartPython()
End Function

Function Environ(variable)
    If variable = "USERPROFILE" Then Environ = "{USER}"
End Function
"""
_SOURCES = {**modules(ribbon=True), "xlwings": _STAND_INS}


class Connection(VBAObject):
    """COM, between VBA's values and pywin32's."""

    def __init__(self, server):
        self.server, self.alive = server, True

    @method
    def CallUDF(self, script, fname, args):
        try:
            if not self.alive:
                raise com.ComError("The RPC server is unavailable.")
            return _from_com(self.server.call(fname, _to_com(args), script))
        except com.ComError as error:
            raise VBARuntimeError(-2147467259, str(error)) from None


class Button(VBAObject):
    def __init__(self, tag=""):
        self.tag = tag

    @member
    def Tag(self):
        return self.tag


class Excel:
    """An open add-in or live template, with one sheet to put arguments on."""

    def __init__(self, server, name="annuitas.xlam"):
        self.server, self.connections, self.start_failure, self.starts = server, [], "", 0
        self.actions, self.help, self.in_view, self.dates_from_1904 = [], {}, True, False
        self.app = ExcelApplication()
        self.app.freeze_clock(dt.datetime(2030, 1, 1))
        book, application = self.app.add_workbook(), self.app.application
        book.name, book.code_name = name, "ThisWorkbook"
        _give(book, IsAddin=lambda: name.endswith(".xlam"), Date1904=lambda: self.dates_from_1904)
        _give(book, FollowHyperlink=lambda Address: self.actions.append(("browse", Address)))
        _give(application, StartPython=self._start, MacroOptions=self._describe)
        _give(application, Caller=lambda: self.range("Z1"))
        _give(application, CalculateFull=lambda: self.actions.append(("calculate",)))
        _give(
            application.workbooks_,
            Open=lambda Filename, ReadOnly: self.actions.append(("open", Filename, ReadOnly)),
        )
        self.load("Annuitas", "AnnuitasRibbon", FUNCTIONS, "xlwings")

    def load(self, *names):
        """Add modules to the project. The help is slow to parse, and few tests need it."""
        for name in names:
            kind = "document" if name == "ThisWorkbook" else "standard"
            # The interpreter has no event sinks, so a test calls the handlers itself.
            self.app.add_module(_SOURCES[name].replace(" WithEvents ", " "), name=name, kind=kind)

    def open_add_in(self, other):
        """Put another project's workbook beside this one, within reach of Application.Run."""

        def run(Macro):
            book, procedure = Macro.split("!")
            assert book == other.app.workbook.name
            return other.app.interpreter.run(procedure)

        self.app.application.workbooks_.books.append(other.app.workbook)
        _give(self.app.application, Run=run)

    def range(self, address, rows=()):
        """A range of the sheet, filled from its first cell."""
        area = self.app.sheet(1).sheet.vba_get("Range", [address])
        for r, row in enumerate(rows, 1):
            for c, value in enumerate(row, 1):
                target = area.vba_get("Cells", [r, c])
                if isinstance(value, str):
                    target.vba_set("Value", f"'{value}")
                else:
                    target.vba_set("Value", _to_vba(value))
        return area

    def run(self, macro, *arguments):
        """Call a procedure. Gives its result as a Python value, a row, or rows."""
        return _read(self.app.interpreter.run(macro, list(map(_to_vba, arguments))), _cell)

    def _start(self):
        self.starts += 1
        if self.start_failure:
            raise VBARuntimeError(1000, self.start_failure)
        self.connections.append(Connection(self.server))
        return self.connections[-1]

    def _describe(self, Macro, Description, Category, ArgumentDescriptions=MISSING):
        if not self.in_view:
            raise VBARuntimeError(1004, "Cannot edit a macro on a hidden workbook.")
        meanings = [] if ArgumentDescriptions is MISSING else ArgumentDescriptions.items
        self.help[Macro] = (Description, Category, meanings)


def _give(owner, **members):
    """Add to one object of the model the members that it lacks."""
    owner._vba_members = dict(owner._vba_members)
    for name, body in members.items():
        owner._vba_members[name.lower()] = MemberSpec(
            name,
            "method",
            lambda _, *arguments, body=body: body(*arguments),
            parameters=tuple(inspect.signature(body).parameters),
        )


def _to_vba(value):
    if isinstance(value, list):
        return _array(value, 1, _to_vba)
    if isinstance(value, CellError):
        return VBAErrorValue(value.code)
    return EMPTY if value is None else value


def _from_com(value):
    return _array(value, 0, lambda cell: cell) if isinstance(value, list) else value


def _array(rows, base, convert):
    if not isinstance(rows[0], list):
        return VBAArray([(base, len(rows) + base - 1)], items=list(map(convert, rows)))
    bounds = [(base, size + base - 1) for size in (len(rows), len(rows[0]))]
    columns = zip(*rows, strict=True)
    return VBAArray(bounds, items=[convert(cell) for column in columns for cell in column])


def _read(value, convert, sequence=list):
    if not isinstance(value, VBAArray):
        return convert(value)
    if value.dimensions == 1:
        return sequence(_read(item, convert, sequence) for item in value.items)
    height = value.bounds[0][1] - value.bounds[0][0] + 1
    return sequence(sequence(map(convert, value.items[r::height])) for r in range(height))


def _cell(value):
    return CellError.of_code(value.number) if isinstance(value, VBAErrorValue) else value


def _to_com(arguments):
    def convert(value):
        assert not isinstance(value, Range), "a range must go by its Value2"
        if isinstance(value, VBAErrorValue):
            return com.COM_ERRORS + value.number
        if value is MISSING:
            return com.MISSING
        if value is EMPTY:
            return None
        # Without the interpreter's own subclasses.
        return next(plain(value) for plain in (bool, int, float, str) if isinstance(value, plain))

    return _read(arguments, convert, tuple)
