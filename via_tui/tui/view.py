"""What a view is to the main screen."""

from collections.abc import Callable
from typing import ClassVar, Protocol

from textual.widget import Widget

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import Key
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.session.workspace import Workspace
from via_tui.tui.shortcuts import HasHandlers
from via_tui.tui.widgets.rows import RowList


class ViewHost(Protocol):
    """What a view may ask of the main screen."""

    work: Workspace
    view: "View"

    async def perform(self, name: str, argument: str = "") -> None:
        """Run a command, show the result and save it."""

    async def perform_on_shown_key(self, name: str, argument: str = "") -> None:
        """The same, for the key whose tree is on screen, even if a rule made many."""

    async def perform_on(self, key: Key | None, name: str, argument: str = "") -> None:
        """The same, for one key or for all, and the current key stays."""

    async def change(self, change: Callable[[Transaction], str]) -> None:
        """The same, for any work in a transaction that says what it did."""

    async def refresh_view(self) -> None:
        """Prepare and show the view again, after a change to what it lists."""

    async def switch_view(self, name: str, said: str = "") -> None: ...

    def say(self, message: str) -> None: ...


class View(HasHandlers, Widget):
    """One of the screen's views. Its handlers say what the shortcuts do while it is shown."""

    HINTS: ClassVar[dict[str, str]] = {}
    """The commands for the bottom line, with their labels."""

    def __init__(self, host: ViewHost) -> None:
        super().__init__()
        self.host = host

    @property
    def analysis(self) -> Analysis:
        return self.host.work.analysis

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        """In a worker, compute all that `show` will need."""

    def show(self) -> None:
        raise NotImplementedError

    def word_at_cursor(self) -> str:
        return ""

    def enter(self) -> None:
        """Take the focus, on being switched to."""
        self.focus_on(self.query(RowList).first())

    def focus_on(self, widget: Widget) -> None:
        self.screen.set_focus(widget)
