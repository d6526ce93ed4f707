"""The pane that shows the current tree or theme."""

from collections import defaultdict
from collections.abc import Awaitable, Callable, Hashable, Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical
from textual.widgets import Static

from via_tui.commands.actions import Action, gathered
from via_tui.engine.queries.browsing.themes import Missed
from via_tui.tui.explore.contents import Contents
from via_tui.tui.explore.offer_rows import MISSED, LeftOutRow, MissedHeading
from via_tui.tui.explore.row import Folds, Row, Shape
from via_tui.tui.explore.theme_layout import BY_CATEGORY
from via_tui.tui.widgets.bars import TextBar
from via_tui.tui.widgets.rows import RowList, priority_binding
from via_tui.tui.widgets.styled_text import Spans, content, frame_title

USUAL_HEIGHT = 20
"""The height that is assumed until the pane is laid out."""


class Outline(RowList[Row]):
    """Rows that fold. `prepare_again` lays them out in a worker, since what is unfolded may be slow to find."""

    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("right", "unfold", "Unfold a category or a word"),
        priority_binding("left", "fold", "Fold it, or go up to its parent"),
    ]

    def __init__(self, prepare_again: Callable[[], Awaitable[None]]) -> None:
        super().__init__(id="outline")
        self._prepare_again = prepare_again
        self.contents: Contents | None = None
        self.order = BY_CATEGORY
        self._rows_in_sight = USUAL_HEIGHT
        """Noted for the workers, since asking for a widget's size can lay out the screen."""
        self.missed: dict[Hashable, Sequence[Missed]] = {}
        """The missed words of the tree or theme that was last prepared, by its identity."""
        self._folds: defaultdict[Hashable, Folds] = defaultdict(dict)

    @property
    def folds(self) -> Folds:
        return self._folds[self.contents.identity if self.contents else None]

    def rows_of(self, contents: Contents, at_cursor: Row | None = None) -> list[Row]:
        folds = self._folds[contents.identity]
        missed = self.missed.get(contents.identity) if self.wants_missed(contents) else None
        return contents.rows(Shape(folds, self.order, self._rows_in_sight, at_cursor, missed))

    def wants_missed(self, contents: Contents) -> bool:
        return self._folds[contents.identity].get(MISSED, False)

    async def go_to_missed(self) -> None:
        if (place := next((at for at, row in enumerate(self.rows) if row.identity == MISSED), None)) is not None:
            await self.action_move(place - self.cursor)
            await self._set_fold([self.rows[place]], True)

    def show_contents(self, contents: Contents, from_top: bool = False) -> None:
        """While the tree or theme is the same, the cursor stays on its row, and that on its line of the pane."""
        before, self.contents, self.empty = self.contents, contents, contents.empty
        self._rows_in_sight = self.size.height or USUAL_HEIGHT
        is_same = before is not None and before.identity == contents.identity
        if before and is_same and before.search != contents.search:
            self.order = BY_CATEGORY  # Only there can a change to the search be seen.
        old = self.row if is_same and not from_top else None
        rows, line = self.rows_of(contents, old), self.cursor - int(self.scroll_y)
        if old is None:
            self.unmark()
            self.show(rows, next((at for at, row in enumerate(rows) if not row.is_heading), 0))
            self.scroll_top(0)
            return
        place = old.place_among(rows)
        self.show(rows, self.cursor if place is None else place)
        if self.row and self.row.is_unfolded and not old.is_unfolded and isinstance(old, LeftOutRow | MissedHeading):
            self.scroll_top(self.cursor)  # These stand last, so their words would unfold out of sight.
        elif self.scroll_y:
            self.scroll_top(self.cursor - max(0, min(line, self.page - 1)))

    def on_resize(self) -> None:
        if self.contents:
            self.show_contents(self.contents)

    def name_of(self, row: Row) -> Hashable:
        return row.identity if row.can_mark else None

    def verdicts(self, is_wanted: bool) -> list[Action]:
        rows = self.selection
        is_alone = len(rows) == 1
        return gathered(one for row in rows for one in (row.adding(is_alone) if is_wanted else row.refusing(is_alone)))

    async def _set_fold(self, rows: list[Row], is_unfolded: bool) -> None:
        for row in rows:
            row.set_fold(self.folds, is_unfolded)
        await self._prepare_again()

    async def action_choose(self) -> None:
        if self.row and self.row.is_heading and self.row.can_unfold:
            await self._set_fold([self.row], not self.row.is_unfolded)
        else:
            await super().action_choose()

    async def action_unfold(self) -> None:
        if self.row and self.row.is_unfolded:
            await self.action_move(1)
        elif self.row and self.row.can_unfold:
            await self._set_fold([self.row], True)

    async def action_fold(self) -> None:
        if self.row and self.row.is_unfolded:
            await self._set_fold([self.row], False)
        elif self.row:
            above = (at for at in reversed(range(self.cursor)) if len(self.rows[at].guide) < len(self.row.guide))
            await self.action_move(next(above, self.cursor) - self.cursor)

    async def fold_all(self) -> None:
        categories = [row for row in self.rows if row.is_category and row.can_unfold]
        outermost = [row for row in categories if len(row.guide) == len(categories[0].guide)]
        await self._set_fold(outermost, not any(row.is_unfolded for row in outermost))

    async def clicked(self, index: int, column: int, times: int) -> None:
        row = self.rows[index] if index < len(self.rows) else None
        if row and row.can_unfold and 0 <= column - len(row.guide) <= 1:
            await self.action_move(index - self.cursor)
            await self._set_fold([row], not row.is_unfolded)
        else:
            await super().clicked(index, column, times)

    def draw(self, row: Row, width: int) -> Spans:
        arrow = ("▾ " if row.is_unfolded else "▸ ", "muted") if row.can_unfold else (f"{row.bullet} ", "faint")
        return [(row.guide, "faint"), arrow, *row.draw(width - len(row.guide) - 2)]


class ThemePane(Vertical):
    """The outline, in a frame that sums it up."""

    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("escape", "screen.back", "Go back from a tree or a theme to the root groups")
    ]

    def __init__(self, prepare_again: Callable[[], Awaitable[None]]) -> None:
        super().__init__(classes="middle")
        self.columns, self.outline, self.footer = TextBar("columns"), Outline(prepare_again), Static(id="footer")

    def compose(self) -> ComposeResult:
        yield from (self.columns, self.outline, self.footer)

    def show(self, contents: Contents) -> None:
        self.outline.show_contents(contents)
        self.on_resize()
        self.columns.display, self.footer.display = bool(contents.settings or contents.columns), bool(contents.footer)
        above = self.outline.order if contents.columns and self.outline.order != BY_CATEGORY else contents.settings
        self.columns.show([(above, "faint")], [(contents.columns, "muted")])
        if (footer := content(*contents.footer)) != self.footer.content:
            self.footer.update(footer)

    def on_resize(self) -> None:
        if contents := self.outline.contents:
            self.border_title = frame_title(contents.title, contents.after_title, self.outer_size.width)

    def show_size(self, is_judging: bool) -> None:
        if contents := self.outline.contents:
            judging = " · judging uses…" if is_judging and contents.is_unjudged else ""
            self.border_subtitle = content([*contents.size, (judging, "warning")])
