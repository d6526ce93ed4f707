"""The text itself, wrapped to the pane, with the hits lit."""

import re
from bisect import bisect_left
from itertools import pairwise

import numpy as np

from via_tui.engine.queries.browsing.passages import Hits, Text
from via_tui.tui.widgets.rows import RowList
from via_tui.tui.widgets.styled_text import Spans

Line = tuple[int, int]
"""Offsets into the text's body."""


class TextReader(RowList[Line]):
    has_cursor = False

    def __init__(self, reach: int, id: str | None = None) -> None:
        super().__init__(id)
        self._reach = reach
        self._shown: tuple[Text, Hits, int] | None = None

    def open(self, text: Text, hits: Hits, chosen: int) -> None:
        """Show the words within reach of one hit."""
        self._shown = (text, hits, chosen) if len(hits.starts) else None
        self._lay_out()

    def on_resize(self) -> None:
        self._lay_out()

    def _lay_out(self) -> None:
        if not self._shown or not self.size.width:
            self.show([])
            return
        text, hits, chosen = self._shown
        self.show_around(text, int(hits.starts[chosen]), self.size.height // 3)
        self.read_on()

    def show_around(self, text: Text, position: int, margin: int) -> None:
        first, last = max(position - self._reach, 0), min(position + self._reach, len(text))
        rows = wrapped(text, first, last, max(self.size.width - 3, 5))
        offset = int(text.starts[position])
        self.show(rows, sum(start <= offset for start, _ in rows) - 1 - margin)

    async def action_move(self, by: int) -> None:
        """Scroll, and lay out more of the text when an end of the part laid out comes near."""
        await super().action_move(by)
        self.read_on()

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        self.call_later(self.read_on)

    def read_on(self) -> None:
        top, page = int(self.scroll_y), self.size.height
        if self._shown and self.rows:
            text = self._shown[0]
            more_above = top < page and self.rows[0][0] > text.starts[0]
            more_below = top + 2 * page > len(self.rows) and self.rows[-1][1] < text.ends[-1]
            if (more_above or more_below) and self.can_focus:
                self.show_around(text, self.top_position, 0)
            self.border_subtitle = text.location(self.top_position) if self.can_focus else ""

    @property
    def top_position(self) -> int:
        assert self._shown
        text, top = self._shown[0], self.rows[min(int(self.scroll_y), len(self.rows) - 1)]
        return min(bisect_left(text.starts, top[0]), len(text) - 1)

    def draw(self, row: Line, width: int) -> Spans:
        assert self._shown
        (text, hits, chosen), (at, stop) = self._shown, row
        spans: Spans = []
        first_word, last_word = text.starts.searchsorted(np.array(row, text.starts.dtype))
        # A mark of punctuation may belong to the word before the line, or to the one after it.
        for hit in range(hits.stops.searchsorted(first_word), hits.starts.searchsorted(last_word, "right")):
            begin, end = (min(max(offset, at), stop) for offset in hits.characters(text, hit))
            spans += [(text.body[at:begin], ""), (text.body[begin:end], "lit" if hit == chosen else "figure")]
            at = end
        return [*spans, (text.body[at:stop], "")]


def wrapped(text: Text, first: int, last: int, width: int) -> list[Line]:
    """The lines that hold these words. Verse keeps its own lines, and prose is filled by paragraphs."""
    body, paragraphs = text.body, text.paragraph_starts
    inner = paragraphs[paragraphs.searchsorted(first, "right") : paragraphs.searchsorted(last)].tolist()
    offsets = [int(text.starts[position]) for position in (first, *inner)]
    # A paragraph begins with its line, where a quotation mark may stand before the first word.
    bounds = [body.rfind("\n", max(offset - 200, 0), offset) + 1 or offset for offset in offsets]
    bounds[0] = bounds[0] if first else max(offsets[0] - 2000, 0)
    bounds.append(int(text.starts[last]) if last < len(text) else min(len(body), int(text.ends[-1]) + 2000))
    line = re.compile(rf"([^\n]{{0,{width}}})(?:\n|\Z)|([^\n]{{1,{width}}}) |([^\n]{{{width}}})")
    lines: list[Line] = []
    for start, stop in pairwise(bounds):
        part = body[start:stop] if text.kind != "prose" else re.sub(r"(?<=\S)\n(?=\S)", " ", body[start:stop])
        for found in line.finditer(part):
            begin, end = found.span(found.lastindex or 0)
            if end > begin or (found[0] and lines and lines[-1][1] > lines[-1][0]):
                lines.append((start + begin, start + end))
    return lines
