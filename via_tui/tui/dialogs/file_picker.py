"""Choosing a file or a folder, by typing its name or by picking it from the list."""

# This uses os.path, since pathlib drops the slash that ends a typed folder, and fails on names that are too long.
# ruff: noqa: PTH100, PTH110, PTH111, PTH112, PTH118, PTH119, PTH208

import os
from contextlib import suppress
from pathlib import Path

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.tui.dialogs.prompt import Prompt, Suggestions
from via_tui.tui.widgets.dialog import Then


class FilePicker(Prompt):
    """Enter takes the name that was typed, or else the only one that fits it. It goes into a folder."""

    def __init__(self, title: str, then: Then[Path], wants_folder: bool, offered: str = "") -> None:
        self._wants_folder = wants_folder
        how = "Enter goes into a folder, and Enter again opens it." if wants_folder else "Enter goes into a folder."
        question = f"In {Path.cwd()}. Type a name, or pick one with ↑↓. {how}"
        super().__init__(
            title, question, lambda typed: then(_path(typed)), offered, self._describe, self._listing, wants_folder
        )

    def _names(self, typed: str) -> list[str]:
        """What the typed folder holds that fits the letters after it. A folder's name ends in a slash."""
        folder, letters = os.path.split(typed)
        names = [f"..{os.sep}"] if "..".startswith(letters) else []
        with suppress(OSError, ValueError):
            fitting = (one for one in os.listdir(_path(folder)) if letters.casefold() in one.casefold())
            shown = (one for one in fitting if letters.startswith(".") or not one.startswith("."))
            names += sorted(
                (one + os.sep if os.path.isdir(_path(folder) / one) else one for one in shown), key=str.casefold
            )
        return [os.path.join(folder, name) for name in names if name.endswith(os.sep) or not self._wants_folder]

    def _listing(self, typed: str) -> Suggestions:
        start = len(typed) - len(os.path.basename(typed))
        return [([(name[start:], "category" if name.endswith(os.sep) else "")], name) for name in self._names(typed)]

    def _describe(self, typed: str) -> str:
        if os.path.exists(_path(typed)):
            return os.path.abspath(_path(typed))
        if not (names := self._names(typed)):
            raise ViaError(f"There is no such {'folder' if self._wants_folder else 'file'}.")
        return f"{plural(len(names), 'name fits', 'names fit')}."

    async def action_accept(self) -> None:
        typed, was_picked = self.field.value.strip(), self.suggestions.row is not None
        is_there = os.path.exists(_path(typed))
        if not is_there and len(names := self._names(typed)) == 1:
            typed, is_there, was_picked = names[0], True, True
        if not is_there:
            await self.action_suggestion(1)
        elif os.path.isdir(_path(typed)) and (was_picked or not self._wants_folder):
            self.field.value, self._typed = os.path.join(typed, ""), None
            self.field.cursor_position = len(self.field.value)
            self.on_input_changed()
        else:
            await self.answer(self._then, typed)


def _path(typed: str) -> Path:
    """Without the quotes that come with a file that is dragged into a terminal."""
    return Path(os.path.expanduser(typed.strip("'\"")))
