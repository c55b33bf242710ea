"""Every function through xlwings' real call_udf and generate_vba_wrapper."""

import datetime as dt
from decimal import Decimal

import pytest
from pytest import approx

import pyfuncs as f
from addin.catalogue import CATALOGUE, VOLATILE
from addin.values import CellError
from tests.support.sheets import value_of
from tests.support.windows_xlwings import MISSING, com_error, in_xlwings
from workbooks.calc.evaluate import evaluate
from workbooks.calc.parsing import function_name, parse

FACTOR = approx(f.annuity_factor(55, 0.04))
CASES = {
    "missing and blank": (("ANNUITY_FACTOR", (55.0, "4%", MISSING, None)), [[FACTOR]]),
    "required": (("ANNUITY_FACTOR", (MISSING, 0.04)), [["#VALUE!"]]),
    "currency": (("ANNUITY_FACTOR", (Decimal(55), Decimal("0.04"))), [[FACTOR]]),
    "not available": (("ANNUITY_FACTOR", (55.0, 0.04, com_error(CellError.NA))), [["#N/A"]]),
    "spill": (("ANNUITY_LEVEL", (-2146826243, 55.0, 0.04)), [["#SPILL!"]]),
    "column": (
        ("ANNUITY_FACTOR", (((55.0,), (5.0,), (-2146826281,)), 0.04)),
        [[FACTOR], ["#NUM!"], ["#DIV/0!"]],
    ),
    "row": (("ANNUITY_FACTOR", ((55.0, 55.0), 0.04)), [[FACTOR, FACTOR]]),
    "date": (("AGE_AT", (dt.datetime(1978, 4, 13, tzinfo=dt.UTC), 44561.0, "last")), [[43]]),
}


def example_call(name):
    """The function's own call in its example, as a formula and as COM's arguments."""
    nodes = [parse(CATALOGUE[name].help.example[1:])]
    node = next(n for n in nodes if function_name(n) == name or nodes.extend(n.children()))
    values = [
        MISSING if n.node_type() == "Omitted" else value_of(n.to_formula()) for n in node.children()
    ]
    values += [MISSING] * (len(CATALOGUE[name].parameters) - len(values))
    return node.to_formula(), tuple(
        tuple(map(tuple, v)) if isinstance(v, list) else v for v in values
    )


@pytest.fixture(scope="module")
def xlwings():
    calls = {name: (name, example_call(name)[1]) for name in CATALOGUE}
    calls |= {label: call for label, (call, _) in CASES.items()}
    answer = in_xlwings(list(calls.values()))
    answer.results = dict(zip(calls, answer.results, strict=True))
    return answer


def test_every_example_gives_what_it_gives_headless(xlwings):
    for name in CATALOGUE.keys() - VOLATILE:
        assert xlwings.results[name] == evaluate(example_call(name)[0])[0], name
    assert xlwings.results["ANNUITAS_ERRORS"][0] == ["time", "message"]


def test_com_values(xlwings):
    assert {label: xlwings.results[label] for label in CASES} == {
        label: expected for label, (_, expected) in CASES.items()
    }


def test_every_function_gets_a_wrapper_with_its_arguments_and_help(xlwings):
    assert xlwings.declared.keys() == CATALOGUE.keys()
    for name, declaration in CATALOGUE.items():
        names = (("" if p.required else "Optional ") + p.name for p in declaration.parameters)
        assert f"Function {name}({', '.join(names)})" in xlwings.vba
        declared = xlwings.declared[name]
        assert declared["ret"]["doc"] == declaration.help.summary
        assert [a["doc"] for a in declared["args"]] == list(declaration.help.arguments.values())
        assert declared["category"].startswith("Annuitas: ")
    assert xlwings.vba.count("Application.Volatile") == 1
