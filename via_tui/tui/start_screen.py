"""The first screen: the demo, a file, or a recent session."""

import re
from collections.abc import Awaitable, Callable
from functools import partial
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical
from textual.screen import Screen
from textual.widgets import Static

from via_tui.engine.session.recent import demo_text, is_unnamed, recent_sessions
from via_tui.tui.widgets.bars import Hints
from via_tui.tui.widgets.rows import SpansList, priority_binding
from via_tui.tui.widgets.styled_text import Spans, content

Action = Callable[[], Awaitable[object]]


class StartScreen(Screen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("q", "app.quit"),
        priority_binding("o,ctrl+o", "pick(False)"),
        priority_binding("escape", "back"),
    ]

    def __init__(self, open_: Callable[[Path], Awaitable[None]], pick: Callable[[bool], Awaitable[None]]) -> None:
        super().__init__()
        self._open, self.action_pick = open_, pick
        self.choices = SpansList[Action]()
        self.choices.chosen = lambda row: row[1]()
        self.problem = Static(id="problem")

    def compose(self) -> ComposeResult:
        with Vertical(id="welcome"):
            name = [("VIA", "category"), ("  Verbally Indexed Associations", "muted")]
            yield Static(content(name, [("Find the themes of a text, and the words that carry them.", "")]))
            yield self.problem
            yield self.choices
            yield Hints()

    def on_screen_resume(self) -> None:
        rows: list[tuple[Spans, Action]] = [
            ([("Open a text or a session…", "strong")], partial(self.action_pick, False)),
            ([("Open a folder of texts…", "strong")], partial(self.action_pick, True)),
            (
                [("Try the demo", "strong"), ("  a short story to learn on", "muted")],
                lambda: self._open(demo_text()),
            ),
            *((_described(path), partial(self._open, path)) for path in recent_sessions()),
        ]
        self.choices.styles.height = len(rows)
        self.choices.show(rows, self.choices.cursor)
        back = [("esc", "back", "back")] if self._can_go_back else []
        self.query_one(Hints).show([("↑↓", "move", ""), ("enter", "open", "choose"), *back, ("q", "quit", "app.quit")])

    @property
    def _can_go_back(self) -> bool:
        return len(self.app.screen_stack) > 2

    def action_back(self) -> None:
        if self._can_go_back:
            self.app.pop_screen()

    async def action_choose(self) -> None:
        await self.choices.action_choose()


def _described(session: Path) -> Spans:
    if is_unnamed(session):
        return [("Resume ", "muted"), (re.sub(r"-[0-9a-f]{8}(-\d+)?$", "", session.stem), "")]
    return [("Resume ", "muted"), (session.name, ""), (f"  {session.parent}", "muted")]
