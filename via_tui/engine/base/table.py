"""A result in rows and columns, which the screen and the subcommands each show in their own way."""

from collections.abc import Iterable, Sequence
from html import escape
from importlib import import_module
from typing import Any, NamedTuple

from via_tui.engine.base.messages import printable
from via_tui.engine.base.plots import Plot

WIDEST_COLUMN, PRINTED_ROWS = 60, 30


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

    def only(self, columns: Sequence[str]) -> "Table":
        places = [list(self.columns).index(name) for name in columns]
        return self._replace(columns=columns, rows=[[row[at] for at in places] for row in self.rows])

    def to_pandas(self) -> Any:
        """The table as a data frame, with its notes in `attrs`. It needs pandas, which VIA does not install."""
        frame = import_module("pandas").DataFrame(list(self.rows), columns=list(self.columns))
        frame.attrs["notes"] = list(self.notes)
        return frame

    def __repr__(self) -> str:
        lines = (printable(line).rstrip() for line in aligned_lines(self.columns, self.rows[:PRINTED_ROWS]))
        return "\n".join([*lines, *self._footer()])

    def _repr_html_(self) -> str:
        """How a notebook shows it."""
        head = "".join(f"<th>{escape(name)}</th>" for name in self.columns)
        rows = ("".join(f"<td>{escape(_shown(cell))}</td>" for cell in row) for row in self.rows[:PRINTED_ROWS])
        notes = "".join(f"<p>{escape(note)}</p>" for note in self._footer())
        return f"<table><tr>{head}</tr>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>{notes}"

    def _footer(self) -> list[str]:
        more = [f"… {len(self.rows):,} rows in all."] if len(self.rows) > PRINTED_ROWS else []
        return [*more, *self.notes]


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


def aligned_lines(columns: Sequence[str], rows: Sequence[Sequence[object]], right: Sequence[str] = ()) -> Iterable[str]:
    aligned = []
    for name, *cells in zip(columns, *rows, strict=True):
        texts = [name, *map(_shown, cells)]
        width = min(max(map(len, texts)), WIDEST_COLUMN)
        flush_right = name in right or all(isinstance(cell, int | float | None) for cell in cells)
        aligned.append([text.rjust(width) if flush_right else text.ljust(width) for text in texts])
    return map("  ".join, zip(*aligned, strict=True))


def _shown(cell: object) -> str:
    return "" if cell is None else f"{cell:.3f}" if isinstance(cell, float) else str(flat(cell))
