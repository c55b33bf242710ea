"""The UDF module in xlwings' real COM server. test_hosts.py has the cases that all hosts share."""

import datetime as dt
from decimal import Decimal

import pytest
from pytest import approx

import pyfuncs as f
from addin.catalogue import CATALOGUE

FACTOR = approx(f.annuity_factor(55, 0.04))


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        ("ANNUITY_FACTOR", (Decimal(55), Decimal("0.04")), FACTOR),
        ("ANNUITY_FACTOR", (55, 0.04), FACTOR),
        ("ANNUITY_LEVEL", (-2146826243, 55.0, 0.04), "#SPILL!"),
        ("ANNUITY_FACTOR", ((55.0, -2146826281), 0.04), [FACTOR, "#DIV/0!"]),
        ("ANNUITY_FACTOR", (55.0, 0.04, ()), FACTOR),
        ("AGE_AT", (dt.datetime(1978, 4, 13, tzinfo=dt.UTC), 44561.0, "last"), 43),
    ],
)
def test_values_that_only_com_sends(com_server, name, arguments, expected):
    assert com_server.call(name, arguments) == expected


def test_xlwings_knows_each_function_with_its_arguments_and_help(com_server):
    known, vba = com_server.declarations()
    assert known.keys() == CATALOGUE.keys()
    for name, declaration in CATALOGUE.items():
        names = (("" if p.required else "Optional ") + p.name for p in declaration.parameters)
        assert f"Function {name}({', '.join(names)})" in vba
        assert known[name]["ret"]["doc"] == declaration.help.summary
        assert [a["doc"] for a in known[name]["args"]] == list(declaration.help.arguments.values())
        assert known[name]["category"].startswith("Annuitas: ")
    assert vba.count("Application.Volatile") == 1
