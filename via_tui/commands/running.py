"""Performing commands in a transaction: one, a line of them, a subcommand's options, a script or a request deck."""

from collections.abc import Iterable
from copy import copy
from pathlib import Path
from typing import NamedTuple

from via_tui.commands import arguments
from via_tui.commands.deck import Deck
from via_tui.commands.judging import judge_added_text
from via_tui.commands.preferences import preferences
from via_tui.commands.registry import COMMANDS
from via_tui.commands.script import Script, ScriptError, read_script
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.decisions import Key
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.session.workspace import Workspace


class Outcome(NamedTuple):
    said: list[str]
    rejected: list[str]
    """The bad cards of a deck."""
    ran: bool = True


def perform(work: Transaction, name: str, argument: str = "") -> str:
    """Run a command, and return what it says it did. Any text that it brings in is judged before it is counted."""
    said = _perform_alone(work, name, argument)
    judge_added_text(work)
    return said


def _perform_alone(work: Transaction, name: str, argument: str) -> str:
    command, argument = COMMANDS[name], argument.strip()
    if command.is_for_screen:
        raise ViaError(f'"{name}" works only on the screen.')
    if command.needs_argument and not argument:
        raise ViaError(f'"{name}" needs something after it: {name} {command.argument}')
    if command.run:
        return command.run(work, argument)
    said, rejected, ran = run_script(work, read_script(path := arguments.path(argument)))
    return " ".join([f"{'Ran' if ran else 'Checked'} {path}.", *rejected, *said[-1:]])


def begin(
    workspace: Workspace, options: Iterable[tuple[str, str]], progress: Progress = quietly, with_defaults: bool = True
) -> Transaction:
    """The first transaction on a workspace that has just been opened, with the command line's options performed.

    Options hold for all keys. The user's defaults come before them, unless the workspace is a saved session.
    """
    workspace.notes += preferences().warnings
    if with_defaults and not (workspace.session and workspace.session.path.is_file()):
        defaults = Transaction(workspace, progress)
        for name, value in preferences().defaults.items():
            _perform_alone(defaults, name, value)
        workspace.analysis = defaults.analysis  # They are where the work starts, and so nothing to undo.
    work = Transaction(workspace, progress)
    if preferences().model:
        _perform_alone(work, "use model", preferences().model)
    named: list[Key | None] = []
    for name, argument in options:
        if name == "coding":  # It is for the themes that the options name, if they name any.
            for key in named or [None]:
                _perform_on(work, key, name, argument)
        else:
            named += _perform_on(work, None, name, argument)
    judge_added_text(work)  # After the options, since one of them may name the model.
    return work


def _perform_on(work: Transaction, key: Key | None, name: str, argument: str) -> list[Key]:
    """Returns the keys and the themes that the command made or selected."""
    before = set(work.decisions.counted_keys)
    with work.acting_on(key):
        _perform_alone(work, name, argument)
        return [one for one in work.decisions.counted_keys if one not in before or one == work.decisions.current]


def run_script(work: Transaction, script: Script) -> Outcome:
    """Run a script, or a deck's good cards. Every command is tried, so that an error names all the faults."""
    with work.running(script.files):
        if script.deck:
            return _run_deck(work if script.deck.go_ahead else copy(work), script.deck, script.files[0])
        said, problems = [], []
        for place, call, problem in script.steps:
            try:
                if call is None:
                    raise ViaError(problem)
                # What `key` says of a word that is not in the text, the next `mode` may make untrue.
                if (message := perform(work, *call)) and call.name != "key":
                    said.append(message)
            except ViaError as error:
                problems.append(f"{place}: {error}")
        if problems:
            raise ScriptError(problems)
        return Outcome(said + _trusted_but_absent(work), [])


def _trusted_but_absent(work: Transaction) -> list[str]:
    analysis, thesaurus = work.analysis, work.analysis.thesaurus
    words = [one for one in sorted(work.trusted_words) if "*" not in one and not analysis.vocabulary.find(one)]
    ids = [one for one in sorted(work.trusted_categories) if not thesaurus.knows(one)]
    absent = {f"Neither in {analysis.text.title} nor in {thesaurus.name}": words, f"Not in {thesaurus.name}": ids}
    return [f"{where}, and so without effect: {', '.join(names)}." for where, names in absent.items() if names]


def _run_deck(work: Transaction, deck: Deck, path: Path) -> Outcome:
    """A bad card is left out. But without its section, the whole deck would count the wrong words."""
    rejected = dict(deck.rejected)
    for number, (name, calls) in deck.cards.items():
        try:
            for call in calls:
                perform(work, *call)
        except ViaError as error:
            rejected[number] = f"{name}: {error}"
    named = [f"{path}, line {number}: {rejected[number]}" for number in sorted(rejected)]
    if deck.first_line in rejected:
        raise ScriptError(named)
    good = plural(len(deck.cards.keys() - rejected.keys()) - 1, "good ANALYSIS card")
    summary = f"Ran {good}." if deck.go_ahead else f"Found {good}. Without GO AHEAD, nothing is run."
    return Outcome([deck.heading, summary] if deck.heading else [summary], named, deck.go_ahead)
