"""What a test or an interval rests on."""

from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints


class Observations:
    """Each is one cluster's part of one group. A cluster is a document, or all the documents of one person.

    `sizes` are their words, passages or documents, each times its weight. `squares` are the same with the weights
    squared. The counts that go with these are weighted too.
    """

    def __init__(
        self, groups: Ints, sizes: Floats | Ints, clusters: Ints | None = None, squares: Floats | None = None
    ) -> None:
        self.groups, self.sizes = groups, sizes.astype(float)
        self.clusters = np.arange(len(groups)) if clusters is None else np.unique(clusters, return_inverse=True)[1]
        self.squares = self.sizes if squares is None else squares

    def __len__(self) -> int:
        return len(self.groups)

    def by_group(self, values: Floats) -> Floats:
        return np.bincount(self.groups, values).astype(float)

    @cached_property
    def totals(self) -> Floats:
        return self.by_group(self.sizes)

    def rates(self, counts: Floats) -> Floats:
        return self.by_group(counts) / self.totals

    def excess(self, counts: Floats) -> Floats:
        """Each count, less what it would be at the rate of all groups together."""
        excess: Floats = counts - counts.sum() / self.sizes.sum() * self.sizes
        return excess

    def residuals(self, counts: Floats) -> Floats:
        """Each count, less what it would be at the rate of its own group."""
        residuals: Floats = counts - self.rates(counts)[self.groups] * self.sizes
        return residuals

    def variance_parts(self, counts: Floats, deviations: Floats) -> tuple[float, float]:
        """The a and b with which a·squares + b·sizes² best gives each count's variance.

        The first part is chance, and the second is the differences between clusters, which no length evens out.
        """
        rate, length, variance = (
            counts.sum() / self.sizes.sum(),
            self.sizes**2 / self.squares,
            deviations**2 / self.squares,
        )
        centred, mean = length - length.mean(), float(variance.mean())
        # A few uses may all fall in long documents. That does not make the short ones free of chance.
        beyond_chance = mean - rate * (1 - rate)
        if np.allclose(centred, 0) or beyond_chance <= 0:
            return mean, 0.0
        slope = float(np.clip(centred @ variance / (centred @ centred), 0, beyond_chance / length.mean()))
        return mean - slope * float(length.mean()), slope
