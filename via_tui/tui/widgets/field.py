"""A line to type in."""

import asyncio
from contextlib import suppress
from dataclasses import replace
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.widgets import Input


class Field(Input):
    """Its editing keys act at once. In a plain Input, letters typed after a Backspace can overtake it."""

    BINDINGS: ClassVar[list[BindingType]] = [
        replace(one, priority=True) for one in Binding.make_bindings(Input.BINDINGS)
    ]

    def __init__(self, value: str = "", placeholder: str = "", select_on_focus: bool = True) -> None:
        super().__init__(value, placeholder, select_on_focus=select_on_focus, compact=True)
        self.cursor_blink = False

    async def catch_up(self) -> None:
        """Wait until it has taken in every key that was sent to it, unless it has been closed meanwhile."""
        done = asyncio.Event()
        if self.call_later(done.set):
            with suppress(TimeoutError):
                await asyncio.wait_for(done.wait(), 2)
