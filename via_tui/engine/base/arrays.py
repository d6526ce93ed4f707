"""Names for the arrays that the engine passes around, and the steps that numpy lacks."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.signedinteger[Any]]
Floats = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]


def flags(size: int, raised: Ints | list[int]) -> Flags:
    result = np.zeros(size, dtype=bool)
    result[raised] = True
    return result


def ranges(starts: Ints, lengths: Ints) -> Ints:
    """The ranges that begin at `starts`, end to end."""
    ends = np.cumsum(lengths)
    result: Ints = np.repeat(starts - (ends - lengths), lengths) + np.arange(ends[-1] if len(ends) else 0)
    return result


def stable_order(values: Ints) -> Ints:
    """A stable argsort of numbers from 0 up. Sorting them with their places packed in is several times quicker."""
    shift = len(values).bit_length()
    if int(values.max(initial=0)).bit_length() + shift > 63:
        return np.argsort(values, kind="stable")
    packed = values.astype(np.int64)
    packed <<= shift
    packed |= np.arange(len(values))
    packed.sort()
    packed &= (1 << shift) - 1
    return packed


def distinct(values: Ints) -> Ints:
    """np.unique, which imports masked arrays and hashes, and on large integers takes many times as long as this."""
    ordered = np.sort(values)
    kept: Ints = ordered[np.diff(ordered, prepend=ordered[:1] - 1) != 0]
    return kept


class Buckets:
    """The positions at which each label stands in an array of labels below `size`."""

    def __init__(self, labels: Ints, size: int) -> None:
        self.positions: Ints = stable_order(labels)
        self.sizes: Ints = np.bincount(labels, minlength=size)
        self.starts: Ints = np.cumsum(self.sizes) - self.sizes

    def __getitem__(self, label: int) -> Ints:
        return self.positions[self.starts[label] : self.starts[label] + self.sizes[label]]

    def gather(self, labels: Ints) -> Ints:
        """The positions of several labels, end to end."""
        return self.positions[ranges(self.starts[labels], self.sizes[labels])]

    def listed(self, label: int) -> list[int]:
        """The same as `self[label]`, for Python loops, where numpy is slow on a few numbers at a time."""
        positions, bounds = self._as_lists
        return positions[bounds[label] : bounds[label + 1]]

    @cached_property
    def _as_lists(self) -> tuple[list[int], list[int]]:
        return self.positions.tolist(), [*self.starts.tolist(), len(self.positions)]


def best_first(scores: Floats | Ints, most: int) -> Ints:
    """The positions of the highest scores, highest first."""
    return np.argsort(-scores, kind="stable")[: max(most, 0)]


def unit(vectors: Floats) -> Floats:
    """The vectors along the last axis, each scaled to length 1. A zero vector stays as it is."""
    scaled: Floats = vectors / (np.linalg.norm(vectors, axis=-1, keepdims=True) + 1e-9)
    return scaled


def sigmoid(log_odds: Floats) -> Floats:
    chances: Floats = 1 / (1 + np.exp(-np.clip(log_odds, -30, 30)))
    return chances


def ranks(words: Sequence[str]) -> Ints:
    """Each word's place in the order of the alphabet."""
    return np.argsort(sorted(range(len(words)), key=words.__getitem__))


def middle(values: Floats | Ints) -> float:
    """The median, or the higher of two. np.median imports masked arrays, which takes longer than most uses of it."""
    return float(np.partition(values, len(values) // 2)[len(values) // 2])
