"""The directions in which a text's sentences vary most. Those tell less of a theme than of tone and length."""

import numpy as np

from via_tui.engine.base.arrays import Floats
from via_tui.engine.base.results import kept
from via_tui.engine.io.cache import Slot

FEW_SENTENCES = 500
"""What so many sentences say of their spread is half believed."""


class Spread:
    def __init__(self, vectors: Floats, slot: Slot = Slot()) -> None:  # noqa: B008 - it is a tuple
        """The vectors have a mean of 0. `slot` is where the cache may keep their axes."""
        self.belief = len(vectors) / (len(vectors) + FEW_SENTENCES)
        """How far the text is long enough to learn from as a whole, from 0 to 1."""
        variances, axes = slot.keep(
            lambda: [one.ravel() for one in np.linalg.eigh((vectors.T @ vectors).astype(float))]
        )
        self._axes = axes.reshape(len(variances), len(variances))
        self._variances = self.belief * variances * len(variances) / (variances.sum() + 1e-9) + 1 - self.belief

    def damped(self, vectors: Floats, ridge: float, power: float = 1) -> Floats:
        """The vectors with less of what varies most. The mean variance is 1, so a high `ridge` changes little."""
        return vectors @ self._damping(ridge, power)

    @kept(2)
    def _damping(self, ridge: float, power: float) -> Floats:
        damping: Floats = (self._axes * (ridge / (self._variances + ridge)) ** power) @ self._axes.T
        return damping.astype(np.float32)
