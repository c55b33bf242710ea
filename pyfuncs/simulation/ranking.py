"""Reading percentiles off a row of values without sorting it, which costs more than drawing it."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pyfuncs.core.arrays import Floats

_BUCKETS = 2**13


class Ranking(NamedTuple):
    """Values in buckets of equal width. Only the buckets that hold a wanted rank get sorted."""

    values: Floats
    grouped: Floats
    """The values bucket by bucket, in no order within each."""
    starts: NDArray[np.intp]
    """Where each bucket that holds any starts, and where the last ends."""

    @classmethod
    def of(cls, values: Floats) -> "Ranking":
        lowest, span = values.min(), np.ptp(values)
        places = (values - lowest) / span if 0 < span < np.inf else np.zeros(len(values))
        buckets = (places * _BUCKETS).astype(np.uint16)
        counts = np.bincount(buckets)
        # For 16-bit numbers this is a radix sort, in linear time.
        grouped = values.take(buckets.argsort(kind="stable"))
        return cls(values, grouped, np.append(0, counts[counts > 0].cumsum()))

    def at(self, share: Floats) -> Floats:
        """One percentile, exactly as from the sorted values."""
        last = len(self.values) - 1
        position = float(share) * last
        rank = min(int(position), last - 1)
        after, end = self.starts.searchsorted((rank, rank + 1), "right")
        start = self.starts[after - 1]
        low, high = np.sort(self.grouped[start : self.starts[end]])[rank - start :][:2]
        return np.asarray(low + (position - rank) * (high - low))
