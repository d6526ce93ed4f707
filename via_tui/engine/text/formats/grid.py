"""The cells of a table, whatever the format of its file."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime, time

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.limits import past_table_limits
from via_tui.engine.io.workbook import Merged

Row = tuple[int, list[str]]
"""The line on which a row begins, and its cells."""


@dataclass(frozen=True)
class Grid:
    rows: list[Row]
    """From the header on, if there is one."""
    has_header: bool = False
    """The format says that the first row is the header, and that all the others are not."""
    questions: Sequence[str] = ()
    """The wording of each column, where the format keeps that apart from its name."""
    coded: Collection[int] = ()
    """The columns that hold numbers or their labels, and so are not guessed to be the text."""
    merged: Sequence[Merged] = ()
    """Of each range, only the first cell is filled."""
    notes: Sequence[str] = ()
    was_read_otherwise: bool = False


def require_size(rows: int, columns: int, name: str) -> None:
    if excess := past_table_limits(rows, columns):
        raise TextError(f"{name}: the table has {excess}. Split it, or keep only the columns that you need.")


def fill_merged(rows: list[Row], merged: Sequence[Merged], text_columns: Collection[int] = ()) -> bool:
    """Gives each cell of a merged range its value, and says if any changed. Text stays in one cell, to count once."""
    by_line, has_changed = dict(rows) if merged else {}, False
    for lines, columns in merged:
        if lines.start not in by_line or not columns or columns.start in text_columns:
            continue
        value = by_line[lines.start][columns.start]
        for cells in filter(None, map(by_line.get, lines)):
            for at in columns:
                if at not in text_columns and cells[at] != value:
                    cells[at], has_changed = value, True
    return has_changed


def as_cell(value: object) -> str:
    match value:
        case str():
            return value
        case None:
            return ""
        case bool():
            return str(value).lower()
        case float():
            return "" if value != value else f"{value:.15g}"
        case datetime() if value.time() == time():
            return value.date().isoformat()
    return str(value)


def is_prose(cell: str) -> bool:
    return len(cell.split()) > 4 or cell.endswith((".", "!"))
