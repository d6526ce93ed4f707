"""The rows of the Compare view, and how each is drawn."""

from collections.abc import Awaitable, Callable, Hashable, Iterator, Sequence
from typing import ClassVar, Literal, NamedTuple

import numpy as np
from textual.binding import BindingType

from via_tui.engine.base.arrays import Floats
from via_tui.engine.base.messages import plural
from via_tui.engine.export.comparison import is_line, tests_text
from via_tui.engine.themes.comparison import TellingWord, ThemeComparison
from via_tui.engine.themes.groups import Groups
from via_tui.tui.widgets.rows import RowList, priority_binding
from via_tui.tui.widgets.styled_text import Spans, fitted, spaced

LINE_ROWS, FEW_GROUPS, COLUMN = 3, 8, 11
_DOTS = np.array([[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]])
"""The bit of each dot of a Braille character, by its row and column."""


class Row(NamedTuple):
    kind: Literal["theme", "line", "axis", "groups", "group", "words", "word", "heading", "telling"]
    found: ThemeComparison | None = None
    at: int = 0
    """The number of the group, or of the line's row."""
    word: str = ""
    telling: TellingWord | None = None

    @property
    def identity(self) -> Hashable:
        return self.kind, self.found and self.found.theme.name, self.at, self.word


class Cells(RowList[Row]):
    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("right", "fold(True)"),
        priority_binding("left", "fold(False)"),
    ]
    groups: Groups

    def __init__(self, read: Callable[[], Awaitable[None]]) -> None:
        super().__init__(id="cells")
        self._read, self._unfolded = read, set[Hashable]()
        self._themes: Sequence[ThemeComparison] = ()

    def show_themes(self, groups: Groups, themes: Sequence[ThemeComparison]) -> None:
        self.groups, self._themes = groups, themes
        self.show_again([row for one in themes for row in self._rows(one)], lambda row: row.identity)

    def show_telling(self, groups: Groups, words: Sequence[TellingWord]) -> None:
        self.groups, self._themes, rows = groups, (), []
        for at, one in enumerate(words):
            rows += [Row("heading", at=one.group)] * (not at or words[at - 1].group != one.group)
            rows.append(Row("telling", None, one.group, one.word.name, one))
        self.show_again(rows, lambda row: row.identity)

    def _rows(self, one: ThemeComparison) -> Iterator[Row]:
        yield Row("theme", one)
        if is_line(self.groups):
            yield from [*(Row("line", one, at) for at in range(LINE_ROWS)), Row("axis", one)]
        is_folded = is_line(self.groups) or len(self.groups.names) > FEW_GROUPS
        yield from [Row("groups", one)] * is_folded
        if not is_folded or Row("groups", one).identity in self._unfolded:
            yield from (Row("group", one, at) for at in range(len(self.groups.names)))
        yield Row("words", one)
        if Row("words", one).identity in self._unfolded:
            yield from (Row("word", one, 0, word) for word in one.words)

    async def action_move(self, by: int) -> None:
        """The cursor passes over a line's rows, which are one picture."""
        to = self.cursor + by
        while 0 <= to < len(self.rows) and self.rows[to].kind in ("line", "axis"):
            to += 1 if by > 0 else -1
        await super().action_move(to - self.cursor)

    async def action_fold(self, is_unfolded: bool) -> None:
        if self.row and self.row.found:
            fold = Row("words" if self.row.kind.startswith("word") else "groups", self.row.found).identity
            self._unfolded = self._unfolded | {fold} if is_unfolded else self._unfolded - {fold}
            if not is_unfolded:
                self.place(next((at for at, row in enumerate(self.rows) if row.identity == fold), self.cursor))
            self.show_themes(self.groups, self._themes)
            await self.moved(self.rows[self.cursor])

    async def action_choose(self) -> None:
        if self.row and self.row.kind in ("groups", "words"):
            await self.action_fold(self.row.identity not in self._unfolded)
        else:
            await self._read()

    def draw(self, row: Row, width: int) -> Spans:
        groups, one, arrow = self.groups, row.found, "▾" if row.identity in self._unfolded else "▸"
        if row.telling:
            rates = f" {row.telling.rate:7,.1f} here {row.telling.rate_elsewhere:7,.1f} elsewhere"
            return spaced([(f"  {row.word}", "")], [(rates, "figure")], width)
        if not one:
            size = f" {plural(int(groups.sizes[row.at]), 'document')}"
            return spaced([(groups.names[row.at], "category")], [(size, "muted")], width)
        match row.kind:
            case "theme":
                is_clear = (one.trend_q if is_line(groups) else one.q) or 1
                return spaced(
                    [(one.theme.name, "category")],
                    [(f" {tests_text(one)}", "strong" if is_clear < 0.05 else "muted")],
                    width,
                )
            case "line":
                assert groups.places is not None
                label = {0: f"{one.rates.max():,.0f}", LINE_ROWS - 1: "0"}.get(row.at, "")
                return [(f"{label:>6} ┤", "muted"), (_line(groups.places, one.rates, width - 8)[row.at], "chart")]
            case "axis":
                return spaced([(" " * 8 + groups.names[0], "muted")], [(groups.names[-1], "muted")], width)
            case "groups":
                return [(f"  {arrow} each {groups.by}", "muted")]
            case "group":
                name = fitted([(f"  {groups.names[row.at]}", "")], min(max(map(len, groups.names)) + 3, width // 3))
                figure = f" {one.rates[row.at]:6,.1f} "
                room = width - sum(len(text) for text, _ in name) - len(figure)
                return [*name, (figure, "figure"), *_interval(one, row.at, room)]
        shown = range(min(len(groups.names), max(width - 18, 0) // COLUMN))
        if row.kind == "words":
            names = [(f" {groups.names[at][: COLUMN - 1]:>{COLUMN - 1}}", "muted") for at in shown]
            return spaced([(f"  {arrow} words side by side", "muted")], names * (arrow == "▾"), width)
        counts = one.words[row.word]
        return spaced(
            [(f"    {row.word}", "")],
            [(f"{counts[at]:>{COLUMN},}", "figure" if counts[at] else "faint") for at in shown],
            width,
        )


def _interval(one: ThemeComparison, group: int, width: int) -> Spans:
    """A bar from the interval's low end to its high end with a dot at the rate, on a scale from 0 for the theme."""
    scale = max(width - 1, 0) / one.highs.max()
    low, rate, high = (round(float(column[group]) * scale) for column in (one.lows, one.rates, one.highs))
    return [("·" * low, "faint"), ("━" * (rate - low), "chart"), ("●", "figure"), ("━" * (high - rate), "chart")]


def _line(places: Floats, rates: Floats, width: int) -> list[str]:
    """The rates as LINE_ROWS lines of Braille dots, on a scale from 0."""
    width, height = max(width, 1), 4 * LINE_ROWS
    across = np.linspace(places[0], places[-1], 2 * width)
    levels = np.rint(np.interp(across, places, rates) / max(rates.max(), 1e-9) * (height - 1))
    before, rows = np.r_[levels[:1], levels[:-1]], np.arange(height)[::-1, None]
    is_dot = (rows == levels) | ((rows > np.minimum(levels, before)) & (rows < np.maximum(levels, before)))
    codes = np.einsum("rdcs,ds->rc", is_dot.reshape(LINE_ROWS, 4, width, 2).astype(int), _DOTS)
    return ["".join(chr(0x2800 + code) if code else " " for code in line) for line in codes.tolist()]
