from pytest import approx

import pyfuncs as pf
from tests.support.tools import ROOT
from workbooks.refresh import Refreshed, refresh
from workbooks.xlsx.address import Cell
from workbooks.xlsx.document import Document


def committed():
    return Document.open(ROOT / "templates" / "uk-db.xlsx")


def test_the_worked_examples_by_function_and_by_plain_formulas():
    document = committed()
    outputs = Refreshed(document, [], []).outputs()
    for member, published in (("active", 188_829.58), ("pensioner", 457_605.33)):
        plain = document.value(document.area(f"plain_{member}").first)
        assert [outputs[f"psal_{member}"], plain] == approx([published] * 2, rel=1e-5)
    totals = [outputs[f"{name}_total"] for name in ("final_average", "career_average", "flat")]
    assert totals == approx([4_502_713.33, 4_285_973.33, 2_634_000], abs=0.005)
    assert [row[0] for row in outputs["projection"]] == list(range(2017, 2056))
    assert document.value(document.area("checks_idle").first) == 0


def test_it_reconciles_on_a_users_own_member_table_and_scale():
    scale = [["Age", 2018, 2030], [20, 0.02, 0.01], [90, 0.01, 0]]
    settings = {"date_of_birth": "1990-08-01", "date_joined": "2012-03-01", "retirement_age": 68}
    settings |= {"table": "Own", "own_male_table": pf.mort_table("PMA92").tolist()}
    book = refresh(committed(), settings | {"scale_b": "Own", "own_scale_b": scale})
    assert book.problems == []
    rates = pf.mort_period("PMA92", scale, 2017, 2055)
    assert book.outputs()["projection"][-1][6] == approx(
        pf.psal_pensioner(26_800, 69, 0.03, 0.02, rates)
    )


def test_overtyping_the_workings_fails_the_checks():
    document = committed()
    cell = Cell("Decrements", 10, 4)
    document.remove_formulas([cell])
    document.sheets[cell.sheet].store(cell, 0.2, computed=False)
    assert any("check fails: PSAL, active" in line for line in refresh(document).problems)
