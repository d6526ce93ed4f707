"""What a view is to the main screen."""

from collections.abc import Awaitable, Callable, Sequence
from typing import ClassVar, Protocol

from textual.widget import Widget

from via_tui.commands.parser import Call
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import Key
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.session.workspace import Workspace
from via_tui.tui.background import Background
from via_tui.tui.shortcuts import HasHandlers
from via_tui.tui.widgets.rows import RowList

Next = Callable[[], Awaitable[None]]


class ViewHost(Protocol):
    """What a view may ask of the main screen."""

    work: Workspace
    view: "View"
    background: Background

    async def perform(self, name: str, argument: str = "") -> None:
        """Run a command, show the result and save it."""

    async def perform_on_shown_key(self, name: str, argument: str = "") -> None:
        """The same, for the key whose tree is on screen, even if a rule made many."""

    async def perform_on(self, key: Key | None, name: str, argument: str = "") -> None:
        """The same, for one key or for all, and the current key stays."""

    async def perform_all(
        self, key: Key | None, calls: Sequence[Call], view: str = "", at_once: Next | None = None
    ) -> None:
        """Several commands as one step, shown on a `view`. The key, if there is one, becomes the current one first."""

    async def change(self, change: Callable[[Transaction], str]) -> None:
        """The same, for any work in a transaction that says what it did."""

    async def refresh_view(self) -> None:
        """Prepare and show the view again, after a change to what it lists."""

    async def switch_view(self, name: str, change: Callable[[Transaction], str] = ...) -> None:
        """Show another view, with any change that is made on the way."""

    def say(self, message: str) -> None: ...

    def show_hints(self) -> None: ...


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

    @property
    def shows_found_themes(self) -> bool:
        return False

    def show_progress(self) -> None:
        """Show how the work in the background is going, or what it has found."""

    def hints(self) -> dict[str, str]:
        """The commands that the row under the cursor needs."""
        return self.HINTS

    def word_at_cursor(self) -> str:
        return ""

    def theme_at_cursor(self) -> Key | None:
        """The theme that refusing and adding act on."""
        return self.analysis.shown

    def verdicts(self, is_wanted: bool) -> list[Call]:
        """The commands that add the rows at the cursor to that theme, or refuse them."""
        return [Call("add" if is_wanted else "prune word", word)] if (word := self.word_at_cursor()) else []

    def drafts(self) -> list[Call]:
        """The commands that make themes of the rows at the cursor."""
        return [theme_call(self.analysis, [word])] if (word := self.word_at_cursor()) else []

    def enter(self) -> None:
        """Take the focus, on being switched to."""
        self.focus_on(self.query(RowList).first())

    def focus_on(self, widget: Widget) -> None:
        self.screen.set_focus(widget)


def theme_call(analysis: Analysis, keys: Sequence[str]) -> Call:
    """The command that drafts a theme named by its keys, or selects the one that already has them."""
    same = (theme.name for theme in analysis.decisions.themes if set(theme.keys) == set(keys))
    return Call("theme", next(same, ", ".join(keys)))
