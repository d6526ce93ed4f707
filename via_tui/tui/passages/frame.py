"""The frame around the tab on show: its title, its filters, its footer, and whether its figures are final."""

from collections.abc import Iterable
from typing import Any

from textual.app import ComposeResult
from textual.containers import Vertical

from via_tui.engine.queries.browsing.coding import is_final
from via_tui.tui.background.runner import Background
from via_tui.tui.passages.desk import Desk
from via_tui.tui.passages.tab import Tab
from via_tui.tui.widgets.bars import TextBar
from via_tui.tui.widgets.scroll_text import ScrollText
from via_tui.tui.widgets.styled_text import Spans, frame_title, joined

ROOM_FOR_THE_SIGNS = 76
"""In a frame of this width, the signs of when to stop take one line."""


class TabFrame(Vertical):
    def __init__(self, tabs: Iterable[Tab[Any]], background: Background) -> None:
        super().__init__(classes="pane")
        self._tabs, self._background = list(tabs), background
        self._shown: Tab[Any] | None = None
        self._filters, self._footer = TextBar("kept-to"), ScrollText(id="standing")
        self._footer.can_focus = False

    def compose(self) -> ComposeResult:
        yield from (self._filters, *(tab.cards for tab in self._tabs), self._footer)

    def bring_forward(self, shown: Tab[Any]) -> None:
        for tab in self._tabs:
            tab.cards.display = tab is shown

    def show(self, tab: Tab[Any]) -> None:
        self._shown, place = tab, tab.desk.place
        above: Spans = []
        if place.tab == "read" and place.filters:
            above += [("Only: ", "muted"), (", ".join(one.label for one in place.filters) + "  ", "figure")]
        if place.tab == "read" and tab.desk.search and tab.desk.taught:
            above += [("Yes and no go to ", "muted"), (tab.desk.taught.name, "strong")]
        self._filters.display = bool(above)
        self._filters.show(above)
        self._footer.lay_out(lambda width: tab.footer(width + 1), from_top=True)
        self.on_resize()

    def on_resize(self) -> None:
        if tab := self._shown:
            self._footer.display = bool(tab.footer(80))
            self._footer.styles.height = 2 if self.size.width >= ROOM_FOR_THE_SIGNS else 3
        self.show_border()

    def show_border(self) -> None:
        if tab := self._shown:
            width = self.outer_size.width or self.screen.size.width
            self.border_title = frame_title(*tab.title(), width)
            parts = [(self._caution(tab.desk, has_rows=bool(tab.cards.rows)), "warning"), (tab.subtitle(), "")]
            self.border_subtitle = frame_title(joined(([part] for part in parts if part[0]), " · "), "", width)

    def _caution(self, desk: Desk, has_rows: bool) -> str:
        """Why what is shown may yet change, or should be doubted."""
        themes = [desk.theme] if desk.theme else desk.themes
        are_final = all(is_final(desk.analysis, one.counted) for one in themes)
        is_scored_now = desk.search or (desk.place.tab == "found" and has_rows)
        if not are_final and self._background.judging.is_due:
            return "not final: judging uses"
        if desk.learner.unread and (is_scored_now or not are_final):
            return f"not final: {self._background.reading.share:.0%} read"
        return desk.doubt
