"""A search through all commands, by name or by what they do."""

from collections.abc import Sequence

from via_tui.commands.preferences import preferences
from via_tui.commands.registry import COMMANDS, Command
from via_tui.engine.base.errors import ViaError
from via_tui.tui.dialogs.prompt import Prompt, Suggestions
from via_tui.tui.widgets.dialog import Then


class Palette(Prompt):
    """The commands that are `fitting` for the place come first, and of those the ones that have no key.

    The analyst's own are next.
    """

    def __init__(self, press: Then[str], fitting: Sequence[str]) -> None:
        self._keys = preferences().shortcuts
        first = sorted((name for name in fitting if name in COMMANDS), key=lambda name: name in self._keys)
        own = preferences().own.commands
        self._commands = list(dict.fromkeys([*(COMMANDS[name] for name in first), *own, *COMMANDS.values()]))
        question = "Pick a command, or type part of its name or of what it does:"
        super().__init__(
            "Commands", question, lambda typed: press(self._matches(typed)[0].name), "", self._describe, self._listing
        )

    def _describe(self, typed: str) -> str:
        if not (found := self._matches(typed)):
            raise ViaError("No command has those words.")
        return f"{found[0].name}: {found[0].shortcut_help}"

    def _listing(self, typed: str) -> Suggestions:
        rows = []
        for one in self._matches(typed):
            key = (f"{self._keys.get(one.name, ''):1}  ", "figure")
            rows.append(([key, (one.name, "strong"), (f"  {one.shortcut_help}", "muted")], one.name))
        return rows

    def _matches(self, typed: str) -> list[Command]:
        """The very name first, then names that hold what was typed, then the rest."""
        typed = typed.lower()
        found = [
            one
            for one in self._commands
            if all(word in f"{one.name} {one.shortcut_help}".lower() for word in typed.split())
        ]
        return sorted(found, key=lambda one: (one.name != typed, typed not in one.name))
