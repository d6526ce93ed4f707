"""Lines to read, laid out afresh for each width, that scroll both ways."""

from collections.abc import Callable, Iterable
from typing import ClassVar

from textual.binding import BindingType

from via_tui.tui.widgets.rows import RowList, priority_binding
from via_tui.tui.widgets.styled_text import Spans, width_of, without_figure_at

Layout = Callable[[int], Iterable[Spans]]
"""Gives the lines for a width."""


class ScrollText(RowList[Spans]):
    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("left", "shift(-20)"),
        priority_binding("right", "shift(20)"),
    ]
    has_cursor = False

    def __init__(self, layout: Layout = lambda _: (), id: str | None = None) -> None:
        super().__init__(id)
        self._layout_for, self._shifted = layout, 0

    def lay_out(self, layout: Layout, from_top: bool) -> None:
        self._layout_for = layout
        if from_top:
            self.cursor = self._shifted = 0
        self.on_resize()

    def on_resize(self) -> None:
        self.show(list(self._layout_for(self.size.width - 3)) if self.size.width > 3 else [], self.cursor)
        self.action_shift(0)

    def action_shift(self, by: int) -> None:
        beyond = max(map(width_of, self.rows), default=0) - (self.size.width - 3)
        self._shifted = max(0, min(self._shifted + by, beyond))
        if self.can_focus:
            self.border_subtitle = "←→ for more" if beyond > 0 else ""
        self.refresh()

    def draw(self, row: Spans, width: int) -> Spans:
        spans, skip = [], self._shifted
        for text, style in row:
            spans.append((without_figure_at(text, skip)[skip:], style))
            skip = max(skip - len(text), 0)
        return spans
