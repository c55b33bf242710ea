"""One suite of cell-value cases, and every function's example, through every host.

An argument is a value typed into the formula, a list of rows that stands on the sheet, or SKIPPED.
"""

import datetime as dt

import pytest
from pytest import approx

import pyfuncs as f
from addin.catalogue import CATALOGUE, VOLATILE
from addin.lite.host import call_from_lite
from addin.values import CellError, serial_of
from tests.support import vba, windows_xlwings as com
from tests.support.lite import in_lite
from tests.support.sheets import annuitas, new_book, stored, value_of
from workbooks.calc.evaluate import evaluate
from workbooks.calc.parsing import function_name, parse
from workbooks.cli.output import full_text
from workbooks.xlsx.address import Area, Cell

SKIPPED = object()
DIV0, NA, NUM, VALUE = CellError.DIV0, CellError.NA, CellError.NUM, CellError.VALUE
AF, BORN = "ANNUITY_FACTOR", dt.datetime(1978, 4, 13)
A55, A60 = (approx(f.annuity_factor(age, 0.04), rel=1e-13) for age in (55, 60))
MONTHLY = approx(f.annuity_factor(55, 0.04, frequency=12), rel=1e-13)
TABLE = [["age", "qx"], [55.0, 0.5], [56.0, 1.0], [None, None]]

CASES = {
    "left out": (AF, [55.0, 0.04], [[A55]]),
    "skipped": (AF, [55.0, 0.04, SKIPPED, 12.0], [[MONTHLY]]),
    "blank and optional": (AF, [55.0, 0.04, [[None]], [[None]]], [[A55]]),
    "blank and required": (AF, [[[None]], 0.04], [[VALUE]]),
    "empty text": (AF, [55.0, 0.04, ""], [[A55]]),
    "zero is not missing": (AF, [55.0, 0.04, *[SKIPPED] * 5, 0.0], [[0]]),
    "numbers as text": (AF, [[[" 55 "]], "4%", "am92"], [[A55]]),
    "text that is no number": (AF, [55.0, [["0,04"]]], [[VALUE]]),
    "text that spells an error": (AF, [[["#N/A"]], 0.04], [[VALUE]]),
    "true is no number": (AF, [55.0, [[False]]], [[VALUE]]),
    "a rate of 4": (AF, [55.0, 4.0], [[NUM]]),
    "an error": (AF, [[[DIV0]], 0.04], [[DIV0]]),
    "an error that is optional": (AF, [55.0, 0.04, [[NA]]], [[NA]]),
    "an error in a table": (AF, [55.0, 0.04, [[55.0, 0.5], [56.0, NA]]], [[NA]]),
    "dates": (
        "AGE_AT",
        [[[BORN], [28593.0], ["1978-04-13"], ["13/04/1978"]], [[dt.datetime(2021, 4, 12)]], "last"],
        [[42], [42], [42], [VALUE]],
    ),
    "a table": (AF, [55.0, 0.25, TABLE], [[approx(1 + 0.5 / 1.25)]]),
    "a column": (AF, [[[55.0], [60.0]], 0.04], [[A55], [A60]]),
    "a row": (AF, [[[55.0, None, 60.0]], 0.04], [[A55, VALUE, A60]]),
    "a grid": (AF, [[[55.0], [60.0]], [[0.04, 4.0]]], [[A55, NUM], [A60, NUM]]),
    "bad rows": (
        AF,
        [[[55.0], [None], [NA], ["x"], [5.0], ["60"]], 0.04],
        [[A55], [VALUE], [NA], [VALUE], [NUM], [A60]],
    ),
    "a column of names": (AF, [55.0, 0.04, [["AM92"], [None], [NA]]], [[A55], [A55], [NA]]),
}


def as_rows(answer):
    answer = answer if isinstance(answer, list) else [answer]
    return answer if isinstance(answer[0], list) else [answer]


def each_cell(convert, rows):
    return [list(map(convert, row)) for row in rows]


def nearly(cell):
    """BLAS adds in another order on another number of threads, and each process has its own."""
    return approx(cell, rel=1e-10, abs=1e-12) if isinstance(cell, float) else cell


def place(rows, k, top=1):
    """Where the rows of the kth argument stand."""
    return Area.at(Cell("Data", top, 11 + 10 * k), len(rows), len(rows[0]))


