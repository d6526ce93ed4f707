"""The language of the console and of scripts: lines ⇄ calls of the table's commands."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from difflib import SequenceMatcher
from functools import cache
from typing import NamedTuple

from via_tui.commands.abbreviations import Glossary, abbreviations
from via_tui.commands.registry import COMMANDS, Command
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import cut_short, printable

_END = re.compile(r";|(?<![^\s;])#|\Z")
_QUOTED = re.compile(r'"([^"]*+(?>(?:""[^"]*+)*))("?)')
_NUMBERS = ("N", "FIT", "1-5")
"""The arguments that cannot begin with a letter."""
_NEAR = 0.65
"""How like a command a misspelling must be. Two letters swapped in a word of three give 0.67."""


class Grammar:
    """The commands that a line may name."""

    def __init__(self, commands: Iterable[Command]) -> None:
        self.commands = {command.name: command for command in commands}
        self.glossaries = [
            Glossary(name for name, command in self.commands.items() if command.release <= release)
            for release in sorted({command.release for command in self.commands.values()})
        ]
        """The commands as each release had them, oldest first."""


BUILT_IN = Grammar(COMMANDS.values())


class Call(NamedTuple):
    name: str
    argument: str


class Statement(NamedTuple):
    """One command's part of a line, as it was typed."""

    start: int
    stop: int
    text: str
    """All of it, or what stands before an argument in quotes."""
    quoted: str | None = None
    fault: str = ""


def parse(line: str, grammar: Grammar = BUILT_IN) -> list[Call]:
    return [_call(one, grammar) for one in statements(line, grammar) if one.text.strip()]


def spelled(call: Call, grammar: Grammar = BUILT_IN) -> str:
    """The call in full, with its argument in quotes if it would be misread without."""
    plain = f"{call.name} {call.argument}".rstrip()
    return plain if _means(plain, call, grammar) else f"{call.name} {_in_quotes(call.argument)}"


def _in_quotes(argument: str) -> str:
    return '"' + argument.replace('"', '""') + '"'


@cache
def shortest(name: str, grammar: Grammar = BUILT_IN) -> str:
    command = grammar.commands[name]
    calls = [Call(name, argument) for argument in ("", "3") if _fits(command, "", argument)]
    for form in abbreviations(name):
        if all(_means(f"{form} {call.argument}", call, grammar) for call in calls):
            return form
    return name


def _usage(command: Command) -> str:
    return f"{command.name} {command.argument}".rstrip()


def statements(line: str, grammar: Grammar = BUILT_IN) -> Iterator[Statement]:
    """The parts between semicolons, up to any comment. A quote is special only where an argument begins."""
    start = 0
    while True:
        stop = _end(line, start)
        name, quote, _ = line[start:stop].partition('"')
        is_argument = quote and _is_whole_name(name, grammar)
        if is_argument and (found := _QUOTED.match(line, start + len(name))):
            stop = _end(line, found.end())
            fault = "has more after its closing quote" if line[found.end() : stop].strip() else ""
            yield Statement(
                start, stop, name, found[1].replace('""', '"'), fault if found[2] else "lacks a closing quote"
            )
        else:
            yield Statement(start, stop, line[start:stop])
        if line[stop : stop + 1] != ";":
            return
        start = stop + 1


def _is_whole_name(text: str, grammar: Grammar) -> bool:
    """Where a command of VIA's has begun its argument, as "k r" has, none of the analyst's ends there."""

    def is_in(one: Grammar) -> bool:
        return any(not rest for _, _, rest in readings(text, one.glossaries[-1]))

    return is_in(BUILT_IN) or (is_in(grammar) and not built_in_meaning(text))


def built_in_meaning(name: str) -> str:
    """The command of VIA's that these words call, alone or before an argument. Empty if there is none."""
    for text in name, f"{name} 3":
        with suppress(ViaError):
            return _call(Statement(0, len(text), text), BUILT_IN).name
    return ""


def _end(line: str, start: int) -> int:
    return found.start() if (found := _END.search(line, start)) else len(line)


