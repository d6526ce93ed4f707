"""Reading a file of commands, or a request deck, with the scripts that it runs."""

from contextlib import suppress
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from via_tui.commands import arguments, reading
from via_tui.commands.deck import DEPTH, Deck, is_deck, read_deck
from via_tui.commands.parser import Call
from via_tui.commands.preferences import preferences
from via_tui.commands.registry import COMMANDS
from via_tui.engine.base.errors import ViaError
from via_tui.engine.io.files import read_bytes
from via_tui.engine.text import decode
from via_tui.engine.text.document import GUESS

READING = {name.replace("_", " "): name for name in vars(GUESS) if name != "whole_tables"}
"""The commands without which a text may not load, and the option that each sets."""
REBUILDS = "# The commands that rebuild"
"""How a script that is made from a session begins."""
_SNIFF_LINES = 40
"""How many lines are read to find out whether a book was given in place of a script."""
_MOST_FILES, _DEEPEST = 1000, 20
"""The most that `run` may bring into a script, in files and in files within files."""
_MOST_PROBLEMS = 100


class ScriptError(ViaError):
    title = "Cannot run the script"

    def __init__(self, problems: list[str]) -> None:
        super().__init__("\n".join(problems))
        self.problems = problems


class Step(NamedTuple):
    place: str
    call: Call | None = None
    problem: str = ""
    """Why there is no call."""


@dataclass
class Script:
    files: list[Path]
    """Its own, and those that it runs."""
    steps: list[Step] = field(default_factory=list)
    deck: Deck | None = None
    is_from_session: bool = False
    """If so it leaves out what VIA assumes, and the user's defaults must not come in its place."""

    @property
    def head(self) -> list[Step]:
        """The reading commands with which it begins."""
        sound = (step for step in self.steps if step.call)
        return list(takewhile(lambda step: step.call and step.call.name in READING, sound))

    @property
    def problems(self) -> list[str]:
        """Those that show without a text."""
        return [f"{step.place}: {step.problem}" for step in self.steps if step.problem]

    @property
    def saves(self) -> bool:
        return any(step.call.name == "save" for step in self.steps if step.call)

    def reading(self) -> dict[str, object]:
        """The options of its head, without which the text may not load. A bad one is named when it is performed."""
        options: dict[str, object] = {}
        for name, argument in (step.call for step in self.head if step.call):
            with suppress(ViaError):
                options[READING[name]] = _option(name, argument)
        return options


def read_script(path: Path, deck_depth: int | None = DEPTH) -> Script:
    lines = _lines(path)
    if is_deck(lines):
        return Script([path], deck=read_deck(lines, deck_depth))
    written = [line for line in lines if line.strip()[:1] not in "#"][:_SNIFF_LINES]
    if len(written) == _SNIFF_LINES and sum(map(_is_sound, written)) < _SNIFF_LINES / 4:
        raise ViaError(
            f"{path}: this is not a script, since most of its lines are no commands. The script comes first."
        )
    script = Script([path], is_from_session=lines[0].startswith(REBUILDS))
    _read_steps(script, lines, [path])
    return script


def _lines(path: Path) -> list[str]:
    return decode(read_bytes(path), str(path), ViaError).split("\n")


def _is_sound(line: str) -> bool:
    with suppress(ViaError):
        return bool(preferences().own.parse(line))
    return False


def _read_steps(script: Script, lines: list[str], callers: list[Path]) -> None:
    """Add the steps of the last of `callers`, with those of each script that it runs in their place."""
    faults = 0
    for number, line in enumerate(lines, 1):
        if not line:
            continue
        place = f"{callers[-1]}, line {number}"
        try:
            for call in preferences().own.parse(line):
                if COMMANDS[call.name].is_for_screen:
                    script.steps.append(Step(place, problem=f'"{call.name}" works only on the screen.'))
                elif call.name == "run" and call.argument:
                    _include(script, arguments.path(call.argument), callers)
                else:
                    script.steps.append(Step(place, call))
        except ViaError as error:
            script.steps.append(Step(place, problem=str(error)))
            if (faults := faults + 1) == _MOST_PROBLEMS:  # Finding the nearest spellings is slow.
                script.steps.append(Step(place, problem="After so many faults, the rest of the file was not read."))
                return


def _include(script: Script, path: Path, callers: list[Path]) -> None:
    if len(script.files) > _MOST_FILES or len(callers) > _DEEPEST:
        raise ViaError(f"Scripts may run {_MOST_FILES:,} others, {_DEEPEST} deep, and {path} is one too many.")
    lines = _lines(path)
    if any(map(path.samefile, callers)):
        raise ViaError(f"{path} is running already, and would never end.")
    if is_deck(lines):
        raise ViaError(f"{path} is a request deck, which runs only on its own.")
    script.files.append(path)
    _read_steps(script, lines, [*callers, path])


def _option(name: str, argument: str) -> object:
    if name == "stage directions":
        return arguments.switch(argument)
    if name in ("kind", "cards"):
        choices: list[str] = [*reading.KINDS] if name == "kind" else [*reading.CARDS]
        argument = arguments.one_of(argument, [*choices, reading.GUESS], name)
    return None if argument in ("", reading.GUESS) else argument
