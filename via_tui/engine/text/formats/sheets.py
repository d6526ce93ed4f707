"""The rows of a table that is read for its cells, and not as a text."""

from collections.abc import Sequence
from pathlib import Path

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.files import read_bytes
from via_tui.engine.io.spreadsheet import read_workbook
from via_tui.engine.io.statistics_files import program_of
from via_tui.engine.language.folding import name_key
from via_tui.engine.text.decoding import decode, decode_noting
from via_tui.engine.text.formats.delimited import delimited_grid
from via_tui.engine.text.formats.grid import Grid, Row, as_cell, fill_merged
from via_tui.engine.text.formats.headers import headed
from via_tui.engine.text.formats.records import JSON_SUFFIXES, json_grid
from via_tui.engine.text.formats.variables import variables_grid
from via_tui.engine.text.formats.workbooks import workbook_grid
from via_tui.engine.text.garbling import mended


def sheet_rows(data: bytes, name: str, columns: Sequence[str]) -> list[Row]:
    """Each row with the number that a spreadsheet shows. Of a workbook, the sheet with these columns is read."""
    if data.startswith(b"PK"):
        sheets = list(read_workbook(data, name, TextError, _cells).values())
        fitting = [rows for rows in sheets if any(set(map(name_key, cells)) >= set(columns) for _, cells in rows[:5])]
        if len(fitting) > 1:
            raise TextError(f"{name}: {len(fitting)} of its sheets have these columns. Save each as a file of its own.")
        return next(iter(fitting or sheets), [])
    if program := program_of(data):
        return variables_grid(data, name, program, None).rows
    content = decode(data, name, TextError)
    if name.lower().endswith(JSON_SUFFIXES) and (grid := json_grid(content, name)):
        return grid.rows
    return _renumbered(delimited_grid(content, name).rows)


def input_rows(file: Path, encoding: str | None) -> tuple[list[str], list[Row]]:
    """The header and all the rows of a table that was read as a text, under the numbers that its document has."""
    grid = file_grid(file, encoding)
    table = headed(grid, str(file))
    fill_merged(table.body, grid.merged)
    return table.header, table.body


def file_grid(file: Path, encoding: str | None = None) -> Grid:
    """The cells of a file that is known to be a table."""
    data, name = read_bytes(file, TextError), str(file)
    if data.startswith(b"PK"):
        return workbook_grid(data, name)
    if program := program_of(data):
        return variables_grid(data, name, program, encoding)
    content = mended(decode_noting(data, name, TextError, encoding)[0], name)[0]
    return json_grid(content, name) or delimited_grid(content, name)


def _cells(row: Sequence[object]) -> list[str]:
    cells = list(map(as_cell, row))
    return cells if any(cells) else []


def _renumbered(rows: list[Row]) -> list[Row]:
    """A cell with line breaks takes several lines of the file, but one row of a spreadsheet."""
    numbered, breaks = [], 0
    for line, cells in rows:
        numbered.append((line - breaks, cells))
        breaks += sum(cell.count("\n") for cell in cells)
    return numbered
