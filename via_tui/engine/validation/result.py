"""What a validation finds."""

from typing import NamedTuple

from via_tui.engine.base.arrays import Ints
from via_tui.engine.stats.accuracy import Accuracy, Estimate
from via_tui.engine.themes.counted import CountedTheme

WIDE_RECALL = 0.2
"""An interval of recall is called wide if it is wider than this."""
WIDE_SHARE = 0.5
"""That of a share is called wide if it is wider than this part of the share itself."""


class Validation(NamedTuple):
    theme: CountedTheme
    column: str
    """The column of codes that the theme is scored against. It is empty for a check or a project."""
    checked: int
    accuracy: Accuracy
    share: float
    """Of the scope's passages, as the theme codes them. Against a column, it is of the rows."""
    corrected: Estimate | None
    missed: Ints
    wrongly_coded: Ints
    """Both are numbers of passages."""
    notes: list[str]
    advice: str = ""
    """How many more answers are wanted, where the intervals are wide."""
    is_by_project: bool = False
    """It is scored against what people coded in another program, and not by a check."""

    @property
    def is_check(self) -> bool:
        return not (self.column or self.is_by_project)

    @property
    def remarks(self) -> list[str]:
        return [*self.notes, self.advice] if self.advice else self.notes

    @property
    def is_wide(self) -> bool:
        recall, share = self.accuracy.recall, self.corrected
        return bool(share and ((recall and recall.width > WIDE_RECALL) or share.width > WIDE_SHARE * share.value))


def percent(estimate: Estimate | None, decimals: int = 0) -> str:
    if not estimate:
        return "none"
    value, low, high = (f"{100 * one:.{decimals}f}" for one in estimate)
    return f"{value}% ({low} to {high})"


def decimal(estimate: Estimate | None) -> str:
    if not estimate:
        return "none"
    return f"{estimate.value:z.2f} ({estimate.low:z.2f} to {estimate.high:z.2f})".replace("-", "−")


def figures(one: Validation) -> dict[str, str]:
    """Each with its 95% interval, as people read them."""
    precision, recall, f1, kappa = one.accuracy
    return {
        "precision": percent(precision),
        "recall": percent(recall),
        "F1": decimal(f1),
        "kappa": decimal(kappa),
        "share": f"{one.share:.1%}",
        "corrected share": percent(one.corrected, 1),
    }
