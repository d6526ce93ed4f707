"""Intervals for each group's rate or share, and for the difference between two groups."""

from typing import NamedTuple

import numpy as np
from scipy.special import betaincinv, gammaincinv, ndtri, stdtrit

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.stats.observations import Observations

TAIL = 0.025
TINY = 1e-12


class Difference(NamedTuple):
    """By how much one group's rate exceeds another's."""

    higher: int
    lower: int
    size: float
    low: float
    high: float


def intervals(counts: Floats, observed: Observations, are_shares: bool, tail: float = TAIL) -> tuple[Floats, Floats]:
    """The ends of each group's interval: Clopper and Pearson's for a share, and the exact Poisson one for a rate.

    As Korn and Graubard propose, it is taken for as many independent items as would vary as much as these clusters do.
    """
    size = _effective_sizes(counts, observed, are_shares, tail)
    count = observed.rates(counts) * size
    if not are_shares:
        low = np.where(count > 0, gammaincinv(count.clip(TINY), tail), 0)
        return low / size, (gammaincinv(count + 1, 1 - tail) / size).clip(max=1)
    rest = size - count
    low = np.where(count > 0, betaincinv(count.clip(TINY), rest + 1, tail), 0)
    return low, np.where(rest > TINY, betaincinv(count + 1, rest.clip(TINY), 1 - tail), 1)


def _effective_sizes(counts: Floats, observed: Observations, are_shares: bool, tail: float) -> Floats:
    totals, rates, residuals = observed.totals, observed.rates(counts), observed.residuals(counts)
    of_one = rates * (1 - rates) if are_shares else rates
    independent = totals**2 / observed.by_group(observed.squares)
    # A cluster pulls its group's rate towards itself, and so hides a part of its own residual.
    variance = observed.by_group(residuals**2 / (1 - observed.sizes / totals[observed.groups]).clip(TINY)) / totals**2
    clusters = totals**2 / observed.by_group(observed.sizes**2)
    caution = (stdtrit((clusters - 1).clip(1), tail) / ndtri(tail)) ** 2
    widening = variance * caution * independent / of_one.clip(TINY)
    # A group with no use, or with few, shows nothing of how uses gather. The others do.
    chance, between = observed.variance_parts(counts, residuals)
    expected = chance * observed.by_group(observed.squares) + between * observed.by_group(observed.sizes**2)
    usual = expected / observed.by_group(observed.squares) / max(float(np.average(of_one, weights=totals)), TINY)
    sizes: Floats = independent / np.maximum(widening, usual).clip(1)
    if not are_shares:
        return sizes
    largest = np.zeros(len(totals))
    np.maximum.at(largest, observed.groups, observed.sizes)
    return sizes.clip(totals / largest)  # Shares cannot vary more than if each cluster had all or nothing.


def widening(values: Floats, clusters: Ints) -> float:
    """How much wider an interval for their mean is if they come in these clusters, of which there are two or more."""
    residuals, numbers = values - values.mean(), np.unique(clusters, return_inverse=True)[1]
    sums = np.bincount(numbers, residuals)
    effect = float(sums @ sums) * len(sums) / (len(sums) - 1) / max(float(residuals @ residuals), TINY)
    return float(np.sqrt(max(effect, 1)) * stdtrit(len(sums) - 1, TAIL) / ndtri(TAIL))


def clearest_difference(counts: Floats, observed: Observations, are_shares: bool) -> Difference:
    """The pair of groups that differ most surely, with Newcombe's interval. It allows for the number of pairs."""
    rates = observed.rates(counts)
    pairs = len(rates) * (len(rates) - 1) // 2
    lows, highs = intervals(counts, observed, are_shares, TAIL / pairs)
    below, above = rates - lows, highs - rates
    sureness = (rates[:, None] - rates) / np.hypot(below[:, None], above).clip(TINY)
    np.fill_diagonal(sureness, -np.inf)
    higher, lower = divmod(int(sureness.argmax()), len(rates))
    size, alike = float(rates[higher] - rates[lower]), _correlation(counts, observed, higher, lower)

    def reach(one: float, other: float) -> float:
        return float(np.sqrt(max(one**2 + other**2 - 2 * alike * one * other, 0)))

    return Difference(
        higher, lower, size, size - reach(below[higher], above[lower]), size + reach(above[higher], below[lower])
    )


def _correlation(counts: Floats, observed: Observations, one: int, other: int) -> float:
    """Of two groups' rates, through the clusters that have a part in both. It is shrunk where those are few."""
    residuals = observed.residuals(counts)

    def by_cluster(values: Floats | Ints, group: int) -> Floats:
        return np.bincount(observed.clusters, np.where(observed.groups == group, values, 0)).astype(float)

    first, second = by_cluster(residuals, one), by_cluster(residuals, other)
    shared = np.count_nonzero(by_cluster(counts, one) * by_cluster(counts, other))
    lengths = float(np.linalg.norm(first) * np.linalg.norm(second))
    return float(first @ second / max(lengths, TINY) * shared / (shared + 2))
