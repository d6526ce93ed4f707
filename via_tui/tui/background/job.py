"""What a job in the background is, and what it may ask of the screen."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import Decisions, Key
from via_tui.engine.queries.browsing.coding import Search
from via_tui.engine.session.workspace import Workspace

Amendment = Callable[[Decisions], Decisions]


class Needs(NamedTuple):
    """What the view on show waits for."""

    found_themes: bool = False
    their_shares: bool = False
    reading: bool = False
    sought: Search | Key | None = None
    """The search or the theme whose passages should be read first."""


class BackgroundHost(Protocol):
    work: Workspace

    @property
    def needs(self) -> Needs: ...

    @property
    def is_working(self) -> bool:
        """Whether the analyst is waiting behind a progress bar."""

    def show_progress(self) -> None: ...

    def say(self, message: str, style: str) -> None: ...

    def ask_for_model(self) -> None: ...

    async def amend(self, completed: Amendment) -> None: ...


class Step(NamedTuple):
    """One go at a job, for the work as it was when the step was made."""

    run: Callable[[Progress], Amendment | None]
    """Called in a worker. It may return findings to put into the decisions."""
    is_wanted: Callable[[], bool]
    failed: Callable[[ViaError], None]


class Job:
    def __init__(self, host: BackgroundHost) -> None:
        self.host = host

    @property
    def is_due(self) -> bool:
        raise NotImplementedError

    def step(self) -> Step:
        raise NotImplementedError
