"""Whether a rate rises or falls steadily: in time, or along another scale such as age."""

from typing import NamedTuple

import numpy as np
from scipy.special import stdtr, stdtrit

from via_tui.engine.base.arrays import Floats
from via_tui.engine.stats.intervals import TAIL, TINY
from via_tui.engine.stats.observations import Observations
from via_tui.engine.stats.permutation import LEAST_P, Shuffler


class Drift(NamedTuple):
    """One way in which dates may stray from a line."""

    correlation: float
    """Between neighbouring dates."""
    share: float
    """Of a date's variance. The rest is chance, which falls with the date's size."""
    weight: float
    """Before the series is seen."""
    narrowing: float = 1
    """Of its standard error, since the average of the errors is too wide."""


DRIFTS = (
    Drift(0, 0.1, 0.285, 0.84),
    Drift(0, 0.85, 0.285, 0.84),
    Drift(0.7, 0.85, 0.005, 0.7),
    Drift(0.97, 0.85, 0.425, 0.96),
)
"""They were chosen by simulation, to keep the test's size."""


class Trend(NamedTuple):
    """The slope is the change in the rate for each step of 1 along the scale."""

    p: float
    slope: float
    low: float
    high: float


class Series:
    """Each date is one observation, however many rows it has, and neighbouring dates may be alike.

    A line is fitted under each of the DRIFTS. The slopes and their errors are averaged, by how likely each drift is.
    """

    def __init__(self, observed: Observations, places: Floats) -> None:
        self._observed, self._freedom = observed, len(places) - 2
        steps = np.abs(places[:, None] - places) / np.median(np.diff(np.unique(places)))
        chance = observed.by_group(observed.squares) / observed.totals**2
        self._line = np.stack([np.ones(len(places)), places - places.mean()], axis=1)
        self._precisions = [
            np.linalg.inv(one.share * one.correlation**steps + (1 - one.share) * np.diag(chance / np.median(chance)))
            for one in DRIFTS
        ]

    def trend(self, counts: Floats) -> Trend | None:
        if not counts.any():
            return None
        rates = self._observed.rates(counts)
        if np.allclose(rates, rates[0], rtol=1e-9, atol=0):
            return Trend(1.0, 0.0, 0.0, 0.0)
        slopes, errors, support = np.array([self._fitted(rates, one) for one in self._precisions]).T
        weights = np.exp(support - support.max()) * [one.weight for one in DRIFTS]
        slope = float(np.average(slopes, weights=weights))
        error = np.exp(np.average(np.log(errors * [one.narrowing for one in DRIFTS]), weights=weights))
        p = 2 * float(stdtr(self._freedom, -abs(slope) / error))
        return _with_interval(max(p, LEAST_P), slope, error, self._freedom)

    def _fitted(self, rates: Floats, precision: Floats) -> tuple[float, float, float]:
        """By generalised least squares: the slope, its standard error, and the restricted log-likelihood."""
        line = self._line
        spread = np.linalg.inv(line.T @ precision @ line)
        fitted = spread @ line.T @ precision @ rates
        residuals = rates - line @ fitted
        left = max(residuals @ precision @ residuals, TINY * (rates @ rates))
        support = np.linalg.slogdet(precision)[1] + np.linalg.slogdet(spread)[1] - self._freedom * np.log(left)
        return fitted[1], np.sqrt(spread[1, 1] * left / self._freedom), support / 2


class Gradient:
    """Along a scale that is not time, the clusters are the observations, as in Cochran and Armitage's test."""

    def __init__(self, shuffler: Shuffler, places: Floats) -> None:
        self._shuffler, self._places = shuffler, places

    def trend(self, counts: Floats) -> Trend | None:
        if not (test := self._shuffler.trend(counts, self._places)):
            return None
        observed = self._shuffler.observed
        places, excess = self._places[observed.groups], observed.excess(counts)
        centred = places - np.average(places, weights=observed.sizes)
        pulls = centred / (observed.sizes @ centred**2)
        slope = float(pulls @ counts)
        residuals = excess - slope * centred * observed.sizes
        by_cluster = np.bincount(observed.clusters, pulls * residuals)
        freedom = max(len(by_cluster) - 2, 1)
        # The few uses of a rare theme may all stand near the middle, where they would make the slope seem sure.
        chance, between = observed.variance_parts(counts, residuals)
        expected = pulls**2 @ (chance * observed.squares + between * observed.sizes**2)
        is_crossed = len(by_cluster) < len(observed)
        variance = by_cluster @ by_cluster if is_crossed else max(by_cluster @ by_cluster, expected)
        return _with_interval(test.p, slope, float(np.sqrt(variance * len(by_cluster) / freedom)), freedom)


def _with_interval(p: float, slope: float, error: float, freedom: int) -> Trend:
    reach = float(error * stdtrit(freedom, 1 - TAIL))
    return Trend(p, slope, slope - reach, slope + reach)
