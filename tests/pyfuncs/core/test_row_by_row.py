import numpy as np

from addin.cells import call
from addin.values import CellError
from pyfuncs.core.errors import require
from pyfuncs.core.function import Valuation, declaration_of, function
from pyfuncs.core.kinds import Money
from pyfuncs.core.row_by_row import row_by_row


def test_bad_rows_cost_only_themselves_and_one_pass_for_each_cause():
    seen, messages = [], []

    @function
    @row_by_row
    def halved(S: Money) -> Valuation:
        assert np.ndim(S) == 0
        seen.append(S)
        require(S > 10, "S is {}; it is too small", S)
        require(S < 90, "S is {}; it is too large", S)
        return Valuation(S / 2, list)

    column = [[1.0], [20.0], [2.5], [95.0], [3.0], [40.0]]
    rows = call(declaration_of(halved), [column], messages.append)
    bad = [CellError.NUM]
    assert rows == [bad, [10], bad, bad, bad, [20]]
    assert list(map(str, messages)) == [
        "HALVED: S is 1; it is too small [row 1 and 2 more]",
        "HALVED: S is 95; it is too large [row 4]",
    ]
    assert len(seen) == 6 + 3 + 2
