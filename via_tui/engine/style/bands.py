"""Whole numbers gathered into bands, each given by its lowest number. The last band has no top."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.style.classes import span


def band_of(values: Ints, lows: Sequence[int]) -> Ints:
    """-1 for a value below them all."""
    return np.searchsorted(lows, values, side="right") - 1


def band_labels(lows: Sequence[int]) -> list[str]:
    return [*(span(low, stop - 1) for low, stop in pairwise(lows)), f"{lows[-1]}+"]
