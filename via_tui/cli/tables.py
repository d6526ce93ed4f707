"""Several tables as the result of one subcommand."""

from collections.abc import Sequence
from typing import Annotated

from typer import BadParameter, Option

from via_tui.cli.printing import Format, note, print_json, print_lines, print_rows
from via_tui.engine.base.table import Table, as_json, as_one

OneTable = Annotated[str | None, Option("--table", metavar="NAME", help="Print only this table, and all its rows.")]
MOST_ROWS = 20


def print_tables(format_: Format, tables: Sequence[Table], only: str | None = None) -> None:
    """`only` names the one table to print."""
    for empty in (table for table in tables if not table.rows and only in (None, table.name)):
        if only or format_ != "table":
            note(f"{empty.title}: {empty.explanation}")
    if only is not None:
        chosen = {table.name: table for table in tables}.get(only)
        if chosen is None:
            raise BadParameter(f"choose from {', '.join(table.name for table in tables)}", param_hint="--table")
        print_rows(format_, chosen.columns, chosen.rows)
    elif format_ == "json":
        print_json(as_json(tables))
    elif format_ == "csv":
        print_rows(format_, *as_one(tables))
    else:
        for at, table in enumerate(tables):
            print_lines([""] * bool(at) + [f"{table.title} (--table {table.name})", table.explanation])
            if table.rows:
                print_rows(format_, table.columns, table.rows[:MOST_ROWS])
            if len(table.rows) > MOST_ROWS:
                print_lines([f"… and {len(table.rows) - MOST_ROWS:,} more, which --table {table.name} prints."])
