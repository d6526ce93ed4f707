"""Subcommands that run scripts and write them."""

from copy import copy
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Exit

from via_tui.cli.options import AsFormat, Inputs, SearchOptions
from via_tui.cli.printing import note, print_lines
from via_tui.cli.progress import progress_bar
from via_tui.cli.search import print_analysis, print_trees
from via_tui.cli.standard_input import with_standard_input
from via_tui.cli.wildcards import expanded_to_one
from via_tui.engine.base.errors import TextError, ViaError

if TYPE_CHECKING:
    from via_tui.commands.script import Script
    from via_tui.engine.session.transaction import Transaction


def run(
    path: Annotated[
        Path,
        Argument(
            metavar="SCRIPT", help="Console commands, or a request deck.", readable=False, callback=expanded_to_one
        ),
    ],
    inputs: Inputs,
    options: SearchOptions,
    format_: AsFormat = "table",
) -> None:
    """Run a script or a request deck, and print the final trees."""
    from via_tui.commands.deck import DEPTH
    from via_tui.commands.deck_trees import deck_trees
    from via_tui.commands.running import run_script
    from via_tui.commands.script import ScriptError, read_script

    commands = read_script(path, None if options.depth else DEPTH)
    try:
        work = _open(commands, with_standard_input(inputs, commands.saves or bool(options.save)), options)
        before = copy(work)
        with progress_bar() as work.progress:
            said, rejected, ran = run_script(work, commands)
        note(*work.take_notes())
        if work.decisions.keys and not before.decisions.keys:
            note(*work.analysis.thesaurus_notes())
    except ScriptError as error:
        said, rejected, ran = ["Nothing was run or written."], error.problems, False
    if ran:
        with options.committing(work):
            if commands.deck:
                trees, cards, notes = deck_trees(before, commands.deck, work.analysis)
                print_trees(trees, format_, notes, cards)
            else:
                print_analysis(work.analysis, format_)
    note(*rejected, *said)
    if rejected:
        raise Exit(1)


def script(
    session: Annotated[
        Path, Argument(metavar="SESSION", help="A .via file.", readable=False, callback=expanded_to_one)
    ],
) -> None:
    """Print the commands that rebuild a session."""
    from via_tui.commands.to_script import script_lines
    from via_tui.engine.session.file import SUFFIX, SessionFile

    if session.suffix.lower() != SUFFIX:
        raise ViaError(f"{session}: this is not a session. A session's name ends in {SUFFIX}.")
    file = SessionFile(session)
    sources, decisions, _ = file.read()
    print_lines(script_lines(session.name, sources, decisions, file.documents))


def _open(commands: "Script", inputs: list[Path], options: SearchOptions) -> "Transaction":
    """Open the text as the script's head says to read it."""
    from via_tui.commands.script import ScriptError

    reading: dict[str, Any] = commands.reading()
    try:
        return replace(options, **reading).begin(inputs, with_defaults=not commands.is_from_session)
    except ViaError as error:
        problem = str(error)
        if reading and isinstance(error, TextError):
            try:
                return options.begin(inputs)  # The head is at fault, and running it will tell in which line.
            except ViaError as plain_error:
                problem = problem if problem == str(plain_error) else f"{commands.head[-1].place}: {problem}"
        raise ScriptError([problem, *commands.problems]) from None
