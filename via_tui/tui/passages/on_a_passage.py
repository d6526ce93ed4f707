"""What the keys do to the passage under the cursor, on every tab that has no way of its own."""

from functools import partial
from typing import Any

from via_tui.commands import quoting, teaching
from via_tui.engine.base.errors import ViaError
from via_tui.engine.queries.browsing.coding import CodedTheme, Search
from via_tui.engine.queries.browsing.wording import Span, cited, keeps_lines, tokens
from via_tui.tui.passages.desk import Place
from via_tui.tui.passages.quote_dialog import QuoteDialog
from via_tui.tui.passages.tab import Tab, require_passage
from via_tui.tui.passages.theme_menu import choose_themes
from via_tui.tui.shortcuts import HasHandlers, handles


class PassageHandlers(HasHandlers):
    def __init__(self, tab: Tab[Any]) -> None:
        self._tab = tab

    @property
    def _passage(self) -> int:
        return require_passage(self._tab.passage)

    @property
    def _theme(self) -> CodedTheme | None:
        return self._tab.desk.taught if self._tab.is_about_one_theme else None

    @handles("say yes")
    async def press_say_yes(self) -> None:
        await self._answer(is_yes=True)

    @handles("say no")
    async def press_say_no(self) -> None:
        await self._answer(is_yes=False)

    @handles("prune")
    async def press_prune(self) -> None:
        await self._answer(is_yes=False)

    async def _answer(self, is_yes: bool) -> None:
        """Where the tab does not say which theme is meant, the analyst is asked."""
        tab, passage = self._tab, self._passage
        if theme := self._theme:
            id_ = tab.desk.passages.ids[passage]
            await tab.answer(partial(teaching.give_answer, key=theme.counted.key, id_=id_, is_yes=is_yes))
        else:
            await choose_themes(tab.app, tab.host, tab.desk, passage, is_yes)

    @handles("add")
    async def press_add(self) -> None:
        await choose_themes(self._tab.app, self._tab.host, self._tab.desk, self._passage)

    @handles("quote")
    async def press_quote(self) -> None:
        """It stands under the theme that is being read or taught, whatever that codes later."""
        tab, theme, passage = self._tab, self._theme, self._passage
        key = theme.counted.key if theme and theme.is_coded[passage] else None

        async def keep(chosen: tuple[Span, str]) -> None:
            await tab.host.act(partial(quoting.keep, span=chosen[0], note=chosen[1], theme=key))

        passages = tab.desk.passages
        dialog = QuoteDialog(cited(passages, passage), tokens(passages, passage), keeps_lines(passages.text), keep)
        await tab.app.push_screen(dialog)

    @handles("like")
    async def press_like(self, id_: str = "") -> None:
        passages = self._tab.desk.passages
        search = Search.like(passages, passages.require(id_) if id_ else self._passage)
        await self._tab.view.open_in(Place("read", search, teaches=bool(self._theme)))

    @handles("read")
    async def press_read(self) -> None:
        await self._tab.open_the_text()

    @handles("only")
    async def press_only(self) -> None:
        raise ViaError("That works under Read. ← and → go from tab to tab.")

    @handles("skip")
    async def press_skip(self) -> None:
        raise ViaError("That works under Teach. ← and → go from tab to tab.")

    @handles("unanswer")
    async def press_unanswer(self) -> None:
        raise ViaError("That works under Answers. ← and → go from tab to tab.")

    @handles("sort")
    async def press_sort(self) -> None:
        raise ViaError("This list keeps its order. A theme's passages can be sorted under Read.")
