"""The commands that the analyst names in the preferences. Each is replaced by VIA's own as soon as it is read."""

import re
from collections.abc import Mapping

from via_tui.commands.parser import BUILT_IN, Call, Grammar, built_in_meaning, parse
from via_tui.commands.registry import COMMANDS, Command
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import cut_short, printable

PLACE = "{}"
"""Where the argument goes."""
_RELEASE = max(command.release for command in COMMANDS.values()) + 1
"""They count as newer than all of VIA's, and so take no short form from those."""
_NAME = re.compile(r"[^\W\d_]{1,30}( [^\W\d_]{1,30}){0,3}")
_MOST_CALLS, _DEEPEST = 1000, 20


class OwnCommands:
    """One whose lines are at fault keeps its name, so that calling it tells what is wrong."""

    def __init__(self, entries: Mapping[str, object], file: str) -> None:
        self._file = file
        self._lines: dict[str, list[str]] = {}
        self._calls: dict[str, list[Call]] = {}
        self.warnings: list[str] = []
        for written, value in entries.items():
            try:
                self._add(written, value)
            except ViaError as error:
                self.warnings.append(str(error))
        self.commands = [_command(name, lines) for name, lines in self._lines.items()]
        self.grammar = Grammar([*COMMANDS.values(), *self.commands]) if self.commands else BUILT_IN
        for name in self._lines:
            try:
                self._calls_of(name, ())
            except ViaError as error:
                if str(error) not in self.warnings:  # All that call a faulty command meet the same fault.
                    self.warnings.append(str(error))

    def parse(self, line: str) -> list[Call]:
        """The line as calls of VIA's own commands."""
        return [one for call in parse(line, self.grammar) for one in self.expand(call)]

    def expand(self, call: Call, callers: tuple[str, ...] = ()) -> list[Call]:
        """The argument is passed on as it is, so a semicolon or a quote in it starts nothing."""
        if call.name in COMMANDS:
            return [call]
        calls = self._calls_of(call.name, callers)
        return [Call(name, argument.replace(PLACE, call.argument)) for name, argument in calls]

    def receiver(self, name: str) -> Command | None:
        """The first of VIA's commands to be given the whole argument of this one."""
        return next((COMMANDS[one.name] for one in self.expand(Call(name, PLACE)) if one.argument == PLACE), None)

    def _add(self, written: str, value: object) -> None:
        name = " ".join(re.sub("[-_]", " ", written.lower()).split())
        lines = value if isinstance(value, list) else [value]
        if not _NAME.fullmatch(name):
            raise self._fault(written, "needs another name: one to four words, of letters only.")
        if name in self._lines:
            raise self._fault(written, f'has the same name as your "{name}", which stays. Give it another.')
        if rival := built_in_meaning(name):
            raise self._fault(written, f'needs another name, since that already means VIA\'s "{rival}".')
        if not all(isinstance(line, str) for line in lines):
            raise self._fault(written, 'must be a line in quotes, or a list of them, as in ["key {}", "depth 2"].')
        self._lines[name] = [part.strip() for line in lines for part in str(line).splitlines() if part.strip()]

    def _calls_of(self, name: str, callers: tuple[str, ...]) -> list[Call]:
        if name in callers:
            first, *others = sorted(callers[callers.index(name) :])
            through = ", through " + " and ".join(f'"{other}"' for other in others) if others else ""
            raise self._fault(first, f"calls itself{through}, and would never end.")
        if len(callers) > _DEEPEST:
            raise self._fault(callers[0], f"calls your others more than {_DEEPEST} deep.")
        if name not in self._calls:
            calls: list[Call] = []
            for call in self._written_calls(name):
                calls += self.expand(call, (*callers, name))
                if len(calls) > _MOST_CALLS:
                    raise self._fault(name, f"stands for more than {_MOST_CALLS:,} commands.")
            self._calls[name] = calls
        return self._calls[name]

    def _written_calls(self, name: str) -> list[Call]:
        try:
            calls = [call for line in self._lines[name] for call in parse(line, self.grammar)]
        except ViaError as error:
            raise self._fault(name, f"cannot run: {error}") from None
        if not calls:
            raise self._fault(name, "has no commands in it.")
        return calls

    def _fault(self, name: str, what: str) -> ViaError:
        return ViaError(f'{self._file}: your command "{cut_short(printable(name), 40)}" {what}')


def _command(name: str, lines: list[str]) -> Command:
    written = "; ".join(lines)
    return Command(name, "TEXT" if PLACE in written else "", "", printable(written), release=_RELEASE)
