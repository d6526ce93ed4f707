"""What several coders said of the same passages."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import distinct
from via_tui.engine.base.messages import listed
from via_tui.engine.coding.answers import numbers_of
from via_tui.engine.coding.coded import in_scope, passages_in
from via_tui.engine.decisions import SETTLED
from via_tui.engine.decisions.rounds import by_coder
from via_tui.engine.stats.agreement import MISSING, Agreement, agreement
from via_tui.engine.themes.counted import CountedTheme

UNNAMED = "the analyst"


class Coders:
    """Over the passages of the scope that two or more answered for a theme, in its check or in teaching."""

    def __init__(self, analysis: Analysis, theme: CountedTheme) -> None:
        self.theme, coding, passages = theme, analysis.decisions.coding(theme.key), passages_in(analysis)
        said = by_coder(coding.all_rounds)
        settled = said.pop(SETTLED, {})
        numbers = distinct(numbers_of((id_ for own in said.values() for id_ in own), passages))
        numbers = numbers[in_scope(analysis)[numbers]]
        ids = [passages.ids[number] for number in numbers.tolist()]
        answers = np.array([[own.get(id_, MISSING) for id_ in ids] for own in said.values()], int)
        is_given = answers.reshape(len(said), len(ids)) != MISSING
        is_shared = is_given.sum(axis=0) > 1
        shares_any = (is_given & is_shared).any(axis=1)
        self.names = [name or UNNAMED for name, shares in zip(said, shares_any, strict=True) if shares]
        self._numbers, self._answers = numbers[is_shared], answers.reshape(is_given.shape)[shares_any][:, is_shared]
        self.settled = {passages.numbers[id_]: is_yes for id_, is_yes in settled.items() if id_ in passages.numbers}

    @cached_property
    def agreement(self) -> Agreement:
        return agreement(self._answers)

    @cached_property
    def disagreements(self) -> dict[int, dict[str, bool]]:
        """For each such passage, in the text's order, what each coder said."""
        found = {}
        for number, given in zip(self._numbers.tolist(), self._answers.T.tolist(), strict=True):
            if 0 in given and 1 in given:
                found[number] = {name: bool(one) for name, one in zip(self.names, given, strict=True) if one != MISSING}
        return found

    @property
    def unsettled(self) -> list[int]:
        return [number for number in self.disagreements if number not in self.settled]

    def notes(self) -> Iterator[str]:
        if self.agreement.items and self.agreement.alpha is None:
            always = "yes" if (self._answers == 1).any() else "no"
            yield f'For "{self.theme.name}" every answer is {always}, so kappa and alpha cannot be worked out.'

    def summary(self) -> str:
        items, observed, kappa, alpha = self.agreement
        agreed = f"{listed(self.names)} agree on {observed or 0:.0%} of {items:,}"
        if kappa is None or alpha is None:
            return agreed
        return f"{agreed}: kappa {kappa:z.2f}, alpha {alpha:z.2f}"
