"""Ways to finish the last command of a line: first its name, then its argument."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from via_tui.commands.abbreviations import Glossary
from via_tui.commands.argument_completion import offers
from via_tui.commands.parser import Call, Grammar, Statement, readings, spelled, statements
from via_tui.commands.preferences import preferences
from via_tui.commands.registry import Command
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import printable


class Completion(NamedTuple):
    line: str
    """The whole line, once this is accepted."""
    label: str
    note: str


def completions(line: str, analysis: Analysis) -> list[Completion]:
    own = preferences().own
    grammar = own.grammar
    *_, last = statements(line, grammar)
    if last.stop < len(line):  # A comment follows.
        return []
    before = line[: last.start + len(last.text) - len(last.text.lstrip())]
    found = [_naming(grammar.commands[name], before) for name in _names(last, grammar)]
    with suppress(ViaError):  # What is wrong with the analysis is for the command to say.
        for name, typed in _arguments(last, grammar).items():
            if not (receiver := own.receiver(name)):
                continue
            found += [
                Completion(before + spelled(Call(name, one.value), grammar), printable(one.label), printable(one.note))
                for one in offers(receiver, typed, analysis)
            ]
    return found


def _naming(command: Command, before: str) -> Completion:
    if command.argument:
        return Completion(f"{before}{command.name} ", command.name, f"{command.argument} · {command.help}")
    return Completion(before + command.name, command.name, command.help)


def _names(statement: Statement, grammar: Grammar) -> Iterator[str]:
    """The commands that begin so. After a space, only those with another word to come."""
    text = statement.text.lstrip()
    words_done = len(text.split()) if text[-1:].isspace() else 0
    for name in grammar.commands if statement.quoted is None else ():
        is_all_name = any(end == len(text.rstrip()) for end, _ in Glossary([name]).readings(text))
        if not text or (is_all_name and len(name.split()) > words_done):
            yield name


def _arguments(statement: Statement, grammar: Grammar) -> dict[str, str]:
    """The commands whose argument may have been begun, each with that beginning."""
    found = list(readings(statement.text, grammar.glossaries[-1]))
    if statement.quoted is not None:
        return {names[0]: statement.quoted for _, names, _ in found[:1] if len(names) == 1}
    space = " " if statement.text[-1:].isspace() else ""
    begun: dict[str, str] = {}
    seen: set[str] = set()
    for _, (name, *rivals), rest in found:
        if not rivals and name not in seen and (rest or space):
            begun[name] = rest and rest + space
        seen.update([name, *rivals])
    return begun
