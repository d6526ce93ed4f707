"""The subcommand that shows and clears what VIA keeps."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from via_tui.cli.options import AsFormat
from via_tui.cli.printing import note, print_table
from via_tui.cli.wildcards import expanded

INPUT_HELP = "Texts, folders or sessions. With none, all that is kept."


def cache(
    inputs: Annotated[
        list[Path] | None, Argument(metavar="[INPUT]...", help=INPUT_HELP, readable=False, callback=expanded)
    ] = None,
    clear: Annotated[bool, Option("--clear", help="Delete it from the cache. No session is deleted.")] = False,
    format_: AsFormat = "table",
) -> None:
    """Show what VIA keeps of your texts, or clear it."""
    from via_tui.engine.session.stored import clear_cache, stored_table

    if clear:
        note(clear_cache(inputs or ()))
        if format_ == "table":
            return
    table = stored_table(inputs or ())
    if table.rows or format_ != "table":
        print_table(format_, table)
    else:
        note("Nothing is kept.")
