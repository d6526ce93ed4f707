"""A list whose rows take as many lines as they need. Only those in sight are laid out."""

from collections.abc import Callable, Hashable, Sequence

from textual import events
from textual.strip import Strip

from via_tui.tui.widgets.rows import FAR, Row, RowList
from via_tui.tui.widgets.styled_text import Spans

NO_ROW = FAR
"""The index of a line between two rows."""
NARROWEST = 8


class Cards(RowList[Row]):
    def __init__(self, lay_out: Callable[[Row, int, bool], list[Spans]], id: str | None = None) -> None:
        """`lay_out` gives a row's lines for a width. The row under the cursor may have more than the others."""
        super().__init__(id)
        self._lay_out = lay_out
        self.names: Callable[[Row], Hashable] = lambda _: None
        """Set by an owner whose rows can be marked."""
        self._above = 0
        """How many lines stand above the cursor's row. Below 0, so many of its own are scrolled away."""
        self._cards: dict[tuple[int, bool], list[Spans]] = {}
        self._lines: list[tuple[int, Spans]] | None = None

    def name_of(self, row: Row) -> Hashable:
        return self.names(row)

    def show(self, rows: Sequence[Row], cursor: int = 0) -> None:
        self.rows, self.cursor = rows, max(0, min(cursor, len(rows) - 1))
        self._cards.clear()
        self._redraw()

    def show_from(self, rows: Sequence[Row], cursor: int, above: int = 0) -> None:
        """Show rows afresh, with so many lines above the cursor's."""
        self._above = above
        self.show(rows, cursor)

    def on_resize(self) -> None:
        self._cards.clear()
        self._redraw()

    def _redraw(self) -> None:
        self._lines = None
        self.refresh()

    def _card(self, index: int, is_current: bool = False) -> list[Spans]:
        if (index, is_current) not in self._cards:
            width = max(self.size.width - 2, NARROWEST)
            self._cards[index, is_current] = self._lay_out(self.rows[index], width, is_current)
        return self._cards[index, is_current]

    def _with_gap(self, index: int, is_current: bool = False) -> list[tuple[int, Spans]]:
        return [*((index, line) for line in self._card(index, is_current)), (NO_ROW, [])]

    @property
    def _hidden_below(self) -> int:
        """How many lines of the cursor's row are out of sight at the bottom."""
        return max(self._above + len(self._card(self.cursor, True)) - self.size.height, 0)

    @property
    def lines(self) -> list[tuple[int, Spans]]:
        """Those in sight, each with the index of its row."""
        if self._lines is None and self.size.height:
            self._lines = self._in_sight() if self.rows else []
        return self._lines or []

    def _in_sight(self) -> list[tuple[int, Spans]]:
        height, current = self.size.height, self._with_gap(self.cursor, True)
        spare = height - len(current) + 1
        self._above = max(min(self._above, max(spare, 0)), min(spare, 0))
        lines: list[tuple[int, Spans]] = []
        index = self.cursor
        while len(lines) < self._above and (index := index - 1) >= 0:
            lines[:0] = self._with_gap(index)
        self._above = min(self._above, len(lines))
        lines, index = (lines + current)[len(lines) - self._above :], self.cursor
        while len(lines) < height and (index := index + 1) < len(self.rows):
            lines += self._with_gap(index)
        if hidden := self._hidden_below:
            lines[height - 1] = self.cursor, [(f"↓ {hidden + 1:,} more lines", "figure")]
        return lines[:height]

    def render_line(self, y: int) -> Strip:
        if not self.rows:
            return super().render_line(y)
        index, spans = self.lines[y] if y < len(self.lines) else (NO_ROW, [])
        return self.strip_of(spans, index)

    def place(self, cursor: int) -> None:
        """A row that is in sight stays where it is, if it has room there."""
        before, self.cursor = self.cursor, max(0, min(cursor, len(self.rows) - 1))
        if self.cursor == before:
            return
        if abs(self.cursor - before) > self.size.height:
            self._above = FAR if self.cursor > before else 0
        elif self.cursor > before:
            self._above = max(self._above, 0) + sum(len(self._card(at)) + 1 for at in range(before, self.cursor))
        else:
            self._above = max(self._above - sum(len(self._card(at)) + 1 for at in range(self.cursor, before)), 0)
        self._redraw()

    def _scroll_within(self, direction: int) -> bool:
        """Show more of a row that is taller than the pane, if it has more that way."""
        if not self.lines or not (self._hidden_below if direction > 0 else self._above < 0):
            return False
        self._above = min(self._above - direction * max(self.size.height - 3, 1), 0)
        self._redraw()
        return True

    async def action_move(self, by: int) -> None:
        if abs(by) == 1 and self._scroll_within(by):
            return
        before = self.cursor
        await self.move_to(before + by)
        if by == -1 and self.cursor < before:
            self._enter_from_below()

    async def move_to(self, index: int) -> None:
        before = self.cursor
        self.place(index)
        if self.cursor != before and self.row is not None:
            await self.moved(self.row)

    def _enter_from_below(self) -> None:
        """A row that is taller than the pane is shown at its end, so that a text scrolls back with no gap."""
        if self.rows and len(self._card(self.cursor)) > self.size.height:
            self._above = -FAR
            self._redraw()

    async def action_page(self, direction: int) -> None:
        """No line is passed over, so that a text can be read by pages."""
        if not self.lines or self._scroll_within(direction):
            return
        in_sight = [index for index, _ in self.lines if index != NO_ROW]
        if direction > 0:
            index = max(in_sight[-1], self.cursor + 1)
        else:
            index = min(in_sight[0], self.cursor - 1)
            room = self.size.height - len(self._card(max(index, 0)))
            while index > 0 and (room := room - len(self._card(index - 1)) - 1) >= 0:
                index -= 1
        if 0 <= index < len(self.rows):
            await self.move_to(index)
            self._above = 0
            self._redraw()
            if direction < 0:
                self._enter_from_below()

    async def clicked(self, index: int, _column: int, times: int) -> None:
        """`index` is that of a line. The first click of two may have moved the rows."""
        if times == 2:
            await self.action_choose()
        elif index < len(self.lines) and self.lines[index][0] != NO_ROW:
            await self.move_to(self.lines[index][0])

    def on_mouse_scroll_down(self, _event: events.MouseScrollDown) -> None:
        self.app.call_later(self.action_move, 1)

    def on_mouse_scroll_up(self, _event: events.MouseScrollUp) -> None:
        self.app.call_later(self.action_move, -1)
