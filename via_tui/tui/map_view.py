"""The Map view: the whole text as a strip for each key, to see where themes gather and meet."""

from functools import partial
from typing import ClassVar

import numpy as np
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical
from textual.message import Message

from via_tui.commands import session
from via_tui.commands.keys import drop_current
from via_tui.commands.preferences import how_to
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import Key
from via_tui.engine.queries.browsing.coding import map_strips
from via_tui.engine.queries.browsing.filters import holding
from via_tui.engine.queries.browsing.passages import NO_HITS, Hits, Strip, Text, borders, densities, edges
from via_tui.tui.counting_view import CountingView
from via_tui.tui.dialogs.prompt import word_prompt
from via_tui.tui.key_handlers.files import FileHandlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.view import ViewHost
from via_tui.tui.widgets.bars import TextBar
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.reader import Reader
from via_tui.tui.widgets.rows import RowList, priority_binding
from via_tui.tui.widgets.styled_text import Spans, content, spaced, sparkline

NAME_WIDTH = 18


class Strips(RowList[Strip]):
    """Shows the positions from `start` to `stop`. The cursor is at a strip and at the position `at`."""

    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("left", "slide(-1)"),
        priority_binding("right", "slide(1)"),
        priority_binding("shift+left", "slide(-10)"),
        priority_binding("shift+right", "slide(10)"),
    ]
    text: Text
    start = stop = at = 0

    class Resized(Message):
        """The columns have changed, and with them the words under the cursor."""

    def on_resize(self) -> None:
        self.post_message(self.Resized())

    @property
    def columns(self) -> int:
        return max(self.size.width - 3 - NAME_WIDTH, 1)

    @property
    def column(self) -> int:
        return min(int(edges(self.start, self.stop, self.columns).searchsorted(self.at, "right")), self.columns) - 1

    @property
    def cell(self) -> tuple[int, int]:
        """The positions under the cursor."""
        bounds = edges(self.start, self.stop, self.columns)
        return int(bounds[self.column]), int(bounds[self.column + 1])

    def hits_in_cell(self, strip: Strip) -> Hits:
        """Those that begin under the cursor."""
        return strip.hits.part(slice(*strip.hits.starts.searchsorted(self.cell)))

    def frame(self, size: int) -> None:
        """Show so many words, around the cursor."""
        size = min(max(size, self.columns), len(self.text))
        self.start = max(0, min(self.at - size // 2, len(self.text) - size))
        self.stop = self.start + size
        self.refresh()

    async def action_slide(self, by: int) -> None:
        size = self.stop - self.start
        self.at = max(0, min(self.cell[0] + by * -(-size // self.columns), len(self.text) - 1))
        if not self.start <= self.at < self.stop:
            self.frame(size)
        self.refresh()
        if self.row:
            await self.moved(self.row)

    async def clicked(self, index: int, column: int, times: int) -> None:
        if column >= NAME_WIDTH:
            self.at = int(edges(self.start, self.stop - 1, self.columns)[min(column - NAME_WIDTH, self.columns)])
            await self.action_slide(0)
        await super().clicked(index, column, times)

    def draw(self, row: Strip, width: int) -> Spans:
        blocks = sparkline(densities(self.text, row.hits, self.start, self.stop, self.columns).tolist())
        lines = {column for column, _ in borders(self.text, self.start, self.stop, self.columns)}
        lines = lines if len(lines) < self.columns // 3 else set()
        cells: Spans = [
            ("│", "faint") if block == " " and at in lines else (block, "chart") for at, block in enumerate(blocks)
        ]
        cells[self.column] = (blocks[self.column].strip() or "·", "figure")
        return [*spaced([(row.name, "strong")], [(f" {len(row.hits.starts):,} ", "figure")], NAME_WIDTH), *cells]

    def ruler(self) -> Spans:
        """Each section's number at its border, where there is room for it."""
        line = ""
        for column, section in borders(self.text, self.start, self.stop, self.columns):
            line = (
                line.ljust(column) + f"▏{section.number}"
                if column >= len(line) + bool(line) and section.number
                else line
            )
        return [(" " * NAME_WIDTH + line, "muted")]

    def pointer(self) -> Spans:
        place, column = self.text.location(self.cell[0]), NAME_WIDTH + self.column
        label = f"{place} ▲" if self.column > self.columns // 2 else f"▲ {place}"
        return [(" " * (column - label.index("▲")) + label, "figure")]


class Map(CountingView):
    def __init__(self, host: ViewHost) -> None:
        super().__init__(host)
        self.strips = Strips(
            id="strips",
            empty=f"Each theme gets a strip here. To make a theme, {how_to('ask key')}. "
            f"To map any word, {how_to('map')}.",
        )
        self.strips.moved, self.strips.chosen = self._follow, self._open
        self.ruler, self.pointer, self.evidence = TextBar("ruler"), TextBar("pointer"), EvidencePane()
        self._prepared: list[Strip] = []

    def compose(self) -> ComposeResult:
        with Vertical(classes="pane"):
            yield from (self.ruler, self.strips, self.pointer)
        yield self.evidence

    def hints(self) -> dict[str, str]:
        first = {"deeper": "zoom", "map": "map a word", "choose": "read", "mode": f"count {self.next_count}"}
        return first | {"export": "export", "drop": "drop", "undo": "undo", "quit": "quit"}

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        absent = [Strip(resolved.word.name, NO_HITS) for resolved in analysis.keys if resolved.ruled_out]
        self._prepared = absent + (
            analysis.strips(progress) if self.count == "uses" else map_strips(analysis, self.count)
        )

    def show(self) -> None:
        strips = self.strips
        if getattr(strips, "text", None) is not self.analysis.text:
            strips.text, strips.at = self.analysis.text, 0
            strips.frame(len(strips.text))
        strips.styles.height = max(2, min(len(self._prepared), self.screen.size.height // 2 - 4))
        strips.show_again(self._prepared, lambda strip: strip.name)
        self._show_place()

    def on_strips_resized(self) -> None:
        if hasattr(self.strips, "text"):
            self.show()

    async def _follow(self, _strip: Strip) -> None:
        self._show_place()

    def _show_place(self) -> None:
        strips, text, pane = self.strips, self.analysis.text, self.query_one(".pane")
        self.ruler.show(strips.ruler())
        self.pointer.show(strips.pointer())
        first, last = strips.cell
        pane.border_title = content([(f"Map of {self.count}", ""), *self.caution()])
        pane.border_subtitle = (
            f"←→ move · a column is about {max((strips.stop - strips.start) // strips.columns, 1):,} words"
        )
        if not strips.row:
            self.evidence.clear("The passages under the cursor appear here.")
            return
        title = f"{strips.row.name}, {text.location(first)} to {text.location(max(last - 1, first))}"
        self.evidence.show(text, title, [], strips.hits_in_cell(strips.row), count=self.count)

    async def _zoom(self, factor: float) -> None:
        self.strips.frame(round((self.strips.stop - self.strips.start) * factor))
        self._show_place()

    @handles("deeper")
    async def press_deeper(self) -> None:
        await self._zoom(0.5)

    @handles("shallower")
    async def press_shallower(self) -> None:
        await self._zoom(2)

    async def _open(self, strip: Strip) -> None:
        text, (first, last), key = self.analysis.text, self.strips.cell, self.theme_at_cursor()
        if self._is_on_mapped_word or not key:
            await self.press_read()
            return
        positions: Ints = np.arange(first, min(max(last, first + 1), len(text)))
        label = f"{text.location(first)} to {text.location(int(positions[-1]))}"
        starts = self.strips.hits_in_cell(strip).starts
        if self.count != "uses" and len(starts):  # A passage counts in the column where it begins.
            positions = starts
        await self.host.open_passages(key, holding(positions, label))

    @handles("read")
    async def press_read(self) -> None:
        """Open the passage under the cursor, or the next one along the strip."""
        if (strip := self.strips.row) and len(strip.hits.starts):
            first = int(strip.hits.starts.searchsorted(self.strips.cell[0])) + (self.evidence.passages.row or 0)
            await self.app.push_screen(Reader(self.analysis.text, strip.hits, min(first, len(strip.hits.starts) - 1)))

    @handles("map")
    async def press_map(self) -> None:
        question = "A word, a phrase, a mark such as ? or a pattern with * to put on the map:"
        await self.app.push_screen(word_prompt("Map", question, self.analysis, partial(self.host.perform, "map")))

    @property
    def _is_on_mapped_word(self) -> bool:
        return self.strips.cursor >= len(self.strips.rows) - len(self.analysis.decisions.mapped)

    def word_at_cursor(self) -> str:
        return self.strips.row.name if self.strips.row and self._is_on_mapped_word else ""

    def theme_at_cursor(self) -> Key | None:
        keys = {one.word.name: one.key for one in self.analysis.keys}
        keys |= {one.name: one.key for one in self.analysis.listed_themes}
        return (
            keys.get(self.strips.row.name) if self.strips.row and not self._is_on_mapped_word else self.analysis.shown
        )

    @handles("drop")
    async def press_drop(self) -> None:
        if word := self.word_at_cursor():
            await self.host.perform("unmap", word)
        elif key := self.theme_at_cursor():
            await self.host.act(drop_current, on=key)

    @handles("export")
    async def press_export(self) -> None:
        files, count = FileHandlers(self.app, self.host), self.count
        if count == "uses":
            await files.press_export(".svg")
        else:
            question = f"A map as .svg, a report as .html, or as .xlsx the {count} with a column for each theme."
            await files.ask_file("Export", question, f"-{count}.svg", files.writing(session.export, count))
