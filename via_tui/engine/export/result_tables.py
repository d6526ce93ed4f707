"""Result tables as a CSV or JSON file."""

import json
from collections.abc import Sequence
from pathlib import Path

from via_tui.engine.base.errors import OutputError
from via_tui.engine.base.table import Table, as_json, as_one, flat
from via_tui.engine.io.spreadsheet import TABLE_SUFFIXES, table_bytes


def tables_bytes(path: Path, tables: Sequence[Table]) -> bytes:
    if path.suffix.lower() == ".json":
        return json_bytes(as_json(tables))
    if path.suffix.lower() != ".csv":
        raise OutputError(f"{path}: the name must end in .csv or .json.")
    columns, rows = as_one(tables)
    return table_bytes(".csv", columns, (list(map(flat, row)) for row in rows))


def table_file(path: Path, table: Table) -> bytes:
    """One table, in the format that the file's extension names."""
    suffix = path.suffix.lower()
    if suffix == ".json":
        return json_bytes(as_json([table])[table.name])
    if suffix not in TABLE_SUFFIXES:
        raise OutputError(f"{path}: the name must end in {', '.join(TABLE_SUFFIXES)} or .json.")
    return table_bytes(suffix, table.columns, (list(map(flat, row)) for row in table.rows))


def json_bytes(value: object) -> bytes:
    return (json.dumps(value, indent=1, ensure_ascii=False, default=float) + "\n").encode()
