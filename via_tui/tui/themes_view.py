"""The Themes view: what the text is about, before any key is chosen."""

from collections.abc import Hashable
from contextlib import suppress

from textual.app import ComposeResult

from via_tui.commands.actions import Action
from via_tui.commands.preferences import how_to
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.engine.queries.browsing.passages import Counts, Hits
from via_tui.engine.queries.browsing.thesaurus import RankedHead, TooShort, carried_by, levels, ranked_heads
from via_tui.tui.found_list import FoundList
from via_tui.tui.key_handlers.files import FileHandlers
from via_tui.tui.key_handlers.themes import ThemeHandlers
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
        name = fitted(
            [(f"{row.head:>{4 if len(row.heads) == 1 else 9}} ", "muted"), (row.title, "strong")],
            min(width // 3, 30) + (14 if len(row.heads) > 1 else 0),
        )
        strength = (f" {row.score:5,.0f} " if self.rows[0].score >= 20 else f" {row.score:5.1f} ", "figure")
        spread = sparkline(self.counts.scope.spread(carried(self.counts, row).starts, width // 11))
        words = (", ".join(word.name for word in row.words[:8]), "")
        return spaced([*name, strength, words], [(f" {spread}", "chart")], width)


class Themes(View):
    """The found themes, or else the thesaurus's ranked heads."""

    def __init__(self, host: ViewHost) -> None:
        super().__init__(host)
        self.level, self.lists_heads = 0, False
        self.found, self.heads, self.evidence = FoundList(id="found-themes"), HeadList(id="heads"), EvidencePane()
        self.found.moved = self.heads.moved = self._follow
        self.found.chosen = self.heads.chosen = self._take
        self.heads.display = False

    def compose(self) -> ComposeResult:
        yield from (self.found.add_class("pane"), self.heads.add_class("pane"), self.evidence)

    @property
    def shows_found_themes(self) -> bool:
        return not self.lists_heads

    def enter(self) -> None:
        self.found.display, self.heads.display = not self.lists_heads, self.lists_heads
        self.focus_on(self.heads if self.lists_heads else self.found)

    def hints(self) -> dict[str, str]:
        rolling = {"deeper": "finer/wider"} if self.lists_heads else {}
        return {
            "key": "take it",
            "mark row": "mark",
            **rolling,
            "section": "scope",
            "export": "report",
            "pane": "passages",
            "list heads": "found themes" if self.lists_heads else "Roget's heads",
            "next section": "section",
            "read": "read",
        }

    def drafts(self) -> list[Action]:
        if self.lists_heads:
            return [category_theme(row.head) for row in self.heads.selection]
        return self.found.drafts()

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        if not self.lists_heads:
            return
        self.level = min(self.level, len(levels(analysis.thesaurus)) - 1)
        progress("Weighing the senses of each word", 0.1)
        analysis.fit.shares()
        progress(f"Comparing with {analysis.reference_name}", 0.7)
        with suppress(TooShort):
            ranked_heads(analysis, self.level)

    def show(self) -> None:
        if self.lists_heads:
            self._show_heads()
        else:
            self.show_progress()

    def show_progress(self) -> None:
        if not self.lists_heads:
            self.found.show_found(self.analysis, self.host.background)
            self._show_evidence()

    def _show_heads(self) -> None:
        analysis, pane = self.analysis, self.heads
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
        pane.border_title = content(
            [(f"Ranked {levels(analysis.thesaurus)[self.level]} of {analysis.thesaurus.name}", "")]
        )
        pane.border_subtitle = content([(f"score against {analysis.reference_name}, words, where", "")])
        pane.show(found, pane.cursor if found is pane.rows else 0)
        self._show_evidence()

    async def _take(self, _row: object) -> None:
        await ThemeHandlers(self.app, self.host).press_key()

    async def _follow(self, _row: object) -> None:
        self._show_evidence()

    def _show_evidence(self) -> None:
        theme, analysis = self.heads.row, self.analysis
        if not self.lists_heads:
            self.found.show_evidence(self.evidence)
            return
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
        self.lists_heads = not self.lists_heads
        self.enter()
        await self.host.refresh_view()

    async def _roll(self, by: int) -> None:
        if not self.lists_heads:
            raise ViaError(f"That rolls up the ranked heads. To list them, {how_to('list heads')}.")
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
