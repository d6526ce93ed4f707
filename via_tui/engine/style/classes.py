"""Values grouped into classes: equal bins for a histogram, pooled classes for a contingency table, or fixed bands."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from via_tui.engine.base.arrays import Ints

MOST_BARS = 25
MOST_CLASSES = 10


def bins(values: Ints) -> tuple[list[str], list[int]]:
    """Equal bins. Where the longest hundredth would squeeze the rest into a few of them, it shares an open one."""
    if not len(values):
        return [], []
    low, high = int(values.min()), int(values.max())
    usual = int(np.percentile(values, 99, method="higher"))
    width = (usual - low) // (MOST_BARS - 1) + 1
    counts = np.bincount(np.minimum((values - low) // width, MOST_BARS - 1)).tolist()
    firsts = range(low, low + width * len(counts), width)
    labels = [span(first, min(first + width - 1, high)) for first in firsts]
    if high >= firsts.stop:
        labels[-1] = f"{firsts[-1]}+"
    return labels, counts


def span(first: int, last: int) -> str:
    return str(first) if first == last else f"{first}–{last}"


def pool(sizes: Ints, least: float) -> Ints:
    """Where each pool begins, when neighbours join until they hold `least`. A smaller rest joins the last pool."""
    totals = np.append(0, np.cumsum(sizes, dtype=float))
    firsts = [0] if len(sizes) else []
    while firsts:
        following = int(totals.searchsorted(totals[firsts[-1]] + max(least, 1)))
        if following >= len(sizes) or totals[-1] - totals[following] < max(least, 1):
            break
        firsts.append(following)
    return np.array(firsts, dtype=int)


def classes(values: Ints, least: float) -> tuple[list[str], Ints]:
    """The labels of classes that hold at least so many values each, and each value's class."""
    distinct, counts = np.unique(values, return_counts=True)
    firsts = pool(counts, least)
    while len(firsts) > MOST_CLASSES:
        least *= 1.1
        firsts = pool(counts, least)
    lows, highs = distinct[firsts], distinct[np.append(firsts, len(distinct))[1:] - 1]
    return list(map(span, lows.tolist(), highs.tolist())), lows.searchsorted(values, "right") - 1


def band_of(values: Ints, lows: Sequence[int]) -> Ints:
    """The band of each value, or -1 below the first. `lows` has each band's lowest number; the last has no top."""
    return np.searchsorted(lows, values, side="right") - 1


def band_labels(lows: Sequence[int]) -> list[str]:
    return [*(span(low, stop - 1) for low, stop in pairwise(lows)), f"{lows[-1]}+"]