def readings(text: str, glossary: Glossary) -> Iterator[tuple[str, list[str], str]]:
    """Each way to divide a text, longest name first: the name as typed, the commands it may mean, and the rest."""
    for end, names in glossary.readings(text):
        following = text[end : end + 1]
        if not following.strip() or following.isdigit():  # The "cat" of "key cat's paw" is no abbreviation.
            # "pru" is "prune", though "prune weak" begins so too.
            plainest = [name for name in names if not any(name.startswith(f"{other} ") for other in names)]
            yield text[:end].strip(), plainest, text[end:].strip()


def _call(statement: Statement, grammar: Grammar) -> Call:
    """What a statement meant in the oldest release that understood it, so that no new command changes a short form."""
    for glossary in grammar.glossaries[:-1]:
        with suppress(ViaError):
            return _call_in(glossary, statement, grammar.commands)
    return _call_in(grammar.glossaries[-1], statement, grammar.commands)


def _call_in(glossary: Glossary, statement: Statement, commands: dict[str, Command]) -> Call:
    if statement.fault:
        raise ViaError(
            f'The argument of "{_shown(statement.text)}" {statement.fault}. Inside quotes, write "" for one.'
        )
    found = list(readings(statement.text, glossary))
    if not found:
        raise ViaError(_unknown(statement.text, commands))
    typed, names, argument = found[0]
    if statement.quoted is not None:
        argument = statement.quoted
    elif not any(_fits(commands[name], typed, argument) for name in names):
        # In "key cat" and "key root beer", what looked like more of the name is a shorter command's argument.
        for shorter, (name, *rivals), rest in found[1:]:
            if not rivals and name not in names and _fits(commands[name], shorter, rest):
                return Call(name, rest)
    if len(names) > 1:
        raise ViaError(f'"{_shown(typed)}" may mean {_either(names, commands)}. Type more of it.')
    command = commands[names[0]]
    if command.needs_argument and not argument and statement.quoted is None:
        raise ViaError(f'"{command.name}" needs something after it: {_usage(command)}')
    if argument and not command.argument:
        others = [name for name in _nearest(statement.text, commands) if name != command.name]
        hint = f" Did you mean {_either(others, commands)}?" if others else ""
        raise ViaError(f'"{command.name}" takes nothing after it, but "{_shown(argument)}" follows.{hint}')
    return Call(command.name, argument)


def _fits(command: Command, typed: str, argument: str) -> bool:
    """Whether this could be the command's argument. It decides where a name ends, never between two names."""
    if not argument or not command.argument:
        return not argument and not command.needs_argument
    kind = command.argument.strip("[]")
    # A dictionary's ids are words, but only a name that is spelled to its end is trusted with one.
    is_cut = not typed.lower().endswith(command.name.split()[-1])
    return not argument[0].isalpha() or not (kind in _NUMBERS or (kind == "ID" and is_cut))


def _means(line: str, call: Call, grammar: Grammar) -> bool:
    try:
        return parse(line, grammar) == [call]
    except ViaError:
        return False


def _unknown(text: str, commands: dict[str, Command]) -> str:
    nearest = _nearest(text, commands)
    hint = f"Did you mean {_either(nearest, commands)}?" if nearest else '"help" lists the commands.'
    return f'"{_shown(text)}" is not a command. {hint}'


def _nearest(text: str, commands: dict[str, Command]) -> list[str]:
    """The commands that are spelled most like the start of the text, or have a word that is, or run into it."""
    words = text.lower().strip()[:40].split()

    def likeness(name: str) -> float:
        parts = name.split()
        whole = SequenceMatcher(None, " ".join(words[: len(parts)]), name).ratio()
        part = max(SequenceMatcher(None, words[0], part).ratio() for part in parts)
        return max(whole, 0.9 * part, _NEAR * words[0].startswith(name))

    scores = {name: likeness(name) for name in commands}
    least = max(_NEAR, max(scores.values()) - 0.1)
    return sorted((name for name in scores if scores[name] >= least), key=lambda name: -scores[name])[:5]


def _either(names: list[str], commands: dict[str, Command]) -> str:
    *most, last = (_usage(commands[name]) for name in names)
    return f"{', '.join(most)} or {last}" if most else last


def _shown(text: str) -> str:
    return cut_short(printable(text.strip()), 40)
