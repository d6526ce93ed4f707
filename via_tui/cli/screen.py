"""Opening the screen."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, BadParameter, Option

from via_tui.cli.app import NAMES
from via_tui.cli.options import INPUT_HELP, SearchOptions
from via_tui.cli.printing import note
from via_tui.cli.standard_input import DASH, listen_to_keyboard, with_standard_input
from via_tui.cli.wildcards import expanded
from via_tui.engine.base.errors import TextError, ViaError, did_you_mean

if TYPE_CHECKING:
    from via_tui.engine.session.workspace import Workspace


def open_screen(
    options: SearchOptions,
    inputs: Annotated[
        list[Path] | None, Argument(metavar="[INPUT]...", help=INPUT_HELP, readable=False, callback=expanded)
    ] = None,
    demo: Annotated[bool, Option("--demo", help="Open the demo text.")] = False,
    samples: Annotated[bool, Option("--samples", help="Copy the manual's sample files into this folder.")] = False,
) -> None:
    """Explore on the screen. The word `open` can be left out."""
    from via_tui.engine.session.recent import copy_samples, demo_text

    if samples:
        note(*copy_samples(Path()))
        return
    if demo and inputs:
        raise BadParameter("give either --demo or an input, not both")
    paths = [demo_text()] if demo else with_standard_input(inputs or [], keep=sys.stdout.isatty())
    for path in paths:
        if not path.exists():
            hint = did_you_mean(str(path), NAMES) or " `via --help` lists the commands."
            raise TextError(f"{path}: there is no such file or command.{hint}")
    if not sys.stdout.isatty():
        if paths:
            options.begin(paths)  # Bad input is the more useful thing to hear of.
        raise ViaError("The screen needs a terminal. `via --help` lists the commands that work without one.")

    from via_tui.tui.app import Launch, ViaApp

    if DASH in (inputs or ()):
        listen_to_keyboard()
    app = ViaApp(Launch(paths, options.thesaurus or (), options.calls(), options.save, options.reading()))
    app.run()
    if app.failure:
        from via_tui.cli.crash_log import CRASH_MESSAGE, logged

        raise ViaError(" ".join([CRASH_MESSAGE, *([_rescued(app.main.work)] if app.main else []), logged(app.failure)]))


def _rescued(work: "Workspace") -> str:
    try:
        work.save()
    except Exception as error:  # Saving may be the very thing that failed.
        return f"Your last changes could not be saved: {str(error).rstrip('.')}."
    return f"Your work is saved in {work.session.path if work.session else 'no file'}."
