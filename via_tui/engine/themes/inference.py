"""Intervals and tests for rates, with documents as the observations. docs/methods-themes.md has the formulas."""

from functools import cached_property
from math import lgamma, log

import numpy as np
from scipy.special import chdtrc, gammaincinv, stdtrit

from via_tui.engine.base.arrays import Floats, Ints

PER = 10_000
SEED = 1972
SHUFFLES = {200: 9_999, 2_000: 1_999}
"""For up to so many documents, how often they are shuffled. With more, the chi-squared distribution serves."""
FEWEST_ARRANGEMENTS = 20
"""With fewer ways to share out the documents, no p could reach 0.05."""
Z = 1.959964


def intervals(counts: Ints, words: Ints, groups: Ints) -> tuple[Floats, Floats]:
    """The ends of each group's 95% interval, per 10,000 words. The arguments have an entry for each document.

    It is the exact Poisson interval, widened by as much as the documents vary more than chance would make them.
    """
    total, length = np.bincount(groups, counts), np.bincount(groups, words)
    widening = _widening(counts - (total / length)[groups] * words, groups, total.clip(1))
    low = np.where(total > 0, gammaincinv((total / widening).clip(1e-9), 0.025), 0)
    high = gammaincinv(total / widening + 1, 0.975)
    return PER * low * widening / length, (PER * high * widening / length).clip(max=PER)


def share_intervals(counts: Ints, totals: Ints, groups: Ints) -> tuple[Floats, Floats]:
    """The same for shares, from 0 to 1. `totals` has each document's passages, or 1 if documents are counted.

    It is Wilson's interval, for as many independent passages as would vary as much as these documents do.
    """
    sizes, count, total = (np.bincount(groups, weights) for weights in (None, counts, totals))
    share = count / total
    widening = _widening(counts - share[groups] * totals, groups, (total * share * (1 - share)).clip(1e-9))
    independent = (total / widening).clip(sizes)
    pull = Z**2 / independent
    middle, reach = share + pull / 2, np.sqrt(pull * share * (1 - share) + pull**2 / 4)
    return ((middle - reach) / (1 + pull)).clip(0, share), ((middle + reach) / (1 + pull)).clip(share, 1)


def _widening(excess: Floats, groups: Ints, by_chance: Floats | Ints) -> Floats:
    """For each group, how many times more its documents' excesses vary than `by_chance`, and at least 1."""
    sizes = np.bincount(groups)
    spread = np.bincount(groups, excess**2) * sizes / (sizes - 1).clip(1)
    widening: Floats = (spread / by_chance * (stdtrit((sizes - 1).clip(1), 0.975) / Z) ** 2).clip(1)
    return widening


class Shuffler:
    """Tests on one set of documents. `words` and `groups` have an entry for each, in the order of the groups."""

    def __init__(self, words: Ints, groups: Ints) -> None:
        self._words, self._groups = words.astype(float), groups
        sizes = np.bincount(groups)
        self._firsts = np.cumsum(sizes) - sizes
        arrangements = lgamma(len(words) + 1) - sum(lgamma(size + 1) for size in sizes.tolist())
        self._is_enough = arrangements > log(FEWEST_ARRANGEMENTS) - 1e-9

    @cached_property
    def _orders(self) -> Ints:
        """In shape (shuffles + 1, documents). The first row is the true order."""
        size = len(self._words)
        shuffles = next((times for most, times in SHUFFLES.items() if size <= most), 0)
        orders = np.argsort(np.random.RandomState(SEED).random_sample((shuffles + 1, size)), axis=1).astype(np.int32)
        orders[0] = np.arange(size)
        return orders

    def _by_group(self, values: Floats) -> Floats:
        sums: Floats = np.add.reduceat(values[self._orders], self._firsts, axis=1)
        return sums

    @cached_property
    def _lengths(self) -> Floats:
        return self._by_group(self._words)

    def difference(self, counts: Ints) -> float | None:
        """The p of the groups' rates differing as much as they do. None where there is too little to test."""
        if not (self._is_enough and counts.any() and len(counts) > len(self._firsts)):
            return None
        excess = self._excess(counts)
        return self._p((self._by_group(excess) ** 2 / self._lengths).sum(axis=1), excess, len(self._firsts) - 1)

    def trend(self, counts: Ints, places: Floats) -> float | None:
        """The p of the rate rising or falling so steadily along `places`, which has an entry for each group."""
        if not (self._is_enough and counts.any()):
            return None
        excess, centred = self._excess(counts), places - places.mean()
        spread = self._lengths @ centred**2 - (self._lengths @ centred) ** 2 / self._words.sum()
        return self._p((self._by_group(excess) @ centred) ** 2 / spread, excess, 1)

    def _excess(self, counts: Ints) -> Floats:
        """Each document's count, less what it would have at the rate of all together."""
        excess: Floats = counts - counts.sum() / self._words.sum() * self._words
        return excess

    def _p(self, statistics: Floats, excess: Floats, freedom: int) -> float:
        if np.allclose(excess, 0):
            return 1.0
        if len(statistics) > 1:
            return float((statistics >= statistics[0] * (1 - 1e-9) - 1e-15).mean())
        return float(chdtrc(freedom, statistics[0] * self._words.sum() / (excess @ excess)))


def corrected(ps: list[float | None]) -> list[float | None]:
    """Benjamini and Hochberg's q for each p."""
    known = sorted(p for p in ps if p is not None)
    scaled = np.array(known) * len(known) / np.arange(1, len(known) + 1)
    qs = dict(zip(known, np.minimum.accumulate(scaled[::-1])[::-1].tolist(), strict=True))
    return [None if p is None else qs[p] for p in ps]
