"""The Themes view: what the text is about, before any key is chosen."""

from contextlib import suppress
from typing import ClassVar

import numpy as np
from textual.app import ComposeResult

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.progress import Progress
from via_tui.engine.heads import RankedHead, TooShort, levels, ranked_heads
from via_tui.engine.matching.counts import Counts, Hits
from via_tui.tui.key_handlers.files import FileHandlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.view import View, ViewHost
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.rows import RowList
from via_tui.tui.widgets.styled_text import Spans, bar, content, fitted, joined, spaced, sparkline

CARRIERS = 24
"""How many of a theme's words are named, and give its passages and its spread."""


def carried(counts: Counts, theme: RankedHead) -> Hits:
    return counts.hits(np.array([word.term for word in theme.words[:CARRIERS]], dtype=np.int32))


class ThemeList(RowList[RankedHead]):
    counts: Counts

    def draw(self, row: RankedHead, width: int) -> Spans:
        name = fitted(
            [(f"{row.head:>{4 if len(row.heads) == 1 else 9}} ", "muted"), (row.title, "strong")],
            min(width // 3, 30) + 14 * (len(row.heads) > 1),
        )
        strength = (f" {bar(row.score / self.rows[0].score, 5)} ", "chart")
        spread = sparkline(self.counts.scope.spread(carried(self.counts, row).starts, width // 11))
        words = (", ".join(word.name for word in row.words[:8]), "")
        return spaced([*name, strength, words], [(f" {spread}", "chart")], width)


class Themes(View):
    HINTS: ClassVar[dict[str, str]] = {
        "key": "make a key",
        "deeper": "finer/wider",
        "next section": "section",
        "read": "read",
        "export": "report",
        "undo": "undo",
        "quit": "quit",
    }

    def __init__(self, host: ViewHost) -> None:
        super().__init__(host)
        self.level = 0
        self.themes, self.evidence = ThemeList(id="themes"), EvidencePane()
        self.themes.add_class("pane")
        self.themes.moved, self.themes.chosen = self._follow, lambda _: self.press_key()

    def compose(self) -> ComposeResult:
        yield self.themes
        yield self.evidence

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        self.level = min(self.level, len(levels(analysis.thesaurus)) - 1)
        progress("Weighing the senses of each word", 0.1)
        analysis.fit.shares()
        progress(f"Comparing with {analysis.reference_name}", 0.7)
        with suppress(TooShort):
            ranked_heads(analysis, self.level)

    def show(self) -> None:
        analysis, pane = self.analysis, self.themes
        try:
            found, pane.empty = (
                ranked_heads(analysis, self.level),
                f"\nNo category of {analysis.thesaurus.name} stands out here.",
            )
            if not found and not analysis.counts.category_totals(analysis.thesaurus.categories()).any():
                pane.empty += " None of its words occur. The command “use thesaurus roget” goes back to Roget."
        except TooShort as error:
            found, pane.empty = [], f"\n{error}"
        pane.counts = analysis.counts
        pane.border_title = content([(f"Themes · {levels(analysis.thesaurus)[self.level]}", "")])
        pane.border_subtitle = content([(f"against {analysis.reference_name}", "")])
        pane.show(found, pane.cursor if found is pane.rows else 0)
        self._show_evidence()

    async def _follow(self, _theme: RankedHead) -> None:
        self._show_evidence()

    def _show_evidence(self) -> None:
        theme, analysis = self.themes.row, self.analysis
        if not theme:
            self.evidence.clear("The passages of the theme under the cursor appear here.")
            return
        words = ([(word.name, ""), (f" {analysis.counts.count(word):,}", "figure")] for word in theme.words[:CARRIERS])
        excess = f"Used {theme.ratio:.1f} times as much as in {analysis.reference_name}."
        hits = carried(analysis.counts, theme)
        own = analysis.fit.own(analysis.thesaurus.categories(), theme.heads[0], hits) if not self.level else None
        self.evidence.show(analysis.text, theme.title, [joined(words, "  "), [(excess, "muted")]], hits, own)

    @handles("key")
    async def press_key(self) -> None:
        before = self.analysis.decisions
        if self.themes.row:
            await self.host.perform("key theme", self.themes.row.head)
        if self.analysis.decisions != before and (key := self.analysis.decisions.current):
            await self.host.switch_view("explore", f"{key.label} is the theme's key, with its other senses pruned.")

    async def _roll(self, by: int) -> None:
        self.level = max(self.level + by, 0)
        await self.host.refresh_view()

    @handles("deeper")
    async def press_deeper(self) -> None:
        await self._roll(-1)

    @handles("shallower")
    async def press_shallower(self) -> None:
        await self._roll(1)

    @handles("export")
    async def press_export(self) -> None:
        await FileHandlers(self.app, self.host).press_export(".html")
