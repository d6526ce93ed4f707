"""The application: it opens inputs, and moves between the start screen and the main screen."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from textual.app import App, SystemCommand
from textual.binding import Binding, BindingType
from textual.screen import Screen

from via_tui.commands.preferences import key_for, preferences
from via_tui.commands.table import COMMANDS
from via_tui.engine.errors import ViaError
from via_tui.engine.progress import Progress
from via_tui.engine.session import MissingInputError, Source
from via_tui.engine.workspace import Workspace, resume_workspace
from via_tui.tui.colours import DARK, LIGHT
from via_tui.tui.dialogs.base import Then
from via_tui.tui.dialogs.menu import confirm
from via_tui.tui.main_screen import MainScreen
from via_tui.tui.start_screen import StartScreen
from via_tui.tui.widgets.ink import content
from via_tui.tui.worker import work_on


@dataclass(frozen=True)
class Launch:
    """What to open."""

    inputs: Sequence[Path] = ()
    thesauri: Sequence[Source] = ()
    adjust: Callable[[Workspace], None] = lambda _: None
    """Applies the command line's options."""
    save_as: Path | None = None
    reading: Mapping[str, Any] = field(default_factory=dict)
    moved: Mapping[Path, Path] = field(default_factory=dict)


class ViaApp(App[None]):
    TITLE = "VIA"
    CSS_PATH = "via.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+p", "command_palette", "Search all commands", show=False, priority=True),
        Binding("ctrl+c,ctrl+q", "quit", show=False, priority=True),
    ]

    def __init__(self, launch: Launch) -> None:
        super().__init__()
        self._launch = launch
        self.main: MainScreen | None = None
        self.opening = bool(launch.inputs)
        for theme in (DARK, LIGHT):
            self.register_theme(theme)
        self.theme = preferences().theme

    async def on_mount(self) -> None:
        await self.press_open()
        if self._launch.inputs:
            self.call_later(self.open, self._launch)

    async def press_open(self) -> None:
        def open_path(path: Path) -> Any:
            return self.open(Launch([path], self._launch.thesauri))

        await self.push_screen(StartScreen(open_path, partial(self._pick, "Open", open_path)))

    async def open(self, launch: Launch) -> None:
        def load(progress: Progress) -> Workspace:
            work = resume_workspace(launch.inputs, launch.thesauri, progress, launch.moved, launch.reading)
            progress("Gathering root groups", 0.7)
            preferences().apply(work)
            launch.adjust(work)
            if launch.save_as:
                work.save_as(launch.save_as)
            MainScreen.prepare_opening(work.analysis, progress)
            return work

        async def show(work: Workspace) -> None:
            while len(self.screen_stack) > 1:
                self.pop_screen()
            self.main = MainScreen(work)
            await self.push_screen(self.main)

        async def explain(error: ViaError) -> None:
            problem = error.problem if isinstance(error, MissingInputError) else str(error)
            if isinstance(self.screen, StartScreen):
                self.screen.problem.update(content([(problem, "warning")]))
            if isinstance(error, MissingInputError):
                await self._relocate(launch, error.missing, f"{problem} Point to it, and every decision is kept.")

        self.opening = True
        await work_on(self, load, show, explain)
        self.opening = False

    async def _relocate(self, launch: Launch, missing: Path, problem: str) -> None:
        async def found(place: Path) -> None:
            await self.open(replace(launch, moved={**launch.moved, missing: place}))

        pick = partial(self._pick, "Where is it now?", found, not missing.suffix)
        await self.push_screen(confirm("A file has moved", problem, "Find it…", "Not now", lambda _: pick(), True))

    async def _pick(self, title: str, then: Then[Path], folder: bool) -> None:
        from textual_fspicker import FileOpen, SelectDirectory

        def picked(path: Path | None) -> None:
            if path:
                self.call_later(then, path)

        await self.push_screen((SelectDirectory if folder else FileOpen)(title=title), picked)

    async def press_colours(self) -> None:
        self.theme = LIGHT.name if self.current_theme.dark else DARK.name

    async def press_quit(self) -> None:
        await self.action_quit()

    async def action_quit(self) -> None:
        async def leave(_: None) -> None:
            self.exit()

        if self.main and self.main.unsaved and self.screen is self.main:
            question = f"{self.main.unsaved} Press {key_for('save')} to save elsewhere."
            await self.push_screen(confirm("Your work is not saved", question, "Quit and lose it", "Stay", leave))
        else:
            self.exit()

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        if not isinstance(screen, MainScreen):
            yield SystemCommand("quit", COMMANDS["quit"].help, self.exit)
            return
        for name, command in COMMANDS.items():
            title = f"{name}  ({key})" if (key := preferences().keys.get(name)) else name
            yield SystemCommand(title, command.help, partial(screen.action_press, name))
