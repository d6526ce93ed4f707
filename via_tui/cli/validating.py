"""Subcommands that measure a theme's errors, and the agreement of its coders."""

from pathlib import Path
from typing import Annotated

from typer import Option

from via_tui.cli.options import AsFormat, Inputs, SearchOptions, TableOutput, require_keys
from via_tui.cli.passages import show_table
from via_tui.cli.printing import note
from via_tui.cli.progress import progress_bar
from via_tui.engine import queries


def validate(
    inputs: Inputs,
    options: SearchOptions,
    against: Annotated[
        str | None, Option(metavar="COLUMN", help="Score against the codes in this column, in place of a check.")
    ] = None,
    errors: Annotated[bool, Option("--errors", help="List the passages that were missed or wrongly coded.")] = False,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="A .csv or .xlsx, or .html for the report.")
    ] = None,
    format_: AsFormat = "table",
) -> None:
    """Give each theme's precision, recall, F1, kappa and corrected share, from its check."""
    from via_tui.commands.coding import ready_to_validate
    from via_tui.commands.running import perform

    work, suffix = options.begin(inputs), output.suffix.lower() if output else ""
    require_keys(work, inputs)
    if against is not None:
        perform(work, "against", against)
    with progress_bar() as work.progress:
        ready_to_validate(work)
    if suffix == ".html":
        with work.counting("passages"):
            said = perform(work, "export", str(output))
        with options.committing(work):
            note(*work.take_notes())
        return note(said)
    if errors:
        query = queries.validation.errors
    elif (suffix or format_) in (".json", "json"):
        query = queries.validation.validation
    elif (suffix or format_) == "table":
        query = queries.validation.readable_validation
    else:
        query = queries.validation.flat_validation
    only_column = against is not None and bool(work.decisions.against)
    return show_table(options, work, lambda work: query(work.analysis, only_column), output, format_)


def agreement(
    inputs: Inputs,
    options: SearchOptions,
    disagreements: Annotated[
        bool, Option("--disagreements", help="List them. With -o, write a sheet with a column for settling them.")
    ] = False,
    settle: Annotated[Path | None, Option(metavar="SHEET", help="Take that sheet back.")] = None,
    output: TableOutput = None,
    format_: AsFormat = "table",
) -> None:
    """Say how far the coders agree, over the passages that two or more of them answered."""
    from via_tui.commands.running import perform
    from via_tui.commands.tables import result
    from via_tui.commands.validating import write_disagreements

    work = options.begin(inputs)
    require_keys(work, inputs)
    if settle:
        perform(work, "settle", str(settle))
        note(*work.take_notes())
        if not options.save:
            note("That holds for this call alone, unless it saves the session. Give --save FILE.via to keep it.")
    if not (disagreements and output):
        name = "disagreements" if disagreements else "agreement"
        return show_table(options, work, lambda work: result(work, name), output, format_)
    said = write_disagreements(work, output, is_saved=bool(options.save))
    with options.committing(work):
        note(*work.take_notes())
    return note(said)
