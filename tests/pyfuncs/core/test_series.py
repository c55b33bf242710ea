import numpy as np
import pytest

from pyfuncs.core.kinds import YearlyRate
from pyfuncs.core.series import BandsOf, SeriesOf

SERIES, BANDS = SeriesOf("", YearlyRate("")), BandsOf("", YearlyRate(""))


@pytest.mark.parametrize(
    "given", [0.04, [0.04, 0.04, 0.05], [["Return"], [0.04], [0.04], [None]], np.full((1, 2), 0.04)]
)
def test_a_series_is_one_number_or_a_row_or_column(given):
    assert SERIES.read(given).over(2, "returns").tolist() == [0.04, 0.04]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ([0.04, 0.05], "returns is a series of 2 years, shorter than the 3 needed"),
        ([0.04, None, 0.05], "in year 2 is blank"),
        ([0.04, 0.04, 4], "in year 3 is 4"),
        (["4,5", 0.04, 0.04, 0.04], 'in year 1 is "4,5"'),
        ([[2020, 0.04], [2021, 0.04]], "one row or column"),
        ([None, None], "no numbers"),
    ],
)
def test_a_faulty_series_is_refused(given, message):
    with pytest.raises(ValueError, match=message):
        SERIES.read(given).over(3, "returns")


def test_a_band_holds_until_the_next():
    bands = BANDS.read([["From", "Rate"], [16, 0.1], [26, 0.07], [None, None]])
    assert bands.at(np.array([16, 25.9, 26, 90])).tolist() == [0.1, 0.1, 0.07, 0.07]
    assert BANDS.read(0.03).at(50) == 0.03
    with pytest.raises(ValueError, match="withdrawal has no band for 15; its first starts at 16"):
        bands.require_from(15, "withdrawal")


@pytest.mark.parametrize(
    ("given", "message"),
    [([[26, 0.1], [16, 0.1]], "age 16 after 26"), ([[16, 0.1], [26, 7]], "from age 26 is 7")],
)
def test_faulty_bands_are_refused(given, message):
    with pytest.raises(ValueError, match=message):
        BANDS.read(given)
