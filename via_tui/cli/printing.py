"""Results to standard output, and notes to standard error."""

import errno
import json
import os
import sys
from collections.abc import Iterable, Sequence
from typing import Literal

from typer import BadParameter

from via_tui.engine.base.messages import printable
from via_tui.engine.base.table import Table, aligned_lines, as_json, as_one, flat
from via_tui.engine.io.spreadsheet import csv_text

Format = Literal["table", "json", "csv"]
MOST_ROWS = 20


def note(*messages: str) -> None:
    for message in messages:
        print(f"via: {printable(message)}", file=sys.stderr)


def is_closed_pipe(error: OSError) -> bool:
    """Files report their own failures, so an error without a file's name is standard output's."""
    return not error.filename and (error.errno == errno.EPIPE or (os.name == "nt" and error.errno == errno.EINVAL))


def print_json(value: object) -> None:
    import msgspec

    try:  # Several times quicker than json, and with the same spaces.
        print(msgspec.json.format(msgspec.json.encode(value), indent=0).decode())
    except (TypeError, UnicodeEncodeError):  # One of numpy's numbers, or a file's name that is not Unicode.
        print(json.dumps(value, ensure_ascii=False))


def print_lines(lines: Iterable[str]) -> None:
    sys.stdout.writelines(printable(line).rstrip() + "\n" for line in lines)


def print_rows(
    format_: Format, columns: Sequence[str], rows: Iterable[Sequence[object]], right: Sequence[str] = ()
) -> None:
    """Print rows as a table, as CSV, or as a JSON list of objects. `right` are text columns set flush right."""
    if format_ == "json":
        print_json([dict(zip(columns, row, strict=True)) for row in rows])
    elif format_ == "csv":
        sys.stdout.write(
            csv_text(columns, ([cell if type(cell) is int else flat(cell) for cell in row] for row in rows))
        )
    else:
        print_lines(aligned_lines(columns, list(rows), right))


def print_table(format_: Format, table: Table) -> None:
    print_rows(format_, table.columns, table.rows)
    note(*table.notes)


def print_by_word(format_: Format, table: Table, words: Iterable[str]) -> None:
    """Print a table whose first column is the word. In JSON each word has a list of its rows."""
    if format_ != "json":
        return print_table(format_, table)
    records: dict[object, list[dict[str, object]]] = {word: [] for word in words}
    for word, *row in table.rows:
        records[word].append(dict(zip(table.columns[1:], row, strict=True)))
    print_json(records)
    return note(*table.notes)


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
            if at:
                print_lines([""])
            print_lines([f"{table.title} (--table {table.name})", table.explanation])
            if table.rows:
                print_rows(format_, table.columns, table.rows[:MOST_ROWS])
            if len(table.rows) > MOST_ROWS:
                print_lines([f"… and {len(table.rows) - MOST_ROWS:,} more, which --table {table.name} prints."])
