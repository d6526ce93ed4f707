"""Lines to read, laid out afresh for each width, that scroll both ways."""

from collections.abc import Callable, Iterable
from typing import ClassVar

from textual.binding import BindingType

from via_tui.tui.widgets.rows import RowList, at_once
from via_tui.tui.widgets.styled_text import Ink, width_of

Layout = Callable[[int], Iterable[Ink]]
"""Gives the lines for a width."""


class Sheet(RowList[Ink]):
    BINDINGS: ClassVar[list[BindingType]] = [at_once("left", "shift(-20)"), at_once("right", "shift(20)")]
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

    def draw(self, row: Ink, width: int) -> Ink:
        ink, skip = [], self._shifted
        for text, style in row:
            ink.append((text[skip:], style))
            skip = max(skip - len(text), 0)
        return ink
