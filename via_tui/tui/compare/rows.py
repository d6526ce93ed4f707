"""The rows of the Compare view, and how each is drawn."""

from collections.abc import Awaitable, Callable, Hashable, Iterator, Sequence
from typing import ClassVar, Literal, NamedTuple

import numpy as np
from rich.cells import cell_len
from textual.binding import BindingType

from via_tui.engine.base.arrays import Floats
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Count
from via_tui.engine.queries.browsing.comparison import (
    FEW_GROUPS,
    Groups,
    TellingWord,
    ThemeComparison,
    difference_text,
    is_line,
    scale_top,
    tests_text,
    trend_text,
)
from via_tui.engine.queries.browsing.themes import nested
from via_tui.tui.widgets.rows import RowList, priority_binding
from via_tui.tui.widgets.styled_text import Spans, fitted, spaced, width_of

LINE_ROWS = 3
SHORTEST_BAR, WORD_COLUMN, NARROWEST_COLUMN, WIDEST_COLUMN = 12, 18, 8, 24
BARS = {"group": "●", "corrected": "◆"}
"""The kinds of row that have a bar, with its dot."""
_PICTURES = ("line", "axis", "scale", "size")
"""The kinds of row that the cursor passes over."""
_DOTS = np.array([[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]])
"""The bit of each dot of a Braille character, by its row and column."""


class Row(NamedTuple):
    kind: Literal[
        "theme",
        "line",
        "axis",
        "scale",
        "groups",
        "group",
        "corrected",
        "size",
        "words",
        "word",
        "heading",
        "telling",
        "notes",
    ]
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
    count: Count = "uses"
    notes: Sequence[str] = ()

    def __init__(self, read: Callable[[], Awaitable[None]]) -> None:
        super().__init__(id="cells")
        self._read, self._unfolded = read, set[Hashable]()
        self._themes: Sequence[ThemeComparison] = ()
        self._longest_name = 0

    def show_themes(self, groups: Groups, themes: Sequence[ThemeComparison], notes: Sequence[str]) -> None:
        self.groups, self._themes, self.notes = groups, themes, notes
        by_key = {one.theme.key: one for one in themes}
        rows = [row for _, theme in nested([one.theme for one in themes]) for row in self._rows(by_key[theme.key])]
        rows += [Row("notes")] if notes else []
        self._longest_name = max((cell_len(self._bar_name(row)) for row in rows if row.kind in BARS), default=0)
        self.show_again(rows, lambda row: row.identity)

    def show_telling(self, groups: Groups, words: Sequence[TellingWord]) -> None:
        self.groups, self._themes, rows = groups, (), []
        for at, one in enumerate(words):
            if not at or words[at - 1].group != one.group:
                rows.append(Row("heading", at=one.group))
            rows.append(Row("telling", None, one.group, one.word.name, one))
        self.show_again(rows, lambda row: row.identity)

    def _rows(self, one: ThemeComparison) -> Iterator[Row]:
        yield Row("theme", one)
        yield Row("size", one)
        if is_line(self.groups):
            yield from [*(Row("line", one, at) for at in range(LINE_ROWS)), Row("axis", one)]
        shown, folded = _shown_and_folded(self.groups, one)
        if shown:
            yield Row("scale", one)
            yield from _bars(one, shown)
        if folded:
            yield Row("groups", one)
        if folded and Row("groups", one).identity in self._unfolded:
            if not shown:
                yield Row("scale", one)
            yield from _bars(one, folded)
        if self.count == "uses":
            yield Row("words", one)
        if Row("words", one).identity in self._unfolded:
            yield from (Row("word", one, 0, word) for word in one.words)

    async def action_move(self, by: int) -> None:
        to = self.cursor + by
        while 0 <= to < len(self.rows) and self.rows[to].kind in _PICTURES:
            to += 1 if by > 0 else -1
        await super().action_move(to - self.cursor)

    async def action_fold(self, is_unfolded: bool) -> None:
        if self.row and self.row.found:
            fold = Row("words" if self.row.kind.startswith("word") else "groups", self.row.found).identity
            self._unfolded = self._unfolded | {fold} if is_unfolded else self._unfolded - {fold}
            if not is_unfolded:
                self.place(next((at for at, row in enumerate(self.rows) if row.identity == fold), self.cursor))
            self.show_themes(self.groups, self._themes, self.notes)
            await self.moved(self.rows[self.cursor])

    async def action_choose(self) -> None:
        if self.row and self.row.kind in ("groups", "words"):
            await self.action_fold(self.row.identity not in self._unfolded)
        else:
            await self._read()

    def draw(self, row: Row, width: int) -> Spans:
        groups, one, arrow = self.groups, row.found, "▾" if row.identity in self._unfolded else "▸"
        if row.kind == "notes":
            return [(f"{plural(len(self.notes), 'note')}: ", "category"), (" ".join(self.notes), "muted")]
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
            case "size":
                wording = trend_text if is_line(groups) else difference_text
                return [(f"  {wording(one, groups, self.count != 'uses')}", "muted")]
            case "line":
                assert groups.places is not None
                label = {0: f"{one.rates.max():,.0f}", LINE_ROWS - 1: "0"}.get(row.at, "")
                return [(f"{label:>6} ┤", "muted"), (_line(groups.places, one.rates, width - 8)[row.at], "chart")]
            case "axis":
                return spaced([(" " * 8 + groups.names[0], "muted")], [(groups.names[-1], "muted")], width)
            case "groups":
                shown, folded = _shown_and_folded(groups, one)
                label = f"{len(folded)} more, with fewer words" if shown else f"each {groups.by}"
                return [(f"  {arrow} {label}", "muted")]
            case "scale":
                labels = self._labels(one, width, "", *self._headings)
                ruler = "0 " + f" {scale_top(groups, one):,}".rjust(width - width_of(labels) - 2, "─")
                return [*((text, "muted") for text, _ in labels), (ruler, "muted")]
            case "group" | "corrected":
                figures, size = _figures(one, row), self._group_size(one, row.at) if row.kind == "group" else ""
                labels = self._labels(one, width, self._bar_name(row), size, f"{figures[0]:,.1f}")
                return [*labels, *_interval(figures, BARS[row.kind], scale_top(groups, one), width - width_of(labels))]
        columns = _columns(groups, width - WORD_COLUMN)
        if row.kind == "words":
            names = [(_heading(name, size), "muted") for name, size in zip(groups.names, columns, strict=False)]
            label = f"  {arrow} words side by side"
            if row.identity not in self._unfolded:
                return [(label, "muted")]
            return spaced(
                [(label if len(label) + sum(columns) <= width else f"  {arrow} words", "muted")], names, width
            )
        counts = zip(one.words[row.word], columns, strict=False)
        cells = [(f"{count:>{size},}", "figure" if count else "faint") for count, size in counts]
        return spaced([(f"    {row.word}", "")], cells, width)

    def _bar_name(self, row: Row) -> str:
        return "  corrected" if row.kind == "corrected" else self.groups.names[row.at]

    @property
    def _headings(self) -> tuple[str, str]:
        return ("words", "rate") if self.count == "uses" else (self.count, "%")

    def _group_size(self, one: ThemeComparison, group: int) -> str:
        total = f"{one.totals[group]:,}".rjust(len(f"{one.totals.max():,}"))
        return total if self.count == "uses" else f"{one.counts[group]:,} of {total}"

    def _labels(self, one: ThemeComparison, width: int, name: str, words: str, rate: str) -> Spans:
        """What stands before a bar, in columns that are as wide as the theme's longest entries."""
        words_width = max(len(self._headings[0]), len(self._group_size(one, int(one.counts.argmax()))))
        rate_width = max(
            len(self._headings[1]), len(f"{max([*one.rates, *(share.value for share in one.corrected if share)]):,.1f}")
        )
        figures = [(f" {words:>{words_width}}", "muted"), (f"  {rate:>{rate_width}}  ", "figure")]
        return [
            *fitted([(f"  {name}", "")], min(self._longest_name + 2, width - width_of(figures) - SHORTEST_BAR)),
            *figures,
        ]


