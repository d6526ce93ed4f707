"""The base of the handlers that do the same on every view."""

from functools import partial
from typing import Any

from textual.app import App

from via_tui.commands.registry import COMMANDS
from via_tui.engine.analysis import Analysis
from via_tui.tui.dialogs.prompt import Prompt
from via_tui.tui.shortcuts import HasHandlers
from via_tui.tui.view import ViewHost


class Handlers(HasHandlers):
    def __init__(self, app: App[Any], host: ViewHost) -> None:
        self.app, self.host = app, host

    @property
    def analysis(self) -> Analysis:
        return self.host.work.analysis

    async def ask(self, name: str, offered: str = "") -> None:
        """Ask for the argument of a command that has no handler."""
        command = COMMANDS[name]
        question = f"{command.help}. Give {command.argument.replace('_', ' ').lower()}:"
        await self.app.push_screen(Prompt(name.capitalize(), question, partial(self.host.perform, name), offered))
