"""The screen around the views. Every command passes through here: run, shown, then saved."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingsMap, BindingType
from textual.reactive import Reactive
from textual.screen import Screen
from textual.widget import Widget
from textual.widgets import Static

from via_tui.commands.actions import Action, act
from via_tui.commands.own_commands import PLACE
from via_tui.commands.parser import Call
from via_tui.commands.preferences import how_to, preferences, shortcut_for
from via_tui.commands.registry import COMMANDS
from via_tui.commands.running import perform
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.garbage import sweep
from via_tui.engine.base.messages import printable
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.decisions import Decisions, Key
from via_tui.engine.encoder.consent import HOW_TO_GET_IT_LATER
from via_tui.engine.queries.browsing.filters import Filter as PassageFilter
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.session.workspace import Workspace
from via_tui.tui.app_base import OrderedInputApp
from via_tui.tui.autosave import Autosave
from via_tui.tui.background.job import Needs
from via_tui.tui.background.runner import Background
from via_tui.tui.dialogs.console import Console
from via_tui.tui.dialogs.help import Help
from via_tui.tui.dialogs.menu import after_asking
from via_tui.tui.dialogs.model_download import DownloadQuestion
from via_tui.tui.dialogs.palette import Palette
from via_tui.tui.dialogs.prompt import Prompt
from via_tui.tui.explore.pane import Outline, ThemePane
from via_tui.tui.explore.view import Explore, prepare_trees
from via_tui.tui.explore.words_pane import Filter, WordsPane
from via_tui.tui.hints import ALWAYS, hints_for, title_of
from via_tui.tui.key_handlers.base import Handlers
from via_tui.tui.no_thesaurus import ThesaurusOffer
from via_tui.tui.routing import AT_THE_CURSOR, SHARED_HANDLERS, TABS, home_of, moves_the_screen, view_class
from via_tui.tui.shortcuts import HasHandlers, handles
from via_tui.tui.view import Next, View
from via_tui.tui.widgets.bars import Hints, Tabs, TextBar
from via_tui.tui.widgets.callbacks import called_back
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.rows import RowList, priority_binding
from via_tui.tui.widgets.styled_text import content, wrapped
from via_tui.tui.worker import in_background, work_on


class MainScreen(HasHandlers, Screen[None]):
    AUTO_FOCUS = ""
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (120, "-wide")]  # noqa: RUF012
    VERTICAL_BREAKPOINTS = [(0, "-short"), (34, "-tall")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("tab", "pane(1)", "Go to the next pane"),
        priority_binding("shift+tab", "pane(-1)", "Go to the pane before"),
        priority_binding("ctrl+p", "palette", "Search all commands"),
    ]

    # By default a change of focus redraws the whole screen. The two panes concerned redraw themselves.
    focused: Reactive[Widget | None] = Reactive(None, repaint=False)

    def __init__(self, work: Workspace) -> None:
        super().__init__()
        keys = BindingsMap(priority_binding(key, f"press({name!r})") for name, key in preferences().shortcuts.items())
        self._bindings = BindingsMap.merge([self._bindings, keys])
        self.work = work
        self.view: View = Explore(self)
        self.views: dict[str, View] = {"explore": self.view}
        assert isinstance(self.app, OrderedInputApp)
        self._ordered_app = self.app
        self.background = Background(self, self.app)
        self._thesaurus_offer = ThesaurusOffer(self.app, self)
        self.autosave, self._tabs = Autosave(self, work), Tabs()
        self._title_bar, self._status, self._hints = TextBar("title"), Static(id="status"), Hints("hints", len(ALWAYS))

    @staticmethod
    def prepare_opening(analysis: Analysis, progress: Progress) -> None:
        """In a worker, compute what the screen shows first."""
        WordsPane.first_listing(analysis)
        prepare_trees(analysis, progress)

    def compose(self) -> ComposeResult:
        yield self._title_bar
        yield self._tabs
        yield self.view
        yield self._status
        yield self._hints

    async def on_mount(self) -> None:
        self._show()
        self._announce([*self.work.notes, *self.work.analysis.notes(are_being_judged=True)])
        await self._save()

    async def close(self) -> None:
        """Finish up, before the app quits or opens something else."""
        await self.background.stop()
        await self.autosave.close()

    def _announce(self, notes: list[str]) -> None:
        """On the status line, where they cover nothing, unless they need more room than that has."""
        if len(said := " ".join(notes)) < 4 * self.app.size.width:
            self.say(said, "warning")
        else:
            self.notify("\n\n".join(map(printable, notes)), severity="warning", timeout=20, markup=False)

    def action_pane(self, direction: int) -> None:
        panes = [widget for widget in self.focus_chain if isinstance(widget, RowList)]
        at = panes.index(self.focused) if isinstance(self.focused, RowList) and self.focused in panes else 0
        if panes:
            self.view.focus_on(panes[(at + direction) % len(panes)])
            self.show_hints()

    async def action_choose(self) -> None:
        if isinstance(self.focused, RowList):
            await self.focused.action_choose()
        elif isinstance(self.focused, Filter):
            await self.focused.action_leave()

    def action_back(self) -> None:
        self.view.focus_on(self.view.query(RowList).first())

    async def action_go_back(self) -> None:
        await self.view.run_action("go_back")

    async def action_mark(self) -> None:
        if isinstance(self.focused, RowList):
            await self.focused.action_mark()

    async def action_press(self, name: str, *argument: str) -> None:
        """Call a command's handler. The view's own comes first, and a view that alone has one is opened."""
        shared = (kind(self.app, self) for kind in SHARED_HANDLERS)
        owners = (*self.view.parts(), self.view, *self.view.query(EvidencePane), *shared, self, self.app)
        owner = next((one for one in owners if isinstance(one, HasHandlers) and name in one.handlers), None)
        try:
            if owner:
                await owner.handlers[name](owner, *argument)
            elif name not in COMMANDS:
                await self._press_own(name)
            elif name in (f"view {tab}" for tab in TABS) and not argument:
                await self.switch_view(name.removeprefix("view "))
            elif name in AT_THE_CURSOR and not argument:
                home = home_of(name)
                self.say(f"That works on the {home.title()} view: {how_to(f'view {home}')}.", "warning")
            elif moves_the_screen(name):
                await self.switch_view(home_of(name), then=partial(self.action_press, name, *argument))
            elif COMMANDS[name].needs_argument:
                await Handlers(self.app, self).ask(name)
            else:
                await self.perform(name)
        except ViaError as error:
            self.say(str(error), "warning")

    @handles("next section")
    async def press_next_section(self) -> None:
        await self._step("next section")

    @handles("previous section")
    async def press_previous_section(self) -> None:
        await self._step("previous section")

    async def _step(self, name: str) -> None:
        await self.change(lambda work: perform(work, name), then=partial(self._look_ahead, name))

    async def _look_ahead(self, step: str) -> None:
        """While the analyst looks at the screen, count the section that this step leads to, so that it is quick."""

        def count(work: Transaction) -> None:
            with suppress(ViaError):  # The step itself will tell of it.
                perform(work, step)
                if work.decisions.sections:
                    self.prepare_opening(work.analysis, quietly)

        await called_back(self.call_after_refresh)
        self.run_worker(partial(count, Transaction(self.work)), description=step, thread=True)

    async def action_palette(self) -> None:
        await self.app.push_screen(Palette(self.action_press, list(self.view.hints())))

    @handles("console")
    async def press_console(self) -> None:
        await self.app.push_screen(Console(self.work.analysis, self._run_line))

    async def _press_own(self, name: str) -> None:
        """Run one of the analyst's commands, after asking for its argument if it takes one."""
        own = preferences().own
        command = own.grammar.commands[name]

        async def run(argument: str) -> None:
            await self._run_line(own.expand(Call(name, argument)))

        if command.argument:
            await self.app.push_screen(Prompt(name.capitalize(), f"{command.help}. Give what {PLACE} stands for:", run))
        else:
            await run("")

    async def _run_line(self, calls: list[Call]) -> None:
        """A line's changes are made all or none. What only moves the screen comes after them."""

        def change(work: Transaction) -> str:
            return " ".join(perform(work, *call) for call in calls if not moves_the_screen(*call)).strip()

        async def move() -> None:
            for name, argument in (call for call in calls if moves_the_screen(*call)):
                await self.action_press(name, *filter(None, [argument]))

        await self.change(change, then=move)

    async def perform(self, name: str, argument: str = "") -> None:
        await self.change(lambda work: perform(work, name, argument))

    async def act(self, *actions: Action, on: Key | None = None, view: str = "", at_once: Next | None = None) -> None:
        def change(work: Transaction) -> str:
            work.select(on or work.decisions.current)
            return act(work, actions)

        await self.change(change, await self._view_named(view) if view else None, at_once=at_once)

    async def act_for(self, key: Key | None, action: Action) -> None:
        def change(work: Transaction) -> str:
            with work.acting_on(key):
                return act(work, [action])

        await self.change(change)

    async def amend(self, completed: Callable[[Decisions], Decisions]) -> None:
        """Take in what the background has found. It is no step of undo, and leaves the status line alone."""
        work = Transaction(self.work)

        def job() -> None:
            work.defers_slow_work = True
            work.amend(completed)
            self.view.complete(work)
            self.view.prepare(work.analysis, quietly)

        try:
            await in_background(self.app, job)
        except ViaError as error:
            self.say(str(error), "warning")
        work.commit()
        self._show()
        await self._save()

    @property
    def needs(self) -> Needs:
        return self.view.needs

    @property
    def is_working(self) -> bool:
        return self._ordered_app.working is not None

    def show_progress(self) -> None:
        self.view.show_progress()

    async def refresh_view(self) -> None:
        await self.change(lambda _: "")

    async def switch_view(self, name: str, change: Action = lambda _: "", then: Next | None = None) -> None:
        await self.change(change, await self._view_named(name), then)

    async def open_passages(self, theme: Key, only: PassageFilter) -> None:
        await (await self._view_named("passages")).go_to(theme, only, self._view_name)

    @property
    def _view_name(self) -> str:
        return next(name for name, view in self.views.items() if view is self.view)

    async def _view_named(self, name: str) -> View:
        if name not in self.views:
            self.views[name] = view = view_class(name)(self)
            view.display = False
            await self.mount(view, after=self.view)
        return self.views[name]

    async def change(
        self,
        change: Action,
        switch_to: View | None = None,
        then: Next | None = None,
        at_once: Next | None = None,
    ) -> None:
        """Make a change in a worker. If it is neither refused nor cancelled, commit it, show it and save it.

        `at_once` is drawn in the same frame as the change, and `then` comes after it is saved.
        """
        work, view, before = Transaction(self.work), switch_to or self.view, self.work.analysis

        def job(progress: Progress) -> str:
            work.progress, work.defers_slow_work = progress, True
            said = " ".join([change(work), *work.notes]).strip()
            view.complete(work)
            view.prepare(work.analysis, progress)
            return said

        async def commit(said: str, _agreed: None) -> None:
            try:
                if work.writes:
                    await in_background(self.app, work.commit)
                else:
                    work.commit()
            except ViaError as error:
                await refuse(error)
                return
            self.say(said)
            if switching := view is not self.view:
                self.view.display, view.display, self.view = False, True, view
                view.enter()
            self._show()
            if at_once:
                await at_once()
            await self._save()
            self.call_after_refresh(sweep)
            if switching:  # What a key does can depend on the size of its pane.
                await called_back(view.call_after_refresh)
            if then:
                await then()
            if work.decisions.keys and not before.decisions.keys:  # With a tree to fit, the first step is slow.
                await self._look_ahead("next section")
            await self._thesaurus_offer.after_change(before)

        async def refuse(error: ViaError) -> None:
            if (consent := work.models.consent) and consent.is_wanted:
                self.ask_for_model(partial(self.change, change, switch_to, then, at_once))
            else:
                self.say(str(error), "warning")

        await work_on(self.app, job, lambda said: after_asking(self.app, work.replaces, partial(commit, said)), refuse)

    def ask_for_model(self, then: Next | None = None) -> None:
        """With nothing to do `then`, it is the background that waits."""
        if not (consent := self.work.models.consent) or isinstance(self.app.screen, DownloadQuestion):
            return

        async def go_on() -> None:
            if consent.refusal:
                self.say(f"{consent.refusal} So VIA goes by the words alone. {HOW_TO_GET_IT_LATER}", "warning")
            self.background.start()

        self.app.push_screen(DownloadQuestion(self.app, consent, then or go_on))

    def say(self, message: str, style: str = "muted") -> None:
        lines = list(wrapped([(message, style)], self.app.size.width - 2))
        self._status.update(content(*lines), layout=max(len(lines), 1) != self._status.size.height)

    def _show(self) -> None:
        self.view.show()
        self.show_hints()
        tabs = [(shortcut_for(f"view {name}"), name.title(), f"press('view {name}')") for name in TABS]
        self._tabs.show(tabs, TABS.index(self._view_name) if self._view_name in TABS else -1)
        self._show_title()
        self.background.start()

    def show_hints(self) -> None:
        self._hints.show(hints_for(self.view.hints()))

    def _show_title(self) -> None:
        self._title_bar.show(
            title_of(self.work.analysis), [(" NOT SAVED", "warning") if self.autosave.failure else (" saved", "muted")]
        )

    async def _save(self) -> None:
        await self.autosave.save()
        self._show_title()

    @handles("help")
    async def press_help(self) -> None:
        from via_tui.tui.thesaurus.browser import Browser

        panes = (self, RowList, Outline, ThemePane, WordsPane, view_class("passages"), Browser)
        moves = [one for pane in panes for one in pane.BINDINGS if isinstance(one, Binding) and one.description]
        named = [(self.app.get_key_display(one).replace("^", "ctrl+"), one.description) for one in moves]
        await self.app.push_screen(Help(named))
