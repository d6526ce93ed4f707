"""The test of whether groups differ, and the correction for testing many themes."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
from scipy.special import chdtrc

from via_tui.engine.base.arrays import Floats
from via_tui.engine.stats.arrangements import FEWEST, ROOM, Arrangements
from via_tui.engine.stats.observations import Observations

LEVEL = 0.05
LEAST_P = 1e-300
"""No p is 0, though a computer may round it so."""
WELL_FILLED = 50
"""If each group can expect so many observations that have the theme, the chi-squared distribution is near enough."""
UNEQUAL_SIZES = 0.01
AT_A_TIME = 500_000


class Test(NamedTuple):
    p: float
    least: float
    """The p that these same counts would give in their most unequal arrangement."""
    arrangements: int
    """0 where the chi-squared distribution stood in for them."""
    is_exact: bool
    is_raised: bool = False
    """The observations differ in size between the groups, and p is the higher one of the chi-squared distribution."""


class Shuffler:
    """Tests on one set of observations."""

    def __init__(self, observed: Observations) -> None:
        self.observed = observed
        self._measures = (observed.sizes, observed.squares, observed.sizes**2)

    @cached_property
    def _arrangements(self) -> Arrangements:
        return Arrangements(self.observed)

    @property
    def _is_vast(self) -> bool:
        """Shuffling so many is slow."""
        observed = self.observed
        return len(observed) > ROOM // FEWEST and len(observed) == observed.clusters.max() + 1

    @cached_property
    def least_p(self) -> float:
        """No counts could give a lower p with these observations."""
        return 0.0 if self._is_vast else self._arrangements.least_p

    def _by_group(self, values: Floats) -> Floats:
        """Their sums, in shape (arrangements, groups)."""
        arranged, groups, having = self._arrangements.groups, len(self.observed.totals), np.flatnonzero(values)
        step, sums = max(AT_A_TIME // len(having), 1), []
        for start in range(0, len(arranged), step):
            rows = arranged[start : start + step, having]
            cells = rows + groups * np.arange(len(rows))[:, None]
            sums.append(np.bincount(cells.ravel(), np.tile(values[having], len(rows)), groups * len(rows)))
        return np.concatenate(sums, dtype=float).reshape(-1, groups)

    @cached_property
    def _arranged_measures(self) -> list[Floats]:
        return list(map(self._by_group, self._measures))

    @cached_property
    def _sizes_differ(self) -> bool:
        """Whether some groups have larger observations than others. Then these cannot quite change places."""
        numbers = np.bincount(self.observed.groups)
        spreads = _spread(self._arranged_measures[0] / numbers, numbers.astype(float))
        return _share_as_great(spreads, spreads[0]) < UNEQUAL_SIZES

    def difference(self, counts: Floats) -> Test | None:
        """How often the groups' rates would differ as much by chance. None where there is too little to test."""
        if self.least_p > LEVEL + 1e-9:
            return None
        return self._test(counts, _spread, len(self.observed.totals) - 1)

    def trend(self, counts: Floats, places: Floats) -> Test | None:
        """The same for a steady rise or fall along `places`, which has an entry for each group."""
        is_coarse = self.least_p > LEVEL + 1e-9 and self._arrangements.least_trend_p(places) > LEVEL + 1e-9
        return None if is_coarse else self._test(counts, partial(_steepness, places), 1)

    def _test(self, counts: Floats, statistic: Callable[[Floats, Floats], Floats], freedom: int) -> Test | None:
        if not counts.any():
            return None
        observed, excess = self.observed, self.observed.excess(counts)
        if np.allclose(excess, 0):
            return Test(1.0, 1.0, 1, is_exact=True)
        chance, between = observed.variance_parts(counts, excess)

        def measured(counts: Floats, sizes: Floats, squares: Floats, squared_sizes: Floats) -> Floats:
            return statistic(counts / sizes, sizes**2 / (chance * squares + between * squared_sizes))

        def by_chi_squared(counts: Floats) -> float:
            return max(float(chdtrc(freedom, measured(counts, *map(observed.by_group, self._measures)))), LEAST_P)

        totals, rarer = (
            observed.by_group(counts),
            min(np.count_nonzero(counts), np.count_nonzero(counts < observed.sizes)),
        )
        if self._is_vast and rarer * np.bincount(observed.groups).min() / len(observed) >= WELL_FILLED:
            return Test(by_chi_squared(totals), 0.0, 0, is_exact=False)
        found = measured(self._by_group(counts), *self._arranged_measures)
        p, least = _share_as_great(found, found[0]), _share_as_great(found, found.max())
        if self._sizes_differ:  # Yates's correction brings each group half a use nearer to what is expected.
            half = observed.by_group(observed.squares) / observed.totals / 2
            if (higher := by_chi_squared(totals - observed.by_group(excess).clip(-half, half))) > p:
                return Test(higher, least, len(found), self._arrangements.are_all, is_raised=True)
        return Test(p, least, len(found), self._arrangements.are_all)


def _share_as_great(values: Floats, value: float) -> float:
    return float((values >= value * (1 - 1e-9) - 1e-12).mean())


def _spread(rates: Floats, weights: Floats) -> Floats:
    """Cochran's Q: the squared distances of the groups' rates from their mean, each over its variance."""
    spread: Floats = (weights * _centred(rates, weights) ** 2).sum(axis=-1)
    return spread


def _steepness(places: Floats, rates: Floats, weights: Floats) -> Floats:
    """The part of that which a straight line explains."""
    centred = _centred(places, weights)
    steepness: Floats = (weights * centred * rates).sum(axis=-1) ** 2 / (weights * centred**2).sum(axis=-1)
    return steepness


def _centred(values: Floats, weights: Floats) -> Floats:
    centred: Floats = values - (weights * values).sum(axis=-1, keepdims=True) / weights.sum(axis=-1, keepdims=True)
    return centred


def corrected(ps: list[float | None]) -> list[float | None]:
    """Benjamini and Hochberg's q for each p."""
    known = sorted(p for p in ps if p is not None)
    scaled = np.array(known) * len(known) / np.arange(1, len(known) + 1)
    qs = dict(zip(known, np.minimum.accumulate(scaled[::-1])[::-1].tolist(), strict=True))
    return [None if p is None else qs[p] for p in ps]
