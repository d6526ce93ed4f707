"""A list of uses, each with as much of its passage as there is room for."""

from collections.abc import Hashable

import numpy as np

from via_tui.engine.base.arrays import Flags
from via_tui.engine.decisions import Count
from via_tui.engine.queries.browsing.passages import NO_HITS, Hits, Passage, Text, passage_of
from via_tui.tui.widgets.rows import RowList
from via_tui.tui.widgets.styled_text import Spans, shortened, wrapped
from via_tui.tui.widgets.verse import verse_rows

WANTED_CHARACTERS = 130
"""So much of a passage shows its word's sense."""
MOST_LINES = 7
INDENT = "  "


class UseList(RowList[int]):
    """The rows are numbers of hits."""

    text: Text
    hits = NO_HITS
    own: Flags | None = None
    """Which hits have the category on show as their likeliest."""
    counted: Flags | None = None
    """Which hits the theme counts."""
    count: Count = "uses"
    """What the hits are. A whole passage has no word to light."""
    is_aligned = False
    """One line each, with the matches under each other, for comparing their neighbours."""
    _drawn: tuple[Hashable, list[Spans]] = (None, [])

    def already_has(self, text: Text, hits: Hits, own: Flags | None, counted: Flags | None) -> bool:
        pairs = ((own, self.own), (counted, self.counted), *zip(hits, self.hits, strict=True))
        return text is self.text and all(a is b if a is None or b is None else np.array_equal(a, b) for a, b in pairs)

    def name_of(self, row: int) -> Hashable:
        return int(self.hits.starts[row]), int(self.hits.stops[row])

    def show_hits(self, rows: list[int], cursor: int) -> None:
        """Show these hits. Where they are few, each gets more lines."""
        width, height = max(self.size.width - 3, 10), self.size.height
        fewest = max(min(round(WANTED_CHARACTERS / width), height // 3), 2 if height > 3 and width < 90 else 1)
        self.row_height = 1 if self.is_aligned else max(fewest, min(height // max(len(rows), 1), MOST_LINES))
        self._drawn = (None, [])
        self.show(rows, cursor)

    def on_resize(self) -> None:
        self.show_hits(list(self.rows), self.cursor)

    def draw_line(self, row: int, line: int, width: int) -> Spans:
        if self._drawn[0] != (row, width):  # A row's lines are asked for one after another.
            lay_out = self._whole if self.count != "uses" else self._aligned if self.row_height == 1 else self._wrapped
            self._drawn = (row, width), lay_out(row, width)
        return self._drawn[1][line] if line < len(self._drawn[1]) else []

    def _passage(self, row: int, reach: int, line_end: str) -> Passage:
        return passage_of(self.text, self.hits, row, reach, line_end)

    def _sign(self, row: int) -> Spans:
        return [] if self.counted is None else [("✓ ", "counted") if self.counted[row] else ("✗ ", "warning")]

    def _styles(self, row: int) -> tuple[str, str]:
        """Those of the words around the match, and of the match."""
        is_dim = any(flags is not None and not flags[row] for flags in (self.own, self.counted))
        return ("muted", "figure") if is_dim else ("", "lit")

    def _whole(self, row: int, width: int) -> list[Spans]:
        start, stop = self.hits.characters(self.text, row)
        words = " ".join(self.text.body[start : min(stop, start + 2 * width * self.row_height)].split())
        place = self.text.location(int(self.hits.starts[row]))
        lines = shortened(wrapped([(f"{place} ", "chart"), (words, "")], max(width - 4, 8)), self.row_height)
        return [[(INDENT, "") if at else ("· ", "faint"), *line] for at, line in enumerate(lines)]

    def _aligned(self, row: int, width: int) -> list[Spans]:
        found, (around, match) = self._passage(row, width, " / "), self._styles(row)
        place = found.location.ljust(8 if self.text.kind != "prose" else 10) + " "
        room = max((width - len(place) - 8) // 2, 1)
        left = found.left if len(found.left) <= room else found.left[-room - 1 :].partition(" ")[2]
        words = [(left.rjust(room), around), (found.match, match), (found.right, around)]
        return [[*self._sign(row), (place, "muted"), *words]]

    def _wrapped(self, row: int, width: int) -> list[Spans]:
        width, (around, match) = max(width - len(INDENT), 8), self._styles(row)
        room = self.row_height * (width - 3)
        found = self._passage(row, room, "\n")
        if found.has_lines:
            first, *others = verse_rows(found, width, self.row_height, around, match)
        else:
            before = max((room - len(found.location) - len(found.match)) // 2, 1)
            left = found.left if len(found.left) <= before else found.left[-before:].partition(" ")[2]
            words = [(found.location + " ", "chart"), (left, around), (found.match, match), (found.right, around)]
            first, *others = wrapped(words, width)
        return [[*(self._sign(row) or [("· ", "faint")]), *first], *([(INDENT, ""), *line] for line in others)]
