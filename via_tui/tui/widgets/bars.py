"""The single lines above and below a view."""

from collections.abc import Sequence
from typing import ClassVar

from textual import events
from textual.content import Content
from textual.style import Style
from textual.widget import Widget

from via_tui.tui.widgets.styled_text import Spans, content, spaced


class TextBar(Widget):
    """One line, with a part at each end."""

    left: Spans
    right: Spans

    def __init__(self, id: str) -> None:
        super().__init__(id=id)
        self.left, self.right = [], []

    def show(self, left: Spans, right: Spans | None = None) -> None:
        if (self.left, self.right) != (left, right or []):
            self.left, self.right = left, right or []
            self.refresh()

    def render(self) -> Content:
        return content(spaced(self.left, self.right, self.size.width))


class Hints(Widget):
    """Keys and what they do, each of which can be clicked. Those before the last `always` give way."""

    TIGHT_GAP: ClassVar[str] = "  "

    def __init__(self, id: str | None = None, always: int = 1) -> None:
        super().__init__(id=id)
        self._always = always
        self._hints: Sequence[tuple[str, str, str]] = ()
        self._chosen = -1

    def show(self, hints: Sequence[tuple[str, str, str]], chosen: int = -1) -> None:
        """Each hint is a key, a label and the action that a click runs."""
        if (self._hints, self._chosen) != (hints, chosen):
            self._hints, self._chosen = hints, chosen
            self.refresh()

    def render(self) -> Content:
        parts = [
            content(
                [(f"{key} " if key and label else key, "figure"), (label, "tab" if at == self._chosen else "")]
            ).stylize(Style.from_meta({"action": action}))
            for at, (key, label, action) in enumerate(self._hints)
        ]
        gap = Content("  ")
        if gap.join(parts).cell_length > self.size.width:
            gap = Content(self.TIGHT_GAP)
        while len(parts) > self._always and gap.join(parts).cell_length > self.size.width:
            del parts[-self._always - 1]
        return gap.join(parts)

    def on_click(self, event: events.Click) -> None:
        if action := event.style.meta.get("action"):
            self.app.call_later(self.app.run_action, action, self.screen)


class Tabs(Hints):
    """The views, with the present one chosen."""

    TIGHT_GAP = " "
