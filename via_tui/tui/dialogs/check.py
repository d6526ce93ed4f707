"""A random sample of a theme's counted uses, dealt one at a time to be answered yes or no."""

from collections.abc import Iterator
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import BindingType

from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Decisions
from via_tui.engine.queries.browsing.passages import passage
from via_tui.engine.queries.browsing.themes import CountedTheme, next_sample
from via_tui.tui.widgets.bars import TextBar
from via_tui.tui.widgets.dialog import Dialog, Then
from via_tui.tui.widgets.rows import priority_binding
from via_tui.tui.widgets.scroll_text import ScrollText
from via_tui.tui.widgets.styled_text import Spans, wrapped
from via_tui.tui.widgets.verse import verse_rows

VERSE_ROWS = 7


class Check(Dialog):
    """`then` gets the answers so far, as y and n, when the sample is done or the analyst stops."""

    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("y", "judge('y')"),
        priority_binding("n", "judge('n')"),
        priority_binding("backspace,left", "back"),
        priority_binding("escape", "stop"),
    ]

    def __init__(self, theme: CountedTheme, decisions: Decisions, then: Then[str]) -> None:
        hints = [("y", "yes", "judge('y')"), ("n", "no", "judge('n')"), ("←", "back", "back"), ("esc", "stop", "stop")]
        super().__init__(f"Check {theme.name}", hints)
        self._theme, self._then, self._sample = theme, then, next_sample(theme, decisions)
        if not len(self._sample.starts):
            raise ViaError(f"{theme.name} has no counted use that is not checked yet.")
        self.answers = ""
        self._question, self._passage = TextBar("question"), ScrollText(self._lines, id="sample")
        self._passage.can_focus = False

    def body(self) -> ComposeResult:
        yield from (self._question, self._passage)

    def on_mount(self) -> None:
        self._deal()

    def _deal(self) -> None:
        place = f" {len(self.answers) + 1} of {len(self._sample.starts)}"
        self._question.show(
            [("Does this use belong to ", ""), (self._theme.name, "strong"), ("?", "")], [(place, "muted")]
        )
        self._passage.lay_out(self._lines, from_top=True)

    def _lines(self, width: int) -> Iterator[Spans]:
        start, stop = (int(one[min(len(self.answers), len(one) - 1)]) for one in self._sample)
        found = passage(self._theme.scope.text, start, stop, 3 * width, "\n")
        yield []
        if found.has_lines:
            yield from verse_rows(found, width, VERSE_ROWS)
        else:
            yield from wrapped(
                [(f"{found.location} ", "chart"), (found.left, ""), (found.match, "lit"), (found.right, "")], width
            )

    async def action_judge(self, answer: str) -> None:
        self.answers += answer
        if len(self.answers) < len(self._sample.starts):
            self._deal()
        else:
            await self.action_stop()

    def action_back(self) -> None:
        self.answers = self.answers[:-1]
        self._deal()

    async def action_stop(self) -> None:
        if self.answers:
            await self.answer(self._then, self.answers)
        else:
            self.action_close()

    def on_click(self, event: events.Click) -> None:
        event.prevent_default()  # A click beside it would close it, and lose the answers.
