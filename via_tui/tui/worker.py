"""Work off the screen's thread. If it turns out slow, a progress bar appears and it can be cancelled."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Future
from threading import Thread
from typing import Any, Generic

from textual.app import App, ComposeResult
from textual.widgets import ProgressBar, Static

from via_tui.engine.errors import ViaError
from via_tui.engine.progress import Progress
from via_tui.tui.dialogs.base import Answer, Dialog, Then
from via_tui.tui.widgets.ink import content

PATIENCE = 0.4
"""Seconds for which keys wait their turn behind the work, before the progress bar takes over."""


class CancelledError(Exception):
    pass


def report(app: App[Any], error: ViaError) -> None:
    app.notify(content([(str(error), "")]).plain, title=error.title, severity="error", timeout=10, markup=False)


class Working(Dialog, Generic[Answer]):
    def __init__(self, job: Callable[[Progress], Answer], then: Then[Answer], failed: Then[ViaError] | None) -> None:
        super().__init__("Working")
        self._job, self._then, self._failed = job, then, failed
        self._doing, self._share, self._cancelled = "Counting and searching", 0.0, False
        self.result: Future[Answer] = Future()

    def run(self) -> None:
        try:
            self.result.set_result(self._job(self._report))
        except Exception as error:  # Raised again on the screen's thread.
            self.result.set_exception(error)

    def _report(self, doing: str, share: float) -> None:
        if self._cancelled:
            raise CancelledError
        self._doing, self._share = doing, share

    def body(self) -> ComposeResult:
        yield Static(classes="explanation")
        yield ProgressBar(show_eta=False, show_percentage=False)

    def on_mount(self) -> None:
        self._look()
        self.set_interval(0.03, self._look)

    def _look(self) -> None:
        self.query_one(".explanation", Static).update(content([(f"{self._doing}…", "")]))
        self.query_one(ProgressBar).update(total=1 if self._share else None, progress=self._share)
        if self.result.done():
            self.app.call_later(self.answer, self.deliver, self.app)

    def action_close(self) -> None:
        self._cancelled = True
        super().action_close()

    async def deliver(self, app: App[Any]) -> None:
        try:
            result = self.result.result()
        except ViaError as error:
            await self._failed(error) if self._failed else report(app, error)
        else:
            await self._then(result)


async def work_on(
    app: App[Any], job: Callable[[Progress], Answer], then: Then[Answer], failed: Then[ViaError] | None = None
) -> None:
    """Run `job`, then `then` with its result. A cancelled job's result is dropped, so it must change nothing."""
    working, finished, loop = Working(job, then, failed), asyncio.Event(), asyncio.get_running_loop()
    working.result.add_done_callback(lambda _: loop.is_closed() or loop.call_soon_threadsafe(finished.set))
    Thread(target=working.run, daemon=True).start()  # A daemon, so that quitting never waits for it.
    try:
        await asyncio.wait_for(finished.wait(), PATIENCE)
    except TimeoutError:
        await app.push_screen(working)
    else:
        await working.deliver(app)
