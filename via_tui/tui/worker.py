"""Work off the screen's thread. If it turns out slow, a progress bar appears and it can be cancelled."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Generic

from textual.app import App, ComposeResult
from textual.dom import DOMNode
from textual.worker import Worker, WorkerFailed

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.tui.widgets.bars import TextBar
from via_tui.tui.widgets.callbacks import called_back
from via_tui.tui.widgets.dialog import Answer, Dialog, Then, report

PROGRESS_DELAY = 0.4
"""Seconds before the progress bar appears."""


class CancelledError(Exception):
    """Raised inside a job, when it next reports its progress, to stop it."""


async def in_background(owner: DOMNode, job: Callable[[], Answer]) -> Answer:
    """Run a job in a worker's thread, and return its result or raise its error."""
    worker: Worker[Answer] = owner.run_worker(job, description="job", thread=True, exit_on_error=False)
    try:
        return await worker.wait()
    except WorkerFailed as failed:
        raise failed.error from None


class Working(Dialog, Generic[Answer]):
    """The progress bar of a job."""

    def __init__(self, job: Callable[[Progress], Answer], title: str) -> None:
        super().__init__(title)
        self._job, self._doing, self._share = job, "Counting and searching", 0.0
        self._bar, self._line, self._ticks = TextBar("progress"), TextBar("doing"), 0
        self.cancelled = False
        self.outcome: Answer | Exception = CancelledError()
        self.over = asyncio.Event()

    async def run(self, app: App[Any]) -> None:
        try:
            self.outcome = await in_background(app, lambda: self._job(self._report))
        except Exception as error:  # Raised again by whoever waits for the job.
            self.outcome = error
        self.over.set()

    def cancel(self) -> None:
        self.cancelled = True
        self.over.set()

    def _report(self, doing: str, share: float) -> None:
        if self.cancelled:
            raise CancelledError
        self._doing, self._share = doing, share

    def body(self) -> ComposeResult:
        yield from (self._line, self._bar)

    def on_mount(self) -> None:
        self._look()
        self.set_interval(0.2, self._look)  # No oftener, since drawing takes its time from the work.

    def _look(self) -> None:
        """The bar fills as far as the work is done. Where that is not known, a piece of it moves along."""
        width = self._bar.size.width or 66
        start, length = (0, round(self._share * width)) if self._share else (self._ticks * 3 % width, 6)
        self._line.show([(f"{self._doing}…", "")])
        self._bar.show([(("─" * start + "━" * length).ljust(width, "─")[:width], "chart")])
        self._ticks += 1


async def work_on(
    app: App[Any],
    job: Callable[[Progress], Answer],
    then: Then[Answer],
    failed: Then[ViaError] | None = None,
    announce: str = "",
) -> None:
    """Run `job`, then `then` with its result. A cancelled job's result is dropped, so it must change nothing.

    Keys typed meanwhile wait their turn. With something to `announce`, the progress bar is drawn before the job starts.
    """
    working = Working(job, announce or "Working")
    if announce:
        await app.push_screen(working)
        await called_back(working.call_after_refresh)
    app.run_worker(working.run(app), description="job")
    if not announce:
        with suppress(TimeoutError):
            await asyncio.wait_for(working.over.wait(), PROGRESS_DELAY)
        if not working.over.is_set():
            await app.push_screen(working)
    await working.over.wait()
    if working in app.screen_stack:
        app.pop_screen()
    if working.cancelled:
        return
    if isinstance(working.outcome, ViaError):
        await failed(working.outcome) if failed else report(app, working.outcome)
    elif isinstance(working.outcome, Exception):
        raise working.outcome
    else:
        await then(working.outcome)
