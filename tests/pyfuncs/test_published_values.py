import pytest

from tests.support.sheets import reference_rows, value_of


@pytest.mark.parametrize("row", reference_rows("life-values.csv"), ids=lambda row: row["formula"])
def test_published_life_value(row):
    expected = pytest.approx(float(row["value"]), abs=float(row["tolerance"]))
    assert value_of(row["formula"]) == expected, row["source"]
