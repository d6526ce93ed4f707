"""A theme's errors and its true share, as its check measures them. The figures are for the theme as it codes now."""

from collections.abc import Iterator

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, Floats
from via_tui.engine.base.messages import plural
from via_tui.engine.base.results import kept
from via_tui.engine.coding.coded import coded_theme, in_scope
from via_tui.engine.stats.accuracy import Estimate, Side, accuracy, answers_to_halve, true_share
from via_tui.engine.stats.weighting import WeightedSample
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.validation.coders import Coders
from via_tui.engine.validation.result import Validation
from via_tui.engine.validation.sample import sample_of

FEWEST_IN_A_GROUP = 10
"""A group needs so many answers to get a corrected share."""
RARE = 0.1
"""A theme with a smaller share of the passages is called rare."""


class Checked:
    def __init__(self, analysis: Analysis, theme: CountedTheme) -> None:
        self.sample, self.is_coded = sample_of(analysis, theme.key), coded_theme(analysis, theme).is_coded
        self._weighted = WeightedSample(
            self.sample.strata * self.sample.is_testable, self.is_coded, self.sample.answers
        )

    def sides(self, among: Flags, weights: Floats | None = None) -> tuple[Side, Side]:
        return self._weighted.sides(among & self.sample.is_testable, weights)

    def share(self, among: Flags, weights: Floats) -> Estimate | None:
        """The corrected share of these passages. Those that taught the theme count as they were answered."""
        taught = self.sample.taught[among]
        known_yes, known = weights[among][taught == 1].sum(), weights[among][taught >= 0].sum()
        return true_share(*self.sides(among, weights), float(known_yes), float(known))

    def share_of_group(self, among: Flags, weights: Floats) -> Estimate | None:
        """Only the group's own answers count, since a theme may err more in one group than in another."""
        answered, testable = (self.sample.answers[among] >= 0).sum(), self.sample.is_testable[among].sum()
        return self.share(among, weights) if answered >= min(FEWEST_IN_A_GROUP, testable) else None


@kept(32)
def by_check(analysis: Analysis, theme: CountedTheme) -> Validation:
    checked, inside = Checked(analysis, theme), in_scope(analysis)
    answers, is_coded, sides = checked.sample.answers, checked.is_coded, checked.sides(inside)
    found = Validation(
        theme,
        "",
        int((answers >= 0).sum()),
        accuracy(*sides),
        float(is_coded.sum() / max(inside.sum(), 1)),
        checked.share(inside, np.ones(len(inside))),
        np.flatnonzero((answers == 1) & ~is_coded),
        np.flatnonzero((answers == 0) & is_coded),
        [],
    )
    return found._replace(notes=list(_notes(analysis, found, sides)), advice=_advice(found, sides))


def _notes(analysis: Analysis, found: Validation, sides: tuple[Side, Side]) -> Iterator[str]:
    sample, name = sample_of(analysis, found.theme.key), f'"{found.theme.name}"'
    if sample.lost:
        yield f"{plural(sample.lost, 'answer')} in the check of {name} cannot be found among this text's passages."
    if not found.checked:
        return
    if found.checked < len(sample.numbers):
        yield f"The check of {name} has answers on {found.checked:,} of its {plural(len(sample.numbers), 'passage')}."
    if outside := int((sample.is_testable & (sample.strata == 0)).sum()):
        yield (
            f"{plural(outside, 'passage')} had no chance to be in the check of {name}, since the text or the scope has"
            " grown. A larger check draws from them too."
        )
    if unsettled := sum(sample.answers[number] >= 0 for number in Coders(analysis, found.theme).unsettled):
        yield (
            f"In the check of {name}, {plural(unsettled, 'disagreement is', 'disagreements are')} not settled."
            " There the answer of most coders counts, or else the first coder’s."
        )
    if not (found.corrected and all(side.is_known for side in sides)):
        yield f"The answers in the check of {name} stand for too few of the passages to give every figure."


def _advice(found: Validation, sides: tuple[Side, Side]) -> str:
    if not (found.corrected and found.is_wide and (more := answers_to_halve(*sides))):
        return ""
    cause = "is rare" if found.corrected.value < RARE else "has few answers"
    about = round(more, -1) if more > 100 else more
    return (
        f'"{found.theme.name}" {cause}, so its intervals are wide.'
        f" About {about:,} more answers would halve that of its share."
    )
