"""Names for the arrays that the engine passes around, and the steps that numpy lacks."""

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


class Buckets:
    """The positions at which each label stands in an array of labels below `size`."""

    def __init__(self, labels: Ints, size: int) -> None:
        self.positions: Ints = np.argsort(labels, kind="stable")
        self.sizes: Ints = np.bincount(labels, minlength=size)
        self.starts: Ints = np.cumsum(self.sizes) - self.sizes

    def __getitem__(self, label: int) -> Ints:
        return self.positions[self.starts[label] : self.starts[label] + self.sizes[label]]

    def gather(self, labels: Ints) -> Ints:
        """The positions of several labels, end to end."""
        return self.positions[ranges(self.starts[labels], self.sizes[labels])]
