"""Work that goes on while the analyst does: finding themes, and judging the uses of new words."""

import asyncio
import time
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import partial
from typing import Protocol

from via_tui.commands.judging import judgement
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import Decisions
from via_tui.engine.queries.browsing.themes import CountedTheme, found
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.session.workspace import Workspace
from via_tui.tui.app_base import OrderedInputApp
from via_tui.tui.widgets.dialog import Answer
from via_tui.tui.worker import CancelledError, in_background

FOUND_THEMES = 20
KEYS_FIRST = 0.3
"""For so many seconds after a key press the work waits, so that the screen has the processor."""
OPENING_FIRST = 0.6
"""And for so many after the screen was made."""
REDRAW = 0.3


class BackgroundHost(Protocol):
    """What the background asks of the screen."""

    work: Workspace

    @property
    def shows_found_themes(self) -> bool: ...

    def show_progress(self) -> None: ...

    def say(self, message: str, style: str) -> None: ...

    async def amend(self, completed: Callable[[Decisions], Decisions]) -> None: ...


class Background:
    """Runs one job at a time. Judging comes first, since counts wait for it."""

    def __init__(self, screen: BackgroundHost, app: OrderedInputApp) -> None:
        self._screen, self._app = screen, app
        self.is_busy = self._is_stopping = False
        self.doing, self.share = "", 0.0
        self.problem = ""
        """Why no theme was found, or why they were found without the model."""
        self._found: tuple[Hashable, list[CountedTheme]] = (None, [])
        self._failed: Decisions | None = None
        self._first_start = time.monotonic() + OPENING_FIRST

    def _basis(self, analysis: Analysis) -> Hashable:
        return analysis.counts, analysis.compared_with, self._screen.work.model

    def found(self) -> list[CountedTheme] | None:
        """The found themes of the scope, or None until they are ready."""
        return self._found[1] if self._found[0] == self._basis(self._screen.work.analysis) else None

    @property
    def is_judging(self) -> bool:
        decisions = self._screen.work.decisions
        return bool(decisions.unjudged_themes) and decisions is not self._failed

    @property
    def _is_finding(self) -> bool:
        return self._screen.shows_found_themes and self.found() is None

    def start(self) -> None:
        """Begin whatever work now waits."""
        if not (self.is_busy or self._is_stopping) and (self.is_judging or self._is_finding):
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
            while not self._is_stopping and (self.is_judging or self._is_finding):
                with suppress(CancelledError):
                    await (self._judge() if self.is_judging else self._find())
        finally:
            self.is_busy, self.doing = False, ""
            redrawing.stop()
        self._redraw()

    def _redraw(self) -> None:
        if not self._is_stopping:
            self._screen.show_progress()

    async def _judge(self) -> None:
        work = Transaction(self._screen.work)
        theme = min(work.decisions.unjudged_themes, key=lambda one: one.key != work.decisions.current)

        def judge(progress: Progress) -> Callable[[Decisions], Decisions]:
            work.progress = progress
            return judgement(work, theme)

        def is_wanted() -> bool:
            now = self._screen.work
            return now.analysis.text is work.analysis.text and any(
                one.id == theme.id for one in now.decisions.unjudged_themes
            )

        try:
            completed, done = await self._run(judge, is_wanted), asyncio.Event()
        except ViaError as error:
            self._failed = work.decisions
            self._screen.say(str(error), "warning")
            return

        async def amend() -> None:
            if is_wanted() and not self._is_stopping:
                await self._screen.amend(completed)
            done.set()

        self._app.call_later(amend)  # It takes its turn among the keys.
        while not (done.is_set() or self._is_stopping):
            await asyncio.sleep(0.01)

    async def _find(self) -> None:
        work = Transaction(self._screen.work)
        basis = self._basis(analysis := work.analysis)

        def find(progress: Progress) -> list[CountedTheme]:
            progress("Weighing the senses of each word", 0)
            work.progress = progress
            analysis.fit.shares()  # So that the first theme's tree need not wait for it.
            return found(analysis, work.drafter(), FOUND_THEMES, progress)

        def is_wanted() -> bool:
            return basis == self._basis(self._screen.work.analysis) and not self.is_judging

        try:
            self._found, self.problem = (basis, await self._run(find, is_wanted)), " ".join(work.notes)
        except ViaError as error:
            self._found, self.problem = (basis, []), str(error)

    async def _run(self, job: Callable[[Progress], Answer], is_wanted: Callable[[], bool]) -> Answer:
        def report(doing: str, share: float) -> None:
            self.doing, self.share = doing, share
            while (
                time.monotonic() < max(self._app.last_key_time + KEYS_FIRST, self._first_start)
                and not self._is_stopping
            ):
                time.sleep(0.02)
            if self._is_stopping or not is_wanted():
                raise CancelledError

        return await in_background(self._app, partial(job, report))
