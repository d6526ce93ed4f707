"""For how many unanswered passages each answer of a stratified sample stands."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints
from via_tui.engine.stats.accuracy import Side


class WeightedSample:
    """The arguments have an entry for each passage. `answers` are 1, 0, or -1 where there is none.

    The strata are cut again by whether the theme codes a passage now. So the weights fit any later coding.
    """

    def __init__(self, strata: Ints, is_coded: Flags, answers: Ints) -> None:
        self._is_coded, self._answers, self._is_seen = is_coded, answers, answers >= 0
        self._cells = 2 * strata + is_coded
        self._seen = np.bincount(self._cells, self._is_seen)
        self._each = np.bincount(self._cells, ~self._is_seen) / self._seen.clip(1)

    def sides(self, among: Flags | None = None, weights: Floats | None = None) -> tuple[Side, Side]:
        """The coded and the uncoded passages, of all or of some. `weights` are a survey's."""
        inside = np.ones(len(self._cells), bool) if among is None else among
        weights = np.ones(len(inside)) if weights is None else weights
        return self._side(inside, weights, is_coded=True), self._side(inside, weights, is_coded=False)

    def _side(self, inside: Flags, weights: Floats, is_coded: bool) -> Side:
        inside = inside & (self._is_coded == is_coded)
        seen, unseen = np.flatnonzero(inside & self._is_seen), np.flatnonzero(inside & ~self._is_seen)
        is_yes, stands_for = self._answers[seen] == 1, self._each[self._cells[seen]] * weights[seen]
        waiting = np.bincount(self._cells[unseen], minlength=len(self._seen))
        if not stands_for.any():  # All its answers are from cells that are answered in full.
            stands_for = weights[seen] * len(unseen) / max(len(seen), 1)
        unrepresented = int(waiting[np.bincount(self._cells[seen], minlength=len(self._seen)) == 0].sum())
        most = max(np.minimum(self._each, waiting).max(initial=0), unrepresented)
        typical = weights[unseen] @ weights[unseen] / weights[unseen].sum() if len(unseen) else 0
        yes, no = weights[seen][is_yes].sum(), weights[seen][~is_yes].sum()
        return Side(
            is_yes,
            stands_for,
            float(most * typical),
            yes,
            no,
            weights[unseen].sum(),
            len(unseen),
            unrepresented,
            is_coded,
        )
