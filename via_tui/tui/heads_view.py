"""The thesaurus's heads, ranked by how much the text overuses their words."""

from collections.abc import Hashable
from contextlib import suppress
from typing import ClassVar

from textual.app import ComposeResult

from via_tui.commands.actions import Action
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.progress import Progress
from via_tui.engine.queries.browsing.passages import Counts, Hits
from via_tui.engine.queries.browsing.thesaurus import RankedHead, TooShort, carried_by, levels, ranked_heads
from via_tui.tui.key_handlers.files import FileHandlers
from via_tui.tui.key_handlers.themes import ThemeHandlers
from via_tui.tui.no_thesaurus import advice
from via_tui.tui.shortcuts import handles
from via_tui.tui.view import View, ViewHost, category_theme
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.rows import RowList
from via_tui.tui.widgets.styled_text import Spans, content, fitted, joined, spaced, sparkline

CARRIERS = 24
"""How many of a theme's words are named, and give its passages and its spread."""


def carried(counts: Counts, theme: RankedHead) -> Hits:
    return carried_by(counts, theme.words[:CARRIERS])


class HeadList(RowList[RankedHead]):
    counts: Counts

    def name_of(self, row: RankedHead) -> Hashable:
        return row.head

    def draw(self, row: RankedHead, width: int) -> Spans:
        is_sense = self.counts.vocabulary.thesaurus.heads[row.heads[0]].is_sense  # Its id only repeats its title.
        name = fitted(
            [("" if is_sense else f"{row.head:>{4 if len(row.heads) == 1 else 9}} ", "muted"), (row.title, "strong")],
            min(width // 3, 30) + (14 if len(row.heads) > 1 else 0),
        )
        strength = (f" {row.score:5,.0f} " if self.rows[0].score >= 20 else f" {row.score:5.1f} ", "figure")
        spread = sparkline(self.counts.scope.spread(carried(self.counts, row).starts, width // 11))
        words = (", ".join(word.name for word in row.words[:8]), "")
        return spaced([*name, strength, words], [(f" {spread}", "chart")], width)


class Heads(View):
    HINTS: ClassVar[dict[str, str]] = {
        "key": "take it",
        "mark row": "mark",
        "deeper": "finer/wider",
        "section": "scope",
        "export": "report",
        "pane": "passages",
        "view themes": "found themes",
        "next section": "section",
        "read": "read",
    }

    def __init__(self, host: ViewHost) -> None:
        super().__init__(host)
        self.level, self.heads, self.evidence = 0, HeadList(id="heads"), EvidencePane()
        self.heads.moved, self.heads.chosen = self._follow, self._take

    def compose(self) -> ComposeResult:
        yield from (self.heads.add_class("pane"), self.evidence)

    def drafts(self) -> list[Action]:
        return [category_theme(row.head) for row in self.heads.selection]

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        self.level = min(self.level, len(levels(analysis.thesaurus)) - 1)
        progress("Weighing the senses of each word", 0.1)
        analysis.fit.shares()
        progress(f"Comparing with {analysis.reference_name}", 0.7)
        with suppress(TooShort):
            ranked_heads(analysis, self.level)

    def show(self) -> None:
        analysis, pane = self.analysis, self.heads
        try:
            found, pane.empty = (
                ranked_heads(analysis, self.level),
                f"\nNo category of {analysis.thesaurus.name} stands out here.",
            )
            if not found and not analysis.counts.category_totals(analysis.thesaurus.categories()).any():
                pane.empty += " None of its words occur."
                if analysis.text.language.is_english:
                    pane.empty += " The command “use thesaurus roget” goes back to Roget."
        except TooShort as error:
            found, pane.empty = [], f"\n{error}"
        if lacking := advice(analysis):
            pane.empty = f"\n{lacking}"
        pane.counts = analysis.counts
        title = f"Ranked {levels(analysis.thesaurus)[self.level]}"
        pane.border_title = content([(title if lacking else f"{title} of {analysis.thesaurus.name}", "")])
        pane.border_subtitle = content([(f"score against {analysis.reference_name}, words, where", "")])
        pane.show(found, pane.cursor if found is pane.rows else 0)
        self._show_evidence()

    async def _take(self, _row: object) -> None:
        await ThemeHandlers(self.app, self.host).press_key()

    async def _follow(self, _row: object) -> None:
        self._show_evidence()

    def _show_evidence(self) -> None:
        theme, analysis = self.heads.row, self.analysis
        if not theme:
            self.evidence.clear("The passages of the theme under the cursor appear here.")
            return
        words = ([(word.name, ""), (f" {analysis.counts.count(word):,}", "figure")] for word in theme.words[:CARRIERS])
        excess = f"Used {theme.ratio:.1f} times as much as in {analysis.reference_name}."
        hits = carried(analysis.counts, theme)
        own = analysis.fit.own(analysis.thesaurus.categories(), theme.heads[0], hits) if not self.level else None
        self.evidence.show(analysis.text, theme.title, [joined(words, "  "), [(excess, "muted")]], hits, own)

    @handles("list heads")
    async def press_list_heads(self) -> None:
        await self.host.refresh_view()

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
