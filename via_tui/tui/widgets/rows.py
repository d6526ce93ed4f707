"""A list that draws only its visible rows, however many it has."""

from collections.abc import Awaitable, Callable, Hashable, Sequence
from textwrap import wrap
from typing import ClassVar, Generic, TypeVar

from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Region, Size
from textual.scroll_view import ScrollView
from textual.strip import Strip

from via_tui.engine.base.messages import printable
from via_tui.tui.widgets.styled_text import STYLES, Spans, fitted

Row = TypeVar("Row")
Option = TypeVar("Option")
FAR = 10**9


def priority_binding(key: str, action: str, description: str = "") -> Binding:
    """A binding that the app runs before it reads the next key, so that fast typing keeps its order."""
    return Binding(key, action, description, show=False, priority=True)


def after(value: Option, cycle: Sequence[Option]) -> Option:
    return cycle[(cycle.index(value) + 1) % len(cycle)]


async def _nothing(_row: object) -> None:
    pass


class RowList(ScrollView, Generic[Row], can_focus=True):
    """Subclasses say how a row is drawn. Owners set `moved` and `chosen` to hear from the cursor."""

    COMPONENT_CLASSES: ClassVar[set[str]] = {"rows--cursor"}
    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("up", "move(-1)", "Move up"),
        priority_binding("down", "move(1)", "Move down"),
        priority_binding("pageup", "page(-1)", "A page up"),
        priority_binding("pagedown", "page(1)", "A page down"),
        priority_binding("home", f"move(-{FAR})", "To the top"),
        priority_binding("end", f"move({FAR})", "To the end"),
        priority_binding("enter", "choose", "Choose, open or fold the row"),
        priority_binding("space", "mark", "Mark the row, to decide on several at once"),
    ]
    has_cursor = True
    row_height = 1
    """How many lines each row takes. With more than one, `draw_line` says how a row is drawn."""
    lowest = 0
    """Set to -1, the cursor can rest on no row."""

    def __init__(self, id: str | None = None, empty: str = "") -> None:
        super().__init__(id=id)
        self.rows: Sequence[Row] = ()
        self.cursor = 0
        self.empty = empty
        """What to do next, shown when there are no rows."""
        self.moved: Callable[[Row], Awaitable[object]] = _nothing
        self.chosen: Callable[[Row], Awaitable[object]] = _nothing
        self.marked: set[Hashable] = set()
        self._styles_by_name: dict[str, Style] = {}
        self._row_width = 0

    def draw(self, row: Row, width: int) -> Spans:
        raise NotImplementedError

    def draw_line(self, row: Row, line: int, width: int) -> Spans:
        return self.draw(row, width)

    def name_of(self, row: Row) -> Hashable:
        """What stays the same about a row that can be marked and decided on. None for other rows."""
        return None

    @property
    def selection(self) -> list[Row]:
        """The marked rows as they are now, or else the one under the cursor."""
        marked = [row for row in self.rows if self.name_of(row) in self.marked] if self.marked else []
        return marked or ([] if self.row is None else [self.row])

    async def action_mark(self) -> None:
        if self.row is not None and (name := self.name_of(self.row)) is not None:
            self.marked ^= {name}
            self.refresh()
            await self.action_move(1)

    def unmark(self) -> None:
        if self.marked:
            self.marked = set()
            self.refresh()

    def name_below(self) -> Hashable:
        """The name of the next row that has one and is not marked."""
        names = (self.name_of(self.rows[at]) for at in range(self.cursor + 1, len(self.rows)))
        return next((name for name in names if name is not None and name not in self.marked), None)

    async def move_to_name(self, name: Hashable) -> None:
        places = (at for at, row in enumerate(self.rows) if name is not None and self.name_of(row) == name)
        await self.action_move(next(places, self.cursor) - self.cursor)

    @property
    def page(self) -> int:
        """How many whole rows are in sight."""
        return max(self.size.height // self.row_height, min(self.size.height, 1))

    @property
    def row(self) -> Row | None:
        return self.rows[self.cursor] if 0 <= self.cursor < len(self.rows) else None

    def show(self, rows: Sequence[Row], cursor: int = 0) -> None:
        self.rows = rows
        # The scrollbar always has its column, so there is no need for the new layout that would take a second frame.
        extent = len(rows) + self.size.height - self.page  # Scrolling goes by rows, however tall they are.
        self.set_reactive(ScrollView.virtual_size, Size(0, extent))
        self.vertical_scrollbar.window_virtual_size = extent
        self.place(cursor)
        self.refresh()

    def show_again(self, rows: Sequence[Row], identity: Callable[[Row], Hashable]) -> None:
        """Show new rows, with the cursor on the same thing as before if that is still there."""
        wanted = None if self.row is None else identity(self.row)
        self.show(rows, next((at for at, row in enumerate(rows) if identity(row) == wanted), self.cursor))

    def place(self, cursor: int) -> None:
        before, self.cursor = self.cursor, max(self.lowest, min(cursor, len(self.rows) - 1))
        height = self.page or FAR  # Until it is laid out, there is no need to scroll.
        top = min(max(int(self.scroll_y), self.cursor - height + 1), self.cursor)
        self.scroll_top(top if self.has_cursor else self.cursor)
        for index in {before, self.cursor} if before != self.cursor else ():
            if 0 <= index - self.scroll_y < height:
                self.refresh_line(index) if self.row_height == 1 else self.refresh()

    def scroll_top(self, top: int) -> None:
        top = max(0, min(top, len(self.rows) - self.page))
        if top != self.scroll_y:
            self.set_scroll(None, top)
            self.refresh()
        self.scroll_target_y = self.vertical_scrollbar.position = top

    async def action_move(self, by: int) -> None:
        before = self.cursor
        self.place(by + (self.cursor if self.has_cursor else int(self.scroll_y)))
        if self.cursor != before and self.row is not None:
            await self.moved(self.row)

    async def action_page(self, direction: int) -> None:
        await self.action_move(direction * max(self.page - 1, 1))

    async def action_choose(self) -> None:
        if self.row is not None:
            await self.chosen(self.row)

    def on_click(self, event: events.Click) -> None:
        if self.has_cursor and (offset := event.get_content_offset(self)):
            self.app.call_later(
                self.clicked, offset.y // self.row_height + int(self.scroll_y), offset.x - 1, event.chain
            )

    async def clicked(self, index: int, _column: int, times: int) -> None:
        if index < len(self.rows):
            await self.action_move(index - self.cursor)
            if times == 2:
                await self.action_choose()

    def on_resize(self) -> None:
        self.place(self.cursor)

    def notify_style_update(self) -> None:
        super().notify_style_update()
        self._styles_by_name = {}

    def _style_named(self, name: str) -> Style:
        if name not in self._styles_by_name:
            style = self.visual_style + self._get_style(STYLES[name]) if name else self.visual_style
            self._styles_by_name[name] = style.rich_style
        return self._styles_by_name[name]

    def render_lines(self, crop: Region) -> list[Strip]:
        self._row_width = self.scrollable_content_region.width - 2  # Too slow to ask for on every line.
        return super().render_lines(crop)

    def render_line(self, y: int) -> Strip:
        index, width = int(self.scroll_y) + y // self.row_height, self._row_width
        if index < len(self.rows):
            spans = self.draw_line(self.rows[index], y % self.row_height, width)
        else:
            lines = [line for part in self.empty.split("\n") for line in wrap(part, max(width, 1)) or [""]]
            spans = [(lines[y], "muted")] if not self.rows and y < len(lines) else []
        return self.strip_of(spans, index)

    def strip_of(self, spans: Spans, index: int) -> Strip:
        """A line of the row with this index, with the cursor or a mark if that has one."""
        on_cursor, width = self.has_cursor and index == self.cursor and bool(self.rows), self._row_width
        marker = ("▌" if self.has_focus else "▏", "figure") if on_cursor else (" ", "")
        if self.marked and index < len(self.rows) and self.name_of(self.rows[index]) in self.marked:
            marker = ("◆", "figure")
        band = Style(bgcolor=self.get_component_rich_style("rows--cursor").bgcolor) if on_cursor else Style()
        pieces = [marker, *fitted([(printable(text), name) for text, name in spans], width), (" ", "")]
        return Strip([Segment(text, self._style_named(name) + band) for text, name in pieces if text])


class SpansList(RowList[tuple[Spans, Row]]):
    """Rows that come ready to draw, each with the value that it stands for."""

    _typed = ""

    def draw(self, row: tuple[Spans, Row], width: int) -> Spans:
        return row[0]

    def on_key(self, event: events.Key) -> None:
        """In a dialog, letters move the cursor to the first row that has a word beginning so."""
        if not (event.is_printable and event.character and self.screen.is_modal):
            return
        rows = [" " + "".join(text for text, _ in spans).casefold() for spans, _ in self.rows]
        for typed in (self._typed + event.character.casefold(), event.character.casefold()):
            if (at := next((at for at, row in enumerate(rows) if f" {typed}" in row), None)) is not None:
                self._typed = typed
                self.place(at)
                return
