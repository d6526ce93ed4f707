"""How much VIA will read and keep. Each limit is well above real use, and is stated in docs/texts.md or tables.md."""

MEGABYTE = 1_000_000
FILE_SIZE = 200 * MEGABYTE
UNPACKED_SIZE = 500 * MEGABYTE
NESTING_DEPTH = 200
CACHE_SIZE = 300 * MEGABYTE

TABLE_ROWS = 2_000_000
TABLE_COLUMNS = 16_384
TABLE_CELLS = 50_000_000
"""Rows times columns, with the empty cells."""
TABLE_CHARACTERS = UNPACKED_SIZE
"""A file may hold a long text once, and show it in every cell."""


def past_table_limits(rows: int, columns: int, characters: int = 0) -> str | None:
    """What is too large about such a table, for a message."""
    return (
        _past(rows, TABLE_ROWS, "rows")
        or _past(columns, TABLE_COLUMNS, "columns")
        or past_table_cells(rows * columns)
        or _past(characters, TABLE_CHARACTERS, "characters")
    )


def past_table_cells(cells: int) -> str | None:
    return _past(cells, TABLE_CELLS, "cells")


def _past(size: int, limit: int, unit: str) -> str | None:
    return f"more than {limit:,} {unit}, which is VIA's limit" if size > limit else None
