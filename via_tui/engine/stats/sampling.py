"""A stratified random sample of passages: its strata, and how many to draw from each."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, best_first

NEAREST = 0.05
"""The uncoded passages with the best scores are a stratum: this share, or as many as are coded, up to a third."""
NEXT = 0.2
"""The share of the uncoded passages that make the stratum after that."""
DENSITIES = (1.0, 1.0, 0.7, 0.45, 0.3)
"""How likely a passage of each stratum is to be drawn, beside the others, where a theme is common."""
FOR_THE_CODED = 0.3
"""However rare a theme is, so much of the sample goes to its own passages, which alone tell its precision."""


def strata(scores: Floats, is_coded: Flags) -> Ints:
    """For each passage: 0 and 1 for the better and the weaker half of the coded, and 2 to 4 for the others."""
    order, found = best_first(scores, len(scores)), np.zeros(len(scores), dtype=np.int64)
    coded, others = order[is_coded[order]], order[~is_coded[order]]
    found[coded[len(coded) // 2 :]] = 1
    nearest = round(min(max(len(coded), NEAREST * len(others)), len(others) / 3))
    found[others] = 2 + np.searchsorted([nearest, nearest + NEXT * len(others)], np.arange(len(others)), "right")
    return found


def densities(strata: Ints) -> Floats:
    """For each of the five strata, the chance that its passages should have, beside a mean of 1."""
    found, sizes = np.array(DENSITIES), np.bincount(strata, minlength=len(DENSITIES))
    coded, others = found[:2] @ sizes[:2], found[2:] @ sizes[2:]
    if coded and others:
        found[:2] *= max(FOR_THE_CODED / (1 - FOR_THE_CODED) * others / coded, 1)
    relative: Floats = found * len(strata) / (found @ sizes)
    return relative


def allotted(wanted: Floats, drawn: Ints, left: Ints, more: int) -> Ints:
    """How many more to draw from each stratum, in proportion to what is wanted. Each gets one before any gets two."""
    added = np.zeros(len(wanted), dtype=np.int64)
    for _ in range(min(more, int(left.sum()))):
        so_far = drawn + added
        lack = np.where(so_far > 0, wanted / (so_far + 0.5), wanted + wanted.max())
        added[np.where(added < left, lack, -1).argmax()] += 1
    return added
