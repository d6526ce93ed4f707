"""A search through all commands, by name or by what they do."""

from via_tui.commands.preferences import preferences
from via_tui.commands.registry import COMMANDS, Command
from via_tui.engine.base.errors import ViaError
from via_tui.tui.dialogs.prompt import Prompt, Suggestions
from via_tui.tui.widgets.dialog import Then


def palette(press: Then[str]) -> Prompt:
    def comment(typed: str) -> str:
        if not (found := _matches(typed)):
            raise ViaError("No command has those words.")
        return f"{found[0].name}: {found[0].shortcut_help}"

    def suggest(typed: str) -> Suggestions:
        keys = preferences().shortcuts
        return [
            (
                [
                    (f"{keys.get(one.name, ''):>6}  ", "figure"),
                    (one.name, "strong"),
                    (f"  {one.shortcut_help}", "muted"),
                ],
                one.name,
            )
            for one in _matches(typed)
        ]

    question = "Type part of a command's name, or of what it does:"
    return Prompt("Commands", question, lambda typed: press(_matches(typed)[0].name), "", comment, suggest)


def _matches(typed: str) -> list[Command]:
    """The very name first, then names that hold what was typed, then the rest."""
    typed = typed.lower()
    found = [
        one
        for one in COMMANDS.values()
        if all(word in f"{one.name} {one.shortcut_help}".lower() for word in typed.split())
    ]
    return sorted(found, key=lambda one: (one.name != typed, typed not in one.name))
