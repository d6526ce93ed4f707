"""Subcommands that code passages, ask about them, find them and list quotes."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import BadParameter, Option

from via_tui.cli.options import AsFormat, Inputs, SearchOptions, TableOutput, require_keys
from via_tui.cli.printing import Format, note, print_rows, print_table
from via_tui.cli.progress import progress_bar
from via_tui.engine import queries
from via_tui.engine.base.table import Table

if TYPE_CHECKING:
    from via_tui.engine.session.transaction import Transaction

Uncovered = Annotated[bool, Option("--uncovered", help="Only the passages that no theme codes.")]
SHOWN = {
    "passages": ("passage", "location", "themes", "text"),
    "reasons": ("theme", "location", "score", "words", "like", "like_answer", "text"),
    "found": ("passage", "location", "score", "text"),
    "errors": ("theme", "error", "location", "text"),
    "quotes": ("theme", "quote", "citation", "note", "text"),
}
"""The columns that a terminal has room for."""


def passages(
    inputs: Inputs,
    options: SearchOptions,
    reasons: Annotated[bool, Option("--reasons", help="List each theme's passages, best first, and why.")] = False,
    uncovered: Uncovered = False,
    shares: Annotated[bool, Option("--shares", help="Give only each theme's share of them.")] = False,
    output: TableOutput = None,
    format_: AsFormat = "table",
) -> None:
    """List every passage, with the themes that code it."""
    from via_tui.commands.tables import result

    asked = {"reasons": reasons, "uncovered": uncovered, "shares": shares}
    name, *others = [name for name, is_asked in asked.items() if is_asked] or ["passages"]
    if others:
        raise BadParameter(f"give --{name} or --{others[0]}, not both")
    show_table(options, options.begin(inputs), lambda work: result(work, name), output, format_)


def ask(
    inputs: Inputs,
    options: SearchOptions,
    check: Annotated[
        bool, Option("--check", help="Draw a random sample that measures each theme, and teaches nothing.")
    ] = False,
    most: Annotated[
        int | None, Option(min=1, metavar="N", help="How many for each theme: 10 by default, or 100 in a check.")
    ] = None,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="SHEET", help="A .csv or .xlsx to fill in.")
    ] = None,
    format_: AsFormat = "table",
) -> None:
    """Give the passages from which each theme can learn most, or a check. --answers takes the sheet back."""
    from via_tui.commands.teaching import QUESTIONS, questions_and_standing, write_sheet
    from via_tui.commands.validating import check_questions, write_check

    work = options.begin(inputs)
    require_keys(work, inputs)
    with progress_bar() as work.progress, work.acting_on(None):
        asked = check_questions(work, most) if check else questions_and_standing(work, most or QUESTIONS)
        if check and not options.save:
            _refuse_unrecorded(work, is_written=bool(output))
        said, is_saved = [], bool(options.save)
        if output and check:
            said.append(write_check(work, asked, output, is_saved))
        elif output:
            said.append(write_sheet(work, queries.passages.with_empty_answers(asked), output, is_saved))
    with options.committing(work):
        if not output:
            print_rows(format_, asked.columns, asked.rows)
        work.note_once(*(one for one in asked.notes if one not in work.told))
    note(*said)


def _refuse_unrecorded(work: "Transaction", is_written: bool) -> None:
    """Answers on a sample that no session records would teach the theme."""
    saved = work.workspace.decisions
    if all(one.check.strata == saved.coding(one.theme).check.strata for one in work.decisions.codings):
        return
    if is_written:
        raise BadParameter("a session must record the check, or its answers would teach. Add --save FILE.via")
    work.note_once("This check is not recorded, so answers on it would teach. Give --save FILE.via to keep it.")


def find(
    inputs: Inputs,
    options: SearchOptions,
    about: Annotated[str | None, Option(metavar="TEXT", help="What the passages should be about.")] = None,
    like: Annotated[str | None, Option(metavar="PASSAGE", help="The id of one that they should be like.")] = None,
    most: Annotated[int, Option(min=1, metavar="N", help="How many to show.")] = 20,
    uncovered: Uncovered = False,
    output: TableOutput = None,
    format_: AsFormat = "table",
) -> None:
    """Find passages by their meaning, best first."""
    from via_tui.commands.searching import passages_about, passages_like

    if (about is None) == (like is None):
        raise BadParameter("give either --about or --like")
    search, sought = (passages_about, about) if about is not None else (passages_like, like or "")
    show_table(options, options.begin(inputs), lambda work: search(work, sought, most, uncovered), output, format_)


def overlap(inputs: Inputs, options: SearchOptions, output: TableOutput = None, format_: AsFormat = "table") -> None:
    """For each pair of themes, count the passages that they share, and those that chance would give."""
    from via_tui.commands.tables import result

    work = options.begin(inputs)
    require_keys(work, inputs)
    show_table(options, work, lambda work: result(work, "overlap"), output, format_)


def quotes(
    inputs: Inputs,
    options: SearchOptions,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="A .docx, .md, .xlsx or .csv to write.")
    ] = None,
    format_: AsFormat = "table",
) -> None:
    """List a session's quotes by theme, each with its citation."""
    from via_tui.commands import quoting
    from via_tui.commands.tables import result

    work = options.begin(inputs)
    if not output:
        show_table(options, work, lambda work: result(work, "quotes"), None, format_)
        return
    with progress_bar() as work.progress:
        said = quoting.write(work, output)
    with options.committing(work):
        note(*work.take_notes())
    note(said)


def show_table(
    options: SearchOptions,
    work: "Transaction",
    query: Callable[["Transaction"], Table],
    output: Path | None,
    format_: Format,
) -> None:
    from via_tui.engine.export.result_tables import table_file

    with progress_bar() as work.progress:
        table = query(work)
    with options.committing(work):
        if output:
            work.write(output, table_file(output, table))
            note(*table.notes)
        else:
            print_table(format_, table.only(SHOWN.get(table.name, table.columns)) if format_ == "table" else table)
    if output:
        note(f"Wrote {output}.")
