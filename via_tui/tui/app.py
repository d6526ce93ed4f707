"""The application: it opens inputs, and moves between the start screen and the main screen.

The engine, the commands and the views are imported inside functions, so that the first frame does not wait for them.
"""

import asyncio
import signal
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from textual.binding import BindingType
from textual.screen import Screen

from via_tui.engine.base.errors import ViaError, WhichColumnError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.progress import Progress
from via_tui.engine.encoder.consent import Consent
from via_tui.tui.app_base import QUIT_KEYS, OrderedInputApp, tune_gc
from via_tui.tui.colours import DARK, LIGHT, likely_colours
from via_tui.tui.dialogs.menu import after_asking, columns_menu, confirm
from via_tui.tui.shortcuts import HasHandlers, handles
from via_tui.tui.start_screen import StartScreen
from via_tui.tui.widgets.callbacks import called_back
from via_tui.tui.widgets.dialog import Then
from via_tui.tui.widgets.rows import priority_binding
from via_tui.tui.widgets.styled_text import content
from via_tui.tui.worker import in_background, work_on

if TYPE_CHECKING:
    from via_tui.engine.session.transaction import Transaction
    from via_tui.engine.session.workspace import Workspace
    from via_tui.tui.main_screen import MainScreen


@dataclass(frozen=True)
class Launch:
    """What to open."""

    inputs: Sequence[Path] = ()
    thesauri: Sequence[Path | str] = ()
    options: Sequence[tuple[str, str]] = ()
    """The command line's options, as commands."""
    save_as: Path | None = None
    reading: Mapping[str, Any] = field(default_factory=dict)
    moved: Mapping[Path, Path] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.inputs[0].absolute().name if len(self.inputs) == 1 else plural(len(self.inputs), "file")

    def load(self, consent: Consent, progress: Progress) -> "Transaction":
        progress("Starting", 0.05)
        from via_tui.commands.running import begin
        from via_tui.engine.encoder.choice import Models
        from via_tui.engine.session.history import restore_history
        from via_tui.engine.session.open import as_source, resume_workspace
        from via_tui.tui.main_screen import MainScreen

        opened = resume_workspace(self.inputs, list(map(as_source, self.thesauri)), progress, self.moved, self.reading)
        opened.models = Models(consent=consent)
        restore_history(opened)
        progress("Gathering root groups", 0.7)
        work = begin(opened, self.options, progress)
        if self.save_as:
            work.save_as(self.save_as)
        opened.notes += work.notes
        MainScreen.prepare_opening(work.analysis, progress)
        return work


