"""An app that keeps keys in their order, and that ends quietly on an unforeseen error."""

import asyncio
import gc
import sys
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from threading import Thread
from typing import Any

from textual import events
from textual.app import App
from textual.message import Message
from textual.worker import WorkerFailed

from via_tui.engine.base.messages import plural
from via_tui.tui.widgets.bars import Hints
from via_tui.tui.widgets.callbacks import called_back
from via_tui.tui.widgets.field import Field
from via_tui.tui.widgets.rows import SpansList
from via_tui.tui.worker import Working

QUIT_KEYS = ("ctrl+c", "ctrl+q")


def tune_gc() -> None:
    """Once a book is open, have Python pause often and briefly, so that no key waits long."""
    gc.set_threshold(20_000, 3, 1_000)
    sys.setswitchinterval(0.001)


class _DaemonThreads(ThreadPoolExecutor):
    """The threads of Textual's workers. Python would wait for its usual ones, however long, before it quits."""

    def submit(self, job: Callable[..., Any], /, *arguments: Any, **named: Any) -> Future[Any]:
        def run() -> None:
            try:
                future.set_result(job(*arguments, **named))
            except Exception as error:
                future.set_exception(error)

        future = Future[Any]()
        future.set_running_or_notify_cancel()
        Thread(target=run, daemon=True).start()
        return future


class OrderedInputApp(App[None]):
    """Each key is dealt with to the end, slow work included, before the next. Only cancelling jumps the queue."""

    ALLOW_SELECT = False
    """Textual fails if a selection begins on a dialog that is just closing. Rows cannot be selected anyway."""

    def __init__(self) -> None:
        self._waiting: list[Message] = []
        """The keys whose turn has not come."""
        self.last_key_time = 0.0
        self.failure: BaseException | None = None
        super().__init__()

    @property
    def working(self) -> Working[object] | None:
        return next((screen for screen in self.screen_stack if isinstance(screen, Working)), None)

    def post_message(self, message: Message) -> bool:
        if isinstance(message, events.Key | events.Paste) and not message.is_forwarded:
            key = message.key if isinstance(message, events.Key) else ""
            if self.working and key in ("escape", *QUIT_KEYS):
                self._cancel(self.working)
                if key == "escape":
                    return True
            self._waiting.append(message)
            self.last_key_time = time.monotonic()
        elif isinstance(message, events.MouseEvent) and not message.is_forwarded and (working := self.working):
            # Later there would be something else under the pointer.
            hints = working.query(Hints)
            if isinstance(message, events.MouseDown) and any(
                one.region.contains(message.x, message.y) for one in hints
            ):
                self._cancel(working)
            return True
        return super().post_message(message)

    def _cancel(self, working: Working[object]) -> None:
        working.cancel()
        self.drop_waiting_keys()

    def drop_waiting_keys(self) -> None:
        """They were meant for what the work would have brought, and would now do something else."""
        if self._waiting:
            self.notify(f"Ignored {plural(len(self._waiting), 'key')} that you typed meanwhile.")
            self._waiting.clear()

    async def on_event(self, event: events.Event) -> None:
        if not isinstance(event, events.Key | events.Paste) or event.is_forwarded:
            await super().on_event(event)
        elif event in self._waiting:
            self._waiting.remove(event)
            await super().on_event(event)
            if isinstance(self.focused, Field | SpansList):
                await called_back(self.focused.call_later)  # Until it has taken the key in.

    def on_load(self) -> None:
        asyncio.get_running_loop().set_default_executor(_DaemonThreads())

    # Textual has no public way to hear of a fatal error, nor to keep its traceback off the terminal.

    def _handle_exception(self, error: Exception) -> None:
        self.failure = self.failure or (error.error if isinstance(error, WorkerFailed) else error)
        if self.working:
            self.working.cancel()
        super()._handle_exception(error)

    def _fatal_error(self) -> None:
        self.panic()
