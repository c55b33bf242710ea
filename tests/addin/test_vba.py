"""The wrappers' own logic, run by a VBA interpreter. test_hosts.py has the cell-value cases."""

import datetime as dt
from types import SimpleNamespace

import pytest
from pytest import approx

import pyfuncs as f
from addin.catalogue import CATALOGUE, category
from addin.values import CellError
from addin.vba.modules import literal
from tests.support.vba import USER, Button, Excel
from tests.support.windows_xlwings import ComError

FACTOR = approx(f.annuity_factor(55, 0.04), rel=1e-13)
NUM, VALUE = CellError.NUM, CellError.VALUE


@pytest.fixture
def excel(com_server):
    return Excel(com_server)


def latest_message(excel):
    return excel.run("ANNUITAS_ERRORS")[1][1]


def test_each_error_comes_back_as_itself_alone_in_a_row_and_in_a_column(excel):
    for error in CellError:
        assert excel.run("ANNUITY_FACTOR", error, 0.04) is error
        assert excel.run("ANNUITY_FACTOR", [55.0, error], 0.04) == [FACTOR, error]
        assert excel.run("ANNUITY_FACTOR", [[55.0], [error]], 0.04) == [[FACTOR], [error]]


def test_text_stays_text(excel):
    assert excel.run("ANNUITAS_VERSION") == f.__version__
    assert excel.run("ANNUITY_FACTOR_WORKINGS", 118.0, 0.04)[0][:2] == ["item", "time"]


def test_a_currency_format_costs_no_decimals(excel):
    price = excel.range("A1", [[1.23456789]])
    price.vba_set("NumberFormat", "$#,##0.00")
    assert float(price.vba_get("Value")) == 1.2346
    assert excel.run("ANNUITY_LEVEL", price, 55.0, 0.04) == f.annuity_level(1.23456789, 55, 0.04)


def test_whole_columns_and_rows_end_where_the_sheet_does(excel):
    excel.range("A2", [[55.0], [55.0]])
    assert excel.run("ANNUITY_FACTOR", excel.range("A:A"), 0.04) == [[VALUE], [FACTOR], [FACTOR]]
    excel.range("B2", [[5.0]])
    assert excel.run("ANNUITY_FACTOR", excel.range("2:2"), 0.04) == [FACTOR, NUM]


def test_a_range_of_several_areas_is_refused(excel):
    excel.range("A1", [[55.0], [56.0], [57.0]])
    assert excel.run("ANNUITY_FACTOR", excel.range("A1,A3"), 0.04) is VALUE
    assert latest_message(excel) == "ANNUITY_FACTOR: A1,A3 has several areas; give one range"


def test_dates_from_1904_are_refused_and_other_functions_work(excel):
    assert excel.run("AGE_AT", 28593.0, 44561.0, "last") == 43
    excel.dates_from_1904 = True
    assert excel.run("AGE_AT", 28593.0, 44561.0, "last") is VALUE
    assert "from 1904" in latest_message(excel)
    assert excel.run("ANNUITY_FACTOR", 55.0, 0.04) == FACTOR


def test_long_text_is_cut_to_what_an_array_may_hold(excel):
    excel.run("ANNUITY_FACTOR", 55.0, 0.04, "x" * 300)
    assert len(latest_message(excel)) == 255


def test_long_text_on_its_own_is_whole():
    excel = Excel(SimpleNamespace(call=lambda *_: "x" * 300))
    assert excel.run("ANNUITAS_VERSION") == "x" * 300


def test_python_is_started_once_and_again_if_it_ends(excel):
    assert [excel.run("ANNUITY_FACTOR", 55.0, 0.04) for _ in range(3)] == [FACTOR] * 3
    assert excel.starts == 1
    excel.connections[0].alive = False
    assert excel.run("ANNUITY_FACTOR", 55.0, 0.04) == FACTOR
    assert excel.starts == 2


@pytest.mark.parametrize("retry", ["wait", "button"])
def test_a_failed_start_gives_errors_and_its_cause_and_is_not_tried_for_each_cell(excel, retry):
    excel.start_failure = "Could not load xlwings64.dll"
    assert [excel.run("ANNUITY_FACTOR", 55.0, 0.04) for _ in range(3)] == [VALUE] * 3
    assert latest_message(excel).endswith("run annuitas doctor. Could not load xlwings64.dll")
    assert excel.starts == 1
    excel.start_failure = ""
    if retry == "wait":
        excel.app.freeze_clock(dt.datetime(2030, 1, 1, 0, 1))
    else:
        excel.run("Recalculate", Button())
        assert excel.actions == [("calculate",)]
    assert excel.run("ANNUITY_FACTOR", 55.0, 0.04) == FACTOR


def test_an_exception_in_python_gives_an_error_and_the_end_of_its_traceback():
    class Broken:
        def call(self, *_):
            raise ComError(f"Traceback:\n{'  File ...' * 90}\nModuleNotFoundError: numpy")

    excel = Excel(Broken())
    assert excel.run("ANNUITY_FACTOR", 55.0, 0.04) is VALUE
    assert latest_message(excel).endswith("ModuleNotFoundError: numpy")
    assert len(latest_message(excel)) <= 255


def test_a_live_template_works_alone_and_prefers_the_python_of_the_add_in(com_server):
    alone = Excel(com_server, "pension.xlsm")
    assert alone.run("ANNUITY_FACTOR", 55.0, 0.04) == FACTOR
    beside = Excel(com_server, "pension.xlsm")
    beside.open_add_in(add_in := Excel(com_server))
    assert beside.run("ANNUITY_FACTOR", 55.0, 0.04) == FACTOR
    assert (alone.starts, beside.starts, add_in.starts) == (1, 0, 1)


def test_the_function_wizard_gets_all_help_once_a_workbook_is_in_view(excel):
    excel.load("ThisWorkbook", "AnnuitasHelp")
    excel.in_view = False
    excel.run("ThisWorkbook.Workbook_Open")
    assert excel.help == {}
    excel.in_view = True
    excel.run("ThisWorkbook.waiting_WorkbookActivate", excel.app.workbook)
    assert len(excel.help) == len(CATALOGUE)
    for name, declaration in CATALOGUE.items():
        summary, group, meanings = excel.help[f"'annuitas.xlam'!{name}"]
        assert (summary, group) == (declaration.help.summary, f"Annuitas: {category(declaration)}")
        written = list(declaration.help.arguments.values())
        assert [text.removeprefix("Optional. ") for text in meanings] == written
        assert max(map(len, (summary, group, *meanings))) <= 255


def test_help_is_spelled_in_ascii(excel):
    for text in ("", 'a "b"', "ä at 4% − δ", "×"):
        assert literal(text).isascii()
        assert excel.app.evaluate(literal(text)) == text


def test_the_errors_button_shows_as_many_as_fit(excel):
    for age in range(200, 240):
        excel.run("ANNUITY_FACTOR", float(age), 0.04)
    excel.run("ShowMessages", Button())
    ((_, shown, *_),) = excel.app.dialogs
    assert "age is 239" in shown.splitlines()[0]
    assert shown.endswith("=ANNUITAS_ERRORS() lists more.") and len(shown) <= 1024


def test_the_buttons_open_what_was_installed(excel):
    excel.run("OpenReference", Button())
    excel.run("OpenTemplate", Button("kenya-income"))
    assert excel.actions == [
        ("browse", rf"{USER}\.annuitas\reference.html"),
        ("open", rf"{USER}\.annuitas\templates\kenya-income.xlsm", True),
    ]
