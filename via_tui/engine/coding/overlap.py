"""How many passages each pair of themes shares."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.coding.coded import coded_themes, in_scope


class Overlap(NamedTuple):
    theme: str
    other: str
    shared: int
    expected: float
    """How many they would share if each fell on the passages by chance."""
    ratio: float | None
    theme_passages: int
    other_passages: int


def overlaps(analysis: Analysis) -> Iterator[Overlap]:
    themes, total = coded_themes(analysis), int(in_scope(analysis).sum())
    sizes = [int(theme.is_coded.sum()) for theme in themes]
    for (one, size), (other, other_size) in combinations(zip(themes, sizes, strict=True), 2):
        shared, expected = int(np.count_nonzero(one.is_coded & other.is_coded)), size * other_size / max(total, 1)
        ratio = round(shared / expected, 4) if expected else None
        yield Overlap(one.name, other.name, shared, round(expected, 4), ratio, size, other_size)
