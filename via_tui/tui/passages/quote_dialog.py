"""Choosing which part of a passage to keep, and writing a note on it."""

from collections.abc import Iterator
from itertools import accumulate
from typing import ClassVar, Literal

from rich.cells import cell_len
from textual import events
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal
from textual.widgets import Static

from via_tui.engine.base.messages import plural
from via_tui.engine.queries.browsing.wording import Span, Token
from via_tui.tui.widgets.bars import Hints
from via_tui.tui.widgets.dialog import CANCEL, Dialog, Then
from via_tui.tui.widgets.field import Field
from via_tui.tui.widgets.rows import RowList, after, priority_binding
from via_tui.tui.widgets.styled_text import Spans, content

Part = Literal["start", "end", "note"]
PARTS: tuple[Part, ...] = ("start", "end", "note")
AROUND = 7
"""The lines of the dialog that are not the passage's."""


class Stretch(RowList[range]):
    """A passage, of which the tokens from `first` to `last` are chosen. Its rows are lines of tokens."""

    has_cursor = can_focus = False

    def __init__(self, tokens: list[Token], pointed: Then[int]) -> None:
        super().__init__()
        self.tokens, self._pointed = tokens, pointed
        self.first, self.last = 0, len(tokens) - 1
        self.edge: int | None = 0
        """The token that the arrow keys move."""

    def on_resize(self) -> None:
        self.show(list(self._lines(self.size.width - 3)))
        self.styles.height = min(len(self.rows), max(self.app.size.height - AROUND, 1))
        self.follow()

    def _lines(self, width: int) -> Iterator[range]:
        start = used = 0
        for at, token in enumerate(self.tokens):
            if at > start and (used + cell_len(token.text) > width or self.tokens[at - 1].space == "\n"):
                yield range(start, at)
                start, used = at, 0
            used += cell_len(token.text) + len(token.space)
        yield range(start, len(self.tokens))

    def follow(self) -> None:
        if self.edge is not None and self.rows:
            line = next(at for at, row in enumerate(self.rows) if self.edge in row)
            self.scroll_top(min(max(int(self.scroll_y), line - self.page + 2), max(line - 1, 0)))
        self.refresh()

    def draw(self, row: range, width: int) -> Spans:
        spans: Spans = []
        for at in row:
            style = "edge" if at == self.edge else "chosen" if self.first <= at <= self.last else "faint"
            between = "chosen" if self.first <= at < self.last else ""
            spans += [(self.tokens[at].text, style), (self.tokens[at].space, between)]
        return spans[:-1]

    def on_click(self, event: events.Click) -> None:
        if (offset := event.get_content_offset(self)) and (line := offset.y + int(self.scroll_y)) < len(self.rows):
            ends = accumulate(cell_len(self.tokens[at].text) + len(self.tokens[at].space) for at in self.rows[line])
            at = self.rows[line].start + sum(end < offset.x for end in ends)
            self.app.call_later(self._pointed, min(at, self.rows[line][-1]))


class QuoteDialog(Dialog):
    """The arrow keys move one end of the quote. Letters always go into the note."""

    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("enter", "keep"),
        priority_binding("tab", "part(1)"),
        priority_binding("shift+tab", "part(-1)"),
        priority_binding("left", "word(-1)"),
        priority_binding("right", "word(1)"),
        priority_binding("up", "sentence(-1)"),
        priority_binding("down", "sentence(1)"),
    ]

    def __init__(self, citation: str, tokens: list[Token], has_lines: bool, then: Then[tuple[Span, str]]) -> None:
        super().__init__(f"Quote {citation}")
        self._then, self._step = then, "line" if has_lines else "sentence"
        self.part: Part = "start"
        self.stretch, self.note = Stretch(tokens, self._point), Field(placeholder="type one if you like")

    def body(self) -> ComposeResult:
        yield self.stretch
        yield Horizontal(Static(content([("Note", "muted")]), id="note-label"), self.note, id="line")

    def on_mount(self) -> None:
        self.call_later(self._show)

    def _show(self) -> None:
        stretch, following = self.stretch, after(self.part, PARTS)
        stretch.edge = {"start": stretch.first, "end": stretch.last, "note": None}[self.part]
        stretch.follow()
        moving = [("←→", f"{self.part} by word", "word(1)"), ("↑↓", f"by {self._step}", "sentence(1)")]
        hints = [
            ("enter", "keep", "keep"),
            *([] if self.part == "note" else moving),
            ("tab", following, "part(1)"),
            CANCEL,
        ]
        self.query_one(Hints).show(hints)
        size = f"{stretch.last - stretch.first + 1:,} of {plural(len(stretch.tokens), 'word')}"
        self.query_one("#frame").border_subtitle = size

    def on_input_changed(self) -> None:
        if self.note.value:
            self.part = "note"
            self._show()

    def action_part(self, direction: int) -> None:
        self.part = after(self.part, PARTS[::direction])
        self._show()

    def action_word(self, by: int) -> None:
        if self.stretch.edge is None:
            self.note.cursor_position += by
        else:
            self._move_edge(self.stretch.edge + by)

    def action_sentence(self, direction: int) -> None:
        tokens, edge = self.stretch.tokens, self.stretch.edge
        if edge is None:
            return
        stops = [at for at, token in enumerate(tokens) if token.opens]
        if self.part == "end":
            stops = [at - 1 for at in (*stops[1:], len(tokens))]
        onward = (at for at in stops[::direction] if (at - edge) * direction > 0)
        self._move_edge(next(onward, edge))

    def _may_stand_at(self, at: int) -> bool:
        stretch = self.stretch
        return 0 <= at <= stretch.last if self.part == "start" else stretch.first <= at < len(stretch.tokens)

    def _move_edge(self, at: int) -> None:
        if not self._may_stand_at(at):
            return
        if self.part == "start":
            self.stretch.first = at
        else:
            self.stretch.last = at
        self._show()

    async def _point(self, at: int) -> None:
        """One click sets the start, and the next the end."""
        stretch = self.stretch
        if self.part == "end" and at >= stretch.first:
            stretch.last, self.part = at, "note"
        else:
            stretch.first, stretch.last, self.part = at, max(stretch.last, at), "end"
        self._show()

    async def action_keep(self) -> None:
        tokens = self.stretch.tokens
        span = tokens[self.stretch.first].span[0], tokens[self.stretch.last].span[1]
        await self.answer(self._then, (span, self.note.value))
