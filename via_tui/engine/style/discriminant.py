"""Fisher's linear discriminant, regularised so that it can learn from fewer samples than features."""

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.style.profiles import COMMONEST, ROUNDING


class Discriminant:
    """Learns the columns to use, their scale and their weights from the given rows alone.

    `values` has shape (samples, features) and holds rates or lengths, whose square roots have a steadier spread.
    `groups` has shape (samples,) and numbers each row's group from 0. Some group must have two rows.
    """

    def __init__(self, values: Floats, groups: Ints) -> None:
        varying = np.flatnonzero(values.std(axis=0) > ROUNDING)
        self.columns: Ints = varying[np.argsort(-values.mean(axis=0)[varying], kind="stable")[:COMMONEST]]
        roots = np.sqrt(values[:, self.columns])
        centres = np.array([roots[groups == group].mean(axis=0) for group in range(groups.max() + 1)])
        residuals, freedom = roots - centres[groups], len(roots) - len(centres)
        # One more observation, as spread out as all groups together, keeps a chance agreement from counting as proof.
        self._scale = np.sqrt(((residuals**2).sum(axis=0) + roots.var(axis=0)) / (freedom + 1))
        self._origin = centres.mean(axis=0)
        self._centres = (centres - self._origin) / self._scale
        inverse = np.linalg.inv(shrunk_correlations(residuals, freedom))
        self._weights = inverse @ self._centres.T
        self._products = self._centres @ self._weights
        # The centre of a few rows is off by chance, which makes it seem further from everything than it is.
        scatter = residuals / self._scale
        self._allowances = ((scatter @ inverse) * scatter).sum() / freedom / np.bincount(groups)

    def judge(self, row: Floats) -> tuple[int | None, float]:
        """The nearest group, and a margin that is 0 on the border with the next nearest and near 1 at its centre.

        No group is given where two are equally near. A large group is no likelier than a small one.
        """
        scores = self._standard(row) @ self._weights - (self._products.diagonal() - self._allowances) / 2
        best, second = np.argsort(-scores)[:2]
        lead = scores[best] - scores[second]
        apart = self._products[best, best] + self._products[second, second] - 2 * self._products[best, second]
        if min(lead, apart) < ROUNDING:
            return None, 0.0
        return int(best), float(2 * lead / apart)

    def separation(self) -> Floats:
        """What each of `columns` adds to the squared distances between the groups."""
        parts: Floats = (self._centres.T * self._weights).sum(axis=1)
        return parts

    def places(self, values: Floats) -> Floats:
        """Each row on the two axes that separate the groups best, with the first group on the low side of both."""
        sizes, axes = (part[..., :-3:-1] for part in np.linalg.eigh(self._products))
        axes = axes * np.where(axes[0] > 0, -1, 1) / np.sqrt(np.where(sizes > ROUNDING, sizes, np.inf))
        places: Floats = self._standard(values) @ self._weights @ axes
        return places

    def _standard(self, values: Floats) -> Floats:
        standard: Floats = (np.sqrt(values[..., self.columns]) - self._origin) / self._scale
        return standard


def shrunk_correlations(residuals: Floats, freedom: int) -> Floats:
    """The (features, features) correlations of the (samples, features) residuals, shrunk towards 0.

    They shrink by the share of their squares that chance would give, which is 1 / freedom for each.
    """
    lengths = np.linalg.norm(residuals, axis=0)
    directions = residuals / np.where(lengths > ROUNDING, lengths, np.inf)
    correlations: Floats = directions.T @ directions
    np.fill_diagonal(correlations, 0)
    found, by_chance = (correlations**2).sum(), len(lengths) * (len(lengths) - 1) / freedom
    correlations *= 1 - by_chance / found if found > by_chance else 0
    np.fill_diagonal(correlations, 1)
    return correlations
