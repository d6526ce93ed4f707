"""Running the jobs of the background, so that no key waits for them."""

import asyncio
import time
from contextlib import suppress
from functools import partial

from via_tui.engine.base.errors import ConsentError, ViaError
from via_tui.tui.app_base import OrderedInputApp
from via_tui.tui.background.finding import Finding, Sizing
from via_tui.tui.background.job import Amendment, BackgroundHost, Job, Step
from via_tui.tui.background.judging import Judging
from via_tui.tui.background.reading import Reading
from via_tui.tui.worker import CancelledError, in_background

KEYS_FIRST = 0.3
"""For so many seconds after a key press the work waits, so that the screen has the processor."""
OPENING_FIRST = 0.6
"""And for so many after the screen was made."""
REDRAW = 0.3


class Background:
    """Runs one job at a time. One gives way when another is due that comes before it."""

    def __init__(self, screen: BackgroundHost, app: OrderedInputApp) -> None:
        self._screen, self._app = screen, app
        self.judging, self.finding = Judging(screen), Finding(screen)
        self.sizing = Sizing(screen, self.finding)
        self.reading = Reading(screen, self._outdate_shares)
        self.is_busy = self._is_stopping = False
        self.doing, self.share = "", 0.0
        self._first_start = time.monotonic() + OPENING_FIRST

    def _outdate_shares(self) -> None:
        self.sizing.is_outdated = True

    @property
    def _due(self) -> Job | None:
        return next((job for job in (self.judging, self.finding, self.sizing, self.reading) if job.is_due), None)

    def start(self) -> None:
        """Begin whatever work now waits. Every job needs the model, and none downloads the large one."""
        if self.is_busy or self._is_stopping or not self._due:
            return
        if self._screen.work.model.awaits_consent:
            self._screen.ask_for_model()
        else:
            self.is_busy = True
            self._app.run_worker(self._work(), description="background")

    async def stop(self) -> None:
        """Wait a moment for the job to end, since Python can crash if it quits while the model is running."""
        self._is_stopping = True
        with suppress(TimeoutError):
            async with asyncio.timeout(2):
                while self.is_busy:
                    await asyncio.sleep(0.01)

    async def _work(self) -> None:
        redrawing = self._app.set_interval(REDRAW, self._redraw)
        try:
            while not self._is_stopping and (job := self._due):
                with suppress(CancelledError):
                    await self._take_step(job)
                self._redraw()
        except ConsentError:  # The model's files seemed to be there, and are damaged.
            self._app.call_later(self.start)
        finally:
            self.is_busy, self.doing = False, ""
            redrawing.stop()
        self._redraw()

    def _redraw(self) -> None:
        if not self._is_stopping:
            self._screen.show_progress()

    async def _take_step(self, job: Job) -> None:
        step = job.step()

        def report(doing: str, share: float) -> None:
            self.doing, self.share = doing, share
            while time.monotonic() < max(self._app.last_key_time + KEYS_FIRST, self._first_start):
                if self._is_stopping:
                    break
                time.sleep(0.02)
            if self._is_stopping or not step.is_wanted() or self._due not in (None, job):
                raise CancelledError

        try:
            completed = await in_background(self._app, partial(step.run, report))
        except ConsentError:
            raise
        except ViaError as error:
            step.failed(error)
        else:
            if completed:
                await self._amend(step, completed)

    async def _amend(self, step: Step, completed: Amendment) -> None:
        done = asyncio.Event()

        async def amend() -> None:
            if step.is_wanted() and not self._is_stopping:
                await self._screen.amend(completed)
            done.set()

        self._app.call_later(amend)  # It takes its turn among the keys.
        while not (done.is_set() or self._is_stopping):
            await asyncio.sleep(0.01)
