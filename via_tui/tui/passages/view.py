"""The panes of the Passages view, and the way from one tab, theme or search to another."""

from collections.abc import Collection, Hashable, Sequence
from functools import partial
from typing import Any, ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical

from via_tui.commands import arguments, coding, keys, searching
from via_tui.commands.actions import Action
from via_tui.commands.coding import code_for_now, ready_to_validate
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import CODED_BY, Key
from via_tui.engine.queries.browsing.coding import Learner, Search
from via_tui.engine.queries.browsing.filters import Filter, passing
from via_tui.engine.queries.browsing.wording import has_long_passages
from via_tui.engine.session.transaction import BY_WORDS_ALONE, Transaction
from via_tui.tui.background.job import Needs
from via_tui.tui.dialogs.prompt import Prompt
from via_tui.tui.key_handlers.files import FileHandlers
from via_tui.tui.key_handlers.themes import ThemeHandlers
from via_tui.tui.passages.answers import Answers
from via_tui.tui.passages.check import Check
from via_tui.tui.passages.desk import Desk, Place, TabName
from via_tui.tui.passages.exports import exports_for
from via_tui.tui.passages.found import FoundThemes
from via_tui.tui.passages.frame import TabFrame
from via_tui.tui.passages.on_a_passage import PassageHandlers
from via_tui.tui.passages.quotes import Quotes
from via_tui.tui.passages.read import Read
from via_tui.tui.passages.tab import Tab, without_a_theme
from via_tui.tui.passages.teach import Teach
from via_tui.tui.passages.text import WholeText
from via_tui.tui.passages.theme_list import Share, ThemeList
from via_tui.tui.shortcuts import HasHandlers, handles
from via_tui.tui.view import Next, View, ViewHost
from via_tui.tui.widgets.bars import Tabs
from via_tui.tui.widgets.rows import after, priority_binding

TABS: dict[TabName, type[Tab[Any]]] = {
    "found": FoundThemes,
    "teach": Teach,
    "read": Read,
    "answers": Answers,
    "text": WholeText,
    "check": Check,
    "quotes": Quotes,
}
EVERYWHERE = {"filter": "find", "ask key": "new theme", "export": "export", "pane": "themes", "undo": "undo"}


class Request(NamedTuple):
    """Where the analyst has asked to go. It is given up if the work for it is cancelled."""

    place: Place
    at: int | None = None


