"""Names for the arrays that the engine passes around, and the steps that numpy lacks."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.signedinteger[Any]]
Floats = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]

_SCATTER = np.uint64(0x9E3779B97F4A7C15)
"""The factor of Fibonacci hashing."""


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
    """A stable argsort. numpy has a quick radix sort, but only for 16 bits, so this sorts by 16 at a time."""
    rest = values.astype(np.int64) - (values.min() if len(values) else 0)
    order: Ints = np.argsort(rest.astype(np.uint16), kind="stable")
    for shift in range(16, int(rest.max(initial=0)).bit_length(), 16):
        order = order.take(np.argsort((rest >> shift).astype(np.uint16).take(order), kind="stable"))
    return order


def distinct(values: Ints) -> Ints:
    """np.unique, which imports masked arrays and hashes, and on large integers takes many times as long as this."""
    ordered = np.sort(values)
    kept: Ints = ordered[np.diff(ordered, prepend=ordered[:1] - 1) != 0]
    return kept


def representatives(keys: NDArray[np.uint64]) -> tuple[Ints, Ints]:
    """Some of the keys' places, and for every key the one among them that has the same key.

    A few keys may be chosen more than once. That is the price of hashing, which takes a fraction of a sort's time.
    """
    places, bits = np.arange(len(keys)), len(keys).bit_length() + 1
    slots = ((keys * _SCATTER) >> np.uint64(64 - bits)).astype(np.int64)
    table = np.empty(1 << bits, dtype=np.int32)
    table[slots] = places
    stand_ins = np.where(keys.take(holders := table.take(slots)) == keys, holders, places)
    is_chosen = stand_ins == places
    return np.flatnonzero(is_chosen), (np.cumsum(is_chosen) - 1).take(stand_ins)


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


def at_even_steps(size: int, most: int) -> Ints:
    """The places of up to `most` of so many items: the middle one of each equal part."""
    return np.unique((2 * np.arange(most) + 1) * size // (2 * most))[:size]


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
