"""What the tabs of the Passages view work with."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags
from via_tui.engine.decisions import Key
from via_tui.engine.queries.browsing.coding import (
    CodedTheme,
    Learner,
    Passages,
    Search,
    coded_themes,
    doubt_on,
    uncovered,
)
from via_tui.engine.queries.browsing.filters import Filter, Order
from via_tui.engine.queries.browsing.wording import quoted_passages

NO_THEME: Literal["no theme"] = "no theme"
Instead = Search | Literal["no theme"]
TabName = Literal["found", "teach", "read", "answers", "text", "check", "quotes"]


class Place(NamedTuple):
    """Where the analyst is in the view. None of it is a decision."""

    tab: TabName = "found"
    instead: Instead | None = None
    """What is looked at in place of the current theme."""
    order: Order = "score"
    filters: tuple[Filter, ...] = ()
    teaches: bool = False
    """The search began on a passage of the current theme, so yes and no still go to that."""


@dataclass(frozen=True)
class Desk:
    """A place, with the passages as they were coded for it."""

    place: Place
    learner: Learner
    coder: str

    @property
    def analysis(self) -> Analysis:
        return self.learner.analysis

    @property
    def passages(self) -> Passages:
        return self.learner.passages

    @property
    def themes(self) -> list[CodedTheme]:
        return coded_themes(self.analysis)

    @property
    def search(self) -> Search | None:
        return self.place.instead if isinstance(self.place.instead, Search) else None

    @cached_property
    def theme(self) -> CodedTheme | None:
        """The one that is looked at, if any is."""
        return None if self.place.instead else self.taught

    @property
    def theme_key(self) -> Key | None:
        return self.theme.counted.key if self.theme else None

    @cached_property
    def taught(self) -> CodedTheme | None:
        """The one that yes and no go to, if any."""
        if self.place.instead and not self.place.teaches:
            return None
        return next((one for one in self.themes if one.counted.key == self.analysis.shown), None)

    @cached_property
    def uncovered(self) -> Flags:
        return uncovered(self.analysis)

    @cached_property
    def quoted(self) -> set[int]:
        return quoted_passages(self.analysis)

    @cached_property
    def doubt(self) -> str:
        return doubt_on(self.analysis, [one.counted for one in ([self.theme] if self.theme else self.themes)])

    def names_on(self, passage: int) -> list[str]:
        return [theme.name for theme in self.themes if theme.is_coded[passage]]
