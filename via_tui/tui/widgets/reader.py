"""The text opened at a passage, to read on from there."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType

from via_tui.engine.queries.browsing.passages import Hits, Text
from via_tui.tui.widgets.dialog import CLOSE, Dialog
from via_tui.tui.widgets.rows import priority_binding
from via_tui.tui.widgets.text_reader import TextReader


class Reader(Dialog):
    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("right", "step(1)"),
        priority_binding("left", "step(-1)"),
        priority_binding("q,r", "close"),
    ]

    def __init__(self, text: Text, hits: Hits, chosen: int) -> None:
        hints = [
            ("↑↓", "read on", ""),
            ("←", "previous hit", "step(-1)"),
            ("→", "next hit", "step(1)"),
            CLOSE,
        ]
        super().__init__(text.title, hints)
        self._text, self._hits, self.chosen = text, hits, chosen
        self.page = TextReader(reach=5_000)

    def body(self) -> ComposeResult:
        yield self.page

    def on_mount(self) -> None:
        self.action_step(0)

    def action_step(self, by: int) -> None:
        self.chosen = (self.chosen + by) % len(self._hits.starts)
        self.page.open(self._text, self._hits, self.chosen)
        place = self._text.location(int(self._hits.starts[self.chosen]))
        self.query_one("#frame").border_subtitle = f"hit {self.chosen + 1:,} of {len(self._hits.starts):,}, at {place}"
