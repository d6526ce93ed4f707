"""What all gestures share."""

from functools import partial
from typing import Any

from textual.app import App

from via_tui.commands.registry import COMMANDS
from via_tui.engine.analysis import Analysis
from via_tui.tui.dialogs.prompt import Prompt
from via_tui.tui.view import Desk


class Gestures:
    def __init__(self, app: App[Any], desk: Desk) -> None:
        self.app, self.desk = app, desk

    @property
    def analysis(self) -> Analysis:
        return self.desk.work.analysis

    async def ask(self, name: str) -> None:
        """The gesture of a command that has no better one."""
        command = COMMANDS[name]
        question = f"{command.help}. Give {command.argument.replace('_', ' ').lower()}:"
        await self.app.push_screen(Prompt(name.capitalize(), question, partial(self.desk.perform, name)))
