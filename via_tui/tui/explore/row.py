"""What the pane of a tree or a theme knows of its rows."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from via_tui.commands.actions import Action
from via_tui.engine.analysis import Analysis
from via_tui.engine.queries.browsing.themes import Missed
from via_tui.tui.explore.showing import Subject, show_subject
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.styled_text import Spans

Folds = dict[Hashable, bool]
"""For each row that the analyst has folded or unfolded, whether it is unfolded."""


@dataclass(eq=False, kw_only=True)
class Row:
    identity: Hashable
    """What stays the same about the row from one version of a tree or a theme to the next."""
    guide: str = ""
    """What is drawn before it. That of its children is longer."""
    is_unfolded: bool = False

    is_heading: ClassVar[bool] = False
    """Whether it stands for the rows under it, so that Enter folds it."""
    is_category: ClassVar[bool] = False

    def subject(self, analysis: Analysis) -> Subject:
        raise NotImplementedError

    @property
    def can_mark(self) -> bool:
        return not self.is_heading

    @property
    def can_unfold(self) -> bool:
        return self.is_heading

    @property
    def bullet(self) -> str:
        """What stands in place of the arrow if it cannot be unfolded."""
        return " "

    def set_fold(self, folds: Folds, is_unfolded: bool) -> None:
        folds[self.identity] = is_unfolded

    def place_among(self, rows: Sequence["Row"]) -> int | None:
        return next((at for at, row in enumerate(rows) if row.identity == self.identity), None)

    def draw(self, width: int) -> Spans:
        raise NotImplementedError

    def show_evidence(self, evidence: EvidencePane, analysis: Analysis) -> None:
        show_subject(evidence, analysis, self.subject(analysis))

    def hints(self) -> dict[str, str]:
        return {}

    def drafting(self) -> list[Action]:
        """The actions that make a theme of it, if it has a way of its own."""
        return []

    def adding(self, is_alone: bool) -> list[Action]:
        """The actions that count it. It `is_alone` if no other row is decided with it."""
        return []

    def refusing(self, is_alone: bool) -> list[Action]:
        """The actions that refuse it. One row alone that is refused already is restored."""
        return []


class Shape(NamedTuple):
    """What decides which rows are shown."""

    folds: Folds
    order: str
    height: int
    at_cursor: Row | None = None
    missed: Sequence[Missed] | None = None
    """None while that list is folded."""
