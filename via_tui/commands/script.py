"""Running a file of commands, or a request deck. Nothing is changed or written until all of it has been tried."""

from contextlib import suppress
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from via_tui.commands import arguments, reading
from via_tui.commands.deck import DEPTH, Deck, is_deck, read_deck
from via_tui.commands.parser import Call, parse
from via_tui.commands.registry import COMMANDS
from via_tui.commands.rehearsal import Rehearsal
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.io.files import read_bytes
from via_tui.engine.session.workspace import Workspace
from via_tui.engine.text import decode
from via_tui.engine.text.document import GUESS

READING = {name.replace("_", " "): name for name in vars(GUESS)}
"""The commands that say how the text is read, and the option that each sets."""
_SNIFF_LINES = 40
"""So many lines tell a script from a book that was given in its place."""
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


class Outcome(NamedTuple):
    said: list[str]
    rejected: list[str]
    """The bad cards of a deck."""
    ran: bool = True


def read_script(path: Path, deck_depth: int | None = DEPTH) -> Script:
    lines = _lines(path)
    if is_deck(lines):
        return Script([path], deck=read_deck(lines, deck_depth))
    written = [line for line in lines if line.strip()[:1] not in "#"][:_SNIFF_LINES]
    if len(written) == _SNIFF_LINES and sum(map(_is_sound, written)) < _SNIFF_LINES / 4:
        raise ViaError(
            f"{path}: this is not a script, since most of its lines are no commands. The script comes first."
        )
    script = Script([path])
    _read_steps(script, lines, [path])
    return script


def run(work: Workspace, script: Script, last: Step | None = None) -> Outcome:
    """Run a script whole or not at all, or a deck's good cards. `last` is the caller's own closing step."""
    trial = Rehearsal(work, script.files)
    outcome = _try_deck(trial, script.deck, script.files[0]) if script.deck else Outcome([], [])
    if not outcome.ran:
        return outcome
    problems = []
    for place, call, problem in [*script.steps, last] if last else script.steps:
        try:
            if call is None:
                raise ViaError(problem)
            # What `key` says of a word that is not in the text, the next `mode` may make untrue.
            if (said := trial.perform(call.name, call.argument)) and call.name != "key":
                outcome.said.append(said)
        except ViaError as error:
            problems.append(f"{place}: {error}")
    if problems:
        raise ScriptError([*outcome.rejected, *problems])
    outcome.said.extend(trial.trust.notes(trial.work.analysis))
    trial.adopt()
    return outcome


def run_script(work: Workspace, path: Path) -> str:
    """Run a file as one step of undo, and say how it went."""
    said, rejected, ran = run(work, read_script(path))
    return " ".join([f"{'Ran' if ran else 'Checked'} {path}.", *rejected, *said[-1:]])


def _lines(path: Path) -> list[str]:
    return decode(read_bytes(path), str(path), ViaError).split("\n")


def _is_sound(line: str) -> bool:
    with suppress(ViaError):
        return bool(parse(line))
    return False


def _read_steps(script: Script, lines: list[str], callers: list[Path]) -> None:
    """Add the steps of the last of `callers`, with those of each script that it runs in their place."""
    faults = 0
    for number, line in enumerate(lines, 1):
        if not line:
            continue
        place = f"{callers[-1]}, line {number}"
        try:
            for call in parse(line):
                if COMMANDS[call.name].run is None:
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


def _try_deck(trial: Rehearsal, deck: Deck, path: Path) -> Outcome:
    """A bad card is left out. But without its section, the whole deck would count the wrong words."""
    rejected = dict(deck.rejected)
    for number, (name, calls) in deck.cards.items():
        try:
            for call in calls:
                trial.perform(call.name, call.argument)
        except ViaError as error:
            rejected[number] = f"{name}: {error}"
    named = [f"{path}, line {number}: {rejected[number]}" for number in sorted(rejected)]
    if deck.first_line in rejected:
        raise ScriptError(named)
    good = plural(len(deck.cards.keys() - rejected.keys()) - 1, "good ANALYSIS card")
    summary = f"Ran {good}." if deck.go_ahead else f"Found {good}. Without GO AHEAD, nothing is run."
    return Outcome([deck.heading, summary] if deck.heading else [summary], named, deck.go_ahead)