def _bars(one: ThemeComparison, groups: list[int]) -> Iterator[Row]:
    for at in groups:
        yield Row("group", one, at)
        if one.corrected and one.corrected[at]:
            yield Row("corrected", one, at)


def _figures(one: ThemeComparison, row: Row) -> tuple[float, float, float]:
    """A bar's rate, and the ends of its interval."""
    if row.kind == "corrected" and (corrected := one.corrected[row.at]):
        return corrected
    return float(one.rates[row.at]), float(one.lows[row.at]), float(one.highs[row.at])


def _shown_and_folded(groups: Groups, one: ThemeComparison) -> tuple[list[int], list[int]]:
    """The groups that are charted at once, and those that wait to be unfolded.

    Speakers have no order of their own, so those who say most are charted, the highest rate first.
    """
    numbers = list(range(len(groups.names)))
    if groups.by == "speaker" and groups.places is None:
        numbers.sort(key=lambda at: -groups.words[at])
        return sorted(numbers[:FEW_GROUPS], key=lambda at: -one.rates[at]), numbers[FEW_GROUPS:]
    if is_line(groups) or len(numbers) > FEW_GROUPS:
        return [], numbers
    return numbers, []


def _interval(figures: tuple[float, float, float], dot: str, top: int, width: int) -> Spans:
    """A bar from the interval's low end to its high end with a dot at the rate. An arrow ends one that goes on."""
    last = max(width - 1, 0)
    rate, low, high = (round(figure / top * last) for figure in figures)
    cells = [("·", "faint")] * min(low, width)
    cells += [(dot, "figure") if at == rate else ("━", "chart") for at in range(low, min(high + 1, width))]
    if high > last and rate != last:
        cells[last:] = [("→", "figure" if rate > last else "chart")]
    return cells


def _columns(groups: Groups, room: int) -> list[int]:
    """The widths of as many groups' columns as there is room for."""
    widths = np.clip([cell_len(name) + 2 for name in groups.names], NARROWEST_COLUMN, WIDEST_COLUMN)
    return [int(one) for one in widths[widths.cumsum() <= room]]


def _heading(name: str, width: int) -> str:
    """Flush right, over its figures."""
    cut = "".join(text for text, _ in fitted([(name, "")], width - 2)).rstrip()
    return " " * (width - cell_len(cut)) + cut


def _line(places: Floats, rates: Floats, width: int) -> list[str]:
    """The rates as LINE_ROWS lines of Braille dots, on a scale from 0."""
    width, height = max(width, 1), 4 * LINE_ROWS
    across = np.linspace(places[0], places[-1], 2 * width)
    levels = np.rint(np.interp(across, places, rates) / max(rates.max(), 1e-9) * (height - 1))
    before, rows = np.r_[levels[:1], levels[:-1]], np.arange(height)[::-1, None]
    is_dot = (rows == levels) | ((rows > np.minimum(levels, before)) & (rows < np.maximum(levels, before)))
    codes = np.einsum("rdcs,ds->rc", is_dot.reshape(LINE_ROWS, 4, width, 2).astype(int), _DOTS)
    return ["".join(chr(0x2800 + code) if code else " " for code in line) for line in codes.tolist()]
