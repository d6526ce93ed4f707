"""Check: a random sample to answer blind, and then the theme's figures, its errors and the coders' disagreements."""

from collections.abc import Hashable
from functools import partial

from via_tui.commands import teaching, validating
from via_tui.commands.preferences import how_to
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.queries.browsing.coding import CodedTheme
from via_tui.engine.queries.browsing.validation import sample_of
from via_tui.tui.passages.check_menu import CheckMenu
from via_tui.tui.passages.check_rows import Findings, Question, Row, Start, findings_of
from via_tui.tui.passages.desk import Desk
from via_tui.tui.passages.on_a_passage import PassageHandlers
from via_tui.tui.passages.tab import Tab, require_passage, without_a_theme
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.styled_text import Spans


class Check(Tab[Row]):
    _prepared: list[Row]

    @property
    def is_about_one_theme(self) -> bool:
        return True

    def listing(self, desk: Desk) -> Hashable:
        return desk.passages, desk.theme_key

    def prepare(self, desk: Desk) -> None:
        if not desk.theme:
            self._prepared = []
            return
        sample = sample_of(desk.analysis, desk.theme.counted.key)
        left = sample.left_for(desk.coder)
        # Whoever opens the session with no name, after named coders, wants their figures and not their questions.
        is_answering = desk.coder or sample.check.answers_of("") or not sample.check.rounds
        if left and is_answering:
            self._prepared = [Question(left[0], len(sample.numbers) - len(left) + 1, len(sample.numbers))]
        else:
            self._prepared = findings_of(desk.analysis, desk.theme.counted) or [Start(desk.theme.name)]

    def show(self, is_fresh: bool, at: int | None) -> None:
        rows, was = self._prepared, self.cards.row
        self.cards.empty = f"\n{without_a_theme(self.desk)}"
        self.cards.has_cursor = len(rows) > 1
        if at is not None:
            self.cards.show_from(rows, next((place for place, row in enumerate(rows) if row.passage == at), 0))
        elif is_fresh or (isinstance(was, Question) and [was] != rows):
            self.cards.show_from(rows, 0)
        else:
            self.cards.show(rows, self.cards.cursor)

    def lay_out(self, row: Row, width: int, is_current: bool) -> list[Spans]:
        return row.lines(self.desk.passages, width, self.cards.size.height, is_current)

    @property
    def passage(self) -> int | None:
        return self.cards.row.passage if self.cards.row else None

    @property
    def _question(self) -> Question | None:
        return self.cards.row if isinstance(self.cards.row, Question) else None

    @property
    def _theme(self) -> CodedTheme:
        if not self.desk.theme:
            raise ViaError(without_a_theme(self.desk))
        return self.desk.theme

    def title(self) -> tuple[Spans, str]:
        if not (theme := self.desk.theme):
            return [("Check", "")], ""
        if self._question:
            return [("Check: is this about ", ""), (theme.name, "strong"), ("?", "")], ""
        return [("Check of ", ""), (theme.name, "strong")], ""

    def subtitle(self) -> str:
        if asked := self._question:
            place = f"{asked.place:,} of {asked.size:,}"
            return f"as {self.desk.coder} · {place}" if self.desk.coder else place
        listed = sum(row.passage is not None for row in self.cards.rows)
        if not listed:
            return ""
        above = sum(row.passage is not None for row in self.cards.rows[: self.cards.cursor + 1])
        return f"{above:,} of {listed:,}" if above else f"↓ {plural(listed, 'passage')} to look at"

    def hints(self) -> dict[str, str]:
        row, menu = self.cards.row, {"check": "coders, sheets…"}
        if self._question:
            return {"say yes": "yes", "say no": "no", "undo": "undo"} | menu | {"pane": "themes"}
        if isinstance(row, Start):
            return {"choose": "draw a check", "check": "other ways…"}
        if row and row.is_disputed:
            return {"say yes": "settle as yes", "say no": "as no", "undo": "undo"} | menu
        if row and row.passage is not None:
            return menu | {"choose": "in the text", "quote": "quote"}
        return menu if row else {}

    async def choose(self, row: Row) -> None:
        if isinstance(row, Start):
            await self._menu().ask_size()
        elif isinstance(row, Findings):
            await self.press_check()
        else:
            await self.open_the_text()

    async def open_the_text(self) -> None:
        self._refuse_while_asking()
        await super().open_the_text()

    def _refuse_while_asking(self) -> None:
        if self._question:
            raise ViaError("That would show what VIA has coded. A check is answered without it.")

    def _menu(self) -> CheckMenu:
        return CheckMenu(self.app, self.host, self._theme.counted)

    @handles("check")
    async def press_check(self) -> None:
        await self._menu().open()

    @handles("say yes")
    async def press_say_yes(self) -> None:
        await self._say(is_yes=True)

    @handles("say no")
    async def press_say_no(self) -> None:
        await self._say(is_yes=False)

    @handles("prune")
    async def press_prune(self) -> None:
        await self._say(is_yes=False)

    async def _say(self, is_yes: bool) -> None:
        row, key = self.cards.row, self._theme.counted.key
        given = {key: {self.desk.passages.ids[require_passage(self.passage)]: is_yes}}
        if self._question:
            await self.host.act(partial(teaching.answer_check, given=given))
        elif row and row.is_disputed:
            await self.answer(partial(validating.settle_all, given=given))
        else:
            raise ViaError("A check's answers stand as they were given, before VIA's coding was shown.")

    @handles("add")
    async def press_add(self) -> None:
        self._refuse_while_asking()
        await PassageHandlers(self).press_add()

    @handles("like")
    async def press_like(self, id_: str = "") -> None:
        self._refuse_while_asking()
        await PassageHandlers(self).press_like(id_)

    @handles("sort")
    async def press_sort(self) -> None:
        await self.press_skip()

    @handles("skip")
    async def press_skip(self) -> None:
        if self._question:
            raise ViaError(
                f"To skip the hard ones would bias the check. Give your best answer; to undo, {how_to('undo')}."
            )
        raise ViaError("This list keeps its order.")
