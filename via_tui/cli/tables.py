"""Several tables as the result of one subcommand."""

from collections.abc import Sequence
from typing import Annotated

from typer import BadParameter, Option

from via_tui.cli.printing import Format, print_json, print_lines, print_rows
from via_tui.engine.tables import Table

OneTable = Annotated[str | None, Option("--table", metavar="NAME", help="Print only this table, and all its rows.")]
MOST_ROWS = 20


def print_tables(format_: Format, tables: Sequence[Table], only: str | None = None) -> None:
    """JSON is an object with a list for each table. CSV has all their columns, after one that names the table."""
    if only is not None:
        chosen = {table.name: table for table in tables}.get(only)
        if chosen is None:
            raise BadParameter(f"choose from {', '.join(table.name for table in tables)}", param_hint="--table")
        print_rows(format_, chosen.columns, chosen.rows)
    elif format_ == "json":
        print_json(as_json(tables))
    elif format_ == "csv":
        columns = list(dict.fromkeys(column for table in tables for column in table.columns))
        rows = ((name, *map(row.get, columns)) for name, records in as_json(tables).items() for row in records)
        print_rows(format_, ("table", *columns), rows)
    else:
        for at, table in enumerate(tables):
            print_lines([""] * bool(at) + [f"{table.title} (--table {table.name})", table.explanation])
            print_rows(format_, table.columns, table.rows[:MOST_ROWS])
            if len(table.rows) > MOST_ROWS:
                print_lines([f"… and {len(table.rows) - MOST_ROWS:,} more, which --table {table.name} prints."])


def as_json(tables: Sequence[Table]) -> dict[str, list[dict[str, object]]]:
    return {table.name: [dict(zip(table.columns, row, strict=True)) for row in table.rows] for table in tables}
