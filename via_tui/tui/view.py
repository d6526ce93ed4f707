"""What a view is to the main screen."""

from collections.abc import Awaitable, Callable, Collection, Sequence
from typing import ClassVar, Protocol

from textual.widget import Widget

from via_tui.commands import codebooks, drafting, pruning
from via_tui.commands.actions import Action, DecideWords
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import Key
from via_tui.engine.queries.browsing.filters import Filter
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.session.workspace import Workspace
from via_tui.tui.background.job import Needs
from via_tui.tui.background.runner import Background
from via_tui.tui.shortcuts import HasHandlers
from via_tui.tui.widgets.rows import RowList

Next = Callable[[], Awaitable[None]]


class ViewHost(Protocol):
    """What a view may ask of the main screen."""

    work: Workspace
    view: "View"
    background: Background

    async def perform(self, name: str, argument: str = "") -> None:
        """Run a command with what the analyst has typed or picked, show the result and save it."""

    async def act(self, *actions: Action, on: Key | None = None, view: str = "", at_once: Next | None = None) -> None:
        """The same for actions, as one step, shown on a `view`. The key that they are `on` becomes the current one."""

    async def act_for(self, key: Key | None, action: Action) -> None:
        """The same, for one key or for all, and the current key stays."""

    async def refresh_view(self) -> None:
        """Prepare and show the view again, after a change to what it lists."""

    async def switch_view(self, name: str, change: Action = ...) -> None:
        """Show another view, with any change that is made on the way."""

    async def open_passages(self, theme: Key, only: Filter) -> None:
        """Show those of a theme's passages that stand behind a figure."""

    def ask_for_model(self, then: Next) -> None:
        """Ask whether to download the large model, and go on after the answer."""

    def say(self, message: str, style: str = "muted") -> None: ...

    def show_hints(self) -> None: ...


class View(HasHandlers, Widget):
    """One of the screen's views. Its handlers say what the shortcuts do while it is shown."""

    HINTS: ClassVar[dict[str, str]] = {}
    """The commands for the bottom line, with their labels."""
    HOME_OF_DRAFTS: ClassVar[str] = "explore"
    """The view that shows a theme which is drafted from this one."""

    def __init__(self, host: ViewHost) -> None:
        super().__init__()
        self.host = host

    @property
    def analysis(self) -> Analysis:
        return self.host.work.analysis

    @classmethod
    def commands(cls) -> Collection[str]:
        """Those that the view or its parts have handlers for."""
        return cls.handlers

    def parts(self) -> Sequence[HasHandlers]:
        """The parts whose handlers come before the view's own."""
        return ()

    def complete(self, work: Transaction) -> None:
        """In a worker, before `prepare`: add to the work what the view needs, such as coded passages."""

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        """In a worker, compute all that `show` will need."""

    def show(self) -> None:
        raise NotImplementedError

    @property
    def needs(self) -> Needs:
        return Needs()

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

    def verdicts(self, is_wanted: bool) -> list[Action]:
        """The actions that add the rows at the cursor to that theme, or refuse them."""
        if not (word := self.word_at_cursor()):
            return []
        return [DecideWords("added", (word,)) if is_wanted else lambda work: pruning.prune_word(work, word)]

    def drafts(self) -> list[Action]:
        """The actions that make themes of the rows at the cursor."""
        return [word_theme([word])] if (word := self.word_at_cursor()) else []

    async def go_to(self, theme: Key, only: Filter, origin: str) -> None:
        """Switch to this view, at some of a theme's passages. Esc leads back to the view `origin`."""
        raise NotImplementedError

    def enter(self) -> None:
        """Take the focus, on being switched to."""
        self.focus_on(self.query(RowList).first())

    def focus_on(self, widget: Widget) -> None:
        self.screen.set_focus(widget)


def word_theme(keys: Sequence[str]) -> Action:
    return lambda work: drafting.draft_from(work, keys)


def category_theme(id_: str) -> Action:
    return lambda work: codebooks.theme_of_category(work, id_)