class ViaApp(HasHandlers, OrderedInputApp):
    TITLE = "VIA"
    ENABLE_COMMAND_PALETTE = False
    CSS_PATH = "via.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [priority_binding(",".join(QUIT_KEYS), "quit")]

    def __init__(self, launch: Launch) -> None:
        super().__init__()
        self._launch = launch
        self.main: MainScreen | None = None
        self._consent = Consent()
        self._last_question: Screen[None] | None = None
        for theme in (DARK, LIGHT):
            self.register_theme(theme)
        self.theme = likely_colours()

    def on_load(self) -> None:
        self.call_later(self._begin)  # The keyboard is not read yet, so this comes before any key.
        if sys.platform != "win32":
            with suppress(ValueError, RuntimeError):  # Only the main thread can hear signals.
                asyncio.get_running_loop().add_signal_handler(signal.SIGHUP, self._hang_up)
                asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, self._terminate)

    def _hang_up(self) -> None:
        """The terminal has been closed, so there is nothing to draw on and no one to ask."""
        if self.main:
            self.main.autosave.save_now()
        signal.signal(signal.SIGHUP, signal.SIG_DFL)
        signal.raise_signal(signal.SIGHUP)

    def _terminate(self) -> None:
        if self.main:
            self.main.autosave.save_now()
        signal.signal(signal.SIGTERM, signal.SIG_DFL)  # A second one ends it whatever it is doing.
        self.exit()

    async def _begin(self) -> None:
        if self._launch.inputs:
            await self.open(self._launch)
        if len(self.screen_stack) == 1:
            await self.press_open()

    @handles("open")
    async def press_open(self) -> None:
        def open_path(path: Path) -> Any:
            return self.open(Launch([path], self._launch.thesauri))

        await self.push_screen(StartScreen(open_path, partial(self._pick, "Open", open_path)))

    async def open(self, launch: Launch) -> None:
        async def commit(work: "Transaction", _agreed: None) -> None:
            try:
                await in_background(self, work.commit)
            except ViaError as error:
                await self._explain(launch, error)
            else:
                await self._show(work.workspace)

        async def loaded(work: "Transaction") -> None:
            if work.replaces and len(self.screen_stack) == 1:
                await self.press_open()  # To come back to, if the answer is no.
            await after_asking(self, work.replaces, partial(commit, work))

        await work_on(
            self, partial(launch.load, self._consent), loaded, partial(self._explain, launch), f"Opening {launch.name}"
        )

    async def _show(self, work: "Workspace") -> None:
        from via_tui.commands.preferences import preferences
        from via_tui.tui.main_screen import MainScreen

        if not self.main:
            self.theme = preferences().colours
        else:
            await self.main.close()
        while len(self.screen_stack) > 1:
            self.pop_screen()
        tune_gc()
        self.main = MainScreen(work)
        await self.push_screen(self.main)
        await called_back(self.main.call_after_refresh)

    async def _explain(self, launch: Launch, error: ViaError) -> None:
        from via_tui.engine.session.file import MissingInputError

        self.drop_waiting_keys()
        if not isinstance(self.screen, StartScreen):
            await self.press_open()
        if self._consent.is_wanted:
            from via_tui.tui.dialogs.model_download import DownloadQuestion

            await self.push_screen(DownloadQuestion(self, self._consent, partial(self.open, launch)))
            return
        problem = error.problem if isinstance(error, MissingInputError) else str(error)
        if isinstance(self.screen, StartScreen):
            self.screen.problem.update(content([(problem, "warning")]))
        if isinstance(error, WhichColumnError):

            async def chosen(columns: str) -> None:
                await self.open(replace(launch, reading={**launch.reading, "text_column": columns}))

            await self.push_screen(columns_menu(error.columns, chosen))
        if isinstance(error, MissingInputError):
            await self._relocate(launch, error.missing, f"{problem} Point to it, and every decision is kept.")

    async def _relocate(self, launch: Launch, missing: Path, problem: str) -> None:
        async def found(place: Path) -> None:
            await self.open(replace(launch, moved={**launch.moved, missing: place}))

        pick = partial(self._pick, "Where is it now?", found, not missing.suffix)
        await self.push_screen(confirm("A file has moved", problem, "Find it…", "Not now", lambda _: pick(), True))

    async def _pick(self, title: str, then: Then[Path], folder: bool) -> None:
        from via_tui.tui.dialogs.file_picker import FilePicker

        await self.push_screen(FilePicker(title, then, folder))

    @handles("colours")
    async def press_colours(self) -> None:
        self.theme = LIGHT.name if self.current_theme.dark else DARK.name

    @handles("quit")
    async def press_quit(self) -> None:
        await self.action_quit()

    async def action_quit(self) -> None:
        async def leave(_: None) -> None:
            if self.main:
                await self.main.close()
            self.exit()

        if self.main and self.main.autosave.failure and self.screen is not self._last_question:
            from via_tui.commands.preferences import how_to

            question = f"{self.main.autosave.failure} To save elsewhere, {how_to('save')}."
            self._last_question = confirm("Your work is not saved", question, "Quit and lose it", "Stay", leave)
            await self.push_screen(self._last_question)
        else:
            await leave(None)
