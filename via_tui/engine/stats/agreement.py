"""How far coders agree on yes and no, beyond what chance would give."""

from itertools import combinations
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints

MISSING = -1


class Agreement(NamedTuple):
    """Over the items that two or more coders answered. Kappa and alpha are None where all answers are the same."""

    items: int
    observed: float | None
    kappa: float | None
    alpha: float | None


def agreement(answers: Ints) -> Agreement:
    """`answers` has a row for each coder and a column for each item: 1 for yes, 0 for no, or MISSING.

    With over two coders, the agreement is the mean over each item's pairs, and kappa the mean over pairs of coders.
    """
    answers = answers[:, (answers != MISSING).sum(axis=0) > 1]
    if not answers.size:
        return Agreement(0, None, None, None)
    yes, no = (answers == 1).sum(axis=0), (answers == 0).sum(axis=0)
    given = yes + no
    observed = float(np.mean(1 - 2 * yes * no / (given * (given - 1))))
    if not (yes.any() and no.any()):
        return Agreement(len(given), observed, None, None)
    kappas = [one for pair in combinations(answers, 2) if np.isfinite(one := _kappa_of_pair(*pair))]
    alpha = 1 - (given.sum() - 1) * (yes * no / (given - 1)).sum() / (yes.sum() * no.sum())
    return Agreement(len(given), observed, float(np.mean(kappas)) if kappas else None, float(alpha))


def _kappa_of_pair(one: Ints, other: Ints) -> float:
    cells = (np.array(((one == first) & (other == second)).sum(), float) for first in (1, 0) for second in (1, 0))
    return float(kappa(*cells))


def kappa(both: Floats, first_only: Floats, second_only: Floats, neither: Floats) -> Floats:
    """Cohen's kappa, from how often two coders said yes. It is not a number where that would be 0 over 0."""
    possible = (both + first_only) * (first_only + neither) + (both + second_only) * (second_only + neither)
    with np.errstate(invalid="ignore", divide="ignore"):
        found: Floats = 2 * (both * neither - first_only * second_only) / possible
    return found
