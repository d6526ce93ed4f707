"""Logistic regression with a standard normal prior on each weight, by Newton's method with conjugate gradients."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, sigmoid
from via_tui.engine.learning.sparse import Sparse

MOST_STEPS, MOST_INNER_STEPS = 40, 60
CLOSE_ENOUGH = 0.005
"""The fit ends with a step that moves no row's log odds by more than this."""


class Features(NamedTuple):
    """A row for each passage. The dense columns come first."""

    dense: Floats
    sparse: Sparse

    def times(self, weights: Floats) -> Floats:
        split = self.dense.shape[1]
        return self.dense @ weights[:split] + self.sparse.times(weights[split:])

    def summed(self, row_weights: Floats) -> Floats:
        return np.concatenate([row_weights @ self.dense, self.sparse.summed(row_weights)])

    def products(self) -> Floats:
        """The dot product of each pair of rows."""
        return self.dense @ self.dense.T + self.sparse.products()


def fitted(features: Features, offsets: Floats, is_yes: Flags) -> Floats:
    """The likeliest weights. A row's log odds are its offset plus its features times these."""
    narrow, used = features.sparse.narrowed()  # The other columns keep a weight of 0.
    found, split = _newton(Features(features.dense, narrow), offsets, is_yes), features.dense.shape[1]
    weights = np.zeros(split + features.sparse.shape[1])
    weights[:split], weights[split + used] = found[:split], found[split:]
    return weights


def _newton(features: Features, offsets: Floats, is_yes: Flags) -> Floats:
    def loss(weights: Floats, log_odds: Floats) -> float:
        return float(np.logaddexp(0, np.where(is_yes, -log_odds, log_odds)).sum() + weights @ weights / 2)

    weights, log_odds = np.zeros(features.dense.shape[1] + features.sparse.shape[1]), offsets
    for _ in range(MOST_STEPS):
        chances = sigmoid(log_odds)
        step = _solved(_curvature(features, chances), features.summed(is_yes - chances) - weights)
        change = features.times(step)
        while np.abs(change).max() > CLOSE_ENOUGH and loss(weights + step, log_odds + change) > loss(weights, log_odds):
            step, change = step / 2, change / 2
        weights, log_odds = weights + step, log_odds + change
        if np.abs(change).max() <= CLOSE_ENOUGH:
            break
    return weights


def _curvature(features: Features, chances: Floats) -> Callable[[Floats], Floats]:
    """The product of the loss's Hessian with a vector."""
    variances = chances * (1 - chances)
    return lambda vector: vector + features.summed(variances * features.times(vector))


def _solved(times: Callable[[Floats], Floats], target: Floats) -> Floats:
    """Nearly the vector that `times` turns into `target`."""
    solution, residual, direction = np.zeros_like(target), target, target
    for _ in range(MOST_INNER_STEPS):
        if (size := residual @ residual) <= 1e-3 * (target @ target):
            break
        image = times(direction)
        length = size / (direction @ image)
        solution, residual = solution + length * direction, residual - length * image
        direction = residual + (residual @ residual) / size * direction
    return solution
