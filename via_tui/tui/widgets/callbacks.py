"""Waiting for a widget, so that the next key finds it ready."""

import asyncio
from collections.abc import Callable
from contextlib import suppress


async def called_back(schedule: Callable[[Callable[[], None]], bool]) -> None:
    """Wait for a widget's `call_later` or `call_after_refresh`. One that is closed meanwhile never calls back."""
    done = asyncio.Event()
    if schedule(done.set):
        with suppress(TimeoutError):
            await asyncio.wait_for(done.wait(), 2)
