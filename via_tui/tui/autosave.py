"""Saves the session after every change, and its history of undo when the analyst pauses."""

from contextlib import suppress
from copy import copy
from functools import partial

from textual.screen import Screen
from textual.timer import Timer

from via_tui.commands.preferences import how_to
from via_tui.engine.base.errors import ViaError
from via_tui.engine.session.history import save_history
from via_tui.engine.session.recent import remember
from via_tui.engine.session.workspace import Workspace
from via_tui.tui.worker import in_background


class Autosave:
    def __init__(self, screen: Screen[None], work: Workspace) -> None:
        self._screen, self._work = screen, work
        self._keeping_history: Timer | None = None
        self.failure: ViaError | None = None
        """Why the last change is not saved, if it is not."""

    async def save(self) -> None:
        try:
            await in_background(self._screen.app, self._write)
            if self.failure:
                self._screen.app.clear_notifications()
            self.failure = None
            self._keep_history_soon()
        except ViaError as error:
            if not self.failure:
                advice = f"{error} Your work goes on. To save it elsewhere, {how_to('save')}."
                self._screen.notify(advice, title="Not saved", severity="error", timeout=15, markup=False)
            self.failure = error

    async def close(self) -> None:
        if self._keeping_history:
            self._keeping_history.stop()
        if not self.failure:
            await in_background(self._screen.app, partial(save_history, self._work))

    def save_now(self) -> None:
        """Save all at once, on this thread, since the process is about to end."""
        with suppress(ViaError):
            self._work.save()
            save_history(self._work)

    def _write(self) -> None:
        self._work.save()
        if self._work.session:
            remember(self._work.session.path)

    def _keep_history_soon(self) -> None:
        """It is written once the analyst pauses, so that no key waits for it."""
        if self._keeping_history:
            self._keeping_history.stop()
        keep, screen = partial(save_history, copy(self._work)), self._screen
        self._keeping_history = screen.set_timer(1, lambda: screen.run_worker(keep, description="history", thread=True))
