"""What the Map and Compare share: they count uses, passages or documents."""

from via_tui.commands.coding import code_for_now
from via_tui.engine.decisions import COUNTS, Count
from via_tui.engine.queries.browsing.coding import doubt_on, is_final, usual_count
from via_tui.engine.session.transaction import Transaction
from via_tui.tui.shortcuts import handles
from via_tui.tui.view import View
from via_tui.tui.widgets.rows import after
from via_tui.tui.widgets.styled_text import Spans


class CountingView(View):
    count: Count = "uses"

    def complete(self, work: Transaction) -> None:
        self.count = (work.chosen_count or usual_count(work.analysis)) if work.decisions.has_themes else "uses"
        if self.count != "uses":
            code_for_now(work)

    @property
    def next_count(self) -> Count:
        return after(self.count, list(COUNTS))

    @handles("mode")
    async def press_mode(self) -> None:
        self.analysis.shown_theme()  # It says so if there is none.
        await self.host.perform("counting", self.next_count)

    def caution(self) -> Spans:
        """For the frame, while the figures may yet change or should be doubted."""
        if self.count == "uses":
            return [(" · judging uses…", "warning")] if self.host.background.judging.is_due else []
        themes = self.analysis.themes()
        said = doubt_on(self.analysis, themes) if all(is_final(self.analysis, one) for one in themes) else "not final"
        return [(f" · {said}", "warning")] if said else []
