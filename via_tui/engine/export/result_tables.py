"""Result tables as a CSV or JSON file."""

import json
from collections.abc import Sequence
from pathlib import Path

from via_tui.engine.base.errors import OutputError
from via_tui.engine.base.table import Table, as_json, as_one, flat
from via_tui.engine.io.spreadsheet import TABLE_SUFFIXES, csv_text, table_bytes


def tables_bytes(path: Path, tables: Sequence[Table]) -> bytes:
    if path.suffix.lower() == ".json":
        content = json.dumps(as_json(tables), indent=1, ensure_ascii=False) + "\n"
    elif path.suffix.lower() == ".csv":
        columns, rows = as_one(tables)
        content = csv_text(columns, (list(map(flat, row)) for row in rows))
    else:
        raise OutputError(f"{path}: the name must end in .csv or .json.")
    return content.encode()


def table_file(path: Path, table: Table) -> bytes:
    """One table, in the format that the file's extension names."""
    suffix = path.suffix.lower()
    if suffix == ".json":
        return (json.dumps(as_json([table])[table.name], indent=1, ensure_ascii=False) + "\n").encode()
    if suffix not in TABLE_SUFFIXES:
        raise OutputError(f"{path}: the name must end in {', '.join(TABLE_SUFFIXES)} or .json.")
    return table_bytes(suffix, table.columns, (list(map(flat, row)) for row in table.rows))
