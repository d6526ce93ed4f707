"""Undoing, saving and exporting, and trusting the words that a script names."""

from collections.abc import Callable
from pathlib import Path

from via_tui.commands import arguments
from via_tui.commands.judging import finish_judging
from via_tui.engine import export as exporting
from via_tui.engine import queries
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.table import Table
from via_tui.engine.export.result_tables import table_file
from via_tui.engine.queries import counts, themes
from via_tui.engine.session.transaction import Transaction

TABLES: dict[str, Callable[[Analysis], Table]] = {
    "words": themes.words,
    "uses": themes.uses,
    "counts": counts.counts,
    "rates": counts.rates,
    "comparison": lambda analysis: queries.comparison.comparison(analysis),  # Imported late, since it needs scipy.
}


def undo(work: Transaction, _argument: str) -> str:
    work.undo()
    return "Undone."


def redo(work: Transaction, _argument: str) -> str:
    work.redo()
    return "Redone."


def save(work: Transaction, argument: str) -> str:
    path = arguments.path(argument)
    work.save_as(path)
    return f"Saved as {path}."


def export(work: Transaction, argument: str) -> str:
    path = arguments.path(argument)
    write = exporting.writer(path)
    work.check_output(path)
    if not work.decisions.has_themes and not work.decisions.mapped and exporting.needs_keys(path):
        raise ViaError("There is nothing to export yet. Choose a key first.")
    finish_judging(work)
    size = exporting.size(work.analysis, work.progress)
    work.progress(f"Writing {path.name}", 0.9)
    data, warnings = write(work.analysis)
    work.write(path, data)
    work.notes += tuple(warnings)
    return f"Exported {size} to {path}."


def table(work: Transaction, argument: str) -> str:
    """Write one of the TABLES to a file."""
    name, _, file = argument.partition(" ")
    name = arguments.one_of(name, TABLES, "table")
    if not file.strip():
        raise ViaError(f"Name the file too: table {name} FILE")
    return write_table(work, name, arguments.path(file.strip()))


def write_table(work: Transaction, name: str, path: Path) -> str:
    finish_judging(work)
    result = TABLES[name](work.analysis)
    work.write(path, table_file(path, result))
    return f"Wrote {plural(len(result.rows), 'row')} to {path}."


def trust_words(work: Transaction, argument: str) -> str:
    work.trusted_words |= _trusted(work, argument)
    return ""


def trust_categories(work: Transaction, argument: str) -> str:
    work.trusted_categories |= _trusted(work, argument)
    return ""


def _trusted(work: Transaction, argument: str) -> set[str]:
    if not work.scripts:
        raise ViaError("Words and categories can be trusted only in a script.")
    return set(filter(None, arguments.listed(argument)))
