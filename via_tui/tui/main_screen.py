"""The screen around the views. Every command passes through here: run, shown, then saved."""

import asyncio
from collections.abc import Awaitable, Callable
from copy import copy
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.screen import Screen

from via_tui.commands.arguments import sections_text
from via_tui.commands.table import COMMANDS, GROUPS, perform
from via_tui.engine.analysis import Analysis
from via_tui.engine.errors import ViaError
from via_tui.engine.progress import Progress
from via_tui.engine.recent import remember
from via_tui.engine.wording import plural, printable
from via_tui.engine.workspace import Workspace
from via_tui.tui.dialogs.help import Help
from via_tui.tui.explore.tree_pane import TreePane
from via_tui.tui.explore.view import Explore, prepare_trees
from via_tui.tui.explore.words_pane import WordsPane
from via_tui.tui.gestures import Gestures
from via_tui.tui.map_view import Map
from via_tui.tui.themes_view import Themes
from via_tui.tui.view import View
from via_tui.tui.widgets.bars import Hints, Tabs, TextBar
from via_tui.tui.widgets.evidence import Evidence
from via_tui.tui.widgets.rows import RowList, at_once
from via_tui.tui.worker import report, work_on

VIEWS: dict[str, type[View]] = {"explore": Explore, "themes": Themes, "map": Map}
AT_THE_CURSOR = {"prune", "prune everywhere", "grow", "why"}
"""Their keys need a view that has a tree."""


