"""A table of results as lines of styled text."""

from collections.abc import Iterator, Sequence
from textwrap import wrap

from via_tui.engine.base.table import Table
from via_tui.tui.widgets.styled_text import Spans, fitted, width_of

WIDEST_COLUMN = 36
MOST_ROWS = 300


def shown(cell: object, decimals: int = 3, is_chance: bool = False) -> str:
    match cell:
        case None:
            return "–"
        case bool():
            return "yes" if cell else "no"
        case int():
            return f"{cell:,}"
        case float() if is_chance and cell < 0.001:
            return "<0.001"
        case float():
            return f"{cell:,.{decimals}f}"
        case list() | tuple():
            return ", ".join(map(shown, cell))
    return str(cell)


def prose(text: str, width: int, style: str = "muted") -> list[Spans]:
    return [[(line, style)] for line in wrap(text, max(width, 10))]


def table_lines(table: Table, width: int, plot: Sequence[Spans] = ()) -> Iterator[Spans]:
    yield [(table.title, "category")]
    yield from prose(table.explanation, width)
    yield from plot
    columns = []
    for at, (name, *cells) in enumerate(zip(table.columns, *table.rows[:MOST_ROWS], strict=True) if table.rows else ()):
        is_figure = all(isinstance(cell, int | float | None) for cell in cells)
        largest = max((abs(cell) for cell in cells if isinstance(cell, float)), default=0)
        decimals = 1 if largest >= 50 else 2 if largest >= 5 else 3
        cells_shown = [
            (str(name).replace("_", " "), "strong"),
            *((shown(c, decimals, name == "p"), "figure" if is_figure else "") for c in cells),
        ]
        room = max(width_of([spans]) for spans in cells_shown)
        room = room if at == len(table.columns) - 1 else min(room, WIDEST_COLUMN)
        columns.append([fitted([(text.rjust(room if is_figure else 0), style)], room) for text, style in cells_shown])
    for row in zip(*columns, strict=True):
        yield [piece for cell in row for piece in (*cell, ("  ", ""))][:-1]
    if len(table.rows) > MOST_ROWS:
        yield [(f"and {len(table.rows) - MOST_ROWS:,} more, which the subcommand prints", "muted")]