class PassagesView(View):
    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("right", "step(1)", "In the Passages view, go to the next tab"),
        priority_binding("left", "step(-1)", "Go to the tab before"),
        priority_binding("escape", "go_back", "Go back from some passages, or take their filters away"),
    ]
    HOME_OF_DRAFTS = "passages"

    def __init__(self, host: ViewHost) -> None:
        super().__init__(host)
        self.place = Place("teach" if host.work.analysis.shown else "found")
        self.tabs = {name: kind(self) for name, kind in TABS.items()}
        self.themes, self._tab_bar = ThemeList(id="shares"), Tabs("tabs")
        self.themes.moved, self.themes.chosen = self._look_at, self._edit
        self._frame = TabFrame(self.tabs.values(), host.background)
        self._request: Request | None = None
        self._prepared: Desk | None = None
        self._desk: Desk | None = None
        self._listings: dict[TabName, Hashable] = {}
        self._search: Search | None = None
        self._way_back: Request | str | None = None
        """A place in this view, or the name of another view."""

    def compose(self) -> ComposeResult:
        yield self.themes.add_class("pane")
        with Vertical(id="desk"):
            yield from (self._frame, self._tab_bar)

    @property
    def tab(self) -> Tab[Any]:
        return self.tabs[self.place.tab]

    @classmethod
    def commands(cls) -> Collection[str]:
        return {*cls.handlers, *PassageHandlers.handlers}

    def parts(self) -> Sequence[HasHandlers]:
        return self.tab, PassageHandlers(self.tab)

    @property
    def needs(self) -> Needs:
        if not (desk := self._desk):
            return Needs()
        is_finding = desk.place.tab == "found"
        return Needs(is_finding, is_finding, bool(desk.learner.unread), desk.search or desk.theme_key)

    def complete(self, work: Transaction) -> None:
        code_for_now(work)
        learner = work.learner(for_now=True)
        work.progress("Listing the passages", 0)
        place = self._request.place if self._request else self._place_after_a_change(work, learner)
        if place.tab == "check" and (work.decisions.against or work.analysis.text.document.projects):
            ready_to_validate(work, filter(None, [work.analysis.shown]))
            learner = work.learner(for_now=True)
        desk = Desk(place, learner, work.coder)
        self.tabs[desk.place.tab].prepare(desk)
        _ = desk.uncovered, desk.quoted, desk.doubt
        self._prepared = desk

    def _place_after_a_change(self, work: Transaction, learner: Learner) -> Place:
        """A theme that was just made or chosen comes on show. Filters end with the scope that they were for."""
        place, before = self.place, self._desk
        if not before:
            return place._replace(tab="teach") if work.analysis.shown and place.tab == "found" else place
        if before.passages is not learner.passages or before.analysis.scope is not work.analysis.scope:
            place = place._replace(filters=())
        if before.passages is not learner.passages and before.search and before.search.passage is not None:
            place = place._replace(instead=None)
        if work.analysis.shown != before.analysis.shown:
            is_new = work.analysis.shown not in (None, *before.analysis.decisions.counted_keys)
            is_elsewhere = place.tab == "found" and self.host.view is not self
            place = place._replace(instead=None, tab="teach" if is_new or is_elsewhere else place.tab)
        return place

    def enter(self) -> None:
        self._show_tab()
        self.focus_on(self.tab.cards)
        if problem := self.host.work.model.problem(BY_WORDS_ALONE):
            self.host.say(problem, "warning")

    def _show_tab(self) -> None:
        assert self._prepared
        before, desk = self._desk, self._prepared
        self._desk, self.place = desk, desk.place
        if before and before.passages is not desk.passages:
            self._search = self._way_back = None
        is_a_theme = self._search and any(one.note == self._search.label for one in desk.analysis.decisions.themes)
        self._search = desk.search or (None if is_a_theme else self._search)
        if before and before.place.tab != desk.place.tab:
            self._way_back = None
            if not self.tab.KEEPS_ITS_PLACE:
                self._listings.pop(desk.place.tab, None)
        has_focus = self.screen.focused is not self.themes
        self._frame.bring_forward(self.tab)
        wants_room = desk.place.tab != "found" and has_long_passages(desk.passages)
        self.set_class(self.tab.IS_ABOUT_ALL_THEMES or wants_room, "-whole-width")
        if has_focus and self.host.view is self:
            self.focus_on(self.tab.cards)

    def show(self) -> None:
        self._show_tab()
        assert self._desk
        desk, tab, name = self._desk, self.tab, self.place.tab
        tab.desk, listing = desk, tab.listing(desk)
        tab.show(listing != self._listings.get(name), self._request.at if self._request else None)
        self._listings[name] = listing
        self.themes.show_desk(desk, self._search)
        tabs = [("", name.title(), f"press('view passages', '{name}')") for name in TABS]
        self._tab_bar.show([*tabs, ("←→", "", "")], list(TABS).index(name))
        self._frame.show(tab)

    def show_frame(self) -> None:
        self._frame.show_border()

    def show_progress(self) -> None:
        if self._desk:
            self.tab.show_progress()
            self.show_frame()
            self.host.show_hints()

    def hints(self) -> dict[str, str]:
        if self.screen.focused is self.themes:
            editing = {"choose": "rename or merge", "drop": "drop"} if self._desk and self._desk.theme else {}
            return {"pane": "passages"} | editing | {"ask key": "new theme", "export": "export", "filter": "find"}
        own = self.tab.hints() if self._desk else {}
        going_back = {"go back": "back"} if self._way_back or (self.place.filters and self.place.tab == "read") else {}
        return going_back | own | {name: label for name, label in EVERYWHERE.items() if name not in own}

    async def go(
        self,
        place: Place,
        *actions: Action,
        on: Key | None = None,
        at: int | None = None,
        way_back: Request | str | None = None,
        at_once: Next | None = None,
    ) -> None:
        """Do the actions, and show this place for the theme `on`, with the cursor on the passage `at`."""
        if self.host.work.model.awaits_consent:  # Asked now, since the request would not outlast the question.
            self.host.ask_for_model(partial(self.go, place, *actions, on=on, at=at, way_back=way_back, at_once=at_once))
            return
        if not (way_back or actions or on) and (place.tab, place.instead) == (self.place.tab, self.place.instead):
            way_back = self._way_back

        async def arrive() -> None:
            self._request, self._way_back = None, way_back
            if at_once:
                await at_once()
            self.host.show_hints()

        self._request = Request(place, at)
        try:
            await self.host.act(*actions, on=on, view="passages", at_once=arrive)
        finally:
            self._request = None

    async def open_in(self, place: Place, at: int | None = None) -> None:
        """Go somewhere from which Esc leads back here."""
        await self.go(place, at=at, way_back=Request(self.place, self.tab.passage))

    async def go_to(self, theme: Key, only: Filter, origin: str) -> None:
        """Where the theme has no passage, the text is opened."""
        await self.go(Place("read", None, self.place.order, (only,)), on=theme, way_back=origin)
        if self.host.view is self and not self.tab.cards.rows:
            at = int(passing(self.analysis, [only], theme).argmax())
            await self.go(Place("text"), at=at, way_back=origin)
            self.host.say(f"{self.analysis.decisions.label(theme)} codes no passage there, so this is the text itself.")

    async def action_step(self, direction: int) -> None:
        self.focus_on(self.tab.cards)
        await self.go(self.place._replace(tab=after(self.place.tab, list(TABS)[::direction])))

    async def action_go_back(self) -> None:
        if isinstance(back := self._way_back, str):
            self.place, self._way_back = self.place._replace(filters=()), None
            await self.host.switch_view(back)
        elif back:
            await self.go(back.place, at=back.at)
        elif self.place.filters:
            await self.go(self.place._replace(filters=()))

    async def _look_at(self, row: Share) -> None:
        """A tab that could not show the row gives way to one that can."""
        tab = self.place.tab
        if isinstance(row.subject, Key):
            await self.go(self.place._replace(instead=None, tab="teach" if tab == "found" else tab), on=row.subject)
        else:
            await self.go(
                self.place._replace(
                    instead=row.subject, teaches=False, tab=tab if self.tab.IS_ABOUT_ALL_THEMES else "read"
                )
            )

    async def _edit(self, row: Share) -> None:
        if not any(one.key == row.subject for one in self.analysis.listed_themes):
            await self.go(self.place._replace(tab="read"))
            self.focus_on(self.tab.cards)
        else:
            await ThemeHandlers(self.app, self.host).press_edit_theme()

    def theme_at_cursor(self) -> Key | None:
        return self._desk.theme_key if self._desk else None

    def drafts(self) -> list[Action]:
        if self._desk and (search := self._desk.search):
            return [partial(searching.theme_of_search, search=search)]
        return []

    @handles("view passages")
    async def press_view_passages(self, tab: str = "") -> None:
        await self.go(self.place._replace(tab=arguments.one_of(tab, TABS, "tab")) if tab else self.place)

    @handles("view themes")
    async def press_view_themes(self) -> None:
        await self.press_view_passages("found")

    @handles("ask")
    async def press_ask(self) -> None:
        await self.go(self.place._replace(tab="teach", instead=None))

    @handles("check")
    async def press_check(self) -> None:
        await self.go(self.place._replace(tab="check", instead=None))
        self.focus_on(self.tab.cards)

    @handles("filter")
    async def press_filter(self, description: str = "") -> None:
        await self.press_about(description)

    @handles("about")
    async def press_about(self, description: str = "") -> None:
        async def find(typed: str) -> None:
            await self.open_in(Place("read", Search.about(typed)))

        if description:
            await find(description)
            return
        question = "Describe the passages in a few words, as in: feeling lonely. They need not have those words."
        await self.app.push_screen(Prompt("Find passages", question, find))

    @handles("mode")
    async def press_mode(self) -> None:
        key = self._required_theme()
        other_way = after(self.analysis.decisions.coded_by(key), list(CODED_BY))
        await self.host.act(partial(coding.coding, argument=other_way), on=key)

    @handles("drop")
    async def press_drop(self) -> None:
        if self.screen.focused is not self.themes and not self.tab.is_about_one_theme:
            raise ViaError("To drop a theme, press Tab to go to it in the list first.")
        await self.host.act(keys.drop_current, on=self._required_theme())

    def _required_theme(self) -> Key:
        assert self._desk
        if not (key := self.theme_at_cursor()):
            raise ViaError(without_a_theme(self._desk))
        return key

    @handles("export")
    async def press_export(self) -> None:
        await FileHandlers(self.app, self.host).choose_export(exports_for(self.analysis, self.place.tab == "quotes"))
