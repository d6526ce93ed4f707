"""A line to type in."""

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
