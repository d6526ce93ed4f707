"""A matrix that is mostly zeros. Importing scipy's would take longer than learning from a sheet of answers."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, distinct, ranges


class Sparse:
    """`rows`, `columns` and `values` have an entry for each cell that is filled, in the order of the rows."""

    def __init__(self, rows: Ints, columns: Ints, values: Floats, shape: tuple[int, int]) -> None:
        self.rows, self.columns, self.values, self.shape = rows, columns, values, shape

    @cached_property
    def _bounds(self) -> Ints:
        return self.rows.searchsorted(np.arange(self.shape[0] + 1))

    def times(self, vector: Floats) -> Floats:
        products, is_filled = np.zeros(self.shape[0]), np.diff(self._bounds) > 0
        cells = vector.astype(self.values.dtype).take(self.columns) * self.values
        products[is_filled] = np.add.reduceat(cells, self._bounds[:-1][is_filled])
        return products

    def summed(self, weights: Floats) -> Floats:
        """The sum of the rows, each times its weight."""
        return np.bincount(self.columns, self.values * weights[self.rows], self.shape[1]).astype(float, copy=False)

    def take(self, rows: Ints, scale: float = 1) -> "Sparse":
        sizes = self._bounds[rows + 1] - self._bounds[rows]
        cells, new_rows = ranges(self._bounds[rows], sizes), np.repeat(np.arange(len(rows)), sizes)
        return Sparse(new_rows, self.columns[cells], scale * self.values[cells], (len(rows), self.shape[1]))

    def narrowed(self) -> tuple["Sparse", Ints]:
        """The matrix without its empty columns, and the numbers of those that it keeps."""
        used = distinct(self.columns)
        return Sparse(self.rows, used.searchsorted(self.columns), self.values, (self.shape[0], len(used))), used

    def products(self) -> Floats:
        """The dot product of each pair of rows, for a matrix that has few."""
        narrow, _ = self.narrowed()
        dense = np.zeros(narrow.shape, np.float32)
        dense[narrow.rows, narrow.columns] = narrow.values
        return dense @ dense.T


def stacked(parts: Sequence[Sparse]) -> Sparse:
    firsts = np.cumsum([0, *(part.shape[0] for part in parts)]).tolist()
    return Sparse(
        np.concatenate([part.rows + first for part, first in zip(parts, firsts, strict=False)]),
        np.concatenate([part.columns for part in parts]),
        np.concatenate([part.values for part in parts]),
        (firsts[-1], parts[0].shape[1]),
    )
