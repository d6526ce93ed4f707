"""The ways in which observations could have fallen into their groups, if the groups made no difference.

Clusters with equally many observations may change places, and so may the observations within a cluster.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations, permutations, product
from math import lgamma, log

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.stats.observations import Observations

SEED = 1972
MOST, FEWEST = 10_000, 1_000
"""Up to MOST arrangements are all listed. Of more, as many are sampled as fit into ROOM, and FEWEST at the least."""
ROOM = 20_000_000

Pattern = tuple[int, ...]
"""The groups in which one cluster has a part."""


class Arrangements:
    """`groups` has a row for each arrangement, with a group for each observation. The first row is the true one."""

    def __init__(self, observed: Observations) -> None:
        self._true = observed.groups.astype(np.min_scalar_type(int(observed.groups.max())))
        order = np.lexsort((observed.groups, observed.clusters))
        parts = np.bincount(observed.clusters)[observed.clusters[order]]
        self._blocks = [order[parts == size].reshape(-1, size) for size in np.unique(parts).tolist()]
        """For each size of cluster, the numbers of the observations, with a row for each cluster."""
        self.are_all = sum(map(self._log_of_ways, self._blocks)) < log(MOST + 0.5)
        self.groups: Ints = self._listed() if self.are_all else self._sampled()

    def _patterns(self, block: Ints) -> Counter[Pattern]:
        return Counter(map(tuple, self._true[block].tolist()))

    def _log_of_ways(self, block: Ints) -> float:
        clusters, size = block.shape
        between = lgamma(clusters + 1) - sum(lgamma(times + 1) for times in self._patterns(block).values())
        return float(between + clusters * lgamma(size + 1))

    def _listed(self) -> Ints:
        found = self._true[None]
        for block in self._blocks:
            ways = [way for dealt in _deals(self._patterns(block)) for way in product(*map(permutations, dealt))]
            found = np.repeat(found, len(ways), axis=0)
            found[:, block] = np.tile(ways, (len(found) // len(ways), 1, 1))
        true = int((found == self._true).all(axis=1).argmax())
        found[[0, true]] = found[[true, 0]]
        return found

    def _sampled(self) -> Ints:
        chance = np.random.RandomState(SEED)  # This generator's stream never changes.
        found = np.tile(self._true, (min(max(ROOM // len(self._true), FEWEST), MOST), 1))
        for block in self._blocks:
            patterns = self._true[block]
            for row in found[1:]:
                dealt = patterns[chance.permutation(len(block))]
                if block.shape[1] > 1:
                    dealt = np.take_along_axis(dealt, chance.random_sample(block.shape).argsort(axis=1), axis=1)
                row[block] = dealt
        return found

    @property
    def least_p(self) -> float:
        """The share of arrangements that are the true one with the groups' names exchanged. They tie with it."""
        firsts = np.unique(self._true, return_index=True)[1][self._true]
        return float(np.mean([(row == row[firsts]).all() for row in self.groups]))

    def least_trend_p(self, places: Floats) -> float:
        """The same for a trend along these places, where only the mirror image ties."""
        true = places[self._true]
        mirrored = places.min() + places.max() - true
        ties = (np.array_equal(places[row], true) or np.allclose(places[row], mirrored) for row in self.groups)
        return sum(ties) / len(self.groups)


def _deals(patterns: Counter[Pattern]) -> Iterator[list[Pattern]]:
    """Each distinct order of these patterns."""
    (last, _), *others = patterns.most_common()
    size = patterns.total()

    def place(dealt: list[Pattern], free: list[int], waiting: list[tuple[Pattern, int]]) -> Iterator[list[Pattern]]:
        if not waiting:
            yield dealt
            return
        pattern, times = waiting[0]
        for chosen in combinations(free, times):
            more = list(dealt)
            for at in chosen:
                more[at] = pattern
            yield from place(more, [at for at in free if at not in chosen] if waiting[1:] else [], waiting[1:])

    return place([last] * size, list(range(size)), others)
