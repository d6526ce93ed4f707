"""The command line, which opens over the bottom of any view."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal
from textual.widgets import Static

from via_tui.commands.completion import Completion, completions
from via_tui.commands.parser import Call
from via_tui.commands.preferences import preferences
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.session.recent import remember_line, typed_lines
from via_tui.tui.widgets.dialog import CLOSE, Dialog, Then
from via_tui.tui.widgets.field import Field
from via_tui.tui.widgets.rows import SpansList, priority_binding
from via_tui.tui.widgets.styled_text import Spans, content


class Console(Dialog):
    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("enter", "run"),
        priority_binding("tab", "complete(1)"),
        priority_binding("shift+tab", "complete(-1)"),
        priority_binding("up", "recall(-1)"),
        priority_binding("down", "recall(1)"),
    ]

    def __init__(self, analysis: Analysis, then: Then[list[Call]]) -> None:
        hints = [("enter", "run", "run"), ("tab", "complete", "complete(1)"), ("↑↓", "history", "recall(-1)"), CLOSE]
        super().__init__("Console", hints)
        self._analysis, self._then = analysis, then
        self.field = Field(select_on_focus=False)
        self.offers = SpansList[Completion](id="offers")
        self.offers.can_focus, self.offers.lowest = False, -1
        self.offers.moved = self.offers.chosen = self._take
        self._problem = Static(id="comment")
        self._history = [*typed_lines(), ""]
        self._recalled = len(self._history) - 1
        self._typed: str | None = None

    def body(self) -> ComposeResult:
        yield self.offers
        yield self._problem
        yield Horizontal(Static(content([(":", "figure")]), id="colon"), self.field, id="line")

    def on_mount(self) -> None:
        self.on_input_changed()

    def on_input_changed(self) -> None:
        if self.field.value != self._typed:
            self._typed = self.field.value
            found = completions(self._typed, self._analysis)
            width = min(max((len(one.label) for one in found), default=0), 30)
            self.offers.show([([(one.label.ljust(width), ""), (f"  {one.note}", "muted")], one) for one in found], -1)
            self._problem.display = False

    def _write(self, line: str) -> None:
        self.field.value, self.field.cursor_position = line, len(line)

    async def _take(self, offer: tuple[Spans, Completion]) -> None:
        """The other offers stay, so that Tab can go on to the next."""
        if len(self.offers.rows) > 1:
            self._typed = offer[1].line
        self._write(offer[1].line)

    async def action_complete(self, by: int) -> None:
        self.on_input_changed()
        await self.offers.action_move(by)

    async def action_recall(self, by: int) -> None:
        self._history[self._recalled] = self.field.value
        self._recalled = max(0, min(self._recalled + by, len(self._history) - 1))
        self._write(self._history[self._recalled])

    async def action_run(self) -> None:
        self.on_input_changed()
        try:
            calls = preferences().own.parse(self.field.value)
        except ViaError as error:
            self._problem.update(content([(str(error), "warning")]))
            self._problem.display = True
        else:
            remember_line(self.field.value.strip())
            await self.answer(self._then, calls)
