"""Choosing the passages from which a theme can learn most."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, best_first, flags
from via_tui.engine.learning.lesson import CUT, Lesson

CANDIDATES = 150
MOST_CHOSEN = 200
"""On a longer sheet, the further questions are simply those nearest to the cut."""
LATEST_ANSWERS = 100
"""A question should be unlike the passages of so many of the latest answers."""
NOISE = 4.0
"""The variance, in log odds, of one answer on a passage at the cut."""


def next_questions(lesson: Lesson, is_open: Flags, answered: Ints, most: int) -> Ints:
    """Passages in doubt, each typical of many others in doubt, and unlike those that were answered or chosen before."""
    doubts = np.exp(-(((lesson.scores - CUT) / lesson.tuning.doubt) ** 2))
    open_ = np.flatnonzero(is_open)
    weighed = max(CANDIDATES, 3 * min(most, MOST_CHOSEN))
    if len(open_) > (needed := max(weighed, most)):  # Sorting them all would be slow.
        open_ = open_[doubts[open_] >= np.partition(doubts[open_], -needed)[-needed]]
    nearest = open_[best_first(doubts[open_], needed)]
    candidates = nearest[:weighed]
    if not len(candidates):
        return candidates
    covariances = _covariances(lesson, candidates, answered[-LATEST_ANSWERS:])
    chosen = candidates[_most_telling(covariances, doubts[candidates], min(most, MOST_CHOSEN, len(candidates)))]
    return np.concatenate([chosen, nearest[~flags(len(is_open), chosen)[nearest]]])[:most]


def _covariances(lesson: Lesson, candidates: Ints, answered: Ints) -> Floats:
    """How the candidates' log odds may yet vary together, given the answers so far."""
    products, size = (
        lesson.features(lesson.first.own, np.concatenate([candidates, answered])).products(),
        len(candidates),
    )
    shared, of_answers = products[:size, size:], products[size:, size:] + NOISE * np.eye(len(answered))
    covariances: Floats = products[:size, :size] - shared @ np.linalg.solve(of_answers, shared.T)
    return covariances


def _most_telling(covariances: Floats, doubts: Floats, most: int) -> list[int]:
    """In turn, the candidate whose answer would take most variance out of those in doubt."""
    chosen: list[int] = []
    for _ in range(most):
        variances = covariances.diagonal() + NOISE
        gains = doubts * (covariances**2 @ doubts) / variances
        gains[chosen] = -1
        chosen.append(best := int(gains.argmax()))
        covariances = covariances - np.outer(covariances[best], covariances[best]) / variances[best]
    return chosen