class MainScreen(Screen[None]):
    AUTO_FOCUS = ""
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (120, "-wide")]  # noqa: RUF012
    VERTICAL_BREAKPOINTS = [(0, "-short"), (34, "-tall")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        at_once("tab", "pane(1)", "Go to the next pane"),
        at_once("shift+tab", "pane(-1)", "Go to the pane before"),
        *(at_once(command.key, f"press({command.name!r})") for command in COMMANDS.values() if command.key),
    ]

    def __init__(self, work: Workspace) -> None:
        super().__init__()
        self.work = work
        self.view: View = Explore(self)
        self.views: dict[str, View] = {"explore": self.view}
        self.unsaved: ViaError | None = None
        self._title_bar, self._status = TextBar("title"), TextBar("status")

    @staticmethod
    def prepare_opening(analysis: Analysis, progress: Progress) -> None:
        """In a worker, compute what the screen shows first."""
        WordsPane.first_listing(analysis)
        prepare_trees(analysis, progress)

    def compose(self) -> ComposeResult:
        yield self._title_bar
        yield Tabs()
        yield self.view
        yield self._status
        yield Hints("hints")

    async def on_mount(self) -> None:
        self._show()
        for note in [*self.work.notes, *self.work.analysis.notes()]:
            self.notify(note, severity="warning", timeout=15, markup=False)
        await self._save()

    def key_for(self, name: str) -> str:
        """The key that is bound to a command now, as it is written on a keyboard."""
        bound = (binding for _, binding in self._bindings if binding.action == f"press({name!r})")
        return next((self._key_name(binding) for binding in bound), "")

    def _key_name(self, binding: Binding) -> str:
        return self.app.get_key_display(binding).replace("^", "ctrl+")

    def action_pane(self, direction: int) -> None:
        panes = [widget for widget in self.focus_chain if isinstance(widget, RowList)]
        at = panes.index(self.focused) if isinstance(self.focused, RowList) and self.focused in panes else 0
        if panes:
            self.view.focus_on(panes[(at + direction) % len(panes)])

    async def action_press(self, name: str) -> None:
        """Do what a command's key does. The view has the first say."""
        gestures, method = Gestures(self.app, self), f"press_{name.replace(' ', '_')}"
        owners = (self.view, *self.view.query(Evidence), gestures, self, self.app)
        found: list[Callable[[], Awaitable[None]]] = [getattr(one, method) for one in owners if hasattr(one, method)]
        try:
            if name.startswith("view "):
                await self.switch_view(name.removeprefix("view "))
            elif found:
                await found[0]()
            elif COMMANDS[name].run is None or name in AT_THE_CURSOR:
                self.say(f"That works on the Explore view: press {self.key_for('view explore')}.", "warning")
            elif COMMANDS[name].needs_argument:
                await gestures.ask(name)
            else:
                await self.perform(name)
        except ViaError as error:
            self.say(str(error), "warning")

    async def perform(self, name: str, argument: str = "") -> None:
        await self._change(lambda draft: perform(draft, name, argument))

    async def perform_on_shown_key(self, name: str, argument: str = "") -> None:
        shown = self.work.analysis.current

        def change(draft: Workspace) -> str:
            draft.select(shown.key if shown else None)
            if not shown and name in ("add", "drop"):
                raise ViaError("Choose a key first.")
            return perform(draft, name, argument)

        await self._change(change)

    async def refresh_view(self) -> None:
        await self._change(lambda _: "")

    async def switch_view(self, name: str, said: str = "") -> None:
        if name not in self.views:
            self.views[name] = view = VIEWS[name](self)
            view.display = False
            await self.mount(view, after=self.view)
        await self._change(lambda _: said, self.views[name])

    async def _change(self, change: Callable[[Workspace], str], switch_to: View | None = None) -> None:
        draft, view = copy(self.work), switch_to or self.view

        def job(progress: Progress) -> str:
            draft.progress = progress
            said = change(draft)
            view.prepare(draft.analysis, progress)
            return said

        async def adopt(said: str) -> None:
            self.work = draft
            self.say(said)
            if view is not self.view:
                self.view.display, view.display, self.view = False, True, view
                view.enter()
            self._show()
            await self._save()

        async def refuse(error: ViaError) -> None:
            if len(str(error)) < self.size.width - 2:
                self.say(str(error), "warning")
            else:
                report(self.app, error)

        await work_on(self.app, job, adopt, refuse)

    def say(self, message: str, style: str = "muted") -> None:
        self._status.show([(message, style)])
        if len(message) > self.size.width - 2 > 0:  # The status line cannot hold it.
            self.notify(printable(message), timeout=len(message) / 12, markup=False)

    def _show(self) -> None:
        self.view.show()
        hints = {**self.view.HINTS, "help": "help"}
        keys = {name: self.key_for(name) for name in hints}
        keys["deeper"] = f"{self.key_for('deeper')}/{self.key_for('shallower')}"
        keys["next section"] = f"{self.key_for('previous section')}/{self.key_for('next section')}"
        self.query_one("#hints", Hints).show([(keys[name], label, f"press({name!r})") for name, label in hints.items()])
        tabs = [(self.key_for(f"view {name}"), name.title(), f"press('view {name}')") for name in VIEWS]
        self.query_one(Tabs).show(tabs, list(VIEWS).index(next(n for n, v in self.views.items() if v is self.view)))
        self._show_title()

    def _show_title(self) -> None:
        analysis = self.work.analysis
        chosen, numbered = analysis.decisions.sections, sum(one.number > 0 for one in analysis.text.sections)
        whole = f"all {numbered:,} sections" if numbered > 1 else "the whole text"
        scope = f"section{'s' * (len(chosen) > 1)} {sections_text(chosen)}" if chosen else whole
        facts = [
            plural(len(analysis.scope), "word"),
            *sorted(analysis.decisions.speakers),
            scope,
            analysis.thesaurus.name,
        ]
        title = analysis.text.title if len(analysis.text.title) < 30 else analysis.text.title[:28] + "…"
        self._title_bar.show(
            [("VIA  ", "category"), (title, "strong"), (" · " + " · ".join(facts), "muted")],
            [(" NOT SAVED", "warning") if self.unsaved else (" saved", "muted")],
        )

    async def _save(self) -> None:
        try:
            await asyncio.to_thread(self._write)
            self.unsaved = None
        except ViaError as error:
            if not self.unsaved:
                advice = f"{error} Your work goes on. Press {self.key_for('save')} to save it elsewhere."
                self.notify(advice, title="Not saved", severity="error", timeout=15, markup=False)
            self.unsaved = error
        self._show_title()

    def _write(self) -> None:
        self.work.save()
        if self.work.session:
            remember(self.work.session.path)

    async def press_help(self) -> None:
        bindings = [
            *self.BINDINGS,
            *RowList.BINDINGS,
            *TreePane.BINDINGS,
            *WordsPane.BINDINGS,
            *self.app.BINDINGS,
        ]
        moves = [(self._key_name(one), one.description) for one in bindings if isinstance(one, Binding)]
        groups = {
            title: [(key, command.help) for command in commands if (key := self.key_for(command.name))]
            for title, commands in GROUPS.items()
        }
        await self.app.push_screen(Help({**groups, "Moving about": [move for move in moves if move[1]]}))
