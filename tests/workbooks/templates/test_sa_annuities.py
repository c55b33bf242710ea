from pytest import approx

import pyfuncs
from workbooks.templates import build


def test_a_users_inputs_reach_the_results():
    changes = {"age": 65, "sex": "female", "paths": 50}
    book = build("sa-annuities", changes | {"fee_50": 0.01})
    basis = dict(pyfuncs.la_basis().tolist()) | changes | {"fee 0.5": 0.01}
    assert book.problems == []
    assert book.outputs()["living_pv"] == approx(pyfuncs.la_income_pv(basis, 0.5, 0.075, 1))
    assert book.outputs()["wp_pv"] == approx(pyfuncs.wp_income_pv(basis))