def through_call_udf(calls, server):
    errors = {error.value: error for error in CellError}

    def cell(value):
        return com.COM_ERRORS + value.code if isinstance(value, CellError) else value

    def argument(value):
        if isinstance(value, list):
            return tuple(map(tuple, each_cell(cell, value)))
        return com.MISSING if value is SKIPPED else value

    answers = (as_rows(server.call(name, tuple(map(argument, given)))) for name, given in calls)
    return [each_cell(lambda value: errors.get(value, value), rows) for rows in answers]


def through_vba(calls, server):
    excel = vba.Excel(server)

    def argument(k, value):
        if isinstance(value, list):
            serials = each_cell(lambda c: serial_of(c) if isinstance(c, dt.date) else c, value)
            return excel.range(place(value, k).address, serials)
        return vba.MISSING if value is SKIPPED else value

    return [as_rows(excel.run(name, *map(argument, range(60), given))) for name, given in calls]


def through_lite(calls, folder):
    def cell(value):
        if isinstance(value, CellError):
            return {"type": "Error", "basicValue": value.value}
        if isinstance(value, dt.date):
            return {"type": "FormattedNumber", "basicValue": cell(serial_of(value))}
        # JavaScript has one kind of number.
        return int(value) if isinstance(value, float) and value.is_integer() else value

    def argument(value):
        rows = value if isinstance(value, list) else [[value]]
        return None if value is SKIPPED else each_cell(cell, rows)

    answer = in_lite(folder, [(name, list(map(argument, given))) for name, given in calls])
    assert answer["functions"] == {
        name: [d.help.summary, d.help.arguments, name in VOLATILE] for name, d in CATALOGUE.items()
    }
    return [
        each_cell(lambda c: CellError(c["error"]) if isinstance(c, dict) else c, rows)
        for rows in answer["results"]
    ]


def through_refresh(cases, folder):
    areas = []
    with new_book(folder / "cases.xlsx", default_date_format="yyyy-mm-dd") as (_, sheet):

        def argument(k, value, top):
            if not isinstance(value, list):
                typed = f'"{value}"' if isinstance(value, str) else full_text(value)
                return "" if value is SKIPPED else typed
            area = place(value, k, top)
            for at, cell in zip(area.cells(), (c for row in value for c in row), strict=True):
                sheet.write(at.address, f"={cell.value}" if isinstance(cell, CellError) else cell)
            return area.address

        for n, (name, given, expected) in enumerate(cases):
            top = 1 + 10 * n
            areas.append(Area.at(Cell("Data", top, 1), len(expected), len(expected[0])).address)
            arguments = ",".join(argument(k, value, top) for k, value in enumerate(given))
            sheet.write_array_formula(areas[-1], f"{{={name}({arguments})}}")
    annuitas("refresh", folder / "cases.xlsx")
    return [as_rows(stored(folder / "cases.xlsx", area)) for area in areas]


@pytest.fixture(scope="module")
def examples():
    """Each function's own call in its example, and what it gives headless."""
    found = {}
    for name in sorted(CATALOGUE.keys() - VOLATILE):
        nodes = [parse(CATALOGUE[name].help.example[1:])]
        node = next(n for n in nodes if function_name(n) == name or nodes.extend(n.children()))
        given = [
            SKIPPED if n.node_type() == "Omitted" else value_of(n.to_formula())
            for n in node.children()
        ]
        rows, _ = evaluate(node.to_formula())
        found[name] = (name, given, each_cell(nearly, rows))
    return found


@pytest.mark.parametrize("host", ["call_udf", "vba", "lite", "refresh"])
def test_every_host_gives_the_same(host, examples, com_server, tmp_path):
    cases = CASES if host == "refresh" else CASES | examples
    calls = [(name, given) for name, given, _ in cases.values()]
    results = {
        "call_udf": lambda: through_call_udf(calls, com_server),
        "vba": lambda: through_vba(calls, com_server),
        "lite": lambda: through_lite(calls, tmp_path),
        "refresh": lambda: through_refresh(cases.values(), tmp_path),
    }[host]()
    for (label, (*_, expected)), result in zip(cases.items(), results, strict=True):
        assert result == expected, label


def test_lite_turns_what_it_cannot_carry_into_a_real_error():
    for cell in ({"type": "Error", "basicValue": "#SPILL!"}, {"type": "Error"}, {"type": "Array"}):
        assert call_from_lite(AF, 55, 0.04, cell) == "#VALUE!"
