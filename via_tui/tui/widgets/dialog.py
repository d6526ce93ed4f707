"""What all dialogs share."""

from collections.abc import Awaitable, Callable, Sequence
from typing import Any, ClassVar, TypeVar

from textual import events
from textual.app import App, ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical
from textual.screen import ModalScreen

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import printable
from via_tui.tui.widgets.bars import Hints
from via_tui.tui.widgets.rows import priority_binding
from via_tui.tui.widgets.styled_text import content

Answer = TypeVar("Answer")
Then = Callable[[Answer], Awaitable[object]]
CANCEL = ("esc", "cancel", "close")
CLOSE = ("esc", "close", "close")


def report(app: App[Any], error: ViaError) -> None:
    app.notify(printable(str(error)), title=error.title, severity="error", timeout=10, markup=False)


class Dialog(ModalScreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [priority_binding("escape", "close")]

    def __init__(self, title: str, hints: Sequence[tuple[str, str, str]] = (CANCEL,)) -> None:
        super().__init__()
        self._title, self._hints = title, hints

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        with Vertical(id="frame") as frame:
            frame.border_title = content([(self._title, "strong")])
            yield from self.body()
            yield Hints()

    def on_mount(self) -> None:
        self.query_one(Hints).show(self._hints)
        self.set_focus(next(iter(self.focus_chain), None))

    def on_click(self, event: events.Click) -> None:
        if event.widget is self:
            self.app.call_later(self.action_close)

    def action_close(self) -> None:
        if self.app.screen is self:
            self.app.pop_screen()

    async def answer(self, then: Then[Answer], value: Answer) -> None:
        if self.app.screen is self:
            app = self.app
            app.pop_screen()
            try:
                await then(value)
            except ViaError as error:
                report(app, error)
