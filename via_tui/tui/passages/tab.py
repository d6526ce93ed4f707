"""What a tab is to the Passages view."""

from collections.abc import Hashable, Sequence
from typing import Any, ClassVar, Generic, Protocol, TypeVar

from textual.app import App

from via_tui.commands.actions import Action
from via_tui.commands.preferences import how_to
from via_tui.engine.base.errors import ViaError
from via_tui.tui.passages.desk import Desk, Place
from via_tui.tui.shortcuts import HasHandlers
from via_tui.tui.view import Next, ViewHost
from via_tui.tui.widgets.cards import Cards
from via_tui.tui.widgets.styled_text import Spans

Row = TypeVar("Row")


class TabHost(Protocol):
    """What a tab may ask of the view."""

    host: ViewHost
    place: Place

    async def go(self, place: Place, *actions: Action, at_once: Next | None = None) -> None: ...

    async def open_in(self, place: Place, at: int | None = None) -> None: ...

    def show_frame(self) -> None: ...


class Tab(HasHandlers, Generic[Row]):
    IS_ABOUT_ALL_THEMES: ClassVar[bool] = False
    """It is the same whichever theme is chosen."""
    KEEPS_ITS_PLACE: ClassVar[bool] = False
    """Its list is not taken for a fresh one when the analyst comes back from another tab."""
    desk: Desk
    """What is on show."""

    def __init__(self, view: TabHost) -> None:
        self.view, self.host = view, view.host
        self.cards = Cards[Row](self.lay_out)
        self.cards.moved, self.cards.chosen = self._follow, self._choose

    @property
    def app(self) -> App[Any]:
        return self.cards.app

    @property
    def is_about_one_theme(self) -> bool:
        return False

    def prepare(self, desk: Desk) -> None:
        """In a worker, compute all that `show` will need."""

    def show(self, is_fresh: bool, at: int | None) -> None:
        """`is_fresh` says that the tab has come to list something else. The cursor is wanted on the passage `at`."""
        raise NotImplementedError

    def show_progress(self) -> None:
        """Show what the background has found."""

    def lay_out(self, row: Row, width: int, is_current: bool) -> list[Spans]:
        raise NotImplementedError

    def title(self) -> tuple[Spans, str]:
        """For the frame: a name, and figures that are never cut."""
        raise NotImplementedError

    def subtitle(self) -> str:
        return f"{self.cards.cursor + 1:,} of {len(self.cards.rows):,}" if self.cards.rows else ""

    def footer(self, width: int) -> list[Spans]:
        return []

    def hints(self) -> dict[str, str]:
        raise NotImplementedError

    def listing(self, desk: Desk) -> Hashable:
        """What the rows are a list of."""
        return desk.passages

    @property
    def passage(self) -> int | None:
        """The one under the cursor."""
        return None

    async def choose(self, _row: Row) -> None:
        await self.open_the_text()

    async def open_the_text(self) -> None:
        await self.view.open_in(self.view.place._replace(tab="text"), require_passage(self.passage))

    async def answer(self, action: Action) -> None:
        """Give an answer on the passage under the cursor, and move on."""
        await self.host.act(action, at_once=self.move_on)

    async def move_on(self) -> None:
        await self.cards.move_to(self.cards.cursor + 1)

    async def _choose(self, row: Row) -> None:
        try:
            await self.choose(row)
        except ViaError as error:
            self.host.say(str(error), "warning")

    async def _follow(self, _row: Row) -> None:
        self.view.show_frame()


def without_a_theme(desk: Desk) -> str:
    """What a tab says that needs a theme and has none."""
    if desk.search:
        return f"This is a search. To make a theme of it, {how_to('key')}."
    if desk.themes:
        return "Choose a theme on the left: press Tab, and then ↑ or ↓."
    return (
        f"There is no theme yet. Take one under Found, or {how_to('ask key')} and type its keys."
        f" To find passages by a description, {how_to('filter')}."
    )


def require_passage(passage: int | None) -> int:
    if passage is None:
        raise ViaError("Put the cursor on a passage first.")
    return passage


class PassageTab(Tab[int]):
    """Its rows are numbers of passages."""

    _has_answered = False

    @property
    def passage(self) -> int | None:
        return self.cards.row

    @property
    def is_about_one_theme(self) -> bool:
        return not self.IS_ABOUT_ALL_THEMES

    async def answer(self, action: Action) -> None:
        self._has_answered = True
        await super().answer(action)

    def show_rows(self, rows: Sequence[int], is_fresh: bool, at: int | None, is_by_place: bool = False) -> None:
        """The rows that the analyst has passed stay where they are, whatever their answers have changed."""
        cards = self.cards
        if is_fresh or at is not None:
            self._has_answered = False
            cards.show_from(rows, rows.index(at) if at in rows else 0)
        elif cards.row is None or not (cards.cursor or self._has_answered):
            cards.show(rows)
        else:
            passed = list(cards.rows[: cards.cursor + 1])
            seen = set(passed)
            rest = [row for row in rows if row not in seen]
            merged = sorted(passed + rest) if is_by_place else passed + rest
            cards.show(merged, merged.index(passed[-1]))
