"""Answers: what a theme has been told, to look over and to change."""

from collections.abc import Hashable
from functools import partial

from via_tui.commands import teaching
from via_tui.engine.base.messages import plural
from via_tui.engine.queries.browsing.coding import Given, answers_given
from via_tui.tui.passages.desk import Desk
from via_tui.tui.passages.drawing import answer_mark, card
from via_tui.tui.passages.tab import PassageTab, require_passage, without_a_theme
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.styled_text import Spans


class Answers(PassageTab):
    _prepared: dict[int, Given]
    _given: dict[int, Given]

    def listing(self, desk: Desk) -> Hashable:
        return desk.passages, desk.theme_key

    def prepare(self, desk: Desk) -> None:
        self._prepared = answers_given(desk.analysis, desk.theme.counted.key) if desk.theme else {}

    def show(self, is_fresh: bool, at: int | None) -> None:
        self._given = self._prepared
        none_yet = "It has no answers yet. Those that you give under Teach or Read are listed here."
        self.cards.empty = f"\n{none_yet if self.desk.theme else without_a_theme(self.desk)}"
        self.show_rows(list(self._given), is_fresh, at)

    def lay_out(self, row: int, width: int, is_current: bool) -> list[Spans]:
        given = self._given.get(row)
        mark = [(f" {given.source} ", "muted"), *answer_mark(given.is_yes)] if given else [(" taken back", "muted")]
        return card(self.desk.passages, row, mark, width, is_current)

    def title(self) -> tuple[Spans, str]:
        if not self.desk.theme:
            return [("Answers", "")], ""
        said = [one.is_yes for one in self._given.values() if one.is_yes is not None]
        return [(self.desk.theme.name, "strong")], f" · {plural(len(said), 'answer')}, {sum(said):,} yes"

    def subtitle(self) -> str:
        return f"the latest first · {super().subtitle()}" if self.cards.rows else ""

    @handles("prune")
    async def press_prune(self) -> None:
        await self.press_unanswer()

    @handles("unanswer")
    async def press_unanswer(self) -> None:
        id_ = self.desk.passages.ids[require_passage(self.passage)]
        if theme := self.desk.theme:
            await self.answer(partial(teaching.take_back, key=theme.counted.key, id_=id_))

    def hints(self) -> dict[str, str]:
        changing = {"say yes": "yes", "say no": "no", "prune": "take back", "undo": "undo"}
        return changing | {"quote": "quote", "choose": "in the text"} if self.cards.rows else {}
