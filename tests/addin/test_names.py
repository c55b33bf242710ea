"""Names that VBA or Excel would reject. One such name stops the whole add-in from compiling."""

import re

import pytest
from openpyxl.utils.formulas import FORMULAE
from pyopenvba.formula._calc.catalog import EXCEL_FUNCTIONS
from pyvbaanalysis.lexer.keyword_table import is_reserved_identifier

from addin.catalogue import CATALOGUE

LIKE_A_CELL = re.compile(r"[A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*")
USED_BY_WRAPPERS = {"callannuitas", "application", "err", "xlpy", "caller"}
MOST_ARGUMENTS = 60


def objections(function, arguments):
    lowered = [name.lower() for name in (function, *arguments)]
    for name in lowered:
        # 128 letters is the limit of Office.js, and the lowest of any host.
        if not re.fullmatch(r"[a-z][a-z0-9_]{0,127}", name):
            yield f"{name} is not spelled as VBA allows"
        if is_reserved_identifier(name):
            yield f"{name} is a keyword of VBA"
        if name in USED_BY_WRAPPERS:
            yield f"{name} would hide a name that the wrappers use"
        if lowered.count(name) > 1:
            yield f"{name} is there twice, as VBA ignores case"
    if LIKE_A_CELL.fullmatch(function):
        yield f"{function} looks like a cell"
    if function in EXCEL_FUNCTIONS or function in FORMULAE:
        yield f"{function} is a function of Excel"
    if len(arguments) > MOST_ARGUMENTS:
        yield f"VBA takes at most {MOST_ARGUMENTS} arguments"


def test_vba_and_excel_accept_every_name():
    found = {
        name: list(objections(name, [parameter.name for parameter in declaration.parameters]))
        for name, declaration in CATALOGUE.items()
    }
    assert {name: reasons for name, reasons in found.items() if reasons} == {}


@pytest.mark.parametrize(
    ("function", "arguments", "reason"),
    [
        ("GOOD", ["type"], "keyword"),
        ("GOOD", ["Date"], "keyword"),
        ("GOOD", ["scale"], "keyword"),
        ("SINGLE", [], "keyword"),
        ("GOOD", ["_age"], "not spelled"),
        ("GOOD", ["δ"], "not spelled"),
        ("GOOD", ["s", "S"], "twice"),
        ("FUND", ["fund"], "twice"),
        ("GOOD", ["application"], "hide"),
        ("QX65", [], "like a cell"),
        ("R1C1", [], "like a cell"),
        ("DURATION", [], "of Excel"),
        ("XLOOKUP", [], "of Excel"),
        ("GOOD", [f"a{k}" for k in range(61)], "at most 60"),
    ],
)
def test_a_bad_name_is_refused(function, arguments, reason):
    assert reason in " ".join(objections(function, arguments))
