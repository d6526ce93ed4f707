"""Work off the screen's thread. If it turns out slow, a progress bar appears and it can be cancelled."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from threading import Thread
from typing import Any, Generic

from textual.app import App, ComposeResult

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.tui.dialogs.base import Answer, Dialog, Then, report
from via_tui.tui.widgets.bars import TextBar

PROGRESS_DELAY = 0.4
"""Seconds before the progress bar appears."""


class CancelledError(Exception):
    pass


class Working(Dialog, Generic[Answer]):
    def __init__(self, job: Callable[[Progress], Answer], title: str) -> None:
        super().__init__(title)
        self._job, self._doing, self._share = job, "Counting and searching", 0.0
        self._bar, self._line, self._ticks = TextBar("progress"), TextBar("doing"), 0
        self.cancelled = False
        self.result: Future[Answer] = Future()
        self.over = asyncio.Event()

    def start(self) -> None:
        loop = asyncio.get_running_loop()

        def run() -> None:
            try:
                self.result.set_result(self._job(self._report))
            except Exception as error:  # Raised again on the screen's thread.
                self.result.set_exception(error)
            with suppress(RuntimeError):  # The app has ended.
                loop.call_soon_threadsafe(self.over.set)

        Thread(target=run, daemon=True).start()  # A daemon, so that quitting never waits for it.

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
    if not announce:
        working.start()
        with suppress(TimeoutError):
            await asyncio.wait_for(working.over.wait(), PROGRESS_DELAY)
    if not working.over.is_set():
        await app.push_screen(working)
        if announce:
            working.call_after_refresh(working.start)
        await working.over.wait()
        app.pop_screen()
    if working.cancelled:
        return
    try:
        result = working.result.result()
    except ViaError as error:
        await failed(error) if failed else report(app, error)
    else:
        await then(result)
