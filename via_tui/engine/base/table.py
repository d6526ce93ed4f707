"""A result in rows and columns, which the screen and the subcommands each show in their own way."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from via_tui.engine.base.plots import Plot


class Table(NamedTuple):
    """A result in `columns` and `rows`."""

    name: str
    """What JSON and the options call it."""
    title: str
    explanation: str
    """One plain sentence. In a table with no rows, it says why there are none."""
    columns: Sequence[str]
    """The fields of JSON and CSV, in lower case with underscores. A label taken from the data stays as it is."""
    rows: Sequence[Sequence[object]]
    """A cell is text, a number, a list of words, or None where there is no value."""
    plot: Plot | None = None
    notes: Sequence[str] = ()
    """What the analyst should be told beside it."""

    def emptied(self, why: str) -> "Table":
        return self._replace(explanation=why, rows=[], plot=None)


def plain_table(
    name: str, columns: Sequence[str], rows: Iterable[Sequence[object]], notes: Iterable[str] = ()
) -> Table:
    """A table that stands alone, and so needs no explanation."""
    return Table(name, name.capitalize(), "", columns, list(rows), notes=list(notes))


def as_json(tables: Sequence[Table]) -> dict[str, list[dict[str, object]]]:
    return {table.name: [dict(zip(table.columns, row, strict=True)) for row in table.rows] for table in tables}


def as_one(tables: Sequence[Table]) -> tuple[list[str], list[list[object]]]:
    """For CSV: all the tables' columns, after one that names the table, and all their rows."""
    columns = list(dict.fromkeys(column for table in tables for column in table.columns))
    return ["table", *columns], [
        [name, *map(row.get, columns)] for name, rows in as_json(tables).items() for row in rows
    ]


def flat(cell: object) -> object:
    """A cell as a spreadsheet can hold it."""
    if isinstance(cell, dict):
        return ", ".join(f"{name} {flat(value)}" for name, value in cell.items())
    return ", ".join(map(str, cell)) if isinstance(cell, list | tuple) else cell
